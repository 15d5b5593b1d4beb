"""Whether a table is on the layout's scales or on the standard's, where a delivery may mix the two."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import Any

from capitolato.core.words import name_key
from capitolato.engine.text.phrases import lexicon, mentions
from capitolato.errors import InputError
from capitolato.files import Source
from capitolato.readers.tables import Book
from capitolato.regulations.dgaa.delivery.conditions import Change, Entry
from capitolato.regulations.dgaa.delivery.language import Language
from capitolato.regulations.dgaa.delivery.ledger import Doubt
from capitolato.regulations.dgaa.delivery.rows import Read
from capitolato.text import tr

_RATINGS = ("severity", "probability", "index")

Reread = Callable[[Language], Sequence[Entry] | None]
"""A file's rows in a language, or None where it would be refused."""


def unsure(reads: Sequence[Read], language: Language) -> Iterator[tuple[str, Book, list[str]]]:
    """The files and sheets whose scales are not stated and may be the standard's, each by its name."""
    layout = language.layout
    if not layout.values.given:
        return
    suppliers = lexicon(language.pack, "words for a supplier")
    books = {id(read.table.book): read.table.book for read in reads if read.entries}
    names = [name_key(book.source.basename) for book in books.values()]
    mixed = len(books) > 1 or "standard" in layout.scales.values()
    for book in books.values():
        file, own = book.source.basename, [r for r in reads if r.table.book is book and r.entries]
        # A name that two files share states the scale of neither.
        unstated = ("contractor", None) if names.count(name_key(file)) > 1 else (None,)
        sheets = dict.fromkeys(read.table.sheet.name for read in own)
        tried = [sheet for sheet in sheets if layout.scale_of(file, sheet) in unstated]
        if mixed and tried:
            yield file, book, tried
        # Sheets of one author have the same headings.
        headings = {tuple(name_key(r.found.headers.get(key, "")) for key in _RATINGS) for r in own}
        for sheet in tried if len(sheets) > 1 else ():
            if len(headings) > 1 or mentions(sheet, suppliers):
                yield f"{file}/{sheet}", book, [sheet]


def scale_doubts(name: str, rows: Iterable[Entry], language: Language, reread: Reread) -> list[Doubt]:
    """These rows, on as many of the standard's scales as they can be read on."""
    given = language.layout.values.given
    readings = (reread(language.without(*keys)) for keys in dict.fromkeys([given, given[:1], given[-1:]]))
    others = {(row.table, row.row): row for row in next(filter(None, readings), ())}
    changed: dict[tuple[str, int], Change] = {}
    ids = []
    for row in rows:
        other = others.get((row.table, row.row), row)
        if new := {
            k: getattr(other, k) for k in ("severity", "evidence") if getattr(other, k) != getattr(row, k)
        }:
            changed[row.table, row.row] = partial(_with, new)
            ids.append(row.id)
    return [Doubt("layout_scale", name, name, changed=changed, ids=ids, side="scale")] if changed else []


def _with(fields: dict[str, Any], row: Entry) -> Entry:
    return row._replace(**fields)


def other_scale(source: Source, language: Language, reread: Reread) -> list[InputError]:
    """For a file that is refused, the line of `scales` with which it would be read."""
    standard = language.without(*language.layout.values.given)
    scale, other = (
        ("contractor", language) if language.of_file(source.basename) is standard else ("standard", standard)
    )
    if standard is language or not reread(other):
        return []
    cause = tr("The file can be read on the standard's scales, without the layout's values.")
    if scale == "contractor":
        cause = tr(
            "The layout puts this file on the standard's scales, but it can be read with the layout's values."
        )
    line = f"{json.dumps(source.basename, ensure_ascii=False)}: {scale}"
    return [
        source.refuse(
            cause, tr("If that is what it uses, write under scales in the layout: {line}").format(line=line)
        )
    ]
