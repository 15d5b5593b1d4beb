"""Conditions are gathered from several tables, and what is no condition is left out of them."""

import pytest
from deliveries import Sheet, as_csv, as_docx, as_xlsx, assess
from hypothesis import given, settings
from hypothesis import strategies as st
from results import (
    COLUMNS,
    FIGURES,
    GROUNDS,
    IDS,
    NAMES,
    SEVERITIES,
    SINGLE,
    assert_passes,
    changed,
    clearing,
    csv_of,
    figures,
    forms,
    grades,
    having,
    rows_of,
    sheet_of,
    without,
)

ITALIAN = [
    "Codice",
    "Condizione di avaria",
    "Gravità",
    "Probabilità per ora di volo",
    "Guasto singolo",
    "Motivazione",
]


def in_sheets(*tables):
    return [as_xlsx([sheet_of(f"Part {n}", table) for n, table in enumerate(tables, 1)])]


def in_word(*tables):
    return [as_docx([sheet_of(f"Part {n}", table) for n, table in enumerate(tables, 1)])]


def in_files(*tables):
    return [csv_of(table, f"part-{n}.csv") for n, table in enumerate(tables, 1)]


def backwards(columns):
    return {header: cells[::-1] for header, cells in columns.items()}


@pytest.mark.parametrize("pack", [in_sheets, in_word, in_files])
@pytest.mark.parametrize(
    ("moved", "facts"),
    [
        ("Probability", {"FC ref.": IDS, "Computed probability (per FH)": FIGURES}),
        ("Probability", {"Rif. condizione": IDS, "Probabilità calcolata": FIGURES}),
        ("Single failure", {"Condition": IDS[:2], "Minimum cut set order": [2, 3]}),
        ("Justification", {"ID": ["FC-3"], "Giustificazione del rischio": [GROUNDS]}),
    ],
    ids=["figures", "figures in Italian", "orders", "justifications"],
)
def test_facts_in_another_table_are_joined_by_id(pack, moved, facts):
    result = assess(*pack(without(moved), backwards(facts)))
    assert_passes(result)
    assert figures(result) == FIGURES


@pytest.mark.parametrize("pack", [in_sheets, in_files])
def test_the_facts_may_come_before_their_conditions(pack):
    assert_passes(assess(*pack({"ID": IDS, "Probability": FIGURES}, without("Probability"))))


def test_a_condition_absent_from_the_table_of_figures_is_open():
    result = assess(*in_sheets(without("Probability"), {"ID": IDS[1:], "Probability": FIGURES[1:]}))
    assert result.verdict == "incomplete"
    assert having(result, "open")["missing-probability"] == {"FC-1"}


def test_a_figure_for_a_condition_that_no_table_lists_does_not_pass():
    facts = {"ID": [*IDS, "FC-6"], "Probability": [*FIGURES, 4e-6]}
    assert assess(*in_sheets(without("Probability"), facts)).verdict == "incomplete"


def test_a_single_failure_in_a_joined_table_fails():
    result = assess(*in_files(without("Single failure"), {"ID": IDS[:2], "Minimum cut set order": [2, 1]}))
    assert having(result, "fail") == {"single-failure": {"FC-2"}}


@pytest.mark.parametrize("pack", [in_sheets, in_files])
@pytest.mark.parametrize(
    "facts", [{"Probability": changed(FIGURES, 0, 4e-7)}, {"Single failure": changed(SINGLE, 0, "yes")}]
)
def test_a_worse_fact_in_a_second_table_is_not_hidden_by_the_first(pack, facts):
    assert assess(*pack(COLUMNS, {"ID": IDS} | facts)).verdict != "compliant"


def test_a_condition_in_both_the_hazard_assessment_and_the_results_counts_once():
    result = assess(*in_sheets(without("Probability", "Single failure", "Justification"), COLUMNS))
    assert_passes(result)
    assert result.cumulative_catastrophic.value == 3.7e-9


@pytest.mark.parametrize("labels", [list(COLUMNS), ITALIAN, [f"{label}:" for label in COLUMNS]])
def test_a_word_report_may_give_each_condition_a_form(labels):
    result = assess(forms(dict(zip(labels, COLUMNS.values(), strict=True))))
    assert_passes(result)
    assert figures(result) == FIGURES


