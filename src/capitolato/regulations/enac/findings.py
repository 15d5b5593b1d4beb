"""The facts that the rules judge a mission by, and the findings on its use of the method."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from capitolato.engine.facts import Given
from capitolato.engine.inquiry import Inquiry, Ruling, in_order
from capitolato.engine.pack import Pack
from capitolato.engine.results import Finding, Message
from capitolato.engine.text.justification import Judge
from capitolato.regulations.enac.flight import Flown
from capitolato.regulations.enac.mission import Mission
from capitolato.regulations.enac.reading import Reading
from capitolato.regulations.enac.risks import Risks
from capitolato.regulations.enac.stretches import Stretch
from capitolato.text import Text, tr

_COUNTED = ("uneven_zones", "spotted_zones", "ungridded_zones", "denser_buffers", "unknown_buffers")


def mission_facts(
    reading: Reading, risks: Risks, flown: Flown, stretches: Sequence[Stretch]
) -> dict[str, Given]:
    mission, crash = reading.mission, risks.profile.crash
    overflown = [z.density or 0 for f in (flown.over.flights if flown.over else ()) for z in f.zones]
    return {
        **dict(mission.operation),
        **{name: len(reading.about[name]) for name in _COUNTED},
        **_evidence(mission, risks, reading.ask.pack),
        "edition": str(mission.edition),
        "risk": risks.risk,
        "planned": bool(risks.plans),
        "plan_found": any(risks.plans.values()),
        "buffer_studied": flown.study is not None,
        "buffer_raised": flown.buffer_raised,
        "heights_unknown": flown.heights_unknown,
        "farthest": flown.farthest,
        "vlos_stated": mission.operation.sight == "vlos",
        "peak_density": max(stretch.density for stretch in stretches),
        "overflown_density": max([reading.overflown_density, *overflown]),
        "phased": mission.phases is not None,
        "areas_differ": len({stay.area for stay in risks.profile.stays}) > 1,
        "area_agreed": reading.agreed,
        "explosion_reduced": mission.aircraft.explosion_probability not in (None, 1),
        "crash_basis": crash.basis,
        "scaled_down": crash.basis != "rate" and crash.scale(risks.duration) < 1,
    }


def _evidence(mission: Mission, risks: Risks, pack: Pack) -> dict[str, Given]:
    """Whether the operator's own words give the authority something to read."""
    grounds = Judge(pack).states_grounds
    sources = [mission.population.source] if mission.population else [z.source for z in mission.listed_zones]
    return {
        "crash_justified": grounds(risks.profile.crash.record.justification),
        "densities_sourced": all(map(grounds, sources)),
        "mitigations_listed": any(
            m.kind == "specific" and grounds(m.text) for m in mission.mitigations or ()
        ),
    }


def method_findings(reading: Reading, facts: Mapping[str, Given]) -> list[Finding]:
    rulings = reading.ask.apply("method findings", facts)
    return in_order(
        _in_words(finding, ruling, reading.ask)
        for ruling in rulings
        if (finding := ruling.finding(reading.about.get(ruling.rule.data.get("about", ""), ())))
    )


def level_findings(ask: Inquiry, facts: Mapping[str, Given]) -> list[Finding]:
    rulings = ask.apply("level findings", facts)
    return [finding for ruling in rulings if (finding := ruling.finding())]


def _in_words(finding: Finding, ruling: Ruling, ask: Inquiry) -> Finding:
    """The keys are English, so the Italian dossier names a missing fact by its label."""
    if not ruling.needs:
        return finding
    labels = {fact.key: fact.label.it for fact in ask.pack.facts.values() if fact.label}
    names = Text(", ".join(labels.get(key, key) for key in ruling.needs), ", ".join(ruling.needs))
    text = tr("Cannot be ruled out (not stated: {names}): {text}").format(names=names, text=ruling.text)
    return replace(finding, message=Message(text))
