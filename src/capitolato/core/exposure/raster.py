"""A population raster. By Green's theorem a zone costs its outline, read against sums along the rows."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray
from pyproj import CRS

from capitolato.core.exposure.frames import batches, largest, runs
from capitolato.core.exposure.grid import SIDES, Grid, Rings
from capitolato.core.exposure.model import Cover, Place, Unit, Units, Zones
from capitolato.core.geodesy import Array, Indices, Shape, polygons_of

_EVEN = 1e-3
"""How much the true area may vary among cells that are given the same one."""
_NOISE = 1e-9
_BAND = 32
_WIDE = 128
"""The rows and columns from which an outline is cut at rows alone."""
_PLACE_KM = 1.0


class _Pieces(NamedTuple):
    """Parts of outlines, each within one row. `dy` is signed, so that Σ dy × x is the area enclosed."""

    ring: Indices
    row: Indices
    x0: Array
    x1: Array
    dy: Array


def _cut(u0: Array, u1: Array, low: int, high: int) -> tuple[Indices, Indices, Array, Array]:
    """Cuts intervals at whole numbers: each part's interval, its cell from `low` to `high`, and its ends."""
    least, most = np.minimum(u0, u1), np.maximum(u0, u1)
    first = np.clip(np.floor(least), low, high + 1).astype(np.intp)
    last = np.clip(np.floor(most), low - 1, high).astype(np.intp)
    owner, cell = runs(first, last - first + 1)
    return owner, cell, np.maximum(least[owner], cell), np.minimum(most[owner], cell + 1)


