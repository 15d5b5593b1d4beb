"""A mission's zones and times, from its route and a population map."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from capitolato.core.corridor import window
from capitolato.core.exposure.model import Zones
from capitolato.core.geodesy import EARTH, Array, Indices
from capitolato.core.numbers import significant
from capitolato.core.track import States, Track
from capitolato.engine.inquiry import Inquiry
from capitolato.errors import InputError
from capitolato.readers.routes.reading import Route, read_route
from capitolato.readers.yaml import Tree
from capitolato.regulations.enac.areas import STEPS
from capitolato.regulations.enac.crash import Crash
from capitolato.regulations.enac.mission import Mission, Zone
from capitolato.regulations.enac.operations import Elsewhere, OperationsArea
from capitolato.regulations.enac.profile import KM2
from capitolato.regulations.ground.population import Ground
from capitolato.regulations.ground.rounding import density_up
from capitolato.regulations.ground.territory import ITALY
from capitolato.text import percent, tr

_STEP = 2
"""Metres between the points that are looked up."""
_POINTS = (2000, 400_000)
_BUFFER_DISCS = 4000
_COARSE_EVERY = 16
"""Coarse units are far larger than the discs, so a few of these find them."""
_RINGS, _RING_POINTS = (0.25, 0.5, 0.75, 1), 24
_MOST_ZONES = 200
_LEAST_DENSITY = 0.001
_OUTSIDE = tr("For {share} of the time the map has no data under the route, and population.outside is used.")


class Reaches(NamedTuple):
    """How far from the route a fall can end, in metres."""

    buffer: float | None
    wider: float
    """The buffer with its defaults at their unfavourable values."""
    glide: Callable[[Array], Array]
    """From each height, a glide that the buffer leaves out."""


class Beneath(NamedTuple):
    """What the map says of a part of the flight: the fields of a `Stretch` that come from it."""

    density: float
    near: float
    wider: float
    unmapped_land: bool
    coarse: float
    take_off: float


class Survey(NamedTuple):
    """The map at evenly timed points of a route."""

    at: States
    mapped: Array
    """The map's own density, which is NaN where it has no data."""
    places: Indices
    density: Array
    assessed: Array
    """With a buffer, the highest density within it."""
    near: Array
    wider: Array
    land: NDArray[np.bool_]
    coarse: Array


@dataclass(frozen=True)
class Flight:
    """One way of flying the route, over the map."""

    route: Route
    zones: list[Zone]
    places: list[str | None]
    """Each zone's name on the map."""
    parts: list[tuple[float, Beneath]]
    """Each with its share of the time."""
    chance: float
    points: int
    unmapped: float
    spots: dict[float, tuple[float, float]]
    """For each density assessed, the longitude and latitude of a point of the route that has it."""

    @property
    def exposure(self) -> float:
        return self.chance * sum(share * part.density for share, part in self.parts)


@dataclass(frozen=True)
class Overflight:
    ground: Ground
    flights: Sequence[Flight]
    """The worst first."""
    elsewhere: Elsewhere | None


def read_routes(mission: Mission, tree: Tree, homeward: bool) -> list[Route]:
    """The route, as each candidate autopilot flies it. Heights that cannot be had are 0."""
    assert mission.route
    noted = len(tree.warnings)
    try:
        route = read_route(mission.route, tree, None, homeward=homeward)
    except InputError:
        del tree.warnings[noted:]
        route = read_route(mission.route, tree, None, need_heights=False, homeward=homeward)
    return [route, *route.others]


def extremes(routes: Sequence[Route]) -> tuple[float, float]:
    """The greatest height and speed."""
    tracks = [route.track for route in routes]
    return float(max(t.height.max() for t in tracks)), float(max(t.speeds.max() for t in tracks))


def farthest(routes: Sequence[Route]) -> int:
    """The metres from the start to the point farthest from it."""
    tracks = [route.track for route in routes]
    lengths = [EARTH.inv(0 * t.lon + t.lon[0], 0 * t.lat + t.lat[0], t.lon, t.lat)[2] for t in tracks]
    return math.ceil(max(float(each.max()) for each in lengths))


