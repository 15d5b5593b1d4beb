"""Enters each row and column of a sheet in the ledger, with the doubts that they raise."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence

from capitolato.engine.vocabulary import mentions
from capitolato.readers.tables import Book, Heading, Matcher, Number, Row, Sheet, column_letter, spans
from capitolato.readers.tables import fold as bare
from capitolato.regulations.dgaa.delivery import other_columns
from capitolato.regulations.dgaa.delivery.conditions import Entry
from capitolato.regulations.dgaa.delivery.headings import ignored
from capitolato.regulations.dgaa.delivery.language import Language
from capitolato.regulations.dgaa.delivery.layout import among
from capitolato.regulations.dgaa.delivery.ledger import Doubt, Ledger
from capitolato.regulations.dgaa.delivery.legends import defines, is_legend
from capitolato.regulations.dgaa.delivery.remarks import Change, without_figure
from capitolato.regulations.dgaa.delivery.rows import Read
from capitolato.regulations.dgaa.delivery.strays import Strays, blocks

_TITLES = 200


def superseded(read: Read) -> set[int]:
    """The positions of withdrawn rows whose id and phase a live row has taken over."""
    keys = [(row.id.casefold(), row.phase) for row in read.entries] if read.withdrawn else []
    live = {key for place, key in enumerate(keys) if place not in read.withdrawn}
    return {place for place in read.withdrawn if keys[place] in live}


def loose_blocks(sheet: Sheet, reads: Sequence[Read]) -> list[Sequence[Row]]:
    """All the cells of a sheet that are outside its tables."""
    inside = {n for read in reads for rows in (read.found.rows, read.table.header_rows) for n, _ in rows}
    parts = blocks([row for row in sheet.rows if row[0] not in inside])
    return parts + [part for read in reads for part in _beside(read)]


def _beside(read: Read) -> list[Sequence[Row]]:
    if not read.aside:
        return []
    rows = [
        (number, [cell if column in read.aside else "" for column, cell in enumerate(cells)])
        for number, cells in (*read.table.header_rows, *read.table.body)
    ]
    return blocks([row for row in rows if any(row[1])])


class Accounts:
    def __init__(
        self, ledger: Ledger, language: Language, strays: Strays, matchers: Sequence[Matcher]
    ) -> None:
        self.ledger, self.language, self.strays = ledger, language, strays
        self.matchers = {matcher.wanted.key: matcher for matcher in matchers}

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
        self._columns(read)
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
            if number in rows and (change := self.strays.remarks.read(f"{text} ", row := rows[number])):
                where = self.ledger.where(book, sheet, "rows", str(number))
                changed = {(row.table, row.row): change}
                self.ledger.doubts.append(Doubt("remark", where, text[:80], changed=changed, ids=[row.id]))

    def _notes(self, read: Read, place: str, header: str, cells: Sequence[str]) -> None:
        """A column of words may still say something of a row's severity, probability or single failure."""
        if self.language.subject(header) in ("objective", "assurance", "history"):
            return
        changed: dict[tuple[str, int], Change] = {}
        ids, first = [], ""
        for cell, row in zip(cells, read.entries, strict=True):
            if cell and (change := self.strays.remarks.read(cell, row, header)):
                changed[row.table, row.row], first = change, first or cell
                ids.append(row.id)
        if changed:
            where = self.ledger.where(read.table.book, read.table.sheet, "column", place)
            self.ledger.doubts.append(Doubt("remark", where, first[:80], changed=changed, ids=ids))

    def _columns(self, read: Read) -> None:
        book, sheet, found = read.table.book, read.table.sheet, read.found
        used = {*found.index.values(), read.stand_in}
        side_keys = [part for part in _beside(read) if is_legend(part, self.language)]
        # A table that stands beside this one is tried by its own rows, not as more columns of these.
        side_keys += [p for p in _beside(read) if any(self.strays.is_new(e) for e in self.strays.find(p))]
        in_keys = {c for part in side_keys for _, cells in part for c, cell in enumerate(cells) if cell}
        for column, header in enumerate(found.all_headers):
            cells = [row[column] for _, row in found.rows]
            if not (header or any(cells)):
                continue
            place = " ".join([column_letter(column), *header.split()])[:80]
            if column in used:
                reason = "hidden column" if column in sheet.hidden_columns else "column"
                self.ledger.enter(book, sheet, "column", place, reason, True)
                if column == found.index.get("probability"):
                    self._probabilities(read, column, place, cells)
                if column != read.stand_in:
                    continue
            kind = self._twin(header, found.headers) or other_columns.rated_by(header, cells, self.language)
            kind = None if column in in_keys else kind
            kept_out = False
            if ignored(header, column, self.language):
                typed = self.language.stated.typed.ignore_columns
                kept_out = not (among(header, typed) or column_letter(column) in typed)
                reason, kind = "ignored column", kind if kept_out else None
            elif self.language.subject(header) == "objective":
                reason = "objectives"
            else:
                reason = "tried column" if kind else "other column"
            if column not in used:
                self.ledger.enter(book, sheet, "column", place, reason)
            if reason == "other column" and column not in in_keys:
                self._notes(read, place, header, cells)
            changes = other_columns.changes(kind, header, cells, read.entries, self.language) if kind else {}
            if kind and changes:
                rows = read.entries
                doubt = Doubt(
                    "kept_out"
                    if kept_out
                    else "column_passed_over"
                    if self._confirmed(read, kind)
                    else "other_column",
                    self.ledger.where(book, sheet, "column", place),
                    " ".join(header.split()) or column_letter(column),
                    changed={(rows[p].table, rows[p].row): change for p, change in changes.items()},
                    ids=[rows[p].id for p in changes],
                )
                self.ledger.doubts.append(doubt)

    def _twin(self, header: str, used: Mapping[str, str]) -> str | None:
        """`L (landing)` is of one kind with the `L` that is read, whatever its values."""
        return next(
            (
                key
                for key in ("severity", "probability")
                if key in used
                and header
                and bare(header) == bare(used[key])
                and self.language.subject(header) is None
            ),
            None,
        )

    def _confirmed(self, read: Read, kind: str) -> bool:
        """Naming a column that was known anyway says that it is the one that counts."""
        key = "probability" if kind == "index" else kind
        if key not in read.table.header.named or key not in read.found.index:
            return False
        heading = Heading(read.found.headers[key])
        return self.matchers[key].mentioned(heading)

    def _probabilities(self, read: Read, column: int, place: str, cells: Sequence[str]) -> None:
        book, sheet = read.table.book, read.table.sheet
        shown = {f"{c.before}…{c.after}" for c in cells if type(c) is Number and (c.before or c.after)}
        if shown:
            self.ledger.enter(
                book, sheet, "column", f"{place}: {', '.join(sorted(shown))}", "number format", True
            )
        struck = [
            row
            for index, row in enumerate(read.entries if sheet.struck else ())
            if column in sheet.struck.get(row.row, ()) and index not in read.withdrawn
        ]
        if struck:
            numbers = spans(row.row for row in struck)
            self.ledger.enter(book, sheet, "rows", numbers, "struck figure", True)
            changed = {(row.table, row.row): without_figure for row in struck}
            where = self.ledger.where(book, sheet, "rows", numbers)
            self.ledger.doubts.append(
                Doubt("withdrawn", where, changed=changed, ids=[row.id for row in struck])
            )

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
