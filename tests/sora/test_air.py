"""The air risk classes, the range of sight and the TMPR, against §S.4.4 to §S.4.6 and Annex A.5.2.5."""

import itertools
import json

import pytest
from sora.operations import RURAL, WING, box, outcome, run

import capitolato
from capitolato import InputError


def initial(high, atypical, airport, mode_s_or_tmz, controlled, urban):
    if atypical:
        return "a"
    if airport != "none":
        return "d" if airport == "b_c_d" else "c"
    if high:
        return "d" if mode_s_or_tmz or controlled else "c"
    return "c" if mode_s_or_tmz or controlled or urban else "b"


@pytest.mark.parametrize("sight", ["vlos", "observers", "bvlos"])
@pytest.mark.parametrize("height", [139, 140])
def test_every_airspace(tmp_path, sight, height):
    # The contingency volume adds 13.1 m, and 500 ft is 152.4 m.
    flying = {"height": f"{height} m", "sight": sight, "air_risk": None}
    flags = [False, True]
    for values in itertools.product(flags, ["none", "b_c_d", "e_f_g"], flags, flags, flags):
        airspace = dict(zip(RURAL, values, strict=True))
        r = run(tmp_path, flying, airspace=airspace, volumes={"altimetry": "barometric"})
        first = initial(height == 140, *values)
        residual = first if sight == "bvlos" else {"d": "c", "c": "b"}.get(first, first)
        tmpr = {"b": "low", "c": "medium", "d": "high"}.get(residual) if sight == "bvlos" else None
        assert (r.initial_air_risk, r.air_risk, r.tmpr) == (first, residual, tmpr or "not_required")
        assert (r.sail, r.verdict) == ({"c": "IV", "d": "VI"}.get(residual, "II"), "compliant")


@pytest.mark.parametrize(
    ("kind", "size", "metres"),
    [
        *(("multirotor", *each) for each in ((1, 347), (2, 674), (3.5, 1164.5), (4, 1328), (4.53, 1500))),
        *(("fixed_wing", *each) for each in ((1, 520), (2, 1010), (3, 1500), (4, 1500))),
    ],
)
def test_the_ranges_of_annex_a_5_2_6(tmp_path, kind, size, metres):
    aircraft = {"type": kind, "size": f"{size} m", "max_speed": "20 m/s", "mass": "9 kg"}
    assert run(tmp_path, {"sight": "vlos"}, aircraft=aircraft).sight_range_m == metres


def test_a_stated_class_is_checked_against_the_airspace(tmp_path):
    town = RURAL | {"urban": True}
    claimed = run(tmp_path, {"sight": "bvlos"}, airspace=town)
    assert (claimed.sail, *outcome(claimed)) == ("II", "conditional", ["air-mitigation"])
    assert outcome(run(tmp_path, {"sight": "vlos"}, airspace=town)) == ("compliant", [])
    assert outcome(run(tmp_path, {"air_risk": None}, airspace=town)) == ("compliant", [])
    assert run(tmp_path, {"air_risk": "d"}, airspace=town).sail == "VI"


def test_a_claim_that_lowers_only_the_tmpr_is_a_condition(tmp_path):
    more = {"airspace": RURAL | {"controlled": True}, "population": {"uniform": 100}}
    found = run(tmp_path, **more)
    assert (found.sail, found.tmpr, outcome(found)[1]) == ("IV", "low", ["air-mitigation"])


def test_a_stated_class_is_checked_against_the_height(tmp_path):
    high = {"speed": "30 m/s", "height": "120 m"}
    found = run(tmp_path, high, aircraft=WING)
    assert outcome(found) == ("conditional", ["air-height"]) and "169.5 m" in str(found.conditions[0].message)
    assert (found.initial_air_risk, found.tmpr) == (None, None)
    assert outcome(run(tmp_path, high | {"air_risk": "a", "sight": "bvlos"}, aircraft=WING))[1] == [
        "air-height"
    ]
    for settled in ({"air_risk": "c"}, {"sight": "vlos"}):
        assert outcome(run(tmp_path, high | settled, aircraft=WING)) == ("compliant", [])
    assert outcome(run(tmp_path, high, aircraft=WING, airspace={"atypical": True})) == ("compliant", [])


@pytest.mark.parametrize("key", ["airport", "mode_s_or_tmz", "controlled", "urban"])
def test_what_is_unstated_of_the_airspace_is_tried(tmp_path, key):
    partial = {name: value for name, value in RURAL.items() if name != key}
    for stated in (None, "b"):
        (condition,) = run(tmp_path, {"air_risk": stated}, airspace=partial).conditions
        assert condition.key == f"airspace.{key}"
    assert not run(tmp_path, {"air_risk": "d"}, airspace=partial).conditions


def test_rural_airspace_over_a_town_is_tried(tmp_path):
    town = {"population": {"uniform": 600}}
    assert outcome(run(tmp_path, airspace=RURAL, **town))[1] == ["urban-airspace"]
    assert not run(tmp_path, {"air_risk": None}, airspace=RURAL | {"urban": True}, **town).conditions
    assert not run(tmp_path, {"sight": "vlos"}, airspace=RURAL, **town).conditions
    assert not run(tmp_path, **town).conditions


def test_above_fl600_the_climb_is_tried(tmp_path):
    found = run(tmp_path, {"height": "19000 m", "air_risk": None, "over_assemblies": False}, airspace=RURAL)
    assert (found.air_risk, outcome(found)[1]) == ("b", ["lower-airspace"])


def test_nothing_gives_the_class(tmp_path):
    with pytest.raises(InputError, match=r"operation\.air_risk"):
        run(tmp_path, {"air_risk": None})


def test_an_area_must_fit_within_sight(tmp_path):
    def verdict(half, **flying):
        (tmp_path / "a.geojson").write_text(json.dumps(box(-half, -half, half, half)))
        return run(tmp_path, {"sight": "vlos"} | flying, area="a.geojson").verdict

    # The range is 510.5 m, and a corner is half × √2 + 22.1 m from the centre.
    assert (verdict(340), verdict(350), verdict(350, sight="observers")) == (
        "compliant",
        "incomplete",
        "compliant",
    )
    assert verdict(340, pilot={"lat": 45, "lon": 11}) == "compliant"
    assert verdict(340, pilot={"lat": 45.001, "lon": 11}) == "incomplete"
    assert verdict(100, height="600 m", sight="observers") == "incomplete"


def test_a_pilot_at_the_start_of_a_route_is_tried(tmp_path):
    (tmp_path / "r.csv").write_text("lat,lon,height\n45,11,90\n45.006,11,90\n")
    more = {"route": {"file": "r.csv"}, "width": "20 m"}
    assert outcome(run(tmp_path, {"sight": "vlos"}, **more)) == ("conditional", ["pilot-position"])
    assert not run(tmp_path, {"sight": "vlos", "pilot": {"lat": 45.003, "lon": 11}}, **more).conditions
    drawn = [tmp_path / "o.kml", tmp_path / "o.geojson"]
    capitolato.sora(tmp_path / "operation.json", output=drawn)
    assert "<Point><coordinates>11.0000000,45.0030000<" in drawn[0].read_text("utf-8")
    assert json.loads(drawn[1].read_text("utf-8"))["features"][-1]["geometry"]["type"] == "Point"
