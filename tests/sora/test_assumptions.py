"""A default or a kind statement is a condition only where it decides, and its key settles it."""

import json
import random

import pytest
from sora.operations import ROTOR, RURAL, WING, box, field, outcome, run

import capitolato
from capitolato import InputError

FAST = {"speed": "30 m/s"}
GLIDER = WING | {"glide_ratio": 20}
PASSES = "compliant", []
PARACHUTE = {"m2": {"robustness": "medium", "justification": "Parachute tested to ASTM F3322."}}


@pytest.mark.parametrize("aircraft", [GLIDER, WING, GLIDER | {"type": "helicopter"}])
@pytest.mark.parametrize("stated", [{}, {"termination": "one_to_one"}])
def test_a_glide_that_reaches_a_town(tmp_path, aircraft, stated):
    ground = field(tmp_path, 1500) | {"aircraft": aircraft}
    flying = FAST | {"height": "80 m"}
    found = run(tmp_path, flying, **ground, **stated)
    assert (found.sail, *outcome(found)) == ("II", "conditional", ["glide"])
    assert "SAIL is V" in str(found.conditions[0].message)
    assert outcome(run(tmp_path, flying, **ground, termination="no_glide")) == PASSES


def test_a_glide_that_changes_nothing(tmp_path):
    assert outcome(run(tmp_path, FAST, aircraft=GLIDER)) == PASSES
    assert outcome(run(tmp_path, FAST, aircraft=WING | {"glide_ratio": 5}, **field(tmp_path, 1500))) == PASSES


def test_a_glide_past_the_map_the_controlled_ground_or_an_assembly(tmp_path):
    found = run(tmp_path, FAST, aircraft=WING | {"glide_ratio": 70}, **field(tmp_path, 1500, town=3))
    assert outcome(found)[1] == ["glide"] and "map does not cover" in str(found.conditions[0].message)
    found = run(tmp_path, FAST, aircraft=GLIDER, controlled_ground=True, population={"uniform": 40})
    assert outcome(found)[1] == ["controlled-ground", "glide"]
    assert outcome(run(tmp_path, FAST | {"assemblies": 900, "over_assemblies": False}, aircraft=GLIDER))[
        1
    ] == ["glide"]


def test_a_parachutes_drift(tmp_path):
    ground, flying = field(tmp_path, 540) | {"mitigations": PARACHUTE}, {"height": "120 m"}
    found = run(tmp_path, flying, **ground)
    assert (found.verdict, found.findings[0].rule) == ("incomplete", "unsized-drift")
    canopy = {"parachute_time": "2 s", "descent_rate": "4 m/s", "wind": "10 m/s"}
    sized = run(tmp_path, flying, **ground, termination="parachute", volumes=canopy)
    # 10 m/s × 2 s + 10 m/s × 133.1 m ÷ 4 m/s
    assert (sized.buffer_m, sized.sail, sized.findings) == (pytest.approx(352.75, abs=0.02), "IV", [])
    assert not run(tmp_path, flying, mitigations=PARACHUTE).findings


def test_assemblies_beyond_1_km(tmp_path):
    wide = {"aircraft": GLIDER, "termination": "glide"}
    assert outcome(run(tmp_path, FAST, **wide)) == ("conditional", ["distant-assemblies"])
    assert outcome(run(tmp_path, FAST | {"over_assemblies": False}, **wide)) == PASSES
    crowd = run(tmp_path, FAST | {"over_assemblies": True}, **wide)
    assert (crowd.grc, crowd.sail, crowd.verdict) == (8, None, "non_compliant")
    with pytest.raises(InputError, match="contradicts"):
        run(tmp_path, {"over_assemblies": True})


def test_the_density_of_an_assembly(tmp_path):
    more = {"aircraft": ROTOR | {"size": "0.2 m", "mass": "200 g"}, "population": {"uniform": 60_000}}
    assert outcome(run(tmp_path, {"sight": "vlos", "height": "30 m"}, **more))[1] == [
        "density-of-an-assembly"
    ]
    assert (
        outcome(run(tmp_path, {"sight": "vlos", "height": "30 m", "over_assemblies": False}, **more))
        == PASSES
    )


