"""A latitude or a longitude as people type it."""

from __future__ import annotations

import re

from capitolato.errors import BadValue, quote
from capitolato.text import tr

# O is ovest and oeste; L is leste.
_SIGNS = {"lat": {"N": 1, "S": -1}, "lon": {"E": 1, "L": 1, "W": -1, "O": -1}}
_PLAIN = str.maketrans({"−": "-", "–": "-", ",": "."} | dict.fromkeys("°º˚'′’´\"″”:", " "))
_FORM = re.compile(
    r"([NSEWOL]?) ?([-+]?) ?((?:\d+ ){0,2}\d+(?:\.\d*)?(?:E[-+]\d\d?)?) ?([NSEWOL]?)", re.ASCII
)
_PACKED = {
    "lat": re.compile(r"(\d\d)(\d\d)(\d\d)?(\.\d+)?"),
    "lon": re.compile(r"(\d{3})(\d\d)(\d\d)?(\.\d+)?"),
}
_NOT_DEGREES = tr("{text} is not a coordinate in degrees.")
_EXAMPLE = tr("Write, for example, 41.9028 or 41°54'10\"N.")
_WRONG_AXIS = tr("The compass letter of {text} does not belong in this column.")
_SWAPPED = tr("Check that latitude and longitude are not swapped.")


def degrees(text: str, axis: str, heading: str = "") -> float:
    """`12.500`, `12,5`, `12°30'E`, `E 12 30 00` or `0123000E`. `heading` is a letter in the header."""
    found = _FORM.fullmatch(" ".join(text[:100].upper().translate(_PLAIN).split()))
    if not found or (found[1] and found[4]) or (found[2] and (found[1] or found[4])):
        raise BadValue(_NOT_DEGREES.format(text=quote(text)), _EXAMPLE)
    letter, parts = found[1] or found[4], found[3].split()
    if letter and letter not in _SIGNS[axis]:
        raise BadValue(_WRONG_AXIS.format(text=quote(text)), _SWAPPED)
    if letter and (packed := _PACKED[axis].fullmatch(found[3])):
        parts = [part for part in packed.groups()[:3] if part]
        parts[-1] += packed[4] or ""
    values = [float(part) for part in parts]
    if any(value >= 60 for value in values[1:]):
        raise BadValue(_NOT_DEGREES.format(text=quote(text)), _EXAMPLE)
    sign = -1 if found[2] == "-" else _SIGNS[axis].get(letter or heading, 1)
    return sign * sum(value / 60.0**place for place, value in enumerate(values))
