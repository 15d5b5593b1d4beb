"""The ground's elevation from a GeoTIFF, read only where the route passes."""

from __future__ import annotations

import itertools
from typing import Any

import numpy as np
import pyproj

from capitolato.core.geodesy import Array, transformer
from capitolato.files import Source
from capitolato.readers.geotiff import EXPORT
from capitolato.text import position, tr

_TILE = 512
_PLAUSIBLE = (-500, 9000)
_METRES = dict.fromkeys(("", "m", "metre", "meter", "metres", "meters"), 1.0) | dict.fromkeys(
    ("ft", "foot", "feet", "us survey foot", "us-ft", "ftus"), 0.3048
)
_NOT_TERRAIN = tr("Terrain needs a single band, in metres or feet, and a known reference system.")
_UNCOVERED = tr("The terrain has no valid elevation at {place}, where the route passes.")
_COVER = tr("Use a model that covers the whole route, with 0 over the sea, or route.ground_elevation.")


class Terrain:
    def __init__(self, dataset: Any, source: Source) -> None:
        self.dataset, self.source = dataset, source
        unit = _METRES.get((dataset.units[0] or "").strip().lower())
        if unit is None or dataset.count != 1 or not dataset.crs:
            raise source.refuse(_NOT_TERRAIN, EXPORT)
        self.unit = unit
        try:
            system = pyproj.CRS(dataset.crs.to_wkt()).to_2d()
            self.project = transformer(4326, system).transform
        except pyproj.exceptions.ProjError:
            raise source.refuse(_NOT_TERRAIN, EXPORT) from None
        self.wraps = system.is_geographic

    def cells(self, lat: Array, lon: Array) -> tuple[Array, Array]:
        """Columns and rows, with their fractions."""
        x, y = self.project(lon, lat)
        if self.wraps:
            west = min(self.dataset.bounds.left, self.dataset.bounds.right)
            x = west + (x - west) % 360
        a, b, c, d, e, f = (~self.dataset.transform)[:6]
        with np.errstate(invalid="ignore"):
            return a * x + b * y + c, d * x + e * y + f

    def at(self, lat: Array, lon: Array) -> Array:
        """Metres above the sea, interpolated between the cells' centres."""
        column, row = self.cells(lat, lon)
        width, height = self.dataset.width, self.dataset.height
        self._require((column >= 0) & (column <= width) & (row >= 0) & (row <= height), lat, lon)
        x, y = np.clip(column - 0.5, 0, width - 1), np.clip(row - 0.5, 0, height - 1)
        tiles = (y // _TILE) * width + x // _TILE
        order = np.argsort(tiles)
        found = np.empty(len(x))
        for chosen in np.split(order, np.flatnonzero(np.diff(tiles[order])) + 1) if len(x) else []:
            found[chosen] = self._sample(x[chosen], y[chosen])
        self._require(np.isfinite(found), lat, lon)
        return found

    def _sample(self, x: Array, y: Array) -> Array:
        dataset, left, top = self.dataset, int(x.min()), int(y.min())
        window = (top, min(int(y.max()) + 2, dataset.height)), (left, min(int(x.max()) + 2, dataset.width))
        grid = dataset.read(1, window=window, masked=True).astype(float).filled(np.nan)
        grid = (grid * dataset.scales[0] + dataset.offsets[0]) * self.unit
        grid = np.where((grid >= _PLAUSIBLE[0]) & (grid <= _PLAUSIBLE[1]), grid, np.nan)
        grid = np.pad(grid, (0, 1), "edge")
        x, y = x - left, y - top
        total, weights = np.zeros(len(x)), np.zeros(len(x))
        for down, right in itertools.product((0, 1), repeat=2):
            value = grid[y.astype(int) + down, x.astype(int) + right]
            weight = np.abs(1 - down - y % 1) * np.abs(1 - right - x % 1) * np.isfinite(value)
            total, weights = total + weight * np.nan_to_num(value), weights + weight
        own = grid[(y + 0.5).astype(int), (x + 0.5).astype(int)]
        return np.where(np.isfinite(own), total / np.maximum(weights, 1e-9), np.nan)

    def _require(self, good: Any, lat: Array, lon: Array) -> None:
        if not good.all():
            at = good.argmin()
            raise self.source.refuse(_UNCOVERED.format(place=position(lat[at], lon[at])), _COVER)
