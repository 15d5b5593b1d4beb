"""What `enac` returns. Densities are people per km², and risks are casualties per mission."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from capitolato.engine.results import Message, Translated
from capitolato.regulations.enac.buffer_results import BufferResult
from capitolato.regulations.ground.verdict import GroundResult

Protection = Literal["good", "adequate", "inadequate"]
LEVELS = ("good", "adequate")


@dataclass(frozen=True, slots=True)
class AreaParts:
    phase: str | None
    """Null for the aircraft as the mission describes it."""
    inert_m2: float
    explosion_m2: float
    debris_m2: float
    total_m2: float
    case: str


@dataclass(frozen=True, slots=True)
class ZoneRisk:
    name: str
    phase: str | None
    density: float
    """The zone's, or its buffer's where that is higher."""
    time_s: float | None
    casualty_area_m2: float
    crash_probability: float
    risk: float
    max_time_share: dict[str, float]
    """At each objective: how much of a mission it may take, if the rest is over empty ground."""


@dataclass(frozen=True, slots=True)
class PlannedTime:
    name: str
    phase: str | None
    time_s: float
    time: str
    """As a mission file writes it."""


@dataclass(frozen=True, slots=True)
class Plan:
    chosen_time_s: float
    """The time over the zones that were to be maximised."""
    duration_s: float | None
    risk: float
    zones: list[PlannedTime]


@dataclass(frozen=True, slots=True)
class Remedy:
    """Changes that each reach an objective alone. Null where one cannot."""

    crash_probability: float
    """For a mission of this length, so not to be rescaled."""
    failure_rate: float | None
    """The same, for a mission that gives a rate."""
    casualty_area_m2: float
    densest_zone: str
    densest_zone_time_s: float | None
    """With the mission shortened by as much."""
    densest_zone_time_if_moved_s: float | None
    """With the time saved spent over `moved_to`."""
    moved_to: str | None
    crash_free_missions: int | None


@dataclass(frozen=True, slots=True)
class UniformZone:
    density: float
    lowest: float
    highest: float
    cells: int
    area_share: float


@dataclass(frozen=True, slots=True)
class Uniformity:
    zone: str
    mean: float
    highest: float
    max_deviation: float
    standard_deviation: float
    tolerance: float
    meets_local: bool
    meets_global: bool
    uniform: bool
    split: list[UniformZone]
    """Empty for a uniform grid."""
    layout: list[list[int | None]]
    """Each cell's zone of the split, from 1."""


@dataclass(frozen=True, slots=True)
class Mitigation:
    id: str
    text: Translated
    source: Message


@dataclass(frozen=True, slots=True)
class Article:
    """Of ENAC's regulation on remotely piloted aircraft."""

    article: int
    paragraph: int
    requirement: Translated
    text: Translated
    """What the method shows for it."""
    supported: bool
    """Whether this mission's result can serve as that evidence."""
    source: Message
    unmet: list[Message]
    """The article's own conditions that the mission does not show to hold."""


@dataclass(frozen=True, slots=True)
class DensityClass:
    """The stretches of a route whose assessed densities are within a factor of ten."""

    lowest: float
    highest: float
    """Of its stretches."""
    mean: float
    time_s: float
    crash_probability: float
    risk: float
    places: list[str]
    """Those overflown, by their share of the risk."""


@dataclass(frozen=True, slots=True)
class FlightLimits:
    """What the result assumes of the flight. Null where it assumes nothing."""

    height_m: float | None
    speed_m_s: float | None
    wind_m_s: float | None


class EnacResult(GroundResult):
    edition: int
    protection: Protection
    """Outside the method's bounds it is `inadequate`, whatever the risk."""
    method_applies: bool
    risk: float
    risk_per_hour: float | None
    duration_s: float | None
    objectives: dict[str, float]
    objectives_per_hour: dict[str, float] | None
    casualty_area_m2: float
    """The largest of the mission."""
    casualty_area_parts: list[AreaParts]
    crash_probability: float
    max_uniform_density: dict[str, float]
    """Never above Dmax, where the mission gives it."""
    zones: list[ZoneRisk]
    density_classes: list[DensityClass]
    """The zones of a route, grouped. Empty for a mission that lists its own."""
    limits: FlightLimits
    flown_as: Message | None
    """The autopilot whose way of flying the route gives the highest risk."""
    plans: dict[str, Plan | None] | None
    """Null unless times were left free. A level is null where no plan reaches it."""
    remedies: dict[str, Remedy]
    """For each objective that the mission misses."""
    uniformity: list[Uniformity]
    buffer: BufferResult | None
    mitigations: list[Mitigation]
    articles: list[Article]
