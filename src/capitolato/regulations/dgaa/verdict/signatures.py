"""What a verdict workbook carries to the next delivery: its signed lists, its register and its history."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from typing import TypeVar

from capitolato.core.words import fold
from capitolato.engine.pack import Pack
from capitolato.engine.text.phrases import mentions
from capitolato.errors import BadValue, quote
from capitolato.readers.tables import Book, Number, Sheet
from capitolato.regulations.dgaa.contract.answers import Answers
from capitolato.regulations.dgaa.contract.documents import labels as label
from capitolato.regulations.dgaa.contract.signature import cover_entries
from capitolato.regulations.dgaa.contract.terms import Contract
from capitolato.regulations.dgaa.delivery.days import written_day
from capitolato.regulations.dgaa.verdict.documents import labels as own
from capitolato.regulations.dgaa.verdict.results import Acceptance, Delivered, Risk
from capitolato.text import Text, Words, tr

T = TypeVar("T")

_HEADER_ROWS = 12
_CUT = re.compile(r"\[… [^\]]*?(\d+)\]$")
_UNREAD = tr("{file}, sheet {sheet}, row {row} is not carried forward. {cause} {mend}")
_DAY_SIGNED = tr("Write the day on which it was signed, with the day before the month.")
_RESTORE = tr("Restore it as the verdict wrote it.")


@dataclass
class Carried:
    acceptances: list[Acceptance] = field(default_factory=list)
    history: list[Delivered] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)
    """The conditions whose signature does not count."""
    warnings: list[Words] = field(default_factory=list)
    withdrawn: set[tuple[str, str, date]] = field(default_factory=set)
    """Signatures that one copy has cleared, though another may still show them."""


@dataclass(frozen=True)
class _Grid:
    """One of a verdict's own tables."""

    sheet: Sheet
    columns: dict[str, int]
    top: int

    def rows(self) -> Iterator[tuple[int, dict[str, str]]]:
        for number, cells in self.sheet.rows[self.top + 1 :]:
            yield number, {key: cells[c] if c < len(cells) else "" for key, c in self.columns.items()}


def _forms(text: Text) -> set[str]:
    return {fold(form) for form in (text.it, text.en, text.pt, text.say("both", " "))}


def _key(cell: str, texts: Mapping[T, Text]) -> T:
    for key, text in texts.items():
        if fold(cell) in _forms(text):
            return key
    raise _unreadable(cell)


def _unreadable(cell: str) -> BadValue:
    return BadValue(tr("The cell {cell} cannot be read.").format(cell=quote(cell)), _RESTORE)


def _grids(book: Book, titles: Mapping[str, Text], needed: Sequence[str]) -> Iterator[_Grid]:
    keys = {form: key for key, title in titles.items() for form in _forms(title)}
    for sheet in book.sheets:
        for top, (_, cells) in enumerate(sheet.rows[:_HEADER_ROWS]):
            columns = {keys[name]: c for c, cell in enumerate(cells) if (name := fold(cell[:200])) in keys}
            if columns.keys() >= {*needed}:
                yield _Grid(sheet, columns, top)
                break


def _registers(book: Book) -> Iterator[_Grid]:
    return _grids(book, own.COLUMNS, ("id", "index", "probability", "authority", "state", "name", "date"))


def _histories(book: Book) -> Iterator[_Grid]:
    return _grids(book, own.HISTORY, [*own.HISTORY])


def _lists(book: Book, pack: Pack) -> Iterator[tuple[str, _Grid]]:
    """A list is known by its title, which names the authority, or else by its tab."""
    for grid in _grids(book, own.COLUMNS, ("id", "index", "probability", "justification", "findings")):
        title = fold(" ".join([grid.sheet.caption, *grid.sheet.rows[0][1]]))
        for key, tab in own.TABS.items():
            named = any(form in title for form in _forms(own.list_title(pack, key)))
            if named or fold(grid.sheet.name) in _forms(tab):
                yield key, grid
                break


def without_the_past(book: Book) -> Book:
    """A verdict's earlier figures, its signatures and the rows that its lists repeat are no conditions."""
    if len(book.sheets) < 2:
        return book
    changed: dict[int, Sheet] = {}

    def drop(grid: _Grid, numbers: set[int]) -> None:
        changed[id(grid.sheet)] = replace(
            grid.sheet, rows=[r for r in grid.sheet.rows if r[0] not in numbers]
        )

    for grid in (*_registers(book), *_histories(book)):
        past = {n for n, row in grid.rows() if _is_day(row.get("date", "")) or _is_digest(row)}
        drop(grid, past)
    # The ledger's line for a sheet called Severity would pass for a header.
    for grid in _grids(book, own.LEDGER, [*own.LEDGER]):
        named = {n for n, row in grid.rows() if fold(row["what"]) in _forms(own.WHOLE_SHEET)}
        drop(grid, named)
    risk = ("id", "index", "probability")
    lists = [*_grids(book, own.COLUMNS, (*risk, "justification", "findings"))]
    tables = _grids(book, own.COLUMNS, (*risk, "authority", "findings")) if lists else ()
    stated = {_stated(row) for grid in tables for _, row in grid.rows()}
    foot = {form for text in own.FOOT.values() for form in _forms(text)}
    for grid in (each for each in lists if stated and "authority" not in each.columns):
        said = {n for n, row in grid.rows() if _stated(row) in stated or fold(row["id"]) in foot}
        drop(grid, said)
    return replace(book, sheets=[changed.get(id(s), s) for s in book.sheets]) if changed else book


