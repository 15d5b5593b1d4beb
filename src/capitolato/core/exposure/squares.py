"""The densest square, north up, that touches an area. Shapes are on a `Plane`, in metres.

The squares centred in one tile lie in a patch twice as wide. The most promising patch is drawn on ever
finer cells, each time giving a closer upper bound, so the answer is never low, and at most 0.5% high.
"""

from __future__ import annotations

import heapq
import math
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from capitolato.core.exposure.frames import runs
from capitolato.core.exposure.model import Cover, Population, Units, Zones
from capitolato.core.geodesy import Array, Indices, Plane, Shape
from capitolato.errors import BadValue
from capitolato.text import num, tr

MAX_TILES = 500_000
_CELLS = (10, 60, 420)
"""Along a square's side, at each drawing."""
_FINER = 0.98
"""The share of a square under which a map's unit is smoothed."""
_BLOCK = 6
"""Tiles along the side of a block that is screened as one."""
_FEW = 5000
"""Tiles that are quicker to read than to screen."""


class Densest(NamedTuple):
    density: float
    x: float
    y: float


def tiles(area: Shape, side: float, margin: float = 0) -> Array:
    """The centres of the squares of a fixed lattice that touch the area once grown by `margin`."""
    shapely.prepare(area)
    size = side * 2.0 ** max(math.ceil(math.log2((max(map(abs, area.bounds)) + margin + 1) / side)) + 1, 1)
    centres = np.zeros((1, 2))
    while size > side:
        size /= 2
        centres = (centres[:, None] + np.array([[-1, -1], [-1, 1], [1, -1], [1, 1]]) * size / 2).reshape(
            -1, 2
        )
        reach = size / 2 + margin
        centres = centres[shapely.intersects(area, shapely.box(*(centres - reach).T, *(centres + reach).T))]
        if len(centres) > MAX_TILES:
            cause = tr("The area takes over {n} squares of {side} m.")
            raise BadValue(cause.format(n=num(MAX_TILES), side=num(side)), tr("Assess it in parts."))
    return centres


def discs(plane: Plane, centres: Array, radius: float) -> Zones:
    lon, lat = plane.back(centres).T
    return Zones.discs(lat, lon, np.full(len(lat), radius))


def _split(
    u0: Array, u1: Array, v0: Array, v1: Array, cells: int
) -> tuple[Indices, Array, Array, Array, Array]:
    """Edges cut where u is a whole number from 0 to `cells`: each piece's edge, and its four ends."""
    first, last = (np.floor(u).clip(-1, cells).astype(np.intp) for u in (np.fmin(u0, u1), np.fmax(u0, u1)))
    edge, cell = runs(first, last - first + 1)
    low, high = (np.where(cell < 0, -np.inf, cell), np.where(cell == cells, np.inf, cell + 1))
    u0, u1, v0, v1 = u0[edge], u1[edge], v0[edge], v1[edge]
    a, b = u0.clip(low, high), u1.clip(low, high)
    slope = np.divide(v1 - v0, u1 - u0, out=np.zeros(len(edge)), where=u1 != u0)
    return edge, a, b, v0 + (a - u0) * slope, v1 + (b - u1) * slope


def _drawn(shapes: Shape, weights: Array, corner: Array, step: float, cells: int) -> Array:
    """For each cell, the sum of each polygon's weight times its exact share of the cell. Rows run north."""
    parts, owner = shapely.get_parts(shapes, return_index=True)
    rings, part = shapely.get_rings(parts, return_index=True)
    outer = np.diff(part, prepend=-1) > 0
    weights = weights[owner[part]] * np.where(shapely.is_ccw(rings) == outer, -1, 1)
    points, ring = shapely.get_coordinates(rings, return_index=True)
    (x, y), at = ((points - corner) / step).T, np.flatnonzero(np.diff(ring) == 0)
    edge, y0, y1, x0, x1 = _split(y[at], y[at + 1], x[at], x[at + 1], cells)
    piece, x0, x1, y0, y1 = _split(x0, x1, y0.clip(0, cells), y1.clip(0, cells), cells)
    # By Green's theorem, a piece of outline adds its rise to all that lies east of it.
    rise = (y1 - y0) * weights[ring[at]][edge][piece]
    column, past = np.divmod(((x0 + x1) / 2).clip(0, cells), 1)
    index = (np.floor((y0 + y1) / 2).clip(0, cells - 1) * (cells + 2) + column).astype(np.intp)
    size = cells * (cells + 2)
    steps = np.bincount(index, rise * (1 - past), size) + np.bincount(index + 1, rise * past, size)
    return steps.reshape(cells, -1).cumsum(axis=1, dtype=float)[:, :cells]


def _windows(values: Array, span: int) -> Array:
    for _ in range(2):
        sums = np.vstack([np.zeros(values.shape[1]), values.cumsum(axis=0)])
        values = (sums[span:] - sums[:-span]).T
    return values


