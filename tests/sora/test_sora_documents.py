"""The dossier, the OSO sheet and the four areas, from the sample of format 1."""

import json
import re
from pathlib import Path
from xml.etree import ElementTree

import openpyxl
import pytest
import shapely
import yaml
from pyproj import Geod

import capitolato

SAMPLE = Path(__file__).parents[1] / "samples/sora-1/operation.yaml"
KINDS = ["flight_geography", "contingency_volume", "ground_risk_buffer", "adjacent_area"]


def rows(sheet):
    return [found for row in sheet.values if (found := [value for value in row if value is not None])]


def words(path):
    return "\n".join(
        str(value) for sheet in openpyxl.load_workbook(path) for row in rows(sheet) for value in row
    )


def uniform(folder, **changes):
    operation = yaml.safe_load(SAMPLE.read_text()) | {"population": {"uniform": 12}} | changes
    del operation["area"]
    (folder / "operation.yaml").write_text(yaml.safe_dump(operation))
    return folder / "operation.yaml"


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sora")
    files = {kind: folder / f"out.{kind}" for kind in ("xlsx", "kml", "geojson")}
    return capitolato.sora(SAMPLE, output=list(files.values()), lang="it"), files


def test_the_sample_of_format_1_keeps_its_result(written):
    result, _ = written
    # Annex A.5.2's multirotor; up to 3 m and under 50 per km² is class 4, and sheltering takes off one.
    assert (result.contingency_m, result.buffer_m) == pytest.approx((22.1, 113.85), abs=0.02)
    assert result.max_density == pytest.approx(12, rel=0.01)
    assert (result.igrc, result.grc, result.sail, result.place.name) == (4, 3, "II", "Est")


def test_the_italian_dossier_has_the_facts_and_no_english_keys(written):
    result, files = written
    text = words(files["xlsx"])
    for fact in (
        "SAIL II",
        "Est · ",
        "Le persone sono al riparo.",
        "Esempio 2021",
        "rischio in aria non è valutato",
    ):
        assert fact in text
    assert "II (SORA 2.5 §S.4.7.3)" in text
    assert all(each.sha256 in text for each in result.inputs)
    assert not re.findall(r"\b(?:[a-z]+_[a-z_]{2,}|low|medium|high|the|multirotor)\b", text)


def test_the_oso_sheet_lists_each_objective_and_answers_none(written):
    sheet = openpyxl.load_workbook(written[1]["xlsx"])["OSO"]
    listed = [row for row in rows(sheet) if str(row[0]).startswith("#")]
    assert [int(row[0][1:]) for row in listed] == [*range(1, 10), 13, 16, 17, 18, 19, 20, 23, 24]
    assert {len(row) for row in listed} == {3}
    assert sheet.data_validations.count


def test_the_sheet_has_a_row_for_each_mitigation_and_the_containment(written):
    listed = rows(openpyxl.load_workbook(written[1]["xlsx"])["OSO"])
    assert [(row[0], row[2]) for row in listed[-2:]] == [("M1A", "bassa"), ("CONT", "bassa")]


@pytest.mark.parametrize(("sight", "expected"), [("vlos", ["ARC", "VLOS"]), ("bvlos", ["ARC", "TMPR"])])
def test_the_sheet_has_the_air_sides_rows(tmp_path, sight, expected):
    flying = {"speed": "10 m/s", "height": "100 m", "air_risk": "b", "sight": sight}
    operation = uniform(tmp_path, operation=flying, airspace={"airport": "b_c_d"})
    capitolato.sora(operation, output=tmp_path / "o.xlsx", lang="en")
    assert [row[0] for row in rows(openpyxl.load_workbook(tmp_path / "o.xlsx")["OSO"])[-3:-1]] == expected


def test_the_kml_has_the_colours_of_annex_a_5_1(written):
    tree = ElementTree.parse(written[1]["kml"])
    fills = [bytes.fromhex(each.text) for each in tree.findall(".//{*}PolyStyle/{*}color")][:3]
    assert all(0 < alpha < 128 for alpha, *_ in fills)
    # Red, green and blue: green, then yellow, then red.
    assert [(r > 127, g > 127, b > 127) for _, b, g, r in fills] == [(0, 1, 0), (1, 1, 0), (1, 0, 0)]


def test_the_areas_reach_as_far_as_the_result_says_in_both_formats(written):
    result, files = written
    features = json.loads(files["geojson"].read_text())["features"]
    assert [each["properties"]["kind"] for each in features] == KINDS
    tops = [shapely.geometry.shape(each["geometry"]).bounds[3] for each in features]
    beyond = [Geod(ellps="WGS84").inv(11, 45.005, 11, top)[2] for top in tops]
    expected = [0, *(result.contingency_m + more for more in (0, result.buffer_m, result.adjacent_m))]
    assert beyond == pytest.approx(expected, rel=0.01, abs=0.5)
    marks = ElementTree.parse(files["kml"]).findall(".//{*}Placemark")
    assert [mark.findtext("{*}styleUrl")[1:] for mark in marks] == KINDS
    rings = [mark.findtext(".//{*}outerBoundaryIs//{*}coordinates").split() for mark in marks]
    assert [max(float(point.split(",")[1]) for point in ring) for ring in rings] == pytest.approx(
        tops, abs=1e-6
    )


def test_an_operation_outside_sora_has_no_sail_and_no_oso_sheet(tmp_path):
    aircraft = {"type": "helicopter", "size": "45 m", "max_speed": "60 m/s", "mass": "900 kg"}
    capitolato.sora(
        uniform(tmp_path, aircraft=aircraft, mitigations={}), output=tmp_path / "o.xlsx", lang="en"
    )
    assert "NOT COMPLIANT · Outside SORA" in words(tmp_path / "o.xlsx")
    assert not {"OSO", "Map"} & set(openpyxl.load_workbook(tmp_path / "o.xlsx").sheetnames)


def test_the_enac_result_stands_alongside(tmp_path):
    mission = "aircraft: {casualty_area: 100 m2}\nzones: [{name: A, time: 10 min, density: 50}]"
    (tmp_path / "mission.yaml").write_text(mission)
    capitolato.sora(uniform(tmp_path, mission="mission.yaml"), output=tmp_path / "o.xlsx", lang="en")
    # 100 m² at 50 people per km², and a crash taken as certain.
    assert re.search(r"LG-2017/001.*5×10⁻³.*earns no credit", words(tmp_path / "o.xlsx"), re.DOTALL)


def test_a_route_over_a_uniform_density_is_drawn_and_listed(tmp_path):
    (tmp_path / "route.csv").write_text("name,lat,lon,height\nAlfa,45,11,90\nBravo,45.01,11.01,90\n")
    operation = uniform(tmp_path, route={"file": "route.csv"}, width="200 m")
    capitolato.sora(operation, output=tmp_path / "o.xlsx", lang="en")
    assert "Bravo" in words(tmp_path / "o.xlsx")
    assert len(openpyxl.load_workbook(tmp_path / "o.xlsx")["Map"]._images) == 2
