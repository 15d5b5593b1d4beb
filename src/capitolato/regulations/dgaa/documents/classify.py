"""The verdict on a table of failure conditions, as a document."""

from __future__ import annotations

import heapq
from collections.abc import Iterator, Sequence

from capitolato.document.model import (
    EVERYWHERE,
    Banner,
    Block,
    Cell,
    Column,
    Document,
    Fields,
    Heading,
    Paragraph,
    Section,
    Table,
    Value,
)
from capitolato.regulations.common import (
    OUTCOME,
    findings_table,
    footer,
    provenance_blocks,
    reading_blocks,
    warning_blocks,
)
from capitolato.regulations.dgaa.contract import Contract
from capitolato.regulations.dgaa.delivery.conditions import Entry
from capitolato.regulations.dgaa.documents import shared as label
from capitolato.regulations.dgaa.documents.conditions import conditions_section, signature_sections
from capitolato.regulations.dgaa.documents.delivery import delivery_sections
from capitolato.regulations.dgaa.documents.derivation import comparison_table
from capitolato.regulations.dgaa.documents.ledger import ledger_section, ledger_summary
from capitolato.regulations.dgaa.results import ClassifyResult, Requirement, Sum
from capitolato.text import Lang, Text, Words, join, percent, sci

CONTRIBUTORS = 15

_TITLE = Text("Classificazione delle condizioni di guasto", "Classification of failure conditions")


def classify_document(
    contract: Contract,
    entries: Sequence[Entry],
    requirements: Sequence[Requirement],
    result: ClassifyResult,
    lang: Lang,
) -> Document:
    sections = [
        _verdict(contract, result),
        *_objectives(result),
        _matrix(contract, result),
        ledger_section(result),
        _contributors(result),
        *signature_sections(contract, result),
        *delivery_sections(contract, requirements, result, lang),
        conditions_section(contract, entries, result, lang),
        _basis(contract, result),
    ]
    return Document(_TITLE, lang, sections, footer(result.rules), contract.programme.document.date)


def _verdict(contract: Contract, result: ClassifyResult) -> Section:
    blocking = [finding for finding in result.findings if finding.status != "review"]
    others = [finding for finding in result.findings if finding.status == "review"]
    subjects = Text("Riguarda", "Concerns")
    word, tone = label.VERDICTS[result.verdict]
    banner = join([word, *(reservation.text for reservation in result.reservations)], " · ")
    blocks: list[Block] = [Banner(banner, "review" if result.reservations and result.passes else tone)]
    if blocking:
        blocks += [
            Heading(Text("Che cosa osta", "What stands in the way")),
            findings_table(blocking, subjects),
        ]
    columns = [
        Column(label.CHECK, 44),
        *(Column(t, 20, centred=True) for t in (label.VALUE, label.LIMIT, OUTCOME)),
    ]
    blocks += [Heading(label.SUMS), Table(columns, list(_sums(result)))]
    if others:
        blocks += [Heading(Text("Da esaminare", "For review")), findings_table(others, subjects)]
    items: list[tuple[Words, Value]] = [
        *(item for item in label.identity(contract).items if isinstance(item[1], str)),
        (label.CLASS, result.safety_class),
        (label.CONDITIONS, str(len(result.conditions))),
    ]
    for key, entry in contract.pack.terms["authorities"].items():
        if count := sum(condition.authority == key for condition in result.conditions):
            items.append(
                (entry.text, Text("rischi da accettare: {n}", "risks to accept: {n}").format(n=count))
            )
    blocks += [*warning_blocks(result), *ledger_summary(result)]
    blocks += [Heading(Text("Riferimenti", "References")), Fields(items)]
    blocks += provenance_blocks(result.rules)
    return Section("verdict", Text("Giudizio", "Verdict"), _TITLE, blocks, EVERYWHERE)


