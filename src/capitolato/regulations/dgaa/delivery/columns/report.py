"""The mapping as a reviewer sees it, and the columns that may hold a fact for which none was found."""

from __future__ import annotations

from itertools import islice

from capitolato.engine.results import Message
from capitolato.errors import quote
from capitolato.regulations.dgaa.delivery.columns.stated import option_name
from capitolato.regulations.dgaa.delivery.model import FAIL_SAFE, Column, Delivery, ParsedTable
from capitolato.regulations.dgaa.delivery.results import ColumnRead, TableRead
from capitolato.text import Text, join, listed, tr

_SAMPLES, _LONGEST_SAMPLE = 3, 60
_LIKELY = {
    "justification": {"text"},
    "single_failure": {"answers", "integers"},
    "system_loss": {"answers"},
    "probability": {"figures", "levels", "letters"},
}
_NONE = tr("No column seems to hold it: the contractor must add one.")
_SOME = tr('It may be in {columns}: if so, say which, as in --column {key}="{name}".')
_SENSE = tr('If a yes there means that one failure is not enough, write --column fail_safe="{name}".')


def describe_tables(delivery: Delivery) -> list[TableRead]:
    """The tables of conditions come first."""
    tables = {table.located: table for table in reversed(delivery.counted)}
    return sorted(map(_described, reversed(tables.values())), key=lambda table: table.kind)


def _described(table: ParsedTable) -> TableRead:
    located, page = table.located, table.page
    used = {"single_failure" if role in FAIL_SAFE else role: c for role, c in reversed(located.used.items())}
    used |= {"level": table.stand_in} if table.stand_in else {}
    return TableRead(
        file=page.book.source.basename,
        sheet=page.name,
        header_row=located.header_row,
        columns={role: " / ".join(c.header.splitlines()) or c.letter for role, c in used.items()},
        vocabulary=page.context.layout.vocabulary,
        kind="facts" if table.kind == "facts" else "conditions",
        mapping=tuple(_column(table, c) for c in table.columns if c.header or "empty" not in c.content),
    )


def _column(table: ParsedTable, column: Column) -> ColumnRead:
    shown = column.used or column.holds in ("objective", "initial") or column.reason == "check"
    role = column.holds if shown else "initial" if column.reason == "initial" else "other"
    known = (
        shown
        or column.holds in ("other", "mean_time", "quantity")
        or column.reason in ("initial", "unsupported")
    )
    reason = "ignored" if column.ignored else column.reason if known else "second"
    cells = dict.fromkeys(str(cell) for _, cell, _ in islice(table.cells(column), 20))
    samples = tuple(
        c if len(c) <= _LONGEST_SAMPLE else f"{c[:_LONGEST_SAMPLE]}…" for c in islice(cells, _SAMPLES)
    )
    why = Message(table.page.context.pack.term("column reasons", reason))
    return ColumnRead(column.letter, column.header, option_name(column, table.located), role, why, samples)


def likely_columns(delivery: Delivery) -> dict[str, Text]:
    """For each fact that some rows have no column for, what would settle it."""
    tables = [table for table in delivery.counted if table.kind == "conditions"]
    lacking = {
        table: {role for each in {e.unmapped for e in table.entries} for role in each} for table in tables
    }
    advice = {}
    for role in {role for roles in lacking.values() for role in roles}:
        names = [
            *dict.fromkeys(
                n
                for table in delivery.counted
                if role in lacking.get(table, [role])
                for n in _likely(table, role)
            )
        ]
        facts = {
            "columns": listed([quote(name, 200) for name in names]),
            "key": role,
            "name": "".join(names[:1]),
        }
        words = _SOME.format(**facts) if names else _NONE
        advice[role] = (
            join([words, _SENSE.format(**facts)], " ") if names and role == "single_failure" else words
        )
    return advice


def _likely(table: ParsedTable, role: str) -> list[str]:
    """Few rows need a justification, so the emptiest column of words comes first."""
    roles = (
        ("remarks", "mitigations", "references", "description", "other")
        if role == "justification"
        else ("other",)
    )
    free = (c for c in table.columns if c.holds in roles and c.header and not c.ignored)
    free = (c for c in free if c.holds == "remarks" or "sentences" in c.content or role != "justification")
    fitting = [
        c for c in free if c.content & _LIKELY[role] and c is not table.located.used.get("description")
    ]
    fitting.sort(key=lambda c: (c.holds in ("mitigations", "references"), len([*table.cells(c)])))
    return [option_name(column, table.located) for column in fitting]
