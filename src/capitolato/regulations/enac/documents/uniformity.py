"""The two criteria of uniformity for each grid, and the split of one that meets neither."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from capitolato.document.model import Block, Cell, Column, Fields, Heading, Picture, Section, Table, Value
from capitolato.regulations.enac.documents import labels as label
from capitolato.regulations.enac.documents.plots import layout_plot
from capitolato.regulations.enac.results import EnacResult, Uniformity
from capitolato.text import Lang, join, num, tr

_TITLE = tr("Uniformity")
_MET = {True: tr("met"), False: tr("not met")}


def uniformity_sections(result: EnacResult, lang: Lang) -> Iterator[Section]:
    blocks = [block for grid in result.uniformity for block in _blocks(grid, lang)]
    if blocks:
        yield Section("uniformity", _TITLE, _TITLE, blocks)


def _criterion(value: float, met: bool) -> Cell:
    return Cell(join([num(value, 4), _MET[met]], ": "), "good" if met else "warn")


def _blocks(grid: Uniformity, lang: Lang) -> Iterator[Block]:
    yield Heading(grid.zone)
    local = tr("Local criterion: largest deviation ≤ Δ")
    yield Fields(
        [
            (tr("Mean density [per km²]"), num(grid.mean, 4)),
            (tr("Deviation allowed, Δ"), num(grid.tolerance)),
            (local, _criterion(grid.max_deviation, grid.meets_local)),
            (tr("Global criterion: σ < Δ"), _criterion(grid.standard_deviation, grid.meets_global)),
        ]
    )
    if not grid.split:
        return
    columns = [
        Column(label.UNIFORM_ZONE, 14, centred=True),
        Column(label.DENSITY, 20),
        Column(tr("From"), 16),
        Column(tr("To"), 16),
        Column(tr("Cells"), 14, "integer"),
        Column(tr("Share of the area"), 20, "percent"),
    ]
    rows: list[list[Value]] = [
        [n, part.density, part.lowest, part.highest, part.cells, part.area_share]
        for n, part in enumerate(grid.split, 1)
    ]
    yield Picture(tr("Each cell's uniform zone."), partial(layout_plot, grid, lang))
    yield Table(columns, rows)
