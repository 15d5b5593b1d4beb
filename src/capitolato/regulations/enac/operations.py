"""The area of operations around a route: whether it holds it, and who lives there or in its buffer."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely

from capitolato.core.exposure.model import Zones
from capitolato.core.exposure.squares import discs, tiles
from capitolato.core.geodesy import Belt, Plane, Shape, wrapped
from capitolato.core.track import Track
from capitolato.regulations.ground.population import Ground

_TILES, _WINDOW_TILES, _COARSE_EVERY = 10_000, 200, 16
_POINTS = 2000


class Elsewhere(NamedTuple):
    """The worst of the area and its buffer, to which a flight off the route is exposed."""

    density: float
    unmapped_land: bool
    coarse: float


class OperationsArea:
    def __init__(self, area: Shape, belt: Belt) -> None:
        self._plane, self._belt = Plane(wrapped(area)), belt

    def _discs(self, count: int) -> Zones:
        """About so many, which cover the area and its buffer."""
        whole = self._belt.flat_envelope
        side = max((whole.area / count) ** 0.5, whole.length / count)
        return discs(self._plane, tiles(whole, side), 0.71 * side)

    @property
    def window(self) -> Zones:
        coarse = self._discs(_WINDOW_TILES)
        return Zones.discs(coarse.lat, coarse.lon, coarse.reach * 1.3)

    def overshoot(self, tracks: Sequence[Track]) -> float:
        """The metres by which the route leaves the area, at most."""
        states = [t.at(np.union1d(t.time, np.linspace(0, t.duration, _POINTS))) for t in tracks]
        points = self._plane.forward(np.vstack([np.column_stack([at.lon, at.lat]) for at in states]))
        area = self._belt.flat_area
        shapely.prepare(area)
        outside = points[~shapely.intersects_xy(area, *points.T)]
        # The nearest edge is found one point at a time, so a long recording is thinned.
        outside = outside[:: len(outside) // _POINTS + 1]
        return float(shapely.distance(area, shapely.points(outside)).max(initial=0))

    def worst(self, ground: Ground, coarse_km2: float) -> Elsewhere:
        """A unit of the map is coarse above `coarse_km2`."""
        zones = self._discs(_TILES)
        cover = ground.population.cover(zones)
        peak = np.maximum(ground.population.peak(zones), ground.filled_peak(zones, cover))
        some = zones.take(slice(None, None, _COARSE_EVERY))
        coarse = ground.coarse_at(some.lat, some.lon, 0, coarse_km2, 0)
        return Elsewhere(float(peak.max()), ground.reaches_land(zones, cover), float(coarse.max()))
