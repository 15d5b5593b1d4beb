"""What a cell says of a condition's severity."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import NamedTuple

from capitolato.core.words import fold, hedged
from capitolato.engine.pack import Pack
from capitolato.engine.text.phrases import lexicon, meanings
from capitolato.errors import BadValue, quote
from capitolato.regulations.dgaa.contract.answers import NEGATIVE
from capitolato.regulations.dgaa.delivery.parse.scales import OwnScale, index_parts, symbol, words_of
from capitolato.text import tr

_FOUR = tr("Write 1 (catastrophic), 2 (critical), 3 (major) or 4 (minor).")
NOT_IN_LAYOUT = tr("The layout does not say what {cell} means.")
ADD_TO_LAYOUT = tr("Add it under values.")


class Severity(NamedTuple):
    value: int
    worded: bool
    """It was not a numeral alone, read on the standard's scale."""
    disagrees: bool = False
    """The cell also has a number, from another scale."""


class Severities:
    def __init__(self, pack: Pack) -> None:
        self.words = lexicon(pack, "severity words")
        self.short = lexicon(pack, "severity abbreviations")
        self.numerals = lexicon(pack, "severity numerals")
        self.own: Mapping[str, int] | None = None
        """The contractor's scale, from a layout."""

    def read(self, cell: str) -> Severity:
        if parts := None if self.own and symbol(cell) in self.own else index_parts(cell):
            cell = parts[0]
        if self.own is not None and cell:
            if symbol(cell) in self.own:
                return Severity(self.own[symbol(cell)], True)
            raise OwnScale(NOT_IN_LAYOUT.format(cell=quote(cell)), ADD_TO_LAYOUT)
        return self.standard(cell)

    def standard(self, cell: str) -> Severity:
        words = words_of(cell)
        worded, rest = meanings(words, self.words)
        # `CAT` is catastrophic, but `cat. 2` is a category.
        if short := self.short.get(fold(cell)):
            worded, rest = {short}, []
        elif not worded and "cat" not in fold(cell).split():
            worded, rest = meanings(words, self.short)
        numbers = {self.numerals.get(word, word) for word in rest}
        figure = re.fullmatch(r"\d[.,]?0*[eE]\+0+", cell)
        plain = figure or not (hedged(cell) or NEGATIVE.match(cell) or cell.startswith((".", ",")))
        if plain and len(worded) == 1:
            numbers -= {word for word in rest if self.short.get(word) in worded}
            if len(numbers) <= 1 and all(re.fullmatch(r"\d|10|v|[a-e]", n) for n in numbers):
                return Severity(
                    int(*worded), True, any(n not in worded and n not in "abcde" for n in numbers)
                )
        if plain and not worded and len(rest) == 1 and rest[0] in self.numerals:
            # In the civil scale's abbreviations, `CAT (4)` is no minor condition.
            if re.fullmatch(r"(?i)cat\s*\(.*\)", cell):
                return Severity(1, True, numbers != {"1"})
            return Severity(int(*numbers), False)
        if not cell:
            raise BadValue(tr("The severity is missing."), _FOUR)
        cause = tr("The severity {cell} is unknown.")
        if cell.isdigit():
            cause = tr("The severity {cell} is from another scale.")
        raise OwnScale(cause.format(cell=quote(cell)), _FOUR)

    def maybe(self, cell: str) -> Severity | None:
        """For a cell that need not be a severity at all."""
        for read in (self.read, self.standard) if 0 < len(cell) < 60 else ():
            try:
                return read(cell)
            except BadValue:
                continue
        return None
