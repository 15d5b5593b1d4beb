"""Finds every table of failure conditions in a file."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from capitolato.core.words import fold
from capitolato.engine.text.phrases import lexicon
from capitolato.readers.tables import Book, Header, Heading, Matcher, Row, Sheet, header_at, locate, weigh
from capitolato.readers.tables import header_key as bare
from capitolato.regulations.dgaa.delivery import headings
from capitolato.regulations.dgaa.delivery.headings import mostly, values
from capitolato.regulations.dgaa.delivery.language import Language
from capitolato.regulations.dgaa.delivery.legends import is_legend
from capitolato.regulations.dgaa.delivery.scales import index_parts
from capitolato.regulations.dgaa.delivery.strays import blocks, shape


@dataclass(frozen=True, eq=False)
class Table:
    book: Book
    sheet: Sheet
    header: Header
    header_rows: Sequence[Row]
    """Empty where the table goes on from an earlier one, or has its columns given by letter."""
    body: Sequence[Row]
    legend: bool = False
    """It may only define the scales."""

    @property
    def rating(self) -> int | None:
        found = self.header.candidates
        return next(iter(found.get("severity") or found.get("index") or ()), None)


def _cell(cells: Sequence[str], column: int | None) -> str:
    return cells[column] if column is not None and column < len(cells) else ""


class Finder:
    def __init__(self, language: Language) -> None:
        self.language = language
        self.matchers: list[Matcher] = headings.matchers(language)
        self.known: list[Table] = []
        """The tables that a sheet with no header may go on from."""

    def anchor(self, sheets: Sequence[tuple[Book, Sheet]]) -> None:
        """A letter names a column of the first table, and of another only under the same header."""
        if not any(matcher.letter is not None for matcher in self.matchers):
            return
        located = [(book, sheet, h) for book, sheet in sheets if (h := locate(sheet, self.matchers))]
        tables = [
            Table(b, s, h, s.rows[h.position : h.position + 1], s.rows[h.position + 1 :])
            for b, s, h in located
        ]
        if not tables:
            return
        first = next((table for table in tables if self._rated(table, table.body)), tables[0])
        top = first.header_rows[0][1]
        if self.language.severity(_cell(top, first.rating)):
            header = weigh(-1, [Heading("") for _ in top], self.matchers)
            first = Table(first.book, first.sheet, header, (), first.sheet.rows[first.header.position :])
            self.known.append(first)
        for matcher in self.matchers:
            if matcher.letter is not None:
                matcher.under = _cell([h.own for h in first.header.headings], matcher.letter)

    def speaking(self, language: Language) -> Finder:
        """For files on other scales. Columns and known tables stay those of the whole delivery."""
        if language is self.language:
            return self
        other = Finder(language)
        other.known = self.known
        for theirs, ours in zip(other.matchers, self.matchers, strict=True):
            theirs.under = ours.under
        return other

    def find(self, book: Book, sheet: Sheet) -> list[Table]:
        if sheet.prose:
            return []
        found = list(self._headers(sheet))
        tops = [*(top for top, _ in found), len(sheet.rows)]
        tables = [*self._continued(book, sheet, sheet.rows[: tops[0]], bool(found))]
        for (top, header), end in zip(found, tops[1:], strict=True):
            body = sheet.rows[header.position + 1 : end]
            narrowed = headings.narrow(header, body, self.language)
            table = Table(book, sheet, narrowed, sheet.rows[top : header.position + 1], body)
            if self._holds_conditions(table):
                tables.append(self._trimmed(table))
        self.known += [table for table in tables if table.header_rows and not table.legend]
        return tables

    def _headers(self, sheet: Sheet) -> Iterator[tuple[int, Header]]:
        """Each header, with the position of its first row. One that only repeats the last is passed over."""
        rated = [m for m in self.matchers if m.wanted.key in ("severity", "index")]
        names = [n for m in rated for n in (*m.wanted.names, *m.wanted.fallback, m.under or m.given or "")]
        openings = {re.escape(word[:3]) for name in names for word in (bare(name), name) if word}
        hint, severity = re.compile("|".join(openings), re.IGNORECASE), self.language.severity
        last: Header | None = None
        wordings: list[list[str]] = []
        column = None
        for position, (_, cells) in enumerate(sheet.rows):
            if last and (position <= last.position or (severity(_cell(cells, column)) is not None)):
                continue
            if not hint.search("\t".join(cell for cell in cells if len(cell) < 300)) or cells in wordings:
                continue
            header = header_at(sheet, position, self.matchers)
            keys = {*header.candidates, *header.shunned}
            if not keys & {"severity", "index"} or len(keys) < 2 or self._no_header(cells, header):
                continue
            top = position - (header.position == position and any(h.group for h in header.headings))
            if last and header.candidates == last.candidates and position == last.position + 1:
                wordings.append(cells)
                continue
            last, wordings = header, [cells for _, cells in sheet.rows[top : header.position + 1]]
            column = next(
                iter(header.candidates.get("severity") or header.candidates.get("index") or ()), None
            )
            yield top, header

    def _no_header(self, cells: Sequence[str], header: Header) -> bool:
        """A whole line pasted into one cell, or a row with a figure among its would-be headings."""
        strong = [c for key, found in header.candidates.items() if key not in header.weak for c in found]
        own = cells[min(strong) : max(strong) + 2] if len({*strong}) > 2 else cells
        return sum(map(bool, cells)) < 2 or self._has_figure(own)

    def _has_figure(self, cells: Sequence[str]) -> bool:
        return any(headings.small_figure(cell, self.language) for cell in cells)

    def _rated(self, table: Table, rows: Sequence[Row]) -> bool:
        cells = [] if table.rating is None else values(rows, table.rating, self.language)
        return mostly(cells, lambda cell: self.language.severity(cell) or index_parts(cell))

    def _holds_conditions(self, table: Table) -> bool:
        """A list of parts or documents may have a `Category` too."""
        found, weak = table.header.candidates, table.header.weak
        if table.rating is None:
            return "severity" in table.header.shunned
        numbering = values(table.body, found["id"][0], self.language) if "id" in weak & found.keys() else []
        if len(found) == 2 and mostly(numbering, lambda cell: self.language.answers.words.get(fold(cell))):
            # `no` heads no numbering here: it is one answer among others.
            return self._rated(table, table.body)
        if "severity" not in found or "severity" not in weak:
            return True
        if "probability" in found:
            ends = lexicon(self.language.pack, "ends of other scales")
            if any(
                ends.get(fold(cell)) == "grave" for cell in values(table.body, table.rating, self.language)
            ):
                return True
            return "probability" not in weak or self._rated(table, table.body)
        grades = [self.language.severity(cell) for cell in values(table.body, table.rating, self.language)]
        return any(grade and grade.value == 1 and grade.worded for grade in grades) or (
            "description" in weak and self._rated(table, table.body)
        )

    def _trimmed(self, table: Table) -> Table:
        """Without the legends and other small tables that stand under it, past an empty row."""
        language, found = self.language, table.header.candidates
        parts = blocks(table.body)
        id_ = next(iter(found.get("id", ())), None)
        shapes = {shape(cell) for cell in values(table.body, id_, language)[:1]} if id_ is not None else set()

        def foreign(rows: Sequence[Row]) -> bool:
            records = any(language.severity(_cell(cells, table.rating)) for _, cells in rows)
            named = shapes != {"0"} and any(shape(_cell(cells, id_)) in shapes for _, cells in rows)
            chances = (_cell(cells, c) for _, cells in rows for c in found.get("probability", ()))
            other = not (records or named or self._has_figure([*chances]))
            return len(rows) > 1 and (other or self._own_header(table, rows) or is_legend(rows, language))

        body = [row for number, rows in enumerate(parts) if not (number and foreign(rows)) for row in rows]
        legend = not {"id", "probability"} <= found.keys() and is_legend(body, language)
        return replace(table, body=body, legend=legend)

    def _own_header(self, table: Table, rows: Sequence[Row]) -> bool:
        """Whether a block begins with unknown headings, under which the columns may mean anything."""
        language, top = self.language, rows[0][1]
        filled = [cell for cell in top if cell]
        known = any(language.severity(c) or language.evidence(c) or re.search(r"\d", c) for c in filled)
        headings = {heading.own for heading in table.header.headings}
        return len(filled) > 2 and bool(_cell(top, table.rating)) and not (known or headings >= {*filled})

    def _continued(self, book: Book, sheet: Sheet, rows: Sequence[Row], headed: bool) -> Iterator[Table]:
        """A sheet with no header, whose rows read cleanly in an earlier table's columns."""
        for earlier in reversed(self.known) if rows and not headed else ():
            start = next((n for n, (_, cells) in enumerate(rows) if sum(map(bool, cells)) > 1), 0)
            if earlier.sheet is sheet and not earlier.header_rows:
                yield earlier
                return
            if all(self.fits(earlier, cells) for _, cells in rows[start : start + 1]) and (
                self._rated(earlier, rows[start:]) and not is_legend(rows, self.language)
            ):
                yield self._trimmed(Table(book, sheet, earlier.header, (), rows[start:]))
                return

    def fits(self, table: Table, cells: Sequence[str]) -> bool:
        """Whether a row has a severity, and a probability of the table's own kind, where the table has."""
        language, found = self.language, table.header.candidates
        if not language.severity(rating := _cell(cells, table.rating)):
            return False
        if not (columns := found.get("probability")):
            return bool(index_parts(rating))
        theirs = [language.evidence(cell) for cell in values(table.body, columns[0], language)[:20]]
        own = language.evidence(cell := _cell(cells, columns[0]))
        if own is None or (cell.isdigit() and language.probabilities.own is None):
            return False
        return len(cell) > 1 or any(other and other.kind == own.kind for other in theirs)


def outside(table: Table, width: int) -> list[int]:
    """The columns that an empty one cuts off from the table."""
    used = [column for columns in table.header.candidates.values() for column in columns]
    heads = [heading.text for heading in table.header.headings]
    empty = [
        column
        for column in range(width)
        if not _cell(heads, column)
        and not min(used) <= column <= max(used)
        and not any(_cell(cells, column) for _, cells in table.body)
    ]
    left, right = next((a, b) for a, b in pairwise([-1, *empty, width + max(used) + 1]) if a < min(used) < b)
    return [column for column in range(width) if not left < column < right and column not in empty]
