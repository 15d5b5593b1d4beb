import io
import json
import sqlite3
import sys
import zipfile
from contextlib import closing

import numpy as np
import pyogrio.raw
import pyproj
import pytest
import shapely
from shapely import box

from capitolato.core.exposure.model import Zones
from capitolato.errors import InputError
from capitolato.files import Source
from capitolato.readers.maps.overlaps import find_overlaps, resolve
from capitolato.readers.maps.reading import read_map
from capitolato.readers.maps.shapes import true_areas
from capitolato.readers.maps.spec import MapFile
from capitolato.readers.models import validate
from capitolato.readers.yaml import Tree

GEOD = pyproj.Geod(ellps="WGS84")
TOWN, FIELDS = box(12, 42, 12.1, 42.1), box(12.1, 42, 12.2, 42.1)


def km2(shape):
    return (
        sum(abs(GEOD.geometry_area_perimeter(p)[0]) for p in shapely.get_parts(shape.segmentize(0.002))) / 1e6
    )


def disc(lat=42.05, lon=12.1, radius=30_000):
    return Zones.discs(np.array([float(lat)]), np.array([float(lon)]), np.array([float(radius)]))


def geojson(*rows):
    features = [
        {
            "type": "Feature",
            "geometry": shape and shape.__geo_interface__,
            "properties": {"pop": n, "Nome": f"P{i}"},
        }
        for i, (shape, n) in enumerate(rows, 1)
    ]
    return {"m.geojson": json.dumps({"type": "FeatureCollection", "features": features}).encode()}


def read(files, window=None, **keys):
    """From attachments in memory, or from a path."""
    attached = isinstance(files, dict)
    flight = Source("f.yaml", data=b"", attachments=files) if attached else Source.of(files.parent / "f.yaml")
    keys = {"file": next(iter(files)) if attached else files.name, "count": "pop"} | keys
    tree = Tree(flight)
    found = read_map(MapFile(**keys), tree, window or disc())
    return found, " ".join(note.en for note in tree.warnings)


def refusal(*args, **keys):
    with pytest.raises(InputError) as caught:
        read(*args, **keys)
    return str(caught.value)


def people(found, window=None):
    window = window or disc()
    return found.population.cover(window).density[0] * window.area[0] / 1e6


def at(found, lat, lon):
    return found.population.beneath(np.array([lat]), np.array([lon]))[0][0]


def write(path, shapes=(TOWN, FIELDS), pop=(1000, 50), crs="EPSG:4326", **options):
    shapes = np.array(shapes, object)
    if crs != "EPSG:4326":
        change = pyproj.Transformer.from_crs(4326, crs, always_xy=True)
        shapes = shapely.transform(shapes, lambda xy: np.column_stack(change.transform(*xy.T)))
    columns = [np.array(pop), np.array(["Città", "Campi"][: len(pop)], object)]
    pyogrio.raw.write(
        path, shapely.to_wkb(shapes), columns, ["pop", "nome"], geometry_type="Polygon", crs=crs, **options
    )
    return path


def test_a_count_is_spread_over_the_whole_polygon_however_small_the_window():
    large = box(10, 40, 14, 46)
    found, notes = read(geojson((large, 1e6), (box(30, 0, 31, 1), "unread")), disc(radius=500))
    assert at(found, 42.05, 12.1) == pytest.approx(1e6 / km2(large), rel=1e-6)
    assert notes == ""


def test_areas_agree_with_geodesic_ones():
    random = np.random.default_rng(1)
    shapes = [
        shapely.MultiPoint(random.uniform(-size, size, (6, 2)) + random.uniform(-80, 80, 2)).convex_hull
        for size in np.geomspace(0.001, 5, 20)
    ]
    assert true_areas(np.array(shapes)) == pytest.approx([km2(shape) for shape in shapes], rel=2e-4)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:32633", "EPSG:3035", "EPSG:3857", "EPSG:4806"])
@pytest.mark.parametrize("form", ["gpkg", "shp", "zip", "gpkg in memory", "shp in memory"])
def test_every_form_and_system_gives_the_same_people(tmp_path, form, crs):
    files = write(tmp_path / ("m.gpkg" if "gpkg" in form else "m.shp"), crs=crs)
    parts = {path.name: path.read_bytes() for path in [files, *tmp_path.iterdir()]}
    if form == "zip":
        with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
            for name, data in parts.items():
                archive.writestr(f"dati/{name.upper()}", data)
            archive.writestr("__MACOSX/dati/._m.shp", "")
        parts = {"m.zip": packed.getvalue()}
    found, notes = read(files if form in ("gpkg", "shp") else parts)
    assert people(found) == pytest.approx(1050, rel=2e-3)
    assert at(found, 42.05, 12.05) == pytest.approx(1000 / km2(TOWN), rel=1e-3)
    assert (
        found.population.name(found.population.beneath(np.array([42.05]), np.array([12.05]))[1][0]) == "Città"
    )
    assert (len(found.inputs), notes) == (5 if "shp" in form else 1, "")


