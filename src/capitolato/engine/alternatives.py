"""Tries an assessment the other way: again, with what was left out or assumed at its unfavourable value.

A regulation supplies its assessment as a function, and each alternative as a change to that function's
input. Its rules say what a worse outcome means, and how to settle the matter.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import ROUND_CEILING, ROUND_FLOOR
from functools import reduce
from typing import Generic, TypeVar

from capitolato.core.numbers import significant
from capitolato.engine.facts import Given
from capitolato.engine.inquiry import Inquiry, Ruling

Case = TypeVar("Case")

MAX_ALONE = 40
"""Past this many, alternatives are tried by kind and not one by one."""
_PRECISION, _LEAST_SHARE = 1e-4, 1e-10


@dataclass(frozen=True)
class Outcome:
    rank: int
    """Higher is worse."""
    facts: Mapping[str, Given] = field(default_factory=dict)
    """What the rules may say of it."""


@dataclass(frozen=True)
class Scale(Generic[Case]):
    """A figure that nobody has stated, from the value assumed to the worst that is credible."""

    assumed: float
    worst: float
    put: Callable[[Case, float], Case]

    def at(self, share: float) -> float:
        return self.assumed + (self.worst - self.assumed) * share

    def __call__(self, case: Case, share: float = 1) -> Case:
        return self.put(case, self.at(share))


@dataclass(frozen=True, eq=False)
class Alternative(Generic[Case]):
    kind: str
    """The value of the fact `alternative`, by which the rules know it."""
    change: Callable[[Case], Case]
    """With a `Scale`, the value at which the outcome tips is found too."""
    facts: Mapping[str, Given] = field(default_factory=dict)
    subjects: Sequence[str] = ()
    side: str = ""
    """Alternatives that could hide each other's effect are on different sides."""


@dataclass(frozen=True)
class Trial(Generic[Case]):
    alternative: Alternative[Case]
    outcome: Outcome
    rulings: Sequence[Ruling]
    tips_at: float | None = None
    """The last value of its scale at which the outcome holds, rounded to the safe side."""


def try_other_way(
    ask: Inquiry,
    ruleset: str,
    case: Case,
    base: Outcome,
    alternatives: Sequence[Alternative[Case]],
    assess: Callable[[Case], Outcome],
    sift: bool = False,
) -> list[Trial[Case]]:
    """The alternatives that worsen the outcome: alone or, among those that do not, together.

    With `sift`, one that plays no part in its group's outcome is left out of it.
    """
    worse: dict[Alternative[Case], tuple[Outcome, bool]] = {}
    tips: dict[Alternative[Case], float] = {}

    def attempt(group: Sequence[Alternative[Case]]) -> None:
        outcome = assess(changed_by(case, group))
        if outcome.rank > base.rank:
            idle = _idle(case, group, outcome, assess) if sift and len(group) > 2 else []
            causes = [each for each in group if each not in idle]
            worse.update(dict.fromkeys(causes, (outcome, len(group) > 1)))
            tips.update(_tipping(changed_by(case, idle), base, causes, assess))

    for each in alternatives if len(alternatives) <= MAX_ALONE else ():
        attempt([each])
    tried: list[list[Alternative[Case]]] = []
    for group in _groups(alternatives):
        group = [each for each in group if each not in worse]
        if len(group) > (len(alternatives) <= MAX_ALONE) and group not in tried:
            tried.append(group)
            attempt(group)
    trials = []
    for each in alternatives:
        outcome, together = worse.get(each, (base, False))
        facts: dict[str, Given] = {"alternative": each.kind, "worse": each in worse, "together": together}
        facts |= {"tips_at": tips[each]} if each in tips else {}
        rulings = ask.apply(ruleset, {**facts, **each.facts, **outcome.facts}, each.subjects)
        if each in worse:
            trials.append(Trial(each, outcome, rulings, tips.get(each)))
    return trials


def changed_by(case: Case, group: Iterable[Alternative[Case]]) -> Case:
    """The case with each of the alternatives at its worst."""
    return reduce(lambda changed, each: each.change(changed), group, case)


def _idle(
    case: Case, group: Sequence[Alternative[Case]], outcome: Outcome, assess: Callable[[Case], Outcome]
) -> list[Alternative[Case]]:
    """Those without which the outcome and its figures are the same, unless they stand in for each other."""
    idle = [
        each for each in group if assess(changed_by(case, (g for g in group if g is not each))) == outcome
    ]
    rest = (each for each in group if each not in idle)
    return idle if idle and assess(changed_by(case, rest)) == outcome else []


def _tipping(
    case: Case, base: Outcome, group: Sequence[Alternative[Case]], assess: Callable[[Case], Outcome]
) -> dict[Alternative[Case], float]:
    """Scales that tip the outcome only together move along together, each by the same share."""
    scales = {each: each.change for each in group if isinstance(each.change, Scale)}
    case = changed_by(case, (each for each in group if each not in scales))
    safe, unsafe = 0.0, 1.0
    while scales and unsafe - safe > max(_PRECISION * unsafe, _LEAST_SHARE):
        # An outcome that is on its limit tips at once, which one trial shows.
        share, moved = (safe + unsafe) / 2 if safe else _LEAST_SHARE, case
        for scale in scales.values():
            moved = scale(moved, share)
        safe, unsafe = (safe, share) if assess(moved).rank > base.rank else (share, unsafe)
    return {
        each: float(
            significant(scale.at(safe), 3, ROUND_FLOOR if scale.worst > scale.assumed else ROUND_CEILING)
        )
        for each, scale in scales.items()
    }


def _groups(alternatives: Sequence[Alternative[Case]]) -> Iterator[list[Alternative[Case]]]:
    for trait in ("kind", "side"):
        for value in dict.fromkeys(getattr(each, trait) for each in alternatives):
            yield [each for each in alternatives if getattr(each, trait) == value]
    yield list(alternatives)
