"""Words and figures that several parts of the dossier share."""

from __future__ import annotations

from typing import NamedTuple

from capitolato.core.numbers import decimal, significant
from capitolato.regulations.enac.profile import written
from capitolato.regulations.enac.results import DensityClass, EnacResult, PlannedTime, ZoneRisk
from capitolato.text import Text, Words, join, listed, num, tr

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


def rough_time(seconds: float) -> Words:
    """As 1 h 5 min 9 s, for a time that was measured and not chosen."""
    minutes, rest = divmod(round(seconds), 60)
    parts = [f"{n} {unit}" for n, unit in ((minutes // 60, "h"), (minutes % 60, "min"), (rest, "s")) if n]
    return " ".join(parts) or "< 1 s"


def density_class(item: DensityClass) -> Words:
    if not item.highest:
        return tr("Unpopulated")
    if item.lowest == item.highest:
        return tr("{density} per km²").format(density=num(item.highest))
    return tr("{low} to {high} per km²").format(low=num(item.lowest), high=num(item.highest))


def _numbered(number: int, item: DensityClass) -> Words:
    """Under the number that the map gives it."""
    return join([f"({number})", density_class(item)], " ")


class Row(NamedTuple):
    name: Words
    short_name: Words
    density: float
    time: Words
    area: float
    crash_probability: float
    risk: float


def rows(result: EnacResult) -> list[Row]:
    """The zones as the dossier lists them: a route's, by their classes of density."""
    return [
        Row(
            join([_numbered(n, c), *([listed(c.places, 4)] if c.places else [])], ": "),
            _numbered(n, c),
            float(significant(c.mean, 4)),
            rough_time(c.time_s),
            result.casualty_area_m2,
            c.crash_probability,
            c.risk,
        )
        for n, c in enumerate(result.density_classes, 1)
    ] or [
        Row(zone(z), zone(z), z.density, time(z.time_s), z.casualty_area_m2, z.crash_probability, z.risk)
        for z in result.zones
    ]
