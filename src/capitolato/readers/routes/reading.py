"""A route file of any format, as a timed track. The format is told from the content."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from contextlib import ExitStack, suppress
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

import numpy as np

from capitolato.core.geodesy import EARTH, Array
from capitolato.core.track import Track
from capitolato.errors import BadValue, InputError, quote
from capitolato.files import Source
from capitolato.readers.archive import is_zip
from capitolato.readers.fields import CORRECT
from capitolato.readers.geotiff import open_geotiff
from capitolato.readers.routes import markup
from capitolato.readers.routes.autopilots import Autopilot, candidates
from capitolato.readers.routes.flying import fly
from capitolato.readers.routes.geojson import read_geojson
from capitolato.readers.routes.gpx import read_gpx
from capitolato.readers.routes.heights import Heights, where
from capitolato.readers.routes.kml import read_kml, unpack
from capitolato.readers.routes.litchi import is_litchi, read_litchi
from capitolato.readers.routes.mavlink import Mission, check
from capitolato.readers.routes.missions import read_plan, read_wpl
from capitolato.readers.routes.points import MAX_BYTES, NO_FIX, Course, Faults, Job, Point
from capitolato.readers.routes.spec import RouteFile
from capitolato.readers.routes.table import find_points, read_table
from capitolato.readers.routes.terrain import Terrain
from capitolato.readers.routes.waypoints import Waypoint, list_waypoints
from capitolato.readers.routes.wpml import is_wpml, read_wpml, unpack_wpml
from capitolato.readers.yaml import Tree
from capitolato.text import Words, join, num, percent, tr

MAX_SECONDS = 1000 * 3600
MAX_SPEED = 1500
MAX_LEGS = 500
"""Past this, the points of a line are grouped into a hundred legs."""
_LONG_LEG = 1_000_000
_PARKED = 0.5
_GULF_OF_GUINEA = 5
_WELL_ABOVE = 1.2

_FORMATS = tr("Use CSV, xlsx, GeoJSON, KML, KMZ, GPX, a QGroundControl .plan, QGC WPL 110 or DJI WPML.")
_NO_MISSION = tr("{file} is not a MAVLink mission: route.autopilot is not used.")
_NO_RETURN = tr("{file} leaves no return to the autopilot: route.return_height is not used.")
_TO_RALLY = tr("{autopilot}, returning to a rally point")
_DIFFER = tr(
    "{file} does not say which autopilot flies it, and these fly it differently: {names}. "
    "State it as route.autopilot."
)
_AS_FLOWN = tr("{file} does not say which autopilot flies it, and cannot be assessed as {name} would fly it.")
_STATE_IT = tr("If the autopilot is another, state it, for example autopilot: arducopter.")
_OTHER_XML = tr("The file is XML of the kind {kind}, which is not read as a route.")
_ONE_LINE = tr("{file} holds a single route: route.line is not used.")
_NO_FLIGHT = tr("The route does not have two distinct points.")
_ADD_POINTS = tr("Add the flight's points.")
_BACKWARDS = tr("The time is earlier than that of the point before.")
_TOO_FAST = tr("Reaching this point would take {speed} m/s.")
_RETIME = tr("Correct the point, or replace the times and speeds with route.speed.")
_TOO_LONG = tr("The flight is over the limit of {n} hours.").format(n=MAX_SECONDS // 3600)
_UNTIMED = tr("The times in {file} are incomplete or all the same, and are not used.")
_STILL = tr(
    "In {file} the aircraft is still for {share} of the time, which counts as flight: remove any time "
    "on the ground."
)
_LOWERED = tr(
    "route.height, {height} m, replaces the heights in {file}, which reach {top} m. "
    "The result holds only for the lower flight."
)
_SLOWED = tr(
    "route.speed, {speed} m/s, replaces the speeds in {file}, which reach {top} m/s. "
    "The result holds only for the slower flight."
)
_FAR = tr("In {file}, {where} is {km} km from the point before: check the sign and order of its coordinates.")


@dataclass(frozen=True)
class Route:
    track: Track
    legs: list[Words]
    """A name for each value of `track.leg`."""
    inputs: list[Source]
    waypoints: Sequence[Waypoint] = ()
    """In the order flown. A recorded track has one for each fix, so a table must bound its rows."""
    flown_as: Words = ""
    """The autopilot's name, if the file is an autopilot's mission."""
    others: Sequence[Route] = ()
    """The same file as each other candidate autopilot flies it, where that differs. Assess them all."""
    returns: bool = False
    """Whether it, or one of `others`, returns to launch at a height that the autopilot sets."""
    return_unknown: bool = False
    """Whether nothing states that height, so that the last one is flown."""
    stays_up: bool = False
    """Whether it, or one of `others`, ends in the air. Read it again `homeward` to try the way back."""
    rotorcraft: bool = False
    """Whether it is a mission that only a rotorcraft's autopilot flies."""


