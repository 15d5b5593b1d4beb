"""The fault trees of a delivery: those on its own sheets, and those in files of their own."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from functools import partial

from capitolato.core.numbers import decimal
from capitolato.errors import InputError, Problem
from capitolato.files import Source
from capitolato.readers.tables import Book, Number
from capitolato.readers.trees.forest import Forest
from capitolato.readers.trees.reading import forest_in, read_models
from capitolato.regulations.dgaa.delivery.layout import Layout, among
from capitolato.regulations.dgaa.delivery.model import ParsedTable, RowKey

_MANTISSA = re.compile(r"[1-9]\d*(?:[.,]\d+)?")


def read_forests(books: Sequence[Book], sources: Sequence[Source], layout: Layout) -> list[Forest]:
    """A file that is given twice counts once."""
    forests, problems = list[Forest](), list[Problem]()
    readers = [partial(_on_sheets, book, layout) for book in books]
    for read in (*readers, partial(read_models, sources, layout.encoding)):
        try:
            forests += read()
        except InputError as error:
            problems.extend(error.problems)
    if problems:
        raise InputError(problems)
    once: dict[str, Forest] = {}
    for forest in forests:
        once.setdefault(forest.source.digests[forest.source.name], forest)
    return [*once.values()]


def _on_sheets(book: Book, layout: Layout) -> list[Forest]:
    kept = [sheet for sheet in book.sheets if sheet.delimiter or not among(sheet.name, layout.ignore_sheets)]
    forest = forest_in(replace(book, sheets=kept))
    return [forest] if forest else []


def roundings(tables: Sequence[ParsedTable]) -> dict[RowKey, float]:
    """For each row with a figure, half a unit in the last digit that it writes."""
    found = {}
    for table in tables:
        column = table.located.used.get("probability")
        for _, cell, entry in table.cells(column) if column else ():
            if entry.evidence.kind == "value" and entry.evidence.probability:
                value = decimal(entry.evidence.probability).normalize()
                digits = len(value.as_tuple().digits)
                # A text keeps its last zeros: 1.00e-9 says more than 1e-9.
                if not isinstance(cell, Number) and (written := _MANTISSA.search(cell)):
                    digits = max(digits, sum(map(str.isdigit, written[0])))
                found[entry.key] = float(Decimal(5).scaleb(value.adjusted() - digits))
    return found
