"""Enters a sheet's rows and remarks in the ledger, with the doubts that they raise."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence

from capitolato.engine.text.phrases import mentions
from capitolato.readers.tables import Book, Matcher, Sheet, spans
from capitolato.regulations.dgaa.delivery.column_accounts import ColumnAccounts
from capitolato.regulations.dgaa.delivery.conditions import Entry
from capitolato.regulations.dgaa.delivery.ledger import Doubt, Ledger
from capitolato.regulations.dgaa.delivery.legends import defines, is_legend
from capitolato.regulations.dgaa.delivery.margins import loose_blocks
from capitolato.regulations.dgaa.delivery.remarks import without_figure
from capitolato.regulations.dgaa.delivery.revisions import Revisions
from capitolato.regulations.dgaa.delivery.rows import Read

_TITLES = 200


def superseded(read: Read) -> set[int]:
    """The positions of withdrawn rows whose id and phase a live row has taken over."""
    keys = [(row.id.casefold(), row.phase) for row in read.entries] if read.withdrawn else []
    live = {key for place, key in enumerate(keys) if place not in read.withdrawn}
    return {place for place in read.withdrawn if keys[place] in live}


class Accounts:
    def __init__(self, ledger: Ledger, revisions: Revisions, matchers: Sequence[Matcher]) -> None:
        self.ledger, self.language, self.strays = ledger, revisions.language, revisions.strays
        self.columns = ColumnAccounts(ledger, revisions, matchers)

    def table(self, read: Read, copies: Collection[tuple[str, int]]) -> None:
        book, sheet, rows = read.table.book, read.table.sheet, read.entries
        replaced = superseded(read)
        groups: dict[str, list[Entry]] = {}
        for place, row in enumerate(rows):
            reason = "superseded" if place in replaced else read.withdrawn.get(place, "conditions")
            groups.setdefault("copy" if copies and (row.table, row.row) in copies else reason, []).append(row)
        if read.table.header_rows:
            self.ledger.enter(
                book, sheet, "rows", spans(n for n, _ in read.table.header_rows), "header", True
            )
        for reason, group in groups.items():
            numbers = spans(row.row for row in group)
            self.ledger.enter(book, sheet, "rows", numbers, reason, reason != "superseded")
            where, ids = self.ledger.where(book, sheet, "rows", numbers), [row.id for row in group]
            if reason == "superseded":
                added = [row._replace(table=f"{row.table} {row.row}") for row in group]
                self.ledger.doubts.append(Doubt("rows_left_out", where, added=added, ids=ids))
            elif reason not in ("conditions", "copy"):
                removed = frozenset((row.table, row.row) for row in group)
                self.ledger.doubts.append(Doubt("withdrawn", where, removed=removed, ids=ids))
        if rows and not sheet.delimiter and mentions(sheet.name, self.language.old_sheets):
            removed = frozenset((row.table, row.row) for row in rows)
            self.ledger.doubts.append(Doubt("withdrawn", self.ledger.where(book, sheet), removed=removed))
        self.columns.enter(read)
        self._comments(read)

    def titles(self, book: Book, sheet: Sheet, own: Sequence[Read], reads: Sequence[Read]) -> None:
        """A title speaks of its own sheet's tables. On a sheet with none, it must name the figures."""
        remarks, figures = self.strays.remarks, self.language.units.figures
        texts = [(0, text) for text in ("" if sheet.delimiter else sheet.name, sheet.caption) if text and own]
        lines = [row for part in loose_blocks(sheet, own) for row in part][:_TITLES]
        lines = [(n, filled) for n, cells in lines if len(filled := [*filter(None, cells)]) == 1]
        if own:
            top = min(read.found.header_row for read in own)
            texts += [(n, text) for n, [text] in lines if n < top or mentions(text, figures)]
        elif not sheet.prose:
            aimed = ("objective", "history")
            plain = [
                (n, t) for n, [t] in lines if len(t.split()) > 3 and self.language.subject(t) not in aimed
            ]
            texts += [(n, text) for n, text in plain if "probab" in text.casefold()]
        for number, text in texts:
            if remarks.doubts_figures(text.splitlines()[-1]):
                hourly = self.language.units.hourly
                aims = "target" in mentions(text, remarks.words)
                doubted = [
                    r for r in own or reads if aims or not hourly(r.found.headers.get("probability", ""))
                ]
                changed = {(e.table, e.row): without_figure for read in doubted for e in read.entries}
                where = self.ledger.where(book, sheet, *(("rows", str(number)) if number else ("sheet", "")))
                self.ledger.doubts += [Doubt("remark", where, text[:80], changed=changed)] if changed else []

    def _comments(self, read: Read) -> None:
        book, sheet = read.table.book, read.table.sheet
        rows = {row.row: row for row in read.entries} if sheet.comments else {}
        for (number, _), text in sheet.comments.items():
            row, remarks = rows.get(number), self.strays.remarks
            if row and (change := remarks.read(f"{text} ", row) or remarks.effects.read(text, row)):
                where = self.ledger.where(book, sheet, "rows", str(number))
                changed = {(row.table, row.row): change}
                self.ledger.doubts.append(Doubt("remark", where, text[:80], changed=changed, ids=[row.id]))

    def rest(self, book: Book, sheet: Sheet, reads: Sequence[Read], reason: str | None = None) -> None:
        """What is outside the tables. With `reason`, the sheet is entered whole and not row by row."""
        found: list[Entry] = []
        groups: dict[str, list[int]] = {}
        for part in loose_blocks(sheet, reads):
            legend = not sheet.prose and is_legend(part, self.language)
            rest = [row for row in part if not (legend and defines(row[1], self.language))]
            strays = [*self.strays.find(rest)] if rest else []
            found += strays
            tried = {row.row for row in strays}
            for number, _ in part:
                kind = "tried rows" if number in tried else "legend" if legend else "notes"
                groups.setdefault(kind, []).append(number)
        # Nor may a condition hide in what was taken for a header.
        for read in reads:
            rows = [
                (n, [c for k, c in enumerate(cells) if k not in read.aside])
                for n, cells in read.table.header_rows
            ]
            found += [row for row in self.strays.find(rows) if self.strays.is_new(row)]
        found += self._remarks(book, sheet)
        if reason is None:
            for kind, numbers in groups.items():
                self.ledger.enter(book, sheet, "rows", spans(numbers), kind)
        elif reason:
            plain = "tried sheet" if found else "legend" if [*groups] == ["legend"] else reason
            self.ledger.enter(book, sheet, "sheet", "", plain if reason == "no conditions" else reason)
        if found:
            label = "" if sheet.delimiter else sheet.name
            added = [
                row._replace(
                    table=f"{label} {row.row}.{n}", id=label + row.id if row.id[0] == "#" else row.id
                )
                for n, row in enumerate(found)
            ]
            where = self.ledger.where(book, sheet, "rows", spans(row.row for row in found))
            kind = "rows_left_out" if reads else "sheet_left_out"
            self.ledger.doubts.append(Doubt(kind, where, sheet.name, added, ids=[row.id for row in added]))

    def _remarks(self, book: Book, sheet: Sheet) -> Iterator[Entry]:
        """Comments and text boxes."""
        if sheet.comments:
            self.ledger.enter(book, sheet, "rows", spans(row for row, _ in sheet.comments), "comments")
            for (number, _), text in sheet.comments.items():
                if entry := self.strays.sentence(number, text):
                    yield entry
        if sheet.boxes:
            self.ledger.enter(book, sheet, "other", "", "text boxes")
            lines = [line for box in sheet.boxes for line in box.splitlines() if line.strip()]
            yield from self.strays.find([(1, [line]) for line in lines])
