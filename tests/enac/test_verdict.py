"""What can be signed: each assumption tried the other way, for the flight as it will be flown."""

import json

import docx
import pytest
from flights import boxes, route
from hypothesis import given, settings
from hypothesis import strategies as st
from missions import (
    AIRCRAFT,
    CALM,
    DROP,
    FAILURE,
    GLIDE,
    OPERATION,
    ORDER,
    STATED,
    area,
    assess,
    flown,
    listed,
    mapped,
    mission,
    tips,
    town_at,
    zones,
)
from programmes import findings, refusal
from pytest import approx

import capitolato


def test_a_stated_mission_and_the_example_are_plainly_compliant(root):
    for result in (listed(), capitolato.enac(root / "examples/mission.yaml", strict=True)):
        assert (result.verdict, result.conditions, result.passes) == ("compliant", [], True)
        assert {finding.status for finding in result.findings} == {"review"}


@pytest.mark.parametrize("key", ["crowds", "congested", "type_certification", "max_density"])
def test_an_unstated_bound_is_a_condition(key, cli, tmp_path):
    source = mission(
        **STATED | {"operation": OPERATION | {key: None}}, zones=[{"density": 9, "buffer_density": 9}]
    )
    (tmp_path / "m.yaml").write_bytes(source.data)
    done = cli("enac", "m.yaml", "--json")
    [condition] = json.loads(done.stdout)["conditions"]
    assert (condition["key"], condition["tips_at"]) == (
        f"operation.{key}",
        9 if key == "max_density" else None,
    )
    assert (done.exit_code, cli("enac", "m.yaml", "--strict").exit_code) == (0, 1)


def test_unstated_fuel_tips_where_the_risk_reaches_the_objective():
    litres = tips(listed(84, aircraft={"size": "3 m"}))["fuel-unstated"]
    assert area(litres=litres) <= 2e-4 / (0.02 * 84e-6) < area(litres=litres * 1.02)
    assert listed(84, aircraft={"size": "3 m", "fuel": "none", "debris_factor": 1}).verdict == "compliant"
    assert listed(1, aircraft={"size": "3 m"}).verdict == "compliant"


def test_an_unstated_buffer_tips_at_a_density():
    most = approx(2e-4 / (0.02 * area() * 1e-6), rel=2e-3)
    assert tips(listed(buffer=None)) == {"buffer-unstated": most}
    assert tips(listed(zones=[{"density": 20}])) == {"buffer-density-unstated": most}


def test_a_credit_is_a_condition_only_where_the_pass_needs_it():
    assert tips(listed(aircraft={"casualty_area": "1 m2"})) == {"area-credit": approx(500, abs=1)}
    assert not listed(zones=[{"density": 20, "buffer_density": 20, "casualty_area": "1 m2"}]).conditions
    credited = AIRCRAFT | {"explosion_probability": 0, "debris_factor": 1}
    share = (2e-4 / (0.02 * 84.5e-6) - area(litres=0)) / (area() - area(litres=0))
    assert tips(listed(84.5, aircraft=credited)) == {"explosion-credit": approx(share, abs=2e-3)}
    assert not listed(aircraft=credited).conditions


@pytest.mark.parametrize("angle", [None, "45 deg", "90 deg"])
def test_a_declared_glide_is_not_assessed_as_a_dive(angle):
    result = listed(buffer=GLIDE, aircraft=AIRCRAFT | {"impact_angle": angle})
    assert (result.verdict, result.passes) == ("incomplete", False)
    assert ("glide-not-assessed", "open") in findings(result)
    assert not any(article.supported for article in result.articles)


def test_a_glide_that_changes_nothing_passes_and_one_that_costs_the_good_level_says_so():
    assert listed(aircraft=AIRCRAFT | {"impact_angle": "4.76 deg"}).risk == approx(2.51e-4, rel=2e-3)
    for density, lowered in ((1, False), (10, True)):
        result = listed(density, buffer=GLIDE)
        assert (result.verdict, result.protection) == ("compliant", "good")
        assert (("good-level-assumed", "review") in findings(result)) == lowered


def test_a_phases_own_angle_is_a_condition():
    phases = [{"share": 1, "impact_angle": "90 deg", "zones": [{"density": 20, "buffer_density": 20}]}]
    angle = tips(assess(**STATED | {"buffer": GLIDE}, phases=phases))["phase-angle-credit"]
    assert area(angle) <= 500 < area(angle - 0.02)


