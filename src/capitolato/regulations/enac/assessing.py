"""`enac`: from a mission to its level of protection."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from decimal import Decimal
from functools import partial
from typing import cast

from capitolato.core.numbers import settle
from capitolato.engine.facts import Given
from capitolato.engine.inquiry import Inquiry, Ruling, in_order
from capitolato.engine.loading import Overlay, load
from capitolato.engine.results import Finding, Message
from capitolato.errors import BadValue, InputError, Problem
from capitolato.files import Input, Source
from capitolato.readers.models import read_model
from capitolato.readers.yaml import Tree
from capitolato.regulations.enac import planning
from capitolato.regulations.enac.areas import STEPS
from capitolato.regulations.enac.articles import articles
from capitolato.regulations.enac.assumptions import Assumptions, Stretch
from capitolato.regulations.enac.crash import HOUR
from capitolato.regulations.enac.density_classes import density_classes
from capitolato.regulations.enac.documents.dossier import dossier
from capitolato.regulations.enac.flight import Flown, fly
from capitolato.regulations.enac.mission import Mission
from capitolato.regulations.enac.profile import KM2, Profile, Times, written
from capitolato.regulations.enac.reading import Reading
from capitolato.regulations.enac.remedies import limit, remedy
from capitolato.regulations.enac.results import (
    LEVELS,
    EnacResult,
    Mitigation,
    Plan,
    PlannedTime,
    Protection,
    ZoneRisk,
)
from capitolato.regulations.ground.rounding import up
from capitolato.regulations.ground.verdict import input_files, judge
from capitolato.regulations.ground.way_back import try_way_back, unless_refused
from capitolato.regulations.job import Job
from capitolato.text import Text, join, tr

Objectives = Mapping[str, Decimal]
_COUNTED = ("uneven_zones", "spotted_zones", "ungridded_zones", "denser_buffers", "unknown_buffers")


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
    result = _assess(reading, profile, flown, strict, way_back)
    ring = study.geojson if study else None
    return Job(
        result,
        partial(dossier, mission, ask.pack, profile, flown, result),
        [*reading.inputs, *(study.inputs if study else ())],
        {".geojson": lambda _: ring} if ring else {},
    )


def _assess(
    reading: Reading, profile: Profile, flown: Flown, strict: bool, way_back: Callable[[], EnacResult]
) -> EnacResult:
    ask, mission, study, over = reading.ask, reading.mission, flown.study, flown.over
    objectives = _objectives(ask)
    plans = _plans(profile, objectives, reading.tree, ask)
    times = next(filter(None, plans.values()), None) or planning.safest(profile)
    duration, risk = profile.duration(times), profile.risk(times)
    chance, area = profile.crash.at(duration), max(stay.area for stay in profile.stays)
    profile.crash.trace(ask, duration)
    zones = _zones(profile, times, objectives, Inquiry(ask.pack) if over else ask)
    worst = over.flights[0] if over else None
    classes = density_classes(zones, worst.places) if worst else []
    for each in classes:
        figures: dict[str, Given] = {"Pci": each.crash_probability, "Ac [m²]": area, "D": each.mean}
        ask.step(STEPS, "zone", figures, {"Ri": each.risk})
    ask.step(STEPS, "phases" if mission.phases else "risk", {"Pc": chance}, {"Rc": risk})
    densities = {level: limit(top * KM2 / (chance * area), 10) for level, top in objectives.items()}
    for level, top in objectives.items():
        ask.step(
            STEPS, "uniform density", {"Ec": top, "Pc": chance, "Ac [m²]": area}, {"D": densities[level]}
        )
    if (dmax := mission.operation.max_density) is not None:
        densities = {level: min(density, float(dmax)) for level, density in densities.items()}
    if duration:
        ask.step(
            STEPS, "per hour", {"Rc": risk, "T [h]": duration / HOUR}, {"Rc [1/h]": risk * HOUR / duration}
        )

    facts: dict[str, Given] = {**dict(mission.operation), "edition": str(mission.edition), "risk": risk}
    facts |= {"planned": bool(plans), "plan_found": any(plans.values()), "buffer_studied": study is not None}
    facts |= {"buffer_raised": flown.buffer_raised, "heights_unknown": flown.heights_unknown}
    flights = _stretches(reading, profile, times, zones, flown)
    facts["peak_density"] = max(stretch.density for flight in flights for stretch in flight)
    facts["overflown_density"] = max(
        [
            reading.overflown_density,
            *(z.density or 0 for f in (over.flights if over else ()) for z in f.zones),
        ]
    )
    findings = _findings(reading, profile, times, facts)
    facts["method_applies"] = applies = all(finding.status != "fail" for finding in findings)
    facts |= ask.conclude("protection", facts, "protection")
    protection = cast(Protection, facts["protection"])
    mitigations = [Mitigation(r.rule.id, r.text, Message(r.source)) for r in ask.apply("mitigations", facts)]
    tried = Assumptions(mission, ask, facts, flights, flown)
    passed = protection != "inadequate"
    back = unless_refused(way_back) if passed and flown.stays_up else None
    if protection == "good":
        lower = tried.could_be_adequate() or (back is not None and back.protection == "adequate")
        rulings = ask.apply("level findings", {"could_be_adequate": lower})
        findings += filter(None, (ruling.finding() for ruling in rulings))
    verdict = judge(ask, "other way", tried.case, passed, findings, tried.alternatives, tried.assess)
    if passed and flown.stays_up:
        grown = bool(study and back and back.buffer and back.buffer.distance_m > study.result.distance_m)
        shown = {"other_risk": up(back.risk)} if back else {}
        riskier = back is not None and back.risk > settle(risk)
        verdict |= try_way_back(ask, verdict["verdict"], verdict["conditions"], back, shown, riskier, grown)
    if plans:
        note = ask.pack.term("condition notes", "planned")
        verdict["conditions"] = [
            each
            if each.tips_at is None
            else replace(each, message=Message(join([each.message.text, note], " ")))
            for each in verdict["conditions"]
        ]
    supported = articles(ask, facts, verdict["verdict"] in ("compliant", "conditional"))
    remedies = {
        level: remedy(profile, times, top, ask)
        for level, top in objectives.items()
        if not profile.meets(times, top)
    }
    closing = ask.closing()
    edition = join([ask.pack.regulation.name, ask.pack.term("editions", mission.edition)])
    closing["rules"] = closing["rules"].model_copy(update={"editions": [Message(edition)]})
    return EnacResult(
        edition=mission.edition,
        protection=protection,
        method_applies=applies,
        risk=settle(risk),
        risk_per_hour=settle(risk * HOUR / duration) if duration else None,
        duration_s=_seconds(duration),
        objectives={level: float(top) for level, top in objectives.items()},
        objectives_per_hour={k: settle(top * HOUR / duration) for k, top in objectives.items()}
        if duration
        else None,
        casualty_area_m2=settle(area),
        casualty_area_parts=reading.parts,
        crash_probability=settle(chance),
        max_uniform_density=densities,
        zones=zones,
        plans={level: _plan(profile, plan) if plan else None for level, plan in plans.items()} or None,
        remedies=remedies,
        uniformity=reading.grids,
        buffer=study.result if study else None,
        mitigations=mitigations,
        articles=supported,
        density_classes=classes,
        limits=flown.limits,
        flown_as=Message(worst.route.flown_as) if worst and worst.route.flown_as else None,
        strict=strict,
        inputs=input_files(reading.tree.source, "mission"),
        **verdict,
        **closing,
    )


def _objectives(ask: Inquiry) -> Objectives:
    good, adequate = (ask.value(f"objective_{level}") for level in LEVELS)
    if good > adequate:
        cause = tr("objective_good is above objective_adequate.")
        raise InputError(Problem("", "--rules", cause, tr("Replace them both.")))
    return dict(zip(LEVELS, (good, adequate), strict=True))


def _seconds(time: Decimal | None) -> float | None:
    return None if time is None else float(time)


def _plans(profile: Profile, objectives: Objectives, tree: Tree, ask: Inquiry) -> dict[str, Times | None]:
    if not any(stay.flexible for stay in profile.stays):
        return {}
    try:
        plans = {level: planning.longest(profile, top) for level, top in objectives.items()}
    except BadValue as fault:
        raise InputError(tree.problem((fault.key,), fault.cause, fault.mend)) from None
    chosen = [stay.name for stay in profile.stays if stay.chosen]
    for level, plan in plans.items():
        found = planning.chosen_time(profile, plan) / 60 if plan else None
        ask.step(STEPS, "plan", {"Ec": objectives[level]}, {"T [min]": found}, chosen)
    return plans


def _plan(profile: Profile, times: Times) -> Plan:
    zones = [
        PlannedTime(stay.name, profile.leg_of(n).name, float(time), "{:f} {}".format(*written(time)))
        for n, (stay, time) in enumerate(zip(profile.stays, times, strict=True))
        if time is not None
    ]
    chosen = float(planning.chosen_time(profile, times))
    return Plan(chosen, _seconds(profile.duration(times)), settle(profile.risk(times)), zones)


def _zones(profile: Profile, times: Times, objectives: Objectives, ask: Inquiry) -> list[ZoneRisk]:
    chance, zones = profile.crash.at(profile.duration(times)), []
    for n, (stay, weight) in enumerate(zip(profile.stays, profile.weights(times), strict=True)):
        whole = chance * stay.casualties
        facts = {"Pci": chance * weight, "Ac [m²]": stay.area, "D": stay.density}
        ask.step(STEPS, "zone", facts, {"Ri": whole * weight}, [stay.name])
        shares = {level: limit(top / max(whole, top), 10) for level, top in objectives.items()}
        zones.append(
            ZoneRisk(
                stay.name,
                profile.leg_of(n).name,
                float(stay.density),
                _seconds(times[n]),
                settle(stay.area),
                settle(chance * weight),
                settle(whole * weight),
                shares,
            )
        )
    return zones


def _stretches(
    reading: Reading, profile: Profile, times: Times, zones: list[ZoneRisk], flown: Flown
) -> list[list[Stretch]]:
    """For each way of flying the mission."""
    mission = reading.mission
    if flown.over and mission.population:
        unknown = mission.buffer is None and mission.population.uniform is None
        return [
            [
                Stretch(
                    flight.chance * p.share,
                    reading.bases[0],
                    p.density,
                    unknown,
                    p.near,
                    p.unmapped_land,
                    p.coarse,
                )
                for p in flight.parts
            ]
            for flight in flown.over.flights
        ]
    # With no study, or a glide beyond it, nobody knows how far out a stated buffer_density must hold.
    sized = mission.buffer is not None and flown.reach is None
    rows = zip(profile.stays, zones, reading.bases, reading.buffered, _by_time(profile, times), strict=True)
    return [
        [
            Stretch(zone.crash_probability, basis, zone.density, not (buffered and sized), by_time=by_time)
            for stay, zone, basis, buffered, by_time in rows
            if stay.high != 0
        ]
    ]


def _by_time(profile: Profile, times: Times) -> list[float]:
    """Each stay's chance of a crash with no shares. Time that is not stated goes to the worst stay."""
    stays, duration = profile.stays, profile.duration(times)
    if len(profile.legs) == 1:
        return [0] * len(stays)
    spent = [float((time or 0) / duration) if duration else 0.0 for time in times]
    if None in times:
        free = [n for n, time in enumerate(times) if (time is None if duration else time != 0)]
        spent[max(free, key=lambda n: stays[n].casualties)] = 1 - sum(spent)
    return [settle(float(profile.crash.at(duration)) * share) for share in spent]


