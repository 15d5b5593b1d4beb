"""Everything in the workbook but its rows, built with openpyxl."""

from __future__ import annotations

import io
import re
from collections.abc import Sequence
from functools import cache
from zipfile import ZipFile

from openpyxl import Workbook
from openpyxl.cell import Cell
from openpyxl.formatting.rule import Rule
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.utils.indexed_list import IndexedList
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet
from openpyxl.writer.excel import ExcelWriter

from capitolato.document import palette
from capitolato.document.model import Tone
from capitolato.document.xlsx import pages
from capitolato.document.xlsx.chart import draw
from capitolato.document.xlsx.endless import growing_names, native_table
from capitolato.document.xlsx.formulas import letter
from capitolato.document.xlsx.looks import Look
from capitolato.document.xlsx.metrics import DIGIT
from capitolato.document.xlsx.picture import Png
from capitolato.document.xlsx.sheet import Area, Band, Sheet, address
from capitolato.text import Lang, Text, num, tr

_CHOOSE = tr("Choose a value from the list.")
_BETWEEN = tr("Enter a number from {low} to {high}.")
_NAME = re.compile(r"(?!([A-Z]{1,3}\d+|R\d*(C\d*)?|C\d*|TRUE|FALSE)$)[^\W\d][\w.]{0,254}", re.IGNORECASE)
_A4 = 9


class Structure:
    def __init__(self, sheets: Sequence[Sheet], lang: Lang) -> None:
        self._lang = lang
        self._book = book = Workbook()
        # Column widths are counted in the first font, which openpyxl has no public way to set.
        normal = Font(name=palette.FONT, size=10, family=2)
        book._fonts = IndexedList([normal])  # type: ignore[attr-defined]
        book._named_styles["Normal"].font = normal  # type: ignore[attr-defined]
        book.calculation.fullCalcOnLoad = True
        book.remove(book.worksheets[0])
        for sheet in sheets:
            page = book.create_sheet(sheet.tab)
            _set_up(page, sheet)
            self._add_rules(page, sheet)
            for name, area in sheet.names:
                self._define(name, address(sheet.tab, area))
            for name, formula in sheet.own_names:
                page.defined_names[name] = DefinedName(name, attr_text=formula)
            if sheet.endless and sheet.head and sheet.body:
                self._leave_open(page, sheet, sheet.head, sheet.body)
            for chart in sheet.charts:
                page.add_chart(draw(chart, sheet.tab))
            for number, plate in enumerate(sheet.plates, len(sheet.charts) + 1):
                page.add_image(Png(plate, number))

    def style(self, look: Look) -> int:
        """Register a look, and return the index by which cells refer to it."""
        cell = Cell(self._book.worksheets[0], 1, 1)
        cell.font = _font(look.size, look.bold, look.ink)
        cell.alignment = Alignment(look.align, "center", wrap_text=True, indent=look.indent)
        cell.number_format = look.number_format
        cell.quotePrefix = look.quoted
        if look.fill:
            cell.fill = _fill(look.fill)
        if look.border:
            cell.border = _border(look.border)
        return cell.style_id

    def parts(self) -> dict[str, bytes]:
        buffer = io.BytesIO()
        ExcelWriter(self._book, ZipFile(buffer, "w")).save()
        with ZipFile(buffer) as archive:
            return {name: archive.read(name) for name in archive.namelist()}

    def _leave_open(self, page: Worksheet, sheet: Sheet, head: Band, body: Band) -> None:
        # A table has its own filter, and may not lie under the sheet's.
        page.add_table(native_table(sheet.endless, head, body, str(page.auto_filter.ref)))
        page.auto_filter.ref = None
        for name, formula in growing_names(sheet, head, body) if sheet.entries else ():
            self._define(name, formula)
        # Later rows take the column's style: with no fill or border, which would be printed.
        for index, cells in enumerate(body.columns):
            look, column = cells[-1].look, page.column_dimensions[letter(index)]
            column.font = _font(look.size, look.bold, look.ink)
            column.alignment = Alignment(look.align, "center", wrap_text=True, indent=look.indent)
            column.number_format = look.number_format

    def _define(self, name: str, target: str) -> None:
        names = self._book.defined_names
        if not _NAME.fullmatch(name):
            raise ValueError(f"Excel does not accept {name!r} as a name.")
        if name.casefold() in map(str.casefold, names):
            raise ValueError(f"The name {name!r} is given twice.")
        names[name] = DefinedName(name, attr_text=target)

    def _add_rules(self, page: Worksheet, sheet: Sheet) -> None:
        for area, tones in sheet.tones:
            for value, tone in tones:
                page.conditional_formatting.add(area.ref(), _colour(area, value, tone))
        for area, source in sheet.choices:
            self._validate(page, area, DataValidation("list", formula1=source), _CHOOSE)
        for area, (low, high) in sheet.ranges:
            rule = DataValidation("decimal", repr(low).upper(), repr(high).upper(), operator="between")
            self._validate(page, area, rule, _BETWEEN.format(low=num(low), high=num(high)))

    def _validate(self, page: Worksheet, area: Area, rule: DataValidation, message: Text) -> None:
        rule.allowBlank = rule.showErrorMessage = True
        rule.error = message.say(self._lang, " ")
        rule.add(area.ref())
        page.add_data_validation(rule)