def test_the_route_sets_the_buffer_and_the_limits():
    low, high = (flown(town_at(42.45), height, buffer=GLIDE) for height in (100, 1000))
    assert (low.buffer.distance_m, low.risk, low.limits.height_m) == (1440, 0, 120)
    assert (high.buffer.distance_m, high.verdict) == (12_000, "non_compliant")
    assert high.risk == approx(0.02 * area() * 2000e-6)
    fast = flown(town_at(42.45), route={"file": "r.csv", "speed": "40 m/s"}, buffer=GLIDE)
    assert fast.buffer.distance_m == approx(12 * (120 + (40**2 - 20**2) / 2 / 9.80665), abs=1)
    assert (fast.limits.speed_m_s, fast.limits.wind_m_s) == (40, 0)


def test_the_worse_autopilot_is_assessed_and_named():
    # Two legs round a town: ArduPlane then flies home across it, and a copter stays where it is.
    corners = [(42.4, 12.1), (42.4, 12.1), (42.4, 12.2), (42.5, 12.2)]
    items = [f"{n}\t0\t3\t16\t0\t0\t0\t0\t{lat}\t{lon}\t100\t1" for n, (lat, lon) in enumerate(corners)]
    path = "\n".join(["QGC WPL 110", *items]).encode()
    result = flown(boxes(town=(12.14, 42.44, 12.16, 42.46, 150)), path=path, population={"outside": 0})
    assert result.risk > 0 and "Plane" in result.flown_as.text.en


def test_swapped_coordinates_are_refused():
    path = route((12.1, 42.4, 120), (12.11, 42.4, 120))
    [problem] = refusal(flown, town_at(42.3), path=path, population={"outside": 0})
    assert "swapped" in problem.say()


@pytest.mark.parametrize(
    ("lat", "height", "verdict"),
    [(42.408, 50, "incomplete"), (42.42, 50, "conditional"), (42.42, 3000, "incomplete")],
)
def test_people_near_a_route_with_no_buffer(lat, height, verdict):
    assert flown(town_at(lat), height, buffer=None).verdict == verdict


@pytest.mark.parametrize(("density", "verdict"), [(299, "conditional"), (300, "incomplete")])
def test_a_city_needs_congested_stated(density, verdict):
    assert listed(density, operation={}, crash_probability=2e-4).verdict == verdict


def test_land_that_outside_fills_is_a_condition():
    result = flown(boxes(fields=(12.09, 42.39, 12.105, 42.41, 1)), population={"outside": 0})
    assert list(tips(result)) == ["unmapped-land"]


def test_a_coarse_map_is_a_condition_where_ten_times_its_density_fails():
    def over(half, density):
        return flown(boxes(town=(12.105 - half, 42.4 - half, 12.105 + half, 42.4 + half, density)))

    assert tips(over(0.1, 40)) == {"coarse-map": approx(2e-4 / (0.02 * area() * 40e-6), abs=0.01)}
    assert over(0.1, 4).verdict == over(0.01, 40).verdict == "compliant"


def test_a_plan_does_not_dilute_the_risk():
    for sea in ({}, {"maximise": True}):
        free = zones((150, 10), (0, {"min_time": "5 min", "max_time": "600 min"} | sea))
        result = listed(zones=free, crash_probability=0.05)
        assert (result.verdict, result.risk) == ("non_compliant", approx(0.05 * area() * 100e-6))


@given(st.lists(st.tuples(st.integers(0, 150), st.integers(1, 9), st.booleans()), min_size=2, max_size=4))
def test_no_plan_is_safer_than_the_shortest_mission(rows):
    free = [(d, {"min_time": f"{low} min", "max_time": "9 h", "maximise": most}) for d, low, most in rows]
    shortest = assess(crash_probability=0.01, zones=zones(*(row[:2] for row in rows)))
    assert assess(crash_probability=0.01, zones=zones(*free)).risk >= shortest.risk * (1 - 1e-9)


def test_the_urban_exception_is_for_critical_operations():
    def urban(purpose):
        return listed(
            0, operation=OPERATION | {"congested": True, "purpose": purpose, "sight": "vlos"}
        ).verdict

    assert [urban(p) for p in ("critical", None, "non_critical")] == [
        "compliant",
        "conditional",
        "non_compliant",
    ]


