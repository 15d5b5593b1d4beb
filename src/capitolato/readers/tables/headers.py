"""Recognising a header row, and what each of its columns holds."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from capitolato.core.words import fold, plain
from capitolato.readers.tables import limits
from capitolato.readers.tables.model import Sheet, column_index

_BRACKETED = re.compile(r"\([^()]*\)|\[[^\[\]]*\]|\{[^{}]*\}")
_UNIT = re.compile(
    r"[\s_](?:per|por)[\s_].*|(?:\b1\s?)?/\s?(?:f?hr?|hour|h?ora|flight)\b.*|\bf?h\^?[-−]1$"
    r"|[\s_][x×*]\s?1[0e].*",
    re.S,
)
_ONLY_UNIT = re.compile(
    r"[(\[][^02-9]*[)\]]|[-–]+|1?/\w+|p[eo]r \D+|%|\(1[-–]\d+\)|(?:[(\[]?[x×] ?|\[)1[0eE].*"
)
_LANGUAGES = re.compile(r"[\n/|]| [-–—] ")
# Before the unit of ProbabilityPerHour, and in place of a footnote's number.
_BREAK = re.compile(r"(?<=[a-z])(?=P[eo]r[A-Z])|(?<=Per|Por)(?=[A-Z])|(?<=[^\W\d])[¹²³]$")
_FIGURE = re.compile(r"\d[\d.,]*(?:[eE][-+]?\d+)?")
_LONGEST = 300


@dataclass(frozen=True)
class Wanted:
    """A column to look for."""

    key: str
    names: Sequence[str]
    required: bool
    fallback: Sequence[str] = ()
    """Weaker names, used only when no plain one is there."""
    shunned: Sequence[str] = ()
    """Words that keep a column from being picked unless the user names it."""
    holds: Callable[[str], object] | None = None
    """Whether a cell is one of the column's values, and so no part of a header."""
    scale: Callable[[str], bool] | None = None
    """Whether the words after a name are a scale that the column's reader applies."""


@lru_cache(maxsize=4096)
def header_key(text: str) -> str:
    """A header's folded words, without its bracketed or trailing units."""
    return fold(_UNIT.sub("", _BRACKETED.sub(" ", plain(text)))) or fold(plain(text)) or text.strip()


def _squeezed(text: str) -> str:
    return header_key(_BREAK.sub(" ", text[:_LONGEST])).replace(" ", "")


def _spaced(text: str) -> str:
    """All the words, those in brackets and in CamelCase too, ready for a whole-word search."""
    return f" {fold(re.sub('(?<=[a-z])(?=[A-Z])', ' ', text))} "


@dataclass(frozen=True)
class Heading:
    """A column's own header, and the one above it in a two-row header."""

    own: str
    group: str = ""

    @property
    def text(self) -> str:
        return f"{self.group} {self.own}".strip()


class Matcher:
    """Weighs headings against one wanted column."""

    def __init__(self, wanted: Wanted, given: str | None, lenient: bool = False) -> None:
        self.wanted = wanted
        self.given = given
        self.lenient = lenient
        """A table that lacks the given column may have one with a usual name."""
        self.letter = column_index(given) if given and re.fullmatch("[A-Z]{1,2}", given) else None
        self.under: str | None = None
        """The header that the given letter must stand under."""
        self._tiers = [{_squeezed(name) for name in names} for names in (wanted.names, wanted.fallback)]
        self._names = [f" {header_key(name)} " for name in (*wanted.names, *wanted.fallback)]
        self._shunned = [_spaced(word) for word in wanted.shunned]

    def rank(self, heading: Heading) -> int | None:
        """0 for the best match, and None for no match."""
        whole = {_squeezed(heading.own), _squeezed(heading.text)}
        parts, above = _parts(heading.own), _parts(heading.group) | {_squeezed(heading.group)}
        for tier, names in enumerate(self._tiers):
            if whole & names or (parts and parts <= names):
                return 2 * tier
            if (parts | above) & names or self._scaled(heading.own, names):
                return 2 * tier + 1
        return None

    def _scaled(self, text: str, names: set[str]) -> bool:
        scale = self.wanted.scale
        if scale is None or len(text) > _LONGEST or not _squeezed(text).startswith(tuple(names)):
            return False
        gaps = (gap.start() for gap in re.finditer(r"[\W_]+", text))
        return any(_squeezed(text[:gap]) in names and scale(text[gap:]) for gap in gaps)

    def shuns(self, heading: Heading) -> bool:
        words = _spaced(heading.text) if self._shunned else ""
        return any(word in words for word in self._shunned)

    def mentioned(self, heading: Heading) -> bool:
        words = _spaced(heading.text)
        return self.rank(heading) is not None or any(name in words for name in self._names)

    def named(self, headings: Sequence[Heading]) -> list[int]:
        """The columns whose header is the one that the user gave, read as strictly as will match."""
        given = (self.given or "").strip()
        for form in (str.split, fold):
            wanted = form(given)
            for texts in ([h.text for h in headings], [h.own for h in headings]):
                if found := [i for i, text in enumerate(texts) if text and wanted and form(text) == wanted]:
                    return found
        # Brackets that the user typed tell columns apart, so they are not ignored.
        if _BRACKETED.search(given):
            return []
        key = _squeezed(given)
        found = [i for i, h in enumerate(headings) if key and key in {_squeezed(h.own), *_parts(h.own)}]
        return [i for i in found if not self.shuns(headings[i]) or self.shuns(Heading(given))]


