"""The class's probability levels, and the decision in each cell of its matrix."""

from __future__ import annotations

import itertools
from decimal import Decimal

from capitolato.core.numbers import decimal
from capitolato.regulations.dgaa.contract.case import Case
from capitolato.text import Text, join, tr


def probability_levels(case: Case) -> tuple[tuple[str, ...], dict[str, Decimal], Text]:
    """The class's levels, and where each gives way to the next."""
    name = "probability levels"
    along = case.ask.pack.tables[name].along("p", {"class": case.safety_class})
    runs = [
        (str(level), [stretch for stretch, _ in run])
        for level, run in itertools.groupby(along, key=lambda pair: pair[1].results["level"])
    ]
    levels = tuple(level for level, _ in runs)
    if list(levels) != sorted(set(levels), reverse=True) or any(run[0].open for _, run in runs):
        cause = tr("The levels must run from E up to A, each with an exclusive upper bound.")
        raise case.bad_rules(name, cause)
    answers = [case.ask.look_up(name, {"class": case.safety_class, "p": run[0].sample}) for _, run in runs]
    bounds = {level: decimal(run[0].low) for (level, _), (_, run) in itertools.pairwise(runs)}
    return levels, bounds, join(dict.fromkeys(answer.source for answer in answers), "; ")


def decision_in(case: Case, severity: int, level: str) -> str:
    facts = {"class": case.safety_class, "level": level, "severity": str(severity)}
    decision = case.ask.look_up("acceptance", facts).word("decision")
    if decision is None:
        raise case.bad_rules(
            "acceptance", tr("Cell {severity}{level} has no decision.").format(severity=severity, level=level)
        )
    # What is worse or likelier than 3C rises with it: under 20 kg, 3B would otherwise stay acceptable.
    from_3c = severity <= 3 and level <= "C"
    if from_3c and case.programme.safety.undesirable_3c and decision in ("review", "acceptable"):
        case.ask.step("derivation", "undesirable 3c", {"decision": decision}, {"decision": "undesirable"})
        return "undesirable"
    return decision