@pytest.mark.parametrize(("density", "supported"), [(0, True), (100, False)])
def test_article_11_5_needs_unpopulated_ground(density, supported):
    ground = [{"density": density, "buffer_density": 100}]
    operation = OPERATION | {"purpose": "experimental"}
    result = listed(edition=1, operation=operation, crash_probability=1e-3, zones=ground)
    found = {(a.article, a.paragraph): a.supported for a in result.articles}
    assert found == {(8, 10): True, (11, 5): supported, (11, 8): True}


REMOVABLE = [
    *(("operation", key) for key in OPERATION),
    ("aircraft", "fuel"),
    ("crash_probability",),
    ("buffer",),
]


def without(keys, path):
    return keys | {path[0]: keys[path[0]] | {path[1]: None} if path[1:] else None}


@settings(max_examples=60)
@given(st.integers(0, 400), st.integers(1, 300), st.sampled_from([DROP, GLIDE]), st.sampled_from(REMOVABLE))
def test_a_fact_removed_never_improves_a_pass_or_earns_a_green_verdict(density, chance, buffer, path):
    keys = STATED | {"crash_probability": chance / 1e4, "buffer": buffer}
    before, after = listed(density, **keys), listed(density, **without(keys, path))
    assert after.verdict != "compliant" or before.verdict == "compliant"


@settings(max_examples=25, deadline=None)
@given(
    st.integers(0, 60),
    st.integers(0, 400),
    st.integers(1, 300),
    st.sampled_from([(3, 1), (1, 3)]),
    st.sampled_from([DROP, GLIDE]),
    st.sampled_from(REMOVABLE),
)
def test_a_denser_map_or_a_likelier_crash_never_improves_the_verdict(fields, town, chance, by, buffer, path):
    def rank(denser, likelier):
        keys = without(STATED | {"crash_probability": chance * likelier / 1e4, "buffer": buffer}, path)
        return ORDER.index(flown(town_at(42.405, town * denser, fields * denser), **keys).verdict)

    assert rank(*by) >= rank(1, 1)


def test_the_dossier_groups_a_routes_zones_and_can_be_repeated(tmp_path):
    strips = {f"P{n}": (12.09 + n / 1000, 42.39, 12.091 + n / 1000, 42.41, n - 8) for n in range(8, 24)}
    source = mapped(boxes(**strips), population={"source": "Census 2021"})
    result = capitolato.enac(source, output=tmp_path / "d.docx", lang="it")
    assert len(result.zones) > 8 and len(result.density_classes) == 2
    assert sum(each.risk for each in result.density_classes) == approx(result.risk)
    document = docx.Document(tmp_path / "d.docx")
    text = " ".join(cell.text for table in document.tables for row in table.rows for cell in row.cells)
    assert [each.name for each in result.inputs] == ["m.yaml", "r.csv", "m.geojson"]
    assert all(words in text for words in ("Census 2021", "42,4", *(each.sha256 for each in result.inputs)))
    assert len(document.inline_shapes) == 3


def test_a_glide_among_the_parts_is_the_aircrafts_unless_something_else_falls():
    glider = {"name": "a", "glide_ratio": 12, "glide_speed": "20 m/s"}
    heavy = {"name": "b", "mass": "19 kg", "drag_area": "1 m2", "drag_coefficient": 1}
    alone, both = (CALM | {"failures": [FAILURE | {"parts": p}]} for p in ([glider], [glider, heavy]))
    assert listed(buffer=alone).verdict == "incomplete"
    angle = tips(listed(buffer=both))["gliding-part"]
    assert area(angle) <= 500 < area(angle - 0.02)
    assert listed(1, buffer=both).verdict == "compliant"


def test_a_shallow_angle_reaches_beyond_a_ballistic_buffer():
    shallow = AIRCRAFT | {"impact_angle": "4.76 deg"}
    # The glide is 1,441 m, and the towns are 1,110 m and 2,220 m away.
    assert ("glide-beyond-buffer", "open") in findings(flown(town_at(42.41), aircraft=shallow))
    assert flown(town_at(42.42), aircraft=shallow).verdict == "compliant"
    assert flown(town_at(42.41), aircraft=shallow, buffer=None).verdict == "incomplete"
    assert list(tips(listed(1, aircraft=shallow))) == ["ground-within-glide"]
    assert listed(1, aircraft=shallow, buffer=GLIDE).verdict == "compliant"


