"""All that is worked out for one top event."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from capitolato.core.faulttree import cut_sets, probability
from capitolato.core.faulttree.diagram import NODE_BUDGET, build
from capitolato.core.faulttree.model import Event, Trees
from capitolato.core.faulttree.probability import Average
from capitolato.core.faulttree.simplify import simplified


class CutSet(NamedTuple):
    events: tuple[str, ...]
    probability: float


class Importance(NamedTuple):
    """With every event at its mean probability."""

    event: str
    probability: float
    birnbaum: float
    fussell_vesely: float
    """The share of the top's probability that goes if the event never fails."""
    achievement_worth: float | None
    """How many times likelier the top is once the event has failed. None where the top cannot occur."""


class Solution:
    """`flight` is the flight's length in hours, and is not used where no event has a rate.

    It raises `TooLarge` past the budget. Each figure is worked out when it is first asked for.
    """

    def __init__(self, trees: Trees, top: str, flight: float = 1, budget: int = NODE_BUDGET) -> None:
        self.flight = flight
        self.events = {name: trees.events[name] for name in trees.below(top) if name in trees.events}
        self.diagram = build(simplified(trees, top), budget)
        self._places = {name: place for place, name in enumerate(self.events)}

    @cached_property
    def average(self) -> Average:
        return self.average_with({})

    def average_with(self, changed: Mapping[str, Event]) -> Average:
        return probability.average(self.diagram, {**self.events, **changed}, self.flight)

    @cached_property
    def chances(self) -> dict[str, float]:
        return {name: probability.mean_chance(event, self.flight) for name, event in self.events.items()}

    @cached_property
    def single_failures(self) -> list[str]:
        return sorted(cut_sets.single_failures(self.diagram), key=self._places.__getitem__)

    def cut_sets(self, most: int) -> list[CutSet]:
        """An empty one means that the top event needs no failure at all."""
        # Latent events checked together are likelier than the product of their means, so more are ranked.
        latent = any(probability.period(event, self.flight) > 1 for event in self.events.values())
        found = [
            CutSet(
                tuple(sorted(names, key=self._places.__getitem__)),
                probability.together({name: self.events[name] for name in names}, self.flight),
            )
            for names in cut_sets.likeliest(self.diagram, self.chances, most * (1 + latent))
        ]
        return sorted(found, key=lambda each: -each.probability)[:most]

    @cached_property
    def importances(self) -> list[Importance]:
        """The most important first."""
        top, slopes = probability.sensitivities(self.diagram, self.chances)
        found = [
            Importance(
                name, p, slope, slope * p / top if top else 0, 1 + (1 - p) * slope / top if top else None
            )
            for name, p in self.chances.items()
            for slope in [slopes.get(name, 0.0)]
        ]
        return sorted(found, key=lambda each: -each.fussell_vesely)
