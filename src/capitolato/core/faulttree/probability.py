"""A diagram's probability in each flight, and how it depends on each event."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from capitolato.core.faulttree.diagram import Diagram
from capitolato.core.faulttree.model import Event
from capitolato.core.numbers import settle

Array = NDArray[np.float64]

MAX_CYCLE = 1_000_000
MAX_WORK = 30_000_000
"""Nodes times flights. A longer cycle gets a bound."""
_AT_ONCE = 2_000_000
_NEVER = np.zeros(()), np.zeros(())


class Average(NamedTuple):
    probability: float
    """Per flight, over a whole cycle of the checks."""
    worst: float
    exact: bool
    """If not, all are upper bounds."""
    per_hour: float
    worst_per_hour: float
    at_risk: float
    """The part of `probability` that needs an event with a time at risk."""


def period(event: Event, flight: float) -> int:
    """Flights from one check to the next."""
    return max(1, math.ceil(settle(event.interval / flight))) if event.rate and event.interval else 1


def _per_flight(event: Event, flight: float) -> float:
    """The rate, times the hours of a flight in which it counts."""
    return (event.rate or 0) * (flight if event.exposure is None else event.exposure)


def chance(event: Event, flight: float, since_check: Array | float) -> Array:
    """At the end of the given flight since the check, counted from 1."""
    if event.rate is None:
        return np.asarray(event.probability, float)
    return np.asarray(-np.expm1(-_per_flight(event, flight) * np.asarray(since_check, float)))


def mean_chance(event: Event, flight: float) -> float:
    n = period(event, flight)
    step = _per_flight(event, flight)
    if n == 1 or step * n < 1e-6:
        return float(chance(event, flight, (n + 1) / 2))
    return 1 - math.exp(-step) * math.expm1(-step * n) / (n * math.expm1(-step))


def _cycle(periods: Mapping[str, int], longest: int) -> int:
    """The commonest periods that fit in one cycle."""
    cycle = 1
    for n, _ in Counter(periods.values()).most_common():
        if math.lcm(cycle, n) <= longest:
            cycle = math.lcm(cycle, n)
    return cycle


def _longest(size: int) -> int:
    return min(MAX_CYCLE, MAX_WORK // size)


def is_exact(diagram: Diagram, events: Mapping[str, Event], flight: float) -> bool:
    """Whether the whole cycle of checks is short enough to be worked out."""
    return math.lcm(*(period(event, flight) for event in events.values())) <= _longest(len(diagram.high))


def _flights(
    events: Mapping[str, Event], flight: float, size: int
) -> Iterator[dict[str, tuple[Array, Array]]]:
    """Each event's least and greatest probability, for one run of flights after another.

    They differ only for an event whose checks do not fit the cycle.
    """
    periods = {name: period(event, flight) for name, event in events.items()}
    cycle, step = _cycle(periods, _longest(size)), max(1, _AT_ONCE // size)

    def span(event: Event, n: int, numbers: Array) -> tuple[Array, Array]:
        if n == 1 or cycle % n == 0:
            exact = chance(event, flight, numbers % n + 1 if n > 1 else 1)
            return exact, exact
        return chance(event, flight, 1), chance(event, flight, n)

    for start in range(0, cycle, step):
        numbers = np.arange(start, min(cycle, start + step), dtype=float)
        yield {"": (numbers, numbers)} | {
            name: span(event, periods[name], numbers) for name, event in events.items()
        }


def _values(
    diagram: Diagram, spans: Mapping[str, tuple[Array, Array]], flights: int, exact: bool = True
) -> Array:
    """Each edge's probability. That of a negation is worked out too: 1 - p would lose a small figure."""
    values = np.empty((2 * len(diagram.high), flights))
    values[0], values[1] = 1, 0
    for event, module, start, end in diagram.levels:
        if event is None:
            p, q = values[module], values[module ^ 1]
        else:
            p, q = spans[event][1], 1 - spans[event][0]
        high, low = diagram.high[start:end], diagram.low[start:end]
        for side in (0, 1):
            if_so, if_not = values[high ^ side], values[low ^ side]
            if exact:
                values[2 * start + side : 2 * end : 2] = p * if_so + q * if_not
            else:
                # Each node takes whichever end of its event's range is the worse for it.
                ends = p * if_so + (1 - p) * if_not, (1 - q) * if_so + q * if_not
                values[2 * start + side : 2 * end : 2] = np.maximum(*ends)
    return values


def average(
    diagram: Diagram, events: Mapping[str, Event], flight: float, needing: Diagram | None = None
) -> Average:
    """The part that needs a time at risk is spread over one hour at most, and the rest over the flight.

    That part is the probability of `needing`. Without it, it is what goes if those events never fail.
    """
    brief = {name: _NEVER for name, event in events.items() if event.exposure is not None}
    sums, worst, count, exact = np.zeros(3), np.zeros(3), 0, True
    for spans in _flights(events, flight, max(len(each.high) for each in (diagram, needing or diagram))):
        flights, exact = len(spans[""][0]), all(least is most for least, most in spans.values())
        top = part = _values(diagram, spans, flights, exact)[diagram.root].copy()
        if not brief:
            part = np.zeros(flights)
        elif needing:
            part = _values(needing, spans, flights, exact)[needing.root].copy()
        elif exact:  # One bound less another is no bound.
            part = np.maximum(0, top - _values(diagram, spans | brief, flights)[diagram.root])
        figures = np.array([top, (top + part * (max(flight, 1) - 1)) / flight, part])
        sums, worst, count = sums + figures.sum(1), np.maximum(worst, figures.max(1)), count + flights
    mean, per_hour, at_risk = (sums / count).tolist()
    return Average(mean, float(worst[0]), exact, per_hour, float(worst[1]), at_risk)


def together(events: Mapping[str, Event], flight: float) -> float:
    """The mean probability that all of them have failed."""
    total, count = 0.0, 0
    for spans in _flights(events, flight, 1 + len(events)):
        product = np.ones(len(spans.pop("")[0]))
        for _, most in spans.values():
            product *= most
        total, count = total + float(product.sum()), count + len(product)
    return total / count


def sensitivities(diagram: Diagram, chances: Mapping[str, float]) -> tuple[float, dict[str, float]]:
    """The top's probability, and its derivative by each event's: Birnbaum's importance."""
    values = _values(diagram, {name: (np.asarray(p),) * 2 for name, p in chances.items()}, 1)[:, 0]
    weights, found = np.zeros(len(diagram.high)), dict[str, float]()
    weights[diagram.root >> 1] = 1 - 2 * (diagram.root & 1)
    for event, module, start, end in reversed(diagram.levels):
        p, q = (values[module], values[module ^ 1]) if event is None else (chances[event], 1 - chances[event])
        own, high, low = weights[start:end], diagram.high[start:end], diagram.low[start:end]
        if_so, if_not = values[high], values[low]
        slope = float(own @ np.where(if_so + if_not > 1, values[low ^ 1] - values[high ^ 1], if_so - if_not))
        np.add.at(weights, high >> 1, own * p * (1 - 2 * (high & 1)))
        np.add.at(weights, low >> 1, own * q * (1 - 2 * (low & 1)))
        if event is None:
            weights[module >> 1] += slope * (1 - 2 * (module & 1))
        else:
            found[event] = slope
    return float(values[diagram.root]), found
