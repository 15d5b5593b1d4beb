"""The contractor's replies to the requirements, checked against the programme as it stands."""

from __future__ import annotations

import re
from collections.abc import Sequence

from capitolato.document.clean import clean
from capitolato.engine.pack import Pack
from capitolato.engine.vocabulary import fold, lexicon
from capitolato.errors import InputError, Problem
from capitolato.readers.tables import Book, ChoiceNeeded, Found, Wanted, cell_name, find_table
from capitolato.regulations.dgaa.contract.documents.requirements import EVIDENCE, REPLY, REQUIREMENT
from capitolato.regulations.dgaa.contract.results import Requirement
from capitolato.regulations.dgaa.delivery.results import Edit, Reply

UNANSWERED = "unanswered"

_WANTED = [
    Wanted("id", ["ID"], True),
    Wanted("reply", [REPLY.it, REPLY.en], True),
    Wanted("it", [REQUIREMENT.it], False),
    Wanted("en", [REQUIREMENT.en], False),
    Wanted("comment", [EVIDENCE.it, EVIDENCE.en], False),
]
_POINTER = re.compile(r"\s*\[… [^\]]*\]$")


def squeezed(text: str) -> str:
    """Spreadsheets do not keep white space faithfully."""
    return " ".join(clean(text).split())


def find_replies(book: Book, requirements: Sequence[Requirement]) -> Found | None:
    """The sheet of requirements, where the workbook has one."""
    ids = {requirement.id for requirement in requirements}
    sheets = [s for s in book.sheets if any(not ids.isdisjoint(cells[:3]) for _, cells in s.rows[:40])]
    found = []
    faults: list[Problem] = []
    for sheet in sheets:
        try:
            found.append(find_table(Book(book.source, [sheet]), _WANTED))
        except ChoiceNeeded:
            continue
        except InputError as error:
            faults.extend(error.problems)
    if faults:
        raise InputError(faults)
    return max(
        found, key=lambda table: sum(bool(c[table.index["reply"]]) for _, c in table.rows), default=None
    )


def read_replies(
    book: Book, table: Found | None, requirements: Sequence[Requirement], pack: Pack
) -> tuple[list[Reply], list[Edit]]:
    """A reply for each requirement of the programme, and each way in which the sheet departs from them."""
    words = lexicon(pack, "reply words")
    waiting = {squeezed(requirement.id): requirement for requirement in requirements}
    replies: dict[str, Reply] = {}
    edits = []
    for row, cells in table.rows if table else ():
        assert table
        given = {key: str(cells[column]) for key, column in table.index.items()}
        requirement = waiting.get(squeezed(given["id"]))
        place = f"{table.sheet.name}!{cell_name(row, table.index['id'])}"
        texts = {lang: given[lang] for lang in ("it", "en") if lang in given} or {"en": ""}
        if requirement is None or requirement.id in replies:
            changed = [Edit("requirement", given["id"] or place, place, "", next(iter(texts.values())))]
        else:
            changed = [
                Edit("requirement", requirement.id, place, getattr(requirement.text, lang), text)
                for lang, text in texts.items()
                if not _same(text, getattr(requirement.text, lang), book)
            ]
        edits += changed
        if requirement:
            said = {words.get(fold(part)) for part in given["reply"].split("/")}
            reply = said.pop() if len(said) == 1 and not changed and "?" not in given["reply"] else None
            replies[requirement.id] = Reply(
                requirement.id, reply or UNANSWERED, given["reply"], given.get("comment", ""), bool(changed)
            )
    edits += [Edit("requirement", r.id, "", r.text.en, "") for r in requirements if r.id not in replies]
    return [replies.get(r.id) or Reply(r.id, UNANSWERED, "", "", True) for r in requirements], edits


def _same(cell: str, text: str, book: Book) -> bool:
    """A text too long for its cell is cut short there, and stands whole on the last sheets."""
    cell, text = squeezed(cell), squeezed(text)
    if cell == text or not _POINTER.search(cell):
        return cell == text
    elsewhere = "".join(c for sheet in book.sheets[-3:] for _, cells in sheet.rows for c in cells)
    return text.startswith(_POINTER.sub("", cell)) and "".join(text.split()) in "".join(elsewhere.split())
