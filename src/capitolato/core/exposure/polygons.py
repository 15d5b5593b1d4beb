"""Population polygons. Those inside a zone count whole; those on its rim are cut by Green's theorem."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from capitolato.core.exposure.frames import RADIUS, axes, batches, largest, length, position, runs
from capitolato.core.exposure.model import Cover, Place, Unit, Units, Zones
from capitolato.core.geodesy import EARTH, Array, Indices, Shape, surface, wrap_longitude

_SAG = 0.02
"""How far, in metres, a chord may stray from an edge that is straight in longitude and latitude."""
_LONGEST = 5000
_HALF = np.pi / 2
_PROBES = ((0.53, 0.07), (0.31, 0.59), (0.37, -0.61))
"""Points well inside half a unit disc."""
_LEAST_CELLS = 9


class _Balls(NamedTuple):
    centre: Array
    radius: Array


def _balls(points: Array, first: Indices, last: Indices) -> _Balls:
    """Round each run of points, which ends on or just before the next run's first."""
    low = np.minimum(np.minimum.reduceat(points, first, axis=1), points[:, last])
    high = np.maximum(np.maximum.reduceat(points, first, axis=1), points[:, last])
    return _Balls((low + high) / 2, length(high - low) / 2 + 1)


def _band(lat: Array) -> Array:
    """The m² between the equator and each latitude, for a radian of longitude."""
    sin, e = np.sin(np.radians(lat)), np.sqrt(EARTH.es)
    area: Array = EARTH.b**2 / 2 * (sin / (1 - EARTH.es * sin**2) + np.arctanh(e * sin) / e)
    return area


def _dense(rings: Shape) -> tuple[Array, Array, Indices]:
    """Longitudes, latitudes and ring numbers, with points added along edges that a chord would miss."""
    places, ring = shapely.get_coordinates(rings, return_index=True)
    lon, lat = places.T
    same = np.diff(ring, append=-1) == 0
    east, north = np.diff(lon, append=0) * same, np.diff(lat, append=0) * same
    dx, dy, middle = np.radians(np.abs(east)), np.radians(np.abs(north)), np.radians(np.abs(lat + north / 2))
    across = dx * np.cos(np.maximum(middle - dy / 2, 0))
    sag = RADIUS / 8 * dx * np.sin(middle + dy / 2) * np.hypot(across, 2 * dy)
    parts = np.maximum(np.sqrt(sag / _SAG), RADIUS * np.hypot(across, dy) / _LONGEST).astype(np.intp) + 1
    edge, step = runs(0, parts)
    share = step / parts[edge]
    return lon[edge] + east[edge] * share, lat[edge] + north[edge] * share, ring[edge]


class _Frames:
    """Each zone on the equal-area plane about its centre: x ahead, y to the left."""

    def __init__(self, zones: Zones) -> None:
        self.axes = axes(zones.lat, zones.lon, zones.heading)
        # A hair off centre, where a corner of a polygon would have no bearing.
        self.origin = position(zones.lat, zones.lon) + 1.3e-5 * self.axes[0] + 0.7e-5 * self.axes[1]
        self.sizes = 2 * RADIUS * np.sin(np.maximum(zones[3:], 1e-3) / (2 * RADIUS))
        self.area = _HALF * self.sizes[2] * (self.sizes[0] + self.sizes[1])

    def _local(self, zone: Indices, points: Array) -> Array:
        """`zone` is in order."""
        counts = np.bincount(zone, minlength=len(self.area))
        offsets = points - self.origin.repeat(counts, axis=1)
        local: Array = np.einsum("ijn,jn->in", self.axes.repeat(counts, axis=2), offsets)
        return local

    def flat(self, zone: Indices, points: Array) -> tuple[Array, Array]:
        x, y, z = self._local(zone, points)
        stretch = 1 / np.sqrt(np.maximum(1 + z / (2 * RADIUS), 1e-6))
        return x * stretch, y * stretch

    def sort(
        self, zone: Indices, balls: _Balls, which: Indices
    ) -> tuple[NDArray[np.bool_], NDArray[np.bool_]]:
        """The balls surely inside their zone, and those that may meet its rim."""
        x, y, z = self._local(zone, balls.centre.take(which, axis=1))
        radius, reach = balls.radius[which], self.sizes.max(axis=0)[zone]
        along, beside = np.where(x > 0, self.sizes[0][zone], self.sizes[1][zone]), self.sizes[2][zone]
        out = np.sqrt((x / along) ** 2 + (y / beside) ** 2)
        slack = radius / self.sizes.min(axis=0)[zone]
        near = (out - slack < 1) & (x * x + y * y + z * z < (1.001 * reach + radius) ** 2)
        inside = near & (out + slack < 1 - (reach / RADIUS) ** 2)
        return inside, near & ~inside


