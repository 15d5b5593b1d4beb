"""The operation on the map: its four areas, the highest density in its footprint, and the mean around it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely

from capitolato.core.exposure.model import Unit
from capitolato.core.exposure.squares import Squares, discs, tiles
from capitolato.core.geodesy import Array, Plane, Shape, grown, oriented, surface, wrapped
from capitolato.core.numbers import significant
from capitolato.core.track import Track
from capitolato.engine.inquiry import Inquiry
from capitolato.errors import BadValue, InputError, Problem
from capitolato.files import Source
from capitolato.readers.routes.reading import Route, read_route
from capitolato.readers.yaml import Tree
from capitolato.regulations.ground.operations_area import read_area
from capitolato.regulations.ground.population import Ground
from capitolato.regulations.ground.rounding import density_up
from capitolato.regulations.ground.territory import EUROPE
from capitolato.regulations.sora.operation import Operation
from capitolato.regulations.sora.volumes import STEPS, Volumes, at_least, least_extent, volumes
from capitolato.text import num, tr

_SAMPLES = 20_000
_SLIVER = 1e-3
"""The share of an area that rounding may leave without data."""
_BEYOND = tr("The route reaches {found} {unit}, above the {stated} {unit} that the volumes are sized for.")
_RAISE = tr("Raise this value, or change the route.")


class Areas(NamedTuple):
    """In longitude and latitude. Each is a belt that leaves out those before it."""

    geography: Shape
    contingency: Shape
    buffer: Shape
    adjacent: Shape
    """Empty where the buffer reaches farther."""


@dataclass(frozen=True, slots=True)
class Densities:
    """People per km², rounded up."""

    max_density: float
    grid_m: float
    adjacent_density: float | None
    """None where the buffer reaches beyond the adjacent area."""
    lat: float | None = None
    lon: float | None = None
    name: str | None = None
    land: bool = False
    """Whether the footprint's squares reach unmapped land, which `outside` fills."""
    adjacent_land: float = 0
    """The share of the adjacent area that is such land."""
    coarse: float = 0
    """The highest density in the footprint that comes from a unit too large to show a village."""
    coarsest: Unit | None = None
    adjacent_coarse: float = 0
    """The part of `adjacent_density` that comes from such units."""


def _tracks(route: Route) -> list[Track]:
    return [way.track for way in (route, *route.others)]


def _paths(tracks: Sequence[Track]) -> list[Array]:
    states = [t.at(np.union1d(t.time, np.linspace(0, t.duration, int(t.flown[-1] / 2000)))) for t in tracks]
    return [np.column_stack([at.lon, at.lat]) for at in states]


