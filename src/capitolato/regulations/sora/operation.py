"""The operation file: the aircraft, where and how it flies, the map, and the mitigations claimed."""

from __future__ import annotations

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from capitolato.errors import BadValue
from capitolato.readers.fields import (
    Count,
    Flag,
    Format,
    Length,
    Line,
    Mass,
    Model,
    Positive,
    Prose,
    Speed,
    Word,
)
from capitolato.readers.maps.spec import MapFile
from capitolato.readers.routes.spec import RouteFile
from capitolato.regulations.ground.dossier import Reference
from capitolato.regulations.sora.volumes import Values
from capitolato.text import tr


class Aircraft(Model):
    designation: Line | None = None
    type: Annotated[Literal["multirotor", "helicopter", "fixed_wing"], Word]
    size: Length
    """The maximum characteristic dimension."""
    max_speed: Speed
    """The designer's maximum commanded airspeed, not this flight's."""
    mass: Mass
    """The take-off mass."""
    glide_ratio: Annotated[Positive, Field(le=100)] | None = None
    stall_speed: Speed | None = None
    """A fixed wing's, which sets the least speed that the volumes are sized for."""


class Flying(Model):
    speed: Speed
    """The highest speed flown."""
    height: Length
    """The top of the flight geography, above the ground."""
    air_risk: Annotated[Literal["a", "b", "c", "d"], Word]
    """The residual air risk class, which is taken as stated."""
    assemblies: Count | None = None
    """People in the largest outdoor assembly within 1 km of the operational volume; 0 if there is none."""
    over_assemblies: Flag | None = None
    """Whether an assembly may be inside the footprint. `assemblies: 0` implies no."""
    adjacent_shelter: Flag | None = None
    """Whether people in the adjacent area are sheltered from this aircraft."""


class Mitigation(Model):
    robustness: Annotated[Literal["low", "medium", "high"], Word]
    justification: Prose | None = None


class Mitigations(Model):
    m1a: Mitigation | None = None
    """Sheltering."""
    m1b: Mitigation | None = None
    """Operational restrictions."""
    m1c: Mitigation | None = None
    """Ground observation."""
    m2: Mitigation | None = None
    """Reduced effects of the impact."""


class Operation(Model):
    """A drone's operation under SORA 2.5."""

    format: Format = 1
    document: Reference = Reference.model_construct()
    aircraft: Aircraft
    operation: Flying
    termination: Annotated[Literal["one_to_one", "ballistic", "glide", "parachute"], Word] = "one_to_one"
    """How the flight is ended, which sets the ground risk buffer."""
    volumes: Values = Values.model_construct()
    """Values in place of Annex A's standard ones."""
    area: Line | None = None
    """The flight geography, as a GeoJSON or KML file."""
    route: RouteFile | None = None
    width: Annotated[Length, Field(le=100_000)] | None = None
    """The whole width of the flight geography along the route."""
    population: MapFile
    controlled_ground: Flag = False
    """Only involved people are in the whole footprint."""
    mitigations: Mitigations = Mitigations.model_construct()
    mission: Line | None = None
    """An ENAC mission file, whose result is shown alongside and earns no credit."""

    @model_validator(mode="after")
    def _sound(self) -> Self:
        if self.area:
            self.exclude("area", "route")
            self.exclude("area", "width")
        elif self.route or self.width:
            self.require("route")
            self.require("width")
        elif self.population.uniform is None:
            self.require("area")
        if self.operation.speed > self.aircraft.max_speed:
            cause = tr("The operation's speed is above the aircraft's maximum.")
            raise BadValue(cause, tr("Correct one of the two speeds."), "operation")
        if (self.aircraft.stall_speed or 0) >= self.aircraft.max_speed:
            cause = tr("The stall speed is not below the aircraft's maximum.")
            raise BadValue(cause, tr("Correct one of the two speeds."), "aircraft")
        if self.operation.over_assemblies and (self.controlled_ground or self.operation.assemblies == 0):
            cause = tr("over_assemblies contradicts controlled_ground, or 'assemblies: 0'.")
            raise BadValue(cause, tr("Correct one of them."), "operation")
        return self
