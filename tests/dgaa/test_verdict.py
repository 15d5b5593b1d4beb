"""Findings and verdicts. In S6, level E is below 1e-8, D below 1e-7, and the sum's limit is 1e-6."""

import pytest
from programmes import FLEET, classify, condition, findings, programme, refusal, warns

import capitolato

WHY = "No alternative is feasible."
SAFE = condition(1, 1e-9)
SHARES = [{"system": "Fuel", "share": "1%"}, {"system": "Flight controls", "share": "98%"}]


def exempt(probability):
    return [{"id": "FC-1", "probability": probability, "justification": WHY}]


def outcome(result):
    return result.verdict, findings(result)


def test_a_sound_table_is_compliant():
    result = classify("S6", [SAFE, condition(2, 1e-6, justification=WHY), condition(4, 0.5)])
    assert outcome(result) == ("compliant", {})
    assert result.passes


def test_a_failure_outranks_an_open_finding_and_each_is_cited():
    result = classify("S6", [condition(4, ""), condition(2, 1e-4, justification=WHY), SAFE])
    assert outcome(result) == (
        "non_compliant",
        {("unacceptable-risk", "fail"): ["FC-2"], ("missing-probability", "open"): ["FC-1"]},
    )
    assert "Table 3" in result.findings[0].source
    assert not result.passes


def test_ten_conditions_of_1e_7_meet_1e_6_and_any_more_does_not():
    rows = [condition(1, 1e-7)] * 10
    met, over = classify("S8", rows), classify("S8", [*rows, condition(1, 1e-15), condition(2, 1e-9)])
    assert (met.verdict, met.cumulative_catastrophic.value) == ("compliant", 1e-6)
    assert over.cumulative_catastrophic.met is False
    assert findings(over) == {("cumulative-catastrophic", "fail"): [f"FC-{n}" for n in range(1, 12)]}


def test_a_bound_counts_in_the_sum_at_the_bound_and_is_flagged():
    result = classify("S8", [condition(1, "<1e-6"), condition(1, "<1e-9")])
    assert (result.conditions[0].hri, result.cumulative_catastrophic.value) == ("1E", 1.001e-6)
    assert set(findings(result)) == {("cumulative-catastrophic", "fail"), ("probability-bound", "review")}


@pytest.mark.parametrize(
    ("levels", "met", "verdict"),
    [("E", True, "compliant"), ("EE", None, "incomplete"), ("DD", False, "non_compliant")],
)
def test_levels_alone_settle_a_sum_only_when_their_bands_do(levels, met, verdict):
    result = classify("S8", [condition(1, level) for level in levels])
    assert (result.cumulative_catastrophic.met, result.verdict) == (met, verdict)


def test_an_empty_probability_leaves_open_all_that_depends_on_it():
    result = classify("S6", [condition(1, ""), SAFE])
    rules = ("missing-probability", "cumulative-catastrophic", "undesirable-1d-share")
    assert outcome(result) == ("incomplete", {(rule, "open"): ["FC-1"] for rule in rules})
    assert (result.conditions[0].decision, result.cumulative_catastrophic.met) == (None, None)


@pytest.mark.parametrize(
    ("last", "met", "status"),
    [
        (condition(2, 1e-5, system_loss="no"), True, None),
        (condition(1, 1e-9, system_loss="yes"), False, "fail"),
        (condition(2, 1e-9, system_loss=""), None, "open"),
        (condition(2, "", system_loss="yes"), None, "open"),
    ],
)
def test_system_loss_sums_the_marked_conditions(last, met, status):
    rows = [{**row, "justification": WHY} for row in [*[condition(2, 1e-5, system_loss="yes")] * 3, last]]
    result = classify("S8", rows)
    assert (result.system_loss.limit, result.system_loss.met) == (3e-5, met)
    assert next((f.status for f in result.findings if f.rule == "system-loss"), None) == status


def test_a_loss_rated_below_critical_is_for_review():
    result = classify("S8", [condition(3, 1e-7, system_loss="yes")])
    assert findings(result) == {("loss-severity", "review"): ["FC-1"]}


