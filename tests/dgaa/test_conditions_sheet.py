"""The Conditions sheet starts on one page, and takes any number of rows."""

import math
import random
import subprocess

import openpyxl
import pytest
from office import convert
from workbooks import column, values

import capitolato


@pytest.mark.parametrize(("name", "lang"), [("trainer", "both"), ("rpas", "it")])
def test_the_empty_sheet_prints_on_one_page(root, tmp_path, name, lang):
    capitolato.draft(root / f"examples/{name}.yaml", output=tmp_path / "d.xlsx", lang=lang)
    pdf = convert(tmp_path / "d.xlsx", "pdf", tmp_path)
    text = subprocess.run(["pdftotext", pdf, "-"], capture_output=True, check=True).stdout.decode()
    assert sum("Giustificazione" in page and "Severità" in page for page in text.split("\f")) == 1
    assert "urn:capitolato" not in text


def test_rows_pasted_below_the_prepared_ones_count_without_formulas_of_their_own(root, tmp_path):
    programme, path, chance = root / "examples/rpas.yaml", tmp_path / "d.xlsx", random.Random(3)
    capitolato.draft(programme, output=path, lang="en")
    book = openpyxl.load_workbook(path)
    tops = [column(book, name)[0] for name in ("FC_ID", "FC_SEVERITY", "FC_P", "FC_LOSS")]
    rows = [
        (f"{n:05}", chance.randint(1, 4), 10 ** chance.uniform(-10, -2), chance.choice(["yes", "no"]))
        for n in range(3000)
    ]
    for offset, row in enumerate(rows):
        for top, value in zip(tops, row, strict=True):
            top.offset(offset).value = value
    sheet = tops[0].parent
    assert sheet.column_dimensions["A"].number_format == "@"
    for top in tops[1:]:
        assert any(f"{top.column_letter}500000" in rule for rule in sheet.data_validations.dataValidation)
    book.save(path)

    saved = convert(path, "xlsx", tmp_path / "office")
    book, result = openpyxl.load_workbook(saved, data_only=True), capitolato.classify(programme, saved)
    assert len(result.conditions) == 3000
    assert not result.edits
    assert values(book, "ROWS_GRADED") + values(book, "ROWS_UNGRADED") == [3000, 0]
    assert values(book, "SUM_CATASTROPHIC") == [pytest.approx(math.fsum(r[2] for r in rows if r[1] == 1))]
    assert values(book, "SUM_LOSS") == [pytest.approx(math.fsum(r[2] for r in rows if r[3] == "yes"))]
    assert values(book, "SUM_SHARE") == [pytest.approx(result.share_1d.value)]
    assert values(book, "ROWS_UNACCEPTABLE") == [sum(c.decision == "unacceptable" for c in result.conditions)]


def test_a_row_that_cannot_be_graded_leaves_the_sums_incomplete(root, tmp_path):
    capitolato.draft(root / "examples/trainer.yaml", output=tmp_path / "d.xlsx", lang="en")
    book = openpyxl.load_workbook(tmp_path / "d.xlsx")
    rows = {0: (1, 1e-9), 13: (1, "tbd"), 14: (7, 1e-9), 15: (2, 3), 16: (None, 1e-9), 900: (1, 1e-9)}
    for offset, row in rows.items():
        for name, value in zip(("FC_SEVERITY", "FC_P"), row, strict=True):
            column(book, name)[offset].value = value
    book.save(tmp_path / "d.xlsx")
    book = openpyxl.load_workbook(convert(tmp_path / "d.xlsx", "xlsx", tmp_path / "office"), data_only=True)
    assert values(book, "ROWS_GRADED") + values(book, "ROWS_UNGRADED") == [1, 5]
    assert values(book, "MET_CATASTROPHIC") == ["Incomplete"]
