"""How several rows make one failure condition."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import cache

from capitolato.core.words import name_key
from capitolato.regulations.dgaa.contract.reference import Reference
from capitolato.regulations.dgaa.delivery.evidence import ELIMINATED, MISSING, Evidence, likelier, summed
from capitolato.regulations.dgaa.delivery.model import Counting, Entry, Gathered, ParsedTable, Texts


def superseded(table: ParsedTable) -> set[int]:
    """The positions of withdrawn rows whose id and phase a live row has taken over."""
    keys = [(row.id.casefold(), row.phase) for row in table.entries] if table.withdrawn else []
    live = {key for place, key in enumerate(keys) if place not in table.withdrawn}
    return {place for place in table.withdrawn if keys[place] in live}


def joined_texts(rows: Sequence[Entry]) -> Texts:
    parts = zip(*(row.texts for row in rows), strict=True)
    return Texts(*("\n".join(dict.fromkeys(filter(None, part))) for part in parts))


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
    if "same_description" in counting.assumed:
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
        if doubtful and "restated" in counting.assumed:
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
        total = summed([row.evidence for row in live], "summed_levels" in counting.assumed, reference)
        conditions.append(_joined(live, total, False) if len(live) > 1 else live[0])
    return conditions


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
        texts=joined_texts(rows),
        unmapped=(frozenset.intersection if restated else frozenset.union)(*(row.unmapped for row in rows)),
        justified=min((row.justified for row in rows if row.justified is not None), default=None),
    )
