"""A dossier's map: the population, with a route and outlines over it. Import it only to draw."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import chain, cycle, repeat

import numpy as np
import shapely
from matplotlib import patheffects
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import BoundaryNorm, ListedColormap
from matplotlib.patches import Patch, PathPatch
from matplotlib.path import Path
from matplotlib.ticker import FuncFormatter, MaxNLocator

from capitolato.core.exposure.model import Population
from capitolato.core.geodesy import EARTH, Array, Plane, Shape
from capitolato.document import plots
from capitolato.regulations.ground.coast import CREDIT, coastline
from capitolato.text import Lang, Words, join, num, tr

_PIXELS = 640
_LINES_ACROSS = 30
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
    fills: Sequence[str] = (),
    marks: Sequence[tuple[Words, Array]] = (),
    labels: Sequence[tuple[str, float, float]] = (),
) -> bytes:
    """A PNG that frames the route, the outlines and the marks. Every position is longitude, latitude.

    Each outline, and each set of marks, has its name in the legend. `labels` have their own text, from
    `plots.label`. `styles` gives the outlines their colours and dashes, and `fills` the colours inside them.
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
    for (name, shape), (colour, dashes), fill in zip(outlines, cycle(styles), chain(fills, repeat(""))):
        rings = [unbroken(shapely.get_coordinates(r)) for r in shapely.get_rings(shapely.get_parts(shape))]
        label = plots.label(name, lang, 45)
        if fill:
            area = Path.make_compound_path(*(Path(ring, closed=True) for ring in rings))
            axes.add_patch(PathPatch(area, fc=fill, ec=colour, ls=dashes, lw=1.1, label=label))
        else:
            axes.add_collection(LineCollection(rings, colors=colour, linestyles=dashes, lw=1.1, label=label))
    if route is not None:
        path = unbroken(route).T
        axes.plot(*path, color=plots.SERIES[0], linewidth=1.8, label=plots.label(tr("Route"), lang))
        axes.plot(*path[:, 0], "^", color=plots.NAVY, label=plots.label(tr("Start"), lang))
    for (name, places), sign in zip(marks, cycle("soD")):
        label = plots.label(name, lang, 45)
        axes.plot(*unbroken(places).T, sign, color=plots.GREEN, markeredgecolor="white", label=label)
    places = unbroken(np.reshape([each[1:] for each in labels], (-1, 2)))
    _label(axes, [each[0] for each in labels], places, low, high, squeeze)
    axes.set(xlim=(low[0], high[0]), ylim=(low[1], high[1]), aspect=1 / squeeze)
    _coordinates(axes, lang, width / height)
    _scale_bar(axes, low, high, lang)
    handles = [*axes.get_legend_handles_labels()[0], *legend]
    figure.legend(handles=handles, loc="outside upper center", ncols=3, frameon=False, fontsize=9)
    # With a fixed aspect, the layout can leave an axis's label outside the figure.
    return plots.png(figure, fitted=True)


def _label(axes: Axes, texts: Sequence[str], places: Array, low: Array, high: Array, squeeze: float) -> None:
    """Each text takes the nearest free spot in the frame, and a line joins it to its place."""
    line = ((high - low) * (squeeze, 1)).max() / _LINES_ACROSS / np.array([squeeze, 1])
    turns = np.exp(1j * np.radians(45 + 30 * np.arange(12)))
    offsets = np.outer(np.arange(1.2, 8), turns).ravel()
    taken = [(place, np.full(2, 0.2)) for place in places]
    for text, place in zip(texts, places, strict=True):
        half = np.array([0.2 + 0.3 * len(text), 0.5])
        spots = place + np.column_stack([offsets.real, offsets.imag]) * line
        free = ((spots - half * line > low) & (spots + half * line < high)).all(axis=1)
        for centre, size in taken:
            free &= (np.abs(spots - centre) > (half + size) * line).any(axis=1)
        taken.append((spot := spots[free.argmax()], half))
        axes.plot(*np.column_stack([place, spot]), "-o", color="black", lw=0.6, ms=2, markevery=[0])
        box = {"boxstyle": "round,pad=0.12", "facecolor": "white", "linewidth": 0}
        axes.text(spot[0], spot[1], text, ha="center", va="center", size=8, weight="bold", bbox=box)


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
