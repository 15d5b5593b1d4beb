"""The record that a workbook or a Word file keeps out of sight."""

from __future__ import annotations

from capitolato.files import RECORD_MARK, Source
from capitolato.readers.archive import Archive, damaged, is_zip
from capitolato.readers.tables import Book, Sheet, limits, read_book
from capitolato.readers.tables.book import COMPOUND
from capitolato.readers.tables.docx import document_part
from capitolato.readers.tables.ooxml import related


def read_record(source: Source) -> str | None:
    """The record of an xlsx, xls, ods or docx file. A text file has none."""
    data = source.read(limits.MAX_FILE_SIZE)
    if is_zip(data):
        archive = Archive(data, source)
        try:
            if part := document_part(archive):
                records = (_in_part(archive, name) for name in related(archive, part)["customXml"])
                return next(filter(None, records), None)
        except (ValueError, LookupError):
            raise damaged(source) from None
    elif not data.startswith(COMPOUND):
        return None
    found = record_in(read_book(source))
    return found[1] if found else None


def record_in(book: Book) -> tuple[Sheet, str] | None:
    """The sheet that opens with the mark, whatever its name or place, and what it holds, sound or not."""
    for sheet in book.sheets:
        if sheet.rows and RECORD_MARK in sheet.rows[0][1]:
            return sheet, "".join(cell.removeprefix("|") for _, cells in sheet.rows[1:] for cell in cells)
    return None


def _in_part(archive: Archive, name: str) -> str:
    """Empty for a part that another program keeps there."""
    tags: list[str] = []
    pieces: list[str] = []
    archive.parse(name, lambda tag, _: tags.append(tag), None, pieces.append, {RECORD_MARK: "ours"})
    return "".join("".join(pieces).split()) if tags[0] == "ours:record" else ""
