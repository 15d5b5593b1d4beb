"""Shapes in longitude and latitude on WGS 84, measured and widened in metres.

An edge is straight in longitude and latitude, as RFC 7946 has it.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar

import numpy as np
import shapely
from numpy.typing import NDArray
from pyproj import CRS, Geod, Transformer
from pyproj.network import set_network_enabled  # type: ignore[attr-defined]
from shapely.affinity import translate

from capitolato.errors import BadValue
from capitolato.text import tr

Array = NDArray[np.float64]
Indices = NDArray[np.intp]
Shape = Any
"""A Shapely geometry."""
_Degrees = TypeVar("_Degrees", float, Array)

MAX_RADIUS = 1_000_000
EARTH = Geod(ellps="WGS84")
_TIGHTEST_RADIUS = 6_356_752
_TOLERANCE = 0.02
"""How far an edge may stray, in metres, on its way to the plane or back."""


def transformer(source: CRS | int, target: CRS | int, ballpark: bool | None = None) -> Transformer:
    """East before north, and with no grid fetched from the network."""
    set_network_enabled(False)
    return Transformer.from_crs(source, target, always_xy=True, allow_ballpark=ballpark)


def wrap_longitude(lon: _Degrees) -> _Degrees:
    """From −180 up to, but short of, 180."""
    return (lon + 180) % 360 - 180


class Plane:
    """The azimuthal equidistant plane about a shape's middle. It never shortens a distance."""

    def __init__(self, shape: Shape) -> None:
        lon, lat = np.radians(shapely.get_coordinates(shape)).T
        points = np.stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
        x, y, z = (points.min(axis=1) + points.max(axis=1)) / 2
        self.centre = math.degrees(math.atan2(y, x)), math.degrees(math.atan2(z, math.hypot(x, y)))

    def forward(self, places: Array) -> Array:
        azimuth, _, distance = EARTH.inv(*np.full_like(places, self.centre).T, *places.T)
        turn = np.radians(azimuth)
        return np.column_stack([distance * np.sin(turn), distance * np.cos(turn)])

    def back(self, points: Array) -> Array:
        azimuth = np.degrees(np.arctan2(*points.T))
        lon, lat = np.full_like(points, self.centre).T
        lon, lat, _ = EARTH.fwd(lon, lat, azimuth, np.hypot(*points.T))
        return np.column_stack([lon, lat])

    def radius(self, area: Shape) -> float:
        """To the area's farthest point, which a long edge may hold."""
        places = shapely.get_coordinates(shapely.segmentize(area, max(0.05, area.length / 100_000)))
        return float(np.hypot(*self.forward(places).T).max())

    def flatten(self, area: Shape) -> Shape:
        """Polygons on the plane."""

        def fill(ring: Shape) -> Shape:
            places = shapely.get_coordinates(shapely.segmentize(ring, 0.05))
            while True:
                points, middles = self.forward(places), _middles(places)
                if not (bent := self._bent(middles, points)).size:
                    return _filled(points)
                places = np.insert(places, bent + 1, middles[bent], axis=0)

        return _by_ring(area, fill)

    def lift(self, area: Shape) -> Shape:
        """Polygons back on the Earth, cut at the antimeridian."""

        def fill(ring: Shape) -> Shape:
            points = shapely.get_coordinates(shapely.segmentize(ring, 5000))
            while True:
                places = self.back(points)
                places[:, 0] = np.unwrap(places[:, 0], period=360)
                if not (bent := self._bent(_middles(places), points)).size:
                    break
                points = np.insert(points, bent + 1, _middles(points)[bent], axis=0)
            first, last = places[0, 0], places[-1, 0]
            if abs(last - first) > 180:
                # The ring goes round a pole. A lap more each way leaves no seam where it began.
                pole = math.copysign(90, self.centre[1])
                lap = np.array([math.copysign(360, last - first), 0])
                places = np.vstack([places[:-1] - lap, places[:-1], places + lap])
                cap = _filled(np.vstack([places, [places[-1, 0], pole], [places[0, 0], pole]]))
                return cap.intersection(shapely.box(-180, -90, 180, 90))
            return wrapped(_filled(places[:-1]))

        return _by_ring(area, fill)

    def _bent(self, middles: Array, points: Array) -> Indices:
        return np.flatnonzero(np.hypot(*(self.forward(middles) - _middles(points)).T) > _TOLERANCE)


