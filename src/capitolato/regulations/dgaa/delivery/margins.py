"""The cells of a sheet that stand outside its tables."""

from __future__ import annotations

from collections.abc import Sequence

from capitolato.readers.tables import Row, Sheet
from capitolato.regulations.dgaa.delivery.rows import Read
from capitolato.regulations.dgaa.delivery.strays import blocks


def loose_blocks(sheet: Sheet, reads: Sequence[Read]) -> list[Sequence[Row]]:
    """All the cells of a sheet that are outside its tables."""
    inside = {n for read in reads for rows in (read.found.rows, read.table.header_rows) for n, _ in rows}
    parts = blocks([row for row in sheet.rows if row[0] not in inside])
    return parts + [part for read in reads for part in beside(read)]


def beside(read: Read) -> list[Sequence[Row]]:
    if not read.aside:
        return []
    rows = [
        (number, [cell if column in read.aside else "" for column, cell in enumerate(cells)])
        for number, cells in (*read.table.header_rows, *read.table.body)
    ]
    return blocks([row for row in rows if any(row[1])])
