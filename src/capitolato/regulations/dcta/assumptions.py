"""What a passing flight assumes, as alternatives. NF is linear in the exposures, so they are reused."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import ROUND_CEILING
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from capitolato.core.numbers import settle, significant
from capitolato.engine.alternatives import Alternative, Outcome, Scale
from capitolato.engine.inquiry import Inquiry
from capitolato.regulations.dcta.cases import PER_KM2, Case
from capitolato.regulations.dcta.findings import grade
from capitolato.regulations.dcta.flight import Flight
from capitolato.regulations.dcta.surfaces import Surfaces

if TYPE_CHECKING:
    from capitolato.regulations.dcta.loads import Loads


class Load(NamedTuple):
    """A part of a configuration's exposure, as means over the whole flight."""

    least_area: float
    density: float
    land: float = 0
    """The share that is land which `outside` fills."""
    coarse: float = 0
    """The part of the density that comes from coarse units."""


class Term(NamedTuple):
    """One configuration's part of NF."""

    probability: float
    protection: float
    area: float
    loads: Sequence[Load]
    elsewhere: Sequence[Sequence[Load]] = ()
    """Other places where it may come down. The worst counts, so that no alternative hides another."""


@dataclass(frozen=True)
class Supposed:
    """The flight, with some of its assumptions changed."""

    terms: Mapping[int, Term]
    unfounded: bool = False
    """Whether it is another flight than the one assessed: over a crowd, or at another height."""
    thermal: float = 0
    land: float = 0
    """The density of unmapped land, beyond `outside`."""
    coarse: float = 1

    def changed(self, n: int, **values: Any) -> Supposed:
        return replace(self, terms={**self.terms, n: self.terms[n]._replace(**values)})

    def also(self, places: Mapping[int, Sequence[Load]]) -> Supposed:
        terms = {n: self.terms[n]._replace(elsewhere=[*self.terms[n].elsewhere, places[n]]) for n in places}
        return replace(self, terms={**self.terms, **terms})

    @property
    def fatalities(self) -> float:
        def struck(term: Term, loads: Sequence[Load]) -> float:
            return sum(
                max(term.area, self.thermal, load.least_area)
                * (load.density + load.land * self.land + load.coarse * (self.coarse - 1))
                for load in loads
            )

        return settle(
            sum(
                PER_KM2 * t.probability * t.protection * max(struck(t, at) for at in (t.loads, *t.elsewhere))
                for t in self.terms.values()
            )
        )


