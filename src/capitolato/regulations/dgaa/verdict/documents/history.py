"""The cumulative probability against its limit, over the deliveries."""

from __future__ import annotations

from collections.abc import Sequence

from capitolato.document.model import (
    EVERYWHERE,
    BarChart,
    Block,
    Cell,
    Column,
    Medium,
    Paragraph,
    Section,
    Table,
    Value,
)
from capitolato.regulations.dgaa.contract.documents import labels as label
from capitolato.regulations.dgaa.verdict.documents.labels import HISTORY
from capitolato.regulations.dgaa.verdict.results import Delivered
from capitolato.text import tr

_PARTIAL = tr("Where a delivery is marked ≥, some conditions have no figure and its bar shows only the rest.")


def history_section(history: Sequence[Delivered]) -> Section:
    """A first delivery has nothing to chart, but its workbook must carry the first point."""
    columns = [
        Column(HISTORY["number"], 11, "text", centred=True),
        Column(HISTORY["files"], 26, "text"),
        Column(HISTORY["digest"], 15, "text"),
        *(Column(HISTORY[key], 12, "scientific", centred=True) for key in ("value", "at_most", "limit")),
        Column(HISTORY["met"], 14, centred=True),
    ]
    rows: list[list[Value]] = [
        [
            f"{n}" if d.at_most == d.value else f"{n} ≥",
            d.files,
            d.digest,
            d.value,
            d.at_most,
            d.limit,
            Cell(*label.MET[d.met]),
        ]
        for n, d in enumerate(history, 1)
    ]
    table = Table(columns, rows, whole=True)
    blocks: list[Block] = [table]
    media: frozenset[Medium] = frozenset({"sheet"})
    if len(history) > 1:
        media = EVERYWHERE
        blocks.append(BarChart(label.CUMULATIVE, table, 0, [3], HISTORY["number"], label.PROBABILITY, 5))
        if any(d.at_most != d.value for d in history):
            blocks.append(Paragraph(_PARTIAL, note=True))
    return Section("history", tr("Deliveries"), tr("Over the deliveries"), blocks, media)
