"""What a programme is refused for, and which requirements it brings."""

import pytest
from programmes import FLEET, civil, draft, light, military, refusal, rpas, warns

EXEMPTION = {"id": "FC-017", "probability": 5e-7, "justification": "Single engine."}
FACTOR = {"value": 2, "justification": "Military fit."}


@pytest.mark.parametrize(
    ("aircraft", "sections", "key"),
    [
        ({"kind": "airship"}, {}, "aircraft.kind"),
        ({"kind": "aeroplane"}, {}, "aircraft.origin"),
        ({"kind": "aeroplane", "origin": "military"}, {}, "aircraft.role"),
        ({"kind": "rpas"}, {}, "aircraft.mass"),
        (rpas(300), {}, "aircraft.mass"),
        (rpas("0 kg"), {}, "aircraft.mass"),
        (rpas("7.400 kg"), {}, "aircraft.mass"),
        (civil("helicopter", mass="3000 kg"), {}, "aircraft.passengers"),
        (civil(category="normal", mass="900 kg", engines={"count": 1}), {}, "aircraft.engines.type"),
        (light(1, "electric"), {}, "aircraft.engines.type"),
        (light(0, "piston"), {}, "aircraft"),
        (military("firefighting"), {}, "aircraft.role"),
        (military("trainer", **{"class": "S9"}), {}, "aircraft.class"),
        (rpas("300 kg", **{"class": "S6"}), {}, "aircraft.class"),
        ("S6", {"fleet": {**FLEET, "size": 0}}, "fleet.size"),
        ("S6", {"fleet": {**FLEET, "service_life": 12000}}, "fleet.service_life"),
        ("S6", {"fleet": {**FLEET, "service_life": "1e10 h"}}, "fleet.service_life"),
        ("S6", {"fleet": {"size": 300, "service_life": "12000 h"}}, "fleet.catastrophic_conditions"),
        ("S6", {"fleet": {**FLEET, "undesirable_1d": 9}}, "fleet.undesirable_1d"),
        ("S4", {"fleet": FLEET}, "fleet.undesirable_1d"),
        ("S8", {"fleet": FLEET}, "fleet.undesirable_1d"),
        ("S6", {"fleet": {**FLEET, "k": 2}}, "fleet.k"),
        ("S6", {"fleet": {**FLEET, "k": 0}}, "fleet.k"),
        ("mini", {"fleet": {**FLEET, "k": 1}}, "fleet.k"),
        ("S6", {"fleet": {**FLEET, "no_loss_chance": 1}}, "fleet.no_loss_chance"),
        ("S6", {"safety": {"cumulative_catastrophic": 5.1e-6}}, "safety.cumulative_catastrophic"),
        ("S5", {"safety": {"cumulative_catastrophic": 2e-6}}, "safety.cumulative_catastrophic"),
        ("S6", {"safety": {"system_loss": 1e-6}}, "safety.system_loss"),
        ("S8", {"safety": {"system_loss": 4e-5}}, "safety.system_loss"),
        ("S5", {"safety": {"mitigating_factor": FACTOR}}, "safety.mitigating_factor"),
        ("S4", {"safety": {"mitigating_factor": {"value": 2}}}, "safety.mitigating_factor.justification"),
        ("S1", {"safety": {"mitigating_factor": {**FACTOR, "value": 1e5}}}, "safety.mitigating_factor.value"),
        ("S8", {"safety": {"fail_safe": False}}, "safety.fail_safe"),
        ("S6", {"exemptions": [{**EXEMPTION, "probability": 2}]}, "exemptions"),
        ("S6", {"exemptions": [{"id": "FC-1", "probability": 1e-7}]}, "exemptions"),
        ("S6", {"exemptions": [EXEMPTION, {**EXEMPTION, "id": "fc-017"}]}, "exemptions"),
        ("S6", {"allocation": [{"system": name, "share": 0.6} for name in "AB"]}, "allocation"),
        ("S6", {"allocation": [{"system": name, "share": 0.1} for name in ("Fuel", "FUEL")]}, "allocation"),
        (
            "S6",
            {"software": {"requirements": [{"item": "FCS", "class": 5, "reason": "Mission."}]}},
            "software",
        ),
        ("S6", {"flet": FLEET}, "flet"),
    ],
)
def test_a_bad_programme_is_refused_by_its_key(aircraft, sections, key):
    (problem,) = refusal(draft, aircraft, **sections)
    assert problem.file == "p.yaml"
    assert problem.key.startswith(key)
    assert problem.mend


def test_every_fault_of_the_limits_is_reported_at_once():
    safety = {"system_loss": 1e-3, "fail_safe": False, "mitigating_factor": FACTOR}
    keys = {problem.key for problem in refusal(draft, "S8", fleet=FLEET, safety=safety)}
    assert keys == {"fleet.undesirable_1d", *(f"safety.{key}" for key in safety)}


@pytest.mark.parametrize(
    ("aircraft", "stated", "warning"),
    [
        (military("firefighting"), "S5", None),
        (light(1, "electric"), "S2", None),
        (rpas("300 kg"), "S7", "make the aircraft S8"),
        (military("firefighting"), "S1", "does not match aircraft.origin"),
        (light(1, "electric"), "S6", "does not match aircraft.origin"),
    ],
)
def test_a_stated_class_is_used_and_flagged_where_the_facts_disagree(aircraft, stated, warning):
    result = draft({**aircraft, "class": stated})
    assert result.safety_class == stated
    assert warns(result, warning) if warning else not warns(result, "states class")


