"""The verdict on a table of failure conditions, as a document."""

from __future__ import annotations

import heapq
from collections.abc import Iterator, Sequence
from dataclasses import replace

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
from capitolato.regulations.dgaa.contract.documents import labels as label
from capitolato.regulations.dgaa.contract.documents.cover import class_text, identity
from capitolato.regulations.dgaa.contract.documents.derivation import comparison_table
from capitolato.regulations.dgaa.contract.documents.matrix import (
    acceptance_table,
    matrix_sources,
    matrix_table,
)
from capitolato.regulations.dgaa.contract.results import Requirement
from capitolato.regulations.dgaa.contract.terms import Contract
from capitolato.regulations.dgaa.delivery.conditions import Entry
from capitolato.regulations.dgaa.verdict.documents.acceptances import (
    acceptance_summary,
    register_sections,
    signature_sections,
)
from capitolato.regulations.dgaa.verdict.documents.changes import changes_section
from capitolato.regulations.dgaa.verdict.documents.conditions import conditions_section
from capitolato.regulations.dgaa.verdict.documents.history import history_section
from capitolato.regulations.dgaa.verdict.documents.ledger import ledger_section, ledger_summary
from capitolato.regulations.dgaa.verdict.documents.replies import reply_sections
from capitolato.regulations.dgaa.verdict.documents.trees import tree_sections
from capitolato.regulations.dgaa.verdict.results import ClassifyResult, Sum
from capitolato.regulations.report.derivation import reading_blocks
from capitolato.regulations.report.findings import findings_table, warning_blocks
from capitolato.regulations.report.labels import OUTCOME
from capitolato.regulations.report.provenance import footer, provenance_blocks
from capitolato.text import Lang, Text, Words, join, percent, sci, tr

CONTRIBUTORS = 15

_TITLE = tr("Classification of failure conditions")


def classify_document(
    contract: Contract,
    entries: Sequence[Entry],
    requirements: Sequence[Requirement],
    result: ClassifyResult,
    lang: Lang,
) -> Document:
    listing = conditions_section(contract, entries, result, lang)
    sections = [
        _verdict(contract, result),
        *_objectives(result),
        _matrix(contract, result),
        *tree_sections(contract, result),
        ledger_section(result),
        _contributors(result),
        *signature_sections(contract, result, lang),
        *register_sections(contract, result, lang),
        history_section(result.history),
        *([] if result.changes is None else [changes_section(contract, result.changes)]),
        *reply_sections(contract, requirements, result, lang),
        replace(listing, media=listing.media - {"page"}),
        _basis(contract, result),
    ]
    return Document(_TITLE, lang, sections, footer(result.rules), contract.programme.document.date)


def _verdict(contract: Contract, result: ClassifyResult) -> Section:
    blocking = [finding for finding in result.findings if finding.status != "review"]
    others = [finding for finding in result.findings if finding.status == "review"]
    subjects = tr("Concerns")
    word, tone = label.VERDICTS[result.verdict]
    banner = join([word, *(reservation.text for reservation in result.reservations)], " · ")
    blocks: list[Block] = [Banner(banner, "review" if result.reservations and result.passes else tone)]
    if blocking:
        blocks += [Heading(tr("What stands in the way")), findings_table(blocking, subjects)]
    columns = [
        Column(label.CHECK, 44),
        *(Column(t, 20, centred=True) for t in (label.VALUE, label.LIMIT, OUTCOME)),
    ]
    blocks += [Heading(label.SUMS), Table(columns, list(_sums(result)))]
    if others:
        blocks += [Heading(tr("For review")), findings_table(others, subjects)]
    items: list[tuple[Words, Value]] = [
        *(item for item in identity(contract).items if isinstance(item[1], str)),
        (label.CLASS, result.safety_class),
        (label.CONDITIONS, str(len(result.conditions))),
    ]
    blocks += acceptance_summary(contract, result)
    blocks += [*warning_blocks(result), *ledger_summary(result)]
    blocks += [Heading(tr("References")), Fields(items)]
    blocks += provenance_blocks(result.rules)
    return Section("verdict", tr("Verdict"), _TITLE, blocks, EVERYWHERE)


def _objectives(result: ClassifyResult) -> Iterator[Section]:
    """Before there are probabilities, the useful answer is the one that each condition must reach."""

    def bound(value: float | None) -> Value:
        return tr("any") if value is None else join(["<", sci(value)], " ")

    columns = [
        Column(label.ID, 12, "text"),
        Column(label.DESCRIPTION, 44),
        Column(tr("Category"), 10, centred=True),
        Column(tr("Objective: acceptable"), 17, centred=True),
        Column(tr("Limit: not unacceptable"), 17, centred=True),
    ]
    rows = [
        [c.id, c.description, c.severity, bound(c.acceptable_below), bound(c.tolerable_below)]
        for c in result.conditions
        if c.evidence == "missing"
    ]
    if rows:
        title = tr("Probability per flight hour to be reached")
        table = Table(columns, rows, main=True)
        yield Section("objectives", tr("Objectives"), title, [table], EVERYWHERE)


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


def matrix_notes(contract: Contract, result: ClassifyResult) -> list[Block]:
    note = tr("In brackets, the number of conditions in the cell. With no probability: {n}.").format(
        n=len(result.conditions) - sum(result.counts.values())
    )
    return [Paragraph(note, note=True), matrix_sources(contract)]


def _matrix(contract: Contract, result: ClassifyResult) -> Section:
    """The page draws a matrix of its own, whose cells can be picked."""
    blocks = [matrix_table(contract, result.counts), *matrix_notes(contract, result)]
    return Section("matrix", label.MATRIX_TAB, label.MATRIX, blocks, EVERYWHERE - {"page"})


def _contributors(result: ClassifyResult) -> Section:
    columns = [
        Column(label.ID, 12, "text"),
        Column(label.DESCRIPTION, 34),
        Column(label.SYSTEM, 16),
        Column(label.PROBABILITY, 14, "scientific", centred=True),
        Column(tr("Share of the sum"), 12, "percent", centred=True),
        Column(tr("Share of the limit"), 12, "percent", centred=True),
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
        none = Paragraph(tr("No probability contributes."))
        blocks += [Heading(title), Table(columns, rows) if rows else none]
    title = tr("Largest contributors to the sums")
    return Section("contributors", tr("Contributors"), title, blocks)


def _basis(contract: Contract, result: ClassifyResult) -> Section:
    blocks: list[Block] = [
        Paragraph(join([label.CLASS, class_text(contract)], " ")),
        comparison_table(contract),
        acceptance_table(contract),
        *reading_blocks(result),
    ]
    return Section("basis", tr("Basis"), tr("The basis of the verdict"), blocks)
