"""What a column's header says of the unit and scale of the figures under it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from capitolato.core.numbers import mark_powers
from capitolato.core.words import fold, plain
from capitolato.engine.pack import Pack
from capitolato.engine.text.phrases import lexicon, meanings, mentions

_POWER = r"(?:10\s*(?:\^|\*\*|e)\s*\(?|(?<![a-z\d.,])(?:1(?:[.,]0+)?\s*)?e|10(?=-))"
_FACTOR = re.compile(rf"(?:[x×*·]\s*|[(\[]\s*|\bin\s+){_POWER}\s*-\s*(\d{{1,2}})(?![\d.,])")
_COUNT = re.compile(
    rf"(?:/|\bp[eo]r\b|\bogni\b)\s*(?:{_POWER}\+?(\d{{1,2}})|1((?:[ .,']?000)+|0+(?:[ .,']000)*))(?![\d.,])"
)
_FAILURES_IN_TIME = re.compile(r"(?<![A-Za-z])FITs?(?![A-Za-z])|[(\[]fits?[)\]]|\b(?:in|em) [Ff]its?$")
_INVERSE = re.compile(r"([a-z]+)\s*\^?\s*-\s*1(?!\d)")
_NO_UNIT = re.compile(r"\b1\s*(?=/)|\b0\s*(?:-|to|a|\.\.+)\s*1\b|\bnot[ae]\s*\d\b|\(\d\)|\^\d(?<!10\^\d)$")
_PER = re.compile(r"\b(?:p[eo]r|ogni|each|every|cada)\b([^/()\[\]\n]*)")
_ASIDE = re.compile(r"(/)([^/()\[\]\n]*)|[(\[{]([^/()\[\]{}]*)")
_RANGE = re.compile(r"\b([01i])\s*(?:-|to|a|÷|\.\.+)\s*(\d+|[ivx]+)\b|\b(\d+)\s*(?:-|to|a)\s*([01])\b")


class Unit(NamedTuple):
    kind: str
    """`per hour`, `doubtful` (words that may be a unit) or `other`."""
    power: int = 0
    """The figures are multiplied by ten to this power."""


def _plain(header: str) -> str:
    text = re.sub("(?<=[a-z])(?=[A-Z])", " ", header[:300])
    text = plain(mark_powers(text))
    text = re.sub(r"\bp\((?:fc|cf)\)", "p fc", text)  # Whose probability it is, and no unit.
    return re.sub("[−–—‐]", "-", text).replace("_", " ").replace("⁄", "/").replace("∕", "/")


def score_range(header: str) -> set[str]:
    """The ends of a range such as `(1–5)`, if the header has one."""
    found = _RANGE.search(_plain(header))
    return {end for end in found.groups() if end} if found else set()


def stated_scores(header: str, severities: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    """Each number of a key such as `(4 = catastrophic)`, with the severity that its word means."""
    for before, after in re.findall(r"([a-z]+|\d+)\s*[=:]\s*([a-z]+|\d+)", _plain(header)):
        number, word = (before, after) if before.isdigit() else (after, before)
        if number.isdigit() and word in severities:
            yield number, severities[word]


class Units:
    """A unit passes only if it is known to be the flight hour: no list of wrong ones is ever complete."""

    def __init__(self, pack: Pack, names: Mapping[str, str]) -> None:
        """`names` are the words of headers, with their meanings."""
        self.scales = lexicon(pack, "probability scales")
        self.figures = lexicon(pack, "words for figures")
        self.known = dict.fromkeys(names.keys() - self.scales.keys(), "name") | lexicon(
            pack, "probability units"
        )
        # Outside brackets and not after `per`, `FC` and `event` say whose probability it is.
        self.owners = {word: "name" for word, meaning in names.items() if "description" in meaning}
        self.read = cache(self._read)

    def _read(self, header: str) -> Unit:
        text, powers = self._scales(_plain(_FAILURES_IN_TIME.sub(" per 1e9 h ", header[:300])))
        text = _INVERSE.sub(r" per \1 ", _NO_UNIT.sub(" ", text))
        doubtful = "other" in mentions(text, self.known | self.owners)
        wrong = len(set(powers)) > 1 or bool(re.search(r"[\^‰‱]|(?<![a-z])[x×*·]\s*\d|\de[-+]?\d", text))
        for phrase in _PER.findall(text):
            found, rest = meanings(fold(phrase).split(), self.known)
            wrong |= "other" in found or (bool(found or rest) and "per hour" not in found)
            doubtful |= bool(rest)
        for _, below, bracketed in _ASIDE.findall(text):
            found, rest = meanings(fold(below or bracketed).split(), self.known)
            wrong |= "other" in found and not rest
            doubtful |= bool(rest) and not self.hourly(text)
        kind = "other" if wrong else "doubtful" if doubtful else "per hour"
        return Unit(kind, powers[0] if powers else 0)

    def counts(self, header: str) -> bool:
        """Whether its unit lets a figure be over 1. A 3 `per flight hour` can only be a score."""
        unit = self.read(header)
        other = unit.kind == "other" and "other" in meanings(fold(header).split(), self.known)[0]
        return bool(unit.power or other) and not score_range(header)

    def hourly(self, text: str) -> bool:
        """Whether the text names the hour outright."""
        return "per hour" in meanings(fold(text).split(), self.known)[0]

    def contradicts(self, sentence: str) -> bool:
        """Whether a title or note gives the figures another unit, as `Probabilities per mission` does."""
        if self.figures.keys().isdisjoint(fold(sentence).split()):
            return False
        text = _plain(sentence)
        scaled = re.search(r"(?:\b(?:in|em)\s|[(\[])\s*%", text) or self._scales(text.replace("%", ""))[1]
        other = any("other" in meanings(fold(p).split()[:3], self.known)[0] for p in _PER.findall(text))
        return bool(scaled) or (other and not self.hourly(sentence))

    def _scales(self, text: str) -> tuple[str, list[int]]:
        """Takes the scales out of the text. A header in two languages states its scale twice."""
        powers: list[int] = []

        def take(power: int, left: str) -> str:
            powers.append(power)
            return left

        for word, factor in sorted(self.scales.items(), key=lambda pair: -len(pair[0])):
            spelt = re.escape(word).replace(r"per\ ", r"(?:per\s*|/\s*)")
            pattern = rf"(?:(?<![a-z])|(?![a-z])){spelt}(?![a-z])"
            if re.search(pattern, text):
                left = " per " if word.startswith(("per ", "por ")) and "cent" not in word else " "
                text = re.sub(pattern, take(Decimal(factor).adjusted(), left), text)
        text = _COUNT.sub(lambda m: take(-int(m[1] or m[2].count("0")), " per "), text)
        return _FACTOR.sub(lambda m: take(-int(m[1]), " ("), text), powers