def _set_up(page: Worksheet, sheet: Sheet) -> None:
    page.sheet_view.showGridLines = False
    page.sheet_view.tabSelected = page.parent is not None and len(page.parent.worksheets) == 1
    page.sheet_state = "hidden" if sheet.hidden else "visible"
    for index, width in enumerate(sheet.widths):
        page.column_dimensions[letter(index)].width = round(width / DIGIT, 4)
    page.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    page.page_setup.paperSize = _A4
    page.page_setup.orientation = "landscape" if sheet.landscape else "portrait"
    page.page_setup.fitToWidth, page.page_setup.fitToHeight = 1, 0
    margins = (pages.LEFT, pages.RIGHT, pages.TOP, pages.BOTTOM, pages.FOOTER, pages.FOOTER)
    page.page_margins = PageMargins(*(round(margin / 2.54, 6) for margin in margins))
    for row in sheet.breaks:
        page.row_breaks.append(Break(row))
    if sheet.head and sheet.body:
        row = sheet.head.first
        page.auto_filter.ref = f"A{row}:{letter(sheet.head.edges[-1] - 1)}{sheet.body.last}"
        if sheet.repeat_head:
            page.print_title_rows = f"{row}:{row}"
        if sheet.freeze:
            page.freeze_panes = f"A{row + 1}"


def _colour(area: Area, value: str, tone: Tone) -> Rule:
    # Joining "" makes a number match its digits; a literal holds at most 255 characters.
    pieces = [value[start : start + 120].replace('"', '""') for start in range(0, len(value) or 1, 120)]
    literal = "&".join(f'"{piece}"' for piece in pieces)
    return Rule("expression", formula=[f'{area.cell(0).ref()}&""={literal}'], dxf=_tone(tone))


@cache
def _tone(tone: Tone) -> DifferentialStyle:
    fill, ink = palette.TONES[tone]
    return DifferentialStyle(font=Font(color=f"FF{ink}"), fill=_fill(fill))


@cache
def _font(size: float, bold: bool, ink: str) -> Font:
    return Font(name=palette.FONT, size=size, bold=bold, color=f"FF{ink}", family=2)


@cache
def _fill(colour: str) -> PatternFill:
    return PatternFill("solid", fgColor=f"FF{colour}", bgColor=f"FF{colour}")


@cache
def _border(kind: str) -> Border:
    if kind == "rule":
        return Border(bottom=Side("medium", f"FF{palette.NAVY}"))
    side = Side("thin", f"FF{palette.ENTRY_RULE if kind == 'entry' else palette.RULE}")
    return Border(bottom=side) if kind == "under" else Border(side, side, side, side)
