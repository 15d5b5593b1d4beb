import json

import docx
import openpyxl
import pytest
from missions import mission, zones

import capitolato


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
