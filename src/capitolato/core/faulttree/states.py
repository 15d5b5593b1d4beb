"""Works a tree's logic out for many sets of failures at once: one bit of an integer for each set."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import reduce
from itertools import pairwise
from operator import and_, or_, xor

from capitolato.core.faulttree.model import Gate, Trees

_AT_ONCE = 4096


class Logic:
    """The gates and events under one top event."""

    def __init__(self, trees: Trees, top: str) -> None:
        self.trees, self.top, self.names = trees, top, [*trees.below(top)]

    def states(self, failures: Sequence[Iterable[str]], given: Collection[str] = ()) -> dict[str, int]:
        """Bit n of a name tells whether it holds when the nth set and the `given` events have failed."""
        gates, houses, every = self.trees.gates, self.trees.houses, (1 << len(failures)) - 1
        found = dict.fromkeys(self.names, 0)
        for n, events in enumerate(failures):
            for name in events:
                found[name] = found.get(name, 0) | 1 << n
        for name in self.names:
            if name in gates:
                found[name] = _output(gates[name], found, every)
            elif name in given or houses.get(name):
                found[name] = every
        return found

    def occurs(self, given: Collection[str]) -> bool:
        return bool(self.states([()], given)[self.top])

    def causes(self, events: Sequence[str], given: Collection[str]) -> list[str]:
        """Those of `events` with which the top event occurs, when only the `given` ones have failed too."""
        found = []
        for start in range(0, len(events), _AT_ONCE):
            some = events[start : start + _AT_ONCE]
            if top := self.states([*zip(some)], given)[self.top]:
                found += [name for n, name in enumerate(some) if top >> n & 1]
        return found


def _output(gate: Gate, states: Mapping[str, int], every: int) -> int:
    inputs = map(states.__getitem__, gate.inputs)
    match gate.connective:
        case "and":
            return reduce(and_, inputs, every)
        case "or":
            return reduce(or_, inputs, 0)
        case "xor":
            return reduce(xor, inputs, 0)
        case "not":
            return every ^ next(inputs)
        case "vote":
            at_least = [every, *[0] * gate.k]
            for each in inputs:
                at_least[1:] = [enough | (fewer & each) for fewer, enough in pairwise(at_least)]
            return at_least[gate.k]