def overflown(
    mission: Mission,
    routes: Sequence[Route],
    tree: Tree,
    ask: Inquiry,
    reaches: Reaches,
    area: OperationsArea | None,
) -> Overflight:
    """With a buffer's width, each stretch also gets the highest density within it."""
    assert mission.population
    if mission.population.uniform is not None:
        area = None
    surveyor = _Surveyor(reaches, ask)
    windows = [*(surveyor.window(route.track) for route in routes), *([area.window] if area else [])]
    ground = Ground(
        mission.population, tree, Zones(*map(np.concatenate, zip(*windows, strict=True))), territory=ITALY
    )
    flights = [_flight(mission, route, ground, surveyor.survey(route.track, ground)) for route in routes]
    flights.sort(key=lambda flight: -flight.exposure)
    worst = flights[0]
    if worst.unmapped and ground.spec.sea is None:
        ask.warn(_OUTSIDE.format(share=percent(significant(worst.unmapped, 3))))
    ask.step(
        STEPS, "overflown", {"T [s]": worst.route.track.duration, "n": worst.points}, {"m": len(worst.zones)}
    )
    return Overflight(ground, flights, area.worst(ground, surveyor.coarse_km2) if area else None)


class _Surveyor:
    """Reads the map under a track, and within the reach of a fall from it."""

    def __init__(self, reaches: Reaches, ask: Inquiry) -> None:
        self.reaches = reaches
        self.least = float(ask.value("least_reach")) if reaches.buffer is None else 0
        # The method takes the peak density, so a wide buffer averages nothing: a crash strikes one spot.
        struck = ask.value("worst_casualty_area") / KM2
        self.coarse_km2 = float(max(ask.value("coarse_unit_area"), ask.value("coarse_unit_ratio") * struck))

    def _reach(self, height: Array) -> Array:
        buffer = self.reaches.buffer
        return np.maximum(height, self.least) if buffer is None else np.full_like(height, buffer)

    def window(self, track: Track) -> Zones:
        def most(height: Array) -> Array:
            falls: Array = np.maximum(self._reach(height), self.reaches.glide(height))
            return 1.1 * np.maximum(falls, self.reaches.wider) + 500

        return window(track, most)

    def survey(self, track: Track, ground: Ground) -> Survey:
        count = int(np.clip(track.duration * track.speeds.max() / _STEP, *_POINTS))
        times = (np.arange(count) + 0.5) * track.duration / count
        edges = np.linspace(0, track.duration, _BUFFER_DISCS + 1)
        at, disc, heights = track.at(times), np.searchsorted(edges, times) - 1, _highest(track, edges)
        reach = self._reach(heights)
        discs = _discs(track, edges, reach)

        def peak_beyond(radius: Array) -> Array:
            if not (radius > reach).any():
                return np.zeros(count)
            return ground.population.peak(_discs(track, edges, radius))[disc]

        mapped, places = ground.population.beneath(at.lat, at.lon)
        ground.check_at(at.lat, at.lon, mapped, times)
        density = assessed = np.nan_to_num(mapped) + ground.filled_at(at.lat, at.lon, mapped)
        near = np.maximum(density, ground.population.peak(discs)[disc])
        land = ground.land_share_at(at.lat, at.lon, mapped) > 0
        coarse = ground.coarse_at(at.lat, at.lon, 0, self.coarse_km2, 0)
        if self.reaches.buffer is not None:
            cover = ground.population.cover(discs)
            ground.check(discs, cover, edges)
            near = assessed = np.maximum(near, ground.filled_peak(discs, cover)[disc])
            land |= ground.land_share(discs, cover)[disc] > 0
            coarse = np.maximum(coarse, self._densest_coarse(discs, ground)[disc // _COARSE_EVERY])
        near = np.maximum(near, peak_beyond(self.reaches.glide(heights)))
        wider = peak_beyond(np.full_like(heights, self.reaches.wider))
        return Survey(at, mapped, places, density, assessed, near, wider, land, coarse)

    def _densest_coarse(self, discs: Zones, ground: Ground) -> Array:
        """In every few discs. Rings of points find a unit of which a disc holds only a corner."""
        some = discs.take(slice(None, None, _COARSE_EVERY))
        found = ground.coarse(some, self.coarse_km2, 0)
        for share in _RINGS:
            lon, lat = Zones.discs(some.lat, some.lon, share * some.reach).outline(_RING_POINTS)
            ring = ground.coarse_at(lat.ravel(), lon.ravel(), 0, self.coarse_km2, 0)
            found = np.maximum(found, ring.reshape(lat.shape).max(axis=1))
        return found


def _highest(track: Track, edges: Array) -> Array:
    """In each slice of time."""
    ends = np.interp(edges, track.time, track.height)
    highest: Array = np.maximum(ends[:-1], ends[1:])
    np.maximum.at(highest, np.searchsorted(edges, track.time).clip(1, len(highest)) - 1, track.height)
    return highest


def _discs(track: Track, edges: Array, radius: Array) -> Zones:
    """Each disc is widened by the distance flown in its slice, so that none of the buffer is missed."""
    at = track.at(edges[:-1])
    return Zones.discs(at.lat, at.lon, radius + np.diff(np.interp(edges, track.time, track.flown)))


def _flight(mission: Mission, route: Route, ground: Ground, survey: Survey) -> Flight:
    duration, count = route.track.duration, len(survey.density)
    groups, digits = _grouped(survey, ground)
    ranked = sorted(groups.items(), key=lambda item: -item[0][2] * item[1])
    zones = [
        Zone.model_construct(
            name=_name(name, own, top, ambiguous=sum(key[0] == name for key in groups) > 1),
            density=own,
            buffer_density=top if mission.buffer else None,
            time=significant(duration * points / count, 6),
        )
        for (name, own, top), points in ranked
    ]
    return Flight(
        route,
        zones,
        places=[key[0] for key, _ in ranked],
        parts=_parts(survey, digits, route.stays_up),
        chance=float(Crash.of(mission.crash_probability).at(significant(duration, 6))),
        points=count,
        unmapped=float(np.isnan(survey.mapped).mean()),
        spots=_spots(survey, digits),
    )


def _grouped(survey: Survey, ground: Ground) -> tuple[Counter[tuple[str | None, Decimal, Decimal]], int]:
    """The points by place, own density and density assessed, and the digits to which these are rounded."""
    columns = np.column_stack([survey.places, survey.density, survey.assessed])
    rows, counts = np.unique(columns, axis=0, return_counts=True)
    found = [(ground.population.name(int(p)) if p >= 0 else None, own, top) for p, own, top in rows]
    # Coarser classes, until the zones are few enough to read.
    for digits, named in ((4, True), (3, True), (2, True), (2, False)):
        groups: Counter[tuple[str | None, Decimal, Decimal]] = Counter()
        for (name, own, top), points in zip(found, counts.tolist(), strict=True):
            key = name if named else None, _classed(own if named else top, digits), _classed(top, digits)
            groups[key] += points
        if len(groups) <= _MOST_ZONES:
            break
    return groups, digits


def _parts(survey: Survey, digits: int, stays_up: bool) -> list[tuple[float, Beneath]]:
    """Rounded as the zones are, which also leaves few distinct parts to assess again."""
    take_off = np.zeros_like(survey.density)
    take_off[0] = 0.5
    # A route that ends in the air has yet to land, at home.
    take_off[0 if stays_up else -1] += 0.5
    densities = [_all_up(each, digits) for each in (survey.assessed, survey.near, survey.wider)]
    columns = np.column_stack([*densities, survey.land, _all_up(survey.coarse, 3), take_off])
    rows, counts = np.unique(columns, axis=0, return_counts=True)
    return [
        (points / len(columns), Beneath(assessed, near, wider, bool(land), coarse, ends * points))
        for (assessed, near, wider, land, coarse, ends), points in zip(
            rows.tolist(), counts.tolist(), strict=True
        )
    ]


def _spots(survey: Survey, digits: int) -> dict[float, tuple[float, float]]:
    """The middle of the longest run of each density."""
    densities = _all_up(survey.assessed, digits)
    runs = np.split(np.arange(len(densities)), np.flatnonzero(np.diff(densities)) + 1)
    middles = [run[len(run) // 2] for run in sorted(runs, key=len)]
    return {float(densities[n]): (float(survey.at.lon[n]), float(survey.at.lat[n])) for n in middles}


def _all_up(densities: Array, digits: int) -> Array:
    distinct, which = np.unique(densities, return_inverse=True)
    rounded: Array = np.array([float(_classed(density, digits)) for density in distinct])[which]
    return rounded


def _classed(density: float, digits: int) -> Decimal:
    return density_up(max(density, _LEAST_DENSITY), digits) if density else Decimal(0)


def _name(name: str | None, own: Decimal, near: Decimal, ambiguous: bool) -> str:
    figures = f"{own.normalize():f}/km²" + (f", buffer {near.normalize():f}/km²" if near > own else "")
    return figures if name is None else f"{name} ({figures})" if ambiguous else name
