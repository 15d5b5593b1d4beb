"""A lack of redundancy or a common cause, told in a sentence."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cache
from itertools import chain, groupby, pairwise

from capitolato.engine.pack import Pack
from capitolato.engine.text.phrases import SENTENCE_END, Phrases, lexicon, outline

COMMON_CAUSE, ADMITTED = "common cause", "admitted"
"""A weakness is `ADMITTED`, unless it is a common cause beside something that may stop it."""
_WEAK = "words for a weak design"
_NUMBERED = re.compile(r"(?i)\bno\.? ?(?=\d)")
_BREAKS = ("stop", "joint")
_MEASURES = {"independence", "redundancy", "backup", "cleared"}
_PASSED_OVER, _REACH = {"", "design", "independence"}, 4
"""What may stand between a denial and the redundancy that it denies, and how far a denial reaches."""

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
        said = (meaning for last, meaning in read if meaning != "found" or last in ("topic", COMMON_CAUSE))
        return [[*words] for gap, words in groupby(said, _BREAKS.__contains__) if not gap]

    def _told(self, text: str) -> frozenset[str]:
        sentences = [self._clauses(part) for part in SENTENCE_END.split(_NUMBERED.sub("", text))]
        clauses = [(clause, {*chain(*sentence)}) for sentence in sentences for clause in sentence]
        pairs = (pair for clause, _ in clauses for pair in pairwise(["", *clause]))
        guarded = any(meaning in _MEASURES and last != "denied" for last, meaning in pairs)
        found = set()
        for (clause, whole), (following, _) in pairwise([*clauses, ([], set())]):
            for place, meaning in enumerate(clause):
                before, after = clause[:place], clause[place + 1 :]
                if meaning == COMMON_CAUSE and (told := _standing(before, after, following)):
                    found.add(told if guarded else ADMITTED)
                elif _lacks(meaning, before, after, following, whole):
                    found.add(ADMITTED)
        return frozenset(found)


def _denied(before: _Clause) -> bool:
    """`No common cause`, and `no single failure or common cause`."""
    return "denied" in (before if "either" in before[-1:] else before[-1:])


def _denied_earlier(before: _Clause) -> bool:
    """`Does not offer any hydraulic redundancy`, unlike `does not affect the redundancy`."""
    nearest = next((word for word in reversed(before[-_REACH:]) if word not in _PASSED_OVER), None)
    return nearest == "denied" or _denied(before)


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
        # In `without warning the backup takes over`, the backup opens a statement of its own.
        denied = _denied(before) if meaning == "backup" and "" in after[:1] else _denied_earlier(before)
        return (denied and "aspect" not in after[:1]) or _answered_no(after, following)
    # `Not independent of the speed` is about something else.
    if meaning == "independence":
        return _denied(before) and {*after[:1]} <= {"circumstance", "design"}
    return False


def _standing(before: _Clause, after: _Clause, following: _Clause) -> str | None:
    """How a common cause is told, if as a fact. `Not excluded` and `no mitigation for` admit it."""
    sequel = following if "cleared" in following[:2] else ()
    words = [*before, COMMON_CAUSE, *after, "stop", *sequel]
    if clearings := [place for place, meaning in enumerate(words) if meaning == "cleared"]:
        undone = any(place and words[place - 1] == "denied" for place in clearings)
        return ADMITTED if undone and "topic" not in after[:1] else None
    if [*before[-3:]] == ["denied", "topic", "circumstance"]:
        return ADMITTED
    if "topic" in (*before[-1:], *after[:1]) or [*before[-2:]] == ["topic", "circumstance"]:
        # What a study found counts, unless it reassures.
        outcome = {*after[after.index("found") + 1 :]} if "found" in after else set()
        return ADMITTED if outcome and not outcome & {"denied", "reassuring", *_MEASURES} else None
    return None if _denied(before) or _ends_denied(after) or [*following] == ["denied"] else COMMON_CAUSE
