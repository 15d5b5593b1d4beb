"""The parts of a header: its concepts, and the words that qualify them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from capitolato.core.words import fold
from capitolato.engine.pack import Pack
from capitolato.engine.text.phrases import lexicon, meanings

_CONCEPTS = (
    "column names",
    "column subjects",
    "column hints",
    "shunned column words",
    "parts of a header",
    "headings that bear on a row",
    "headings of a contractor's own checks",
    "headings of scores",
)
_QUALIFIERS = {"objective", "achieved", "initial", "residual", "previous", "least", "reversed", "outcome"}
_STEMMED = {"justification", "weak justification", "probability", "description", "remarks", "weak severity"}
_SHORTEST_STEM, _STEM = 5, 8
_AIMS = {"objective", "achieved"}
_SUBJECTS = ("objective", "assurance", "history", "probability", "severity", "other")
_VALUE = r"(?:[<≤] ?)?\d[\d.,]*[eE][-−]\d+|[^\W_]{1,14}|[✓✔]"
_SIGN = r"[=:]|\s[-–]\s|\b(?:means|stands for|significa|indica)\b"
_DEFINES = re.compile(rf"(?<![\w/.-])[\"'“«]?({_VALUE})[\"'”»]?\s*({_SIGN})\s*")
_CLAUSE = re.compile(r"[;()\[\]\n]|\.\s")
_NO_NAME = re.compile(r"(?i)\([^()]*(?:[=:]| by | da | por )[^()]*\)|\b(?:yes|y|s[iì]?|sim) ?/ ?n(?:o|ão)?\b")
"""A key, a method or the allowed answers: `(4 = not assessed)`, `(assessed by FTA)`, `Y/N`."""
_ABBREVIATION = re.compile(r"\b[^\W\d_]{3,8}\.")
_RUN_TOGETHER = re.compile(r"(?<=[A-Z]{2})(?=[A-Z][a-z]{2})|(?<=[a-z])(?=I[Dd]\b|[A-Z]{2})")


class Meaning(NamedTuple):
    tags: frozenset[str]
    """The meanings of its words. That of a less certain name begins with `weak`."""
    unknown: int
    """How many of its words are none of those, nor a unit or a filler."""

    def has(self, *tags: str) -> bool:
        return not self.tags.isdisjoint(tags)

    @property
    def subject(self) -> str | None:
        """What the column is about. A word that rules it out as evidence comes first."""
        return next((subject for subject in _SUBJECTS if subject in self.tags), None)

    def under(self, group: Meaning) -> Meaning:
        """In a header of two rows, the upper one qualifies the lower, and names it where it has no name."""
        named = self.tags - _QUALIFIERS - {"vehicle"} and not (
            self.has("weak probability") and not self.unknown
        )
        taken = group.tags & _QUALIFIERS if named else group.tags
        return Meaning(self.tags | (taken - _AIMS if self.tags & _AIMS else taken), self.unknown)


class Headers:
    def __init__(self, pack: Pack) -> None:
        tags: dict[str, set[str]] = {}
        for name in (*_CONCEPTS, "weaker column names"):
            for word, meaning in lexicon(pack, name).items():
                tags.setdefault(word, set()).add(meaning if name in _CONCEPTS else f"weak {meaning}")
        neutral = lexicon(pack, "probability units", "probability scales", "header remarks")
        self.words = dict.fromkeys(neutral, "") | {word: "|".join(found) for word, found in tags.items()}
        long = (
            word
            for word, found in tags.items()
            if " " not in word and found & _STEMMED and "severity" not in found
        )
        self.stems = {
            word[:end]: self.words[word] for word in long for end in range(_SHORTEST_STEM, _STEM + 1)
        }
        self.answers = {word for word, meaning in lexicon(pack, "answers").items() if meaning != "blank"}

    def read(self, header: str) -> Meaning:
        name = _ABBREVIATION.sub(self._in_full, _NO_NAME.sub(" ", header))
        words = fold(_RUN_TOGETHER.sub(" ", name)).split() or [header.strip()]
        found, rest = meanings(words, self.words)
        # `Giustif.` and `giustificativo` are forms of `giustificazione`.
        found |= {self.stems.get(word[:_STEM], "") for word in rest}
        rest = [word for word in rest if word[:_STEM] not in self.stems]
        tags = frozenset(tag for each in found for tag in each.split("|") if tag)
        return Meaning(tags, sum(len(word) > 2 and word not in self.answers for word in rest))

    def _in_full(self, short: re.Match[str]) -> str:
        """`Grav.` stands for the words that begin so, if they all mean the same."""
        start = fold(short[0])
        words = {meaning: w for w, meaning in self.words.items() if w.startswith(start) and " " not in w}
        return f"{words.popitem()[1]} " if len(words) == 1 and start not in self.words else short[0]


def definitions(text: str) -> Iterator[tuple[str, str]]:
    """Each value that a header or a note defines, with its meaning: `N = not analysed`."""
    for clause in _CLAUSE.split(text):
        found = [*_DEFINES.finditer(clause)]
        for match, end in zip(found, [*(m.start() for m in found[1:]), len(clause)], strict=False):
            # In `Revision B: pending`, nothing is defined.
            opens = match[2] == "=" or match[2][0].isalpha() or not clause[: match.start()].strip(" ,")
            if opens and (meaning := clause[match.end() : end].strip(" ,/.\"'")):
                yield match[1], meaning
