"""Simplifies a tree, and splits it into modules that share no event.

A node is a number, and its negation the negative one. An `or` is kept as a negated `and`.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from capitolato.core.faulttree.model import Gate, Trees

TRUE = 1
AND, XOR = 0, -1
"""A node's `k` is one of these, or the number of inputs that a vote needs."""

_WIDEST = 256
"""Independent inputs in one module. It keeps the diagrams shallow."""


@dataclass
class Graph:
    events: dict[int, str] = field(default_factory=dict)
    gates: dict[int, tuple[int, tuple[int, ...]]] = field(default_factory=dict)
    root: int = TRUE
    _known: dict[tuple[int, tuple[int, ...]], int] = field(default_factory=dict)
    _last: int = TRUE

    def event(self, name: str) -> int:
        self._last += 1
        self.events[self._last] = name
        return self._last

    def node(self, k: int, inputs: Iterable[int]) -> int:
        """Equal gates become one."""
        inputs = tuple(inputs)
        key = k, tuple(sorted(inputs))
        if key not in self._known:
            self._last += 1
            self._known[key], self.gates[self._last] = self._last, (k, inputs)
        return self._known[key]

    def every(self, inputs: Iterable[int]) -> int:
        kept = dict.fromkeys(each for each in inputs if each != TRUE)
        if -TRUE in kept or any(-each in kept for each in kept):
            return -TRUE
        return self.node(AND, kept) if len(kept) > 1 else next(iter(kept), TRUE)

    def some(self, inputs: Iterable[int]) -> int:
        return -self.every(-each for each in inputs)

    def vote(self, k: int, inputs: list[int]) -> int:
        k, inputs = k - inputs.count(TRUE), [each for each in inputs if abs(each) != TRUE]
        if not 0 < k <= len(inputs):
            return TRUE if k <= 0 else -TRUE
        return (
            self.some(inputs) if k == 1 else self.every(inputs) if k == len(inputs) else self.node(k, inputs)
        )

    def odd(self, inputs: list[int]) -> int:
        sign = (-1) ** (sum(each < 0 for each in inputs) + sum(abs(each) == TRUE for each in inputs))
        kept = [each for each, n in Counter(map(abs, inputs)).items() if n % 2 and each != TRUE]
        return int(sign) * (self.node(XOR, kept) if len(kept) > 1 else kept[0] if kept else -TRUE)

    def gate(self, k: int, inputs: list[int]) -> int:
        return self.every(inputs) if k == AND else self.odd(inputs) if k == XOR else self.vote(k, inputs)

    def upwards(self, root: int, stop: frozenset[int] | set[int] = frozenset()) -> Iterator[int]:
        """The gates under `root`, each after its inputs, down to those in `stop`."""
        root = abs(root)
        seen, stack = {root}, [(root, iter(self.gates[root][1]))] if root in self.gates else []
        while stack:
            for each in map(abs, stack[-1][1]):
                if each not in seen and each in self.gates and each not in stop:
                    seen.add(each)
                    stack.append((each, iter(self.gates[each][1])))
                    break
            else:
                yield stack.pop()[0]


def simplified(trees: Trees, top: str) -> Graph:
    graph, nodes = Graph(), dict[str, int]()
    for name in trees.below(top):
        if name in trees.gates:
            nodes[name] = _lowered(graph, trees.gates[name], nodes)
        else:
            nodes[name] = graph.event(name) if name in trees.events else TRUE if trees.houses[name] else -TRUE
    graph.root = nodes[top]
    for _ in range(8):
        before = _size(graph)
        _coalesce(graph)
        _factor(graph)
        _pair_up(graph)
        if _size(graph) >= before:
            break
    return graph


def _lowered(graph: Graph, gate: Gate, nodes: dict[str, int]) -> int:
    inputs = [nodes[name] for name in gate.inputs]
    match gate.connective:
        case "and":
            return graph.every(inputs)
        case "or":
            return graph.some(inputs)
        case "not":
            return -inputs[0]
        case "xor":
            return graph.odd(inputs)
        case "vote":
            return graph.vote(gate.k, inputs)


def _size(graph: Graph) -> int:
    return sum(len(graph.gates[gate][1]) for gate in graph.upwards(graph.root))


def _uses(graph: Graph, order: list[int]) -> Counter[int]:
    return Counter(abs(each) for gate in order for each in graph.gates[gate][1])


def _new(moved: dict[int, int], node: int) -> int:
    return moved.get(node, node) if node > 0 else -moved.get(-node, -node)


