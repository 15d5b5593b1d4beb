"""The report's pictures."""

from __future__ import annotations

import numpy as np
import shapely
from matplotlib import patheffects
from matplotlib.axes import Axes
from matplotlib.colors import BoundaryNorm, ListedColormap
from matplotlib.patches import Patch

from capitolato.core.geodesy import Array
from capitolato.document import plots
from capitolato.engine.pack import Pack
from capitolato.regulations.dcta import sites
from capitolato.regulations.dcta.documents import labels as label
from capitolato.regulations.dcta.exposure import Shares, Survey
from capitolato.regulations.dcta.results import DctaResult
from capitolato.text import Lang, join, tr

NUMBERED_PLACES = 5
_PIXELS = 640
_BINS = 500
_CLASSES = (0, 1, 10, 30, 100, 300, 1000, 3000, 10_000)
_COLOURS = ("#FFFFFF", "#FFF7D6", "#FEE7A0", "#FEC965", "#FB9F3B", "#E9701E", "#C04A0B", "#8A3006", "#4E1B04")
_NO_DATA = "#D5DFEA"


def route_map(survey: Survey, result: DctaResult, lang: Lang) -> bytes:
    corridor = survey.corridor
    low, high = np.reshape(corridor.shape.bounds, (2, 2))
    size = np.maximum(high - low, (high - low)[::-1] * (0.9, 0.4)) * 1.08
    low, high = (low + high - size) / 2, (low + high + size) / 2
    figure, axes = plots.canvas(height=1.5 + 5.6 * min(size[1] / size[0], 0.9))
    colours = ListedColormap(_COLOURS).with_extremes(bad=_NO_DATA)
    image = axes.imshow(
        _densities(survey, low, high),
        cmap=colours,
        norm=BoundaryNorm(_CLASSES, len(_COLOURS), extend="max"),
        extent=(low[0] / 1000, high[0] / 1000, low[1] / 1000, high[1] / 1000),
        origin="lower",
        interpolation="nearest",
    )
    figure.colorbar(image, label=plots.label(label.DENSITY, lang), shrink=0.8).ax.tick_params(labelsize=9)
    for n, ring in enumerate(shapely.get_rings(shapely.get_parts(corridor.shape))):
        name = None if n else plots.label(label.CORRIDOR, lang)
        axes.plot(*shapely.get_coordinates(ring).T / 1000, "--", color="black", linewidth=1, label=name)
    path = corridor.plane.forward(corridor.path).T / 1000
    axes.plot(*path, color=plots.SERIES[0], linewidth=1.8, label=plots.label(label.ROUTE, lang))
    axes.plot(*path[:, 0], "^", color=plots.NAVY, label=plots.label(tr("Start"), lang))
    if survey.sites:
        discs = sites.discs(survey.sites)
        centres = corridor.plane.forward(np.column_stack([discs.lon, discs.lat])).T / 1000
        axes.plot(
            *centres, "s", color=plots.GREEN, markeredgecolor="white", label=plots.label(label.SITE, lang)
        )
    _number_places(axes, survey, result)
    axes.set(xlim=(low[0] / 1000, high[0] / 1000), ylim=(low[1] / 1000, high[1] / 1000))
    axes.set_xlabel(plots.label(tr("East [km]"), lang))
    axes.set_ylabel(plots.label(tr("North [km]"), lang))
    blank = tr("No data, or not read")
    handles = [*axes.get_legend_handles_labels()[0], Patch(color=_NO_DATA, label=plots.label(blank, lang))]
    figure.legend(handles=handles, loc="outside upper center", ncols=3, frameon=False, fontsize=9)
    return plots.png(figure)


def _densities(survey: Survey, low: Array, high: Array) -> Array:
    step = (high - low).max() / _PIXELS
    x, y = np.meshgrid(*(np.arange(a + step / 2, b, step) for a, b in zip(low, high, strict=True)))
    lon, lat = survey.corridor.plane.back(np.column_stack([x.ravel(), y.ravel()])).T
    return survey.ground.population.beneath(lat, lon)[0].reshape(x.shape)


def _number_places(axes: Axes, survey: Survey, result: DctaResult) -> None:
    halo = [patheffects.withStroke(linewidth=3, foreground="white")]
    for n, place in enumerate(result.places[:NUMBERED_PLACES], 1):
        [(x, y)] = survey.corridor.plane.forward(np.array([[place.lon, place.lat]])) / 1000
        axes.text(x, y, str(n), ha="center", va="center", weight="bold", path_effects=halo, clip_on=True)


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
