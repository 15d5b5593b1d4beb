"""Land and sea, from Natural Earth's 1:10 million outline. Lakes count as land."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
import shapely
import shapely.affinity
from numpy.typing import NDArray

from capitolato.core.exposure.frames import batches, runs
from capitolato.core.exposure.model import Population, Zones
from capitolato.core.geodesy import Array, Shape, wrap_longitude
from capitolato.regulations.ground.islets import Bounds, Islets
from capitolato.regulations.ground.voids import Voids

CREDIT = "Natural Earth"
FILE = Path(__file__).with_name("land.npz")
STEPS = 1000
"""Of the file's coordinates, in a degree."""
ERROR = 2500
"""Metres by which the outline may miss the true coast."""
OFFSHORE = 2 * ERROR
"""Metres from the outline's land within which lie most of the islands that it lacks."""
_DEGREE = 111_000
_TILE, _LATTICE = 0.05, 20
"""Degrees in a tile that is searched for unmapped land, and the points along its side."""
_SAMPLES, _RIM = 224, 32
_GOLDEN = math.pi * (3 - math.sqrt(5))

Mask = NDArray[np.bool_]


@cache
def _world() -> Any:
    with np.load(FILE) as data:
        points, offsets = data["steps"].cumsum(axis=1).T / STEPS, (data["rings"], data["polygons"])
    lands = shapely.from_ragged_array(shapely.GeometryType.POLYGON, points.copy(), offsets)
    # Natural Earth draws a fictitious island at 0° N 0° E.
    return shapely.STRtree(lands[np.abs(shapely.bounds(lands)).max(axis=1) > 1])


def coastline(lon_min: float, lat_min: float, lon_max: float, lat_max: float) -> list[Shape]:
    """The land within a box, as shapely polygons in longitude and latitude, cut at the box's sides.

    Longitudes may run past ±180°, and the polygons' then do too. A picture credits `CREDIT`.
    """
    found: list[Shape] = []
    for lap in (-360, 0, 360):
        box = shapely.box(lon_min - lap, lat_min, lon_max - lap, lat_max)
        parts = shapely.get_parts(shapely.intersection(_world().geometries[_world().query(box)], box))
        found += [shapely.affinity.translate(part, lap) for part in parts if part.area > 0]
    return found


