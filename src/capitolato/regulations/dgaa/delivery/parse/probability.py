"""What a cell says of how likely a condition is: a figure, a bound or a level."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from decimal import Decimal

from capitolato.core.numbers import settle, split_number
from capitolato.core.words import fold, hedged
from capitolato.engine.pack import Pack
from capitolato.engine.text.phrases import lexicon, meanings
from capitolato.errors import BadValue, quote
from capitolato.readers.tables import Date, Number
from capitolato.regulations.dgaa.contract.answers import Answers
from capitolato.regulations.dgaa.delivery.evidence import ELIMINATED, MISSING, Evidence
from capitolato.regulations.dgaa.delivery.layout import VOCABULARIES
from capitolato.regulations.dgaa.delivery.parse.scales import (
    NeedsVocabulary,
    OwnScale,
    index_parts,
    symbol,
    words_of,
)
from capitolato.regulations.dgaa.delivery.parse.severity import ADD_TO_LAYOUT, NOT_IN_LAYOUT
from capitolato.text import Text, tr

_BOUND = re.compile(r"(?:p\s*)?(<=|=<|≤|⩽|<|>=|≥|>|[~≈=])?\s*(.*)", re.IGNORECASE | re.DOTALL)
_ROUNDED_AWAY = re.compile(r"0?[.,]00+(?![\d\s]*[\dEex×·⋅∙*])")
_GONE, _MILITARY = "F", "mil-std-882"
_ALREADY_SCALED = Decimal("1e-4")
_PER_HOUR = tr("Write the probability per flight hour, such as 2.5e-8 or <1e-9, or leave the cell empty.")


class Probabilities:
    def __init__(self, pack: Pack, vocabulary: str | None, answers: Answers) -> None:
        self.answers = answers
        self.units = lexicon(pack, "probability units")
        self.letters = [level.lower() for level in pack.facts["level"].values]
        self.scales = {
            name: lexicon(pack, f"{name} levels") for name in ([vocabulary] if vocabulary else VOCABULARIES)
        }
        if vocabulary == "civil":
            self.scales[vocabulary] |= lexicon(pack, "civil levels in translation")
        self.own: Mapping[str, Evidence] | None = None
        """The contractor's scale, from a layout."""

    def read(self, cell: str, power: int = 0) -> Evidence:
        """`power` is that of the scale in the column's header: -2 for `[%]`."""
        if self.own is None or self.answers.is_blank(cell):
            return self.standard(cell, power)
        name = symbol(cell)
        if name not in self.own and (parts := index_parts(cell)):
            name = symbol(parts[1])
        if name in self.own:
            return self.own[name]
        if name.isdigit() or (found := self.standard(cell, power)).probability is None:
            raise OwnScale(NOT_IN_LAYOUT.format(cell=quote(cell)), ADD_TO_LAYOUT)
        return found

    def maybe(self, cell: str, power: int = 0) -> Evidence | None:
        """For a cell that need not be a probability at all. An ambiguous word takes its likelier level."""
        if not 0 < len(cell) < 60:
            return None
        try:
            found = self.read(cell, power)
        except BadValue:
            levels = self.readings(words_of(cell)).values()
            return Evidence("level", level=min(levels)) if levels else None
        return None if found == MISSING else found

    def readings(self, phrase: list[str]) -> dict[str, str]:
        """The level that each vocabulary gives a phrase."""
        read = {name: meanings(phrase, scale) for name, scale in self.scales.items()}
        return {name: found.pop() for name, (found, rest) in read.items() if len(found) == 1 and not rest}

    def standard(self, cell: str, power: int = 0) -> Evidence:
        if isinstance(cell, Number):
            if cell.before or cell.after:
                # What the format adds, such as `<` or `/flight`, is part of what the reader sees.
                return self._figure(f"{cell.before}{cell.value:.14e} {cell.after}".strip(), power, cell)
            if power:
                percent = "%" if "%" in cell else ""
                return Evidence("value", _scaled(Decimal(str(cell.value)), percent, power, cell))
            return Evidence("value", _probability(cell.value, cell))
        if parts := index_parts(cell):
            return self._level(parts[1])
        if not re.match(r"[-+−]?[.,]?\d", _parts(cell)[1]):
            return MISSING if self.answers.is_blank(cell) else self._level(cell)
        return self._figure(cell, power, cell)

    def _figure(self, text: str, power: int, cell: str) -> Evidence:
        sign, figure = _parts(text)
        if text is not cell:
            cell = _shown(cell)
        if sign in (">", ">=", "≥"):
            cause = tr("{cell} is a lower bound, and shows nothing.")
            raise BadValue(cause.format(cell=quote(cell)), _PER_HOUR)
        value, unit = split_number(figure)
        own = unit
        if unit.startswith("%"):
            value, unit = value / 100, unit[1:]
        if isinstance(cell, Date) or hedged(unit) or (unit and self.units.get(fold(unit)) != "per hour"):
            raise _unreadable(cell)
        if text is cell and _ROUNDED_AWAY.match(figure):
            cause = tr("{cell} may be a probability that the cell's format rounded to zero.")
            mend = tr("Save the column in scientific format, or write 0 if it truly is zero.")
            raise BadValue(cause.format(cell=quote(cell)), mend)
        if sign == "<" and value == 0:
            raise _unreadable(cell)
        bounded = sign is not None and sign not in "~≈="
        return Evidence("bound" if bounded else "value", _scaled(value, own, power, cell), sign == "<")

    def _level(self, cell: str) -> Evidence:
        words = words_of(cell)
        letters = [word for word in words if word in self.letters or word == _GONE.lower()]
        phrase = [word for word in words if word not in letters]
        if hedged(cell) or len(letters) > 1 or not words:
            raise _unreadable(cell, OwnScale)
        if not phrase and letters != [_GONE.lower()]:
            return Evidence("level", level=letters[0].upper())
        if not phrase:
            if list(self.scales) == [_MILITARY]:
                return ELIMINATED
            cause = tr("Level F exists only in MIL-STD-882, where it marks an eliminated hazard.")
            raise NeedsVocabulary(cause, choose_vocabulary([_MILITARY]))
        levels = self.readings(phrase)
        if not levels:
            raise _unreadable(cell, OwnScale)
        if len(set(levels.values())) > 1:
            cause = tr("{cell} is ambiguous: {levels}.")
            readings = ", ".join(f"{name} = {level}" for name, level in levels.items())
            raise NeedsVocabulary(cause.format(cell=quote(cell), levels=readings), choose_vocabulary(levels))
        level = next(iter(levels.values()))
        if letters and letters[0].upper() != level:
            cause = tr("In {cell} the word means level {level}, and the letter another.")
            mend = tr("Keep the right one, or change --vocabulary.")
            raise OwnScale(cause.format(cell=quote(cell), level=level), mend)
        return ELIMINATED if level == _GONE else Evidence("level", level=level)


