"""Worse never looks better, but for two effects of the regulation's own counts, which are set apart."""

from decimal import Decimal

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from programmes import AIRCRAFT, classify, condition, findings

import capitolato

RANK = ("compliant", "incomplete", "non_compliant").index
JUSTIFIED = "A second channel does not fit in the airframe."
FLEET = {"size": 20, "service_life": "2000 h", "catastrophic_conditions": 10}
FACTS = ["severity", "probability", "single_failure", "system_loss", "justification"]

# One more catastrophic condition dilutes the 1D share, and cures a table that has none.
COUNTING_RULES = {"undesirable-1d-share", "catastrophic-count"}

# The tables are small already, and shrinking one takes minutes.
few = settings(max_examples=20, phases=[Phase.generate])
answers = st.sampled_from(["no", "no", "no", "yes"])


def probabilities(lowest, highest):
    return st.builds(
        lambda digit, power: Decimal(f"{digit}e{power}"), st.integers(1, 9), st.integers(lowest, highest)
    )


@st.composite
def deliveries(draw):
    """A class, a programme's sections and a table that is near the limits. FC-1 is the first row."""
    rows = []
    for number in range(1, draw(st.integers(1, 3)) + 1):
        cells = {
            "id": f"FC-{number}",
            "description": f"Failure {number}",
            "single_failure": draw(answers),
            "system_loss": draw(answers),
            "justification": draw(st.sampled_from([JUSTIFIED, JUSTIFIED, ""])),
        }
        severity = draw(st.integers(1, 4))
        for phase in ("take-off", "cruise", "landing")[: draw(st.integers(1, 3))]:
            rows.append(
                condition(severity, draw(probabilities(-11, 2 * severity - 10)), phase=phase, **cells)
            )
            severity = draw(st.sampled_from([severity, severity, min(severity + 1, 4)]))
    rows += remote(draw(st.sampled_from([0, 9, 10])))
    sections = {}
    if draw(st.booleans()):
        sections["fleet"] = FLEET
    if draw(st.booleans()):
        fixed = str(draw(probabilities(-8, -6)))
        sections["exemptions"] = [{"id": "FC-1", "probability": fixed, "justification": JUSTIFIED}]
    return draw(st.sampled_from(list(AIRCRAFT))), sections, rows


def remote(count):
    """Catastrophic conditions at level E in every class."""
    return [condition(1, "1e-11", id=f"R-{n}", description=f"Remote failure {n}") for n in range(count)]


def varied(rows):
    return st.sampled_from([n for n, row in enumerate(rows) if row["id"].startswith("FC")])


def changed(rows, at, **cells):
    return [{**row, **cells} if n == at else row for n, row in enumerate(rows)]


def reclassified(rows, at, severity):
    """A condition's phases of one severity move together, since their sum is what is graded."""
    key = rows[at]["id"], rows[at]["severity"]
    return [{**row, "severity": severity} if (row["id"], row["severity"]) == key else row for row in rows]


def rank_without_counts(result):
    statuses = {finding.status for finding in result.findings if finding.rule not in COUNTING_RULES}
    return RANK(
        "non_compliant" if "fail" in statuses else "incomplete" if "open" in statuses else "compliant"
    )


def passes(name, rows, without=(), **sections):
    try:
        return classify(name, rows, without, **sections).passes
    except capitolato.InputError:
        return False


@few
@given(deliveries(), st.data())
def test_a_higher_probability_never_improves_the_verdict(delivery, data):
    name, sections, rows = delivery
    at = data.draw(varied(rows))
    higher = data.draw(st.lists(probabilities(-9, -3), min_size=2, max_size=2))
    ladder = sorted({rows[at]["probability"], *higher})
    ranks = [RANK(classify(name, changed(rows, at, probability=p), **sections).verdict) for p in ladder]
    assert ranks == sorted(ranks)


