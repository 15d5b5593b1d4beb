"""Small deliveries that mislead a careless reader, each with its result worked out by hand."""

import json
from pathlib import Path

import pytest
from pytest import approx

SAMPLES = Path(__file__).resolve().parent.parent / "samples" / "classify"


@pytest.fixture
def classify(cli):
    """The JSON result, once the exit status has been checked against `exits` and the verdict."""

    def run(programme, table, *options, exits):
        done = cli("classify", SAMPLES / programme, SAMPLES / table, *options, "--json")
        assert done.exit_code in (exits if isinstance(exits, tuple) else (exits,)), done.output
        result = json.loads(done.stdout)
        if done.exit_code == 2:
            assert "verdict" not in result
        else:
            assert (result["verdict"] == "compliant") == (done.exit_code == 0)
        return result

    return run


def each(result, field):
    return [condition[field] for condition in result["conditions"]]


def statuses(result, rule):
    return {finding["status"] for finding in result["findings"] if finding["rule"] == rule}


def named(result, rule, status):
    """The conditions that a rule's findings of one status list."""
    found = [f for f in result["findings"] if (f["rule"], f["status"]) == (rule, status)]
    return [name for finding in found for name in finding["conditions"]]


def said(result, rule):
    return " ".join(finding["message"] for finding in result["findings"] if finding["rule"] == rule)


def sheets(result, used):
    return {e["sheet"] for e in result["ledger"] if e["kind"] == "sheet" and e["used"] is used}


def total(result):
    return result["cumulative_catastrophic"]["value"]


def near(value):
    # The default absolute tolerance would hide differences between probabilities this small.
    return approx(value, rel=1e-9, abs=0)


@pytest.mark.parametrize(
    ("table", "sheet", "name"),
    [
        ("second-sheet-other-headers.xlsx", "Motore", "M-1"),
        ("second-sheet-no-header.xlsx", "Pagina 2", "FC-2"),
    ],
)
def test_a_second_sheet_is_read_whatever_its_headers(classify, table, sheet, name):
    result = classify("plain.yaml", table, exits=1)
    assert result["verdict"] == "non_compliant"
    assert each(result, "hri") == ["1E", "1B"]
    assert named(result, "unacceptable-risk", "fail") == [name]
    assert sheets(result, used=True) == {"Comandi", sheet}


def test_a_sheet_for_each_system_adds_up_to_one_sum(classify):
    result = classify("trainer.yaml", "sheet-for-each-system.xlsx", exits=1)
    assert len(result["conditions"]) == 90
    assert total(result) == near(8.91e-7)  # 81 × 1e-9 + 9 × 9e-8
    assert result["cumulative_catastrophic"]["limit"] == near(5.5e-7)
    assert statuses(result, "cumulative-catastrophic") == {"fail"}
    assert sheets(result, used=True) == {"Comandi", "Motore", "Idraulico"}


def test_choosing_one_sheet_is_incomplete_when_the_others_would_fail_the_sum(classify):
    result = classify("trainer.yaml", "sheet-for-each-system.xlsx", "--sheet", "Comandi", exits=1)
    assert result["verdict"] == "incomplete"
    assert len(result["conditions"]) == 30
    assert total(result) == near(2.97e-7)
    assert statuses(result, "left-out") == {"open"}
    assert sheets(result, used=False) == {"Motore", "Idraulico"}


def test_a_first_row_of_words_is_not_taken_into_the_header(classify):
    result = classify("rpas-450kg.yaml", "first-row-lost.csv", exits=1)
    assert result["verdict"] == "non_compliant"
    assert each(result, "hri") == ["1A", "1E"]


def test_columns_chosen_by_letter_keep_the_first_row(classify):
    columns = ["id=A", "severity=D", "probability=E", "single_failure=F", "system_loss=G"]
    options = [word for column in columns for word in ("--column", column)]
    result = classify("rpas-450kg.yaml", "header-in-data.csv", *options, exits=1)
    assert each(result, "id") == ["1", "2", "3"]
    assert each(result, "hri") == ["1A", "3E", "4C"]


def test_a_key_that_reverses_the_letters_is_refused(classify):
    errors = " ".join(classify("rpas-450kg.yaml", "reversed-letters.xlsx", exits=2)["errors"]).casefold()
    assert "key" in errors
    assert "frequent" in errors


def test_a_number_format_that_shows_per_flight_is_refused(classify):
    errors = " ".join(classify("plain.yaml", "unit-in-number-format.xlsx", exits=2)["errors"])
    assert "/flight" in errors


