"""The figures of Open-PSA events: constants, parameters, arithmetic and the exponential law."""

from __future__ import annotations

import math
import operator
import re
from collections.abc import Callable
from functools import reduce
from typing import Literal, NamedTuple

from capitolato.core.faulttree.model import Event
from capitolato.errors import quote
from capitolato.readers.trees import definitions
from capitolato.readers.trees.markup import Element, Names, Refusal, Scope
from capitolato.text import tr

_PLAIN = ("", "bool", "int", "float", "demands")
_PER_HOUR = {"": 1.0, "hours-1": 1.0, "fit": 1e-9}
_UNITS = (*_PLAIN, "hours", "hours-1", "years", "years-1", "fit")
_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?", re.ASCII)
_FOLDS: dict[str, Callable[[float, float], float]] = {
    "add": operator.add, "sub": operator.sub, "mul": operator.mul, "div": operator.truediv,
    "min": min, "max": max, "pow": math.pow,
}  # fmt: skip
_SINGLES: dict[str, Callable[[float], float]] = {
    "neg": operator.neg,
    "abs": abs,
    "exp": math.exp,
    "sqrt": math.sqrt,
}
_INVERSES = {"hours": "hours-1", "hours-1": "hours"}


class Value(NamedTuple):
    number: float
    unit: str = ""
    kind: Literal["number", "flight", "rate"] = "number"
    """The flight's length, or the chance of failing in it at the rate `number`."""


class Expressions:
    def __init__(self) -> None:
        self.names = Names()
        self.parameters: dict[str, tuple[Element, Scope]] = {}
        self._values: dict[Element, Value | Refusal] = {}

    def event(self, element: Element, scope: Scope) -> Event:
        value = self.value(element, scope)
        if value.kind == "rate":
            return Event(rate=definitions.rate(value.number))
        return Event(self.share(element, scope))

    def share(self, element: Element, scope: Scope) -> float:
        value = self.value(element, scope)
        if value.kind != "number":
            raise element.unsupported("<system-mission-time>")
        if value.unit:
            raise _misfit(element, value.unit)
        return definitions.probability(value.number)

    def value(self, top: Element, scope: Scope) -> Value:
        values, waiting, opened = self._values, [(top, scope)], set[Element]()
        while waiting:
            element, scope = waiting[-1]
            if element not in values:
                try:
                    parts = self._parts(element, scope)
                    if parts and element not in opened:
                        opened.add(element)
                        if any(part in opened and part not in values for part, _ in parts):
                            cause = tr("The parameter {name} depends on itself.")
                            raise Refusal(
                                element, cause.format(name=quote(element.get("name"))), tr("Give it a value.")
                            )
                        waiting += parts
                        continue
                    values[element] = _worked_out(element, [self._known(part) for part, _ in parts])
                except Refusal as refusal:
                    values[element] = refusal
            waiting.pop()
        return self._known(top)

    def _known(self, element: Element) -> Value:
        value = self._values[element]
        if isinstance(value, Refusal):
            raise value.with_traceback(None)
        return value

    def _parts(self, element: Element, scope: Scope) -> list[tuple[Element, Scope]]:
        tag = element.tag
        if tag in ("float", "int", "bool", "system-mission-time"):
            parts = element.holding(0, 0)
        elif tag == "parameter":
            element.holding(0, 0)
            if name := self.names.find(element.need("name"), scope):
                return [self.parameters[name]]
            cause = tr("The parameter {name} is not defined.").format(name=quote(element.get("name")))
            raise Refusal(element, cause, tr("Define it, or correct the name."))
        elif tag == "define-parameter" or tag in _SINGLES:
            parts = element.holding(1, 1)
        elif tag in ("exponential", "pow"):
            parts = element.holding(2, 2)
        elif tag in _FOLDS:
            parts = element.holding(1)
        else:
            raise element.unsupported()
        return [(part, scope) for part in parts]


def _misfit(element: Element, unit: str) -> Refusal:
    return Refusal(
        element,
        tr("A figure in {unit} does not fit here.").format(unit=quote(unit)),
        tr("Give rates in hours-1, times in hours of flight, and probabilities with no unit."),
    )


def _worked_out(element: Element, parts: list[Value]) -> Value:
    match element.tag:
        case "float" | "int":
            if not _NUMBER.fullmatch(text := element.need("value")) or not math.isfinite(float(text)):
                raise element.bad("value")
            return Value(float(text))
        case "bool":
            return Value(float(element.truth()))
        case "system-mission-time":
            return _in_unit(element, Value(0, "hours", "flight"))
        case "parameter" | "define-parameter":
            return _in_unit(element, parts[0])
        case "exponential":
            return _exponential(element, *parts)
    return _arithmetic(element, parts)


def _in_unit(element: Element, value: Value) -> Value:
    unit = element.get("unit")
    if unit not in _UNITS:
        raise element.bad("unit")
    if unit in _PLAIN:
        return value
    if value.unit not in ("", unit) or value.kind == "rate":
        raise _misfit(element, unit)
    return value._replace(unit=unit)


def _exponential(element: Element, rate: Value, time: Value) -> Value:
    if rate.kind != "number" or time.kind == "rate":
        raise element.unsupported("<system-mission-time>")
    # A year holds no known number of flight hours, so years meet only each other.
    yearly = (rate.unit, time.unit) == ("years-1", "years")
    if not yearly and rate.unit not in _PER_HOUR:
        raise _misfit(element, rate.unit)
    if not yearly and time.unit not in ("", "hours"):
        raise _misfit(element, time.unit)
    if rate.number < 0 or time.number < 0:
        raise _no_value(element)
    each = rate.number * _PER_HOUR.get(rate.unit, 1)
    return Value(each, "", "rate") if time.kind == "flight" else Value(-math.expm1(-each * time.number))


def _no_value(element: Element) -> Refusal:
    cause = tr("<{tag}> has no value for these figures.").format(tag=element.tag)
    return Refusal(element, cause, tr("Check their signs and sizes."))


def _arithmetic(element: Element, parts: list[Value]) -> Value:
    tag = element.tag
    if any(part.kind != "number" for part in parts):
        raise element.unsupported(f"<{tag}> + <system-mission-time>")
    units = [part.unit for part in parts]
    # The file may convert FIT or years by itself, and converting again would lose orders of magnitude.
    if odd := next((unit for unit in units if unit and unit not in _INVERSES), ""):
        raise _misfit(element, odd)
    if tag in ("mul", "div"):
        units[1:] = [_INVERSES.get(unit, "") if tag == "div" else unit for unit in units[1:]]
        power = units.count("hours") - units.count("hours-1")
        left = {"hours" if power > 0 else "hours-1"} if power else set()
        sound = abs(power) <= 1
    else:
        left = set(units) - {""}
        sound = len(left) <= (tag not in ("pow", "exp", "sqrt"))
    if not sound:
        raise _misfit(element, min(left))
    numbers = [part.number for part in parts]
    try:
        number = _SINGLES[tag](numbers[0]) if tag in _SINGLES else reduce(_FOLDS[tag], numbers)
    except (ArithmeticError, ValueError):
        raise _no_value(element) from None
    if not math.isfinite(number):
        raise _no_value(element)
    return Value(number, min(left, default=""))
