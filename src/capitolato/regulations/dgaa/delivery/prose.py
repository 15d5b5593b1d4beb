"""What free prose tells of a condition: its effects, and the weaknesses of its design."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import cache
from itertools import pairwise, product, takewhile
from typing import NamedTuple

from capitolato.engine.pack import Pack
from capitolato.engine.text.negation import DENIALS, DENYING, is_denied
from capitolato.engine.text.phrases import SENTENCE_END, Phrases, Token, lexicon, outline

COMMON_CAUSE, ADMITTED = "common cause", "admitted"
"""A weakness is `ADMITTED`, unless it is a common cause beside something that may stop it."""
_NUMBERED = re.compile(r"(?i)\bno\.? ?(?=\d)")
_BREAKS, _JOINTS = ("stop", "joint"), ("stop", "joint", "becomes", "leads to", "either")
_MEASURES, _SINGLE = {"independence", "redundancy", "backup", "cleared"}, ("single", "single point")
_NEAR = 20
"""How many words on each side of a phrase can bear on it."""


class _Mention(NamedTuple):
    """A phrase about a design, with the meanings of the words around it."""

    meaning: str
    denied: bool
    before: list[str]
    after: list[str]
    next_clause: list[str]
    sentence: set[str]


class Prose:
    """Reads sentences for what a reviewer should be asked. Each answer is cached."""

    def __init__(self, pack: Pack) -> None:
        denials, effects = lexicon(pack, DENIALS), lexicon(pack, "words for an effect")
        around, weak = lexicon(pack, "words around an effect"), lexicon(pack, "words for a weak design")
        vehicles, losses = ([w for w, m in around.items() if m == part] for part in ("vehicle", "loss"))
        for pair in (*product(vehicles, losses), *product(losses, vehicles)):
            effects.setdefault(" ".join(pair), "aircraft_lost")
        remarks, claims = lexicon(pack, "remarks"), lexicon(pack, "words that exclude a single failure")
        weak = {w: m for w, m in remarks.items() if m == "single"} | weak
        denials = {w: m for w, m in remarks.items() if m == "denied"} | denials
        self._end_effects = set(effects.values())
        self._effect_words, self._claim_words = Phrases(denials | around | effects), Phrases(denials | claims)
        self._design_words = Phrases(denials | lexicon(pack, "words around a weak design") | weak)
        self._effect_hint, self._design_hint = outline(effects), outline(weak)
        self._claim_hint = outline(w for w, m in claims.items() if m in ("fail-safe", "needed"))
        self.effects, self.weaknesses = cache(self._effects), cache(self._weaknesses)
        self.excludes_single_failure = cache(self._excludes_single_failure)

    def _effects(self, text: str) -> tuple[str, ...]:
        """The values of `end_effect` that a text tells as facts."""
        sentences = _sentences(text, self._effect_words, self._effect_hint)
        own = (tokens for tokens in sentences if not _tells_further_failure([t.meaning for t in tokens]))
        return tuple(effect for tokens in own for effect in self._effects_in(tokens))

    def _effects_in(self, tokens: list[Token]) -> Iterator[str]:
        for place, (meaning, text) in enumerate(tokens):
            if meaning in self._end_effects:
                last, following = tokens[place - 1].meaning, tokens[place + 1].meaning
                # Software may crash too, and a heater lose control. `After a crash` only supposes one.
                vague = " " not in text or meaning == "control_lost"
                opens = last in _JOINTS if vague else last != "circumstance"
                ends = following in (*_JOINTS, "circumstance", "absent", "without", *self._end_effects)
                if opens and ends and not is_denied(tokens, place):
                    yield meaning

    def _weaknesses(self, text: str) -> frozenset[str]:
        """The ways in which a text tells of a single failure, a lack of redundancy or a common cause."""
        mentions = [*self._mentions(text)]
        guarded = any(each.meaning in _MEASURES and not each.denied for each in mentions)
        return frozenset(told for each in mentions if (told := _weakness(each, guarded)))

    def _excludes_single_failure(self, text: str) -> bool:
        """Whether a text claims that no single failure is enough, and admits none."""
        return any(map(self._claims, SENTENCE_END.split(text))) and ADMITTED not in self.weaknesses(text)

    def _claims(self, sentence: str) -> bool:
        singles = (each for each in self._mentions(sentence) if each.meaning in _SINGLE)
        denied = any(each.denied or "denied" in each.after for each in singles)
        claimed = denied or any(map(_tolerates, _sentences(sentence, self._claim_words, self._claim_hint)))
        return claimed and all(token.meaning != "supposed" for token in self._claim_words.read(sentence))

    def _mentions(self, text: str) -> Iterator[_Mention]:
        for read in _sentences(text, self._design_words, self._design_hint):
            # `Not found` is a plain denial, but `the analysis found` is no longer the name of a study.
            kept = (t for last, t in pairwise(read) if t[0] != "found" or last[0] in ("topic", COMMON_CAUSE))
            tokens = [read[0], *kept]
            said = ["denied" if token.meaning in DENYING else token.meaning for token in tokens]
            scope = [Token("", t.text) if t.meaning in ("design", "independence") else t for t in tokens]
            sentence = set(said)
            for at, meaning in enumerate(said):
                if meaning in (*_MEASURES, *_SINGLE, COMMON_CAUSE, "simplex", "one channel"):
                    before, after = (
                        _clause(said[max(at - _NEAR, 0) : at][::-1]),
                        _clause(said[at + 1 : at + _NEAR]),
                    )
                    following = _clause(said[at + len(after) + 2 : at + len(after) + 4])
                    yield _Mention(meaning, is_denied(scope, at), before[::-1], after, following, sentence)


def _sentences(text: str, phrases: Phrases, hint: Callable[[str], bool]) -> list[list[Token]]:
    """The tokens of each sentence, or nothing if the hint shows that none holds a phrase that matters."""
    parts = SENTENCE_END.split(_NUMBERED.sub("", text)) if hint(text) else []
    return [phrases.read(part) for part in parts]


def _clause(meanings: list[str]) -> list[str]:
    return [*takewhile(lambda meaning: meaning not in _BREAKS, meanings)]


def _tells_further_failure(said: list[str]) -> bool:
    """Finds `a second servo failure` or `loss of the remaining pump`, whose effect is another condition's."""
    near = (said[at - 1 : at + 4] for at, meaning in enumerate(said) if meaning == "further")
    return "further failure" in said or any("failure" in words or words[0] == "loss" for words in near)


