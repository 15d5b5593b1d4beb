"""Who approves a flight, and what is left to the authority."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, get_args

from capitolato.core.numbers import settle, significant
from capitolato.engine.facts import Given
from capitolato.engine.inquiry import Inquiry, in_order
from capitolato.engine.pack import Pack
from capitolato.engine.results import Finding
from capitolato.engine.text.justification import Judge
from capitolato.regulations.dcta.cases import Case
from capitolato.regulations.dcta.flight import Configuration, Flight
from capitolato.regulations.dcta.results import Risk
from capitolato.regulations.dcta.surfaces import Surfaces

if TYPE_CHECKING:
    from capitolato.regulations.dcta.exposure import Survey


def routing(ask: Inquiry, fatalities: float) -> dict[str, Given]:
    return ask.conclude("approval routing", {"fatalities": fatalities}, "risk", "authority")


def grade(pack: Pack, flight: Flight, fatalities: float) -> tuple[int, bool]:
    """The level of risk from 0, and whether the objective is missed."""
    level = get_args(Risk).index(routing(Inquiry(pack), fatalities)["risk"])
    return level, fatalities > float(flight.operation.objective or 1)


def justified(pack: Pack, given: Configuration) -> bool:
    return Judge(pack).states_grounds(given.justification)


def findings(
    flight: Flight,
    surfaces: Surfaces,
    survey: Survey | None,
    cases: Sequence[Case],
    outside: float,
    several: bool,
) -> list[Finding]:
    ask, mapped = surfaces.ask, flight.population.uniform is None
    judge = Judge(ask.pack)

    def total(some: Iterable[Case]) -> float:
        return settle(sum(case.risk.fatalities_per_hour for case in some))

    def rank(fatalities: float) -> tuple[int, bool]:
        return grade(ask.pack, flight, fatalities)

    fatalities, bare = total(cases), total(_uncredited(case, surfaces) for case in cases)
    facts: dict[str, Given] = {
        **dict(flight.operation),
        "crowds_stated": flight.operation.crowds is not None,
        "several_autopilots": several,
        "autopilot": survey.route.flown_as if survey else "",
        "fatalities": fatalities,
        "wing_in_doubt": bool(survey and survey.route.rotorcraft and flight.aircraft.wing is None),
        "mapped": mapped,
        "density_sourced": judge.states_grounds(flight.population.source),
        "outside_share": significant(outside, 3),
        "any_glide": any(
            c.impact == "glide" and not (c.sites or c.lethal_area) for c in flight.configurations
        ),
        "uncredited_fatalities": significant(bare, 4),
        "credit_lowers_risk": rank(fatalities) < rank(bare),
        "disc": bool(survey and survey.disc),
    }
    if survey and survey.disc:
        other = total(case.over(survey, disc=False) for case in cases)
        facts |= {
            "ellipse_fatalities": significant(other, 4),
            "disc_lowers_risk": rank(fatalities) < rank(other),
        }
    found = [ruling.finding() for ruling in ask.apply("flight findings", facts)]
    for case in cases:
        found += _of_configuration(case, ask, judge, survey, mapped)
    return in_order(filter(None, found))


def _of_configuration(
    case: Case, ask: Inquiry, judge: Judge, survey: Survey | None, mapped: bool
) -> list[Finding | None]:
    given, risk = case.given, case.risk
    known = [site for site in given.sites or () if site.density is not None]
    sources = [judge.states_grounds(site.source) for site in known]
    own: dict[str, Given] = {
        "mapped": mapped,
        "impact": given.impact,
        "energy": risk.impact_energy_j,
        "protection": given.protection,
        "stated_area": given.lethal_area is not None,
        "justified": judge.states_grounds(given.justification),
        "sourced_sites": any(sources),
        "unsourced_sites": not all(sources),
        "own_reach": given.glide_ratio is not None,
        "has_sites": given.sites is not None,
        "out_of_reach": math.ceil(risk.out_of_reach_s or 0),
    }
    if survey and given.impact != "glide" and not given.sites:
        density = float(survey.beneath[1].mean())
        own["fatalities_beneath"] = significant(density * case.rate * case.surface.lethal, 3)
    return [ruling.finding([risk.name]) for ruling in ask.apply("configuration findings", own, [risk.name])]


def _uncredited(case: Case, surfaces: Surfaces) -> Case:
    """Without the protection and the surface that nothing justifies."""
    if justified(surfaces.ask.pack, case.given):
        return case
    area = max(case.surface.mechanical, surfaces.unclaimed(case.given) if case.given.lethal_area else 0)
    given = case.given.model_copy(update={"protection": 1})
    return replace(case, given=given, surface=case.surface._replace(mechanical=area))
