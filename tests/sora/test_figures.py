"""Figures that would shrink the volumes unnoticed."""

import json

import pytest

import capitolato
from capitolato.errors import InputError

ROTOR = {"type": "multirotor", "size": "1.5 m", "max_speed": "20 m/s", "mass": "9 kg"}
WING = ROTOR | {"type": "fixed_wing", "max_speed": "30 m/s"}


@pytest.fixture
def assess(tmp_path):
    def run(csv=None, **more):
        flying = {"speed": "10 m/s", "height": "100 m", "air_risk": "b", "assemblies": 0}
        data = {"aircraft": ROTOR, "operation": flying, "population": {"uniform": 12}}
        if csv:
            (tmp_path / "r.csv").write_text("lat,lon{0}\n45,11{1}\n45,11.01{1}\n".format(*csv))
            data |= {"route": {"file": "r.csv"}, "width": "50 m"}
        (tmp_path / "operation.json").write_text(json.dumps(data | more))
        return capitolato.sora(tmp_path / "operation.json")

    return run


def rules(result):
    return [each.rule for each in result.conditions]


def test_route_heights(assess):
    with pytest.raises(InputError, match="above sea level"):
        assess((",altitude", ",1900"))
    plain = assess(("", ""))
    assert plain.verdict == "compliant" and not plain.warnings


def test_short_buffer(assess):
    canopy = {"parachute_time": "0.1 s", "descent_rate": "50 m/s", "wind": "3 m/s"}
    assert rules(assess(termination="parachute", volumes=canopy)) == ["short-buffer"]
    assert rules(assess(termination="ballistic")) == ["short-buffer"]
    assert not rules(assess(termination="parachute", volumes=canopy | {"descent_rate": "2 m/s"}))


@pytest.mark.parametrize("aircraft", [ROTOR | {"glide_ratio": 5}, WING | {"glide_ratio": 0.5}])
def test_no_glide(assess, aircraft):
    with pytest.raises(InputError, match="does not glide"):
        assess(aircraft=aircraft, termination="glide")


@pytest.mark.parametrize("word", ["Parachute", "Paracadute", "Pára-quedas", "Foam"])
def test_m2_by_parachute(assess, word):
    claim = {"m2": {"robustness": "medium", "justification": f"{word}, test report 12."}}
    found = assess(termination="ballistic", mitigations=claim)
    assert found.verdict == ("conditional" if word == "Foam" else "incomplete")
    assert rules(assess(mitigations=claim)) == ["impact", "impact-evidence", "impact-upkeep"]


def test_stall(assess):
    assert rules(assess(aircraft=WING)) == ["slow-wing"]
    found = assess(aircraft=WING | {"stall_speed": "24 m/s"})
    assert found.contingency_m == pytest.approx(195.9, abs=0.005) and found.warnings and not rules(found)


def test_narrow_and_slowed(assess):
    assert "4.5 m" in str(assess(("", ""), width="0.5 m").warnings)
    slowed = assess((",height,speed", ",90,30 m/s"), route={"file": "r.csv", "speed": "5 m/s"})
    assert "slower flight" in str(slowed.warnings)


def test_steep_pitch(assess):
    assert rules(assess(volumes={"pitch": "46 deg", "justification": "Report 7"})) == ["replaced-values"]


def test_kml_altitude(assess, tmp_path):
    (tmp_path / "a.kml").write_text(
        "<kml><Placemark><Polygon><altitudeMode>relativeToGround</altitudeMode><outerBoundaryIs><LinearRing>"
        "<coordinates>11,45,400 11.01,45,400 11,45.01,400</coordinates>"
        "</LinearRing></outerBoundaryIs></Polygon></Placemark></kml>"
    )
    with pytest.raises(InputError, match="400 m above the ground"):
        assess(area="a.kml")


LIGHT = ROTOR | {"size": "0.5 m", "max_speed": "19 m/s", "mass": "900 g"}


@pytest.mark.parametrize(
    ("key", "robustness", "aircraft", "expected"),
    [
        ("m1b", "medium", ROTOR, ["restrictions"]),
        ("m1b", "high", ROTOR, ["restrictions", "restrictions-high"]),
        ("m1c", "low", ROTOR, ["observation"]),
        ("m2", "medium", LIGHT, ["impact", "impact-upkeep"]),
        ("m2", "medium", LIGHT | {"mass": "901 g"}, ["impact", "impact-evidence", "impact-upkeep"]),
        ("m2", "high", LIGHT, ["impact", "impact-high", "impact-upkeep"]),
    ],
)
def test_annex_b_sets_each_levels_conditions(assess, key, robustness, aircraft, expected):
    claim = {key: {"robustness": robustness, "justification": "Test report 12."}}
    found = assess(aircraft=aircraft, population={"uniform": 400}, mitigations=claim)
    assert sorted(rules(found)) == expected
