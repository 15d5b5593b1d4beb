"""Defaults, and stated values that are kinder than the rest of the flight suggests."""

import math
import random

import pytest
from flights import GLIDE, boxes, fly, route
from programmes import findings
from pytest import approx

EAST = route((0, 0, 300), (0, 0.01, 300))
STEEP = {"glide_ratio": None, "impact_angle": "45 deg"}
JET = {"wingspan": "3 m", "mass": "600 kg", "glide_ratio": 7, "speed": "450 kt", "impact_speed": "250 kt"}
JET |= {"fuel": {"type": "kerosene", "volume": "200 l"}}


def judged(aircraft=None, density=None, **keys):
    population = {"population": {"uniform": density}} if density else {}
    return fly(aircraft, operation={"crowds": False}, **population | keys)


def keys(result):
    return {condition.rule: condition.key for condition in result.conditions}


def strip(ratio, alpha, beta):
    """Equations 6 to 10, for 10.5 m and 450 kg."""
    slide = 0.3048 * math.exp(0.184 + 0.349 * math.log(450 / 0.45359237) + alpha + beta + 1.2815516 * 1.32)
    return 11.1 * (1.9 * ratio + slide)


@pytest.mark.parametrize("aircraft", [STEEP, {"glide_ratio": 1}])
def test_a_steep_impact_is_tried_as_a_flat_glide(aircraft):
    [condition] = judged(aircraft, 450).conditions
    # The surface may reach 222 m², which it passes on leaving Table 2's band of 30° to 60°.
    assert strip(3**0.5, 0.000989, -0.405) < 1e-5 / 450e-10 < strip(3**0.5, 0.000989, -0.236)
    assert (condition.rule, condition.key) == ("steep-impact", "aircraft.glide_ratio")
    assert 30 <= condition.tips_at <= 30.1
    assert judged(aircraft, 100).verdict == "compliant"


def test_a_credible_glide_settles_it():
    assert [judged({"glide_ratio": ratio}, 200).verdict for ratio in (5, 15)] == [
        "compliant",
        "non_compliant",
    ]
    assert judged({"glide_ratio": None, "impact_angle": "4 deg"}, 140).verdict == "compliant"


def test_a_steep_impact_hides_no_town_from_the_crash_zone():
    """At 45° the zone ends 300 m from the route, and the town begins 4.4 km from it."""
    ground = boxes(town=(-1, 0.04, 1, 1, 5000), fields=(-1, -1, 1, 0.04, 0))
    result = judged(STEEP, path=EAST, ground=ground)
    assert (result.fatalities_per_hour, list(keys(result))) == (0, ["steep-impact"])


@pytest.mark.parametrize("path", [None, EAST])
@pytest.mark.parametrize("where", ["aircraft", "configurations"])
def test_a_slow_impact_is_tried_at_the_operating_speed(where, path):
    def striking(speed, density=170):
        own = {"impact_speed": speed}
        if where == "aircraft":
            return judged(own, density, path=path)
        return judged(None, density, path=path, configurations=[GLIDE | own])

    assert strip(15, -0.485, 0.471) < 1e-5 / 170e-10 < strip(15, -0.31, 0.471)
    assert keys(slow := striking("25 kt")) == {"slow-impact": f"{where}.impact_speed"}
    assert (slow.verdict, slow.conditions[0].tips_at) == ("conditional", 29.9)
    assert striking("70 kt").verdict == "non_compliant"
    assert striking("25 kt", 140).verdict == striking("60 kt", 140).verdict == "compliant"


@pytest.mark.parametrize("knots", [30, 60, 90, 120])
def test_an_operating_speed_on_the_edge_of_a_band_is_in_the_higher(knots):
    aircraft = {"speed": f"{knots} kt", "impact_speed": f"{knots - 1} kt"}
    assert list(keys(judged(aircraft, round(judged(aircraft).max_mean_density) - 1))) == ["slow-impact"]


def test_leaving_the_operating_speed_out_hides_no_slow_impact():
    assert keys(judged({"impact_speed": "25 kt", "speed": None}, 170)) == {
        "operating-speed": "aircraft.speed"
    }
    assert judged({"impact_speed": "25 kt", "speed": "25 kt"}, 170).verdict == "compliant"


