"""Columns that answer yes or no: in either sense, in words, by ticks, or by a cut set's order."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from typing import TYPE_CHECKING

from capitolato.core.words import fold
from capitolato.engine.text.phrases import mentions, opening
from capitolato.errors import BadValue
from capitolato.regulations.dgaa.delivery.model import Column

if TYPE_CHECKING:
    from capitolato.regulations.dgaa.delivery.context import ParsingContext

_SHORT = 4
"""Words in a cell that is an answer or a part's name, and no sentence."""
_ORDER = re.compile(
    r"(?i)(?:\w+ )?(≥|>=|>)? ?([1-9]\d?)(?:[.,]0+)?(?:°|º|st|nd|rd|th)?\+?(?: [^\d]*|\s*\(.*)?"
)
_FLAGS: dict[str, dict[str, bool]] = {
    "single_failure": {"yes": True, "present": True, "unmet": True, "no": False, "none": False, "met": False},
    "fail_safe": {"no": True, "unmet": True, "yes": False, "present": False, "met": False},
}
_PLAIN = {"yes": True, "present": True, "no": False, "none": False}


def is_tick(cell: str, context: ParsingContext) -> bool:
    return context.words("answers in words").get(cell.casefold()) == "tick"


def is_empty(cell: str) -> bool:
    """Unlike `TBD`, a dash may stand for a no."""
    return not cell.strip("-–—")


def leading_answer(cell: str, context: ParsingContext) -> str | None:
    """`yes`, `no`, `none`, `present`, `met` or `unmet`, alone or before a reason: `No (see the CMA)`."""
    words = context.words("answers in words")
    first = re.split(r"[,:;(]|\.\s|\s[-–—/]\s", cell)[0].strip()
    said = words.get(fold(first) or first)
    if said and said != "cross" and "?" not in first:
        return "yes" if said == "tick" else said
    for text in (cell, first) if first.isalpha() else (cell,):
        with suppress(BadValue):
            if len(text) < 30 and (flag := context.answers.flag(text)) is not None:
                return "yes" if flag else "no"
    return "none" if len(cell.split()) <= _SHORT and words.get(opening(cell, words) or "") == "none" else None


class FlagReader:
    """Reads a column as what is unfavourable: a single failure, a loss, software. Unclear words give None."""

    def __init__(self, column: Column, cells: Sequence[str], context: ParsingContext) -> None:
        self.column, self.context = column, context
        filled = {cell for cell in cells if not is_empty(cell)}
        ticks = {cell for cell in filled if is_tick(cell, context)}
        # A blank under `Fail-safe` would accuse the contractor of what it may only have left out.
        self.ticked = "ticks" in column.content and filled == ticks and column.holds != "fail_safe"
        self.crosses = bool(ticks - {"x", "X"})
        meaning = column.meaning
        unclear = meaning.has("criterion") and not meaning.has("outcome", "reversed", "tolerant", "fail_safe")
        self.either_sense = column.holds == "single_failure" and unclear and not column.stated
        self.parts: set[str] = set()

    def __call__(self, cell: str) -> bool | None:
        context, role = self.context, self.column.holds
        if self.ticked:
            return bool(cell) and not is_empty(cell)
        if role == "cut_set_order":
            order = _ORDER.fullmatch(cell)
            return (
                order[2] == "1" and order[1] != ">" if order and (order[1], order[2]) != ("≥", "1") else None
            )
        crossed = self.crosses and (
            cell in ("x", "X") or context.words("answers in words").get(cell) == "cross"
        )
        answer = "no" if crossed else leading_answer(cell, context)
        if answer or context.answers.is_blank(cell):
            unclear = self.either_sense and answer in ("yes", "no")
            return None if unclear else _FLAGS.get(role, _PLAIN).get(answer or "")
        if role in _FLAGS and len(cell.split()) <= 2 * _SHORT and self._excludes(cell):
            return False
        if len(cell.split()) > _SHORT or role == "software":
            return None
        if (
            role == "single_failure"
            and not self.column.meaning.unknown
            and context.answers.names_a_part(cell)
        ):
            self.parts.add(cell)
            return True
        # A slip or a doubt is refused. Other words are for a reviewer to read.
        slip = not cell.replace(" ", "").isalpha() or mentions(cell, context.answers.no_part) == {"doubt"}
        return context.answers.flag(cell) if slip and role != "fail_safe" and " " not in cell else None

    def _excludes(self, cell: str) -> bool:
        """`No single failure causes it`, `fail-safe` or `two-fault tolerant`, with no reservation."""
        meaning, plain = self.context.meaning(cell), not re.search(r"[,;?]|(?i:\b(?:zero|0)\b)", cell)
        tolerant = (
            meaning.has("fail_safe", "tolerant")
            and not meaning.has("reversed", "violated")
            and meaning.unknown < 2
        )
        return plain and (tolerant or self.context.prose.excludes_single_failure(cell))
