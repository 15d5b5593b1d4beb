"""From a mission file to its profile, with every fault that spans several keys."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from capitolato.core.numbers import decimal
from capitolato.engine.inquiry import Inquiry
from capitolato.errors import InputError, Problem, quote
from capitolato.files import Source
from capitolato.readers.fields import MISSING
from capitolato.readers.yaml import KeyPath, Tree
from capitolato.regulations.enac.areas import STEPS, Basis, casualty_area
from capitolato.regulations.enac.crash import ONE, Crash
from capitolato.regulations.enac.grids import judge_grid, read_grid
from capitolato.regulations.enac.mission import MAX_ZONES, Mission, Phase, Zone
from capitolato.regulations.enac.profile import ZERO, Leg, Profile, Stay, total
from capitolato.regulations.enac.results import AreaParts, Uniformity
from capitolato.text import Words, num, tr

_TWICE = tr("The zone {name} is listed twice: both count.")
_DENSER = tr("For {name} the density of its cells is used, {used}, which is above the one stated.")


class Reading:
    def __init__(self, mission: Mission, tree: Tree, ask: Inquiry) -> None:
        self.mission, self.tree, self.ask = mission, tree, ask
        self.parts: list[AreaParts] = []
        self.grids: list[Uniformity] = []
        self.inputs: list[Source] = [tree.source]
        self.agreed = False
        """Whether any casualty area is stated, not computed."""
        self.about: defaultdict[str, list[str]] = defaultdict(list)
        """The zones that each of the rules' counting facts is about."""
        self.bases: list[Basis] = []
        self.buffered: list[bool] = []
        """For each stay, whether its buffer's density is known."""
        self.overflown_density = ZERO
        """The highest, leaving out the buffers."""
        self._problems: list[Problem] = []

    def profile(self, zones: Sequence[Zone] | None) -> Profile:
        mission = self.mission
        whole = Phase.model_construct(share=ONE, duration=mission.duration, zones=list(zones or ()))
        phases = mission.phases or [whole]
        shares = total([phase.share for phase in phases])
        stays: list[Stay] = []
        legs = []
        for number, phase in enumerate(phases):
            at: KeyPath = ("phases", number) if mission.phases else ()
            name = (phase.name or str(number + 1)) if mission.phases else None
            own = self._stays(phase, name, at)
            duration = self._duration(phase, own, at)
            legs.append(Leg(name, phase.share / shares, duration, range(len(stays), len(stays) + len(own))))
            stays += own
        if not any(stay.chosen for stay in stays):
            stays = [replace(stay, chosen=stay.flexible and stay.density > 0) for stay in stays]
        crash = Crash.of(mission.crash_probability)
        self._check_whole(stays, legs, crash)
        if self._problems:
            raise InputError(self._problems)
        return Profile(stays, legs, crash, mission.duration)

    def _refuse(self, at: KeyPath, cause: Words, mend: Words) -> None:
        self._problems.append(self.tree.problem(at, cause, mend))

    def _area(self, phase: Phase, name: str | None, at: KeyPath) -> Decimal:
        aircraft = self.mission.aircraft
        changed = phase.impact_angle is not None or phase.fuel is not None
        if agreed := phase.casualty_area or (None if changed else aircraft.casualty_area):
            self.ask.step(STEPS, "agreed area", {}, {"Ac [m²]": agreed}, [name] if name else [])
            self.agreed = True
            return agreed
        if aircraft.casualty_area:
            cause = tr("The aircraft's area is agreed, not computed.")
            mend = tr("Give the phase its own casualty_area.")
            self._refuse((*at, "impact_angle" if phase.impact_angle else "fuel"), cause, mend)
            return ONE
        if aircraft.size is None:
            mend = tr("Give aircraft.size, or else casualty_area.")
            self._refuse(("aircraft", "size"), MISSING, mend)
            return ONE
        key = name if changed else None
        if changed or all(part.phase for part in self.parts):
            angle = phase.impact_angle or aircraft.impact_angle
            fuel = aircraft.fuel if phase.fuel is None else phase.fuel
            rest = aircraft.explosion_probability, aircraft.debris_factor
            self.parts.append(casualty_area(self.ask, aircraft.size, angle, fuel, *rest, key))
        return decimal(next(part for part in reversed(self.parts) if part.phase == key).total_m2)

    def _stays(self, phase: Phase, phase_name: str | None, at: KeyPath) -> list[Stay]:
        area = ONE if all(zone.casualty_area for zone in phase.zones) else self._area(phase, phase_name, at)
        stays, names = [], set()
        for number, zone in enumerate(phase.zones):
            name, place = zone.name or str(number + 1), (*at, "zones", number)
            if name in names:
                self.ask.warn(_TWICE.format(name=quote(name)))
            names.add(name)
            low = high = zone.time
            if zone.flexible:
                low, high = zone.min_time or ZERO, zone.max_time
            elif zone.time is None and len(phase.zones) == 1:
                low = high = phase.duration
            elif zone.time is None:
                mend = tr("Give it, as in 'time: 10 min', or else min_time or max_time.")
                self._refuse((*place, "time"), MISSING, mend)
            label = f"{phase_name}: {name}" if phase_name else name
            density, own = self._density(zone, label, place), zone.casualty_area or area
            self.agreed |= zone.casualty_area is not None
            self.bases.append(self._basis(phase, zone))
            self.buffered.append(zone.buffer_density is not None)
            if high != 0:
                self.overflown_density = max(self.overflown_density, density)
            if zone.buffer_density is None:
                self.about["unknown_buffers"].append(label)
            elif zone.buffer_density > density:
                self.about["denser_buffers"].append(label)
                density = zone.buffer_density
            stays.append(Stay(name, density, own, low, high, zone.flexible, zone.maximise))
        return stays

    def _basis(self, phase: Phase, zone: Zone) -> Basis:
        aircraft = self.mission.aircraft
        return Basis(
            zone.casualty_area or phase.casualty_area or aircraft.casualty_area,
            phase.impact_angle or aircraft.impact_angle,
            aircraft.fuel if phase.fuel is None else phase.fuel,
            phase.impact_angle is not None,
        )

    def _density(self, zone: Zone, name: str, at: KeyPath) -> Decimal:
        if zone.cells is None:
            self.about["ungridded_zones"].append(name)
            return zone.density or ZERO
        try:
            rows = read_grid(zone.cells, self.tree, (*at, "cells"), self.inputs)
        except InputError as error:
            self._problems.extend(error.problems)
            return ZERO
        grid, density = judge_grid(name, rows, self.ask)
        self.grids.append(grid)
        if not grid.meets_local:
            self.about["spotted_zones" if grid.uniform else "uneven_zones"].append(name)
        if zone.density is not None and zone.density < density:
            self.ask.warn(_DENSER.format(name=quote(name), used=num(density, 4)))
        return max(density, zone.density or ZERO)

    def _duration(self, phase: Phase, stays: Sequence[Stay], at: KeyPath) -> Decimal | None:
        """The phase's length, where it is fixed."""
        least = total([stay.low for stay in stays])
        most = None if any(stay.high is None for stay in stays) else total([stay.high for stay in stays])
        if most == 0:
            cause = tr("The times sum to zero.")
            self._refuse((*at, "zones"), cause, tr("Correct them."))
        elif phase.duration and not least <= phase.duration <= (most or phase.duration):
            cause = tr("No plan has this duration: the zones' times come to {n} min.").format(
                n=num((least if least > phase.duration else most or ZERO) / 60, 6)
            )
            self._refuse((*at, "duration"), cause, tr("Correct it, or them."))
        elif at and not phase.duration and any(stay.flexible for stay in stays):
            mend = tr("Planning a phase's times needs it.")
            self._refuse((*at, "duration"), MISSING, mend)
        return phase.duration or (least if least == most else None)

    def _check_whole(self, stays: Sequence[Stay], legs: Sequence[Leg], crash: Crash) -> None:
        stated, timed = self.mission.duration, all(stay.low is not None for stay in stays)
        known = total([leg.duration for leg in legs])
        if len(stays) > MAX_ZONES:
            cause = tr("There are more than {n} zones.").format(n=MAX_ZONES)
            self._refuse(("phases",), cause, tr("Merge some."))
        elif self.mission.phases and stated and (known != stated if timed else known >= stated):
            cause = tr("The phases last {n} min.").format(n=num(known / 60, 6))
            self._refuse(("duration",), cause, tr("Correct or remove it."))
        elif crash.per and not timed and not stated and not self._problems:
            mend = tr("The crash probability depends on the mission's length: give it, or each zone's time.")
            self._refuse(("duration",), MISSING, mend)
