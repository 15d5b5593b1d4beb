"""Sea, land, coarse units and swapped coordinates, on made-up maps at real places."""

import json
import math

import numpy as np
import pytest
import shapely
from pyproj import CRS
from pytest import approx

import capitolato
from capitolato.core.exposure.model import Zones
from capitolato.core.exposure.raster import RasterMap
from capitolato.errors import InputError
from capitolato.files import Source
from capitolato.readers.maps.spec import MapFile
from capitolato.readers.yaml import read_tree
from capitolato.regulations.ground.coast import UnmappedLand, coastline
from capitolato.regulations.ground.population import Ground

INLAND = shapely.box(12.4, 42.3, 12.6, 42.5)
TERNI, TYRRHENIAN, OSTIA = (42.56, 12.65), (40.5, 12.0), (41.73, 12.27)
RISKS = {"dcta": "fatalities_per_hour", "enac": "risk"}
JOBS = {
    "dcta": "aircraft: {wingspan: 3 m, mass: 20 kg, glide_ratio: 10, speed: 25 m/s, impact_speed: 25 m/s}\n"
    "configurations: [{name: u, impact: glide, probability: 1e-4}]\nroute: {file: route.csv}\n",
    "enac": "operation: {mass: 20 kg, purpose: critical, crowds: no, congested: no, type_certification: no}\n"
    "aircraft: {size: 3 m, fuel: 4 l}\ncrash_probability: 0.01\nroute: {file: route.csv, speed: 25 m/s}\n",
}


def discs(*places, radius=1000):
    lat, lon = np.array(places, float).T
    return Zones.discs(lat, lon, np.full(len(lat), float(radius)))


