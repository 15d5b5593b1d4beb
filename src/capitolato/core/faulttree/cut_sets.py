"""Minimal cut sets: events that cause the top event while all the others work."""

from __future__ import annotations

import heapq
import itertools
import math
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np

from capitolato.core.faulttree.diagram import Diagram
from capitolato.core.numbers import settle

_NEVER = 1 << 60
_MOST_PATHS = 5000
"""Paths to look at. Past them, the list of cut sets is shorter than was asked, and still in order."""
MOST_TIED = 200
"""Cut sets to gather, so as to choose by name among those that tie for the last place."""
_ROUNDING = 100


def likeliest(diagram: Diagram, chances: Mapping[str, float], most: int) -> list[frozenset[str]]:
    # Whole numbers, so that equal probabilities tie. A certain event costs 1, so a subset comes first.
    costs = {name: 1 + round(-math.log(max(p, 1e-300)) * 1e9) for name, p in chances.items()}
    found: list[frozenset[str]] = []
    last = _NEVER
    for cost, events in itertools.islice(_cheapest(diagram, costs), _MOST_PATHS):
        if cost > last + _ROUNDING or len(found) >= max(most, MOST_TIED):
            break
        if not any(map(events.issuperset, found)):
            found.append(events)
            last = cost if len(found) == most else last
    return sorted(found, key=lambda names: rank(math.prod(sorted(map(chances.__getitem__, names))), names))[
        :most
    ]


def rank(probability: float, events: Iterable[str]) -> tuple[float, list[str]]:
    """Sorts the most probable first, and equals by the names of their events."""
    return -settle(probability), sorted(events)


def _cheapest(diagram: Diagram, costs: Mapping[str, int]) -> Iterator[tuple[int, frozenset[str]]]:
    """The cost and the failed events of each path to the top event, cheapest first."""
    least = np.empty(2 * len(diagram.high), np.int64)
    least[0], least[1] = 0, _NEVER
    for event, module, start, end in diagram.levels:
        to_fail, to_work = (least[module], least[module ^ 1]) if event is None else (costs[event], 0)
        for side in (0, 1):
            ways = (
                least[diagram.high[start:end] ^ side] + to_fail,
                least[diagram.low[start:end] ^ side] + to_work,
            )
            least[2 * start + side : 2 * end : 2] = np.minimum(np.minimum(*ways), _NEVER)
    starts, cost, serial = [level.start for level in diagram.levels], least.item, itertools.count(0, -1)
    # The edges still to be made true, and the events chosen, are linked lists that the paths share.
    waiting: list[tuple[int, int, Any, Any]] = [(cost(diagram.root), 0, (diagram.root, None), None)]
    while waiting and waiting[0][0] < _NEVER:
        total, _, edges, chosen = heapq.heappop(waiting)
        while edges:
            edge, edges = edges
            if not cost(edge):
                continue
            event, module, _, _ = diagram.levels[bisect_right(starts, edge >> 1) - 1]
            high, low = (side.item(edge >> 1) ^ (edge & 1) for side in (diagram.high, diagram.low))
            if event is None:
                fails = cost(module) + cost(high), (module, (high, edges)), chosen
                works = cost(module ^ 1) + cost(low), (module ^ 1, (low, edges)), chosen
            else:
                fails = costs[event] + cost(high), (high, edges), (event, chosen)
                works = cost(low), (low, edges), chosen
            best, other = (works, fails) if works[0] <= fails[0] else (fails, works)
            if other[0] < _NEVER:
                heapq.heappush(waiting, (total + other[0] - best[0], next(serial), *other[1:]))
            _, edges, chosen = best
        names = []
        while chosen:
            name, chosen = chosen
            names.append(name)
        yield total, frozenset(names)
