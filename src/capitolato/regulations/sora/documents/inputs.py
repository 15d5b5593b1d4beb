"""What the operator stated."""

from __future__ import annotations

from decimal import Decimal

from capitolato.document.model import Fields, Section
from capitolato.files import Source
from capitolato.regulations.ground.annexes import route_fields
from capitolato.regulations.ground.dossier import signing_blocks
from capitolato.regulations.report.labels import stated
from capitolato.regulations.sora.documents.areas import NAMES, PILOT
from capitolato.regulations.sora.operation import Airspace, Operation
from capitolato.text import NO, Words, position, tr

_WORDS: dict[str, Words] = {
    "multirotor": tr("multirotor"),
    "helicopter": tr("helicopter"),
    "fixed_wing": tr("fixed wing"),
    "one_to_one": tr("the 1:1 rule"),
    "no_glide": tr("the 1:1 rule, with any glide prevented"),
    "ballistic": tr("ballistic fall"),
    "glide": tr("glide"),
    "parachute": tr("parachute"),
    "stop": tr("stopping"),
    "turn": tr("turning back"),
    "barometric": tr("barometric"),
    "gnss": "GNSS",
    "vlos": "VLOS",
    "observers": tr("BVLOS with airspace observers"),
    "bvlos": "BVLOS",
    "none": NO,
    "b_c_d": tr("in class B, C or D"),
    "e_f_g": tr("in class E, F or G"),
}


def inputs_section(operation: Operation) -> Section:
    aircraft, flying, values = operation.aircraft, operation.operation, operation.volumes
    airspace, pilot = operation.airspace or Airspace.model_construct(), flying.pilot
    items: list[tuple[Words, Decimal | int | Words | None, str]] = [
        (tr("Type of aircraft"), _WORDS[aircraft.type], ""),
        (tr("Maximum characteristic dimension"), aircraft.size, "m"),
        (tr("Maximum speed"), aircraft.max_speed, "m/s"),
        (tr("Take-off mass"), aircraft.mass, "kg"),
        (tr("Glide ratio"), aircraft.glide_ratio, ""),
        (tr("Stall speed"), aircraft.stall_speed, "m/s"),
        (tr("Highest speed flown"), flying.speed, "m/s"),
        (tr("Top of the flight geography"), flying.height, "m"),
        (NAMES["flight_geography"], operation.area and Source(operation.area).basename, ""),
        (tr("Width of the flight geography"), operation.width, "m"),
        (tr("People in the largest assembly within 1 km"), stated(flying.assemblies), ""),
        (tr("Assemblies in the footprint"), flying.over_assemblies, ""),
        (tr("Shelter in the adjacent area"), flying.adjacent_shelter, ""),
        (tr("Line of sight"), _WORDS.get(flying.sight or ""), ""),
        (PILOT, position(float(pilot.lat), float(pilot.lon)) if pilot else None, ""),
        (tr("Residual air risk class"), flying.air_risk and f"ARC-{flying.air_risk}", ""),
        (tr("Atypical or segregated airspace"), airspace.atypical, ""),
        (tr("Airport or heliport environment"), _WORDS.get(airspace.airport or ""), ""),
        (tr("Mode-S veil or TMZ"), airspace.mode_s_or_tmz, ""),
        (tr("Controlled airspace"), airspace.controlled, ""),
        (tr("Over an urban area"), airspace.urban, ""),
        (tr("Buffer sized by"), _WORDS[operation.termination], ""),
        (tr("Contingency manoeuvre"), _WORDS.get(values.manoeuvre or ""), ""),
        (tr("Measurement of height"), _WORDS[values.altimetry or "barometric"], ""),
        (tr("GNSS error"), values.gnss_error, "m"),
        (tr("Position-holding error"), values.position_error, "m"),
        (tr("Map error"), values.map_error, "m"),
        (tr("Altitude error"), values.altitude_error, "m"),
        (tr("Reaction time"), values.reaction_time, "s"),
        (tr("Pitch angle"), values.pitch, "°"),
        (tr("Roll angle"), values.roll, "°"),
        (tr("Added width"), values.extra_distance or None, "m"),
        (tr("Added height"), values.extra_height or None, "m"),
        (tr("Time for the parachute to open"), values.parachute_time, "s"),
        (tr("Rate of descent"), values.descent_rate, "m/s"),
        (tr("Strongest wind"), values.wind, "m/s"),
        (tr("Justification"), values.justification, ""),
    ]
    shown = [(name, stated(value, unit)) for name, value, unit in items if value is not None]
    route = route_fields(operation.route) if operation.route else []
    return Section(
        "inputs", tr("Inputs"), tr("Inputs"), [Fields([*shown, *route]), *signing_blocks(operation.document)]
    )
