"""Words and figures that several parts of the dossier share."""

from __future__ import annotations

from capitolato.core.numbers import decimal
from capitolato.regulations.enac.profile import written
from capitolato.regulations.enac.results import PlannedTime, ZoneRisk
from capitolato.text import Text, Words, join, tr

ZONE = tr("Zone")
UNIFORM_ZONE = tr("Uniform zone")
DENSITY = tr("Density [per km²]")
TIME = tr("Time")
AREA = tr("Casualty area, Ac [m²]")
CRASH = tr("Crash probability, Pc")
DURATION = tr("The mission's length")


def zone(item: ZoneRisk | PlannedTime) -> str:
    return f"{item.phase}: {item.name}" if item.phase else item.name


def time(seconds: float | None) -> Words:
    if seconds is None:
        return "–"
    value, unit = written(decimal(seconds))
    return join([Text(f"{value:f}".replace(".", ","), f"{value:f}"), unit], " ")