class Squares:
    """Keeps the patches that it has read, for the next area."""

    def __init__(self, population: Population, plane: Plane, side: float) -> None:
        self.population, self.plane, self.side = population, plane, side
        self._least = _FINER * side**2 / 1e6
        self._patches: dict[bytes, Units] = {}
        self._discs: dict[bytes, Array] = {}

    def over(self, area: Shape) -> tuple[Array, Zones]:
        """The tiles of the squares that touch the area, and a disc round each one's patch."""
        centres = tiles(area, self.side, self.side / 2)
        return centres, discs(self.plane, centres, self.side * math.sqrt(2) * 1.01)

    def promising(self, area: Shape, centres: Array, zones: Zones) -> tuple[Array, Zones]:
        """Leaves out each block of tiles that is wholly mapped, and too sparse for the densest square."""
        if len(centres) <= _FEW:
            return centres, zones
        width = _BLOCK * self.side
        corners, block = np.unique(centres // width, axis=0, return_inverse=True)
        block = block.ravel()
        around = discs(self.plane, (corners + 0.5) * width, (width + self.side) / math.sqrt(2) * 1.01)
        peak = self.population.peak(around)
        best = np.flatnonzero(block == peak.argmax())
        least = self.densest(area, centres[best], zones.take(best), np.zeros(len(best))).density
        kept = (peak >= min(0.99 * least, peak.max())) | (self.population.cover(around).unmapped > 0)
        some = np.flatnonzero(kept[block])
        return centres[some], zones.take(some)

    def _read(self, centres: Array, zones: Zones) -> Array:
        """Each disc's mean density, unmapped share, peak, and density from units that are not smoothed."""
        keys = [centre.tobytes() for centre in centres]
        if new := [n for n, key in enumerate(keys) if key not in self._discs]:
            some, people = zones.take(np.array(new)), self.population
            large = people.coarse(some, np.full(len(new), self._least))[0]
            rows = np.column_stack([*people.cover(some), people.peak(some), large])
            self._discs.update(zip((keys[n] for n in new), rows, strict=True))
        return np.array([self._discs[key] for key in keys]).T

    def cover(self, centres: Array, zones: Zones) -> Cover:
        return Cover(*self._read(centres, zones)[:2])

    def densest(self, area: Shape, centres: Array, zones: Zones, fill: Array) -> Densest:
        """`fill` is the density of each disc's ground without data.

        A unit no finer than the square is not smoothed: where the area touches it, it counts as it is.
        """
        mean, _, peak, large = self._read(centres, zones)
        peak, whole = np.maximum(peak, fill), (large > 0) | (fill > 0)
        bound = np.where(whole, peak, np.minimum(peak, mean * 1.02 * zones.area / self.side**2))
        heap = [(-most, 0, n, 0.0, 0.0) for n, most in enumerate(bound.tolist())]
        heapq.heapify(heap)
        while True:
            most, level, n, x, y = heapq.heappop(heap)
            if -level == len(_CELLS):
                return Densest(-most, x, y)
            if (key := centres[n].tobytes()) not in self._patches:
                units = self.population.units(zones.take(slice(n, n + 1)))
                self._patches[key] = units._replace(
                    shapes=shapely.transform(units.shapes, self.plane.forward)
                )
            found = self._bound(area, centres[n], self._patches[key], float(fill[n]), _CELLS[-level])
            heapq.heappush(heap, (max(most, -found.density), level - 1, n, found.x, found.y))

    def _bound(self, area: Shape, centre: Array, units: Units, fill: float, cells: int) -> Densest:
        corner, step = centre - self.side, self.side / cells
        near = area.intersection(shapely.box(*corner, *(centre + self.side)))
        found, large = [Densest(-1, *centre)], units.km2 >= self._least
        if (~large).any():
            means = fill + _drawn(units.shapes, units.density - fill, corner, step, 2 * cells)
            # One cell more than a square holds every square that starts in its first cell.
            touched: NDArray[np.bool_] | bool = True
            # Every square holds the patch's centre.
            if not shapely.contains_xy(area, *centre):
                touched = _windows(_drawn([near], np.ones(1), corner, step, 2 * cells), cells + 1) > 1e-7
            sums = np.where(touched, _windows(means, cells + 1).round(6).clip(0) / cells**2, -1)
            row, column = np.unravel_index(sums.argmax(), sums.shape)
            found.append(
                Densest(sums[row, column], *(corner + np.array([column, row]) * step + self.side / 2))
            )
        if large.any() or not len(large):
            shapes = shapely.make_valid(units.shapes[large])
            parts = [*zip(units.density[large], shapely.intersection(shapes, near), strict=True)]
            if large.all():
                parts.append((fill, near.difference(shapely.union_all(shapes)).buffer(-0.05)))
            for density, part in parts:
                if part.area > 0:
                    found.append(Densest(density, *part.representative_point().coords[0]))
        return Densest(*map(float, max(found)))
