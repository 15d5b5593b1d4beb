"""What a table says of how likely a condition is, and the arithmetic of such statements."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from capitolato.core.numbers import decimal, settle
from capitolato.regulations.dgaa.contract.reference import Reference


class Evidence(NamedTuple):
    kind: str
    """`value`, `bound`, `level`, `missing` or `eliminated`."""
    probability: float | None = None
    exclusive: bool = False
    """The bound itself is ruled out."""
    level: str | None = None
    span: tuple[float, float] | None = None
    """The least and the most that rows given as levels add up to."""


MISSING = Evidence("missing")
ELIMINATED = Evidence("eliminated")


def extent(evidence: Evidence, reference: Reference) -> tuple[float, float]:
    """The least and the most that a condition counts for. A bound counts at the bound."""
    if evidence.probability is not None:
        return evidence.probability, evidence.probability
    if evidence.span or evidence == ELIMINATED:
        return evidence.span or (0, 0)
    low, high = reference.band(evidence.level) if evidence.level else (0, 1)
    return float(low), float(high)


def level_of(evidence: Evidence, reference: Reference) -> str:
    """The level of the least that a condition counts for."""
    least = extent(evidence, reference)[0]
    return next(level for level in reversed(reference.levels) if float(reference.band(level)[0]) <= least)


def likelier(one: Evidence, other: Evidence, reference: Reference) -> Evidence:
    """A figure stands against a level whose band it reaches."""
    if MISSING in (one, other):
        return other if one == MISSING else one

    def weight(evidence: Evidence) -> tuple[float, bool, bool, bool]:
        figure = evidence.probability is not None
        return extent(evidence, reference)[0], figure, not evidence.exclusive, evidence != ELIMINATED

    return max(one, other, key=weight)


def summed(parts: Sequence[Evidence], at_top: bool, reference: Reference, times: int = 1) -> Evidence:
    if len(parts) * times == 1 or MISSING in parts:
        return MISSING if MISSING in parts else parts[0]
    low, high = (
        min(1.0, settle(times * sum(map(decimal, ends), Decimal(0))))
        for ends in zip(*(extent(part, reference) for part in parts), strict=True)
    )
    if all(part.probability is not None for part in parts):
        kind = "bound" if any(part.kind == "bound" for part in parts) else "value"
        return Evidence(kind, low, any(part.exclusive for part in parts))
    if at_top:
        return Evidence("bound", high, True)
    return Evidence("level", level=level_of(Evidence("value", low), reference), span=(low, high))
