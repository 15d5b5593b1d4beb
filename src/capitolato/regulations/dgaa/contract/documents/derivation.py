"""How each figure of the Capitolato was reached, and what it means for the fleet."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from decimal import ROUND_DOWN

from capitolato.core.numbers import significant
from capitolato.core.units import convert
from capitolato.document.model import (
    BarChart,
    Block,
    Cell,
    Column,
    Fields,
    Heading,
    Paragraph,
    Section,
    Table,
    Value,
)
from capitolato.regulations.dgaa.contract.documents import labels as label
from capitolato.regulations.dgaa.contract.documents.overflight import overflight_blocks
from capitolato.regulations.dgaa.contract.results import Ceiling, DraftResult, Figure, FleetResult
from capitolato.regulations.dgaa.contract.terms import Contract
from capitolato.regulations.report.labels import SOURCE
from capitolato.text import Text, Words, join, num, percent, sci, tr

_NAMES = {"cumulative_catastrophic": label.CUMULATIVE, "system_loss": label.SYSTEM_LOSS}
_TOP = tr("Top of level {level}")
_FIGURE = tr("Figure")
_TABLE = tr("Table")
_NO_LOSS = tr("Chance of no loss")
FACT_NAMES = {
    "category": tr("category"),
    "mass": tr("mass"),
    "engine_type": tr("engine"),
    "engines": tr("engines"),
    "passengers": tr("passengers"),
    "role": tr("role"),
    "class": tr("class"),
    "cumulative_limit": tr("limit"),
    "system_loss_limit": tr("limit"),
    "highest_choice": tr("most allowed"),
    "mitigating_factor": tr("factor"),
    "decision": tr("decision"),
    "severity": tr("severity"),
    "level": tr("level"),
    "at_least": tr("from"),
    "below": tr("below"),
    "software_class": tr("software class"),
    "system": tr("system"),
    "name": tr("system"),
    "value": tr("value"),
}
_STEPS: dict[str, Words] = {
    "stated class": label.CLASS,
    "mitigation": label.CUMULATIVE,
    "chosen limit": label.CUMULATIVE,
    "chosen loss limit": label.SYSTEM_LOSS,
    "exposure": tr("The fleet's hours"),
    "coefficient": "K",
    "lower k": "K",
    "cumulative": label.CUMULATIVE,
    **{level: _TOP.format(level=level) for level in "BCDE"},
    "undesirable 3c": "3C",
}


def comparison_table(contract: Contract, cited: bool = True) -> Table:
    """Formula against table, figure by figure."""
    chosen = any(figure.programme or figure.mitigating_factor for figure in contract.limits.figures.values())
    columns = [
        Column(_FIGURE, 28),
        Column(_TABLE, 12, centred=True),
        *([Column(tr("Programme's choice"), 16, centred=True)] if chosen else []),
        Column("Safety Formula", 14, centred=True),
        Column(tr("Adopted"), 12, centred=True),
        *([Column(SOURCE, 34)] if cited else []),
    ]
    rows: list[list[Value]] = [
        [
            _NAMES.get(figure.name) or _TOP.format(level=figure.name),
            sci(figure.table),
            *([_choice(figure)] if chosen else []),
            "–" if figure.formula is None else sci(figure.formula, 5),
            Cell(sci(figure.adopted), bold=True),
            *([figure.source.text] if cited else []),
        ]
        for figure in contract.limits.figures.values()
    ]
    return Table(columns, rows)


def _choice(figure: Figure) -> Words:
    limit = sci(figure.programme or figure.table)
    if figure.mitigating_factor:
        return tr("{limit} (mitigating factor {n})").format(limit=limit, n=num(figure.mitigating_factor))
    return limit if figure.programme else "–"


def derivation_section(contract: Contract, result: DraftResult) -> Section:
    columns = [
        Column(_FIGURE, 20),
        Column(tr("Rule"), 26),
        Column(tr("Facts"), 22),
        Column(tr("Result"), 13, centred=True),
        Column(SOURCE, 19),
    ]
    rule = tr(
        "Each limit, per flight hour, is the lower of the table's value and the Safety Formula's, rounded. "
        "N_f is the number of aircraft, ESL the life of each in flight hours, N_EC the number of "
        "catastrophic conditions."
    )
    tables_stand = tr("The tables' values stand, per flight hour.")
    blocks: list[Block] = [
        Paragraph(rule if contract.limits.formula_k else tables_stand),
        comparison_table(contract),
        Heading(tr("Steps")),
        Table(columns, list(_steps(contract, result))),
    ]
    if result.allocation:
        shares = [
            Column(label.SYSTEM, 46),
            Column(tr("Share"), 22, "percent", centred=True),
            Column(label.LIMIT, 32, centred=True),
        ]
        blocks += [
            Heading(tr("Allocation of the cumulative limit")),
            Table(shares, [[part.system, part.share, sci(part.limit)] for part in result.allocation]),
        ]
    blocks += overflight_blocks(contract, result)
    title = tr("Derivation of the figures")
    return Section("derivation", tr("Derivation"), title, blocks)


def _steps(contract: Contract, result: DraftResult) -> Iterator[list[Value]]:
    pack, words = contract.pack, contract.pack.terms["class words"]
    for step in result.trace:
        key = step.rule.removeprefix("derivation: ")
        if key in _STEPS:
            events = pack.show("events", step.facts.get("events"))
            name, rule = _STEPS[key], pack.term("derivation", key).format(events=events)
        elif "class" in step.outcome:
            name, rule = label.CLASS, join([pack.title(step.rule)])
        else:
            continue
        facts = [
            join(
                [
                    FACT_NAMES.get(fact, fact),
                    words[str(value)].text if value in words else pack.show(fact, value),
                ],
                " = ",
            )
            for fact, value in step.facts.items()
            if fact != "events" and (key not in "BCDE" or fact in rule.en)
        ]
        [(fact, value)] = step.outcome.items()
        shown = num(value, 5 if value < 1 else 9) if isinstance(value, float) else pack.show(fact, value)
        yield [name, rule, join(facts, "; "), shown, step.source.text]


def ceilings_text(ceilings: Sequence[Ceiling]) -> Text:
    one = tr("no more than {n} ({c} confidence)")
    return join((one.format(n=c.count, c=percent(c.confidence, 2)) for c in ceilings), "; ")


def fleet_fields(fleet: FleetResult) -> list[tuple[Words, Value]]:
    events = fleet.catastrophic_events
    items: list[tuple[Words, Value]] = [
        (tr("Expected catastrophic events (K)"), num(fleet.k, 5)),
        *(
            [
                (tr("Chance of no catastrophic event"), percent(1 - events.chance_of_any, 2)),
                (tr("Catastrophic events"), ceilings_text(events.at_most)),
                (tr("Aircraft expected lost, at the system-loss limit"), num(fleet.expected_losses, 5)),
            ]
            if events
            else []
        ),
        (_NO_LOSS, percent(1 - fleet.chance_of_any_loss, 2)),
        (tr("Aircraft lost"), ceilings_text(fleet.losses_at_most)),
    ]
    if fleet.occurrences_3c:
        title = tr("Events of each 3C condition")
        items.append((title, ceilings_text(fleet.occurrences_3c.at_most)))
    return items


def losses_chart(fleet: FleetResult) -> BarChart:
    count, chance = tr("Aircraft lost (X)"), tr("Chance")
    losses = Table(
        [
            Column(count, 25, "integer", centred=True),
            Column(tr("Exactly X"), 25, "percent", centred=True),
            Column(tr("More than X"), 25, "percent", centred=True),
            Column(tr("At most X"), 25, "percent", centred=True),
        ],
        [[loss.count, loss.probability, loss.exceedance, 1 - loss.exceedance] for loss in fleet.losses],
    )
    return BarChart(tr("Losses over the fleet's life"), losses, 0, [1], count, chance)


def losses_section(contract: Contract, fleet: FleetResult) -> Section:
    given = contract.programme.fleet
    assert given
    hours = tr("{n} × {life} h = {all} h").format(
        n=given.size, life=num(convert(given.service_life, "time", "h")), all=num(fleet.total_exposure_h)
    )
    chart = losses_chart(fleet)
    remote = fleet.catastrophic_events is not None
    needed = Table(
        [
            Column(_NO_LOSS, 25, "percent", centred=True),
            Column(tr("Expected losses, at most") if remote else tr("K at most"), 25, centred=True),
            Column(label.SYSTEM_LOSS if remote else tr("Cumulative limit"), 25, centred=True),
            Column(tr("Under the adopted limit"), 25, centred=True),
        ],
        [
            [
                row.chance,
                num(significant(row.k, 4, ROUND_DOWN)),
                sci(row.system_loss or row.cumulative_catastrophic),
                tr("reached") if row.reached else tr("not reached"),
            ]
            for row in fleet.no_loss
        ],
    )
    entry = contract.pack.terms["derivation"]["systems lost" if remote else "losses"]
    blocks: list[Block] = [
        Fields(
            [
                (tr("The fleet's hours (TET)"), hours),
                *fleet_fields(fleet),
                (tr("K under the table's limit alone"), num(fleet.table_k, 5)),
            ]
        ),
        Paragraph(join([entry.text, " (", contract.pack.cite(entry.source), ")."], ""), note=True),
        chart.table,
        chart,
        Heading(tr("To lose no aircraft")),
        needed,
    ]
    return Section("losses", tr("Losses"), chart.title, blocks)
