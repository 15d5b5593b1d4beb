"""What can be signed of a flight. Near 0° N 0° E is the open sea, and near 10° N 10° E is land."""

import hashlib
import math
import random
from pathlib import Path

import openpyxl
import pytest
from flights import DEGREE_EAST, DEGREE_NORTH, GLIDE, boxes, flight, fly, route
from programmes import findings, refusal
from pytest import approx

import capitolato

STATED = {"operation": {"crowds": False}}
EAST = route((0, 0, 300), (0, 0.1, 300))
INLAND = route((10, 10, 300), (10, 10.2, 300))
STRIP = boxes(strip=(-1, -0.001, 1, 0.001, 1500))
DIVE = {"name": "d", "impact": "dive", "probability": 1e-4}
CHUTE = {"name": "p", "impact": "parachute", "lethal_area": "60 m2", "justification": "Test report 12"}
RARE = GLIDE | {"probability": 1e-6}
GLIDE_AREA, FIRE_AREA = 709.6, 132.0
ORDER = ["compliant", "conditional", "incomplete", "non_compliant"]


def judged(aircraft=None, **keys):
    return fly(aircraft, **STATED | keys)


def tips(result):
    return {condition.rule: condition.tips_at for condition in result.conditions}


def fire(litres):
    """Equation 11, for gasoline."""
    pool = 10 * math.sqrt(litres / 1000)
    return 0.35 * math.exp(-0.05 * pool) * math.pi * pool**2 / 4 * 2400 / (4 * 15.44)


def test_an_honest_flight_is_plainly_compliant():
    example = capitolato.dcta(Path(__file__).parents[2] / "examples/flight.yaml", strict=True)
    for result in (example, judged(strict=True), judged({"fuel": "none"}, strict=True)):
        assert (result.verdict, result.conditions, result.warnings) == ("compliant", [], [])
        assert result.passes


def test_an_unstated_crowd_passes_unless_strict(cli):
    assert tips(fly()) == {"crowds": None}
    assert (fly().passes, fly(strict=True).passes) == (True, False)
    cli("init", "flight")
    assert [cli("dcta", "flight.yaml", *flag).exit_code for flag in ([], ["--strict"])] == [0, 1]


def test_swapped_coordinates_are_refused():
    swapped, town = route((12.4, 41.9, 300), (12.5, 41.9, 300)), boxes(town=(12, 41, 13, 42.5, 2000))
    assert "swapped" in str(refusal(judged, path=swapped, ground=town, outside=0)[0].cause)


def test_land_that_outside_fills_is_a_condition_and_the_sea_is_not():
    half = boxes(north=(9, 10, 11, 11, 0))
    result = judged(path=INLAND, ground=half, outside=0)
    assert tips(result) == {"unmapped-land": approx(1e-5 / (1e-10 * GLIDE_AREA * 0.5), rel=0.02)}
    assert judged(path=EAST, ground=STRIP, outside=0).verdict == "compliant"
    sea = {"file": "m.geojson", "density": "d", "sea": 0}
    assert refusal(judged, path=INLAND, ground=half, population=sea)[0].key == "population.outside"


def test_a_site_depends_on_the_configurations_own_reach():
    def over_town(**own):
        site = {"lat": 0.03, "lon": 0.005, "radius": "300 m"}
        chute = CHUTE | {"probability": 2e-3, "sites": [site]} | own
        town = boxes(s=(-1, -1, 1, 0.026, 300), n=(-1, 0.034, 1, 1, 300), field=(-1, 0.026, 1, 0.034, 0))
        return judged(path=route((0, 0, 300), (0, 0.01, 300)), ground=town, configurations=[chute, RARE])

    farthest = math.hypot(0.03 * DEGREE_NORTH, 0.005 * DEGREE_EAST) / 1000
    assert tips(over_town())["site-reach"] == approx(farthest, abs=0.02)
    assert "site-reach" not in tips(steered := over_town(glide_ratio=15))
    assert steered.passes
    for ratio in (0, 5):
        chute, glide = (result := over_town(glide_ratio=ratio)).configurations
        assert chute.fatalities_per_hour == approx(2e-9 * FIRE_AREA * glide.mean_density, rel=0.01)
        assert (result.verdict, chute.out_of_reach_s) == ("non_compliant", approx(result.duration_s))


