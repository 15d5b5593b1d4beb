"""What a file of fault trees holds beyond its gates and figures."""

from __future__ import annotations

from collections.abc import Iterator

from capitolato.readers.trees.forest import Forest, Unread
from capitolato.regulations.dgaa.delivery.model import Delivery, Discrepancy
from capitolato.regulations.dgaa.delivery.trees import locate
from capitolato.text import join


def check_unread_parts(delivery: Delivery) -> Iterator[Discrepancy]:
    """Each that could bear on a tree. Nobody can say by how much, so it is always asked about."""
    for forest in delivery.forests:
        parts = [part for part in forest.unread if part.bears]
        under = _names_by_condition(forest, delivery) if parts else {}
        for part in parts:
            ids = [id_ for id_, names in under.items() if not names.isdisjoint(part.names)]
            yield Discrepancy(
                "tree_unread",
                part.quote,
                ids=ids or [*under] or forest.tops,
                contradicts=True,
                place=join(filter(str, locate(forest, part))),
                basis=_definitions(forest, part),
            )


def _names_by_condition(forest: Forest, delivery: Delivery) -> dict[str, set[str]]:
    found: dict[str, set[str]] = {}
    for gate in forest.trees.gates:
        if gate not in forest.unnamed and (entry := delivery.ids.get(gate)):
            found.setdefault(entry.id, set()).update(forest.trees.below(gate))
    return found


def _definitions(forest: Forest, part: Unread) -> list[str]:
    """What was read of the names that a part stands beside."""
    trees = forest.trees
    read = ((name, trees.events.get(name) or trees.gates.get(name) or ()) for name in part.names)
    return sorted(" ".join(map(str, (name, *fields))) for name, fields in read)
