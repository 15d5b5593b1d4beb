"""Tables that do not count, rows that look withdrawn, and rows that could be added up otherwise."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from capitolato.engine.text.phrases import mentions
from capitolato.readers.tables import spans
from capitolato.regulations.dgaa.delivery.evidence import MISSING
from capitolato.regulations.dgaa.delivery.locate.sheets import object_name
from capitolato.regulations.dgaa.delivery.model import (
    Delivery,
    Discrepancy,
    Entry,
    ParsedTable,
    quoted,
    setting,
    unknown_condition,
)
from capitolato.regulations.dgaa.delivery.parse.gather import description_key, superseded


def check_tables_left_out(delivery: Delivery) -> Iterator[Discrepancy]:
    """Reports each table of conditions that is hidden, not chosen, ignored, or has no ids or figures."""
    for table in delivery.tables:
        if (
            table.kind == "conditions"
            and not table.counted
            and table.entries
            and table.page.standing != "replies"
        ):
            ids = [entry.id for entry in table.entries]
            yield Discrepancy("sheet_left_out", quoted(table.rows), table.page, ids=ids, added=table.entries)
    for located in delivery.unreadable:
        # A table that cannot be read may hold anything.
        added = [unknown_condition(located.page.name)]
        yield Discrepancy("sheet_left_out", quoted(located.body), located.page, added=added)


def check_embedded_objects(delivery: Delivery) -> Iterator[Discrepancy]:
    """Reports each embedded object, which may hold anything."""
    for book in delivery.books:
        for place in (place for kind, place in book.unread if kind == "object"):
            quote, name = f"{book.source.basename}: {place}", object_name(place)
            yield Discrepancy("object", quote, added=[unknown_condition(place)], name=name)


def check_withdrawn_rows(delivery: Delivery) -> Iterator[Discrepancy]:
    """Reports the rows, figures and sheets that count, or have been replaced, and look withdrawn."""
    old = delivery.context.words("words for a withdrawn row", "words for an old sheet")
    for table in (each for each in delivery.tables if each.kind == "conditions"):
        replaced = superseded(table)
        if replaced:
            found = _on_rows("rows_left_out", table, sorted(replaced))
            rows = [table.entries[place] for place in sorted(replaced)]
            yield replace(found, added=[row._replace(table=f"{row.table} {row.row}") for row in rows])
        gone = [place for place in table.withdrawn if place not in replaced]
        for places in (gone, [*range(len(table.rows))] if mentions(table.page.name, old) else []):
            if places:
                keys = frozenset(table.entries[place].key for place in places)
                yield replace(_on_rows("withdrawn", table, places), removed=keys)
        struck, column = table.page.sheet.struck, table.located.used.get("probability")
        if struck and column:
            rows_ = enumerate(table.rows)
            places = [
                p for p, (n, _) in rows_ if column.index in struck.get(n, ()) and p not in table.withdrawn
            ]
            changed = {table.entries[place].key: setting(evidence=MISSING) for place in places}
            yield from [replace(_on_rows("withdrawn", table, places), changed=changed)] if places else ()


def _on_rows(kind: str, table: ParsedTable, places: list[int]) -> Discrepancy:
    rows, ids = [table.rows[place] for place in places], [table.entries[place].id for place in places]
    return Discrepancy(kind, quoted(rows), table.page, spans(number for number, _ in rows), ids=ids)


def check_repeated_rows(delivery: Delivery) -> Iterator[Discrepancy]:
    """Reports the rows that may be parts of one condition, which would then add up."""
    conditions, gathered = delivery.gathered.conditions, delivery.gathered
    keys = [(description_key(entry), entry.severity) for entry in conditions]
    uses, restated = Counter(keys), {*gathered.restated, *gathered.repeated}
    groups: dict[str, list[Entry]] = {
        "same_description": [e for e, key in zip(conditions, keys, strict=True) if key[0] and uses[key] > 1],
        "restated": [entry for entry in conditions if entry.id in restated],
        "summed_levels": [entry for entry in conditions if entry.evidence.span],
    }
    for kind, entries in groups.items():
        if entries:
            quote = "; ".join(f"{entry.id}: {entry.description}".rstrip(": ") for entry in entries)
            yield Discrepancy(kind, quote, ids=[entry.id for entry in entries], assumed=kind)
