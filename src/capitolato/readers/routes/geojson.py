"""GeoJSON: a line, or else the points in their order."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

import shapely

from capitolato.core.geodesy import wrap_longitude
from capitolato.errors import BadValue
from capitolato.files import Source
from capitolato.readers.geojson import Feature, read_features
from capitolato.readers.routes.points import (
    LOOSE_POINTS,
    Course,
    Faults,
    Job,
    Point,
    figure,
    instant,
    on_earth,
    point,
)
from capitolato.text import tr

_ELLIPSOID = tr(
    "GeoJSON heights are above the WGS 84 ellipsoid; those in {file} are taken as above sea level, "
    "which can differ by tens of metres."
)

Place = tuple[float, float, float]


def read_geojson(source: Source, job: Job) -> Course:
    features = [item for item in read_features(source, job.tree.warnings, heights=True) if item.geometry]
    lines = [(item, places) for item in features for places in _lines(item.geometry)]
    times: list[Any] = []
    if lines:
        item, places = lines[job.choose([_name(item) for item, _ in lines])]
        named = [("", place) for place in places]
        # Not in RFC 7946, but where converters from GPX and KML keep a track's times.
        nested = item.properties.get("coordinateProperties")
        given = nested.get("times") if isinstance(nested, dict) else item.properties.get("coordTimes")
        if isinstance(given, list) and len(given) == len(places) and job.spec.speed is None:
            times = given
    else:
        spots = [item for item in features if item.geometry.geom_type in ("Point", "MultiPoint")]
        named = [(_name(item), place) for item in spots for place in _places(item.geometry)]
        job.choose([""] if named else [])
        job.warn(LOOSE_POINTS)
    job.limit(len(named))
    points, faults = [], Faults(source)
    for n, (name, (lon, lat, z)) in enumerate(named):
        try:
            clock = instant(str(times[n])) if times else None
            height = None if math.isnan(z) else figure(z)
            points.append(Point(*on_earth(lat, lon), height, "sea", name, clock=clock))
        except BadValue as fault:
            faults.add(fault, point(n + 1))
    faults.settle()
    if job.reads_heights and job.spec.heights_above is None and any(p.height for p in points):
        job.warn(_ELLIPSOID)
    return Course(points)


def _name(item: Feature) -> str:
    names = (value for key, value in item.properties.items() if key.lower() in ("name", "nome", "title"))
    return str(next(names, None) or "")


def _places(shape: Any) -> list[Place]:
    found = shapely.get_coordinates(shape, include_z=True).tolist()
    return [(lon if -180 <= lon < 180 else wrap_longitude(lon), lat, z) for lon, lat, z in found]


def _lines(shape: Any) -> Iterator[list[Place]]:
    """Parts that meet end to end, as those cut at the antimeridian do, are one line."""
    line: list[Place] = []
    for part in shapely.get_parts(shape):
        if part.geom_type == "LineString":
            places = _places(part)
            if line and line[-1][:2] != places[0][:2]:
                yield line
                line = []
            line += places
    if line:
        yield line
