import random
import string
from dataclasses import replace

import docx
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from office import convert

from capitolato.document.docx.writer import render as as_docx
from capitolato.document.model import Document, Paragraph, Section
from capitolato.document.xlsx.writer import render as as_xlsx
from capitolato.errors import InputError
from capitolato.files import Source
from capitolato.readers.record import read_record, record_in
from capitolato.readers.tables import read_book

SIGNS = string.ascii_letters + string.digits + string.punctuation
RECORD = "=1+1" + "0" * 600 + "_x0041__x005F_|<&>" + "".join(random.Random(1).choices(SIGNS, k=300_000))
PLAIN = Document("Title", "it", [Section("one", "Record", "One", [Paragraph("Text")])])
WRITERS = {"xlsx": as_xlsx, "docx": as_docx}


def written(folder, kind):
    path = folder / f"issued.{kind}"
    path.write_bytes(WRITERS[kind](replace(PLAIN, record=RECORD)))
    return path


@given(st.text(SIGNS, min_size=1, max_size=600), st.sampled_from(list(WRITERS)))
def test_any_record_reads_back(record, kind):
    assert read_record(Source("a", data=WRITERS[kind](replace(PLAIN, record=record)))) == record


@pytest.mark.parametrize("kind", WRITERS)
def test_a_file_may_have_none_and_a_damaged_one_is_refused(kind):
    data = WRITERS[kind](PLAIN)
    assert read_record(Source("a", data=data)) is None
    assert read_record(Source("a.yaml", data=b"format: 1")) is None
    with pytest.raises(InputError, match="damaged"):
        read_record(Source("a", data=data[:-200]))


def test_it_survives_openpyxl_with_its_sheet_renamed_and_moved(tmp_path):
    path = written(tmp_path, "xlsx")
    book = openpyxl.load_workbook(path)
    assert [sheet.sheet_state for sheet in book] == ["visible", "hidden"]
    book.worksheets[-1].title = "Foglio"
    book.create_sheet("Notes")
    book.save(path)
    sheet, record = record_in(read_book(Source.of(path)))
    assert (sheet.name, record) == ("Foglio", RECORD)


def test_it_survives_python_docx(tmp_path):
    path = written(tmp_path, "docx")
    text = docx.Document(path)
    text.add_paragraph("More")
    text.save(path)
    assert read_record(Source.of(path)) == RECORD


@pytest.mark.parametrize(
    ("kind", "saved"), [("xlsx", "xlsx"), ("xlsx", "ods"), ("xlsx", "xls"), ("docx", "docx")]
)
def test_it_survives_libreoffice(tmp_path, kind, saved):
    assert read_record(Source.of(convert(written(tmp_path, kind), saved, tmp_path / "saved"))) == RECORD
