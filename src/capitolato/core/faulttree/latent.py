"""Minimal cut sets of two failures, one latent and one active, summed for each of their events."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from capitolato.core.faulttree.model import Event
from capitolato.core.numbers import settle


class Paired(NamedTuple):
    """An event, and a sum over its `partners`: each causes the top event together with it."""

    event: str
    partners: Sequence[str]
    total: float


def latencies(pairs: Mapping[str, Sequence[str]], events: Mapping[str, Event]) -> list[Paired]:
    """For each active failure, rate times interval. `pairs` gives each latent failure's active ones."""
    partners: dict[str, list[str]] = {}
    for latent, actives in pairs.items():
        for active in actives:
            partners.setdefault(active, []).append(latent)
    return _summed(
        partners, {name: (events[name].rate or 0) * (events[name].interval or 0) for name in pairs}
    )


def residuals(pairs: Mapping[str, Sequence[str]], events: Mapping[str, Event], flight: float) -> list[Paired]:
    """For each latent failure, the rates per hour. A fixed probability is spread over the flight."""
    rates = {name: event.rate or (event.probability or 0) / flight for name, event in events.items()}
    return _summed(pairs, rates)


def _summed(partners: Mapping[str, Sequence[str]], figures: Mapping[str, float]) -> list[Paired]:
    """The largest first."""
    found = (Paired(name, own, settle(sum(map(figures.__getitem__, own)))) for name, own in partners.items())
    return sorted(found, key=lambda each: (-each.total, each.event))
