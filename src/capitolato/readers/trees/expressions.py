"""The figures of Open-PSA events: constants, parameters, arithmetic, laws of failure and distributions."""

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
    "log": math.log,
    "log10": math.log10,
}
_MEANS: dict[str, dict[int, Callable[..., float]]] = {
    "uniform-deviate": {2: lambda low, high: (low + high) / 2},
    "normal-deviate": {2: lambda mean, _: mean},
    "lognormal-deviate": {3: lambda mean, *_: mean, 2: lambda mu, sigma: math.exp(mu + sigma**2 / 2)},
    "gamma-deviate": {2: operator.mul},
    "beta-deviate": {2: lambda alpha, beta: alpha / (alpha + beta)},
}
"""By the number of arguments. The lognormal of two is SCRAM's."""
_COUNTS = {"exponential": (2,), "pow": (2,), "GLM": (4,), "periodic-test": (4, 5, 11), **_MEANS}
_INVERSES = {"hours": "hours-1", "hours-1": "hours"}


class Value(NamedTuple):
    number: float
    unit: str = ""
    kind: Literal["number", "flight", "survival", "rate"] = "number"
    """`number` times the flight's length, or the chance of lasting it or failing in it at that rate."""
    interval: float | None = None


class Expressions:
    def __init__(self) -> None:
        self.names = Names()
        self.parameters: dict[str, tuple[Element, Scope]] = {}
        self._values: dict[Element, Value | Refusal] = {}
        self._averaged: set[Element] = set()

    def averages(self, definition: Element) -> bool:
        """Whether a figure that it has been given rests on a distribution."""
        elements = [definition] if self._averaged else []
        for element in elements:
            elements += element.children
        return not self._averaged.isdisjoint(elements)

    def event(self, element: Element, scope: Scope) -> Event:
        value = self.value(element, scope)
        # Rate × time is the usual shorthand for the exponential law.
        if value.kind == "rate" or (value.kind == "flight" and value.number < 1):
            return Event(rate=definitions.rate(value.number), interval=value.interval)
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
                    if element.tag in _MEANS or any(part in self._averaged for part, _ in parts):
                        self._averaged.add(element)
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
        elif tag in _COUNTS:
            count = len(element.children) if len(element.children) in _COUNTS[tag] else min(_COUNTS[tag])
            parts = element.holding(count, count)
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
            return _in_unit(element, Value(1, "hours", "flight"))
        case "parameter" | "define-parameter":
            return _in_unit(element, parts[0])
        case "exponential":
            return _exponential(element, *parts)
        case "GLM" if not (parts[0].number or parts[2].number):
            return _exponential(element, parts[1], parts[3])
        case "GLM":
            raise element.unsupported()
        case "periodic-test":
            return _periodic(element, parts)
    if any(part.kind != "number" for part in parts):
        return _over_flight(element, parts)
    if element.tag in _MEANS:
        return _mean(element, parts)
    return _arithmetic(element, parts)


def _in_unit(element: Element, value: Value) -> Value:
    unit = element.get("unit")
    if unit not in _UNITS:
        raise element.bad("unit")
    if unit in _PLAIN:
        return value
    if value.unit not in ("", unit) or value.kind in ("rate", "survival"):
        raise _misfit(element, unit)
    return value._replace(unit=unit)


def _exponential(element: Element, rate: Value, time: Value) -> Value:
    if rate.kind != "number" or time.kind not in ("number", "flight"):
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
    each *= time.number
    return Value(each, "", "rate") if time.kind == "flight" else Value(-math.expm1(-each))


def _periodic(element: Element, parts: list[Value]) -> Value:
    """A latent failure. Tests and repairs are done on the ground, so their length does not count."""
    between, first = parts[3:5] if len(parts) == 11 else parts[-3:-1]
    # A test that may cause a failure, miss one or restore the item badly has no fixed interval.
    if len(parts) == 11 and (parts[5].number, parts[8].number, parts[9].number) != (0, 1, 0):
        raise element.unsupported()
    for time in (between, first):
        if time.kind != "number" or time.unit not in ("", "hours"):
            raise _misfit(element, time.unit)
    if between.number <= 0 or first.number < 0:
        raise _no_value(element)
    law = _exponential(element, parts[0], Value(1, "hours", "flight"))
    return law._replace(interval=max(between.number, first.number))


def _over_flight(element: Element, parts: list[Value]) -> Value:
    """The steps of 1 - exp(-rate × time), however they are nested."""
    tag, kinds = element.tag, [part.kind for part in parts]
    if tag == "exp" and kinds == ["flight"] and parts[0].number <= 0:
        return Value(abs(parts[0].number), "", "survival")
    if tag == "sub" and kinds == ["number", "survival"] and parts[0] == Value(1):
        return parts[1]._replace(kind="rate")
    once = kinds.count("flight") == 1 and kinds.count("number") == len(kinds) - 1
    negated = tag == "sub" and parts[0] == Value(0)
    if once and (tag in ("neg", "mul") or negated or (tag == "div" and kinds[0] == "flight")):
        return _arithmetic(element, parts)._replace(kind="flight")
    raise element.unsupported(f"<{tag}> + <system-mission-time>")


def _mean(element: Element, parts: list[Value]) -> Value:
    units = sorted({part.unit for part in parts} - {""})
    if len(units) > 1:
        raise _misfit(element, units[0])
    try:
        return Value(_MEANS[element.tag][len(parts)](*(part.number for part in parts)), "".join(units))
    except ArithmeticError:
        raise _no_value(element) from None


def _no_value(element: Element) -> Refusal:
    cause = tr("<{tag}> has no value for these figures.").format(tag=element.tag)
    return Refusal(element, cause, tr("Check their signs and sizes."))


def _arithmetic(element: Element, parts: list[Value]) -> Value:
    tag = element.tag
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
        sound = len(left) <= (tag not in ("pow", "exp", "sqrt", "log", "log10"))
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
