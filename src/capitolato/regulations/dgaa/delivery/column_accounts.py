"""Enters a table's columns in the ledger, with the doubts that they raise."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

from capitolato.core.words import fold
from capitolato.engine.text.phrases import lexicon, mentions
from capitolato.readers.tables import Heading, Matcher, Number, column_letter, spans
from capitolato.readers.tables import header_key as bare
from capitolato.regulations.dgaa.delivery import other_columns
from capitolato.regulations.dgaa.delivery.conditions import Change, Entry
from capitolato.regulations.dgaa.delivery.headings import ignored, values
from capitolato.regulations.dgaa.delivery.layout import among
from capitolato.regulations.dgaa.delivery.ledger import Doubt, Ledger
from capitolato.regulations.dgaa.delivery.legends import is_legend
from capitolato.regulations.dgaa.delivery.margins import beside
from capitolato.regulations.dgaa.delivery.multiples import Multiples
from capitolato.regulations.dgaa.delivery.remarks import without_figure
from capitolato.regulations.dgaa.delivery.revisions import Revisions
from capitolato.regulations.dgaa.delivery.rows import Read

_Tried = tuple[str, str, dict[int, Change]]
"""A kind of doubt, the name that its finding gives, and the changes by position."""


def _place(column: int, header: str) -> str:
    return " ".join([column_letter(column), *header.split()])[:80]


def _said(
    kind: str, cells: Sequence[str], rows: Sequence[Entry], read: Callable[[str, Entry], Change | None]
) -> _Tried:
    """The finding quotes the first cell that says something."""
    pairs = enumerate(zip(cells, rows, strict=True))
    changes = {place: change for place, (cell, row) in pairs if cell and (change := read(cell, row))}
    return kind, cells[min(changes)][:80] if changes else "", changes


def _turned_round(row: Entry) -> Entry:
    return row._replace(severity=min(row.severity, 5 - row.severity))


class ColumnAccounts:
    def __init__(self, ledger: Ledger, revisions: Revisions, matchers: Sequence[Matcher]) -> None:
        self.ledger, self.revisions = ledger, revisions
        self.language, self.strays = revisions.language, revisions.strays
        self.matchers = {matcher.wanted.key: matcher for matcher in matchers}
        self.multiples = Multiples(self.language)
        self.scores = lexicon(self.language.pack, "headings of scores")

    def _unread(self, read: Read, header: str, cells: Sequence[str], kind: str | None) -> Iterator[_Tried]:
        """All that a column which is not read could say against its rows."""
        rows, name = read.entries, " ".join(header.split())
        if multiple := self.multiples.kind(header):
            yield multiple, name, self.multiples.changes(multiple, read, header, cells)
        elif kind:
            doubt = "column_passed_over" if self._confirmed(read, kind) else "other_column"
            yield doubt, name, other_columns.changes(kind, header, cells, rows, self.language)
        subject, remarks = self.language.subject(header), self.strays.remarks
        if subject == "history" and not kind:
            yield _said("revision", cells, rows, partial(self.revisions.in_cell, heading=header))
        if subject in ("objective", "assurance", "history"):
            return
        safeguard = "safeguard" in mentions(header, self.multiples.headings)
        if not (kind or multiple):
            yield _said("remark", cells, rows, partial(remarks.read, heading=header, safeguard=safeguard))
        if not safeguard:
            yield self._effects(header, cells, rows)

    def _effects(self, header: str, cells: Sequence[str], rows: Sequence[Entry]) -> _Tried:
        """Under a heading such as `Loss of aircraft`, a yes tells that effect."""
        effects, answers = self.strays.remarks.effects, self.language.answers.words
        if effects.told(header):
            cells = [header if answers.get(fold(cell) or cell) == "yes" else cell for cell in cells]
        return _said("effect", cells, rows, effects.read)

    def _numerals(self, read: Read) -> None:
        """Nothing in the numerals tells 1 to 4 from the lower part of 1 to 5, but scores beside them may."""
        book, sheet, found = read.table.book, read.table.sheet, read.found
        column = found.index.get("severity", found.index.get("index", 0))
        place = _place(column, found.all_headers[column])
        self.ledger.enter(book, sheet, "column", place, "numerals", True)
        for other, header in enumerate(found.all_headers):
            subject, scored = self.language.subject(header), bool(mentions(header, self.scores))
            rated = subject in ("severity", "probability") or other == found.index.get("probability")
            if other == column or not (scored or (rated and not self._measured(read, other))):
                continue
            cells = values(found.rows, other, self.language)
            if not cells or not all(cell.isdecimal() and len(cell) < 5 for cell in cells):
                continue
            most = max(map(int, cells))
            if scored or (4 if subject == "severity" else 1) < most <= 10:
                turned = dict.fromkeys(range(len(read.entries)), _turned_round)
                where = self.ledger.where(book, sheet, "column", place)
                doubt = Doubt.on_rows("scores", where, " ".join(header.split()), read.entries, turned)
                self.ledger.doubts.append(replace(doubt, ids=()))
                return

    def _measured(self, read: Read, column: int) -> bool:
        """Whether the header's unit makes a whole number a quantity, and no layout makes it a score."""
        own = self.language.probabilities.own is not None and column == read.found.index.get("probability")
        return not own and self.language.units.counts(read.found.all_headers[column])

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
            place = _place(column, header)
            tried: list[_Tried] = []
            if column in used:
                reason = "hidden column" if column in sheet.hidden_columns else "column"
                self.ledger.enter(book, sheet, "column", place, reason, True)
                if column == found.index.get("probability"):
                    self._probabilities(read, column, place, cells)
                # A loss of an RPAS that is rated too low has a finding of its own.
                lost = column == found.index.get("system_loss") and not self.strays.remarks.effects.remote
                if lost or column == found.index.get("description"):
                    tried = [self._effects(header, cells, read.entries)]
                justifies = column == found.index.get("justification")
                if justifies or column == found.index.get("description"):
                    alone = partial(self.strays.remarks.single_failure, safeguard=justifies)
                    tried.append(_said("remark", cells, read.entries, alone))
            if column not in used or column == read.stand_in:
                tried = self._other(read, column, cells, column in in_keys)
            where = self.ledger.where(book, sheet, "column", place)
            self.ledger.doubts += [
                Doubt.on_rows(kind, where, name or column_letter(column), read.entries, changes)
                for kind, name, changes in tried
                if changes
            ]
        if read.bare_numerals:
            self._numerals(read)

    def _other(self, read: Read, column: int, cells: Sequence[str], in_key: bool) -> list[_Tried]:
        header, language = read.found.all_headers[column], self.language
        kind = self._twin(header, read.found.headers) or other_columns.rated_by(header, cells, language)
        tried = [] if in_key else [*self._unread(read, header, cells, kind)]
        if ignored(header, column, language):
            typed = language.stated.typed.ignore_columns
            final = among(header, typed) or column_letter(column) in typed
            reason, name = "ignored column", " ".join(header.split())
            tried = [] if final else [("kept_out", name, each[2]) for each in tried]
        elif language.subject(header) == "objective":
            reason = "objectives"
        elif not in_key and self.multiples.kind(header):
            reason = "implying column"
        else:
            reason = "tried column" if kind and not in_key else "other column"
        if column != read.stand_in:
            self.ledger.enter(read.table.book, read.table.sheet, "column", _place(column, header), reason)
        return tried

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
