"""The features of a GeoJSON, GeoPackage or Shapefile that lie under the flight, as the file has them."""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from capitolato.errors import quote
from capitolato.readers.geojson import feature, read_features
from capitolato.readers.geotiff import geo_library
from capitolato.readers.maps.containers import DAMAGED, NO_FEATURES, local_copy
from capitolato.readers.maps.frame import Frame
from capitolato.readers.maps.job import EXPORT, Job, matching, one_of, some
from capitolato.readers.maps.shapefile import mistyped, null_shapes
from capitolato.text import Text, join, num, tr

MAX_POLYGONS = 1_000_000
"""Under the flight."""
_USUAL_NAMES = (
    *("name", "nome", "comune", "nome_com", "den_com", "denominazione", "nm_bairro", "nm_mun", "nm_municip"),
    *("municipio", "município", "freguesia", "concelho", "lau_name", "shapename", "nombre", "nom", "label"),
)

_WHICH_FIELD = tr("The polygons of {file} need 'count: FIELD' (people) or 'density: FIELD' (people per km²).")
_NO_FIELD = tr("{file} has no field {name}.")
_TOO_MANY = tr("There are more than {n} polygons under the flight.").format(n=num(MAX_POLYGONS))
_RASTERISE = tr("Use a raster, or split the flight.")
_SHAPELESS = tr("Features with people but no geometry, which may lie under the flight: {n} ({which}).")
_PLACE_THEM = tr("Give each its polygon, or delete it if it is far from the flight.")
_MISTYPED = tr("The numeric field {name} holds text.")
_NOT_UTF8 = tr("The map's reference system is not written in UTF-8.")
_WITHOUT_PRJ = tr("Export the map again, or remove the .prj file and give population.crs.")


class Layer(NamedTuple):
    frame: Frame
    field: str
    numbers: NDArray[np.intp]
    """Of each feature in the file."""
    shapes: Any
    values: Sequence[object]
    names: Sequence[str | None]

    def label(self, index: int) -> Text:
        name, number = self.names[index], feature(self.numbers[index])
        return number if name is None else join([number, quote(name)], " ")

    def labels(self, indices: NDArray[np.intp]) -> Text:
        return some([self.label(index) for index in indices[:6]])


def read_geojson(job: Job) -> Layer:
    job.reject("layer", "crs")
    features = read_features(job.source, job.tree.warnings)
    shapes = np.array([item.geometry for item in features], object)
    if shapely.is_missing(shapes).all():
        raise job.source.refuse(NO_FEATURES, EXPORT)
    field, name = _fields(job, list(dict.fromkeys(key for item in features for key in item.properties)))
    shapeless = np.flatnonzero(shapely.is_missing(shapes) | shapely.is_empty(shapes))
    _refuse_shapeless(job, [(features[n].number, features[n].properties.get(field)) for n in shapeless])
    frame = Frame(job, "EPSG:4326")
    mask = frame.mask()
    shapely.prepare(mask)
    near = np.flatnonzero(shapely.intersects(mask, shapely.envelope(shapes)) | _wide(shapes, frame))
    rows = [features[index].properties for index in near]
    names = [_name(row.get(name)) if name else None for row in rows]
    return Layer(frame, field, near + 1, shapes[near], [row.get(field) for row in rows], names)


def _wide(shapes: Any, frame: Frame) -> Any:
    """Those at the flight's latitude that may have been meant to go the other way round the Earth."""
    west, south, east, north = shapely.bounds(shapes).T
    y = frame.outlines()[1]
    return (east - west > 180) & (south < y.max()) & (north > y.min())


def read_layer(job: Job) -> Layer:
    pyogrio = geo_library("pyogrio", job.source)
    faults = (pyogrio.errors.DataSourceError, pyogrio.errors.DataLayerError, shapely.errors.GEOSException)
    with local_copy(job) as path, warnings.catch_warnings(record=True) as heard:
        warnings.simplefilter("always")
        try:
            try:
                layer = _read(job, pyogrio, path, None)
            except UnicodeDecodeError:
                # Only names of places depend on the code page.
                layer = _read(job, pyogrio, path, "ISO-8859-1")
        except (*faults, pyogrio.errors.CRSError, ValueError):
            raise job.source.refuse(DAMAGED, EXPORT) from None
        except UnboundLocalError:  # How pyogrio fails on such a system.
            raise job.source.refuse(_NOT_UTF8, _WITHOUT_PRJ) from None
    if any("parsed incompletely" in str(note.message) for note in heard):
        raise job.source.refuse(_MISTYPED.format(name=quote(layer.field)), EXPORT)
    return layer


