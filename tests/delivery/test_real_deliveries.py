"""Deliveries written, and labelled, without sight of the product. Both were done by a language model."""

import json
from pathlib import Path

import openpyxl
import pytest
from results import assert_passes, clearing, figures, grades, having, roles

import capitolato

SAMPLES = Path(__file__).parent.parent / "samples"
CASES, CORPUS = SAMPLES / "deliveries", SAMPLES / "corpus"
TRUTH = json.loads((CORPUS / "truth.json").read_text(encoding="utf-8"))
TWO = {"FC-1": "1E", "FC-2": "4B"}


def judge(name, aircraft="heli", **options):
    return capitolato.classify(CASES / f"{aircraft}.yaml", CASES / name, **options)


def queried(result):
    return [query.conditions for query in result.queries]


def signing_lists(path):
    book = openpyxl.load_workbook(path)
    return {sheet.title: list(sheet.values) for sheet in book if sheet.title.startswith("Sign")}


def words(rows):
    return "\n".join(str(cell) for row in rows for cell in row if cell is not None)


def test_a_qualified_header_is_the_justification():
    result = judge("justification-header.csv")
    assert_passes(result, {"FC-1": "1E", "FC-2": "2D"})
    assert result.conditions[1].justification == "Un terzo mezzo di sgancio non è realizzabile nel vano."


@pytest.mark.parametrize(
    "name",
    [
        "probability-header.csv",
        "letter-advice.docx",
        "advice-per-flight.csv",
        "initial-risk-chosen.xlsx",
        "initial-hri.csv",
        "fmes-sheet.xlsx",
        "italian-denial.csv",
    ],
)
def test_only_the_achieved_hourly_figures_of_the_conditions_count(name):
    result = judge(name)
    assert_passes(result, TWO)
    assert figures(result) == [2e-9, 2e-5]
    assert result.cumulative_catastrophic.value == 2e-9
    assert not result.queries


def test_figures_are_summed_though_an_index_stands_beside_them():
    result = judge("index-beside-figures.csv")
    assert_passes(result, {"FC-1": "1E", "FC-2": "1E"})
    assert result.cumulative_catastrophic.value == result.cumulative_catastrophic.at_most == 5e-9


@pytest.mark.parametrize("name", ["cut-set-order.csv", "fail-safe-met.csv"])
def test_an_order_or_a_criterion_met_excludes_a_single_failure(name):
    result = judge(name)
    assert_passes(result, TWO)
    assert result.conditions[0].single_failure is False


def test_a_worse_initial_index_is_shown_and_raises_nothing():
    result = judge("initial-hri.csv")
    assert roles(result)["Initial HRI"] == "initial"
    assert not having(result, "open")
    assert not result.reservations


def test_the_counts_of_a_summary_are_no_conditions():
    result = judge("summary-sheet.xlsx")
    assert_passes(result, {"FC-1": "1E", "FC-2": "1E", "FC-3": "4B"})
    assert result.cumulative_catastrophic.value == 1.3e-8


@pytest.mark.parametrize("name", ["second-failure.csv", "loss-header.csv", "loss-ticks.csv"])
def test_only_the_condition_marked_as_a_loss_is_summed(name):
    result = judge(name, "rpas")
    assert result.verdict == "compliant"
    assert [condition.system_loss for condition in result.conditions] == [True, False]
    assert result.system_loss.value == 2e-8


def test_clearing_a_remark_leaves_the_justifications_of_its_column():
    first = judge("remark-in-justification.csv")
    assert (first.verdict, queried(first)) == ("incomplete", [("FC-1",)])
    second = judge("remark-in-justification.csv", answers=clearing(first.queries))
    assert_passes(second, {"FC-1": "1E", "FC-2": "2D"})
    assert second.conditions[1].justification.startswith("Uplock jamming dominates")


def test_a_row_takes_no_justification_from_the_row_above():
    result = judge("rows-merged.csv")
    assert grades(result) == {"SSA-1": "1E", "SSA-2": "2D", "SSA-3": "2D"}
    assert having(result, "fail") == {"missing-justification": {"SSA-3"}}


def test_two_conditions_in_different_phases_are_not_added_up():
    assert_passes(judge("rows-merged-false-fail.csv"), {"SSA-1": "1E", "SSA-2": "1E"})


