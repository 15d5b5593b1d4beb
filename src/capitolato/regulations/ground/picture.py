"""A dossier's map: the population, with a route and outlines over it. Import it only to draw."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import cycle

import numpy as np
import shapely
from matplotlib import patheffects
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import BoundaryNorm, ListedColormap
from matplotlib.patches import Patch
from matplotlib.ticker import FuncFormatter, MaxNLocator

from capitolato.core.exposure.model import Population
from capitolato.core.geodesy import EARTH, Array, Plane, Shape
from capitolato.document import plots
from capitolato.regulations.ground.coast import CREDIT, coastline
from capitolato.text import Lang, Words, join, num, tr

_PIXELS = 640
_LEAST_DEGREES = 0.005
_CLASSES = (0, 1, 10, 30, 100, 300, 1000, 3000, 10_000)
_COLOURS = ("#FFFFFF", "#FFF7D6", "#FEE7A0", "#FEC965", "#FB9F3B", "#E9701E", "#C04A0B", "#8A3006", "#4E1B04")
_NO_DATA, _COAST = "#D5DFEA", "#1B8A9E"
_OUTLINES = (("black", "--"), (plots.GREEN, "-"), ("#6A1B9A", "-."), (plots.RED, ":"))
_HALO = [patheffects.withStroke(linewidth=3, foreground="white")]


def ground_map(
    population: Population | None,
    lang: Lang,
    *,
    route: Array | None = None,
    outlines: Sequence[tuple[Words, Shape]] = (),
    styles: Sequence[tuple[str, str]] = _OUTLINES,
    marks: Sequence[tuple[Words, Array]] = (),
    numbered: Sequence[tuple[float, float]] = (),
) -> bytes:
    """A PNG that frames the route, the outlines and the marks. Every position is longitude, latitude.

    Each outline, and each set of marks, has its name in the legend. `numbered` places are counted from 1.
    `styles` gives the outlines their colours and dashes.
    """
    shown = [*([] if route is None else [route]), *(places for _, places in marks)]
    everything = np.vstack([*shown, *(shapely.get_coordinates(shape) for _, shape in outlines)])
    middle = Plane(shapely.multipoints(everything)).centre[0]

    def unbroken(places: Array) -> Array:
        """Across the antimeridian, longitudes run on past 180°."""
        return np.column_stack([middle + _wrapped(places[:, 0] - middle), places[:, 1]])

    low, high, squeeze = _frame(unbroken(everything))
    width, height = (high - low) * (squeeze, 1)
    figure, axes = plots.canvas(height=1.3 + 5.6 * min(height / width, 0.9))
    legend = []
    if population is not None:
        densities = _densities(population, low, high, squeeze)
        image = axes.imshow(
            densities,
            cmap=ListedColormap(_COLOURS).with_extremes(bad=_NO_DATA),
            norm=BoundaryNorm(_CLASSES, len(_COLOURS), extend="max"),
            extent=(low[0], high[0], low[1], high[1]),
            origin="lower",
            interpolation="nearest",
        )
        bar = figure.colorbar(image, label=plots.label(tr("Density [per km²]"), lang), shrink=0.8)
        bar.ax.tick_params(labelsize=9)
        if np.isnan(densities).any():
            legend.append(Patch(color=_NO_DATA, label=plots.label(tr("No data, or not read"), lang)))
    if coast := _coast(low, high):
        label = plots.label(tr("Coastline ({source})").format(source=CREDIT), lang)
        axes.add_collection(LineCollection(coast, colors=_COAST, linewidths=0.9, label=label))
    for (name, shape), (colour, dashes) in zip(outlines, cycle(styles)):
        rings = [unbroken(shapely.get_coordinates(r)) for r in shapely.get_rings(shapely.get_parts(shape))]
        label = plots.label(name, lang, 45)
        axes.add_collection(LineCollection(rings, colors=colour, linestyles=dashes, lw=1.1, label=label))
    if route is not None:
        path = unbroken(route).T
        axes.plot(*path, color=plots.SERIES[0], linewidth=1.8, label=plots.label(tr("Route"), lang))
        axes.plot(*path[:, 0], "^", color=plots.NAVY, label=plots.label(tr("Start"), lang))
    for (name, places), sign in zip(marks, cycle("soD")):
        label = plots.label(name, lang, 45)
        axes.plot(*unbroken(places).T, sign, color=plots.GREEN, markeredgecolor="white", label=label)
    for n, (x, y) in enumerate(unbroken(np.reshape(numbered, (-1, 2))), 1):
        axes.text(x, y, str(n), ha="center", va="center", weight="bold", path_effects=_HALO, clip_on=True)
    axes.set(xlim=(low[0], high[0]), ylim=(low[1], high[1]), aspect=1 / squeeze)
    _coordinates(axes, lang, width / height)
    _scale_bar(axes, low, high, lang)
    handles = [*axes.get_legend_handles_labels()[0], *legend]
    figure.legend(handles=handles, loc="outside upper center", ncols=3, frameon=False, fontsize=9)
    return plots.png(figure)


def _wrapped(lon: Array) -> Array:
    return (lon + 180) % 360 - 180


def _frame(places: Array) -> tuple[Array, Array, float]:
    """Its corners, and how much shorter a degree of longitude is than one of latitude."""
    low, high = places.min(axis=0), places.max(axis=0)
    squeeze = max(math.cos(math.radians((low[1] + high[1]) / 2)), 0.02)
    size = np.maximum((high - low) * (squeeze, 1), _LEAST_DEGREES)
    size = np.maximum(size, size[::-1] * (0.9, 0.4)) * 1.12 / (squeeze, 1)
    limits = (-np.inf, -90), (np.inf, 90)
    return np.clip((low + high - size) / 2, *limits), np.clip((low + high + size) / 2, *limits), squeeze


def _densities(population: Population, low: Array, high: Array, squeeze: float) -> Array:
    size = (high - low) * (squeeze, 1)
    counts = np.ceil(size / size.max() * _PIXELS)
    lon, lat = np.meshgrid(
        *(a + (b - a) * (np.arange(n) + 0.5) / n for a, b, n in zip(low, high, counts, strict=True))
    )
    return population.beneath(lat.ravel(), _wrapped(lon.ravel()))[0].reshape(lon.shape)


def _coast(low: Array, high: Array) -> list[Array]:
    """The land is taken from a wider box, whose sides are no coast."""
    shores = shapely.boundary(coastline(*(low - 0.1), *(high + 0.1)))
    lines = shapely.get_parts(shapely.intersection(shores, shapely.box(*low, *high)))
    return [shapely.get_coordinates(line) for line in lines if line.length]


def _coordinates(axes: Axes, lang: Lang, proportion: float) -> None:
    def degrees(value: float, _: int) -> str:
        return plots.label(join([num(round((value + 180) % 360 - 180, 6), 9), "°"], ""), lang)

    for axis, most in ((axes.xaxis, 5), (axes.yaxis, max(3, round(5 / proportion)))):
        axis.set_major_locator(MaxNLocator(most, steps=[1, 2, 5, 10]))
        axis.set_major_formatter(FuncFormatter(degrees))
    axes.grid(color=plots.GREY, linewidth=0.4, alpha=0.4)
    axes.set_axisbelow(False)
    axes.spines[:].set_visible(True)
    axes.set_xlabel(plots.label(tr("Longitude (WGS 84)"), lang))
    axes.set_ylabel(plots.label(tr("Latitude (WGS 84)"), lang))


def _scale_bar(axes: Axes, low: Array, high: Array, lang: Lang) -> None:
    """True at its own latitude."""
    x, y = low + (high - low) * (0.04, 0.05)
    per_degree = EARTH.inv(0, y, 0.01, y)[2] * 100
    room = (high[0] - low[0]) * per_degree / 4
    power = 10 ** math.floor(math.log10(room))
    metres = max(step * power for step in (1, 2, 5) if step * power <= room)
    end = x + metres / per_degree
    axes.plot([x, end], [y, y], color="black", linewidth=3, solid_capstyle="butt", path_effects=_HALO)
    length = join([num(metres / 1000), "km"] if metres >= 1000 else [num(metres), "m"], " ")
    text = plots.label(length, lang).split("\n")[0]
    axes.annotate(
        text, ((x + end) / 2, y), (0, 5), textcoords="offset points", ha="center", size=9, path_effects=_HALO
    )
