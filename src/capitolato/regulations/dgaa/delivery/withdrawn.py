"""Rows that count, though they look as if the contractor had withdrawn them."""

from __future__ import annotations

import re

from capitolato.core.words import fold
from capitolato.engine.text.phrases import mentions
from capitolato.readers.tables import Found
from capitolato.regulations.dgaa.delivery.language import Language

_LONGEST_MARK = 6
"""Words in a cell that marks a row, as `deleted, see FC-12` does."""


def withdrawn_rows(found: Found, language: Language, hidden: bool = True) -> dict[int, str]:
    """For a row's position: `struck`, `marked` or `hidden`."""
    sheet, index = found.sheet, found.index
    telling = {index[key] for key in ("id", "description", "severity", "index") if key in index}
    marks = _marks(found, language)
    if not (sheet.struck or marks or (hidden and sheet.hidden_rows)):
        return {}
    reasons = {}
    for place, (number, cells) in enumerate(found.rows):
        if telling & sheet.struck.get(number, set()):
            reasons[place] = "struck"
        elif not marks.isdisjoint(cells):
            reasons[place] = "marked"
        elif hidden and number in sheet.hidden_rows:
            reasons[place] = "hidden"
    return reasons


def _marks(found: Found, language: Language) -> set[str]:
    """A mark is a short cell of its own or, in a description, a word set off from the rest."""
    words = language.withdrawals
    hint = re.compile("|".join({re.escape(word[:5]) for word in words}))
    description, marks = found.index.get("description"), set()
    for column, cells in enumerate(zip(*(cells for _, cells in found.rows), strict=True)):
        if column == found.index.get("probability") or not hint.search("\n".join(cells).lower()):
            continue
        for cell in set(cells):
            if column == description:
                marked = any(fold(part) in words for part in re.split(r"[()\[\]:,]|\s[-–]\s", cell))
            else:
                marked = len(cell.split()) <= _LONGEST_MARK and bool(mentions(cell, words))
            if marked:
                marks.add(cell)
    return marks