def _parts(text: str) -> set[str]:
    return {_squeezed(part) for part in _LANGUAGES.split(_BRACKETED.sub(" ", text[:_LONGEST]))} - {""}


@dataclass
class Header:
    """A row, or a pair of rows, read as the header."""

    position: int
    """Of its last row, in `Sheet.rows`."""
    headings: list[Heading]
    candidates: dict[str, list[int]] = field(default_factory=dict)
    """The equally best columns for each key that has any."""
    spare: dict[str, list[int]] = field(default_factory=dict)
    """The columns that fit a key less well than its candidates."""
    shunned: dict[str, list[int]] = field(default_factory=dict)
    named: set[str] = field(default_factory=set)
    """The keys whose column the user gave."""
    weak: set[str] = field(default_factory=set)
    """The keys whose column has only a weaker name."""
    missing: int = 0
    """Required columns that are not there at all; `unusable` adds those that are only shunned."""
    unusable: int = 0
    recognised: int = 0


def weigh(position: int, headings: list[Heading], matchers: Sequence[Matcher]) -> Header:
    header = Header(position, headings)
    ranks: dict[str, dict[int, int]] = {}
    lettered = set()
    for matcher in matchers:
        key = matcher.wanted.key
        if matcher.given is not None:
            columns = matcher.named(headings)
            # A letter fits any row, so it is no sign that this one is the header.
            at = matcher.letter
            if at is not None and at < len(headings) and matcher.under in (None, headings[at].own):
                columns = columns or [at]
                lettered |= {key} if not matcher.under else set()
            if columns or not matcher.lenient:
                header.named.add(key)
                ranks[key] = dict.fromkeys(columns, -1)
                continue
        ranks[key] = {}
        for column, heading in enumerate(headings):
            if not heading.text:
                continue
            if matcher.shuns(heading):
                if matcher.mentioned(heading):
                    header.shunned.setdefault(key, []).append(column)
            elif (rank := matcher.rank(heading)) is not None:
                ranks[key][column] = rank
    for key, ranked in ranks.items():
        # A column goes to the key that it fits best.
        free = {c: r for c, r in ranked.items() if all(other.get(c, r) >= r for other in ranks.values())}
        if free:
            best = min(free.values())
            header.candidates[key] = [column for column, rank in free.items() if rank == best]
            header.weak |= {key} if best > 1 else set()
            header.spare[key] = [column for column, rank in free.items() if rank > best]
    needed = {m.wanted.key for m in matchers if m.wanted.required or m.given is not None}
    header.unusable = len(needed - header.candidates.keys())
    header.missing = len(needed - header.candidates.keys() - header.shunned.keys())
    header.recognised = len({*header.candidates, *header.shunned} - lettered)
    return header


