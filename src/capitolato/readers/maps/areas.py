"""Turns a layer's features into valid polygons on WGS 84 that do not overlap, each with its density."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
import shapely

from capitolato.core.geodesy import Array, wrapped
from capitolato.errors import BadValue, InputError, Problem
from capitolato.readers.maps.job import EXPORT, MAX_DENSITY, Job, some
from capitolato.readers.maps.layers import Layer
from capitolato.readers.maps.overlaps import find_overlaps, resolve
from capitolato.readers.maps.shapes import POLYGONAL, divided, jumping, repaired, true_areas
from capitolato.readers.maps.values import MAX_PROBLEMS, read_values
from capitolato.text import Text, join, num, tr

_STEP = 2000
"""Metres between points on a projected edge, which then strays by about 0.1 m in longitude and latitude."""
_LEAST_AREA = 1e-10
"""In km²: a square centimetre."""

_NO_AREA = (
    tr("The feature has people but no area: it is a point, a line or a flattened polygon."),
    tr("Give it a polygon, or add its people to the one that holds it."),
)
_JUMPS = (
    tr("An edge spans over 180° of longitude, so it may go either way round the Earth."),
    tr("Cut the polygon at the 180° meridian, or add points along the edge."),
)
_OFF_THE_EARTH = (tr("The coordinates leave the map's reference system, or go round a pole."), EXPORT)
_REPAIRED = tr("Invalid polygons that were repaired, keeping their people: {n} ({which}).")
_SLIVERS = tr(
    "Polygons with an impossible density, up to {density} people per km², used as they are: {n} ({which}). "
    "They may be slivers that kept the whole count when the map was clipped."
)
_OVERLAPS = tr(
    "Pairs of polygons that overlap, by {area} km² in all: {n} ({which}). The people of both are counted."
)


class Areas(NamedTuple):
    shapes: Any
    density: Array
    names: list[str | None]
    blanks: Any
    """The polygons that are listed with no value."""


def make_areas(job: Job, layer: Layer) -> Areas:
    problems: list[Problem] = []

    def refuse(indices: Any, cause: Text, mend: Text) -> None:
        problems.extend(Problem(job.source.name, layer.label(i), cause, mend) for i in indices[:MAX_PROBLEMS])

    values = read_values(job, layer, problems)
    shapes = layer.shapes.copy()
    blanks = _blanks(shapes[np.isnan(values)], layer)
    shapes[np.isnan(values)] = None
    lost = _lost(shapes, np.inf)
    if layer.frame.lap:
        refuse(jumps := jumping(shapes, layer.frame.lap), *_JUMPS)
        shapes[jumps], values[jumps] = None, np.nan
    invalid = np.flatnonzero(np.isin(shapely.get_type_id(shapes), POLYGONAL) & ~shapely.is_valid(shapes))
    shapes = _valid(shapes)
    if layer.frame.crs.to_epsg(100) != 4326:
        shapes = _in_degrees(shapes, layer)
    lost = np.union1d(lost, _lost(shapes, 90 + 1e-6))
    lost = np.union1d(lost, jumping(shapes, 360))
    refuse(lost, *_OFF_THE_EARTH)
    shapes[lost], values[lost] = None, np.nan
    shapes = _valid(shapes)
    for index in np.flatnonzero((np.abs(shapely.bounds(shapes)[:, ::2]) > 180).any(axis=1)):
        shapes[index] = wrapped(shapes[index])
    area = np.nan_to_num(true_areas(shapes))
    refuse(np.flatnonzero((area < _LEAST_AREA) & (values > 0)), *_NO_AREA)
    if problems:
        raise InputError(problems)
    if invalid.size:
        job.warn(_REPAIRED, n=invalid.size, which=layer.labels(invalid))
    kept = np.flatnonzero(area >= _LEAST_AREA)
    shapes, density = shapes[kept], values[kept] / (1 if job.spec.count is None else area[kept])
    if not kept.size:
        job.report_no_data()
    elif (slivers := int((density > MAX_DENSITY).sum())) > 0:
        worst = kept[np.argsort(-density)[:slivers]]
        job.warn(_SLIVERS, n=slivers, density=num(density.max(), 2), which=layer.labels(worst))
    try:
        pairs, shared = find_overlaps(shapes)
    except BadValue as fault:
        raise InputError(fault.at(job.source.name)) from None
    if len(pairs):
        largest = [
            join(map(layer.label, sorted(pair)), " + ") for pair in kept[pairs[np.argsort(-shared)[:4]]]
        ]
        job.warn(_OVERLAPS, n=len(pairs), area=num(shared.sum(), 3), which=some(largest, 3))
        shapes, density, owners = resolve(shapes, density, pairs, shared)
        kept = kept[owners]
    return Areas(shapes, density, [layer.names[index] for index in kept.tolist()], blanks)


def _blanks(shapes: Any, layer: Layer) -> Any:
    _lost(shapes, np.inf)
    if len(shapes) and layer.frame.crs.to_epsg(100) != 4326:
        shapes = _in_degrees(_valid(shapes), layer)
    _lost(shapes, 90 + 1e-6)
    return _valid(shapes)


def _lost(shapes: Any, latitude: float) -> Any:
    """Removes the shapes with a point that is not finite or is past `latitude`, and says which they were."""
    points, owners = shapely.get_coordinates(shapes, return_index=True)
    lost = np.unique(owners[~(np.abs(points) < (1e12, min(latitude, 1e12))).all(axis=1)])
    shapes[lost] = None
    return lost


def _valid(shapes: Any) -> Any:
    sound = np.isin(shapely.get_type_id(shapes), POLYGONAL) & shapely.is_valid(shapes)
    for index in np.flatnonzero(~sound & ~shapely.is_missing(shapes)):
        shapes[index] = repaired(shapes[index])
    return shapes


def _in_degrees(shapes: Any, layer: Layer) -> Any:
    frame = layer.frame
    shapes = shapely.transform(
        shapes if frame.lap else divided(shapes, _STEP * frame.metre), frame.to_degrees
    )
    with np.errstate(invalid="ignore"):
        across = jumping(shapes, 360)
    shapes[across] = shapely.transform(shapes[across], lambda places: places + (places < 0) * (360, 0))
    return shapes