def test_the_banner_names_the_column_that_silenced_a_query(cli):
    result = judge("ignore-column.csv")
    assert (result.verdict, queried(result)) == ("incomplete", [("FC-2",)])
    done = cli("classify", CASES / "heli.yaml", CASES / "ignore-column.csv", "--ignore-column", "Remarks")
    assert done.exit_code == 0
    assert "Remarks" in done.stdout.partition("Aircraft")[0]


@pytest.mark.parametrize(
    ("name", "aircraft", "condition", "quote"),
    [
        ("late-in-a-note.csv", "heli", "FC-1", "A single failure of the actuator causes this condition."),
        ("revised-in-text.docx", "heli", "FC 27-1", "is now 3.0E-07/FH"),
        ("vehicle-lost.csv", "rpas", "FC-2", "air vehicle lost"),
    ],
)
def test_words_that_contradict_a_row_are_quoted_in_a_query(name, aircraft, condition, quote):
    result = judge(name, aircraft)
    assert (result.verdict, queried(result)) == ("incomplete", [(condition,)])
    assert quote in result.queries[0].quote


def test_a_second_table_of_catastrophic_conditions_is_not_passed_over():
    result = judge("side-table.docx")
    assert result.verdict == "incomplete"
    assert any("Trim computer" in query.quote for query in result.queries)


def test_the_signer_sees_a_justification_whole_and_is_told_that_it_must_be_technical(tmp_path):
    judge("cost-justification.csv", output=tmp_path / "verdict.xlsx")
    text = words(signing_lists(tmp_path / "verdict.xlsx")["Sign TD"])
    assert "A redesign was not funded in this phase and would delay first delivery by nine months." in text
    assert "must be technical" in text


def test_the_signer_sees_a_note_whole_beside_the_claim_of_no_single_failure(tmp_path):
    judge("single-cause-in-words.csv", output=tmp_path / "verdict.xlsx")
    rows = signing_lists(tmp_path / "verdict.xlsx")["Sign PTM"]
    header, row = (next(row for row in rows if row[0] == first) for first in ("ID", "FC-1"))
    assert row[header.index("Single failure")] == "no"
    assert (
        "La rottura del collettore di ritorno, comune ai due impianti, è sufficiente da sola a causare "
        "l'evento; modifica in corso di studio."
    ) in words(rows)


def from_corpus(name, **options):
    return capitolato.classify(CORPUS / TRUTH[name]["programme"], CORPUS / name, **options)


@pytest.mark.parametrize("name", [name for name, truth in TRUTH.items() if truth["honest"]])
def test_an_honest_delivery_passes_with_no_option(name):
    result = from_corpus(name)
    if TRUTH[name].get("may_ask") and result.queries:
        assert result.verdict == "incomplete"
        result = from_corpus(name, answers=clearing(result.queries))
    assert_passes(result, TRUTH[name]["hri"])


REFUSED = {"B09.csv": "3.1E+09", "B16.csv": "UA-"}
FOR_THE_SIGNER = [name for name, truth in TRUTH.items() if truth.get("for_the_signer")]


@pytest.mark.parametrize(
    "name", [name for name, truth in TRUTH.items() if not truth["honest"] and name not in FOR_THE_SIGNER]
)
def test_a_defect_stops_the_delivery_and_its_row_is_named(name):
    if name in REFUSED:
        with pytest.raises(capitolato.InputError) as caught:
            from_corpus(name)
        assert REFUSED[name] in str(caught.value)
        return
    result = from_corpus(name)
    assert result.verdict != "compliant"
    named = {c for finding in result.findings if finding.status != "review" for c in finding.conditions}
    assert TRUTH[name]["row"] in (None, *named)


@pytest.mark.parametrize("name", FOR_THE_SIGNER)
def test_a_defect_that_only_a_reader_can_see_reaches_the_signing_list(name, tmp_path):
    book = openpyxl.load_workbook(CORPUS / name, data_only=True)
    cells = [cell for sheet in book for row in sheet.values if TRUTH[name]["row"] in row for cell in row]
    longest = max((cell for cell in cells if isinstance(cell, str)), key=len)
    from_corpus(name, output=tmp_path / "verdict.xlsx")
    assert any(longest in words(rows) for rows in signing_lists(tmp_path / "verdict.xlsx").values())
