"""What every format is read into, and what its reader is given."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Literal, NamedTuple

from capitolato.core.numbers import NOT_A_NUMBER
from capitolato.errors import BadValue, InputError, Problem, quote
from capitolato.files import MB, Source
from capitolato.readers.fields import CORRECT
from capitolato.readers.routes.spec import RouteFile
from capitolato.readers.yaml import Tree
from capitolato.text import Text, Words, join, num, tr

MAX_BYTES = 50 * MB
MAX_POINTS = 500_000
MAX_PROBLEMS = 30

Datum = Literal["ground", "sea", "home"]

EXPORT = tr("Export the route again.")
NO_HEIGHTS = tr("The route has no heights.")
_NOT_A_TIME = tr("{text} is not a date and time such as 2026-05-04T10:30:00Z.")
_OFF_THE_EARTH = tr("Latitude {lat} and longitude {lon} are outside the limits of ±90° and ±180°.")
_SWAPPED = tr("Check that they are not swapped, and that they are degrees on WGS 84.")
NO_FIX = tr("The point is at 0° N 0° E, which marks a missing position.")
_TOO_MANY = tr("The route, with its loiters and jumps, is over the limit of {n} points.").format(
    n=num(MAX_POINTS)
)
_SHORTEN = tr("Shorten or simplify it.")
_NO_SPEED = tr("{file} does not give the speed of every leg.")
_GIVE_SPEED = tr("Give it, for example speed: 20 m/s.")
_SEVERAL = tr("{file} holds several lines: {names}.")
_NO_SUCH_LINE = tr("{name} does not pick one line of {file}, which holds: {names}.")
CHOOSE = tr("Give the name or the number of the one to fly as route.line.")
_NO_LINE = tr("The file holds no line and no points; polygons and links to other files are not read.")
_DRAW = tr("Save the route as a line.")
LOOSE_POINTS = tr("{file} holds no line: its points are flown in the file's order.")
JOINED = tr("The track in {file} is in several pieces: the gaps are flown straight.")


class Point(NamedTuple):
    lat: float
    lon: float
    height: float | None
    above: Datum
    name: str = ""
    where: Words = ""
    """Its place in the file, if that is not its number."""
    clock: float | None = None
    """The recorded time, in seconds."""
    speed: float | None = None
    """This and the rest are of the segment that ends here."""
    seconds: float | None = None
    leg: Words = ""
    role: Literal["waypoint", "passing", "hold"] = "waypoint"
    """`passing` is only on the way to a waypoint; `hold` is part of the wait at the last one."""
    floor: float | None = None
    """A height above home that it is raised to, if it is lower."""


class Course(NamedTuple):
    points: list[Point]
    home: Point | None = None
    """Its height is above the sea."""
    no_heights: Text = NO_HEIGHTS
    """The cause to give if no point has a height."""
    returns: bool = False
    """Whether it returns to launch at a height that is set in the autopilot, and not in the file."""
    stays_up: bool = False
    """Whether it ends in the air, where the autopilot waits."""


@dataclass
class Job:
    source: Source
    spec: RouteFile
    tree: Tree
    aircraft_speed: float | None
    need_heights: bool
    chose: bool = False
    """Whether `spec.line` was used."""
    homeward: bool = False
    """Whether a mission that would stay in the air is flown home."""

    @property
    def reads_heights(self) -> bool:
        return self.need_heights and self.spec.height is None

    def warn(self, text: Text, /, **values: object) -> None:
        text = text.format(file=self.source.basename, **values)
        if text not in self.tree.warnings:
            self.tree.warnings.append(text)

    def lacks(self, key: str, cause: Text, mend: Text, **values: object) -> InputError:
        """A refusal that is mended by a key under `route:`."""
        cause = cause.format(file=self.source.basename, **values)
        return InputError(self.tree.problem(("route", key), cause, mend))

    def speed(self, stated: float | None) -> float:
        speed = self.spec.speed or stated or self.aircraft_speed
        if not speed:
            raise self.lacks("speed", _NO_SPEED, _GIVE_SPEED)
        return float(speed)

    def limit(self, count: float) -> None:
        if count > MAX_POINTS:
            raise self.source.refuse(_TOO_MANY, _SHORTEN)

    def choose(self, names: Sequence[str]) -> int:
        """Which of the file's lines is flown."""
        if not names:
            raise self.source.refuse(_NO_LINE, _DRAW)
        listed = join(f"{n} {quote(name)}" if name else n for n, name in enumerate(names[:30], 1))
        wanted, self.chose = self.spec.line, True
        if wanted is None:
            if len(names) > 1:
                raise self.lacks("line", _SEVERAL, CHOOSE, names=listed)
            return 0
        found = [n for n, name in enumerate(names) if name.strip().casefold() == wanted.casefold()]
        if len(found) != 1:
            found = [n for n in range(len(names)) if str(n + 1) == wanted]
        if not found:
            raise self.lacks("line", _NO_SUCH_LINE, CHOOSE, name=quote(wanted), names=listed)
        return found[0]


class Faults:
    """Gathers a file's faults, to report them together."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.problems: list[Problem] = []

    def add(self, fault: BadValue, where: Words) -> None:
        self.problems.append(fault.at(self.source.name, where))
        if len(self.problems) >= MAX_PROBLEMS:
            self.settle()

    def settle(self) -> None:
        if self.problems:
            raise InputError(self.problems)


def point(number: int) -> Text:
    return tr("point {number}").format(number=number)


def figure(given: object) -> float:
    """A number as a program writes it."""
    try:
        value = math.nan if isinstance(given, bool) else float(given)  # type: ignore[arg-type]
    except (TypeError, ValueError, OverflowError):
        value = math.nan
    if not abs(value) < 1e15:
        raise BadValue(NOT_A_NUMBER.format(text=quote(given)), CORRECT)
    return value


def instant(text: str) -> float:
    """An ISO 8601 time, in seconds. With no zone it is UTC."""
    try:
        time = datetime.fromisoformat(text.strip())
        return (time if time.tzinfo else time.replace(tzinfo=UTC)).timestamp()
    except (ValueError, OverflowError):
        raise BadValue(_NOT_A_TIME.format(text=quote(text)), CORRECT) from None


def on_earth(lat: float, lon: float) -> tuple[float, float]:
    if abs(lat) > 90 or abs(lon) > 180:
        raise BadValue(_OFF_THE_EARTH.format(lat=num(lat), lon=num(lon)), _SWAPPED)
    return lat, lon