class Assumptions:
    def __init__(
        self, flight: Flight, surfaces: Surfaces, cases: Sequence[Case], loads: Loads | None
    ) -> None:
        """Without `loads` the density is uniform, and no configuration has a site."""
        self.flight, self.surfaces, self.cases, self.loads = flight, surfaces, cases, loads
        self.ask: Inquiry = surfaces.ask

    @cached_property
    def stated(self) -> Supposed:
        def term(case: Case) -> Term:
            loads = self.loads.of(case.stretches) if self.loads else [Load(0, case.uniform)]
            return Term(
                float(case.given.probability), float(case.given.protection), case.surface.lethal, loads
            )

        return Supposed(dict(enumerate(map(term, self.cases))))

    def assess(self, supposed: Supposed) -> Outcome:
        fatalities = supposed.fatalities
        fails = supposed.unfounded or any(grade(self.ask.pack, self.flight, fatalities))
        return Outcome(int(fails), {"other_fatalities": significant(fatalities, 3)})

    def alternatives(self) -> list[Alternative[Supposed]]:
        return [
            *self._unstated(),
            *self._credits(),
            *self._glide(),
            *self._falls(),
            *self._speed(),
            *self._map(),
        ]

    def _speed(self) -> Iterator[Alternative[Supposed]]:
        """A route faster than the aircraft is said to be: a longer slide, and a wider turn."""
        if self.loads is None:
            return
        aircraft, top = self.flight.aircraft, float(significant(self.loads.survey.track.speeds.max(), 3))
        own = [c.given.impact_speed for c in self.cases if c.given.impact == "glide" and not c.given.sites]
        least = float(min(filter(None, [aircraft.speed, aircraft.impact_speed, aircraft.vne, *own])))
        if top <= significant(least, 3):
            return
        turned = self.loads.at_speed(top) if top > significant(aircraft.speed or 0, 3) else None
        faster, places = self.surfaces.at_speed(top), {}
        for n, case in enumerate(self.cases):
            given, area = case.given, 0.0
            if given.impact == "glide" and not given.lethal_area:
                # A controlled crash may slow down to a speed of its own.
                area = 0 if given.sites and given.impact_speed else self.surfaces.at_speed(top, given)
            loads = turned.of(turned.survey.stretches(given, turned.survey.disc)) if turned else None
            places[n] = [
                [load._replace(least_area=max(area, load.least_area and faster)) for load in each]
                for each in (self.stated.terms[n].loads, loads or ())
            ]
        here, there = ({n: both[way] for n, both in places.items()} for way in (0, 1))
        facts = {"route_speed": top, "stated_speed": float(significant(least, 3))}
        yield Alternative("speed", lambda s: s.also(here).also(there), facts)

    def _unstated(self) -> Iterator[Alternative[Supposed]]:
        if self.flight.operation.crowds is None:
            yield Alternative("crowd", lambda s: replace(s, unfounded=True))
        if self.loads and self.flight.population.uniform is None and self.loads.survey.route.return_unknown:
            yield Alternative("return_height", lambda s: replace(s, unfounded=True))
        if self.flight.aircraft.fuel is None:
            litres, area = self.surfaces.worst_fire()
            yield Alternative(
                "fuel", Scale[Supposed](0, litres, lambda s, fuel: replace(s, thermal=area(fuel)))
            )

    def _credits(self) -> Iterator[Alternative[Supposed]]:
        def credit(kind: str, n: int, field: str, claimed: float, bare: float) -> Alternative[Supposed]:
            name = str(self.cases[n].given.name)
            scale = Scale[Supposed](claimed, bare, lambda s, value: s.changed(n, **{field: value}))
            return Alternative(kind, scale, {"name": name}, [name])

        for n, case in enumerate(self.cases):
            if case.given.protection < 1:
                yield credit("protection", n, "protection", float(case.given.protection), 1)
            if case.given.lethal_area and (bare := self.surfaces.unclaimed(case.given)) > case.surface.lethal:
                yield credit("surface", n, "area", case.surface.lethal, bare)

    def _glide(self) -> Iterator[Alternative[Supposed]]:
        glides = [case.given for case in self.cases if case.given.impact == "glide"]
        if all(given.sites for given in glides):
            area = self.surfaces.glide_surface()
            zone = self.loads.uncontrolled if self.loads else Load(0, self.cases[0].uniform)
            places = dict.fromkeys(self.stated.terms, (zone._replace(least_area=area),))
            kind = "only_sites" if glides else "no_glide" if self.surfaces.glides else "guessed_glide"
            yield Alternative(kind, lambda s: s.also(places))

    def _falls(self) -> Iterator[Alternative[Supposed]]:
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

    def _beneath(self, kind: str, places: Mapping[int, Sequence[Load]]) -> Alternative[Supposed]:
        names = [str(self.cases[n].given.name) for n in places]
        return Alternative(kind, lambda s: s.also(places), {"name": ", ".join(names)}, names)

    def _reach(self, n: int, loads: Loads) -> Alternative[Supposed] | None:
        farthest, within = loads.by_reach(self.cases[n])
        name, km = str(self.cases[n].given.name), float(significant(farthest / 1000, 3, ROUND_CEILING))
        scale = Scale[Supposed](km, 0, lambda s, reach: s.also({n: within(reach * 1000)}))
        return Alternative("reach", scale, {"name": name, "farthest": km}, [name]) if farthest else None

    def _map(self) -> Iterator[Alternative[Supposed]]:
        loads = [load for term in self.stated.terms.values() for load in term.loads]
        if any(load.land for load in loads):
            outside = float(self.flight.population.outside or 0)
            worst = max(float(self.ask.value("unmapped_land_density")), outside)
            yield Alternative(
                "land", Scale[Supposed](outside, worst, lambda s, d: replace(s, land=d - outside))
            )
        if any(load.coarse for load in loads):
            most = float(self.ask.value("coarse_density_factor"))
            yield Alternative("coarse", Scale[Supposed](1, most, lambda s, factor: replace(s, coarse=factor)))
