"""A mission that ends in the air, tried with a return home added.

The way back changes the time, the buffer and the ground, and so the weight of every other assumption.
The whole assessment is therefore made again, and the two are compared.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeVar, get_args

from capitolato.engine.alternatives import Alternative, Outcome
from capitolato.engine.facts import Given
from capitolato.engine.inquiry import Inquiry
from capitolato.errors import InputError
from capitolato.regulations.ground.verdict import GroundResult, Proviso, Verdict, judge

Found = TypeVar("Found", bound=GroundResult)


def unless_refused(assess: Callable[[], Found]) -> Found | None:
    """A way back that leaves the map, or meets the terrain, is no fault of the mission as it is written."""
    try:
        return assess()
    except InputError:
        return None


def try_way_back(
    ask: Inquiry,
    verdict: Verdict,
    conditions: Sequence[Proviso],
    back: GroundResult | None,
    figures: Mapping[str, Given],
    riskier: bool,
    grown: bool = False,
) -> dict[str, Any]:
    """The fields `verdict` and `conditions` of a flight that passes, given its result with the way `back`.

    `riskier` says that the way back raises the risk, so that a tipping value which moves is a stricter one.
    `grown` says that it needs a wider buffer than the one printed.
    """

    def held(provisos: Sequence[Proviso]) -> Counter[tuple[str, float | None]]:
        return Counter((each.rule, each.tips_at if riskier else None) for each in provisos)

    order = get_args(Verdict)
    worse = (
        back is None
        or grown
        or order.index(back.verdict) > order.index(verdict)
        or not held(back.conditions) <= held(conditions)
    )
    home = Alternative[bool]("way_back" if back else "way_back_unknown", lambda _: True, figures)
    tried = judge(ask, "other way", False, True, (), lambda: [home], lambda _: Outcome(int(worse)))
    return {
        "verdict": max(verdict, tried["verdict"], key=order.index),
        "conditions": [*conditions, *tried["conditions"]],
    }
