"""Every condition of a verdict, as a table that reads back."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from operator import attrgetter

from capitolato.document.model import Block, Cell, Column, Medium, Section, Table, Value
from capitolato.regulations.dgaa.contract.documents import labels as label
from capitolato.regulations.dgaa.contract.documents.matrix import matrix_sources
from capitolato.regulations.dgaa.contract.terms import Contract
from capitolato.regulations.dgaa.delivery.model import Entry
from capitolato.regulations.dgaa.verdict.documents.labels import ACCEPTABLE_BELOW, FINDINGS, SAID
from capitolato.regulations.dgaa.verdict.results import ClassifyResult
from capitolato.text import NO, YES, Lang, Text, Words, tr, tr_as


def _stated(entry: Entry) -> Value:
    """The probability as it was graded, so that the sheet reads back the same."""
    evidence = entry.evidence
    if evidence.kind == "bound":
        return f"{'<' if evidence.exclusive else '≤'}{evidence.probability:.12g}"
    return "Eliminated" if evidence.kind == "eliminated" else evidence.level or evidence.probability


def decision_cells(contract: Contract) -> dict[str | None, Cell]:
    cells: dict[str | None, Cell] = {
        decision: Cell(contract.pack.term("decisions", decision), tone)
        for decision, tone in label.TONES.items()
    }
    return cells | {None: Cell(tr("Not classified"), "muted")}


def yes_no(lang: Lang) -> dict[bool | None, Value]:
    return {True: YES.say(lang, " / "), False: NO.say(lang, " / "), None: None}


def conditions_sections(
    contract: Contract,
    entries: Sequence[Entry],
    result: ClassifyResult,
    findings: Mapping[str, Text],
    lang: Lang,
) -> list[Section]:
    """The page has a table of its own."""
    given = {key for table in result.tables for key in table.columns}
    decisions = decision_cells(contract)
    given |= {"phase"} if any(entry.phase for entry in entries) else set()
    given |= {"single_failure"} if any(tree.single_failures for tree in result.trees) else set()
    authorities = {key: entry.text for key, entry in contract.pack.terms["authorities"].items()}
    answers = yes_no(lang)
    exempt = Cell(tr("Exempt"), "review")
    # A column that the table lacked stays out: an empty one would read back as unanswered rows.
    columns: list[tuple[Column, list[Value]]] = [
        (Column(label.ID, 11, "text"), [e.id for e in entries]),
        (Column(label.DESCRIPTION, 32), [e.description for e in entries]),
        (Column(label.SYSTEM, 15), [e.system for e in entries]),
        (Column(label.PHASE, 12), [e.phase for e in entries]),
        (Column(label.SEVERITY, 9, centred=True), [e.severity for e in entries]),
        (Column(label.PROBABILITY, 12, "scientific", centred=True), [_stated(e) for e in entries]),
        (Column(label.LEVEL, 8, centred=True), [c.level for c in result.conditions]),
        (Column(label.INDEX, 8, centred=True), [c.hri for c in result.conditions]),
        (
            Column(label.DECISION, 15),
            [exempt if c.exempt else decisions[c.decision] for c in result.conditions],
        ),
        (Column(label.AUTHORITY, 20), [authorities.get(c.authority or "") for c in result.conditions]),
        (
            Column(ACCEPTABLE_BELOW, 12, "scientific", centred=True),
            ["–" if c.acceptable_below is None else c.acceptable_below for c in result.conditions],
        ),
        (Column(FINDINGS, 22), [findings.get(e.id) for e in entries]),
    ]
    columns = [pair for pair in columns if pair[0].title not in _absent(given)]
    for key, title in (
        ("single_failure", label.SINGLE_FAILURE),
        ("system_loss", label.LOSS),
        ("software", label.SOFTWARE),
    ):
        if key in given:
            columns.append((Column(title, 9, centred=True), [answers[getattr(e, key)] for e in entries]))
    if "software" in given:
        title = tr_as("column", "Software class")
        columns.append((Column(title, 9, centred=True), [c.software_class for c in result.conditions]))
    if "justification" in given:
        columns.append((Column(label.JUSTIFICATION, 26), [e.justification for e in entries]))
    texts = {title: [*map(attrgetter(key), result.conditions)] for key, title in SAID.items()}
    texts = {title: cells for title, cells in texts.items() if any(cells)}
    wide = _table([*columns, *((Column(title, 32), cells) for title, cells in texts.items())])

    def section(table: Table, media: frozenset[Medium]) -> Section:
        blocks: list[Block] = [matrix_sources(contract), table]
        return Section("conditions", label.CONDITIONS_TAB, label.CONDITIONS, blocks, media, landscape=True)

    if not texts:
        return [section(wide, frozenset({"sheet", "prose"}))]
    # A page of Word has no room for four more columns of prose.
    narrow = replace(_table(columns), details=_beneath(texts))
    return [section(wide, frozenset({"sheet"})), section(narrow, frozenset({"prose"}))]


def _table(columns: Sequence[tuple[Column, list[Value]]]) -> Table:
    rows = list(zip(*(cells for _, cells in columns), strict=True))
    return Table([column for column, _ in columns], rows, main=True)


def _beneath(texts: Mapping[Text, Sequence[str]]) -> dict[int, list[tuple[Words, Words]]]:
    details: dict[int, list[tuple[Words, Words]]] = {}
    for title, cells in texts.items():
        for index, text in enumerate(cells):
            if text:
                details.setdefault(index, []).append((title, text))
    return details


def _absent(given: set[str]) -> list[Text]:
    return [
        title
        for key, title in (
            ("description", label.DESCRIPTION),
            ("system", label.SYSTEM),
            ("phase", label.PHASE),
        )
        if key not in given
    ]
