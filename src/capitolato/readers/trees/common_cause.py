"""Common-cause groups: each member fails alone, or together with others."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

from capitolato.core.faulttree.model import Event, Gate
from capitolato.errors import quote
from capitolato.readers.trees.definitions import Definitions, Place
from capitolato.readers.trees.remarks import Remark
from capitolato.text import listed, tr

FIRST_LEVELS = {"MGL": 2, "alpha-factor": 1, "phi-factor": 1}
MAX_MEMBERS = 10
"""Of a group in those models, which have an event for every combination of members."""


class Member(NamedTuple):
    """An event that a table gives a beta factor or a group."""

    name: str
    group: str
    beta: float | None
    place: Place
    text: str


def shares(model: str, factors: Sequence[float], size: int) -> dict[int, float]:
    """By the number of members that fail together, each such event's share of a member's figure."""
    if model == "beta-factor":
        return {1: 1 - factors[0], size: factors[0]}
    if model == "phi-factor":
        return dict(enumerate(factors, 1))
    if model == "MGL":
        parts = [math.prod(factors[:n]) * (1 - following) for n, following in enumerate([*factors, 0])]
    else:
        weights = [level * alpha for level, alpha in enumerate(factors, 1)]
        parts = [weight / sum(weights) for weight in weights]
    return {n + 1: part / math.comb(size - 1, n) for n, part in enumerate(parts)}


def define(
    found: Definitions, group: str, members: Mapping[str, Event], parts: Mapping[int, float], place: Place
) -> dict[str, Gate]:
    """Defines a group's events, and returns each member's gate over them."""
    inputs: dict[str, list[str]] = {name: [] for name in members}
    for level, share in parts.items():
        for some in combinations(members, level):
            name = f"{group} [{'CCF' if level == len(members) else ' '.join(some)}]"
            name = f"{some[0]} [1]" if level == 1 else name
            found.define(name, _share_of([members[each] for each in some], share), place)
            for each in some:
                inputs[each].append(name)
    found.members.update(members)
    return {name: Gate("or", tuple(each)) for name, each in inputs.items()}


def _share_of(events: Sequence[Event], share: float) -> Event:
    """Where the members differ, the greatest figure and the longest time count."""
    if events[0].rate is None:
        return Event(share * max(each.probability or 0 for each in events))
    rate = share * max(each.rate or 0 for each in events)
    hours = max(each.interval or each.exposure or 0 for each in events) or None
    if all(each.exposure for each in events):
        return Event(rate=rate, exposure=hours)
    return Event(rate=rate, interval=hours)


def define_listed(found: Definitions, members: Sequence[Member], factors: Sequence[Member]) -> None:
    """Events with a factor and no group share a cause with those of the same factor and figures."""
    groups: dict[object, list[Member]] = defaultdict(list)
    for each in members:
        groups[each.group or (each.beta, found.meanings[each.name])].append(each)
    found.remarks += [Remark(each.place, each.text, (), True) for each in factors if each.group not in groups]
    for key, group in groups.items():
        stated = [*group, *(each for each in factors if each.group == key)]
        first, betas = group[0], {each.beta for each in stated if each.beta}
        events = {m.name: event for m in group if isinstance(event := found.meanings[m.name], Event)}
        if len(events) < 2 or not betas or not found.members.isdisjoint(m.name for m in group):
            found.remarks.append(Remark(first.place, first.text, [each.name for each in group], True))
        elif len(betas) > 1 or len({event.rate is None for event in events.values()}) > 1:
            found.refuse(
                first.place,
                tr("The members of the common-cause group {name} do not agree.").format(
                    name=quote(first.group)
                ),
                tr("Give them one beta factor, and either all a rate or all a probability."),
            )
        else:
            parts = shares("beta-factor", [*betas], len(events))
            found.meanings |= define(found, first.group or first.name, events, parts, first.place)
            if not first.group:
                text = tr(
                    "With no group named, events with the same figures and beta share a cause: {names}."
                )
                found.warn(first.place, text.format(names=listed([*events])))
