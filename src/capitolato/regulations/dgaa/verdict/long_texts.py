"""Texts too long for one cell, which our workbooks cut short and give whole on a sheet of their own."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from capitolato.readers.tables import Book, Sheet

_POINTER = re.compile(r"\[… [^\]]*?(\d+)\]$")
_HEADING = re.compile(r"(\d+)\. .+, [A-Z]+\d+")


def _numbered_rows(sheet: Sheet) -> Iterator[tuple[str, int, str]]:
    """For each row of a long text: the text's number, the row's, and its words. A heading has none."""
    current = ""
    for number, cells in sheet.rows:
        filled = [*filter(None, cells)]
        if len(filled) != 1:
            current = ""
        elif heading := _HEADING.fullmatch(filled[0]):
            current = heading[1]
            yield current, number, ""
        elif current:
            yield current, number, filled[0]


def whole_text(book: Book, cell: str) -> str:
    """The text that a cell points to, or else the cell's own."""
    pointer = _POINTER.search(cell)
    if pointer is None:
        return cell
    rows = (row for sheet in book.sheets for row in _numbered_rows(sheet))
    return "\n".join(words for text, _, words in rows if text == pointer[1]).strip() or cell


def without_long_texts(book: Book, cells: Iterable[str]) -> Book:
    """The workbook without the texts that these cells point to."""
    wanted = {pointer[1] for cell in cells if (pointer := _POINTER.search(cell))}

    def without(sheet: Sheet) -> Sheet:
        gone = {number for text, number, _ in _numbered_rows(sheet) if text in wanted}
        rows = [row for row in sheet.rows if row[0] not in gone]
        # With its last text gone, only the sheet's title is left.
        return replace(sheet, rows=rows if len(rows) > 1 else []) if gone else sheet

    return replace(book, sheets=[*map(without, book.sheets)]) if wanted else book