def test_shelter_from_a_small_heavy_aircraft(tmp_path):
    def found(mass, shelter):
        aircraft = ROTOR | {"size": "0.9 m", "mass": f"{mass} kg"}
        return run(
            tmp_path, {"adjacent_shelter": shelter}, aircraft=aircraft, **field(tmp_path, 1000, 20_000)
        )

    assert outcome(found(25, None))[1] == ["presumed-shelter"]
    assert outcome(found(25, True))[1] == ["adjacent-shelter"]
    assert (found(25, False).containment, outcome(found(25, False))) == ("high", PASSES)
    assert outcome(found(24, None)) == outcome(found(24, True)) == PASSES


def test_altimetry_within_3_m_of_500_ft(tmp_path):
    flying = {"height": "138 m", "air_risk": None}
    assert outcome(run(tmp_path, flying, airspace=RURAL))[1] == ["altimetry"]
    for altimetry, arc in (("barometric", "b"), ("gnss", "c")):
        found = run(tmp_path, flying, airspace=RURAL, volumes={"altimetry": altimetry})
        assert (found.air_risk, outcome(found)) == (arc, PASSES)


def test_m2_cannot_go_below_controlled_ground(tmp_path):
    aircraft = {"type": "helicopter", "size": "9 m", "max_speed": "50 m/s", "mass": "400 kg"}
    claim = {"m2": {"robustness": "medium", "justification": "Report R-12, section 4."}}
    found = run(tmp_path, {"air_risk": "a"}, aircraft=aircraft, controlled_ground=True, mitigations=claim)
    assert (found.grc, found.sail, outcome(found)[1]) == (3, "II", ["controlled-ground"])


def test_the_starter_asks_only_about_assemblies(tmp_path):
    capitolato.init("operation", output=tmp_path / "o.yaml")
    assert outcome(capitolato.sora(tmp_path / "o.yaml"))[1] == ["assemblies", "over-assemblies"]


def test_a_fact_left_out_never_gives_a_better_result_in_silence(tmp_path):
    rng, sails = random.Random(20), ["I", "II", "III", "IV", "V", "VI", None]
    for _ in range(40):
        airspace = {key: rng.random() < 0.3 for key in RURAL} | {
            "airport": rng.choice(["none", "none", "b_c_d", "e_f_g"])
        }
        flying = {
            "height": f"{rng.choice([50, 138, 300])} m",
            "air_risk": None,
            "sight": rng.choice(["vlos", "bvlos"]),
        }
        flying |= {"assemblies": rng.choice([900, 90_000]), "over_assemblies": rng.random() < 0.2}
        volumes = {"altimetry": rng.choice(["barometric", "gnss"])}
        whole = run(tmp_path, flying, airspace=airspace, volumes=volumes)
        for part, keys in (
            (airspace, RURAL),
            (flying, ["sight", "assemblies", "over_assemblies"]),
            (volumes, ["altimetry"]),
        ):
            for key in keys:
                if rng.random() < 0.3:
                    part[key] = None
        less = run(tmp_path, flying, airspace=airspace, volumes=volumes)
        if whole.containment != "out_of_scope":
            assert less.verdict != "compliant" or sails.index(less.sail) >= sails.index(whole.sail)


@pytest.mark.parametrize("seed", range(3))
def test_screening_a_wide_footprint_loses_no_hamlet(tmp_path, monkeypatch, seed):
    monkeypatch.setattr("capitolato.core.exposure.squares._FEW", 0)
    rng, ground = random.Random(seed), field(tmp_path, 0)
    x, y = rng.uniform(300, 1500), rng.uniform(300, 1500)
    # A tiny plot has the highest density, but the hamlet has the highest mean over a square.
    plots = [box(x, y, x + 300, y + 300, d=900), box(-1500, -1500, -1490, -1490, d=20_000)]
    rest = box(-8000, -8000, 8000, 8000, d=0)
    rest["geometry"]["coordinates"] += [plot["geometry"]["coordinates"][0] for plot in plots]
    (tmp_path / "m.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": [rest, *plots]}))
    found = run(tmp_path, FAST, aircraft=GLIDER, termination="glide", **ground)
    assert found.max_density == pytest.approx(900, rel=0.01)
