"""A table's rows, and how several of them make one failure condition."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from capitolato.core.numbers import decimal, settle
from capitolato.core.words import name_key
from capitolato.regulations.dgaa.contract.reference import Reference

ROUNDING = 0.05
"""Two statements of one probability may differ by this share."""


class Evidence(NamedTuple):
    """What a table says of how likely a condition is."""

    kind: str
    """`value`, `bound`, `level`, `missing` or `eliminated`."""
    probability: float | None = None
    exclusive: bool = False
    """The bound itself is ruled out."""
    level: str | None = None
    span: tuple[float, float] | None = None
    """The least and the most that rows given as levels add up to."""


MISSING = Evidence("missing")
ELIMINATED = Evidence("eliminated")


class Entry(NamedTuple):
    """One row as the contractor states it or, once gathered, one failure condition."""

    row: int
    id: str
    severity: int
    evidence: Evidence
    description: str = ""
    system: str = ""
    single_failure: bool | None = None
    system_loss: bool | None = None
    software: bool | None = None
    justification: str = ""
    phase: str = ""
    table: str = ""
    """Tells the delivery's tables apart. Empty where it has only one."""


Change = Callable[[Entry], Entry]


class Counting(NamedTuple):
    """The rows that count, and the judgements by which they become conditions."""

    rows: Sequence[Entry]
    sided: frozenset[str] = frozenset()
    """The tables that are named for the left or the right."""
    add_restated: bool = False
    """A condition that another table states differently is added up, not taken at its larger figure."""
    by_description: bool = False
    levels_at_top: bool = False


class Gathered(NamedTuple):
    conditions: list[Entry]
    copies: list[Entry]
    """Rows that repeat another table's and add nothing."""
    restated: list[str]
    renamed: list[str]
    repeated: list[str]
    """Copies that could also be a second engine's or a second phase's."""


def extent(evidence: Evidence, reference: Reference) -> tuple[float, float]:
    """The least and the most that a condition counts for. A bound counts at the bound."""
    if evidence.probability is not None:
        return evidence.probability, evidence.probability
    if evidence.span or evidence == ELIMINATED:
        return evidence.span or (0, 0)
    low, high = reference.band(evidence.level) if evidence.level else (0, 1)
    return float(low), float(high)


def likelier(one: Evidence, other: Evidence, reference: Reference) -> Evidence:
    """A figure stands against a level whose band it reaches."""
    if MISSING in (one, other):
        return other if one == MISSING else one

    def weight(evidence: Evidence) -> tuple[float, bool, bool, bool]:
        figure = evidence.probability is not None
        return extent(evidence, reference)[0], figure, not evidence.exclusive, evidence != ELIMINATED

    return max(one, other, key=weight)


def raised_to(evidence: Evidence, reference: Reference) -> Change:
    return lambda row: row._replace(evidence=likelier(row.evidence, evidence, reference))


def gather(
    counting: Counting, reference: Reference, raised: Callable[[list[Entry]], list[Entry]] = list
) -> Gathered:
    """Rows of one condition and one severity add up, and keep the place of the first.

    `raised` sees each condition while it still has its own id.
    """
    rows = counting.rows
    gathered = Gathered([*rows], [], [], [], [])
    if len({row.id.casefold() for row in rows}) < len(rows):
        gathered = _across_tables(counting, reference)
        keys = [(row.id.casefold(), row.severity) for row in gathered.conditions]
        gathered.conditions[:] = _added(gathered.conditions, keys, counting, reference)
    gathered.conditions[:] = raised(gathered.conditions)
    if counting.by_description:
        rows = gathered.conditions
        names = [(description_key(row) or f"\0{row.id}", row.severity) for row in rows]
        gathered.conditions[:] = _added(rows, names, counting, reference)
    return gathered


def description_key(row: Entry) -> str:
    return name_key(row.description).strip(" .;")


