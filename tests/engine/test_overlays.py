from pathlib import Path

import pytest

from capitolato.api import functions as api
from capitolato.engine import loading
from capitolato.errors import InputError
from capitolato.files import Source

TRAINER = Source(
    "p.yaml",
    data=b"aircraft: {designation: X, kind: aeroplane, origin: military, role: trainer, mass: 7400 kg}",
)
WORDS = "text: {it: Testo, en: Words}"


def table(name, row, kind="table"):
    return f"- {{{kind}: {name}, source: Order 1, rows: [{{{row}}}]}}\n"


def bands(row):
    return table("probability levels", f"class: S6, {row}", "bands")


def cell(decision):
    grid = f"for: {{class: S6}}, columns: 1, rows: {{D: {decision}}}"
    return f"- {{matrix: acceptance, source: Order 1, grids: [{{{grid}}}]}}\n"


def rule(name, keys):
    return f"- {{ruleset: {name}, rules: [{{source: Order 1, {keys}}}]}}\n"


def value(name, amount):
    return f"- {{value: {name}, source: Order 1, is: {amount}}}\n"


def word(name, words):
    return f"- {{vocabulary: {name}, source: Order 1, words: {{{words}}}}}\n"


@pytest.fixture
def office(tmp_path):
    def write(text):
        (tmp_path / "office.yaml").write_text(text, encoding="utf-8")
        return tmp_path

    return write


def classify(rules, row="A,1,2e-8,no,Because"):
    data = f"id,severity,probability,single_failure,justification\n{row}\n".encode()
    return api.classify(TRAINER, Source("t.csv", data=data), rules=rules)


def test_the_starter_overlay_adds_tightens_and_rewords(office):
    rules = office((Path(api.__file__).parent / "overlay.yaml").read_text(encoding="utf-8"))
    plain, result = api.draft(TRAINER), api.draft(TRAINER, rules=rules)
    texts = {requirement.id: requirement.text.en for requirement in result.requirements}
    assert (plain.cumulative_catastrophic, result.cumulative_catastrophic) == (1e-6, 5e-7)
    assert "recorder" in texts["OFF-010"]
    assert "60 days" in texts["SAF-120"]
    assert any("rewords: SAF-120" in warning for warning in result.warnings)
    assert (result.rules.overlay, result.rules.loosened) == (["office.yaml"], [])
    assert result.rules.hash != plain.rules.hash == api.draft(TRAINER).rules.hash
    assert api.rules_check(rules).ok


def test_an_overlay_reaches_the_verdict(office):
    assert classify(None).conditions[0].decision == "undesirable"
    result = classify(office(cell("unacceptable")))
    assert "unacceptable-risk" in [finding.rule for finding in result.findings]
    assert any(step.overlay and step.source == "Order 1" for step in result.trace)
    assert classify(office(bands("C: 1e-8 <= p < 1e-5"))).conditions[0].hri == "1C"
    kind = classify(office(word("severity words", "4: fatal")), "A,Fatal,2e-8,no,")
    assert kind.conditions[0].hri == "4D"
    assert kind.rules.loosened[0] in kind.warnings


def test_a_failure_stands_when_its_new_words_quote_a_missing_fact(office):
    rules = office(
        rule("condition findings", "id: unacceptable-risk, text: {it: 'No {system}', en: 'No {system}'}")
    )
    assert classify(rules, "A,1,5e-7,no,").verdict == "non_compliant"


def test_an_overlays_own_fact_chains_into_its_requirement(office):
    rules = office(
        "- {facts: office, declare: {heavy: {type: flag}}}\n"
        + rule("applicability", "id: heavy, when: mass > 5 t, then: {heavy: yes}")
        + rule("requirements", f"id: OFF-1, group: safety, when: heavy, {WORDS}")
    )
    result = api.draft(TRAINER, rules=rules)
    assert [r.needs for r in result.requirements if r.id == "OFF-1"] == [()]
    assert result.rules.loosened == []


