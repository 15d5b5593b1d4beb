"""A drafted workbook goes to the contractor and comes back."""

import openpyxl
import pytest
from office import convert
from programmes import condition, findings, programme, refusal, table, warns
from workbooks import column, fill

import capitolato

ROW = {
    "FC_ID": "007",
    "FC_SEVERITY": 1,
    "FC_P": 1e-9,
    "FC_SYSTEM": "Fuel",
    "FC_SINGLE": "no",
}


@pytest.fixture
def trainer(root):
    return root / "examples/trainer.yaml"


@pytest.fixture
def sent(trainer, tmp_path):
    path = tmp_path / "sent.xlsx"
    capitolato.draft(trainer, output=path)
    return fill(path, [ROW])


def edit(path, change):
    book = openpyxl.load_workbook(path)
    change(book)
    book.save(path)
    return path


def cells(book, requirement=None):
    """The cells of each requirement's row, or of one, by their headings."""
    rows = list(book["Requirements"].iter_rows())
    top = next(n for n, row in enumerate(rows) if row[0].value == "ID")
    found = {
        row[0].value: {title.value: cell for title, cell in zip(rows[top], row, strict=True)}
        for row in rows[top + 1 :]
        if row[0].value
    }
    return found[requirement] if requirement else found


def answer(path, default="Compliant", **replies):
    def change(book):
        for id_, row in cells(book).items():
            row["Reply"].value = replies.get(id_.replace("-", "_"), default)
            for title, text in (
                ("Means of compliance", "Analysis"),
                ("Evidence", "SSA-1"),
                ("Milestone", "CDR"),
            ):
                row[title].value = text

    return edit(path, change)


@pytest.mark.parametrize("name", ["trainer", "helicopter", "rpas"])
@pytest.mark.parametrize("lang", ["it", "en", "both"])
def test_an_untouched_workbook_reads_back_with_no_edit(root, tmp_path, name, lang):
    source, path = root / f"examples/{name}.yaml", tmp_path / "sent.xlsx"
    drafted = capitolato.draft(source, output=path, lang=lang)
    result = capitolato.classify(source, path)
    assert result.edits == []
    assert [(r.id, r.reply) for r in result.compliance] == [
        (r.id, "unanswered") for r in drafted.requirements
    ]
    assert (result.verdict, result.cumulative_catastrophic.met) == ("incomplete", None)


@pytest.mark.parametrize("extension", ["xlsx", "ods", "xls"])
def test_saving_in_libreoffice_is_no_edit(trainer, sent, extension):
    result = capitolato.classify(trainer, convert(answer(sent), extension, sent.parent / "office"))
    assert (result.verdict, result.edits, result.conditions[0].id) == ("compliant", [], "007")


@pytest.mark.parametrize("name", ["trainer", "helicopter", "rpas"])
@pytest.mark.parametrize("lang", ["it", "en", "both"])
def test_a_verdict_reads_back_as_the_table_it_came_from(root, tmp_path, name, lang):
    source, path = root / f"examples/{name}.yaml", tmp_path / "verdict.xlsx"
    first = capitolato.classify(source, root / f"examples/{name}-conditions.csv", output=path, lang=lang)
    second = capitolato.classify(source, path, previous=root / f"examples/{name}-conditions.csv")
    assert (second.verdict, findings(second), second.changes) == (first.verdict, findings(first), [])


