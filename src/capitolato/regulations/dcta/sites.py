"""Which controlled-crash site serves each part of a flight, and the density that a site states."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from capitolato.core.exposure.model import Zones
from capitolato.core.exposure.timeline import Timeline
from capitolato.core.geodesy import EARTH, Array, Indices
from capitolato.core.glide import Glide
from capitolato.core.track import Track
from capitolato.regulations.dcta.flight import Site

NONE = -1
_STEP = 0.25
_STEPS = (4000, 100_000)
_LEAST_METRES_PER_DEGREE = 110_000


class Known(NamedTuple):
    """For each slice of a timeline whose densities the sites themselves state."""

    sites: Sequence[Site]
    mapped: Array
    """The map's density."""
    sourced: NDArray[np.bool_]

    def lowered(self, line: Timeline) -> tuple[float, float] | None:
        """The mean stated density and the map's, over the time on sites whose own is the lower."""
        seconds = (line.end - line.start) * (line.density < self.mapped)
        if not seconds.any():
            return None
        return float(np.average(line.density, weights=seconds)), float(
            np.average(self.mapped, weights=seconds)
        )


def discs(sites: Sequence[Site]) -> Zones:
    return Zones.discs(*np.array([(site.lat, site.lon, site.radius) for site in sites], float).T)


def assign(sites: Zones, track: Track, glide: Glide) -> tuple[Array, Indices]:
    """Spans of time, each with the nearest site inside the glide zone, or `NONE`."""
    if not glide.ratio:
        return np.array([[0, track.duration]]), np.array([NONE])
    edges, chosen, _ = nearest(sites, track, glide)
    starts = np.flatnonzero(np.diff(chosen, prepend=NONE - 1))
    return np.column_stack([edges[starts], edges[[*starts[1:], -1]]]), chosen[starts]


def nearest(sites: Zones, track: Track, glide: Glide) -> tuple[Array, Indices, Array]:
    """The edges of short steps of time, with each step's site and the metres to it."""
    edges = np.linspace(0, track.duration, int(np.clip(track.duration / _STEP, *_STEPS)) + 1)
    at = track.at((edges[:-1] + edges[1:]) / 2)
    zones = glide.ellipses(at, 0)
    chosen, least = np.full(len(at.lat), NONE), np.full(len(at.lat), np.inf)
    degrees = zones.reach / _LEAST_METRES_PER_DEGREE
    for number, (lat, lon) in enumerate(zip(sites.lat, sites.lon, strict=True)):
        near = np.flatnonzero((np.abs(zones.lat - lat) <= degrees) & (zones.beside > 0))
        zone, site = zones.take(near), (np.full(len(near), lon), np.full(len(near), lat))
        azimuth, _, distance = EARTH.inv(zone.lon, zone.lat, *site)
        turn = np.radians(azimuth - zone.heading)
        length = np.maximum(np.where(np.cos(turn) > 0, zone.ahead, zone.behind), 1e-9)
        inside = distance * np.hypot(np.cos(turn) / length, np.sin(turn) / zone.beside) <= 1
        away = EARTH.inv(at.lon[near], at.lat[near], *site)[2]
        better = inside & (away < least[near])
        chosen[near[better]], least[near[better]] = number, away[better]
    return edges, chosen, least
