"""Quantities with units, converted in decimal."""

from __future__ import annotations

from decimal import Decimal
from typing import Literal

from capitolato.core.numbers import refuse_range, split_number
from capitolato.errors import BadValue, quote
from capitolato.text import tr

GRAVITY = 9.80665
"""Standard gravity, in m/s²."""

Dimension = Literal["mass", "time", "length", "area", "speed", "volume", "angle", "energy"]

_FOOT = Decimal("0.3048")


def _units(*groups: tuple[str, Decimal | int | str]) -> dict[str, Decimal]:
    return {name: Decimal(size) for names, size in groups for name in names.split()}


# The first unit of each dimension is the one that values are held in.
UNITS: dict[Dimension, dict[str, Decimal]] = {
    "mass": _units(("kg", 1), ("lb lbs", "0.45359237"), ("g", "0.001"), ("t", 1000)),
    "time": _units(("s sec", 1), ("min", 60), ("h fh hr hours ore", 3600)),
    "length": _units(("m", 1), ("ft", _FOOT), ("km", 1000), ("cm", "0.01"), ("nm nmi", 1852)),
    "area": _units(("m2", 1), ("ft2", _FOOT**2), ("km2", 10**6), ("ha", 10**4)),
    "speed": _units(
        ("m/s", 1),
        ("kt kts kn", Decimal(1852) / 3600),
        ("km/h", Decimal(1000) / 3600),
        ("mph", "0.44704"),
        ("ft/s", _FOOT),
        ("ft/min", _FOOT / 60),
    ),
    "volume": _units(("l", 1), ("m3", 1000), ("ml", "0.001"), ("usgal", "3.785411784")),
    "angle": _units(("deg ° º", 1), ("rad", "57.29577951308232087679815481")),
    "energy": _units(("J j", 1), ("kj", 1000)),
}


def base_unit(dimension: Dimension) -> str:
    return next(iter(UNITS[dimension])).replace("2", "²")


def convert(value: Decimal, dimension: Dimension, unit: str) -> Decimal:
    """From the dimension's own unit to another."""
    return value / UNITS[dimension][unit]


def unit_key(unit: str) -> str:
    return unit.lower().translate(str.maketrans("²³", "23", "^ "))


def ratio(unit: str, to: str) -> Decimal | None:
    """How many of `to` one `unit` makes; None unless they are the same unit or measure the same thing."""
    one, other = unit_key(unit), unit_key(to)
    sizes = next((units for units in UNITS.values() if one in units and other in units), None)
    return Decimal(1) if one == other else sizes[one] / sizes[other] if sizes else None


def parse_quantity(text: str, dimension: Dimension) -> Decimal:
    """`9900 lb` as kilograms, and so on. A bare number is refused."""
    refuse_range(text)
    value, unit = split_number(text)
    size = UNITS[dimension].get(unit_key(unit))
    if size is None:
        cause = tr("The unit of {text} is not valid here.") if unit else tr("{text} has no unit.")
        raise BadValue(
            cause.format(text=quote(text)),
            tr("Follow the number with one of: {units}.").format(units=", ".join(UNITS[dimension])),
        )
    return value * size
