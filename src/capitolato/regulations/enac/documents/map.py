"""The dossier's map: the route, the area of operations and the buffer, over the population."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial

from capitolato.document.model import Picture, Section
from capitolato.regulations.enac.flight import Flown
from capitolato.regulations.enac.results import DensityClass, EnacResult
from capitolato.text import Lang, Words, join, num, tr

_DRAWN = 2000
_DISCS = 300


def map_sections(flown: Flown, result: EnacResult, lang: Lang) -> Iterator[Section]:
    if flown.over:
        caption = tr(
            "The route over the population, with the ground that a fall can reach. Each number marks the "
            "densest stretch of that row in the table of risk, whose densities allow for any buffer."
        )
    elif flown.study and flown.study.belt:
        caption = tr("The area of operations and its buffer.")
    else:
        return
    picture = Picture(caption, partial(_picture, flown, result.density_classes, lang))
    yield Section("map", tr("Map"), tr("Map"), [picture])


def _with_width(name: Words, metres: float) -> Words:
    return join([name, join([num(metres), "m"], " ")], ": ")


def _picture(flown: Flown, classes: Sequence[DensityClass], lang: Lang) -> bytes:
    import numpy as np
    import shapely

    from capitolato.core.exposure.model import Zones
    from capitolato.core.geodesy import Shape
    from capitolato.regulations.ground.picture import ground_map

    study, over = flown.study, flown.over
    outlines: list[tuple[Words, Shape]] = []
    if study and study.belt:
        outlines += [
            (_with_width(tr("Buffer round the area"), study.result.distance_m), study.belt.shape),
            (tr("Area of operations"), study.area),
        ]
    if not over:
        return ground_map(None, lang, outlines=outlines)
    track = over.flights[0].route.track
    corners = track.time[:: max(len(track.time) // _DRAWN, 1)]
    at = track.at(
        np.union1d(corners, np.interp(np.linspace(0, track.flown[-1], _DISCS), track.flown, track.time))
    )
    width = study.result.distance_m if study else flown.reach or 0
    lon, lat = Zones.discs(at.lat, at.lon, np.full_like(at.lat, width)).outline()
    rings = np.stack([at.lon[0] + (lon - at.lon[0] + 180) % 360 - 180, lat], axis=-1)
    hulls = shapely.convex_hull(shapely.multipoints(np.concatenate([rings[:-1], rings[1:]], axis=1)))
    name = tr("Buffer round the route") if study else tr("Least reach of a fall")
    outlines.append((_with_width(name, width), shapely.union_all(hulls)))
    spots = [(f"({n})", *over.flights[0].spots[each.highest]) for n, each in enumerate(classes, 1)]
    return ground_map(
        over.ground.population,
        lang,
        route=np.column_stack([at.lon, at.lat]),
        outlines=outlines,
        labels=spots,
    )
