"""The columns that the office has named, by header or by letter."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from capitolato.core.words import fold, name_key
from capitolato.errors import InputError, Problem, nearest, quote, row
from capitolato.readers.tables import ChoiceNeeded, Heading, column_letter, header_key
from capitolato.regulations.dgaa.delivery.context import ParsingContext
from capitolato.regulations.dgaa.delivery.layout import OFF
from capitolato.regulations.dgaa.delivery.model import PLACES, Column, LocatedTable
from capitolato.text import Text, join, listed, tr

_LETTER = re.compile("[A-Za-z]{1,2}")


def check_stated_roles(context: ParsingContext) -> None:
    roles, layout = context.pack.terms["column roles"], context.layout
    for option, given in (("--column", layout.columns.keys()), ("--role", layout.roles.values())):
        for role in (role for role in given if role not in roles):
            cause = tr("{option} does not know {role}.").format(option=option, role=quote(role))
            raise InputError(Problem("", option, cause, nearest(role, roles)))


def named(name: str, headings: Sequence[Heading], anchor: Sequence[Heading] | None) -> list[int]:
    """The columns that a name picks, read as strictly as will match.

    A letter names a column of the `anchor` table, and of another only under the same header.
    """
    for form in (name_key, fold):
        for texts in ([h.text for h in headings], [h.own for h in headings]):
            if found := [place for place, text in enumerate(texts) if form(text) == form(name) != ""]:
                return found
    if anchor is not None and _LETTER.fullmatch(name):
        pairs = enumerate(zip(headings, anchor, strict=False))
        return [
            place for place, (own, other) in pairs if column_letter(place) == name.upper() and own == other
        ]
    # Brackets that the user typed tell columns apart, so they are not ignored.
    bare = "" if re.search(r"[(\[]", name) else header_key(name)
    parts = ((h.own, *re.split(r"[\n/|]", h.own)) for h in headings)
    return [place for place, each in enumerate(parts) if bare and bare in map(header_key, each)]


def uses_letters(context: ParsingContext) -> bool:
    layout = context.layout
    return any(map(_LETTER.fullmatch, [*layout.columns.values(), *layout.roles, *layout.ignore_columns]))


def option_name(column: Column, table: LocatedTable) -> str:
    """What picks a column in an option: its header, or its letter where that is not enough."""
    alone = named(column.name, table.headings, None) == [column.index]
    return column.name if alone and not re.search(r'["=]', column.name) else column.letter


def choice(table: LocatedTable, role: str, cause: Text, columns: Iterable[Column]) -> ChoiceNeeded:
    """A refusal that offers these columns for a role. `cause` has `{key}` and `{columns}`."""
    names = [option_name(column, table) for column in columns if column.header]
    page, where = table.page, row(table.header_row)
    if len(page.book.sheets) > 1:
        where = join([PLACES["sheet"].format(place=quote(page.name)), where])
    cause = cause.format(
        key=page.context.role_name(role), columns=listed([quote(name, 200) for name in names], 40)
    )
    example = names[0] if 0 < len(names) < len(table.columns) / 2 + 1 else tr("Header")
    mend = tr('Name it with --column {key}="{header}".').format(key=role, header=example)
    return ChoiceNeeded(Problem(page.book.source.name, where, cause, mend), {role: names})


def absent_columns(tables: Sequence[LocatedTable], context: ParsingContext) -> Iterator[InputError]:
    """A column that is typed for this run must be in some table. One kept in a layout need not."""
    found = {c.holds for table in tables for c in table.columns if c.reason in ("named", "chosen", "rival")}
    found |= {"single_failure"} if "fail_safe" in found else set()
    for role, name in context.stated.typed.columns.items() if tables else ():
        if role not in found and name.casefold() != OFF:
            cause = tr("There is no column {given}, as given for {key}. The headers are: {columns}.")
            yield choice(tables[0], role, cause.format(given=quote(name)), tables[0].columns)
