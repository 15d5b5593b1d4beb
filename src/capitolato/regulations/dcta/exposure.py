"""The flight laid over the map: for each configuration, where and when it puts people at risk."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from capitolato.core.corridor import Corridor, window
from capitolato.core.exposure.model import Zones
from capitolato.core.exposure.timeline import Timeline, swept_peak
from capitolato.core.geodesy import Array, Indices
from capitolato.core.glide import Glide
from capitolato.engine.text.justification import Judge
from capitolato.errors import BadValue, InputError
from capitolato.readers.routes.reading import Route
from capitolato.readers.yaml import Tree
from capitolato.regulations.dcta import sites
from capitolato.regulations.dcta.flight import Configuration, Flight, Site
from capitolato.regulations.dcta.results import CrashZone
from capitolato.regulations.dcta.surfaces import STEPS, Strike, Surfaces
from capitolato.regulations.ground.population import Ground
from capitolato.regulations.ground.territory import BRAZIL
from capitolato.regulations.job import Progress

_SAME_ZONE = 0.01
"""A zone that grows by less than this share is the same one, within the tolerance of the integration."""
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
    known: sites.Known | None = None


class Survey:
    def __init__(
        self, flight: Flight, route: Route, tree: Tree, surfaces: Surfaces, progress: Progress
    ) -> None:
        assert flight.aircraft.speed
        self.tree, self.ask, self.progress = tree, surfaces.ask, progress
        self.surfaces = surfaces
        self.disc, self.uncontrolled = flight.crash_zone == "disc", surfaces.uncontrolled
        speed = float(flight.aircraft.speed)
        self.route, self.track = route, route.track
        turn = (float(self.ask.value(name)) for name in ("turn_bank", "turn_slope_ratio"))
        self.glide = Glide(surfaces.glide_ratio, speed, *turn)
        self.sites = [site for given in flight.configurations for site in given.sites or ()]
        wanted = [window(self.track, self._reach), *([sites.discs(self.sites)] if self.sites else [])]
        self.ground = Ground(flight.population, tree, joined(wanted), territory=BRAZIL)
        self._whole: dict[tuple[bool, float], Stretch] = {}
        self._tried = False

    def under(self, strike: Strike) -> Survey | None:
        """With the crash zone of `strike`, if that differs. It is for a trial: no ground is refused."""
        other, surfaces = copy(self), self.surfaces.trying(strike)
        other.glide = replace(
            self.glide, ratio=surfaces.glide_ratio, speed=max(self.glide.speed, strike.speed)
        )
        other.uncontrolled = surfaces.uncontrolled
        height = np.average(
            (self.track.height[1:] + self.track.height[:-1]) / 2, weights=np.diff(self.track.time)
        )
        reach = height * self.glide.ratio + self.uncontrolled.slide
        if (
            other.glide == self.glide
            and other.uncontrolled.slide - self.uncontrolled.slide <= _SAME_ZONE * reach
        ):
            return None
        other._whole, other.progress, other._tried = {}, None, True
        for cached in ("corridor", "glide_timeline"):
            vars(other).pop(cached, None)
        return other

    def _reach(self, height: Array) -> Array:
        axes = replace(self.glide, ratio=max(self.glide.ratio, self.surfaces.flatter_glide)).axes(height)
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
        spans, chosen = sites.assign(sites.discs(given.sites), self.track, own)
        served = chosen != sites.NONE
        found = [*self._on_sites(given.sites, spans[served], chosen[served])] if served.any() else []
        if not served.all():
            # A parachute whose reach is stated opens wherever the aircraft is.
            opens = given.impact == "parachute" and given.glide_ratio is not None
            area = 0 if opens else self.uncontrolled.lethal
            found.append(self._uncontrolled(disc, spans[~served], self.glide)._replace(area=area))
        return found

    def _on_sites(self, given: Sequence[Site], spans: Array, chosen: Indices) -> Iterator[Stretch]:
        """A site's own density counts if it has a source, or is above the map's."""
        zones, judge = sites.discs(given).take(chosen), Judge(self.ask.pack)
        cover = self.ground.population.cover(zones)
        mapped = cover.density + self.ground.filled(zones, cover)
        stated = np.array([np.nan if site.density is None else site.density for site in given], float)[chosen]
        sourced = np.array(
            [site.density is not None and judge.states_grounds(site.source) for site in given]
        )[chosen]
        own = sourced | (stated > mapped)
        for rows, known in ((np.flatnonzero(~own), False), (np.flatnonzero(own), True)):
            if not len(rows):
                continue
            density, unmapped = np.where(own, stated, mapped)[rows], (cover.unmapped * ~sourced)[rows]
            line = Timeline(spans[rows, 0], spans[rows, 1], zones.take(rows), density, unmapped)
            peak = density if known else self.ground.population.peak(line.zones)
            facts = (
                sites.Known([given[n] for n in chosen[rows]], mapped[rows], sourced[rows]) if known else None
            )
            yield self._checked(line, float(peak.max()))._replace(on_sites=True, known=facts)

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
        if not self._tried:
            self.ground.check(timeline.zones, timeline, timeline.start)
        return Stretch(timeline, float(self.ground.filled_peak(timeline.zones, timeline).max(initial=peak)))


def joined(parts: Sequence[Zones]) -> Zones:
    return Zones(*map(np.concatenate, zip(*parts, strict=True)))