def _stated(row: Mapping[str, str]) -> tuple[str, str, str]:
    """A list leaves out a probability that is only a level, and writes every bound alike."""
    return row["id"], row["index"], row["probability"].lstrip("<≤").removeprefix(row["index"][1:] or "?")


def _is_digest(row: Mapping[str, str]) -> bool:
    return bool(re.fullmatch("[0-9a-f]{12}", row.get("digest", "")))


def _is_day(cell: str) -> bool:
    try:
        return bool(cell and written_day(cell))
    except BadValue:
        return False


def _day(cell: str) -> date:
    """The day of a signature."""
    if not cell:
        raise BadValue(tr("The name has no date."), _DAY_SIGNED)
    day = written_day(cell)
    # A small number in a date cell shows as a day early in the last century.
    if day.year < 2000:
        raise BadValue(tr("{cell} is not a date.").format(cell=quote(cell)), _DAY_SIGNED)
    # The signer may be a time zone ahead.
    if day > date.today() + timedelta(days=1):
        raise BadValue(tr("The date {cell} is in the future.").format(cell=quote(cell)), _DAY_SIGNED)
    return day


def _figure(cell: str) -> float | None:
    if not cell:
        return None
    try:
        value = cell.value if isinstance(cell, Number) else float(cell.removeprefix("≤"))
    except ValueError:
        raise _unreadable(cell) from None
    if not 0 <= value < float("inf"):
        raise _unreadable(cell)
    return value


def read_carried(books: Sequence[Book], contract: Contract) -> Carried:
    """Each authority may have signed its own copy."""
    carried = Carried()
    for book in books:
        if other := _other_contract(book, contract):
            words = tr(
                "{file} is the verdict of another contract ({name}): its signatures are not carried forward."
            )
            carried.warnings.append(words.format(file=book.source.basename, name=other))
        elif book.source.suffix != ".docx":
            _Reader(book, contract.pack, carried).read()
        elif any(_grids(book, own.COLUMNS, ("id", "index", "name", "date"))):
            words = tr("{file}: signatures and history are read from the verdict's workbook, not from Word.")
            carried.warnings.append(words.format(file=book.source.basename))
    carried.acceptances = [a for a in carried.acceptances if (a.id, a.name, a.date) not in carried.withdrawn]
    return carried


def _other_contract(book: Book, contract: Contract) -> str | None:
    """The aircraft or the contract that a verdict names, where it is not this one."""
    entries = cover_entries(contract)
    rows = [[*filter(None, cells)] for sheet in book.sheets[:1] for _, cells in sheet.rows[:500]]
    for title, own_value in (entries["aircraft.designation"], entries["document.number"]):
        for cells in rows if own_value else ():
            if (
                len(cells) == 2
                and fold(cells[0]) in _forms(title)
                and fold(cells[1]) != fold(own_value or "")
            ):
                return str(cells[1])
    return None


