"""The columns that are not read, and what they would say if they were."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from capitolato.engine.text.phrases import FIGURE, mentions
from capitolato.readers.tables import header_key
from capitolato.regulations.dgaa.delivery.context import ParsingContext
from capitolato.regulations.dgaa.delivery.evidence import MISSING, Evidence, extent, likelier
from capitolato.regulations.dgaa.delivery.model import (
    FAIL_SAFE,
    RATINGS,
    Change,
    Column,
    Delivery,
    Discrepancy,
    Entry,
    ParsedTable,
    setting,
)
from capitolato.regulations.dgaa.delivery.parse.flags import FlagReader

_ODDS = re.compile(r"1 ?(?:/|:|in|su|em) ?([1-9]\d{2,12})")


def check_other_ratings(delivery: Delivery) -> Iterator[Discrepancy]:
    """Reports each column of severities, probabilities or indices that rates some rows worse."""
    for table in delivery.tables:
        for column in table.columns:
            role = _rates(table, column)
            cells = table.cells(column) if role else ()
            found = [
                (cell, row, change)
                for _, cell, row in cells
                if (change := _change(role, column, cell, row, table))
            ]
            if found:
                kind = _kind(table, column, role)
                yield replace(
                    Discrepancy.on_column(kind, table, column, found), contradicts=kind == "severity_differs"
                )


def _kind(table: ParsedTable, column: Column, role: str) -> str:
    if table.kind == "facts":
        return "severity_differs" if role == "severity" else "other_column"
    counting = table.located.used.get("probability" if role == "index" else role)
    return "column_passed_over" if column.stated or (counting and counting.stated) else "other_column"


def check_risk_indices(delivery: Delivery) -> Iterator[Discrepancy]:
    """Reports the rows whose own risk index is milder than their severity and probability make it."""
    for table in delivery.counted:
        context = table.page.context
        for column in (c for c in table.columns if c.reason == "check" and context.probabilities.own is None):
            found = [
                (cell, row, setting())
                for _, cell, row in table.cells(column)
                if _is_milder(cell, row, context)
            ]
            yield from (
                [replace(Discrepancy.on_column("milder_index", table, column, found), contradicts=True)]
                if found
                else ()
            )


def _is_milder(index: str, row: Entry, context: ParsingContext) -> bool:
    grade, level = context.severity(index), context.evidence(index)
    below = (
        level
        and level.level
        and row.evidence.kind == "value"
        and (row.evidence.probability or 0) >= extent(level, context.reference)[1]
    )
    return bool(below or (grade and grade.value > row.severity))


def _rates(table: ParsedTable, column: Column) -> str:
    """Which rating a column may give against the rows, if any. An initial risk gives none."""
    context, used = table.page.context, table.located.used
    if column.holds in RATINGS:
        # Another table's figures may have taken the place of its own levels.
        read = (
            column.used
            and table.kind == "conditions"
            and not column.content & {"indices", "levels", "letters"}
        )
        unrelated = not column.used and column.holds == "probability" and column.meaning.has("sum", "other")
        return "" if read or unrelated or column.reason == "initial" else column.holds
    if (
        column.reason == "chosen"
        and "small figures" in column.content
        and not column.meaning.has("objective", "initial")
    ):
        return "probability"
    if column.holds != "other" or column.reason not in ("unknown", "chosen") or not column.header:
        return ""
    phased = "numerals" in column.content and mentions(column.header, context.words("flight phases"))
    # `L (landing)` is of one kind with the `L` that is read, whatever its values.
    twins = (
        role
        for role in RATINGS
        if role in used and header_key(used[role].header) == header_key(column.header)
    )
    return "severity" if phased else next(twins, "")


def _change(role: str, column: Column, cell: str, row: Entry, table: ParsedTable) -> Change | None:
    context = table.page.context
    severity = context.severity(cell) if role != "probability" else None
    evidence = _evidence(cell, column, context) if role != "severity" else None
    if evidence and not _is_worse(evidence, row, column, context):
        evidence = None
    worse = evidence or (severity and severity.value < row.severity)
    return context.worsened(severity.value if severity else 4, evidence or MISSING) if worse else None


def _evidence(cell: str, column: Column, context: ParsingContext) -> Evidence | None:
    power = context.units.read(column.header).power
    if context.probabilities.own is None and not power and cell.isdigit():
        return None
    if odds := _ODDS.fullmatch(cell):
        return Evidence("value", 1 / int(odds[1]))
    found = context.evidence(cell, power) or context.evidence(cell)
    return found or (context.evidence(figure[0]) if (figure := FIGURE.search(cell[:60])) else None)


def _is_worse(other: Evidence, row: Entry, column: Column, context: ParsingContext) -> bool:
    reference, own = context.reference, row.evidence
    if own in (MISSING, other) or likelier(own, other, reference) == own:
        return False
    if own.probability is None:
        return True
    if other.level:
        # A level beside a figure may come from other bands than the contract's.
        below = reference.levels[
            : max(0, reference.levels.index(other.level) - int(context.threshold("levels_apart")) + 1)
        ]
        return bool(below) and own.probability < reference.band(below[-1])[1]
    # A part's rate is its condition's only where the part can cause it alone.
    if column.meaning.has("equipment", "rate") and row.single_failure is False and not column.used:
        return False
    per_flight = context.units.read(column.header).kind != "per hour"
    margin = context.threshold("longest_flight_hours") if per_flight else 1
    return (other.probability or 0) > own.probability * margin


def check_other_flags(delivery: Delivery) -> Iterator[Discrepancy]:
    """Reports each row on which a second column admits a single failure or a loss that the first does not."""
    for table in delivery.tables:
        for column in table.columns:
            fact = "single_failure" if column.holds in FAIL_SAFE else column.holds
            if fact in ("single_failure", "system_loss") and (not column.used or table.kind == "facts"):
                passages = [] if column.meaning.has("initial") else [*table.passages(column)]
                read = FlagReader(column, [passage.text for passage in passages], table.page.context)
                for passage in (p for p in passages if not getattr(p.entry, fact) and read(p.text)):
                    quoted = passage._replace(text=f"{column.name}: {passage.text}")
                    yield Discrepancy.on_passage("remark", quoted, setting(**{fact: True}))