def read_route(
    spec: RouteFile, tree: Tree, speed: float | None, need_heights: bool = True, homeward: bool = False
) -> Route:
    """`speed` is the aircraft's, in m/s. Without `need_heights`, heights are no fault, and may be 0.

    With `homeward`, a mission that ends in the air has a return added.
    """
    job = Job(tree.source.beside(spec.file), spec, tree, speed, need_heights, homeward=homeward)
    content = _content(job)
    if spec.line and not job.chose:
        job.warn(_ONE_LINE)
    if spec.speed:
        _note_slowed(float(spec.speed), job)
    if spec.autopilot and not isinstance(content, Mission):
        job.warn(_NO_MISSION)
    route = _flown(content, job) if isinstance(content, Mission) else _route(content, job)
    if spec.return_height and not (route.returns or route.stays_up):
        job.warn(_NO_RETURN)
    unknown = route.returns and not (spec.return_height or spec.height)
    others = tuple(replace(other, return_unknown=unknown) for other in route.others)
    return replace(route, return_unknown=unknown, others=others)


def _flown(mission: Mission, job: Job) -> Route:
    """The mission as each candidate autopilot flies it. Which is worst depends on the map."""
    targets = check(mission, job)
    ways: list[tuple[Route, list[Autopilot]]] = []
    failures: list[tuple[Words, InputError]] = []
    returns = stays_up = False
    for pilot in candidates(mission, job):
        own = replace(job, tree=replace(job.tree, warnings=[]))
        try:
            route = _route(fly(mission, targets, pilot, own), own)
        except InputError as error:
            failures.append((pilot.name, error))
            continue
        returns |= route.returns
        stays_up |= route.stays_up
        if same := next((pilots for other, pilots in ways if _alike(route.track, other.track)), None):
            same.append(pilot)
        else:
            ways.append((route, [pilot]))
            job.tree.warnings += [text for text in own.tree.warnings if text not in job.tree.warnings]
    if failures:
        name, failure = failures[0]
        another = any(pilot.name != name for _, pilots in ways for pilot in pilots)
        unknown = job.lacks("autopilot", _AS_FLOWN, _STATE_IT, name=name).problems if another else ()
        raise InputError([*failure.problems, *unknown])
    rotorcraft = all(pilot.rotorcraft for _, pilots in ways for pilot in pilots)
    first, *others = (
        replace(route, flown_as=_names(pilots), rotorcraft=rotorcraft) for route, pilots in ways
    )
    if len(differing := dict.fromkeys(pilots[0].name for _, pilots in ways)) > 1:
        job.warn(_DIFFER, names=join(differing))
    return replace(first, others=tuple(others), returns=returns, stays_up=stays_up)


def _names(pilots: list[Autopilot]) -> Words:
    names = join(dict.fromkeys(pilot.name for pilot in pilots))
    return _TO_RALLY.format(autopilot=names) if pilots[0].rallies else names


def _alike(one: Track, other: Track) -> bool:
    pairs = (one.time, other.time), (one.lat, other.lat), (one.lon, other.lon), (one.height, other.height)
    return len(one.time) == len(other.time) and all(np.allclose(a, b, rtol=0, atol=1e-6) for a, b in pairs)