def test_a_report_of_one_form_is_read():
    assert_passes(assess(forms({label: cells[:1] for label, cells in COLUMNS.items()})), {"FC-1": "1E"})


def test_a_form_left_without_its_figure_is_open():
    result = assess(forms(COLUMNS | {"Probability": changed(FIGURES, 1, None)}))
    assert (result.verdict, having(result, "open")["missing-probability"]) == ("incomplete", {"FC-2"})


@pytest.mark.parametrize(
    "total",
    [
        ["Total catastrophic", None, None, 3.7e-9],
        [None, "Sum of the catastrophic conditions", None, 3.7e-9],
        ["Totale", None, "Catastrophic", 3.7e-9],
        [None, "Probabilità cumulativa eventi catastrofici", None, 3.7e-9],
        ["TOTAL", None, None, 3.42e-4],
    ],
)
def test_a_total_under_a_table_is_no_condition(total):
    result = assess(as_xlsx([Sheet("SSA", [*rows_of(COLUMNS), total])]))
    assert_passes(result)
    assert result.cumulative_catastrophic.value == 3.7e-9


def test_a_total_above_what_the_rows_add_up_to_is_a_query():
    result = assess(as_xlsx([Sheet("SSA", [*rows_of(COLUMNS), ["Total catastrophic", None, None, 4e-6]])]))
    assert result.verdict == "incomplete"
    assert result.queries


def test_a_condition_whose_name_begins_with_total_is_counted():
    names = changed(NAMES, 4, "Total loss of the taxi light")
    assert_passes(assess(csv_of(COLUMNS | {"Failure condition": names})))


def test_heading_rows_of_a_doors_export_are_no_conditions():
    header, *body = rows_of(COLUMNS | {"Object Type": ["Failure Condition"] * 5})
    header[:2] = ["Object Identifier", "Object Text"]
    first, second = (
        [i, t, *[None] * 4, "Heading"] for i, t in [("FC-10", "1 Flight controls"), ("FC-11", "2 Utilities")]
    )
    rows = [header, first, *body[:2], second, *body[2:]]
    assert_passes(assess(as_csv([Sheet("", rows)])))


BESIDE = {
    "Parts": [
        ["Part number", "Component", "Failure rate [1/h]", "Source"],
        ["HP-100", "Hydraulic pump", 4.1e-5, "NPRD-2016"],
        ["SV-220", "Servo valve", 1.3e-5, "Supplier"],
    ],
    "Componenti": [
        ["Codice", "Componente", "Modo di guasto", "Tasso di guasto", "Condizione"],
        ["C-01", "Pompa", "Nessuna portata", 4.1e-5, "FC-2"],
        ["C-02", "Servovalvola", "Bloccata", 1.3e-5, "FC-1"],
    ],
    "Overview": [
        ["Severity", "Conditions"],
        ["Catastrophic", 2],
        ["Critical", 1],
        ["Major", 1],
        ["Minor", 1],
    ],
    "Sintesi": [
        ["Gravità", "Numero di condizioni", "Probabilità totale"],
        ["Catastrofica", 2, 3.7e-9],
        ["Critica", 1, 3.1e-8],
    ],
    "Key": [
        ["Severity", "Meaning", "Maximum probability"],
        ["Catastrophic", "Death, or loss of the aircraft", 1e-8],
        ["Critical", "Serious injury", 1e-7],
        ["Major", "Reduced safety margins", 1e-5],
    ],
    "Legenda": [
        ["Livello", "Denominazione", "Probabilità per ora di volo"],
        ["C", "Occasionale", "< 1E-5"],
        ["D", "Remoto", "< 1E-7"],
        ["E", "Improbabile", "< 1E-8"],
    ],
}


@pytest.mark.parametrize("name", BESIDE)
def test_parts_summaries_and_keys_are_listed_and_not_graded(name):
    result = assess(as_xlsx([Sheet(name, BESIDE[name]), sheet_of("SSA", COLUMNS)]))
    assert_passes(result)
    assert figures(result) == FIGURES
    assert name in {entry.sheet for entry in result.ledger}


