"""A list of requirements, from a spreadsheet or a ReqIF file."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from capitolato.errors import Problem, quote, row
from capitolato.files import Source
from capitolato.readers import reqif
from capitolato.readers.tables import (
    Date,
    Fault,
    Wanted,
    column_letter,
    find_table,
    header_key,
    read_book,
    spans,
)
from capitolato.text import Text, Words, join, tr

# The Italian and the English of a field may each have a column; one alone serves for both.
_WANTED = [
    Wanted(
        "id",
        ["id", "identifier", "identificativo", "requirement id", "id requisito", "uid"],
        True,
        ["codice", "code"],
    ),
    Wanted("paragraph", ["paragraph", "paragrafo", "para", "par"], False, ["section", "sezione"]),
    Wanted("title it", ["titolo", "titolo it", "title it"], False, ["nome"]),
    Wanted("title en", ["title", "title en", "titolo en"], False, ["name"]),
    Wanted(
        "text it",
        ["testo", "testo it", "text it", "testo del requisito"],
        False,
        ["requisito", "descrizione"],
    ),
    Wanted(
        "text en",
        ["text", "text en", "testo en", "requirement text", "statement"],
        False,
        ["requirement", "description"],
    ),
    Wanted("source it", ["fonte"], False, ["riferimento"]),
    Wanted("source en", ["source"], False, ["reference"]),
]
_STANDARD = {"ReqIF.ForeignID": "id", "ReqIF.Name": "title", "ReqIF.Text": "text"}
_CHAPTER = "ReqIF.ChapterName"
_NUMBERED = re.compile(r"\d+(\.\d+)*(?=\.?(\s|$))")
_PROSE = ("title", "text", "source")


@dataclass(frozen=True)
class Listed:
    where: Words
    values: dict[str, Words]
    """Of `id`, `paragraph`, `title`, `text` and `source`, those that are given."""


@dataclass
class Listing:
    items: list[Listed] = field(default_factory=list)
    warnings: list[Words] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)


def read_requirements(source: Source, sheet: str | None = None) -> Listing:
    listing = _from_reqif(source) if source.suffix in reqif.SUFFIXES else _from_table(source, sheet)
    if not listing.items and not listing.problems:
        raise source.refuse(tr("The file holds no requirement."), tr("Give each one an id and a text."))
    listing.warnings = [join([source.basename, warning], ": ") for warning in listing.warnings]
    return listing


def _from_table(source: Source, sheet: str | None) -> Listing:
    book = read_book(source)
    found = find_table(book, _WANTED, sheet)
    if found.index.keys().isdisjoint(["text it", "text en"]):
        cause = tr("No column holds the requirements' text.")
        raise source.refuse(cause, tr("Head it Text or Testo."), row(found.header_row))
    listing, headings = Listing(warnings=[*book.warnings, *found.warnings]), []
    for number, cells in found.rows:
        given = {key: cells[column] for key, column in found.index.items() if cells[column]}
        if faults := [*_faults(given, found.sheet.struck.get(number, set()) & {*found.index.values()})]:
            listing.problems += [Problem(source.name, row(number), *fault) for fault in faults]
            continue
        values: dict[str, Words] = {key: given[key] for key in ("id", "paragraph") if key in given}
        for key in _PROSE:
            it, en = given.get(f"{key} it", ""), given.get(f"{key} en", "")
            if it or en:
                values[key] = Text(str(it or en), str(en or it))
        if values.keys().isdisjoint(["id", "text"]):
            headings.append(number)
        else:
            listing.items.append(Listed(row(number), values))
    if headings:
        listing.warnings.append(tr("Rows skipped as titles or notes: {rows}.").format(rows=spans(headings)))
    if unread := [
        quote(header or column_letter(column))
        for column, header in enumerate(found.all_headers)
        if column not in found.index.values() and any(cells[column] for _, cells in found.rows)
    ]:
        listing.warnings.append(
            tr("Columns left out of the requirements: {names}.").format(names=join(unread))
        )
    if book.unread:
        listing.warnings.append(tr("Pictures and embedded objects are left out of the requirements."))
    return listing


def _faults(given: dict[str, str], struck: set[int]) -> Iterator[tuple[Text, Text]]:
    yield from ((cell.cause, cell.mend) for cell in given.values() if isinstance(cell, Fault))
    if struck:
        yield tr("The requirement is struck through."), tr("Delete the row, or remove the line through it.")
    if any(isinstance(given.get(key), Date) for key in ("id", "paragraph")):
        yield (
            tr("The id or the paragraph has become a date."),
            tr("Format the cell as text, and type it again."),
        )


def _from_reqif(source: Source) -> Listing:
    keys = {name: wanted.key.split()[0] for wanted in _WANTED for name in (*wanted.names, *wanted.fallback)}
    # The standard's names come first, then the plain ones, then the weaker.
    ranked = [
        *map(header_key, _STANDARD),
        *(name for wanted in _WANTED for name in wanted.names),
        *(name for wanted in _WANTED for name in wanted.fallback),
    ]
    keys |= {header_key(name): key for name, key in _STANDARD.items()}
    listing, unread = Listing(), dict[str, None]()
    for item in reqif.read_reqif(source):
        names: dict[str, str] = {}
        for name in sorted(
            (n for n in {*item.values, *item.rich} if header_key(n) in keys),
            key=lambda n: (ranked.index(header_key(n)), n),
        ):
            names.setdefault(keys[header_key(name)], name)
        if "text" not in names and _CHAPTER in item.values:
            continue
        values: dict[str, Words] = {
            key: item.values[name] if key in _PROSE else item.values[name].it
            for key, name in names.items()
            if name in item.values
        }
        where = quote(values.get("id", item.identifier))
        if item.rich & {*names.values()}:
            cause = tr("The requirement holds a picture, a table or struck words.")
            listing.problems.append(Problem(source.name, where, cause, tr("Write it as plain text.")))
            continue
        chapters = (each.values[_CHAPTER].it for each in (item, *item.above) if _CHAPTER in each.values)
        if number := next(filter(None, map(_NUMBERED.match, chapters)), None):
            values.setdefault("paragraph", number[0])
        unread |= dict.fromkeys(n for n in item.values if n not in (*names.values(), _CHAPTER))
        listing.items.append(Listed(where, values))
    if unread:
        left_out = tr("Attributes left out of the requirements: {names}.")
        listing.warnings.append(left_out.format(names=join(map(quote, unread))))
    return listing
