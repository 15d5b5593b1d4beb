"""OpenDocument spreadsheets, streamed so that repeats are counted before they are expanded."""

from __future__ import annotations

import math
import re
from bisect import bisect_right

from capitolato.readers.archive import Archive
from capitolato.readers.tables import limits, precount
from capitolato.readers.tables.formats import Literals
from capitolato.readers.tables.model import (
    Book,
    Date,
    Merge,
    Number,
    Sheet,
    cell_place,
    error_value,
    superscript,
    trim,
    valueless,
)
from capitolato.readers.tables.ods_styles import Look, Styles

PREFIXES = {
    **{
        f"urn:oasis:names:tc:opendocument:xmlns:{name}:1.0": name
        for name in ("office", "table", "text", "style", "manifest")
    },
    "urn:oasis:names:tc:opendocument:xmlns:drawing:1.0": "draw",
    "urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0": "number",
    "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0": "calcext",
    "http://www.w3.org/1999/xlink": "xlink",
}

_PLAIN = Look()
_BARE, _PERCENT = Literals(), Literals(percent=True)
_ALL_STRUCK = {True}
_REPEATED = "table:number-columns-repeated"
_DOWN, _ACROSS = "table:number-rows-spanned", "table:number-columns-spanned"
_PARAGRAPHS = ("text:p", "text:h")
_CONTENT = ("office:value-type", "calcext:value-type", "table:formula", "office:string-value")
_GROUPS = ("table:table-row-group", "table:table-column-group")
_OBJECTS = ("draw:object", "draw:object-ole", "draw:plugin", "draw:applet", "draw:floating-frame")
_CELLS = ("table:table-cell", "table:covered-table-cell")
_ERROR = re.compile(r"#[A-Z/0]+[!?]|#N/A|Err:\d+")
_SHOWN = re.compile(r"(?:[^\W\d]+[- ]?)?(\d+(?:[.,]\d+)?(?:E[+-]\d+)?) ?(%?)")


def read_ods(archive: Archive) -> Book:
    precount.check_ods(archive, PREFIXES)
    styles = Styles()
    if "styles.xml" in archive:
        archive.parse("styles.xml", styles.start, styles.end, styles.text, PREFIXES)
    reader = _Reader(Book(archive.source, []), styles, _charts(archive))
    prefixes = None if archive.keeps("content.xml", PREFIXES) else PREFIXES
    archive.parse("content.xml", reader.start, reader.end, reader.text, prefixes)
    return reader.book


def _charts(archive: Archive) -> set[str]:
    found = set()

    def entry(_: str, attributes: dict[str, str]) -> None:
        if attributes.get("manifest:media-type", "").endswith(".chart"):
            found.add(attributes.get("manifest:full-path", "").strip("./"))

    if "META-INF/manifest.xml" in archive:
        archive.parse("META-INF/manifest.xml", entry, prefixes=PREFIXES)
    return found


class _Aside:
    """A comment or a drawing, whose text is not the cell's."""

    def __init__(self, tag: str, outer: list[str], spans: list[Look]) -> None:
        self.tag, self.outer, self.spans = tag, outer, spans
        self.shown = False
        """Whether a frame has had its content. Any picture after that only stands in for it."""


