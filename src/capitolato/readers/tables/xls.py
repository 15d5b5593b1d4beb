"""Excel 97-2003 workbooks, through xlrd, which keeps error values and number formats."""

from __future__ import annotations

import io
import struct
from collections.abc import Iterator
from typing import Any

from capitolato.errors import InputError
from capitolato.files import Source
from capitolato.readers.archive import damaged, protected
from capitolato.readers.tables import limits
from capitolato.readers.tables.formats import Show, general, shower
from capitolato.readers.tables.model import Book, Merge, Sheet, error_value, superscript, trim

# Records and kinds of object, from [MS-XLS].
_BOF, _EOF, _OBJ, _TXO, _CONTINUE = 0x809, 0x0A, 0x5D, 0x1B6, 0x3C
_PICTURE, _NOTE = 0x08, 0x19
_OBJECT_HEAD = b"\x15\x00\x12\x00"
_PICTURE_SOURCE = 0x09


def read_xls(data: bytes, source: Source) -> Book:
    import xlrd

    try:
        with xlrd.open_workbook(
            file_contents=data, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
        ) as workbook:
            return _book(workbook, source)
    except (InputError, MemoryError):
        raise
    except Exception as error:  # xlrd meets a damaged file with errors of any type.
        raise (protected if "encrypted" in str(error) else damaged)(source) from None


def _book(workbook: Any, source: Source) -> Book:
    import xlrd

    shows = {
        key: shower(key, style.format_str, bool(workbook.datemode))
        for key, style in workbook.format_map.items()
    }
    styles = [shows.get(style.format_key, general) for style in workbook.xf_list]
    book, budget = Book(source, []), limits.Budget(source)
    striking = any(font.struck_out for font in workbook.font_list)
    drawn = _OBJECT_HEAD in workbook.mem
    for position in range(workbook.nsheets):
        page = workbook.sheet_by_index(position)
        sheet = Sheet(page.name, bool(page.visibility))
        sheet.merges = [Merge(top + 1, left, end, edge - 1) for top, end, left, edge in page.merged_cells]
        sheet.hidden_rows = {
            row + 1
            for row, info in page.rowinfo_map.items()
            if info.hidden or (info.height < limits.LOW_POINTS * 20 and not info.has_default_height)
        }
        sheet.comments = {
            (row + 1, column): trim(note.text)
            for (row, column), note in page.cell_note_map.items()
            if trim(note.text)
        }
        for row in range(page.nrows):
            cells = [_cell(page, row, column, styles) for column in range(page.row_len(row))]
            while cells and not cells[-1]:
                cells.pop()
            budget.spend(row + 1, len(cells))
            if cells:
                sheet.rows.append((row + 1, cells))
            if striking and (
                struck := {at for at, cell in enumerate(cells) if cell and _struck(page, row, at)}
            ):
                sheet.struck[row + 1] = struck
        sheet.hidden_columns = {
            column
            for column in range(max((len(cells) for _, cells in sheet.rows), default=0))
            if page.computed_column_width(column) < limits.NARROW_CHARACTERS * 256
            or (column in page.colinfo_map and page.colinfo_map[column].hidden)
        }
        if drawn:  # xlrd passes over drawings, and has no public way to a sheet's records.
            _drawings(book, sheet, _records(workbook.mem, workbook._sh_abs_posn[position]))
        book.sheets.append(sheet)
        workbook.unload_sheet(position)
    for name in workbook.name_obj_list:
        if name.result and name.result.kind == xlrd.oREF and len(name.result.value or ()) == 1:
            first, last, top, end, left, edge = name.result.value[0].coords
            if 0 <= first < len(book.sheets) and (last - first, end - top, edge - left) == (1, 1, 1):
                book.names[name.name] = (book.sheets[first].name, top + 1, left)
    return book


def _cell(page: Any, row: int, column: int, styles: list[Show]) -> str:
    import xlrd

    kind, value = page.cell_type(row, column), page.cell_value(row, column)
    if kind in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        return styles[int(page.cell_xf_index(row, column))](float(value))
    if kind == xlrd.XL_CELL_BOOLEAN:
        return "true" if value else "false"
    if kind == xlrd.XL_CELL_ERROR:
        return error_value(xlrd.error_text_from_code.get(value, ""))
    runs = page.rich_text_runlist_map.get((row, column), [])
    for (start, font), (stop, _) in zip(runs, [*runs[1:], (len(value), 0)], strict=False):
        if page.book.font_list[font].escapement == 1:
            value = value[:start] + superscript(value[start:stop]) + value[stop:]
    return trim(value)


def _struck(page: Any, row: int, column: int) -> bool:
    fonts = page.book.font_list
    font = page.book.xf_list[page.cell_xf_index(row, column)].font_index
    runs = [(0, font), *page.rich_text_runlist_map.get((row, column), [])]
    text = str(page.cell_value(row, column))
    stops = [*(start for start, _ in runs[1:]), len(text)]
    return all(
        font < len(fonts) and fonts[font].struck_out
        for (start, font), stop in zip(runs, stops, strict=True)
        if trim(text[start:stop])
    )


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """A sheet's records, without those of the charts on it."""
    depth = 0
    while at + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, at)
        depth += (kind == _BOF) - (kind == _EOF)
        if depth <= 0:
            return
        if depth == 1:
            yield kind, stream[at + 4 : at + 4 + size]
        at += 4 + size


def _drawings(book: Book, sheet: Sheet, records: Iterator[tuple[int, bytes]]) -> None:
    shape = None
    for kind, data in records:
        if kind == _OBJ and data.startswith(_OBJECT_HEAD):
            shape = data[4]
            if shape == _PICTURE:
                book.unread.append(("object" if _embeds(data) else "picture", sheet.name))
        elif kind == _TXO and shape != _NOTE:
            text, left = "", int.from_bytes(data[10:12], "little")
            while left > 0 and (more := next(records, (_EOF, b"")))[0] == _CONTINUE:
                wide = more[1][0] & 1
                text += more[1][1:].decode("utf-16-le" if wide else "latin-1", "replace")
                left -= (len(more[1]) - 1) >> wide
            if trim(text):
                sheet.boxes.append(trim(text))


def _embeds(record: bytes) -> bool:
    """An embedded object is a picture that says where its data is."""
    at = 0
    while at + 4 <= len(record):
        kind, size = struct.unpack_from("<HH", record, at)
        if kind == _PICTURE_SOURCE:
            return True
        at += 4 + size
    return False
