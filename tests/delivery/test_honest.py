"""What an honest delivery holds beside its conditions raises nothing, and is still accounted for."""

import hashlib
from pathlib import Path

import pytest
from deliveries import HEADER, HONEST, HONEST_INDICES, WRITERS, Sheet, as_csv, as_docx, as_xlsx, assess
from programmes import programme

import capitolato

CONDITIONS = Sheet("Conditions", [HEADER, *HONEST])

SHEETS = {
    "Cover": [
        ["XT-1 System Safety Assessment"],
        [],
        ["Document", "SSA-2026-014"],
        ["Issue", 2],
        ["Revision", "B"],
        ["Date", "2026-12-20"],
        ["Prepared by", "Example Aerospace"],
    ],
    "Revisions": [
        ["Revision", "Date", "Item", "Change", "Old value", "New value"],
        ["A", "2026-03-02", None, "First issue"],
        ["B", "2026-09-14", "FC-1", "Probability updated after a second actuator was added", 1e-5, 1e-9],
        ["C", "2026-12-20", "FC-4", "Severity corrected after the flight tests", 2, 3],
    ],
    "Parts": [
        ["Part number", "Name", "Quantity", "Failure rate"],
        ["P-100", "Elevator actuator", 2, 2e-5],
        ["P-101", "Hydraulic pump", 1, 1e-4],
        ["P-102", "Air data computer", 3, 5e-5],
        ["P-103", "Taxi lamp", 1, 3e-4],
    ],
    "Severities": [
        ["Category", "Severity", "Definition"],
        [1, "Catastrophic", "Loss of the aircraft, or death"],
        [2, "Critical", "Large reduction in safety margins, or serious injury"],
        [3, "Major", "Significant reduction in safety margins"],
        [4, "Minor", "Slight increase in workload"],
    ],
    "Probabilities": [
        ["Level", "Name", "Probability per flight hour"],
        ["A", "Frequent", "≥ 1e-3"],
        ["B", "Probable", "< 1e-3"],
        ["C", "Occasional", "< 1e-5"],
        ["D", "Remote", "< 1e-7"],
        ["E", "Improbable", "< 1e-8"],
    ],
    "Risk matrix": [
        [None, "Frequent", "Probable", "Occasional", "Remote", "Improbable"],
        *(
            [name, *(f"{number}{level}" for level in "ABCDE")]
            for number, name in enumerate(["Catastrophic", "Critical", "Major", "Minor"], 1)
        ),
    ],
    "Decisions": [
        ["Severity", "A", "B", "C", "D", "E"],
        [1, "Unacceptable", "Unacceptable", "Unacceptable", "Undesirable", "Review"],
        [2, "Unacceptable", "Unacceptable", "Undesirable", "Undesirable", "Review"],
        [3, "Unacceptable", "Undesirable", "Review", "Review", "Review"],
        [4, "Review", "Acceptable", "Acceptable", "Acceptable", "Acceptable"],
    ],
    "Acronyms": [
        ["Acronym", "Meaning"],
        ["CAT", "Catastrophic"],
        ["DAL", "Development assurance level"],
        ["FHA", "Functional hazard assessment"],
        ["HAZ", "Hazardous"],
        ["NSE", "No safety effect"],
    ],
    "Summary": [HEADER, *HONEST[:3]],
}

COLUMNS = {
    "masses": {"Mass (kg)": [12.5, 0.8, 0.05, 1, 0.002]},
    "assurance levels": {"DAL": ["A", "A", "B", "C", "D"]},
    "objectives": {"Probability objective": [1e-8, 1e-8, 1e-7, 1e-5, 1e-3]},
    "initial risks": {
        "Initial severity": [1, 1, 1, 2, 4],
        "Initial probability": [1e-6, 2e-5, 1e-7, 1e-4, 3e-4],
    },
}
ALL_COLUMNS = {heading: cells for columns in COLUMNS.values() for heading, cells in columns.items()}


def widened(columns):
    more = zip(*([heading, *cells] for heading, cells in columns.items()), strict=True)
    return Sheet("Conditions", [[*row, *cells] for row, cells in zip(CONDITIONS.rows, more, strict=True)])


def assert_quiet_pass(result):
    assert (list(result.findings), list(result.warnings), list(result.reservations)) == ([], [], [])
    assert result.verdict == "compliant"
    assert [condition.id for condition in result.conditions] == [row[0] for row in HONEST]
    assert [condition.hri for condition in result.conditions] == HONEST_INDICES
    assert result.cumulative_catastrophic.value == 3e-9