@pytest.mark.parametrize(
    ("name", "column", "rule"),
    [
        ("S6", "single_failure", "single-failure"),
        ("S8", "system_loss", "system-loss"),
        ("S7", "single_failure", None),
        ("S6", "system_loss", None),
    ],
)
def test_a_missing_column_leaves_its_check_open_where_the_check_applies(name, column, rule):
    expected = ("incomplete", {(rule, "open"): ["FC-1"]}) if rule else ("compliant", {})
    assert outcome(classify(name, [SAFE], without=[column])) == expected


@pytest.mark.parametrize(("total", "met"), [(10, True), (9, False)])
def test_1d_conditions_may_be_a_tenth_of_the_catastrophic_ones(total, met):
    rows = [condition(1, 2e-8, justification=WHY), *[SAFE] * (total - 1), *[condition(4, 1e-9)] * 5]
    result = classify("S6", rows)
    assert (result.share_1d.catastrophic, result.share_1d.met) == (total, met)
    assert findings(result) == ({} if met else {("undesirable-1d-share", "fail"): ["FC-1"]})


@pytest.mark.parametrize(
    ("name", "p", "single", "sections", "status"),
    [
        ("S6", 2e-8, "yes", {}, "fail"),
        ("S6", 1e-9, "yes", {}, "fail"),
        ("S6", 2e-8, "yes", {"exemptions": exempt(2e-8)}, "review"),
        ("S6", 2e-8, "yes", {"exemptions": exempt(1e-8)}, "fail"),
        ("S6", 1e-9, "", {}, "open"),
        ("S6", 2e-8, "TBD", {}, "open"),
        ("S7", 2e-6, "yes", {}, "review"),
        ("S7", 1e-9, "yes", {}, None),
        ("S7", 2e-6, "yes", {"safety": {"fail_safe": True}}, "fail"),
    ],
)
def test_a_catastrophic_single_failure_fails_save_under_an_exemption(name, p, single, sections, status):
    rows = [condition(1, p, single_failure=single), condition(2, 1e-9, single_failure="yes")]
    found = [f for f in classify(name, rows, **sections).findings if f.rule == "single-failure"]
    assert [(f.status, f.conditions) for f in found] == ([(status, ("FC-1",))] if status else [])


def test_a_placeholder_is_no_justification():
    texts = ["", " ", "-", "...", "n/a", "TBD", "to do", "Pending", "no", "FALSE", "0", "0,00", "da fornire"]
    rows = [condition(2, 1e-6, justification=text) for text in [*texts, WHY, "See SSA-12 §4"]]
    ids = [f"FC-{n + 1}" for n in range(len(texts))]
    assert findings(classify("S6", rows)) == {("missing-justification", "fail"): ids}


def test_a_tick_in_place_of_a_justification_leaves_it_open():
    result = classify("S6", [condition(2, 1e-6, justification=text) for text in ("yes", "✓")])
    assert outcome(result) == ("incomplete", {("missing-justification", "open"): ["FC-1", "FC-2"]})


@pytest.mark.parametrize(
    ("p", "verdict", "expected"),
    [
        (5e-7, "compliant", {("exemption-applied", "review")}),
        (5.1e-7, "non_compliant", {("exemption-exceeded", "fail"), ("unacceptable-risk", "fail")}),
    ],
)
def test_an_exemption_passes_the_matrix_up_to_its_probability(p, verdict, expected):
    result = classify("S6", [condition(1, p), *[SAFE] * 9], exemptions=exempt(5e-7))
    assert (result.verdict, set(findings(result))) == (verdict, expected)


def test_an_exempted_condition_still_counts_in_the_sum():
    result = classify("S6", [condition(1, 5e-6), *[SAFE] * 9], exemptions=exempt(5e-6))
    assert result.conditions[0].exempt
    assert set(findings(result)) == {("cumulative-catastrophic", "fail"), ("exemption-applied", "review")}


def test_a_level_that_straddles_an_exemption_leaves_it_open():
    result = classify("S6", [condition(2, "B")], exemptions=exempt(5e-5))
    assert (result.verdict, result.conditions[0].exempt) == ("incomplete", False)


