"""The longest time over the chosen zones that still meets an objective."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

from capitolato.core.numbers import decimal
from capitolato.errors import BadValue
from capitolato.regulations.enac.profile import ZERO, Profile, Times, total
from capitolato.text import tr

STEP = Decimal("0.6")
"""A hundredth of a minute."""
_UNBOUNDED = 3
_NO_END = BadValue(
    tr("At one level or both, nothing limits the time to be planned."),
    tr("Give the mission's length, as in 'duration: 60 min', or each zone's max_time."),
    "duration",
)


def longest(profile: Profile, objective: Decimal) -> Times | None:
    """The solver works in floating point, so a plan counts only once its rounded times pass in decimal."""
    fixed_length = all(leg.duration for leg in profile.legs) or len(profile.legs) > 1
    if not fixed_length and any(stay.flexible and stay.high is None for stay in profile.stays):
        # Time over empty ground would dilute any risk without end.
        _refuse_dilution(profile, objective)
    for margin in (0, 1e-9, 1e-6, 1e-4):
        plans = [
            plan
            for weights, bound in _risk_rows(profile, objective, fixed_length)
            for held in ([profile] if bound else _undiluted(profile, weights))
            if (solved := _solve(held, weights, bound, margin)) is not None
            and (plan := _printable(held, solved, weights, objective)) is not None
        ]
        if plans:
            return max(plans, key=lambda plan: chosen_time(profile, plan))
    return None


def _undiluted(profile: Profile, weights: Sequence[float]) -> Iterator[Profile]:
    """At one crash probability, a zone may be lengthened only if that does not lower the risk.

    So either the zones above the objective are free, or those between it and the shortest mission's mean.
    """
    stays = profile.stays
    shortest = total([stay.low for stay in stays])
    exposure = total([(stay.low or ZERO) * stay.casualties for stay in stays])
    above = [weight > 0 for weight in weights]
    between = [
        not over and stay.casualties * shortest >= exposure and (stay.chosen or not shortest)
        for stay, over in zip(stays, above, strict=True)
    ]
    for free in (above, between):
        held = [stay if may else replace(stay, high=stay.low) for stay, may in zip(stays, free, strict=True)]
        yield replace(profile, stays=held)


def _refuse_dilution(profile: Profile, objective: Decimal) -> None:
    if profile.crash.per is None and _dilutes(profile, objective / profile.crash.base):
        raise _NO_END


def _dilutes(profile: Profile, casualties: Decimal) -> bool:
    return any(s.flexible and s.high is None and s.casualties <= casualties for s in profile.stays)


def chosen_time(profile: Profile, times: Times) -> Decimal:
    return total([time for time, stay in zip(times, profile.stays, strict=True) if stay.chosen])


def safest(profile: Profile) -> Times:
    """The times of least risk within the bounds, for a mission that no plan brings to an objective.

    A mission of no stated length is not lengthened.
    """
    stays = profile.stays
    times = [stay.low for stay in stays]
    for leg in profile.legs:
        for n in sorted((n for n in leg.stays if stays[n].flexible), key=lambda n: stays[n].casualties):
            spent, high = total([times[other] for other in leg.stays]), stays[n].high
            if leg.duration:
                longer = (times[n] or ZERO) + leg.duration - spent
                times[n] = longer if high is None else min(longer, high)
            elif not spent:
                times[n] = 100 * STEP if high is None else high
    return times


def _risk_rows(profile: Profile, objective: Decimal, fixed: bool) -> Iterator[tuple[list[float], float]]:
    """Formula (30) as `weights · times ≤ bound`, in minutes. A plan may meet any one of these."""
    crash, stays = profile.crash, profile.stays
    if fixed:
        chance = crash.at(profile.stated_duration or total([leg.duration for leg in profile.legs]))
        yield (
            [
                float(chance * leg.share * stays[n].casualties / objective * 60 / (leg.duration or 60))
                for leg in profile.legs
                for n in leg.stays
            ],
            1.0,
        )
        return
    if crash.per:
        yield [float(crash.base * 60 / crash.per * stay.casualties / objective) for stay in stays], 1.0
        if _dilutes(profile, objective):
            return
    # A probability that grows with the mission stops at 1.
    yield [float((1 if crash.per else crash.base) * stay.casualties / objective - 1) for stay in stays], 0.0


def _solve(profile: Profile, weights: list[float], bound: float, margin: float) -> Sequence[float] | None:
    """Of the plans that are equally long, the one of least risk."""
    from scipy.optimize import linprog

    stays, timed = profile.stays, [leg for leg in profile.legs if leg.duration]
    limits = {
        # An untimed stay has its phase to itself, and counts as one minute of one.
        "bounds": [
            (1, 1) if s.low is None else (float(s.low / 60), None if s.high is None else float(s.high / 60))
            for s in stays
        ],
        "A_eq": [[float(n in leg.stays) for n in range(len(stays))] for leg in timed] or None,
        "b_eq": [float((leg.duration or 0) / 60) for leg in timed] or None,
    }
    gain = [-float(stay.chosen) for stay in stays]
    rows, tops = [weights], [bound - margin]
    if not timed:
        rows, tops = [*rows, [-1.0] * len(stays)], [*tops, -float(STEP / 60)]
    first = linprog(gain, rows, tops, **limits)
    if first.status == _UNBOUNDED:
        raise _NO_END
    if not first.success:
        return None
    second = linprog(weights, [*rows, gain], [*tops, first.fun], **limits)
    return [float(minutes) * 60 for minutes in (second if second.success else first).x]


def _printable(
    profile: Profile, solved: Sequence[float], weights: Sequence[float], objective: Decimal
) -> Times | None:
    """Rounds each free time the way that lowers the risk; the safest zones take up what is left over."""
    stays = profile.stays
    for step in (STEP, STEP / 60, STEP / 6000):
        times = [stay.low for stay in stays]
        for leg in profile.legs:
            free = sorted((n for n in leg.stays if stays[n].flexible), key=weights.__getitem__)
            for n in free:
                steps = solved[n] / float(step)
                down = leg.duration or weights[n] >= 0
                times[n] = _within(
                    profile, n, step * (math.floor(steps + 1e-6) if down else math.ceil(steps - 1e-6))
                )
            for n in free if leg.duration else ():
                spare = (leg.duration or ZERO) - total([times[other] for other in leg.stays])
                times[n] = _within(profile, n, (times[n] or ZERO) + spare)
        if profile.meets(times, objective):
            return times
    return None


def _within(profile: Profile, n: int, time: Decimal) -> Decimal:
    stay = profile.stays[n]
    return decimal(max(stay.low or ZERO, time if stay.high is None else min(time, stay.high)))
