"""Defaults that decide a verdict: each is a condition that names its cause, and that its key settles."""

import math

import pytest
from flights import boxes, route
from hypothesis import given, settings
from hypothesis import strategies as st
from missions import (
    AIRCRAFT,
    DROP,
    GLIDE,
    OPERATION,
    ORDER,
    STATED,
    area,
    assess,
    flown,
    listed,
    mission,
    tips,
    town_at,
)
from programmes import findings
from pytest import approx

import capitolato

NO_DEBRIS = AIRCRAFT | {"debris_factor": 1}
HELICOPTER = {"size": "13 ft", "fuel": "50 l"}
LEVEL = {"climb_angle": "0 deg", "climb_angle_sd": "0 deg", "heading_sd": "0 deg", "position_sd": "0 m"}
EXACT = DROP | {"ground_elevation": "0 m", "failures": [DROP["failures"][0] | LEVEL]}


def said(result):
    [condition] = result.conditions
    return condition.message.text.en


@pytest.mark.parametrize(
    ("density", "stated", "noted"), [(10, {}, True), (1, {}, False), (10, {"impact_angle": "45 deg"}, False)]
)
def test_an_unstated_angle_is_for_review_where_a_glide_would_fail(density, stated, noted):
    # With r = 7.5 ft, the area is 7(2rd + πr²): 173 m² at 45° and 1,231 m² at 3°. The limit is 2e-4.
    aircraft = {"size": "13 ft", "fuel": "none", "debris_factor": 1} | stated
    result = listed(density, aircraft=aircraft, crash_probability=0.1)
    assert result.verdict == "compliant"
    assert ("glide-unstated" in [finding.rule for finding in result.findings]) == noted


def test_unstated_debris_is_tried_at_example_2s_factor():
    result = listed(9, aircraft=HELICOPTER, crash_probability=0.1)
    # Example 2's 3,596.6 ft² give 0.1 × 334.1 m² × 9 per km².
    assert "3.00" in said(result) and result.conditions[0].key == "aircraft.debris_factor"
    most = tips(result)["debris-unstated"]
    verdicts = [
        listed(9, aircraft=HELICOPTER | {"debris_factor": factor}, crash_probability=0.1).verdict
        for factor in (1, most, most + 0.01)
    ]
    assert verdicts == ["compliant", "compliant", "non_compliant"]
    assert listed(5, aircraft=HELICOPTER, crash_probability=0.1).verdict == "compliant"


def from_a_village(path=(12.1, 12.2, 12.1), **operation):
    """The route's western end is in a village of 150 per km², and the rest of its 8 km over empty ground."""
    ground = boxes(village=(12.09, 42.39, 12.101, 42.41, 150), fields=(12.101, 42.39, 12.3, 42.41, 0))
    path = route(*((42.4, lon, 120) for lon in path))
    return flown(ground, path=path, aircraft=NO_DEBRIS, buffer=EXACT, operation=OPERATION | operation)


def test_sharing_by_time_presumes_an_empty_take_off_area():
    result = from_a_village()
    at_village = 0.02 * area() * 150e-6
    assert tips(result) == {
        "take-off-area": approx((2e-4 - result.risk) / (at_village - result.risk), abs=2e-3)
    }
    assert result.conditions[0].key == "operation.segregated_take_off"
    assert from_a_village(segregated_take_off=True).verdict == "compliant"
    denied = from_a_village(segregated_take_off=False)
    assert denied.verdict == "incomplete" and ("take-off-not-segregated", "open") in findings(denied)


def test_a_village_on_the_way_or_at_one_end_only_may_pass():
    # One end takes 40% of the crashes: 0.4 × 0.02 × 118 m² × 150 per km² is 1.4e-4.
    assert from_a_village((12.1, 12.2)).verdict == "compliant"
    assert from_a_village((12.2, 12.1, 12.2), segregated_take_off=False).verdict == "compliant"


@pytest.mark.parametrize(
    ("order", "segregated", "verdict"),
    [(1, None, "conditional"), (1, True, "compliant"), (-1, None, "compliant"), (-1, False, "incomplete")],
)
def test_listed_zones_take_off_in_the_worst_unless_the_first_is_empty(order, segregated, verdict):
    zones = [{"density": d, "buffer_density": d, "time": t} for d, t in ((150, "1 min"), (0, "59 min"))]
    keys = {"aircraft": NO_DEBRIS, "operation": OPERATION | {"segregated_take_off": segregated}}
    assert listed(zones=zones[::order], **keys).verdict == verdict


def test_a_wide_buffer_does_not_make_up_for_a_coarse_map():
    # 41 km² are less than ten times the 6.5 km² within a glide of 1,440 m.
    comune = boxes(comune=(12.07, 42.368, 12.14, 42.432, 40))
    glider = NO_DEBRIS | {"impact_angle": "4.76 deg"}
    result = flown(comune, aircraft=glider, buffer=GLIDE, crash_probability=0.002)
    assert tips(result) == {"coarse-map": approx(2e-4 / (0.002 * area(4.76) * 40e-6), abs=0.01)}


