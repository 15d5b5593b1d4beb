"""The corridor, the route and the sites, for a GIS or Google Earth."""

from __future__ import annotations

from collections.abc import Iterator
from xml.etree import ElementTree as xml

import numpy as np
import shapely

from capitolato.core.geodesy import Shape, oriented
from capitolato.document.clean import clean
from capitolato.document.geojson import feature_collection
from capitolato.regulations.dcta import sites
from capitolato.regulations.dcta.documents import labels as label
from capitolato.regulations.dcta.exposure import Survey
from capitolato.regulations.dcta.results import DctaResult
from capitolato.text import Lang, Words, say

_STYLES = {
    "corridor": ("ff1e26b3", "401e26b3"),
    "route": ("ff52351f", "00000000"),
    "site": ("ff327d2e", "60327d2e"),
}
"""The line and the fill, in KML's order of alpha, blue, green and red."""


def _features(survey: Survey) -> Iterator[tuple[str, Words, Shape]]:
    corridor = survey.corridor
    yield "corridor", label.CORRIDOR, oriented(corridor.plane.lift(corridor.shape))
    crossings = np.flatnonzero(np.abs(np.diff(corridor.path[:, 0])) > 180) + 1
    lines = [line for line in np.split(corridor.path, crossings) if len(line) > 1]
    yield "route", label.ROUTE, shapely.MultiLineString(lines)
    for site in survey.sites:
        [rim] = corridor.flat(sites.discs([site]))
        yield "site", site.name or label.SITE, oriented(corridor.plane.lift(shapely.Polygon(rim)))


def _facts(result: DctaResult) -> dict[str, object]:
    keys = ("fatalities_per_hour", "risk", "authority", "referred", "verdict")
    return {key: getattr(result, key) for key in keys} | {
        "regulation": result.rules.editions[0],
        "rules": result.rules.hash,
    }


def geojson(survey: Survey, result: DctaResult, lang: Lang) -> bytes:
    return feature_collection(
        (
            {"kind": kind, "name": say(name, lang, " / "), **(_facts(result) if kind == "corridor" else {})},
            shapely.transform(shape, lambda places: places.round(7)),
        )
        for kind, name, shape in _features(survey)
    )


def kml(survey: Survey, result: DctaResult, lang: Lang) -> bytes:
    root = xml.Element("kml", xmlns="http://www.opengis.net/kml/2.2")
    document = _add(root, "Document")
    _add(document, "name", label.TITLE.say(lang, " / "))
    _add(document, "description", "\n".join(f"{key}: {value}" for key, value in _facts(result).items()))
    for kind, (line, fill) in _STYLES.items():
        style = xml.SubElement(document, "Style", id=kind)
        _add(style, "LineStyle/color", line)
        _add(style, "PolyStyle/color", fill)
    for kind, name, shape in _features(survey):
        mark = _add(document, "Placemark")
        _add(mark, "name", clean(say(name, lang, " / ")))
        _add(mark, "styleUrl", f"#{kind}")
        group = _add(mark, "MultiGeometry")
        for part in shapely.get_parts(shape):
            element = _add(group, part.geom_type)
            _add(element, "tessellate", "1")
            if part.geom_type == "LineString":
                _add(element, "coordinates", _coordinates(part))
                continue
            _add(element, "outerBoundaryIs/LinearRing/coordinates", _coordinates(part.exterior))
            for hole in part.interiors:
                _add(element, "innerBoundaryIs/LinearRing/coordinates", _coordinates(hole))
    return bytes(xml.tostring(root, "utf-8", xml_declaration=True))


def _add(parent: xml.Element, path: str, text: str | None = None) -> xml.Element:
    for tag in path.split("/"):
        parent = xml.SubElement(parent, tag)
    parent.text = text
    return parent


def _coordinates(line: Shape) -> str:
    return " ".join(f"{lon:.7f},{lat:.7f}" for lon, lat in line.coords)
