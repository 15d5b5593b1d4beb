"""Pictures and native charts, set in the line of text."""

from __future__ import annotations

import io
from zipfile import ZipFile

from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE

from capitolato.document.archive import RELATIONSHIPS, attribute
from capitolato.document.clean import clean
from capitolato.document.docx.package import Package
from capitolato.document.docx.page import Page
from capitolato.document.model import BarChart, Cell, Column, Document, Picture, Section, Table, Value
from capitolato.document.png import fitted
from capitolato.document.xlsx import writer as xlsx
from capitolato.text import Lang, Words, say, tr

_DRAWING = "http://schemas.openxmlformats.org/drawingml/2006"
_EMU = 635
"""To a twentieth of a point."""
_CHART_HEIGHT = 4600
_TALLEST = 0.72
"""The share of a page that leaves room for a heading and the caption."""
_DATA = tr("Data")


class Drawings:
    def __init__(self, package: Package, lang: Lang) -> None:
        self.package, self.count = package, 0
        self.lang: Lang = lang

    def picture(self, picture: Picture, page: Page) -> str:
        self.count += 1
        png = picture.draw()
        size = _extent(*fitted(png, page.width, page.height * _TALLEST))
        name = f"image{self.count}.png"
        link = self.package.add(f"media/{name}", CONTENT_TYPE.PNG, RELATIONSHIP_TYPE.IMAGE, png)
        content = (
            f'<pic:pic xmlns:pic="{_DRAWING}/picture"><pic:nvPicPr><pic:cNvPr id="0" name="{name}"/>'
            f'<pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed="{link}"/><a:stretch><a:fillRect/>'
            f'</a:stretch></pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>'
            '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>'
        )
        return self._inline("picture", content, size, picture.caption)

    def chart(self, chart: BarChart, page: Page) -> str:
        """The workbook's own chart, with that workbook embedded so that Word can edit the data."""
        self.count += 1
        book = xlsx.render(_data(chart, self.lang))
        with ZipFile(io.BytesIO(book)) as archive:
            start, mark, end = archive.read("xl/charts/chart1.xml").decode().rpartition("</")
        source = f'<externalData xmlns:r="{RELATIONSHIPS}" r:id="rId1"><autoUpdate val="0"/></externalData>'
        xml = start + source + mark + end
        link = self.package.add(
            f"charts/chart{self.count}.xml", CONTENT_TYPE.DML_CHART, RELATIONSHIP_TYPE.CHART, xml
        )
        self.package.add(
            f"embeddings/data{self.count}.xlsx", CONTENT_TYPE.SML_SHEET, RELATIONSHIP_TYPE.PACKAGE, book, link
        )
        content = f'<c:chart xmlns:c="{_DRAWING}/chart" r:id="{link}"/>'
        return self._inline("chart", content, _extent(page.width, _CHART_HEIGHT), chart.title)

    def _inline(self, kind: str, content: str, size: str, description: Words) -> str:
        text = attribute(" ".join(clean(say(description, self.lang, " / ")).split()))
        return (
            f'<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent {size}/>'
            f'<wp:docPr id="{self.count}" name="{kind} {self.count}" descr="{text}"/>'
            f'<a:graphic xmlns:a="{_DRAWING}/main"><a:graphicData uri="{_DRAWING}/{kind}">{content}'
            "</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
        )


def _extent(width: float, height: float) -> str:
    return f'cx="{round(width * _EMU)}" cy="{round(height * _EMU)}"'


def _data(chart: BarChart, lang: Lang) -> Document:
    """Only the charted values: a formula could refer to what is not there."""

    def stored(value: Value) -> Value:
        return Cell(value.value, format=value.format) if isinstance(value, Cell) else value

    used = [chart.category, *chart.series, *([] if chart.limit is None else [chart.limit])]
    columns = [chart.table.columns[index] for index in used]
    table = Table(
        [Column(column.title, column.width, column.format) for column in columns],
        [[stored(row[index]) if index < len(row) else None for index in used] for row in chart.table.rows],
    )
    series, limit = range(1, len(chart.series) + 1), None if chart.limit is None else len(used) - 1
    drawn = BarChart(chart.title, table, 0, series, chart.x_title, chart.y_title, limit)
    return Document(chart.title, lang, [Section("data", _DATA, chart.title, [table, drawn])])
