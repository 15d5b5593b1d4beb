import io
import re
import subprocess
import zipfile

import docx
import openpyxl
import pytest
from document.sample import SHAPES, illustrated, png
from lxml import etree
from office import convert

from capitolato.document.model import EVERYWHERE, Document, Heading, Picture, Section
from capitolato.document.terminal import show
from capitolato.document.writers import render

EMU = 12_700
"""To a point."""


def one(*blocks):
    return Document("T", "en", [Section("a", "A", "Title", blocks, EVERYWHERE)])


def test_word_shows_a_picture_in_proportion_with_its_caption_and_description():
    found = docx.Document(io.BytesIO(render(illustrated("en"), ".docx")))
    shapes = list(found.inline_shapes)[1:4]
    assert [each.width / each.height for each in shapes] == pytest.approx([w / h for w, h in SHAPES])
    assert shapes[0].width.cm == pytest.approx(21 - 3 - 2, abs=0.01)
    captions = [f'Map "{n}" <&>' for n in (0, 1, 2, 0, 1)]
    assert found.element.xpath("//wp:docPr/@descr")[1:] == captions
    assert [each.text for each in found.paragraphs if each.style.name == "Caption"] == captions
    first = found.part.related_parts[found.element.xpath("//a:blip/@r:embed")[0]]
    assert first.blob == png(400, 200, (0, 120, 160))


def test_a_workbook_keeps_empty_rows_under_each_picture_and_no_break_among_them():
    data = render(illustrated("en"), ".xlsx")
    sheet, made = openpyxl.load_workbook(io.BytesIO(data))["Summary"], zipfile.ZipFile(io.BytesIO(data))
    drawing = etree.fromstring(made.read("xl/drawings/drawing1.xml"))
    assert len(set(drawing.xpath("//*[local-name()='cNvPr']/@id"))) == 4  # With the chart.
    anchors = drawing.findall("{*}oneCellAnchor")
    for n, (anchor, shape) in enumerate(zip(anchors, SHAPES, strict=True)):
        caption = f'Map "{n}" <&>'
        first = int(anchor.findtext(".//{*}row")) + 1
        below = next(cell for cell in sheet["A"][first - 1 :] if cell.value)
        assert below.value == anchor.find(".//{*}cNvPr").get("descr") == caption
        width, height = (int(anchor.find("{*}ext").get(side)) for side in ("cx", "cy"))
        assert width / height == pytest.approx(shape[0] / shape[1])
        room = sum(sheet.row_dimensions[row].height for row in range(first, below.row)) * EMU
        assert height + int(anchor.findtext(".//{*}rowOff")) <= room
        assert not [each for each in sheet.row_breaks.brk if first <= each.id < below.row]
        assert made.read(f"xl/media/image{n + 1}.png") == png(*shape, (60 * n, 120, 160))


@pytest.mark.parametrize("extension", [".docx", ".xlsx"])
def test_libreoffice_prints_each_picture_once_on_the_page_of_its_caption(extension, tmp_path):
    source = tmp_path / f"x{extension}"
    source.write_bytes(render(illustrated("en"), extension))
    pdf = convert(source, "pdf", tmp_path)
    text, images = (
        subprocess.run(command, capture_output=True, check=True, encoding="utf-8").stdout
        for command in (["pdftotext", "-enc", "UTF-8", pdf, "-"], ["pdfimages", "-list", pdf])
    )
    captions = [n for n, page in enumerate(text.split("\f"), 1) for _ in re.findall('Map "', page)]
    assert len(captions) == 5
    assert [int(line.split()[0]) for line in images.splitlines()[2:]] == captions


@pytest.mark.parametrize("extension", [".docx", ".xlsx"])
def test_only_a_png_is_taken(extension):
    with pytest.raises(ValueError, match="PNG"):
        render(one(Picture("Map", lambda: b"GIF89a" * 10)), extension)


def test_the_terminal_never_draws():
    stream = io.StringIO()
    show(one(Picture("Map", lambda: pytest.fail("It was drawn."))), stream)
    assert stream.getvalue().split() == ["Title"]


def test_a_headings_number_shows_in_a_workbook_and_on_the_terminal():
    document, stream = one(Heading("Scope", 2, "3.10")), io.StringIO()
    show(document, stream)
    assert "3.10 Scope" in stream.getvalue()
    sheet = openpyxl.load_workbook(io.BytesIO(render(document, ".xlsx"))).active
    assert "3.10 Scope" in [cell.value for cell in sheet["A"]]
