"""The `population` key of a flight or a mission."""

from __future__ import annotations

from typing import Annotated, Literal, Self

from pydantic import model_validator

from capitolato.readers.fields import AtLeastOne, Density, Line, Model, Word

_WITH_UNIFORM = ("uniform", "source")


class MapFile(Model):
    """Where people live: a map, or one density everywhere."""

    file: Line | None = None
    """GeoJSON, a census grid in CSV or, with the `geo` extra, GeoPackage, Shapefile, GeoTIFF or ASCII
    grid."""
    count: Line | None = None
    """For polygons or a CSV grid: the field that holds the number of people in each."""
    density: Line | None = None
    """For polygons or a CSV grid: the field that holds people per km²."""
    values: Annotated[Literal["count", "density"], Word] | None = None
    """For a raster: whether a cell holds a number of people, or people per km²."""
    outside: Density | None = None
    """People per km² where the map has no data: on land, and at sea too unless `sea` is given."""
    sea: Density | None = None
    """People per km² at sea where the map has no data. Unlike `outside`, it leaves unmapped land refused."""
    source: Line | None = None
    """The data set and its year, for the dossier."""
    uniform: Density | None = None
    """People per km² everywhere, in place of a map."""
    name: Line | None = None
    """For polygons: the field that names each place. By default one with a usual name, such as `name`."""
    layer: Line | None = None
    """The layer to read, where a GeoPackage or a zip holds several."""
    band: AtLeastOne | None = None
    """The band to read, from 1, where a raster has several."""
    crs: Line | None = None
    """The reference system, such as `EPSG:32633`, of a Shapefile, GeoPackage or raster that states none."""

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if self.uniform is not None:
            self.exclude("uniform", *(key for key in type(self).model_fields if key not in _WITH_UNIFORM))
            return self
        self.require("file")
        if self.count is not None:
            self.exclude("count", "density", "values", "band")
        elif self.density is not None:
            self.exclude("density", "values", "band")
        elif self.values is not None:
            self.exclude("values", "name", "layer")
        return self
