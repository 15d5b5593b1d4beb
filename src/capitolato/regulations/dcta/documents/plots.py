"""The report's pictures."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
import shapely

from capitolato.document import plots
from capitolato.engine.pack import Pack
from capitolato.regulations.dcta.documents import labels as label
from capitolato.regulations.dcta.exposure import Survey
from capitolato.regulations.dcta.results import DctaResult, PlaceRisk
from capitolato.regulations.dcta.shares import Shares
from capitolato.regulations.ground.picture import ground_map
from capitolato.text import Lang, join, tr

_MOST_MARKS = 30
_POINTS_ACROSS = 150
_BINS = 500


def route_map(survey: Survey, result: DctaResult, lang: Lang) -> bytes:
    corridor = survey.corridor
    centres = np.array([(site.lon, site.lat) for site in survey.sites], float)
    return ground_map(
        survey.ground.population,
        lang,
        route=corridor.path,
        outlines=[(label.CORRIDOR, corridor.plane.lift(corridor.shape))],
        marks=[(label.SITE, centres)] if survey.sites else [],
        labels=[*_places(survey, result.places), *_sites(survey), *_waypoints(survey, lang)],
    )


def _places(survey: Survey, places: Sequence[PlaceRisk]) -> Iterator[tuple[str, float, float]]:
    """A place whose middle is off the corridor, and perhaps off the picture, is marked within it."""
    corridor, beneath = survey.corridor, survey.ground.population.beneath
    west, south, east, north = corridor.shape.bounds
    grid = np.meshgrid(np.linspace(west, east, _POINTS_ACROSS), np.linspace(south, north, _POINTS_ACROSS))
    x, y = (axis[shapely.contains_xy(corridor.shape, *grid)] for axis in grid)
    inside = corridor.plane.back(np.column_stack([x, y]))
    points = np.vstack([inside, corridor.path])
    units = beneath(points[:, 1], points[:, 0])[1]
    for mark, place in zip(label.PLACE_MARKS, places, strict=False):
        at = np.array([[place.lon, place.lat]])
        if not corridor.shape.contains(middle := shapely.Point(corridor.plane.forward(at)[0])):
            own = points[units == beneath(at[:, 1], at[:, 0])[1][0]]
            near = own if len(own) else points
            at = near[[shapely.distance(shapely.points(corridor.plane.forward(near)), middle).argmin()]]
        yield mark, at[0, 0], at[0, 1]


def _sites(survey: Survey) -> list[tuple[str, float, float]]:
    marks = [(mark, float(lon), float(lat)) for (lat, lon), mark in label.site_marks(survey.sites).items()]
    return marks if len(marks) <= _MOST_MARKS else []


def _waypoints(survey: Survey, lang: Lang) -> list[tuple[str, float, float]]:
    marks = dict.fromkeys(
        (plots.label(each.name, lang, 24).split("\n")[0], each.lon, each.lat)
        for each in survey.route.waypoints
    )
    return [*marks] if len(marks) <= _MOST_MARKS else []


def risk_plot(pack: Pack, shares: Shares, result: DctaResult, lang: Lang) -> bytes:
    edges = np.linspace(0, shares.survey.track.duration, _BINS + 1)
    rates = np.diff(shares.up_to(edges)) * _BINS
    limits = [float(pack.values[name].value or 0) for name in ("low_risk_up_to", "high_risk_from")]
    top = max(rates.max(), *limits) * 3
    bottom = min(*limits, result.fatalities_per_hour or top) / 100
    figure, axes = plots.canvas(height=3.6)
    now = tr("At each instant")
    axes.stairs(
        np.maximum(rates, bottom),
        edges / 60,
        baseline=bottom,
        fill=True,
        color=plots.SERIES[1],
        label=plots.label(now, lang),
    )
    mean = tr("The flight's mean")
    axes.axhline(
        max(result.fatalities_per_hour, bottom), color=plots.NAVY, linewidth=2, label=plots.label(mean, lang)
    )
    for level, limit, colour, dashes in zip(
        ("medium", "high"), limits, (plots.AMBER, plots.RED), ("--", ":"), strict=True
    ):
        name = join([tr("Threshold of risk:"), pack.term("risk levels", level)], " ")
        axes.axhline(limit, color=colour, linestyle=dashes, label=plots.label(name, lang))
    axes.set(yscale="log", ylim=(bottom, top), xlim=(0, edges[-1] / 60))
    axes.set_xlabel(plots.label(tr("Minutes of flight"), lang))
    axes.set_ylabel(plots.label(label.FATALITIES, lang))
    figure.legend(loc="outside upper center", ncols=2, frameon=False, fontsize=9)
    return plots.png(figure)
