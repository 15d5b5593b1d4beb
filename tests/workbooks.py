"""Fills in a drafted workbook as a contractor would."""

import openpyxl
from openpyxl.formula.translate import Translator


def column(book, name):
    """The cells that a workbook name stands for."""
    [(sheet, cells)] = book.defined_names[name].destinations
    found = book[sheet][cells.replace("$", "")]
    return [row[0] for row in found] if isinstance(found, tuple) else [found]


def values(book, name):
    return [cell.value for cell in column(book, name)]


def fill(path, rows, target=None):
    """Each row maps the names of columns, such as FC_ID, to what is typed there."""
    book = openpyxl.load_workbook(path)
    for name in {name for row in rows for name in row}:
        for cell, row in zip(column(book, name), rows, strict=False):
            cell.value = row.get(name)
    _grow(book, len(rows))
    book.save(target or path)
    return target or path


def _grow(book, count):
    """As Excel does when rows are typed below a table."""
    for sheet in book:
        if table := sheet.tables.get("FC_TABLE"):
            head, *_, last = sheet[table.ref]
            end = max(last[0].row, head[0].row + count)
            for cell in (cell for cell in last if cell.data_type == "f"):
                formula = Translator(cell.value, cell.coordinate)
                for row in range(cell.row + 1, end + 1):
                    sheet.cell(row, cell.column, formula.translate_formula(row_delta=row - cell.row))
            table.ref = table.autoFilter.ref = f"{head[0].coordinate}:{last[-1].column_letter}{end}"
