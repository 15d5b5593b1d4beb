"""A rotorcraft's waypoints with their speeds and hovers, as Litchi and DJI plan them."""

from __future__ import annotations

from typing import NamedTuple

from capitolato.readers.routes.flying_words import LOITER
from capitolato.readers.routes.points import Job, Point
from capitolato.text import num, tr

CURVES = tr("The curves in {file} are flown as straight lines between its waypoints.")
UNKNOWN_ACTION = tr(
    "In {file}, the action {name} is not understood, and is taken to leave the flight unchanged."
)
NO_HOME = tr("{file} does not hold the take-off point: the way to its first waypoint is not assessed.")
NEGATIVE = tr("A speed or a hover time cannot be negative.")
_NO_SPEED = tr(
    "{file} leaves some speeds to the app: the aircraft's {speed} m/s is used; route.speed replaces it."
)


class Stop(NamedTuple):
    point: Point
    speed: float | None
    """From here to the next."""
    hover: float = 0


def visit(stops: list[Stop], job: Job) -> list[Point]:
    job.limit(len(stops))
    points: list[Point] = []
    speed = None
    for place, onward, hover in stops:
        if points and not (speed or job.spec.speed):
            job.warn(_NO_SPEED, speed=num(job.speed(None), 4))
        leg = f"{points[-1].name} → {place.name}" if points else ""
        points.append(place._replace(speed=speed, leg=leg))
        if hover:
            points.append(place._replace(seconds=hover, leg=LOITER.format(n=place.name), role="hold"))
        speed = onward
    return points
