"""Typed facts: how a rule file writes their values, and how a document shows them."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

from capitolato.core.numbers import parse_number, settle
from capitolato.core.units import UNITS, base_unit, parse_quantity
from capitolato.engine.model import FactType, Stricter
from capitolato.errors import BadValue, nearest, quote
from capitolato.readers.fields import parse_flag
from capitolato.text import NO, YES, Text, Words, join, num, percent, sci, tr

Value = str | bool | float
Given = Value | int | Decimal | Text | None
"""A fact as a regulation's code holds it. `None` is a fact that nobody has supplied."""
Known = Mapping[str, Value]


@dataclass(frozen=True, slots=True)
class Fact:
    name: str
    type: FactType
    values: tuple[str, ...] = ()
    range: str | None = None
    stricter: Stricter | None = None
    key: str | None = None
    terms: str | None = None
    none_is: str | None = None
    label: Text | None = None

    @property
    def numeric(self) -> bool:
        return self.type not in ("word", "flag", "text")

    def parse(self, text: str) -> Value:
        if self.type == "text":
            return text
        if self.type == "flag":
            return parse_flag(text)
        if self.type == "word":
            if text not in self.values:
                raise BadValue(
                    tr("{text} is not a value of {name}.").format(text=quote(text), name=self.name),
                    nearest(text, self.values),
                )
            return text
        dimension = next((name for name in UNITS if name == self.type), None)
        return settle(parse_quantity(text, dimension) if dimension else parse_number(text))

    def show(self, value: Given) -> Words:
        if value is None:
            return "–"
        if isinstance(value, bool):
            return YES if value else NO
        if isinstance(value, str | Text):
            return value
        if self.type in ("probability", "share"):
            return sci(value) if self.type == "probability" else percent(value)
        dimension = next((name for name in UNITS if name == self.type), None)
        return join([num(value), base_unit(dimension)], " ") if dimension else num(value, 9)

    def as_strict(self, new: Value | None, old: Value | None) -> bool:
        """False also where nothing says which of two values is safer."""
        if new == old:
            return True
        if new is None or old is None:
            return self.none_is == ("strictest" if new is None else "loosest")
        if self.stricter is None:
            return False
        rank = [self.values.index(v) if isinstance(v, str) else float(v) for v in (new, old)]
        return (rank[0] < rank[1]) == (self.stricter in ("lower", "first"))

    def is_extreme(self, value: Value, strictest: bool) -> bool:
        """Whether no word or answer is stricter than `value`, or none is looser."""
        others: tuple[Value, ...] = (True, False) if self.type == "flag" else self.values
        pairs = [(value, other) if strictest else (other, value) for other in others]
        return bool(pairs) and all(self.as_strict(*pair) for pair in pairs)


def known(facts: Mapping[str, Given]) -> dict[str, Value]:
    """The supplied facts, with numbers rounded as they must be before they meet a threshold."""
    return {
        name: value
        if isinstance(value, str | bool)
        else str(value)
        if isinstance(value, Text)
        else settle(value)
        for name, value in facts.items()
        if value is not None and not (isinstance(value, float) and math.isnan(value))
    }


def declared(name: str, facts: Mapping[str, Fact]) -> Fact:
    if name not in facts:
        raise BadValue(tr("{name} is not a known fact.").format(name=quote(name)), nearest(name, facts))
    return facts[name]
