"""A lack of redundancy or a common cause, told in a sentence."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cache
from itertools import chain, groupby, pairwise

from capitolato.engine.pack import Pack
from capitolato.engine.vocabulary import lexicon
from capitolato.regulations.dgaa.delivery.phrases import SENTENCE_END, Phrases, outline

COMMON_CAUSE, NO_REDUNDANCY = "common cause", "no redundancy"
_WEAK = "words for a weak design"
_NUMBERED = re.compile(r"(?i)\bno\.? ?(?=\d)")
_BREAKS = ("stop", "joint")

_Clause = Sequence[str]
"""The meanings of its words."""


class Weaknesses:
    def __init__(self, pack: Pack) -> None:
        self.phrases = Phrases(lexicon(pack, "words around a weak design", _WEAK))
        self._hint = outline(phrase for group in pack.vocabularies[_WEAK].values() for phrase in group)
        self._cached = cache(self._told)

    def told(self, text: str) -> frozenset[str]:
        return self._cached(text) if self._hint.search(text.lower()) else frozenset()

    def _clauses(self, text: str) -> list[_Clause]:
        read = pairwise(token.meaning for token in self.phrases.read(text))
        # `Not found` is a plain denial, but `the analysis found` is no longer the name of a study.
        said = (meaning for last, meaning in read if meaning != "found" or last == "topic")
        return [[*words] for gap, words in groupby(said, _BREAKS.__contains__) if not gap]

    def _told(self, text: str) -> frozenset[str]:
        sentences = [self._clauses(part) for part in SENTENCE_END.split(_NUMBERED.sub("", text))]
        clauses = [(clause, {*chain(*sentence)}) for sentence in sentences for clause in sentence]
        found = set()
        for (clause, whole), (following, _) in pairwise([*clauses, ([], set())]):
            for place, meaning in enumerate(clause):
                before, after = clause[:place], clause[place + 1 :]
                if meaning == COMMON_CAUSE and _stands(before, after, following):
                    found.add(COMMON_CAUSE)
                elif _lacks(meaning, before, after, following, whole):
                    found.add(NO_REDUNDANCY)
        return frozenset(found)


def _denied(before: _Clause) -> bool:
    """`No common cause`, and `no single failure or common cause`."""
    return "denied" in (before if "either" in before[-1:] else before[-1:])


def _answered_no(after: _Clause, following: _Clause) -> bool:
    """`Redundancy is not provided`, and `redundancy: none`."""
    return _ends_denied(after[:2]) if after else [*following] == ["denied"]


def _ends_denied(words: _Clause) -> bool:
    """`Is not credible in this design`, unlike `is not annunciated`."""
    return ("denied", "circumstance") in pairwise([*words, "circumstance"])


def _lacks(meaning: str, before: _Clause, after: _Clause, following: _Clause, sentence: set[str]) -> bool:
    if "degraded" in sentence or "supposed" in (*before, *after):
        return False
    several = "several" in sentence
    if meaning == "simplex":
        return not (_denied(before) or "several" in before[-1:] or _answered_no(after, following))
    if meaning == "one channel":
        return {*before, *after} <= {"design"} and not (several or _answered_no(after, following))
    # `Both engines, no backup` are still two.
    if meaning == "redundancy" or (meaning == "backup" and not several):
        return (_denied(before) and "aspect" not in after[:1]) or _answered_no(after, following)
    return False


def _stands(before: _Clause, after: _Clause, following: _Clause) -> bool:
    """Whether a common cause is told as a fact. `Not excluded` leaves it standing."""
    sequel = following if "cleared" in following[:2] else ()
    words = [*before, COMMON_CAUSE, *after, "stop", *sequel]
    if clearings := [place for place, meaning in enumerate(words) if meaning == "cleared"]:
        undone = any(place and words[place - 1] == "denied" for place in clearings)
        return undone and "topic" not in after[:1]
    studied = "topic" in (*before[-1:], *after[:1]) or [*before[-2:]] == ["topic", "circumstance"]
    return not (studied or _denied(before) or _ends_denied(after) or [*following] == ["denied"])