@pytest.mark.parametrize("blank", [None, "", "  ", float("nan")])
def test_a_blank_is_no_data_and_zero_is_data(blank):
    found, notes = read(geojson((TOWN, 0), (FIELDS, blank)))
    assert at(found, 42.05, 12.05) == 0
    assert np.isnan(at(found, 42.05, 12.15))
    assert "no value of 'pop'" in notes and "feature 2 'P2'" in notes


@pytest.mark.parametrize("name", ["m.shp", "m.gpkg"])
def test_a_null_integer_is_no_data(tmp_path, name):
    found, _ = read(write(tmp_path / name, field_mask=[np.array([False, True]), None]))
    assert np.isnan(at(found, 42.05, 12.15))


def test_numbers_as_text_are_read_as_densities():
    found, notes = read(geojson((TOWN, " 12 500 "), (FIELDS, "7,5")), count=None, density="POP")
    assert (at(found, 42.05, 12.05), at(found, 42.05, 12.15)) == (12500, 7.5)
    assert "stored as text" in notes


def test_all_bad_values_are_refused_at_once():
    bad = ["1.234", "1,234", -9999, "n/a", "5%", "10-20", True, [1], "1.234.567", 1e38]
    lines = refusal(geojson(*((TOWN, value) for value in bad))).splitlines()
    assert len(lines) == len(bad)
    assert "feature 1 'P1', pop" in lines[0] and "thousands or decimals" in lines[0]


@pytest.mark.parametrize(
    ("files", "keys", "words"),
    [
        (geojson(), {}, "no features"),
        (geojson((None, 1)), {}, "no features"),
        (geojson((TOWN, 1), (None, 7)), {}, "people but no geometry"),
        (geojson((TOWN, 1)), {"count": "people"}, "no field 'people'. Name one of: 'pop', 'Nome'"),
        (geojson((TOWN, 1)), {"count": None, "values": "count"}, "'count: FIELD'"),
        (geojson((TOWN, 1)), {"layer": "a"}, "does not apply"),
        (geojson((shapely.Point(12, 42), 5)), {}, "people but no area"),
        (geojson((shapely.Polygon([(12, 42), (12.125, 42), (12.25, 42)]), 5)), {}, "people but no area"),
        (geojson((box(42, 12, 42.1, 12.1), 5)), {}, "swapped"),
        (geojson((box(179, 42, -179, 43), 5)), {}, "either way round"),
        ({"m.vrt": b"<OGRVRTDataSource/>"}, {}, "known format"),
        ({"m.shp": b""}, {}, "known format"),
        ({"m.shp": b""}, {"file": "other.shp"}, "not attached"),
    ],
)
def test_refusals(files, keys, words):
    assert words in refusal(files, **keys)


def test_a_map_elsewhere_is_a_warning_with_outside():
    found, notes = read(geojson((box(42, 12, 42.1, 12.1), 5)), outside=3)
    assert "swapped" in notes
    assert found.population.cover(disc()).unmapped[0] == pytest.approx(1)


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([(TOWN, 600), (box(12.05, 42, 12.2, 42.1), 400)], "overlap, by 46 km²"),
        ([(TOWN, 600), (TOWN, 400)], "feature 1 'P1' + feature 2 'P2'"),
        ([(shapely.Polygon([(12, 42), (12.1, 42.1), (12.1, 42), (12, 42.1)]), 1000)], "repaired"),
        ([(shapely.MultiPolygon([TOWN, box(12.05, 42, 12.2, 42.1)]), 1000)], "repaired"),
        ([(box(12, 42, 12.000001, 42.1), 1), (box(12.1, 42, 12.1001, 42.0001), 999)], "impossible density"),
        ([(TOWN, 998.766), (FIELDS, 1.234)], "thousands separator"),
    ],
)
def test_faults_are_reported_and_nobody_is_lost(rows, words):
    found, notes = read(geojson(*rows))
    assert words in notes
    assert people(found) == pytest.approx(1000, rel=2e-3)


def test_a_loose_border_does_not_double_the_peak():
    found, notes = read(geojson((TOWN, 100), (box(12.09999, 42, 12.2, 42.1), 90)), count=None, density="pop")
    assert "overlap" in notes
    assert found.population.peak(disc())[0] == pytest.approx(100)


@pytest.mark.parametrize("slack", [1e-7, 1e-5, 1e-3])
def test_loose_borders_leave_no_gap(slack):
    sites = shapely.multipoints(np.random.default_rng(2).uniform((12, 42), (12.2, 42.1), (60, 2)))
    cells = shapely.intersection(shapely.get_parts(shapely.voronoi_polygons(sites)), TOWN | FIELDS)
    found, _ = read(geojson(*((cell.buffer(slack, join_style="mitre"), 10) for cell in cells)))
    assert people(found) == pytest.approx(600, rel=2e-3)
    assert found.population.cover(disc(radius=5000)).unmapped[0] == 0


