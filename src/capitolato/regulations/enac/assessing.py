"""`enac`: from a mission to its level of protection."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, cast

from capitolato.core.numbers import settle
from capitolato.engine.facts import Given
from capitolato.engine.inquiry import Inquiry
from capitolato.engine.loading import Overlay, load
from capitolato.engine.results import Finding, Message
from capitolato.files import Input, Source
from capitolato.readers.models import read_model
from capitolato.readers.yaml import Tree
from capitolato.regulations.enac.articles import articles
from capitolato.regulations.enac.assumptions import Assumptions
from capitolato.regulations.enac.cases import Assessor
from capitolato.regulations.enac.documents.dossier import dossier
from capitolato.regulations.enac.findings import level_findings, method_findings, mission_facts
from capitolato.regulations.enac.flight import Flown, fly
from capitolato.regulations.enac.mission import Mission
from capitolato.regulations.enac.reading import Reading
from capitolato.regulations.enac.results import EnacResult, Mitigation, Protection
from capitolato.regulations.enac.risks import Risks
from capitolato.regulations.enac.stretches import stretches
from capitolato.regulations.ground.rounding import up
from capitolato.regulations.ground.verdict import Proviso, input_files, judge
from capitolato.regulations.ground.way_back import try_way_back, unless_refused
from capitolato.regulations.job import Job
from capitolato.text import join

Facts = Mapping[str, Given]
WayBack = Callable[[], EnacResult]


def enac_job(mission: Input, rules: Overlay = None, strict: bool = False) -> Job[EnacResult]:
    return _job(*read_model(Mission, Source.of(mission)), rules, strict)


def _job(
    mission: Mission, tree: Tree, rules: Overlay, strict: bool, homeward: bool = False
) -> Job[EnacResult]:
    def way_back() -> EnacResult:
        return _job(mission, replace(tree, warnings=[]), rules, strict, homeward=True).result

    ask = Inquiry(load("enac", rules))
    reading = Reading(mission, tree, ask)
    flown = fly(mission, tree, ask, homeward)
    study, over = flown.study, flown.over
    if over:
        reading.inputs += [*over.flights[0].route.inputs, *over.ground.inputs]
    profile = reading.profile(over.flights[0].zones if over else mission.zones)
    ask.warnings.extend(tree.warnings)
    result = _assess(reading, Risks.of(profile, tree, ask), flown, strict, way_back)
    ring = study.geojson if study else None
    return Job(
        result,
        partial(dossier, mission, ask.pack, profile, flown, result),
        [*reading.inputs, *(study.inputs if study else ())],
        {".geojson": lambda _: ring} if ring else {},
    )


def _assess(reading: Reading, risks: Risks, flown: Flown, strict: bool, way_back: WayBack) -> EnacResult:
    ask, mission = reading.ask, reading.mission
    figures = risks.figures(reading, flown)
    flights = stretches(reading, risks.profile, risks.times, flown)
    facts = mission_facts(reading, risks, flown, [stretch for flight in flights for stretch in flight])
    findings = method_findings(reading, facts)
    facts["method_applies"] = applies = all(finding.status != "fail" for finding in findings)
    facts |= ask.conclude("protection", facts, "protection")
    mitigations = [Mitigation(r.rule.id, r.text, Message(r.source)) for r in ask.apply("mitigations", facts)]
    tried = Assumptions(Assessor(mission, ask.pack, facts, flights), ask, flown)
    verdict = _verdict(tried, risks, facts, findings, way_back)
    return EnacResult(
        protection=cast(Protection, facts["protection"]),
        method_applies=applies,
        mitigations=mitigations,
        articles=articles(ask, facts, verdict["verdict"] in ("compliant", "conditional")),
        remedies=risks.remedies(ask),
        strict=strict,
        **figures,
        **verdict,
        **_as_read(reading, flown),
        **_closing(ask, mission.edition),
    )


def _verdict(
    tried: Assumptions, risks: Risks, facts: Facts, findings: Sequence[Finding], way_back: WayBack
) -> dict[str, Any]:
    """The fields `verdict`, `conditions` and `findings`."""
    ask, flown, passed = tried.ask, tried.flown, facts["protection"] != "inadequate"
    back = unless_refused(way_back) if passed and flown.stays_up else None
    could_fall = facts["protection"] == "good" and (
        tried.could_be_adequate() or (back is not None and back.protection == "adequate")
    )
    doubts = {"could_be_adequate": could_fall, "fails_if_it_glides": passed and tried.fails_if_it_glides()}
    found = [*findings, *level_findings(ask, {**facts, **doubts})]
    verdict = judge(ask, "other way", tried.case, passed, found, tried.alternatives, tried.assessor.assess)
    if passed and flown.stays_up:
        verdict |= _with_way_back(ask, verdict, back, risks, flown)
    if risks.plans:
        verdict["conditions"] = [_for_planned_times(ask, each) for each in verdict["conditions"]]
    return verdict


def _with_way_back(
    ask: Inquiry, verdict: Mapping[str, Any], back: EnacResult | None, risks: Risks, flown: Flown
) -> dict[str, Any]:
    study = flown.study
    grown = bool(study and back and back.buffer and back.buffer.distance_m > study.result.distance_m)
    shown = {"other_risk": up(back.risk)} if back else {}
    riskier = back is not None and back.risk > settle(risks.risk)
    return try_way_back(ask, verdict["verdict"], verdict["conditions"], back, shown, riskier, grown)


def _for_planned_times(ask: Inquiry, condition: Proviso) -> Proviso:
    if condition.tips_at is None:
        return condition
    note = ask.pack.term("condition notes", "planned")
    return replace(condition, message=Message(join([condition.message.text, note], " ")))


def _as_read(reading: Reading, flown: Flown) -> dict[str, Any]:
    """The fields of the result that come from reading the mission and flying its route."""
    autopilot = flown.over.flights[0].route.flown_as if flown.over else None
    return {
        "edition": reading.mission.edition,
        "casualty_area_parts": reading.parts,
        "uniformity": reading.grids,
        "buffer": flown.study.result if flown.study else None,
        "limits": flown.limits,
        "flown_as": Message(autopilot) if autopilot else None,
        "inputs": input_files(reading.tree.source, "mission"),
    }


def _closing(ask: Inquiry, edition: int) -> dict[str, Any]:
    """The trace and the warnings, under the one edition that the mission follows."""
    closing = ask.closing()
    name = join([ask.pack.regulation.name, ask.pack.term("editions", edition)])
    return closing | {"rules": closing["rules"].model_copy(update={"editions": [Message(name)]})}
