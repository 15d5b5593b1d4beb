"""What `dcta` returns. Densities are people per km², and fatalities are per flight hour."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from capitolato.engine.results import Message
from capitolato.regulations.ground.verdict import GroundResult

Risk = Literal["low", "medium", "high"]
Authority = Literal["dcta_ifi", "tactical", "operational"]


@dataclass(frozen=True, slots=True)
class ConfigurationRisk:
    name: str
    impact: str
    probability: float
    protection: float
    slide_m: float
    """0 unless it glides."""
    mechanical_area_m2: float
    thermal_area_m2: float
    lethal_area_m2: float
    impact_energy_j: float | None
    mean_density: float
    peak_density: float
    outside_share: float
    out_of_reach_s: float | None
    """For a controlled crash: how long no site is in reach."""
    mean_lethal_area_m2: float
    """Weighted by exposure. It differs from `lethal_area_m2` only while no site is in reach."""
    fatalities_per_hour: float


@dataclass(frozen=True, slots=True)
class CrashZone:
    """At the flight's greatest height, with the slide."""

    shape: str
    height_m: float
    turn_radius_m: float
    slide_m: float
    ahead_m: float
    behind_m: float
    beside_m: float
    area_km2: float


@dataclass(frozen=True, slots=True)
class LegRisk:
    name: Message
    duration_s: float
    fatalities_per_hour: float
    """Its part of the flight's figure."""


@dataclass(frozen=True, slots=True)
class PlaceRisk:
    name: str | None
    lat: float
    lon: float
    density: float
    fatalities_per_hour: float


class DctaResult(GroundResult):
    fatalities_per_hour: float
    risk: Risk
    authority: Authority
    """For this level of risk. `referred` overrides an automatic approval."""
    referred: bool
    """A finding fails, so the competent authority must decide whatever the risk."""
    objective: float
    max_mean_density: float
    optimised_check: bool
    simplified_check: bool
    undivided_fatalities_per_hour: float
    """Equation 2: the whole probability with the largest of the configurations' surfaces."""
    duration_s: float | None
    distance_m: float | None
    outside_share: float
    """Of the exposure: the share of crash zone and time that took its density from `outside`."""
    configurations: list[ConfigurationRisk]
    crash_zone: CrashZone | None
    legs: list[LegRisk]
    """Those that contribute most, largest first."""
    places: list[PlaceRisk]
    flown_as: Message | None = None
    """For an autopilot's mission: the autopilot assessed, which is the worst if several might fly it."""
