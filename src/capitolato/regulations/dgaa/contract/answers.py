"""Cells that answer yes or no."""

from __future__ import annotations

import re

from capitolato.core.words import fold, hedged
from capitolato.engine.pack import Pack
from capitolato.engine.text.phrases import lexicon, mentions
from capitolato.errors import BadValue, quote
from capitolato.text import tr, tr_as

NEGATIVE = re.compile(r"[-−–—‐‑]\d")
_EXCUSES = ("denial", "promise", "placeholder", "doubt", "pointer")


class Answers:
    def __init__(self, pack: Pack) -> None:
        self.words = lexicon(pack, "answers")
        self.no_part = lexicon(pack, "words that name no part")
        excuses = lexicon(pack, "words in place of a justification")
        self.excuses = {word: meaning for word, meaning in excuses.items() if meaning in _EXCUSES}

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