def _tolerates(tokens: list[Token]) -> bool:
    """Finds `the design is fail-safe` or `two independent failures are required`."""
    said = {token.meaning for at, token in enumerate(tokens) if not is_denied(tokens, at)}
    return "fail-safe" in said or ({"several", "failure", "needed"} <= said and not said & DENYING)


def _weakness(mention: _Mention, guarded: bool) -> str | None:
    if mention.meaning not in (COMMON_CAUSE, *_SINGLE):
        return ADMITTED if _lacks_redundancy(mention) else None
    told = _how_told(mention)
    if told == COMMON_CAUSE and mention.meaning == "single" and "denied" in (*mention.before, *mention.after):
        return None
    return told and (told if guarded and mention.meaning == COMMON_CAUSE else ADMITTED)


def _lacks_redundancy(mention: _Mention) -> bool:
    meaning, denied, before, after, _, sentence = mention
    if "degraded" in sentence or "supposed" in (*before, *after):
        return False
    if meaning == "simplex":
        return not denied and "several" not in before[-1:]
    if meaning == "one channel":
        return {*before, *after} <= {"design"} and not denied and "several" not in sentence
    # `Not independent of the speed` is about something else.
    if meaning == "independence":
        return denied and "denied" in before[-1:] and {*after[:1]} <= {"circumstance", "design"}
    # `Both engines, no backup` are still two, and `with no delay the backup starts` denies the delay.
    if meaning == "backup" and ("several" in sentence or (before[-1:] == after[:1] == [""])):
        return False
    return meaning != "cleared" and denied and "aspect" not in after[:1]


def _how_told(mention: _Mention) -> str | None:
    """How a cause is told, if as a fact. `Not excluded` and `no mitigation for` admit it."""
    _, denied, before, after, following, _ = mention
    words = ["stop", *before, COMMON_CAUSE, *after, "stop", *following]
    if before_clearing := [last for last, meaning in pairwise(words) if meaning == "cleared"]:
        return ADMITTED if "denied" in before_clearing and "topic" not in after[:1] else None
    if before[-3:] == ["denied", "topic", "circumstance"]:
        return ADMITTED
    if "topic" in (*before[-1:], *after[:1]) or before[-2:] == ["topic", "circumstance"]:
        # What a study found counts, unless it reassures.
        outcome = {*after[after.index("found") + 1 :]} if "found" in after else set()
        return ADMITTED if outcome and not outcome & {"denied", "reassuring", *_MEASURES} else None
    # `Common cause: CCA-014` only points to a study.
    return None if denied or [*before, *after, *following] == ["code"] == following else COMMON_CAUSE