def _parts(text: str) -> tuple[str | None, str]:
    found = _BOUND.fullmatch(text)
    assert found
    return found[1], found[2]


def _shown(cell: str) -> str:
    assert isinstance(cell, Number)
    return f"{cell.before}{cell.value:g} {cell.after}".strip()


def choose_vocabulary(names: Iterable[str] = VOCABULARIES) -> Text:
    return tr("Say with --vocabulary whose words the table uses: {names}.").format(names=", ".join(names))


def _unreadable(cell: str, kind: type[BadValue] = BadValue) -> BadValue:
    cause = tr("{cell} is neither a probability nor a known level.")
    return kind(cause.format(cell=quote(cell)), _PER_HOUR)


def _scaled(value: Decimal, unit: str, power: int, cell: str) -> float:
    if power == 0 or (power == -2 and unit.startswith("%")):
        return _probability(float(value), cell)
    # Under `per million hours`, 2.5e-8 is far more likely a figure that is already per hour.
    if unit or (power < -2 and 0 < value < _ALREADY_SCALED):
        raise BadValue(
            tr("It is unclear whether the header's scale applies to {cell}.").format(cell=quote(cell)),
            tr("Write the whole column per flight hour, and take the scale out of the header."),
        )
    return _probability(float(value.scaleb(power)), cell)


def _probability(value: float, cell: str) -> float:
    if not 0 <= value <= 1:
        cause = tr("The probability {cell} is outside 0 to 1.")
        raise BadValue(cause.format(cell=quote(cell)), _PER_HOUR)
    return settle(value)