def _across_tables(counting: Counting, reference: Reference) -> Gathered:
    """An id that comes again in another table is a copy, a restatement, or another condition's."""
    found, rows = Gathered([], [], [], [], []), counting.rows
    kept, places = found.conditions, dict[str, list[int]]()
    ids: dict[str, set[str]] = {}
    for row in rows:
        ids.setdefault(row.table, set()).add(row.id.casefold())

    @cache
    def excerpt(one: str, other: str) -> bool:
        """Sheets for a left and a right engine, or for two phases, repeat rows that both count."""
        sided = {one, other} <= counting.sided
        part = any(ids[name] < whole for name in (one, other) for whole in ids.values())
        # A label with a file's name: the same table, delivered in two formats.
        return not sided and (part or "." in one)

    for row in rows:
        earlier = places.setdefault(row.id.casefold(), [])
        if earlier and kept[earlier[0]].table != row.table:
            wordings = {description_key(kept[earlier[0]]), description_key(row)}
            systems = {name_key(kept[earlier[0]].system), name_key(row.system)}
            if len(wordings - {""}) > 1 or len(systems - {""}) > 1:
                found.renamed.append(row.id)
                row = row._replace(id=f"{row.id} ({row.table})")
                earlier = places.setdefault(row.id.casefold(), [])
        twins = [p for p in earlier if kept[p].table != row.table and _same_row(kept[p], row)]
        if not twins:
            earlier.append(len(kept))
            kept.append(row)
            continue
        place = min(twins, key=lambda p: (kept[p].evidence != row.evidence, kept[p].severity != row.severity))
        old = kept[place]
        same = old.evidence == row.evidence and bool(old.description and row.description)
        # A sheet named for a phase holds that phase's share, whatever another sheet repeats.
        phased = any(each.phase and each.table.endswith(each.phase) for each in (old, row))
        same = same and not phased and excerpt(old.table, row.table)
        doubtful = None not in (old.evidence.probability, row.evidence.probability) and not same
        doubtful |= old.evidence.kind == row.evidence.kind == "level" and not same
        if doubtful and counting.add_restated:
            kept.append(row)
            continue
        if doubtful:
            (found.repeated if old.evidence == row.evidence and old.description else found.restated).append(
                row.id
            )
        found.copies.append(row)
        kept[place] = _joined([old, row], likelier(old.evidence, row.evidence, reference), True)
    return found


def _same_row(one: Entry, other: Entry) -> bool:
    phases = {name_key(one.phase), name_key(other.phase)} - {""}
    return len(phases) < 2 and (one.severity == other.severity or MISSING in (one.evidence, other.evidence))


def _added(
    rows: Sequence[Entry], keys: Iterable[object], counting: Counting, reference: Reference
) -> list[Entry]:
    groups: dict[object, list[Entry]] = {}
    for key, row in zip(keys, rows, strict=True):
        groups.setdefault(key, []).append(row)
    conditions = []
    for group in groups.values():
        live = [row for row in group if row.evidence != ELIMINATED] or group[:1]
        total = summed([row.evidence for row in live], counting.levels_at_top, reference)
        conditions.append(_joined(live, total, False) if len(live) > 1 else live[0])
    return conditions


def summed(parts: Sequence[Evidence], at_top: bool, reference: Reference, times: int = 1) -> Evidence:
    if len(parts) * times == 1 or MISSING in parts:
        return MISSING if MISSING in parts else parts[0]
    low, high = (
        min(1.0, settle(times * sum(map(decimal, ends), Decimal(0))))
        for ends in zip(*(extent(part, reference) for part in parts), strict=True)
    )
    if all(part.probability is not None for part in parts):
        kind = "bound" if any(part.kind == "bound" for part in parts) else "value"
        return Evidence(kind, low, any(part.exclusive for part in parts))
    if at_top:
        return Evidence("bound", high, True)
    level = next(x for x in reversed(reference.levels) if float(reference.band(x)[0]) <= low)
    return Evidence("level", level=level, span=(low, high))


def _joined(rows: Sequence[Entry], evidence: Evidence, restated: bool) -> Entry:
    """A yes in any row holds. A restatement may fill a gap, where a gap in one phase stays open."""

    def flag(name: str) -> bool | None:
        said = {getattr(row, name) for row in rows}
        return True if True in said else False if False in said and (restated or None not in said) else None

    def text(name: str, between: str) -> str:
        return between.join(dict.fromkeys(filter(None, (getattr(row, name) for row in rows))))

    systems = {name_key(row.system): row.system for row in rows if row.system}
    return rows[0]._replace(
        severity=min(row.severity for row in rows),
        evidence=evidence,
        description=next((row.description for row in rows if row.description), ""),
        system=next(iter(systems.values())) if len(systems) == 1 else "",
        single_failure=flag("single_failure"),
        system_loss=flag("system_loss"),
        software=flag("software"),
        justification=text("justification", " ¦ "),
        phase=text("phase", ", "),
    )