def _route(course: Course, job: Job) -> Route:
    spec, tree, points, inputs = job.spec, job.tree, course.points, [job.source]
    if len(points) < 2:
        raise job.source.refuse(_NO_FLIGHT, _ADD_POINTS)
    lat, lon = np.array([p[:2] for p in points]).T
    _check_fixes(points, np.hypot(lat, lon), job)
    with ExitStack() as stack:
        terrain = None
        if spec.terrain and job.reads_heights:
            inputs.append(tree.source.beside(spec.terrain))
            terrain = Terrain(stack.enter_context(open_geotiff(inputs[-1])), inputs[-1])
        heights = _heights(course, lat, lon, job, terrain)
        height = heights.above_ground if heights else np.full(len(points), float(spec.height or 0))
        lengths = EARTH.inv(lon[:-1], lat[:-1], lon[1:], lat[1:])[2]
        seconds = _seconds(points, lengths, np.diff(height), job)
        kept = np.flatnonzero(np.r_[True, seconds > 1e-6])
        if len(kept) < 2:
            raise job.source.refuse(_NO_FLIGHT, _ADD_POINTS)
        legs, leg = _legs(points, kept)
        track = Track(np.r_[0, seconds.cumsum()][kept], lat[kept], lon[kept], height[kept], leg)
        _check(track, points, kept, job)
        known = heights is not None or spec.height is not None
        waypoints = list_waypoints(points, height if known else None, lengths, seconds)
        track = heights.follow(track, kept) if heights else track
        return Route(track, legs, inputs, waypoints, returns=course.returns, stays_up=course.stays_up)


def _check_fixes(points: list[Point], degrees: Array, job: Job) -> None:
    """0° N 0° E is a missing position, unless the whole route is near it."""
    faults = Faults(job.source)
    for at in np.flatnonzero(degrees == 0).tolist() if degrees.max() > _GULF_OF_GUINEA else ():
        faults.add(BadValue(NO_FIX, CORRECT), where(points, at))
    faults.settle()


def _content(job: Job) -> Course | Mission:
    data = job.source.read(MAX_BYTES)
    loaded = Source(job.source.name, data=data)
    if is_zip(data) and (documents := unpack_wpml(data, job)):
        return read_wpml(documents, job)
    document = unpack(data, job) if is_zip(data) else data
    # Without its zeros and its mark, the start of UTF-16 text reads as ASCII.
    head = (document or b"")[:2000].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    if document is None or not re.match(rb"""<|\{|"?QGC\s+WPL""", head):
        found = find_points(loaded, job)
        course = read_litchi(found, job) if is_litchi(found) else read_table(found, job)
    elif head.startswith(b"<"):
        root = markup.parse(markup.text_of(document, job), job)
        if root.tag not in ("gpx", "kml", "Document", "Folder"):
            raise job.source.refuse(_OTHER_XML.format(kind=quote(root.tag)), _FORMATS)
        if is_wpml(root):
            return read_wpml([root], job)
        course = read_gpx(root, job) if root.tag == "gpx" else read_kml(root, job)
    else:
        text = markup.text_of(document, job)
        if not head.startswith(b"{"):
            return read_wpl(text, job)
        if re.search(r'"fileType"\s*:\s*"Plan"', text) or job.source.suffix == ".plan":
            return read_plan(text, job)
        course = read_geojson(loaded, job)
    if above := job.spec.heights_above:
        return course._replace(points=[p._replace(above=above) for p in course.points])
    return course


def _heights(course: Course, lat: Array, lon: Array, job: Job, terrain: Terrain | None) -> Heights | None:
    if job.spec.height is not None:
        _note_lowered(course, float(job.spec.height), job)
        return None
    if job.need_heights:
        return Heights(course, lat, lon, job, terrain)
    unheard = Job(job.source, job.spec, Tree(job.tree.source), None, False)
    try:
        return None if job.spec.terrain else Heights(course, lat, lon, unheard, None)
    except InputError:
        return None


