"""The corridor, the route and the sites, for a GIS or Google Earth."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import shapely

from capitolato.core.geodesy import Shape, oriented
from capitolato.document.geojson import feature_collection
from capitolato.document.kml import placemarks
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
    named = ((kind, say(name, lang, " / "), shape) for kind, name, shape in _features(survey))
    return placemarks(label.TITLE.say(lang, " / "), _facts(result), _STYLES, named)
