"""The mission's `buffer` key: the failures to simulate, and what falls after each."""

from __future__ import annotations

from decimal import Decimal
from typing import Annotated, Self

from pydantic import AfterValidator, Field, model_validator

from capitolato.errors import BadValue
from capitolato.readers.fields import (
    Area,
    Count,
    Distance,
    Length,
    Line,
    Mass,
    Model,
    Number,
    quantity,
    unique,
    unit_schema,
)
from capitolato.text import num, tr

MAX_FALLS = 5_000_000
MAX_BODIES = 200
MAX_HEIGHT = 20_000

Velocity = Annotated[Decimal, Field(ge=0, le=1000), quantity("speed"), unit_schema("speed")]
"""A speed that may be zero."""
Slope = Annotated[Decimal, Field(ge=-90, le=90), quantity("angle"), unit_schema("angle")]
Spread = Annotated[Decimal, Field(ge=0, le=180), quantity("angle"), unit_schema("angle")]
_NAMED = AfterValidator(lambda items: unique(items, "name"))


class Body(Model):
    """Something that falls: a glide, or a ballistic fall with drag."""

    name: Line
    glide_ratio: Annotated[Number, Field(ge=Decimal("0.1"), le=100)] | None = None
    """For a glide: the best distance flown for each unit of height lost."""
    glide_speed: Annotated[Velocity, Field(ge=1)] | None = None
    """For a glide: the airspeed at that ratio."""
    mass: Annotated[Mass, Field(ge=Decimal("0.001"))] | None = None
    """For a ballistic fall."""
    drag_area: Annotated[Area, Field(le=10_000)] | None = None
    """For a ballistic fall: the area that the drag coefficient refers to."""
    drag_coefficient: Annotated[Number, Field(ge=0, le=10)] | None = None
    """For a ballistic fall."""

    def check_fall(self) -> None:
        if self.glide_ratio or self.glide_speed:
            self.require("glide_ratio", "glide_speed")
            self.exclude("glide_ratio", "mass", "drag_area", "drag_coefficient")
        else:
            self.require("mass", "drag_area", "drag_coefficient")


class Part(Body):
    """A piece that separates in flight."""

    ejection_speed: Velocity = Decimal(0)
    """How fast it is thrown from the aircraft, in any direction."""

    @model_validator(mode="after")
    def _sound(self) -> Self:
        self.check_fall()
        return self


class Failure(Body):
    """A single failure that ends in an uncontrolled fall, at its most critical point of the flight."""

    height: Annotated[Length, Field(le=MAX_HEIGHT)]
    """Above the lowest ground that the aircraft could reach."""
    height_sd: Annotated[Distance, Field(le=5000)]
    """Its standard deviation."""
    speed: Velocity
    """Through the air."""
    speed_sd: Velocity
    """Its standard deviation."""
    climb_angle: Slope = Decimal(0)
    """Of the flight path; below zero in a descent."""
    climb_angle_sd: Spread = Decimal(0)
    """Its standard deviation."""
    heading_sd: Spread = Decimal(0)
    """The standard deviation of the heading."""
    position_sd: Annotated[Distance, Field(le=100_000)] = Decimal(0)
    """The standard deviation of the position, on each horizontal axis."""
    parts: Annotated[list[Part], Field(min_length=1, max_length=MAX_BODIES), _NAMED] | None = None
    """Pieces that separate. The rest of the aircraft falls too, if the failure says how."""

    @property
    def bodies(self) -> list[Body]:
        own = self.glide_ratio, self.glide_speed, self.mass, self.drag_area, self.drag_coefficient
        whole = not self.parts or any(value is not None for value in own)
        return [*[self] * whole, *(self.parts or ())]

    @model_validator(mode="after")
    def _sound(self) -> Self:
        if self.bodies[0] is self:
            self.check_fall()
        return self


class Buffer(Model):
    """The buffer study of Appendix B."""

    area: Line | None = None
    """A GeoJSON file with the area of operations, in longitude and latitude."""
    wind: Annotated[Velocity, Field(le=100)]
    """The strongest mean wind to fly in, at any height. It is taken to blow out of the area."""
    wind_sd: Annotated[Velocity, Field(le=100)]
    """Its standard deviation, on each horizontal axis."""
    ground_elevation: Annotated[Distance, Field(le=6000)] = Decimal(0)
    """Of the ground above the sea, for the density of the standard atmosphere."""
    samples: Annotated[Count, Field(ge=2000)] = 20_000
    """Falls to simulate for each failure and each part."""
    seed: Count = 1
    """The same seed gives the same result."""
    failures: Annotated[list[Failure], Field(min_length=1, max_length=MAX_BODIES), _NAMED]

    @model_validator(mode="after")
    def _sound(self) -> Self:
        bodies = sum(len(failure.bodies) for failure in self.failures)
        for key, count, most in (
            ("failures", bodies, MAX_BODIES),
            ("samples", bodies * self.samples, MAX_FALLS),
        ):
            if count > most:
                cause = tr("There are {count} falls to simulate, over the limit of {most}.")
                mend = tr("Lower buffer.samples, or keep only the most critical failures and parts.")
                raise BadValue(cause.format(count=num(count), most=num(most)), mend, key)
        return self
