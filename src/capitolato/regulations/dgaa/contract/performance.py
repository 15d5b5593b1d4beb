"""The performance table of §3.4.1, and the deductions that measured values lead to."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from capitolato.core.numbers import settle, significant
from capitolato.core.units import ratio
from capitolato.core.words import fold
from capitolato.engine.text.phrases import lexicon
from capitolato.errors import BadValue, Problem, quote
from capitolato.readers.fields import ADD_IT, CORRECT, MISSING, Amount
from capitolato.regulations.dgaa.contract.programme import Performance
from capitolato.regulations.dgaa.contract.results import Measurement, PerformanceResult
from capitolato.regulations.dgaa.contract.terms import Contract
from capitolato.text import Text, Words, join, tr

# No unit, a percentage, or so many to the hour or the flight.
_RATE = re.compile(r"|%|.*(/|\bper\b).*|f?h\^?(-1|⁻¹)", re.IGNORECASE)


@dataclass(frozen=True)
class Trial:
    """A figure in one test condition, with everything in its base value's unit."""

    condition: Text | None
    base: Amount
    free: Decimal
    deductible: Decimal
    measured: Decimal | None
    worse: int
    """The direction in which the figure gets worse: 1 or -1."""

    def edge(self, allowance: Decimal) -> Amount:
        return Amount(self.base.value + self.worse * allowance, self.base.unit)


def read_trials(contract: Contract) -> tuple[dict[str, list[Trial]], list[Problem]]:
    trials: dict[str, list[Trial]] = {}
    problems = []
    for place, figure in enumerate(contract.programme.performance):
        try:
            each = _trials(figure)
            _refuse_catastrophic(figure, each, contract)
            trials[figure.id] = each
        except BadValue as fault:
            below = [int(part) if part.isdigit() else part for part in fault.key.split(".")]
            problems.append(contract.tree.problem(("performance", place, *below), fault.cause, fault.mend))
    return trials, problems


def _refuse_catastrophic(figure: Performance, trials: Sequence[Trial], contract: Contract) -> None:
    """Known by its name, or by a word of safety on a figure that has the size of such a probability."""
    names = [figure.name, *(condition.name for condition in figure.conditions)]
    named = f" {' | '.join(map(fold, [figure.id, *(w for name in names for w in (name.it, name.en))]))} "
    words = lexicon(contract.pack, "figures without tolerance")
    said = {m for word, m in words.items() if named.count(f" {word} ") > named.count(f" non {word} ")}
    denied = any(f" non {word} " in named for word, meaning in words.items() if meaning == "catastrophic")
    rare = not denied and any(_rare(trial, contract) for trial in trials)
    source = contract.pack.cite("§3.4.1.1")
    if "catastrophic" in said or (rare and "safety" in said):
        raise BadValue(
            tr(
                "The catastrophic probability takes no tolerance, and has no place in Part III ({source})."
            ).format(source=source),
            tr("Remove this figure."),
            "name",
        )
    if rare:
        doubt = tr(
            "The figure {id} looks like a probability. If it is that of a catastrophic event, remove it: "
            "that one takes no tolerance."
        )
        contract.ask.warn(doubt.format(id=quote(figure.id)), source)


def _rare(trial: Trial, contract: Contract) -> bool:
    most, (value, unit) = contract.pack.constants.get("rare_event"), trial.base
    if most is None or trial.worse < 0 or not _RATE.fullmatch(unit):
        return False
    return 0 < settle(value / 100 if unit == "%" else value) <= float(most)


def _trials(figure: Performance) -> list[Trial]:
    for key in ("free_tolerance", "deductible_tolerance", "deduction"):
        if getattr(figure, key).value < 0:
            mend = tr("Drop the sign: performance.better gives the direction.")
            raise BadValue(tr("The value is negative."), mend, key)
    if figure.deduction.value and not figure.deduction.unit:
        mend = tr("Write, for example, 2% or 150000 EUR.")
        raise BadValue(tr("The deduction has no unit."), mend, "deduction")
    if figure.conditions and figure.measured:
        cause = tr("The figure has several conditions.")
        raise BadValue(cause, tr("Give conditions.measured in each of them."), "measured")
    given = [
        (f"conditions.{n}.", c.name, c.base or figure.base, c.measured)
        for n, c in enumerate(figure.conditions)
    ]
    trials = []
    for at, name, base, measured in given or [("", None, figure.base, figure.measured)]:  # type: ignore[list-item]
        if base is None:
            raise BadValue(MISSING, ADD_IT, at + "base")
        free, deductible = (
            _tolerance(getattr(figure, k), base, k) for k in ("free_tolerance", "deductible_tolerance")
        )
        if figure.better == "higher" and 0 < base.value < free + deductible:
            cause = tr("The tolerances exceed the base value.")
            raise BadValue(cause, CORRECT, "deductible_tolerance")
        value = _in_unit(measured, base, at + "measured") if measured else None
        trials.append(Trial(name, base, free, deductible, value, -1 if figure.better == "higher" else 1))
    return trials


