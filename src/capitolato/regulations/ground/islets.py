"""Islets that the outline of the coast lacks, from NOAA's GLOBE land mask, and that a map leaves out."""

from __future__ import annotations

from functools import cache
from pathlib import Path

import numpy as np
import shapely
from numpy.typing import NDArray

from capitolato.core.exposure.model import Population, Zones
from capitolato.core.geodesy import Array, Indices, wrap_longitude
from capitolato.regulations.ground.voids import no_data

Bounds = tuple[Array, Array, Array, Array]
"""West, south, east and north."""

FILE = Path(__file__).with_name("islets.npz")
CELLS = 120
"""Of the mask, in a degree. They are numbered by rows, from 90° N 180° W."""
COLUMNS = 360 * CELLS
_MAPPED_WITHIN = 1500
"""Metres from a cell's centre. Data that near is the map's own drawing of the islet."""


@cache
def _cells() -> Indices:
    with np.load(FILE) as data:
        numbers: Indices = data["steps"].cumsum(dtype=np.intp)
    return numbers


class Islets:
    """Those in the boxes, whose longitudes may run past ±180°. Those asked about then do too."""

    def __init__(self, population: Population, boxes: Bounds) -> None:
        west, south, east, north = boxes[0].min(), boxes[1].min(), boxes[2].max(), boxes[3].max()
        # The mask may put an islet in the next cell, so each reaches to its neighbours' centres.
        half = 1 / CELLS
        rows = np.array([int((90 - north) * CELLS) - 1, int((90 - south) * CELLS) + 2])
        row, column = np.divmod(_cells()[slice(*np.searchsorted(_cells(), rows * COLUMNS))], COLUMNS)
        lat, lon = 90 - (row + 0.5) / CELLS, (column + 0.5) / CELLS - 180
        lon = west - half + (lon - west + half) % 360
        lat, lon = lat[lon <= east + half], lon[lon <= east + half]
        cells = shapely.box(lon - half, lat - half, lon + half, lat + half)
        near = np.unique(shapely.STRtree(shapely.box(*boxes)).query(cells)[0])
        if len(near):
            radius = np.full(len(near), float(_MAPPED_WITHIN))
            near = near[no_data(population, Zones.discs(lat[near], wrap_longitude(lon[near]), radius))]
        self._tree = shapely.STRtree(shapely.get_parts(shapely.union_all(cells[near])))

    def at(self, lat: Array, lon: Array) -> NDArray[np.bool_]:
        on = np.zeros(len(lat), bool)
        if len(self._tree):
            on[self._tree.query(shapely.points(lon, lat), "intersects")[0]] = True
        return on

    def share(self, zones: Zones, bounds: Bounds) -> Array:
        """Of each zone. It is not sampled, since samples of a wide zone would miss an islet."""
        found = np.zeros_like(zones.lat)
        if not len(self._tree):
            return found
        zone, islet = self._tree.query(shapely.box(*bounds))
        if not len(zone):
            return found
        some, which = np.unique(zone, return_inverse=True)
        lon, lat = zones.take(some).outline(32)
        middle = (bounds[0] + bounds[2])[some, None] / 2
        outlines = shapely.polygons(np.stack([middle + wrap_longitude(lon - middle), lat], axis=-1))
        outlines = shapely.convex_hull(outlines)[which]
        common = shapely.area(shapely.intersection(outlines, self._tree.geometries[islet]))
        np.add.at(found, zone, common / np.maximum(shapely.area(outlines), 1e-30))
        return found
