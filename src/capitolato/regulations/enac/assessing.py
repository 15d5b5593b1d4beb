"""`enac`: from a mission to its level of protection."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Decimal
from functools import partial
from typing import TYPE_CHECKING, cast

from capitolato.core.numbers import settle
from capitolato.engine.facts import Given
from capitolato.engine.inquiry import Inquiry, in_order
from capitolato.engine.loading import Overlay, load
from capitolato.engine.results import Finding, Message
from capitolato.errors import BadValue, InputError, Problem
from capitolato.files import Input, Source
from capitolato.readers.models import read_model
from capitolato.readers.yaml import Tree
from capitolato.regulations.enac import planning
from capitolato.regulations.enac.areas import STEPS
from capitolato.regulations.enac.crash import HOUR
from capitolato.regulations.enac.documents.dossier import dossier
from capitolato.regulations.enac.mission import Mission
from capitolato.regulations.enac.profile import KM2, Profile, Times, written
from capitolato.regulations.enac.reading import Reading
from capitolato.regulations.enac.remedies import limit, remedy
from capitolato.regulations.enac.results import (
    LEVELS,
    Article,
    EnacResult,
    Mitigation,
    Plan,
    PlannedTime,
    Protection,
    ZoneRisk,
)
from capitolato.regulations.job import Job
from capitolato.text import join, tr

if TYPE_CHECKING:
    from capitolato.regulations.enac.buffer import BufferStudy

Objectives = Mapping[str, Decimal]
_COUNTED = ("uneven_zones", "spotted_zones", "ungridded_zones", "denser_buffers", "unknown_buffers")


def enac_job(mission: Input, rules: Overlay = None) -> Job[EnacResult]:
    return _job(*read_model(Mission, Source.of(mission)), rules)


def _job(mission: Mission, tree: Tree, rules: Overlay) -> Job[EnacResult]:
    ask = Inquiry(load("enac", rules))
    reading = Reading(mission, tree, ask)
    study, zones = _study(mission, tree, ask), mission.zones
    if mission.route:
        from capitolato.regulations.enac.overflown import overflown

        zones, read = overflown(mission, tree, ask, study.result.distance_m if study else None)
        reading.inputs += read
    profile = reading.profile(zones)
    ask.warnings.extend(tree.warnings)
    result = _assess(reading, profile, study)
    ring = study.geojson if study else None
    return Job(
        result,
        partial(dossier, mission, ask.pack, profile, study, result),
        [*reading.inputs, *(study.inputs if study else ())],
        {".geojson": lambda _: ring} if ring else {},
    )


def _study(mission: Mission, tree: Tree, ask: Inquiry) -> BufferStudy | None:
    if mission.buffer is None:
        return None
    from capitolato.regulations.enac.buffer import assess_buffer

    return assess_buffer(mission.buffer, tree, ask)


def _assess(reading: Reading, profile: Profile, study: BufferStudy | None) -> EnacResult:
    ask, mission = reading.ask, reading.mission
    objectives = _objectives(ask)
    plans = _plans(profile, objectives, reading.tree, ask)
    times = next(filter(None, plans.values()), None) or planning.safest(profile)
    duration, risk = profile.duration(times), profile.risk(times)
    chance, area = profile.crash.at(duration), max(stay.area for stay in profile.stays)
    profile.crash.trace(ask, duration)
    zones = _zones(profile, times, objectives, ask)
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
    findings = _findings(reading, profile, times, facts)
    facts["method_applies"] = applies = all(finding.status != "fail" for finding in findings)
    facts |= ask.conclude("protection", facts, "protection")
    protection = cast(Protection, facts["protection"])
    mitigations = [Mitigation(r.rule.id, r.text, Message(r.source)) for r in ask.apply("mitigations", facts)]
    articles = _articles(ask, facts, protection != "inadequate")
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
        findings=findings,
        articles=articles,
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


def _findings(reading: Reading, profile: Profile, times: Times, facts: dict[str, Given]) -> list[Finding]:
    """Adds the facts about the method's bounds to `facts`."""
    stays, about = profile.stays, reading.about
    flown = [stay for stay in stays if stay.high != 0]
    facts |= {name: len(about[name]) for name in _COUNTED}
    facts |= {
        "peak_density": max(stay.density for stay in flown),
        "phased": reading.mission.phases is not None,
        "areas_differ": len({stay.area for stay in stays}) > 1,
        "area_agreed": reading.agreed,
        "explosion_reduced": reading.mission.aircraft.explosion_probability not in (None, 1),
        "crash_basis": profile.crash.basis,
        "scaled_down": profile.crash.basis != "rate" and profile.crash.scale(profile.duration(times)) < 1,
    }
    rulings = reading.ask.apply("method findings", facts)
    found = (ruling.finding(about.get(ruling.rule.data.get("about", ""), ())) for ruling in rulings)
    return in_order(filter(None, found))


def _articles(ask: Inquiry, facts: Mapping[str, Given], supported: bool) -> list[Article]:
    articles = []
    for ruling in ask.apply("articles", facts):
        numbers = [ruling.rule.data.get(key, "") for key in ("article", "paragraph")]
        if not all(number.isdecimal() for number in numbers):
            cause = tr("The rule {id} of 'articles' does not number its article.").format(id=ruling.rule.id)
            raise InputError(Problem("", "--rules", cause, tr("Give it data: {article: 15, paragraph: 3}.")))
        if not ruling.needs:
            article, paragraph = map(int, numbers)
            articles.append(
                Article(article, paragraph, ruling.title, ruling.text, supported, Message(ruling.source))
            )
    return sorted(articles, key=lambda item: (item.article, item.paragraph))
