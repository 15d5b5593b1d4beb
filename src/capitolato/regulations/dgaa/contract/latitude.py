"""What a programme may do to the tables' limits: Annex C §2.1."""

from __future__ import annotations

from decimal import Decimal

from capitolato.core.numbers import decimal, significant
from capitolato.regulations.dgaa.contract.case import AT_MOST, REMOVE_KEY, Case
from capitolato.text import Text, sci, tr


def chosen_cumulative(case: Case, limit: Decimal, source: Text) -> tuple[Decimal, Text]:
    """The table's limit, after what the programme may do to it."""
    safety = case.programme.safety
    chosen, factor = safety.cumulative_catastrophic, safety.mitigating_factor
    if chosen is None and factor is None:
        return limit, source
    latitude = case.ask.look_up("latitude", {"class": case.safety_class})
    if factor and not latitude.results["may_mitigate"]:
        cause = tr("Class {cls} takes no mitigating factor.")
        case.refuse("safety.mitigating_factor", cause, REMOVE_KEY)
    elif factor:
        facts = {"cumulative_limit": limit, "mitigating_factor": factor.value}
        limit = significant(limit * factor.value, int(case.ask.value("contract_figures")))
        source = case.ask.step("derivation", "mitigation", facts, {"cumulative_limit": limit})
        if limit >= 1:
            cause = tr("The limit is then no probability.")
            case.refuse("safety.mitigating_factor.value", cause, tr("Lower it."))
    if chosen is not None:
        most = max(limit, latitude.number("highest_choice") or limit)
        if chosen > most:
            cause = tr("It is above what class {cls} allows.")
            case.refuse("safety.cumulative_catastrophic", cause, AT_MOST.format(most=f"{most:e}"))
        facts = {"cumulative_limit": limit, "highest_choice": most}
        return chosen, case.ask.step("derivation", "chosen limit", facts, {"cumulative_limit": chosen})
    return limit, source


def warn_if_loosest(case: Case, limit: Decimal) -> None:
    """The standard sets the mitigating factor no bound."""
    rows = case.ask.pack.tables["cumulative limits"].rows
    loosest = max(decimal(float(row.results["cumulative_limit"] or 0)) for row in rows)
    if limit > loosest:
        text = tr(
            "With the mitigating factor the cumulative limit is {limit}, looser than any class's: "
            "the loosest is {most}."
        )
        case.ask.warn(text.format(limit=sci(limit), most=sci(loosest)))


def chosen_system_loss(case: Case, limit: Decimal | None, source: Text) -> tuple[Decimal, Text] | None:
    chosen = case.programme.safety.system_loss
    if limit is None:
        if chosen is not None:
            cause = tr("Class {cls} has no system-loss limit.")
            case.refuse("safety.system_loss", cause, REMOVE_KEY)
        if case.programme.aircraft.kind == "rpas":
            raise case.bad_rules("cumulative limits", tr("An RPAS needs a system-loss limit."))
        return None
    if chosen is not None:
        if chosen > limit:
            cause = tr("It is above the limit of class {cls}.")
            case.refuse("safety.system_loss", cause, AT_MOST.format(most=f"{limit:e}"))
        facts = {"system_loss_limit": limit}
        source = case.ask.step("derivation", "chosen loss limit", facts, {"system_loss_limit": chosen})
    return chosen or limit, source
