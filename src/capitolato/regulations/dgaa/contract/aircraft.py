"""The aircraft's facts, and its safety class."""

from __future__ import annotations

from capitolato.engine.facts import Given
from capitolato.engine.inquiry import Inquiry
from capitolato.engine.pack import Pack
from capitolato.errors import InputError, nearest, quote
from capitolato.readers.fields import ADD_IT
from capitolato.readers.yaml import Tree
from capitolato.regulations.dgaa.contract.programme import Aircraft
from capitolato.text import join, tr

_STATE_IT = tr("Or state the class in aircraft.class.")
_DIFFERS = tr(
    "The programme states class {stated}, but the tables make the aircraft {found}: {stated} is used."
)
_OTHER_ORIGIN = tr(
    "The programme states class {stated}, which does not match aircraft.origin: {stated} is used."
)


def aircraft_facts(aircraft: Aircraft, pack: Pack) -> dict[str, Given]:
    def listed(fact: str, word: str | None) -> str | None:
        return word if word is None or word in pack.facts[fact].values else "other"

    engines = aircraft.engines
    return {
        "designation": aircraft.designation,
        "kind": aircraft.kind,
        "origin": aircraft.origin,
        "role": listed("role", aircraft.role),
        "category": aircraft.category,
        "mass": aircraft.mass,
        "passengers": aircraft.passengers,
        "over_water": aircraft.over_water,
        "wing": aircraft.wing,
        "armed": aircraft.armed,
        "air_refuelling": aircraft.air_refuelling,
        "shipborne": aircraft.shipborne,
        "semi_prepared_runways": aircraft.semi_prepared_runways,
        "engines": engines.count,
        "engine_type": listed("engine_type", engines.type),
        "propeller": engines.propeller,
        "engine_supply": engines.supply,
        "civil_certifiable": engines.civil_certifiable,
        "engine_basis": engines.basis,
        "propeller_basis": engines.propeller_basis,
    }


def safety_class(aircraft: Aircraft, facts: dict[str, Given], ask: Inquiry, tree: Tree) -> str:
    table = _table(aircraft)
    answer = ask.look_up(table, facts) if table else None
    needs = answer.needs if answer else ["aircraft.origin"]
    found = answer.word("class") if answer and not needs else None
    if stated := aircraft.safety_class:
        ask.step("derivation", "stated class", {"class": stated}, {"class": stated})
        scope = ask.look_up("crewed classes", {"class": stated})
        if scope.results["crewed"] == (aircraft.kind == "rpas"):
            cause = tr("Class {stated} is not a class for {kind}.").format(stated=stated, kind=aircraft.kind)
            mend = tr("Correct aircraft.class or aircraft.kind.")
            raise InputError(tree.problem(("aircraft", "class"), cause, mend))
        if found and found != stated:
            ask.warn(_DIFFERS.format(stated=stated, found=found))
        elif aircraft.origin and scope.word("origin") not in (None, aircraft.origin):
            ask.warn(_OTHER_ORIGIN.format(stated=stated))
        return stated
    if needs:
        cause = tr("The class needs this key.")
        mend = join([ADD_IT, _STATE_IT], " ")
        raise InputError(tree.problem(tuple(key.split(".")), cause, mend) for key in needs)
    if found is None:
        raise _uncovered(aircraft, ask.pack, tree)
    return found


def _table(aircraft: Aircraft) -> str | None:
    if aircraft.kind == "rpas":
        return "rpas class"
    if aircraft.origin == "civil":
        return f"civil {aircraft.kind} class"
    return "military class" if aircraft.origin else None


def _uncovered(aircraft: Aircraft, pack: Pack, tree: Tree) -> InputError:
    fact, word = (
        ("role", aircraft.role) if aircraft.origin == "military" else ("engine_type", aircraft.engines.type)
    )
    words = [value for value in pack.facts[fact].values if value != "other"]
    cause = tr("The tables give no class for {what}.")
    if word is None or word in words:
        what = tr("this aircraft")
        mend = tr("State it in aircraft.class.")
        return InputError(tree.problem(("aircraft",), cause.format(what=what), mend))
    mend = join([nearest(word, words), _STATE_IT], " ")
    return InputError(tree.problem(tuple(pack.key_of(fact).split(".")), cause.format(what=quote(word)), mend))
