"""A delivery whose files are not all on the layout's scales."""

import json

import openpyxl
import pytest
from deliveries import HEADER, Sheet, as_csv, as_xlsx, assess
from programmes import findings, refusal

import capitolato

FIVE_IS_WORST = {"severity": {"5": 1, "4": 2, "3": 3, "2": 4, "1": 4}}
A_IS_RAREST = {"probability": {"A": "E", "B": "D", "C": "C", "D": "B", "E": "A", "X": "E"}}
AIRFRAME = [["A-1", "Pitch jam", 5, 1e-9, "no"], ["A-2", "Loss of the taxi light", 1, 1e-5, "no"]]
BURST = ["P-1", "Turbine disc burst", 1, 5e-5, "yes"]
DOUBT = ("layout-scale", "open")


def file(name, *rows):
    return as_csv([Sheet("", [HEADER, *rows])], name)


def layout(values=FIVE_IS_WORST, **scales):
    data = {"values": values, "scales": {f"{name}.csv": scale for name, scale in scales.items()}}
    return capitolato.Source("layout.json", data=json.dumps(data).encode())


def with_engine(*rows, **choices):
    return assess(file("airframe.csv", *AIRFRAME), file("engine.csv", *rows), **choices)


def indices(result):
    return {condition.id: condition.hri for condition in result.conditions}


def test_each_file_is_read_on_its_stated_scale_and_the_verdict_says_so(root, tmp_path):
    samples = root / "tests/samples/layout-scales-1"
    tables, page = [samples / "airframe.csv", samples / "engine.csv"], tmp_path / "verdict.xlsx"
    result = assess(*tables, layout=samples / "layout.yaml", output=page)
    assert (result.verdict, indices(result)) == ("compliant", {"A-1": "1E", "A-2": "4B", "P-1": "1E"})
    assert result.layout.stated["scales"]["engine.csv"] == "standard"
    cells = [cell for sheet in openpyxl.load_workbook(page) for row in sheet.values for cell in row]
    stated = "Scale of each file: airframe.csv → the contractor's, engine.csv → the standard's"
    assert any(stated in str(cell) for cell in cells)


def test_an_unlisted_file_that_would_fail_on_the_standards_scale_does_not_pass():
    result = with_engine(BURST, layout=layout())
    assert (result.verdict, findings(result)[DOUBT]) == ("incomplete", ["P-1"])
    [finding] = [f for f in result.findings if f.rule == "layout-scale"]
    assert '"engine.csv"' in finding.message and "scales" in finding.message


@pytest.mark.parametrize(
    ("scales", "verdict", "index"),
    [
        ({"engine": "standard"}, "non_compliant", "1B"),
        ({"Engine": "standard"}, "non_compliant", "1B"),
        ({"engine": "contractor"}, "compliant", "4B"),
        ({"airframe": "contractor", "gone": "standard"}, "incomplete", "4B"),
    ],
)
def test_stating_the_files_scale_settles_it(scales, verdict, index):
    result = with_engine(BURST, layout=layout(**scales))
    assert (result.verdict, indices(result)["P-1"]) == (verdict, index)


@pytest.mark.parametrize(
    "rows",
    [
        pytest.param([["P-1", "Oil gauge drift", 1, 1e-9, "no"]], id="passes either way"),
        pytest.param([BURST, ["P-2", "Rotor seizure", 5, 1e-9, "no"]], id="reads only with the layout"),
    ],
)
def test_an_honest_second_file_raises_nothing(rows):
    assert with_engine(*rows, layout=layout()).verdict == "compliant"


def test_a_file_whose_own_key_gives_the_contractors_scale_raises_nothing():
    key = Sheet("Key", [["5 = catastrophic, 4 = critical, 3 = major, 2 = minor"]])
    engine = as_xlsx([Sheet("Engine", [HEADER, BURST]), key])
    assert assess(file("airframe.csv", *AIRFRAME), engine, layout=layout()).verdict == "compliant"


@pytest.mark.parametrize(("name", "heading"), [("Fornitore motore", HEADER[2]), ("Engine", "Gravità")])
@pytest.mark.parametrize(
    ("scale", "verdict"), [(None, "incomplete"), ("standard", "non_compliant"), ("contractor", "compliant")]
)
def test_a_sheet_of_another_author_is_tried_until_its_scale_is_stated(name, heading, scale, verdict):
    other = Sheet(name, [[*HEADER[:2], heading, *HEADER[3:]], BURST])
    book = as_xlsx([Sheet("Airframe", [HEADER, *AIRFRAME]), other])
    data = {"values": FIVE_IS_WORST, "scales": {f"{book.name}/{name}": scale} if scale else {}}
    result = assess(book, layout=capitolato.Source("layout.json", data=json.dumps(data).encode()))
    assert (result.verdict, findings(result).get(DOUBT)) == (verdict, None if scale else ["P-1"])


