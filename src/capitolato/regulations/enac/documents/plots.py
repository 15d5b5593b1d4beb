"""The dossier's pictures."""

from __future__ import annotations

import math

from capitolato.engine.pack import Pack
from capitolato.regulations.enac.documents import labels
from capitolato.regulations.enac.results import EnacResult, Uniformity
from capitolato.text import Lang, Words, join, sci, tr

_MOST_BARS = 15
_MOST_NUMBERED_CELLS = 600


def risk_plot(pack: Pack, result: EnacResult, lang: Lang) -> bytes:
    from capitolato.document import plots

    ranked = sorted(labels.rows(result), key=lambda zone: -zone.risk)
    bars: list[tuple[Words, float]] = [(tr("Mission"), result.risk)]
    bars += [(zone.short_name, zone.risk) for zone in ranked[:_MOST_BARS]]
    if ranked[_MOST_BARS:]:
        bars.append((tr("other zones"), sum(zone.risk for zone in ranked[_MOST_BARS:])))
    figure, axes = plots.canvas(height=2 + 0.33 * len(bars))
    values = [value for _, value in bars]
    shown = [*filter(None, values), *result.objectives.values()]
    left, right = max(min(shown), max(shown) / 1e6) / 5, max(shown) * 5
    axes.set_xscale("log")
    axes.set_xlim(left, right)
    axes.barh(range(len(bars)), values, 0.6, color=[plots.NAVY, *[plots.SERIES[1]] * (len(bars) - 1)])
    axes.set_yticks(range(len(bars)), [plots.label(name, lang, 36) for name, _ in bars])
    axes.invert_yaxis()
    single: Lang = "en" if lang == "both" else lang
    for row, value in enumerate(values):
        box = {"facecolor": "white", "edgecolor": "none", "pad": 1}
        text = sci(value, 3).say(single)
        axes.annotate(
            text, (max(value, left), row), (4, 0), textcoords="offset points", va="center", size=9, bbox=box
        )
    for (level, top), colour, dashes in zip(
        result.objectives.items(), (plots.GREEN, plots.RED), ("--", "-"), strict=True
    ):
        name = join([pack.term("protection levels", level), sci(top)], " ≤ ")
        axes.axvline(top, color=colour, linestyle=dashes, label=plots.label(name, lang))
    axes.set_xlabel(plots.label(tr("Casualties per mission"), lang))
    figure.legend(loc="outside upper right", ncols=2, frameon=False, fontsize=9)
    return plots.png(figure)


def layout_plot(grid: Uniformity, lang: Lang) -> bytes:
    from capitolato.document import plots

    width = max(map(len, grid.layout))
    cells = [
        [math.nan if n is None else n for n in row] + [math.nan] * (width - len(row)) for row in grid.layout
    ]
    figure, axes = plots.canvas(height=3.6)
    image = axes.imshow(cells, cmap="YlOrBr", vmin=0.5, vmax=len(grid.split) * 1.4, interpolation="nearest")
    axes.set_axis_off()
    if width * len(cells) > _MOST_NUMBERED_CELLS:
        figure.colorbar(image, label=plots.label(labels.UNIFORM_ZONE, lang))
        return plots.png(figure)
    for y, row in enumerate(grid.layout):
        for x, number in enumerate(row):
            axes.text(x, y, str(number or ""), ha="center", va="center", size=8)
    return plots.png(figure)
