"""Holds a tree against the civil limits on latent failures."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from capitolato.core.faulttree.latent import Paired, latencies, residuals
from capitolato.engine.inquiry import Facts, Inquiry, Ruling
from capitolato.text import Text, Words, join, listed, sci, tr

if TYPE_CHECKING:
    from capitolato.core.faulttree.solution import Solution

RULES = "latent findings"
_MOST_LISTED, _MOST_PARTNERS = 10, 5
_LATENCY = tr("{total} for {partners}, with the active failure {event}")
_RESIDUAL = tr("{total} from {partners}, after the latent failure {event}")


def latent_rulings(ask: Inquiry, solution: Solution, subject: str) -> list[Ruling]:
    if not (pairs := solution.latent_pairs):
        return []
    latent, residual = latencies(pairs, solution.events), residuals(pairs, solution.events, solution.flight)
    facts: Facts = {
        "latent_probability": latent[0].total,
        "residual_rate": residual[0].total,
        "latencies_over": _over(latent, float(ask.value("most_latent_probability")), _LATENCY),
        "residuals_over": _over(residual, float(ask.value("most_residual_rate")), _RESIDUAL),
    }
    return ask.apply(RULES, facts, [subject])


def _over(sums: Sequence[Paired], limit: float, words: Text) -> Text:
    over = [each for each in sums if each.total > limit]
    parts: list[Words] = [
        words.format(
            total=sci(each.total, 4), partners=listed(each.partners, _MOST_PARTNERS), event=each.event
        )
        for each in over[:_MOST_LISTED]
    ]
    return join([*parts, *([f"+{len(over) - _MOST_LISTED}"] if over[_MOST_LISTED:] else [])], "; ")