class RasterMap:
    """`values` holds people in each cell, or else per km², and NaN for no data. It may be overwritten."""

    regular = True

    def __init__(
        self, values: NDArray[np.float32], transform: Sequence[float], crs: CRS, counts: bool
    ) -> None:
        if not values.size:
            values = np.full((1, 1), np.nan, np.float32)
        grid = self._grid = Grid((values.shape[0], values.shape[1]), transform, crs)
        probe = grid.areas(np.linspace(0.5, grid.columns - 0.5, 17), np.linspace(0.5, grid.rows - 0.5, 17))
        with np.errstate(invalid="ignore", divide="ignore"):
            down, across = (
                float(np.nan_to_num(np.abs(np.diff(np.log(probe), axis=axis)), posinf=0).max()) * 16 / cells
                for axis, cells in enumerate(values.shape)
            )
        # People are spread evenly over the ground, which a large cell's rows and columns don't follow.
        room = 4e6 / values.size
        parts = [math.ceil(change / _EVEN - 1e-3) or 1 for change in (down, across)]
        room = math.sqrt(room) if min(parts) > 1 else room
        self._parts = tall, wide = [max(1, min(part, 64, int(room))) for part in parts]
        grid.divide(tall, wide)
        self._stride = int(np.clip(_EVEN / 10 * wide / max(across, 1e-12), 1, grid.columns))
        """The columns that share one area."""
        self._area = self._areas(down / tall, bool(np.isnan(probe).any()))
        self._density = np.ascontiguousarray(values, np.float32)
        if counts:
            for start in range(0, len(values), _BAND):
                area = self._cells(slice(start * tall, (start + _BAND) * tall))
                if tall * wide > 1:
                    area = area.reshape(-1, tall, values.shape[1], wide).sum(axis=(1, 3))
                self._density[start : start + _BAND] /= area
        if tall * wide > 1:
            self._density = self._density.repeat(tall, axis=0).repeat(wide, axis=1)
        self._ground = np.pad(np.cumsum(self._area, axis=1) * self._stride, ((0, 0), (1, 0)))
        # Memory is taken, and rows are summed, only when a zone comes their way.
        self._people, self._gaps = (np.zeros((grid.rows, grid.columns + 1)) for _ in range(2))
        self._summed = np.zeros(-(-grid.rows // _BAND), bool)
        self._gappy = False

    def _areas(self, change: float, ragged: bool) -> Array:
        grid = self._grid
        if ragged:
            self._stride = min(self._stride, max(1, grid.columns // 256))
        self._stride = max(self._stride, grid.columns // 1024)
        starts = np.arange(0, grid.columns, self._stride)
        columns = (starts + np.minimum(starts + self._stride, grid.columns)) / 2
        count = min(grid.rows, max(65, min(int(change * grid.rows / _EVEN), 200_000 // len(columns))))
        rows = np.linspace(0.5, grid.rows - 0.5, count)
        known = grid.areas(columns, rows)
        good = known > 0
        known[~good] = np.median(known[good]) if good.any() else 1
        return np.column_stack([np.interp(np.arange(grid.rows) + 0.5, rows, column) for column in known.T])

    def _cells(self, rows: slice) -> Array:
        return self._area[rows].repeat(self._stride, axis=1)[:, : self._grid.columns]

    def _sum_rows(self, rows: Indices) -> None:
        wanted = np.bincount(rows // _BAND, minlength=len(self._summed)) > 0
        for band in np.flatnonzero(wanted & ~self._summed):
            part = slice(band * _BAND, (band + 1) * _BAND)
            area, gaps = self._cells(part), np.isnan(self._density[part])
            people = self._density[part] * area
            if gaps.any():
                self._gappy, people[gaps] = True, 0
                np.cumsum(gaps * area, axis=1, out=self._gaps[part, 1:])
            np.cumsum(people, axis=1, out=self._people[part, 1:])
            self._summed[band] = True

    def _outlines(self, zones: Zones) -> Iterator[Rings]:
        """In batches that fit the processor's cache; small and wide outlines apart."""
        for start in range(0, len(zones.lat), 1024):
            for zone, x, y in self._grid.rings(zones.take(slice(start, start + 1024))):
                low, high = np.floor([x.min(axis=1), y.min(axis=1)]), np.floor([x.max(axis=1), y.max(axis=1)])
                size = high - low
                # Within one cell any outline finds the same density, and four corners are quicker.
                alone, wide = (size == 0).all(axis=0) & (x.shape[1] == SIDES + 1), size.min(axis=0) >= _WIDE
                if alone.any():
                    yield Rings(zone[alone] + start, x[alone, :: SIDES // 4], y[alone, :: SIDES // 4])
                for group in (np.flatnonzero(wide), np.flatnonzero(~wide & ~alone)):
                    cost = x.shape[1] + 2 * np.minimum(size[1, group], self._grid.rows)
                    for part in batches(cost, 16_000):
                        yield Rings(zone[group[part]] + start, x[group[part]], y[group[part]])

    def _pieces(self, rings: Rings) -> tuple[_Pieces, Array]:
        """The outlines cut at the rows, and the cells' worth of area that each encloses."""
        x, y = rings.x, rings.y
        dx, dy = np.diff(x), np.diff(y)
        size = ((x[:, :-1] - x[:, :1] + dx / 2) * dy).sum(axis=1)
        sign = (np.sign(dy) * np.sign(size)[:, None]).ravel()
        slope = np.divide(dx, dy, out=np.zeros_like(dx), where=dy != 0).ravel()
        y0 = y[:, :-1].ravel()
        edge, row, top, bottom = _cut(y0, y[:, 1:].ravel(), 0, self._grid.rows - 1)
        x0, y0, slope = x[:, :-1].ravel()[edge], y0[edge], slope[edge]
        ends = x0 + (top - y0) * slope, x0 + (bottom - y0) * slope
        return _Pieces(edge // dx.shape[1], row, *ends, (bottom - top) * sign[edge]), np.abs(size)

    def _steps(self, rings: Rings) -> tuple[Indices, Indices, Array, Array, Array]:
        """Upright steps that enclose the same ground: ring, row, x and dy; and each ring's size."""
        (ring, row, x0, x1, dy), size = self._pieces(rings)
        columns = self._grid.columns
        if min(np.ptp(rings.x[0]), np.ptp(rings.y[0])) >= _WIDE - 1:
            return ring, row, np.clip((x0 + x1) / 2, 0, columns), dy, size
        left, right = np.minimum(x0, x1), np.maximum(x0, x1)
        piece, cell, start, end = _cut(np.clip(left, -1, columns), np.clip(right, -1, columns), -1, columns)
        start = np.where(cell < 0, left[piece], np.maximum(start, left[piece]))
        end = np.where(cell == columns, right[piece], np.minimum(end, right[piece]))
        width = (right - left)[piece]
        share = np.divide(end - start, width, out=np.ones_like(width), where=width > 0)
        return ring[piece], row[piece], np.clip((start + end) / 2, 0, columns), dy[piece] * share, size

    def cover(self, zones: Zones) -> Cover:
        people, gaps, ground, beyond, cells = np.zeros((5, len(zones.lat)))
        for rings in self._outlines(zones):
            ring, row, x, dy, size = self._steps(rings)
            self._sum_rows(row)
            count = len(size)
            people[rings.zone] += _enclosed(ring, _along(self._people, row, x) * dy, count)
            ground[rings.zone] += _enclosed(ring, _along(self._ground, row, x / self._stride) * dy, count)
            if self._gappy:
                gaps[rings.zone] += _enclosed(ring, _along(self._gaps, row, x) * dy, count)
            leaves = (rings.x.min(axis=1) < 0) | (rings.x.max(axis=1) > self._grid.columns)
            leaves |= (rings.y.min(axis=1) < 0) | (rings.y.max(axis=1) > self._grid.rows)
            if leaves.any():
                beyond[rings.zone] += leaves * (size - _enclosed(ring, x * dy, count))
            cells[rings.zone] += size
        off = np.divide(beyond, cells, out=np.ones_like(cells), where=ground > 0)
        # A share of cells is a share of ground only if the zone is small, or the share is.
        off = np.where(
            (off > 0.01) & (zones.reach > 5000), np.maximum(1 - ground * 1e6 / zones.area, 1e-3), off
        )
        off[off < _NOISE] = 0
        scale = np.divide(1 - off, ground, out=np.zeros_like(off), where=ground > 0)
        unmapped = off + gaps * scale
        unmapped[unmapped < _NOISE], unmapped[unmapped > 1 - _NOISE] = 0, 1
        return Cover(people * scale, unmapped)

    def peak(self, zones: Zones) -> Array:
        peaks, columns, flat = np.zeros(len(zones.lat)), self._grid.columns, self._density.ravel()
        for rings in self._outlines(zones):
            (ring, row, x0, x1, _), _ = self._pieces(rings)
            if not len(ring):
                continue
            keys = row * len(rings.zone) + ring
            order = np.argsort(-keys, kind="stable")
            firsts = np.flatnonzero(np.diff(keys[order], prepend=-1))
            left = np.floor(np.minimum.reduceat(np.minimum(x0, x1)[order], firsts)).clip(0, columns)
            right = np.ceil(np.maximum.reduceat(np.maximum(x0, x1)[order], firsts)).clip(0, columns)
            some = right > left
            ring, row = ring[order[firsts[some]]], row[order[firsts[some]]]
            # `reduceat` also reads between the spans, and on to the end: last rows first spares it that.
            spans = np.column_stack([left[some], right[some] - 1]).astype(np.intp) + (row * columns)[:, None]
            if len(spans):
                highest = np.fmax.reduceat(flat[: spans.max() + 1], np.append(spans, spans.max()))[:-1:2]
                np.fmax.at(peaks, rings.zone[ring], np.fmax(highest, flat[spans[:, 1]]))
        return peaks

    def places(self, zones: Zones, weights: Array, most: int) -> Sequence[Place]:
        """Blocks of about a kilometre, or single cells where those are larger."""
        grid, (tall, wide) = self._grid, self._parts
        side = max(1, round(_PLACE_KM / math.sqrt(np.median(self._area) * tall * wide)))
        tall, wide = tall * side, wide * side
        edges = np.append(np.arange(0, grid.columns, wide), grid.columns)
        # A step takes all the blocks to its left, and a part of its own.
        whole, partial = np.zeros((2, grid.rows, len(edges)))
        area = zones.area / 1e6
        for rings in self._outlines(zones):
            ring, row, x, dy, _ = self._steps(rings)
            self._sum_rows(row)
            ground = area[rings.zone]
            if rings.x.shape[1] < SIDES:
                ground = ground * 2 / np.pi
            dy = dy * (weights[rings.zone] / ground)[ring]
            block = (x // wide).astype(np.intp)
            part = _along(self._people, row, x) - self._people[row, edges[block]]
            np.add.at(whole.ravel(), row * len(edges) + block, dy)
            np.add.at(partial.ravel(), row * len(edges) + block, dy * part)
        people = np.diff(self._people[:, edges])
        shares = np.cumsum(whole[:, :0:-1], axis=1)[:, ::-1] * people + partial[:, :-1]
        blocks = np.add.reduceat(shares, np.arange(0, grid.rows, tall))
        rounding = np.abs(whole).sum(axis=1, keepdims=True) * self._people[:, -1:] * 1e-13
        blocks[blocks < np.add.reduceat(rounding, np.arange(0, grid.rows, tall))] = 0
        found = []
        for down, across in zip(*np.divmod(largest(blocks.ravel(), most), blocks.shape[1]), strict=True):
            rows = slice(down * tall, min((down + 1) * tall, grid.rows))
            left, right = edges[across : across + 2]
            lon, lat = grid.place(np.array((left + right) / 2), np.array((rows.start + rows.stop) / 2))
            density = float(np.nanmean(self._density[rows, left:right]))
            found.append(Place(None, float(lat), float(lon), density, float(blocks[down, across])))
        return found

    def beneath(self, lat: Array, lon: Array) -> tuple[Array, Indices]:
        """Cells have no names, so every place's number is −1."""
        x, y = self._grid.locate(lon, lat)
        on = (x >= 0) & (x < self._grid.columns) & (y >= 0) & (y < self._grid.rows)
        density = np.full(on.shape, np.nan)
        density[on] = self._density[y[on].astype(np.intp), x[on].astype(np.intp)]
        return density, np.full(on.shape, -1, np.intp)

    def gridded(self, lat: Array, lon: Array) -> NDArray[np.bool_]:
        x, y = self._grid.locate(lon, lat)
        on: NDArray[np.bool_] = (x >= 0) & (x < self._grid.columns) & (y >= 0) & (y < self._grid.rows)
        return on

    def coarse(self, zones: Zones, km2: Array) -> tuple[Array, Unit | None]:
        return self._coarse(zones.lat, zones.lon, km2, lambda some: self.cover(zones.take(some)).density)

    def coarse_at(self, lat: Array, lon: Array, km2: Array) -> tuple[Array, Unit | None]:
        return self._coarse(lat, lon, km2, lambda some: np.nan_to_num(self.beneath(lat[some], lon[some])[0]))

    def _coarse(
        self, lat: Array, lon: Array, km2: Array, read: Callable[[Indices], Array]
    ) -> tuple[Array, Unit | None]:
        """Neighbouring cells are of one size, so the nearest speaks for all of a zone."""
        density, parts = np.zeros(len(lat)), math.prod(self._parts)
        if self._area.max() * parts <= km2.min(initial=np.inf):
            return density, None
        x, y = np.nan_to_num(self._grid.locate(lon, lat))
        row, column = y.clip(0, self._grid.rows - 1), x.clip(0, self._grid.columns - 1) // self._stride
        size = self._area[row.astype(np.intp), column.astype(np.intp)] * parts
        some = np.flatnonzero(size > km2)
        density[some] = read(some)
        if not density.any():
            return density, None
        n = (size * (density > 0)).argmax()
        return density, Unit(None, *(float(values[n]) for values in (size, lat, lon, density)))

    def units(self, zone: Zones) -> Units:
        grid, taken = self._grid, [np.zeros(0, np.intp)]
        for _, x, y in grid.rings(zone):
            for across, down in zip(x, y, strict=True):
                rows, columns = (
                    np.arange(max(math.floor(u.min()), 0), min(math.ceil(u.max()), most))
                    for u, most in ((down, grid.rows), (across, grid.columns))
                )
                taken.append((rows[:, None] * grid.columns + columns).ravel())
        cells = np.unique(np.concatenate(taken))
        row, column = np.divmod(cells[~np.isnan(self._density.ravel()[cells])], grid.columns)
        corners = grid.place(
            column[:, None] + np.array([0.0, 1, 1, 0]), row[:, None] + np.array([0.0, 0, 1, 1])
        )
        km2 = self._area[row, column // self._stride] * math.prod(self._parts)
        return Units(
            shapely.polygons(np.stack(corners, axis=-1)), self._density[row, column].astype(float), km2
        )

    def within(self, area: Shape) -> tuple[float, float]:
        people = mapped = 0.0
        for part in polygons_of(shapely.segmentize(area, 0.0005)):
            for hole, ring in enumerate(shapely.get_rings(part)):
                lon, lat = shapely.get_coordinates(ring).T
                x, y = self._grid.locate(lon.clip(-180 + _NOISE, 180 - _NOISE), lat)
                _, row, x, dy, _ = self._steps(Rings(np.zeros(1, np.intp), x[None], y[None]))
                self._sum_rows(row)
                dy = -dy if hole else dy
                people += float(_along(self._people, row, x) @ dy)
                ground = _along(self._ground, row, x / self._stride) - _along(self._gaps, row, x)
                mapped += float(ground @ dy)
        return max(people, 0), max(mapped, 0)

    def name(self, place: int) -> str | None:
        return None


def _along(sums: Array, row: Indices, x: Array) -> Array:
    """Each row's sum from its start to `x`."""
    column = np.minimum(x.astype(np.intp), sums.shape[1] - 2)
    at = row * sums.shape[1] + column
    before = sums.ravel()[at]
    found: Array = before + (sums.ravel()[at + 1] - before) * (x - column)
    return found


def _enclosed(ring: Indices, terms: Array, count: int) -> Array:
    """Each ring's sum; 0 where the terms cancel but for rounding."""
    sums = np.zeros(count)
    starts = np.searchsorted(ring, np.arange(count + 1))
    some = np.flatnonzero(np.diff(starts))
    found = np.add.reduceat(terms, starts[some])
    sums[some] = np.where(found > 1e-13 * np.add.reduceat(np.abs(terms), starts[some]), found, 0)
    return sums
