"""A table that grows. Excel carries the formulas of a native table into the rows added below it."""

from __future__ import annotations

from collections.abc import Iterator

from openpyxl.worksheet.filters import AutoFilter
from openpyxl.worksheet.table import Table, TableColumn, TableFormula

from capitolato.document.xlsx.formulas import ROW, letter
from capitolato.document.xlsx.sheet import Area, Band, Sheet, address


def native_table(name: str, head: Band, body: Band, ref: str) -> Table:
    columns = []
    for number, (titles, cells) in enumerate(zip(head.columns, body.columns, strict=True), 1):
        column = TableColumn(number, name=str(titles[0].value).replace("\n", "_x000a_"))
        if formula := cells[0].formula:
            column.calculatedColumnFormula = TableFormula(attr_text=formula.replace(ROW, str(body.first)))
        columns.append(column)
    # Excel would offer to repair the file.
    if head.edges[-1] != len(columns) or len({column.name.casefold() for column in columns}) < len(columns):
        raise ValueError(f"The table {name} needs distinct headings and no merged cells.")
    return Table(displayName=name, ref=ref, autoFilter=AutoFilter(ref), tableColumns=columns)


def growing_names(sheet: Sheet, head: Band, body: Band) -> Iterator[tuple[str, str]]:
    """They do not rest on the native table, which only Excel extends. Twice the count allows for gaps."""
    tab = address(sheet.tab, Area(0, 1, 1)).rpartition("!")[0]
    counts = ",".join(f"COUNTA({tab}!${letter(column)}:${letter(column)})" for _, column in sheet.entries)
    rows = f"{sheet.endless}_ROWS"
    yield rows, f"{len(body.heights)}+2*MAX({counts})"
    for name, column in sheet.entries:
        # Counted from the heading, since any other row may be deleted.
        yield (
            f"{name}_ALL",
            f"OFFSET({address(sheet.tab, Area(column, head.first, head.first))},1,0,{rows},1)",
        )
