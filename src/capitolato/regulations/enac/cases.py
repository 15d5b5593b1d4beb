"""A mission with some of its assumptions changed, and the level of protection that it then has."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cache

from capitolato.core.numbers import decimal
from capitolato.engine.alternatives import Outcome
from capitolato.engine.facts import Given, known
from capitolato.engine.inquiry import Inquiry
from capitolato.engine.pack import Pack
from capitolato.regulations.enac.areas import Basis, casualty_area
from capitolato.regulations.enac.mission import Mission
from capitolato.regulations.enac.profile import KM2
from capitolato.regulations.enac.stretches import Stretch
from capitolato.regulations.ground.doubts import Doubts
from capitolato.regulations.ground.rounding import up

Figure = Decimal | float
BOUNDS = ("crowds", "congested", "type_certification", "purpose", "max_density", "sight")
"""The keys of `operation` that can put a mission outside the method."""


@dataclass(frozen=True, kw_only=True)
class Case(Doubts):
    """As the mission states it, until an alternative changes a field."""

    crowds: bool | None
    congested: bool | None
    type_certification: bool | None
    purpose: str | None
    max_density: Figure | None
    sight: str | None
    explosion: Figure | None
    debris: Figure | None
    glide: float = 90
    phase_glide: float = 90
    any_angle: float = 90
    steepest: float = 90
    fuel: float = 0
    least_fuel: float = 0
    least_chance: float = 0
    by_time: bool = False
    take_off_share: float = 0
    """The share of the crash probability that falls on the take-off and the landing."""
    agreed_area: float = 0
    near: bool = False
    wider_buffer: bool = False
    buffer_density: float = 0
    off_route: float = 0
    """The density that a flight off the route may meet."""
    off_route_coarse: float = 0
    """That of the densest coarse unit that it may meet."""

    @classmethod
    def of(cls, mission: Mission) -> Case:
        bounds = {key: getattr(mission.operation, key) for key in BOUNDS}
        aircraft = mission.aircraft
        return cls(**bounds, explosion=aircraft.explosion_probability, debris=aircraft.debris_factor)


class Assessor:
    """Assesses cases of one mission, outside its derivation."""

    def __init__(
        self, mission: Mission, pack: Pack, facts: Mapping[str, Given], flights: Sequence[Sequence[Stretch]]
    ) -> None:
        """`flights` has one entry for each way in which the route may be flown."""
        self.mission, self.flights, self._facts, self._ask = mission, flights, facts, Inquiry(pack)
        self.stretches = [stretch for flight in flights for stretch in flight]
        self.bases = {stretch.basis for stretch in self.stretches}
        self._outside = float(mission.population.outside or 0) if mission.population else 0
        # A bisection asks the same things many times.
        self._protection = cache(self._by_rules)
        self._formula, self._breaches = cache(self._by_formula), cache(self._bounds_breached)

    def assess(self, case: Case) -> Outcome:
        level, facts = self.level(case)
        return Outcome(int(level == "inadequate" or case.unfounded), facts)

    def level(self, case: Case) -> tuple[str, dict[str, Given]]:
        """The level of protection, and what the rules may say of it."""
        areas = {basis: self.area(basis, case) for basis in self.bases}
        risk, peak = max(self._risk(flight, areas, case) for flight in self.flights), self.peak(case)
        breaches = self._breaches(peak, *(getattr(case, key) for key in BOUNDS))
        too_risky = self._protection(risk, True) == "inadequate"
        return self._protection(risk, not breaches), {
            "other_risk": up(risk),
            "other_area": up(max(areas.values())),
            "other_density": up(peak),
            "cause": _cause(too_risky, "above-dmax" in breaches),
        }

    def peak(self, case: Case) -> float:
        return max(self._density(stretch, case) for stretch in self.stretches)

    def unagreed_area(self, basis: Basis, case: Case) -> float:
        """The casualty area, had none been agreed."""
        if not self.mission.aircraft.size:
            return float(self._ask.value("worst_casualty_area"))
        angle = basis.angle or self._ask.value("default_impact_angle")
        glide = case.phase_glide if basis.own_angle else case.glide
        flattest = decimal(min(glide, case.any_angle, case.steepest))
        fuel = decimal(case.fuel) if basis.fuel is None else max(basis.fuel, decimal(case.least_fuel))
        return self._formula(min(angle, flattest), fuel, case.explosion, case.debris)

    def area(self, basis: Basis, case: Case) -> float:
        if basis.agreed is None:
            return self.unagreed_area(basis, case)
        return max(float(basis.agreed), min(case.agreed_area, self.unagreed_area(basis, case)))

    def _by_formula(self, angle: Decimal, fuel: Decimal, *factors: Figure | None) -> float:
        assert self.mission.aircraft.size
        explosion, debris = (None if factor is None else decimal(factor) for factor in factors)
        return casualty_area(self._ask, self.mission.aircraft.size, angle, fuel, explosion, debris).total_m2

    def _density(self, stretch: Stretch, case: Case) -> float:
        density = max(
            stretch.density,
            case.off_route,
            stretch.near * case.near,
            stretch.wider * case.wider_buffer,
            stretch.buffer_unknown * case.buffer_density,
        )
        coarse = max(stretch.coarse, case.off_route_coarse)
        return case.peak(density, self._outside, stretch.unmapped_land, coarse)

    def _risk(self, flight: Sequence[Stretch], areas: Mapping[Basis, float], case: Case) -> float:
        struck = [(s, areas[s.basis] * self._density(s, case) / KM2) for s in flight]
        risk, chance = sum(s.chance * casualties for s, casualties in struck), sum(s.chance for s in flight)
        if case.by_time:
            risk = max(risk, sum(s.by_time * casualties for s, casualties in struck))
        if case.take_off_share:
            at_ends = chance * sum(s.take_off * casualties for s, casualties in struck)
            risk += case.take_off_share * max(at_ends - risk, 0)
        return risk * max(1, case.least_chance / chance) if case.least_chance else risk

    def _by_rules(self, risk: float, applies: bool) -> str:
        facts = {"risk": risk, "method_applies": applies}
        return str(self._ask.conclude("protection", facts, "protection")["protection"])

    def _bounds_breached(self, peak: float, *bounds: Given) -> set[str]:
        """The rules that put the mission outside the method."""
        pack, changed = self._ask.pack, dict(zip(BOUNDS, bounds, strict=True))
        facts = {**pack.constants, **self._facts, **changed, "peak_density": peak}
        # Run bare: wording and tracing every finding would take most of a trial's time.
        ruleset = pack.rulesets["method findings"]
        outcome = ruleset.run(known({name: facts.get(name) for name in ruleset.facts}))
        return {rule.id for rule in outcome.applies if rule.status == "fail"}


def _cause(too_risky: bool, above_dmax: bool) -> str:
    if too_risky:
        return "risk_and_dmax" if above_dmax else "risk"
    return "dmax" if above_dmax else "bounds"
