import json
import math
from pathlib import Path

import numpy as np
import openpyxl
import pytest
import shapely
from missions import assess, mission
from pyproj import Geod

import capitolato
from capitolato.core import geodesy

G = 9.80665
EARTH = Geod(ellps="WGS84")
EXAMPLE = Path(__file__).parents[2] / "examples" / "enac-area.geojson"
START = {"name": "F", "height": "100 m", "height_sd": "0 m", "speed": "28 m/s", "speed_sd": "0 m/s"}
BODY = {"mass": "90 kg", "drag_area": "0.36 m2", "drag_coefficient": 0.8}
VACUUM = START | BODY | {"drag_coefficient": 0}
GLIDER = START | {"glide_ratio": 10, "glide_speed": "28 m/s"}
TIME = math.sqrt(200 / G)
# The 99.7% ellipse of a bivariate normal, in standard deviations.
SIGMAS = math.sqrt(-2 * math.log(0.003))


def keys(*failures, **more):
    return {"wind": "0 m/s", "wind_sd": "0 m/s", "failures": list(failures)} | more


def study(*failures, **more):
    return assess(buffer=keys(*failures, **more)).buffer


def with_area(data):
    return mission({"a.geojson": data}, buffer=keys(GLIDER, area="a.geojson"))


def test_without_drag_or_uncertainty_the_buffer_is_the_throw_rounded_up():
    found = study(VACUUM)
    assert found.distance_m == math.ceil(28 * TIME)
    assert found.falls[0].uncertainty_radius_m == 0


def test_the_published_case():
    (fall,) = study(START | BODY).falls
    found = fall.nominal_distance_m, fall.mean_impact_speed_m_s, fall.mean_time_s
    assert found == pytest.approx((115.7, 45.7, 4.66), rel=0.03)


def test_the_wind_carries_a_glider_for_as_long_as_it_flies():
    time = math.hypot(1000, 100) / 28
    (fall,) = study(GLIDER, wind="10 m/s", wind_sd="2 m/s", samples=200_000).falls
    assert fall.nominal_distance_m == pytest.approx(1000 + 10 * time, abs=1)
    assert fall.uncertainty_radius_m == pytest.approx(SIGMAS * 2 * time, rel=0.015)


def test_a_scatter_along_one_line_has_three_sigma():
    (fall,) = study(VACUUM | {"speed_sd": "2 m/s"}, samples=200_000).falls
    assert fall.uncertainty_radius_m == pytest.approx(2.968 * 2 * TIME, rel=0.015)
    assert fall.region_width_m <= 0.1


def test_few_samples_err_on_the_wide_side():
    failure = VACUUM | {"position_sd": "100 m"}
    radii = [study(failure, samples=2000, seed=seed).falls[0].uncertainty_radius_m for seed in range(30)]
    assert sum(radius >= SIGMAS * 100 for radius in radii) >= 27


def test_each_part_falls_alone_and_the_farthest_sets_the_buffer():
    thrown = {"name": "blade", **BODY, "drag_coefficient": 0, "ejection_speed": "50 m/s"}
    found = study(VACUUM | {"speed": "0 m/s", "parts": [thrown]})
    assert [(fall.part, fall.distance_m > 0) for fall in found.falls] == [(None, False), ("blade", True)]
    farthest = 50 / G * math.sqrt(50**2 + 2 * G * 100)
    assert found.distance_m == pytest.approx(farthest, rel=0.03) and found.distance_m >= farthest
    assert [fall.part for fall in study(START | {"parts": [thrown]}).falls] == ["blade"]


def test_a_fall_depends_on_the_seed_and_not_on_units_or_other_failures():
    failure = START | BODY | {"height": "304.8 m", "height_sd": "10 m", "speed_sd": "5 m/s"}
    same = failure | {"height": "1000 ft", "speed_sd": "18 km/h"}
    assert study(failure).falls[0] == study(GLIDER | {"name": "G"}, same).falls[1]
    assert study(failure).falls != study(failure, seed=2).falls


@pytest.mark.parametrize("body", [START | BODY, GLIDER])
@pytest.mark.parametrize(
    "more", [{"height": "130 m"}, {"speed": "35 m/s"}, {"height_sd": "20 m"}, {"position_sd": "30 m"}]
)
def test_more_height_speed_or_doubt_widens_the_buffer(body, more):
    wind = {"wind": "5 m/s", "wind_sd": "1 m/s"}
    assert study(body | more, **wind).distance_m > study(body, **wind).distance_m


def test_thin_air_lengthens_a_throw():
    assert study(START | BODY, ground_elevation="4000 m").distance_m > study(START | BODY).distance_m


