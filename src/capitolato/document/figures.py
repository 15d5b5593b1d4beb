"""Numbers as text, for the writers whose format cannot hold a number."""

from __future__ import annotations

from capitolato.document.model import Format
from capitolato.text import Text, localised, num, percent, sci


def figure(value: float, style: Format) -> Text | str:
    if value != value or abs(value) == float("inf"):
        return str(value)
    if style == "scientific":
        return sci(value, 3)
    if style == "percent":
        return percent(value, 2)
    if style in ("integer", "fixed"):
        return localised(f"{value:,.{0 if style == 'integer' else 2}f}")
    return num(value)
