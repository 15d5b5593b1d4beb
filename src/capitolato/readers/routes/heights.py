"""Heights above the sea or above home, turned into heights above the ground."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from capitolato.core.geodesy import Array
from capitolato.core.track import Track
from capitolato.errors import BadValue
from capitolato.readers.routes.points import MAX_POINTS, Course, Faults, Job, Point, point
from capitolato.text import Words, num, position, tr

if TYPE_CHECKING:
    from capitolato.readers.routes.terrain import Terrain

MAX_HEIGHT = 50_000
ROUNDING = 0.5
SLACK = 30
"""How far below the ground a recorded point, or one at either end of a flight, is taken as on it."""

_GIVE_HEIGHT = tr("Add them to the file, or give the height above the ground, for example height: 300 m.")
_IN_FILE = tr("{file}: {cause}")
_ALL_ZERO = tr("The route has no heights: they are all 0.")
_MISSING = tr("The height is missing.")
_ADD = tr("Add it, or give route.height.")
_ABOVE_SEA = tr("The heights in {file} are above sea level, and the ground's elevation is not known.")
_GIVE_GROUND = tr(
    "Give ground_elevation or route.terrain; if they are in fact above the ground, heights_above: ground."
)
_ABOVE_HOME = tr(
    "The heights in {file} are above home, and are used as heights above the ground. "
    "Unless the ground is level, give route.terrain or route.ground_elevation."
)
_HOME_DIFFERS = tr(
    "{file} puts home at {stated} m above the sea and the ground is at {ground} m: heights are counted "
    "from {used} m."
)
_UNUSED = tr(
    "The heights in {file} are read as above the ground, so the ground's elevation is not used. "
    "If they are above sea level, give heights_above: sea."
)
_BELOW = tr("The route is {depth} m below the ground at {place}.")
_TOO_HIGH = tr("The height is over the limit of {limit} m.").format(limit=num(MAX_HEIGHT))
_CHECK = tr("Check the heights, their unit, route.heights_above and the ground's elevation.")
_GROUNDED = tr("The route never leaves the ground.")
_RAISED = tr("Some points of {file}, up to {depth} m below the ground, are taken as on it.")


def where(points: list[Point], at: int) -> Words:
    return points[at].where or point(at + 1)


class Heights:
    """`above_ground` has a height for each point; `follow` adds points for the terrain between them."""

    def __init__(self, course: Course, lat: Array, lon: Array, job: Job, terrain: Terrain | None) -> None:
        self.job, self.terrain, self.points = job, terrain, course.points
        given = self._given(course)
        frames = np.array([p.above for p in self.points])
        level = frames == "ground"
        floors = np.array([p.floor for p in self.points], float)
        follows = level & np.isnan(floors)
        # Between two heights above the ground, the aircraft follows the ground by itself.
        self.rigid = ~(follows[:-1] & follows[1:])
        self.ground = np.zeros(len(given))
        elevation = job.spec.ground_elevation
        if follows.all() and (terrain or elevation is not None):
            job.warn(_UNUSED)
        if terrain:
            needed = np.r_[self.rigid, False] | np.r_[False, self.rigid]
            self.ground[needed] = terrain.at(lat[needed], lon[needed])
        elif elevation is not None:
            self.ground += float(elevation)
        elif (frames == "sea").any():
            raise job.lacks("ground_elevation", _ABOVE_SEA, _GIVE_GROUND)
        if (frames == "home").any() or not np.isnan(floors).all():
            given[frames == "home"] += (home := self._home(course))
            floors += home
        found = np.fmax(np.where(level, given, given - self.ground), floors - self.ground)
        slack = np.full(len(given), SLACK if self.points[0].clock is not None else ROUNDING, float)
        slack[[0, -1]] = SLACK
        slack[level & (self.points[0].clock is None)] = ROUNDING
        self.above_ground = self._checked(found, slack, np.arange(len(found)), lat, lon)
        if not self.above_ground.any():
            raise job.source.refuse(_GROUNDED, _CHECK)

    def _given(self, course: Course) -> Array:
        heights = [p.height for p in self.points]
        if not any(heights):
            cause = _ALL_ZERO if None not in heights else course.no_heights
            raise self.job.lacks("height", _IN_FILE.format(cause=cause), _GIVE_HEIGHT)
        faults = Faults(self.job.source)
        for at, height in enumerate(heights):
            if height is None:
                faults.add(BadValue(_MISSING, _ADD), where(self.points, at))
        faults.settle()
        return np.array(heights, float)

    def _home(self, course: Course) -> float:
        """The elevation that heights above home are counted from."""
        home = course.home or self.points[0]
        stated = course.home.height if course.home else None
        if self.terrain:
            used = ground = float(self.terrain.at(np.array([home.lat]), np.array([home.lon]))[0])
        elif self.job.spec.ground_elevation is not None:
            ground = float(self.job.spec.ground_elevation)
            used = ground if stated is None else stated
        else:
            self.job.warn(_ABOVE_HOME)
            return 0
        if stated is not None and abs(stated - ground) > 5:
            self.job.warn(_HOME_DIFFERS, stated=round(stated), ground=round(ground), used=round(used))
        return used

    def _checked(self, found: Array, slack: Array, owners: Any, lat: Array, lon: Array) -> Array:
        faults = Faults(self.job.source)
        bad = np.flatnonzero((found < -slack) | (found > MAX_HEIGHT))
        bad = bad[np.argsort(found[bad])]
        for at in bad[np.unique(owners[bad], return_index=True)[1]][:10]:
            below = _BELOW.format(depth=num(-found[at], 4), place=position(lat[at], lon[at]))
            faults.add(
                BadValue(below if found[at] < 0 else _TOO_HIGH, _CHECK), where(self.points, owners[at])
            )
        faults.settle()
        if found.min() < -ROUNDING:
            self.job.warn(_RAISED, depth=num(-found.min(), 2))
        return np.maximum(found, 0)

    def follow(self, track: Track, kept: Any) -> Track:
        """`kept` says which of the points the track is made of."""
        rigid = self.rigid[kept[1:] - 1]
        if self.terrain is None or not rigid.any():
            return track
        column, row = self.terrain.cells(track.lat, track.lon)
        # Two points in each cell, or fewer where that would pass the limit.
        wanted = np.where(rigid, 2 * np.hypot(np.diff(column), np.diff(row)), 0)
        wanted = np.minimum(wanted, track.lengths)
        counts = np.ceil(wanted * min(1, MAX_POINTS / max(wanted.sum(), 1))).astype(int).clip(1)
        segment = np.repeat(np.arange(len(counts)), counts)
        share = (np.arange(len(segment)) - (counts.cumsum() - counts)[segment]) / counts[segment]
        time = np.r_[track.time[segment] + share * np.diff(track.time)[segment], track.duration]
        lat, lon, height = track.at(time)[:3]
        added = np.flatnonzero(share > 0)
        height[added] += np.interp(time[added], track.time, self.ground[kept])
        height[added] -= self.terrain.at(lat[added], lon[added])
        # A straight climb from the ground, or descent to it, may graze it.
        grazing = (np.minimum(track.height[:-1], track.height[1:]) < 1) | (self.points[0].clock is not None)
        slack = np.r_[np.where(grazing, SLACK, ROUNDING)[segment], SLACK]
        height = self._checked(height, slack, np.r_[kept[segment + 1], kept[-1]], lat, lon)
        return Track(time, lat, lon, height, track.leg[segment])
