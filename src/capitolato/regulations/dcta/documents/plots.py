"""The report's pictures."""

from __future__ import annotations

import numpy as np

from capitolato.document import plots
from capitolato.engine.pack import Pack
from capitolato.regulations.dcta.documents import labels as label
from capitolato.regulations.dcta.exposure import Shares, Survey
from capitolato.regulations.dcta.results import DctaResult
from capitolato.regulations.ground.picture import ground_map
from capitolato.text import Lang, join, tr

NUMBERED_PLACES = 5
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
        numbered=[(place.lon, place.lat) for place in result.places[:NUMBERED_PLACES]],
    )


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
