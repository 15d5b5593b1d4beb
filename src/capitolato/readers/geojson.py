"""GeoJSON as GIS programs save it, read into Shapely geometries in longitude and latitude on WGS 84."""

from __future__ import annotations

import json
import re
from array import array
from collections.abc import Mapping
from operator import itemgetter
from typing import Any, NamedTuple

import numpy as np
import shapely

from capitolato.errors import BadValue, InputError, Problem, line, quote
from capitolato.files import MB, Source
from capitolato.readers.decode import decode
from capitolato.text import Text, tr

MAX_BYTES = 200 * MB
MAX_DEPTH = 32
MAX_FEATURES = 1_000_000
_MAX_PROBLEMS = 50

_DIMENSIONS = {"Point": 0, "LineString": 1, "Polygon": 2}
_GROUPS = {
    "MultiPoint": shapely.multipoints,
    "MultiLineString": shapely.multilinestrings,
    "MultiPolygon": shapely.multipolygons,
    "GeometryCollection": shapely.geometrycollections,
}
_NOT_STRUCTURE = bytes(set(range(256)) - set(b'"[]{}'))
_X, _Y = itemgetter(0), itemgetter(1)

_EXPORT = tr("Export the file again as GeoJSON in WGS 84 (EPSG:4326).")
_NOT_JSON = tr("The file is not valid JSON, or is cut short.")
_NOT_GEOJSON = tr("This needs a GeoJSON geometry, Feature or FeatureCollection; its type is {kind}.")
_MALFORMED = tr("The coordinates are not pairs of numbers, nested as {kind} needs.")
_FEW_POINTS = tr("A line has under 2 points, or a polygon under 3 corners.")
_OFF_THE_EARTH = tr("{place} is not a longitude and a latitude in degrees.")
_UNKNOWN_CRS = tr("The reference system (crs) {name} is not known.")
_OVER = tr("The file is over the limit of {depth} levels of nesting or of {count} features.").format(
    depth=MAX_DEPTH, count=MAX_FEATURES
)
_TRIM = tr("Export only what is needed.")
_CONVERTED = tr("The coordinates of {file} were converted from {name} to WGS 84.")


class Feature(NamedTuple):
    number: int
    """From 1, in the file's order."""
    geometry: Any
    """None if it is null or empty. It may be invalid, as a ring that crosses itself is."""
    properties: Mapping[str, Any]


def feature(number: int) -> Text:
    return tr("feature {number}").format(number=number)


def read_features(source: Source, warnings: list[Text] | None = None, heights: bool = False) -> list[Feature]:
    """The file's features. `warnings` is told of a guessed code page and of converted coordinates.

    With `heights`, points and lines have a third coordinate, which is NaN where the file has none.
    """
    notes = [] if warnings is None else warnings
    root = _load(source, notes)
    items = root.get("features") if _kind(root) == "FeatureCollection" else [root]
    if not isinstance(items, list):
        raise source.refuse(_NOT_GEOJSON.format(kind=quote(items)), _EXPORT, "features")
    if len(items) > MAX_FEATURES:
        raise source.refuse(_OVER, _TRIM)
    shapes, problems = _Shapes(heights), []
    found: list[tuple[str, range, Mapping[str, Any]]] = []
    for number, item in enumerate(items, 1):
        geometry, first = item, len(shapes.dimensions)
        # Some programs put the properties on a bare geometry.
        properties = item.get("properties") if isinstance(item, dict) else None
        if _kind(item) == "Feature":
            geometry = item.get("geometry", {})
        try:
            if geometry is not None or geometry is item:
                shapes.add(geometry, number)
        except BadValue as fault:
            problems.append(fault.at(source.name, feature(number)))
            if len(problems) == _MAX_PROBLEMS:
                break
        parts = range(first, len(shapes.dimensions))
        found.append((_kind(geometry), parts, properties if isinstance(properties, dict) else {}))
    if problems:
        raise InputError(problems)
    built = shapes.build(_places(shapes, root.get("crs"), source, notes))
    return [
        Feature(number, _gathered(kind, built, parts), properties)
        for number, (kind, parts, properties) in enumerate(found, 1)
    ]


def _gathered(kind: str, built: Any, parts: range) -> Any:
    if not parts:
        return None
    return _GROUPS[kind](built[parts.start : parts.stop]) if kind in _GROUPS else built[parts.start]


def _kind(item: object) -> str:
    return str(item.get("type", "")) if isinstance(item, dict) else ""


def _load(source: Source, notes: list[Text]) -> Any:
    text, guessed = decode(source.read(MAX_BYTES), source)
    notes += guessed
    bare = text.encode().replace(b"\\\\", b"").replace(b'\\"', b"").translate(None, _NOT_STRUCTURE)
    marks = np.frombuffer(bare, np.uint8)
    marks = marks[~np.logical_xor.accumulate(marks == ord('"')) & (marks != ord('"'))]
    steps = np.where((marks == ord("[")) | (marks == ord("{")), np.int8(1), np.int8(-1))
    # One step at a time, the depth passes the limit before it can overflow.
    if steps.cumsum(dtype=np.int8).max(initial=0) > MAX_DEPTH:
        raise source.refuse(_OVER, _TRIM)
    try:
        return json.loads(text, strict=False)
    except ValueError as error:
        where = line(error.lineno) if isinstance(error, json.JSONDecodeError) else ""
        raise source.refuse(_NOT_JSON, _EXPORT, where) from None


