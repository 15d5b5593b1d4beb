"""The classes, the SAIL, the containment and the verdict, against SORA 2.5's tables."""

import json
import random

import pytest

import capitolato
from capitolato import InputError, Source

SAILS = ["I", "II", "III", "IV", "V", "VI", None]
COLUMNS = [(1, 25), (3, 35), (8, 75), (20, 120), (40, 200)]


def assess(size=1.5, top=20, mass=9, density=12, claims=None, flying=None, strict=False, **more):
    operation = {
        "aircraft": {
            "type": "multirotor",
            "size": f"{size} m",
            "max_speed": f"{top} m/s",
            "mass": f"{mass} kg",
        },
        "operation": {"speed": "10 m/s", "height": "100 m", "air_risk": "b", "assemblies": 0}
        | (flying or {}),
        "population": {"uniform": density},
        "mitigations": {
            k: {"robustness": v, "justification": "Report 12."} for k, v in (claims or {}).items()
        },
    } | more
    operation["operation"] = {k: v for k, v in operation["operation"].items() if v is not None}
    return capitolato.sora(Source("operation.json", data=json.dumps(operation).encode()), strict=strict)


def conditions(result):
    return [each.rule for each in result.conditions]


def test_a_sheltered_multirotor():
    r = assess(claims={"m1a": "low"})
    sizes = r.contingency_m, r.contingency_height_m, r.buffer_m, r.adjacent_m
    assert sizes == pytest.approx((22.1, 113.1, 113.85, 5000), abs=0.01)
    assert (r.igrc, r.grc, r.sail, r.containment, r.verdict) == (4, 3, "II", "low", "conditional")
    assert conditions(r) == ["sheltering"] and not r.air_risk_assessed and not r.warnings
    assert len(r.osos) == 17 and (r.osos[0].id, r.osos[0].robustness) == (1, "low")
    assert r.passes and not assess(claims={"m1a": "low"}, strict=True).passes
    assert assess().verdict == "compliant"


@pytest.mark.parametrize("column", range(5))
def test_every_bound_of_the_intrinsic_class(column):
    size, top = COLUMNS[column]
    for row, bound in enumerate([5, 50, 500, 5000, 50000]):
        assert assess(size, top, density=bound - 0.01).igrc == 2 + row + column
        assert assess(size, top, density=bound).igrc == (
            None if row == 4 and column > 1 else 3 + row + column
        )
    following = None if column == 4 else 3 + column
    assert assess(size + 0.01, top, density=1).igrc == assess(size, top + 0.01, density=1).igrc == following
    assert assess(size, top, controlled_ground=True).igrc == [1, 1, 2, 3, 3][column]


def test_250_grams():
    assert assess(0.2, 25, 0.25, 60000).igrc == 1
    assert assess(0.2, 25, 0.251, 6000).igrc == 6
    assert assess(0.2, 26, 0.25, 6000).igrc == 7
    assert assess(0.2, 25, 0.25, flying={"assemblies": 900, "over_assemblies": True}).igrc == 7
    assert assess(0.2, 25, 0.249, 60000).containment == "low"
    assert assess(0.2, 25, 0.25, 60000).containment == "medium"


def test_the_floor_holds_after_m2_too():
    claims = {"m1a": "low", "m1b": "high", "m1c": "low"}
    assert assess(8, density=1, claims=claims).grc == 2
    assert assess(8, density=1, claims=claims | {"m2": "high"}).grc == 2


@pytest.mark.parametrize("claims", [{"m1a": "high"}, {"m2": "low"}, {"m1a": "medium", "m1b": "medium"}])
def test_claims_that_are_not_offered_are_refused(claims):
    with pytest.raises(InputError):
        assess(claims=claims)


@pytest.mark.parametrize("text", [{}, {"justification": "TBD"}, {"justification": "da definire"}])
def test_a_placeholder_earns_nothing(text):
    r = assess(mitigations={"m1a": {"robustness": "low"} | text})
    assert (r.grc, [f.rule for f in r.findings]) == (4, ["unjustified-mitigation"])


def test_replaced_values_are_a_condition_or_are_put_back():
    r = assess(volumes={"gnss_error": "1 m", "justification": "RTK trial report 3."})
    assert r.contingency_m == pytest.approx(20.1, abs=0.01) and conditions(r) == ["replaced-values"]
    r = assess(volumes={"gnss_error": "1 m", "justification": "TBD"})
    assert r.contingency_m == pytest.approx(22.1, abs=0.01) and r.findings


@pytest.mark.parametrize("density", [1000, 4000])
def test_the_containment_example_of_s_4_8_4(density):
    r = assess(2.5, 30, density=density, claims={"m1a": "medium"}, flying={"adjacent_shelter": True})
    assert (r.sail, r.adjacent_m, r.containment) == ("III", 5400, "low")
    assert (r.adjacent_density_limit, r.assemblies_limit) == (50000, 39999)


@pytest.mark.parametrize(
    ("people", "level"), [(39999, "low"), (40000, "medium"), (400000, "medium"), (400001, "high")]
)
def test_the_bounds_of_assemblies(people, level):
    assert assess(1, flying={"assemblies": people, "over_assemblies": False}).containment == level


def test_unstated_assemblies_are_conditions():
    r = assess(flying={"assemblies": None})
    assert conditions(r) == ["assemblies", "over-assemblies"] and 39000 < r.conditions[0].tips_at < 40000


def test_an_assembly_within_a_wide_buffer_is_overflown():
    flying = {"height": "1100 m", "assemblies": 5000, "over_assemblies": False}
    assert assess(flying=flying).verdict == "incomplete"


@pytest.mark.parametrize(
    "case", [{"size": 41}, {"size": 8, "density": 6000}, {"flying": {"assemblies": 500000}}]
)
def test_outside_sora(case):
    r = assess(**case)
    assert (r.sail, r.verdict, r.osos, r.findings[0].status) == (None, "non_compliant", [], "fail")


def test_each_remedy_gives_what_it_says():
    remedies = {each.key: each for each in assess(top=40).remedies}
    speed = remedies.pop("aircraft.max_speed")
    assert (speed.value, speed.sail) == (35, assess(top=35).sail) and len(remedies) == 4
    for key, each in remedies.items():
        assert assess(top=40, claims={key.split(".")[1]: each.value}).sail == each.sail == "III"


def test_worse_never_improves():
    rng = random.Random(14)
    for _ in range(25):
        case = {"size": rng.uniform(0.2, 9), "top": rng.uniform(10, 80), "mass": 10 ** rng.uniform(-1, 2)}
        case["density"] = 10 ** rng.uniform(0, 4.5)
        key, claims = rng.choice(list(case)), rng.choice([{}, {"m1a": "low"}, {"m2": "high"}])
        before = assess(**case, claims=claims)
        after = assess(**case | {key: case[key] * rng.uniform(1, 10)}, claims=rng.choice([{}, claims]))
        assert (after.grc or 99) >= (before.grc or 99)
        # A higher SAIL can bring the containment back into scope.
        if before.containment != "out_of_scope":
            assert SAILS.index(after.sail) >= SAILS.index(before.sail)
