"""The report that goes to whoever must approve the flight."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from decimal import ROUND_FLOOR
from typing import TYPE_CHECKING

from capitolato.core.numbers import significant
from capitolato.document.model import (
    EVERYWHERE,
    Block,
    Cell,
    Column,
    Document,
    Fields,
    Heading,
    Paragraph,
    Picture,
    Section,
    Table,
    Value,
)
from capitolato.engine.pack import Pack
from capitolato.regulations.dcta.documents import labels as label
from capitolato.regulations.dcta.documents.inputs import inputs_section
from capitolato.regulations.dcta.flight import Flight
from capitolato.regulations.dcta.results import ConfigurationRisk, DctaResult
from capitolato.regulations.dcta.surfaces import STEPS
from capitolato.regulations.ground.annexes import annexes_section
from capitolato.regulations.ground.dossier import risk_text
from capitolato.regulations.ground.verdict import verdict_blocks
from capitolato.regulations.report.derivation import derivation_section
from capitolato.regulations.report.findings import findings_table, warning_blocks
from capitolato.regulations.report.labels import TO_COMPLETE, document_title
from capitolato.regulations.report.provenance import footer, provenance_blocks
from capitolato.text import Lang, Words, join, num, percent, position, sci, tr, tr_as

if TYPE_CHECKING:
    from capitolato.regulations.dcta.shares import Shares

_MET = {True: Cell(tr_as("check", "met"), "good"), False: Cell(tr_as("check", "not met"), "warn")}
_REFERRED = tr("The competent authority must decide: see the findings")
_ACROSS = 4
_LEADING = 10


def report(flight: Flight, pack: Pack, shares: Shares | None, result: DctaResult, lang: Lang) -> Document:
    sections = [
        _verdict(flight, pack, result),
        *([_route(pack, shares, result, lang)] if shares else []),
        _configurations(pack, result),
        inputs_section(flight, pack, result),
        annexes_section(shares.survey.route if shares else None, flight.population, result.inputs),
        derivation_section(result, pack, [STEPS]),
    ]
    title = document_title(label.TITLE, flight.document.number, flight.aircraft.designation)
    return Document(title, lang, sections, footer(result.rules), flight.document.date)


def _verdict(flight: Flight, pack: Pack, result: DctaResult) -> Section:
    level = tr("Risk: {level}").format(level=pack.term("risk levels", result.risk))
    approver: Words = pack.term("approvers", result.authority)
    if result.verdict == "incomplete":
        approver = tr("Nobody, until the open findings are settled")
    elif result.verdict == "conditional":
        approver = join([approver, tr("only if the conditions hold")], "; ")
    if result.referred:
        level = _REFERRED
        approver = join([_REFERRED, *([] if result.risk == "low" else [approver])], ". ")
    items: list[tuple[Words, Value]] = [
        *flight.document.fields(flight.aircraft.designation),
        *flight.aircraft.fields(),
        (label.FATALITIES, Cell(risk_text(result.fatalities_per_hour), bold=True)),
        (tr("Who approves"), Cell(approver, bold=True)),
        (tr("Objective"), sci(result.objective)),
        (tr("Highest mean density [per km²]"), num(significant(result.max_mean_density, 4, ROUND_FLOOR))),
        (tr("Optimised check (mean)"), _MET[result.optimised_check]),
        (tr("Simplified check (peak)"), _MET[result.simplified_check]),
        (tr("Source of the density"), flight.population.source or TO_COMPLETE),
    ]
    if result.duration_s and result.distance_m is not None:
        flown = join([num(result.duration_s / 60, 4), " min, ", num(result.distance_m / 1000, 4), " km"], "")
        outside = tr("Exposure outside the map")
        items += [(label.ROUTE, flown), (outside, percent(significant(result.outside_share, 3)))]
    blocks: list[Block] = [*verdict_blocks(result, level), Fields(items)]
    said = {condition.rule for condition in result.conditions}
    if rest := [finding for finding in result.findings if finding.rule not in said]:
        blocks += [Heading(tr("Findings")), findings_table(rest, label.CONFIGURATION, ids=False)]
    blocks += [*warning_blocks(result), *provenance_blocks(result.rules)]
    return Section("verdict", tr_as("ground risk", "Verdict"), label.TITLE, blocks, EVERYWHERE)


def _route(pack: Pack, shares: Shares, result: DctaResult, lang: Lang) -> Section:
    def draw_map() -> bytes:
        from capitolato.regulations.dcta.documents.plots import route_map

        return route_map(shares.survey, result, lang)

    def draw_risk() -> bytes:
        from capitolato.regulations.dcta.documents.plots import risk_plot

        return risk_plot(pack, shares, result, lang)

    over = tr("The route and its corridor over the densities, with the labels that the tables use.")
    along = tr("The risk along the flight. Its mean sets the level.")
    title = tr("Where the risk arises")
    blocks = [Picture(over, draw_map), Picture(along, draw_risk), *_leaders(result)]
    return Section("route", label.ROUTE, title, blocks, EVERYWHERE)


def _short(value: float) -> float:
    """The last digits of an integration differ from one processor to another."""
    return float(significant(value, 5))


def _leaders(result: DctaResult) -> Iterator[Block]:
    def part(fatalities: float) -> list[Value]:
        return [_short(fatalities), _short(fatalities / result.fatalities_per_hour) if fatalities else 0]

    parts = [Column("NF", 14, "scientific"), Column(label.SHARE, 12, "percent")]
    yield Heading(tr("The legs that contribute most"))
    yield Table(
        [Column(tr("Leg"), 52), Column(tr("Minutes"), 18, "fixed"), *parts],
        [
            [leg.name.text, _short(leg.duration_s / 60), *part(leg.fatalities_per_hour)]
            for leg in result.legs[:_LEADING]
        ],
    )
    if result.places:
        yield Heading(tr("The places that contribute most"))
        yield Table(
            [
                Column("#", 6, centred=True),
                Column(tr("Place"), 46),
                Column(label.DENSITY, 18, "fixed"),
                *parts,
            ],
            [
                [
                    mark,
                    place.name or position(place.lat, place.lon),
                    _short(place.density),
                    *part(place.fatalities_per_hour),
                ]
                for mark, place in zip(label.PLACE_MARKS, result.places, strict=False)
            ],
        )


def _configurations(pack: Pack, result: DctaResult) -> Section:
    lines: list[tuple[Words, Callable[[ConfigurationRisk], Value]]] = [
        (tr("Impact"), lambda c: pack.term("impacts", c.impact)),
        (tr("Probability per hour"), lambda c: sci(c.probability)),
        (tr("Slide [m]"), lambda c: num(c.slide_m, 4)),
        (tr("Mechanical surface [m²]"), lambda c: num(c.mechanical_area_m2, 4)),
        (tr("Thermal surface [m²]"), lambda c: num(c.thermal_area_m2, 4)),
        (tr("Lethal surface [m²]"), lambda c: num(c.lethal_area_m2, 4)),
        (tr("Impact energy [J]"), lambda c: num(c.impact_energy_j, 4) if c.impact_energy_j else "–"),
        (tr("Protection factor"), lambda c: num(c.protection)),
        (tr("Mean density [per km²]"), lambda c: num(c.mean_density, 4)),
        (tr("Peak density [per km²]"), lambda c: num(c.peak_density, 4)),
        (label.FATALITIES, lambda c: Cell(risk_text(c.fatalities_per_hour), bold=True)),
    ]
    if any(c.out_of_reach_s for c in result.configurations):
        stranded = tr("Minutes with no site in reach")
        mean = tr("Mean lethal surface [m²]")
        lines[-1:-1] = [
            (stranded, lambda c: "–" if c.out_of_reach_s is None else num(c.out_of_reach_s / 60, 4)),
            (mean, lambda c: num(c.mean_lethal_area_m2, 4)),
        ]
    blocks: list[Block] = []
    for first in range(0, len(result.configurations), _ACROSS):
        some = result.configurations[first : first + _ACROSS]
        columns = [
            Column(label.CONFIGURATION, 32),
            *(Column(c.name, 64 / len(some), centred=True) for c in some),
        ]
        blocks.append(Table(columns, [[name, *map(cell, some)] for name, cell in lines]))
    undivided = tr("With the configurations not told apart (equation 2), NF would be {n}.")
    blocks.append(Paragraph(undivided.format(n=risk_text(result.undivided_fatalities_per_hour)), note=True))
    title = tr("Configurations")
    return Section("configurations", title, title, blocks, EVERYWHERE)
