"""What `tree` returns. A probability is per flight unless its name says otherwise."""

from __future__ import annotations

from dataclasses import dataclass

from capitolato.engine.results import Finding, InputFile, Result


@dataclass(frozen=True, slots=True)
class MinimalCutSet:
    events: list[str]
    """Empty where the top event needs no failure."""
    probability: float


@dataclass(frozen=True, slots=True)
class EventImportance:
    """With every event at its mean probability."""

    event: str
    probability: float
    birnbaum: float
    """The top's probability with the event failed, less that with it working."""
    fussell_vesely: float
    """The share of the top's probability that goes if the event never fails."""
    achievement_worth: float | None
    """How many times likelier the top is once the event has failed."""


@dataclass(frozen=True, slots=True)
class TopEvent:
    id: str
    description: str | None
    probability: float
    """The mean over a whole cycle of the checks."""
    per_flight_hour: float | None
    worst_flight: float
    worst_per_flight_hour: float | None
    exact: bool
    """If not, the four figures above are upper bounds."""
    at_risk_part: float
    """The part of `probability` that needs an event with a time at risk. It is spread over 1 h at most."""
    single_failures: list[str]
    cut_sets: list[MinimalCutSet]
    """The most probable, largest first, and equals by the names of their events."""
    importances: list[EventImportance]
    """Every event under the top, the most important first."""


class TreeResult(Result):
    flight_time_h: float | None
    tops: list[TopEvent]
    findings: list[Finding]
    """For review: the civil limits on latent failures that a top event exceeds."""
    inputs: list[InputFile]
