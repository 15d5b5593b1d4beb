"""Times at risk: events that count in only a part of each flight."""

from __future__ import annotations

from collections.abc import Collection

from capitolato.core.faulttree.model import Event, Gate, Trees
from capitolato.core.numbers import settle

# No file can hold such a name.
_COPY = "\0"
_TOP, _NOT, _NEVER = "\0\0top", "\0\0not", "\0\0never"


def in_flight(event: Event, flight: float) -> Event:
    """Keeps an `exposure` that is shorter than the flight. A longer one is an interval."""
    if event.exposure is None or (event.rate is not None and settle(event.exposure / flight) < 1):
        return event
    longer = event.exposure > max(flight, event.interval or 0)
    return event._replace(exposure=None, interval=event.exposure if longer else event.interval)


def needing(trees: Trees, top: str, events: Collection[str]) -> tuple[Trees, str]:
    """A tree that holds where `top` does, and would not if `events` had all worked."""
    gates, without = dict(trees.gates), dict.fromkeys(events, _NEVER)
    for name in trees.below(top):
        if (gate := trees.gates.get(name)) and not without.keys().isdisjoint(gate.inputs):
            without[name] = _COPY + name
            gates[without[name]] = gate._replace(
                inputs=tuple(without.get(each, each) for each in gate.inputs)
            )
    gates |= {_NOT: Gate("not", (without[top],)), _TOP: Gate("and", (top, _NOT))}
    return Trees(gates, trees.events, {**trees.houses, _NEVER: False}), _TOP