class UnmappedLand:
    """The land where a map has no data.

    Ground within `ERROR` of both the outline's sea and the map's data is sea: there the map draws the
    better coast. Sea within `OFFSHORE` of land that the map does not cover may be land, and counts as such.
    So do the islets that the outline lacks.
    """

    def __init__(self, population: Population, window: Zones) -> None:
        self._population, self._middle = population, float(window.lon[0])
        west, south, east, north = bounds = self._bounds(window)
        box = west.min() - 1, max(south.min() - 1, -90), east.max() + 1, min(north.max() + 1, 90)
        self._sea = shapely.box(*box).difference(shapely.union_all(coastline(*box)))
        squeeze = np.array([max(math.cos(math.radians(window.lat.mean())), 0.05), 1])
        flat = shapely.transform(self._sea, lambda p: p * squeeze)
        self._shore, self._open = (
            shapely.transform(flat.buffer(metres / _DEGREE, quad_segs=4), lambda p: p / squeeze)
            for metres in (ERROR, -OFFSHORE)
        )
        shapely.prepare([self._sea, self._shore, self._open])
        self._tiles: dict[tuple[bool, int, int], Shape | None] = {}
        self._islets, self._voids = Islets(population, bounds), Voids(population, float(squeeze[0]))

    def _unwrapped(self, lon: Array) -> Array:
        turned: Array = self._middle + wrap_longitude(lon - self._middle)
        return turned

    def _bounds(self, zones: Zones) -> Bounds:
        rise, lon = np.maximum(zones.reach, 1) * 1.01 / _DEGREE, self._unwrapped(zones.lon)
        wide = np.minimum(rise / np.cos(np.radians(np.minimum(np.abs(zones.lat) + rise, 90))), 180)
        return lon - wide, zones.lat - rise, lon + wide, zones.lat + rise

    def _mapped(self, lat: Array, lon: Array) -> Mask:
        return ~np.isnan(self._population.beneath(lat, wrap_longitude(lon))[0])

    def at(self, lat: Array, lon: Array, gaps: bool) -> Mask:
        """Which points are on it. `gaps` says whether the gaps of a regular grid count."""
        lon = self._unwrapped(lon)
        on = self._islets.at(lat, lon)
        on[on] = ~self._mapped(lat[on], lon[on])
        return on | self._outlined(lat, lon, gaps)

    def _in_grid(self, lat: Array, lon: Array, afloat: Mask) -> Mask:
        """Which points without data are a grid's gaps, or its sea. Probes would miss a sparse one."""
        within = self._population.gridded(lat, wrap_longitude(lon))
        sea, shore = within & afloat, within & ~afloat & shapely.intersects_xy(self._shore, lon, lat)
        inland = within & ~sea & ~shore
        within[sea] = ~self._voids.bare(lat[sea], lon[sea], ERROR + OFFSHORE)
        within[shore] = ~self._voids.bare(lat[shore], lon[shore], ERROR)
        within[inland] = ~self._voids.at(lat[inland], lon[inland])
        return within

    def _outlined(self, lat: Array, lon: Array, gaps: bool) -> Mask:
        lon = self._unwrapped(lon)
        land: Mask = ~shapely.intersects_xy(self._open, lon, lat)
        land[land] = ~self._mapped(lat[land], lon[land])
        afloat = land.copy()
        afloat[land] = shapely.intersects_xy(self._sea, lon[land], lat[land])
        asked = afloat if gaps else land.copy()
        land[asked] = ~self._in_grid(lat[asked], lon[asked], afloat[asked])
        doubt = np.flatnonzero(land)
        doubt = doubt[shapely.intersects_xy(self._shore, lon[doubt], lat[doubt])]
        # No probe would find data this far off.
        doubt = doubt[~self._voids.bare(lat[doubt], lon[doubt], 3.2 * ERROR)]
        for n in range(72):
            if n == 24:
                # The map's coast may lie behind the outline, and the point well before it.
                doubt = doubt[afloat[doubt]]
            if not len(doubt):
                break
            far = ERROR * (n // 24 + (n % 4 + 1) / 4)
            near = self._mapped(*_moved(lat[doubt], lon[doubt], np.array(far), np.array(n * _GOLDEN)))
            land[doubt[near]], doubt = False, doubt[~near]
        return land

    def share(self, zones: Zones, unmapped: Array, gaps: bool) -> Array:
        """Of each zone: exact inland and on the open sea, and sampled where the two meet."""
        found, some = np.zeros_like(unmapped), np.flatnonzero(unmapped)
        islets, bounds = np.zeros_like(unmapped), self._bounds(zones.take(some))
        islets[some], boxes = self._islets.share(zones.take(some), bounds), shapely.box(*bounds)
        ashore = ~shapely.contains(self._open, boxes)
        some, boxes = some[ashore], boxes[ashore]
        if gaps or not self._population.regular:
            inland = ~shapely.intersects(self._shore, boxes)
            found[some[inland]] = unmapped[some[inland]]
            some, boxes = some[~inland], boxes[~inland]
        some = some[self._near(boxes, gaps)]
        for batch in batches(np.ones(len(some)), 1024):
            which = some[batch]
            sampled = _sampled(zones.take(which), lambda lat, lon: self._outlined(lat, lon, gaps))
            found[which] = sampled
        return np.minimum(found + islets, unmapped)

    def _near(self, boxes: Any, gaps: bool) -> Mask:
        """The boxes that may hold some. Each tile is searched once, so a mapped coast costs little."""
        near = np.zeros(len(boxes), bool)
        if not len(boxes):
            return near
        spans = np.unique(np.floor(shapely.bounds(boxes) / _TILE).astype(np.intp), axis=0)
        west, south, east, north = spans.T
        span, column = runs(west, east - west + 1)
        of, row = runs(south[span], (north - south + 1)[span])
        keys = [(gaps, x, y) for x, y in set(zip(column[of].tolist(), row.tolist(), strict=True))]
        new = [key for key in keys if key not in self._tiles]
        step = _TILE / _LATTICE
        offsets = (np.mgrid[:_LATTICE, :_LATTICE].reshape(2, 1, -1) + 0.5) * step
        for start in range(0, len(new), 512):
            part = new[start : start + 512]
            lon, lat = np.array(part)[:, 1:].T[:, :, None] * _TILE + offsets
            land = self._outlined(lat.ravel().clip(-90, 90), lon.ravel(), gaps).reshape(lat.shape)
            for key, x, y, on in zip(part, lon, lat, land, strict=True):
                self._tiles[key] = (
                    shapely.box(
                        x[on].min() - step, y[on].min() - step, x[on].max() + step, y[on].max() + step
                    )
                    if on.any()
                    else None
                )
        near[shapely.STRtree([self._tiles[key] for key in keys]).query(boxes)[0]] = True
        return near


def _moved(lat: Array, lon: Array, metres: Array, azimuth: Array) -> tuple[Array, Array]:
    """On a sphere, which is near enough for samples. `azimuth` is in radians."""
    arc, sin, cos = np.radians(metres / 111_195), np.sin(np.radians(lat)), np.cos(np.radians(lat))
    rise = sin * np.cos(arc) + cos * np.sin(arc) * np.cos(azimuth)
    turn = np.arctan2(np.sin(azimuth) * np.sin(arc) * cos, np.cos(arc) - sin * rise)
    return np.degrees(np.arcsin(rise.clip(-1, 1))), lon + np.degrees(turn)


def _sampled(zones: Zones, test: Callable[[Array, Array], Mask]) -> Array:
    """The share of each zone that passes. Points on the rim weigh little, and catch what is only grazed."""
    radius = np.append(np.sqrt((np.arange(_SAMPLES) + 0.5) / _SAMPLES), np.full(_RIM, 0.995))
    turn = np.append(np.arange(_SAMPLES) * _GOLDEN, np.arange(_RIM) * 2 * np.pi / _RIM)
    # Turned from zone to zone, so that the samples' errors cancel along a flight.
    turn = turn + ((zones.lat + zones.lon) * 1e5 % (2 * np.pi))[:, None]
    axis = np.where(np.cos(turn) > 0, zones.ahead[:, None], zones.behind[:, None])
    along, across = radius * np.cos(turn) * axis, radius * np.sin(turn) * zones.beside[:, None]
    azimuth = np.radians(zones.heading)[:, None] + np.arctan2(across, along)
    lat, lon = _moved(zones.lat[:, None], zones.lon[:, None], np.hypot(along, across), azimuth)
    weights = np.maximum(axis, 1e-9) * np.append(np.ones(_SAMPLES), np.full(_RIM, 0.01))
    shares: Array = (test(lat.ravel(), lon.ravel()).reshape(lat.shape) * weights).sum(axis=1)
    shares /= np.sum(weights, axis=1)
    return shares
