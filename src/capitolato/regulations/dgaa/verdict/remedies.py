"""Which event's rate or check interval would bring a tree under a limit, and at what value."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import ROUND_FLOOR
from typing import TYPE_CHECKING, Literal

from capitolato.core.numbers import settle, significant
from capitolato.regulations.dgaa.verdict.results import Remedy
from capitolato.regulations.dgaa.verdict.trees import capped

if TYPE_CHECKING:
    from capitolato.core.faulttree.solution import Solution

MOST_EVENTS = 3
_DIGITS = 2
_MOST_STEPS = 40

Figure = Literal["rate", "probability", "interval"]


def remedies(solution: Solution, limit: float) -> Iterator[Remedy]:
    """Each is enough alone. Only the most important events are tried."""
    for importance in solution.importances[:MOST_EVENTS]:
        name = importance.event
        event = solution.events[name]
        figure: Figure = "probability" if event.rate is None else "rate"
        if found := _lowered(solution, name, figure, 0, limit):
            yield found
            latent = event.rate and (event.interval or 0) > solution.flight
            if latent and (found := _lowered(solution, name, "interval", solution.flight, limit)):
                yield found
        else:
            # Where removing this event is not enough, removing a less important one is not either.
            return


def _lowered(solution: Solution, name: str, figure: Figure, least: float, limit: float) -> Remedy | None:
    """False position, rounded down at each step, until the tree worked out again is under the limit."""
    event, flight = solution.events[name], solution.flight

    def at(value: float) -> float:
        return capped(solution.average_with({name: event._replace(**{figure: value})}).per_hour)

    if (floor := at(least)) >= limit:
        return None
    now = value = getattr(event, figure)
    reached = capped(solution.average.per_hour)
    for _ in range(_MOST_STEPS):
        guess = least + (value - least) * (limit - floor) / (reached - floor) * (1 - 1e-9)
        value = float(significant(guess, _DIGITS, ROUND_FLOOR))
        if figure == "interval":
            value = settle(max(1, int(settle(value / flight))) * flight)
        if (reached := at(value)) < limit:
            return Remedy(name, figure, now, value, reached, limit)
    return None
