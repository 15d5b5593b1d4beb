"""What a mission leaves out or assumes, and its assessment with each of these at its worst."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import ROUND_FLOOR, Decimal
from functools import cache, reduce
from typing import Any, NamedTuple

from capitolato.core.numbers import decimal, settle, significant
from capitolato.engine.alternatives import Alternative, Outcome, Scale
from capitolato.engine.facts import Given, known
from capitolato.engine.inquiry import Inquiry
from capitolato.regulations.enac.areas import Basis, casualty_area
from capitolato.regulations.enac.crash import Crash
from capitolato.regulations.enac.flight import Flown
from capitolato.regulations.enac.glides import glide_angle, part_glide_angle
from capitolato.regulations.enac.mission import Mission
from capitolato.regulations.enac.profile import KM2
from capitolato.regulations.ground.rounding import up


class Stretch(NamedTuple):
    """A part of the flight, as the alternatives need it. The map is read once, into these."""

    chance: float
    """Of a crash there."""
    basis: Basis
    density: float
    buffer_unknown: bool = False
    near: float = 0
    """The highest density within the reach of a fall that no buffer study covers."""
    unmapped_land: bool = False
    coarse: float = 0
    """The density of a coarse unit of the map."""
    by_time: float = 0
    """The chance, were it spread by time and not by the phases' shares."""


@dataclass(frozen=True)
class Case:
    """As the mission states it, until an alternative changes a field."""

    crowds: bool | None
    congested: bool | None
    type_certification: bool | None
    purpose: str | None
    max_density: Decimal | float | None
    explosion: Decimal | float | None
    glide: float = 90
    phase_glide: float = 90
    any_angle: float = 90
    steepest: float = 90
    fuel: float = 0
    least_fuel: float = 0
    least_chance: float = 0
    by_time: bool = False
    agreed_area: float = 0
    near: bool = False
    buffer_density: float = 0
    land_density: float = 0
    coarse_factor: float = 1
    anywhere: float = 0
    """The density that a flight off the route may meet."""
    unfounded: bool = False
    """Whether it is another flight than the one assessed: higher, or out of its area."""


def _put(field: str) -> Callable[[Case, Any], Case]:
    return lambda case, value: replace(case, **{field: value})


def _set(**fields: Any) -> Callable[[Case], Case]:
    return lambda case: replace(case, **fields)


