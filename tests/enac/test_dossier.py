import json

import docx
import openpyxl
import pytest
from flights import boxes
from missions import assess, mapped, mission, zones

import capitolato
from capitolato.regulations.ground import picture


def test_the_starter_is_example_2(cli):
    assert cli("init", "mission").exit_code == 0
    done = cli("enac", "mission.yaml", "--json")
    result = json.loads(done.stdout)
    assert (done.exit_code, result["protection"]) == (0, "adequate")
    assert result["risk"] == pytest.approx(0.1 * 3596.6 * 0.3048**2 * 4e-6, rel=1e-4)
    assert all(step["source"] for step in result["trace"])


def test_an_inadequate_mission_exits_with_1_and_shows_its_remedies(cli, tmp_path):
    (tmp_path / "m.yaml").write_bytes(mission(zones=zones((0, 10), (90, 10))).data)
    done = cli("enac", "m.yaml")
    assert done.exit_code == 1 and "To reach a better level" in done.stdout


def test_the_workbook_holds_the_plots_and_keeps_names_as_text(tmp_path):
    name = "=1+41 $x^$"
    source = mission(zones=[{"name": name, "cells": [[1, 9]]}], crash_probability=0.01)
    capitolato.enac(source, output=tmp_path / "d.xlsx", lang="it")
    book = openpyxl.load_workbook(tmp_path / "d.xlsx")
    assert book.sheetnames == [
        "Esito",
        "Limiti",
        "Rischio",
        "Dati",
        "Uniformità",
        "Articoli",
        "Allegati",
        "Derivazione",
    ]
    assert {c.data_type for sheet in book for row in sheet for c in row if c.value == name} == {"s"}
    assert [sheet.title for sheet in book if sheet._images] == ["Rischio", "Uniformità"]


def test_the_example_in_word(root, tmp_path):
    capitolato.enac(root / "examples/mission.yaml", output=[tmp_path / "d.docx", tmp_path / "b.geojson"])
    document = docx.Document(tmp_path / "d.docx")
    assert len(document.inline_shapes) >= 2
    assert "15.4" in [cell.text for table in document.tables for cell in table.columns[0].cells]
    assert json.loads((tmp_path / "b.geojson").read_bytes())["features"]


def written(tmp_path, source):
    result = capitolato.enac(source, output=tmp_path / "d.docx", lang="en")
    document = docx.Document(tmp_path / "d.docx")
    cells = [cell.text for table in document.tables for row in table.rows for cell in row.cells]
    return result, "\n".join([*cells, *(paragraph.text for paragraph in document.paragraphs)])


def reviewed(result):
    return {finding.rule for finding in result.findings if finding.status == "review"}


def test_the_dossier_prints_sources_identity_mitigations_and_both_signing_blocks(tmp_path):
    identity = {
        "manufacturer": "Alfa Aero",
        "serial": "SN-77",
        "registration": "I-ABCD",
        "permit": "PTF 12/26",
    }
    source = mission(
        document={"prepared_by": "M. Bianchi"},
        aircraft={"casualty_area": "300 m2", "justification": "Drop tests, report DT-2."} | identity,
        crash_probability={"value": 0.1, "justification": "Fault tree of report SA-9."},
        phases=[
            {
                "share": 1,
                "justification": "A single hover.",
                "zones": [{"density": 5, "source": "ISTAT 2021"}],
            }
        ],
        mitigations=[
            "Two pilots on every flight.",
            {"kind": "specific", "text": "The police close the road."},
        ],
    )
    result, text = written(tmp_path, source)
    printed = ["DT-2", "SA-9", "A single hover.", "ISTAT 2021", "Two pilots", "close the road", "M. Bianchi"]
    printed += [*identity.values(), "Prepared by", "The authority's decision"]
    assert [words for words in printed if words not in text] == []
    assert result.protection == "adequate"
    assert not reviewed(result) & {"crash-evidence", "density-source", "no-specific-mitigation"}


@pytest.mark.parametrize("words", [None, "TBD", "Will be provided later.", "Sarà fornita in seguito."])
def test_a_blank_or_a_promise_justifies_nothing(words):
    result = assess(
        crash_probability={"value": 0.1, "justification": words},
        zones=[{"density": 5, "source": words}],
        mitigations=words and [{"kind": "specific", "text": words}],
    )
    assert result.passes
    assert reviewed(result) >= {"crash-evidence", "density-source", "no-specific-mitigation"}


def test_a_crash_in_every_mission_needs_no_justification():
    assert "crash-evidence" not in reviewed(assess())


def test_the_maps_numbers_are_those_of_the_table_of_risk(tmp_path, monkeypatch):
    drawn, draw = [], picture.ground_map
    monkeypatch.setattr(picture, "ground_map", lambda *a, **k: drawn.extend(k["labels"]) or draw(*a, **k))
    ground = boxes(fields=(12, 42.3, 12.107, 42.5, 2), town=(12.107, 42.3, 12.2, 42.5, 50))
    _, text = written(tmp_path, mapped(ground, buffer=None))
    assert "(1) 50 per km²: town" in text and "(2) 2 per km²: fields" in text
    assert {n: lon for n, lon, _ in drawn} == pytest.approx({"(1)": 12.1085, "(2)": 12.1035}, abs=1e-4)
