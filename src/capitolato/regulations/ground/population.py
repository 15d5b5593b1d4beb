"""A population map as both drone regulations use it: ground without data is never silently empty."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from capitolato.core.exposure.model import Cover, Place, Population, Zones
from capitolato.core.geodesy import Array, Indices
from capitolato.errors import InputError
from capitolato.files import Source
from capitolato.readers.maps.spec import MapFile
from capitolato.readers.yaml import Tree
from capitolato.text import num, position, tr

_LEAVES = tr("The map does not cover all the ground at risk: first at {minutes} min, near {place}.")
_STATE = tr("Use a wider map, or give as outside the density where it has no data (0 only for the sea).")


class _Uniform:
    def __init__(self, density: float) -> None:
        self.density = density

    def cover(self, zones: Zones) -> Cover:
        return Cover(self.peak(zones), np.zeros_like(zones.lat))

    def peak(self, zones: Zones) -> Array:
        return np.full_like(zones.lat, self.density)

    def places(self, zones: Zones, weights: Array, most: int) -> Sequence[Place]:
        return []

    def beneath(self, lat: Array, lon: Array) -> tuple[Array, Indices]:
        return np.full_like(lat, self.density), np.full(lat.shape, -1)

    def name(self, place: int) -> str | None:
        return None


class Ground:
    def __init__(self, spec: MapFile, tree: Tree, window: Zones) -> None:
        self.spec, self.tree, self.outside = spec, tree, float(spec.outside or 0)
        self.population: Population = _Uniform(float(spec.uniform or 0))
        self.inputs: Sequence[Source] = ()
        if spec.uniform is None:
            from capitolato.readers.maps.reading import read_map

            found = read_map(spec, tree, window)
            self.population, self.inputs = found.population, found.inputs

    def check(self, unmapped: Array, times: Array, lat: Array, lon: Array) -> None:
        if self.spec.outside is None and unmapped.any():
            n = np.flatnonzero(unmapped)[0]
            cause = _LEAVES.format(minutes=num(round(times[n] / 60, 1)), place=position(lat[n], lon[n]))
            raise InputError(self.tree.problem(("population", "outside"), cause, _STATE))
