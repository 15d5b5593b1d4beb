"""Inputs that hide people from all three jobs, each beside an honest one of the same shape."""

import json

import numpy as np
import pytest
import rasterio
import shapely
from flights import boxes, route
from ground_jobs import JOBS, outcome

import capitolato
from capitolato.errors import InputError

GORGONA, OPEN_SEA = (43.428, 9.895), (43.3, 9.0)
pytestmark = pytest.mark.parametrize("name", JOBS)


@pytest.fixture
def run(tmp_path, name):
    def job(start, population, path=None, **keys):
        lat, lon = start
        (tmp_path / "route").write_bytes(path or route((lat, lon, 100), (lat, lon + 0.005, 100)))
        flown = {"route": {"file": "route", "speed": "20 m/s"} | keys, "population": population}
        (tmp_path / "job.json").write_text(json.dumps(JOBS[name] | flown))
        return getattr(capitolato, name)(tmp_path / "job.json")

    return job


def raster(folder, values, west, north, cell=0.01):
    rows, columns = values.shape
    place = {"crs": "EPSG:4326", "transform": rasterio.Affine(cell, 0, west, 0, -cell, north), "nodata": -1}
    with rasterio.open(folder / "m.tif", "w", "GTiff", columns, rows, 1, dtype="float32", **place) as file:
        file.write(np.nan_to_num(values, nan=-1).astype("float32"), 1)
    return {"file": "m.tif", "values": "density"}


def polygons(folder, **places):
    (folder / "m.geojson").write_bytes(boxes(**places))
    return {"file": "m.geojson", "density": "d"}


def grid(folder, kind, values):
    """Cells of 0.01°, from 10.7° E and 45.3° N, in the Po valley."""
    if kind == "raster":
        return raster(folder, values, 10.7, 45.3)
    cells = {
        f"c{row}_{column}": (*shapely.box(x, y, x + 0.01, y + 0.01).bounds, values[row, column])
        for row, column in np.argwhere(~np.isnan(values))
        for x, y in [(10.7 + column / 100, 45.29 - row / 100)]
    }
    return polygons(folder, **cells)


@pytest.mark.parametrize("kind", ["raster", "polygons"])
@pytest.mark.parametrize("lon", [10.951, 11.0])
def test_another_country_within_a_grid_is_unmapped_land(run, tmp_path, kind, lon):
    values = np.full((60, 60), 0.01)
    values[24:36, 25:37] = np.nan
    result = run((45, lon), grid(tmp_path, kind, values) | {"outside": 0})
    assert outcome(result) == ("conditional", ["unmapped-land"])


@pytest.mark.parametrize("kind", ["raster", "polygons"])
def test_a_sparse_grid_passes(run, tmp_path, kind):
    values = np.full((60, 60), np.nan)
    values[::3, ::3] = 0.01
    assert outcome(run((44.985, 11.012), grid(tmp_path, kind, values) | {"outside": 0})) == ("compliant", [])


def test_the_sea_beside_a_sparse_grid_stays_sea(run, tmp_path):
    lat, lon = np.mgrid[41.895:41.4:-0.01, 12.005:12.7:0.01]
    values = np.full(lat.shape, np.nan)
    values[::3, ::3] = 0.01
    # The coast runs south-east from Ostia.
    values[lat < 41.73 - (lon - 12.27) * 0.6] = np.nan
    result = run((41.66, 12.33), raster(tmp_path, values, 12, 41.9) | {"outside": 0})
    assert outcome(result) == ("compliant", [])


def test_an_islet_far_out_is_land(run, tmp_path):
    mainland = polygons(tmp_path, tuscany=(10.3, 43, 11, 44, 0))
    with pytest.raises(InputError, match="Some of it is land"):
        run(GORGONA, mainland | {"sea": 0})
    assert outcome(run(GORGONA, mainland | {"outside": 0})) == ("conditional", ["unmapped-land"])
    assert outcome(run(OPEN_SEA, mainland | {"sea": 0})) == ("compliant", [])


def test_the_sea_off_pratica_di_mare_has_no_islet(run, tmp_path):
    coast = polygons(tmp_path, lazio=(12.3, 41.63, 12.7, 41.9, 0), south=(12.46, 41.3, 12.7, 41.63, 0))
    assert outcome(run((41.59, 12.398), coast | {"sea": 0})) == ("compliant", [])


def test_an_islet_that_the_map_draws_is_mapped(run, tmp_path):
    islet = polygons(tmp_path, gorgona=(9.89, 43.418, 9.91, 43.438, 0))
    assert outcome(run(GORGONA, islet | {"sea": 0})) == ("compliant", [])


def test_mistyped_coordinates_on_a_map_of_the_world_are_refused(run, tmp_path, name):
    lat, lon = (-23.2, -45.9) if name == "dcta" else (42.4, 12.5)
    world = raster(tmp_path, np.zeros((180, 360)), -180, 90, 1)
    for mistyped in ((lon, lat), (-lat, lon)):
        with pytest.raises(InputError, match="far from where this regulation applies"):
            run(mistyped, world)
    for honest in ((lat, lon), (10, 100)):
        assert outcome(run(honest, world)) == ("compliant", [])
    own = polygons(tmp_path, region=(lat - 1, lon - 1, lat + 1, lon + 1, 0))
    assert outcome(run((lon, lat), own)) == ("compliant", [])


def plan(*rally):
    def item(command, lon):
        return {"type": "SimpleItem", "command": command, "frame": 3, "params": [0, 0, 0, 0, 45, lon, 50]}

    items = [item(22, 11), item(16, 11.01), item(20, 11)]
    mission = {"firmwareType": 3, "vehicleType": 2, "plannedHomePosition": [45, 11, 20], "items": items}
    return json.dumps({"fileType": "Plan", "mission": mission, "rallyPoints": {"points": rally}}).encode()


def test_a_return_needs_its_height(run, tmp_path):
    fields = polygons(tmp_path, fields=(10, 44, 12, 46, 0))
    assert outcome(run((45, 11), fields, plan())) == ("conditional", ["return-height"])
    assert outcome(run((45, 11), fields, plan(), return_height="60 m")) == ("compliant", [])


def test_a_return_meets_the_people_at_its_height_and_at_a_rally_point(run, tmp_path, name):
    def risk(result):
        return getattr(result, {"dcta": "fatalities_per_hour", "enac": "risk", "sora": "max_density"}[name])

    town = polygons(tmp_path, fields=(10, 44, 12, 45.01, 0), town=(10, 45.01, 12, 46, 3000))
    assert risk(run((45, 11), town, plan([44.99, 11.01, 50]), return_height="60 m")) == 0
    assert risk(run((45, 11), town, plan([45.015, 11.01, 50]), return_height="60 m")) > 0
    if name == "sora":
        with pytest.raises(InputError, match="reaches 400 m"):
            run((45, 11), town, plan(), return_height="400 m")
    elif name == "dcta":
        assert risk(run((45, 11), town, plan(), return_height="400 m")) > 0
    else:
        assert run((45, 11), town, plan(), return_height="400 m").limits.height_m == 400
