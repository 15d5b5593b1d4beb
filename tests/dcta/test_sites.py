"""A controlled-crash site: its size, and a density of its own."""

import pytest
from flights import GLIDE, boxes, fly, route
from programmes import findings, refusal
from pytest import approx

CIRCUIT = route((10, 10, 200), (10, 10.01, 200))
SITE = {"name": "field", "lat": 10, "lon": 10.005, "radius": "300 m"}
SURVEYED = {"density": 0.5, "source": "Survey of 3 November 2026"}
PER_DENSITY = 5e-10 * 709.6


def landing(*sites, density=3, **own):
    """Over one unit of 12,000 km²."""
    controlled = GLIDE | {
        "name": "c",
        "probability": 5e-4,
        "glide_ratio": 12,
        "sites": [SITE | s for s in sites],
    }
    return fly(
        path=CIRCUIT,
        ground=boxes(unit=(9.5, 9.5, 10.5, 10.5, density)),
        operation={"crowds": False},
        configurations=[GLIDE | {"probability": 1e-6}, controlled | own],
    )


def test_a_site_holds_the_whole_strip():
    """It is 63.93 m by 11.1 m, so 64.89 m from corner to corner."""
    for radius in ("20 m", "32 m"):
        [problem] = refusal(landing, {"radius": radius})
        assert problem.key == "configurations[2].sites[1].radius" and "32.5 m" in str(problem.mend)
    assert landing({"radius": "32.5 m"}).passes
    assert landing({"radius": "20 m"}, impact="dive").passes


def test_a_sourced_density_settles_a_coarse_map():
    [condition] = landing({}).conditions
    assert (condition.rule, condition.key) == ("coarse-map", "configurations.sites.density")
    result = landing(SURVEYED)
    assert (result.verdict, findings(result)["site-survey", "review"]) == ("compliant", ["c"])
    assert (result.configurations[1].mean_density, result.configurations[1].peak_density) == (0.5, 0.5)
    assert [(p.name, p.density) for p in result.places] == [("field", 0.5), ("unit", 3)]
    assert result.places[0].fatalities_per_hour == approx(0.5 * PER_DENSITY, rel=1e-3)


@pytest.mark.parametrize("source", [None, "TBD", "será fornecida após a vistoria do local"])
def test_without_a_source_only_a_higher_density_counts(source):
    for stated, used in ((0, 3), (4, 4)):
        result = landing({"density": stated, "source": source})
        assert result.configurations[1].mean_density == approx(used)
        assert [c.rule for c in result.conditions] == ["coarse-map"]
        assert ("site-source", "open") in findings(result)
    assert landing({"density": 100, "source": source}).verdict == "non_compliant"


def test_a_density_that_the_map_would_fail_is_a_condition():
    [condition] = landing(SURVEYED, density=100).conditions
    assert condition.rule == "site-density"
    assert condition.tips_at == approx((1e-5 - 100e-12 * 709.6) / PER_DENSITY, abs=0.1)


def test_each_site_has_its_own_density_for_the_time_that_it_is_nearest():
    result = landing(SURVEYED | {"lon": 10}, {"lon": 10.01}, glide_ratio=None)
    assert result.configurations[1].mean_density == approx((0.5 + 3) / 2, rel=0.01)
    assert sum(p.fatalities_per_hour for p in result.places) == approx(result.fatalities_per_hour, rel=1e-3)