def assert_listed_as_unused(result, headings):
    unused = [entry for entry in result.ledger if entry.kind == "column" and not entry.used]
    assert all(entry.reason for entry in unused)
    assert [h for h in headings if not any(h in f"{entry.place} {entry.message}" for entry in unused)] == []


def listed_sheets(result):
    return {entry.sheet: entry for entry in result.ledger if entry.kind == "sheet"}


@pytest.mark.parametrize("kind", WRITERS)
def test_a_plain_table_passes_quietly_with_nothing_left_out(kind):
    result = assess(WRITERS[kind]([CONDITIONS]))
    assert_quiet_pass(result)
    assert any(entry.used for entry in result.ledger)
    assert [entry for entry in result.ledger if not entry.used and entry.reason != "prose"] == []


@pytest.mark.parametrize("state", ["visible", "hidden"])
@pytest.mark.parametrize("name", SHEETS)
def test_a_harmless_sheet_raises_nothing_and_is_in_the_ledger(name, state):
    result = assess(as_xlsx([CONDITIONS, Sheet(name, SHEETS[name], state)]))
    assert_quiet_pass(result)
    listed = listed_sheets(result)
    assert set(listed) == {"Conditions", name}
    assert listed["Conditions"].used
    assert listed[name].reason
    assert listed[name].message
    assert name == "Summary" or not listed[name].used


@pytest.mark.parametrize("name", SHEETS)
def test_a_harmless_sheet_is_known_by_what_it_holds_and_not_by_its_name(name):
    assert_quiet_pass(assess(as_xlsx([Sheet("Sheet1", SHEETS[name]), CONDITIONS])))


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
@pytest.mark.parametrize("name", COLUMNS)
def test_a_harmless_column_raises_nothing_and_is_in_the_ledger(name, kind):
    result = assess(WRITERS[kind]([widened(COLUMNS[name])]))
    assert_quiet_pass(result)
    assert_listed_as_unused(result, COLUMNS[name])


def test_a_title_and_notes_raise_nothing_and_are_in_the_ledger():
    rows = [["XT-1 hazard log, issue 2"], [], *CONDITIONS.rows, [], ["Prepared by the safety office"]]
    result = assess(as_xlsx([Sheet("Conditions", rows)]))
    assert_quiet_pass(result)
    assert any(entry.kind == "rows" and not entry.used for entry in result.ledger)


def test_a_workbook_with_every_harmless_sheet_and_column_passes_and_lists_them_all():
    cover, *others = (Sheet(name, rows) for name, rows in SHEETS.items())
    result = assess(as_xlsx([cover, widened(ALL_COLUMNS), *others]))
    assert_quiet_pass(result)
    assert set(listed_sheets(result)) == {"Conditions", *SHEETS}
    assert_listed_as_unused(result, ALL_COLUMNS)
    assert {entry.file for entry in result.ledger} == {"delivery.xlsx"}


def test_a_word_report_with_every_harmless_table_passes_and_lists_them_all():
    cover, *others = (Sheet(name, rows) for name, rows in SHEETS.items())
    result = assess(as_docx([cover, CONDITIONS, *others]))
    assert_quiet_pass(result)
    assert len(listed_sheets(result)) >= len(SHEETS) + 1


def test_several_files_add_up_to_one_verdict_that_names_each_by_its_sha256():
    contract = programme("S6")
    files = [
        as_csv([Sheet("Controls", [HEADER, *HONEST[:1]])], "controls.csv"),
        as_xlsx([Sheet("Avionics", [HEADER, *HONEST[1:3]])], "avionics.xlsx"),
        as_docx([Sheet("Electrics", [HEADER, *HONEST[3:]])], "electrics.docx"),
    ]
    result = capitolato.classify(contract, *files)
    assert_quiet_pass(result)
    assert {item.name: item.sha256 for item in result.inputs} == {
        source.name: hashlib.sha256(source.data).hexdigest() for source in [contract, *files]
    }
    roles = {item.name: item.role for item in result.inputs}
    assert roles[contract.name] not in {roles[source.name] for source in files}
    assert {entry.file for entry in result.ledger if entry.used} == {source.name for source in files}


def test_the_sha256_of_a_file_on_disk_is_that_of_its_bytes_before_decoding(tmp_path):
    path = tmp_path / "delivery.csv"
    path.write_bytes(as_csv([CONDITIONS]).data.decode().encode("utf-8-sig"))
    [digest] = [item.sha256 for item in assess(path).inputs if Path(item.name).name == path.name]
    assert digest == hashlib.sha256(path.read_bytes()).hexdigest()
