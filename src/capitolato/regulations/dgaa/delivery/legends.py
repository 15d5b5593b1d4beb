"""A file's own key to its scales, and whether it agrees with the way that the tables are read."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from capitolato.core.numbers import settle
from capitolato.engine.text.phrases import FIGURE, lexicon, mentions, opening
from capitolato.readers.tables import Number, Row
from capitolato.readers.tables import header_key as bare
from capitolato.regulations.dgaa.delivery.conditions import MISSING, Evidence, extent
from capitolato.regulations.dgaa.delivery.language import Language
from capitolato.regulations.dgaa.delivery.scales import index_parts, symbol, words_of
from capitolato.regulations.dgaa.delivery.strays import CODE, transposed

_SYMBOL = r"(?:\d{1,2}|[A-F]|I{1,3}|I?V)"
_WORD = r"[^\W\d_][^\d=:;,()\n]{2,40}"
_SYMBOL_FIRST = re.compile(rf"(?<![\w.,§-])\(?({_SYMBOL})\)?\s*([=:–—.-]?)\s*(?=({_WORD}))")
_WORD_FIRST = re.compile(rf"({_WORD}?)\s*([=:(])\s*({_SYMBOL})(?![\w.,]*\w)")
_BAND = re.compile(r"(?<![\w.,^/−-])(\d{1,2}|[A-F]) ?(?:[=:]|(?=[<≤>≥]))")
_ODDS = re.compile(r"\b1 ?(?:/|in|su|em) ?([1-9]\d{0,2}(?:[ .,']?000){1,4})(?![.,]?\d)")
_ORDER = {"I": 1, "II": 2, "III": 3, "IV": 4, "V": 5} | {letter: n for n, letter in enumerate("ABCDEF", 1)}
_LONGEST = 40
_LOOSEST_OBJECTIVE = {1: 1e-5, 2: 1e-4, 3: 1e-3, 4: 1.0}


class Clash(NamedTuple):
    key: str
    """`severity` or `probability`."""
    row: int
    text: str
    level: str | None = None
    """Set where only this level's band differs. Under a layout, it is the contractor's own value."""


def _leading(cells: Sequence[str], language: Language) -> tuple[str, list[str]] | None:
    """The term that a row defines, and its other cells."""
    filled = [cell for cell in cells if cell]
    if len(filled) > 1 and re.fullmatch(_SYMBOL, " ".join(words_of(filled[0])).upper()):
        term, rest = filled[1], filled[2:]
        if not language.severity(term.partition("\n")[0]) and not language.evidence(term):
            term, rest = filled[0], filled[1:]
            return (term, rest) if not term.isdigit() else None
    else:
        term, rest = filled[0], filled[1:]
    term = term.partition("\n")[0]
    return (term, rest) if language.severity(term) or index_parts(term) or language.evidence(term) else None


def is_legend(rows: Sequence[Row], language: Language) -> bool:
    """Rows that each begin with another severity or level, and whose figures are no more than objectives."""
    if len(rows) > _LONGEST:
        return False
    terms = [found for _, cells in rows if (found := _leading(cells, language))]
    if len(terms) < max(3, len(rows) - 3) or len({term for term, _ in terms}) < len(terms):
        return False
    if any(
        CODE.fullmatch(c) and not index_parts(c) and not language.severity(c)
        for _, rest in terms
        for c in rest
    ):
        return False
    figures = []
    for term, rest in terms:
        evidences = [e for cell in rest if not cell.isdigit() and (e := language.evidence(cell))]
        severity = language.severity(term)
        if severity and evidences and all(found.probability for found in evidences):
            figures.append((severity.value, max(found.probability or 0 for found in evidences)))
    rising = all(a[1] < b[1] or a[0] == b[0] for a, b in pairwise(sorted(figures)))
    return rising and all(p <= _LOOSEST_OBJECTIVE[severity] for severity, p in figures)


def defines(cells: Sequence[str], language: Language) -> bool:
    return _leading(cells, language) is not None


class Legends:
    def __init__(self, language: Language) -> None:
        self.language = language
        pack, levels = language.pack, dict[str, set[int]]()
        for scale in (*language.probabilities.scales.values(), lexicon(pack, "civil levels")):
            for word, level in scale.items():
                levels.setdefault(word, set()).add(_ORDER[level])
        if chosen := language.probabilities.scales.get(language.layout.vocabulary or ""):
            levels |= {word: {_ORDER[level]} for word, level in chosen.items()}
        self.remarks = lexicon(pack, "remarks")
        ends = lexicon(pack, "ends of other scales")

        def places(meanings: Mapping[str, set[int]]) -> dict[str, set[int]]:
            return {word: meanings[end] for word, end in ends.items() if end in meanings}

        mild, grave, rare, likely = {3, 4, 5}, {1, 2}, {3, 4, 5, 6}, {1, 2}
        severities = language.severities
        self.places = {
            "severity": places({"low": mild, "mild": mild, "high": grave, "grave": grave})
            | {
                w: {int(n), 5} if n == "4" else {int(n)}
                for w, n in (severities.words | severities.short).items()
            },
            "probability": places({"low": rare, "rare": rare, "high": likely, "likely": likely}) | levels,
        }
        del self.places["severity"]["cat"]
        names = pack.vocabularies["weaker column names"]["probability"]
        self.titles = {*map(bare, [*names, *language.layout.columns.values()])} | lexicon(
            pack, "headings of scores"
        ).keys()

    def clashes(self, rows: Sequence[Row]) -> Iterator[Clash]:
        """`rows` stand together, outside any table of conditions."""
        if len(rows) <= _LONGEST:
            for view in (rows, transposed(rows)):
                skipped = {c for c, head in enumerate(view[0][1]) if self.language.subject(head) == "history"}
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
            if rising and self.language.subject(text) == "severity" and self.language.severities.own is None:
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
            for key, places in self.places.items() if re.fullmatch(_SYMBOL, mark) else ():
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
        own = (self.language.severities if key == "severity" else self.language.probabilities).own
        if own is None:
            return lettered == (key == "probability") and place not in meant
        # A layout is the office's own judgement, and is doubted only where it turns the scale round.
        given = own.get(mark.lower())
        read = given if isinstance(given, int) else _ORDER.get(getattr(given, "level", None) or "")
        return read is not None and read >= max(meant) + 2 - (meant == {1} or meant == {1, 2})

    def _bands(self, rows: Sequence[Row]) -> Iterator[Clash]:
        """A key that gives a level a band above the contract's, or above the layout's."""
        own = self.language.probabilities.own
        lines = [(n, [*filter(None, cells)]) for n, cells in rows]
        views = [lines, [(n, [*filter(None, cells)]) for n, cells in transposed(rows) if any(cells)]]
        views += [_inline(n, cell) for n, cells in lines for cell in cells if len(cell) < 600]
        for view in views:
            yield from self._contract_bands(view) if own is None else self._layout_bands(view, own)

    def _figures(self, cells: Sequence[str]) -> list[float]:
        texts = [f"{c.value:.6e}" if isinstance(c, Number) else c for c in cells]
        found = [self.language.evidence(figure) for text in texts for figure in FIGURE.findall(text)]
        odds = [int(re.sub(r"\D", "", n)) for text in texts for n in _ODDS.findall(text)]
        figures = [e.probability for e in found if e and e.probability and e.probability < 1]
        return figures + [1 / n for n in odds]

    def _contract_bands(self, rows: Sequence[Row]) -> Iterator[Clash]:
        language, bands = self.language, []
        for number, cells in rows:
            named = (re.split(r"[\n:=<(]", c)[0].strip() for c in cells[:3] if not isinstance(c, Number))
            levels = [e.level for name in named if (e := language.evidence(name)) and e.level]
            if levels and (figures := self._figures(cells)) and not CODE.fullmatch(cells[0]):
                bands.append((number, levels[0], figures, " | ".join(cells)))
        for number, level, figures, text in bands if len({band[1] for band in bands}) > 1 else ():
            bound = float(language.reference.band(level)[1])
            # The contract's own derivation sets its bound beside the table's and the formula's.
            if max(figures) > bound and not (len(figures) > 2 and bound in figures):
                yield Clash("probability", number, text, level)

    def _layout_bands(self, rows: Sequence[Row], own: Mapping[str, Evidence]) -> Iterator[Clash]:
        """A score beside a figure may also number a part or a severity, so it takes a sign of a key."""
        language, top = self.language, rows[0][1] if rows else []
        scale = dict.fromkeys(self.places["probability"], "")
        titled = bool(top) and (language.subject(top[0]) == "probability" or bare(top[0]) in self.titles)
        if top and language.subject(top[0]) in ("severity", "history"):
            return
        for number, cells in rows:
            heads = (re.split(r"[\n:=<(]| [-–] ", cell)[0].strip() for cell in cells[:2])
            marks = [mark for head in heads if (mark := symbol(head)) in own and own[mark] != MISSING]
            if not marks or CODE.fullmatch(cells[0]) or not (figures := self._figures(cells)):
                continue
            if any((grade := language.severity(cell)) and len(cell) > 3 and grade.worded for cell in cells):
                continue
            text = " | ".join(cells)
            banded = len(figures) == 2 or re.search("[<≤>≥=]", text) or any(opening(c, scale) for c in cells)
            # `> 1e-3` alone has no top.
            open_ended = len(figures) == 1 and re.search(r"[>≥] ?=? ?\d", text)
            most = 1 if open_ended else settle(max(figures))
            if (titled or banded) and most > extent(language.on_scale(own[marks[0]]), language.reference)[1]:
                yield Clash("probability", number, text, marks[0])


def _inline(number: int, text: str) -> list[Row]:
    """`D = below 1e-7; E = below 1e-8`, as the rows of a key."""
    found = [*_BAND.finditer(text)]
    ends = [*(match.start() for match in found[1:]), len(text)]
    return [(number, [m[1], text[m.end(1) : end].strip(" ,;)")]) for m, end in zip(found, ends, strict=False)]
