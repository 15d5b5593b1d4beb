"""Which autopilots may fly a MAVLink mission."""

from __future__ import annotations

from typing import NamedTuple

from capitolato.errors import BadValue
from capitolato.readers.routes.mavlink import FRAMES, LOITERS, REPLACE, Command, Item, Mission, item_name
from capitolato.readers.routes.points import Faults, Job
from capitolato.text import Words, tr

_VTOL = {Command.VTOL_TAKEOFF, Command.VTOL_LAND, Command.TRANSITION}
_NOT_ON_PX4 = {Command.LOITER_TURNS, Command.SPLINE, Command.TAG, Command.JUMP_TO_TAG}
# Whether it is PX4, and whether it is a rotorcraft.
_STATED: dict[str | None, tuple[bool | None, bool | None]] = {
    None: (None, None),
    "ardupilot": (False, None),
    "arduplane": (False, False),
    "arducopter": (False, True),
    "px4": (True, None),
    "px4_plane": (True, False),
    "px4_copter": (True, True),
}
_PX4_COPTER, _PX4_PLANE = tr("PX4 (rotorcraft)"), tr("PX4 (fixed wing)")
_REJECTED = tr("{autopilot} does not accept MAVLink command {n}.")
_OVERRULED = tr("{file} was planned for another autopilot or vehicle than route.autopilot, which is used.")


class Autopilot(NamedTuple):
    px4: bool
    rotorcraft: bool
    vtol: bool
    climbs_at_once: bool = False
    """With no rate of climb known, a PX4 plane is flown both to its take-off's position and not at all."""
    rallies: bool = False
    """Its settings send a return to the nearest rally point or home, so both are flown."""

    @property
    def arduplane(self) -> bool:
        return not self.px4 and not self.rotorcraft

    @property
    def arducopter(self) -> bool:
        return not self.px4 and self.rotorcraft

    @property
    def name(self) -> Words:
        if not self.px4:
            return "ArduCopter" if self.rotorcraft else "ArduPlane"
        return "PX4 (VTOL)" if self.vtol else _PX4_COPTER if self.rotorcraft else _PX4_PLANE

    @property
    def factory_radius(self) -> float:
        """The default of NAV_LOITER_RAD or WP_LOITER_RAD, in metres."""
        return 80 if self.px4 else 60

    def rejects(self, item: Item) -> bool:
        return item.command in _NOT_ON_PX4 if self.px4 else self.arduplane and item.command == Command.SPLINE


def candidates(mission: Mission, job: Job) -> list[Autopilot]:
    """Those that the user and the file leave open, and that would accept the mission."""
    stated, planned = _STATED[job.spec.autopilot], (mission.px4, mission.rotorcraft)
    if any({a, b} == {True, False} for a, b in zip(stated, planned, strict=True)):
        job.warn(_OVERRULED)
    px4, rotorcraft = (b if a is None else a for a, b in zip(stated, planned, strict=True))
    # A QuadPlane reports itself as a fixed wing.
    vtol = not rotorcraft and (mission.vtol or any(item.command in _VTOL for item in mission.items))
    if px4 is None and any(map(_only_ardupilot, mission.items)):
        px4 = False
    found = [
        Autopilot(firmware, vehicle, vtol)
        for firmware in (False, True)
        for vehicle in (False, True)
        if px4 in (None, firmware) and rotorcraft in (None, vehicle) and not (vtol and vehicle)
    ]
    able = [pilot for pilot in found if not any(map(pilot.rejects, mission.items))]
    faults = Faults(job.source)
    for item in () if able else filter(found[0].rejects, mission.items):
        cause = _REJECTED.format(autopilot=found[0].name, n=item.command)
        faults.add(BadValue(cause, REPLACE), item_name(item.number))
    faults.settle()
    unsure = [pilot for pilot in able if pilot.px4 and not pilot.rotorcraft and not job.spec.climb_rate]
    able += [pilot._replace(climbs_at_once=True) for pilot in unsure]
    return [*able, *(pilot._replace(rallies=True) for pilot in able if mission.rally)]


def _only_ardupilot(item: Item) -> bool:
    """PX4 has no terrain frame, and takes zero coordinates for a place."""
    placed = item.command in (Command.WAYPOINT, *LOITERS)
    return placed and (FRAMES.get(item.frame) == "ground" or item.params[4:6] == [0, 0])