LOOSER = [
    table("cumulative limits", "class: S6, cumulative_limit: 2e-6"),
    table("cumulative limits", "class: S8, system_loss_limit: none"),
    table("cumulative limits", "cumulative_limit: 5e-7"),
    table("latitude", "class: S5, highest_choice: 1e-5"),
    table("latitude", "class: S5, may_mitigate: yes"),
    table("rpas class", "mass: 150 kg <= mass < 200 kg, class: S7"),
    table("rpas class", "mass: 10000 kg, class: S10"),
    table("military class", "role: tanker, class: S6"),
    table("accepting authority", "decision: undesirable, authority: programme_technical_manager"),
    table("accepting authority", "decision: review, authority: none"),
    table("accepting authority", "decision: unacceptable, authority: technical_director"),
    table("software class", "severity: 1, software_class: 2"),
    table("safety formula", "class: S6, formula: undefined"),
    bands("E: p < 2e-8"),
    bands("E: p <= 1e-8"),
    cell("review"),
    value("max_share_1d", "11%"),
    rule("condition findings", "id: unacceptable-risk, status: review"),
    rule("condition findings", "id: unacceptable-risk, when: decision is unacceptable and severity is 1"),
    rule("condition findings", "id: single-failure, data: {undecided: silent}"),
    rule("table findings", "id: undesirable-1d-share, when: share_1d > 20%"),
    rule("sum findings", "id: cumulative-catastrophic, when: sum is catastrophic and lowest < limit"),
    rule("requirements", "id: SAF-120, when: never"),
    rule("requirements", "id: ENG-010, when: mass > 150 kg and engines > 0"),
    rule("requirements", f"id: SAF-010, {WORDS}"),
    rule("applicability", "id: fail-safe-applies, then: {fail_safe: no}"),
    rule("applicability", "id: fail-safe-applies, when: kind is not rpas"),
    rule("applicability", "id: fail-safe-optional, when: kind is rpas"),
    rule("applicability", "id: mine, when: kind is rpas, then: {fail_safe: no}"),
    word("severity words", "4: fatal"),
    word("severity numerals", "4: V"),
    word("dgaa levels", "E: very frequent"),
    word("answers", "blank: high"),
    word("answers", "'no': perhaps"),
    word("column names", "probability: target"),
    word("probability units", "per hour: per mission"),
]
STRICTER = [
    table("cumulative limits", "cumulative_limit: 1e-8"),
    table("latitude", "class: S6, highest_choice: 2e-6"),
    table("latitude", "class: S1, may_mitigate: no"),
    table("rpas class", "mass: 8000 kg <= mass < 10000 kg, class: S11"),
    table("rpas class", "mass: 100 kg <= mass < 150 kg, class: S8"),
    table("accepting authority", "decision: review, authority: technical_director"),
    table("software class", "severity: 2, software_class: 1"),
    bands("D: 1e-9 <= p < 1e-7, E: p < 1e-9"),
    cell("unacceptable"),
    value("max_share_1d", "5%"),
    rule("condition findings", "id: worded-level, status: fail"),
    rule("condition findings", f"id: mine, when: p > 1e-4, status: fail, {WORDS}"),
    rule("table findings", "id: undesirable-1d-share, when: share_1d > 5%"),
    rule("sum findings", "id: cumulative-catastrophic, when: sum is catastrophic and limit <= lowest"),
    rule("requirements", "id: ENG-010, when: mass >= 100 kg and engines >= 1"),
    rule("applicability", "id: fail-safe-applies, when: always")
    + rule("applicability", "id: fail-safe-optional, when: never"),
    word("severity words", "1: fatal"),
    word("column names", "probability: P calc"),
]


@pytest.mark.parametrize("text", LOOSER)
def test_every_way_of_loosening_is_flagged(office, text):
    assert loading.load("dgaa", office(text)).loosened


@pytest.mark.parametrize("text", STRICTER)
def test_a_pure_tightening_is_not_flagged(office, text):
    assert api.draft(TRAINER, rules=office(text)).rules.loosened == []


@pytest.mark.parametrize(
    "text",
    [bands("E: p < 1e-9"), value("max_share_1d", "10%"), "- {ruleset: requirements, rules: [{id: SAF-120}]}"],
)
def test_an_amendment_that_changes_nothing_is_warned_of(office, text):
    assert "changes nothing" in api.draft(TRAINER, rules=office(text)).warnings[0]


MISTAKES = {
    "holds no rules": "# - table: cumulative limits",
    "not a block of rules": "- cumulative_limit: 1e-7",
    "Did you mean 'cumulative limits'": table("cumulative limit", "cumulative_limit: 1e-7"),
    "Start it with `bands:`": table("probability levels", "level: E"),
    "cannot change `stricter`": value("max_share_1d", "50%, stricter: higher"),
    "cannot change `statuses`": "- {ruleset: sum findings, statuses: review, rules: [{id: system-loss}]}",
    "`rows` is empty": "- {table: latitude, rows: []}",
    "needs a figure": value("max_share_1d", "none"),
    "cannot be none": table("cumulative limits", "class: S6, cumulative_limit: none"),
    "level cannot be none": bands("none: p < 1e-9"),
    "has no band": bands("source: x"),
    "list for class is empty": table("cumulative limits", "class: [], cumulative_limit: 1e-7"),
    "A comma has cut": table("cumulative limits", "class: S6, cumulative_limit: 1,5e-7"),
    "Nothing can match": table("rpas class", "mass: 150 kg <= mass < 20 kg, class: S8"),
    "exclusive upper bound": bands("E: p <= 1e-8"),
    "has no decision": cell("none"),
    "at most 500 rows": table("rpas class", "}, {".join(f"mass: {n} kg, class: S8" for n in range(1, 502))),
    "Overlap": table("rpas class", "}, {".join(f"mass: mass > {n} kg, class: S8" for n in range(1, 100))),
    "not one of these terms": "- {terms: decisions, source: x, items: {unaceptable: {it: a, en: a}}}",
    "No rule derives": "- {facts: mine, declare: {naval: {type: flag}}}",
    "a rule cannot set it": rule("applicability", "id: x, then: {max_share_1d: 90%}"),
    "prints no words": rule("applicability", f"id: x, {WORDS}"),
    "is a rule of the ruleset": rule("essential requirements", f"id: SAF-120, group: safety, {WORDS}"),
    "can never hold": rule(
        "requirements", f"id: x, group: safety, when: kind is rpas and kind is helicopter, {WORDS}"
    ),
    "means nothing": rule("requirements", "id: SAF-120, data: {withdrawn: yes}"),
    "already means 1": word("severity words", "4: Catastròfica!"),
}


@pytest.mark.parametrize("message", MISTAKES)
def test_a_mistaken_overlay_is_refused_with_the_cause(office, message):
    with pytest.raises(InputError, match=rf"office\.yaml.*{message}"):
        api.draft(TRAINER, rules=office(MISTAKES[message]))


def test_a_folder_without_rules_is_refused(tmp_path):
    for folder, message in ((tmp_path, "0 were found"), (tmp_path / "absent", "no such folder")):
        with pytest.raises(InputError, match=message):
            api.rules_check(folder)