@pytest.mark.parametrize(
    ("buffer", "key"),
    [
        (keys(START), "buffer.failures[1].mass"),
        (keys(GLIDER | BODY), "buffer.failures[1].mass"),
        (keys(START | {"glide_ratio": 9}), "buffer.failures[1].glide_speed"),
        (keys(GLIDER | {"height": 100}), "buffer.failures[1].height"),
        (keys(GLIDER | {"speed_sd": "-1 m/s"}), "buffer.failures[1].speed_sd"),
        (keys(GLIDER | {"climb_angle": "91 deg"}), "buffer.failures[1].climb_angle"),
        (keys(START | {"parts": [{"name": "P"}]}), "buffer.failures[1].parts[1].mass"),
        (keys(START | {"mass": "9 kg", "parts": [{"name": "P", **BODY}]}), "buffer.failures[1].drag_area"),
        (keys(GLIDER, GLIDER), "buffer.failures"),
        (keys(), "buffer.failures"),
        (keys(GLIDER, samples=100), "buffer.samples"),
        (keys(GLIDER, samples=10**8), "buffer.samples"),
        ({"wind_sd": "0 m/s", "failures": [GLIDER]}, "buffer.wind"),
    ],
)
def test_impossible_input_is_refused_by_its_key(buffer, key):
    with pytest.raises(capitolato.InputError) as caught:
        assess(buffer=buffer)
    assert [problem.key for problem in caught.value.problems] == [key]


AREAS = {
    "Italy": shapely.from_geojson(EXAMPLE.read_text("utf-8")).geoms[0],
    "equator": shapely.Polygon([(-2, -2), (2, 2), (2, -2)]),
    "long parallel": shapely.box(10, 70, 30, 70.5),
    "hole": shapely.box(-47, -24, -46, -23).difference(shapely.box(-46.9, -23.9, -46.1, -23.1)),
    "jagged": shapely.Polygon([(9, 44), *((9 + n / 1e4, 45 + n % 2 / 1e3) for n in range(600))]),
    "beside 180": shapely.box(179.9, -17, 179.9999, -16.9),
    "cut at 180": shapely.box(179.9, -17, 180, -16.9).union(shapely.box(-180, -17, -179.9, -16.9)),
    "past 180": shapely.box(179.9, 52, 180.1, 52.1),
    "near a pole": shapely.box(0, 89.9, 60, 89.99),
    "polar cap": shapely.box(-180, -90, 180, -89.9),
}


@pytest.mark.parametrize("width", [30, 2000, 60_000])
@pytest.mark.parametrize("name", AREAS)
def test_the_belt_is_never_narrower_than_its_width_and_hardly_wider(name, width):
    area, belt = geodesy.wrapped(AREAS[name]), geodesy.belt(AREAS[name], width).shape
    assert belt.is_valid and shapely.box(-180, -90, 180, 90).covers(belt)
    assert belt.intersection(area).area < 1e-9 * belt.area
    border = shapely.get_coordinates(shapely.segmentize(area, area.length / 150))
    lon, lat = np.repeat(border, 360, axis=0).T
    azimuths = np.random.default_rng(1).uniform(0, 360, len(lon))

    def covered(distance):
        places = EARTH.fwd(lon, lat, azimuths, np.full_like(lon, distance))[:2]
        return shapely.intersects_xy(belt, *places) | shapely.intersects_xy(area, *places)

    assert covered(width).all() and covered(width / 2).all()
    assert not covered(width * 1.01 + 0.2).all()


def test_the_dossier_and_the_geojson(tmp_path):
    outputs = [tmp_path / "d.xlsx", tmp_path / "b.geojson"]
    found = capitolato.enac(
        with_area(shapely.to_geojson(shapely.box(12, 42, 12.1, 42.1)).encode()), output=outputs
    )
    (item,) = json.loads(outputs[1].read_bytes())["features"]
    belt = shapely.geometry.shape(item["geometry"])
    assert item["properties"]["distance_m"] == found.buffer.distance_m == 1000
    assert belt.exterior.is_ccw and len(belt.interiors) == 1
    wide, tall = EARTH.inv(12, 42.05, 12.1, 42.05)[2] / 1000, EARTH.inv(12, 42, 12, 42.1)[2] / 1000
    assert found.buffer.operations_area_km2 == pytest.approx(wide * tall, rel=1e-4)
    assert found.buffer.buffer_area_km2 == pytest.approx(2 * (wide + tall) + math.pi, rel=3e-3)
    book = openpyxl.load_workbook(outputs[0])
    assert [len(book[name]._images) for name in ("Buffer", book.sheetnames[2])] == [1, 1]
    steps = {step.rule for step in found.trace}
    assert {f"buffer steps: {step}" for step in ("glide", "radius", "distance", "area")} <= steps


@pytest.mark.parametrize(
    ("shape", "words"),
    [
        (shapely.LineString([(0, 0), (1, 1)]), "no polygon and no closed path"),
        (shapely.Polygon([(0, 0), (1, 1), (1, 0), (0, 1)]), "crosses itself"),
        (shapely.Polygon(), "no polygon"),
        (shapely.box(-179.9, 10, 179.9, 10.1), "must be cut there"),
    ],
)
def test_an_unusable_area_is_refused(shape, words):
    with pytest.raises(capitolato.InputError, match=f"a.geojson.*{words}"):
        capitolato.enac(with_area(shapely.to_geojson(shape).encode()))