class Survey:
    """Only the first densities are traced: later ones are trials."""

    def __init__(self, operation: Operation, tree: Tree, ask: Inquiry) -> None:
        self.operation, self.tree, self._ask = operation, tree, ask
        self._key = "route" if operation.route else "area"
        self._files: list[Source] = []
        self.route: Route | None = None
        self.strays = False
        """Whether the route ends in the air, and its way back may leave the flight geography."""
        self.ground: Ground | None = None
        self._flat: Shape = None
        self._reach = 0.0
        self._found: dict[tuple[float, ...], Densities] = {}
        with self._refusing():
            if operation.route:
                self._follow()
            elif operation.area:
                self._files.append(tree.source.beside(operation.area))
                area = wrapped(read_area(self._files[0], ask, float(operation.operation.height)))
                self.plane = Plane(area)
                self._flat = self.plane.flatten(area)
            if self._flat is not None:
                self._map(volumes(operation, Inquiry(ask.pack), tree))

    @property
    def inputs(self) -> list[Source]:
        return [*self._files, *(self.ground.inputs if self.ground else ())]

    @contextmanager
    def _refusing(self) -> Iterator[None]:
        try:
            yield
        except BadValue as fault:
            raise InputError(self.tree.problem((self._key,), fault.cause, fault.mend)) from None

    def _follow(self) -> None:
        """The ground that any of the autopilots would fly over."""
        spec, flown, noted = (self.operation.route, self.operation.operation, len(self.tree.warnings))
        assert spec and self.operation.width
        heightless = False
        try:
            self.route = read_route(spec, self.tree, float(flown.speed))
        except InputError as error:
            # Only a file with no heights at all goes unchecked against operation.height.
            heightless = all(problem.key == "route.height" for problem in error.problems)
            if not heightless or spec.terrain or spec.heights_above or spec.ground_elevation is not None:
                raise
            del self.tree.warnings[noted:]
            self.route = read_route(spec, self.tree, float(flown.speed), need_heights=False)
        self._files += self.route.inputs
        tracks = _tracks(self.route)
        if problems := self._beyond(tracks):
            raise InputError(problems)
        paths = _paths(tracks)
        self.plane = Plane(shapely.multipoints(np.vstack(paths)))
        least = least_extent(self.operation, self._ask)
        width = at_least(self._ask, "width", float(self.operation.width), least, "m")
        self._flat = grown(self._lines(paths), width / 2)
        if self.route.stays_up:
            aside = replace(self.tree, warnings=[])
            try:
                back = _tracks(read_route(spec, aside, float(flown.speed), not heightless, homeward=True))
                self.strays = bool(self._beyond(back)) or not self._flat.covers(self._lines(_paths(back)))
            except InputError:
                self.strays = True

    def _lines(self, paths: Sequence[Array]) -> Shape:
        return shapely.MultiLineString([self.plane.forward(path) for path in paths])

    def _beyond(self, tracks: Sequence[Track]) -> list[Problem]:
        flown = self.operation.operation
        return [
            self.tree.problem(
                ("operation", key),
                _BEYOND.format(found=num(found, 5), stated=num(stated, 5), unit=unit),
                _RAISE,
            )
            for key, unit, stated, found in (
                ("height", "m", float(flown.height), max(float(t.height.max()) for t in tracks)),
                ("speed", "m/s", float(flown.speed), max(float(t.speeds.max()) for t in tracks)),
            )
            if found > stated * 1.0001
        ]

    def _map(self, sizes: Volumes) -> Ground:
        """Read again only for volumes that reach farther."""
        reach = sizes.contingency_m + max(sizes.adjacent_m, sizes.buffer_m + 3 * sizes.grid_m)
        if self.ground is None or reach > self._reach:
            # The swap of coordinates is told from the window's centres, so they stay near the flight.
            side = max(np.ptp(shapely.get_coordinates(self._flat), axis=0).max() / 30, 100)
            window = discs(self.plane, tiles(self._flat, side), reach * 1.01 + side)
            self.ground, self._reach = (
                Ground(self.operation.population, self.tree, window, self._key, EUROPE),
                reach,
            )
            self._squares: dict[float, Squares] = {}
        return self.ground

    def _outlines(self, sizes: Volumes) -> list[Shape]:
        beyond = 0, sizes.buffer_m, sizes.adjacent_m
        return [self._flat, *(grown(self._flat, sizes.contingency_m + more) for more in beyond)]

    def from_pilot(self, sizes: Volumes) -> tuple[float, float]:
        """Metres to the farthest edge of the contingency volume: at the least, and likely.

        With no stated position, the pilot stands at the best place, and likely at the start of a route.
        """
        if self._flat is None:
            return sizes.contingency_m, sizes.contingency_m
        hull = self._flat.convex_hull

        def farthest(lon: float, lat: float) -> float:
            corners = shapely.get_coordinates(hull) - self.plane.forward(np.array([[lon, lat]]))
            return float(np.hypot(*corners.T).max()) + sizes.contingency_m

        if pilot := self.operation.operation.pilot:
            return (stated := farthest(float(pilot.lon), float(pilot.lat))), stated
        least = float(shapely.minimum_bounding_radius(hull)) + sizes.contingency_m
        return least, farthest(*_paths([self.route.track])[0][0]) if self.route else least

    def areas(self, sizes: Volumes) -> Areas | None:
        if self._flat is None:
            return None
        with self._refusing():
            whole = [self.plane.lift(shape) for shape in self._outlines(sizes)]
        belts = (outer.difference(inner) for inner, outer in pairwise(whole))
        return Areas(*map(oriented, (whole[0], *belts)))

    def densities(self, sizes: Volumes) -> Densities:
        key = sizes.contingency_m, sizes.buffer_m, sizes.adjacent_m, sizes.grid_m
        if (uniform := self.operation.population.uniform) is not None:
            around = float(uniform) if sizes.adjacent_m > sizes.buffer_m else None
            return Densities(float(uniform), sizes.grid_m, around)
        if key not in self._found:
            with self._refusing():
                self._found[key] = self._measure(sizes, Inquiry(self._ask.pack) if self._found else self._ask)
        return self._found[key]

    def _measure(self, sizes: Volumes, ask: Inquiry) -> Densities:
        ground, side = self._map(sizes), sizes.grid_m
        population, (_, _, footprint, outer) = ground.population, self._outlines(sizes)
        limits = (
            side**2 / 1e6,
            float(ask.value("footprint_coarse_area")),
            float(ask.value("footprint_coarse_ratio")),
        )
        squares = self._squares.setdefault(side, Squares(population, self.plane, side))
        every, zones = squares.over(footprint)
        centres, zones = squares.promising(footprint, every, zones)
        cover = squares.cover(centres, zones)
        ground.check(zones, cover, None)
        top = squares.densest(footprint, centres, zones, ground.filled_peak(zones, cover))
        lon, lat = self.plane.back(np.array([[top.x, top.y]])).T
        ask.step(STEPS, "densest", {"L [m]": side}, {"Dmax [1/km²]": float(density_up(top.density))})
        inside = every[shapely.contains_xy(footprint, *every.T)]
        rim = shapely.get_coordinates(shapely.segmentize(footprint, side))
        east, north = self.plane.back(np.vstack([inside, rim])).T
        ring = outer.difference(footprint)
        reach = sizes.contingency_m + sizes.adjacent_m
        mean, land, coarse = self._around(ground, ring, reach, limits, ask) if ring.area > 1 else (None, 0, 0)
        return Densities(
            float(density_up(top.density)),
            side,
            mean,
            round(float(lat[0]), 6),
            round(float(lon[0]), 6),
            population.name(int(population.beneath(lat, lon)[1][0])),
            bool(ground.land_share(zones, cover).any()),
            land,
            float(ground.coarse_at(north, east, *limits).max()),
            ground.coarsest_at(north, east, *limits),
            coarse,
        )

    def _around(
        self, ground: Ground, ring: Shape, reach: float, limits: tuple[float, float, float], ask: Inquiry
    ) -> tuple[float, float, float]:
        """The people and the unmapped ground are exact. Samples tell which of that ground is land."""
        # The outlines are drawn a little wide, which may thin the mean: the denser of two rings counts.
        rings = ring, ring.intersection(grown(self._flat, reach * 0.997))
        areas = [self.plane.lift(each) for each in rings if each.area]
        counts = [(surface(area) / 1e6, *ground.population.within(area)) for area in areas]
        km2, people, mapped = max(counts, key=lambda count: count[1] / count[0])
        step = max((ring.area / _SAMPLES) ** 0.5, ring.length / _SAMPLES)
        points = shapely.get_coordinates(shapely.segmentize(ring, step))
        blocks = tiles(ring, 8 * step)[:, None] + (np.mgrid[:8, :8].reshape(2, -1).T - 3.5) * step
        inside = (lattice := blocks.reshape(-1, 2))[shapely.contains_xy(ring, *lattice.T)]
        lon, lat = self.plane.back(np.vstack([inside, points])).T
        density = ground.population.beneath(lat, lon)[0]
        ground.check_at(lat, lon, density, None)
        # The rim only catches what is grazed, so it weighs little.
        weights = np.append(np.ones(len(inside)), np.full(len(points), 1e-3))
        unmapped, gaps, fill, land = (max(1 - mapped / km2, 0), weights * np.isnan(density), 0.0, 0.0)
        if gaps.any():
            fill = np.average(ground.filled_at(lat, lon, density), weights=gaps)
            land = np.average(ground.land_share_at(lat, lon, density), weights=gaps)
        elif unmapped > _SLIVER:
            fill = max(ground.sea, ground.outside)
        else:
            km2, unmapped = mapped, 0
        mean = float(density_up(people / km2 + unmapped * fill))
        facts = {"A [km²]": float(significant(km2, 5)), "n": round(people + unmapped * fill * km2)}
        ask.step(STEPS, "around", facts, {"Dadj [1/km²]": mean})
        coarse = np.average(ground.coarse_at(lat, lon, *limits), weights=weights)
        return mean, float(unmapped * land), float(coarse)
