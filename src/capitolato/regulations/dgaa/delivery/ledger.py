"""The account of a delivery: what counts, what does not, and why. It detects nothing."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Literal

from capitolato.engine.results import LedgerLine, Message
from capitolato.errors import quote
from capitolato.readers.tables import Number, spans
from capitolato.readers.trees.forest import Forest
from capitolato.regulations.dgaa.delivery.columns.stated import named
from capitolato.regulations.dgaa.delivery.model import (
    RATINGS,
    Column,
    Delivery,
    Discrepancy,
    Page,
    ParsedTable,
)
from capitolato.regulations.dgaa.delivery.parse.gather import superseded
from capitolato.regulations.dgaa.delivery.trees import locate
from capitolato.text import Words, join, listed, tr

_Line = tuple[Literal["sheet", "rows", "column", "other"], str, str, bool]
"""A kind of place, the place, the reason, and whether it counts."""
_REASONS = {"summary": "counts", "totals": "notes", "headings": "notes", "unrated": "tried rows"}
_OF_COLUMNS = {"objective": "objectives", "mean_time": "implying column", "quantity": "implying column"}


def account(delivery: Delivery, found: Sequence[Discrepancy]) -> list[LedgerLine]:
    def line(file: str, sheet: str, each: _Line) -> LedgerLine:
        kind, place, reason, used = each
        message = Message(delivery.context.pack.term("ledger reasons", reason))
        return LedgerLine(file, sheet, kind, place, used, reason, message)

    tried = {(each.page, row.row) for each in found if each.kind.endswith("left_out") for row in each.added}
    return [
        *(
            line(p.book.source.basename, p.name, each)
            for p in delivery.pages
            for each in _page(delivery, p, tried)
        ),
        *(
            line(b.source.basename, "", ("other", place, kind, False))
            for b in delivery.books
            for kind, place in b.unread
        ),
        *(line(*each) for forest in delivery.forests for each in _forest(forest)),
    ]


def _forest(forest: Forest) -> Iterator[tuple[str, str, _Line]]:
    """Each line, after its file and sheet. A model in several files is listed by file."""
    for source in forest.sources:
        for name in forest.sheets if forest.sheets and not forest.others else [""]:
            yield source.basename, name, ("sheet", "", "trees", True)
    for part in forest.unread:
        file, place = locate(forest, part)
        words = Message(join(filter(str, (place, part.quote)), ": "))
        yield file, "", ("other", words, "queried in trees" if part.bears else "unread in trees", False)


def _page(delivery: Delivery, page: Page, tried: set[tuple[Page | None, int]]) -> Iterator[_Line]:
    tables = [table for table in delivery.counted if table.page is page]
    groups: dict[str, list[int]] = {}
    for region in delivery.regions_of(page):
        for number, _ in region.rows:
            plain = region.kind == "notes" and (page, number) in tried
            groups.setdefault("tried rows" if plain else _REASONS.get(region.kind, region.kind), []).append(
                number
            )
    for table in (each for each in delivery.tables if each.page is page and not each.counted):
        groups.setdefault("tried rows", []).extend(number for number, _ in table.rows)
    if tables:
        reason = (
            "only hidden table"
            if page.sheet.hidden
            else "table"
            if tables[0].kind == "conditions"
            else "facts"
        )
        yield "sheet", "", reason, True
        for table in tables:
            yield from _rows(delivery, table)
            yield from _columns(table)
    elif page.standing != "trees":
        yield "sheet", "", _reason(page, groups), page.standing == "replies"
    for reason, numbers in groups.items():
        if reason == "text boxes":
            yield "other", "", reason, False
        elif tables or reason == "comments":
            yield "rows", spans(numbers), reason, reason == "continued"


def _reason(page: Page, groups: dict[str, list[int]]) -> str:
    """Why a sheet with no table does not count."""
    if page.standing != "counted" or page.ours or page.sheet.prose:
        return (
            "contract"
            if page.standing == "counted" and page.ours
            else "prose"
            if page.sheet.prose
            else page.standing
        )
    kinds = [kind for kind in ("parts", "revisions", "counts", "legend") if kind in groups]
    return "tried sheet" if "tried rows" in groups else kinds[0] if kinds else "no conditions"


def _rows(delivery: Delivery, table: ParsedTable) -> Iterator[_Line]:
    copies, replaced = {row.key for row in delivery.gathered.copies}, superseded(table)
    groups = {"conditions" if table.located.origins else "header": [n for n, _ in table.located.header_rows]}
    for place, ((number, _), row) in enumerate(zip(table.rows, table.entries, strict=True)):
        reason = "superseded" if place in replaced else table.withdrawn.get(place, table.kind)
        groups.setdefault("copy" if copies and row.key in copies else reason, []).append(number)
    yield from (
        ("rows", spans(numbers), reason, reason != "superseded")
        for reason, numbers in groups.items()
        if numbers
    )


def _columns(table: ParsedTable) -> Iterator[_Line]:
    for column in table.columns if not table.located.origins else ():
        if column.header or "empty" not in column.content:
            yield (
                "column",
                column.place,
                _column_reason(table, column),
                column.used or column is table.stand_in,
            )
        if column.used and column.holds == "probability":
            cells = (cells[column.index] for _, cells in table.rows)
            if shown := {
                f"{c.before}…{c.after}" for c in cells if type(c) is Number and (c.before or c.after)
            }:
                yield "column", f"{column.place}: {', '.join(sorted(shown))}", "number format", True
    if table.bare_numerals and table.located.rating:
        yield "column", table.located.rating.place, "numerals", True


def _column_reason(table: ParsedTable, column: Column) -> str:
    if column.reason in ("residual", "initial") or column.ignored:
        return "ignored column" if column.ignored else column.reason
    if column.used or column is table.stand_in:
        return "hidden column" if column.index in table.page.sheet.hidden_columns else "column"
    return "tried column" if column.holds in RATINGS else _OF_COLUMNS.get(column.holds, "other column")


def warnings(delivery: Delivery) -> Iterator[Words]:
    books, tables, gathered = delivery.books, delivery.counted, delivery.gathered
    for book in books:
        yield from (join([book.source.basename, w], ": ") if len(books) > 1 else w for w in book.warnings)
    for table in tables:
        yield from (
            join([delivery.where(table.page), w], ": ") if len(tables) > 1 else w for w in table.warnings
        )
    if gathered.renamed:
        words = tr("These ids name different conditions in different tables, and all of them count: {ids}.")
        yield words.format(ids=listed([*dict.fromkeys(gathered.renamed)]))
    if gathered.restated:
        words = tr("These conditions stand in more than one table, and the larger probability counts: {ids}.")
        yield words.format(ids=listed([*dict.fromkeys(gathered.restated)]))
    for name in delivery.context.stated.typed.roles:
        if not any(named(name, table.located.headings, table.located.headings) for table in delivery.tables):
            yield tr("No column is headed {name}.").format(name=quote(name))
    yield from (
        join([forest.source.basename, w], ": ") for forest in delivery.forests for w in forest.warnings
    )
