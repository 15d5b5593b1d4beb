"""What a delivery states about its own tables: its revisions, its counts and the meaning of its values."""

from __future__ import annotations

from collections.abc import Sequence

from capitolato.readers.tables import Book, Row, Sheet, column_letter, spans
from capitolato.regulations.dgaa.delivery.conditions import MISSING, Entry
from capitolato.regulations.dgaa.delivery.definitions import Definitions, Redefined
from capitolato.regulations.dgaa.delivery.ledger import Doubt, Ledger
from capitolato.regulations.dgaa.delivery.margins import loose_blocks
from capitolato.regulations.dgaa.delivery.revisions import Revisions
from capitolato.regulations.dgaa.delivery.rows import Read
from capitolato.regulations.dgaa.delivery.tallies import Tallies
from capitolato.text import Words


class Statements:
    def __init__(self, ledger: Ledger, revisions: Revisions, tallies: Tallies) -> None:
        self.ledger, self.revisions, self.tallies = ledger, revisions, tallies
        self.definitions = Definitions(revisions.strays.remarks)

    def enter(self, book: Book, sheet: Sheet, own: Sequence[Read], reads: Sequence[Read]) -> None:
        """`own` are the sheet's tables, and `reads` those that count in its file."""
        parts = loose_blocks(sheet, own)
        title = " ".join(["" if sheet.delimiter else sheet.name, sheet.caption.rpartition("\n")[2]])
        history = not own and not sheet.prose and self.revisions.is_history(title)
        self._revisions(book, sheet, parts, history)
        parts += [[(1, [line]) for line in box.splitlines()] for box in sheet.boxes if box]
        if not history:
            self._counts(book, sheet, [*filter(None, map(self.revisions.without_entries, parts))], title)
        for read in (read for read in own if read in reads):
            for each in self.definitions.in_headers(read):
                place = self.ledger.where(book, sheet, "column", column_letter(each.column))
                self._redefined(place, each)
        for part in parts:
            for number, each in self.definitions.in_notes(part, [r for r in own if r in reads] or reads):
                self._redefined(self.ledger.where(book, sheet, "rows", str(number)), each)

    def _revisions(self, book: Book, sheet: Sheet, parts: Sequence[Sequence[Row]], named: bool) -> None:
        ledger, lines = self.ledger, self.revisions.lines(parts, named)
        if numbers := {line.number for line in lines if any(id_ for id_, _ in line.said)}:
            ledger.enter(book, sheet, "rows", spans(sorted(numbers)), "revisions")
        for each in self.revisions.against_table(lines):
            where = ledger.where(book, sheet, "rows", str(each.number))
            removed = frozenset(each.removed)
            ledger.doubts.append(
                Doubt("revision", where, each.text[:120], each.added, each.changed, removed, each.ids)
            )

    def _counts(self, book: Book, sheet: Sheet, parts: Sequence[Sequence[Row]], title: str) -> None:
        claims = [claim for part in parts for claim in self.tallies.claims(part, title)]
        if claims:
            self.ledger.enter(book, sheet, "rows", spans(sorted({c.row for c in claims})), "counts")
        # The claim of the worst conditions speaks for the sheet.
        if over := sorted(filter(self.tallies.exceeds, claims), key=lambda claim: claim.severity or 5):
            claim = over[0]
            where = self.ledger.where(book, sheet, "rows", str(claim.row))
            unknown = Entry(claim.row, f"{sheet.name}#{claim.row}", 1, MISSING, table=f"{sheet.name} count")
            self.ledger.doubts.append(Doubt("count", where, claim.text[:120], [unknown]))

    def _redefined(self, place: Words, found: Redefined) -> None:
        name = " ".join(str(found.definition).split())[:120]
        self.ledger.doubts.append(Doubt.on_rows("redefined", place, name, found.read.entries, found.changes))