class Assumptions:
    def __init__(
        self,
        mission: Mission,
        ask: Inquiry,
        facts: Mapping[str, Given],
        flights: Sequence[Sequence[Stretch]],
        flown: Flown,
    ) -> None:
        """`flights` has one entry for each way in which the route may be flown."""
        self.mission, self.ask, self.facts, self.flights, self.flown = mission, ask, facts, flights, flown
        self.reach = flown.reach
        self.stretches = [stretch for flight in flights for stretch in flight]
        self.bases = {stretch.basis for stretch in self.stretches}
        # Trials stay out of the derivation, and a bisection asks the same things many times.
        self._aside = Inquiry(ask.pack)
        self._protection = cache(self._by_rules)
        self._formula, self._applies = cache(self._by_formula), cache(self._method_applies)

        given = mission.operation
        self.case = Case(
            given.crowds,
            given.congested,
            given.type_certification,
            given.purpose,
            given.max_density,
            mission.aircraft.explosion_probability,
        )
        # Where the mission bears what its own input implies, the tipping values allow for that too.
        self._implied = list(self._implications())
        implied = reduce(lambda case, each: each.change(case), self._implied, self.case)
        if not self._implied or not self.assess(implied).rank:
            self.case, self._implied = implied, []

    def alternatives(self) -> list[Alternative[Case]]:
        return [*(self._implied or self._figures()), *self._bounds(), *self._route()]

    def assess(self, case: Case) -> Outcome:
        level, facts = self._level(case)
        return Outcome(int(level == "inadequate" or case.unfounded), facts)

    def could_be_adequate(self) -> bool:
        """Whether an assumption that leaves the mission passing would cost it the good level."""
        cases = [self.case, *(each.change(self.case) for each in self.alternatives())]
        return any(self._level(case)[0] == "adequate" for case in cases)

    def _implications(self) -> Iterator[Alternative[Case]]:
        angle = glide_angle(self.mission)
        if angle and any(not basis.own_angle for basis in self.bases) and self.mission.aircraft.size:
            shown = {"glide_angle": significant(angle, 3, ROUND_FLOOR)}
            yield Alternative("glide", _set(glide=angle), shown, side="implied")
        if self.reach and any(stretch.near > stretch.density for stretch in self.stretches):
            kind = "glide_reach" if self.mission.buffer else "near_route"
            yield Alternative(kind, _set(near=True), {"reach": math.ceil(self.reach)}, side="implied")

    def _bounds(self) -> Iterator[Alternative[Case]]:
        case = self.case
        if case.crowds is None:
            yield Alternative("crowds", _set(crowds=True))
        if case.congested is None:
            yield Alternative("congested", _set(congested=True, purpose=case.purpose or "non_critical"))
        elif case.congested and case.purpose is None:
            yield Alternative("purpose", _set(purpose="non_critical"))
        elif not case.congested and self._peak(case) >= self.ask.value("congested_density"):
            yield Alternative("dense_not_congested", _set(congested=True))
        if case.type_certification is None:
            yield Alternative("type_certification", _set(type_certification=True))
        if case.max_density is None and (peak := self._peak(case)):
            yield Alternative("max_density", Scale(peak, 0, _put("max_density")))

    def _route(self) -> Iterator[Alternative[Case]]:
        over, population = self.flown.over, self.mission.population
        if over is None or population is None:
            return
        if self.flown.overshoot:
            yield Alternative(
                "outside_area", _set(unfounded=True), {"overshoot": math.ceil(self.flown.overshoot)}
            )
        unknown = any(flight.route.return_unknown for flight in over.flights)
        if unknown and (self.mission.buffer or population.uniform is None):
            yield Alternative("return_height", _set(unfounded=True))
        if found := over.elsewhere:
            most = max(
                found.density,
                found.unmapped_land and float(self.ask.value("worst_density")),
                found.coarse and found.coarse * float(self.ask.value("coarse_density_factor")),
            )
            if most > min(stretch.density for stretch in self.stretches):
                yield Alternative("whole_area", _set(anywhere=most))

    def _figures(self) -> Iterator[Alternative[Case]]:
        mission, stretches = self.mission, self.stretches

        def scale(kind: str, field: str, assumed: float, worst: Decimal | float) -> Alternative[Case]:
            return Alternative(kind, Scale(assumed, float(worst), _put(field)))

        value = self.ask.value
        computed = [basis for basis in self.bases if basis.agreed is None]
        if any(basis.fuel is None for basis in computed):
            mass = mission.operation.mass
            yield scale(
                "fuel", "fuel", 0, mass * value("litres_per_kilogram") if mass else value("worst_fuel")
            )
        explosion = self.case.explosion
        if explosion is not None and explosion < 1 and any(basis.fuel != 0 for basis in computed):
            yield scale("explosion", "explosion", float(explosion), 1)
        if agreed := [basis for basis in self.bases if basis.agreed is not None]:
            if not mission.aircraft.size:
                value("worst_casualty_area")
            least = min(float(basis.agreed or 0) for basis in agreed)
            if (most := max(self._unagreed(basis, self.case) for basis in agreed)) > least:
                yield scale("agreed_area", "agreed_area", least, most)
        own = [float(basis.angle or 0) for basis in computed if basis.own_angle]
        if own and (angle := glide_angle(mission)) and angle < max(own):
            yield scale("phase_glide", "phase_glide", max(own), angle)
        default = float(value("default_impact_angle"))
        angles = [
            min(float(basis.angle or default), 90 if basis.own_angle else self.case.glide)
            for basis in computed
        ]
        if angles and (angle := part_glide_angle(mission)) and angle < max(angles):
            yield scale("part_glide", "any_angle", max(angles), angle)
        if angles and max(angles) > default:
            yield scale("steep_angle", "steepest", max(angles), default)
        fuels = [float(basis.fuel) for basis in computed if basis.fuel is not None]
        if fuels and (tanks := max(*fuels, float(mission.aircraft.fuel or 0))) > min(fuels):
            yield scale("phase_fuel", "least_fuel", min(fuels), tanks)
        if any(stretch.by_time > stretch.chance for stretch in stretches):
            yield Alternative("phase_shares", _set(by_time=True))
        crash = Crash.of(mission.crash_probability)
        chance = settle(min(sum(stretch.chance for stretch in flight) for flight in self.flights))
        if crash.per and crash.basis != "rate" and chance < settle(crash.base):
            yield scale("scaled_down", "least_chance", chance, crash.base)
        if any(stretch.buffer_unknown for stretch in stretches):
            kind = "buffer" if not mission.buffer else "glide_ground" if self.reach else "buffer_density"
            yield scale(kind, "buffer_density", 0, value("worst_density"))
        if mission.population and any(stretch.unmapped_land for stretch in stretches):
            outside = float(mission.population.outside or 0)
            yield scale("unmapped_land", "land_density", outside, value("worst_density"))
        if any(stretch.coarse for stretch in stretches):
            yield scale("coarse_map", "coarse_factor", 1, value("coarse_density_factor"))

    def _level(self, case: Case) -> tuple[str, dict[str, Given]]:
        areas = {basis: self._area(basis, case) for basis in self.bases}
        risk = max(_risk(flight, areas, case) for flight in self.flights)
        peak = self._peak(case)
        bounds = case.crowds, case.congested, case.type_certification, case.purpose, case.max_density
        level = self._protection(risk, True)
        if level != "inadequate" and not self._applies(peak, *bounds):
            level = self._protection(risk, False)
        shown = {"other_risk": up(risk), "other_area": up(max(areas.values())), "other_density": up(peak)}
        return level, dict(shown)

    def _by_rules(self, risk: float, applies: bool) -> str:
        facts = {"risk": risk, "method_applies": applies}
        return str(self._aside.conclude("protection", facts, "protection")["protection"])

    def _peak(self, case: Case) -> float:
        return max(_density(stretch, case) for stretch in self.stretches)

    def _method_applies(self, *values: Given) -> bool:
        names = "peak_density", "crowds", "congested", "type_certification", "purpose", "max_density"
        facts = {**self.ask.pack.constants, **self.facts, **dict(zip(names, values, strict=True))}
        # Run bare: wording and tracing every finding would take most of a trial's time.
        ruleset = self.ask.pack.rulesets["method findings"]
        outcome = ruleset.run(known({name: facts.get(name) for name in ruleset.facts}))
        return all(rule.status != "fail" for rule in outcome.applies)

    def _area(self, basis: Basis, case: Case) -> float:
        if basis.agreed is None:
            return self._unagreed(basis, case)
        return max(float(basis.agreed), min(case.agreed_area, self._unagreed(basis, case)))

    def _unagreed(self, basis: Basis, case: Case) -> float:
        if not self.mission.aircraft.size:
            return float(self._aside.value("worst_casualty_area"))
        angle = basis.angle or self._aside.value("default_impact_angle")
        flattest = decimal(
            min(case.phase_glide if basis.own_angle else case.glide, case.any_angle, case.steepest)
        )
        fuel = decimal(case.fuel) if basis.fuel is None else max(basis.fuel, decimal(case.least_fuel))
        return self._formula(min(angle, flattest), fuel, case.explosion)

    def _by_formula(self, angle: Decimal, fuel: Decimal, explosion: Decimal | float | None) -> float:
        aircraft, chance = self.mission.aircraft, None if explosion is None else decimal(explosion)
        assert aircraft.size
        return casualty_area(self._aside, aircraft.size, angle, fuel, chance, aircraft.debris_factor).total_m2


def _risk(flight: Sequence[Stretch], areas: Mapping[Basis, float], case: Case) -> float:
    struck = [(s, areas[s.basis] * _density(s, case) / KM2) for s in flight]
    risk = sum(s.chance * casualties for s, casualties in struck)
    if case.by_time:
        risk = max(risk, sum(s.by_time * casualties for s, casualties in struck))
    return risk * max(1, case.least_chance / sum(s.chance for s in flight)) if case.least_chance else risk


def _density(stretch: Stretch, case: Case) -> float:
    return max(
        stretch.density,
        case.anywhere,
        stretch.near * case.near,
        stretch.buffer_unknown * case.buffer_density,
        stretch.unmapped_land * case.land_density,
        stretch.coarse * case.coarse_factor,
    )
