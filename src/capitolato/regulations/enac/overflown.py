"""A mission's zones and times, from its route and a population map."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

import numpy as np

from capitolato.core.corridor import window
from capitolato.core.exposure.model import Zones
from capitolato.core.geodesy import Array
from capitolato.core.numbers import significant
from capitolato.core.track import Track
from capitolato.engine.inquiry import Inquiry
from capitolato.errors import InputError
from capitolato.readers.routes.reading import Route, read_route
from capitolato.readers.yaml import Tree
from capitolato.regulations.enac.areas import STEPS
from capitolato.regulations.enac.crash import Crash
from capitolato.regulations.enac.mission import Mission, Zone
from capitolato.regulations.enac.operations import Elsewhere, OperationsArea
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
_MOST_ZONES = 200
_LEAST_DENSITY = 0.001
_OUTSIDE = tr("For {share} of the time the map has no data under the route, and population.outside is used.")


class Beneath(NamedTuple):
    """What the map says of a share of the flight: the fields of a `Stretch` that come from it."""

    share: float
    density: float
    near: float
    unmapped_land: bool
    coarse: float


@dataclass(frozen=True)
class Flight:
    """One way of flying the route, over the map."""

    route: Route
    zones: list[Zone]
    places: list[str | None]
    """Each zone's name on the map."""
    parts: list[Beneath]
    chance: float
    points: int
    unmapped: float

    @property
    def exposure(self) -> float:
        return self.chance * sum(part.share * part.density for part in self.parts)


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


def overflown(
    mission: Mission,
    routes: Sequence[Route],
    tree: Tree,
    ask: Inquiry,
    buffer: float | None,
    glide: Callable[[Array], Array],
    area: OperationsArea | None,
) -> Overflight:
    """With a buffer's width, each stretch also gets the highest density within it.

    `glide` is the reach, from each height, of a glide that the buffer leaves out.
    """
    assert mission.population
    least = float(ask.value("least_reach")) if buffer is None else 0

    def reach(height: Array) -> Array:
        return np.maximum(height, least) if buffer is None else np.full_like(height, buffer)

    windows = [
        window(route.track, lambda height: 1.1 * np.maximum(reach(height), glide(height)) + 500)
        for route in routes
    ]
    if mission.population.uniform is not None:
        area = None
    windows += [area.window] if area else []
    ground = Ground(
        mission.population, tree, Zones(*map(np.concatenate, zip(*windows, strict=True))), territory=ITALY
    )
    coarse = float(ask.value("coarse_unit_area")), float(ask.value("coarse_unit_ratio"))
    flights = []
    for route in routes:
        edges = np.linspace(0, route.track.duration, _BUFFER_DISCS + 1)
        heights = _highest(route.track, edges)
        discs = _discs(route.track, edges, reach(heights))
        beyond = (
            _discs(route.track, edges, glide(heights)) if (glide(heights) > reach(heights)).any() else None
        )
        flights.append(_flight(mission, route, ground, discs, beyond, edges, coarse))
    flights.sort(key=lambda flight: -flight.exposure)
    worst = flights[0]
    if worst.unmapped and ground.spec.sea is None:
        ask.warn(_OUTSIDE.format(share=percent(significant(worst.unmapped, 3))))
    ask.step(
        STEPS, "overflown", {"T [s]": worst.route.track.duration, "n": worst.points}, {"m": len(worst.zones)}
    )
    return Overflight(ground, flights, area.worst(ground, buffer or 0, coarse) if area else None)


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


def _flight(
    mission: Mission,
    route: Route,
    ground: Ground,
    discs: Zones,
    beyond: Zones | None,
    edges: Array,
    limits: tuple[float, float],
) -> Flight:
    track, buffered = route.track, mission.buffer is not None
    count = int(np.clip(track.duration * track.speeds.max() / _STEP, *_POINTS))
    times = (np.arange(count) + 0.5) * track.duration / count
    at, disc = track.at(times), np.searchsorted(edges, times) - 1
    mapped, places = ground.population.beneath(at.lat, at.lon)
    ground.check_at(at.lat, at.lon, mapped, times)
    density = around = np.nan_to_num(mapped) + ground.filled_at(at.lat, at.lon, mapped)
    near = np.maximum(density, ground.population.peak(discs)[disc])
    land = ground.land_share_at(at.lat, at.lon, mapped) > 0
    coarse = ground.coarse_at(at.lat, at.lon, discs.area[disc] / 1e6, *limits)
    if buffered:
        cover = ground.population.cover(discs)
        ground.check(discs, cover, edges)
        near = around = np.maximum(near, ground.filled_peak(discs, cover)[disc])
        land |= ground.land_share(discs, cover)[disc] > 0
        beside = ground.coarse(discs.take(slice(None, None, _COARSE_EVERY)), *limits)
        coarse = np.maximum(coarse, beside[disc // _COARSE_EVERY])
    if beyond is not None:
        near = np.maximum(near, ground.population.peak(beyond)[disc])

    rows, counts = np.unique(np.column_stack([places, density, around]), axis=0, return_counts=True)
    found = [(ground.population.name(int(p)) if p >= 0 else None, own, top) for p, own, top in rows]
    # Coarser classes, until the zones are few enough to read.
    for digits, named in ((4, True), (3, True), (2, True), (2, False)):
        groups: Counter[tuple[str | None, Decimal, Decimal]] = Counter()
        for (name, own, top), points in zip(found, counts.tolist(), strict=True):
            groups[
                name if named else None, _classed(own if named else top, digits), _classed(top, digits)
            ] += points
        if len(groups) <= _MOST_ZONES:
            break
    ranked = sorted(groups.items(), key=lambda item: -item[0][2] * item[1])
    zones = [
        Zone.model_construct(
            name=_name(name, own, top, ambiguous=sum(key[0] == name for key in groups) > 1),
            density=own,
            buffer_density=top if buffered else None,
            time=significant(track.duration * points / count, 6),
        )
        for (name, own, top), points in ranked
    ]
    # Rounded as the zones are, which also leaves few distinct rows to assess again.
    columns = [_all_up(around, digits), _all_up(near, digits), land, _all_up(coarse, 3)]
    rows, counts = np.unique(np.column_stack(columns), axis=0, return_counts=True)
    parts = [
        Beneath(points / count, assessed, top, bool(on_land), unit)
        for (assessed, top, on_land, unit), points in zip(rows.tolist(), counts.tolist(), strict=True)
    ]
    chance = float(Crash.of(mission.crash_probability).at(significant(track.duration, 6)))
    names = [key[0] for key, _ in ranked]
    return Flight(route, zones, names, parts, chance, count, float(np.isnan(mapped).mean()))


def _all_up(densities: Array, digits: int) -> Array:
    distinct, which = np.unique(densities, return_inverse=True)
    rounded: Array = np.array([float(_classed(density, digits)) for density in distinct])[which]
    return rounded


def _classed(density: float, digits: int) -> Decimal:
    return density_up(max(density, _LEAST_DENSITY), digits) if density else Decimal(0)


def _name(name: str | None, own: Decimal, near: Decimal, ambiguous: bool) -> str:
    figures = f"{own.normalize():f}/km²" + (f", buffer {near.normalize():f}/km²" if near > own else "")
    return figures if name is None else f"{name} ({figures})" if ambiguous else name
