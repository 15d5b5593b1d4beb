"""The operation file: the aircraft, where and how it flies, the map, and the mitigations claimed."""

from __future__ import annotations

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from capitolato.errors import BadValue
from capitolato.readers.fields import (
    Count,
    Flag,
    Format,
    Latitude,
    Length,
    Line,
    Longitude,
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

CONTRADICTED = tr("over_assemblies contradicts controlled_ground, or 'assemblies: 0'.")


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


class Position(Model):
    lat: Latitude
    lon: Longitude


class Airspace(Model):
    """Around the operational volume. Where that spans several kinds of airspace, describe the busiest."""

    atypical: Flag | None = None
    """Whether it is atypical or segregated, so that no crewed aircraft is expected."""
    airport: Annotated[Literal["none", "b_c_d", "e_f_g"], Word] | None = None
    """The class of the airspace, where it is the environment of an airport or a heliport."""
    mode_s_or_tmz: Flag | None = None
    """Whether it is a Mode-S veil or a transponder mandatory zone."""
    controlled: Flag | None = None
    """Whether it is controlled airspace."""
    urban: Flag | None = None
    """Whether it is over an urban area."""


class Flying(Model):
    speed: Speed
    """The highest speed flown."""
    height: Length
    """The top of the flight geography, above the ground."""
    air_risk: Annotated[Literal["a", "b", "c", "d"], Word] | None = None
    """The residual air risk class. With `airspace`, it may be left out."""
    sight: Annotated[Literal["vlos", "observers", "bvlos"], Word] | None = None
    """Whether the pilot, or an airspace observer, always has the aircraft in sight."""
    pilot: Position | None = None
    """Where the remote pilot stands."""
    assemblies: Count | None = None
    """People in the largest outdoor assembly within 1 km of the operational volume; 0 if there is none."""
    over_assemblies: Flag | None = None
    """Whether an assembly may be inside the footprint. `assemblies: 0` implies no, within 1 km."""
    adjacent_shelter: Flag | None = None
    """Whether people in the adjacent area are sheltered from this aircraft."""

    @property
    def in_sight(self) -> bool:
        return self.sight in ("vlos", "observers")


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
    airspace: Airspace | None = None
    termination: Annotated[Literal["one_to_one", "no_glide", "ballistic", "glide", "parachute"], Word] = (
        "one_to_one"
    )
    """How the flight is ended, which sets the ground risk buffer. `no_glide` is the 1:1 rule for an aircraft
    that is kept from gliding."""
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
        if self.operation.over_assemblies and self.controlled_ground:
            raise BadValue(CONTRADICTED, tr("Correct one of them."), "operation")
        if self.operation.air_risk is None and self.airspace is None:
            cause = tr("Nothing gives the air risk class.")
            raise BadValue(
                cause, tr("Describe the airspace under airspace, or state operation.air_risk."), "operation"
            )
        return self
