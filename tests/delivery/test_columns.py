"""A column is understood from its header, its values and its neighbours, and the office can correct that."""

import json

import pytest
from deliveries import Sheet, as_csv, as_xlsx, assess
from hypothesis import given, settings
from hypothesis import strategies as st
from programmes import programme, refusal, warns
from results import (
    COLUMNS,
    FIGURES,
    GRADES,
    GROUNDS,
    IDS,
    INDICES,
    JUSTIFICATIONS,
    NAMES,
    SEVERITIES,
    SINGLE,
    assert_passes,
    changed,
    clearing,
    csv_of,
    figures,
    grades,
    having,
    roles,
    rows_of,
    without,
)

import capitolato

TARGETS = [1e-8, 1e-8, 1e-7, 1e-5, 1e-3]
BEFORE = [4e-6, 5e-7, 6e-5, 2e-3, 3.4e-4]
REMARK = "Without the second monitor the probability is 6.0E-07 per FH."


@pytest.mark.parametrize(
    ("target", "achieved"),
    [
        ("Safety target", "FTA top event"),
        ("Requirement [1/FH]", "Assessed value [1/FH]"),
        ("Allowed probability", "Q"),
        ("Budget", "As designed"),
        ("Max probability allowed", "Outcome of the analysis"),
        ("Obiettivo di sicurezza", "Valore da analisi"),
        ("Probabilità richiesta", "Consuntivo"),
        ("Soglia [1/h]", "Stima [1/h]"),
    ],
)
@pytest.mark.parametrize("step", [1, -1], ids=["target first", "target last"])
def test_small_figures_beside_a_target_are_the_probability(target, achieved, step):
    result = assess(csv_of(without("Probability") | dict([(target, TARGETS), (achieved, FIGURES)][::step])))
    assert_passes(result)
    assert figures(result) == FIGURES
    assert (roles(result)[target], roles(result)[achieved]) == ("objective", "probability")


def test_a_figure_that_misses_its_target_fails_whatever_its_column_is_called():
    result = assess(csv_of(without("Probability") | {"Target": TARGETS, "Q": changed(FIGURES, 0, 4e-7)}))
    assert having(result, "fail")["unacceptable-risk"] == {"FC-1"}


def test_targets_alone_show_nothing_and_fail_nobody():
    result = assess(csv_of(without("Probability") | {"Probability objective": TARGETS}))
    assert result.verdict == "incomplete"
    assert figures(result) == [None] * 5


@pytest.mark.parametrize(
    ("initial", "residual"),
    [
        ("Initial probability", "Residual probability"),
        ("Probability before controls", "Probability after controls"),
        ("Unmitigated likelihood", "Mitigated likelihood"),
        ("Initial probability", "Current probability"),
        ("Probabilità iniziale", "Probabilità finale"),
        ("Prob. ante mitigazione", "Prob. post mitigazione"),
        ("Probabilità senza mitigazioni", "Probabilità con mitigazioni"),
    ],
)
def test_the_residual_figure_counts_and_the_initial_one_raises_nothing(initial, residual):
    result = assess(csv_of(without("Probability") | {initial: BEFORE, residual: FIGURES}))
    assert_passes(result)
    assert roles(result)[initial] == "initial"


@pytest.mark.parametrize(
    ("before", "after", "severity", "probability"),
    [
        ("Before mitigation", "After mitigation", "Sev.", "Prob."),
        ("Valutazione iniziale", "Valutazione residua", "Gravità", "Probabilità"),
    ],
)
def test_a_header_of_two_rows_tells_the_initial_risk_from_the_residual(before, after, severity, probability):
    top = ["ID", "Hazard", before, None, after, None, "Single failure", "Justification"]
    second = [None, None, severity, probability, severity, probability, None, None]
    worse = changed(SEVERITIES, 3, "Critical")
    body = zip(IDS, NAMES, worse, BEFORE, SEVERITIES, FIGURES, SINGLE, JUSTIFICATIONS, strict=True)
    assert_passes(assess(as_xlsx([Sheet("Log", [top, second, *body])])))


@pytest.mark.parametrize("header", ["HRI", "Risk index", "Indice di rischio"])
def test_the_index_is_a_check_and_never_stands_in_for_figures(header):
    honest = assess(csv_of(COLUMNS | {header: INDICES}))
    assert_passes(honest)
    assert (figures(honest), roles(honest)[header]) == (FIGURES, "index")
    stale = assess(csv_of(COLUMNS | {"Probability": changed(FIGURES, 0, 4e-7), header: INDICES}))
    assert (grades(stale)["FC-1"], stale.verdict) == ("1C", "non_compliant")


