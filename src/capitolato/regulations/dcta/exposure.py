"""The flight laid over the map: for each configuration, where and when it puts people at risk."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from capitolato.core.corridor import Corridor, window
from capitolato.core.exposure.model import Zones
from capitolato.core.exposure.timeline import Timeline, swept_peak
from capitolato.core.geodesy import Array
from capitolato.core.glide import Glide
from capitolato.engine.results import Message
from capitolato.errors import BadValue, InputError
from capitolato.readers.routes.reading import Route
from capitolato.readers.yaml import Tree
from capitolato.regulations.dcta import sites
from capitolato.regulations.dcta.flight import Configuration, Flight
from capitolato.regulations.dcta.results import CrashZone, LegRisk, PlaceRisk
from capitolato.regulations.dcta.surfaces import STEPS, Surfaces
from capitolato.regulations.ground.population import Ground
from capitolato.regulations.ground.territory import BRAZIL
from capitolato.regulations.job import Progress

MOST_LISTED = 20
_POINTS_BENEATH = 20_000
_SURROUNDINGS = 3000
"""Metres of map to read beyond the corridor, for the picture."""


class Stretch(NamedTuple):
    """Parts of the flight in which a configuration has one lethal surface."""

    timeline: Timeline
    peak: float
    area: float | None = None
    """Stands for the configuration's own where it is the larger."""
    on_sites: bool = False


