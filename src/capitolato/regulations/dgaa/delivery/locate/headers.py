"""Finds the headers on a sheet, of one row or several, and cuts the sheet at them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import takewhile, zip_longest

from capitolato.readers.tables import Date, Heading, Number, Row, Sheet
from capitolato.regulations.dgaa.delivery.columns.stated import named
from capitolato.regulations.dgaa.delivery.columns.values import cell_at
from capitolato.regulations.dgaa.delivery.context import ParsingContext
from capitolato.regulations.dgaa.delivery.model import LocatedTable, Page, is_code
from capitolato.regulations.dgaa.delivery.parse.flags import is_empty, is_tick
from capitolato.regulations.dgaa.delivery.parse.scales import index_parts

_FIGURE = re.compile(r"[<≤]? ?\d[\d.,]*(?: ?(?:[eE][-+−]?\d+|[x×·*] ?10\S*))?")
_SERIAL = re.compile(r"[A-Z\d]{1,8}(?:[-./][A-Z\d]{1,8})*[-./]\d{1,6}")
"""A date or an id."""
_ONLY_UNIT = re.compile(
    r"[(\[][^02-9]*[)\]]|[-–]+|1?/\w+|p[eo]r \D+|%|\(1[-–]\d+\)|(?:[(\[]?[x×] ?|\[)1[0eE].*"
)
_RATES = ("severity", "weak severity", "probability", "weak probability", "index")
_GROUPS = (*_RATES, "initial", "residual", "objective", "achieved", "previous", "effect")
_MOST_ROWS, _MOST_UNKNOWN = 3, 3


def is_value(cell: str, context: ParsingContext) -> bool:
    """Whether a cell is a figure, a date or a severity. `ID` is no index, and `CAT` may be a category."""
    if isinstance(cell, Number | Date) or _FIGURE.fullmatch(cell) or _SERIAL.fullmatch(cell):
        return True
    named = "=" in cell or context.meaning(cell).has("id", "weak severity", "least")
    return not named and context.severity(cell) is not None


def cut_at_headers(page: Page, rows: Sequence[Row]) -> Iterator[LocatedTable]:
    """Each header with the rows under it. One that comes again, as on a printed page, cuts nothing."""
    headings, header, body = tuple[Heading, ...](), list[Row](), list[Row]()
    position = 0
    while position < len(rows):
        found = _header_rows(page, rows, position) if _is_labels(rows[position][1], page.context) else []
        stacked = _stacked(page.sheet, found) if found else ()
        if found and headings and _same(stacked, headings):
            position += len(found)
        elif found and _opens_a_table(stacked, rows, position, len(headings) * bool(body), page.context):
            yield from [_table(page, headings, header, body)] if headings else ()
            headings, header, body = stacked, found, []
            position += len(found)
        else:
            body.append(rows[position])
            position += 1
    yield from [_table(page, headings, header, body)] if headings else ()


def _table(page: Page, headings: tuple[Heading, ...], header: list[Row], body: list[Row]) -> LocatedTable:
    width = max((len(cells) for _, cells in body), default=0)
    headings = (*headings, *[Heading("")] * (width - len(headings)))
    places = _graded([heading.own for heading in headings], page.context)
    if (
        len(places) < 3
        or len(header) < 2
        or not any(is_tick(cell_at(cells, p), page.context) for _, cells in body for p in places)
    ):
        return LocatedTable(page, headings, header, body)
    # A column of ticks for each severity reads as one column of severities.
    rows = [(number, _unticked(cells, places, headings)) for number, cells in body]
    named = (
        Heading(h.group or h.own) if p == places[0] else Heading("") if p in places else h
        for p, h in enumerate(headings)
    )
    return LocatedTable(page, (*named,), header, rows)


def _graded(cells: Sequence[str], context: ParsingContext) -> list[int]:
    """The places of the cells that each name another severity."""
    grades = {
        grade.value: place
        for place, cell in enumerate(cells)
        if len(cell) > 2 and (grade := context.severity(cell)) and grade.worded and not index_parts(cell)
    }
    return sorted(grades.values())


def _unticked(cells: list[str], places: Sequence[int], headings: Sequence[Heading]) -> list[str]:
    ticked = " / ".join(headings[place].own for place in places if not is_empty(cell_at(cells, place)))
    return [
        ticked if place == places[0] else "" if place in places else cell for place, cell in enumerate(cells)
    ]


def _same(one: Sequence[Heading], other: Sequence[Heading]) -> bool:
    return all(a.own in (b.own, b.group) for a, b in zip_longest(one, other, fillvalue=Heading("")))


def _is_labels(cells: Sequence[str], context: ParsingContext) -> bool:
    """Whether a row could be a header. What stands past an empty cell may be another table's."""
    start = 0 if cells[0] else next(place for place, cell in enumerate(cells) if cell)
    if is_code(cells[start]) or cells[start].startswith("# "):
        return False
    run = [*takewhile(bool, cells[start:])]
    apart = len(run) > 2 and _recognised(run, context) > 2
    return not any(is_value(cell, context) for cell in (run if apart else cells) if cell)