def _findings(reading: Reading, profile: Profile, times: Times, facts: dict[str, Given]) -> list[Finding]:
    """Adds the facts about the method's bounds to `facts`."""
    stays, about = profile.stays, reading.about
    facts |= {name: len(about[name]) for name in _COUNTED}
    facts |= {
        "phased": reading.mission.phases is not None,
        "areas_differ": len({stay.area for stay in stays}) > 1,
        "area_agreed": reading.agreed,
        "explosion_reduced": reading.mission.aircraft.explosion_probability not in (None, 1),
        "crash_basis": profile.crash.basis,
        "scaled_down": profile.crash.basis != "rate" and profile.crash.scale(profile.duration(times)) < 1,
    }
    rulings = reading.ask.apply("method findings", facts)
    return in_order(
        _in_words(finding, ruling, reading.ask)
        for ruling in rulings
        if (finding := ruling.finding(about.get(ruling.rule.data.get("about", ""), ())))
    )


def _in_words(finding: Finding, ruling: Ruling, ask: Inquiry) -> Finding:
    """The keys are English, so the Italian dossier names a missing fact by its label."""
    if not ruling.needs:
        return finding
    labels = {fact.key: fact.label.it for fact in ask.pack.facts.values() if fact.label}
    names = Text(", ".join(labels.get(key, key) for key in ruling.needs), ", ".join(ruling.needs))
    text = tr("Cannot be ruled out (not stated: {names}): {text}").format(names=names, text=ruling.text)
    return replace(finding, message=Message(text))