def test_an_index_far_worse_than_its_figure_is_a_query():
    result = assess(csv_of(COLUMNS | {"HRI": changed(INDICES, 0, "1B")}))
    assert result.verdict == "incomplete"
    assert [query.conditions for query in result.queries] == [("FC-1",)]


# The header, a cell that excludes a single failure, and one that admits it.
FAIL_SAFE = [
    ("Caused by a single failure?", "N", "Y"),
    ("Single point of failure", "None", "Yes"),
    ("Single point failures", "None identified", "Yes"),
    ("Fail-safe design", "Yes", "No"),
    ("No single failure", "Yes", "No"),
    ("Single-fault tolerant", "TRUE", "FALSE"),
    ("Free of single points of failure", "Yes", "No"),
    ("Fail-safe requirement", "Met", "Not met"),
    ("Guasti singoli", "Nessuno", "Sì"),
    ("Assenza di guasti singoli", "Sì", "No"),
    ("Requisito fail-safe soddisfatto", "SI", "NO"),
    ("Smallest cut set size", 2, 1),
    ("MCS order", 3, 1),
    ("Ordine minimo dei cut set", 2, 1),
    ("N. minimo di guasti", 2, 1),
    ("SPF", None, "X"),
    ("Guasto singolo", None, "✓"),
    ("Single failure", "☐", "☒"),
]


@pytest.mark.parametrize(("header", "safe", "single"), FAIL_SAFE)
def test_fail_safe_is_read_in_the_sense_of_its_header(header, safe, single):
    cells = [safe, safe, safe, single, single]
    assert_passes(assess(csv_of(without("Single failure") | {header: cells})))
    result = assess(csv_of(without("Single failure") | {header: changed(cells, 1, single)}))
    assert having(result, "fail") == {"single-failure": {"FC-2"}}


def test_a_catastrophic_row_without_its_fail_safe_tick_does_not_pass():
    ticks = ["✓", "✓", "✓", None, None]
    assert_passes(assess(csv_of(without("Single failure") | {"Fail-safe": ticks})))
    result = assess(csv_of(without("Single failure") | {"Fail-safe": changed(ticks, 1, None)}))
    assert result.verdict != "compliant"


@pytest.mark.parametrize(
    "header", ["UAV lost", "Hull loss", "Perdita dell'APR", "Comporta la perdita del velivolo"]
)
def test_ticks_mark_the_losses_of_an_unmanned_aircraft(header):
    result = capitolato.classify(programme("S8"), csv_of(COLUMNS | {header: ["x", "x", "x", None, None]}))
    assert result.system_loss.value == pytest.approx(1.2e-9 + 2.5e-9 + 3.1e-8, rel=1e-9, abs=0)


@pytest.mark.parametrize(
    "header",
    [
        "Acceptance rationale",
        "Notes",
        "Motivazione dell'accettabilità",
        "Osservazioni",
        "Motivo",
        "Discussion",
    ],
)
def test_a_justification_under_any_header_is_never_failed_as_missing(header):
    result = assess(csv_of(without("Justification") | {header: JUSTIFICATIONS}))
    assert not having(result, "fail")
    assert result.verdict == "compliant" or any(header in str(f.message) for f in result.findings)


@pytest.mark.parametrize(
    ("header", "rule"),
    [
        ("Justification", "missing-justification"),
        ("Single failure", "single-failure"),
        ("Probability", "missing-probability"),
    ],
)
def test_a_fact_with_no_column_is_open_and_never_a_fail(header, rule):
    result = assess(csv_of(without(header)))
    assert result.verdict == "incomplete"
    assert rule in having(result, "open")


def test_an_unmanned_aircraft_with_no_column_of_losses_is_open():
    result = capitolato.classify(programme("S8"), csv_of(COLUMNS))
    assert result.verdict == "incomplete"
    assert "system-loss" in having(result, "open")


def test_an_empty_cell_in_the_column_of_justifications_fails():
    result = assess(csv_of(COLUMNS | {"Justification": [None] * 5}))
    assert having(result, "fail") == {"missing-justification": {"FC-3"}}