@pytest.mark.parametrize("given", [DIVE | {"glide_ratio": 16}, GLIDE | {"glide_ratio": 3}])
def test_a_reach_that_cannot_be_is_refused(given):
    assert refusal(judged, path=EAST, configurations=[given])[0].key == "configurations[1].glide_ratio"


def test_a_dive_is_not_diluted_over_the_glide_zone():
    def dive(**own):
        return judged(path=EAST, ground=STRIP, outside=0, configurations=[DIVE | own, RARE])

    assert (dive().risk, dive().verdict, dive().passes) == ("low", "incomplete", False)
    assert findings(dive())["diluted-dive", "open"] == ["d"]
    assert dive(glide_ratio=0).configurations[0].fatalities_per_hour == approx(1500e-10 * FIRE_AREA, rel=0.01)
    assert list(tips(dive(glide_ratio=15))) == ["spread-descent"]


def test_a_coarse_unit_matters_when_ten_times_its_density_would():
    def over(density, side):
        ground = boxes(unit=(-side, -side, side, side, density))
        return judged(path=route((0, 0, 300), (0, 0.01, 300)), ground=ground)

    assert tips(over(40, 0.5)) == {"coarse-map": approx(1e-5 / (40e-10 * GLIDE_AREA), abs=0.01)}
    assert over(14, 0.5).verdict == over(40, 0.06).verdict == "compliant"


@pytest.mark.parametrize(
    "text",
    ["TBD", "t.b.d.", "n/a", "-", "xxx", "To be defined after the tests", "Da definire", "A definir.",
     "pendente", {"it": "Prova 12", "en": "TBD"}],
)  # fmt: skip
def test_a_placeholder_justifies_no_credit(text):
    credit = GLIDE | {"protection": 0, "justification": text}
    result = judged(configurations=[credit], population={"uniform": 2000})
    assert result.verdict == "non_compliant" and ("unjustified-credit", "fail") in findings(result)


@pytest.mark.parametrize("text", ["Test 4.", "R-12", "Todo o voo é sobre galpões", "Open hangars, report 7"])
def test_a_justified_credit_is_a_condition(text):
    credit = GLIDE | {"protection": 0.01, "justification": text}
    result = judged(configurations=[credit], population={"uniform": 2000})
    assert tips(result) == {"protection": approx(1e-5 / (2000e-10 * GLIDE_AREA), rel=3e-3)}


def test_unstated_fuel_tips_at_the_litres_that_make_the_risk_medium():
    def carrying(fuel):
        both = [RARE, CHUTE | {"probability": 5e-4}]
        return judged({"fuel": fuel}, configurations=both, population={"uniform": 150})

    litres, allowed = tips(carrying(None))["fuel"], (1e-5 / 150e-6 - 1e-6 * GLIDE_AREA) / 5e-4
    assert fire(litres) <= allowed < fire(litres + 1) and carrying(None).passes
    risks = [carrying({"type": "gasoline", "volume": f"{n} l"}).risk for n in (litres, litres + 1)]
    assert risks == ["low", "medium"]
    assert "fuel" not in tips(carrying("none")) | tips(carrying({"type": "none"}))
    assert refusal(carrying, "some")[0].key == "aircraft.fuel"


def test_without_a_glide_the_crash_is_tried_as_one():
    result = judged(configurations=[DIVE], population={"uniform": 700})
    assert result.verdict == "incomplete"
    assert "4.97×10⁻⁵" in next(f.message for f in result.findings if f.rule == "no-glide")
    assert judged(configurations=[DIVE]).verdict == "compliant"
    unknown = judged({"glide_ratio": None}, configurations=[DIVE], population={"uniform": 700})
    assert list(tips(unknown)) == ["no-uncontrolled-glide"]


