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
from capitolato.readers.trees.forest import Forest, Unread
from capitolato.readers.trees.reading import forest_in, read_models
from capitolato.regulations.dgaa.delivery.layout import Layout, among
from capitolato.regulations.dgaa.delivery.model import ParsedTable, RowKey
from capitolato.text import Text, join, listed, say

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
    once: dict[frozenset[str], Forest] = {}
    for forest in forests:
        once.setdefault(frozenset(each.digests[each.name] for each in forest.sources), forest)
    return [*once.values()]


def _on_sheets(book: Book, layout: Layout) -> list[Forest]:
    kept = [sheet for sheet in book.sheets if sheet.delimiter or not among(sheet.name, layout.ignore_sheets)]
    forest = forest_in(replace(book, sheets=kept))
    return [forest] if forest else []


def locate(forest: Forest, part: Unread) -> tuple[str, Text]:
    """The file of an unread part, and its place there with the names that it stands beside."""
    source = next((s for s in forest.others if str(part.place).startswith(s.name)), forest.source)
    own = Text.made(lambda lang: say(part.place, lang).removeprefix(source.name).lstrip(", "))
    return source.basename, join([own, " (", listed(part.names, 5), ")"], "") if part.names else own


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
