"""Sets the limits: the tables against the Safety Formula, as Annex C §3.4 and §3.5 go about it."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal

from capitolato.core.numbers import significant
from capitolato.engine.results import Message
from capitolato.errors import InputError
from capitolato.regulations.dgaa.contract.case import CUMULATIVE, SYSTEM_LOSS, Case
from capitolato.regulations.dgaa.contract.latitude import chosen_cumulative, chosen_system_loss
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
    cumulative = table.number("cumulative_limit")
    if cumulative is None:
        raise case.bad_rules("cumulative limits", tr("The class has no cumulative limit."))
    cumulative, cited = chosen_cumulative(case, cumulative, table.source)
    levels, bands, band_source = probability_levels(case)
    formula, formula_k = formula_figures(case, fleet) if fleet else ({}, None)
    loss = chosen_system_loss(case, table.number("system_loss_limit"), table.source)
    if case.problems:
        raise InputError(case.problems)

    def adopt(name: str, table: Decimal, source: Text) -> Decimal:
        exact, adopted = formula.get(name), table
        if exact is not None:
            adopted = min(table, significant(exact, int(ask.value("contract_figures"))))
            step = ask.step("derivation", "adoption", {"table": table, "formula": exact}, {name: adopted})
            source = join([source, step], "; ")
        figures[name] = Figure(
            name,
            float(table),
            None if exact is None else float(exact),
            float(adopted),
            "formula" if exact is not None and exact < table else "table",
            Message(source),
        )
        return adopted

    system_loss = adopt(SYSTEM_LOSS, *loss) if loss else None
    cumulative = adopt(CUMULATIVE, cumulative, cited)
    thresholds = {level: adopt(level, bands[level], band_source) for level in reversed(bands)}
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