@pytest.mark.parametrize("seed", range(8))
def test_overlaps_match_a_search_of_all_pairs_and_keep_the_people(seed):
    random = np.random.default_rng(seed)
    x, y = np.mgrid[0:18, 0:18].reshape(2, -1) / 64
    grid = box(x, y, x + 1 / 64, y + 1 / 64)
    blobs = shapely.buffer(
        shapely.points(random.uniform(0, 0.3, (seed, 2))), random.uniform(0.001, 0.05, seed)
    )
    shapes = random.permutation(
        np.concatenate([grid, grid[(x > 0.1) & (x < 0.2) & (y > 0.1) & (y < 0.2)], blobs])
    )
    pairs, shared = find_overlaps(shapes)
    a, b = shapely.STRtree(shapes).query(shapes)
    real = (a < b) & (shapely.area(shapely.intersection(shapes[a], shapes[b])) > 1e-13)
    assert sorted(map(sorted, pairs.tolist())) == sorted(np.column_stack([a, b])[real].tolist())
    density = random.uniform(0, 100, len(shapes))
    pieces, summed, _ = resolve(shapes, density, pairs, shared)
    assert shapely.is_valid(pieces).all()
    assert shapely.area(pieces).sum() == pytest.approx(shapely.union_all(shapes).area)
    assert true_areas(pieces) @ summed == pytest.approx(true_areas(shapes) @ density, rel=1e-6)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3832"])
def test_the_antimeridian(tmp_path, crs):
    shapes, window = (box(179.9, -17, 180.1, -16.9), box(180.1, -17, 180.2, -16.9)), disc(-16.95, -179.95)
    found, _ = read(write(tmp_path / "m.gpkg", shapes, crs=crs), window)
    assert people(found, window) == pytest.approx(1050, rel=2e-3)
    assert at(found, -16.95, 179.95) == pytest.approx(at(found, -16.95, -179.95))


def test_several_layers_need_a_choice(tmp_path):
    path = write(write(tmp_path / "m.gpkg", layer="old"), pop=(7, 3), layer="new")
    assert "'old', 'new'" in refusal(path)
    assert people(read(path, layer="new")[0]) == pytest.approx(10, rel=2e-3)


def test_a_shapefile_without_its_parts(tmp_path):
    write(tmp_path / "m.shp", crs="EPSG:32633")
    for part in list(tmp_path.iterdir()):
        part.rename(part.with_stem("m!"))
    path = tmp_path / "m!.shp"
    assert "states another" in refusal(path, crs="EPSG:32632")
    system = path.with_suffix(".prj")
    system.write_bytes(system.read_bytes().replace(b"UTM_Zone", "Córrego".encode("cp1252")))
    assert "UTF-8" in refusal(path)
    system.unlink()
    assert "states no reference system" in refusal(path)
    assert "not known" in refusal(path, crs="+init=other")
    assert people(read(path, crs="epsg:32633")[0]) == pytest.approx(1050, rel=2e-3)
    path.write_bytes(path.read_bytes()[:-20])
    assert "cut short" in refusal(path, crs="32633")
    path.with_suffix(".dbf").unlink()
    assert "lacks: m!.dbf" in refusal(path)


def test_text_in_a_numeric_column_is_not_read_as_zero(tmp_path):
    table = write(tmp_path / "m.shp").with_suffix(".dbf")
    table.write_bytes(table.read_bytes().replace(b" 1000", b" n.d."))
    assert "holds text" in refusal(tmp_path / "m.shp")
    with closing(sqlite3.connect(write(tmp_path / "m.gpkg", SPATIAL_INDEX="NO"))) as database, database:
        database.execute("UPDATE m SET pop = 'n.d.' WHERE fid = 2")
    assert "holds text" in refusal(tmp_path / "m.gpkg")


@pytest.mark.parametrize("name", ["m.shp", "m.gpkg"])
def test_a_record_with_no_shape_is_reported(tmp_path, name):
    with pytest.raises(InputError, match=r"no geometry.*1 \(feature 2\)"):
        read(write(tmp_path / name, (TOWN, None)))


def test_without_the_extra_geojson_still_reads(tmp_path, monkeypatch):
    path = write(tmp_path / "m.gpkg")
    monkeypatch.setitem(sys.modules, "pyogrio", None)
    monkeypatch.setitem(sys.modules, "rasterio", None)
    assert "capitolato[geo]" in refusal(path)
    assert "capitolato[geo]" in refusal({"m.tif": b"II*\0"}, count=None, values="count")
    assert people(read(geojson((TOWN, 9)))[0]) == pytest.approx(9, rel=2e-3)


@pytest.mark.parametrize(
    ("keys", "fault"),
    [
        ({}, "file"),
        ({"uniform": 1, "outside": 0}, "outside"),
        ({"file": "a", "count": "b", "density": "c"}, "density"),
    ],
)
def test_keys_that_do_not_go_together(keys, fault):
    assert [problem.key for problem in validate(MapFile, keys, Tree(Source("f")))[1]] == [fault]
