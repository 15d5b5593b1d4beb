"""A mission's risk against the objectives: its plans, its zones and the highest uniform density."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from capitolato.core.numbers import settle
from capitolato.engine.facts import Given
from capitolato.engine.inquiry import Inquiry
from capitolato.errors import BadValue, InputError, Problem
from capitolato.readers.yaml import Tree
from capitolato.regulations.enac import planning
from capitolato.regulations.enac.areas import STEPS
from capitolato.regulations.enac.crash import HOUR
from capitolato.regulations.enac.density_classes import density_classes
from capitolato.regulations.enac.flight import Flown
from capitolato.regulations.enac.profile import KM2, Profile, Times, written
from capitolato.regulations.enac.reading import Reading
from capitolato.regulations.enac.remedies import limit, remedy
from capitolato.regulations.enac.results import LEVELS, DensityClass, Plan, PlannedTime, Remedy, ZoneRisk
from capitolato.text import tr

Objectives = Mapping[str, Decimal]


@dataclass(frozen=True)
class Risks:
    """A profile at the times that are assessed: those of its best plan, or else its safest."""

    profile: Profile
    objectives: Objectives
    plans: Mapping[str, Times | None]
    times: Times

    @classmethod
    def of(cls, profile: Profile, tree: Tree, ask: Inquiry) -> Risks:
        objectives = _objectives(ask)
        plans = _plans(profile, objectives, tree, ask)
        best = [plan for plan in plans.values() if plan]
        return cls(profile, objectives, plans, best[0] if best else planning.safest(profile))

    @property
    def duration(self) -> Decimal | None:
        return self.profile.duration(self.times)

    @property
    def risk(self) -> Decimal:
        return self.profile.risk(self.times)

    @property
    def chance(self) -> Decimal:
        return self.profile.crash.at(self.duration)

    @property
    def area(self) -> Decimal:
        return max(stay.area for stay in self.profile.stays)

    def figures(self, reading: Reading, flown: Flown) -> dict[str, Any]:
        """The fields of the result that no verdict bears on, each traced."""
        ask, mission = reading.ask, reading.mission
        self.profile.crash.trace(ask, self.duration)
        zones = self._zones(Inquiry(ask.pack) if flown.over else ask)
        classes = self._classes(zones, flown, ask)
        ask.step(STEPS, "phases" if mission.phases else "risk", {"Pc": self.chance}, {"Rc": self.risk})
        return {
            "risk": settle(self.risk),
            "duration_s": _seconds(self.duration),
            "objectives": {level: float(top) for level, top in self.objectives.items()},
            "casualty_area_m2": settle(self.area),
            "crash_probability": settle(self.chance),
            "zones": zones,
            "density_classes": classes,
            "plans": {level: self._plan(plan) if plan else None for level, plan in self.plans.items()}
            or None,
            "max_uniform_density": self._uniform_densities(mission.operation.max_density, ask),
            **self._per_hour(ask),
        }

    def remedies(self, ask: Inquiry) -> dict[str, Remedy]:
        return {
            level: remedy(self.profile, self.times, top, ask)
            for level, top in self.objectives.items()
            if not self.profile.meets(self.times, top)
        }

    def _zones(self, ask: Inquiry) -> list[ZoneRisk]:
        profile, chance, zones = self.profile, self.chance, []
        for n, (stay, weight) in enumerate(zip(profile.stays, profile.weights(self.times), strict=True)):
            whole = chance * stay.casualties
            facts = {"Pci": chance * weight, "Ac [m²]": stay.area, "D": stay.density}
            ask.step(STEPS, "zone", facts, {"Ri": whole * weight}, [stay.name])
            shares = {level: limit(top / max(whole, top), 10) for level, top in self.objectives.items()}
            zones.append(
                ZoneRisk(
                    stay.name,
                    profile.leg_of(n).name,
                    float(stay.density),
                    _seconds(self.times[n]),
                    settle(stay.area),
                    settle(chance * weight),
                    settle(whole * weight),
                    shares,
                )
            )
        return zones

    def _classes(self, zones: list[ZoneRisk], flown: Flown, ask: Inquiry) -> list[DensityClass]:
        classes = density_classes(zones, flown.over.flights[0].places) if flown.over else []
        for each in classes:
            facts: dict[str, Given] = {"Pci": each.crash_probability, "Ac [m²]": self.area, "D": each.mean}
            ask.step(STEPS, "zone", facts, {"Ri": each.risk})
        return classes

    def _uniform_densities(self, dmax: Decimal | None, ask: Inquiry) -> dict[str, float]:
        chance, area, found = self.chance, self.area, {}
        for level, top in self.objectives.items():
            density = limit(top * KM2 / (chance * area), 10)
            ask.step(STEPS, "uniform density", {"Ec": top, "Pc": chance, "Ac [m²]": area}, {"D": density})
            found[level] = density if dmax is None else min(density, float(dmax))
        return found

    def _per_hour(self, ask: Inquiry) -> dict[str, Any]:
        if not (duration := self.duration):
            return {"risk_per_hour": None, "objectives_per_hour": None}
        hourly = self.risk * HOUR / duration
        ask.step(STEPS, "per hour", {"Rc": self.risk, "T [h]": duration / HOUR}, {"Rc [1/h]": hourly})
        objectives = {level: settle(top * HOUR / duration) for level, top in self.objectives.items()}
        return {"risk_per_hour": settle(hourly), "objectives_per_hour": objectives}

    def _plan(self, times: Times) -> Plan:
        profile = self.profile
        zones = [
            PlannedTime(stay.name, profile.leg_of(n).name, float(time), "{:f} {}".format(*written(time)))
            for n, (stay, time) in enumerate(zip(profile.stays, times, strict=True))
            if time is not None
        ]
        chosen = float(planning.chosen_time(profile, times))
        return Plan(chosen, _seconds(profile.duration(times)), settle(profile.risk(times)), zones)


def _objectives(ask: Inquiry) -> Objectives:
    good, adequate = (ask.value(f"objective_{level}") for level in LEVELS)
    if good > adequate:
        cause = tr("objective_good is above objective_adequate.")
        raise InputError(Problem("", "--rules", cause, tr("Replace them both.")))
    return dict(zip(LEVELS, (good, adequate), strict=True))


def _seconds(time: Decimal | None) -> float | None:
    return None if time is None else float(time)


def _plans(profile: Profile, objectives: Objectives, tree: Tree, ask: Inquiry) -> dict[str, Times | None]:
    if not any(stay.flexible for stay in profile.stays):
        return {}
    try:
        plans = {level: planning.longest(profile, top) for level, top in objectives.items()}
    except BadValue as fault:
        raise InputError(tree.problem((fault.key,), fault.cause, fault.mend)) from None
    chosen = [stay.name for stay in profile.stays if stay.chosen]
    for level, plan in plans.items():
        found = planning.chosen_time(profile, plan) / 60 if plan else None
        ask.step(STEPS, "plan", {"Ec": objectives[level]}, {"T [min]": found}, chosen)
    return plans