def _read(job: Job, pyogrio: Any, path: Path, encoding: str | None) -> Layer:
    shapefile = path.suffix.lower() == ".shp"
    options: dict[str, Any] = {"encoding": encoding if shapefile else None}
    if not shapefile:
        if not (layers := [name for name, kind in pyogrio.list_layers(path) if kind is not None]):
            raise job.source.refuse(NO_FEATURES, EXPORT)
        options["layer"] = job.layer(layers)
    info = pyogrio.read_info(path, force_feature_count=True, **options)
    if not info["features"]:
        raise job.source.refuse(NO_FEATURES, EXPORT)
    field, name = _fields(job, list(info["fields"]))
    frame = Frame(job, info["crs"])

    def where(condition: str, column: str) -> Any:
        condition = condition.format('"' + column.replace('"', '""') + '"')
        return pyogrio.raw.read(
            path, where=condition, columns=[field], read_geometry=False, return_fids=True, **options
        )[1]

    if len(lost := null_shapes(path) if shapefile else where("{} IS NULL", info["geometry_name"])):
        fids = np.asarray(lost) - shapefile
        held = pyogrio.raw.read(path, fids=fids, columns=[field], read_geometry=False, **options)[3][0]
        _refuse_shapeless(job, list(zip(lost, held.tolist(), strict=True)))
    if info["dtypes"][column := list(info["fields"]).index(field)].startswith(("int", "float")):
        # GDAL would read such a value as 0, or as far as it makes sense.
        odd = mistyped(path, column) if shapefile else where("typeof({}) IN ('text', 'blob')", field)
        if len(odd):
            raise job.source.refuse(_MISTYPED.format(name=quote(field)), EXPORT, feature(odd[0]))
    if (mask := frame.mask()).is_empty:
        return Layer(frame, field, np.empty(0, np.intp), np.empty(0, object), [], [])
    options |= {"columns": [field, name or field], "max_features": MAX_POLYGONS + 1, "force_2d": True}
    meta, numbers, shapes, columns = pyogrio.raw.read(path, mask=mask, return_fids=True, **options)
    if len(numbers) > MAX_POLYGONS:
        raise job.source.refuse(_TOO_MANY, _RASTERISE)
    table = {key: column.tolist() for key, column in zip(meta["fields"], columns, strict=True)}
    names = [_name(value) for value in table[name]] if name else [None] * len(numbers)
    # A Shapefile counts its records from 0.
    return Layer(frame, field, numbers + shapefile, shapely.from_wkb(shapes), table[field], names)


def _fields(job: Job, present: list[str]) -> tuple[str, str | None]:
    """The field of values, and that of names."""

    def find(key: str) -> str:
        if (found := matching(wanted := getattr(job.spec, key), present)) is None:
            raise job.refuse_key(key, _NO_FIELD.format(name=quote(wanted)), one_of(present))
        return found

    if job.spec.count is None and job.spec.density is None:
        raise job.refuse_key("count", _WHICH_FIELD, one_of(present))
    field = find("density" if job.spec.count is None else "count")
    if job.spec.name is not None:
        return field, find("name")
    return field, next(filter(None, (matching(name, present) for name in _USUAL_NAMES)), None)


def _name(value: object) -> str | None:
    if value is None or value != value:
        return None
    text = str(value).removesuffix(".0") if isinstance(value, float) else str(value)
    return " ".join(text.split())[:200] or None


def _refuse_shapeless(job: Job, values: Sequence[tuple[int, object]]) -> None:
    """`values` are those of the features with no geometry, each after its number."""
    nobody = ("", "none", "nan")
    if numbers := [n for n, value in values if str(value).lower().strip("0., ") not in nobody]:
        which = some([feature(number) for number in numbers[:6]])
        raise job.source.refuse(_SHAPELESS.format(n=len(numbers), which=which), _PLACE_THEM)
