"""CSV, TSV and their kin."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, groupby, islice

from capitolato.errors import InputError, row
from capitolato.files import Source
from capitolato.readers.tables import limits
from capitolato.readers.tables.model import Sheet, error_value, trim
from capitolato.text import tr

_DELIMITERS = "\t;|,"
_DECLARED = re.compile(r'"?sep=([^\r\n"])"?[\t;, ]*(?:\r\n|\r|\n)', re.IGNORECASE)
# Error values as English, Italian and Portuguese spreadsheets export them.
_ERROR = re.compile(r"#(?:(?:DIV/0|VALUE|VALORE?|REF|RIF|N[UÚ]M|NULL?O?)!|N[AO]ME\?|N/[AD])|Err:5\d\d")
_SAMPLE_LINES = 300
_BLOCK = 1 << 20
_LINE_END = re.compile(r"\r\n?|\n")


def read_delimited(text: str, source: Source) -> Sheet:
    # Excel hides a `sep=` line, so it takes no row number.
    declared = _DECLARED.match(text)
    start = declared.end() if declared else 0
    sample = [line[:_BLOCK] for line in islice(_lines(text, start), _SAMPLE_LINES)]
    delimiter = declared[1] if declared else _delimiter(sample)
    _check_size(text, start, delimiter, source)
    lines = list(_lines(text, start))
    sheet, budget = Sheet(source.basename, delimiter=delimiter), limits.Budget(source)
    faulty = _ERROR.search(text)
    for number, fields in enumerate(_records(lines, delimiter, source), 1):
        budget.spend(number, len(fields))
        cells = [trim(field) for field in fields]
        if faulty:
            cells = [error_value(cell) if _ERROR.fullmatch(cell) else cell for cell in cells]
        if any(cells):
            sheet.rows.append((number, cells))
    return sheet


def _lines(text: str, start: int) -> Iterator[str]:
    """In blocks, since `StringIO` takes four bytes for each character."""

    def blocks(at: int) -> Iterator[Iterator[str]]:
        while at < len(text):
            found = _LINE_END.search(text, at + _BLOCK)
            stop = found.end() if found else len(text)
            if stop - at > 2 * _BLOCK:  # one very long line ends the block
                cut = max(text.rfind("\n", at, at + _BLOCK), text.rfind("\r", at, at + _BLOCK), at - 1) + 1
                yield io.StringIO(text[at:cut], newline="")
                yield iter([text[cut:stop]])
            else:
                yield io.StringIO(text[at:stop], newline="")
            at = stop

    return chain.from_iterable(blocks(start))


def _check_size(text: str, start: int, delimiter: str, source: Source) -> None:
    """Counts the records and cells without keeping them. A quoted cell may hold delimiters and lines."""
    lines = text.count("\n") + (text.count("\r") - text.count("\r\n") if "\r" in text else 0) + 1
    if lines > limits.MAX_CELLS:
        raise limits.too_many(source, limits.MAX_ROWS, limits.ROWS)
    if lines <= limits.MAX_ROWS and lines + text.count(delimiter) <= limits.MAX_CELLS:
        return

    def bounded(line: str) -> str:
        if len(line) > _BLOCK and line.count(delimiter) > limits.MAX_CELLS:
            raise limits.too_many(source, limits.MAX_COLUMNS, limits.COLUMNS)
        return line

    budget = limits.Budget(source)
    reader = csv.reader(
        map(bounded, _lines(text, start)), delimiter=delimiter, skipinitialspace=delimiter != " "
    )
    with suppress(csv.Error):  # `_records` says where
        for number, fields in enumerate(reader, 1):
            budget.spend(number, len(fields))


def _delimiter(lines: list[str]) -> str:
    """Among bare numbers with another mark between them, a comma is a decimal one."""
    sample = "".join(lines[:_SAMPLE_LINES])
    decimal_commas = re.search("[\t;|]", sample) and re.fullmatch(r"[-+\d\s,.;|eE]*", sample)
    return max(_DELIMITERS[:-1] if decimal_commas else _DELIMITERS, key=lambda mark: _fit(lines, mark))


def _fit(lines: list[str], delimiter: str) -> tuple[int, int, int]:
    """The true delimiter splits the header as well as the rows, so its unbroken run is the longest."""
    sample = re.sub(r'"[^"]*"', "x", "".join(lines[:_SAMPLE_LINES]))
    counts = [line.count(delimiter) for line in re.split(r"[\r\n]+", sample) if line.strip()]
    runs = [list(run) for splits, run in groupby(counts, bool) if splits]
    if not runs:
        return 0, 0, 0
    longest = max(runs, key=len)
    width, agreeing = Counter(longest).most_common(1)[0]
    return len(longest), agreeing, width


def _records(lines: list[str], delimiter: str, source: Source) -> Iterator[list[str]]:
    spaced = delimiter != " "
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=spaced, strict=True)
    number = 0
    while (first := reader.line_num) < len(lines):
        number += 1
        try:
            fields = next(reader)
        except csv.Error:
            # Text after a closing quote, as in `"Total" loss`, is harmless within one line.
            line = lines[first]
            if reader.line_num > first + 1 or line.count('"') % 2 or len(line) > csv.field_size_limit():
                raise _unclosed(source, number) from None
            fields = next(csv.reader([line], delimiter=delimiter, skipinitialspace=spaced))
        # A stray quote closed by a later one swallows lines that are each a whole row.
        spanned = lines[first : reader.line_num]
        if len(spanned) > 1 and len(fields) > 1:
            widths = [line.count(delimiter) + 1 for line in spanned if line.strip()]
            if all(width == len(fields) for width in widths):
                raise _unclosed(source, number)
        yield fields


def _unclosed(source: Source, number: int) -> InputError:
    return source.refuse(
        tr("A quote opened here is not closed, or the cell is over {size} characters.").format(
            size=csv.field_size_limit()
        ),
        tr("Close the quote, and double any quote that is part of the text."),
        row(number),
    )
