"""The mean density under a flight (equation 12 of the Annex to ICA 57-24), and the highest.

Each slice of time is sampled at one instant drawn at random, so no loiter or grid can keep step with
the samples. The zones that bound the slice give the range of that sample, with whatever lies between
samples. Slices are split until the root sum of squares of range × duration is half a percent of the
integral; by Hoeffding's inequality an error of 1% then has a chance below 1 in 1,000 on the worst map.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from capitolato.core.exposure.model import Densities, Zones
from capitolato.core.exposure.sweep import INSTANT, Bounds, Sweep
from capitolato.core.geodesy import Array
from capitolato.core.track import Track
from capitolato.errors import BadValue
from capitolato.text import num, tr

MAX_SLICES = 2_000_000
"""Counting those that were split again."""
_TOLERANCE = 0.005
_NOBODY = 1e-6
"""An error in the mean, in people per km², that is never worth more work."""
_OVERSHOOT = 0.01
_BATCH = 4096


class Timeline(NamedTuple):
    start: Array
    end: Array
    zones: Zones
    """At one instant of each slice."""
    density: Array
    """With `outside` for the unmapped share."""
    unmapped: Array


def _limit(slices: int) -> None:
    if slices > MAX_SLICES:
        raise BadValue(
            tr("The flight needs more than {n} time steps over this map.").format(n=num(MAX_SLICES)),
            tr("Check the heights, or split the route into shorter flights."),
        )


def _range(population: Densities, bounds: Bounds, outside: float) -> tuple[Array, Array]:
    """How far the density may vary within each slice, and the outer zone's unmapped share."""
    outer, unmapped = population.cover(bounds.outer)
    outer = outer + outside * unmapped
    high, low = outer * bounds.outer.area / np.maximum(bounds.least_area, 1e-6), np.zeros(len(outer))
    if (some := (bounds.growth < 0.9) & (outer > 0)).any():
        inner = bounds.inner.take(some)
        cover = population.cover(inner)
        low[some] = (cover.density + outside * cover.unmapped) * inner.area / bounds.most_area[some]
    # Where the zone moves far, the peak says more: even ground needs no short steps.
    if (some := (bounds.growth > 0.25) & (outer > 0)).any():
        wide = bounds.outer.take(some)
        peak = np.maximum(population.peak(wide), outside * (unmapped[some] > 0))
        lacking = np.maximum(peak * (1 - 1e-6) - outer[some], 0) * wide.area
        high[some] = np.minimum(high[some], peak)
        low[some] = np.maximum(low[some], peak - lacking / np.maximum(bounds.least_area[some], 1e-6))
    return np.maximum(high - low, 0), unmapped


def integrate(
    population: Densities,
    track: Track,
    zones_at: Callable[[Array], Zones],
    outside: float,
    spans: Array | None = None,
    progress: Callable[[float], object] | None = None,
) -> Timeline:
    """Slices that cover `spans`, or the flight. If the zone leaves the map, some slice shows it."""
    sweep, chance = Sweep(track, zones_at), np.random.default_rng(0)

    def measure(start: Array, end: Array) -> Array:
        zones = zones_at(start + (end - start) * chance.random(len(start)))
        density, unmapped = population.cover(zones)
        bounds = sweep.bounds(start, end)
        spread, nearby = _range(population, bounds, outside)
        gap = (nearby > 0) & (bounds.growth > _OVERSHOOT / 5)
        return np.vstack([start, end, density + outside * unmapped, unmapped, spread, gap, *zones])

    start, end = sweep.slices(spans)
    table, work, shown = np.empty((12, 0)), 0, 0.0
    while len(start):
        _limit(work := work + len(start))
        found, before = [table], shown
        for n in range(0, len(start), _BATCH):
            found.append(measure(start[n : n + _BATCH], end[n : n + _BATCH]))
            # The rounds aren't known beforehand, so each takes a share of what is left.
            shown = before + (1 - before) * 0.3 * min((n + _BATCH) / len(start), 1)
            if progress:
                progress(shown)
        table = np.hstack(found)
        start, end, density, unmapped, spread, gap = table[:6]
        time = end - start
        parts = _parts(spread * time, _TOLERANCE * float(density @ time) + _NOBODY * time.sum())
        if not unmapped.any():
            parts = np.maximum(parts, 4 * gap)
        again = (parts > 1) & (time > 100 * INSTANT)
        start, end = sweep.split(start[again], end[again], parts[again].astype(np.intp))
        table = table[:, ~again]
    if progress:
        progress(1.0)
    table = table[:, np.argsort(table[0])]
    return Timeline(table[0], table[1], Zones(*table[6:]), table[2], table[3])


def _parts(errors: Array, allowed: float) -> Array:
    """The cheapest split that would be enough, if an error falls with the square of its slice."""
    total = float(np.sqrt(errors @ errors))
    if total <= allowed:
        return np.ones_like(errors)
    each = ((0.9 * max(allowed, total / 20)) ** 2 / np.sqrt(errors).sum()) ** (2 / 3)
    parts: Array = np.ceil(np.sqrt(errors / each)).clip(1, 8)
    return parts


def swept_peak(
    population: Densities, track: Track, zones_at: Callable[[Array], Zones], spans: Array | None = None
) -> float:
    """The highest density that the moving zone touches, or comes within 1% of its size of."""
    sweep = Sweep(track, zones_at)
    start, end = sweep.slices(spans)
    waiting, best, work = np.empty((3, 0)), 0.0, 0
    while len(start):
        _limit(work := work + len(start))
        bounds = sweep.bounds(start, end)
        # The margin covers the sides of the outlines that the maps draw.
        ceiling = population.peak(Zones(*bounds.outer[:3], *(axis * 1.001 for axis in bounds.outer[3:])))
        best = max(best, float(ceiling[bounds.growth < 0.9 * _OVERSHOOT].max(initial=0)))
        brief = end - start < 100 * INSTANT
        tried = brief.copy()
        tried[np.argsort(-ceiling)[:8]] = True
        best = max(best, float(population.peak(bounds.middle.take(tried & (ceiling > best))).max(initial=0)))
        # The most promising slices go first, and of those the shortest: what they find rules out the rest.
        waiting = np.hstack([waiting, np.stack([start, end, ceiling])[:, ~brief]])
        waiting = waiting[:, waiting[2] > best]
        waiting = waiting[:, np.lexsort([waiting[1] - waiting[0], -waiting[2]])]
        (start, end, _), waiting = np.hsplit(waiting, [max(8, work // 32)])
        start, end = sweep.split(start, end, np.full(len(start), 4))
    return best
