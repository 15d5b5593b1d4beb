"""Gate tables: a row for each gate and each event, on one sheet or several."""

from __future__ import annotations

import re
from collections.abc import Iterator

from capitolato.core.faulttree.model import Connective, Event, Gate
from capitolato.errors import BadValue, InputError, Problem, nearest, quote
from capitolato.readers.tables import limits
from capitolato.readers.tables.find import spans
from capitolato.readers.tables.headers import Header, Heading, Matcher, locate
from capitolato.readers.tables.model import Book, Fault, Row, Sheet, column_letter
from capitolato.readers.tables.records import records
from capitolato.readers.trees import columns, unread
from capitolato.readers.trees.columns import INPUT, type_of
from capitolato.readers.trees.definitions import GIVE_ONE, NO_FIGURE, Definitions, bad_vote
from capitolato.readers.trees.figures import Column, is_unit
from capitolato.readers.trees.forest import Forest
from capitolato.text import Text, Words, join, listed, tr

_MATCHERS = [Matcher(wanted, None) for wanted in columns.WANTED]
_SEVERITY, _WEIGHTY = Matcher(columns.SEVERITY, None), Matcher(columns.WEIGHTY, None)
_TYPE_HEADER = re.compile("type|tipo|l[oó]gic|opera[td]or|kind", re.IGNORECASE)
_WHOLE = re.compile(r"(\d{1,6})(?:[.,]0{1,2})?")
_FIGURE = re.compile(r"[<>≤≥~= ]*[\d.,]+(?:[eE][-+]?\d+)?(?:$|[\s/%x×·h])")
_NOTHING = frozenset(("-", "–", "—", "n/a", "N/A", "n.a.", "N.A."))
_KEYS = tuple(columns.NAMES)


def gate_tables(book: Book) -> Forest | None:
    found = Definitions(book.source)
    tables = [table for sheet in book.sheets if (table := _table(sheet, found, len(book.sheets) > 1))]
    gated = [table for table in tables if table.holds_gates()]
    inputs = {name for table in gated for cell in table.cells("inputs") for name in INPUT.findall(cell)}
    chosen = [table for table in tables if table in gated or table.holds_events(inputs)]
    problems = [
        Problem(
            book.source.name,
            tr("sheet {name}").format(name=quote(sheet.name)),
            tr("It seems to hold a fault tree, under headers that are not recognised."),
            tr(
                "Head its columns id, type, inputs and rate. "
                "If it is no part of a delivery, use --ignore-sheet."
            ),
        )
        for sheet in book.sheets
        if not any(table.sheet is sheet for table in chosen) and unread.holds_gates(sheet, book)
    ]
    links = {name: each for table in chosen for name, each in table.links()}
    for table in chosen:
        try:
            table.read(links)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return found.forest([table.sheet.name for table in chosen]) if chosen else None


def _table(sheet: Sheet, found: Definitions, several: bool) -> _Table | None:
    opening = sheet.rows[: limits.MAX_HEADER_ROW]
    if sheet.prose or not any(_TYPE_HEADER.search("\n".join(cells)) for _, cells in opening):
        return None
    header = locate(sheet, _MATCHERS)
    if header is None or header.missing:
        return None
    return _Table(sheet, header, found, sheet.name if several else "")


