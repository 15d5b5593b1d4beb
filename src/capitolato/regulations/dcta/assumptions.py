"""What a passing flight assumes, as alternatives."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import ROUND_CEILING
from functools import cached_property
from typing import TYPE_CHECKING

from capitolato.core.numbers import significant
from capitolato.engine.alternatives import Alternative, Outcome, Scale
from capitolato.engine.facts import Given
from capitolato.engine.inquiry import Inquiry
from capitolato.regulations.dcta.cases import Case
from capitolato.regulations.dcta.findings import grade
from capitolato.regulations.dcta.flight import Flight
from capitolato.regulations.dcta.scenario import Load, Scenario, Term
from capitolato.regulations.dcta.strikes import Strikes
from capitolato.regulations.dcta.surfaces import Surfaces
from capitolato.regulations.ground.doubts import map_alternatives, unfounded, way_home_alternatives

if TYPE_CHECKING:
    from capitolato.regulations.dcta.loads import Loads


class Assumptions:
    def __init__(
        self, flight: Flight, surfaces: Surfaces, cases: Sequence[Case], loads: Loads | None
    ) -> None:
        """Without `loads` the density is uniform, and no configuration has a site."""
        self.flight, self.surfaces, self.cases, self.loads = flight, surfaces, cases, loads
        self.ask: Inquiry = surfaces.ask
        self.strikes = Strikes(surfaces, cases, loads)

    @cached_property
    def stated(self) -> Scenario:
        def term(case: Case) -> Term:
            loads = self.loads.of(case.stretches) if self.loads else [Load(False, case.uniform)]
            return Term(
                float(case.given.probability), float(case.given.protection), case.surface.lethal, loads
            )

        return Scenario(dict(enumerate(map(term, self.cases))), self.surfaces.glide_surface())

    def assess(self, scenario: Scenario) -> Outcome:
        fatalities = scenario.fatalities
        fails = scenario.unfounded or any(grade(self.ask.pack, self.flight, fatalities))
        return Outcome(int(fails), {"other_fatalities": significant(fatalities, 3)})

    def alternatives(self) -> list[Alternative[Scenario]]:
        return [
            *self._unstated(),
            *self._credits(),
            *self._glide(),
            *self._falls(),
            *self.strikes.alternatives(),
            *self._site_densities(),
            *self._map(),
        ]

    def _unstated(self) -> Iterator[Alternative[Scenario]]:
        if self.flight.operation.crowds is None:
            yield Alternative("crowd", unfounded)
        if self.loads and self.flight.population.uniform is None:
            yield from way_home_alternatives(self.loads.survey.route.return_unknown)
        if self.flight.aircraft.fuel is None:
            litres, area = self.surfaces.worst_fire()
            yield Alternative(
                "fuel", Scale[Scenario](0, litres, lambda s, fuel: replace(s, thermal=area(fuel)))
            )

    def _credits(self) -> Iterator[Alternative[Scenario]]:
        def credit(kind: str, n: int, field: str, claimed: float, bare: float) -> Alternative[Scenario]:
            name = str(self.cases[n].given.name)
            scale = Scale[Scenario](claimed, bare, lambda s, value: s.changed(n, **{field: value}))
            return Alternative(kind, scale, {"name": name}, [name])

        worst = self.strikes.worst()
        for n, case in enumerate(self.cases):
            if case.given.protection < 1:
                yield credit("protection", n, "protection", float(case.given.protection), 1)
            if (
                case.given.lethal_area
                and (bare := self.surfaces.unclaimed(case.given, worst)) > case.surface.lethal
            ):
                yield credit("surface", n, "area", case.surface.lethal, bare)

    def _glide(self) -> Iterator[Alternative[Scenario]]:
        glides = [case.given for case in self.cases if case.given.impact == "glide"]
        if all(given.sites for given in glides):
            zone = self.loads.uncontrolled if self.loads else Load(False, self.cases[0].uniform)
            places = dict.fromkeys(self.stated.terms, (zone._replace(glides=True),))
            kind = "only_sites" if glides else "no_glide" if self.surfaces.glides else "guessed_glide"
            yield Alternative(kind, lambda s: s.also(places))

    def _falls(self) -> Iterator[Alternative[Scenario]]:
        """Where a crash that is no uncontrolled glide comes down."""
        if self.loads is None:
            return
        beneath: dict[str, dict[int, Sequence[Load]]] = {"dive": {}, "descent": {}}
        for n, case in enumerate(self.cases):
            given, term = case.given, self.stated.terms[n]
            if given.sites and given.glide_ratio is None and (reach := self._reach(n, self.loads)):
                yield reach
                if self.assess(reach.change(self.stated)).rank:
                    continue
            if (
                given.impact == "parachute"
                if given.sites
                else given.impact != "glide" and given.glide_ratio != 0
            ):
                loads = self.loads.beneath(case)
                alone = replace(self.stated, terms={n: term})
                if alone.also({n: loads}).fatalities > alone.fatalities:
                    assumed = given.impact == "dive" and given.glide_ratio is None
                    beneath["dive" if assumed else "descent"][n] = loads
        yield from (self._beneath(kind, places) for kind, places in beneath.items() if places)

    def _beneath(self, kind: str, places: Mapping[int, Sequence[Load]]) -> Alternative[Scenario]:
        names = [str(self.cases[n].given.name) for n in places]
        return Alternative(kind, lambda s: s.also(places), {"name": ", ".join(names)}, names)

    def _reach(self, n: int, loads: Loads) -> Alternative[Scenario] | None:
        farthest, within = loads.by_reach(self.cases[n])
        name, km = str(self.cases[n].given.name), float(significant(farthest / 1000, 3, ROUND_CEILING))
        scale = Scale[Scenario](km, 0, lambda s, reach: s.also({n: within(reach * 1000)}))
        return Alternative("reach", scale, {"name": name, "farthest": km}, [name]) if farthest else None

    def _site_densities(self) -> Iterator[Alternative[Scenario]]:
        """Sites that are said to be emptier than the map has them."""

        def by_map(n: int, name: str, stated: float, mapped: float) -> Alternative[Scenario]:
            scale = Scale[Scenario](
                stated, mapped, lambda s, density: s.changed(n, by_map=(density - stated) / (mapped - stated))
            )
            facts: dict[str, Given] = {"name": name, "mapped_density": significant(mapped, 3)}
            return Alternative("site_density", scale, facts, [name])

        for n, case in enumerate(self.cases):
            for stretch in case.stretches:
                if stretch.known and (means := stretch.known.lowered(stretch.timeline)):
                    yield by_map(n, str(case.given.name), *means)

    def _map(self) -> Iterator[Alternative[Scenario]]:
        loads = [load for term in self.stated.terms.values() for load in term.loads]
        land, coarse = any(load.land for load in loads), any(load.coarse for load in loads)
        found: Iterator[Alternative[Scenario]] = map_alternatives(
            self.ask, self.flight.population, land, coarse
        )
        return (
            replace(a, facts={"on_sites": self._only_sites_tip(a)}) if a.kind == "coarse" else a
            for a in found
        )

    def _only_sites_tip(self, coarse: Alternative[Scenario]) -> bool:
        """Whether a coarse map decides the outcome, and would not if the sites' densities were known."""
        surveyed = tried = coarse.change(self.stated)
        for n, case in enumerate(self.cases):
            pairs = zip(self.stated.terms[n].loads, case.stretches, strict=True)
            surveyed = surveyed.changed(
                n, loads=[load._replace(coarse=0) if s.on_sites else load for load, s in pairs]
            )
        return self.assess(tried).rank > self.assess(surveyed).rank
