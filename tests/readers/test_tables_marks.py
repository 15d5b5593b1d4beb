"""What a workbook holds beside its values, as openpyxl writes it and as LibreOffice saves it again."""

import io
import pickle
import zipfile

import openpyxl
import pytest
import xlrd
from office import convert
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.chart import BarChart, Reference
from openpyxl.comments import Comment
from openpyxl.drawing.image import Image
from openpyxl.styles import Font
from PIL import Image as Bitmap

from capitolato.errors import InputError
from capitolato.files import Source
from capitolato.readers.tables import limits, read_book

FORMATS = [
    ('0.00E+00" /flight"', 2.5e-8, "", "/flight"),
    ('0.00E+00" /flight"', 2.5432e-8, "", "/flight"),
    ('0.000"%"', 0.002, "", "%"),
    ('0.000"%"', 0.00002, "", "%"),
    (r"0.000\%", 0.002, "", "%"),
    ('"<"0E+00', 1e-9, "<", ""),
    ('General" per volo"', 1e-7, "", "per volo"),
    ("0.00%", 0.25, "", ""),
    ('0.0%" a year"', 0.25, "", "a year"),
    ('#,##0.0" kg; dry"', 1234.5, "", "kg; dry"),
    ('[<0.001]0.0E+00" /h";0.000" /flight"', 1e-5, "", "/h"),
    ('[<0.001]0.0E+00" /h";0.000" /flight"', 0.5, "", "/flight"),
    ('0" up";[Red]-0" down";0" level"', 2, "", "up"),
    ('0" up";[Red]-0" down";0" level"', -2, "", "down"),
    ('0" up";[Red]-0" down";0" level"', 0, "", "level"),
    ('# ?/?" h"', 1.5, "", "h"),
    ("[$€-410] #,##0.00", 3, "€", ""),
]
RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
BOX = (
    "<twoCellAnchor><from><col>5</col><colOff>0</colOff><row>1</row><rowOff>0</rowOff></from>"
    "<to><col>8</col><colOff>0</colOff><row>5</row><rowOff>0</rowOff></to>"
    '<sp xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"><nvSpPr><cNvPr id="9" name="Box"/>'
    '<cNvSpPr txBox="1"/></nvSpPr><spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="900000" cy="900000"/></a:xfrm>'
    '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></spPr><txBody><a:bodyPr/>'
    "<a:p><a:r><a:t>Values are</a:t></a:r></a:p><a:p><a:r><a:t>per flight ≤ 2 h</a:t></a:r></a:p>"
    "</txBody></sp><clientData/></twoCellAnchor></wsDr>"
)


def read(data):
    return read_book(Source("table", data=data))