def test_assumptions_that_decide_only_together_are_conditions():
    credit = GLIDE | {"protection": 0.5, "lethal_area": "350 m2", "justification": "Test 4."}
    found = tips(judged(configurations=[credit], population={"uniform": 200}))
    assert 200e-10 * found["protection"] * found["stated-area"] == approx(1e-5, rel=0.01)


def test_the_dossier_names_its_waypoints_its_source_and_its_files(tmp_path):
    population = {"file": "m.geojson", "density": "d", "sea": 0, "source": "IBGE 2022"}
    capitolato.dcta(
        flight(path=EAST, ground=STRIP, population=population), output=tmp_path / "r.xlsx", lang="pt"
    )
    cells = {cell for row in openpyxl.load_workbook(tmp_path / "r.xlsx")["Anexos"].values for cell in row}
    # 11,132 m at 70 kt take 309 s.
    assert {"IBGE 2022", "0:05:09", *(hashlib.sha256(data).hexdigest() for data in (EAST, STRIP))} <= cells


@pytest.mark.parametrize("seed", range(12))
def test_worse_never_looks_better(seed):
    chance = random.Random(seed)
    farms, town = 10 ** chance.uniform(-0.5, 2), 10 ** chance.uniform(1, 3.3)
    site = {"lat": 0.02, "lon": 0.01, "radius": "300 m"}
    other = chance.choice([DIVE, DIVE | {"sites": [site]}, CHUTE, CHUTE | {"sites": [site]}])
    other = other | {"probability": 10 ** chance.uniform(-5, -3.5)}
    other |= {"glide_ratio": chance.choice([0, 15])} if "sites" in other else {}

    def rank(farms=farms, town=town, glide=1e-5, aircraft=None, operation=STATED["operation"], **own):
        ground = boxes(
            n=(-1, 0.002, 1, 1, farms), town=(-1, -0.002, 1, 0.002, town), s=(-1, -1, 1, -0.002, farms)
        )
        both = [GLIDE | {"probability": glide}, other | own]
        path = route((0, 0, 300), (0, 0.02, 300))
        return ORDER.index(
            fly(aircraft, path=path, ground=ground, configurations=both, operation=operation).verdict
        )

    base, more = rank(), chance.uniform(1.5, 8)
    worse = [rank(farms=farms * more), rank(town=town * more), rank(glide=1e-5 * more)]
    worse += [rank(probability=other["probability"] * more), rank(operation=None), rank(justification=None)]
    assert min(worse) >= base
    # A failure that rests on the removed fact becomes a condition on it, and never a clean pass.
    assert min(rank(aircraft={"fuel": None}), rank(glide_ratio=None)) >= min(base, 1)


def test_the_worst_autopilot_counts_and_is_named():
    """A mission with no landing: one autopilot flies home over the town, and another does not."""
    points = [(0, 0), (0, 0.001), (0.1, 0), (0.1, 0.1), (0, 0.1)]
    rows = [
        f"{n}\t0\t{3 if n else 0}\t16\t0\t0\t0\t0\t{a}\t{o}\t{100 if n else 0}\t1"
        for n, (a, o) in enumerate(points)
    ]
    path, town = "\n".join(["QGC WPL 110", *rows]).encode(), boxes(town=(0.03, -0.01, 0.07, 0.01, 5000))

    def flown(**autopilot):
        given = {"file": "r.csv", "heights_above": "ground", **autopilot}
        return judged(path=path, ground=town, outside=0, route=given)

    unknown, plane, px4 = flown(), flown(autopilot="arduplane"), flown(autopilot="px4")
    assert (unknown.verdict, px4.verdict) == ("non_compliant", "conditional")
    assert [each.rule for each in px4.conditions] == ["way-back"]
    assert (unknown.fatalities_per_hour, unknown.flown_as) == (plane.fatalities_per_hour, plane.flown_as)
    assert ("worst-autopilot", "review") in findings(unknown)
