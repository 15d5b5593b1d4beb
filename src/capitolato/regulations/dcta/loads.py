"""The integrated exposures, summed in the ways that the assumptions need."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np

from capitolato.core.exposure.timeline import Timeline
from capitolato.core.geodesy import Array
from capitolato.regulations.dcta import sites
from capitolato.regulations.dcta.cases import Case
from capitolato.regulations.dcta.exposure import Stretch, Survey
from capitolato.regulations.dcta.flight import Configuration
from capitolato.regulations.dcta.scenario import Load
from capitolato.regulations.dcta.surfaces import Strike


class Loads:
    def __init__(self, survey: Survey) -> None:
        self.survey, self.duration = survey, survey.track.duration
        self._known: dict[int, tuple[Timeline, Array]] = {}

    def under(self, strike: Strike) -> Loads | None:
        """Over the crash zone of another strike, unless that is much the same."""
        other = self.survey.under(strike)
        return Loads(other) if other else None

    def of_configuration(self, given: Configuration) -> list[Load]:
        return self.of(self.survey.stretches(given, self.survey.disc))

    def _rows(self, stretch: Stretch) -> Array:
        """For each slice, the figures of a `Load`."""
        line = stretch.timeline
        if id(line) not in self._known:
            ground, ask = self.survey.ground, self.survey.ask
            coarse = waived = np.zeros_like(line.density)
            if ground.spec.uniform is None:
                least, ratio = ask.value("coarse_unit_area"), ask.value("coarse_unit_zones")
                coarse = ground.coarse(line.zones, float(least) / 1e6, float(ratio))
            if known := stretch.known:
                coarse, waived = coarse * ~known.sourced, np.maximum(known.mapped - line.density, 0)
            rows = np.stack([line.density, ground.land_share(line.zones, line), coarse, waived])
            self._known[id(line)] = line, rows
        return self._known[id(line)][1]

    def _load(self, stretch: Stretch) -> Load:
        line = stretch.timeline
        means = self._rows(stretch) @ (line.end - line.start) / self.duration
        return Load(bool(stretch.area), *means.tolist())

    def _between(self, stretch: Stretch, start: Array, end: Array) -> Array:
        """What each span of time adds to the means."""
        line = stretch.timeline
        parts = self._rows(stretch) * (line.end - line.start) / self.duration
        times = np.column_stack([line.start, line.end]).ravel()
        totals = np.stack([np.zeros_like(parts), parts], axis=-1).reshape(len(parts), -1).cumsum(axis=1)
        return np.stack([np.interp(end, times, row) - np.interp(start, times, row) for row in totals])

    def of(self, stretches: Sequence[Stretch]) -> list[Load]:
        return [self._load(stretch) for stretch in stretches]

    @cached_property
    def uncontrolled(self) -> Load:
        return self._load(Stretch(self.survey.glide_timeline, 0))

    def beneath(self, case: Case) -> list[Load]:
        """With the crash under the route, except while a site is known to be in reach."""
        times, density, land = self.survey.beneath
        served = [s for s in case.stretches if s.on_sites and case.given.glide_ratio is not None]
        falls = np.ones(len(times))
        for stretch in served:
            line = stretch.timeline
            falls *= np.searchsorted(line.start, times, "right") == np.searchsorted(line.end, times, "right")
        return [*self.of(served), Load(False, float((density * falls).mean()), float((land * falls).mean()))]

    def by_reach(self, case: Case) -> tuple[float, Callable[[float], list[Load]]]:
        """The farthest that the aircraft must fly to a site, and the loads if it can fly only so far."""
        survey, given = self.survey, case.given
        served = [stretch for stretch in case.stretches if stretch.on_sites]
        if not served:
            return 0, lambda _: self.of(case.stretches)
        edges, chosen, away = sites.nearest(sites.discs(given.sites or ()), survey.track, survey.glide)
        order = np.flatnonzero(chosen != sites.NONE)
        order = order[np.argsort(away[order])]
        spans, away = (edges[order], edges[order + 1]), away[order]
        kept, lost = (
            np.pad(np.sum([self._between(s, *spans) for s in some], axis=0).cumsum(axis=1), ((0, 0), (1, 0)))
            for some in (served, [Stretch(survey.glide_timeline, 0)])
        )
        stranded = self.of([stretch for stretch in case.stretches if not stretch.on_sites])
        glides = given.impact != "parachute"

        def within(metres: float) -> list[Load]:
            n = np.searchsorted(away, metres)
            return [
                *stranded,
                Load(False, *kept[:, n].tolist()),
                Load(glides, *(lost[:, -1] - lost[:, n]).tolist()),
            ]

        return float(away[-1]), within
