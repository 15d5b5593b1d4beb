"""KML and KMZ: a line, a gx:Track, or else the placemarks' points. Links are never followed."""

from __future__ import annotations

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from capitolato.errors import BadValue, quote
from capitolato.readers.archive import Archive
from capitolato.readers.routes.markup import child
from capitolato.readers.routes.points import (
    EXPORT,
    JOINED,
    LOOSE_POINTS,
    MAX_BYTES,
    NO_HEIGHTS,
    Course,
    Datum,
    Faults,
    Job,
    Point,
    figure,
    instant,
    on_earth,
    point,
)
from capitolato.text import tr

_MODES: dict[str, Datum] = {"absolute": "sea", "relativeToGround": "ground", "relativeToSeaFloor": "ground"}
_CLAMPED = tr(
    "The route has no heights: it is clamped to the ground (altitudeMode is neither absolute nor "
    "relativeToGround)."
)
_NOT_A_TUPLE = tr("{text} is not a longitude, a latitude and an altitude, with decimal points.")
_UNPAIRED = tr("The track has not as many when as gx:coord.")
_OTHERS = tr("Of {file}, only {name} was read.")
_LINKED = tr("The links (NetworkLink) in {file} were not followed.")


def unpack(data: bytes, job: Job) -> bytes | None:
    """The main document of a KMZ, which is its first at the top level. None for any other zip file."""
    names = [name for name in Archive(data, job.source).names if name.lower().endswith(".kml")]
    names = [name for name in names if not name.startswith("__MACOSX")]
    if not names:
        return None
    main = min(names, key=lambda name: "/" in name)
    if len(names) > 1:
        job.warn(_OTHERS, name=quote(main))
    return Archive(data, job.source, 4 * MAX_BYTES).read(main)


def read_kml(root: Element, job: Job) -> Course:
    marks = [(child(mark, "name"), mark) for mark in root.iter("Placemark")]
    lines = [(name, shape) for name, mark in marks for shape in _lines(mark)]
    if root.find(".//NetworkLink") is not None:
        job.warn(_LINKED)
    if lines:
        shape = lines[job.choose([name for name, _ in lines])][1]
        inherited = child(shape, "altitudeMode")
        parts = [("", part) for part in (shape.findall("Track") if shape.tag == "MultiTrack" else [shape])]
        if len(parts) > 1:
            job.warn(JOINED)
    else:
        inherited, parts = "", [(name, spot) for name, mark in marks for spot in mark.iter("Point")]
        job.choose([""] if parts else [])
        job.warn(LOOSE_POINTS)
    points: list[Point] = []
    faults, number, cause = Faults(job.source), 0, NO_HEIGHTS
    for name, part in parts:
        above = job.spec.heights_above or _MODES.get(child(part, "altitudeMode") or inherited)
        cause = cause if above else _CLAMPED
        offset = child(part, "altitudeOffset") or 0
        for values, time in _positions(part, job):
            number += 1
            job.limit(number)
            try:
                if len(values) not in (2, 3):
                    raise BadValue(_NOT_A_TUPLE.format(text=quote(",".join(values))), EXPORT)
                lat, lon = on_earth(figure(values[1]), figure(values[0]))
                height = figure(values[2]) + figure(offset) if above and len(values) == 3 else None
                clock = instant(time) if time else None
                points.append(Point(lat, lon, height, above or "ground", name, clock=clock))
            except BadValue as fault:
                faults.add(fault, point(number))
    faults.settle()
    return Course(points, no_heights=cause)


def _lines(parent: Element) -> Iterator[Element]:
    for shape in parent:
        if shape.tag in ("LineString", "LinearRing", "Track", "MultiTrack"):
            yield shape
        elif shape.tag == "MultiGeometry":
            yield from _lines(shape)


def _positions(shape: Element, job: Job) -> Iterator[tuple[list[str], str]]:
    if shape.tag != "Track":
        for found in re.finditer(r"\S+", ",".join(map(str.strip, child(shape, "coordinates").split(",")))):
            yield found[0].rstrip(",").split(","), ""
        return
    places = [(item.text or "").split() for item in shape.findall("coord")]
    times = [item.text or "" for item in shape.findall("when") if job.spec.speed is None]
    if times and len(times) != len(places):
        raise job.source.refuse(_UNPAIRED, EXPORT)
    # An empty gx:coord stands for a position that was not recorded.
    yield from (pair for pair in zip(places, times or [""] * len(places), strict=True) if pair[0])