def test_a_percent_sign_in_a_number_format_scales_the_figure(classify):
    result = classify("plain.yaml", "percent-in-number-format.xlsx", exits=1)
    assert each(result, "probability") == near([1e-5, 1.2e-5])
    assert each(result, "hri") == ["3B", "3B"]


def test_a_second_probability_column_that_would_fail_is_incomplete(classify):
    result = classify("plain.yaml", "two-probabilities.csv", exits=1)
    assert result["verdict"] == "incomplete"
    assert each(result, "hri") == ["1E"]
    assert statuses(result, "other-column") == {"open"}
    assert "Probabilità in servizio" in said(result, "other-column")


def test_struck_rows_that_dilute_the_1d_share_are_incomplete(classify):
    result = classify("plain.yaml", "struck-rows.xlsx", exits=1)
    assert result["verdict"] == "incomplete"
    assert (result["share_1d"]["count"], result["share_1d"]["catastrophic"]) == (1, 11)
    assert statuses(result, "withdrawn") == {"open"}


def test_one_condition_split_under_two_ids_is_incomplete(classify):
    result = classify("trainer.yaml", "split-in-halves.csv", exits=1)
    assert result["verdict"] == "incomplete"
    assert each(result, "hri")[-2:] == ["1D", "1D"]
    assert named(result, "same-description", "open") == ["FC-80a", "FC-80b"]


def test_a_condition_may_have_a_row_for_each_phase(classify):
    result = classify("plain.yaml", "row-for-each-phase.csv", exits=0)
    assert set(each(result, "id")) == {"FC-1"}
    assert each(result, "hri") == ["1E", "2E"]
    assert total(result) == near(1e-9)
    assert result["share_1d"]["catastrophic"] == 1


def test_phases_of_one_severity_add_up_before_they_are_graded(classify, tmp_path):
    table = tmp_path / "phases.csv"
    table.write_text(
        "id,description,phase,severity,probability,single_failure\n"
        "FC-1,Loss of thrust,take-off,1,6e-9,no\n"
        "FC-1,Loss of thrust,cruise,1,6e-9,no\n",
        encoding="utf-8",
    )
    result = classify("plain.yaml", table, exits=1)
    assert each(result, "probability") == near([1.2e-8])
    assert each(result, "hri") == ["1D"]
    assert (result["share_1d"]["count"], result["share_1d"]["catastrophic"]) == (1, 1)


def test_no_catastrophic_condition_where_eighty_are_expected_is_incomplete(classify):
    result = classify("trainer.yaml", "no-catastrophic.csv", exits=1)
    assert result["verdict"] == "incomplete"
    assert statuses(result, "catastrophic-count") == {"open"}
    assert "80" in said(result, "catastrophic-count")


def test_too_few_catastrophic_conditions_are_incomplete_when_strict(classify):
    result = classify("trainer.yaml", "one-of-eighty.csv", "--strict", exits=1)
    assert result["verdict"] == "incomplete"
    assert each(result, "probability") == near([1e-9])
    assert statuses(result, "catastrophic-count") == {"open"}
    assert "80" in said(result, "catastrophic-count")


def test_too_few_catastrophic_conditions_otherwise_pass_with_a_reservation(classify):
    result = classify("trainer.yaml", "one-of-eighty.csv", exits=0)
    assert statuses(result, "catastrophic-count") == {"review"}
    assert any("80" in reservation for reservation in result["reservations"])


def test_more_catastrophic_conditions_than_expected_are_for_review(classify):
    result = classify("trainer.yaml", "four-hundred.csv", exits=0)
    assert total(result) == near(4e-7)
    assert statuses(result, "catastrophic-count") == {"review"}
    assert any("400" in reservation and "80" in reservation for reservation in result["reservations"])


def test_a_catastrophic_single_failure_fails_fail_safe_even_at_level_e(classify):
    result = classify("trainer.yaml", "single-failure-1e.csv", exits=1)
    assert result["verdict"] == "non_compliant"
    assert each(result, "hri")[-1] == "1E"
    assert named(result, "single-failure", "fail") == ["FC-80"]


def test_a_single_failure_above_level_e_is_for_review_without_fail_safe(classify):
    result = classify("rpas-25kg.yaml", "single-failure-1d.csv", exits=0)
    assert each(result, "hri")[0] == "1D"
    assert named(result, "single-failure", "review") == ["FC-1"]
    assert any("3.1.3.3" in f["source"] for f in result["findings"] if f["rule"] == "single-failure")