class _Shapes:
    """Gathers every position, so that Shapely builds all the points, lines and polygons in a few calls."""

    def __init__(self, heights: bool) -> None:
        self.x, self.y = array("d"), array("d")
        self.z = array("d") if heights else None
        self.paths: list[tuple[int, int, int]] = []
        """Each line's or ring's size, part and feature."""
        self.dimensions: list[int] = []
        """Of each part."""

    def add(self, geometry: Any, number: int) -> None:
        kind = _kind(geometry)
        if kind not in _DIMENSIONS and kind not in _GROUPS:
            raise BadValue(_NOT_GEOJSON.format(kind=quote(kind)), _EXPORT)
        try:
            if kind == "GeometryCollection":
                for member in geometry["geometries"]:
                    self.add(member, number)
                return
            dimension, given = _DIMENSIONS[kind.removeprefix("Multi")], geometry["coordinates"]
            for part in given if kind in _GROUPS else [given]:
                if part not in ([], [[]]):
                    for path in part if dimension == 2 else [part] if dimension else [[part]]:
                        self._path(path, dimension, number)
                    if not part:
                        raise TypeError
                    self.dimensions.append(dimension)
        except (TypeError, LookupError, OverflowError):
            raise BadValue(_MALFORMED.format(kind=kind), _EXPORT) from None

    def _path(self, path: Any, dimension: int, number: int) -> None:
        self.x.extend(map(_X, path))
        self.y.extend(map(_Y, path))
        if self.z is not None:
            self.z.extend(np.nan if len(place) < 3 or place[2] is None else place[2] for place in path)
        if len(path) <= dimension or (dimension == 2 and len(path) == 3 and path[0][:2] == path[-1][:2]):
            raise BadValue(_FEW_POINTS, _EXPORT)
        self.paths.append((len(path), len(self.dimensions), number))

    def build(self, places: Any) -> Any:
        built, dimensions = np.empty(len(self.dimensions), object), np.array(self.dimensions)
        sizes, parts, _ = np.array(self.paths, int).reshape(-1, 3).T
        for dimension in set(self.dimensions):
            chosen = dimensions[parts] == dimension
            flat = self.z is None or dimension == 2
            points = (places if flat else np.c_[places, self.z])[np.repeat(chosen, sizes)]
            paths = np.repeat(np.arange(chosen.sum()), sizes[chosen])
            if dimension == 2:
                owners = np.unique(parts[chosen], return_inverse=True)[1]
                made = shapely.polygons(shapely.linearrings(points, indices=paths), indices=owners)
            else:
                made = shapely.linestrings(points, indices=paths) if dimension else shapely.points(points)
            built[dimensions == dimension] = made
        return built


def _places(shapes: _Shapes, crs: Any, source: Source, notes: list[Text]) -> Any:
    given = np.column_stack([shapes.x, shapes.y])
    places = given if crs is None else _converted(given, crs, source, notes)
    # Web maps run on past 180°.
    off = np.flatnonzero(~(np.abs(places) <= (360, 90)).all(axis=1))
    if off.size:
        sizes, _, numbers = np.array(shapes.paths).T
        owners, firsts = np.unique(np.repeat(numbers, sizes)[off], return_index=True)
        raise InputError(
            Problem(source.name, feature(owner), _OFF_THE_EARTH.format(place=given[at].tolist()), _EXPORT)
            for owner, at in zip(owners[:3], off[firsts[:3]], strict=True)
        )
    return places


def _converted(places: Any, crs: Any, source: Source, notes: list[Text]) -> Any:
    """The `crs` member of the 2008 format, which QGIS and ogr2ogr still write."""
    about = crs.get("properties") if isinstance(crs, dict) else crs
    if isinstance(about, dict):
        about = about.get("name") or f"EPSG:{about.get('code', '?')}"
    name = str(about).strip()[:200]
    code = re.search(r"EPSG\b.*?[:/](\d{4,6})$", name, re.IGNORECASE | re.ASCII)
    if re.search(r"CRS:?84h?$", name) or (code and code[1] in ("4326", "4979")):
        return places
    import pyproj

    from capitolato.core.geodesy import transformer

    try:
        system = pyproj.CRS.from_epsg(code[1]) if code else None
        if system is None or not (system.is_projected or system.is_geographic):
            raise source.refuse(_UNKNOWN_CRS.format(name=quote(name)), _EXPORT, "crs")
        change = transformer(system, 4326, ballpark=False)
    except pyproj.exceptions.ProjError:
        raise source.refuse(_UNKNOWN_CRS.format(name=quote(name)), _EXPORT, "crs") from None
    notes.append(_CONVERTED.format(file=source.basename, name=system.name))
    return np.column_stack(change.transform(*places.T))
