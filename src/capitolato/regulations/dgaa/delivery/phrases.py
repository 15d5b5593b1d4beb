"""A sentence as a row of known phrases, in their order."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

from capitolato.engine.vocabulary import fold

FIGURE = re.compile(
    r"(?<![\w.,-])(?:\d+(?:[.,]\d+)? ?[eE] ?[-−]\d+"
    r"|(?:\d+(?:[.,]\d+)? ?[x×·*] ?)?10 ?(?:\^ ?\(?[-−]\d+\)?|⁻[⁰¹²³⁴-⁹]+)"
    r"|0[.,]00\d+)"
)
_TOKEN = re.compile(
    rf"(?P<figure>(?:[<≤] ?)?{FIGURE.pattern})"
    r"|(?P<becomes>-+>|=>|[→⇒➔])"
    r"|(?P<stop>[,;:.=()\[\]\n]|(?<=\s)[-–—/](?=\s))"
    r"|(?P<code>(?:[A-Z]{1,12}[-_./]){0,4}\w{1,20}(?:[-_./]\w{0,3}\d\w*)+|§ ?[\d.]+)"
    r"|(?P<number>\d{1,7}\b)"
    r"|\w+"
)
SENTENCE_END = re.compile(r"[.;]\s|\n")
_LONGEST_TEXT, _LONGEST_PHRASE = 4000, 6

_word = lru_cache(20_000)(fold)


class Token(NamedTuple):
    meaning: str
    """A vocabulary's; `figure`, `number`, `code`, `stop`, or `becomes` for an arrow; else empty."""
    text: str


EDGE = Token("stop", "")


def outline(phrases: Iterable[str]) -> re.Pattern[str]:
    """A quick test for a phrase's first and last words, whatever their accents and whatever is between."""
    ends: dict[str, set[str]] = {}
    for phrase in phrases:
        first, *rest = (re.sub("[^a-z]", ".", word) for word in re.findall(r"\w+", phrase.lower()))
        ends.setdefault(first, set()).update(rest[-1:] or [""])
    forms = (
        first if "" in last else rf"{first}.{{1,40}}?\b(?:{'|'.join(last)})\b" for first, last in ends.items()
    )
    return re.compile(rf"\b(?:{'|'.join(forms)})", re.DOTALL)


class Phrases:
    """Words that mean `filler` are passed over, within a phrase too."""

    def __init__(self, known: Mapping[str, str]) -> None:
        self.fillers = {word for word, meaning in known.items() if meaning == "filler"}
        self.known = {
            words: meaning
            for phrase, meaning in known.items()
            if (words := tuple(word for word in phrase.split() if word not in self.fillers))
        }
        self.openings = {words[0] for words in self.known}

    def read(self, text: str) -> list[Token]:
        """With an `EDGE` at each end, so that every token has two neighbours."""
        found = [m for m in _TOKEN.finditer(text[:_LONGEST_TEXT]) if _word(m[0]) not in self.fillers]
        words = [m[0] if m.lastgroup else _word(m[0]) for m in found]
        tokens, start = [EDGE], 0
        while start < len(words):
            last = min(len(words), start + _LONGEST_PHRASE) if words[start] in self.openings else start
            end = next((e for e in range(last, start, -1) if tuple(words[start:e]) in self.known), 0)
            meaning = self.known[tuple(words[start:end])] if end else found[start].lastgroup or ""
            end = end or start + 1
            tokens.append(Token(meaning, " ".join(m[0] for m in found[start:end])))
            start = end
        return [*tokens, EDGE]
