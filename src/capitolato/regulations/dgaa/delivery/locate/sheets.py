"""Which of a delivery's sheets count."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from capitolato.errors import Problem, quote
from capitolato.readers.tables import Book, ChoiceNeeded
from capitolato.readers.trees.forest import Forest
from capitolato.regulations.dgaa.delivery.context import ParsingContext
from capitolato.regulations.dgaa.delivery.layout import among
from capitolato.regulations.dgaa.delivery.model import Page
from capitolato.regulations.dgaa.delivery.returns import Returned
from capitolato.text import listed, tr


def object_name(place: str) -> str:
    """The name by which an embedded object is ignored, and the sheet that holds it is not."""
    return f"{place} (object)"


def find_pages(
    books: Sequence[Book], context: ParsingContext, returned: Sequence[Returned], forests: Sequence[Forest]
) -> Iterator[Page]:
    _check_names(books, context)
    layout = context.layout
    for book in books:
        own = [each for each in returned if each.source is book.source]
        gates = {name for forest in forests if forest.source is book.source for name in forest.sheets}
        choosing = any(among(sheet.name, layout.sheets) for sheet in book.sheets)
        for sheet in (each for each in book.sheets if each.rows or each.boxes or each.comments):
            standing = "counted"
            names = (sheet.name, f"{book.source.basename}/{sheet.name}")
            if any(among(name, layout.ignore_sheets) for name in names) and not sheet.delimiter:
                standing = "ignored sheet"
            elif any(sheet.name in each.sheets for each in own):
                standing = "replies"
            elif sheet.name in gates:
                standing = "trees"
            elif choosing and not among(sheet.name, layout.sheets):
                standing = "not chosen"
            elif sheet.hidden and not choosing:
                standing = "hidden sheet"
            ours = any(sheet.name in each.tabs for each in own)
            yield Page(book, sheet, standing, ours, context.of_file(book.source.basename, sheet.name))


def _check_names(books: Sequence[Book], context: ParsingContext) -> None:
    names = [sheet.name for book in books for sheet in book.sheets if not sheet.delimiter]
    objects = [object_name(place) for book in books for _, place in book.unread]
    in_files = [f"{book.source.basename}/{sheet.name}" for book in books for sheet in book.sheets]
    typed = context.stated.typed
    for name in (*typed.sheets, *typed.ignore_sheets) if names else ():
        if not among(name, names if name in typed.sheets else [*names, *objects, *in_files]):
            cause = tr("There is no sheet {name}.").format(name=quote(name))
            mend = tr("The sheets are: {names}.").format(names=listed([*map(quote, names)], 40))
            raise ChoiceNeeded(Problem(books[0].source.name, "", cause, mend), {"sheet": names})
