"""A MAVLink mission's items, and the checks that need no flying."""

from __future__ import annotations

from enum import IntEnum
from typing import NamedTuple

from capitolato.errors import BadValue
from capitolato.readers.fields import CORRECT
from capitolato.readers.routes.points import Datum, Faults, Job, Point, on_earth
from capitolato.text import Text, tr


class Command(IntEnum):
    WAYPOINT = 16
    LOITER_UNLIMITED = 17
    LOITER_TURNS = 18
    LOITER_TIME = 19
    RETURN = 20
    LAND = 21
    TAKEOFF = 22
    LOITER_TO_ALT = 31
    SPLINE = 82
    VTOL_TAKEOFF = 84
    VTOL_LAND = 85
    DELAY = 93
    JUMP = 177
    CHANGE_SPEED = 178
    LAND_START = 189
    TAG = 600
    JUMP_TO_TAG = 601
    TRANSITION = 3000


TAKEOFFS = {Command.TAKEOFF, Command.VTOL_TAKEOFF}
LANDINGS = {Command.LAND, Command.VTOL_LAND}
LOITERS = {Command.LOITER_UNLIMITED, Command.LOITER_TURNS, Command.LOITER_TIME, Command.LOITER_TO_ALT}
JUMPS = {Command.JUMP, Command.JUMP_TO_TAG}
PLACED = {Command.WAYPOINT, Command.SPLINE, *TAKEOFFS, *LANDINGS, *LOITERS}
FRAMES: dict[int, Datum] = {0: "sea", 5: "sea", 3: "home", 6: "home", 10: "ground", 11: "ground"}

# The other navigation commands (80 only aims a sensor), the user's own waypoints, and the commands that
# change the height, the mode, the home or the current item, or hand over to a script.
_STEERING = {*range(16, 95), 113, 176, 179, 185, 186, 190, 191, 192, 213, 224, 252, 262, 4000, 4001, 30001}
_UNFLYABLE = (_STEERING | {*range(31000, 31005), 42702, 42703, 43000, 43001, 43002}) - {80, *Command}
_CONDITIONS = {112, 114, 4501}
_PARACHUTE, _RELEASE = 208, 2
# From MAVLink's common.xml and ardupilotmega.xml: these leave the path alone.
_PASSIVE = {
    *(*_CONDITIONS, 115, 188, 215, 222, 400),  # conditions, yaw, markers, limits and arming
    *(80, *range(195, 199), 201, 204, 205, 220, 1000, 1001),  # aiming a sensor
    *(
        200,
        202,
        203,
        206,
        214,
        260,
        *range(529, 535),
        *range(2000, 2006),
        2010,
        *range(2500, 2504),
    ),  # cameras
    *(*range(181, 185), 187, 211, 216, 405, 406, 42600),  # servos and payloads
    *(207, _PARACHUTE, 210, 2510, 2511, *range(5000, 5005), 5100),  # fences, logs and rally points
}

_NOT_UNDERSTOOD = tr("MAVLink command {n} is not understood, and it has a position.")
_SKIPPED = tr(
    "In {file}, MAVLink command {n} ({item}) is not understood, and is taken to leave the flight unchanged."
)
_CONDITIONAL = tr("In {file}, the change of speed at {item} waits for a condition; it is flown as immediate.")
_NO_PATH = tr("MAVLink command {n} changes the flight but stores no path.")
REPLACE = tr("Replace it with waypoints.")
_FRAME = tr("MAVLink frame {n} gives no latitude and longitude.")
_FRAMES = tr("Use frame 0, 3 or 10.")
_NO_TARGET = tr("The jump leads to {n}, which is not one item of the mission.")
_HALF = tr("There is only one of latitude and longitude.")
_NEGATIVE = tr("The time or the number of turns is missing or negative.")


class Item(NamedTuple):
    number: int
    command: int
    frame: int
    params: list[float | None]
    goes_on: bool = True
    """MAVLink's `autocontinue`."""

    def param(self, n: int) -> float:
        """Counted from 1, as MAVLink does; 0 where it is unset."""
        return self.params[n - 1] or 0.0


class Mission(NamedTuple):
    items: list[Item]
    home: Point | None
    rotorcraft: bool | None = None
    """None if the file does not say, here and in `px4`."""
    vtol: bool = False
    cruise_speed: float | None = None
    hover_speed: float | None = None
    px4: bool | None = None
    rally: tuple[Point, ...] = ()
    """Where a return may lead in place of home. Their heights are above home."""


def item_name(number: int) -> Text:
    return tr("item {number}").format(number=number)


def check(mission: Mission, job: Job) -> dict[int, int]:
    """Refuses every item that cannot be flown, and finds where in the list each jump leads."""
    marks: dict[tuple[int, float], list[int]] = {}
    for at, item in enumerate(mission.items):
        marks.setdefault((Command.JUMP, item.number), []).append(at)
        if item.command == Command.TAG:
            marks.setdefault((Command.JUMP_TO_TAG, item.param(1)), []).append(at)
    targets, faults = {}, Faults(job.source)
    known, skipped, waiting = {*_PASSIVE, *Command}, set(), False
    for at, item in enumerate(mission.items):
        waiting = item.command in _CONDITIONS or (waiting and item.command not in PLACED)
        if waiting and item.command == Command.CHANGE_SPEED:
            job.warn(_CONDITIONAL, item=item_name(item.number))
        try:
            if item.command in _UNFLYABLE or (item.command, item.param(1)) == (_PARACHUTE, _RELEASE):
                raise BadValue(_NO_PATH.format(n=item.command), REPLACE)
            if item.command not in known:
                if item.frame in FRAMES and item.param(5) and item.param(6):
                    raise BadValue(_NOT_UNDERSTOOD.format(n=item.command), REPLACE)
                if item.command not in skipped:
                    job.warn(_SKIPPED, n=item.command, item=item_name(item.number))
                skipped.add(item.command)
            if item.command in JUMPS and item.param(2):
                found = marks.get((item.command, item.param(1)), [])
                if len(found) != 1:
                    raise BadValue(_NO_TARGET.format(n=f"{item.param(1):g}"), CORRECT)
                targets[at] = found[0]
            if item.command in PLACED:
                _check_place(item)
        except BadValue as fault:
            faults.add(fault, item_name(item.number))
    faults.settle()
    return targets


def _check_place(item: Item) -> None:
    if item.frame not in FRAMES and any(item.params[4:]):
        raise BadValue(_FRAME.format(n=item.frame), _FRAMES)
    if item.param(5) or item.param(6):
        if None in item.params[4:6]:
            raise BadValue(_HALF, CORRECT)
        on_earth(item.param(5), item.param(6))
    timed = item.command in (Command.LOITER_TIME, Command.LOITER_TURNS)
    if timed and (item.params[0] is None or item.param(1) < 0):
        raise BadValue(_NEGATIVE, CORRECT)
