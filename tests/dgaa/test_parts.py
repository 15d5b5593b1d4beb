"""Parts I and III, and variants."""

import json
import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from programmes import FLEET, draft, military, programme, refusal, rpas, table

import capitolato

SPEED = {
    "id": "V",
    "name": "Level speed",
    "base": "500 kt",
    "better": "higher",
    "free_tolerance": "2%",
    "deductible_tolerance": "20 kt",
    "deduction": "100000 EUR",
}
RUN = SPEED | {"base": "400 m", "better": "lower", "free_tolerance": "20 m", "deductible_tolerance": "10%"}


def titles(result):
    return " | ".join(paragraph.title.en.lower() for paragraph in result.outline)


def measured(figure, **keys):
    [found] = draft("S6", performance=[figure | keys]).performance
    return found.acceptance, found.deduction


def test_the_outline_is_tailored_to_the_aircraft():
    crewed, remote = titles(draft("S6")), titles(draft(rpas("300 kg")))
    assert "control station" in remote
    assert "control station" not in crewed
    assert "semi-prepared" not in crewed
    assert "semi-prepared" in titles(draft(military("transport", semi_prepared_runways=True)))


def test_an_office_places_its_requirements_and_omits_paragraphs():
    own = {"id": "OWN-1", "paragraph": "3.1.1.1", "text": "Climb well."}
    result = draft("S6", specification={"requirements": [own], "omit": ["3.4"]})
    [found] = [r for r in result.requirements if r.id == "OWN-1"]
    assert (found.part, found.paragraph, found.text.it) == (1, "3.1.1.1", "Climb well.")
    assert not [p for p in result.outline if p.number.split(".")[:2] == ["3", "4"]]
    assert {r.part for r in result.requirements} == {1, 2, 3}


def test_a_requirement_with_no_place_or_a_taken_id_is_refused():
    own = [{"id": "A", "paragraph": "9.9", "text": "x"}, {"id": "SAF-010", "paragraph": "3.1", "text": "x"}]
    assert {p.key for p in refusal(draft, "S6", specification={"requirements": own})} == {
        "specification.requirements[1].paragraph",
        "specification.requirements[2].id",
    }


@pytest.mark.parametrize(
    ("figure", "value", "expected"),
    [
        (SPEED, "510 kt", ("accepted", 0)),
        (SPEED, "490 kt", ("accepted", 0)),
        (SPEED, "485 kt", ("deducted", 25000)),
        (SPEED, "898.22 km/h", ("deducted", 25000)),
        (SPEED, "470 kt", ("deducted", 100000)),
        (SPEED, "469.99 kt", ("rejected", None)),
        (RUN, "300 m", ("accepted", 0)),
        (RUN, "450 m", ("deducted", 75000)),
        (RUN, "461 m", ("rejected", None)),
    ],
)
def test_a_deduction_is_proportional_beyond_the_free_tolerance(figure, value, expected):
    assert measured(figure, measured=value) == expected


@given(st.lists(st.integers(460, 510), min_size=2, max_size=4))
def test_only_the_largest_deduction_counts_among_conditions(speeds):
    conditions = [{"name": f"c{n}", "measured": f"{v} kt"} for n, v in enumerate(speeds)]
    worst = min(speeds)
    assert measured(SPEED, conditions=conditions)[1] == (None if worst < 470 else max(490 - worst, 0) * 5000)


def test_an_unmeasured_condition_leaves_the_figure_undecided():
    assert measured(SPEED, conditions=[{"name": "a", "measured": "500 kt"}, {"name": "b"}]) == (None, None)


def test_a_rejection_fails_the_command(cli, tmp_path):
    (tmp_path / "p.yaml").write_bytes(programme("S6", performance=[SPEED | {"measured": "400 kt"}]).data)
    assert cli("draft", "p.yaml").exit_code == 1


@pytest.mark.parametrize(
    "name", ["Cumulative catastrophic probability", "Probabilità cumulativa di evento catastrofico"]
)
def test_the_catastrophic_probability_takes_no_tolerance(name):
    figure = SPEED | {"name": name, "base": "1e-6", "better": "lower", "deductible_tolerance": "5%"}
    [problem] = refusal(draft, "S6", performance=[figure])
    assert "takes no tolerance" in problem.say()


def test_a_measurement_in_a_foreign_unit_is_refused():
    [problem] = refusal(draft, "S6", performance=[SPEED | {"measured": "480 kg"}])
    assert problem.key == "performance[1].measured"


def test_a_variant_lists_each_requirement_to_add_delete_or_change():
    def own(id_):
        return {"requirements": [{"id": id_, "paragraph": "3.1", "text": f"Text of {id_}"}]}

    old = programme("S6", fleet=FLEET, specification=own("OLD"))
    new = programme("S6", fleet=FLEET | {"k": 1}, specification=own("NEW"))
    changes = {c["id"]: c for c in json.loads(capitolato.variant(old, new).to_json())["changes"]}
    assert (changes["OLD"]["action"], changes["OLD"]["to"]) == ("delete", None)
    assert (changes["NEW"]["action"], changes["NEW"]["to"]["en"]) == ("add", "Text of NEW")
    assert "5.5×10⁻⁷" in changes["SAF-010"]["from"]["en"]
    assert "2.8×10⁻⁷" in changes["SAF-010"]["to"]["en"]
    assert capitolato.variant(old, old).changes == []


@pytest.mark.parametrize("extension", ["xlsx", "docx"])
def test_users_text_stays_text_in_every_document(tmp_path, extension):
    text = "=1+41 <b>&\x07"
    own = {"requirements": [{"id": "=A1", "paragraph": "3.1", "text": text}]}
    source = programme(military("trainer", designation=text), specification=own, document={"number": text})
    paths = [tmp_path / f"{name}.{extension}" for name in ("draft", "verdict", "variant")]
    capitolato.draft(source, output=paths[0])
    rows = [{"id": "=1+41", "severity": 1, "probability": 1e-7, "description": text}]
    capitolato.classify(source, table(rows), output=paths[1])
    capitolato.variant(programme("S6"), source, output=paths[2])
    for path in paths:
        if extension == "docx":
            assert "=1+41 &lt;b&gt;&amp;" in zipfile.ZipFile(path).read("word/document.xml").decode()
            continue
        book = openpyxl.load_workbook(path)
        held = [c for sheet in book for row in sheet.iter_rows() for c in row if "1+41" in str(c.value)]
        assert {cell.data_type for cell in held} == {"s"}
