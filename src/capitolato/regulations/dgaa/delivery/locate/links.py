"""Tables that tell more of another table's conditions, by their ids."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from capitolato.regulations.dgaa.delivery.columns.values import cell_at
from capitolato.regulations.dgaa.delivery.locate.kinds import kind_of
from capitolato.regulations.dgaa.delivery.model import RATINGS, Column, LocatedTable


def id_key(id_: str) -> str:
    return "".join(id_.casefold().split())


def listed_ids(cell: str) -> list[str]:
    return [id_key(part) for part in re.split(r"[,;\n]| (?:and|e) ", cell) if part.strip()]


def sort_tables(tables: Sequence[LocatedTable]) -> dict[LocatedTable, str]:
    """Each table's kind. One of `facts` has the column that links it as its id."""
    kinds = {table: kind_of(table) for table in tables}
    found: dict[LocatedTable, tuple[LocatedTable, str]] = {}
    mains: list[LocatedTable] = []
    known: set[str] = set()
    for table in sorted(tables, key=lambda t: (kinds[t] != "conditions", not _is_whole(t), -len(t.body))):
        kind = kinds[table]
        link = _link(table, known, mains) if _may_add_facts(table, kind, mains) else None
        if link:
            found[table] = _linked(table, link), "facts"
            continue
        unrated = kind == "conditions" and not {"id", "probability", "index"} & table.used.keys()
        found[table] = table, "unrated" if unrated and any(map(_is_whole, mains)) else kind
        if found[table][1] == "conditions" and table.page.standing == "counted":
            mains.append(table)
            known.update(id_key(cell) for c in table.columns if c.holds == "id" for cell in _cells(table, c))
    return dict(found[table] for table in tables)


def _is_whole(table: LocatedTable) -> bool:
    return table.rating is not None and "probability" in table.used


def _cells(table: LocatedTable, column: Column) -> Iterator[str]:
    return (
        cell
        for _, cells in table.body
        if sum(map(bool, cells)) > 1 and (cell := cell_at(cells, column.index))
    )


def _may_add_facts(table: LocatedTable, kind: str, mains: Sequence[LocatedTable]) -> bool:
    """A whole table of conditions does so only as a list of the justifications that the others lack."""
    if kind == "conditions" and _is_whole(table):
        return "justification" in table.used and not any("justification" in main.used for main in mains)
    if kind == "parts":
        return "cut_set_order" in table.used
    return kind in ("conditions", "notes") and any(c.used and c.holds != "id" for c in table.columns)


def _link(table: LocatedTable, known: set[str], mains: Sequence[LocatedTable]) -> Column | None:
    """The column whose cells are mostly known ids. Plain numbers must be headed as a condition's."""
    headers = {main.used["id"].header for main in mains if "id" in main.used}
    for column in sorted(table.columns, key=lambda c: c is not table.used.get("id")) if known else ():
        if "integers" in column.content and not (
            column.header in headers or column.meaning.has("weak description")
        ):
            continue
        ids = {id_ for cell in _cells(table, column) for id_ in listed_ids(cell)}
        shared = len(ids & known)
        enough = shared == len(ids) if _is_whole(table) else 2 * shared >= min(len(ids), len(known))
        if shared and enough:
            return column
    return None


def _linked(table: LocatedTable, link: Column) -> LocatedTable:
    """Figures in several rows for one condition are those of its causes, and not its own."""
    cells = [*_cells(table, link)]
    causes = kind_of(table) == "parts" or (len({*cells}) < len(cells) and "phase" not in table.used)

    def relinked(column: Column) -> Column:
        if column is link:
            return replace(column, holds="id", used=True, reason="link")
        if causes and column.holds in ("probability", "description"):
            return replace(column, holds="other", used=False, reason="causes")
        if column.holds in RATINGS and column.reason == "hint":
            return replace(column, holds="other", used=False, reason="unknown")
        return replace(column, used=False) if column.holds == "id" else column

    return replace(table, columns=[*map(relinked, table.columns)])
