"""A contractor's files, made in memory from lists of rows."""

import csv
import io
from dataclasses import dataclass

import docx
import openpyxl
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter
from programmes import programme

import capitolato

HEADER = ["ID", "Description", "Severity", "Probability", "Single failure"]

# These pass for class S6, where B < 1e-3, C < 1e-5, D < 1e-7 and E < 1e-8, and need no justification.
HONEST = [
    ["FC-1", "Loss of pitch control", 1, 1e-9, "no"],
    ["FC-2", "Loss of roll control", 1, 2e-9, "no"],
    ["FC-3", "Misleading airspeed", 2, 4e-9, "no"],
    ["FC-4", "Loss of one generator", 3, 2e-6, "no"],
    ["FC-5", "Loss of the taxi light", 4, 3e-4, "no"],
]
HONEST_INDICES = ["1E", "1E", "2E", "3C", "4B"]


class Hidden(list):
    """A row that is hidden, where the format can hide one."""


class Struck(list):
    """A row that is struck through, where the format can strike one."""


@dataclass
class Sheet:
    """A sheet of a workbook, or a table of a Word file. An empty cell is None."""

    name: str
    rows: list
    state: str = "visible"
    hidden_columns: tuple = ()
    """Counted from 1."""


def as_csv(sheets, name="delivery.csv", delimiter=","):
    [sheet] = sheets
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(sheet.rows)
    return capitolato.Source(name, data=text.getvalue().encode())


def as_xlsx(sheets, name="delivery.xlsx"):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for sheet in sheets:
        page = book.create_sheet(sheet.name)
        page.sheet_state = sheet.state
        for number, row in enumerate(sheet.rows, 1):
            cells = [page.cell(number, n, value) for n, value in enumerate(row, 1) if value is not None]
            if isinstance(row, Hidden):
                page.row_dimensions[number].hidden = True
            if isinstance(row, Struck):
                for cell in cells:
                    cell.font = Font(strike=True)
        for column in sheet.hidden_columns:
            page.column_dimensions[get_column_letter(column)].hidden = True
    return saved(book, name)


def as_docx(sheets, name="delivery.docx"):
    document = docx.Document()
    for sheet in sheets:
        document.add_paragraph(sheet.name)
        add_table(document, sheet.rows)
    return saved(document, name)


def add_table(parent, rows):
    """`parent` is a Word document or a cell of one of its tables."""
    if not any(rows):
        return None
    table = parent.add_table(len(rows), max(map(len, rows)))
    for row, line in zip(rows, table.rows, strict=True):
        for value, cell in zip(row, line.cells, strict=False):
            if value is not None:
                font = cell.paragraphs[0].add_run(str(value)).font
                if isinstance(row, Hidden):
                    font.hidden = True
                if isinstance(row, Struck):
                    font.strike = True
    return table


def saved(document, name):
    data = io.BytesIO()
    document.save(data)
    return capitolato.Source(name, data=data.getvalue())


WRITERS = {"csv": as_csv, "xlsx": as_xlsx, "docx": as_docx}


def assess(*files, **choices):
    """The result for a military trainer, of class S6."""
    return capitolato.classify(programme("S6"), *files, **choices)


TABLE = [HEADER, *HONEST]


def with_column(heading, cell, place=0):
    cells = [heading, *(cell if n == place else None for n in range(len(HONEST)))]
    return as_csv([Sheet("", [[*row, more] for row, more in zip(TABLE, cells, strict=True)])])


def word(*paragraphs):
    document = docx.Document()
    add_table(document, TABLE)
    for paragraph in paragraphs:
        document.add_paragraph(paragraph)
    return saved(document, "report.docx")


def workbook(rows=TABLE):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book
