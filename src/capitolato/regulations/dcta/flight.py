"""The flight file: the aircraft, the ways that it can crash, the route and the map."""

from __future__ import annotations

from decimal import Decimal
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Discriminator, Field, Tag, model_validator

from capitolato.errors import BadValue
from capitolato.readers.fields import (
    Angle,
    Area,
    Chance,
    Density,
    Flag,
    Format,
    Fraction,
    Latitude,
    Length,
    Line,
    Longitude,
    Mass,
    Model,
    Number,
    Positive,
    Prose,
    Speed,
    Volume,
    Word,
    unique,
)
from capitolato.readers.maps.spec import MapFile
from capitolato.readers.routes.spec import RouteFile
from capitolato.regulations.ground.dossier import Identity, Reference
from capitolato.text import tr

MAX_CONFIGURATIONS = 50
MAX_SITES = 500


class Operation(Model):
    crowds: Flag | None = None
    """Whether the crash zone ever holds a gathering of people."""
    objective: Chance | None = None
    """Fatalities per flight hour, where the authority sets an objective. Otherwise the top of low risk."""


class Fuel(Model):
    type: Annotated[Literal["gasoline", "kerosene", "diesel"], Word]
    volume: Volume
    """The tanks' whole volume."""


def _no_fuel(value: object) -> object:
    """The page's form writes `none` as the type."""
    if value == {"type": "none"} or (isinstance(value, str) and value.strip().lower() == "none"):
        return "none"
    if not isinstance(value, dict | Fuel):
        raise BadValue(
            tr("This is neither a fuel nor none."), tr("Give fuel.type and fuel.volume, or write none.")
        )
    return value


Tanks = Annotated[
    Annotated[Fuel, Tag("<fuel>")] | Annotated[Literal["none"], Tag("<none>")],
    Discriminator(lambda value: "<none>" if value == "none" else "<fuel>"),
    BeforeValidator(_no_fuel),
]


class Aircraft(Identity):
    wing: Annotated[Literal["fixed", "rotary"], Word] | None = None
    """The instruction covers fixed wings only, which is assumed."""
    comparable_to: Annotated[Literal["general_aviation", "fighter"], Word] | None = None
    """Picks the slide: by equations 9 and 10, which is assumed, or the fighter's figure."""
    wingspan: Length
    mass: Mass
    """The maximum take-off mass."""
    glide_ratio: Annotated[Positive, Field(le=100)] | None = None
    """The best lift to drag ratio."""
    impact_angle: Annotated[Angle, Field(ge=Decimal("0.5"))] | None = None
    """Of a glide, where its ratio is unknown."""
    speed: Speed | None = None
    """The operating speed. It sets the turn's radius, and the route's speed where that gives none."""
    impact_speed: Speed | None = None
    vne: Speed | None = None
    """The never-exceed speed, which stands for an unknown impact speed."""
    fuel: Tanks | None = None
    """`none` states that there is none."""

    @model_validator(mode="after")
    def _sound(self) -> Self:
        if self.wing == "rotary":
            raise BadValue(
                tr("ICA 57-24 covers fixed wings only."), tr("Refer the case to DCTA (§10)."), "wing"
            )
        if self.glide_ratio:
            self.exclude("glide_ratio", "impact_angle")
        return self


class Site(Model):
    """A disc set aside for a controlled crash."""

    name: Line | None = None
    lat: Latitude
    lon: Longitude
    radius: Annotated[Length, Field(le=100_000)]
    density: Density | None = None
    """People per km² on the site, where that is known. It stands in place of the map's."""
    source: Prose | None = None
    """Of the density, such as a survey and its date. Without it, a density below the map's is not used."""


class Configuration(Model):
    name: Line | None = None
    impact: Annotated[Literal["glide", "dive", "parachute"], Word]
    probability: Chance
    """Per flight hour."""
    protection: Fraction = Decimal(1)
    """The protection factor. Below 1 it needs a justification."""
    lethal_area: Area | None = None
    """A justified mechanical surface, in place of the formula. A parachute needs one."""
    impact_speed: Speed | None = None
    """Where it is not the aircraft's."""
    glide_ratio: Annotated[Number, Field(ge=0, le=100)] | None = None
    """Its own reach, as distance over height; 0 if it cannot be steered. Otherwise the aircraft's."""
    justification: Prose | None = None
    """The source of the probability, and the grounds for a protection factor or a stated surface."""
    sites: Annotated[list[Site], Field(min_length=1, max_length=MAX_SITES)] | None = None
    """They make this a controlled crash."""

    @model_validator(mode="after")
    def _sound(self) -> Self:
        if self.impact == "parachute":
            self.require("lethal_area")
        if self.impact == "glide" and not self.sites and self.glide_ratio is not None:
            cause = tr("An uncontrolled glide reaches as far as the aircraft can (§6.2.4).")
            raise BadValue(cause, tr("Give the glide ratio under aircraft."), "glide_ratio")
        return self


def _named(configurations: list[Configuration]) -> list[Configuration]:
    return unique(
        [c.model_copy(update={"name": c.name or str(n)}) for n, c in enumerate(configurations, 1)], "name"
    )


class Flight(Model):
    """A drone's flight under DCTA ICA 57-24."""

    format: Format = 1
    document: Reference = Reference.model_construct()
    operation: Operation = Operation.model_construct()
    aircraft: Aircraft
    configurations: Annotated[
        list[Configuration], Field(min_length=1, max_length=MAX_CONFIGURATIONS), AfterValidator(_named)
    ]
    crash_zone: Annotated[Literal["ellipses", "disc"], Word] = "ellipses"
    """The two half-ellipses, or the disc that encloses them."""
    route: RouteFile | None = None
    population: MapFile

    @model_validator(mode="after")
    def _sound(self) -> Self:
        if self.population.uniform is None or any(c.sites for c in self.configurations):
            self.require("route")
        return self
