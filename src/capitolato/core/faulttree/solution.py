"""All that is worked out for one top event."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from capitolato.core.faulttree import cut_sets, phases, probability
from capitolato.core.faulttree.diagram import NODE_BUDGET, build
from capitolato.core.faulttree.model import Event, Trees
from capitolato.core.faulttree.probability import Average
from capitolato.core.faulttree.simplify import simplified
from capitolato.core.faulttree.states import Logic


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
        self._logic = Logic(trees, top)
        names = self._logic.names
        self.events = {
            name: phases.in_flight(trees.events[name], flight) for name in names if name in trees.events
        }
        self.diagram = build(simplified(trees, top), budget)
        self._places = {name: place for place, name in enumerate(self.events)}
        self._needing = None
        # A subtraction is far cheaper than this diagram, but is wrong under a negation or a bound.
        if (brief := [name for name, event in self.events.items() if event.exposure is not None]) and (
            any(trees.gates[name].connective in ("not", "xor") for name in names if name in trees.gates)
            or not probability.is_exact(self.diagram, self.events, flight)
        ):
            self._needing = build(simplified(*phases.needing(trees, top, brief)), budget)

    @cached_property
    def average(self) -> Average:
        return self.average_with({})

    def average_with(self, changed: Mapping[str, Event]) -> Average:
        return probability.average(self.diagram, {**self.events, **changed}, self.flight, self._needing)

    @cached_property
    def chances(self) -> dict[str, float]:
        return {name: probability.mean_chance(event, self.flight) for name, event in self.events.items()}

    @cached_property
    def given(self) -> frozenset[str]:
        """The events of probability 1, unless they cause the top event by themselves."""
        certain = frozenset(name for name, event in self.events.items() if event.probability == 1)
        return frozenset() if certain and self._logic.occurs(certain) else certain

    @cached_property
    def single_failures(self) -> list[str]:
        """Each causes the top event with only the house events and those that are `given`."""
        return [] if self._logic.occurs(self.given) else self._logic.causes([*self.events], self.given)

    @cached_property
    def latent(self) -> list[str]:
        """The events that can stay failed for more than one flight."""
        return [name for name, event in self.events.items() if probability.period(event, self.flight) > 1]

    @cached_property
    def latent_pairs(self) -> dict[str, list[str]]:
        """For each latent failure, the active ones that cause the top event with it, and not alone."""
        if not self.latent or self._logic.occurs(self.given):
            return {}
        alone = {*self.single_failures}
        others = alone.union(self.latent)
        active = [name for name in self.events if name not in others]
        pairs = {n: self._logic.causes(active, self.given | {n}) for n in self.latent if n not in alone}
        return {name: partners for name, partners in pairs.items() if partners}

    def cut_sets(self, most: int) -> list[CutSet]:
        """An empty one means that the top event needs no failure at all."""
        # Latent events checked together are likelier than the product of their means, so more are ranked.
        found = [
            CutSet(
                tuple(sorted(names, key=self._places.__getitem__)),
                probability.together({name: self.events[name] for name in names}, self.flight),
            )
            for names in cut_sets.likeliest(self.diagram, self.chances, most * (1 + bool(self.latent)))
        ]
        return sorted(found, key=lambda each: cut_sets.rank(each.probability, each.events))[:most]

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
