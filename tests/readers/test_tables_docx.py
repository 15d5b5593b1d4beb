"""Word documents, as python-docx writes them and as LibreOffice saves them again."""

import io
import random
import zipfile

import docx
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from office import convert
from PIL import Image

from capitolato.errors import InputError
from capitolato.files import Source
from capitolato.readers.tables import limits, read_book

NAMESPACES = (
    f'{nsdecls("w", "m", "r")} xmlns:v="urn:schemas-microsoft-com:vml" '
    'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"'
)
BY = 'w:id="1" w:author="Rossi" w:date="2026-01-01T00:00:00Z"'
RAISED = '<w:vertAlign w:val="superscript"/>'
NUMBERED = '<w:pPr><w:pStyle w:val="ListNumber"/></w:pPr>'


def run(text, look=""):
    return f'<w:r><w:rPr>{look}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def deleted(text):
    return f"<w:del {BY}><w:r><w:delText>{text}</w:delText></w:r></w:del>"


def field(code, result):
    begin, separate, end = (
        f'<w:r><w:fldChar w:fldCharType="{at}"/></w:r>' for at in ("begin", "separate", "end")
    )
    return f"{begin}<w:r><w:instrText>{code}</w:instrText></w:r>{separate}{run(result)}{end}"


def row(*cells, settings=""):
    body = "".join(f"<w:tc><w:p>{cell}</w:p></w:tc>" for cell in cells)
    return f"<w:tr><w:trPr>{settings}</w:trPr>{body}</w:tr>"


def table(*rows):
    grid = '<w:gridCol w:w="3000"/>' * 2
    return f"<w:tbl><w:tblPr/><w:tblGrid>{grid}</w:tblGrid>{''.join(rows)}</w:tbl>"


def add(document, xml):
    for element in list(parse_xml(f"<w:body {NAMESPACES}>{xml}</w:body>")):
        document.element.body.sectPr.addprevious(element)


def saved(document):
    buffer = io.BytesIO()
    document.save(buffer)
    return buffer.getvalue()


def read(data):
    return read_book(Source("table", data=data))


def of(xml):
    document = docx.Document()
    add(document, xml)
    return read(saved(document))


def delivery():
    document = docx.Document()
    document.sections[0].header.paragraphs[0].text = "Issue 3"
    document.add_paragraph("Preface")
    document.add_heading("Hydraulics")
    document.add_paragraph("Conditions, per flight")
    grid = document.add_table(3, 3)
    grid.cell(0, 0).merge(grid.cell(0, 1)).text = "Hazard"
    grid.cell(0, 2).text = "P"
    grid.cell(1, 0).merge(grid.cell(2, 0)).text = "H1"
    grid.cell(1, 1).text = "Leak"
    grid.cell(2, 2).text = "Parts"
    grid.cell(2, 2).add_table(1, 1).cell(0, 0).text = "Pump"
    document.add_comment(grid.cell(1, 1).paragraphs[0].runs, "Open point")
    document.add_paragraph("Texts")
    symbol = '<w:r><w:sym w:font="Symbol" w:char="F0B4"/></w:r>'
    hyphen = f"<w:r><w:rPr>{RAISED}</w:rPr><w:noBreakHyphen/><w:t>9</w:t></w:r>"
    add(
        document,
        table(
            row(NUMBERED, run("2") + symbol + run("10") + hyphen),
            row(NUMBERED, run("10") + run("-7", RAISED)),
            row(run("a", "<w:strike/>"), run("b", "<w:dstrike/>")),
            row(
                run("old ", "<w:strike/>") + run("new"),
                deleted("1E-9") + f"<w:ins {BY}>{run('1E-5')}</w:ins>",
            ),
            row(deleted("gone"), field(" DOCPROPERTY Risk ", "2C")),
            row(run("c", "<w:vanish/>"), run("d", "<w:vanish/>")),
            row(
                "<w:r><w:t>e</w:t><w:tab/><w:t>f</w:t><w:br/><w:t>g</w:t></w:r>",
                run("h", '<w:strike w:val="0"/>'),
            ),
        ),
    )
    picture = io.BytesIO()
    Image.new("RGB", (9, 9)).save(picture, "png")
    document.add_picture(picture)
    return saved(document)


@pytest.fixture(scope="module", params=["python-docx", "LibreOffice"])
def book(request, tmp_path_factory):
    if request.param == "python-docx":
        return read(delivery())
    folder = tmp_path_factory.mktemp("word")
    (folder / "a.docx").write_bytes(delivery())
    return read(convert(folder / "a.docx", "docx", folder / "again").read_bytes())


def test_each_table_is_a_sheet_and_the_text_comes_last(book):
    assert [(sheet.name, sheet.caption, sheet.prose) for sheet in book.sheets] == [
        ("Table 1", "Hydraulics\nConditions, per flight", False),
        ("Table 2", "Parts", False),
        ("Table 3", "Texts", False),
        ("Text", "", True),
    ]
    texts = ["Preface", "Hydraulics", "Conditions, per flight", "Texts", "Issue 3"]
    assert book.sheets[-1].rows == [(number, [text]) for number, text in enumerate(texts, 1)]
    assert book.unread == [("picture", "Text")]


def test_merged_and_nested_cells_keep_their_places(book):
    outer, inner = book.sheets[:2]
    assert outer.rows == [(1, ["Hazard", "", "P"]), (2, ["H1", "Leak"]), (3, ["", "", "Parts"])]
    assert outer.merges == [(1, 0, 1, 1), (2, 0, 3, 0)]
    assert outer.comments == {(2, 1): "Open point"}
    assert inner.rows == [(1, ["Pump"])]