def test_a_lone_file_is_tried_where_the_layout_knows_of_both_scales():
    assert findings(assess(file("new.csv", BURST), layout=layout(engine="standard")))[DOUBT] == ["P-1"]


def test_a_name_that_two_files_share_settles_neither():
    files = [file("a/fha.csv", *AIRFRAME), file("b/fha.csv", BURST)]
    assert findings(assess(*files, layout=layout(fha="contractor")))[DOUBT] == ["P-1"]


def test_the_contracts_own_key_is_not_held_against_a_layout(root, tmp_path):
    programme, returned = root / "examples/trainer.yaml", tmp_path / "returned.xlsx"
    capitolato.draft(programme, output=returned)
    result = capitolato.classify(programme, [file("fha.csv", *AIRFRAME), returned], layout=layout())
    assert (indices(result), DOUBT in findings(result)) == ({"A-1": "1E", "A-2": "4B"}, False)


def test_one_file_of_like_sheets_is_not_tried():
    book = as_xlsx([Sheet("Airframe", [HEADER, *AIRFRAME]), Sheet("Engine", [HEADER, BURST])])
    for only in (book, file("engine.csv", BURST)):
        assert assess(only, layout=layout()).verdict == "compliant"
    assert assess(file("engine.csv", BURST), layout=layout(engine="standard")).verdict == "non_compliant"


@pytest.mark.parametrize(
    ("severity", "letter", "doubted"),
    [(2, "A", True), (5, "A", True), (1, "X", False), (1, "C", True), (3, "C", False), (5, "X", False)],
)
def test_each_scale_is_tried_as_far_as_the_file_can_be_read_on_the_standards(severity, letter, doubted):
    # The standard's 2A, 1A and 1C do not pass. Its 3C does, and so does 1E, where only the X is the layout's.
    row = ["P-1", "Rotor seizure", severity, letter, "no"]
    result = with_engine(row, layout=layout(FIVE_IS_WORST | A_IS_RAREST))
    assert (DOUBT in findings(result), result.verdict) == (doubted, "incomplete" if doubted else "compliant")


def test_a_letter_that_the_layout_makes_milder_is_tried():
    files = [file("a.csv", ["A-1", "Pitch jam", 1, "X", "no"]), file("b.csv", ["P-1", "Fire", 2, "A", "no"])]
    assert findings(assess(*files, layout=layout(A_IS_RAREST)))[DOUBT] == ["P-1"]
    assert indices(assess(*files, layout=layout(A_IS_RAREST, b="standard"))) == {"A-1": "1E", "P-1": "2A"}


def test_the_unread_columns_of_a_standard_file_are_read_on_its_scale_too():
    def judged(other):
        rows = [[*HEADER, "Severity (landing)"], ["P-1", "Surge", 4, 5e-5, "no", other]]
        engine = as_csv([Sheet("", rows)], "engine.csv")
        return assess(
            file("airframe.csv", *AIRFRAME),
            engine,
            layout=layout(engine="standard"),
            columns={"severity": "C"},
        )

    assert any(rule == "other-column" for rule, _ in findings(judged(1)))
    assert not any(rule == "other-column" for rule, _ in findings(judged(4)))


def test_a_refusal_gives_the_line_of_scales_that_would_read_the_file():
    said = [p.say() for p in refusal(with_engine, BURST, layout=layout(airframe="standard"))]
    assert "'5' is from another scale" in said[0] and '"airframe.csv": contractor' in said[1]
    worded = ["P-1", "Turbine disc burst", "Catastrophic", 1e-9, "no"]
    assert '"engine.csv": standard' in refusal(with_engine, worded, layout=layout())[1].say()
    assert with_engine(worded, layout=layout(engine="standard")).verdict == "compliant"


def test_the_previous_delivery_is_read_on_its_stated_scales():
    earlier = [file("airframe.csv", *AIRFRAME), file("old.csv", ["P-1", "Rotor seizure", 1, 1e-9, "no"])]

    def moved(scale):
        now = ["P-1", "Rotor seizure", 5, 1e-9, "no"]
        return [change.id for change in with_engine(now, layout=layout(old=scale), previous=earlier).changes]

    assert (moved("standard"), moved("contractor")) == ([], ["P-1"])
