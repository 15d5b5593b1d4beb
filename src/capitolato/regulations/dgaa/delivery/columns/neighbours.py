"""What the other columns of a table say of one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from capitolato.readers.tables import Row
from capitolato.regulations.dgaa.delivery.columns.values import cell_at
from capitolato.regulations.dgaa.delivery.context import ParsingContext
from capitolato.regulations.dgaa.delivery.model import RATINGS, Column
from capitolato.regulations.dgaa.delivery.parse.scales import index_parts

_FEWEST_ALIKE = 3
"""Rows that must agree before it is no coincidence."""
_RATED = {"severities", "numerals", "indices", "levels", "letters"}


def set_side_tables_apart(columns: list[Column]) -> None:
    """Past an empty column, ratings that the table already has belong to a key or to another table."""
    gaps = [c.index for c in columns if not c.header and "empty" in c.content]
    parts = [columns[start + 1 : end] for start, end in pairwise([-1, *gaps, len(columns)])]
    held: set[str] = set()
    for part in parts:
        rates = any(c.content & _RATED for c in part) and not any(
            c.stated or c.meaning.has("residual") for c in part
        )
        if len(part) > 1 and rates and ({"severity", "probability"} <= held or "index" in held):
            columns[part[0].index : part[-1].index + 1] = [
                replace(c, holds="other", reason="aside") for c in part
            ]
        held |= {c.holds for c in part if c.header and not c.meaning.has("initial")}


def filled_pairs(one: Column, other: Column, rows: Sequence[Row]) -> list[tuple[str, str]]:
    pairs = ((cell_at(cells, one.index), cell_at(cells, other.index)) for _, cells in rows)
    return [pair for pair in pairs if all(pair)]


def agreement(column: Column, index: Column, rows: Sequence[Row], context: ParsingContext) -> float:
    """The share of the rows on which a column says what the contractor's own risk index does."""

    def agrees(cell: str, hri: str) -> bool:
        if column.holds != "probability":
            return (grade := context.severity(cell)) is not None and grade[:1] == (
                context.severity(hri) or ()
            )[:1]
        evidence, level = context.evidence(cell), context.evidence(hri)
        if not evidence or not level or not level.level:
            return False
        low, high = context.reference.band(level.level)
        return evidence.level == level.level or low <= (evidence.probability or -1) < high

    pairs = [pair for pair in filled_pairs(column, index, rows) if index_parts(pair[1])]
    return sum(agrees(*pair) for pair in pairs) / max(len(pairs), 1)


def find_severities(columns: list[Column], rows: Sequence[Row], context: ParsingContext) -> None:
    """Numerals under an unknown header are severities if the risk index repeats them."""
    indices = [column for column in columns if column.holds == "index"]
    for column in columns:
        unknown = column.reason == "unknown" and "numerals" in column.content
        if unknown and any(agreement(column, index, rows, context) == 1 for index in indices):
            columns[column.index] = replace(column, holds="severity", reason="neighbours")


def find_orders(columns: list[Column]) -> None:
    """Beside a column of cut sets, `Order` is theirs."""
    if any(column.meaning.has("cut set") for column in columns):
        for c in (c for c in columns if c.reason == "unknown" and c.meaning.has("rank")):
            columns[c.index] = replace(c, holds="cut_set_order", reason="header")


def follows_from(severity: Column, column: Column, rows: Sequence[Row], context: ParsingContext) -> bool:
    """Whether the figures follow from the severities, as objectives do."""
    pairs = [pair for pair in filled_pairs(severity, column, rows) if context.is_small_figure(pair[1])]
    grades = {grade for grade, _ in pairs}
    return (
        len(pairs) > len(grades) + 1 and len({*pairs}) == len(grades) == len({cell for _, cell in pairs}) > 1
    )


def withhold_credit(columns: list[Column]) -> None:
    """A residual index with no figure, mitigation or justification behind it earns no credit."""
    index = next((c for c in columns if c.used and c.holds == "index" and c.meaning.has("residual")), None)
    initial = next((c for c in columns if c.holds == "index" and c.reason == "initial"), None)
    backed = any(
        c.holds in (*RATINGS[:2], "mitigations", "justification") and "empty" not in c.content
        for c in columns
    )
    if index and initial and not (backed or index.stated):
        columns[index.index] = replace(index, used=False, reason="unsupported")
        columns[initial.index] = replace(initial, used=True, reason="both")


def find_ids(columns: list[Column]) -> None:
    """An id repeats only beside phases. With no header for it, distinct codes in the first column are ids."""
    phased = any(column.holds == "phase" for column in columns)
    for c in (c for c in columns if c.holds == "id" and c.reason == "hint"):
        columns[c.index] = (
            replace(c, reason="header")
            if phased and "codes" in c.content
            else replace(c, holds="other", reason="unknown")
        )
    first = next((column for column in columns if "empty" not in column.content), columns[0])
    coded = "codes" in first.content and (phased or "unique" in first.content) and not first.stated
    if (
        coded
        and first.holds in ("references", "other")
        and first.reason != "off"
        and not any(c.holds == "id" for c in columns)
    ):
        columns[first.index] = replace(first, holds="id", reason="values")


def find_justifications(
    columns: list[Column], severity: Column, probability: Column, rows: Sequence[Row], context: ParsingContext
) -> None:
    """A nameless column of sentences, filled in just where a risk is undesirable, justifies them."""
    free = [
        c for c in columns if c.holds in ("other", "references", "description") and "sentences" in c.content
    ]
    power = context.units.read(probability.header).power
    rated = ((n, cell_at(row, severity.index), cell_at(row, probability.index)) for n, row in rows if free)
    needing = {
        n
        for n, grade, cell in rated
        if context.decision(grade, context.evidence(cell, power)) == "undesirable"
    }
    for c in free if _FEWEST_ALIKE <= len(needing) <= len(rows) / 2 else ():
        filled = {number for number, cells in rows if len(cell_at(cells, c.index).split()) > 2}
        if not (c.used or c.stated or c.ignored) and 3 * len(filled & needing) >= 2 * len(filled | needing):
            columns[c.index] = replace(c, holds="justification", reason="where needed")
