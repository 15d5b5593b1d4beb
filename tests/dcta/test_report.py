"""What an authority needs of the report: sources, the aircraft, places to sign, and a labelled map."""

from pathlib import Path

import openpyxl
import pytest
from flights import GLIDE, boxes, flight, fly, route
from programmes import findings

import capitolato
from capitolato.regulations.dcta.documents import plots

EXAMPLE = Path(__file__).parents[2] / "examples/flight.yaml"
PROMISES = [
    "will be provided after the flight test campaign is complete",
    "sarà fornita al termine della campagna di prove di volo",
    "será fornecida após a conclusão da campanha de ensaios em voo",
]


@pytest.fixture
def printed(tmp_path, monkeypatch):
    """A report's cells, and the labels of its map."""

    def report(source):
        labels, draw = [], plots.ground_map
        monkeypatch.setattr(plots, "ground_map", lambda *a, **k: labels.extend(k["labels"]) or draw(*a, **k))
        capitolato.dcta(source, output=tmp_path / "r.xlsx", lang="en")
        book = openpyxl.load_workbook(tmp_path / "r.xlsx")
        return {cell for sheet in book for row in sheet.values for cell in row}, labels

    return report


def test_a_figure_without_its_source_is_for_review():
    unsourced = {("probability-source", "review"), ("density-source", "review")}
    bare = fly(strict=True, operation={"crowds": False})
    assert bare.passes and unsourced <= {*findings(bare)}
    sourced = fly(
        configurations=[GLIDE | {"justification": "SSA 12"}],
        population={"uniform": 12, "source": "IBGE 2022"},
    )
    assert not unsourced & {*findings(sourced)}


@pytest.mark.parametrize("text", PROMISES)
def test_a_promise_justifies_nothing(text):
    credit = GLIDE | {"probability": 1e-3, "protection": 0.2, "justification": text}
    result = fly(configurations=[credit], population={"uniform": 40})
    assert result.verdict == "non_compliant"
    assert {("unjustified-credit", "fail"), ("probability-source", "review")} <= {*findings(result)}


def test_the_example_is_complete_and_its_map_agrees_with_its_tables(printed):
    cells, labels = printed(EXAMPLE)
    assert "[to be completed]" not in cells
    assert {"Aeronáutica Exemplo", "XR45-003", "FAB 0000", "PEVi 07/2026, de 2 de março de 2026"} <= cells
    assert {
        "Análise de segurança SSA-45, revisão C, tabela 12.",
        "Vistoria de 3 de novembro de 2026",
    } <= cells
    assert {"Prepared by", "Seção de Segurança de Voo", "The authority's decision"} <= cells
    marks = {text for text, _, _ in labels}
    assert {"#1", "#10", "S3", "Farol"} <= marks <= cells
    assert ("S2", -45.15, -23.41) in labels


def test_a_large_place_is_marked_where_the_corridor_meets_it(printed):
    ground = boxes(wide=(0.05, 0.01, 3, 2, 9))
    _, labels = printed(flight(path=route((0, 0, 300), (0, 0.1, 300)), ground=ground, outside=0))
    [(lon, lat)] = [at for text, *at in labels if text == "#1"]
    # The zone reaches 4.5 km, which is 0.041°.
    assert 0.05 < lon < 0.141 and 0.01 < lat < 0.041
