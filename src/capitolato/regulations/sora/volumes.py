"""Annex A.5.2: how far the contingency volume, the ground risk buffer and the adjacent area reach."""

from __future__ import annotations

import math
from dataclasses import dataclass
from decimal import Decimal
from typing import TYPE_CHECKING, Annotated, Literal, Self

from pydantic import Field, model_validator

from capitolato.core.numbers import settle
from capitolato.errors import InputError
from capitolato.readers.fields import ADD_IT, MISSING, Angle, Distance, Duration, Line, Model, Speed, Time, Word
from capitolato.text import num, tr

if TYPE_CHECKING:
    from capitolato.engine.inquiry import Inquiry
    from capitolato.readers.yaml import Tree
    from capitolato.regulations.sora.operation import Operation

STEPS = "volume steps"
_STANDARD = ("gnss_error", "position_error", "map_error", "reaction_time", "altitude_error", "pitch", "roll")
_Tilt = Annotated[Angle, Field(ge=1)]


class Values(Model):
    """What sizes the volumes. A value kinder than the standard one of Annex A.5.2 needs a justification."""

    manoeuvre: Annotated[Literal["stop", "turn", "parachute"], Word] | None = None
    """On leaving the flight geography. By default a fixed wing turns back, and a rotorcraft stops."""
    altimetry: Annotated[Literal["barometric", "gnss"], Word] = "barometric"
    """How the height is measured, which sets the standard altitude error."""
    gnss_error: Distance | None = None
    """The accuracy of the GNSS position."""
    position_error: Distance | None = None
    """The error in holding a position."""
    map_error: Distance | None = None
    """The error of the map."""
    reaction_time: Time | None = None
    """Until the manoeuvre starts, with the latency of the link."""
    altitude_error: Distance | None = None
    """The error in measuring the height."""
    pitch: _Tilt | None = None
    """The pitch angle at which a rotorcraft stops."""
    roll: _Tilt | None = None
    """The roll angle of the turn back."""
    extra_distance: Distance = Decimal(0)
    """Added to the contingency volume's width."""
    extra_height: Distance = Decimal(0)
    """Added to its height."""
    parachute_time: Duration | None = None
    """For a parachute: the time that it takes to open."""
    descent_rate: Speed | None = None
    """For termination by parachute: the rate of descent once it is open."""
    wind: Speed | None = None
    """For termination by parachute: the strongest wind to fly in."""
    justification: Line | None = None
    """The evidence for the values that replace the standard ones."""

    @model_validator(mode="after")
    def _sound(self) -> Self:
        if self.manoeuvre == "parachute":
            self.require("parachute_time")
        return self


@dataclass(frozen=True, slots=True)
class Replaced:
    """A standard value that the operator has replaced."""

    key: str
    value: float
    standard: float
    unit: str
    kinder: bool
    """Whether it makes the volumes smaller."""


@dataclass(frozen=True, slots=True)
class Volumes:
    contingency_m: float
    """Beyond the flight geography."""
    contingency_height_m: float
    """Above the ground."""
    buffer_m: float
    """Beyond the contingency volume."""
    adjacent_m: float
    """Beyond the contingency volume too."""
    grid_m: float
    """The suggested grid size for that height."""
    manoeuvre: str
    replaced: tuple[Replaced, ...]
