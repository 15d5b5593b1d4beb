"""Alternatives for an aircraft whose figures are kinder than the rest of the flight suggests (§2.2.2)."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import TYPE_CHECKING

from capitolato.core.numbers import significant
from capitolato.core.units import UNITS
from capitolato.engine.alternatives import Alternative, Scale
from capitolato.engine.facts import Given
from capitolato.regulations.dcta.cases import Case
from capitolato.regulations.dcta.scenario import Load, Scenario
from capitolato.regulations.dcta.surfaces import Strike, Surfaces

if TYPE_CHECKING:
    from capitolato.regulations.dcta.loads import Loads

_KNOT = float(UNITS["speed"]["kt"])


class Strikes:
    """A harder strike lengthens the lethal surfaces, and widens the crash zone."""

    def __init__(self, surfaces: Surfaces, cases: Sequence[Case], loads: Loads | None) -> None:
        self.surfaces, self.cases, self.loads = surfaces, cases, loads
        self.aircraft, self.ask = surfaces.aircraft, surfaces.ask
        self.top = significant(loads.survey.track.speeds.max(), 3) if loads else Decimal(0)
        self._places: dict[Strike, dict[int, Sequence[Load]]] = {}

    def alternatives(self) -> list[Alternative[Scenario]]:
        return [*self._faster_route(), *self._slow_impact(), *self._steep_impact(), *self._jet()]

    def worst(self) -> Strike:
        """Every one that the flight suggests, at once."""
        speed = max(self._cruise, self.top)
        return Strike(float(speed), self.surfaces.flatter_glide, self._like_a_jet)

    def _faster_route(self) -> Iterator[Alternative[Scenario]]:
        least = significant(min(filter(None, [self.aircraft.speed, self.aircraft.vne]), default=0), 3)
        if self.top > least:
            strike = Strike(speed=float(self.top))
            facts = {"route_speed": float(self.top), "stated_speed": float(least)}
            yield Alternative("speed", lambda s: self._struck(s, strike, [strike]), facts)

    @property
    def _cruise(self) -> Decimal:
        return self.aircraft.speed or self.aircraft.vne or self.ask.value("unstated_impact_speed")

    def _slow_impact(self) -> Iterator[Alternative[Scenario]]:
        """An uncontrolled crash need not slow down."""
        worst = Strike(speed=float(self._cruise))
        glides = [case.given for case in self.cases if case.given.impact == "glide" and not case.given.sites]
        own = min(filter(None, (given.impact_speed for given in glides)), default=math.inf)
        general = self.aircraft.impact_speed or self.aircraft.vne or math.inf
        if not self._lengthens(worst):
            return

        def put(scenario: Scenario, knots: float) -> Scenario:
            return self._struck(
                scenario, Strike(speed=knots * _KNOT), [worst] if general < worst.speed else []
            )

        slowest, cruise = float(min(own, general, self._cruise)) / _KNOT, worst.speed / _KNOT
        kind = "no_speed" if not self.aircraft.speed else "slow_glide" if own <= general else "slow_impact"
        facts: dict[str, Given] = {"slowest": significant(slowest, 3), "cruise": significant(cruise, 3)}
        yield Alternative(kind, Scale[Scenario](slowest, cruise, put), facts)

    def _steep_impact(self) -> Iterator[Alternative[Scenario]]:
        stated, flattest = self.surfaces.glide_ratio, self.surfaces.flatter_glide
        if not flattest:
            return
        # A town may lie in a zone of middling size, and be diluted in the widest.
        steps = [Strike(ratio=flattest / times) for times in (8, 4, 2, 1) if flattest / times > stated]

        def put(scenario: Scenario, degrees: float) -> Scenario:
            ratio = 1 / math.tan(math.radians(degrees))
            return self._struck(scenario, Strike(ratio=ratio), [s for s in steps if s.ratio / 2 < ratio])

        angle, least = (math.degrees(math.atan2(1, ratio)) for ratio in (stated, flattest))
        yield Alternative("steep", Scale[Scenario](angle, least, put), {"angle": significant(angle, 3)})

    @property
    def _fastest(self) -> Decimal:
        speeds = [self.aircraft.speed, self.aircraft.impact_speed, self.aircraft.vne, self.top]
        return max(filter(None, [*speeds, *(c.given.impact_speed for c in self.cases)]), default=Decimal(0))

    @property
    def _like_a_jet(self) -> bool:
        kerosene = getattr(self.aircraft.fuel, "type", None) == "kerosene"
        least = self.ask.value("kerosene_jet_speed" if kerosene else "jet_speed")
        return self.aircraft.comparable_to is None and self._fastest >= least

    def _jet(self) -> Iterator[Alternative[Scenario]]:
        if self._like_a_jet:
            strike, knots = Strike(fighter=True), significant(float(self._fastest) / _KNOT, 3)
            yield Alternative("fighter", lambda s: self._struck(s, strike, [strike]), {"cruise": knots})

    def _lengthens(self, strike: Strike) -> bool:
        surfaces = self.surfaces
        return surfaces.glide_surface(strike) > surfaces.glide_surface() or any(
            surfaces.under(strike, case.given).lethal > case.surface.lethal for case in self.cases
        )

    def _struck(self, scenario: Scenario, more: Strike, zones: Sequence[Strike]) -> Scenario:
        """With `more` added to its strike, and the crash zone of each of `zones` beside its own."""
        strike = scenario.strike.joined(more)
        scenario = replace(scenario, strike=strike, glide_area=self.surfaces.glide_surface(strike))
        for n, case in enumerate(self.cases):
            surface = self.surfaces.under(strike, case.given)
            scenario = scenario.changed(n, struck=surface.lethal)
            if self.loads and any(2 * site.radius < surface.across for site in case.given.sites or ()):
                scenario = scenario.also({n: [self.loads.uncontrolled._replace(glides=True)]})
        for each in zones:
            scenario = scenario.also(self._in_zone(each))
        return scenario

    def _in_zone(self, strike: Strike) -> dict[int, Sequence[Load]]:
        if strike not in self._places:
            other = self.loads and self.loads.under(strike)
            self._places[strike] = (
                {n: other.of_configuration(case.given) for n, case in enumerate(self.cases)} if other else {}
            )
        return self._places[strike]
