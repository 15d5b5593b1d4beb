"""The four areas: on the dossier's map, and for a GIS or Google Earth."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np
import shapely

from capitolato.document.geojson import feature_collection
from capitolato.regulations.sora.results import SoraResult
from capitolato.text import Lang, say, tr

if TYPE_CHECKING:
    from capitolato.core.geodesy import Shape
    from capitolato.regulations.sora.footprint import Areas, Survey
    from capitolato.regulations.sora.operation import Position

TITLE = tr("SORA 2.5: risk assessment")
NAMES = {
    "flight_geography": tr("Flight geography"),
    "contingency_volume": tr("Contingency volume"),
    "ground_risk_buffer": tr("Ground risk buffer"),
    "adjacent_area": tr("Adjacent area"),
}
PILOT = tr("Remote pilot's position")
# Annex A.5.1 asks for transparent green, yellow and red. It gives the adjacent area no colour.
_FILLS = dict(zip(NAMES, ("#00C00059", "#FFFF0059", "#FF000059", "#1F5FBF14"), strict=True))
_LINES = dict(zip(NAMES, ("#008000FF", "#E0C000FF", "#E00000FF", "#1F5FBFFF"), strict=True))


def _shapes(areas: Areas) -> Iterator[tuple[str, Shape]]:
    return ((kind, shape) for kind, shape in zip(NAMES, areas, strict=True) if not shape.is_empty)


def _layers(areas: Areas, pilot: Position | None, lang: Lang) -> Iterator[tuple[str, str, Shape]]:
    yield from ((kind, say(NAMES[kind], lang, " / "), shape) for kind, shape in _shapes(areas))
    if pilot:
        yield "remote_pilot", say(PILOT, lang, " / "), shapely.Point(float(pilot.lon), float(pilot.lat))


def _abgr(rgba: str) -> str:
    """A colour in KML's order."""
    return (rgba[7:] + rgba[5:7] + rgba[3:5] + rgba[1:3]).lower()


def _facts(result: SoraResult) -> dict[str, object]:
    keys = (
        "contingency_m",
        "contingency_height_m",
        "buffer_m",
        "adjacent_m",
        "sail",
        "containment",
        "verdict",
    )
    return {key: getattr(result, key) for key in keys} | {
        "regulation": result.rules.editions[0],
        "rules": result.rules.hash,
    }


def geojson(areas: Areas, pilot: Position | None, result: SoraResult, lang: Lang) -> bytes:
    return feature_collection(
        ({"kind": kind, "name": name, **_facts(result)}, shape)
        for kind, name, shape in _layers(areas, pilot, lang)
    )


def kml(areas: Areas, pilot: Position | None, result: SoraResult, lang: Lang) -> bytes:
    from capitolato.document.kml import placemarks

    styles = {kind: (_abgr(_LINES[kind]), _abgr(_FILLS[kind])) for kind in NAMES}
    styles |= {"remote_pilot": styles["flight_geography"]} if pilot else {}
    return placemarks(TITLE.say(lang, " / "), _facts(result), styles, _layers(areas, pilot, lang))


def area_map(survey: Survey | None, areas: Areas, result: SoraResult, lang: Lang, adjacent: bool) -> bytes:
    from capitolato.regulations.ground.picture import ground_map

    # Outermost first: a belt's inner edge is the outer edge of the one within it.
    shown = [(kind, shape) for kind, shape in _shapes(areas) if adjacent or kind != "adjacent_area"][::-1]
    pilot = survey.operation.operation.pilot if survey else None
    return ground_map(
        survey.ground.population if survey and survey.ground else None,
        lang,
        outlines=[(NAMES[kind], shape) for kind, shape in shown],
        styles=[(_LINES[kind], "-") for kind, _ in shown],
        fills=[_FILLS[kind] for kind, _ in shown],
        marks=[(PILOT, np.array([[pilot.lon, pilot.lat]], float))] if pilot else [],
        labels=[("1", result.place.lon, result.place.lat)] if result.place else [],
    )
