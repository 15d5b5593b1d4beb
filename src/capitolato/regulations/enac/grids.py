"""A zone's grid of cells: read, judged for uniformity, and split where it is not uniform."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from decimal import Decimal

from capitolato.core.numbers import decimal, parse_number, settle
from capitolato.core.uniformity import Spread, split
from capitolato.engine.inquiry import Inquiry
from capitolato.errors import BadValue, InputError
from capitolato.files import Source
from capitolato.readers.yaml import KeyPath, Tree
from capitolato.regulations.enac.areas import STEPS
from capitolato.regulations.enac.results import Uniformity, UniformZone
from capitolato.regulations.ground.rounding import up
from capitolato.text import tr

MAX_CELLS = 250_000

Grid = Sequence[Sequence[Decimal | None]]
"""An empty cell lies outside the zone."""


def read_grid(given: str | Grid, tree: Tree, at: KeyPath, inputs: list[Source]) -> Grid:
    if isinstance(given, str):
        inputs.append(tree.source.beside(given))
        given = _from_file(inputs[-1], tree)
    if not 2 <= sum(cell is not None for row in given for cell in row) <= MAX_CELLS:
        cause = tr("A grid has 2 to {n} cells.").format(n=MAX_CELLS)
        raise InputError(tree.problem(at, cause, tr("Change their size.")))
    return given


def _from_file(source: Source, tree: Tree) -> Grid:
    from capitolato.readers.tables import Number, cell_name, read_book

    sheets = [sheet for sheet in read_book(source).sheets if sheet.rows and not sheet.hidden]
    if len(sheets) != 1:
        cause = tr("The file must have just one filled sheet.")
        raise source.refuse(cause, tr("Leave only the grid in it."))
    rows = [cells for _, cells in sheets[0].rows]
    if sheets[0].delimiter == "," and max(map(len, rows)) == 2 and "".join(map("".join, rows)).isdecimal():
        cause = tr("The commas may part two columns, or be decimal ones.")
        raise source.refuse(cause, tr("Save the grid as xlsx."))
    if any(not cell for _, cells in sheets[0].rows for cell in cells):
        note = tr("{file}: empty cells lie outside the zone.")
        tree.warnings.append(note.format(file=source.basename))
    problems = []

    def density(cell: str, row: int, column: int) -> Decimal | None:
        try:
            value = decimal(cell.value) if isinstance(cell, Number) else parse_number(cell) if cell else None
            if (value or 0) < 0 or "%" in cell:
                cause = tr("This is not a density.")
                raise BadValue(cause, tr("Write the people per km²."))
        except BadValue as fault:
            problems.append(fault.at(source.name, cell_name(row, column)))
            return None
        return value

    grid = [[density(cell, row, n) for n, cell in enumerate(cells)] for row, cells in sheets[0].rows]
    if problems:
        raise InputError(problems)
    return grid


def judge_grid(name: str, grid: Grid, ask: Inquiry) -> tuple[Uniformity, Decimal]:
    """Also the density to assess: the mean or, since the flight may stay there, the densest part's."""
    cells = [cell for row in grid for cell in row if cell is not None]
    spread, tolerance = Spread.of(cells), ask.value("uniformity_tolerance")
    measured = {"largest_deviation": spread.deviation, "standard_deviation": spread.sigma}
    outcome = {"Dc": spread.mean, "max |Di − Dc|": spread.deviation, "σ": spread.sigma}
    ask.step(STEPS, "spread", {"M": spread.count}, outcome, [name])
    found = ask.conclude("uniformity criteria", measured, "meets_local", "meets_global", subjects=[name])
    uniform = bool(found["meets_local"] or found["meets_global"])
    classes = [] if uniform else split(cells, tolerance)
    tops = [part.highest for part in classes]
    zones = [
        UniformZone(
            float(up(p.mean)), float(p.lowest), float(p.highest), p.count, settle(p.count / spread.count)
        )
        for p in classes
    ]
    layout = (
        [[None if c is None else bisect_left(tops, c) + 1 for c in row] for row in grid] if classes else []
    )
    result = Uniformity(
        name,
        settle(spread.mean),
        float(spread.highest),
        settle(spread.deviation),
        settle(spread.sigma),
        float(tolerance),
        bool(found["meets_local"]),
        bool(found["meets_global"]),
        uniform,
        zones,
        layout,
    )
    return result, up((classes[-1] if classes else spread).mean)
