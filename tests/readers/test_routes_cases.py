"""Whole assessments of missions. The figures were calculated apart, from the autopilots' sources."""

import json

import pytest


@pytest.fixture
def dcta(cli, root):
    def run(name):
        result = cli("dcta", root / "tests/samples/routes" / f"{name}.yaml", "--json")
        return result.exit_code, json.loads(result.stdout)

    return run


@pytest.mark.parametrize(
    ("name", "status", "fatalities"),
    [
        ("open-end", 1, 4.2e-5),
        ("takeoff-pos", 1, 9.5e-5),
        ("loiter-radius", 1, 3.8e-4),
        ("delay", 1, 4.2e-5),
        ("zero-alt", 0, 9.5e-7),
    ],
)
def test_arduplane(dcta, name, status, fatalities):
    code, result = dcta(name)
    assert (code, result["fatalities_per_hour"]) == (status, pytest.approx(fatalities, rel=0.02))


def test_a_ground_speed_is_a_minimum(dcta):
    code, result = dcta("groundspeed")
    assert (code, max(leg["duration_s"] for leg in result["legs"])) == (0, pytest.approx(331, abs=1))


def test_a_user_waypoint_is_refused(dcta):
    code, result = dcta("userwp")
    assert code == 2 and "31000" in result["errors"][0]


def test_litchi(dcta):
    code, result = dcta("litchi")
    assert (code, result["risk"], result["crash_zone"]["height_m"]) == (1, "medium", 100)
    assert result["duration_s"] == pytest.approx(1631 / 10 + 30, abs=0.1)


def test_dji(dcta):
    code, result = dcta("dji")
    assert (code, result["crash_zone"]["height_m"]) == (0, 80)
    assert result["duration_s"] == pytest.approx(326, abs=0.5)