def _objectives(result: ClassifyResult) -> Iterator[Section]:
    """Before there are probabilities, the useful answer is the one that each condition must reach."""

    def bound(value: float | None) -> Value:
        return Text("qualsiasi", "any") if value is None else join(["<", sci(value)], " ")

    columns = [
        Column(label.ID, 12, "text"),
        Column(label.DESCRIPTION, 44),
        Column(Text("Categoria", "Category"), 10, centred=True),
        Column(Text("Obiettivo: accettabile", "Objective: acceptable"), 17, centred=True),
        Column(Text("Limite: non inaccettabile", "Limit: not unacceptable"), 17, centred=True),
    ]
    rows = [
        [c.id, c.description, c.severity, bound(c.acceptable_below), bound(c.tolerable_below)]
        for c in result.conditions
        if c.evidence == "missing"
    ]
    if rows:
        title = Text(
            "Probabilità per ora di volo da raggiungere", "Probability per flight hour to be reached"
        )
        table = Table(columns, rows, main=True)
        yield Section("objectives", Text("Obiettivi", "Objectives"), title, [table], EVERYWHERE)


def _sums(result: ClassifyResult) -> Iterator[list[Value]]:
    def row(title: Text, total: Sum) -> list[Value]:
        # Enough figures that a sum just over its limit never looks equal to it.
        digits = next((d for d in (4, 8) if sci(total.value, d) != sci(total.limit, d)), 12)
        value = sci(total.value, digits)
        if total.at_most != total.value:
            value = join(["≥", value] if total.at_most is None else [value, "…", sci(total.at_most, 4)], " ")
        return [title, value, sci(total.limit), Cell(*label.MET[total.met])]

    yield row(label.CUMULATIVE, result.cumulative_catastrophic)
    if result.system_loss:
        yield row(label.SYSTEM_LOSS, result.system_loss)
    share = result.share_1d
    counted = join([f"{share.count}/{share.catastrophic}", "=", percent(share.value)], " ")
    yield [label.SHARE_1D, counted, percent(share.limit), Cell(*label.MET[share.met])]
    for part in result.allocation:
        yield row(label.ALLOCATION.format(name=part.system or label.OTHER_SYSTEMS), part)


def _matrix(contract: Contract, result: ClassifyResult) -> Section:
    note = Text(
        "Tra parentesi, il numero di condizioni nella cella. Senza probabilità: {n}.",
        "In brackets, the number of conditions in the cell. With no probability: {n}.",
    ).format(n=len(result.conditions) - sum(result.counts.values()))
    blocks: list[Block] = [label.matrix_table(contract, result.counts), Paragraph(note, note=True)]
    return Section(
        "matrix",
        label.MATRIX_TAB,
        label.MATRIX,
        [*blocks, label.matrix_sources(contract)],
        EVERYWHERE,
    )


def _contributors(result: ClassifyResult) -> Section:
    columns = [
        Column(label.ID, 12, "text"),
        Column(label.DESCRIPTION, 34),
        Column(label.SYSTEM, 16),
        Column(label.PROBABILITY, 14, "scientific", centred=True),
        Column(Text("Quota della somma", "Share of the sum"), 12, "percent", centred=True),
        Column(Text("Quota del limite", "Share of the limit"), 12, "percent", centred=True),
    ]
    sums = [
        (label.CUMULATIVE, result.cumulative_catastrophic, [c for c in result.conditions if c.severity == 1])
    ]
    if result.system_loss:
        sums.append((label.SYSTEM_LOSS, result.system_loss, [c for c in result.conditions if c.system_loss]))
    blocks: list[Block] = []
    for title, total, members in sums:
        largest = heapq.nlargest(CONTRIBUTORS, members, key=lambda c: c.probability or 0)
        rows: list[list[Value]] = [
            [
                c.id,
                c.description,
                c.system,
                c.probability,
                c.probability / total.value,
                c.probability / total.limit,
            ]
            for c in largest
            if c.probability
        ]
        none = Paragraph(Text("Nessuna probabilità contribuisce.", "No probability contributes."))
        blocks += [Heading(title), Table(columns, rows) if rows else none]
    title = Text("Maggiori contributi alle somme", "Largest contributors to the sums")
    return Section("contributors", Text("Contributi", "Contributors"), title, blocks)


def _basis(contract: Contract, result: ClassifyResult) -> Section:
    blocks: list[Block] = [
        Paragraph(join([label.CLASS, label.class_text(contract)], " ")),
        comparison_table(contract),
        label.acceptance_table(contract),
        *reading_blocks(result),
    ]
    return Section(
        "basis", Text("Criteri", "Basis"), Text("Criteri applicati", "The basis of the verdict"), blocks
    )
