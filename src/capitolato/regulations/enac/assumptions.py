"""What a mission leaves out or assumes, as alternatives to try."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from decimal import ROUND_FLOOR
from typing import Any

from capitolato.core.numbers import settle, significant
from capitolato.engine.alternatives import Alternative, Scale, changed_by
from capitolato.engine.inquiry import Inquiry
from capitolato.regulations.enac.cases import Assessor, Case, Figure
from capitolato.regulations.enac.crash import Crash
from capitolato.regulations.enac.flight import Flown
from capitolato.regulations.enac.glides import glide_angle, part_glide_angle
from capitolato.regulations.enac.stretches import Stretch
from capitolato.regulations.ground.doubts import MapNames, map_alternatives, unfounded, way_home_alternatives

Alternatives = Iterator[Alternative[Case]]
_MAP_NAMES = MapNames("unmapped_land", "coarse_map", "worst_density")


def _set(**fields: Any) -> Callable[[Case], Case]:
    return lambda case: replace(case, **fields)


def _scale(kind: str, field: str, assumed: Figure, worst: Figure) -> Alternative[Case]:
    def put(case: Case, value: Any) -> Case:
        return replace(case, **{field: value})

    return Alternative(kind, Scale(float(assumed), float(worst), put))


class Assumptions:
    def __init__(self, assessor: Assessor, ask: Inquiry, flown: Flown) -> None:
        self.assessor, self.ask, self.flown = assessor, ask, flown
        self.mission, self.stretches = assessor.mission, assessor.stretches
        self.computed = [basis for basis in assessor.bases if basis.agreed is None]
        self.case = Case.of(self.mission)
        # Where the mission bears what its own input implies, the tipping values allow for that too.
        self._implied = list(self._implications())
        implied = changed_by(self.case, self._implied)
        if not self._implied or not assessor.assess(implied).rank:
            self.case, self._implied = implied, []

    def alternatives(self) -> list[Alternative[Case]]:
        return [*(self._implied or self._figures()), *self._bounds(), *self._sight(), *self._route()]

    def could_be_adequate(self) -> bool:
        """Whether an assumption that leaves the mission passing would cost it the good level."""
        cases = [self.case, *(each.change(self.case) for each in self.alternatives())]
        return any(self.assessor.level(case)[0] == "adequate" for case in cases)

    def fails_if_it_glides(self) -> bool:
        """Whether it passes only at the default angle, where nothing tells if the aircraft has wings."""
        if glide_angle(self.mission) or all(basis.angle for basis in self.computed):
            return False
        gliding = replace(self.case, glide=float(self.ask.value("unstated_glide_angle")))
        return self.assessor.assess(gliding).rank > self.assessor.assess(self.case).rank

    def _implications(self) -> Alternatives:
        """What the mission's own input points to, against what was assessed."""
        mission, reach = self.mission, self.flown.reach
        angle = glide_angle(mission)
        if angle and any(not basis.own_angle for basis in self.assessor.bases) and mission.aircraft.size:
            shown = {"glide_angle": significant(angle, 3, ROUND_FLOOR)}
            yield Alternative("glide", _set(glide=angle), shown, side="implied")
        if reach and any(stretch.near > stretch.density for stretch in self.stretches):
            kind = "glide_reach" if mission.buffer else "near_route"
            yield Alternative(kind, _set(near=True), {"reach": math.ceil(reach)}, side="implied")
        if mission.operation.segregated_take_off is False and self._take_off_is_worse():
            share = float(self.ask.value("take_off_share"))
            yield Alternative("open_take_off", _set(take_off_share=share), side="implied")

    def _figures(self) -> Alternatives:
        for group in (self._blast, self._agreed_area, self._angles, self._crash, self._ground):
            yield from group()

    def _blast(self) -> Alternatives:
        """The parts of the casualty area that come from an explosion and from debris."""
        mission, case, value = self.mission, self.case, self.ask.value
        if any(basis.fuel is None for basis in self.computed):
            mass = mission.operation.mass
            most = mass * value("litres_per_kilogram") if mass else value("worst_fuel")
            yield _scale("fuel", "fuel", 0, most)
        if case.explosion is not None and case.explosion < 1 and any(b.fuel != 0 for b in self.computed):
            yield _scale("explosion", "explosion", case.explosion, 1)
        fuels = [basis.fuel for basis in self.computed if basis.fuel is not None]
        if fuels and (tanks := max(*fuels, mission.aircraft.fuel or 0)) > min(fuels):
            yield _scale("phase_fuel", "least_fuel", min(fuels), tanks)
        if self.computed and case.debris is None:
            usual, worst = value("default_debris_factor"), value("worst_debris_factor")
            if worst > usual:
                yield _scale("debris", "debris", usual, worst)

    def _agreed_area(self) -> Alternatives:
        if agreed := [basis for basis in self.assessor.bases if basis.agreed is not None]:
            if not self.mission.aircraft.size:
                # The derivation lists the values that were asked for.
                self.ask.value("worst_casualty_area")
            least = min(float(basis.agreed or 0) for basis in agreed)
            if (most := max(self.assessor.unagreed_area(basis, self.case) for basis in agreed)) > least:
                yield _scale("agreed_area", "agreed_area", least, most)

    def _angles(self) -> Alternatives:
        own = [float(basis.angle or 0) for basis in self.computed if basis.own_angle]
        if own and (angle := glide_angle(self.mission)) and angle < max(own):
            yield _scale("phase_glide", "phase_glide", max(own), angle)
        default = float(self.ask.value("default_impact_angle"))
        angles = [
            min(float(basis.angle or default), 90 if basis.own_angle else self.case.glide)
            for basis in self.computed
        ]
        if angles and (angle := part_glide_angle(self.mission)) and angle < max(angles):
            yield _scale("part_glide", "any_angle", max(angles), angle)
        if angles and max(angles) > default:
            yield _scale("steep_angle", "steepest", max(angles), default)

    def _crash(self) -> Alternatives:
        """The crash probability, and how it is spread over the flight."""
        if any(stretch.by_time > stretch.chance for stretch in self.stretches):
            yield Alternative("phase_shares", _set(by_time=True))
        if self.mission.operation.segregated_take_off is None and self._take_off_is_worse():
            yield _scale("take_off", "take_off_share", 0, self.ask.value("take_off_share"))
        crash = Crash.of(self.mission.crash_probability)
        chance = settle(min(sum(stretch.chance for stretch in flight) for flight in self.assessor.flights))
        if crash.per and crash.basis != "rate" and chance < settle(crash.base):
            yield _scale("scaled_down", "least_chance", chance, crash.base)

    def _take_off_is_worse(self) -> bool:
        """Whether a crash at take-off or landing would hurt more people than one spread by time."""

        def casualties(stretch: Stretch) -> float:
            return stretch.density * self.assessor.area(stretch.basis, self.case)

        def is_worse(flight: Sequence[Stretch]) -> bool:
            at_ends = sum(s.take_off * casualties(s) for s in flight) * sum(s.chance for s in flight)
            return settle(at_ends) > settle(sum(s.chance * casualties(s) for s in flight))

        return any(map(is_worse, self.assessor.flights))

    def _ground(self) -> Alternatives:
        mission, stretches = self.mission, self.stretches
        if any(stretch.buffer_unknown for stretch in stretches):
            kind = "glide_ground" if self.flown.reach else "buffer_density"
            yield _scale(
                kind if mission.buffer else "buffer", "buffer_density", 0, self.ask.value("worst_density")
            )
        if any(s.wider > max(s.density, s.near * self.case.near) for s in stretches):
            yield Alternative("buffer_defaults", _set(wider_buffer=True), {"reach": self.flown.wider})
        if mission.population:
            land, coarse = any(s.unmapped_land for s in stretches), any(s.coarse for s in stretches)
            yield from map_alternatives(self.ask, mission.population, land, coarse, _MAP_NAMES)

    def _bounds(self) -> Alternatives:
        case, peak = self.case, self.assessor.peak(self.case)
        if case.crowds is None:
            yield Alternative("crowds", _set(crowds=True))
        if case.congested is None:
            unstated = {"purpose": case.purpose or "non_critical", "sight": case.sight or "bvlos"}
            yield Alternative("congested", _set(congested=True, **unstated))
        elif case.congested and case.purpose is None:
            yield Alternative("purpose", _set(purpose="non_critical"))
        elif not case.congested and peak >= self.ask.value("congested_density"):
            yield Alternative("dense_not_congested", _set(congested=True))
        if case.type_certification is None:
            yield Alternative("type_certification", _set(type_certification=True))
        if case.max_density is None and peak:
            yield _scale("max_density", "max_density", peak, 0)

    def _sight(self) -> Alternatives:
        """In an urban area the method holds only in sight of the pilot."""
        if not self.case.congested:
            return
        lost = _set(sight="bvlos", purpose=self.case.purpose or "critical")
        if self.flown.farthest > self.ask.value("sight_range"):
            yield Alternative("beyond_sight", lost, {"farthest": self.flown.farthest})
        elif self.case.sight is None:
            yield Alternative("sight", lost)

    def _route(self) -> Alternatives:
        over, population = self.flown.over, self.mission.population
        if over is None or population is None:
            return
        if self.flown.overshoot:
            yield Alternative("outside_area", unfounded, {"overshoot": math.ceil(self.flown.overshoot)})
        height_matters = self.mission.buffer is not None or population.uniform is None
        yield from way_home_alternatives(height_matters and any(f.route.return_unknown for f in over.flights))
        yield from self._off_route()

    def _off_route(self) -> Alternatives:
        """The whole flight at the worst of the area of operations, where that is worse than the route."""
        found = self.flown.over and self.flown.over.elsewhere
        if not found:
            return
        densities = {"mapped": found.density}
        if found.unmapped_land:
            densities["unmapped"] = float(self.ask.value("worst_density"))
        # A unit that is no denser than the route's own coarse ones is tried with them.
        if found.coarse > max(stretch.coarse for stretch in self.stretches):
            densities["coarse"] = found.coarse * float(self.ask.value("coarse_density_factor"))
        ground = max(densities, key=densities.__getitem__)
        if any(
            settle(densities[ground]) > s.density or settle(found.coarse) > s.coarse for s in self.stretches
        ):
            change = _set(off_route=densities[ground], off_route_coarse=found.coarse)
            yield Alternative("whole_area", change, {"elsewhere": ground})
