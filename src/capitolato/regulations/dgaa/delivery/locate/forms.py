"""Conditions that are written down a form, with the labels in its first column."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from capitolato.readers.tables import Heading, Row
from capitolato.regulations.dgaa.delivery.columns.values import cell_at
from capitolato.regulations.dgaa.delivery.model import LocatedTable, Page, is_code

_LONGEST = 40
_TITLE = re.compile(r"(?:[\d.]+\s+)?(?:[^\W\d]+\s+){0,3}?(\w+[-_./ ]?\d[\w.-]*?)[.:]?(?:\s+[-–—:]?\s*(.*))?")
_NAMES = ("id", "weak id", "description", "weak description")

_Field = tuple[str, str, int, int]
"""A label, its value, and the value's row and column."""


def find_forms(page: Page, rows: Sequence[Row]) -> list[LocatedTable]:
    """`rows` stand together. Each form in them is a table of one row."""
    meaning, severity = page.context.meaning, page.context.severity
    edge = min(next(place for place, cell in enumerate(cells) if cell) for _, cells in rows[:_LONGEST])
    labels = [
        meaning(cell_at(cells, edge)) for _, cells in rows[:_LONGEST] if not is_code(cell_at(cells, edge))
    ]
    if sum(bool(label.tags) and label.unknown < 3 for label in labels) < 3:
        return []
    pairs = (pair for across in (1, 2) for pair in _pairs(rows[:_LONGEST], edge, across))
    # A count may stand beside a long label; a severity's word may too.
    graded = (
        (meaning(label), value) for label, value, *_ in pairs if severity(value) and not severity(label)
    )
    if not any(
        m.has("severity", "weak severity") and m.unknown < (1 if v.isdecimal() else 3) for m, v in graded
    ):
        return []
    records = (record for form in _forms(rows, edge) for record in _records(page, form, edge))
    return [*filter(None, (_table(page, *record) for record in records))]


def _pairs(rows: Sequence[Row], edge: int, across: int) -> Iterator[_Field]:
    """With `across` pairs of a label and a value in each row. A merged label may push its value along."""
    for number, cells in rows:
        filled = [place for place, cell in enumerate(cells) if cell]
        if len(filled) == 2 and filled[0] == edge and across == 1:
            yield cells[edge], cells[filled[1]], number, filled[1]
            continue
        for place in range(edge, edge + 2 * across, 2):
            if cell_at(cells, place) and len(cells[place]) < 2 * _LONGEST:
                yield cells[place], cell_at(cells, place + 1), number, place + 1


def _forms(rows: Sequence[Row], edge: int) -> Iterator[list[Row]]:
    """A label that comes again begins the next form."""
    form: list[Row] = []
    for row in rows:
        if any(cell_at(cells, edge) == cell_at(row[1], edge) != "" for _, cells in form[:_LONGEST]):
            titled = sum(map(bool, form[-1][1])) == sum(map(bool, form[0][1])) == 1
            yield form[: len(form) - titled]
            form = form[len(form) - titled :]
        form.append(row)
    yield form


def _records(page: Page, rows: list[Row], edge: int) -> Iterator[tuple[list[Row], list[_Field]]]:
    thirds = [cells[edge + 2] for _, cells in rows if cell_at(cells, edge + 2)]
    wide = 2 * sum(sum(map(bool, cells)) > 2 for _, cells in rows) > len(rows)
    meanings = [page.context.meaning(cell) for cell in thirds]
    paired = 2 * sum(bool(each.tags) and not each.unknown for each in meanings) > len(thirds) > 0
    if paired or not wide:
        yield rows, [*_pairs(rows, edge, 1 + paired)]
        return
    for place in range(edge + 1, max(len(cells) for _, cells in rows)):
        yield (
            rows,
            [(cells[edge], cell_at(cells, place), n, place) for n, cells in rows if cell_at(cells, edge)],
        )


def _table(page: Page, rows: list[Row], fields: list[_Field]) -> LocatedTable | None:
    """A form may have its id and its description in its title, or in the heading above it."""
    meaning, (top, first) = page.context.meaning, rows[0]
    filled = [cell for cell in first if cell]
    titles = [" ".join(filled)] if len(filled) == 1 or is_code(filled[0]) else []
    found = (_TITLE.fullmatch(title) for title in (*titles, *page.sheet.caption.splitlines()[::-1][:2]))
    title = next((each for each in found if each and is_code(each[1])), None)
    if title and titles and title.string == titles[0]:
        fields = [field for field in fields if field[2] != top]
    if title and not any(meaning(label).has(*_NAMES) and is_code(value) for label, value, *_ in fields):
        fields = [("ID", title[1], top, 0), *fields, ("Title", title[2] or "", top, 0)]
    if not any(meaning(label).has(*_NAMES) and value for label, value, *_ in fields):
        return None
    headings = tuple(Heading(label.rstrip(": ")) for label, *_ in fields)
    return LocatedTable(page, headings, rows, [(top, [f[1] for f in fields])], [f[2:] for f in fields])