def write_map(folder, shapes):
    features = [
        {"type": "Feature", "properties": {"d": 100, "name": f"u{n}"}, "geometry": shape.__geo_interface__}
        for n, shape in enumerate(shapes)
    ]
    (folder / "map.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return {"file": "map.geojson", "density": "d"}


@pytest.fixture
def lay(tmp_path):
    def make(shapes, zones, **keys):
        (tmp_path / "job.yaml").write_text("population: {}")
        spec = MapFile.model_validate(write_map(tmp_path, shapes) | keys)
        ground = Ground(spec, read_tree(Source.of(tmp_path / "job.yaml")), zones)
        return ground, ground.population.cover(zones)

    return make


@pytest.fixture
def run(tmp_path):
    def job(name, points, **keys):
        (tmp_path / "route.csv").write_text("lat,lon,height\n" + "".join(f"{a},{b},100\n" for a, b in points))
        population = json.dumps(write_map(tmp_path, [INLAND]) | keys)
        (tmp_path / "job.yaml").write_text(f"{JOBS[name]}population: {population}\n")
        return getattr(capitolato, name)(tmp_path / "job.yaml")

    return job


@pytest.mark.parametrize(
    ("lat", "lon", "land"),
    [
        (*TERNI, True),
        (*TYRRHENIAN, False),
        (-15.8, -47.9, True),
        (-24, -43, False),
        (37.78, -25.5, True),
        (42, 51, False),
        (67, 180.1, True),
        (-89, 0, True),
    ],
)
def test_known_places(lat, lon, land):
    assert bool(coastline(lon, lat, lon + 0.001, lat + 0.001)) == land


def test_sardinia_has_its_area():
    island = max(coastline(8, 38.7, 10, 41.3), key=lambda shape: shape.area)
    assert island.area * 111.03 * 85.3 == approx(23_950, rel=0.02)


def test_sea_fills_the_sea_and_outside_the_land(lay):
    zones = discs(TERNI, TYRRHENIAN, (42.4, 12.5), (42.4, 12.6))
    ground, cover = lay([INLAND], zones, sea=2, outside=50)
    assert ground.filled(zones, cover) == approx([50, 2, 0, 25], abs=0.01)
    assert ground.filled_peak(zones, cover).tolist() == [50, 2, 0, 50]
    assert ground.land_share(zones, cover) == approx([1, 0, 0, 0.5], abs=1e-3)
    points = zones.lat, zones.lon, ground.population.beneath(zones.lat, zones.lon)[0]
    assert ground.filled_at(*points).tolist() == [50, 2, 0, 0]
    assert ground.land_share_at(*points).tolist() == [1, 0, 0, 0]


def test_the_land_of_a_coastal_zone_far_from_the_map_reaches_5_km_out(lay):
    chance = np.random.default_rng(12)
    zones = discs(*(OSTIA + chance.uniform(-0.06, 0.06, (30, 2))), radius=6000)
    ground, cover = lay([INLAND], zones, outside=0)
    metres = np.array([math.cos(math.radians(OSTIA[0])), 1]) * 111_000
    land = shapely.transform(shapely.union_all(coastline(11, 41, 13, 42)), lambda p: p * metres)
    land = shapely.transform(land.buffer(5000), lambda p: p / metres)
    outlines = shapely.polygons(np.stack(zones.outline(), axis=-1))
    exact = shapely.area(shapely.intersection(outlines, land)) / shapely.area(outlines)
    assert ground.land_share(zones, cover) == approx(exact, abs=0.025)


@pytest.mark.parametrize(("degrees", "refused"), [(0.012, False), (0.06, True)])
def test_a_sliver_along_a_mapped_coast_is_sea_but_a_wide_strip_is_land(lay, degrees, refused):
    zones = discs(OSTIA, radius=12_000)
    ground, cover = lay([shapely.union_all(coastline(11.5, 41, 13, 42.2)).buffer(-degrees)], zones, sea=0)
    if refused:
        with pytest.raises(InputError, match="land"):
            ground.check(zones, cover, np.zeros(1))
    else:
        ground.check(zones, cover, np.zeros(1))
    assert cover.unmapped[0] > 0.3


def test_a_gap_within_a_grid_is_filled_but_is_not_counted_as_land(lay):
    corners = [(12.4 + x / 100, 42.3 + y / 100) for x in range(5) for y in range(5) if (x, y) != (2, 2)]
    cells = [shapely.box(x, y, x + 0.01, y + 0.01) for x, y in corners]
    zones = discs((42.325, 12.425), (42.325, 12.47), radius=200)
    ground, cover = lay(cells, zones, sea=0, outside=7)
    assert ground.filled(zones, cover).tolist() == [7, 7]
    assert ground.land_share(zones, cover).tolist() == [0, 1]
    values = np.ones((5, 5), np.float32)
    values[2, 2] = np.nan
    raster = RasterMap(values, (0.01, 0, 12.4, 0, -0.01, 42.35), CRS(4326), False)
    assert UnmappedLand(raster, zones).share(zones, raster.cover(zones).unmapped, False).tolist() == [0, 1]


def test_only_large_units_under_small_zones_are_coarse(lay):
    zones = discs((42.4, 12.5), (42.4, 12.6), (42.4, 12.61), radius=100)
    ground, _ = lay([INLAND, shapely.box(12.6, 42.39, 12.62, 42.41)], zones)
    km2 = 0.2 * 111.08 * 0.2 * 82.33
    assert ground.coarse(zones, 5, 10) == approx([100, 50, 0], abs=0.1)
    assert ground.coarsest(zones, 5, 10)[:2] == ("u0", approx(km2, rel=1e-3))
    edge = 1000 * math.sqrt(km2 / 10 / math.pi)
    assert ground.coarse(discs((42.4, 12.5), radius=0.99 * edge), 5, 10) == approx([100])
    assert ground.coarsest(discs((42.4, 12.5), radius=1.01 * edge), 5, 10) is None
    assert ground.coarse_at(zones.lat, zones.lon, 1, 5, 10).tolist()[::2] == [100, 0]
    assert ground.coarsest_at(zones.lat, zones.lon, 40, 5, 10) is None


@pytest.mark.parametrize(("cell", "coarse"), [(0.01, 0), (0.5, 30)])
def test_cells_can_be_coarse(cell, coarse):
    raster = RasterMap(np.full((4, 4), 30, np.float32), (cell, 0, 12, 0, -cell, 42), CRS(4326), False)
    zones, least = discs((41.985, 12.015), radius=100), np.array([5.0])
    for density, unit in (raster.coarse(zones, least), raster.coarse_at(zones.lat, zones.lon, least)):
        assert density == approx([coarse])
        assert (unit.km2 if unit else 0) == approx(55.54 * 41.59 if coarse else 0, rel=0.01)


@pytest.mark.parametrize("name", JOBS)
@pytest.mark.parametrize("keys", [{}, {"sea": 0}, {"outside": 0}])
def test_swapped_coordinates_are_refused(run, name, keys):
    with pytest.raises(InputError, match="swapped"):
        run(name, [(12.45, 42.4), (12.5, 42.4)], **keys)


@pytest.mark.parametrize("name", JOBS)
def test_sea_alone_serves_at_sea_and_refuses_land(run, name):
    assert run(name, [TYRRHENIAN, (40.6, 12)], sea=0).model_dump()[RISKS[name]] == 0
    with pytest.raises(InputError, match="Some of it is land"):
        run(name, [(42.4, 12.5), TERNI], sea=0)
    with pytest.raises(InputError, match="sea: 0"):
        run(name, [TYRRHENIAN, (40.6, 12)])


def test_a_small_island_on_a_long_flight_is_found(run):
    with pytest.raises(InputError, match="Some of it is land"):
        run("dcta", [(38.705, 9.9), (38.705, 14.3)], sea=0)  # Ustica


@pytest.mark.parametrize("name", JOBS)
@pytest.mark.parametrize(("north", "east"), [(-1, 1), (1, -1), (-1, -1)])
def test_a_wrong_sign_is_refused(run, name, north, east):
    with pytest.raises(InputError, match="sign changed"):
        run(name, [(north * 42.4, east * 12.45), (north * 42.4, east * 12.5)], sea=0)


def test_a_flight_beside_its_map_keeps_its_sign(lay):
    zones = discs((50.5, 0.3))
    ground, cover = lay([shapely.box(-0.5, 50.4, 0.1, 51)], zones, sea=0)
    assert not ground.filled(zones, cover).any()


@pytest.mark.parametrize("name", JOBS)
@pytest.mark.parametrize("island", [(45.485, 12.415), (40.76, 14.015)], ids=["Burano", "Procida"])
def test_an_island_that_the_outline_lacks_is_unmapped_land(run, name, island):
    with pytest.raises(InputError, match="Some of it is land"):
        run(name, [island, (island[0], island[1] + 0.01)], sea=0)


@pytest.mark.parametrize(("listed", "land"), [(True, 1), (False, 0)])
def test_a_cell_listed_with_no_value_is_no_gap(tmp_path, listed, land):
    cells = [
        shapely.box(12 + x / 100, 43 + y / 100, 12 + (x + 1) / 100, 43 + (y + 1) / 100)
        for x in range(5)
        for y in range(5)
    ]
    keys = write_map(tmp_path, cells if listed else cells[:12] + cells[13:])
    if listed:
        path = tmp_path / "map.geojson"
        path.write_text(path.read_text().replace('100, "name": "u12"', 'null, "name": "u12"'))
    (tmp_path / "job.yaml").write_text("population: {}")
    zones = discs((43.025, 12.025), radius=200)
    ground = Ground(MapFile(**keys, outside=0), read_tree(Source.of(tmp_path / "job.yaml")), zones)
    assert ground.land_share(zones, ground.population.cover(zones))[0] == approx(land)


@pytest.mark.parametrize("suffix", ["geojson", "gpkg", "shp"])
def test_people_with_no_geometry_are_refused(tmp_path, suffix):
    from pyogrio.raw import write

    def read(people):
        path, shapes = tmp_path / f"m{people}.{suffix}", shapely.to_wkb([INLAND, None])
        write(path, shapes, [np.array([5, people])], ["d"], geometry_type="Polygon", crs="EPSG:4326")
        (tmp_path / "job.yaml").write_text("population: {}")
        tree = read_tree(Source.of(tmp_path / "job.yaml"))
        return Ground(MapFile(file=path.name, count="d"), tree, discs((42.4, 12.5)))

    assert not read(0).tree.warnings
    with pytest.raises(InputError, match="people but no geometry"):
        read(3000)


@pytest.mark.parametrize(("height", "warned"), [(30, True), (290, False)])
def test_a_height_well_below_the_files_is_named(tmp_path, height, warned):
    (tmp_path / "route.csv").write_text("lat,lon,height\n42.4,12.45,300\n42.4,12.5,300\n")
    job = JOBS["dcta"].replace("route.csv", f"route.csv, height: {height} m")
    (tmp_path / "job.yaml").write_text(job + "population: {uniform: 1}")
    said = capitolato.dcta(tmp_path / "job.yaml").model_dump_json()
    assert ("30 m, replaces the heights in route.csv, which reach 300 m" in said) == warned
    assert ("replaces" in said) == warned


@pytest.mark.parametrize(
    ("speed", "used", "verdict"), [(25, 0.99, "compliant"), (60, 0.99, "incomplete"), (60, 0.1, "compliant")]
)
def test_a_route_faster_than_the_aircraft(tmp_path, speed, used, verdict):
    def assess(density):
        job = JOBS["dcta"].replace("route.csv", f"route.csv, speed: {speed} m/s")
        job = job.replace("mass:", "fuel: none, mass:") + "operation: {crowds: no}\n"
        (tmp_path / "job.yaml").write_text(f"{job}population: {{uniform: {density:.1f}}}")
        return capitolato.dcta(tmp_path / "job.yaml")

    (tmp_path / "route.csv").write_text("lat,lon,height\n42.4,12.45,300\n42.4,12.5,300\n")
    assert assess(assess(1).max_mean_density * used).verdict == verdict
