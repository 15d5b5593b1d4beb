"""A population map as both drone regulations use it: ground without data is never silently empty."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np
import shapely
from numpy.typing import NDArray

from capitolato.core.exposure.model import Cover, Place, Population, Unit, Units, Zones
from capitolato.core.exposure.timeline import Timeline, integrate
from capitolato.core.geodesy import Array, Indices, Shape, surface, wrap_longitude
from capitolato.core.track import Track
from capitolato.errors import InputError
from capitolato.files import Source
from capitolato.readers.maps.spec import MapFile
from capitolato.readers.yaml import Tree
from capitolato.regulations.ground.coast import ERROR, OFFSHORE, UnmappedLand
from capitolato.regulations.ground.territory import Territory
from capitolato.text import num, position, tr

_LEAVES = tr("The map does not cover all the ground at risk: first at {minutes} min, near {place}.")
_LACKS = tr("The map does not cover all the ground to assess, as near {place}.")
_AT_SEA = tr("The outline of the coast puts that ground at sea: write 'sea: 0', or use a wider map.")
_ON_LAND = tr(
    "Some of it is land: use a wider map, or give that land's density as population.outside. "
    "For the sea, write 'sea: 0'."
)
_SWAPPED = tr("The flight, at {place}, is off the map, but is on it with latitude and longitude swapped.")
_UNSWAP = tr("Swap them in the route, or in the map if it is the map that is wrong.")
_SIGN = tr("The flight, at {place}, is off the map, but is on it with a sign changed, at {other}.")
_RESIGN = tr("Check the minus signs in the route and in the map: south and west are negative.")
_ABROAD = tr(
    "The flight, at {place}, is far from where this regulation applies. With latitude and longitude swapped, "
    "or a sign changed, it is there, at {other}, and the map covers that too."
)
_CUT_IT = tr("Correct the coordinates. If they are right, use a map of the flight's own region.")
_BESIDE = 100_000
"""Metres from the map's data within which a flight's signs are believed."""


class _Uniform:
    regular = False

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

    def units(self, zone: Zones) -> Units:
        shapes = shapely.polygons(np.stack(zone.outline(), axis=-1))
        return Units(shapes, self.peak(zone), np.full(1, np.inf))

    def within(self, area: Shape) -> tuple[float, float]:
        return self.density * (km2 := surface(area) / 1e6), km2

    def gridded(self, lat: Array, lon: Array) -> NDArray[np.bool_]:
        return np.zeros(lat.shape, bool)

    def coarse(self, zones: Zones, km2: Array) -> tuple[Array, Unit | None]:
        return np.zeros_like(zones.lat), None

    def coarse_at(self, lat: Array, lon: Array, km2: Array) -> tuple[Array, Unit | None]:
        return np.zeros_like(lat), None


class _WithSea:
    """The map with its sea filled, so that only land is unmapped."""

    def __init__(self, ground: Ground) -> None:
        self._ground = ground

    def cover(self, zones: Zones) -> Cover:
        cover = self._ground.population.cover(zones)
        land = self._ground._land(zones, cover.unmapped)
        return Cover(cover.density + self._ground.sea * (cover.unmapped - land), land)

    def peak(self, zones: Zones) -> Array:
        peaks: Array = np.maximum(self._ground.population.peak(zones), self._ground.sea)
        return peaks


class Ground:
    """The map under `window`. Densities are people per km².

    A method for zones takes `cover`, which is `population.cover(zones)` or a `Timeline` of those zones: only
    its `unmapped` is read. Its twin for points ends in `_at`, and takes `population.beneath(lat, lon)[0]`.
    """

    def __init__(
        self, spec: MapFile, tree: Tree, window: Zones, key: str = "route", territory: Territory | None = None
    ) -> None:
        self.spec, self.tree, self._window, self._key = spec, tree, window, key
        self.outside = float(spec.outside or 0)
        self.sea = self.outside if spec.sea is None else float(spec.sea)
        self.population: Population = _Uniform(float(spec.uniform or 0))
        self.inputs: Sequence[Source] = ()
        if spec.uniform is None:
            from capitolato.readers.maps.reading import read_map

            # Telling a sliver of sea from land takes the map a little beyond the flight.
            margin = 0 if spec.sea is None and spec.outside is None else ERROR + OFFSHORE
            found = read_map(spec, tree, Zones.discs(window.lat, window.lon, window.reach + margin))
            self.population, self.inputs = found.population, found.inputs
            self._refuse_mistyped()
            if territory:
                self._refuse_abroad(territory)

    def _refuse_mistyped(self) -> None:
        """A flight that is off the map, and on it with its coordinates swapped or a sign changed."""
        window, lat, lon = self._window, self._window.lat, wrap_longitude(self._window.lon)
        if (
            not np.isnan(self.population.beneath(lat, lon)[0]).all()
            or (self.population.regular and self.population.gridded(lat, lon).all())
            or (self.population.cover(window).unmapped < 1).any()
        ):
            return
        place = position(lat[0], lon[0])
        if np.abs(lon).max() <= 90 and self._has_data(Zones.discs(lon, lat, window.reach)):
            raise InputError(self.tree.problem((self._key,), _SWAPPED.format(place=place), _UNSWAP))
        for north, east in ((-1, 1), (1, -1), (-1, -1)):
            if self._has_data(Zones.discs(north * lat, east * lon, window.reach)):
                # A map that spans the equator or Greenwich may hold the mirror of an honest flight.
                if self._has_data(Zones.discs(lat[:1], lon[:1], window.reach[:1] + _BESIDE)):
                    return
                cause = _SIGN.format(place=place, other=position(north * lat[0], east * lon[0]))
                raise InputError(self.tree.problem((self._key,), cause, _RESIGN))

    def _refuse_abroad(self, territory: Territory) -> None:
        """A map of the world holds a mistyped flight too, so only the regulation's territory tells."""
        window, lat, lon = self._window, self._window.lat, wrap_longitude(self._window.lon)
        if territory.holds(lat, lon):
            return
        for north, east in ((lon, lat), (-lat, lon), (lat, -lon), (-lat, -lon)):
            meant = np.abs(north).max() <= 90 and territory.holds(north, east)
            if meant and self._has_data(Zones.discs(north, east, window.reach)):
                cause = _ABROAD.format(place=position(lat[0], lon[0]), other=position(north[0], east[0]))
                raise InputError(self.tree.problem((self._key,), cause, _CUT_IT))

    def _has_data(self, zones: Zones) -> bool:
        from capitolato.readers.maps.reading import read_map

        noted = len(self.tree.warnings)
        try:
            return bool((read_map(self.spec, self.tree, zones).population.cover(zones).unmapped < 1).any())
        except InputError:
            # With `sea` or `outside`, only data can be at fault, so there is some.
            return self.spec.sea is not None or self.spec.outside is not None
        finally:
            del self.tree.warnings[noted:]

    @cached_property
    def _coast(self) -> UnmappedLand:
        return UnmappedLand(self.population, self._window)

    def _land(self, zones: Zones, unmapped: Array, gaps: bool = True) -> Array:
        return self._coast.share(zones, unmapped, gaps) if unmapped.any() else np.zeros_like(unmapped)

    def _land_at(self, lat: Array, lon: Array, density: Array, gaps: bool = True) -> Array:
        land = np.zeros_like(density)
        if (some := np.isnan(density)).any():
            land[some] = self._coast.at(lat[some], lon[some], gaps)
        return land

    def check(self, zones: Zones, cover: Cover | Timeline, times: Array | None) -> None:
        """Refuses ground that neither the map, `sea` nor `outside` gives a density. `times` are seconds."""
        if self.spec.outside is None:
            self._refuse(cover.unmapped, self._land(zones, cover.unmapped), times, zones.lat, zones.lon)

    def check_at(self, lat: Array, lon: Array, density: Array, times: Array | None) -> None:
        if self.spec.outside is None:
            self._refuse(np.isnan(density) * 1.0, self._land_at(lat, lon, density), times, lat, lon)

    def _refuse(self, unmapped: Array, land: Array, times: Array | None, lat: Array, lon: Array) -> None:
        lacking = unmapped if self.spec.sea is None else land
        if lacking.any():
            n = np.flatnonzero(land if land.any() else lacking)[0]
            cause = _LACKS.format(place=(place := position(lat[n], lon[n])))
            if times is not None:
                cause = _LEAVES.format(minutes=num(round(times[n] / 60, 1)), place=place)
            mend = _ON_LAND if land.any() else _AT_SEA
            raise InputError(self.tree.problem(("population", "outside"), cause, mend))

    def filled(self, zones: Zones, cover: Cover | Timeline) -> Array:
        """The density that `sea` and `outside` add to each zone."""
        land = 0 if self.sea == self.outside else self._land(zones, cover.unmapped)
        return self.sea * (cover.unmapped - land) + self.outside * land

    def filled_at(self, lat: Array, lon: Array, density: Array) -> Array:
        """The density that they give each point; 0 where the map has data."""
        land = 0 if self.sea == self.outside else self._land_at(lat, lon, density)
        return self.sea * (np.isnan(density) * 1.0 - land) + self.outside * land

    def filled_peak(self, zones: Zones, cover: Cover | Timeline) -> Array:
        """The higher of `sea` and `outside`, among those that each zone touches; else 0."""
        land = 0 * cover.unmapped if self.sea == self.outside else self._land(zones, cover.unmapped)
        peaks: Array = np.maximum(self.sea * (cover.unmapped > land), self.outside * (land > 0))
        return peaks

    def land_share(self, zones: Zones, cover: Cover | Timeline) -> Array:
        """The share of each zone that is land which `outside` fills, gaps within a regular grid excepted."""
        if self.spec.outside is None:
            return np.zeros_like(cover.unmapped)
        return self._land(zones, cover.unmapped, gaps=False)

    def land_share_at(self, lat: Array, lon: Array, density: Array) -> Array:
        """1 for each point on such land, else 0."""
        if self.spec.outside is None:
            return np.zeros_like(density)
        return self._land_at(lat, lon, density, gaps=False)

    def reaches_land(self, zones: Zones, cover: Cover) -> bool:
        """Whether any zone holds land without data, other than gaps that `outside` fills."""
        return bool(self._land(zones, cover.unmapped, gaps=self.spec.outside is None).any())

    def coarse(self, zones: Zones, least_km2: float, ratio: float) -> Array:
        """The part of each zone's density from units over `least_km2` and over `ratio` times its area."""
        return self.population.coarse(zones, np.maximum(least_km2, ratio * zones.area / 1e6))[0]

    def coarse_at(
        self, lat: Array, lon: Array, area_km2: float | Array, least_km2: float, ratio: float
    ) -> Array:
        """The density at each point if its unit is coarse for the `area_km2` assessed there, else 0."""
        return self.population.coarse_at(lat, lon, np.maximum(least_km2, ratio * area_km2 + 0 * lat))[0]

    def coarsest(self, zones: Zones, least_km2: float, ratio: float) -> Unit | None:
        """The largest inhabited unit that `coarse` counts: its name (or None), km², place and density."""
        return self.population.coarse(zones, np.maximum(least_km2, ratio * zones.area / 1e6))[1]

    def coarsest_at(
        self, lat: Array, lon: Array, area_km2: float | Array, least_km2: float, ratio: float
    ) -> Unit | None:
        return self.population.coarse_at(lat, lon, np.maximum(least_km2, ratio * area_km2 + 0 * lat))[1]

    def timeline(
        self,
        track: Track,
        zones_at: Callable[[Array], Zones],
        spans: Array | None = None,
        progress: Callable[[float], object] | None = None,
    ) -> Timeline:
        """`integrate` over this ground: its densities include `filled`. It still needs `check`."""
        if self.spec.sea is None:
            return integrate(self.population, track, zones_at, self.outside, spans, progress)
        line = integrate(_WithSea(self), track, zones_at, self.outside, spans, progress)
        return line._replace(unmapped=self.population.cover(line.zones).unmapped)