def _middles(points: Array) -> Array:
    return (points[:-1] + points[1:]) / 2


def polygons_of(shape: Shape) -> list[Shape]:
    """At any depth, leaving out points, lines and what is empty."""
    if shape.geom_type == "Polygon":
        return [] if shape.is_empty else [shape]
    return [found for part in getattr(shape, "geoms", ()) for found in polygons_of(part)]


def _filled(points: Array) -> Shape:
    return shapely.MultiPolygon(polygons_of(shapely.make_valid(shapely.Polygon(points))))


def _by_ring(area: Shape, fill: Callable[[Shape], Shape]) -> Shape:
    whole = shapely.union_all(
        [
            fill(part.exterior).difference(shapely.union_all([fill(hole) for hole in part.interiors]))
            for part in polygons_of(area)
        ]
    )
    return shapely.MultiPolygon(polygons_of(whole))


def wrapped(area: Shape) -> Shape:
    """Polygons with longitudes from −180 to 180."""
    west, _, east, _ = area.bounds
    if not (west < -180 or east > 180):
        return area
    world = shapely.box(-180, -90, 180, 90)
    pieces = (translate(area, shift).intersection(world) for shift in (-360, 0, 360))
    return shapely.union_all([part for piece in pieces for part in polygons_of(piece)])


def oriented(area: Shape) -> Shape:
    """Outer rings anticlockwise, as RFC 7946 asks."""
    parts = [shapely.geometry.polygon.orient(part) for part in polygons_of(area)]
    return parts[0] if len(parts) == 1 else shapely.MultiPolygon(parts)


def surface(area: Shape) -> float:
    """In m², on the ellipsoid."""
    return float(EARTH.geometry_area_perimeter(oriented(shapely.segmentize(area, 0.01)))[0])


def _widened(area: Shape, width: float) -> Shape:
    """In growing stages: at one go, the offsets of a jagged border cross each other for minutes."""
    done, stages = 0.0, int(math.log(max(shapely.get_num_coordinates(area) / 50, 1), 3))
    for stage in range(stages, -1, -1):
        step = width / 3**stage - done
        area, done = area.buffer(step, quad_segs=32), done + step
    return area


def grown(flat: Shape, width: float) -> Shape:
    """On a `Plane`: all the ground within `width` metres of a shape, and about a thousandth more."""
    radius = float(np.hypot(*shapely.get_coordinates(flat).T).max()) + width
    if radius > MAX_RADIUS:
        raise _too_wide()
    arc, slack = radius / _TIGHTEST_RADIUS, width / 2000
    return _widened(shapely.simplify(flat, slack), (width * arc / math.sin(arc) + slack) * 1.0007)


def _too_wide() -> BadValue:
    return BadValue(
        tr("The area with its buffer reaches over {km} km from its centre.").format(km=MAX_RADIUS // 1000),
        tr("Check the coordinates, or split it. An area that crosses 180° must be cut there."),
    )


class Belt(NamedTuple):
    shape: Shape
    centre: tuple[float, float]
    flat_area: Shape
    flat_envelope: Shape
    """The area and its belt together, in metres east and north of the centre."""


def belt(area: Shape, width: float) -> Belt:
    """All the ground outside the polygons that is within `width` metres of them, and little more."""
    area = wrapped(area)
    plane = Plane(area)
    radius = plane.radius(area) + width
    if radius > MAX_RADIUS:
        raise _too_wide()
    flat = plane.flatten(area)
    # The plane stretches most at its rim.
    arc = max(radius * 1.01, 1) / _TIGHTEST_RADIUS
    slack = width / 2000
    least = width * arc / math.sin(arc) + slack + 4 * _TOLERANCE
    plain = shapely.simplify(flat, slack)
    shapely.prepare(plain)
    # Chords fall short of their arcs, so the result is measured and widened until it is enough.
    extra = least / 1000
    while shapely.dwithin(plain, (envelope := _widened(plain, least + extra)).boundary, least):
        extra *= 2
    return Belt(oriented(plane.lift(envelope).difference(area)), plane.centre, flat, envelope)