def test_replies_become_a_compliance_matrix_that_reads_back(trainer, sent):
    answer(sent, SAF_010="Non conforme", SAF_030="partial ", PERF_001=None, PERF_002="perhaps")
    result = capitolato.classify(trainer, sent, output=sent.with_name("verdict.xlsx"))
    expected = {
        "SAF-010": "not_compliant",
        "SAF-030": "partial",
        "PERF-001": "unanswered",
        "PERF-002": "unanswered",
    }
    assert {r.id: r.reply for r in result.compliance if r.reply != "compliant"} == expected
    assert findings(result) == {
        ("requirement-not-compliant", "fail"): ["SAF-010"],
        ("requirement-partial", "fail"): ["SAF-030"],
        ("requirement-unanswered", "open"): ["PERF-001", "PERF-002"],
        ("catastrophic-count", "review"): [],
    }
    assert warns(result, "count as unanswered: PERF-002")
    again = capitolato.classify(trainer, sent.with_name("verdict.xlsx"))
    assert findings(again).items() >= findings(result).items()


def test_replies_may_come_apart_from_the_table(root, trainer, sent):
    conditions = root / "examples/trainer-conditions.csv"
    result = capitolato.classify(trainer, conditions, replies=answer(sent, SAF_010="no"))
    # The returned workbook's own condition counts too.
    assert (result.verdict, len(result.conditions)) == ("non_compliant", 19)
    [problem] = refusal(capitolato.classify, trainer, conditions, replies=conditions)
    assert "no sheet of requirements" in problem.say()


def test_the_reply_to_an_edited_or_deleted_requirement_does_not_count(trainer, sent):
    def change(book):
        text = cells(book, "PERF-001")["Requirement"]
        text.value = text.value.replace("+8 g", "+6 g")
        book["Requirements"].delete_rows(cells(book, "SAF-010")["ID"].row)

    result = capitolato.classify(trainer, edit(answer(sent), change))
    assert result.verdict == "incomplete"
    assert sorted(findings(result)["edited-requirement", "open"]) == ["PERF-001", "SAF-010"]
    assert {r.id for r in result.compliance if r.reply != "compliant"} == {"PERF-001", "SAF-010"}


def test_an_edited_threshold_is_reported_and_not_used(trainer, sent):
    fill(sent, [ROW | {"FC_P": 5e-7}])
    edit(sent, lambda book: setattr(column(book, "BELOW_E")[0], "value", 1e-6))
    result = capitolato.classify(trainer, sent)
    assert [(e.kind, float(e.expected), float(e.found)) for e in result.edits] == [
        ("threshold", 3.5e-9, 1e-6)
    ]
    assert (result.conditions[0].hri, result.verdict) == ("1C", "non_compliant")


@pytest.mark.parametrize("typed", ["E", '=IF(1,"E","E")'])
def test_an_overwritten_formula_is_reported_and_not_used(trainer, sent, typed):
    result = capitolato.classify(trainer, fill(sent, [ROW | {"FC_P": 5e-7, "FC_LEVEL": typed}]))
    assert [e.kind for e in result.edits] == ["formula"]
    assert result.conditions[0].level == "C"


def test_a_workbook_is_checked_against_the_programme_as_it_now_stands(root, sent):
    result = capitolato.classify(root / "examples/trainer-variant.yaml", answer(sent))
    assert result.cumulative_catastrophic.limit == 2.8e-7
    assert {"SAF-010", "PERF-003"} <= set(findings(result)["edited-requirement", "open"])
    assert ("edited-threshold", "review") in findings(result)


def test_the_previous_delivery_shows_what_moved():
    before = [
        condition(2, 1e-8, id=name) for name in ("same", "likelier", "rarer", "graver", "mixed", "gone")
    ]
    after = [
        condition(2, 1e-8, id="same"),
        condition(2, 2e-8, id="likelier"),
        condition(2, 1e-9, id="rarer"),
        condition(1, 1e-8, id="graver"),
        condition(1, 1e-12, id="mixed"),
        condition(4, 1e-3, id="new"),
    ]
    result = capitolato.classify(programme("S6"), table(after), previous=table(before))
    assert [(change.id, change.action) for change in result.changes] == [
        ("likelier", "worsened"),
        ("rarer", "improved"),
        ("graver", "worsened"),
        ("mixed", "worsened"),
        ("new", "added"),
        ("gone", "removed"),
    ]
