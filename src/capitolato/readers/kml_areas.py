"""The polygons of a KML or KMZ file."""

from __future__ import annotations

import re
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
from capitolato.text import Text, num, tr

_BAD_RING = tr("An outline needs three or more corners, each a longitude and a latitude in degrees.")
_NOT_ALL = tr("The file holds lines or links, which are not part of an area.")
_ONLY = tr("Keep only the area of operations in the file, as a polygon.")
_ABOVE = tr("The area is drawn {found} m above the ground, higher than operation.height, {stated} m.")


def read_polygons(source: Source, notes: list[Text], ceiling: float | None = None) -> list[tuple[int, Shape]]:
    """Each with its placemark's number. Pins, such as the pilot's, are passed over.

    A corner drawn higher above the ground than `ceiling`, in metres, is refused.
    """
    job = Job(source, RouteFile(file=source.basename), Tree(source, warnings=notes), None, False)
    data = source.read(MAX_BYTES)
    root = markup.parse(markup.text_of((unpack(data, job) or b"") if is_zip(data) else data, job), job)
    if any(root.find(f".//{tag}") is not None for tag in ("LineString", "Track", "NetworkLink")):
        raise source.refuse(_NOT_ALL, _ONLY)

    def ring(text: str | None, number: int, top: float | None = None) -> list[tuple[float, float]]:
        try:
            tuples = [each.split(",") for each in re.sub(r"\s*,\s*", ",", text or "").split()]
            corners = [(float(each[0]), float(each[1])) for each in tuples if len(each) < 4]
            high = max((float(z) for each in tuples for z in each[2:] if z and top), default=0)
        except (ValueError, IndexError):
            raise source.refuse(_BAD_RING, _ONLY, feature(number)) from None
        if len(corners) < max(len(tuples), 3) or not all(abs(x) <= 180 and abs(y) <= 90 for x, y in corners):
            raise source.refuse(_BAD_RING, _ONLY, feature(number))
        if top and high > top * 1.0001:
            cause = _ABOVE.format(found=num(high, 5), stated=num(top, 5))
            raise source.refuse(cause, tr("Correct one of them."), feature(number))
        return [*corners, corners[0]]

    def polygon(element: Element, number: int) -> Shape:
        top = ceiling if (element.findtext("altitudeMode") or "").strip() == "relativeToGround" else None
        holes = [ring(each.text, number, top) for each in element.findall("innerBoundaryIs//coordinates")]
        return shapely.Polygon(ring(element.findtext("outerBoundaryIs//coordinates"), number, top), holes)

    marks = enumerate(root.iter("Placemark"), 1)
    return [(number, polygon(each, number)) for number, mark in marks for each in mark.iter("Polygon")]
