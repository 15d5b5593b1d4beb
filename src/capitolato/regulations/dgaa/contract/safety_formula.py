"""The Safety Formula of Annex C §3.2, applied to a programme's fleet."""

from __future__ import annotations

from decimal import Decimal

from capitolato.core import safety_formula
from capitolato.core.numbers import significant
from capitolato.core.units import convert
from capitolato.engine.inquiry import Facts
from capitolato.readers.fields import ADD_IT
from capitolato.regulations.dgaa.contract.case import AT_MOST, CUMULATIVE, Case
from capitolato.regulations.dgaa.contract.programme import Fleet
from capitolato.text import num, percent, tr, tr_n


def formula_figures(case: Case, fleet: Fleet) -> tuple[dict[str, Decimal], Decimal | None]:
    """Each figure as the Safety Formula gives it, unrounded, and its K before the programme lowers it."""
    form = case.ask.look_up("safety formula", {"class": case.safety_class}).word("formula")
    life = convert(fleet.service_life, "time", "h")
    exposure, conditions = fleet.size * life, fleet.catastrophic_conditions
    case.ask.step("derivation", "exposure", {"N_f": fleet.size, "ESL": life}, {"TET": exposure})
    if not 1 <= exposure <= 10**11:
        cause = tr("The fleet's hours must be 1 to 10¹¹.")
        case.refuse("fleet.service_life", cause, tr("Check life and size."))
    if form not in ("k_is_1", "k_with_1d"):
        if fleet.k is not None:
            cause = tr("Class {cls} has no Safety Formula.")
            mend = tr("Use safety.cumulative_catastrophic.")
            case.refuse("fleet.k", cause, mend)
        return {}, None
    if conditions is None:
        cause = tr("The Safety Formula needs this key.")
        case.refuse("fleet.catastrophic_conditions", cause, ADD_IT)
        return {}, None
    formula_k, k = _coefficient(case, fleet, conditions, with_1d=form == "k_with_1d")
    figures = {CUMULATIVE: safety_formula.rate(k, exposure)}
    case.ask.step("derivation", "cumulative", {"K": k, "TET": exposure}, figures)
    for level, hours, count in (
        ("B", life, 1),
        ("C", exposure, 1),
        ("D", exposure, 1),
        ("E", exposure, conditions),
    ):
        events = case.ask.value(f"events_{level.lower()}")
        figures[level] = safety_formula.rate(events, hours, count)
        facts: Facts = {"events": events, "ESL": life, "TET": exposure, "N_EC": conditions}
        case.ask.step("derivation", level, facts, {level: figures[level]})
    return figures, formula_k


def _coefficient(case: Case, fleet: Fleet, conditions: int, with_1d: bool) -> tuple[Decimal, Decimal]:
    most, undesirable = case.ask.value("max_share_1d"), fleet.undesirable_1d
    if undesirable and not with_1d:
        cause = tr("In class {cls} index 1D is unacceptable, so none can be expected.")
        mend = tr("Give 0, or grant an exemption.")
        case.refuse("fleet.undesirable_1d", cause, mend)
    elif undesirable > most * conditions:
        cause = tr_n(
            "{n} 1D condition of {all} is over {most}.",
            "{n} 1D conditions of {all} are over {most}.",
            undesirable,
        ).format(all=conditions, most=percent(most))
        case.refuse("fleet.undesirable_1d", cause, AT_MOST.format(most=int(most * conditions)))
    k = safety_formula.coefficient(conditions, undesirable)
    case.ask.step("derivation", "coefficient", {"N_EC": conditions, "1D": undesirable}, {"K": k})
    if fleet.k is None:
        return k, k
    if fleet.k > significant(k, 12):
        cause = tr("K can only be lowered.")
        case.refuse("fleet.k", cause, AT_MOST.format(most=num(k)))
    case.ask.step("derivation", "lower k", {"K": k}, {"K": fleet.k})
    return k, fleet.k
