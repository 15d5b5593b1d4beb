"""Tables, given out as text row by row, since a long one is hundreds of megabytes of XML."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import zip_longest
from typing import NamedTuple

from capitolato.document.docx.markup import KEEP, borders, paragraph, runs, shading, versions
from capitolato.document.docx.page import Page
from capitolato.document.docx.styles import CELL_MARGIN, TABLE_SIZES
from capitolato.document.figures import figure
from capitolato.document.model import Cell, Column, Fields, Section, Table, Value
from capitolato.document.palette import GREY, LABEL_FILL, NAVY, RULE, TONES
from capitolato.document.xlsx.grid import Shape
from capitolato.document.xlsx.metrics import Ruler, width_of
from capitolato.text import Lang, Text, Words

_PIXEL = 15
_LINE = 24
"""The height of a line, for each point of its type."""
_WORD = 20
"""A longer word may be broken, unless it is a figure."""
_SAMPLE = 300
_SMALL = 0.45
"""The share of a page up to which a table is not split."""
_TALL = 0.75
"""Word cuts off a row that may not split and outgrows the page, so a row this tall may split."""
_MOST_COLUMNS = 63
_REMEMBERED = 5000
"""Cells kept for reuse. Most repeat, but ids and descriptions never do."""


class _Shown(NamedTuple):
    words: Words
    align: str = "left"
    bold: bool = False
    fill: str | None = None
    ink: str | None = None
    number: bool = False


def table(block: Table, lang: Lang, page: Page) -> Iterator[str]:
    columns = block.columns
    if len(columns) > _MOST_COLUMNS or any(len(row) > len(columns) for row in block.rows):
        raise ValueError(f"A table has at most {_MOST_COLUMNS} columns, and no row longer than its heading.")
    rows = [[_show(value, column) for column, value in zip_longest(columns, row)] for row in block.rows]
    head = []
    for index, column in enumerate(columns):
        sides = {row[index].align for row in rows if row[index].words}
        side = sides.pop() if len(sides) == 1 else _show(None, column).align
        head.append(_Shown(column.title, side, True, NAVY, "FFFFFF"))
    # The labels of the details need room in the first column too.
    labels = {label for texts in block.details.values() for label, _ in texts}
    labelled = [[_Shown(label), *[_Shown("")] * (len(columns) - 1)] for label in labels]
    size, widths = _fit([column.width for column in columns], [head, *labelled, *rows], lang, page)
    lines = borders("top left bottom right insideH insideV", RULE)
    details = {index + 1: texts for index, texts in block.details.items()}
    grid = _Grid(widths, f"Table{size}", size, lang, page, block.least_lines)
    yield from grid.xml([head, *rows], lines, True, details)


def fields(block: Fields, lang: Lang, page: Page, section: Section) -> Iterator[str]:
    """The labels of a whole section share one width, so that its values line up."""
    cover = section.cover
    look = _Shown("", ink=GREY) if cover else _Shown("", bold=True, fill=LABEL_FILL, ink=NAVY)
    rows = [
        [look._replace(words=label), _show(value, Column(""))._replace(align="left")]
        for label, value in block.items
    ]
    size = 11 if cover else TABLE_SIZES[0]
    labels = [label for each in section.blocks if isinstance(each, Fields) for label, _ in each.items]
    widest = max(width_of(text, size, True) for label in labels for text in versions(label, lang))
    left = round(min(max(widest * _PIXEL + 2 * CELL_MARGIN, page.width * 0.28), page.width * 0.45))
    lines = borders("bottom insideH" if cover else "top left bottom right insideH insideV", RULE)
    grid = _Grid([left, page.width - left], "CoverText" if cover else f"Table{size}", size, lang, page)
    return grid.xml(rows, lines, headed=False, details={})


def _show(value: Value, column: Column) -> _Shown:
    tone, bold, style, tones = None, False, column.format, column.tones
    if isinstance(value, Cell):
        tone, bold, style, tones = value.tone, value.bold, value.format or style, value.tones or tones
        value = value.value
    tone = tone or next((own for words, own in tones if words == value), None)
    fill, ink = TONES[tone] if tone else (None, None)
    right = style not in ("text", "general")
    if value is None or isinstance(value, str | Text):
        words, number = value or "", False
    else:
        words, number, right = str(value) if style == "text" else figure(value, style), True, style != "text"
    return _Shown(
        words, "center" if column.centred else "right" if right else "left", bold, fill, ink, number
    )


def _fit(
    wanted: Sequence[float], rows: Sequence[Sequence[_Shown]], lang: Lang, page: Page
) -> tuple[int, list[int]]:
    """The size of type and the widths at which no figure, and no ordinary word, is broken."""
    needs = []
    for cells in zip(*rows, strict=True):
        words = {
            (word if cell.number else word[:_WORD], cell.bold)
            for cell in {*cells[:_SAMPLE], *(cell for cell in cells if cell.number)}
            for text in versions(cell.words, lang)
            for word in text[:1000].split()
        }
        needs.append(max([2, *(width_of(word, 1, bold) for word, bold in words)]) * _PIXEL)
    room = page.width - 2 * CELL_MARGIN * len(needs)
    size = next((size for size in TABLE_SIZES if sum(needs) * size <= room), TABLE_SIZES[-1])
    least = [need * size + 2 * CELL_MARGIN for need in needs]
    if sum(least) >= page.width:
        return size, [int(need * page.width / sum(least)) for need in least]
    return size, [int(width) for width in Shape([max(1, w) for w in wanted], least).stretched(page.width)]


class _Grid:
    def __init__(
        self, widths: Sequence[int], style: str, size: int, lang: Lang, page: Page, least_lines: int = 0
    ) -> None:
        self.least = f'<w:trHeight w:val="{least_lines * size * _LINE}"/>' if least_lines else ""
        self.widths, self.style, self.size, self.page = widths, style, size, page
        self.lang: Lang = lang
        self.rulers = [Ruler((width - 2 * CELL_MARGIN) / _PIXEL, size) for width in widths]
        self.written: dict[tuple[_Shown, int, bool], str] = {}

    def xml(
        self,
        rows: Sequence[Sequence[_Shown]],
        lines: str,
        headed: bool,
        details: Mapping[int, Sequence[tuple[Words, Words]]],
    ) -> Iterator[str]:
        margins = "".join(f'<w:{side} w:w="{CELL_MARGIN}" w:type="dxa"/>' for side in ("left", "right"))
        yield from [
            f'<w:tbl><w:tblPr><w:tblW w:w="{sum(self.widths)}" w:type="dxa"/><w:tblBorders>{lines}'
            f'</w:tblBorders><w:tblLayout w:type="fixed"/><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>',
            "<w:tblGrid>",
            *(f'<w:gridCol w:w="{width}"/>' for width in self.widths),
            "</w:tblGrid>",
        ]
        heights = [self._height(row) for row in rows]
        small = not details and sum(heights) <= self.page.height * _SMALL
        for index, (row, height) in enumerate(zip(rows, heights, strict=True)):
            head, whole = headed and not index, height < self.page.height * _TALL
            keep = index in details or ((small or head) and index < len(rows) - 1)
            look = "<w:cantSplit/>" * whole + ("<w:tblHeader/>" if head else self.least)
            cells = [self._cell(cell, width, keep) for cell, width in zip(row, self.widths, strict=True)]
            yield f"<w:tr><w:trPr>{look}</w:trPr>{''.join(cells)}</w:tr>"
            texts = details.get(index, ())
            for number, (label, text) in enumerate(texts, 1):
                yield self._detail(label, text, keep=number < len(texts))
        yield "</w:tbl>"

    def _detail(self, label: Words, text: Words, keep: bool) -> str:
        """A row that may split, since its text may be longer than a page."""
        first, *rest = self.widths
        name = self._cell(_Shown(label, ink=GREY), first, keep)
        span = f'<w:tcW w:w="{sum(rest)}" w:type="dxa"/><w:gridSpan w:val="{len(rest)}"/>'
        words = paragraph(self.style, runs(text, self.lang), KEEP * keep)
        return f"<w:tr>{name}<w:tc><w:tcPr>{span}</w:tcPr>{words}</w:tc></w:tr>"

    def _height(self, row: Sequence[_Shown]) -> int:
        lines = max(
            ruler.count("\n".join(versions(cell.words, self.lang)))
            for cell, ruler in zip(row, self.rulers, strict=True)
        )
        return lines * self.size * _LINE + 90

    def _cell(self, cell: _Shown, width: int, keep: bool) -> str:
        key = (cell, width, keep)
        if key not in self.written:
            if len(self.written) >= _REMEMBERED:
                self.written.clear()
            look = "<w:b/>" * cell.bold + (f'<w:color w:val="{cell.ink}"/>' if cell.ink else "")
            layout = KEEP * keep + ("" if cell.align == "left" else f'<w:jc w:val="{cell.align}"/>')
            self.written[key] = (
                f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{shading(cell.fill) if cell.fill else ""}'
                f'<w:vAlign w:val="center"/></w:tcPr>'
                f"{paragraph(self.style, runs(cell.words, self.lang, look=look), layout)}</w:tc>"
            )
        return self.written[key]