def _chords(x0: Array, y0: Array, x1: Array, y1: Array) -> tuple[Indices, Array]:
    """The edges that meet the unit half-disc x > 0, and each one's triangle less its sector.

    Over a polygon these add up to its area in the half-disc, give or take whole half-discs.
    """
    dx, dy = x1 - x0, y1 - y0
    square = dx * dx + dy * dy
    with np.errstate(invalid="ignore", divide="ignore"):
        nearest = -(x0 * dx + y0 * dy) / square
        half = np.sqrt((1 - (x0 * dy - y0 * dx) ** 2 / square) / square)
        axis = -x0 / dx
        start = np.maximum(nearest - half, np.where(x0 < 0, axis, 0))
        end = np.minimum(nearest + half, np.where(x1 < 0, axis, 1))
    met = np.flatnonzero(end > start)
    x0, y0, x1, y1, start, end = (values[met] for values in (x0, y0, x1, y1, start, end))
    xa, ya, xb, yb = (u * (1 - t) + v * t for t in (start, end) for u, v in ((x0, x1), (y0, y1)))
    cross = xa * yb - ya * xb
    return met, (cross - np.arctan2(cross, xa * xb + ya * yb)) / 2


class PolygonMap:
    """Valid polygons in longitude and latitude that don't overlap, with their people per km²."""

    def __init__(
        self,
        shapes: Sequence[Shape] | NDArray[Any],
        density: Array,
        names: Sequence[str | None] | None = None,
        blanks: Sequence[Shape] = (),
    ) -> None:
        """`blanks` are listed with no value, so they are no gaps of a grid."""
        self._blanks = shapely.STRtree(blanks)
        self._shapes, self._names = np.asarray(shapes, dtype=object), names
        self._density = np.asarray(density, dtype=float)
        parts, owner = shapely.get_parts(self._shapes, return_index=True)
        solid = ~shapely.is_empty(parts)
        self._parts, self._owner = parts[solid], owner[solid]
        self._tree = shapely.STRtree(self._parts)
        if not len(self._parts):
            return
        rings, part = shapely.get_rings(self._parts, return_index=True)
        lon, lat, ring = _dense(rings)
        self._points, self._lats = position(lat, lon), np.sort(lat)
        first = np.flatnonzero(np.diff(ring, prepend=-1))
        last, outer = np.append(first[1:], len(ring)) - 1, np.diff(part, prepend=-1) > 0

        band = _band(lat)
        band -= band[first][ring]
        strips = -np.radians(np.diff(lon)) * (band[:-1] + band[1:]) / 2 * (np.diff(ring) == 0)
        signed = np.add.reduceat(strips, first)
        sign = np.where(outer, 1, -1) * np.sign(signed)
        self._area = np.bincount(part, signed * sign)
        self._balls = _balls(self._points, first[outer], last[outer])

        # Rings in stretches, so that a small zone reads little of a long border.
        step = np.maximum(16, np.sqrt(last - first)).astype(np.intp)
        of, number = runs(0, -((first - last) // step))
        self._first, self._sign = first[of] + number * step[of], sign[of]
        self._last = np.minimum(self._first + step[of], last[of])
        self._stretches = _balls(self._points, self._first, self._last)
        self._counts = np.bincount(part[of])
        self._starts = np.cumsum(self._counts) - self._counts

    def _near(self, zones: Zones) -> tuple[Indices, Indices]:
        """The parts whose boxes meet each zone's, in the zones' order."""
        arc = zones.reach / 6_330_000
        rise, room = np.degrees(arc), np.sin(arc) / np.cos(np.radians(zones.lat))
        wide = np.where(room < 1, np.degrees(np.arcsin(np.minimum(room, 1))), 180)
        lon = wrap_longitude(zones.lon)
        west, east, south, north = lon - wide, lon + wide, zones.lat - rise, zones.lat + rise
        zone, part = self._tree.query(shapely.box(west, south, east, north))
        if (over := np.flatnonzero((west < -180) | (east > 180))).size:
            lap = np.copysign(360, lon[over])
            more = self._tree.query(shapely.box(west[over] - lap, south[over], east[over] - lap, north[over]))
            count = len(self._parts)
            zone, part = np.divmod(np.union1d(zone * count + part, over[more[0]] * count + more[1]), count)
        return zone, part

    def _cut(self, zones: Zones, frames: _Frames, zone: Indices, part: Indices) -> Array:
        """The m² of each part within its zone."""
        pair, stretch = runs(self._starts[part], self._counts[part])
        kept = np.logical_or(*frames.sort(zone[pair], self._stretches, stretch))
        pair, stretch = pair[kept], stretch[kept]
        run, point = runs(self._first[stretch], self._last[stretch] - self._first[stretch] + 1)
        pair, sign = pair[run], self._sign[stretch][run]
        of = zone[pair]
        x, y = frames.flat(of, self._points.take(point, axis=1))
        y /= frames.sizes[2][of]
        joined, area = run[:-1] == run[1:], np.zeros(len(zone))
        for half, way in enumerate((1, -1)):
            u = x * way / frames.sizes[half][of]
            edge = np.flatnonzero(joined & ((u[:-1] > 0) | (u[1:] > 0)))
            met, terms = _chords(u[edge], y[edge], u[edge + 1], y[edge + 1])
            edge = edge[met]
            sums = np.bincount(pair[edge], way * terms * sign[edge], len(zone))
            rest = sums - np.round(sums / _HALF) * _HALF
            scale = (frames.sizes[half] * frames.sizes[2])[zone]
            full = rest < -1e-4
            # Next to nothing, or next to all of it: points of the half-zone tell which.
            doubt = np.flatnonzero((np.abs(rest) <= 1e-4) & (self._area[part] > scale))
            full[doubt] = self._holds(zones.take(zone[doubt]), way, part[doubt], _PROBES[:1])
            doubt = doubt[sums[doubt] != 0]
            full[doubt] = self._holds(zones.take(zone[doubt]), way, part[doubt], _PROBES)
            share = rest + full * _HALF
            area += np.where(share > 1e-13, share, 0) * scale
        return area

    def _holds(
        self, zones: Zones, way: int, part: Indices, probes: Sequence[tuple[float, float]]
    ) -> NDArray[np.bool_]:
        shapes, votes = self._parts[part], np.zeros(len(part))
        shapely.prepare(shapes)
        for x, y in probes:
            along, across = x * (zones.ahead if way > 0 else -zones.behind), y * zones.beside
            azimuth = zones.heading + np.degrees(np.arctan2(across, along))
            lon, lat, _ = EARTH.fwd(zones.lon, zones.lat, azimuth, np.hypot(along, across))
            votes += shapely.intersects_xy(shapes, lon, lat)
        return votes > len(probes) / 2

    def _shares(self, zones: Zones) -> Iterator[tuple[Indices, Indices, Array]]:
        """Zones, polygons, and the share of the zone that the polygon takes."""
        if not len(self._parts):
            return
        rise = np.degrees(zones.reach / RADIUS)
        points = np.searchsorted(self._lats, zones.lat + rise) - np.searchsorted(self._lats, zones.lat - rise)
        for batch in batches(points + 2000, 2_000_000):
            some = zones.take(batch)
            frames, (zone, part) = _Frames(some), self._near(some)
            inside, rim = frames.sort(zone, self._balls, part)
            area = self._area[part] * inside
            area[rim] = self._cut(some, frames, zone[rim], part[rim])
            met = area > 0
            zone = zone[met]
            yield zone + batch.start, self._owner[part[met]], area[met] / frames.area[zone]

    def cover(self, zones: Zones) -> Cover:
        density, mapped = np.zeros((2, len(zones.lat)))
        for zone, shape, share in self._shares(zones):
            np.add.at(density, zone, share * self._density[shape])
            np.add.at(mapped, zone, share)
        # Neighbours' chords differ where their corners do, and the plane is equal-area only on a sphere.
        width = np.minimum(zones.beside, (zones.ahead + zones.behind) / 2)
        noise = 2.5 * _SAG / np.maximum(width, 1) + 0.01 * (zones.reach / RADIUS) ** 2
        whole = mapped > 1 - noise
        density[whole] /= mapped[whole]
        return Cover(density, np.where(whole, 0, 1 - mapped))

    def peak(self, zones: Zones) -> Array:
        peaks = np.zeros(len(zones.lat))
        for zone, shape, _ in self._shares(zones):
            np.maximum.at(peaks, zone, self._density[shape])
        return peaks

    def places(self, zones: Zones, weights: Array, most: int) -> Sequence[Place]:
        sums = np.zeros(len(self._shapes))
        for zone, shape, share in self._shares(zones):
            np.add.at(sums, shape, share * weights[zone] * self._density[shape])
        found = []
        for n in largest(sums, most):
            point = self._shapes[n].representative_point()
            found.append(Place(self.name(int(n)), point.y, point.x, float(self._density[n]), float(sums[n])))
        return found

    def beneath(self, lat: Array, lon: Array) -> tuple[Array, Indices]:
        lon = wrap_longitude(lon)
        point, part = self._tree.query(shapely.points(lon, lat))
        shapely.prepare(self._parts[part])
        within = shapely.intersects_xy(self._parts[part], lon[point], lat[point])
        point, shape = point[within], self._owner[part[within]]
        density, place = np.full(len(lat), np.nan), np.full(len(lat), -1, np.intp)
        # On a border, the denser side.
        np.fmax.at(density, point, self._density[shape])
        densest = self._density[shape] == density[point]
        place[point[densest]] = shape[densest]
        return density, place

    @cached_property
    def _km2(self) -> Array:
        if not len(self._parts):
            return np.zeros(len(self._shapes))
        return np.bincount(self._owner, self._area, len(self._shapes)) / 1e6

    @cached_property
    def regular(self) -> bool:
        """Nine in ten polygons are of one size, or of two: IBGE's grid is finer in towns."""
        rest = self._km2
        if len(rest) < _LEAST_CELLS:
            return False
        for _ in range(2):
            if len(rest):
                rest = rest[np.abs(rest - (size := np.sort(rest)[len(rest) // 2])) > 0.05 * size]
        return len(rest) <= len(self._km2) / 10

    @cached_property
    def _hull(self) -> Shape:
        hull = shapely.convex_hull(shapely.geometrycollections(self._parts))
        shapely.prepare(hull)
        return hull

    def gridded(self, lat: Array, lon: Array) -> NDArray[np.bool_]:
        if not self.regular:
            return np.zeros(len(lat), bool)
        within = np.asarray(shapely.intersects_xy(self._hull, lon, lat))
        if len(self._blanks):
            within[self._blanks.query(shapely.points(lon, lat), "intersects")[0]] = False
        return within

    def coarse(self, zones: Zones, km2: Array) -> tuple[Array, Unit | None]:
        density, met = np.zeros(len(km2)), np.zeros(len(self._shapes), bool)
        large = np.flatnonzero((self._km2 > km2.min(initial=np.inf)) & (self._density > 0))
        if len(large):
            some = np.flatnonzero(km2 < self._km2[large].max())
            few = len(large) < len(self._shapes) / 2
            among = PolygonMap(self._shapes[large], self._density[large]) if few else self
            for zone, found, share in among._shares(zones.take(some)):
                shape = large[found] if few else found
                over = self._km2[shape] > km2[some[zone]]
                np.add.at(density, some[zone], over * share * self._density[shape])
                met[shape[over]] = True
        return density, self._largest(np.flatnonzero(met))

    def coarse_at(self, lat: Array, lon: Array, km2: Array) -> tuple[Array, Unit | None]:
        if self._km2.max(initial=0) <= km2.min(initial=np.inf):
            return np.zeros(len(lat)), None
        density, shape = self.beneath(lat, lon)
        over = (shape >= 0) & (self._km2[shape] > km2)
        return np.where(over, density, 0), self._largest(shape[over])

    def _largest(self, shapes: Indices) -> Unit | None:
        if not len(shapes := shapes[self._density[shapes] > 0]):
            return None
        n = int(shapes[self._km2[shapes].argmax()])
        point = self._shapes[n].representative_point()
        return Unit(self.name(n), float(self._km2[n]), point.y, point.x, float(self._density[n]))

    def units(self, zone: Zones) -> Units:
        part = self._near(zone)[1]
        shapes, (lon, lat) = self._parts[part], zone.outline()
        if np.ptp(lon) < 180:
            shapes = shapely.intersection(shapes, shapely.box(lon.min(), lat.min(), lon.max(), lat.max()))
        owner = self._owner[part]
        return Units(shapely.segmentize(shapes, 0.005), self._density[owner], self._km2[owner])

    def within(self, area: Shape) -> tuple[float, float]:
        if not len(self._parts):
            return 0, 0
        shapely.prepare(area)
        part = self._tree.query(area, "intersects")
        m2, rim = self._area[part], ~shapely.contains_properly(area, self._parts[part])
        m2[rim] = [surface(cut) for cut in shapely.intersection(self._parts[part[rim]], area)]
        return float(m2 @ self._density[self._owner[part]] / 1e6), float(m2.sum() / 1e6)

    def name(self, place: int) -> str | None:
        return None if self._names is None or place < 0 else self._names[place]
