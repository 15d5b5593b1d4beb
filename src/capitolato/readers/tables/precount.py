"""Counting a large file's cells on its raw bytes, so that one past the limit is never built.

The count is the readers' own, except that a cell whose value is blank text counts as filled.
Whatever it misses, their `Budget` still meets.
"""

from __future__ import annotations

import codecs
import re
from collections.abc import Callable, Iterator, Mapping
from itertools import chain

from capitolato.readers.archive import DECLARATION, Archive
from capitolato.readers.tables import limits
from capitolato.readers.tables.model import column_index

_LETTERS = re.compile(rb"""[^>]*?\sr=["']([A-Z]{1,3})""")
_COLUMNS = re.compile(rb"""number-columns-repeated=["'](\d{1,9})""")
_ROWS = re.compile(rb"""number-rows-repeated=["'](\d{1,9})""")
_SPAN = re.compile(rb"""<w:gridSpan w:val=["'](\d{1,9})""")
_BEFORE = re.compile(rb"""<w:gridBefore w:val=["'](\d{1,9})""")
_LONGEST_ROW = 1 << 24


def check_xlsx(archive: Archive, parts: list[str], prefixes: Mapping[str, str]) -> None:
    bare = {uri: "" for uri, prefix in prefixes.items() if prefix == "x"}
    columns: dict[bytes, int] = {}

    def width(row: bytes) -> int:
        # Only a cell with something in it has an end tag, bar those written `<c></c>`.
        last = row.rfind(b"</c>")
        while last >= 0 and row[last - 2 : last - 1] in (b'"', b"'"):
            last = row.rfind(b"</c>", 0, last)
        if last < 0:
            return 0
        if found := _LETTERS.match(row, max(row.rfind(b"<c ", 0, last), 0), last):
            if found[1] not in columns:
                columns[found[1]] = column_index(found[1].decode()) + 1
            return columns[found[1]]
        return row.count(b"<c", 0, last)

    if _large(archive, parts):
        # Where rows are many and short, counting the values alone is far quicker.
        _add_up(archive, (_values(block) for block in _blocks(archive, parts, bare, b"</row>")))
        _check(archive, parts, bare, b"</row>", width)


def check_ods(archive: Archive, prefixes: Mapping[str, str]) -> None:
    def cells(row: bytes) -> int:
        last = row.rfind(b"</text:p>")
        if row.endswith(b"<text:p>", 0, max(last, 0)):
            last = -1
        last = max(last, row.rfind(b" office:value="))
        if last < 0:
            return 0
        first = max(row.rfind(b"<table:table-row", 0, last), 0)  # columns or empty rows may come before
        repeats, down = _COLUMNS.findall(row, first, last), _ROWS.search(row, first, last)
        width = row.count(b"<table:table-cell", first, last) + row.count(b"<table:covered-", first, last)
        return (width + sum(map(int, repeats)) - len(repeats)) * (int(down[1]) if down else 1)

    if _large(archive, ["content.xml"]):
        _check(archive, ["content.xml"], prefixes, b"</table:table-row>", cells)


def check_docx(archive: Archive, parts: list[str], prefixes: Mapping[str, str]) -> None:
    def width(row: bytes) -> int:
        last = row.rfind(b"</w:t>")
        if last < 0:
            return 0
        last = max(row.rfind(b"<w:tc>", 0, last), 0)
        spans = _SPAN.findall(row, 0, last)
        gaps = sum(map(int, spans + _BEFORE.findall(row, 0, last))) - len(spans)
        return row.count(b"</w:tc>", 0, last) + gaps + 1

    if _large(archive, parts):
        _check(archive, parts, prefixes, b"</w:tr>", width)


def _large(archive: Archive, parts: list[str]) -> bool:
    """With fewer bytes than the limit has cells, reading takes a second or two and needs no guard."""
    return sum(map(archive.size, parts)) > limits.MAX_CELLS


def _values(block: bytes) -> int:
    return block.count(b"</v>") + block.count(b"</is>")


def _check(
    archive: Archive, parts: list[str], prefixes: Mapping[str, str], end: bytes, cells: Callable[[bytes], int]
) -> None:
    blocks = _blocks(archive, parts, prefixes, end)
    _add_up(archive, (sum(map(cells, block.split(end)[:-1])) for block in blocks))


def _add_up(archive: Archive, counts: Iterator[int]) -> None:
    total = 0
    for count in counts:
        total += count
        if total > limits.MAX_CELLS:
            raise limits.too_many(archive.source, limits.MAX_CELLS, limits.CELLS)


def _blocks(archive: Archive, parts: list[str], prefixes: Mapping[str, str], end: bytes) -> Iterator[bytes]:
    """The parts in blocks of whole rows, with our prefixes in place of the file's."""
    for part in parts:
        renamed: dict[bytes, bytes] = {}
        rest = row = b""
        for chunk in _utf8(archive.chunks(part)):
            chunk = rest + chunk
            cut = chunk.rfind(b">") + 1 or len(chunk)
            chunk, rest = chunk[:cut], chunk[cut:]
            for theirs, _, uri in DECLARATION.findall(chunk):
                ours = prefixes.get(uri.decode(errors="replace"))
                if theirs and ours is not None and ours.encode() != theirs and len(renamed) < len(prefixes):
                    renamed[theirs + b":"] = f"{ours}:".lstrip(":").encode()
            for theirs, prefix in renamed.items():
                for mark in (b"<", b"</", b" ") if prefix else (b"<", b"</"):
                    chunk = chunk.replace(mark + theirs, mark + prefix)
            if end in chunk or len(row) > _LONGEST_ROW:
                rows, _, after = chunk.rpartition(end) if end in chunk else (chunk, end, b"")
                yield row + rows + end
                row = after
            else:
                row += chunk


def _utf8(chunks: Iterator[bytes]) -> Iterator[bytes]:
    first = next(chunks, b"")
    chunks = chain([first], chunks)
    if first.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return (text.encode() for text in codecs.iterdecode(chunks, "utf-16", "replace"))
    return chunks
