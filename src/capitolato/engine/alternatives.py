"""Tries an assessment the other way: again, with what was left out or assumed at its unfavourable value.

A regulation supplies its assessment as a function, and each alternative as a change to that function's
input. Its rules say what a worse outcome means, and how to settle the matter.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import reduce
from typing import Generic, TypeVar

from capitolato.engine.facts import Given
from capitolato.engine.inquiry import Inquiry, Ruling

Case = TypeVar("Case")

MAX_ALONE = 40
"""Past this many, alternatives are tried by kind and not one by one."""


@dataclass(frozen=True)
class Outcome:
    rank: int
    """Higher is worse."""
    facts: Mapping[str, Given] = field(default_factory=dict)
    """What the rules may say of it."""


@dataclass(frozen=True, eq=False)
class Alternative(Generic[Case]):
    kind: str
    """The value of the fact `alternative`, by which the rules know it."""
    change: Callable[[Case], Case]
    facts: Mapping[str, Given] = field(default_factory=dict)
    subjects: Sequence[str] = ()
    side: str = ""
    """Alternatives that could hide each other's effect are on different sides."""


@dataclass(frozen=True)
class Trial(Generic[Case]):
    alternative: Alternative[Case]
    outcome: Outcome
    rulings: Sequence[Ruling]


def try_other_way(
    ask: Inquiry,
    ruleset: str,
    case: Case,
    base: Outcome,
    alternatives: Sequence[Alternative[Case]],
    assess: Callable[[Case], Outcome],
) -> list[Trial[Case]]:
    """The alternatives that worsen the outcome: alone or, among those that do not, together."""
    worse: dict[Alternative[Case], tuple[Outcome, bool]] = {}

    def attempt(group: Sequence[Alternative[Case]]) -> None:
        outcome = assess(reduce(lambda changed, each: each.change(changed), group, case))
        if outcome.rank > base.rank:
            worse.update(dict.fromkeys(group, (outcome, len(group) > 1)))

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
        rulings = ask.apply(ruleset, {**facts, **each.facts, **outcome.facts}, each.subjects)
        if each in worse:
            trials.append(Trial(each, outcome, rulings))
    return trials


def _groups(alternatives: Sequence[Alternative[Case]]) -> Iterator[list[Alternative[Case]]]:
    for trait in ("kind", "side"):
        for value in dict.fromkeys(getattr(each, trait) for each in alternatives):
            yield [each for each in alternatives if getattr(each, trait) == value]
    yield list(alternatives)
