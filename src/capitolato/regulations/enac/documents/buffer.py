"""The dossier's section on the buffer."""

from __future__ import annotations

from decimal import Decimal
from functools import partial

from capitolato.document.model import (
    EVERYWHERE,
    Block,
    Cell,
    Column,
    Fields,
    Heading,
    Paragraph,
    Picture,
    Section,
    Table,
    Value,
)
from capitolato.regulations.enac.buffer import BufferStudy, name_of
from capitolato.regulations.enac.buffer_model import Body, Failure, Part
from capitolato.text import Lang, Text, Words, join, num, percent, tr

_MOST_PLOTTED = 4
_FALL = tr("Failure and part")
_NOMINAL = tr("Nominal point")
_AREA = tr("Area of operations")
_MODELS = {"ballistic": tr("ballistic"), "glide": tr("glide")}


def buffer_section(study: BufferStudy, lang: Lang) -> Section:
    scatter = tr(
        "Some impacts of the longest falls, with their probable regions and uncertainty circles (dotted)."
    )
    blocks: list[Block] = [
        _summary(study),
        _falls(study),
        Paragraph(
            tr(
                "The buffer covers only the failures listed. The safety assessment must show that the list "
                "is complete (Appendix B, step 2)."
            ),
            note=True,
        ),
        Picture(scatter, partial(scatter_plot, study, lang)),
    ]
    blocks += [Heading(tr("Inputs (mean ± standard deviation)")), *_inputs(study)]
    title = tr("Buffer (Appendix B)")
    return Section("buffer", "Buffer", title, blocks, EVERYWHERE)


def _measure(value: Decimal | float, unit: str, spread: Decimal | None = None) -> Text:
    return join([num(value, 7), *(["±", num(spread, 4)] if spread is not None else []), unit], " ")


def _summary(study: BufferStudy) -> Fields:
    result = study.result
    worst = max(result.falls, key=lambda fall: fall.distance_m)
    items: list[tuple[Words, Value]] = [
        (tr("Least width"), Cell(_measure(result.distance_m, "m"), bold=True)),
        (tr("The fall that sets it"), name_of(worst)),
        (tr("Probability of the region"), percent(result.probability)),
    ]
    if study.belt:
        lon, lat = study.belt.centre
        place = [
            num(round(abs(lat), 3)),
            f"° {'NS'[lat < 0]}, ",
            num(round(abs(lon), 3)),
            f"° {'EW'[lon < 0]}",
        ]
        about = [study.inputs[0].basename, _measure(result.operations_area_km2 or 0, "km²"), join(place, "")]
        items += [
            (_AREA, join(about, "; ")),
            (tr("Area of the buffer"), _measure(result.buffer_area_km2 or 0, "km²")),
        ]
    return Fields(items)


def _falls(study: BufferStudy) -> Table:
    columns = [
        Column(_FALL, 21),
        Column(tr("Fall"), 10),
        Column(tr("Time (s)"), 9),
        Column(tr("Impact (m/s)"), 9),
        Column(join([_NOMINAL, "(m)"], " "), 11),
        Column(tr("Region (m)"), 19),
        Column(tr("Radius (m)"), 10),
        Column(tr("Distance (m)"), 11),
    ]
    rows: list[list[Value]] = [
        [
            name_of(fall),
            _MODELS[fall.model],
            fall.mean_time_s,
            fall.mean_impact_speed_m_s,
            fall.nominal_distance_m,
            join([num(fall.region_length_m), num(fall.region_width_m)], " × "),
            fall.uncertainty_radius_m,
            Cell(fall.distance_m, bold=True),
        ]
        for fall in study.result.falls
    ]
    return Table(columns, rows)


def _body(body: Body) -> Text:
    if body.glide_ratio:
        figures = [join(["E =", num(body.glide_ratio)], " "), _measure(body.glide_speed or 0, "m/s")]
    else:
        drag = join(["Cd =", num(body.drag_coefficient or 0)], " ")
        figures = [_measure(body.mass or 0, "kg"), _measure(body.drag_area or 0, "m²"), drag]
    if not isinstance(body, Part):
        return join(figures, "; ")
    thrown = tr("thrown at {speed}").format(speed=_measure(body.ejection_speed, "m/s"))
    return join([body.name, join([*figures, thrown], "; ")], ": ")


def _failure(failure: Failure) -> list[list[Value]]:
    start = [
        _measure(failure.height, "m", failure.height_sd),
        _measure(failure.speed, "m/s", failure.speed_sd),
        _measure(failure.climb_angle, "°", failure.climb_angle_sd),
        _measure(0, "°", failure.heading_sd),
        _measure(0, "m", failure.position_sd),
    ]
    return [[failure.name, *start, _body(body)] for body in failure.bodies]


def _inputs(study: BufferStudy) -> list[Block]:
    buffer = study.buffer
    columns = [
        Column(tr("Failure"), 18),
        Column(tr("Height"), 12),
        Column(tr("Speed"), 12),
        Column(tr("Climb"), 9),
        Column(tr("Heading"), 9),
        Column(tr("Position"), 10),
        Column(tr("What falls"), 30),
    ]
    items: list[tuple[Words, Value]] = [
        (tr("Wind, outwards"), _measure(buffer.wind, "m/s", buffer.wind_sd)),
        (tr("Ground elevation"), _measure(buffer.ground_elevation, "m")),
        (tr("Samples for each fall"), num(buffer.samples)),
        (tr("Seed"), str(buffer.seed)),
    ]
    return [Fields(items), Table(columns, [row for failure in buffer.failures for row in _failure(failure)])]


def scatter_plot(study: BufferStudy, lang: Lang) -> bytes:
    from matplotlib.patches import Circle, Ellipse

    from capitolato.document import plots

    figure, axes = plots.canvas(height=4.8)
    longest = sorted(study.scatters, key=lambda scatter: -scatter.fall.distance_m)[:_MOST_PLOTTED]
    for scatter, colour in zip(longest, (plots.NAVY, plots.AMBER, plots.GREEN, "#7B3FA0"), strict=False):
        centre, major, minor, angle = scatter.region
        axes.plot(*scatter.impacts, ".", color=colour, markersize=1.5, alpha=0.3)
        name = plots.label(name_of(scatter.fall), lang, 44)
        axes.add_patch(
            Ellipse(centre, 2 * major, 2 * minor, angle=angle, fill=False, color=colour, label=name)
        )
        axes.add_patch(Circle(centre, major, fill=False, color=colour, linestyle=":"))
        axes.plot(*centre, "+", color="black", markersize=6)
    width = study.result.distance_m
    border = tr("Border of the area")
    axes.axvline(0, color=plots.GREY, label=plots.label(border, lang))
    limit = join(["Buffer", _measure(width, "m")], " ")
    axes.axvline(width, color=plots.RED, linestyle="--", label=plots.label(limit, lang))
    axes.set_aspect("equal", adjustable="datalim")
    axes.set_xlabel(plots.label(tr("Beyond the border (m)"), lang))
    axes.set_ylabel(plots.label(tr("Along the border (m)"), lang))
    figure.legend(loc="outside upper center", ncols=2, frameon=False, fontsize=9)
    return plots.png(figure)
