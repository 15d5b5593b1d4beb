"""Fault trees from any file, whatever it is called."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from capitolato.files import Input, Source
from capitolato.readers.tables import limits
from capitolato.readers.tables.book import read_book
from capitolato.readers.tables.model import Book
from capitolato.readers.trees.forest import Forest
from capitolato.readers.trees.gate_table import gate_tables
from capitolato.readers.trees.open_psa import read_open_psa
from capitolato.text import listed, tr

_BEFORE = b"\xef\xbb\xbf\xff\xfe\0 \t\r\n"
"""Byte-order marks and blanks, in any Unicode encoding."""


def read_forest(source: Input, encoding: str | None = None) -> Forest:
    """Open-PSA XML or a gate table. `encoding` applies to text that has no byte-order mark."""
    source = Source.of(source)
    if _is_xml(source):
        return read_open_psa(source, encoding)
    book = read_book(source, encoding)
    forest = forest_in(book)
    if forest is None:
        raise source.refuse(
            tr("The file holds no fault tree."),
            tr(
                "Give Open-PSA XML, or a table of gates with the columns id, type, inputs, k, "
                "probability, rate and interval."
            ),
        )
    warnings = [*book.warnings, *forest.warnings]
    others = [s.name for s in book.sheets if s.rows and not (s.hidden or s.prose or s.name in forest.sheets)]
    if others:
        warnings.append(
            tr("Sheets with no gate table, which were not read: {names}.").format(names=listed(others))
        )
    return replace(forest, warnings=tuple(warnings))


def read_model(sources: Sequence[Input], encoding: str | None = None) -> Forest:
    """Files that together hold one model."""
    (source,) = sources
    return read_forest(source, encoding)


def read_models(sources: Sequence[Input], encoding: str | None = None) -> list[Forest]:
    """Files that need each other's names are joined, and the others stay apart."""
    return [read_forest(source, encoding) for source in sources]


def forest_in(book: Book) -> Forest | None:
    """None where no sheet holds a filled gate table. The book's own warnings are left to the caller."""
    return gate_tables(book)


def _is_xml(source: Source) -> bool:
    opening = source.opening().lstrip(_BEFORE)
    return (opening or source.read(limits.MAX_FILE_SIZE).lstrip(_BEFORE)).startswith(b"<")