@pytest.mark.parametrize("name", ["S3", "S6", "S7", "mini"])
def test_raising_an_exempted_condition_through_every_level_never_improves_the_verdict(name):
    exemptions = [{"id": "FC-1", "probability": "3e-7", "justification": JUSTIFIED}]
    tables = [
        [condition(1, p, justification=JUSTIFIED), *remote(2)]
        for p in ("1e-9", "5e-8", "2e-7", "4e-7", "1e-3")
    ]
    ranks = [RANK(classify(name, rows, exemptions=exemptions).verdict) for rows in tables]
    assert ranks == sorted(ranks)
    assert (ranks[0], ranks[-1]) == (RANK("compliant"), RANK("non_compliant"))


@few
@given(deliveries(), st.data())
def test_a_worse_severity_never_improves_the_verdict_but_through_the_catastrophic_count(delivery, data):
    name, sections, rows = delivery
    at = data.draw(varied(rows))
    results = [classify(name, rows, **sections)]
    for severity in range(rows[at]["severity"] - 1, 0, -1):
        rows = reclassified(rows, at, severity)
        results.append(classify(name, rows, **sections))
    short_of_catastrophic = [RANK(result.verdict) for result in results[:-1]]
    assert short_of_catastrophic == sorted(short_of_catastrophic)
    ranks = [rank_without_counts(result) for result in results]
    assert ranks == sorted(ranks)


@few
@given(deliveries(), probabilities(-10, -4), st.data())
def test_one_more_phase_of_a_condition_never_improves_the_verdict(delivery, probability, data):
    name, sections, rows = delivery
    more = {**rows[data.draw(varied(rows))], "phase": "taxi", "probability": probability}
    before, after = (classify(name, table, **sections) for table in (rows, [*rows, more]))
    assert RANK(after.verdict) >= RANK(before.verdict)


@few
@given(deliveries(), st.sampled_from(FACTS), st.data())
def test_removing_a_fact_never_turns_a_delivery_into_a_pass(delivery, fact, data):
    name, sections, rows = delivery
    at = data.draw(varied(rows))
    if not classify(name, rows, **sections).passes:
        assert not passes(name, changed(rows, at, **{fact: ""}), **sections)
        assert not passes(name, rows, [fact], **sections)


@pytest.mark.parametrize(
    ("name", "fact", "failing"),
    [
        ("S6", "probability", condition(2, "1e-4")),
        ("S6", "severity", condition(2, "1e-4")),
        ("S6", "single_failure", condition(1, "1e-9", single_failure="yes")),
        ("S8", "system_loss", condition(2, "5e-5", system_loss="yes", justification=JUSTIFIED)),
    ],
)
def test_a_harmless_phase_does_not_answer_for_a_fact_removed_from_another(name, fact, failing):
    harmless = condition(failing["severity"], "1e-11", id="FC-1", phase="cruise")
    rows = [{**failing, "id": "FC-1", "phase": "take-off"}, harmless, *remote(1)]
    assert classify(name, rows).verdict == "non_compliant"
    assert classify(name, rows[1:]).passes
    assert not passes(name, changed(rows, 0, **{fact: ""}))
    assert not passes(name, rows, [fact])


def test_a_condition_that_becomes_catastrophic_can_dilute_the_1d_share():
    rows = [condition(1, "5e-8", justification=JUSTIFIED), condition(2, "1e-9"), *remote(8)]
    before, after = classify("S6", rows), classify("S6", changed(rows, 1, severity=1))
    assert [key for key in findings(before) if key[1] != "review"] == [("undesirable-1d-share", "fail")]
    assert (before.share_1d.catastrophic, after.share_1d.catastrophic) == (9, 10)
    assert after.verdict == "compliant"


def test_a_condition_that_becomes_catastrophic_can_cure_a_table_that_had_none():
    before, after = (classify("S6", [condition(severity, "1e-10")], fleet=FLEET) for severity in (2, 1))
    assert [key for key in findings(before) if key[1] != "review"] == [("catastrophic-count", "open")]
    assert after.verdict == "compliant"
    assert ("catastrophic-count", "review") in findings(after)
