"""Sets the limits: the tables against the Safety Formula, as Annex C §3.4 and §3.5 go about it."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal

from capitolato.core.numbers import significant
from capitolato.engine.results import Message
from capitolato.errors import InputError
from capitolato.regulations.dgaa.contract.case import CUMULATIVE, SYSTEM_LOSS, Case
from capitolato.regulations.dgaa.contract.latitude import (
    chosen_cumulative,
    chosen_system_loss,
    warn_if_loosest,
)
from capitolato.regulations.dgaa.contract.matrix import decision_in, probability_levels
from capitolato.regulations.dgaa.contract.programme import Programme
from capitolato.regulations.dgaa.contract.reference import Reference
from capitolato.regulations.dgaa.contract.results import Figure
from capitolato.regulations.dgaa.contract.safety_formula import formula_figures
from capitolato.text import Text, join, sci, tr


@dataclass(frozen=True)
class Limits:
    reference: Reference
    figures: dict[str, Figure]
    """How each limit was reached."""
    formula_k: Decimal | None


def derive_limits(case: Case) -> Limits:
    ask, fleet, figures = case.ask, case.programme.fleet, dict[str, Figure]()
    table = ask.look_up("cumulative limits", {"class": case.safety_class})
    tabled, tabled_loss = table.number("cumulative_limit"), table.number("system_loss_limit")
    if tabled is None:
        raise case.bad_rules("cumulative limits", tr("The class has no cumulative limit."))
    cumulative, cited = chosen_cumulative(case, tabled, table.source)
    levels, bands, band_source = probability_levels(case)
    formula, formula_k = formula_figures(case, fleet) if fleet else ({}, None)
    loss = chosen_system_loss(case, tabled_loss, table.source)
    if case.problems:
        raise InputError(case.problems)

    factor = case.programme.safety.mitigating_factor

    def adopt(name: str, table: Decimal, limit: Decimal, source: Text) -> Decimal:
        """`limit` is the table's, after what the programme has done to it."""
        exact, adopted = formula.get(name), limit
        if exact is not None:
            adopted = min(limit, significant(exact, int(ask.value("contract_figures"))))
            step = ask.step("derivation", "adoption", {"table": limit, "formula": exact}, {name: adopted})
            source = join([source, step], "; ")
        figures[name] = Figure(
            name,
            float(table),
            None if exact is None else float(exact),
            float(adopted),
            "formula" if exact is not None and exact < limit else "table" if limit == table else "programme",
            Message(source),
            None if limit == table else float(limit),
            float(factor.value) if factor and name == CUMULATIVE else None,
        )
        return adopted

    system_loss = adopt(SYSTEM_LOSS, tabled_loss, *loss) if loss and tabled_loss else None
    cumulative = adopt(CUMULATIVE, tabled, cumulative, cited)
    if factor:
        warn_if_loosest(case, cumulative)
    thresholds = {level: adopt(level, bands[level], bands[level], band_source) for level in reversed(bands)}
    if list(thresholds.values()) != sorted(thresholds.values(), reverse=True):
        raise case.bad_rules("events_b … events_e", tr("The Safety Formula gives levels out of order."))
    severities = tuple(map(int, ask.pack.facts["severity"].values))
    matrix = {f"{s}{level}": decision_in(case, s, level) for level in reversed(levels) for s in severities}
    authorities = {
        decision: ask.look_up("accepting authority", {"decision": decision}).word("authority")
        for decision in ask.pack.facts["decision"].values
    }
    reference = Reference(
        case.safety_class, cumulative, system_loss, levels, thresholds, severities, matrix, authorities
    )
    return Limits(reference, figures, formula_k)


def cautions(programme: Programme, reference: Reference) -> list[Text]:
    """Choices that are allowed, but that the office may not have meant."""
    empty = tr("With this fleet, level {level}'s band is empty.")
    exempt = tr(
        "The exemption for {id} allows {p}, above the cumulative limit of {limit}: if the condition is "
        "catastrophic, the sum cannot be met at that value."
    )
    return [
        *(
            empty.format(level=level)
            for level in reference.thresholds
            if len(set(reference.band(level))) == 1
        ),
        *(
            exempt.format(id=item.id, p=sci(item.probability), limit=sci(reference.cumulative))
            for item in programme.exemptions
            if item.probability > reference.cumulative
        ),
    ]