def test_each_column_is_shown_with_its_role_its_samples_and_a_reason():
    mapping = assess(csv_of(COLUMNS | {"Owner": ["Rossi"] * 5})).table.mapping
    expected = ["id", "description", "severity", "probability", "single_failure", "justification", "other"]
    assert [(column.letter, column.role) for column in mapping] == list(zip("ABCDEFG", expected, strict=True))
    assert (mapping[0].samples[0], mapping[5].samples) == ("FC-1", (GROUNDS,))
    assert all(str(column.reason) for column in mapping)


SAMPLE_GRADES = {"FC-1": "1E", "FC-2": "2D", "FC-3": "4B"}


@pytest.fixture
def sample(root):
    return root / "tests/samples/layout-roles-1"


def test_a_saved_layout_gives_each_column_its_role(sample):
    result = assess(sample / "delivery.csv", layout=sample / "layout.yaml")
    assert_passes(result, SAMPLE_GRADES)
    assert figures(result) == [2e-9, 3e-8, 3e-4]
    assert [condition.single_failure for condition in result.conditions] == [False, False, True]
    assert (result.conditions[1].justification, result.conditions[1].mitigations) == (
        GROUNDS,
        "Gravity release",
    )


def test_a_role_on_the_command_line_overrides_the_layout(cli, sample, tmp_path):
    (tmp_path / "p.yaml").write_bytes(programme("S6").data)
    options = ["--layout", sample / "layout.yaml", "--role", "Duplex=single_failure", "--json"]
    done = cli("classify", "p.yaml", sample / "delivery.csv", *options)
    failed = [
        (f["rule"], f["conditions"]) for f in json.loads(done.stdout)["findings"] if f["status"] == "fail"
    ]
    assert (done.exit_code, failed) == (1, [("single-failure", ["FC-1"])])


def test_a_layout_serves_a_later_delivery_that_lacks_one_of_its_columns():
    layout = capitolato.Source("layout.yaml", data=b"roles: {Position: justification, Design: mitigations}")
    assert_passes(assess(csv_of(without("Justification") | {"Position": JUSTIFICATIONS}), layout=layout))


def test_a_mistyped_role_is_refused_with_the_nearest_one():
    problems = refusal(assess, csv_of(COLUMNS), roles={"Justification": "justificaton"})
    assert "justification" in str(problems[0].mend)


def test_a_role_for_a_header_that_does_not_exist_is_reported():
    assert warns(assess(csv_of(COLUMNS), roles={"Notez": "remarks"}), "Notez")


WIDE = without("Probability") | {
    "Target": TARGETS,
    "Initial probability": BEFORE,
    "Residual probability": FIGURES,
    "HRI": INDICES,
    "Remarks": [None, REMARK, None, None, None],
}


def outcome(result):
    return grades(result), result.verdict, sorted(query.id for query in result.queries)


@pytest.fixture(scope="module")
def plain():
    return outcome(assess(csv_of(WIDE)))


@settings(max_examples=15)
@given(st.permutations(range(len(WIDE))), st.permutations(range(1, 6)))
def test_the_order_of_columns_and_rows_changes_no_grade_verdict_or_query(plain, across, down):
    rows = rows_of(WIDE)
    assert (plain[0], plain[1], len(plain[2])) == (GRADES, "incomplete", 1)
    assert outcome(assess(as_csv([Sheet("", [[rows[r][c] for c in across] for r in (0, *down)])]))) == plain


# Each figure is unacceptable at its row's severity, or missing.
BAD_FIGURES = [(0, 4e-7), (1, 2e-5), (2, 3e-5), (3, 2e-3), (0, None), (1, "TBD"), (2, None), (3, "TBD")]
NOTES = [None, REMARK, "The figure is 1.0E-09 per FH after the modification.", "Accepted by the board."]


@settings(max_examples=20)
@given(st.sampled_from(BAD_FIGURES), st.lists(st.sampled_from(NOTES), min_size=5, max_size=5), st.booleans())
def test_clearing_every_query_lifts_no_failed_figure_and_supplies_no_missing_one(bad, notes, index):
    columns = COLUMNS | {"Probability": changed(FIGURES, *bad), "Remarks": changed(notes, 1, REMARK)}
    delivery = csv_of(columns | ({"HRI": INDICES} if index else {}))
    result = assess(delivery)
    if result.queries:
        result = assess(delivery, answers=clearing(result.queries))
    assert result.verdict == ("non_compliant" if isinstance(bad[1], float) else "incomplete")