def _tolerance(amount: Amount, base: Amount, key: str) -> Decimal:
    if amount.unit == "%" and base.unit != "%":
        return abs(base.value) * amount.value / 100
    return _in_unit(amount, base, key) if amount.value else Decimal(0)


def _in_unit(amount: Amount, base: Amount, key: str) -> Decimal:
    factor = ratio(amount.unit, base.unit)
    if factor is None:
        cause = tr("{amount} cannot be compared with the base value, {base}.")
        mend = tr("Use the same unit.")
        raise BadValue(cause.format(amount=amount.text(), base=base.text()), mend, key)
    return significant(amount.value * factor, 12)


def wording(figure: Performance, trials: Sequence[Trial]) -> dict[str, Words]:
    """The row's cells, as its requirement and the table quote them."""

    def each(amounts: Sequence[Amount], sign: str = "") -> Text:
        return join(
            (
                join([sign, amount.text(9), *([" (", trial.condition, ")"] if trial.condition else [])], "")
                for trial, amount in zip(trials, amounts, strict=True)
            ),
            "; ",
        )

    return {
        "name": figure.name,
        "base": each([trial.base for trial in trials]),
        "free_tolerance": figure.free_tolerance.text(),
        "deductible_tolerance": figure.deductible_tolerance.text(),
        "worst_accepted": each(
            [t.edge(t.free + t.deductible) for t in trials], "≥ " if trials[0].worse < 0 else "≤ "
        ),
        "better": figure.better,
        "acceptance_limit": each([t.edge(t.free + t.deductible) for t in trials]),
        "deduction": figure.deduction.text(),
    }


def assess_figure(contract: Contract, figure: Performance, trials: Sequence[Trial]) -> PerformanceResult:
    measurements = tuple(_measure(contract, figure, trial) for trial in trials)
    outcomes = {measurement.acceptance for measurement in measurements}
    acceptance = next(
        outcome for outcome in ("rejected", None, "deducted", "accepted") if outcome in outcomes
    )
    deduction = None
    if acceptance in ("deducted", "accepted"):
        deduction = max(measurement.deduction or 0.0 for measurement in measurements)
        if len(trials) > 1:
            each = {f"condition {n}": measurement.deduction for n, measurement in enumerate(measurements, 1)}
            contract.ask.step("deduction steps", "largest", each, {"deduction": deduction}, [figure.id])
    return PerformanceResult(
        figure.id, figure.name, acceptance, deduction, figure.deduction.unit, measurements
    )


def _measure(contract: Contract, figure: Performance, trial: Trial) -> Measurement:
    acceptance = deduction = None
    if trial.measured is not None:
        beyond = trial.worse * (trial.measured - significant(trial.edge(trial.free).value, 12))
        past = trial.worse * (
            trial.measured - significant(trial.edge(trial.free + trial.deductible).value, 12)
        )
        facts = {"past_free_tolerance": beyond, "past_worst_accepted": past}
        acceptance = contract.ask.look_up("performance acceptance", facts, [figure.id]).word("acceptance")
        if acceptance == "accepted":
            deduction = 0.0
        elif acceptance == "deducted":
            share = min(max(beyond, Decimal(0)) / trial.deductible, Decimal(1)) if trial.deductible else 1
            deduction = settle(figure.deduction.value * share)
            given = {"beyond": beyond, "deductible": trial.deductible, "at_minimum": figure.deduction.value}
            contract.ask.step("deduction steps", "proportion", given, {"deduction": deduction}, [figure.id])
    return Measurement(
        trial.condition,
        trial.base.unit,
        float(trial.base.value),
        settle(trial.edge(trial.free).value),
        settle(trial.edge(trial.free + trial.deductible).value),
        None if trial.measured is None else float(trial.measured),
        acceptance,
        deduction,
    )