def test_a_summary_that_counts_more_catastrophic_conditions_than_are_listed_is_a_query():
    summary = Sheet("Overview", changed(BESIDE["Overview"], 1, ["Catastrophic", 3]))
    result = assess(as_xlsx([sheet_of("SSA", COLUMNS), summary]))
    assert result.verdict == "incomplete"
    assert result.queries


def phases(ids, names):
    """Each is 1E alone; together they are 1.3e-8, which is 1D."""
    columns = {"ID": ids, "Failure condition": names, "Flight phase": ["Take-off", "Landing"]}
    return csv_of(columns | {"Severity": [1, 1], "Probability": [6e-9, 7e-9], "Single failure": ["no", "no"]})


@pytest.mark.parametrize(
    ("ids", "names"),
    [
        (["FC-1", "FC-1"], [NAMES[0]] * 2),
        (["FC-1", None], [NAMES[0], None]),
    ],
)
def test_the_phases_of_one_condition_add_up(ids, names):
    result = assess(phases(ids, names))
    assert set(grades(result).values()) == {"1D"}
    assert result.verdict == "non_compliant"


@pytest.mark.parametrize("ids", [["FC-1", "FC-2"], ["FC-27.1", "FC-27.2"], ["FC-1a", "FC-1b"]])
def test_different_conditions_in_different_phases_stay_apart(ids):
    assert_passes(assess(phases(ids, NAMES[:2])), dict.fromkeys(ids, "1E"))


def test_two_ids_with_one_description_are_a_query_and_not_a_sum():
    result = assess(phases(["FC-1a", "FC-1b"], [NAMES[0]] * 2))
    assert (result.verdict, set(grades(result).values())) == ("incomplete", {"1E"})
    assert [query.conditions for query in result.queries] == [("FC-1a", "FC-1b")]


def joined(severities, probabilities):
    conditions = without("Probability") | {"Severity": severities}
    return in_files(conditions, {"ID": IDS, "Probability": probabilities})


def as_forms(severities, probabilities):
    return [forms(COLUMNS | {"Severity": severities, "Probability": probabilities})]


def residual(severities, probabilities):
    before = {"Initial severity": SEVERITIES, "Initial probability": [4e-6, 5e-7, 6e-5, 2e-3, 3e-3]}
    after = {"Residual severity": severities, "Residual probability": probabilities}
    return in_files(without("Severity", "Probability") | before | after)


RANK = ["compliant", "incomplete", "non_compliant"]
WORDS = ["Catastrophic", "Critical", "Major", "Minor"]
LADDER = [2e-9, 3e-8, 4e-7, 5e-6, 6e-5, 2e-3, 0.03]


@pytest.mark.parametrize("deliver", [joined, as_forms, residual])
@settings(max_examples=10)
@given(st.integers(0, 4), st.integers(0, 3), st.integers(0, 5), st.integers(1, 6), st.booleans())
def test_a_higher_probability_or_severity_never_improves_the_verdict(deliver, row, grade, level, by, graver):
    def rank(grade, level):
        result = assess(
            *deliver(changed(SEVERITIES, row, WORDS[grade]), changed(FIGURES, row, LADDER[level]))
        )
        assert (result.conditions[row].severity, figures(result)[row]) == (grade + 1, LADDER[level])
        return RANK.index(result.verdict)

    worse = (max(grade - by, 0), level) if graver and grade else (grade, min(level + by, 6))
    assert rank(*worse) >= rank(grade, level)


@pytest.mark.parametrize("deliver", [joined, as_forms, residual])
@pytest.mark.parametrize("figure", [4e-7, "TBD"])
def test_no_answer_mends_a_figure_wherever_it_stands(deliver, figure):
    files = deliver(SEVERITIES, changed(FIGURES, 0, figure))
    result = assess(*files)
    if result.queries:
        result = assess(*files, answers=clearing(result.queries))
    assert result.verdict == ("non_compliant" if figure == 4e-7 else "incomplete")


def test_a_blank_residual_figure_is_open_and_the_initial_one_fails_nobody():
    assert assess(*residual(SEVERITIES, changed(FIGURES, 0, None))).verdict == "incomplete"
