"""Turns the three ways of writing a table into plain rows."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from capitolato.engine import model
from capitolato.engine.conditions import Condition, Test
from capitolato.engine.facts import Fact, Value
from capitolato.engine.parser import domain, parse_cell
from capitolato.engine.tables import NOTHING, Table
from capitolato.errors import BadValue, nearest, quote
from capitolato.readers.yaml import KeyPath
from capitolato.text import Words, tr, tr_as, tr_n

_ROW = tr_as("rule file", "row {n}")
_BAND = tr_as("rule file", "band {band}")
_GRID = tr_as("rule file", "grid {n}")
_CELL = tr_as("rule file", "cell {cell}")


@dataclass(frozen=True)
class Written:
    """A row as its file has it."""

    at: KeyPath
    labels: Sequence[Words]
    """Its row or grid, then its band or cell."""
    cells: Mapping[str, Sequence[str]]
    owner: model.Row | model.Grid
    fault: BadValue | None = None


def written_rows(block: model.Table | model.Bands | model.Matrix, table: Table) -> Iterator[Written]:
    given = [fact.name for fact in table.given]
    result = table.gives[0].name
    if isinstance(block, model.Matrix):
        for number, grid in enumerate(block.grids):
            if axes := [name for name in (*given[-2:], result) if name in grid.where]:
                fault = BadValue(
                    tr("The grid itself gives {name}.").format(name=axes[0]), tr("Remove it from `for`.")
                )
                yield Written(("grids", number, "for"), (), {}, grid, fault)
                continue
            if not (grid.rows and grid.columns):
                fault = BadValue(tr("The grid has no cells."), tr("Give its `columns` and `rows`."))
                yield Written(("grids", number), (), {}, grid, fault)
                continue
            for key, cells in grid.rows.items():
                at: KeyPath = ("grids", number, "rows", key)
                if len(cells) != len(grid.columns):
                    cause = tr_n(
                        "The row has {n} cell for {columns} columns.",
                        "The row has {n} cells for {columns} columns.",
                        len(cells),
                    ).format(columns=len(grid.columns))
                    yield Written(at, (), {}, grid, BadValue(cause, tr("Give one cell for each column.")))
                    continue
                for column, cell in zip(grid.columns, cells, strict=True):
                    placed = {**grid.where, given[-2]: [key], given[-1]: [column], result: [cell]}
                    where = _GRID.format(n=number + 1), _CELL.format(cell=f"{column}{key}")
                    yield Written(at, where, placed, grid)
        return
    for number, row in enumerate(block.rows):
        at, label, extra = ("rows", number), _ROW.format(n=number + 1), row.model_extra or {}
        if isinstance(block, model.Table):
            yield Written(at, [label], extra, row)
            continue
        keys = {name: cell for name, cell in extra.items() if name in given[:-1]}
        if len(keys) == len(extra):
            yield Written(
                at,
                (),
                {},
                row,
                BadValue(tr("The row has no band."), tr("Give one for a {result}.").format(result=result)),
            )
        for band, cell in extra.items():
            if band not in keys:
                placed = {**keys, given[-1]: cell, result: [band]}
                yield Written((*at, band), [label, _BAND.format(band=band)], placed, row)


def read_cells(
    written: Written, table: Table, overlay: bool
) -> tuple[dict[str, Condition], dict[str, Value | None]]:
    if written.fault:
        raise written.fault
    names = [fact.name for fact in (*table.given, *table.gives)]
    for name in written.cells:
        if name not in names:
            raise BadValue(
                tr("{name} is not a column of this table.").format(name=quote(name)), nearest(name, names)
            )
    tests = {f.name: _condition(f, written.cells[f.name]) for f in table.given if f.name in written.cells}
    for name, cell in written.cells.items():
        if not cell:
            raise BadValue(
                tr("The list for {name} is empty.").format(name=name), tr("Give a value, or remove the key.")
            )
    results = {f.name: read_result(f, written.cells[f.name]) for f in table.gives if f.name in written.cells}
    missing = [fact.name for fact in table.gives if fact.name not in results]
    if missing and not (overlay and results):
        raise BadValue(
            tr("The row gives no {names}.").format(names=", ".join(missing)),
            tr("Add it, or write {nothing}.").format(nothing=NOTHING),
        )
    return tests, results


def read_result(fact: Fact, cell: Sequence[str]) -> Value | None:
    if len(cell) != 1:
        raise BadValue(
            tr("{name} is a result, so it takes one value.").format(name=fact.name), tr("Remove the list.")
        )
    if cell[0] == NOTHING:
        return None
    return read_value(fact, cell[0])


def read_value(fact: Fact, text: str) -> Value:
    value = fact.parse(text)
    if fact.type == "count" and not float(value).is_integer():
        raise BadValue(
            tr("{text} cannot be a {name}.").format(text=quote(text), name=fact.name),
            tr("Write a whole number."),
        )
    if not domain(fact).holds({fact.name: value}):
        raise BadValue(
            tr("{text} cannot be a {name}.").format(text=quote(text), name=fact.name),
            tr("Keep to {range}.").format(range=fact.range),
        )
    return value


def _condition(fact: Fact, cell: Sequence[str]) -> Condition:
    if not fact.numeric or not any(re.search("[<>≤≥=]", part) for part in cell):
        clauses = tuple((Test(fact.name, "=", fact.parse(part)),) for part in cell)
        return Condition(f"{fact.name} {'is' if len(cell) == 1 else 'in'} {', '.join(cell)}", clauses)
    return parse_cell(" or ".join(cell), fact)
