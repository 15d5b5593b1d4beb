"""The four areas: on the dossier's map, and for a GIS or Google Earth."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from capitolato.document.geojson import feature_collection
from capitolato.regulations.sora.results import SoraResult
from capitolato.text import Lang, say, tr

if TYPE_CHECKING:
    from capitolato.core.geodesy import Shape
    from capitolato.regulations.sora.footprint import Areas, Survey

TITLE = tr("SORA 2.5: ground risk and containment")
NAMES = {
    "flight_geography": tr("Flight geography"),
    "contingency_volume": tr("Contingency volume"),
    "ground_risk_buffer": tr("Ground risk buffer"),
    "adjacent_area": tr("Adjacent area"),
}
_COLOURS = dict(zip(NAMES, ("#2E7D32", "#6A1B9A", "#E0001B", "#1F5FBF"), strict=True))


def _shapes(areas: Areas) -> Iterator[tuple[str, Shape]]:
    return ((kind, shape) for kind, shape in zip(NAMES, areas, strict=True) if not shape.is_empty)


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


def geojson(areas: Areas, result: SoraResult, lang: Lang) -> bytes:
    return feature_collection(
        ({"kind": kind, "name": say(NAMES[kind], lang, " / "), **_facts(result)}, shape)
        for kind, shape in _shapes(areas)
    )


def kml(areas: Areas, result: SoraResult, lang: Lang) -> bytes:
    from capitolato.document.kml import placemarks

    reversed_ = {kind: (c[5:] + c[3:5] + c[1:3]).lower() for kind, c in _COLOURS.items()}
    styles = {kind: (f"ff{colour}", f"40{colour}") for kind, colour in reversed_.items()}
    named = ((kind, say(NAMES[kind], lang, " / "), shape) for kind, shape in _shapes(areas))
    return placemarks(TITLE.say(lang, " / "), _facts(result), styles, named)


def area_map(survey: Survey | None, areas: Areas, result: SoraResult, lang: Lang, adjacent: bool) -> bytes:
    from capitolato.regulations.ground.picture import ground_map

    # Outermost first: a belt's inner edge is the outer edge of the one within it.
    shown = [(kind, shape) for kind, shape in _shapes(areas) if adjacent or kind != "adjacent_area"][::-1]
    return ground_map(
        survey.ground.population if survey and survey.ground else None,
        lang,
        outlines=[(NAMES[kind], shape) for kind, shape in shown],
        styles=[(_COLOURS[kind], "-") for kind, _ in shown],
        numbered=[(result.place.lon, result.place.lat)] if result.place else [],
    )
