"""The polygons and lines of a KML or KMZ file, with the names that they stand under."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple
from xml.etree.ElementTree import Element

import shapely

from capitolato.core.geodesy import Shape
from capitolato.files import Source
from capitolato.readers.archive import is_zip
from capitolato.readers.geojson import feature
from capitolato.readers.routes import markup
from capitolato.readers.routes.kml import unpack
from capitolato.readers.routes.points import MAX_BYTES, Job
from capitolato.readers.routes.spec import RouteFile
from capitolato.readers.yaml import Tree
from capitolato.text import Text, tr

_BAD_RING = tr("An outline needs three or more corners, each a longitude and a latitude in degrees.")
_LINKED = tr("The file links to another, which is not read.")
_ONLY = tr("Keep only the area of operations in the file, as a polygon.")


class Drawn(NamedTuple):
    """One polygon or line."""

    number: int
    """Its placemark's or feature's, from 1."""
    shape: Shape
    names: Sequence[str]
    """Its own first, and then those of its layers."""
    height: float = 0
    """Of its highest corner above the ground, in metres, where the file tells."""
    recorded: bool = False
    """Whether it is a recorded track, which bounds nothing even if it closes."""


def read_drawing(source: Source, notes: list[Text]) -> list[Drawn]:
    """Pins, such as the pilot's, are passed over."""
    job = Job(source, RouteFile(file=source.basename), Tree(source, warnings=notes), None, False)
    data = source.read(MAX_BYTES)
    root = markup.parse(markup.text_of((unpack(data, job) or b"") if is_zip(data) else data, job), job)
    if root.find(".//NetworkLink") is not None:
        raise source.refuse(_LINKED, _ONLY)
    found = []
    for number, (mark, names) in enumerate(_placemarks(root, ()), 1):
        try:
            found += [Drawn(number, shape, names, height, track) for shape, height, track in _shapes(mark)]
        except (ValueError, IndexError):
            raise source.refuse(_BAD_RING, _ONLY, feature(number)) from None
    return found


def _placemarks(element: Element, above: Sequence[str]) -> Iterator[tuple[Element, Sequence[str]]]:
    # A document's name is that of the whole file, and no layer's.
    names = [markup.child(element, "name"), *above] if element.tag in ("Folder", "Placemark") else above
    if element.tag == "Placemark":
        data = [each.text or "" for tag in ("SimpleData", "value") for each in element.iter(tag)]
        yield element, [names[0], *data, *above]
    else:
        yield from (found for child in element for found in _placemarks(child, names))


def _shapes(mark: Element) -> Iterator[tuple[Shape, float, bool]]:
    rings = {ring for polygon in mark.iter("Polygon") for ring in polygon.iter("LinearRing")}
    for element in mark.iter():
        if element.tag == "Polygon":
            outer = element.findtext("outerBoundaryIs//coordinates")
            texts = [outer, *(each.text for each in element.findall("innerBoundaryIs//coordinates"))]
            shell, *holes = (_corners(text, 3) for text in texts)
            shape = shapely.Polygon([c[:2] for c in shell], [[c[:2] for c in hole] for hole in holes])
            yield shape, _height(element, shell), False
        elif element.tag == "LineString" or (element.tag == "LinearRing" and element not in rings):
            line = _corners(element.findtext("coordinates"), 2)
            yield shapely.LineString([c[:2] for c in line]), _height(element, line), False
        elif element.tag == "Track":
            text = " ".join(",".join((each.text or "").split()) for each in element.findall("coord"))
            yield shapely.LineString([c[:2] for c in _corners(text, 2)]), 0, True


def _corners(text: str | None, least: int) -> list[list[float]]:
    tuples = (each.rstrip(",").split(",") for each in re.sub(r"\s*,\s*", ",", text or "").split())
    corners = [[*map(float, each)] for each in tuples]
    if len(corners) < least or not all(len(c) < 4 and abs(c[0]) <= 180 and abs(c[1]) <= 90 for c in corners):
        raise ValueError
    return corners


def _height(element: Element, corners: Sequence[Sequence[float]]) -> float:
    above_ground = markup.child(element, "altitudeMode") == "relativeToGround"
    return max((z for corner in corners for z in corner[2:] if above_ground), default=0)
