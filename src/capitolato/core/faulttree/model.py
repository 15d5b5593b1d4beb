"""Gates and events, as a reader hands them over: with no loop and no undefined input."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

Connective = Literal["and", "or", "vote", "not", "xor"]


class Gate(NamedTuple):
    """`xor` is true for an odd number of its inputs, and `vote` for at least `k`."""

    connective: Connective
    inputs: tuple[str, ...]
    k: int = 0


class Event(NamedTuple):
    """It has a `probability` in each flight, or a `rate` per hour and the hours between checks."""

    probability: float | None = None
    rate: float | None = None
    interval: float | None = None
    exposure: float | None = None
    """With a `rate`: its hours at risk in each flight. One that is longer than the flight is an interval."""


@dataclass(frozen=True)
class Trees:
    """Gates, events and house events share one set of names."""

    gates: Mapping[str, Gate]
    events: Mapping[str, Event]
    houses: Mapping[str, bool] = field(default_factory=dict)

    def below(self, top: str) -> Iterator[str]:
        """`top` and every name under it, once each, with a gate after its inputs."""
        seen, stack = {top}, [(top, iter(self._inputs(top)))]
        while stack:
            inputs = stack[-1][1]
            following = next((each for each in inputs if each not in seen), None)
            if following is None:
                yield stack.pop()[0]
            else:
                seen.add(following)
                stack.append((following, iter(self._inputs(following))))

    def _inputs(self, name: str) -> tuple[str, ...]:
        return self.gates[name].inputs if name in self.gates else ()


class TooLarge(Exception):
    """The tree's decision diagram is past the node budget."""