def _note_lowered(course: Course, height: float, job: Job) -> None:
    """Heights above the sea say nothing of it, unless the ground's elevation is given."""
    if job.need_heights and all(p.height is None for p in course.points):
        # Tables and GPX skip heights that are replaced, so that their faults do not matter.
        spec = job.spec.model_copy(update={"height": None})
        with suppress(InputError):
            again = _content(Job(job.source, spec, replace(job.tree, warnings=[]), None, True))
            course = again if isinstance(again, Course) else course
    ground = job.spec.ground_elevation
    own = [
        p.height - (float(ground or 0) if p.above == "sea" else 0)
        for p in course.points
        if p.height is not None and (p.above != "sea" or ground is not None)
    ]
    if (top := max(own, default=0)) > _WELL_ABOVE * height:
        job.warn(_LOWERED, height=num(height, 4), top=num(top, 4))


def _note_slowed(speed: float, job: Job) -> None:
    """The file is read again with its own speeds and times, whose faults do not matter."""
    spec = job.spec.model_copy(update={"speed": None, "terrain": None})
    with suppress(InputError):
        own = read_route(spec, replace(job.tree, warnings=[]), speed, need_heights=False)
        if (top := float(own.track.speeds.max())) > _WELL_ABOVE * speed:
            job.warn(_SLOWED, speed=num(speed, 4), top=num(top, 4))


def _seconds(points: list[Point], lengths: Array, climbs: Array, job: Job) -> Array:
    """How long each segment takes; 0 where a point is repeated."""
    clocks = [p.clock for p in points if p.clock is not None]
    if len(clocks) == len(points) and len(set(clocks)) > 1:
        recorded, faults = np.diff(clocks), Faults(job.source)
        for at in np.flatnonzero(recorded < 0).tolist():
            faults.add(BadValue(_BACKWARDS, _RETIME), where(points, at + 1))
        # A point that shares its second with the one before is dropped, so it must be near it.
        for at in np.flatnonzero((recorded == 0) & (lengths > MAX_SPEED)).tolist():
            faults.add(BadValue(_TOO_FAST.format(speed="∞"), _RETIME), where(points, at + 1))
        faults.settle()
        still = recorded[lengths < _PARKED * recorded].sum() / recorded.sum()
        if still > 0.01:
            job.warn(_STILL, share=percent(still, 0))
        return recorded
    if clocks:
        job.warn(_UNTIMED)
    seconds = np.zeros(len(lengths))
    for at, (end, length, climb) in enumerate(zip(points[1:], lengths, np.abs(climbs), strict=True)):
        if end.seconds is not None:
            seconds[at] = end.seconds
        elif length < 1 and climb > 1e-3:
            seconds[at] = max(length, climb) / float(job.spec.climb_rate or job.speed(end.speed))
        elif length > 1e-3:
            seconds[at] = length / job.speed(end.speed)
    return seconds


def _legs(points: list[Point], kept: Any) -> tuple[list[Words], Any]:
    """A mission names its legs, and one that is flown again is the same leg."""
    if points[-1].leg:
        names: dict[Words, int] = {}
        leg = np.array([names.setdefault(points[at].leg, len(names)) for at in kept[1:]], np.intp)
        return list(names), leg
    count = len(kept) - 1
    step = 1 if count <= MAX_LEGS else math.ceil(count / 100)
    ends = [" ".join(points[at].name.split())[:40] or str(at + 1) for at in (*kept[:-1:step], kept[-1])]
    return [f"{a} → {b}" for a, b in pairwise(ends)], np.arange(count) // step


def _check(track: Track, points: list[Point], kept: Any, job: Job) -> None:
    if not track.duration <= MAX_SECONDS:
        raise job.source.refuse(_TOO_LONG, _RETIME)
    faults = Faults(job.source)
    for at in np.flatnonzero(track.speeds > MAX_SPEED)[:10]:
        fault = BadValue(_TOO_FAST.format(speed=num(track.speeds[at], 3)), _RETIME)
        faults.add(fault, where(points, kept[at + 1]))
    faults.settle()
    for at in np.flatnonzero(track.lengths > _LONG_LEG)[:3]:
        job.warn(_FAR, where=where(points, kept[at + 1]), km=round(track.lengths[at] / 1000))
