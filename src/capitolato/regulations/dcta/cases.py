"""A configuration's fatalities, from its surface and its exposure."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

from capitolato.core.numbers import settle
from capitolato.regulations.dcta.flight import Configuration
from capitolato.regulations.dcta.results import ConfigurationRisk
from capitolato.regulations.dcta.surfaces import Surface

if TYPE_CHECKING:
    from capitolato.regulations.dcta.exposure import Stretch, Survey

PER_KM2 = 1e-6


@dataclass(frozen=True)
class Case:
    """A configuration with its exposure. Without stretches the density is uniform."""

    given: Configuration
    surface: Surface
    uniform: float
    stretches: Sequence[Stretch] = ()
    duration: float = 1

    @property
    def rate(self) -> float:
        """Fatalities per hour for each m² of surface and each person per km²."""
        return PER_KM2 * float(self.given.probability * self.given.protection)

    def area_in(self, stretch: Stretch) -> float:
        return max(stretch.area or 0, self.surface.lethal)

    @property
    def largest_area(self) -> float:
        return max(map(self.area_in, self.stretches), default=self.surface.lethal)

    @cached_property
    def risk(self) -> ConfigurationRisk:
        mean, own = 0.0 if self.stretches else self.uniform, self.surface.lethal
        struck, outside, stranded = mean * own, 0.0, 0.0
        for stretch in self.stretches:
            line = stretch.timeline
            shares = (line.end - line.start) / self.duration
            part = float(line.density @ shares)
            mean, struck = mean + part, struck + part * self.area_in(stretch)
            outside += float(line.unmapped @ shares)
            stranded += 0 if stretch.on_sites else float(shares.sum()) * self.duration
        return ConfigurationRisk(
            name=str(self.given.name),
            impact=self.given.impact,
            probability=float(self.given.probability),
            protection=float(self.given.protection),
            slide_m=settle(self.surface.slide),
            mechanical_area_m2=settle(self.surface.mechanical),
            thermal_area_m2=settle(self.surface.thermal),
            lethal_area_m2=settle(self.surface.lethal),
            impact_energy_j=self.surface.energy,
            mean_density=settle(mean),
            peak_density=settle(max((stretch.peak for stretch in self.stretches), default=self.uniform)),
            outside_share=min(settle(outside), 1),
            out_of_reach_s=settle(stranded) if self.given.sites else None,
            mean_lethal_area_m2=settle(struck / mean if mean else own),
            fatalities_per_hour=settle(struck * self.rate),
        )

    def over(self, survey: Survey, disc: bool) -> Case:
        return replace(self, stretches=survey.stretches(self.given, disc), duration=survey.track.duration)
