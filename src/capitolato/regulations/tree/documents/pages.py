"""Cuts a tree into pages, and finds its dominant paths."""

from __future__ import annotations

import heapq
from collections import deque
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from capitolato.core.faulttree.model import Trees
from capitolato.core.faulttree.states import Logic

COLUMNS, ROWS = 8, 4

Link = tuple[str, str]
"""A gate, and one of its inputs."""


@dataclass
class Node:
    """A `transfer` stands for a gate that is drawn elsewhere, and `more` for a gate's further inputs."""

    name: str
    kind: Literal["gate", "event", "house", "transfer", "more"]
    row: int = 0
    marked: bool = False
    start: int = 0
    """How many of the gate's inputs are on earlier pages."""
    inputs: list[Node] = field(default_factory=list)
    column: float = 0


@dataclass(frozen=True)
class Pages:
    pages: Sequence[Sequence[Node]]
    homes: Mapping[tuple[str, int], int]
    """The index of the page that draws a gate, by its name and `start`."""
    transferred: frozenset[tuple[str, int]]

    @property
    def whole(self) -> bool:
        return self.transferred <= self.homes.keys()


def dominant_links(trees: Trees, top: str, cut_sets: Iterable[Sequence[str]]) -> set[Link]:
    """The links along which each cut set's failures change the gates, all the way to the top."""
    logic, sets = Logic(trees, top), [*cut_sets]
    failed, sound = logic.states(sets), logic.states([()] * len(sets))
    # One bit for each cut set whose path comes through the name.
    reached, links = {top: (1 << len(sets)) - 1}, set[Link]()
    for name in reversed(logic.names):
        for each in trees.gates[name].inputs if name in trees.gates else ():
            if paths := reached.get(name, 0) & (failed[each] ^ sound[each]):
                reached[each] = reached.get(each, 0) | paths
                links.add((name, each))
    return links


def paginate(trees: Trees, top: str, dominant: set[Link], most: int) -> Pages:
    """Dominant branches come first, so that the cap on pages cuts off the others."""
    pages: list[list[Node]] = []
    homes: dict[tuple[str, int], int] = {}
    transferred: set[tuple[str, int]] = set()

    def inputs(node: Node) -> list[Node]:
        names = sorted(trees.gates[node.name].inputs, key=lambda name: (node.name, name) not in dominant)
        found = [
            Node(
                name,
                "transfer" if name in trees.gates else "event" if name in trees.events else "house",
                node.row + 1,
                (node.name, name) in dominant,
            )
            for name in names[node.start : node.start + COLUMNS + 1]
        ]
        if len(found) > COLUMNS:
            marked = found[COLUMNS - 1].marked
            found[COLUMNS - 1 :] = [Node(node.name, "more", node.row + 1, marked, node.start + COLUMNS - 1)]
        return found

    waiting = [(not dominant, 0, top, 0)]
    used = COLUMNS
    while waiting:
        plain, _, name, start = heapq.heappop(waiting)
        if (name, start) in homes:
            continue
        root = Node(name, "transfer", 0, not plain, start)
        # Small branches share a page.
        if used + max(1, len(inputs(root))) > COLUMNS:
            if len(pages) == most:
                break
            pages.append([])
            used = 0
        queue, width = deque([root]), used + 1
        while queue:
            node = queue.popleft()
            if node.kind != "transfer" or (node.name, node.start) in homes or node.row == ROWS - 1:
                continue
            below = inputs(node)
            if width + len(below[1:]) <= COLUMNS:
                node.kind, node.inputs, width = "gate", below, width + len(below[1:])
                homes[node.name, node.start] = len(pages) - 1
                queue.extend(below)
        placed, used = _placed(root, used), width
        pages[-1] += placed
        for node in placed:
            if node.kind in ("transfer", "more"):
                transferred.add((node.name, node.start))
                heapq.heappush(waiting, (not node.marked, len(transferred), node.name, node.start))
    return Pages(pages, homes, frozenset(transferred))


def _placed(root: Node, column: int) -> list[Node]:
    """Each leaf takes a column, and a gate stands over the middle of its inputs."""
    nodes, stack = [], [root]
    while stack:
        node = stack.pop()
        nodes.append(node)
        stack.extend(reversed(node.inputs))
        if not node.inputs:
            node.column, column = column, column + 1
    for node in reversed(nodes):
        if node.inputs:
            node.column = (node.inputs[0].column + node.inputs[-1].column) / 2
    return nodes
