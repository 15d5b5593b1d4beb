"""Enters a table's columns in the ledger, with the doubts that they raise."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from capitolato.readers.tables import Heading, Matcher, Number, column_letter, spans
from capitolato.readers.tables import fold as bare
from capitolato.regulations.dgaa.delivery import other_columns
from capitolato.regulations.dgaa.delivery.headings import ignored
from capitolato.regulations.dgaa.delivery.language import Language
from capitolato.regulations.dgaa.delivery.layout import among
from capitolato.regulations.dgaa.delivery.ledger import Doubt, Ledger
from capitolato.regulations.dgaa.delivery.legends import is_legend
from capitolato.regulations.dgaa.delivery.margins import beside
from capitolato.regulations.dgaa.delivery.remarks import Change, without_figure
from capitolato.regulations.dgaa.delivery.rows import Read
from capitolato.regulations.dgaa.delivery.strays import Strays


class ColumnAccounts:
    def __init__(
        self, ledger: Ledger, language: Language, strays: Strays, matchers: Sequence[Matcher]
    ) -> None:
        self.ledger, self.language, self.strays = ledger, language, strays
        self.matchers = {matcher.wanted.key: matcher for matcher in matchers}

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

    def enter(self, read: Read) -> None:
        book, sheet, found = read.table.book, read.table.sheet, read.found
        used = {*found.index.values(), read.stand_in}
        aside = beside(read)
        side_keys = [part for part in aside if is_legend(part, self.language)]
        # A table that stands beside this one is tried by its own rows, not as more columns of these.
        side_keys += [p for p in aside if any(self.strays.is_new(e) for e in self.strays.find(p))]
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
