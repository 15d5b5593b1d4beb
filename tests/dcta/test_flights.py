"""Whole flights over maps whose answers have closed forms."""

import json
import math
from xml.etree import ElementTree

import openpyxl
import shapely
from flights import DEGREE_EAST, DEGREE_NORTH, GLIDE, boxes, flight, fly, route
from missions import assess
from programmes import findings, refusal, warns
from pytest import approx

import capitolato
from capitolato.core.geodesy import surface

EAST = route((0, 0, 300), (0, 0.2, 300), (0, 0.5, 300))
HALF = boxes(north=(-1, 0, 1, 1, 200))
SPEED = 70 * 1852 / 3600
SLIDE, AHEAD, BESIDE, BEHIND = 35.43, 4368, 4320, 4008


def test_a_flight_along_the_edge_of_a_half_plane():
    result = fly(path=EAST, ground=HALF, outside=10)
    [found] = result.configurations
    assert (found.mean_density, found.peak_density) == approx((105, 200), rel=1e-3)
    assert (result.outside_share, result.duration_s) == approx((0.5, 0.5 * DEGREE_EAST / SPEED), rel=1e-3)
    assert (result.optimised_check, result.simplified_check) == (True, False)
    total = result.fatalities_per_hour
    assert [leg.fatalities_per_hour for leg in result.legs] == approx([0.6 * total, 0.4 * total], rel=1e-3)
    assert [(p.name, p.fatalities_per_hour) for p in result.places] == [
        ("north", approx(total * 100 / 105, rel=1e-3))
    ]


def test_a_small_town_under_the_route_counts_for_the_zones_length():
    town = boxes(town=(0.25, -0.001, 0.252, 0.001, 5000))
    people = 5000 * 0.002**2 * DEGREE_EAST * DEGREE_NORTH / 1e6
    # In the zone for (a₁ + a₂) of the distance flown, on an area of (π/2) b₁ (a₁ + a₂).
    mean = people * 1e6 / (math.pi / 2 * (BESIDE + SLIDE)) / (0.5 * DEGREE_EAST)
    assert fly(path=EAST, ground=town, outside=0).configurations[0].mean_density == approx(mean, rel=0.01)


def test_ground_off_the_map_is_never_silently_empty():
    assert [problem.key for problem in refusal(fly, path=EAST, ground=HALF)] == ["population.outside"]


def test_a_site_serves_while_it_is_in_reach():
    site = {"lat": 0, "lon": 0.25, "radius": "200 m"}
    controlled = {"name": "c", "impact": "dive", "probability": 1e-4, "sites": [site]}
    result = fly(path=EAST, ground=boxes(all=(-1, -1, 1, 1, 50)), configurations=[controlled])
    served = (AHEAD + BEHIND) / (0.5 * DEGREE_EAST)
    assert result.configurations[0].out_of_reach_s == approx(result.duration_s * (1 - served), abs=1)
    assert result.fatalities_per_hour == approx(50e-10 * (132 * served + 709.6 * (1 - served)), rel=2e-3)
    assert findings(result)["no-site-in-reach", "review"] == ["c"]
    small = controlled | {"sites": [site | {"radius": "5 m"}]}
    assert refusal(fly, path=EAST, configurations=[small])[0].key == "configurations[1].sites[1].radius"


def test_a_disc_that_dilutes_the_mean_is_not_trusted():
    # A strip under the route weighs 1 / (zone's width), and the disc is 4% wider.
    strip = boxes(strip=(-1, -0.001, 1, 0.001, 4450))
    assert fly(path=EAST, ground=strip, outside=0).risk == "medium"
    result = fly(path=EAST, ground=strip, outside=0, crash_zone="disc")
    assert (result.risk, result.passes) == ("low", False)
    assert ("disc-dilutes", "fail") in findings(result)


