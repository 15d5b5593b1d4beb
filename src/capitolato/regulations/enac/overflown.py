"""A mission's zones and times, from its route and a population map."""

from __future__ import annotations

from collections import Counter
from decimal import ROUND_CEILING, Decimal

import numpy as np

from capitolato.core.corridor import window
from capitolato.core.exposure.model import Zones
from capitolato.core.geodesy import Array
from capitolato.core.numbers import significant
from capitolato.core.track import Track
from capitolato.engine.inquiry import Inquiry
from capitolato.files import Source
from capitolato.readers.routes.reading import read_route
from capitolato.readers.yaml import Tree
from capitolato.regulations.enac.areas import STEPS
from capitolato.regulations.enac.mission import Mission, Zone
from capitolato.regulations.ground.population import Ground
from capitolato.text import percent, tr

_STEP = 2
"""Metres between the points that are looked up."""
_POINTS = (2000, 400_000)
_BUFFER_DISCS = 4000
_MOST_ZONES = 200
_LEAST_DENSITY = 0.001
_OUTSIDE = tr(
    "For {share} of the time the map has no data under the route, and the density given as outside is used."
)


def overflown(
    mission: Mission, tree: Tree, ask: Inquiry, buffer: float | None
) -> tuple[list[Zone], list[Source]]:
    """With a buffer's width, each stretch also gets the highest density within it."""
    assert mission.route and mission.population
    route = read_route(mission.route, tree, None, need_heights=False)
    track = route.track
    count = int(np.clip(track.duration * track.speeds.max() / _STEP, *_POINTS))
    times = (np.arange(count) + 0.5) * track.duration / count
    at = track.at(times)
    ground = Ground(
        mission.population, tree, window(track, lambda height: 0 * height + 1.1 * (buffer or 0) + 500)
    )
    density, places = ground.population.beneath(at.lat, at.lon)
    unmapped = np.isnan(density)
    ground.check_at(at.lat, at.lon, density, times)
    if unmapped.any() and ground.spec.sea is None:
        ask.warn(_OUTSIDE.format(share=percent(significant(unmapped.mean(), 3))))
    density = np.nan_to_num(density) + ground.filled_at(at.lat, at.lon, density)
    around = density if buffer is None else np.maximum(density, _around(ground, track, times, buffer))
    rows, counts = np.unique(np.column_stack([places, density, around]), axis=0, return_counts=True)
    found = [(ground.population.name(int(p)) if p >= 0 else None, own, near) for p, own, near in rows]
    # Coarser classes, until the zones are few enough to read.
    for digits, named in ((4, True), (3, True), (2, True), (2, False)):
        groups: Counter[tuple[str | None, Decimal, Decimal]] = Counter()
        for (name, own, near), points in zip(found, counts.tolist(), strict=True):
            groups[name if named else None, _up(own if named else near, digits), _up(near, digits)] += points
        if len(groups) <= _MOST_ZONES:
            break
    ask.step(STEPS, "overflown", {"T [s]": track.duration, "n": count}, {"m": len(groups)})
    zones = [
        Zone.model_construct(
            name=_name(name, own, near, ambiguous=sum(key[0] == name for key in groups) > 1),
            density=own,
            buffer_density=None if buffer is None else near,
            time=significant(track.duration * points / count, 6),
        )
        for (name, own, near), points in sorted(groups.items(), key=lambda item: -item[0][2] * item[1])
    ]
    return zones, [*route.inputs, *ground.inputs]


def _around(ground: Ground, track: Track, times: Array, buffer: float) -> Array:
    """Each disc is widened by the distance flown in its slice, so that none of the buffer is missed."""
    edges = np.linspace(0, track.duration, _BUFFER_DISCS + 1)
    flown = np.diff(np.interp(edges, track.time, track.flown))
    at = track.at(edges[:-1])
    discs = Zones.discs(at.lat, at.lon, buffer + flown)
    cover = ground.population.cover(discs)
    ground.check(discs, cover, edges)
    peaks: Array = np.maximum(ground.population.peak(discs), ground.filled_peak(discs, cover))
    return peaks[np.searchsorted(edges, times) - 1]


def _up(density: float, digits: int) -> Decimal:
    # A raster's single precision must not push 5 up to 5.001.
    return (
        significant(float(f"{max(density, _LEAST_DENSITY):.6g}"), digits, ROUND_CEILING)
        if density
        else Decimal(0)
    )


def _name(name: str | None, own: Decimal, near: Decimal, ambiguous: bool) -> str:
    figures = f"{own.normalize():f}/km²" + (f", buffer {near.normalize():f}/km²" if near > own else "")
    return figures if name is None else f"{name} ({figures})" if ambiguous else name