def locate(sheet: Sheet, matchers: Sequence[Matcher]) -> Header | None:
    """The first header with every required column, or else the nearest thing to one."""
    tried = []
    for position in range(min(len(sheet.rows), limits.MAX_HEADER_ROW)):
        header = header_at(sheet, position, matchers)
        cells = sheet.rows[position][1]
        # A `no` among figures is an answer, not the header of a numbering.
        stray = header.recognised == 1 and header.weak and any(_FIGURE.fullmatch(cell) for cell in cells)
        if stray or _is_record(cells, header, matchers):
            header.recognised = 0
        if header.recognised and not header.missing:
            return header
        tried.append(header)
    if not tried:
        return None
    best = max(tried, key=lambda h: (h.recognised, sum(bool(heading.own) for heading in h.headings)))
    if not best.recognised:
        # With every column given by letter, or none known, the header is the first row that is not a title.
        widest = sum(bool(heading.own) for heading in best.headings)
        return next(h for h in tried if 2 * sum(bool(heading.own) for heading in h.headings) > widest)
    return best


def _is_record(cells: list[str], header: Header, matchers: Sequence[Matcher]) -> bool:
    return any(
        matcher.wanted.holds(cells[column])
        for matcher in matchers
        if matcher.wanted.holds
        for column in header.candidates.get(matcher.wanted.key, ())
        if column < len(cells) and cells[column]
    )


def header_at(sheet: Sheet, position: int, matchers: Sequence[Matcher]) -> Header:
    number, cells = sheet.rows[position]
    header = weigh(position, [Heading(cell) for cell in cells], matchers)
    if _joins_next(sheet, position) and not _is_record(sheet.rows[position + 1][1], header, matchers):
        below = sheet.rows[position + 1][1]
        pair = weigh(position + 1, _stacked(sheet, position), matchers)
        tall = any(merge.top == number < merge.bottom for merge in sheet.merges)
        heads = header.recognised and not _is_record(cells, pair, matchers)
        if heads and (tall or _subheads(header, pair, below, matchers)):
            return pair
    above = position and _joins_next(sheet, position - 1)
    if header.recognised and above and not _is_record(sheet.rows[position - 1][1], header, matchers):
        # Groups above a complete header matter where they tell columns apart, as Initial and Residual do.
        pair = weigh(position, _stacked(sheet, position - 1), matchers)
        doubled = any(len(columns) > 1 for columns in header.candidates.values())
        telling = doubled or pair.shunned != header.shunned or pair.missing < header.missing
        if telling and not _is_record(cells, pair, matchers):
            return pair
    return header


def _joins_next(sheet: Sheet, position: int) -> bool:
    """Whether a row touches the next one and is not a title, a comment or a `label: value` line."""
    if position + 1 >= len(sheet.rows):
        return False
    (number, cells), (following, below) = sheet.rows[position : position + 2]
    filled = [column for column, cell in enumerate(cells) if cell]
    first = cells[filled[0]]
    title = len(filled) == 1 and not any(below[: filled[0]])
    return following == number + 1 and not title and not first.endswith(":") and not first.startswith("# ")


def _subheads(header: Header, pair: Header, below: list[str], matchers: Sequence[Matcher]) -> bool:
    """Whether the row below completes the header, where no merged cell says so."""
    filled = [cell for cell in below if cell]
    if all(_ONLY_UNIT.fullmatch(cell) for cell in filled):
        return True
    if pair.missing < header.missing:
        return True
    gap = any(not "".join(below[c : c + 1]) for columns in header.candidates.values() for c in columns)
    wordy = not any(re.search(r"\d", cell) for cell in filled)
    return (
        gap and wordy and any(m.shuns(Heading(cell)) for m in matchers for cell in filled if len(cell) < 30)
    )


def _stacked(sheet: Sheet, position: int) -> list[Heading]:
    (number, upper), (_, lower) = sheet.rows[position : position + 2]
    width = max(len(upper), len(lower))
    upper, lower = (cells + [""] * (width - len(cells)) for cells in (upper, lower))
    spans = {merge.left: merge.right for merge in sheet.merges if merge.top == number}
    headings, group, reach = [], "", -1
    for column, (top, own) in enumerate(zip(upper, lower, strict=True)):
        if top:
            # With no merges to go by, a group runs on over the blanks to its right.
            group, reach = top, spans.get(column, column if spans or not own else width)
        elif column > reach or not own:
            group = ""
        headings.append(Heading(own, group if group != own else "") if own else Heading(top))
    return headings
