"""The mission file: the aircraft, how often it crashes, and what it flies over."""

from __future__ import annotations

from decimal import Decimal
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Discriminator, Field, Tag, WithJsonSchema, model_validator

from capitolato.errors import BadValue
from capitolato.readers.fields import (
    Angle,
    Area,
    Chance,
    Count,
    Density,
    Duration,
    Flag,
    Format,
    Fraction,
    Length,
    Line,
    Mass,
    Model,
    Number,
    Positive,
    Prose,
    Time,
    Volume,
    Word,
)
from capitolato.readers.maps.spec import MapFile
from capitolato.readers.routes.spec import RouteFile
from capitolato.regulations.enac.buffer_model import Buffer
from capitolato.regulations.ground.dossier import Identity, Reference
from capitolato.text import num, tr

MAX_ZONES = 2000
MAX_PHASES = 200
MAX_MITIGATIONS = 200
_SLACK = Decimal("1e-6")

Tanks = Annotated[
    Volume,
    BeforeValidator(lambda value: "0 l" if str(value).lower() == "none" and value is not None else value),
    WithJsonSchema({"type": "string", "pattern": r"\d.*[A-Za-z]|^none$"}),
]


class Operation(Model):
    mass: Mass | None = None
    """Operating take-off mass."""
    purpose: (
        Annotated[
            Literal["experimental", "non_critical", "critical", "design_certificate", "permit_to_fly"], Word
        ]
        | None
    ) = None
    crowds: Flag | None = None
    """Whether the area or its buffer holds a gathering of people."""
    congested: Flag | None = None
    """Whether it holds a congested or built-up area."""
    type_certification: Flag | None = None
    """Whether the analysis is for a type certificate, restricted or not."""
    max_density: Density | None = None
    """Dmax, as the authority sets it."""
    sight: Annotated[Literal["vlos", "observers", "bvlos"], Word] | None = None
    """Whether the pilot keeps the aircraft in sight, observers do, or nobody does."""
    segregated_take_off: Flag | None = None
    """Whether it takes off and lands in segregated areas, with nobody there but the crew."""


class Impact(Model):
    """What may differ from one phase to the next."""

    casualty_area: Area | None = None
    """Agreed with the authority, in place of the formula."""
    impact_angle: Angle | None = None
    fuel: Tanks | None = None
    """The tanks' whole volume, or `none`."""


class Aircraft(Impact, Identity):
    size: Length | None = None
    """The largest dimension."""
    explosion_probability: Fraction | None = None
    debris_factor: Annotated[Number, Field(ge=0)] | None = None
    """kd: the width of the debris field, in the aircraft's sizes. Parts are thrown half as far."""
    justification: Prose | None = None
    """The grounds for an agreed area, or for the angle, the explosion probability and the debris factor."""

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        if self.casualty_area:
            self.exclude(
                "casualty_area", "size", "impact_angle", "fuel", "explosion_probability", "debris_factor"
            )
        return self


class CrashRecord(Model):
    value: Chance | None = None
    """A stated probability for one mission."""
    crashes: Count | None = None
    missions: Count | None = None
    mission_time: Duration | None = None
    """The length of the missions that `value` or the record is for. It rescales the probability."""
    failure_rate: Positive | None = None
    """Of technical failures that end in a crash, per flight hour."""
    technical_share: Chance | None = None
    """The share of all crashes that have a technical cause."""
    justification: Prose | None = None
    """Where the figures come from: the log, the analysis or the report."""

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        if self.failure_rate or self.technical_share:
            self.require("failure_rate", "technical_share")
            self.exclude("failure_rate", "value", "crashes", "missions", "mission_time")
        elif self.value:
            self.exclude("value", "crashes", "missions")
        else:
            self.require("crashes", "missions")
        if (self.crashes or 0) > (self.missions or 0):
            cause = tr("There are more crashes than missions.")
            raise BadValue(cause, tr("Correct the counts."), "crashes")
        return self