def test_cells_read_as_they_are_shown(book):
    sheet = book.sheets[2]
    assert [cells for _, cells in sheet.rows] == [
        ["1.", "2×10⁻⁹"],
        ["2.", "10⁻⁷"],
        ["a", "b"],
        ["old new", "1E-5"],
        ["gone", "2C"],
        ["c", "d"],
        ["e\tf\ng", "h"],
    ]
    assert (sheet.struck, sheet.hidden_rows, sheet.hidden_columns) == ({3: {0, 1}, 5: {0}}, {6}, set())


def test_rows_may_start_late_be_deleted_or_sit_in_a_content_control():
    rows = table(
        row(run("late"), settings='<w:gridBefore w:val="1"/>'),
        row(run("a"), run("b"), settings=f"<w:del {BY}/>"),
        f"<w:sdt><w:sdtContent>{row(run('c'))}</w:sdtContent></w:sdt>",
    )
    sheet = of(f"<w:sdt><w:sdtContent>{rows}</w:sdtContent></w:sdt>").sheets[0]
    assert sheet.rows == [(1, ["", "late"]), (2, ["a", "b"]), (3, ["c"])]
    assert sheet.struck == {2: {0, 1}}


def test_a_power_in_an_equation_is_raised():
    power = "<m:sSup><m:e><m:r><m:t>10</m:t></m:r></m:e><m:sup><m:r><m:t>-7</m:t></m:r></m:sup></m:sSup>"
    assert of(table(row(f"<m:oMath>{power}</m:oMath>"))).sheets[0].rows == [(1, ["10⁻⁷"])]


def test_hidden_text_does_not_change_a_visible_figure():
    sheet = of(table(row(run("1E-") + run("1", "<w:vanish/>") + run("5"), run("x", "<w:vanish/>")))).sheets[0]
    assert (sheet.rows, sheet.comments, sheet.hidden_columns) == ([(1, ["1E-5", "x"])], {(1, 0): "1"}, {1})


def test_a_text_box_is_read_once_with_its_table():
    box = (
        f"<w:pict><v:shape><v:textbox><w:txbxContent><w:p>{run('Boxed')}</w:p>{table(row(run('in')))}"
        "</w:txbxContent></v:textbox></v:shape></w:pict>"
    )
    both = f'<mc:Choice Requires="v">{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback>'
    inner, text = of(f"<w:p><w:r><mc:AlternateContent>{both}</mc:AlternateContent></w:r></w:p>").sheets
    assert (inner.rows, text.rows, text.boxes) == ([(1, ["in"])], [], ["Boxed"])


@pytest.mark.parametrize(
    "xml",
    [
        '<w:altChunk r:id="a"/>',
        '<w:p><w:r><w:object><v:shape><v:imagedata r:id="a"/></v:shape></w:object></w:r></w:p>',
    ],
)
def test_embedded_content_is_listed_as_unread(xml):
    assert of(xml).unread == [("object", "Text")]


def test_a_footnote_goes_with_its_cell_and_not_into_its_figure(tmp_path):
    cell = (
        "<td>1E-5<a class='sdfootnoteanc' name='sdfootnote1anc' href='#sdfootnote1sym'><sup>1</sup></a></td>"
    )
    note = "<div id='sdfootnote1'><p><a class='sdfootnotesym' name='sdfootnote1sym' href='#sdfootnote1anc'>1</a>Per flight</p></div>"  # noqa: E501
    (tmp_path / "a.html").write_text(
        f"<html><body><table><tr><td>H1</td>{cell}</tr></table>{note}</body></html>"
    )
    sheet = read(convert(tmp_path / "a.html", "docx:MS Word 2007 XML", tmp_path).read_bytes()).sheets[0]
    assert (sheet.rows, sheet.comments) == ([(1, ["H1", "1E-5"])], {(1, 1): "Per flight"})


def changed(data, change):
    buffer = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(buffer, "w") as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name == "word/document.xml" else old.read(name))
    return buffer.getvalue()


def other_prefix(xml):
    for form in (b"<%s:", b"</%s:", b" %s:", b"xmlns:%s="):
        xml = xml.replace(form % b"w", form % b"word")
    return xml


def test_another_prefix_changes_nothing():
    assert read(changed(delivery(), other_prefix)).sheets == read(delivery()).sheets


@pytest.mark.parametrize("change", [bytes, other_prefix])
def test_cells_are_counted_before_any_is_built(change, monkeypatch):
    document = docx.Document()
    add(document, table(*[row("", run("a"), "")] * 10))
    data = changed(saved(document), change)
    monkeypatch.setattr(limits, "MAX_CELLS", 20)
    read(data)
    monkeypatch.setattr(limits, "MAX_CELLS", 19)
    monkeypatch.setattr(limits.Budget, "spend", None)
    with pytest.raises(InputError, match="cells"):
        read(data)


def test_odd_values_are_read_or_refused_without_a_crash():
    data, chance = delivery(), random.Random(1)

    def garble(xml):
        pieces = xml.split(b'"')
        for _ in range(5):
            pieces[chance.randrange(len(pieces) // 2) * 2 + 1] = chance.choice([b"", b"-1", b"x", b"9" * 12])
        return b'"'.join(pieces)

    for _ in range(30):
        try:
            read(changed(data, garble))
        except InputError as refusal:
            assert "damaged" in str(refusal) or "limit" in str(refusal)


@pytest.mark.parametrize("kind", ["doc", "odt", "pdf"])
def test_other_documents_are_refused_with_docx_as_a_mend(kind, tmp_path):
    (tmp_path / "a.docx").write_bytes(delivery())
    with pytest.raises(InputError, match="docx"):
        read(convert(tmp_path / "a.docx", kind, tmp_path).read_bytes())
