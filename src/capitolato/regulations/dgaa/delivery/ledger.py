"""The account of a delivery: what counts, what does not and why, and what could be counted otherwise."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from capitolato.engine.pack import Pack
from capitolato.engine.results import LedgerLine, Message
from capitolato.errors import quote
from capitolato.readers.tables import Book, Sheet
from capitolato.readers.trees.forest import Forest
from capitolato.regulations.dgaa.delivery.conditions import Change, Entry
from capitolato.text import Text, Words, join, tr

Kind = Literal["sheet", "rows", "column", "other"]

PLACES: dict[str, Text] = {
    "sheet": tr("sheet {place}"),
    "rows": tr("rows {place}"),
    "column": tr("column {place}"),
}


@dataclass(frozen=True)
class Doubt:
    """Another way to count the delivery."""

    kind: str
    place: Words
    name: str = ""
    """The sheet or column, as an option would name it."""
    added: Sequence[Entry] = ()
    changed: Mapping[tuple[str, int], Change] = field(default_factory=dict)
    removed: frozenset[tuple[str, int]] = frozenset()
    """Rows are known by their table and number."""
    ids: Sequence[str] = ()
    granted: Mapping[tuple[str, int], Change] = field(default_factory=dict)
    side: str = ""
    """Set where its changes may also make rows milder, and so hide another doubt's effect."""

    @classmethod
    def on_rows(
        cls, kind: str, place: Words, name: str, rows: Sequence[Entry], changes: Mapping[int, Change]
    ) -> Doubt:
        """`changes` are by position in `rows`."""
        changed = {(rows[p].table, rows[p].row): change for p, change in changes.items()}
        return cls(kind, place, name, changed=changed, ids=[rows[p].id for p in changes])


@dataclass
class Ledger:
    pack: Pack
    several_files: bool
    lines: list[LedgerLine] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)

    def enter(
        self, book: Book, sheet: Sheet | None, kind: Kind, place: str, reason: str, used: bool = False
    ) -> None:
        name = "" if sheet is None or sheet.delimiter else sheet.name
        message = Message(self.pack.term("ledger reasons", reason))
        self.lines.append(LedgerLine(book.source.basename, name, kind, place, used, reason, message))

    def enter_trees(self, forest: Forest) -> None:
        message, file = Message(self.pack.term("ledger reasons", "trees")), forest.source.basename
        for name in forest.sheets or [""]:
            self.lines.append(LedgerLine(file, name, "sheet", "", True, "trees", message))

    def where(self, book: Book, sheet: Sheet | None, kind: Kind = "sheet", place: str = "") -> Text:
        parts: list[Words] = []
        if self.several_files or (kind == "sheet" and (sheet is None or sheet.delimiter)):
            parts.append(book.source.basename)
        if sheet and not sheet.delimiter and (len(book.sheets) > 1 or kind == "sheet"):
            parts.append(PLACES["sheet"].format(place=quote(sheet.name)))
        if place:
            parts.append(PLACES[kind].format(place=place) if kind in PLACES else place)
        return join(parts)
