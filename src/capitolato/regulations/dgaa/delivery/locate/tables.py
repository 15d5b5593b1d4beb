"""Finds every table of a delivery, and maps its columns."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from capitolato.readers.tables import Heading, Row
from capitolato.regulations.dgaa.delivery.columns.mapping import map_columns
from capitolato.regulations.dgaa.delivery.columns.stated import named, uses_letters
from capitolato.regulations.dgaa.delivery.columns.values import cell_at, sample
from capitolato.regulations.dgaa.delivery.context import ParsingContext
from capitolato.regulations.dgaa.delivery.locate.forms import find_forms
from capitolato.regulations.dgaa.delivery.locate.headers import cut_at_headers
from capitolato.regulations.dgaa.delivery.locate.kinds import is_legend, kind_of
from capitolato.regulations.dgaa.delivery.locate.regions import blocks
from capitolato.regulations.dgaa.delivery.model import LocatedTable, Page, shape
from capitolato.regulations.dgaa.delivery.parse.scales import index_parts


def find_tables(pages: Sequence[Page], context: ParsingContext) -> list[LocatedTable]:
    """In the order of the files and sheets."""
    found = {page: [*_on_page(page)] for page in pages if not page.sheet.prose}
    headed = [table for tables in found.values() for table in tables]
    anchor = _anchor(headed) if uses_letters(context) else None
    # Tables with one header are mapped together, on all their values.
    alike: dict[tuple[tuple[Heading, ...], ParsingContext], list[Row]] = {}
    for table in headed:
        alike.setdefault((table.headings, table.page.context), []).extend(table.body)
    columns = {key: map_columns(key[0], rows, key[1], anchor) for key, rows in alike.items()}
    for page, tables in found.items():
        tables[:] = [_trimmed(replace(t, columns=columns[t.headings, page.context])) for t in tables]
    known = [t for tables in found.values() for t in tables if not t.origins and kind_of(t) == "conditions"]
    for page, tables in found.items():
        if not any(table.rating for table in tables) and (continued := _continued(page, known, found)):
            tables[:] = [continued]
    return [table for tables in found.values() for table in tables]


def _on_page(page: Page) -> Iterator[LocatedTable]:
    rest: list[Row] = []
    for part in blocks(page.sheet.rows):
        forms = [] if page.ours else find_forms(page, part)
        yield from forms
        rest += [] if forms else part
    tables = [*cut_at_headers(page, rest)]
    yield from tables
    if rest and not tables and (letter := page.context.layout.columns.get("severity")):
        blank = (Heading(""),) * max(len(cells) for _, cells in rest)
        yield from [LocatedTable(page, blank, (), rest)] if named(letter, blank, blank) else ()


def _anchor(tables: Sequence[LocatedTable]) -> Sequence[Heading] | None:
    """The header of the first table that holds conditions once the office's letters are applied to it."""
    counted = [table for table in tables if table.page.standing == "counted"] or tables
    for table in counted:
        tried = replace(
            table, columns=map_columns(table.headings, table.body, table.page.context, table.headings)
        )
        if kind_of(tried) == "conditions" and not is_legend(table.body, table.page.context):
            rating = tried.rating
            if rating and ("text" not in rating.content or len(counted) == 1):
                return table.headings
    return counted[0].headings if counted else None


def _trimmed(table: LocatedTable) -> LocatedTable:
    """Without the keys and other small tables that stand under it, past an empty row."""
    context, used, rating = table.page.context, table.used, table.rating
    if rating is None:
        return table
    ids = sample(table.body[:20], used["id"].index, context)[:1] if "id" in used else []
    series = {*map(shape, ids)} - {"0"}

    def belongs(cells: Sequence[str]) -> bool:
        named = bool(series) and shape(cell_at(cells, used["id"].index)) in series
        figure = "probability" in used and context.is_small_figure(cell_at(cells, used["probability"].index))
        return bool(context.severity(cell_at(cells, rating.index))) or named or figure

    def foreign(rows: Sequence[Row]) -> bool:
        return len(rows) > 1 and (not any(belongs(cells) for _, cells in rows) or is_legend(rows, context))

    parts = enumerate(blocks(table.body))
    return replace(
        table, body=[row for place, rows in parts if not (place and foreign(rows)) for row in rows]
    )


def _continued(
    page: Page, known: Sequence[LocatedTable], found: dict[Page, list[LocatedTable]]
) -> LocatedTable | None:
    """A sheet with no header, whose rows read cleanly in another table's columns, the nearest first."""
    rows, order = page.sheet.rows, [*found]
    rows = rows[
        next((place for place, (_, cells) in enumerate(rows) if sum(map(bool, cells)) > 1), len(rows)) :
    ]
    earlier = [table for table in known if order.index(table.page) < order.index(page)]
    for table in [*earlier[::-1], *known] if rows and not is_legend(rows, page.context) else ():
        if _fits(table, rows[0][1], page.context):
            return _trimmed(LocatedTable(page, table.headings, (), rows, columns=table.columns))
    return None


def _fits(table: LocatedTable, cells: Sequence[str], context: ParsingContext) -> bool:
    """Whether a row has a severity, and a probability of the table's own kind, where the table has."""
    figures = table.used.get("probability")
    if not table.rating or not context.severity(rating := cell_at(cells, table.rating.index)):
        return False
    if figures is None:
        return bool(index_parts(rating))
    cell = cell_at(cells, figures.index)
    if context.evidence(cell) is None or (cell.isdigit() and context.probabilities.own is None):
        return False
    return len(cell) > 1 or bool(figures.content & {"letters", "levels", "integers"})
