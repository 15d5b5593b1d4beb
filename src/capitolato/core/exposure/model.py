"""Crash zones, and what a population map tells about them. Densities are people per km²."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from capitolato.core.geodesy import EARTH, Array, Shape


class Zones(NamedTuple):
    """Each is two half-ellipses on the azimuthal equidistant plane about its centre. Degrees and metres."""

    lat: Array
    lon: Array
    heading: Array
    ahead: Array
    behind: Array
    beside: Array

    @classmethod
    def discs(cls, lat: Array, lon: Array, radius: Array) -> Zones:
        return cls(lat, lon, np.zeros_like(lat), radius, radius, radius)

    @property
    def area(self) -> Array:
        return np.pi / 2 * self.beside * (self.ahead + self.behind)

    @property
    def reach(self) -> Array:
        return np.maximum(np.maximum(self.ahead, self.behind), self.beside)

    def take(self, which: slice | NDArray[np.intp] | NDArray[np.bool_]) -> Zones:
        return Zones(*(values[which] for values in self))

    def outline(self, points: int = 64) -> tuple[Array, Array]:
        """Longitudes and latitudes, one row for each zone, clockwise from the nose."""
        turn = np.linspace(0, 2 * np.pi, points, endpoint=False)
        along = np.cos(turn) * np.where(np.cos(turn) > 0, self.ahead[:, None], self.behind[:, None])
        across = np.sin(turn) * self.beside[:, None]
        azimuth = self.heading[:, None] + np.degrees(np.arctan2(across, along))
        lon, lat = (np.repeat(values[:, None], points, axis=1) for values in (self.lon, self.lat))
        lon, lat, _ = EARTH.fwd(lon, lat, azimuth, np.hypot(along, across))
        return lon, lat


class Cover(NamedTuple):
    density: Array
    """The people that the map puts in each zone, over the zone's whole area."""
    unmapped: Array
    """The share of each zone's area where the map has no data. Exactly 0 where it has all of it."""


class Place(NamedTuple):
    """A polygon, or a block of cells."""

    name: str | None
    lat: float
    lon: float
    density: float
    weight: float
    """Its part of the weighted sum of the zones' densities."""


class Unit(NamedTuple):
    """A polygon or a cell, over which the map spreads its people evenly."""

    name: str | None
    km2: float
    lat: float
    lon: float
    density: float


class Units(NamedTuple):
    """Polygons or cells in longitude and latitude, perhaps cut. `km2` is of each whole one."""

    shapes: Shape
    density: Array
    km2: Array


class Densities(Protocol):
    def cover(self, zones: Zones) -> Cover: ...

    def peak(self, zones: Zones) -> Array:
        """The highest density that each zone touches; 0 if it touches no data."""


class Population(Densities, Protocol):
    @property
    def regular(self) -> bool:
        """Whether it is a grid, which may leave out the cells where nobody lives."""

    def gridded(self, lat: Array, lon: Array) -> NDArray[np.bool_]:
        """The points within the extent of a regular grid, with data or without."""

    def coarse(self, zones: Zones, km2: Array) -> tuple[Array, Unit | None]:
        """Each zone's density from units larger than its `km2`, and the largest of them that has people."""

    def coarse_at(self, lat: Array, lon: Array, km2: Array) -> tuple[Array, Unit | None]:
        """The same for points."""

    def places(self, zones: Zones, weights: Array, most: int) -> Sequence[Place]:
        """The places that add most to the sum of `weights` × `cover(zones).density`, largest first."""

    def beneath(self, lat: Array, lon: Array) -> tuple[Array, NDArray[np.intp]]:
        """The density at each point, NaN without data; and its place's number for `name`, or −1."""

    def name(self, place: int) -> str | None: ...

    def units(self, zone: Zones) -> Units:
        """Those with data under one zone, and perhaps some beside it."""

    def within(self, area: Shape) -> tuple[float, float]:
        """The people in polygons of longitude and latitude, and the km² of them that have data."""
