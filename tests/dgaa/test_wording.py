"""The words of the requirements."""

import re
from pathlib import Path

import pytest
from programmes import FLEET, draft, military, programme, refusal, rpas

import capitolato
from capitolato.api import functions
from capitolato.engine.loading import load

PRESCRIBED = {
    "SAF-030": "Allegato C, paragrafo 2.2,",
    "SW-030": "Allegato C, paragrafo 2.7,",
    "BLD-010": "paragrafo 3.4.3.2,",
    "BLD-020": "paragrafo 3.4.3.3,",
    "BLD-030": "paragrafo 3.4.3.4,",
    "BLD-040": "paragrafo 3.4.3.5,",
}
FIGURE = {
    "id": "P",
    "name": "Corsa di decollo",
    "base": "600 m",
    "better": "lower",
    "free_tolerance": "4%",
    "deductible_tolerance": "6%",
    "deduction": "1%",
}
STARTER = (Path(functions.__file__).parent / "overlay.yaml").read_text(encoding="utf-8")


def by_id(result):
    return {requirement.id: requirement for requirement in result.requirements}


def with_overlay(folder, text):
    (folder / "office.yaml").write_text(text, encoding="utf-8")
    return capitolato.draft(programme("S6"), rules=folder)


@pytest.mark.parametrize("aircraft", [military("trainer"), rpas("25 kg"), rpas("300 kg")])
def test_no_requirement_shows_a_key(aircraft):
    for r in draft(aircraft).requirements:
        assert not re.search(r"[a-z]_[a-z]|[a-z]{4}\.[a-z]{4}|[{}]", r.text.say("both") + r.title.say("both"))


def test_a_missing_fact_is_a_blank_in_plain_words():
    quality = by_id(draft("S6"))["REG-010"]
    assert "[da completare: normativa per la qualità]" in quality.text.it
    assert "[to be completed: quality standards]" in quality.text.en
    assert quality.needs == ("provisions.quality_standard",)


def test_every_optional_key_of_the_programme_has_a_label():
    always_known = {"class", "semi_prepared_runways"}
    facts = load("dgaa").facts.values()
    keyed = [f for f in facts if (f.key or "").startswith(("aircraft.", "provisions.", "software."))]
    assert {fact.name for fact in keyed if not fact.label} == always_known


def test_duties_of_the_standard_are_kept():
    found = by_id(draft("S6"))
    assert all("deve dimostrare" in found[id_].text.it for id_ in ("AW-3.1.1", "AW-3.1.2", "AW-3.2.1"))
    assert "UGCT" in found["SAF-070"].text.it
    assert "UGCT" in found["SAF-070"].text.en


@pytest.mark.parametrize(
    ("better", "words"), [("lower", "non superiore a 660 m"), ("higher", "non inferiore a 540 m")]
)
def test_an_acceptance_limit_is_said_in_its_direction(better, words):
    assert words in by_id(draft("S6", performance=[FIGURE | {"better": better}]))["PRF-040/P"].text.it


def test_part_one_states_what_the_programme_knows_and_waits_for_nothing_else():
    aircraft = military("trainer", mass="7400 kg", engines={"count": 2, "type": "turbine"}, shipborne=True)
    found = by_id(draft(aircraft, fleet=FLEET))
    assert "12.000 ore di volo" in found["SPE-060"].text.it
    assert found["SPE-060"].paragraph == "3.3.5.1"
    for id_, words in {"SPE-040": "addestramento", "SPE-045": "7400 kg", "SPE-055": "a turbina"}.items():
        assert words in found[id_].text.it
    assert "SPE-080" in found
    assert not {"SPE-065", "SPE-070", "SPE-075"} & found.keys()
    assert "SPE-060" not in by_id(draft(aircraft))


def test_a_prescribed_clause_is_incorporated_by_its_paragraph():
    found = {r.id: r.text.it for r in draft("S6").requirements if r.prescribed_wording}
    assert found.keys() == PRESCRIBED.keys()
    assert all(PRESCRIBED[id_] in text and "testo ufficiale prevale" in text for id_, text in found.items())


def test_official_texts_pasted_into_the_starter_are_used(tmp_path):
    opened = re.sub(r"^# (?=- ruleset| )(?!  capitolato)", "", STARTER, flags=re.MULTILINE)
    pasted = "          “Testo: ufficiale,\n          - su due righe”"
    result = with_overlay(tmp_path, re.sub(r"(?<=it: >-\n)", pasted, opened))
    for id_ in PRESCRIBED:
        found = by_id(result)[id_]
        assert found.text.it == found.text.en == "“Testo: ufficiale, - su due righe”"
        assert not found.prescribed_wording
    assert not result.rules.loosened
    with pytest.raises(capitolato.InputError):
        with_overlay(tmp_path, opened)


def test_an_office_may_write_in_italian_alone(tmp_path):
    rule = "{id: U-1, group: safety, source: Ordine 1, title: {it: Titolo}, text: {it: 'Classe {class}'}}"
    found = by_id(with_overlay(tmp_path, f"- {{ruleset: requirements, rules: [{rule}]}}"))["U-1"]
    assert (found.title.en, found.text.en, found.text.it) == ("Titolo", "Classe S6", "Classe S6")
    own = draft("S6", provisions={"requirements": [{"id": "U-2", "text": {"it": "Testo"}}]})
    assert by_id(own)["U-2"].text.en == "Testo"


@pytest.mark.parametrize(
    ("name", "base"),
    [
        ("Probabilità cumulativa di evento CAT. 1", "1e-6"),
        ("Eventi di severità 1", "5e-7 /FH"),
        ("Probabilità di perdita del velivolo", "0.0001%"),
        ("Class A mishaps per 100,000 h", "0.1"),
    ],
)
def test_the_catastrophic_probability_takes_no_tolerance_under_any_name(name, base):
    [problem] = refusal(draft, "S6", performance=[FIGURE | {"name": name, "base": base}])
    assert "takes no tolerance" in str(problem.cause)


@pytest.mark.parametrize(
    ("name", "base", "doubted"),
    [("Minima ILS CAT 1", "200 ft", False), ("Distanza di sicurezza", "30 m", False), ("P1", "1e-6", True)],
)
def test_other_figures_pass_and_a_nameless_probability_is_doubted(name, base, doubted):
    result = draft("S6", performance=[FIGURE | {"name": name, "base": base}])
    assert any("looks like a probability" in str(w.text) for w in result.warnings) == doubted


@pytest.mark.parametrize(("mass", "relieved"), [("1200 kg", True), ("6000 lb", False), ("30000 kg", False)])
def test_only_a_small_single_engine_aeroplane_has_the_single_failure_relief(mass, relieved):
    aircraft = military("combat", mass=mass, engines={"count": 1, "type": "turbine"})
    assert ("AW-3.1.3.3-X" in by_id(draft(aircraft))) == relieved
