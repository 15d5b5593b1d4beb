"""Looks up people's words in a pack's vocabularies."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping

from capitolato.engine.pack import Pack

_JOINED = re.compile("(?<=[a-z])(?=[A-Z][a-z]{2})")


def fold(text: str) -> str:
    """Lower-case words and numbers, without accents or punctuation. Unlike a header, brackets count."""
    text = _JOINED.sub(" ", text[:200])
    if not text.isascii():
        text = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return " ".join(re.findall(r"[^\W\d_]+|\d+", text.casefold()))


def lexicon(pack: Pack, *names: str) -> dict[str, str]:
    """Each word's meaning. A mark such as `-` has no letters to fold, and stands as it is."""
    return {
        fold(word) or word: meaning
        for name in names
        for meaning, words in pack.vocabularies[name].items()
        for word in words
    }


def meanings(words: list[str], known: Mapping[str, str]) -> tuple[set[str], list[str]]:
    """Takes the longest known phrases out of `words`; returns their meanings and what is left."""
    found, rest, start = set(), [], 0
    while start < len(words):
        end = next(
            (e for e in range(min(len(words), start + 6), start, -1) if " ".join(words[start:e]) in known), 0
        )
        if end:
            found.add(known[" ".join(words[start:end])])
        else:
            rest.append(words[start])
        start = end or start + 1
    return found, rest


def mentions(text: str, known: Mapping[str, str]) -> set[str]:
    """The meanings of the known phrases anywhere in a text."""
    return meanings(fold(text).split(), known)[0]


def opening(text: str, known: Mapping[str, str]) -> str | None:
    """The longest known phrase that a text begins with."""
    words = fold(text).split()[:6]
    return next((p for end in range(len(words), 0, -1) if (p := " ".join(words[:end])) in known), None)


def hedged(text: str) -> bool:
    """Whether a mark that `fold` drops changes the meaning, as in `no?`, `≥ Major` or `E+`."""
    return any(c in "?¿？%‰‱" or (unicodedata.category(c) == "Sm" and c not in "=|") for c in text)
