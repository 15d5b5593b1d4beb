"""An aircraft's casualty area, with its steps traced."""

from __future__ import annotations

from decimal import Decimal
from typing import NamedTuple

from capitolato.core.casualty import Constants, footprint
from capitolato.core.numbers import settle
from capitolato.core.units import UNITS, convert
from capitolato.engine.inquiry import Inquiry
from capitolato.regulations.enac.results import AreaParts
from capitolato.text import tr

STEPS = "mission steps"
_SQUARE_FOOT = float(UNITS["area"]["ft2"])
_NO_FUEL = tr(
    "aircraft.fuel is not given, so the area has no explosion part. If there is no fuel, write 0 l."
)


class Basis(NamedTuple):
    """What a zone's casualty area rests on. None is what the mission does not state."""

    agreed: Decimal | None
    angle: Decimal | None
    fuel: Decimal | None
    own_angle: bool
    """Whether the angle is a phase's, not the aircraft's."""


def casualty_area(
    ask: Inquiry,
    size: Decimal,
    angle: Decimal | None = None,
    fuel: Decimal | None = None,
    explosion: Decimal | None = None,
    debris: Decimal | None = None,
    phase: str | None = None,
) -> AreaParts:
    def feet(metres: Decimal) -> float:
        return float(convert(metres, "length", "ft"))

    def stated(value: Decimal | None, default: str) -> float:
        return float(ask.value(default) if value is None else value)

    if fuel is None:
        ask.warn(_NO_FUEL)
    constants = Constants(
        feet(ask.value("person_radius")),
        feet(ask.value("person_height")),
        *(float(ask.value(name)) for name in ("skid_factor", "blast_factor", "tnt_per_litre")),
    )
    length, litres = feet(size), float(fuel or 0)
    gamma = stated(angle, "default_impact_angle")
    f, kd = stated(explosion, "default_explosion_probability"), stated(debris, "default_debris_factor")
    found = footprint(length, gamma, litres, f, kd, constants)
    subjects = [phase] if phase else []
    ask.step(STEPS, "inert", {"L [ft]": length, "γ [°]": gamma}, {"A [ft²]": found.inert}, subjects)
    ask.step(STEPS, "explosion", {"V [l]": litres, "f": f}, {"A [ft²]": found.explosion}, subjects)
    ask.step(STEPS, f"debris {found.case}", {"L [ft]": length, "kd": kd}, {"A [ft²]": found.debris}, subjects)
    parts = [settle(a * _SQUARE_FOOT) for a in (found.inert, found.explosion, found.debris, found.total)]
    ask.step(STEPS, "casualty area", {"A [ft²]": found.total}, {"Ac [m²]": parts[3]}, subjects)
    return AreaParts(phase, parts[0], parts[1], parts[2], parts[3], found.case)
