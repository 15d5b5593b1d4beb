"""A route's waypoints, for a dossier's table."""

from __future__ import annotations

from typing import NamedTuple

from capitolato.core.geodesy import Array
from capitolato.readers.routes.points import Point


class Waypoint(NamedTuple):
    name: str
    """Its name in the file, or else its number."""
    lat: float
    lon: float
    height: float | None
    """Metres above the ground; None if they are not known."""
    speed: float | None
    """Metres per second on the way here; None at the start."""
    arrival: float
    """Seconds from the start."""
    hold: float
    """Seconds spent hovering or circling here."""


def list_waypoints(
    points: list[Point], heights: Array | None, lengths: Array, seconds: Array
) -> list[Waypoint]:
    """In the order flown, once for each visit. `lengths` and `seconds` are of the segments between points."""
    found: list[Waypoint] = []
    clock, speed = 0.0, None
    levels = [None] * len(points) if heights is None else heights.tolist()
    steps = zip(points, levels, [0, *lengths.tolist()], [0, *seconds.tolist()], strict=True)
    for number, (point, height, length, time) in enumerate(steps, 1):
        clock += time
        if point.role == "hold" and found:
            found[-1] = found[-1]._replace(hold=found[-1].hold + time)
            continue
        if length >= 1 and time > 0:
            speed = length / time
        if point.role == "waypoint":
            name = " ".join(point.name.split())[:40] or str(number)
            found.append(Waypoint(name, point.lat, point.lon, height, speed, clock, 0.0))
    return found