def repacked(data, change, added=()):
    """`change` takes a part's name and text."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(buffer, "w") as new:
        for name in old.namelist():
            content = old.read(name)
            new.writestr(
                name, change(name, content.decode()) if name.endswith((".xml", ".rels")) else content
            )
        for name, content in added:
            new.writestr(name, content)
    return buffer.getvalue()


def saved(workbook):
    buffer = io.BytesIO()
    workbook.save(buffer)
    return buffer.getvalue()


def marked():
    workbook = openpyxl.Workbook()
    sheet = workbook.active
    sheet.title = "Marks"
    for row in range(1, 9):
        sheet.append([f"{letter}{row}" for letter in "abcdef"])
    sheet.column_dimensions["B"].hidden = True
    sheet.column_dimensions["C"].width = 0.2
    sheet.column_dimensions["D"].width = 2
    sheet.row_dimensions[6].hidden = True
    sheet.row_dimensions[7].height = 1
    sheet.row_dimensions.group(8, hidden=True)
    struck, plain = InlineFont(strike=True), InlineFont(b=True)
    sheet["B2"] = 5
    for cell in sheet[2]:
        cell.font = Font(strike=True)
    sheet["A3"] = CellRichText(TextBlock(struck, "all "), TextBlock(InlineFont(strike=True, b=True), "gone"))
    sheet["A4"] = CellRichText(TextBlock(struck, "old "), TextBlock(plain, "new"))
    sheet["A5"] = CellRichText(TextBlock(struck, "old "), TextBlock(plain, "new"))
    sheet["A5"].font = Font(strike=True)
    sheet["E1"].comment = Comment("per flight\nnot per hour", "Rossi")
    sheet["H3"].comment = Comment("on an empty cell", "Rossi")
    picture = io.BytesIO()
    Bitmap.new("RGB", (9, 9)).save(picture, "png")
    sheet.add_image(Image(picture), "J1")
    numbers = workbook.create_sheet("Numbers")
    for row, (code, value, *_) in enumerate(FORMATS, 1):
        numbers.cell(row, 1, value).number_format = code
    chart = BarChart()
    chart.add_data(Reference(numbers, 1, 1, 1, 3))
    numbers.add_chart(chart, "D1")
    return repacked(
        saved(workbook),
        lambda name, xml: xml.replace("</wsDr>", BOX) if name.endswith("drawing1.xml") else xml,
    )


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("marks")
    (folder / "marks.xlsx").write_bytes(marked())
    made = {"openpyxl": marked()}

    def get(kind):
        if kind not in made:
            made[kind] = convert(folder / "marks.xlsx", kind, folder / kind).read_bytes()
        return made[kind]

    return get


@pytest.fixture(params=["openpyxl", "xlsx", "xls", "ods"])
def book(request, files):
    return read(files(request.param))


def test_hidden_and_flattened_rows_and_columns_are_known(book):
    assert (book.sheets[0].hidden_columns, book.sheets[0].hidden_rows) == ({1, 2}, {6, 7, 8})
    assert (book.sheets[1].hidden_columns, book.sheets[1].hidden_rows) == (set(), set())


def test_a_cell_is_struck_only_when_all_its_text_is(book):
    assert book.sheets[0].struck == {2: set(range(6)), 3: {0}}
    assert [cells[0] for _, cells in book.sheets[0].rows[2:5]] == ["all gone", "old new", "old new"]


def test_comments_boxes_and_pictures_are_kept_apart_from_the_cells(book):
    sheet = book.sheets[0]
    assert sheet.comments == {(1, 4): "per flight\nnot per hour", (3, 7): "on an empty cell"}
    assert sheet.boxes == ["Values are\nper flight ≤ 2 h"]
    assert sheet.rows[0] == (1, ["a1", "b1", "c1", "d1", "e1", "f1"])
    assert book.unread == [("picture", "Marks")]


def test_a_number_keeps_the_words_of_its_format(book):
    cells = pickle.loads(pickle.dumps([cells[0] for _, cells in book.sheets[1].rows]))
    assert [(cell.value, cell.before, cell.after) for cell in cells] == [case[1:] for case in FORMATS]
    assert cells[:4] == ["2.50E-08 /flight", "2.5432e-08", "0.002%", "2e-05"]
    assert cells[7] == "25.00%"


def test_a_cell_with_no_style_is_struck_with_its_row_or_column():
    workbook = openpyxl.Workbook()
    for _ in range(3):
        workbook.active.append(["a", "b"])
    workbook.active.row_dimensions[1].font = Font(strike=True)
    workbook.active.column_dimensions["B"].font = Font(strike=True)
    workbook.active["B3"].font = Font(bold=True)
    assert read(saved(workbook)).sheets[0].struck == {1: {0, 1}, 2: {1}}


def test_a_thread_replaces_its_stand_in_and_an_embedded_workbook_is_listed():
    more = (
        '<Relationship Id="t" Target="../threads.xml" '
        'Type="http://schemas.microsoft.com/office/2017/10/relationships/threadedComment"/>'
        f'<Relationship Id="o" Target="../embeddings/a.xlsx" Type="{RELATION}/package"/></Relationships>'
    )
    thread = "".join(
        f'<threadedComment ref="E1"><text>{text}</text></threadedComment>' for text in ("Why?", "Test")
    )
    book = read(
        repacked(
            marked(),
            lambda name, xml: xml.replace("</Relationships>", more) if "sheet1.xml." in name else xml,
            [("xl/threads.xml", f"<ThreadedComments>{thread}</ThreadedComments>")],
        )
    )
    assert book.sheets[0].comments[1, 4] == "Why?\nTest"
    assert ("object", "Marks") in book.unread


def strict(_, xml):
    for path in ("spreadsheetml/{}main", "drawingml/{}main", "officeDocument/{}relationships"):
        old = f"http://schemas.openxmlformats.org/{path.format('2006/')}"
        xml = xml.replace(old, f"http://purl.oclc.org/ooxml/{path.format('')}")
    return xml.replace("xmlns:r=", "xmlns:link=").replace(" r:", " link:")


def other_prefixes(_, xml):
    for prefix in ("table", "text", "office", "style", "number", "draw", "manifest"):
        for form in ("<{}:", "</{}:", " {}:", "xmlns:{}="):
            xml = xml.replace(form.format(prefix), form.format(prefix[::-1]))
    return xml


def prefixed(name, xml):
    if "worksheets/sheet" not in name:
        return xml
    return xml.replace("<", "<s:").replace("<s:/", "</s:").replace("<s:?", "<?").replace("xmlns=", "xmlns:s=")


@pytest.mark.parametrize(("kind", "change"), [("xlsx", strict), ("xlsx", prefixed), ("ods", other_prefixes)])
def test_prefixes_and_strict_namespaces_change_nothing(files, kind, change):
    usual, other = read(files(kind)), read(repacked(files(kind), change))
    assert (other.sheets, other.unread) == (usual.sheets, usual.unread)


@pytest.mark.parametrize(
    ("kind", "change"),
    [("openpyxl", None), ("xlsx", None), ("xlsx", prefixed), ("ods", None), ("ods", other_prefixes)],
)
def test_cells_are_counted_across_sheets_before_any_is_built(files, kind, change, monkeypatch):
    data = repacked(files(kind), change) if change else files(kind)
    cells = 8 * 6 + len(FORMATS)
    monkeypatch.setattr(limits, "MAX_CELLS", cells + 30)
    read(data)
    monkeypatch.setattr(limits, "MAX_CELLS", cells - 1)
    monkeypatch.setattr(limits.Budget, "spend", None)
    with pytest.raises(InputError, match="cells"):
        read(data)


@pytest.mark.parametrize("kind", ["xlsx", "ods"])
def test_the_count_takes_gaps_on_the_left_and_no_styled_blanks(kind, tmp_path, monkeypatch):
    workbook = openpyxl.Workbook()
    for row in range(1, 11):
        workbook.active.cell(row, 50, row)
        workbook.active.cell(row, 90).font = Font(bold=True)
    workbook.save(tmp_path / "a.xlsx")
    data = saved(workbook) if kind == "xlsx" else convert(tmp_path / "a.xlsx", kind, tmp_path).read_bytes()
    monkeypatch.setattr(limits, "MAX_CELLS", 510)
    read(data)
    monkeypatch.setattr(limits, "MAX_CELLS", 499)
    monkeypatch.setattr(limits.Budget, "spend", None)
    with pytest.raises(InputError, match="cells"):
        read(data)


def test_delimiters_within_quotes_are_not_counted_as_cells(monkeypatch):
    monkeypatch.setattr(limits, "MAX_CELLS", 6)
    assert len(read(b'a,b\n"1,2,3,4",x\n"5,6",y\n').sheets[0].rows) == 3


def test_running_out_of_memory_is_not_called_damage(files, monkeypatch):
    def exhausted(**_):
        raise MemoryError

    monkeypatch.setattr(xlrd, "open_workbook", exhausted)
    with pytest.raises(MemoryError):
        read(files("xls"))
