"""Decides whether a sentence denies one of its words."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from capitolato.engine.text.phrases import EDGE, Token

DENIALS = "denials and their scope"
"""The vocabulary that the tokens must have been read with."""
DENYING = frozenset({"denied", "absent", "without"})
_REACH, _LONGEST_CLAUSE = 2, 12
"""How many unknown words a denial reaches across, and how many tokens of a list or a clause."""


def is_denied(tokens: Sequence[Token], place: int) -> bool:
    """Whether the token at `place` is denied, by words before it or by the end of its clause."""
    denial = _denial_before(tokens, place)
    if denial is None:
        return _denied_after([token.meaning for token in tokens[place + 1 : place + _LONGEST_CLAUSE]])
    # `Never flies without a parachute` denies twice.
    return tokens[denial].meaning != "without" or _denial_before(tokens, denial) is None


def _denial_before(tokens: Sequence[Token], place: int) -> int | None:
    """Finds the denial in `no hydraulic backup`, `no damage, fire or death` or `does not lead to a crash`."""
    reach, listed = _REACH, False
    for at in reversed(range(max(place - _LONGEST_CLAUSE, 0), place)):
        meaning, text = tokens[at]
        if meaning in DENYING:
            return at
        if meaning == "either" or listed:
            listed = True
            if meaning in ("joint", "leads to") or (meaning == "stop" and text != ","):
                return None
        elif meaning == "leads to":
            reach = 0
        elif meaning or not reach:
            return None
        else:
            reach -= 1
    return None


def _denied_after(after: list[str]) -> bool:
    """`Backup: none` and `a jam is not [credible] in flight` deny; `a jam is not annunciated` does not."""
    for at, (meaning, following) in enumerate(pairwise([*after, EDGE.meaning])):
        if meaning in DENYING and following in ("stop", "circumstance"):
            return True
        if meaning == "stop":
            return following in DENYING and after[at + 2 : at + 3] == ["stop"]
        if meaning in ("joint", "link", "leads to"):
            return False
    return False