def _recognised(texts: Sequence[str], context: ParsingContext) -> int:
    meanings = (context.meaning(text) for text in texts if text)
    return sum(bool(meaning.tags) and meaning.unknown <= _MOST_UNKNOWN for meaning in meanings)


def _opens_a_table(
    headings: Sequence[Heading], rows: Sequence[Row], position: int, width: int, context: ParsingContext
) -> bool:
    """Unknown words head a table only at the start of a block. `width` is that of the table above."""
    texts = [heading.text for heading in headings if heading.text]
    stated = [*context.layout.columns.values(), *context.layout.roles]
    known = _recognised(texts, context) + sum(bool(named(name, headings, None)) for name in stated)
    rated = any(context.meaning(text).has(*_RATES) and _recognised([text], context) for text in texts)
    if len(texts) < 2 or (texts[0].endswith(":") and len(texts) < 5):
        return False
    if rated and known > 1 and 2 * known >= len(texts) > 2:
        return True
    gap = not position or rows[position - 1][0] < rows[position][0] - 1
    titled = gap or 2 * sum(map(bool, rows[position - 1][1])) <= len(texts)
    return (gap and len(texts) > 2) or (titled and (known > 1 or width < 3))


def _header_rows(page: Page, rows: Sequence[Row], position: int) -> list[Row]:
    found = [rows[position]]
    for below in rows[position + 1 : position + _MOST_ROWS]:
        graded = len(_graded(below[1], page.context)) > 2 and not is_code(below[1][0])
        if below[0] != found[-1][0] + 1 or not (graded or _is_labels(below[1], page.context)):
            break
        if not _completes(page, found, below[1]):
            break
        found.append(below)
    return found


def _completes(page: Page, header: Sequence[Row], lower: Sequence[str]) -> bool:
    """Whether the row below a header is a part of it."""
    (number, upper), meaning = header[-1], page.context.meaning
    pairs = [*zip_longest(upper, lower, fillvalue="")]
    first = next(place for place, cell in enumerate(upper) if cell)
    if (sum(map(bool, upper)) == 1 and not any(lower[:first])) or upper[first].endswith(":"):
        return False
    if any(merge.top <= number < merge.bottom and merge.top >= header[0][0] for merge in page.sheet.merges):
        return True
    if all(_ONLY_UNIT.fullmatch(cell) for cell in lower if cell):
        return True
    both = [(meaning(a).tags, meaning(b).tags) for a, b in pairs if a and b]
    translated = sum(bool(a & b) for a, b in both) > max(1, len(both) / 2)
    grouping = any(meaning(a).has(*_GROUPS) and not meaning(a).unknown > 1 for a, b in pairs if a and b)
    return translated or (grouping and any(b and not a for a, b in pairs))


def _stacked(sheet: Sheet, rows: Sequence[Row]) -> tuple[Heading, ...]:
    """Each column's lowest label, under the groups that span it."""
    width = max((len(cells) for _, cells in rows), default=0)
    labels: list[list[str]] = [[] for _ in range(width)]
    for depth, (number, cells) in enumerate(rows, 1):
        spans = {merge.left: merge.right for merge in sheet.merges if merge.top == number}
        group, reach = "", -1
        for place in range(width):
            below = any(place < len(lower) and lower[place] for _, lower in rows[depth:])
            if place < len(cells) and cells[place]:
                # With no merges to go by, a group runs on over the blanks to its right.
                group, reach = cells[place], spans.get(place, width if below and not spans else place)
            elif place > reach or not below:
                group = ""
            labels[place] += [group] if group and group not in labels[place] else []
    return tuple(Heading(each[-1], " ".join(each[:-1])) if each else Heading("") for each in labels)