def test_a_controlled_crash_may_slow_down():
    landing = {"name": "c", "impact_speed": "25 kt", "glide_ratio": 15}
    landing |= {"sites": [{"lat": 0, "lon": 0.005, "radius": "100 m"}]}
    both = [GLIDE | {"probability": 1e-7}, GLIDE | landing]
    assert judged(None, 170, path=EAST, configurations=both).verdict == "compliant"


def test_a_jet_is_tried_as_a_fighter_until_its_kind_is_stated():
    def jet(**aircraft):
        return judged(JET | aircraft, 25, configurations=[GLIDE | {"probability": 1e-3}])

    assert keys(jet()) == {"like-a-fighter": "aircraft.comparable_to"}
    assert "3.25×10⁻⁵" in jet().conditions[0].message
    assert jet(comparable_to="fighter").fatalities_per_hour == approx(25e-9 * 3.6 * (1.9 * 7 + 348))
    assert jet(comparable_to="general_aviation").verdict == "compliant"
    slower = {"speed": "150 kt", "impact_speed": "150 kt"}
    assert [jet(**slower).verdict, jet(**slower, fuel="none").verdict] == ["conditional", "compliant"]


def test_a_site_that_a_fighters_slide_would_overrun_does_not_count_in_the_trial():
    def landing(radius):
        site = {"lat": 0, "lon": 0.005, "radius": radius, "density": 0, "source": "Survey 4"}
        both = [GLIDE | {"probability": 1e-7}, GLIDE | {"name": "c", "glide_ratio": 7, "sites": [site]}]
        ground = boxes(n=(-1, 0.004, 1, 1, 500), field=(-1, -0.004, 1, 0.004, 0), s=(-1, -1, 1, -0.004, 500))
        return keys(
            judged(JET, path=route((0, 0, 9000), (0, 0.01, 9000)), ground=ground, configurations=both)
        )

    assert (list(landing("100 m")), landing("200 m")) == (["like-a-fighter"], {})


def test_a_steep_angle_hides_no_stated_surface():
    credit = GLIDE | {"lethal_area": "200 m2", "justification": "Test 4."}
    assert "stated-area" in keys(judged(STEEP, 450, configurations=[credit]))


def test_a_rotorcrafts_mission_asks_for_the_wing():
    items = [(16, 0, 0), (16, 0.001, 50), (16, 0.01, 50), (21, 0.01, 0)]
    rows = [f"{n}\t0\t3\t{kind}\t0\t0\t0\t0\t0.01\t{lon}\t{up}\t1" for n, (kind, lon, up) in enumerate(items)]

    def flown(autopilot, **aircraft):
        given = {"file": "r.csv", "heights_above": "ground", "autopilot": autopilot, "climb_rate": "2 m/s"}
        result = judged(aircraft, path="\n".join(["QGC WPL 110", *rows]).encode(), route=given)
        return ("fixed-wing", "review") in findings(result)

    assert flown("arducopter")
    assert not flown("arducopter", wing="fixed") and not flown("arduplane")


@pytest.mark.parametrize("seed", range(25))
def test_no_kind_figure_turns_a_fail_into_a_plain_pass(seed):
    chance = random.Random(seed)
    speed = f"{chance.randint(40, 400)} kt"
    true = {"speed": speed, "impact_speed": speed, "glide_ratio": chance.randint(6, 20)}
    true |= {"comparable_to": "fighter" if int(speed[:-3]) >= 200 else "general_aviation"}
    density = round(judged(true).max_mean_density * chance.uniform(1.02, 3), 1)
    assert judged(true, density).verdict == "non_compliant"
    kinder = [
        {"impact_speed": f"{chance.randint(5, 39)} kt"},
        {"glide_ratio": None, "impact_angle": f"{chance.randint(10, 80)} deg"},
        {"comparable_to": None},
        {"speed": None},
    ]
    chosen = {
        key: value for each in chance.sample(kinder[:3], chance.randint(1, 3)) for key, value in each.items()
    }
    assert judged(true | chosen, density).verdict != "compliant"
    assert judged(true | kinder[0] | kinder[3], density).verdict != "compliant"
