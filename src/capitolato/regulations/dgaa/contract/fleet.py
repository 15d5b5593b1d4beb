"""What the limits mean over the fleet's life: Annex C §3.3 and §3.5."""

from __future__ import annotations

import math
from decimal import ROUND_DOWN

from capitolato.core.numbers import settle, significant
from capitolato.core.poisson import Poisson, mean_for_none
from capitolato.core.units import convert
from capitolato.engine.inquiry import Inquiry
from capitolato.regulations.dgaa.contract.case import CUMULATIVE, SYSTEM_LOSS
from capitolato.regulations.dgaa.contract.limits import Limits
from capitolato.regulations.dgaa.contract.programme import Fleet
from capitolato.regulations.dgaa.contract.results import (
    Ceiling,
    Figure,
    FleetResult,
    Forecast,
    Loss,
    NoLoss,
    Occurrences,
)

# These only decide which rows the tables show.
_FEWEST_ROWS, _MOST_ROWS, _TAIL = 11, 60, 1e-3
_SHOWN_CHANCES = (0.5, 0.75, 0.9)


def predict(fleet: Fleet, limits: Limits, ask: Inquiry) -> FleetResult:
    figure = limits.figures[CUMULATIVE]
    exposure = float(fleet.size * convert(fleet.service_life, "time", "h"))
    k = settle(_unrounded(figure) * exposure)
    ask.step("derivation", "losses", {CUMULATIVE: _unrounded(figure), "TET": exposure}, {"K": k})
    # An RPAS may be lost with no catastrophe, and far more often.
    loss = limits.figures.get(SYSTEM_LOSS)
    expected = settle(loss.adopted * exposure) if loss else k
    if loss:
        ask.step(
            "derivation", "systems lost", {SYSTEM_LOSS: loss.adopted, "TET": exposure}, {"expected": expected}
        )
    lost = _forecast(expected, ask)
    chances = sorted({*_SHOWN_CHANCES, *([float(fleet.no_loss_chance)] if fleet.no_loss_chance else [])})
    # The contract's figure may have been rounded up, and a contractor may use all of it.
    allowed = max(expected, settle((loss or figure).adopted * exposure))
    return FleetResult(
        total_exposure_h=exposure,
        k=k,
        formula_k=None if limits.formula_k is None else settle(limits.formula_k),
        table_k=settle(figure.table * exposure),
        expected_losses=expected,
        catastrophic_events=_forecast(k, ask) if loss else None,
        chance_of_any_loss=lost.chance_of_any,
        losses=lost.counts,
        losses_at_most=lost.at_most,
        occurrences_3c=_occurrences(limits.figures["C"], exposure, ask) if "C" in limits.figures else None,
        no_loss=[_no_loss(chance, allowed, exposure, ask, loss is not None) for chance in chances],
    )


def _unrounded(figure: Figure) -> float:
    limit = figure.programme or figure.table
    return limit if figure.formula is None else min(limit, figure.formula)


def _forecast(expected: float, ask: Inquiry) -> Forecast:
    events = Poisson(expected)
    counts = [Loss(n, events.exactly(n), events.more_than(n)) for n in _counts(events)]
    return Forecast(events.more_than(0), counts, _ceilings(events, ask))


def _counts(events: Poisson) -> range:
    last = max(_FEWEST_ROWS - 1, events.bound(1 - _TAIL))
    first = 0 if last < _MOST_ROWS else events.bound(_TAIL)
    return range(first, last + 1, math.ceil((last + 1 - first) / _MOST_ROWS))


def _ceilings(events: Poisson, ask: Inquiry) -> list[Ceiling]:
    counts = {events.bound(float(ask.value(name))) for name in ("quoted_confidence", "full_confidence")}
    return [Ceiling(count, events.at_most(count)) for count in sorted(counts)]


def _occurrences(level: Figure, exposure: float, ask: Inquiry) -> Occurrences:
    expected = settle(_unrounded(level) * exposure)
    ask.step("derivation", "occurrences", {"C": _unrounded(level), "TET": exposure}, {"expected": expected})
    return Occurrences(level.adopted, expected, _ceilings(Poisson(expected), ask))


def _no_loss(chance: float, k: float, exposure: float, ask: Inquiry, remote: bool) -> NoLoss:
    needed = mean_for_none(chance)
    ask.step("derivation", "no loss", {"chance": chance}, {"K": needed})
    # Rounded down, so that a programme which takes this figure does reach the chance.
    limit = significant(needed / exposure, int(ask.value("contract_figures")), ROUND_DOWN)
    return NoLoss(chance, needed, float(limit), k <= needed, float(limit) if remote else None)
