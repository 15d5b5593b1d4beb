"""Deliveries that are easily misread."""

from pathlib import Path

import pytest
from deliveries import Sheet, as_csv, as_xlsx, assess
from results import (
    COLUMNS,
    FIGURES,
    INDICES,
    JUSTIFICATIONS,
    SEVERITIES,
    SINGLE,
    assert_passes,
    changed,
    csv_of,
    figures,
    having,
    rows_of,
    sheet_of,
    without,
)

BEFORE = [4e-6, 5e-7, 6e-5, 2e-3, 3.4e-4]
SAMPLE = f"{Path(__file__).parents[1]}/samples/layout-roles-1/"


def test_the_figure_with_mitigation_is_the_residual_one():
    pair = {"Probability (no mitigation)": BEFORE, "Probability (with mitigation)": FIGURES}
    assert_passes(assess(csv_of(without("Probability") | pair)))


def test_a_column_named_on_the_command_line_overrides_a_role_in_the_layout():
    result = assess(
        SAMPLE + "delivery.csv", layout=SAMPLE + "layout.yaml", columns={"probability": "Model A"}
    )
    assert figures(result) == [1e-9, 2e-8, 2e-4]


@pytest.mark.parametrize("header", ["Why the risk is acceptable", "Why tolerable", "Substantiation"])
def test_the_grounds_of_an_acceptance_are_its_justification(header):
    assert_passes(assess(csv_of(without("Justification") | {header: JUSTIFICATIONS})))


def test_a_summary_with_an_abbreviated_count_is_no_table_of_conditions():
    rows = [
        ["Gravità", "N. condizioni", "Probabilità totale"],
        ["Catastrofica", 2, 3.7e-9],
        ["Critica", 1, 3.1e-8],
    ]
    assert_passes(assess(as_xlsx([Sheet("Sintesi", rows), sheet_of("SSA", COLUMNS)])))


def test_numbered_headings_of_a_doors_export_are_no_conditions():
    header, *body = rows_of(COLUMNS)
    header[:2] = ["Object Identifier", "Object Text"]
    rows = [
        header,
        ["FC-10", "1 Flight controls", *[None] * 4],
        *body[:2],
        ["FC-11", "2 Utilities", *[None] * 4],
        *body[2:],
    ]
    assert_passes(assess(as_csv([Sheet("", rows)])))


def test_an_initial_figure_fails_nobody_beside_a_residual_index():
    pair = {"Initial probability": changed(FIGURES, 0, 4e-7), "Residual HRI": INDICES}
    assert assess(csv_of(without("Probability") | pair)).verdict != "non_compliant"


@pytest.mark.parametrize(
    ("header", "text"),
    [
        ("Open points", "The supplier has not yet delivered the uplock test results."),
        ("Crew procedure", "The crew diverts to the nearest airfield and lands gear up."),
        ("Punti aperti", "Il fornitore ha consegnato solo una parte dei risultati di prova."),
        ("Maintenance task", "The uplock is inspected and greased every 200 hours."),
    ],
)
def test_an_unrelated_column_of_sentences_is_no_justification(header, text):
    result = assess(csv_of(without("Justification") | {header: [None, None, text, None, None]}))
    assert result.verdict != "compliant"


@pytest.mark.parametrize(
    ("header", "turned"),
    [
        ("Caused by one failure (Y/N)", False),
        ("Causata da una sola avaria", False),
        ("Two or more failures needed", True),
        ("Necessari almeno due guasti", True),
    ],
)
def test_a_header_that_counts_failures_tells_which_way_a_yes_points(header, turned):
    def column(answers):
        return {header: [("no" if a == "yes" else "yes") if turned else a for a in answers]}

    assert_passes(assess(csv_of(without("Single failure") | column(SINGLE))))
    result = assess(csv_of(without("Single failure") | column(changed(SINGLE, 1, "yes"))))
    assert (result.verdict, *having(result, "fail").values()) == ("non_compliant", {"FC-2"})


@pytest.mark.parametrize(
    ("old", "new"),
    [("Severity", "Grav."), ("Probability", "P(FC) per FH"), ("Probability", "Prob. (/OV)")],
)
def test_headers_are_read_as_people_shorten_them(old, new):
    assert_passes(assess(csv_of(without(old) | {new: COLUMNS[old]})))


@pytest.mark.parametrize("header", ["Sev/Prob", "Sev./Liv.", "HRI code"])
def test_an_index_is_no_second_severity(header):
    assert_passes(assess(csv_of(COLUMNS | {header: INDICES})))


def beside(name, rows):
    return assess(as_xlsx([sheet_of("SSA", COLUMNS), Sheet(name, rows)]))


def test_sums_by_system_are_no_conditions():
    head = ["System", "Conditions", "of which catastrophic", "Catastrophic sum /FH"]
    assert_passes(
        beside("By system", [head, ["Flight controls", 2, 1, 1.2e-9], ["Hydraulics", 3, 1, 2.5e-9]])
    )


@pytest.mark.parametrize(("order", "verdict"), [(2, "compliant"), (1, "incomplete")])
def test_a_list_of_cut_sets_is_checked_against_the_claim_of_no_single_failure(order, verdict):
    rows = [["FC-1", "MCS-1", 3, 1e-9], ["FC-1", "MCS-2", order, 2e-10], ["FC-2", "MCS-3", 2, 2.5e-9]]
    assert (
        beside("Cut sets", [["Top event", "Cut set", "Order", "Contribution /FH"], *rows]).verdict == verdict
    )


@pytest.mark.parametrize(("severity", "verdict"), [("Minor", "compliant"), ("Catastrophic", "incomplete")])
def test_a_failure_mode_that_is_catastrophic_by_itself_is_asked_about(severity, verdict):
    head = ["FMES no.", "Failure mode", "Rate /h", "Severity of mode", "Related condition"]
    rows = [
        ["FM-1", "Servo: no response", 7e-6, "Minor", "FC-1"],
        ["FM-2", "Pipe bursts", 7e-11, severity, "FC-2"],
    ]
    assert beside("FMES", [head, *rows]).verdict == verdict


@pytest.mark.parametrize(
    "remark",
    [
        "The single point found at PDR was removed by redesign.",
        "The valve's failure rate is 3.0E-06 per hour.",
    ],
)
def test_a_harmless_remark_raises_no_query(remark):
    assert_passes(assess(csv_of(COLUMNS | {"Remarks": changed([None] * 5, 0, remark)})))


def test_a_severity_may_be_ticked_in_one_of_four_columns():
    ticks = {name: ["X" if each == name else None for each in SEVERITIES] for name in SEVERITIES}
    head, *body = rows_of(without("Severity") | ticks)
    rows = [[*head[:-4], "Severity", None, None, None], [None] * 5 + head[-4:], *body]
    assert_passes(assess(as_csv([Sheet("", rows)])))


def test_the_least_number_of_failures_shows_a_single_one():
    result = assess(csv_of(without("Single failure") | {"Min. number of failures": [2, 1, 2, 1, 1]}))
    assert [*having(result, "fail").values()] == [{"FC-2"}]


def test_an_index_that_is_milder_than_the_figure_is_shown_for_review():
    result = assess(csv_of(COLUMNS | {"HRI": changed(INDICES, 3, "3D")}))
    assert (result.verdict, having(result, "review")["milder-index"]) == ("compliant", {"FC-4"})
