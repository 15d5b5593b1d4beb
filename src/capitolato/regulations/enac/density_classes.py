"""A route's many zones, grouped into a few classes of density."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Sequence

from capitolato.core.numbers import settle
from capitolato.regulations.enac.results import DensityClass, ZoneRisk


def density_classes(zones: Sequence[ZoneRisk], places: Sequence[str | None]) -> list[DensityClass]:
    """Empty ground, then under 1 per km², then one class for each power of ten. The densest first."""
    groups: defaultdict[int, list[tuple[ZoneRisk, str | None]]] = defaultdict(list)
    for zone, place in zip(zones, places, strict=True):
        groups[max(math.floor(math.log10(zone.density)), -1) if zone.density else -2].append((zone, place))
    return [_merged(groups[power]) for power in sorted(groups, reverse=True)]


def _merged(group: Sequence[tuple[ZoneRisk, str | None]]) -> DensityClass:
    zones = [zone for zone, _ in group]
    time = sum(zone.time_s or 0 for zone in zones)
    places: Counter[str] = Counter()
    for zone, place in group:
        if place:
            places[place] += math.ceil(zone.density * (zone.time_s or 0))
    return DensityClass(
        lowest=min(zone.density for zone in zones),
        highest=max(zone.density for zone in zones),
        mean=settle(sum(zone.density * (zone.time_s or 0) for zone in zones) / time),
        time_s=settle(time),
        crash_probability=settle(sum(zone.crash_probability for zone in zones)),
        risk=settle(sum(zone.risk for zone in zones)),
        places=[place for place, _ in places.most_common()],
    )
