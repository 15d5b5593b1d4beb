"""A file's own key to its scales, and whether it agrees with the way that the tables are read."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from capitolato.core.numbers import settle
from capitolato.engine.text.phrases import FIGURE, mentions, opening
from capitolato.errors import InputError, Problem, quote, row
from capitolato.readers.tables import Number, Row
from capitolato.regulations.dgaa.delivery.context import ParsingContext
from capitolato.regulations.dgaa.delivery.evidence import MISSING, Evidence, extent
from capitolato.regulations.dgaa.delivery.locate.kinds import LONGEST_KEY
from capitolato.regulations.dgaa.delivery.locate.regions import transposed
from capitolato.regulations.dgaa.delivery.model import PLACES, Page, ParsedTable, Region, is_code
from capitolato.regulations.dgaa.delivery.parse.faults import Unreadable, symbols
from capitolato.regulations.dgaa.delivery.parse.scales import SYMBOL, symbol, words_of
from capitolato.text import join, tr

_WORD = r"[^\W\d_][^\d=:;,()\n]{2,40}"
_SYMBOL_FIRST = re.compile(rf"(?<![\w.,§-])\(?({SYMBOL})\)?\s*([=:–—.-]?)\s*(?=({_WORD}))")
_WORD_FIRST = re.compile(rf"({_WORD}?)\s*([=:(])\s*({SYMBOL})(?![\w.,]*\w)")
_BAND = re.compile(r"(?<![\w.,^/−-])(\d{1,2}|[A-F]) ?(?:[=:]|(?=[<≤>≥]))")
_ODDS = re.compile(r"\b1 ?(?:/|in|su|em) ?([1-9]\d{0,2}(?:[ .,']?000){1,4})(?![.,]?\d)")
_ORDER = {"I": 1, "II": 2, "III": 3, "IV": 4, "V": 5} | {letter: n for n, letter in enumerate("ABCDEF", 1)}


class Clash(NamedTuple):
    key: str
    """`severity` or `probability`."""
    row: int
    text: str
    level: str | None = None
    """Set where only this level's band differs. Under a layout, it is the contractor's own value."""


def contradicting_keys(
    tables: Sequence[ParsedTable], regions: Sequence[Region], other: ParsingContext | None = None
) -> Iterator[InputError]:
    """Refuses each key that contradicts symbols which a table leans on. `other` replaces the scales."""
    counted = [table for table in tables if table.counted and table.kind == "conditions"]
    for context in dict.fromkeys(other or table.page.context for table in counted):
        own = [table for table in counted if (other or table.page.context) is context]
        values, books = _symbols_used(own, context), [table.page.book for table in own if table.entries]
        levels = {entry.evidence.level for table in own for entry in table.entries}
        parts = [(r.page, r.rows) for r in regions if (other or r.page.context) is context]
        parts += [(t.page, [(n, [c])]) for t in own for n, cells in t.located.header_rows for c in cells if c]
        keys, found = _Keys(context), dict[tuple[Page, str], Clash]()
        for page, rows in parts if values else ():
            # The contract's own key says nothing of the tables in other files.
            elsewhere = page.ours and not any(book is page.book for book in books)
            if page.standing not in ("ignored sheet", "replies") and not elsewhere:
                found |= {
                    (page, c.key): c for c in keys.clashes(rows) if _matters(c, page, values, levels, context)
                }
        yield from (_refusal(page, clash, values, context) for (page, _), clash in found.items())


def _symbols_used(tables: Sequence[ParsedTable], context: ParsingContext) -> dict[str, list[str]]:
    values: dict[str, list[str]] = {}
    layout = context.layout.values
    for table in tables:
        rating = table.located.rating
        if rating and (table.bare_numerals or layout.severity):
            values.setdefault("severity", []).extend(
                symbols("severity", (c for _, c, _ in table.cells(rating)))
            )
        for column in filter(None, (table.located.used.get("probability", rating), table.stand_in)):
            cells = (cell for _, cell, row in table.cells(column) if row.evidence.level or layout.probability)
            if found := symbols("probability", cells):
                values.setdefault("probability", []).extend(found)
    return values


def _matters(
    clash: Clash,
    page: Page,
    values: Mapping[str, list[str]],
    levels: set[str | None],
    context: ParsingContext,
) -> bool:
    used = values.get(clash.key, ())
    if clash.level and context.probabilities.own is not None:
        return not page.ours and clash.level in map(symbol, used)
    lettered = any(len(value) < 3 or value[-2] == " " for value in used)
    return bool(used) and (clash.level in levels if clash.level else clash.key == "severity" or lettered)


def _refusal(
    page: Page, clash: Clash, values: Mapping[str, list[str]], context: ParsingContext
) -> InputError:
    cause = tr("The file's own key ({text}) contradicts the scale on which the table would be read.")
    mend = tr("State what the values mean.")
    if clash.level and context.probabilities.own is not None:
        cause = tr("The file's own key ({text}) allows a higher probability than the layout does.")
        mend = tr("Bring the layout into line with the key.")
    where = join([*([PLACES["sheet"].format(place=quote(page.name))] if page.name else []), row(clash.row)])
    problem = Problem(page.book.source.name, where, cause.format(text=quote(clash.text)), mend, clash.key)
    return Unreadable([problem], {}, {clash.key: values[clash.key]})


class _Keys:
    def __init__(self, context: ParsingContext) -> None:
        self.context = context
        levels = dict[str, set[int]]()
        for scale in (*context.probabilities.scales.values(), context.words("civil levels")):
            for word, level in scale.items():
                levels.setdefault(word, set()).add(_ORDER[level])
        if chosen := context.probabilities.scales.get(context.layout.vocabulary or ""):
            levels |= {word: {_ORDER[level]} for word, level in chosen.items()}
        self.remarks = context.words("remarks")
        ends = context.words("ends of other scales")

        def places(meanings: Mapping[str, set[int]]) -> dict[str, set[int]]:
            return {word: meanings[end] for word, end in ends.items() if end in meanings}

        mild, grave, rare, likely = {3, 4, 5}, {1, 2}, {3, 4, 5, 6}, {1, 2}
        severities = context.severities
        self.places = {
            "severity": places({"low": mild, "mild": mild, "high": grave, "grave": grave})
            | {
                w: {int(n), 5} if n == "4" else {int(n)}
                for w, n in (severities.words | severities.short).items()
            },
            "probability": places({"low": rare, "rare": rare, "high": likely, "likely": likely}) | levels,
        }
        del self.places["severity"]["cat"]

    def clashes(self, rows: Sequence[Row]) -> Iterator[Clash]:
        """`rows` stand together, outside any table of conditions."""
        if len(rows) <= LONGEST_KEY:
            for view in (rows, transposed(rows)):
                skipped = {c for c, head in enumerate(view[0][1]) if self.context.subject(head) == "history"}
                pairs = [
                    (number, a, b)
                    for number, cells in view
                    for a, b in pairwise(c for n, c in enumerate(cells) if c and n not in skipped)
                ]
                yield from self._run([(n, a, b) for n, a, b in pairs], 2)
                yield from self._run([(n, b, a) for n, a, b in pairs], 3)
            yield from self._bands(rows)
        texts = [(number, cell) for number, cells in rows[:500] for cell in cells if 3 < len(cell) < 600]
        for number, text in texts:
            rising = "rising" in mentions(text, self.remarks) and re.search(
                r"\b(?:1|I) ?(?:to|a|-|–) ?[3-5IV]", text
            )
            if rising and self.context.subject(text) == "severity" and self.context.severities.own is None:
                yield Clash("severity", number, text)
        ahead = [(n, m[1], m[3], m[2]) for n, text in texts for m in _SYMBOL_FIRST.finditer(text)]
        behind = [(n, m[3], m[1].strip(), m[2]) for n, text in texts for m in _WORD_FIRST.finditer(text)]
        yield from self._run([pair[:3] for pair in ahead if pair[3] == "="], 1)
        yield from self._run([pair[:3] for pair in ahead], 3)
        yield from self._run([pair[:3] for pair in behind], 3)

    def _run(self, pairs: Iterable[tuple[int, str, str]], fewest: int) -> Iterator[Clash]:
        """Symbols in a row, each beside a word of a scale. A tally of conditions is in no such order."""
        found: dict[tuple[str, bool], list[tuple[int, str, str]]] = {}
        for number, mark, text in pairs:
            mark = " ".join(words_of(mark)).upper() if len(mark) < 14 else ""
            for key, places in self.places.items() if re.fullmatch(SYMBOL, mark) else ():
                if word := opening(text, dict.fromkeys(places, "")):
                    found.setdefault((key, mark in "ABCDEF"), []).append((number, mark, word))
        for (key, lettered), run in found.items():
            order = [_ORDER.get(mark) or int(mark) for _, mark, _ in run]
            steps = [b - a for a, b in pairwise(order)]
            ordered = fewest == 1 or all(0 < s < 5 for s in steps) or all(-5 < s < 0 for s in steps)
            if len(run) >= fewest and ordered and (fewest < 3 or max(map(abs, steps)) < 3):
                for (number, mark, word), place in zip(run, order, strict=True):
                    if self._contradicts(key, mark, place, lettered, self.places[key][word]):
                        yield Clash(key, number, f"{mark} = {word}")

    def _contradicts(self, key: str, mark: str, place: int, lettered: bool, meant: set[int]) -> bool:
        own = (self.context.severities if key == "severity" else self.context.probabilities).own
        if own is None:
            return lettered == (key == "probability") and place not in meant
        # A layout is the office's own judgement, and is doubted only where it turns the scale round.
        given = own.get(mark.lower())
        read = given if isinstance(given, int) else _ORDER.get(getattr(given, "level", None) or "")
        return read is not None and read >= max(meant) + 2 - (meant == {1} or meant == {1, 2})

    def _bands(self, rows: Sequence[Row]) -> Iterator[Clash]:
        """A key that gives a level a band above the contract's, or above the layout's."""
        own = self.context.probabilities.own
        lines = [(n, [*filter(None, cells)]) for n, cells in rows]
        views = [lines, [(n, [*filter(None, cells)]) for n, cells in transposed(rows) if any(cells)]]
        views += [_inline(n, cell) for n, cells in lines for cell in cells if len(cell) < 600]
        for view in views:
            yield from self._contract_bands(view) if own is None else self._layout_bands(view, own)

    def _figures(self, cells: Sequence[str]) -> list[float]:
        texts = [f"{c.value:.6e}" if isinstance(c, Number) else c for c in cells]
        found = [self.context.evidence(figure) for text in texts for figure in FIGURE.findall(text)]
        odds = [int(re.sub(r"\D", "", n)) for text in texts for n in _ODDS.findall(text)]
        figures = [e.probability for e in found if e and e.probability and e.probability < 1]
        return figures + [1 / n for n in odds]

    def _contract_bands(self, rows: Sequence[Row]) -> Iterator[Clash]:
        context, bands = self.context, []
        for number, cells in rows:
            named = (re.split(r"[\n:=<(]", c)[0].strip() for c in cells[:3] if not isinstance(c, Number))
            levels = [e.level for name in named if (e := context.evidence(name)) and e.level]
            if levels and (figures := self._figures(cells)) and not is_code(cells[0]):
                bands.append((number, levels[0], figures, " | ".join(cells)))
        for number, level, figures, text in bands if len({band[1] for band in bands}) > 1 else ():
            bound = float(context.reference.band(level)[1])
            # The contract's own derivation sets its bound beside the table's and the formula's.
            if max(figures) > bound and not (len(figures) > 2 and bound in figures):
                yield Clash("probability", number, text, level)

    def _layout_bands(self, rows: Sequence[Row], own: Mapping[str, Evidence]) -> Iterator[Clash]:
        """A score beside a figure may also number a part or a severity, so it takes a sign of a key."""
        context, top = self.context, rows[0][1] if rows else []
        scale = dict.fromkeys(self.places["probability"], "")
        titled = bool(top) and context.meaning(top[0]).has("probability", "weak probability", "score")
        titled |= bool(top) and top[0] in context.layout.columns.values()
        if top and context.subject(top[0]) in ("severity", "history"):
            return
        for number, cells in rows:
            heads = (re.split(r"[\n:=<(]| [-–] ", cell)[0].strip() for cell in cells[:2])
            marks = [mark for head in heads if (mark := symbol(head)) in own and own[mark] != MISSING]
            if not marks or is_code(cells[0]) or not (figures := self._figures(cells)):
                continue
            if any((grade := context.severity(cell)) and len(cell) > 3 and grade.worded for cell in cells):
                continue
            text = " | ".join(cells)
            banded = len(figures) == 2 or re.search("[<≤>≥=]", text) or any(opening(c, scale) for c in cells)
            # `> 1e-3` alone has no top.
            open_ended = len(figures) == 1 and re.search(r"[>≥] ?=? ?\d", text)
            most = 1 if open_ended else settle(max(figures))
            if (titled or banded) and most > extent(context.on_scale(own[marks[0]]), context.reference)[1]:
                yield Clash("probability", number, text, marks[0])


def _inline(number: int, text: str) -> list[Row]:
    """`D = below 1e-7; E = below 1e-8`, as the rows of a key."""
    found = [*_BAND.finditer(text)]
    ends = [*(match.start() for match in found[1:]), len(text)]
    return [(number, [m[1], text[m.end(1) : end].strip(" ,;)")]) for m, end in zip(found, ends, strict=False)]