class _Table:
    def __init__(self, sheet: Sheet, header: Header, found: Definitions, name: str) -> None:
        self.sheet, self.header, self.found, self.name = sheet, header, found, name
        self.body = sheet.rows[header.position + 1 :]
        self.place = name, sheet.rows[header.position][0]
        self.index = {
            key: next((column for column in options if any(self._filled(column))), options[0])
            for key, options in header.candidates.items()
        }
        if self.index.get("description") == self.index["id"]:
            del self.index["description"]
        self.figures: dict[str, Column] = {}
        self.claims: list[int] = []

    def _filled(self, column: int) -> Iterator[str]:
        return (cells[column] for _, cells in self.body if column < len(cells) and cells[column])

    def cells(self, key: str) -> Iterator[str]:
        return self._filled(self.index[key]) if key in self.index else iter(())

    def _cell(self, cells: list[str], key: str) -> str:
        at = self.index.get(key, len(cells))
        return cells[at] if at < len(cells) and cells[at] not in _NOTHING else ""

    def links(self) -> Iterator[tuple[str, list[str]]]:
        return (
            (self._cell(cells, "id"), INPUT.findall(self._cell(cells, "inputs"))) for _, cells in self.body
        )

    def _has_severity(self) -> bool:
        return any(_SEVERITY.mentioned(heading) for heading in self.header.headings)

    def holds_gates(self) -> bool:
        """A `k` column marks a gate table whatever its rows hold. Without one, a row must be a gate."""
        if "inputs" not in self.index:
            return False
        kinds = set(map(type_of, self.cells("type")))
        if "k" in self.index and not self._has_severity():
            return any(any(self.cells(key)) for key in ("type", "inputs", *columns.FIGURES))
        return bool(kinds - {None, "event"}) and any(self.cells("inputs"))

    def holds_events(self, inputs: set[str]) -> bool:
        return (
            not self._has_severity()
            and "event" in map(type_of, self.cells("type"))
            and not inputs.isdisjoint(self.cells("id"))
        )

    def _warn(self, text: Words) -> None:
        sheet = tr("sheet {name}").format(name=quote(self.name))
        self.found.warnings.append(join([sheet, text], ": ") if self.name else text)

    def read(self, links: dict[str, list[str]]) -> None:
        sheet = self.sheet
        rows, notes = records(self.found.source, sheet, self.header, self.body, self.index, _MATCHERS)
        titles = [sheet.caption, *(" ".join(cells) for _, cells in sheet.rows[: self.header.position])]
        for key in columns.FIGURES:
            if any(self.cells(key)):
                try:
                    self.figures[key] = Column(key, self.header.headings[self.index[key]].text)
                    self.figures[key].check_titles(titles)
                except BadValue as error:
                    self.found.refuse(self.place, error.cause, error.mend)
        self._other_columns(rows, links)
        places = [self.index.get(key) for key in _KEYS]
        for number, cells in rows:
            picked = ["" if at is None or cells[at] in _NOTHING else cells[at] for at in places]
            if any(picked[1:-1]):
                self._row(number, picked)
            else:
                notes.append(number)
        above = [number for number, cells in sheet.rows[: self.header.position] if any(map(type_of, cells))]
        remarks: list[tuple[list[int], Text]] = [
            (
                [number for number, _ in rows if number in sheet.hidden_rows],
                tr("Hidden rows were read too: {rows}."),
            ),
            (notes + above, tr("Rows skipped as titles or notes: {rows}.")),
            (
                self.claims,
                tr("A gate's own figure is not used, as it is worked out from its inputs: rows {rows}."),
            ),
            (
                [number for number, _ in sheet.comments if number > self.place[1]],
                tr("Comments on cells were not read: rows {rows}."),
            ),
        ]
        for numbers, text in remarks:
            if numbers:
                self._warn(text.format(rows=spans(numbers)))
        if sheet.hidden:
            self.found.warnings.append(
                tr("The table is on the hidden sheet {name}.").format(name=quote(sheet.name))
            )

    def _other_columns(self, rows: list[Row], links: dict[str, list[str]]) -> None:
        rivals = {
            at for key, options in self.header.candidates.items() if key != "description" for at in options
        }
        others, hidden = [], []
        for at in range(len(rows[0][1]) if rows else 0):
            heading = self.header.headings[at] if at < len(self.header.headings) else Heading("")
            shown = f"{quote(heading.text)} ({column_letter(at)})" if heading.text else column_letter(at)
            if at in self.index.values():
                hidden += [shown] if at in self.sheet.hidden_columns and any(self._filled(at)) else []
            elif filled := {cells[at] for _, cells in rows} - _NOTHING - {""}:
                weighty = _WEIGHTY.mentioned(heading) and any(_FIGURE.match(c) or is_unit(c) for c in filled)
                marked = [cells for _, cells in rows if cells[at] in filled]
                cause = tr("The column {name} is not read, and may change the answer.").format(name=shown)
                if any(
                    unread.further_inputs(self._cell(cells, "id"), cells[at], links)
                    for cells in marked
                    if self._cell(cells, "inputs")
                ):
                    self.found.refuse(self.place, cause, tr("List all of a gate's inputs in one cell."))
                elif any(self._lacks_interval(cells, heading.text, cells[at]) for cells in marked):
                    mend = tr(
                        "Give the hours between checks of each latent failure in a column headed interval."
                    )
                    self.found.refuse(self.place, cause, mend)
                elif (
                    at in rivals
                    or weighty
                    or any(c[0].isdigit() and unread.holds_time(heading.text, c) for c in filled)
                ):
                    self.found.refuse(
                        self.place,
                        cause,
                        tr(
                            "Keep one column each for the probability, the rate and the interval, "
                            "with the unit in its header or cells."
                        ),
                    )
                others.append(shown)
        if others:
            self._warn(
                tr("Columns of the gate table that were not read: {names}.").format(names=listed(others))
            )
        if hidden:
            self._warn(
                tr("Hidden columns of the gate table were read too: {names}.").format(names=listed(hidden))
            )

    def _lacks_interval(self, cells: list[str], header: str, cell: str) -> bool:
        if not self._cell(cells, "rate") or self._cell(cells, "interval"):
            return False
        return unread.holds_time(header, cell) or unread.marks_latent(header, cell)

    def _row(self, number: int, cells: list[str]) -> None:
        name, word, inputs, k, *figures, label = cells
        place = self.name, number
        meaning: Gate | Event | None = None
        try:
            for cell in cells[:-1]:
                if isinstance(cell, Fault):
                    raise BadValue(cell.cause, cell.mend)
            struck = self.sheet.struck.get(number)
            if struck and any(at in struck for key, at in self.index.items() if key != "description"):
                raise BadValue(
                    tr("The row is struck through, wholly or in part."),
                    tr("Delete what is withdrawn, or remove the strike."),
                )
            if not name:
                raise BadValue(
                    tr("The row has no id."), tr("Give each gate and each event one row, with its id.")
                )
            kind = type_of(word)
            if kind is None:
                cause = tr("The type {type} of {name} is not known.") if word else tr("{name} has no type.")
                raise BadValue(
                    cause.format(type=quote(word), name=quote(name)), nearest("", columns.TYPE_NAMES)
                )
            if k and kind != "vote":
                raise _misplaced(name, kind, "k")
            if kind != "event":
                meaning = self._gate(number, name, kind, inputs, k, figures)
            elif inputs:
                raise _misplaced(name, kind, "inputs")
            else:
                meaning = self._event(number, name, figures)
        except BadValue as error:
            self.found.refuse(place, error.cause, error.mend)
        if name:
            self.found.define(str(name), meaning, place, str(label))

    def _gate(
        self, number: int, name: str, kind: Connective, listing: str, k: str, figures: list[str]
    ) -> Gate:
        inputs = tuple(INPUT.findall(listing))
        if figures[2]:
            raise _misplaced(name, kind, "interval")
        if any(figures):
            self.claims.append(number)
        whole = _WHOLE.fullmatch(k)
        if kind == "vote" and inputs and not whole:
            raise bad_vote(name, len(inputs))
        return self.found.checked(name, Gate(kind, inputs, int(whole[1]) if whole else 0))

    def _event(self, number: int, name: str, cells: list[str]) -> Event | None:
        probability, rate, interval = cells
        if not (probability or rate):
            raise BadValue(NO_FIGURE.format(name=quote(name)), GIVE_ONE)
        if probability and rate:
            raise BadValue(
                tr("The event {name} has both a probability and a rate.").format(name=quote(name)), GIVE_ONE
            )
        if probability and interval:
            raise BadValue(
                tr("The event {name} has an interval, but no rate.").format(name=quote(name)),
                tr("Give a latent failure's rate per hour in place of its probability."),
            )
        values = {}
        for key, cell in zip(columns.FIGURES, cells, strict=True):
            if cell and key in self.figures:
                try:
                    values[key] = self.figures[key].read(cell)
                except BadValue as error:
                    self.found.refuse((self.name, number), error.cause, error.mend)
        return Event(**values) if len(values) == 1 + bool(interval) else None


def _misplaced(name: str, kind: str, column: str) -> BadValue:
    cause = tr("{name} is of type '{type}', which takes nothing under '{column}'.")
    return BadValue(
        cause.format(name=quote(name), type=kind, column=column), tr("Correct the type, or empty the cell.")
    )
