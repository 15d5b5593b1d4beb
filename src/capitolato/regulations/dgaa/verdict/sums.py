"""The sums of probabilities, each against its limit."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal

from capitolato.core.numbers import decimal, settle
from capitolato.core.words import name_key
from capitolato.engine.facts import Given
from capitolato.regulations.dgaa.delivery.evidence import extent
from capitolato.regulations.dgaa.delivery.model import Entry
from capitolato.regulations.dgaa.verdict.findings import Findings
from capitolato.regulations.dgaa.verdict.results import Sum, SystemSum
from capitolato.text import tr

_OTHERS = tr("systems with no allocation")


def total(
    found: Findings,
    kind: str,
    name: Given,
    limit: Decimal,
    sure: Sequence[Entry],
    maybe: Sequence[Entry] = (),
) -> Sum:
    """`maybe` are the conditions that may belong to the sum, for all the table says."""
    contract = found.contract
    reference, ask = contract.reference, contract.ask
    value = lowest = Decimal(0)
    unsure = list(maybe)
    for entry in sure:
        if entry.evidence.probability is None:
            unsure.append(entry)
            lowest += decimal(extent(entry.evidence, reference)[0])
        else:
            value += decimal(entry.evidence.probability)
    lowest += value
    highest = value + sum(decimal(extent(entry.evidence, reference)[1]) for entry in unsure)
    # A missing fact keeps the check open, however small the probabilities are.
    unknown = bool(maybe) or any(entry.evidence.kind == "missing" for entry in unsure)
    facts: dict[str, Given] = {"sum": kind, "name": name, "limit": limit, "lowest": lowest}
    facts["highest"] = max(highest, limit + 1) if unknown else highest
    ask.step("derivation", "sum", {"sum": kind, "name": name}, {"value": value}, [e.id for e in sure])
    for ruling in ask.apply("sum findings", {**contract.facts, **facts}):
        found.report(ruling, (e.id for e in (unsure if ruling.rule.status == "open" else sure)))
    met = None if unknown or settle(highest) > settle(limit) or not found.entries else True
    over = settle(lowest) > settle(limit)
    return Sum(settle(value), float(limit), False if over else met, None if unknown else settle(highest))


def cumulative(found: Findings) -> Sum:
    return total(found, "catastrophic", None, found.contract.reference.cumulative, found.catastrophic)


def system_loss(found: Findings) -> Sum | None:
    limit = found.contract.reference.system_loss
    if limit is None:
        return None
    sure = [entry for entry in found.live if entry.system_loss]
    return total(found, "system_loss", None, limit, sure, [e for e in found.live if e.system_loss is None])


def allocations(found: Findings) -> tuple[list[SystemSum], list[str], Decimal]:
    """Each system's sum, the conditions of systems with no allocation, and the share left for them."""
    contract = found.contract
    if not contract.allocation:
        return [], [], Decimal(1)
    systems: dict[str, list[Entry]] = {}
    for entry in found.catastrophic:
        systems.setdefault(name_key(entry.system), []).append(entry)
    nameless = systems.pop("", [])
    parts: list[tuple[str | None, Decimal, list[Entry]]] = [
        (name, limit, systems.get(name_key(name), [])) for name, limit in contract.allocation.items()
    ]
    allocated = {name_key(name) for name in contract.allocation}
    others = [entry for key, entries in systems.items() if key not in allocated for entry in entries]
    reserve = 1 - sum((part.share for part in contract.programme.allocation), Decimal(0))
    if others and reserve:
        parts.append((None, reserve * contract.reference.cumulative, others))
    sums = []
    for name, limit, entries in parts:
        part = total(found, "allocation", name or _OTHERS, limit, entries, nameless)
        sums.append(SystemSum(part.value, part.limit, part.met, part.at_most, name))
    return sums, [entry.id for entry in others], reserve