def _coalesce(graph: Graph) -> None:
    """An `and` that only one other `and` uses becomes a part of it."""
    order = [*graph.upwards(graph.root)]
    uses, gates, moved = _uses(graph, order), graph.gates, dict[int, int]()
    inner = {
        each
        for gate in order
        if gates[gate][0] == AND
        for each in gates[gate][1]
        if each in gates and gates[each][0] == AND and uses[each] == 1
    }
    for gate in (each for each in order if each not in inner):
        inputs, waiting = [], [*reversed(gates[gate][1])]
        while waiting:
            if (each := waiting.pop()) in inner:
                waiting += reversed(gates[each][1])
            else:
                inputs.append(_new(moved, each))
        moved[gate] = graph.gate(gates[gate][0], inputs)
    graph.root = _new(moved, graph.root)


def _factor(graph: Graph) -> None:
    """(a + b)(a + c) is a + bc, and a(a + b) is a."""
    order = [*graph.upwards(graph.root)]
    uses, gates, moved = _uses(graph, order), graph.gates, dict[int, int]()
    for gate in order:
        k, old = gates[gate]
        inputs = [_new(moved, each) for each in old]
        if k == AND:
            present = set(inputs)
            sums = {
                each: gates[-each][1]
                for each, was in zip(inputs, old, strict=True)
                if -each in gates and gates[-each][0] == AND and uses[abs(was)] == 1
            }
            absorbed = {each for each, terms in sums.items() if any(-term in present for term in terms)}
            counts = Counter(term for each, terms in sums.items() if each not in absorbed for term in terms)
            inputs = [each for each in inputs if each not in absorbed]
            if counts and (best := counts.most_common(1)[0])[1] > 1:
                group = {
                    each: terms for each, terms in sums.items() if each not in absorbed and best[0] in terms
                }
                common = [
                    term for term in next(iter(group.values())) if all(term in t for t in group.values())
                ]
                shared = set(common)
                rest = graph.every(
                    [-graph.every(t for t in terms if t not in shared) for terms in group.values()]
                )
                place = inputs.index(next(iter(group)))
                inputs[place] = -graph.every([*common, -rest])
                inputs = [each for n, each in enumerate(inputs) if n == place or each not in group]
        moved[gate] = graph.gate(k, inputs)
    graph.root = _new(moved, graph.root)


def _pair_up(graph: Graph) -> None:
    """Inputs that only ever stand together become one gate, which is often a module."""
    order = [*graph.upwards(graph.root)]
    gates, parents, moved = graph.gates, defaultdict(list), dict[int, int]()
    alone = modules(graph) | graph.events.keys()
    for gate in order:
        for each in gates[gate][1]:
            parents[each].append(gate)
    groups = defaultdict(list)
    for each, users in parents.items():
        if abs(each) in alone and -each not in parents and all(gates[user][0] == AND for user in users):
            groups[tuple(users)].append(each)
    parts = [group[n : n + _WIDEST] for group in groups.values() for n in range(0, len(group), _WIDEST)]
    part_of = {each: part for part in parts if len(part) > 1 for each in part}
    for gate in order:
        k, old = gates[gate]
        inputs = [
            graph.every(_new(moved, member) for member in part_of[each])
            if each in part_of
            else _new(moved, each)
            for each in old
            if each not in part_of or each == part_of[each][0]
        ]
        moved[gate] = graph.gate(k, inputs)
    graph.root = _new(moved, graph.root)


def modules(graph: Graph) -> set[int]:
    """The gates under which nothing is used from outside, by the visit dates of Dutuit and Rauzy."""
    gates, root = graph.gates, abs(graph.root)
    if root not in gates:
        return set()
    first, last, left, clock = {root: 0}, {root: 0}, dict[int, int](), 0
    stack = [(root, iter(gates[root][1]))]
    while stack:
        for each in map(abs, stack[-1][1]):
            last[each] = clock = clock + 1
            if each not in first:
                first[each] = clock
                if each in gates:
                    stack.append((each, iter(gates[each][1])))
                    break
        else:
            left[stack.pop()[0]] = clock = clock + 1
    found, earliest, latest = set(), dict(first), dict(last)
    for gate, leaving in left.items():
        inputs = [*map(abs, gates[gate][1])]
        low, high = min(map(earliest.__getitem__, inputs)), max(map(latest.__getitem__, inputs))
        if first[gate] < low and high < leaving:
            found.add(gate)
        earliest[gate], latest[gate] = min(low, first[gate]), max(high, last[gate], leaving)
    return found
