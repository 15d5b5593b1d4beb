"""Every condition of a verdict, as a table that reads back."""

from __future__ import annotations

from collections.abc import Sequence

from capitolato.document.model import Block, Cell, Column, Section, Table, Value
from capitolato.regulations.dgaa.contract.documents import labels as label
from capitolato.regulations.dgaa.contract.documents.matrix import matrix_sources
from capitolato.regulations.dgaa.contract.terms import Contract
from capitolato.regulations.dgaa.delivery.conditions import Entry
from capitolato.regulations.dgaa.verdict.documents.labels import FINDINGS
from capitolato.regulations.dgaa.verdict.results import ClassifyResult
from capitolato.text import NO, YES, Lang, Text, tr, tr_as


def _stated(entry: Entry) -> Value:
    """The probability as it was graded, so that the sheet reads back the same."""
    evidence = entry.evidence
    if evidence.kind == "bound":
        return f"{'<' if evidence.exclusive else '≤'}{evidence.probability:.12g}"
    return "Eliminated" if evidence.kind == "eliminated" else evidence.level or evidence.probability


def findings_by_id(result: ClassifyResult) -> dict[str, str]:
    names: dict[str, dict[str, None]] = {}
    for finding in result.findings:
        for id_ in finding.conditions:
            names.setdefault(id_, {})[finding.rule] = None
    return {id_: ", ".join(rules) for id_, rules in names.items()}


def decision_cells(contract: Contract) -> dict[str | None, Cell]:
    cells: dict[str | None, Cell] = {
        decision: Cell(contract.pack.term("decisions", decision), tone)
        for decision, tone in label.TONES.items()
    }
    return cells | {None: Cell(tr("Not classified"), "muted")}


def yes_no(lang: Lang) -> dict[bool | None, Value]:
    return {True: YES.say(lang, " / "), False: NO.say(lang, " / "), None: None}


def conditions_section(
    contract: Contract, entries: Sequence[Entry], result: ClassifyResult, lang: Lang
) -> Section:
    given = {key for table in result.tables for key in table.columns}
    findings, decisions = findings_by_id(result), decision_cells(contract)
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
            Column(tr("Acceptable below"), 12, "scientific", centred=True),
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
    table = Table(
        [column for column, _ in columns], list(zip(*(cells for _, cells in columns), strict=True)), main=True
    )
    blocks: list[Block] = [matrix_sources(contract), table]
    return Section("conditions", label.CONDITIONS_TAB, label.CONDITIONS, blocks, landscape=True)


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
