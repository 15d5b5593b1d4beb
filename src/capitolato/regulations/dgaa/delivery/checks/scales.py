"""Numerals that may run the other way: beside scores, or in a file that is not on the layout's scales."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from capitolato.core.words import name_key
from capitolato.engine.text.phrases import mentions
from capitolato.regulations.dgaa.delivery.model import (
    RATINGS,
    Column,
    Delivery,
    Discrepancy,
    Entry,
    ParsedTable,
    setting,
)
from capitolato.regulations.dgaa.delivery.parse.refusal import reparsed

_HIGHEST_SCORE = 10


def check_scores(delivery: Delivery) -> Iterator[Discrepancy]:
    """Nothing in the numerals tells 1 to 4 from the lower part of 1 to 5, but scores beside them may."""
    for table in (each for each in delivery.tables if each.bare_numerals and each.kind == "conditions"):
        rating = table.located.rating
        if column := next((c for c in table.columns if c is not rating and _holds_scores(table, c)), None):
            changed = {entry.key: _turned_round for entry in table.entries}
            yield Discrepancy(
                "scores", column.name, table.page, "", rating, changed=changed, name=column.name
            )


def _turned_round(row: Entry) -> Entry:
    return row._replace(severity=min(row.severity, 5 - row.severity))


def _holds_scores(table: ParsedTable, column: Column) -> bool:
    context, meaning = table.page.context, column.meaning
    rated = column.holds in RATINGS or meaning.subject in RATINGS
    # A unit makes a whole number a quantity, unless a layout makes it a score.
    own = column.used and context.probabilities.own is not None
    measured = column.holds != "severity" and not own and context.units.counts(column.header)
    if "integers" not in column.content or not (meaning.has("score") or (rated and not measured)):
        return False
    most = max(
        (int(cell) for _, cell, _ in table.cells(column) if cell.isdecimal() and len(cell) < 5), default=0
    )
    return meaning.has("score") or (4 if column.holds == "severity" else 1) < most <= _HIGHEST_SCORE


def check_layout_scales(delivery: Delivery) -> Iterator[Discrepancy]:
    """Reports each file or sheet that was read on the layout's scales, and may be on the standard's."""
    context, given = delivery.context, delivery.context.layout.values.given
    for name, tables in _unstated(delivery) if given else ():
        pages, book = [table.page for table in tables], tables[0].page.book
        # A key on a sheet with no table speaks for the whole file, but not for a sheet of another author.
        apart = {t.page for t in delivery.tables} if name == book.source.basename else {*delivery.pages}
        keys = [
            r for r in delivery.regions if r.page.book is book and (r.page in pages or r.page not in apart)
        ]
        labels = {table.located: table.entries[0].table for table in tables}
        readings = (
            reparsed(labels, keys, context.without(*k)) for k in dict.fromkeys([given, given[:1], given[-1:]])
        )
        others = {row.key: row for row in next(filter(None, readings), ())}
        rows = [(row, others[row.key]) for table in tables for row in table.entries if row.key in others]
        if moved := [
            new for old, new in rows if (old.severity, old.evidence) != (new.severity, new.evidence)
        ]:
            changed = {row.key: setting(severity=row.severity, evidence=row.evidence) for row in moved}
            yield Discrepancy("layout_scale", name, ids=[row.id for row in moved], changed=changed, name=name)


def _unstated(delivery: Delivery) -> Iterator[tuple[str, Sequence[ParsedTable]]]:
    """The files and sheets whose scales are not stated and may differ from the others', each by its name."""
    layout, suppliers = delivery.context.layout, delivery.context.words("words for a supplier")
    counted = [table for table in delivery.counted if table.entries and table.kind == "conditions"]
    books = {id(table.page.book): table.page.book for table in counted}
    names = [name_key(book.source.basename) for book in books.values()]
    for book in books.values():
        file, own = book.source.basename, [table for table in counted if table.page.book is book]
        # A name that two files share states the scale of neither.
        unstated = ("contractor", None) if names.count(name_key(file)) > 1 else (None,)
        tried = [table for table in own if layout.scale_of(file, table.page.sheet.name) in unstated]
        if tried and (len(books) > 1 or "standard" in layout.scales.values()):
            yield file, tried
        # Sheets of one author have the same headings.
        headings = {
            tuple(name_key(c.header) for c in t.columns if c.used and c.holds in RATINGS) for t in own
        }
        for page in dict.fromkeys(t.page for t in tried) if len({t.page for t in own}) > 1 else ():
            if len(headings) > 1 or mentions(page.name, suppliers):
                yield f"{file}/{page.name}", [table for table in tried if table.page is page]
