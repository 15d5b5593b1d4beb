"""All that stands outside the tables of conditions."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby, zip_longest

from capitolato.readers.tables import Row
from capitolato.regulations.dgaa.delivery.locate.kinds import is_legend
from capitolato.regulations.dgaa.delivery.model import LocatedTable, Page, ParsedTable, Region


def blocks(rows: Sequence[Row]) -> list[Sequence[Row]]:
    """The runs of rows between empty ones."""
    starts = [n for n in range(len(rows)) if not n or rows[n][0] > rows[n - 1][0] + 1]
    return [rows[start:end] for start, end in zip(starts, [*starts[1:], len(rows)], strict=False)]


def transposed(rows: Sequence[Row]) -> list[Row]:
    return [(rows[0][0], [*cells]) for cells in zip_longest(*(cells for _, cells in rows), fillvalue="")]


def find_regions(
    page: Page, tables: Sequence[ParsedTable], others: Mapping[LocatedTable, str]
) -> Iterator[Region]:
    """`others` are the tables that hold no conditions, each with its kind."""
    sheet, own = page.sheet, [table for table in tables if table.page is page]
    inside = {n for table in own for rows in (table.rows, table.located.header_rows) for n, _ in rows}
    kinds = {number: kind for table in own for number, kind in table.set_aside.items()}
    for other, kind in ((other, kind) for other, kind in others.items() if other.page is page):
        body = other.body if kind in ("parts", "revisions") else [*blocks(other.body), []][0]
        kinds |= {number: kind for number, _ in (*other.header_rows, *body)}
    loose = blocks([row for row in sheet.rows if row[0] not in inside])
    for part in [*loose, *(part for table in own for part in _beside(table))]:
        for kind, run in groupby(part, lambda row: kinds.get(row[0], "notes")):
            rows = [*run]
            yield Region(page, rows, _kind(page, rows) if kind == "notes" else kind)
    if sheet.comments:
        yield Region(page, [(number, [text]) for (number, _), text in sheet.comments.items()], "comments")
    if lines := [line for box in sheet.boxes for line in box.splitlines() if line.strip()]:
        yield Region(page, [(1, [line]) for line in lines], "text boxes")


def _kind(page: Page, rows: Sequence[Row]) -> str:
    """Under a row of severities stands a tally by system, or a matrix."""
    if page.sheet.prose or is_legend(rows, page.context):
        return "prose" if page.sheet.prose else "legend"
    grades = ([page.context.severity(cell) for cell in cells if len(cell) > 2] for _, cells in rows[:2])
    counted = any(cell.isdecimal() for _, cells in rows for cell in cells)
    return (
        "summary"
        if counted and any(len({g.value for g in row if g and g.worded}) > 2 for row in grades)
        else "notes"
    )


def _beside(table: ParsedTable) -> list[Sequence[Row]]:
    rows = [
        (number, [cell if place in table.located.aside else "" for place, cell in enumerate(cells)])
        for number, cells in ((*table.located.header_rows, *table.rows) if table.located.aside else ())
    ]
    return blocks([row for row in rows if any(row[1])])