def test_an_exemption_for_an_unlisted_condition_is_reported():
    result = classify("S6", [{**SAFE, "id": "FC-2"}], exemptions=exempt(5e-7))
    assert findings(result) == {("exemption-unused", "review"): ["FC-1"]}


@pytest.mark.parametrize(
    ("systems", "expected"),
    [
        (["Fuel", "Fuel", "Flight controls"], set()),
        (["Fuel", "fuel", "FUEL"], {("allocation-exceeded", "fail")}),
        (["Fuel", ""], {("allocation-exceeded", "open")}),
        (["Radar", "Gear"], {("unallocated-system", "review")}),
        (["Radar", "Gear", "Gear"], {("unallocated-system", "review"), ("allocation-exceeded", "fail")}),
    ],
)
def test_each_system_keeps_to_its_allocation_and_the_rest_share_what_is_left(systems, expected):
    rows = [condition(1, 5e-9, system=system) for system in systems]
    assert set(findings(classify("S6", rows, allocation=SHARES))) == expected


def test_a_system_without_an_allocation_is_open_when_no_share_is_left():
    result = classify("S6", [{**SAFE, "system": "Radar"}], allocation=[{"system": "Fuel", "share": 1}])
    assert outcome(result) == ("incomplete", {("unallocated-system", "open"): ["FC-1"]})


def test_the_software_class_follows_severity_and_the_programme_only_tightens_it():
    rows = [
        condition(s, 1e-9, software="yes", system=name) for name in ("Radar", "FCS") for s in (1, 2, 3, 4)
    ]
    software = {"requirements": [{"item": "fcs", "class": 2, "reason": "Mission reliability."}]}
    result = classify("S6", [*rows, {**SAFE, "software": "no"}], software=software)
    assert [c.software_class for c in result.conditions] == [1, 2, 3, 4, 1, 2, 2, 2, None]


def test_each_condition_is_told_the_probability_to_reach():
    result = classify("S6", [condition(severity, 1e-2) for severity in (1, 2, 3, 4)], fleet=FLEET)
    assert [c.acceptable_below for c in result.conditions] == [3.5e-9, 3.5e-9, 2.8e-6, None]
    assert [c.tolerable_below for c in result.conditions] == [1e-7, 2.8e-6, 8.3e-4, None]


def test_conditions_keep_the_tables_order_and_ids():
    ids = ["Z", "007", "3.10", "1E5", "A"]
    result = classify("S6", [condition(4 - n % 4, 1e-9, id=id_) for n, id_ in enumerate(ids)])
    assert [(c.id, c.row) for c in result.conditions] == list(zip(ids, range(2, 7), strict=True))


def test_a_table_with_nothing_catastrophic_is_flagged():
    assert warns(classify("S6", [condition(4, 1e-3)]), "no catastrophic condition")
    assert not warns(classify("S6", [SAFE]), "no catastrophic condition")


def test_a_table_with_no_rows_is_incomplete():
    result = classify("S7", [])
    assert outcome(result) == ("incomplete", {("no-conditions", "open"): []})


def test_every_bad_row_is_refused_at_once_with_its_number():
    rows = [SAFE, {**SAFE, "id": "fc-1"}, condition("grave", 1e-9), condition(1, 1.5), {**SAFE, "id": ""}]
    problems = refusal(classify, "S6", [*rows, {**SAFE, "single_failure": "maybe"}])
    assert [str(problem.where) for problem in problems] == [
        "row 3, cell A3 (id)",
        "row 4, cell B4 (severity)",
        "row 5, cell C5 (probability)",
        "row 6, cell A6 (id)",
        "row 7, cell D7 (single_failure)",
    ]


@pytest.mark.parametrize("unit", ["per flight", "per flight cycle", "/min", "1/s", "/FC", "per volo"])
def test_a_column_that_is_not_per_flight_hour_is_refused(unit):
    table = capitolato.Source("t.csv", data=f"id,severity,P [{unit}]\nFC-1,1,1e-9\n".encode())
    (problem,) = refusal(capitolato.classify, programme("S6"), table)
    assert "not per flight hour" in problem.say()