@pytest.mark.parametrize(("time", "credit"), [("50 min", True), (None, True), ("1 min", False)])
def test_phase_shares_are_a_credit_where_spreading_by_time_fails(time, credit):
    phases = [
        {"share": 0.01, "zones": [{"density": 190, "buffer_density": 190, "time": time}]},
        {"share": 0.99, "zones": [{"density": 0, "buffer_density": 0, "time": "10 min"}]},
    ]
    assert list(tips(assess(**STATED, phases=phases))) == ["phase-shares-credit"] * credit


def test_a_crash_probability_scaled_down_is_a_credit():
    keys = {"crash_probability": {"value": 0.1, "mission_time": "10 h"}, "duration": "1 h"}
    assert tips(listed(**keys)) == {"scaled-down-credit": approx(2e-4 / (area() * 20e-6), rel=2e-3)}
    assert listed(1, **keys).verdict == "compliant"


def test_a_steep_angle_and_a_phases_lesser_fuel_are_credits():
    steep = AIRCRAFT | {"impact_angle": "90 deg"}
    angle = tips(listed(100, aircraft=steep))["steep-angle-credit"]
    assert area(angle) <= 100 < area(angle - 0.1)
    assert listed(aircraft=steep).verdict == "compliant"
    phases = [{"share": 1, "fuel": "none", "zones": [{"density": 84.5, "buffer_density": 84.5}]}]
    litres = tips(assess(**STATED, phases=phases))["phase-fuel-credit"]
    assert area(litres=litres) <= 2e-4 / (0.02 * 84.5e-6) < area(litres=litres * 1.02)


@pytest.mark.parametrize(("density", "rules"), [(299, []), (300, ["dense-not-congested"])])
def test_a_city_stated_not_congested_is_a_condition(density, rules):
    result = listed(density, operation=OPERATION | {"max_density": 500}, crash_probability=2e-4)
    assert list(tips(result)) == rules


def in_area(north, ground=None, west=12.09, **keys):
    """The route is at 42.4° N, and a town starts at 42.45° N."""
    source = mapped(ground or town_at(42.45), buffer=DROP | {"area": "a.geojson"}, **keys)
    source.attachments["a.geojson"] = boxes(area=(west, 42.39, 12.12, north, 0))
    return source


@pytest.mark.parametrize(("north", "bound"), [(42.44, False), (42.4498, True), (42.46, True)])
def test_a_town_in_the_area_or_its_buffer_binds_the_flight_to_the_route(tmp_path, north, bound):
    result = capitolato.enac(in_area(north), output=tmp_path / "a.docx", lang="en")
    assert (result.verdict, list(tips(result))) == (ORDER[bound], ["keep-to-route"] * bound)
    assert any("keep to the route" in p.text for p in docx.Document(tmp_path / "a.docx").paragraphs) == bound


def test_an_area_is_assessed_for_its_few_people_and_for_land_off_the_map():
    few = in_area(42.46, town_at(42.45, density=5), aircraft=AIRCRAFT | {"debris_factor": 1})
    assert capitolato.enac(few).verdict == "compliant"
    half = boxes(fields=(11, 41.5, 13, 42.45, 0))
    assert list(tips(capitolato.enac(in_area(42.46, half)))) == ["keep-to-route"]


@pytest.mark.parametrize(("west", "verdict"), [(12.1001, "compliant"), (12.105, "incomplete")])
def test_a_route_must_stay_in_its_area(west, verdict):
    result = capitolato.enac(in_area(42.41, west=west))
    assert result.verdict == verdict
    # 0.005° of longitude is 411.7 m there.
    assert any("by 412 m" in each.message.text.en for each in result.findings) == (verdict == "incomplete")


def test_a_plans_tipping_value_is_for_its_times():
    free = [{"density": d, "buffer_density": d, "min_time": "1 min"} for d in (150, 0)]
    planned = listed(
        zones=free, duration="60 min", crash_probability=0.2, aircraft={"size": "3 m"}, buffer=None
    )
    assert planned.conditions and all("times printed" in c.message.text.en for c in planned.conditions)
    assert "times printed" not in listed(buffer=None).conditions[0].message.text.en