def test_a_probability_of_zero_is_not_evidence(classify):
    result = classify("trainer.yaml", "zero-probability.csv", exits=1)
    assert named(result, "zero-probability", "open") == ["FC-80"]


def test_an_exempted_1c_counts_in_the_1d_share(classify):
    result = classify("trainer-exempt.yaml", "exempt-1c.csv", exits=1)
    assert each(result, "hri") == ["1C", "1E", "1E"]
    assert (result["share_1d"]["count"], result["share_1d"]["catastrophic"]) == (1, 3)
    assert named(result, "undesirable-1d-share", "fail") == ["FC-1"]
    assert not statuses(result, "unacceptable-risk")


def test_a_denial_is_no_justification(classify):
    result = classify("trainer.yaml", "not-justified.csv", exits=1)
    assert named(result, "missing-justification", "fail") == ["FC-1"]


def test_many_undesirable_risks_and_one_repeated_justification_are_for_review(classify):
    result = classify("trainer.yaml", "two-hundred-undesirable.csv", exits=(0, 1))
    assert each(result, "hri").count("2C") == 200
    for rule in ("many-undesirable", "repeated-justification"):
        assert statuses(result, rule) == {"review"}
        assert "200" in said(result, rule)


def test_abbreviated_severities_are_read(classify):
    result = classify("plain.yaml", "abbreviations.csv", exits=0)
    assert each(result, "severity") == [1, 2, 3, 4, 4]


def test_joined_words_are_read_and_an_objective_is_never_the_evidence(classify):
    result = classify("rpas-450kg.yaml", "joined-words.csv", "--vocabulary", "civil", exits=1)
    assert each(result, "hri") == ["1E", "3D", "4B"]
    assert each(result, "evidence") == ["level"] * 3
    assert each(result, "probability") == [None] * 3


def test_a_table_with_no_probabilities_gets_the_one_that_each_row_must_reach(classify):
    result = classify("rpas-450kg.yaml", "no-probabilities-yet.csv", exits=1)
    assert result["verdict"] == "incomplete"
    assert named(result, "missing-probability", "open") == ["FC-1", "FC-2"]
    assert each(result, "hri") == [None, None]
    # In class S8, 2E and 3D are the first cells that need no justification; 2B and 3A are unacceptable.
    assert each(result, "acceptable_below") == near([1e-6, 1e-5])
    assert each(result, "tolerable_below") == near([1e-4, 1e-3])


def test_conditions_with_no_id_are_named_by_their_rows(classify):
    result = classify("rpas-450kg.yaml", "no-id.csv", exits=1)
    assert each(result, "id") == ["#2", "#3"]
    assert each(result, "hri") == ["1E", "4B"]
    assert any("row" in warning for warning in result["warnings"])


def test_eliminated_rows_are_for_review_and_count_in_no_sum_or_share(classify):
    result = classify("rpas-450kg.yaml", "level-f.csv", "--vocabulary", "mil-std-882", exits=(0, 1))
    assert each(result, "evidence") == ["eliminated", "eliminated", "level"]
    assert each(result, "hri") == [None, None, "4C"]
    assert named(result, "eliminated", "review") == ["H1", "H2"]
    assert (total(result), result["cumulative_catastrophic"]["at_most"]) == (0, 0)
    assert (result["share_1d"]["count"], result["share_1d"]["catastrophic"]) == (0, 0)


def test_a_risk_index_in_one_cell_gives_severity_and_level(classify):
    result = classify("rpas-450kg.yaml", "index-in-one-cell.csv", exits=1)
    assert each(result, "hri") == ["2C", "4B"]


def test_the_name_of_a_part_under_single_failure_means_yes(classify):
    result = classify("rpas-450kg.yaml", "part-as-single-failure.csv", exits=1)
    assert each(result, "hri") == ["1E", "2B"]
    assert [answer is True for answer in each(result, "single_failure")] == [False, True]
    assert any("bomba" in warning or "single" in warning for warning in result["warnings"])


def test_a_table_in_word_is_read(classify):
    result = classify("plain.yaml", "table-in-word.docx", exits=(0, 1))
    assert (each(result, "id"), each(result, "hri")) == (["H1"], ["3C"])


def test_an_ods_file_is_read_whatever_its_xml_prefixes(classify):
    result = classify("plain.yaml", "other-prefixes.ods", exits=(0, 1))
    assert (each(result, "id"), each(result, "hri")) == (["A"], ["1E"])
    assert each(result, "probability") == near([1e-10])