CrashProbability = Annotated[
    Annotated[Chance, Tag("<number>")] | Annotated[CrashRecord, Tag("<record>")],
    Discriminator(lambda value: "<record>" if isinstance(value, dict) else "<number>"),
]
Cells = Annotated[
    Annotated[Line, Tag("<file>")] | Annotated[list[list[Density | None]], Tag("<rows>")],
    Discriminator(lambda value: "<rows>" if isinstance(value, list) else "<file>"),
]


class Zone(Model):
    name: Line | None = None
    density: Density | None = None
    """People per km²."""
    time: Time | None = None
    min_time: Time | None = None
    """With `max_time`, in place of `time`: the product plans the time."""
    max_time: Time | None = None
    maximise: Flag = False
    """Plans the longest time over this zone. Without any, over every populated zone with a free time."""
    casualty_area: Area | None = None
    buffer_density: Density | None = None
    """The density of the ground around it that the aircraft could fall on."""
    cells: Cells | None = None
    """The densities of its square cells, row by row, or a CSV or workbook that holds them."""
    source: Line | None = None
    """The data set and year that its densities come from."""

    @property
    def flexible(self) -> bool:
        return self.maximise or self.min_time is not None or self.max_time is not None

    @model_validator(mode="after")
    def _sound(self) -> Self:
        if self.cells is None:
            self.require("density")
        if self.time is not None:
            self.exclude("time", "min_time", "max_time", *["maximise"] * self.maximise)
        if self.max_time is not None and (self.min_time or 0) > self.max_time:
            cause = tr("The minimum is above the maximum.")
            raise BadValue(cause, tr("Correct one of them."), "min_time")
        return self


Zones = Annotated[list[Zone], Field(min_length=1, max_length=MAX_ZONES)]


class Phase(Impact):
    name: Line | None = None
    share: Chance
    """Of the crash probability."""
    justification: Prose | None = None
    """The grounds for its share."""
    duration: Duration | None = None
    zones: Zones

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        if self.casualty_area:
            self.exclude("casualty_area", "impact_angle", "fuel")
        return self


class OwnMitigation(Model):
    """A measure that the operator takes. It lowers no figure."""

    text: Prose
    kind: Annotated[Literal["standard", "specific"], Word] = "standard"
    """A specific one is for this area of operations, as the adequate level requires."""


Measure = Annotated[OwnMitigation, BeforeValidator(lambda v: {"text": v} if isinstance(v, str) else v)]


class Mission(Model):
    """A drone mission under ENAC LG-2017/001."""

    format: Format = 1
    edition: Annotated[Literal[1, 2], BeforeValidator(lambda v: {"1": 1, "2": 2}.get(str(v), v))] = 2
    document: Reference = Reference.model_construct()
    operation: Operation = Operation.model_construct()
    aircraft: Aircraft = Aircraft.model_construct()
    crash_probability: CrashProbability | None = None
    """For one mission. Without it the aircraft is taken to crash every time."""
    duration: Duration | None = None
    """The mission's length, where the zones' times do not give it."""
    zones: Zones | None = None
    phases: Annotated[list[Phase], Field(min_length=1, max_length=MAX_PHASES)] | None = None
    route: RouteFile | None = None
    """With `population`, in place of `zones`: the ground under the route gives the zones and their times."""
    population: MapFile | None = None
    buffer: Buffer | None = None
    mitigations: Annotated[list[Measure], Field(max_length=MAX_MITIGATIONS)] | None = None

    @property
    def listed_zones(self) -> list[Zone]:
        return self.zones or [zone for phase in self.phases or () for zone in phase.zones]

    @model_validator(mode="after")
    def _sound(self) -> Self:
        if self.route or self.population:
            self.require("route", "population")
            self.exclude("route", "zones", "phases", "duration")
            return self
        if self.phases is None:
            self.require("zones")
            return self
        self.exclude("phases", "zones")
        total = sum((phase.share for phase in self.phases), Decimal(0))
        if abs(total - 1) > _SLACK:
            cause = tr("The phases' shares sum to {total}.")
            mend = tr("Make them sum to 1.")
            raise BadValue(cause.format(total=num(total)), mend, "phases")
        return self
