"""Where a flight's risk arises: along which legs, and in which places."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from capitolato.core.geodesy import Array
from capitolato.engine.results import Message
from capitolato.regulations.dcta.exposure import Stretch, Survey, joined
from capitolato.regulations.dcta.results import LegRisk, PlaceRisk

MOST_LISTED = 20


@dataclass(frozen=True)
class Shares:
    """The flight's fatalities per hour, told by time and by place."""

    survey: Survey
    weighted: Sequence[tuple[Stretch, float]]
    """Each stretch with the fatalities per hour that a unit of its density gives."""

    @classmethod
    def of(cls, survey: Survey, weighted: Sequence[tuple[Stretch, float]]) -> Shares:
        """Uncontrolled configurations share one timeline, which need be searched for places only once."""
        merged: dict[int, tuple[Stretch, float]] = {}
        for stretch, weight in weighted:
            key = id(stretch.timeline)
            merged[key] = stretch, merged.get(key, (stretch, 0))[1] + weight
        return cls(survey, list(merged.values()))

    def up_to(self, times: Array) -> Array:
        total = np.zeros_like(times)
        for stretch, weight in self.weighted:
            line = stretch.timeline
            parts = line.density * (line.end - line.start) * weight / self.survey.track.duration
            steps = np.column_stack([np.zeros_like(parts), parts]).ravel().cumsum()
            total += np.interp(times, np.column_stack([line.start, line.end]).ravel(), steps)
        return total

    def legs(self) -> list[LegRisk]:
        track = self.survey.track
        parts = np.bincount(track.leg, np.diff(self.up_to(track.time)))
        seconds = np.bincount(track.leg, np.diff(track.time))
        ranked = [n for n in np.argsort(-parts, kind="stable") if seconds[n]][:MOST_LISTED]
        return [
            LegRisk(Message(self.survey.route.legs[n]), float(seconds[n]), float(parts[n])) for n in ranked
        ]

    def places(self) -> list[PlaceRisk]:
        found = [place for place in (*self._mapped(), *self._sites()) if place.fatalities_per_hour > 0]
        return sorted(found, key=lambda place: -place.fatalities_per_hour)[:MOST_LISTED]

    def _mapped(self) -> Iterator[PlaceRisk]:
        if lines := [(stretch.timeline, weight) for stretch, weight in self.weighted if not stretch.known]:
            weights = np.concatenate([(line.end - line.start) * weight for line, weight in lines])
            zones, ground = joined([line.zones for line, _ in lines]), self.survey.ground
            for p in ground.population.places(zones, weights / self.survey.track.duration, MOST_LISTED):
                yield PlaceRisk(p.name, float(p.lat), float(p.lon), float(p.density), float(p.weight))

    def _sites(self) -> Iterator[PlaceRisk]:
        """Those whose density is their own, and not the map's."""
        parts: dict[tuple[str | None, float, float, float], float] = defaultdict(float)
        for stretch, weight in self.weighted:
            line = stretch.timeline
            for n, site in enumerate(stretch.known.sites if stretch.known else ()):
                share, density = (line.end[n] - line.start[n]) / self.survey.track.duration, line.density[n]
                parts[site.name, float(site.lat), float(site.lon), float(density)] += float(
                    share * density * weight
                )
        return (PlaceRisk(*place, part) for place, part in parts.items())