def test_a_corner_of_a_coarse_unit_in_the_buffer_counts_at_its_own_density():
    # The buffer of 1,440 m reaches 110 m into the unit.
    glider = NO_DEBRIS | {"impact_angle": "4.76 deg"}
    result = flown(town_at(42.412, 40), aircraft=glider, buffer=GLIDE, crash_probability=0.002)
    assert list(tips(result)) == ["coarse-map"]


def in_an_area(ground):
    files = {"a.geojson": boxes(area=(12.09, 42.39, 12.12, 42.46, 0)), "m.geojson": ground}
    files["r.csv"] = route((42.4, 12.1, 120), (42.4, 12.11, 120))
    keys = {
        "route": {"file": "r.csv", "speed": "20 m/s"},
        "population": {"file": "m.geojson", "density": "d"},
    }
    keys |= {"buffer": DROP | {"area": "a.geojson"}, "crash_probability": 1e-3}
    return capitolato.enac(mission(files, **STATED | keys))


def test_one_coarse_unit_under_route_and_area_is_one_condition_that_names_dmax():
    result = in_an_area(boxes(comune=(11, 41.5, 13, 43, 39.63)))
    assert tips(result) == {"coarse-map": approx(200 / 39.63, abs=0.02)}
    assert all(words in said(result) for words in ("10 times", "above Dmax"))
    assert "objective" not in said(result)


def test_a_denser_coarse_unit_off_the_route_binds_the_flight_to_it():
    result = in_an_area(town_at(42.45, density=40, fields=1))
    assert list(tips(result)) == ["keep-to-route"]
    assert all(words in said(result) for words in ("coarse unit", "above Dmax"))


def test_the_buffers_defaults_are_a_condition_where_a_wider_one_meets_a_town():
    width = flown(town_at(42.45)).buffer.distance_m
    beside = town_at(42.4 + (width + 8) / 111_080)
    assert list(tips(flown(beside))) == ["buffer-defaults"]
    assert flown(beside, buffer=EXACT).verdict == flown(town_at(42.402)).verdict == "compliant"


def test_an_unstated_spread_of_the_heading_is_tried():
    def study(**spread):
        level = {key: value for key, value in LEVEL.items() if key != "heading_sd"}
        return GLIDE | {"ground_elevation": "0 m", "failures": [GLIDE["failures"][0] | level | spread]}

    aircraft = NO_DEBRIS | {"impact_angle": "4.7 deg"}
    straight = study(heading_sd="0 deg")
    width = flown(town_at(42.49), buffer=straight, aircraft=aircraft).buffer.distance_m
    beside = town_at(42.4 + (width + 30) / 111_080)
    assert "buffer-defaults" in tips(flown(beside, buffer=study(), aircraft=aircraft))
    assert flown(beside, buffer=straight, aircraft=aircraft).verdict == "compliant"


def articles(result):
    return {f"{each.article}.{each.paragraph}": each.supported for each in result.articles}


@pytest.mark.parametrize(
    ("sight", "km", "supported"),
    [("vlos", 0.4, True), ("vlos", 14, False), (None, 0.4, False), ("observers", 0.4, False)],
)
def test_article_9_3_needs_the_pilots_sight(sight, km, supported):
    path = route((42.4, 12.1, 120), (42.4 + km / 111, 12.1, 120))
    result = flown(
        town_at(42.9), path=path, operation=OPERATION | {"purpose": "non_critical", "sight": sight}
    )
    assert (result.verdict, articles(result)["9.3"]) == ("compliant", supported)
    assert (("line-of-sight", "open") in findings(result)) != supported


@pytest.mark.parametrize(
    ("sight", "km", "verdict"),
    [
        ("vlos", 0.4, "compliant"),
        (None, 0.4, "conditional"),
        ("vlos", 3, "incomplete"),
        ("bvlos", 0.4, "non_compliant"),
    ],
)
def test_the_urban_exception_needs_the_pilots_sight(sight, km, verdict):
    path = route((42.4, 12.1, 120), (42.4 + km / 111, 12.1, 120))
    result = flown(town_at(42.9), path=path, operation=OPERATION | {"congested": True, "sight": sight})
    assert (result.verdict, articles(result)["10.5"]) == (verdict, verdict == "compliant")


@settings(max_examples=40, deadline=None, derandomize=True)
@given(st.integers(0, 150), st.integers(1, 150), st.integers(1, 59), st.floats(1, 5), st.floats(0, 0.8))
def test_a_compliant_mission_passes_whatever_its_debris_and_take_off(first, second, minutes, kd, share):
    spent = [(first + 1, minutes), (second, 60 - minutes)]
    zones = [{"density": d, "buffer_density": d, "time": f"{t} min"} for d, t in spent]
    keys = STATED | {"crash_probability": 0.01}
    unstated = assess(**keys, zones=zones)
    stated = assess(**keys | {"aircraft": AIRCRAFT | {"debris_factor": round(kd, 2)}}, zones=zones)
    at_take_off = 0.01 * stated.casualty_area_m2 * 1e-6 * max(first + 1, second)
    risk = math.fsum([share * at_take_off, (1 - share) * stated.risk])
    assert unstated.verdict in ORDER[1:] or risk <= 2e-4 * (1 + 1e-9)