def test_the_corridor_is_as_wide_as_the_zone(tmp_path):
    name = "<b>&=1+41"
    sited = GLIDE | {"name": name, "sites": [{"name": name, "lat": 0, "lon": 0.25, "radius": "200 m"}]}
    outputs = [tmp_path / f"c.{suffix}" for suffix in ("geojson", "kml", "xlsx", "docx")]
    capitolato.dcta(
        flight(path=EAST, ground=HALF, outside=0, configurations=[sited]), output=outputs, lang="pt"
    )
    corridor = shapely.geometry.shape(json.loads(outputs[0].read_bytes())["features"][0]["geometry"])
    width = BESIDE + SLIDE
    ends = math.pi / 2 * width * (AHEAD + BEHIND + 2 * SLIDE)
    assert surface(corridor) == approx(2 * width * 0.5 * DEGREE_EAST + ends, rel=2e-3)
    assert name in [element.text for element in ElementTree.parse(outputs[1]).iter()]
    book = openpyxl.load_workbook(outputs[2])
    assert book.sheetnames == ["Resultado", "Rota", "Configurações", "Dados", "Anexos", "Memória de cálculo"]
    assert len(book["Rota"]._images) == 2


def test_the_starter_runs_in_portuguese(cli):
    assert cli("init", "flight").exit_code == 0
    done = cli("dcta", "flight.yaml", "--lang", "pt")
    assert done.exit_code == 0 and "Risco baixo" in done.stdout
    assert json.loads(cli("dcta", "flight.yaml", "--json").stdout)["fatalities_per_hour"] == approx(
        8.5e-7, rel=2e-3
    )


def mission_over(ground, outside=None, **keys):
    files = {"r.csv": b"lat,lon\n0,0\n0,0.1\n", "m.geojson": ground}
    population = {"file": "m.geojson", "density": "d", "outside": outside}
    return assess(
        attachments=files, route={"file": "r.csv", "speed": "20 m/s"}, population=population, **keys
    )


def test_an_enac_mission_gets_its_zones_from_a_route():
    ground = boxes(farms=(-1, -1, 0.06, 1, 5), village=(0.06, -1, 0.08, 1, 10))
    result = mission_over(ground, outside=0, crash_probability=0.1)
    seconds = 0.1 * DEGREE_EAST / 20
    times = {zone.name: zone.time_s / seconds for zone in result.zones}
    assert times == approx({"farms": 0.6, "village": 0.2, "0/km²": 0.2}, abs=1e-3)
    assert result.risk == approx(333.75e-7 * 5, rel=1e-3)
    assert warns(result, "20% of the time")
    assert refusal(mission_over, ground)[0].key == "population.outside"


def test_a_town_within_an_enac_missions_buffer_counts():
    fall = {"height": "100 m", "height_sd": "0 m", "speed": "20 m/s", "speed_sd": "0 m/s"}
    failure = {"name": "engine", "glide_ratio": 10, "glide_speed": "20 m/s", **fall}
    buffer = {"wind": "0 m/s", "wind_sd": "0 m/s", "failures": [failure]}
    result = mission_over(boxes(farms=(-1, -1, 1, 0.005, 1), town=(-1, 0.005, 1, 1, 90)), buffer=buffer)
    assert [zone.density for zone in result.zones] == [90]
    assert findings(result)["buffer-denser", "review"] == ["farms"]


def test_a_site_out_of_reach_never_lowers_the_surface():
    far = {
        "lethal_area": "3000 m2",
        "justification": "Test 4.",
        "sites": [{"lat": 2, "lon": 0, "radius": "1 km"}],
    }
    assert fly(path=EAST, configurations=[GLIDE | far]).fatalities_per_hour == approx(12e-6 * 1e-4 * 3000)


def test_a_credit_that_changes_the_outcome_needs_its_justification():
    for credit in ({"protection": 0.1}, {"lethal_area": "1 m2"}):
        dense = {"population": {"uniform": 500}}
        assert ("unjustified-credit", "fail") in findings(fly(configurations=[GLIDE | credit], **dense))
        assert fly(configurations=[GLIDE | credit | {"justification": "Test 4."}], **dense).passes


def test_a_dive_along_a_town_shows_the_risk_under_the_route():
    strip = boxes(strip=(-1, -0.001, 1, 0.001, 5000))
    result = fly(path=EAST, ground=strip, outside=0, configurations=[GLIDE | {"impact": "dive"}])
    assert any("6.6×10⁻⁵" in finding.message for finding in result.findings)


def test_a_flight_that_is_wholly_off_the_map_is_open():
    assert ("off-the-map", "open") in findings(fly(path=EAST, ground=boxes(far=(9, 9, 10, 10, 1)), outside=0))
