"""ArduCopter's spline legs, which are cubic Hermite curves (AC_WPNav and SplineCurve)."""

from __future__ import annotations

import cmath
import math

from capitolato.core.geodesy import EARTH
from capitolato.readers.routes.points import Point

SEGMENTS = 16
_OVERSHOOT = 4
"""The two tangents together are at most this many times the chord."""


def bend(points: list[Point], splines: set[int]) -> list[Point]:
    """`splines` are the indices of the points that end a spline leg. A repeated point is a stop."""
    curved = points[:1]
    for at, end in enumerate(points[1:], 1):
        start = points[at - 1]
        if at in splines and (chord := _offset(start, end)):
            before = _offset(start, points[max(at - 2, 0)])
            after = _offset(start, points[min(at + 1, len(points) - 1)])
            leaving = chord - before if at - 1 in splines else -before
            arriving = after if at + 1 in splines else after - chord
            scale = min(1, _OVERSHOOT * abs(chord) / (abs(leaving) + abs(arriving) or 1))
            for t in (n / SEGMENTS for n in range(1, SEGMENTS)):
                place = t * t * (3 - 2 * t) * chord + scale * t * (1 - t) * ((1 - t) * leaving - t * arriving)
                lon, lat, _ = EARTH.fwd(start.lon, start.lat, math.degrees(cmath.phase(place)), abs(place))
                height = end.height
                if height is not None and start.height is not None and start.above == end.above:
                    height += (1 - t) * (start.height - height)
                curved.append(end._replace(lat=lat, lon=lon, height=height, role="passing"))
        curved.append(end)
    return curved


def _offset(origin: Point, to: Point) -> complex:
    """Metres north, and east."""
    azimuth, _, length = EARTH.inv(origin.lon, origin.lat, to.lon, to.lat)
    return cmath.rect(length, math.radians(azimuth))
