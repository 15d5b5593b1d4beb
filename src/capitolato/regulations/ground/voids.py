"""Tells a grid's gaps, where nobody lives, from the wide ground that it does not cover."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from capitolato.core.exposure.model import Population, Zones
from capitolato.core.geodesy import Array, Indices, wrap_longitude

WIDTH = 5000
"""Metres across which ground without data may be another country, or another region, and is no gap."""
_STEP = 500
"""Metres between the centres of the discs that are tried."""
_DEGREE = 111_000
_ROW = 1 << 20
"""A centre's number is its row times this, plus its column."""

Mask = NDArray[np.bool_]


def no_data(population: Population, zones: Zones) -> Mask:
    return population.cover(zones).unmapped > 1 - 1e-6


class Voids:
    """Discs on a lattice, each tried once. `squeeze` is the cosine of the latitude."""

    def __init__(self, population: Population, squeeze: float) -> None:
        self._population, self._degrees = population, (_STEP / _DEGREE, _STEP / _DEGREE / squeeze)
        self._known: dict[float, dict[int, bool]] = {}
        # A little past the discs, so that the lattice leaves no strip along a border.
        reach = WIDTH / 2 / _STEP + 1.5
        rows, columns = np.mgrid[-int(reach) : int(reach) + 1, -int(reach) : int(reach) + 1]
        self._around = (rows * _ROW + columns)[np.hypot(rows, columns) <= reach]

    def bare(self, lat: Array, lon: Array, radius: float) -> Mask:
        """The points with no data within about `radius` metres."""
        return self._bare(self._centres(lat, lon), radius)

    def at(self, lat: Array, lon: Array) -> Mask:
        """The points in a disc `WIDTH` across that holds no data."""
        centres, which = np.unique(self._centres(lat, lon), return_inverse=True)
        near = centres[:, None] + self._around
        void = self._bare(near.ravel(), WIDTH / 2).reshape(near.shape).any(axis=1)
        return np.asarray(void)[which]

    def _centres(self, lat: Array, lon: Array) -> Indices:
        rows, columns = np.rint([lat / self._degrees[0], lon / self._degrees[1]]).astype(np.intp)
        numbers: Indices = rows * _ROW + columns + _ROW // 2
        return numbers

    def _bare(self, centres: Indices, radius: float) -> Mask:
        known = self._known.setdefault(radius, {})
        distinct, which = np.unique(centres, return_inverse=True)
        if new := [centre for centre in distinct.tolist() if centre not in known]:
            rows, columns = np.divmod(new, _ROW)
            lat = (rows * self._degrees[0]).clip(-90, 90)
            lon = wrap_longitude((columns - _ROW // 2) * self._degrees[1])
            # Most discs hold data at their very centre, which is quicker to find.
            bare = np.isnan(self._population.beneath(lat, lon)[0])
            if some := int(bare.sum()):
                bare[bare] = no_data(
                    self._population, Zones.discs(lat[bare], lon[bare], np.full(some, radius))
                )
            known.update(zip(new, bare.tolist(), strict=True))
        found: Mask = np.array([known[centre] for centre in distinct.tolist()], bool)[which]
        return found
