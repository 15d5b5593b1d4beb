"""The parts of a flight, as its assumptions are tried on them. The map is read once, into these."""

from __future__ import annotations

from typing import NamedTuple

from capitolato.core.numbers import settle
from capitolato.regulations.enac.areas import Basis
from capitolato.regulations.enac.flight import Flown
from capitolato.regulations.enac.profile import Profile, Times
from capitolato.regulations.enac.reading import Reading


class Stretch(NamedTuple):
    chance: float
    """Of a crash there."""
    basis: Basis
    density: float
    buffer_unknown: bool = False
    near: float = 0
    """The highest density within the reach of a fall that no buffer study covers."""
    wider: float = 0
    """The highest density within the buffer, once the study's defaults are at their unfavourable values."""
    unmapped_land: bool = False
    coarse: float = 0
    """The density of a coarse unit of the map."""
    take_off: float = 0
    """Its share of the take-off and the landing, where no phase gives them a probability of their own."""
    by_time: float = 0
    """The chance, were it spread by time and not by the phases' shares."""


def stretches(reading: Reading, profile: Profile, times: Times, flown: Flown) -> list[list[Stretch]]:
    """For each way of flying the mission."""
    mission = reading.mission
    if not (flown.over and mission.population):
        return [_listed(reading, profile, times, flown)]
    unknown = mission.buffer is None and mission.population.uniform is None
    return [
        [
            Stretch(flight.chance * share, reading.bases[0], buffer_unknown=unknown, **beneath._asdict())
            for share, beneath in flight.parts
        ]
        for flight in flown.over.flights
    ]


def _listed(reading: Reading, profile: Profile, times: Times, flown: Flown) -> list[Stretch]:
    # With no study, or a glide beyond it, nobody knows how far out a stated buffer_density must hold.
    sized = reading.mission.buffer is not None and flown.reach is None
    chance, weights = profile.crash.at(profile.duration(times)), profile.weights(times)
    by_time, take_off = _by_time(profile, times), _take_off_zone(reading, profile)
    return [
        Stretch(
            settle(chance * weights[n]),
            reading.bases[n],
            float(stay.density),
            buffer_unknown=not (reading.buffered[n] and sized),
            take_off=n == take_off,
            by_time=by_time[n],
        )
        for n, stay in enumerate(profile.stays)
        if stay.high != 0
    ]


def _take_off_zone(reading: Reading, profile: Profile) -> int | None:
    """A list that starts with an empty zone takes off there. Any other may take off in its worst zone."""
    if len(profile.legs) > 1:
        return None
    stays = profile.stays
    used = [n for n, stay in enumerate(stays) if stay.high != 0]
    if not stays[used[0]].density and reading.mission.operation.segregated_take_off is None:
        return used[0]
    return max(used, key=lambda n: stays[n].casualties)


def _by_time(profile: Profile, times: Times) -> list[float]:
    """Each stay's chance of a crash with no shares. Time that is not stated goes to the worst stay."""
    stays, duration = profile.stays, profile.duration(times)
    if len(profile.legs) == 1:
        return [0] * len(stays)
    spent = [float((time or 0) / duration) if duration else 0.0 for time in times]
    if None in times:
        free = [n for n, time in enumerate(times) if (time is None if duration else time != 0)]
        spent[max(free, key=lambda n: stays[n].casualties)] = 1 - sum(spent)
    return [settle(float(profile.crash.at(duration)) * share) for share in spent]
