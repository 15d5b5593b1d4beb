"""Cells that answer yes or no, and cells that should justify a risk."""

from __future__ import annotations

import re

from capitolato.core.words import fold, hedged
from capitolato.engine.pack import Pack
from capitolato.engine.text.phrases import lexicon, meanings, mentions, opening
from capitolato.errors import BadValue, quote
from capitolato.text import tr, tr_as

NEGATIVE = re.compile(r"[-−–—‐‑]\d")
_MARKER = re.compile(r"(?i)\b(?:tb[cdaws]|todo|to be|will be|to follow|da [a-z]+re|a ser|lorem)\b")
"""In a long text, a word such as `pending` or `open` is prose. These are not."""
_LONGEST_PLACEHOLDER = 4
"""Words that may go with a placeholder, as in `TBD after the next review`."""


class Answers:
    def __init__(self, pack: Pack) -> None:
        self.words = lexicon(pack, "answers")
        self.no_part = lexicon(pack, "words that name no part")
        self.excuses = lexicon(pack, "words in place of a justification")
        self.placeholders = {w: m for w, m in self.words.items() if m == "blank"} | self.excuses

    def is_blank(self, cell: str) -> bool:
        return not cell or (len(cell) < 30 and self.words.get(fold(cell) or cell) == "blank")

    def flag(self, cell: str) -> bool | None:
        if self.is_blank(cell):
            return None
        if (why := re.fullmatch(r"(\w+) ?[(,:–-] ?([\w ]+)\)?", cell)) and self._redundant(why[1], why[2]):
            return False
        parts = re.sub(r"^([01])[.,]0+$", r"\1", cell).split("/")
        said = {self.words.get(fold(part) or part.strip()) for part in parts}
        if NEGATIVE.match(cell) or hedged(cell) or "*" in cell or said not in ({"yes"}, {"no"}):
            raise BadValue(
                tr("{cell} is neither yes nor no.").format(cell=quote(cell)),
                tr_as("cell", "Write yes or no."),
            )
        return said == {"yes"}

    def _redundant(self, answer: str, reason: str) -> bool:
        """`No (dual redundant)`, where the reason says nothing else."""
        words = fold(reason).split()
        plain = all(self.no_part.get(word) == "denial" and len(word) > 3 for word in words)
        return self.words.get(fold(answer)) == "no" and bool(words) and plain

    def names_a_part(self, cell: str) -> bool:
        """Under "single failure", people write what it is that fails."""
        words = [word for word in fold(cell).split() if len(word) > 1 and not word.isdigit()]
        answers = bool(words) and self.words.get(words[0]) in ("no", "blank")
        plain = len(words) == 1 and words[0] in self.words
        said = {self.words.get(fold(part)) for part in cell.split("/")} - {None}
        return bool(words) and not (answers or plain or said or hedged(cell) or mentions(cell, self.no_part))

    def justifies(self, text: str) -> bool | None:
        """None for a tick or a pointer, which says that a justification exists and does not show it."""
        judged = {self._line(line) for line in text.split(" ¦ ")}
        return False if False in judged else None if None in judged else True

    def _line(self, text: str) -> bool | None:
        words = fold(text)
        answer = self.words.get(words or text)
        if answer:
            return None if answer == "yes" else False
        # A formula that points at an empty cell gives 0; `xxx` and a lone figure say nothing either.
        if len(set(re.sub(r"[\d ]", "", words))) < 2:
            return False
        # In Portuguese, `todo o sistema` is the whole system.
        found, rest = meanings(
            re.sub(r"\btodo (?=[oe]s? |o$|sistema)", "whole ", words).split(), self.excuses
        )
        if "denial" in found:
            return False
        if "pointer" in found and len(rest) < 2:
            return None
        if "placeholder" in found and len(rest) <= _LONGEST_PLACEHOLDER:
            return False
        if "placeholder" in found and (
            _MARKER.search(text) or self.excuses.get(opening(words, self.excuses) or "") == "placeholder"
        ):
            return None
        first = opening(text, self.placeholders)
        # `None feasible` is a reason; `N/A (see later)` is not.
        return not (first and len(rest) <= _LONGEST_PLACEHOLDER and re.match(r"(?i)n\W?[ad]\b\W", text))
