"""The `route:` key of a flight or a mission."""

from __future__ import annotations

from decimal import Decimal
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from capitolato.readers.fields import Duration, Length, Line, Model, Speed, Word, quantity, unit_schema

Elevation = Annotated[Decimal, Field(ge=-500, le=9000), quantity("length"), unit_schema("length")]


class RouteFile(Model):
    """A flight plan or a recorded flight."""

    file: Line
    """CSV or a workbook, GeoJSON, KML or KMZ, GPX, a QGroundControl .plan, QGC WPL 110, Litchi or WPML."""
    line: Line | None = None
    """Which line, track or sheet to read where the file has several: its name, or its number from 1."""
    height: Length | None = None
    """One height above the ground for the whole route. It replaces the file's heights."""
    heights_above: Annotated[Literal["ground", "sea", "home"], Word] | None = None
    """What the file's heights are measured from, in place of what the file or its format says."""
    ground_elevation: Elevation | None = None
    """The ground's elevation above sea level, taken as the same along the whole route."""
    terrain: Line | None = None
    """A GeoTIFF of the ground's elevation above sea level. It needs the `geo` extra."""
    speed: Speed | None = None
    """One speed over the ground for the whole route. It replaces the file's speeds and times."""
    autopilot: (
        Annotated[Literal["ardupilot", "arduplane", "arducopter", "px4", "px4_plane", "px4_copter"], Word]
        | None
    ) = None
    """Which autopilot flies a MAVLink mission. If neither this nor the file says, each is assessed."""
    loop_time: Duration | None = None
    """How long an endless loiter, an endless jump or a wait for the pilot is flown."""
    loiter_radius: Length | None = None
    """The radius of the loiters for which the file gives none."""
    climb_rate: Speed | None = None
    """The rate of climb or descent on the spot and in a loiter to altitude."""

    return_height: Length | None = None
    """The height above home that the autopilot is set to return at, where the file does not hold it."""

    @model_validator(mode="after")
    def _one_source_of_heights(self) -> Self:
        if self.height is not None:
            self.exclude("height", "heights_above", "return_height")
        if self.terrain is not None:
            self.exclude("terrain", "ground_elevation")
        return self