class _Reader:
    def __init__(self, book: Book, styles: Styles, charts: set[str]) -> None:
        self.book, self.styles, self.charts = book, styles, charts
        self.budget = limits.Budget(book.source)
        self.sheet = Sheet("")
        self.in_body = False
        self.row = self.column = 0
        self.row_attributes: dict[str, str] = {}
        self.column_ends: list[int] = []
        self.columns: list[tuple[bool, Look]] = [(False, _PLAIN)]
        """For each run of columns, then for all the rest: whether it is hidden, and its cells' style."""
        self.collapsed: list[bool] = []
        self.cells: list[str] = []
        self.struck: set[int] = set()
        self.cell: dict[str, str] = {}
        self.pieces: list[str] = []
        self.marks: set[bool | None] = set()
        """`Look.struck` for each piece of the cell's text."""
        self.spans: list[Look] = []
        """The open paragraph, and the spans within it."""
        self.asides: list[_Aside] = []
        self.skipping = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if self.skipping:
            self.skipping += 1
        elif not self.in_body:
            self.in_body = tag == "office:body"
            self.styles.start(tag, attributes)
        elif tag in _CELLS and not self.asides:
            self.cell, self.pieces = attributes, []
            self.marks.clear()
        elif tag in _PARAGRAPHS:
            self.spans.append(
                self.styles.look("paragraph", attributes["text:style-name"])
                if "text:style-name" in attributes
                else _PLAIN
            )
            self.pieces.append("\n")
        elif tag == "text:s":
            self.text(" " * self._repeat(int(attributes.get("text:c", 1))))
        elif tag in ("text:tab", "text:line-break"):
            self.text("\t" if tag == "text:tab" else "\n")
        elif tag == "text:span":
            look = self.styles.look("text", attributes.get("text:style-name", ""))
            outer = self.spans[-1] if self.spans else _PLAIN
            struck = outer.struck if look.struck is None else look.struck
            self.spans.append(Look(raised=look.raised or outer.raised, struck=struck))
        elif tag == "office:annotation" or tag.startswith("draw:"):
            self._start_aside(tag, attributes)
        elif not self.asides:
            self._start_structure(tag, attributes)

    def _start_structure(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "table:table-row":
            self.row_attributes, self.cells, self.column = attributes, [], 0
            self.struck.clear()
        elif tag == "table:table-column":
            count = max(1, int(attributes.get(_REPEATED, 1)))
            self.column_ends.append(count + (self.column_ends[-1] if self.column_ends else 0))
            look = self.styles.look("table-cell", attributes.get("table:default-cell-style-name", "Default"))
            self.columns.insert(-1, (self._hidden("table-column", attributes), look))
        elif tag in _GROUPS:
            self.collapsed.append(attributes.get("table:display") == "false")
        elif tag == "table:table":
            self.sheet, self.row = (
                Sheet(attributes.get("table:name", ""), self._hidden("table", attributes)),
                1,
            )
            self.columns, self.column_ends = [(False, self.styles.look("table-cell", "Default"))], []
            self.book.sheets.append(self.sheet)
        elif tag.startswith(("table:tracked", "table:dde", "table:content-validations")):
            self.skipping = 1
        elif tag == "table:named-range":
            title, _, reference = attributes["table:cell-range-address"].lstrip("$").rpartition(".")
            title = title[1:-1].replace("''", "'") if title.startswith("'") else title
            if (place := cell_place(reference)) and any(sheet.name == title for sheet in self.book.sheets):
                self.book.names[attributes["table:name"]] = (title, *place)

    def _start_aside(self, tag: str, attributes: dict[str, str]) -> None:
        if self.asides and (tag == "draw:image" or tag in _OBJECTS):
            frame, chart = self.asides[-1], attributes.get("xlink:href", "").strip("./") in self.charts
            if not frame.shown and not chart:
                self.book.unread.append(("object" if tag in _OBJECTS else "picture", self.sheet.name))
            frame.shown = True
        self.asides.append(_Aside(tag, self.pieces, self.spans))
        self.pieces, self.spans = [], []

    def text(self, data: str) -> None:
        if self.spans:
            look = self.spans[-1]
            self.pieces.append(superscript(data) if look.raised else data)
            if not self.asides and not data.isspace():
                self.marks.add(look.struck)
        elif not self.in_body:
            self.styles.text(data)

    def end(self, tag: str) -> None:
        if self.skipping:
            self.skipping -= 1
        elif not self.in_body:
            self.styles.end(tag)
        elif tag in _PARAGRAPHS or tag == "text:span":
            self.spans.pop()
        elif self.asides:
            if tag == self.asides[-1].tag:
                self._end_aside()
        elif tag in _CELLS:
            self._end_cell()
        elif tag == "table:table-row":
            self._end_row()
        elif tag in _GROUPS:
            self.collapsed.pop()
        elif tag == "table:table":
            width = max((len(cells) for _, cells in self.sheet.rows), default=0)
            self.sheet.hidden_columns = {
                at for at in range(width) if self.columns[bisect_right(self.column_ends, at)][0]
            }

    def _end_aside(self) -> None:
        aside, text = self.asides.pop(), trim("".join(self.pieces))
        self.pieces, self.spans = aside.outer, aside.spans
        if text and aside.tag == "office:annotation":
            self.sheet.comments[self.row, self.column] = text
        elif text:
            self.sheet.boxes.append(text)

    def _hidden(self, family: str, attributes: dict[str, str]) -> bool:
        return (
            attributes.get("table:visibility", "visible") != "visible"
            or any(self.collapsed)
            or self.styles.look(family, attributes.get("table:style-name", "")).hidden
        )

    def _repeat(self, count: int) -> int:
        if count > limits.MAX_REPEAT:
            raise limits.too_many(self.book.source, limits.MAX_REPEAT, limits.REPEATS)
        self.budget.cells += count
        self.budget.spend(self.row, 0)
        return count

    def _end_cell(self) -> None:
        cell, cells, first = self.cell, self.cells, self.column
        self.column += max(1, int(cell[_REPEATED])) if _REPEATED in cell else 1
        if _DOWN in cell or _ACROSS in cell:
            down, across = int(cell.get(_DOWN, 1)), int(cell.get(_ACROSS, 1))
            if down > 1 or across > 1:
                self.sheet.merges.append(Merge(self.row, first, self.row + down - 1, first + across - 1))
        if not self.pieces and cell.keys().isdisjoint(_CONTENT):
            return
        own = cell.get("table:style-name") or self.row_attributes.get("table:default-cell-style-name")
        # A repeated cell with no style of its own takes that of each column it covers.
        while first < self.column:
            stop = self.column
            if own:
                look = self.styles.look("table-cell", own)
            else:
                at = bisect_right(self.column_ends, first)
                look = self.columns[at][1]
                if at < len(self.column_ends) and self.column_ends[at] < stop:
                    stop = self.column_ends[at]
            if value := _value(cell, self.pieces, self.styles, look):
                if stop > limits.MAX_COLUMNS:
                    raise limits.too_many(self.book.source, limits.MAX_COLUMNS, limits.COLUMNS)
                if first == len(cells) == stop - 1:
                    cells.append(value)
                else:
                    cells += [""] * (first - len(cells)) + [value] * (stop - first)
                if (look.struck and False not in self.marks) or self.marks == _ALL_STRUCK:
                    self.struck.update(range(first, stop))
            first = stop

    def _end_row(self) -> None:
        count = max(1, int(self.row_attributes.get("table:number-rows-repeated", 1)))
        if self.cells:
            hidden = self._hidden("table-row", self.row_attributes)
            for number in range(self.row, self.row + self._repeat(count)):
                self.budget.spend(number, len(self.cells))
                self.sheet.rows.append((number, self.cells.copy()))
                if self.struck:
                    self.sheet.struck[number] = self.struck.copy()
                if hidden:
                    self.sheet.hidden_rows.add(number)
        self.row += count


def _value(cell: dict[str, str], pieces: list[str], styles: Styles, look: Look) -> str:
    shown = trim("".join(pieces))
    kind, formula = cell.get("office:value-type"), cell.get("table:formula")
    if kind == "string" and shown and not formula and cell.get("calcext:value-type") != "error":
        return shown
    if "error" in (kind, cell.get("calcext:value-type")) or (formula and _ERROR.fullmatch(shown)):
        return error_value(shown)
    if kind in ("float", "percentage", "currency") and "office:value" in cell:
        value = float(cell["office:value"])
        literals = styles.literals(look.number, value) if look.number else None
        literals = literals or (_PERCENT if kind == "percentage" or "%" in shown else _BARE)
        return _number(value, shown, literals)
    if kind == "date":
        return Date(cell["office:date-value"].removesuffix("T00:00:00"))
    if kind == "time":
        return Date(re.sub(r"PT(\d+)H(\d+)M(\d+).*", r"\1:\2:\3", cell["office:time-value"]))
    if kind == "boolean":
        return "true" if cell["office:boolean-value"] in ("true", "1") else "false"
    # LibreOffice stores an empty result as an empty paragraph with no type.
    if formula and not shown and kind != "string" and (kind or not pieces):
        return valueless(formula.partition("=")[2])
    return shown or trim(cell.get("office:string-value", ""))


def _number(value: float, shown: str, literals: Literals) -> str:
    figure = shown.removeprefix(literals.before).removesuffix(literals.after).strip()
    if found := _SHOWN.fullmatch(figure):
        seen = float(found[1].replace(",", ".")) / (100 if found[2] else 1)
        if math.isclose(seen, value, rel_tol=1e-14):
            return Number(
                shown.replace(figure, figure.replace(",", ".")), value, literals.before, literals.after
            )
    return literals.unrounded(value)
