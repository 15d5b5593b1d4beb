"""Columns that rate nothing, and still imply another probability: a mean time to failure, or a quantity."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import partial
from math import isclose

from capitolato.core.numbers import settle, split_number
from capitolato.engine.text.phrases import mentions
from capitolato.errors import BadValue
from capitolato.readers.tables import Number
from capitolato.regulations.dgaa.contract.reference import Reference
from capitolato.regulations.dgaa.delivery.evidence import ELIMINATED, MISSING, Evidence, extent, summed
from capitolato.regulations.dgaa.delivery.model import (
    Change,
    Column,
    Delivery,
    Discrepancy,
    Entry,
    ParsedTable,
)

_GROUPED = re.compile(r"[1-9]\d{0,2}(?:[.,' ]\d{3})+(?![\d.,]|\s?[eEx×])")
_SCALE = re.compile(r"(?:10 ?\^|\b1[eE]\+?) ?(\d)\b|[x×] ?1((?:[ .,]?000)+)")


def _amount(cell: str) -> float:
    """0 for a cell with no number. Hours and units are counted whole, so `5.000` is five thousand."""
    if isinstance(cell, Number):
        return cell.value
    text = cell.lstrip("<>≤≥=~≈x× ")
    if grouped := _GROUPED.match(text):
        return float(re.sub(r"\D", "", grouped[0])[:30])
    try:
        return float(split_number(text)[0])
    except BadValue:
        return 0


def _columns(delivery: Delivery, role: str) -> Iterator[tuple[ParsedTable, Column]]:
    return ((table, column) for table in delivery.tables for column in table.columns if column.holds == role)


def check_mtbf(delivery: Delivery) -> Iterator[Discrepancy]:
    """Reports each row whose mean time between failures implies more than its stated probability."""
    context = delivery.context
    for table, column in _columns(delivery, "mean_time"):
        of_parts = any(other.meaning.has("equipment") for other in table.columns)
        scale = _SCALE.search(column.header)
        hours = 10 ** int(scale[1] or scale[2].count("0")) if scale else 1
        found = []
        for _, cell, row in table.cells(column):
            rate = min(1.0, settle(1 / (amount * hours))) if (amount := _amount(cell)) > 0 else 0
            stated = extent(row.evidence, context.reference)[1] * (1 + context.threshold("rounding_share"))
            # A part's rate is its condition's only where the part can cause it alone.
            if (
                rate > stated
                and row.evidence != ELIMINATED
                and not (of_parts and row.single_failure is False)
            ):
                found.append((cell, row, context.worsened(evidence=Evidence("value", rate))))
        yield from [Discrepancy.on_column("mean_time", table, column, found)] if found else ()


def check_quantities(delivery: Delivery) -> Iterator[Discrepancy]:
    """Reports each row whose probability may be that of one unit, unless the table shows it to be for all."""
    context = delivery.context
    all_units, rounding = context.words("words for all the units"), context.threshold("rounding_share")
    for table, column in _columns(delivery, "quantity"):
        figures = table.located.used.get("probability")
        found: list[tuple[str, Entry, Change]] = []
        for (_, cells), row in zip(table.rows, table.entries, strict=True):
            amount = _amount(cells[column.index])
            named = f"{figures.header if figures else ''}; {row.description}"
            if amount < 2 or row.evidence in (MISSING, ELIMINATED) or mentions(named, all_units):
                continue
            each = (row.evidence.probability or 0) / amount
            if not (each and any(isclose(_amount(cell), each, rel_tol=rounding) for cell in cells)):
                found.append(
                    (
                        cells[column.index],
                        row,
                        partial(_multiplied, round(min(amount, 1e9)), context.reference),
                    )
                )
        yield from [Discrepancy.on_column("quantity", table, column, found)] if found else ()


def _multiplied(times: int, reference: Reference, row: Entry) -> Entry:
    return row._replace(evidence=summed([row.evidence], False, reference, times))
