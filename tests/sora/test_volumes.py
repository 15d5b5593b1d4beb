"""Annex A.5.2's own examples, and the same formulas worked by hand."""

import json

import pytest

from capitolato.engine.inquiry import Inquiry
from capitolato.engine.loading import load
from capitolato.errors import InputError
from capitolato.files import Source
from capitolato.readers.models import read_model
from capitolato.regulations.sora.operation import Operation
from capitolato.regulations.sora.volumes import volumes

ROTOR = {"type": "multirotor", "size": "1.5 m", "max_speed": "20 m/s", "mass": "9 kg"}
WING = {"type": "fixed_wing", "size": "3 m", "max_speed": "35 m/s", "mass": "9 kg", "glide_ratio": 20}
CANOPY = {"parachute_time": "2 s", "descent_rate": "5 m/s", "wind": "8 m/s"}


def sized(aircraft, termination="one_to_one", **values):
    speed = "30 m/s" if aircraft["type"] == "fixed_wing" else "10 m/s"
    data = {
        "aircraft": aircraft,
        "operation": {"speed": speed, "height": "100 m", "air_risk": "b"},
        "termination": termination,
        "volumes": values,
        "population": {"uniform": 1},
    }
    operation, tree = read_model(Operation, Source("operation.yaml", data=json.dumps(data).encode()))
    return volumes(operation, Inquiry(load("sora")), tree)


@pytest.mark.parametrize(
    ("aircraft", "termination", "width", "height", "buffer"),
    [
        (ROTOR, "one_to_one", 22.1, 113.1, 113.85),
        (ROTOR, "ballistic", 22.1, 113.1, 48.77),
        (WING, "one_to_one", 195.9, 149.52, 151.02),
        (WING, "glide", 195.9, 149.52, 2990.4),
    ],
)
def test_annex_a(aircraft, termination, width, height, buffer):
    found = sized(aircraft, termination)
    assert (found.contingency_m, found.contingency_height_m) == pytest.approx((width, height), abs=0.005)
    # The Annex multiplies a rounded height by the glide ratio.
    assert found.buffer_m == pytest.approx(buffer, abs=0.06 if termination == "glide" else 0.005)
    assert (found.grid_m, found.replaced) == (200, ())


def test_parachute():
    found = sized(ROTOR, "parachute", manoeuvre="parachute", **CANOPY)
    assert (found.contingency_m, found.contingency_height_m, found.buffer_m) == (37, 122, 215.2)
    calm = sized(ROTOR, "parachute", manoeuvre="parachute", **CANOPY | {"wind": "1 m/s"})
    assert calm.buffer_m == 93.2


@pytest.mark.parametrize(("speed", "metres"), [(20, 5000), (30, 5400), (200, 35000)])
def test_adjacent_area(speed, metres):
    assert sized(ROTOR | {"max_speed": f"{speed} m/s"}).adjacent_m == metres


def test_replaced_values():
    found = sized(ROTOR, gnss_error="0.5 m", justification="RTK")
    assert found.contingency_m == pytest.approx(19.6, abs=0.005)
    assert [(each.key, each.kinder) for each in found.replaced] == [("gnss_error", True)]
    assert sized(ROTOR, altimetry="gnss", pitch="30 deg").contingency_height_m == pytest.approx(
        116.1, abs=0.005
    )


@pytest.mark.parametrize(
    ("aircraft", "termination", "values", "key"),
    [
        (ROTOR, "one_to_one", {"gnss_error": "1 m"}, "justification"),
        (WING, "one_to_one", {"roll": "45 deg"}, "justification"),
        (WING, "ballistic", {}, "termination"),
        (WING, "glide", {"manoeuvre": "stop"}, "manoeuvre"),
        (ROTOR, "glide", {}, "glide_ratio"),
        (ROTOR, "parachute", {}, "descent_rate"),
        (ROTOR, "one_to_one", CANOPY, "wind"),
    ],
)
def test_refused(aircraft, termination, values, key):
    with pytest.raises(InputError) as caught:
        sized(aircraft, termination, **values)
    assert any(problem.key.endswith(key) for problem in caught.value.problems)
