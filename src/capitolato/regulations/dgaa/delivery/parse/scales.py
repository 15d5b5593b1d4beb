"""What the readers of severities and probabilities share: symbols, and a contractor's own scale."""

from __future__ import annotations

import re

from capitolato.core.words import fold
from capitolato.errors import BadValue

SYMBOL = r"(?:\d{1,2}|[A-F]|I{1,3}|I?V)"
"""What a key may define."""
_PREFIX = re.compile(
    r"\b(?:cat|category|categoria|class|classe|sev|severity|severita|level|livello|nivel)(?![a-z])"
)
_WHOLE = re.compile(r"(\d{1,3})(?:[.,]0+)?(?:[eE]\+?0+)?")
_INDEX = re.compile(
    r"(?:(\d|I{1,3}|I?V) ?[-/.]? ?([A-Fa-f])|(?!E-[6-9])([A-F]) ?[-/]? ?(\d|I{1,3}|I?V))(?:\s+[-–(][^\d]*)?"
)


class OwnScale(BadValue):
    """A value that a layout could give a meaning to."""


class NeedsVocabulary(BadValue):
    pass


def words_of(cell: str) -> list[str]:
    """Without `cat.` or `level` before the value."""
    whole = _WHOLE.fullmatch(cell)
    return _PREFIX.sub(" ", fold(whole[1] if whole else cell)).split()


def symbol(cell: str) -> str:
    """A value as a layout's key. Signs count: `B+` is not `B`."""
    whole = _WHOLE.fullmatch(cell)
    return whole[1] if whole else " ".join(cell.casefold().split())


def index_parts(cell: str) -> tuple[str, str] | None:
    """The numeral and the letter of a risk index such as `2C`, `II-C` or `2C (serious)`."""
    found = _INDEX.fullmatch(cell)
    return (found[1] or found[4], (found[2] or found[3]).upper()) if found else None
