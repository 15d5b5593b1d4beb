"""A mission that ends in the air flies three sides of a rectangle. Its way back is the fourth."""

import json
import re

import pytest
from flights import boxes
from ground_jobs import JOBS, outcome

import capitolato

# Metres in a degree at 45° N, on WGS 84.
NORTH, EAST = 111_132, 78_847
ROUND = 2 * 0.1 * NORTH + 2 * 0.2 * EAST + 2 * 50
SIDES = [(45.1, 11), (45.1, 11.2), (45, 11.2)]
ARDUCOPTER, PX4 = 3, 12
PASSES, WAY_BACK = ("compliant", []), ("conditional", ["way-back"])
risks = pytest.mark.parametrize("name", ["dcta", "enac"])


def plan(corners=SIDES, firmware=ARDUCOPTER, last=(), rally=()):
    steps = [(22, 45, 11), *((16, *corner) for corner in corners), *last]
    items = [
        {"type": "SimpleItem", "command": command, "frame": 3, "params": [0, 0, 0, 0, lat, lon, 50]}
        for command, lat, lon in steps
    ]
    mission = {"firmwareType": firmware, "vehicleType": 2, "plannedHomePosition": [45, 11, 20]}
    return {"fileType": "Plan", "mission": mission | {"items": items}, "rallyPoints": {"points": rally}}


def town(density, fields=0):
    """0.02° wide, across the way back, and over 4 km from the rest."""
    return {
        "west": (10.5, 44.5, 11.09, 45.5, fields),
        "east": (11.11, 44.5, 11.5, 45.5, fields),
        "north": (11.09, 45.01, 11.11, 45.5, fields),
        "south": (11.09, 44.5, 11.11, 44.99, fields),
        "town": (11.09, 44.99, 11.11, 45.01, density),
    }


@pytest.fixture
def run(tmp_path, name):
    def job(places, mission=None, population=(), changes=(), **keys):
        (tmp_path / "route").write_text(json.dumps(mission or plan()))
        (tmp_path / "m.geojson").write_bytes(boxes(**places))
        flown = {
            "route": {"file": "route", "speed": "20 m/s"} | keys,
            "population": {"file": "m.geojson", "density": "d", **dict(population)},
        }
        (tmp_path / "job.json").write_text(json.dumps(JOBS[name] | flown | dict(changes)))
        return getattr(capitolato, name)(tmp_path / "job.json")

    return job


def per_density(result, name):
    """The risk with the way back, for each person per km² of the town."""
    if name == "dcta":
        return 1e-2 * result.configurations[0].lethal_area_m2 * 1e-6 * 0.02 * EAST / ROUND
    return 0.02 * result.casualty_area_m2 * 1e-6 * (0.02 * EAST + 2 * result.buffer.distance_m) / ROUND


@risks
@pytest.mark.parametrize("firmware", [ARDUCOPTER, PX4])
def test_a_town_under_the_way_back_is_a_condition(run, name, firmware):
    result = run(town(5000), plan(firmware=firmware))
    assert outcome(result) == WAY_BACK
    assert (result.fatalities_per_hour if name == "dcta" else result.risk) == 0
    [condition] = result.conditions
    shown = float(re.search(r"\((?:NF|Rc) (\S+)×10⁻⁴\)", condition.message.text.en)[1]) * 1e-4
    assert condition.key == "route.file"
    # ENAC's buffer is widened by the 13 m flown in each of its slices.
    assert 0.995 < shown / (5000 * per_density(result, name)) < (1.005 if name == "dcta" else 1.03)
    assert run(town(5000), plan(last=[(20, 0, 0)]), return_height="50 m").verdict == "non_compliant"
    assert outcome(run(town(5000), plan(last=[(21, 45, 11.2)]))) == PASSES


@risks
def test_a_way_back_within_the_objective_adds_nothing(run, name):
    empty = run(town(0))
    assert outcome(empty) == PASSES
    if name == "dcta":
        most = empty.objective / per_density(empty, name)
    else:
        # The operation's own Dmax is reached before the objective.
        most = 200
        assert most * per_density(empty, name) < empty.objectives["adequate"]
    near = run(town(0.95 * most))
    assert (outcome(near), near.warnings) == (PASSES, empty.warnings)
    assert outcome(run(town(1.05 * most))) == WAY_BACK


@risks
def test_the_way_to_a_rally_point_is_tried(run):
    assert outcome(run(town(5000), plan(SIDES[:1]))) == PASSES
    assert outcome(run(town(5000), plan(SIDES[:1], rally=[[45, 11.1, 50]]))) == WAY_BACK


@risks
def test_a_way_back_off_the_map_is_a_condition_and_no_refusal(run):
    holed = {key: place for key, place in town(0).items() if key not in ("town", "south")}
    assert outcome(run(holed)) == ("conditional", ["way-back-unknown"])
    assert outcome(run(holed, population={"outside": 0})) == WAY_BACK


@pytest.mark.parametrize("name", ["dcta"])
def test_a_way_back_that_moves_a_tipping_value_is_a_condition(run):
    # Coarse fields may hold ten times their people. With the town, less of that margin is left.
    area = run(town(0)).configurations[0].lethal_area_m2
    most = run(town(0)).objective / (1e-2 * area * 1e-6)
    assert outcome(run(town(0, most / 4))) == ("conditional", ["coarse-map"])
    assert outcome(run(town(10 * most, most / 4))) == ("conditional", ["coarse-map", "way-back"])


@pytest.mark.parametrize("name", ["enac"])
def test_a_way_back_above_the_buffer_study_is_a_condition(run):
    low = run(town(0), return_height="100 m")
    assert outcome(low) == PASSES and "is not used" not in str(low.warnings)
    assert outcome(run(town(0), return_height="400 m")) == WAY_BACK


@pytest.mark.parametrize("name", ["enac"])
def test_a_good_level_that_the_way_back_would_lose_is_a_finding(run):
    keys = {"crash_probability": 0.2, "aircraft": JOBS["enac"]["aircraft"] | {"debris_factor": 1}}
    empty, result = run(town(0), changes=keys), run(town(190), changes=keys)
    risk = 190 * per_density(result, "enac") * 0.2 / 0.02
    assert result.objectives["good"] < risk < result.objectives["adequate"]
    found = [any(f.rule == "good-level-assumed" for f in each.findings) for each in (empty, result)]
    assert (outcome(result), found) == (PASSES, [False, True])


@pytest.mark.parametrize("name", ["sora"])
def test_the_way_back_must_stay_in_the_flight_geography(run):
    assert outcome(run(town(0))) == WAY_BACK
    # The geography is 50 m wide: from the second corner, the way back passes the first at half its offset.
    for metres, expected in ((40, PASSES), (60, WAY_BACK)):
        assert outcome(run(town(0), plan([(45.01, 11), (45.02, 11 + metres / EAST)]))) == expected
    assert outcome(run(town(0), plan(SIDES[:1]), return_height="120 m")) == PASSES
    assert outcome(run(town(0), plan(SIDES[:1]), return_height="130 m")) == WAY_BACK