def test_an_exemption_above_the_cumulative_limit_is_flagged():
    assert warns(draft("S6", exemptions=[{**EXEMPTION, "probability": 5e-6}]), "the sum cannot be met")


def requirements(aircraft, **sections):
    return {requirement.id: requirement for requirement in draft(aircraft, **sections).requirements}


def powered(**engines):
    return military("trainer", engines={"count": 2, "propeller": True, **engines})


@pytest.mark.parametrize(
    ("aircraft", "present", "absent"),
    [
        ("S1", "BAS-020 SAF-030 SAF-085 AW-3.1.3.3-X AW-3.2.1.2", "BAS-030 SAF-020 SAF-080 AW-3.2.1.2-R"),
        (powered(), "SAF-030 SAF-080", "BAS-020 SAF-035 SAF-085 AW-3.1.3.3-X AW-3.1.3.3-R"),
        ("S7", "BAS-030 SAF-020 SAF-025 SAF-035 SAF-080 AW-3.1.3.3-R", "SAF-030 ENG-010 AW-3.2.3.2"),
        (rpas("150 kg", engines={"count": 1}), "SAF-030 ENG-010 AW-3.2.1.2-R", "SAF-035 SAF-080 AW-3.2.1.2"),
        (
            military("rescue", "helicopter", passengers=6, over_water=True),
            "AW-3.2.3.2 AW-3.1.1.1.2-W",
            "ENG-015",
        ),
        (military("combat", passengers=0, over_water=False), "AW-3.2.3.3", "AW-3.2.3.2 AW-3.1.1.1.2-W"),
        (powered(supply="government_furnished"), "ENG-015 ENG-020", "ENG-030 ENG-035 ENG-040 ENG-045"),
        (powered(supply="company_selected", civil_certifiable=True), "ENG-030 ENG-035", "ENG-020 ENG-040"),
    ],
)
def test_requirements_are_tailored_to_the_aircraft(aircraft, present, absent):
    found = requirements(aircraft)
    assert {id_: found[id_].needs for id_ in present.split()} == dict.fromkeys(present.split(), ())
    assert not found.keys() & absent.split()


def test_a_missing_fact_keeps_a_requirement_and_names_the_key():
    found = requirements(powered(supply="government_selected", civil_certifiable=False))
    assert found["AW-3.1.1.1.2-W"].needs == ("aircraft.over_water",)
    assert found["AW-3.2.3.2"].needs == ("aircraft.passengers",)
    assert found["ENG-040"].needs == ("aircraft.engines.basis",)


def test_each_duty_of_annex_c_2_has_a_fixed_id():
    duties = {
        "SAF-010": "2.1", "SAF-020": "2.1", "SAF-030": "2.2", "SAF-040": "2.3", "SAF-050": "2.3",
        "SAF-060": "2.3", "SAF-090/FC-017": "2.3", "SAF-110": "2.4", "SAF-120": "2.5", "SW-010": "2.6",
        "SW-020": "2.7", "SW-030": "2.7", "SW-040/FCS": "2.7", "SW-050": "2.8",
    }  # fmt: skip
    software = {"requirements": [{"item": "FCS", "class": 1, "reason": "Mission reliability."}]}
    found = requirements("S8", exemptions=[EXEMPTION], software=software)
    assert [
        id_ for id_, paragraph in duties.items() if f"Annex C §{paragraph}" not in found[id_].source
    ] == []
    prescribed = {id_ for id_, item in found.items() if item.prescribed_wording and item.part == 2}
    assert prescribed == {"SAF-030", "SW-030"}


def test_each_paragraph_of_annex_b_is_in_the_checklist_under_its_own_number():
    runs = {"3.1.1.1": 6, "3.1.2": 4, "3.1.3": 5, "3.1.4": 4, "3.2.1": 7, "3.2.3": 3, "3.3": 4}
    paragraphs = {"3.1", "3.1.1", "3.1.1.1", "3.1.2", "3.2.1", "3.2.2", "3.2.3"}
    paragraphs |= {f"{stem}.{n}" for stem, last in runs.items() for n in range(1, last + 1)}
    found = {id_: item for id_, item in requirements("S5").items() if id_.startswith("AW-")}
    assert {id_.split("-")[1] for id_ in found} == paragraphs
    assert all(item.source.endswith(f"Annex B §{id_.split('-')[1]}") for id_, item in found.items())


def test_adding_to_a_programme_renumbers_nothing():
    before = requirements("S6", exemptions=[EXEMPTION])
    after = requirements("S6", exemptions=[{**EXEMPTION, "id": "FC-002"}, EXEMPTION], fleet=FLEET)
    assert after.keys() - before.keys() == {"SAF-090/FC-002", "SPE-060"}
    assert {id_ for id_ in before if before[id_] != after[id_]} == {"SAF-010", "SAF-050"}


def test_requirements_carry_the_figures_in_each_language():
    found = requirements("S6", fleet=FLEET)
    assert "5,5×10⁻⁷" in found["SAF-010"].text.it
    assert "5.5×10⁻⁷" in found["SAF-010"].text.en
    assert "3.5×10⁻⁹ ≤ p < 1×10⁻⁷" in found["SAF-050"].text.en
    assert [id_ for id_, item in found.items() if "{" in item.text.it + item.text.en] == []