class Survey:
    def __init__(
        self, flight: Flight, route: Route, tree: Tree, surfaces: Surfaces, progress: Progress
    ) -> None:
        assert flight.aircraft.speed
        self.tree, self.ask, self.progress = tree, surfaces.ask, progress
        self.disc, self.uncontrolled = flight.crash_zone == "disc", surfaces.uncontrolled
        speed = float(flight.aircraft.speed)
        self.route, self.track = route, route.track
        turn = (float(self.ask.value(name)) for name in ("turn_bank", "turn_slope_ratio"))
        self.glide = Glide(surfaces.glide_ratio, speed, *turn)
        self.sites = [site for given in flight.configurations for site in given.sites or ()]
        wanted = [window(self.track, self._reach), *([sites.discs(self.sites)] if self.sites else [])]
        self.ground = Ground(flight.population, tree, _joined(wanted), territory=BRAZIL)
        self._whole: dict[tuple[bool, float], Stretch] = {}
        self._tried = False

    def at_speed(self, speed: float) -> Survey:
        """With the turn of another speed. It is for an alternative, so unmapped ground is not refused."""
        other = copy(self)
        other.glide, other._whole = replace(self.glide, speed=speed), {}
        other.progress, other._tried = None, True
        for cached in ("corridor", "glide_timeline"):
            vars(other).pop(cached, None)
        return other

    def _reach(self, height: Array) -> Array:
        axes = self.glide.axes(height)
        farthest: Array = axes.centre + np.max(axes[1:], axis=0) + self.uncontrolled.slide + _SURROUNDINGS
        return farthest

    def zones_at(self, times: Array, disc: bool | None = None, glide: Glide | None = None) -> Zones:
        glide, disc = glide or self.glide, self.disc if disc is None else disc
        shape = glide.discs if disc or not glide.ratio else glide.ellipses
        return shape(self.track.at(times), self.uncontrolled.slide)

    @cached_property
    def corridor(self) -> Corridor:
        return Corridor(self.track, self.zones_at)

    def crash_zone(self) -> CrashZone:
        top = [int(self.track.height.argmax())]
        zone, height = self.zones_at(self.track.time[top]), float(self.track.height[top][0])
        ahead, behind, beside, area = (float(v[0]) for v in (zone.ahead, zone.behind, zone.beside, zone.area))
        shape, radius, slide = (
            "disc" if self.disc else "ellipses",
            self.glide.turn_radius,
            self.uncontrolled.slide,
        )
        axes = {"R [m]": ahead} if self.disc else {"a₁′ [m]": ahead, "b₁′ [m]": beside, "a₂′ [m]": behind}
        self.ask.step(STEPS, shape, {"H [m]": height, "r_t [m]": radius, "L [m]": slide}, axes)
        return CrashZone(shape, height, radius, slide, ahead, behind, beside, area / 1e6)

    def stretches(self, given: Configuration, disc: bool) -> list[Stretch]:
        own = self.glide if given.glide_ratio is None else replace(self.glide, ratio=float(given.glide_ratio))
        if not given.sites:
            if (disc, own.ratio) not in self._whole:
                self._whole[disc, own.ratio] = self._uncontrolled(disc, None, own)
            return [self._whole[disc, own.ratio]]
        discs = sites.discs(given.sites)
        spans, chosen = sites.assign(discs, self.track, own)
        served, found = chosen != sites.NONE, []
        if served.any():
            zones = discs.take(chosen[served])
            cover = self.ground.population.cover(zones)
            density = cover.density + self.ground.filled(zones, cover)
            timeline = Timeline(
                start=spans[served, 0],
                end=spans[served, 1],
                zones=zones,
                density=density,
                unmapped=cover.unmapped,
            )
            peak = float(self.ground.population.peak(zones).max())
            found.append(self._checked(timeline, peak)._replace(on_sites=True))
        if not served.all():
            # A parachute whose reach is stated opens wherever the aircraft is.
            opens = given.impact == "parachute" and given.glide_ratio is not None
            area = 0 if opens else self.uncontrolled.lethal
            found.append(self._uncontrolled(disc, spans[~served], self.glide)._replace(area=area))
        return found

    @cached_property
    def beneath(self) -> tuple[Array, Array, Array]:
        """Instants along the route, each with the density under it and whether that is unmapped land."""
        times = (np.arange(_POINTS_BENEATH) + 0.5) * self.track.duration / _POINTS_BENEATH
        at = self.track.at(times)
        found = at.lat, at.lon, self.ground.population.beneath(at.lat, at.lon)[0]
        return (
            times,
            np.nan_to_num(found[2]) + self.ground.filled_at(*found),
            self.ground.land_share_at(*found),
        )

    @cached_property
    def glide_timeline(self) -> Timeline:
        """Of an uncontrolled glide, for an alternative, so unmapped ground is not refused."""
        if known := self._whole.get((self.disc, self.glide.ratio)):
            return known.timeline
        try:
            return self.ground.timeline(self.track, self.zones_at)
        except BadValue as fault:
            raise InputError(self.tree.problem(("route",), fault.cause, fault.mend)) from None

    def _uncontrolled(self, disc: bool, spans: Array | None, glide: Glide) -> Stretch:
        def zones_at(times: Array) -> Zones:
            return self.zones_at(times, disc, glide)

        population = self.ground.population
        try:
            timeline = self.ground.timeline(self.track, zones_at, spans, self.progress)
            if self._tried:
                return Stretch(timeline, 0)
            # The other shape is assessed only to compare its mean.
            peak = swept_peak(population, self.track, zones_at, spans) if disc == self.disc else 0
            return self._checked(timeline, peak)
        except BadValue as fault:
            raise InputError(self.tree.problem(("route",), fault.cause, fault.mend)) from None

    def _checked(self, timeline: Timeline, peak: float) -> Stretch:
        self.ground.check(timeline.zones, timeline, timeline.start)
        return Stretch(timeline, float(self.ground.filled_peak(timeline.zones, timeline).max(initial=peak)))


def _joined(parts: Sequence[Zones]) -> Zones:
    return Zones(*map(np.concatenate, zip(*parts, strict=True)))


@dataclass(frozen=True)
class Shares:
    """The flight's fatalities per hour, told by time and by place."""

    survey: Survey
    weighted: Sequence[tuple[Timeline, float]]
    """Each timeline with the fatalities per hour that a unit of its density gives."""

    @classmethod
    def of(cls, survey: Survey, weighted: Sequence[tuple[Timeline, float]]) -> Shares:
        """Uncontrolled configurations share one timeline, which need be searched for places only once."""
        merged: dict[int, tuple[Timeline, float]] = {}
        for line, weight in weighted:
            merged[id(line)] = line, merged.get(id(line), (line, 0))[1] + weight
        return cls(survey, list(merged.values()))

    def up_to(self, times: Array) -> Array:
        total = np.zeros_like(times)
        for line, weight in self.weighted:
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
        weights = np.concatenate([(line.end - line.start) * weight for line, weight in self.weighted])
        zones = _joined([line.zones for line, _ in self.weighted])
        found = self.survey.ground.population.places(zones, weights / self.survey.track.duration, MOST_LISTED)
        return [
            PlaceRisk(p.name, float(p.lat), float(p.lon), float(p.density), float(p.weight))
            for p in found
            if p.weight > 0
        ]
