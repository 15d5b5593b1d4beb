"""A result's findings and warnings."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from capitolato.document.model import Block, Cell, Column, Heading, Paragraph, Table, Tone, Value
from capitolato.engine.results import Finding, Result
from capitolato.regulations.report.labels import OUTCOME, SOURCE
from capitolato.text import Text, Words, join, listed, tr

STATUSES: dict[str, tuple[Text, Tone]] = {
    "fail": (tr("Fails"), "bad"),
    "open": (tr("Open"), "warn"),
    "review": (tr("For review"), "review"),
}


def warning_blocks(result: Result) -> list[Block]:
    if not result.warnings:
        return []
    heading = Heading(tr("Warnings"))
    return [heading, *(Paragraph(join(["•", warning.text], " ")) for warning in result.warnings)]


def status_cell(status: str) -> Cell:
    return Cell(*STATUSES[status], bold=True)


def findings_table(
    findings: Iterable[Finding],
    subjects: Words | None = None,
    ids: bool = True,
    name: Callable[[str], Words] = str,
) -> Table:
    """`subjects` heads the column that lists what each finding is about.

    With `ids`, each source has its rule before it, under the `name` of the rule's id.
    """
    columns = [
        Column(OUTCOME, 13),
        Column(tr("Finding"), 46),
        *([Column(subjects, 22)] if subjects else []),
        Column(tr("Rule and source") if ids else SOURCE, 25),
    ]
    rows: list[list[Value]] = [
        [
            status_cell(finding.status),
            finding.message.text,
            *([listed(finding.conditions)] if subjects else []),
            join([name(finding.rule), finding.source.text], ": ") if ids else finding.source.text,
        ]
        for finding in findings
    ]
    return Table(columns, rows)
