"""A delivery that contradicts its own table, in a note, a title or another sheet, does not pass."""

import pytest
from deliveries import (
    HEADER,
    HONEST,
    TABLE,
    Sheet,
    as_csv,
    as_xlsx,
    assess,
    saved,
    with_column,
    word,
    workbook,
)
from openpyxl.comments import Comment
from openpyxl.worksheet.datavalidation import DataValidation
from programmes import findings, refusal


@pytest.mark.parametrize(
    ("heading", "cell", "place"),
    [
        ("Notes", "FTA rev C gives 2e-4 per flight hour", 0),
        ("Note", "Valore aggiornato: 2E-4/h", 0),
        ("Exposure", "per landing", 0),
        ("Tipo valore", "Obiettivo", 0),
        ("Esito", "NON CONFORME", 0),
        ("Compliant?", "No", 0),
        ("Fail-safe", "no", 0),
        ("Min cut set order", 1, 0),
        ("Remarks", "Single point of failure", 0),
        ("P mission", "1/5000", 0),
        ("Effect", "Catastrophic: loss of aircraft", 4),
        ("Notes", "Reclassified as Catastrophic by the authority", 4),
        ("Atterraggio", "I", 4),
    ],
)
def test_an_unread_cell_that_contradicts_its_row_leaves_the_verdict_incomplete(heading, cell, place):
    table = with_column(heading, cell, place)
    assert assess(table).verdict == "incomplete"
    assert assess(table, ignore_columns=heading).verdict == "compliant"


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Notes", "Was 2e-4 before the second actuator"),
        ("Notes", "The target is 1e-7"),
        ("Notes", "Pump at 1e-4 and monitor at 1e-5"),
        ("Notes", "No single failure leads to it"),
        ("Notes", "Inspected per AMM 27-10"),
        ("Zone", "1A"),
    ],
)
def test_an_ordinary_remark_raises_nothing(heading, cell):
    assert assess(with_column(heading, cell)).findings == []


@pytest.mark.parametrize(
    "paragraphs",
    [
        ["FC-9 Engine fire", "Severity: Catastrophic", "Probability: 2e-4"],
        ["A further catastrophic condition was found. Its probability is 2e-4 per flight hour."],
        ["The probability of FC-1 was recomputed as 2e-4 per flight hour."],
        ["FC-1 can result from a single failure of the actuator."],
    ],
)
def test_a_condition_in_a_reports_text_is_tried(paragraphs):
    assert assess(word(*paragraphs)).verdict == "incomplete"


def test_a_reports_own_objectives_raise_nothing():
    assert assess(word("A catastrophic condition shall not exceed 1e-7 per flight hour.")).findings == []


@pytest.mark.parametrize(
    "rows",
    [
        [["Gate", "Top event", "Probability per FH"], ["G1", "Loss of pitch control (FC-1)", 2e-4]],
        [["Top event", "Q"], ["Loss of pitch control", 2e-4]],
        [["ID", "Single failure"], ["FC-1", "yes"]],
        [["Summary"], ["Total catastrophic probability", 4e-5]],
        [["Classification", "Catastrophic"], ["Result", 2e-4]],
        [["All probabilities are per flight"]],
    ],
)
def test_another_sheet_that_contradicts_the_table_is_tried(rows):
    assert assess(as_xlsx([Sheet("FHA", TABLE), Sheet("Other", rows)])).verdict == "incomplete"


@pytest.mark.parametrize(
    "title",
    [
        "Probabilità riferite alla missione",
        "Values to be multiplied by 1000",
        "Safety objectives",
        "Per flight",
    ],
)
def test_a_title_that_makes_the_figures_something_else_is_heeded(title):
    assert ("remark", "open") in findings(assess(as_xlsx([Sheet("FHA", [[title], [], *TABLE])])))


def test_a_comment_on_a_probability_is_tried():
    book = workbook()
    book.active["D2"].comment = Comment("Real value is 2e-4, this is the target", "Safety")
    assert findings(assess(saved(book, "d.xlsx"))) == {("remark", "open"): ["FC-1"]}


def test_a_reversed_scale_is_seen_in_a_sentence_and_in_a_cells_hint():
    book = workbook()
    book.active.add_data_validation(DataValidation(prompt="1 = minor, 4 = catastrophic", sqref="C2:C6"))
    for table in (saved(book, "d.xlsx"), as_csv([Sheet("", [*TABLE, [], ["Gravità crescente da 1 a 4"]])])):
        assert "own key" in refusal(assess, table)[0].say()


@pytest.mark.parametrize("names", [("Left engine", "Right engine"), ("Decollo", "Rifornimento in volo")])
def test_a_row_on_two_sheets_that_may_both_count_is_tried_as_a_sum(names):
    row = ["FC-6", "Engine fire", 1, 6e-9, "no"]
    result = assess(as_xlsx([Sheet(names[0], [*TABLE, row]), Sheet(names[1], [HEADER, row])]))
    assert findings(result) == {("restated", "open"): ["FC-6"]}


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        *((text, "non_compliant") for text in ("Unacceptable", "Nessuna mitigazione", "Engine fire")),
        ("Todo o sistema é redundante.", "compliant"),
        ("Redundant pump; pending faults are annunciated to the crew at once.", "compliant"),
    ],
)
def test_a_justification_is_told_from_a_denial(text, verdict):
    rows = [
        [*HEADER, "Justification"],
        HONEST[0],
        ["FC-6", "Engine fire", 2, 1e-6, "No (dual redundant)", text],
    ]
    assert assess(as_csv([Sheet("", rows)])).verdict == verdict
