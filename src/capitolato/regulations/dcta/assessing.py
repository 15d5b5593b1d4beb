"""`dcta`: from a flight to its risk, and who must approve it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from decimal import ROUND_CEILING, ROUND_FLOOR
from functools import partial
from typing import TYPE_CHECKING, Any, cast, get_args

from capitolato.core.numbers import settle, significant
from capitolato.engine.inquiry import Inquiry
from capitolato.engine.loading import Overlay, load
from capitolato.engine.pack import Pack
from capitolato.engine.results import Finding, Message
from capitolato.errors import InputError
from capitolato.files import Input, Source
from capitolato.readers.models import read_model
from capitolato.readers.yaml import Tree
from capitolato.regulations.dcta.assumptions import Assumptions
from capitolato.regulations.dcta.cases import PER_KM2, Case
from capitolato.regulations.dcta.documents.report import report
from capitolato.regulations.dcta.findings import findings, routing
from capitolato.regulations.dcta.flight import Flight
from capitolato.regulations.dcta.results import Authority, ConfigurationRisk, DctaResult, Risk
from capitolato.regulations.dcta.surfaces import STEPS, Surfaces
from capitolato.regulations.ground.verdict import Verdict, input_files, judge
from capitolato.regulations.ground.way_back import try_way_back, unless_refused
from capitolato.regulations.job import Job, Progress
from capitolato.text import num, tr

if TYPE_CHECKING:
    from capitolato.regulations.dcta.exposure import Survey
    from capitolato.regulations.dcta.shares import Shares


def dcta_job(
    flight: Input, rules: Overlay = None, progress: Progress = None, strict: bool = False
) -> Job[DctaResult]:
    given, tree = read_model(Flight, Source.of(flight))
    pack = load("dcta", rules)
    if given.route is None:
        surfaces, cases = _cases(given, tree, pack)
        result = _assess(given, tree, surfaces, cases, None, strict)
        return Job(result, partial(report, given, pack, None, result), [tree.source])
    return _flown(given, tree, pack, progress, strict)


def _cases(flight: Flight, tree: Tree, pack: Pack) -> tuple[Surfaces, list[Case]]:
    surfaces = Surfaces(flight, tree, Inquiry(pack))
    cases = [Case(c, surfaces.of(c), float(flight.population.uniform or 0)) for c in flight.configurations]
    _check_sites(cases, tree)
    return surfaces, cases


def _flown(
    flight: Flight, tree: Tree, pack: Pack, progress: Progress, strict: bool, homeward: bool = False
) -> Job[DctaResult]:
    """Where autopilots fly the route in different ways, the worst stands."""
    from capitolato.readers.routes.reading import read_route
    from capitolato.regulations.dcta.documents import corridor
    from capitolato.regulations.dcta.exposure import Survey
    from capitolato.regulations.dcta.shares import Shares

    surfaces, cases = _cases(flight, tree, pack)
    assert flight.route
    first = read_route(flight.route, tree, float(flight.aircraft.speed or 0), homeward=homeward)
    ways: list[tuple[DctaResult, Shares]] = []
    for route in (first, *first.others):
        if ways:
            surfaces, cases = _cases(flight, tree, pack)
        survey = Survey(flight, route, tree, surfaces, progress)
        cases = [case.over(survey, survey.disc) for case in cases]
        shares = Shares.of(survey, [(s, c.rate * c.area_in(s)) for c in cases for s in c.stretches])
        ways.append((_assess(flight, tree, surfaces, cases, shares, strict, bool(first.others)), shares))
    result, shares = max(
        ways, key=lambda way: (get_args(Verdict).index(way[0].verdict), way[0].fatalities_per_hour)
    )
    if first.stays_up and result.verdict != "non_compliant":
        ask, aside = shares.survey.ask, replace(tree, warnings=[])
        back = unless_refused(lambda: _flown(flight, aside, pack, progress, strict, homeward=True).result)
        shown = {"other_fatalities": significant(back.fatalities_per_hour, 3)} if back else {}
        riskier = back is not None and back.fatalities_per_hour > result.fatalities_per_hour
        tried = try_way_back(ask, result.verdict, result.conditions, back, shown, riskier)
        result = result.model_copy(update={**tried, "trace": ask.trace})
    return Job(
        result,
        partial(report, flight, pack, shares, result),
        [tree.source, *first.inputs, *shares.survey.ground.inputs],
        {
            ".geojson": partial(corridor.geojson, shares.survey, result),
            ".kml": partial(corridor.kml, shares.survey, result),
        },
    )


def _verdict(
    flight: Flight,
    surfaces: Surfaces,
    cases: Sequence[Case],
    survey: Survey | None,
    found: list[Finding],
    passed: bool,
) -> dict[str, Any]:
    if not passed:
        return {"verdict": "non_compliant", "conditions": [], "findings": found}
    loads = None
    if survey:
        from capitolato.regulations.dcta.loads import Loads

        loads = Loads(survey)
    assumed = Assumptions(flight, surfaces, cases, loads)
    return judge(surfaces.ask, "other way", assumed.stated, True, found, assumed.alternatives, assumed.assess)


def _check_sites(cases: Sequence[Case], tree: Tree) -> None:
    cause = tr("The site cannot hold the lethal surface, which is {length} m across (§6.3.2).")
    mend = tr("Choose a site with a radius of {radius} m or more.")
    problems = [
        tree.problem(
            ("configurations", c, "sites", n, "radius"),
            cause.format(length=num(case.surface.across, 3)),
            mend.format(radius=num(significant(case.surface.across / 2, 3, ROUND_CEILING))),
        )
        for c, case in enumerate(cases)
        for n, site in enumerate(case.given.sites or ())
        if 2 * site.radius < case.surface.across
    ]
    if problems:
        raise InputError(problems)


def _assess(
    flight: Flight,
    tree: Tree,
    surfaces: Surfaces,
    cases: Sequence[Case],
    shares: Shares | None,
    strict: bool,
    several: bool = False,
) -> DctaResult:
    ask, survey, mapped = surfaces.ask, shares.survey if shares else None, flight.population.uniform is None
    zone = survey.crash_zone() if survey else None
    risks = [case.risk for case in cases]
    for risk in risks:
        _trace(risk, mapped, survey.track.duration if survey else None, ask)
    fatalities = settle(sum(risk.fatalities_per_hour for risk in risks))
    ask.step(STEPS, "total", {}, {"NF": fatalities})
    chance, area = sum(risk.probability for risk in risks), max(case.largest_area for case in cases)
    mean, peak = max(risk.mean_density for risk in risks), max(risk.peak_density for risk in risks)
    undivided = settle(PER_KM2 * chance * area * mean)
    ask.step(STEPS, "undivided", {"P": chance, "SLC [m²]": area, "DP": mean}, {"NF": undivided})
    objective = float(flight.operation.objective or ask.value("low_risk_up_to"))
    struck = sum(float(case.given.probability) * case.largest_area for case in cases)
    highest = settle(objective / (PER_KM2 * struck))
    ask.step(STEPS, "highest mean", {"NF": objective, "Σ P SLC": struck}, {"DPmax": highest})
    for check, density in (("optimised", mean), ("simplified", peak)):
        ask.step(STEPS, check, {"DP": density, "DPmax": highest}, {"DP ≤ DPmax": density <= highest})

    outside = settle(sum(risk.outside_share * risk.probability for risk in risks) / chance)
    facts, found = routing(ask, fatalities), findings(flight, surfaces, survey, cases, outside, several)
    referred = any(finding.status == "fail" for finding in found)
    verdict = _verdict(flight, surfaces, cases, survey, found, facts["risk"] == "low" and not referred)
    ask.warnings.extend(tree.warnings)
    return DctaResult(
        fatalities_per_hour=fatalities,
        risk=cast(Risk, facts["risk"]),
        authority=cast(Authority, facts["authority"]),
        referred=referred,
        objective=objective,
        max_mean_density=float(significant(highest, 10, ROUND_FLOOR)),
        optimised_check=mean <= highest,
        simplified_check=peak <= highest,
        undivided_fatalities_per_hour=undivided,
        duration_s=settle(survey.track.duration) if survey else None,
        distance_m=settle(survey.track.lengths.sum()) if survey else None,
        outside_share=outside,
        configurations=risks,
        crash_zone=zone,
        legs=shares.legs() if shares else [],
        places=shares.places() if shares else [],
        flown_as=Message(survey.route.flown_as) if survey and survey.route.flown_as else None,
        strict=strict,
        inputs=input_files(tree.source, "flight"),
        **verdict,
        **ask.closing(),
    )


def _trace(risk: ConfigurationRisk, mapped: bool, duration: float | None, ask: Inquiry) -> None:
    if risk.out_of_reach_s is not None:
        served = (duration or 0) - risk.out_of_reach_s
        ask.step(STEPS, "sites", {"T [s]": duration}, {"T₁ [s]": max(served, 0)}, [risk.name])
    facts = {"T [s]": duration} if mapped else {}
    ask.step(STEPS, "exposure" if mapped else "uniform", facts, {"DP": risk.mean_density}, [risk.name])
    facts = {
        "P": risk.probability,
        "SLC [m²]": risk.mean_lethal_area_m2,
        "DP": risk.mean_density,
        "f": risk.protection,
    }
    ask.step(STEPS, "configuration", facts, {"NF": risk.fatalities_per_hour}, [risk.name])
