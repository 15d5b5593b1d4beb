"""Named shapes, as KML."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any
from xml.etree import ElementTree as xml

import shapely

from capitolato.document.clean import clean


def placemarks(
    title: str,
    facts: Mapping[str, object],
    styles: Mapping[str, tuple[str, str]],
    items: Iterable[tuple[str, str, Any]],
) -> bytes:
    """Each item is a style, a name, and Shapely points, lines or polygons in longitude and latitude.

    A style is the line's colour and the fill's, in KML's order of alpha, blue, green and red.
    """
    root = xml.Element("kml", xmlns="http://www.opengis.net/kml/2.2")
    document = _add(root, "Document")
    _add(document, "name", title)
    _add(document, "description", "\n".join(f"{key}: {value}" for key, value in facts.items()))
    for kind, (line, fill) in styles.items():
        style = xml.SubElement(document, "Style", id=kind)
        _add(style, "LineStyle/color", line)
        _add(style, "PolyStyle/color", fill)
    for kind, name, shape in items:
        mark = _add(document, "Placemark")
        _add(mark, "name", clean(name))
        _add(mark, "styleUrl", f"#{kind}")
        group = _add(mark, "MultiGeometry")
        for part in shapely.get_parts(shape):
            element = _add(group, part.geom_type)
            if part.geom_type != "Point":
                _add(element, "tessellate", "1")
            if part.geom_type != "Polygon":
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


def _coordinates(line: Any) -> str:
    return " ".join(f"{lon:.7f},{lat:.7f}" for lon, lat in line.coords)
