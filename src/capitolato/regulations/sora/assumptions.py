"""What an operation leaves unsaid, or states kindly, as alternatives for the verdict to try."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from capitolato.engine.alternatives import Alternative, Scale
from capitolato.engine.facts import Given
from capitolato.engine.inquiry import Inquiry
from capitolato.engine.pack import Pack
from capitolato.engine.text.negation import DENIALS, is_denied
from capitolato.engine.text.phrases import Phrases, lexicon
from capitolato.regulations.ground.doubts import map_alternatives, unfounded, way_home_alternatives
from capitolato.regulations.sora.air import sight_range
from capitolato.regulations.sora.cases import Case, Cases
from capitolato.regulations.sora.classes import column_of
from capitolato.regulations.sora.operation import Airspace, Mitigation

Alternatives = Iterator[Alternative[Case]]

_BUSIEST = {"airport": "b_c_d", "mode_s_or_tmz": True, "controlled": True, "urban": True}


def alternatives(cases: Cases) -> list[Alternative[Case]]:
    """Each group is a side of its own, so that two of its members that tip together accuse no other."""
    groups = _claims, _figures, _endings, _altimetry, _shelter, _assemblies, _airspace, _sight, _map
    return [replace(each, side=group.__name__) for group in groups for each in group(cases)]


def _claims(cases: Cases) -> Alternatives:
    operation = cases.stated.operation
    for each in cases.classes.credits:
        if each.credit:
            facts: dict[str, Given] = {"claimed": each.robustness, "ua_mass": operation.aircraft.mass}
            facts["ua_speed"] = operation.aircraft.max_speed
            yield Alternative(each.id, partial(_unclaimed, each.id), facts)
    if keys := [each.key for each in cases.volumes.replaced if each.kinder]:
        # Larger volumes are worse in themselves, since the dossier draws them.
        yield Alternative("values", unfounded, {"replaced_keys": ", ".join(keys)})
    if operation.controlled_ground:
        # The density given for controlled ground says nothing of who might enter it.
        yield Alternative("controlled", _crowded)


def _figures(cases: Cases) -> Alternatives:
    operation, sized, route = cases.stated.operation, cases.volumes, cases.survey.route
    if sized.buffer_m < sized.one_to_one_m:
        yield Alternative("short", unfounded, {"one_to_one_buffer": sized.one_to_one_m})
    yield from way_home_alternatives(bool(route and route.return_unknown), cases.survey.strays)
    if operation.aircraft.type == "fixed_wing" and not operation.aircraft.stall_speed:
        slow = float(operation.aircraft.max_speed) * float(cases.ask.value("slow_wing_share"))
        if float(operation.operation.speed) < slow:
            yield Alternative("slow", unfounded)


def _endings(cases: Cases) -> Alternatives:
    """Ways down that reach farther than the stated termination does."""
    operation, value = cases.stated.operation, cases.ask.value
    aircraft, ending = operation.aircraft, operation.termination
    tried: list[Alternative[Case]] = []
    glides = aircraft.type == "fixed_wing" or (aircraft.type == "helicopter" and aircraft.glide_ratio)
    if glides and ending == "one_to_one":
        ratio = max(aircraft.glide_ratio or value("unstated_glide_ratio"), value("least_glide_ratio"))
        tried.append(Alternative("glide", partial(_gliding, ratio), {"tried_glide": ratio}))
    if ending != "parachute" and _names_parachute(operation.mitigations.m2, cases.ask.pack):
        if ending == "ballistic":
            yield Alternative("canopy", unfounded)
        else:
            drift = {key: value(f"unstated_{key}") for key in ("parachute_time", "descent_rate", "wind")}
            tried.append(Alternative("drift", partial(_drifting, drift)))
    yield from (e for e in tried if cases.sized(e.change(cases.stated)).buffer_m > cases.volumes.buffer_m)


def _altimetry(cases: Cases) -> Alternatives:
    given = cases.stated.operation.volumes
    if given.altimetry is None and given.altitude_error is None:
        gnss = Alternative[Case]("altimetry", lambda c: c.put("volumes", altimetry="gnss"))
        # Nearly every operation leaves it out, so it must not be blamed along with other assumptions.
        if cases.assess(gnss.change(cases.stated)).rank:
            yield gnss


def _shelter(cases: Cases) -> Alternatives:
    operation, ask = cases.stated.operation, cases.ask
    stated, mass = operation.operation.adjacent_shelter, operation.aircraft.mass
    presumed = column_of(operation, Inquiry(ask.pack)) == "1m"
    if stated is False or (presumed and mass < ask.value("piercing_mass")):
        return
    if stated or presumed:
        kind = "shelter" if stated else "presumed_shelter"
        yield Alternative(kind, lambda c: c.put("operation", adjacent_shelter=False), {"ua_mass": mass})


def _assemblies(cases: Cases) -> Alternatives:
    operation, ask, buffer = cases.stated.operation, cases.ask, cases.volumes.buffer_m
    flying = operation.operation
    if flying.assemblies is None:
        most = float(ask.value("unstated_assembly"))
        scale = Scale[Case](0, most, lambda c, n: c.put("operation", assemblies=math.floor(n)))
        yield Alternative("assemblies", scale)
    if flying.over_assemblies:
        return
    if flying.assemblies and buffer >= ask.value("assemblies_within"):
        yield Alternative("inside", _crowded)
    elif flying.over_assemblies is None and not operation.controlled_ground:
        if flying.assemblies != 0:
            yield Alternative("over", _crowded)
        elif buffer > ask.value("assemblies_within"):
            yield Alternative("beyond", _crowded)
        elif cases.densities.max_density >= ask.value("assembly_density"):
            yield Alternative("packed", _crowded, {"max_density": cases.densities.max_density})


def _airspace(cases: Cases) -> Alternatives:
    operation, air, density = cases.stated.operation, cases.air, cases.densities.max_density
    if air.residual < air.supported:
        facts: dict[str, Given] = {
            "air_risk": air.residual,
            "volume_height": round(cases.volumes.contingency_height_m, 1),
        }
        kind = "air_claim" if operation.airspace else "air_height"
        yield Alternative(kind, lambda c: replace(c, air_checked=True), facts)
    if air.supported == "a":
        return
    for key, worst in _BUSIEST.items():
        if operation.airspace and getattr(operation.airspace, key) is None:
            yield Alternative(f"unstated_{key}", partial(_busier, {key: worst}))
    rural = operation.airspace is None or operation.airspace.urban is False
    if (
        rural
        and air.layer == "low"
        and air.residual >= air.supported
        and density >= cases.ask.value("urban_density")
    ):
        yield Alternative("town", partial(_busier, {"urban": True}), {"max_density": density})
    if air.layer == "above_fl600":
        yield Alternative("climb", lambda c: replace(c, layer="high", air_checked=True))


def _sight(cases: Cases) -> Alternatives:
    """Observers may stand anywhere, so only the height can put the volume beyond them."""
    operation, sized = cases.stated.operation, cases.volumes
    if not operation.operation.in_sight:
        return
    reach = sight_range(operation, Inquiry(cases.ask.pack))
    least, likely = cases.survey.from_pilot(sized) if operation.operation.sight == "vlos" else (0, 0)
    least = max(least, sized.contingency_height_m)
    for kind, distance in (("out_of_sight", least), ("pilot", likely)):
        if distance > reach:
            yield Alternative(kind, _unseen, {"sight_range": reach, "farthest": math.ceil(distance)})
            return


def _map(cases: Cases) -> Alternatives:
    found = cases.densities
    land, coarse = bool(found.land or found.adjacent_land), bool(found.coarse or found.adjacent_coarse)
    return map_alternatives(cases.ask, cases.stated.operation.population, land, coarse)


def _names_parachute(claim: Mitigation | None, pack: Pack) -> bool:
    if claim is None or not (prose := claim.justification):
        return False
    said = prose if isinstance(prose, str) else f"{prose.it}; {prose.en}; {prose.pt}"
    tokens = Phrases(lexicon(pack, DENIALS, "words for a parachute")).read(said)
    return any(token.meaning == "parachute" and not is_denied(tokens, at) for at, token in enumerate(tokens))


def _unclaimed(mitigation: str, case: Case) -> Case:
    return case.put("mitigations", **{mitigation: None})


def _crowded(case: Case) -> Case:
    return case.put("operation", over_assemblies=True)


def _gliding(ratio: object, case: Case) -> Case:
    return replace(case.put("aircraft", glide_ratio=ratio).change(termination="glide"), wider=True)


def _drifting(figures: dict[str, Any], case: Case) -> Case:
    return replace(case.put("volumes", **figures).change(termination="parachute"), wider=True)


def _busier(values: dict[str, Any], case: Case) -> Case:
    airspace = case.operation.airspace or Airspace.model_construct()
    return replace(case.change(airspace=airspace.model_copy(update=values)), air_checked=True)


def _unseen(case: Case) -> Case:
    return replace(case.put("operation", sight="bvlos"), air_checked=True)