class _Reader:
    def __init__(self, book: Book, pack: Pack, carried: Carried) -> None:
        self.book, self.pack, self.carried, self.answers = book, pack, carried, Answers(pack)

    def read(self) -> None:
        registered = [each for grid in _registers(self.book) for each in self._register(grid)]
        standing = {(a.id, a.authority, a.name, a.date): a for a in registered if a.state == "accepted"}
        listed: set[str] = set()
        first = len(self.carried.acceptances)
        for authority, grid in _lists(self.book, self.pack):
            listed |= {row["id"] for _, row in grid.rows()}
            # A signature that was carried here still stands for the figures that it was given to.
            for new in self._signed(authority, grid):
                old = standing.get((new.id, new.authority, new.name, new.date))
                same = old and old.risk.hri[0] == new.risk.hri[0]
                alone = sum(key[0] == new.id for key in standing) == 1 if old and not same else False
                self.carried.acceptances.append(old if old and (same or alone) else new)
        signed = {a.id for a in self.carried.acceptances[first:]}
        self.carried.withdrawn |= {
            (a.id, a.name, a.date) for a in standing.values() if a.id in listed - signed
        }
        # A list has the last word on its rows, so clearing a name there withdraws the acceptance.
        self.carried.acceptances += [a for a in registered if a.state != "accepted" or a.id not in listed]
        for grid in _histories(self.book):
            self.carried.history = max(self.carried.history, [*self._history(grid)], key=len)

    def _report(self, grid: _Grid, row: int, error: BadValue, ids: Sequence[str] = ()) -> None:
        place = {"file": self.book.source.basename, "sheet": quote(grid.sheet.name), "row": row}
        self.carried.warnings.append(_UNREAD.format(**place, cause=error.cause, mend=error.mend))
        self.carried.unread += ids

    def _signed(self, authority: str, grid: _Grid) -> Iterator[Acceptance]:
        foot: dict[str, tuple[int, str]] = {}
        labels = {form: key for key, text in own.FOOT.items() for form in _forms(text)}
        rows = []
        for (number, row), (_, cells) in zip(grid.rows(), grid.sheet.rows[grid.top + 1 :], strict=True):
            first, *rest = [*filter(None, cells)] or [""]
            if key := labels.get(fold(first)):
                foot[key] = number, rest[0] if len(rest) == 1 else " ".join(rest)
            elif row["id"] and (row["index"] or row.get("name") or row.get("date")):
                rows.append((number, row))
        unsigned = {n: row["id"] for n, row in rows if not (row.get("name") or row.get("date"))}
        (place, name), (_, day) = foot.get("name", (0, "")), foot.get("date", (0, ""))
        whole = None
        try:
            whole = self._signature(name, day) if name or day else None
        except BadValue as error:
            self._report(grid, place, error, [*unsigned.values()])
        for number, row in rows:
            try:
                typed = row.get("name", ""), row.get("date", "")
                signature = self._signature(*typed) if any(typed) else whole
                if signature and number in grid.sheet.struck:
                    raise BadValue(tr("The row is struck through."), tr("Remove the line to accept it."))
                if signature and not any(typed) and number in grid.sheet.hidden_rows:
                    raise BadValue(
                        tr("The row is hidden from the signer."), tr("Show it, or sign on the row.")
                    )
                if signature:
                    yield Acceptance(str(row["id"]), authority, *signature, "accepted", (), self._risk(row))
            except BadValue as error:
                self._report(grid, number, error, [row["id"]])

    def _signature(self, name: str, day: str) -> tuple[str, date]:
        words = fold(name)
        if (
            not re.search(r"[^\W\d]", words)
            or words in self.answers.words
            or mentions(name, self.answers.excuses)
        ):
            raise BadValue(tr("The signer's name is missing."), tr("Write the name and rank."))
        return " ".join(name.split()), _day(day)

    def _register(self, grid: _Grid) -> Iterator[Acceptance]:
        authorities = {key: entry.text for key, entry in self.pack.terms["authorities"].items()}
        for number, row in grid.rows():
            try:
                said = fold(row.get("reasons", ""))
                reasons = [k for k, text in own.REASONS.items() if any(f in said for f in _forms(text))]
                yield Acceptance(
                    str(row["id"]),
                    _key(row["authority"], authorities),
                    *self._signature(row["name"], row["date"]),
                    _key(row["state"], own.STATES),
                    tuple(reasons),
                    self._risk(row),
                )
            except BadValue as error:
                self._report(grid, number, error, [row["id"]])

    def _risk(self, row: Mapping[str, str]) -> Risk:
        if not re.fullmatch(r"\d[A-Z]", row["index"]):
            raise _unreadable(row["index"])
        return Risk(
            str(row["index"]),
            _figure(row["probability"]),
            self.answers.flag(row.get("single_failure", "")),
            self.answers.flag(row.get("system_loss", "")),
            self._whole(row.get("justification", "")),
            self._whole(row.get("description", "")),
        )

    def _whole(self, cell: str) -> str:
        """A text too long for its cell stands on the last sheets, under its number."""
        cut = _CUT.search(cell)
        for sheet in self.book.sheets[-2:] if cut else ():
            assert cut
            text = "\n".join(" ".join(filter(None, cells)) for _, cells in sheet.rows)
            parts = re.split(r"(?m)^(\d+)\. .+, [A-Z]+\d+$", text)
            if whole := dict(zip(parts[1::2], parts[2::2], strict=True)).get(cut[1]):
                return whole.strip()
        return str(cell)

    def _history(self, grid: _Grid) -> Iterator[Delivered]:
        outcomes = {met: words for met, (words, _) in label.MET.items()}
        for number, row in grid.rows():
            if sum(map(bool, row.values())) < 2:
                continue
            try:
                value, limit, most = (_figure(row[key]) for key in ("value", "limit", "at_most"))
                if value is None or limit is None:
                    raise _unreadable("")
                met = _key(row["met"], outcomes)
                yield Delivered(value, limit, met, most, str(row["files"]), str(row["digest"]))
            except BadValue as error:
                self._report(grid, number, error)
