"""The integrated exposures, summed in the ways that the assumptions need."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np

from capitolato.core.exposure.timeline import Timeline
from capitolato.core.geodesy import Array
from capitolato.regulations.dcta import sites
from capitolato.regulations.dcta.assumptions import Load
from capitolato.regulations.dcta.cases import Case
from capitolato.regulations.dcta.exposure import Stretch, Survey


class Loads:
    def __init__(self, survey: Survey) -> None:
        self.survey, self.duration = survey, survey.track.duration
        self._known: dict[int, tuple[Timeline, Array]] = {}

    def at_speed(self, speed: float) -> Loads:
        return Loads(self.survey.at_speed(speed))

    def _rows(self, line: Timeline) -> Array:
        """For each slice: the density, the share of unmapped land, and the density from coarse units."""
        if id(line) not in self._known:
            ground, ask = self.survey.ground, self.survey.ask
            coarse = np.zeros_like(line.density)
            if ground.spec.uniform is None:
                least, ratio = ask.value("coarse_unit_area"), ask.value("coarse_unit_zones")
                coarse = ground.coarse(line.zones, float(least) / 1e6, float(ratio))
            self._known[id(line)] = (
                line,
                np.stack([line.density, ground.land_share(line.zones, line), coarse]),
            )
        return self._known[id(line)][1]

    def _load(self, line: Timeline, area: float | None) -> Load:
        return Load(area or 0, *(self._rows(line) @ (line.end - line.start) / self.duration).tolist())

    def _between(self, line: Timeline, start: Array, end: Array) -> Array:
        """What each span of time adds to the means."""
        parts = self._rows(line) * (line.end - line.start) / self.duration
        times = np.column_stack([line.start, line.end]).ravel()
        totals = np.stack([np.zeros_like(parts), parts], axis=-1).reshape(len(parts), -1).cumsum(axis=1)
        return np.stack([np.interp(end, times, row) - np.interp(start, times, row) for row in totals])

    def of(self, stretches: Sequence[Stretch]) -> list[Load]:
        return [self._load(stretch.timeline, stretch.area) for stretch in stretches]

    @cached_property
    def uncontrolled(self) -> Load:
        return self._load(self.survey.glide_timeline, None)

    def beneath(self, case: Case) -> list[Load]:
        """With the crash under the route, except while a site is known to be in reach."""
        times, density, land = self.survey.beneath
        served = [s for s in case.stretches if s.on_sites and case.given.glide_ratio is not None]
        falls = np.ones(len(times))
        for stretch in served:
            line = stretch.timeline
            falls *= np.searchsorted(line.start, times, "right") == np.searchsorted(line.end, times, "right")
        return [*self.of(served), Load(0, float((density * falls).mean()), float((land * falls).mean()))]

    def by_reach(self, case: Case) -> tuple[float, Callable[[float], list[Load]]]:
        """The farthest that the aircraft must fly to a site, and the loads if it can fly only so far."""
        survey, given = self.survey, case.given
        served = next((stretch.timeline for stretch in case.stretches if stretch.on_sites), None)
        if served is None:
            return 0, lambda _: self.of(case.stretches)
        edges, chosen, away = sites.nearest(sites.discs(given.sites or ()), survey.track, survey.glide)
        order = np.flatnonzero(chosen != sites.NONE)
        order = order[np.argsort(away[order])]
        spans, away = (edges[order], edges[order + 1]), away[order]
        kept, lost = (
            np.pad(self._between(line, *spans).cumsum(axis=1), ((0, 0), (1, 0)))
            for line in (served, survey.glide_timeline)
        )
        stranded = self.of([stretch for stretch in case.stretches if not stretch.on_sites])
        area = 0 if given.impact == "parachute" else survey.uncontrolled.lethal

        def within(metres: float) -> list[Load]:
            n = np.searchsorted(away, metres)
            return [
                *stranded,
                Load(0, *kept[:, n].tolist()),
                Load(area, *(lost[:, -1] - lost[:, n]).tolist()),
            ]

        return float(away[-1]), within
