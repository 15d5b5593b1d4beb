"""Maps as statistical offices publish them, and the files that lie beside them."""

import gzip
import hashlib
import json
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import numpy as np
import pyogrio
import pyproj
import pytest
import rasterio
import shapely

from capitolato.core.exposure.model import Zones
from capitolato.errors import InputError
from capitolato.files import Source
from capitolato.readers.maps.reading import read_map
from capitolato.readers.maps.spec import MapFile
from capitolato.readers.yaml import Tree

SAMPLES = Path(__file__).parents[1] / "samples" / "maps"
LAEA = pyproj.Transformer.from_crs(3035, 4326, always_xy=True)
CELL, HERE = "CRS3035RES1000mN2212000E4484000", LAEA.transform(4_484_050, 2_212_050)
GRID = "ncols 2\nnrows 2\nxllcorner 12\nyllcorner 42\ncellsize 0.1\nNODATA_value -1\n1 2\n3 -1\n"
WGS84 = (SAMPLES / "added.prj").read_text()
SHIFTED = WGS84[:-1] + ',EXTENSION["PROJ4","+proj=longlat +ellps=intl +nadgrids=./shift.gsb"]]'


def read(path, place, **keys):
    """The density at a longitude and latitude, and the warnings. Every input must have been hashed."""
    tree, lon, lat = Tree(Source.of(path.parent / "f.yaml")), *np.array([place], float).T
    found = read_map(MapFile(file=path.name, **keys), tree, Zones.discs(lat, lon, np.array([3000.0])))
    assert tree.source.digests == {
        each.name: hashlib.sha256(each.path.read_bytes()).hexdigest() for each in found.inputs
    }
    return found.population.beneath(lat, lon)[0][0], " ".join(note.en for note in tree.warnings)


def written(path, text, encoding="utf-8"):
    path.write_bytes(text.encode(encoding))
    return path


def dcta(name):
    command = [sys.executable, "-m", "capitolato", "dcta", f"{name}.yaml", "--json"]
    return subprocess.run(command, cwd=SAMPLES, capture_output=True, encoding="utf-8", check=False)


def numbers(value):
    if isinstance(value, dict | list):
        return [n for item in (value.values() if isinstance(value, dict) else value) for n in numbers(item)]
    return [value] if isinstance(value, float) else []


@pytest.mark.parametrize(
    ("name", "status", "figure"),
    [
        ("added", 1, 2.0e-4),
        ("census-grid", 0, 250),
        ("ascii-grid", 0, 250),
        ("bare-polygons", 0, 900 / (22.218 * 16.308)),
    ],
)
def test_flights(name, status, figure):
    done = dcta(name)
    assert done.returncode == status, done.stderr
    assert pytest.approx(figure, rel=0.025) in numbers(json.loads(done.stdout))


def test_a_flight_over_a_moved_raster_is_refused():
    done = dcta("moved")
    assert done.returncode == 2
    assert "moved.tif.aux.xml changes" in done.stdout + done.stderr


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
@pytest.mark.parametrize(
    ("text", "density"),
    [
        (f"GRD_ID,T,M\n{CELL},70,30", 70),
        (f'Griglia 2021\r\n\r\n"GRD_ID";"T"\r\n"{CELL}";70,5\r\n', 70.5),
        ("T\tGRD_ID\n70\t1kmN2212E4484\n", 70),
        ("GRD_ID,T\n100mN22120E44840,7\n", 700),
        ("GRD_ID,T\n10kmN221E448,700\n", 7),
        ("GRD_ID,T\nCRS3035RES2000mN2212000E4484000,80\n", 20),
        ("T,GRD_ID,CNTR_CODE\n30,1kmN2212E4484,IT\n40,1kmN2212E4484,SM\n", 70),
        (f"STAT,SPATIAL,OBS_VALUE\nT,IT_unallocated,0\nM,IT_{CELL},30\nT,IT_{CELL},60\nT,SM_{CELL},10\n", 70),
    ],
)
def test_census_grids(tmp_path, text, density, encoding):
    path = written(tmp_path / "g.txt", text, encoding)
    assert read(path, HERE, count="T") == (pytest.approx(density, rel=1e-3), "")


def test_every_census_cell_is_where_its_identifier_says(tmp_path):
    people = np.random.default_rng(1).integers(1, 900, (3, 4))
    rows = [f"1kmN{2210 + n}E{4480 + e},{value}" for (n, e), value in np.ndenumerate(people)]
    path = written(tmp_path / "g.csv", "\n".join(["GRD_ID,T", *rows]))
    for (n, e), value in np.ndenumerate(people):
        place = LAEA.transform(4_480_950 + e * 1000, 2_210_050 + n * 1000)
        assert read(path, place, count="T")[0] == pytest.approx(value, rel=1e-3)


@pytest.mark.parametrize(
    ("row", "note"),
    [(f"{CELL},-9999", "withheld"), (f"{CELL},0", "listed again"), ("IT_unallocated,9", "no cell")],
)
def test_census_warnings(tmp_path, row, note):
    assert note in read(written(tmp_path / "g.csv", f"GRD_ID,T\n{CELL},5\n{row}"), HERE, count="T")[1]


@pytest.mark.parametrize(
    "row", [f"{CELL},1.234", f"{CELL},1,234", f"{CELL},-3", CELL, f"{CELL[:-1]}1,5", "Roma,5", f'{CELL},"5']
)
def test_a_bad_census_row_is_refused(tmp_path, row):
    with pytest.raises(InputError, match="line 3"):
        read(written(tmp_path / "g.csv", f"GRD_ID,T\n{CELL},5\n{row}"), HERE, count="T")


@pytest.mark.parametrize(
    "text",
    [
        GRID,
        GRID.upper().replace("\n", "\r\n"),
        GRID.replace(".", ","),
        GRID.replace("corner 12", "center 12.05").replace("corner 42", "center 42.05"),
    ],
)
def test_ascii_grids(tmp_path, text):
    path = written(tmp_path / "g.asc", text)
    written(tmp_path / "g.prj", WGS84)
    found = [read(path, (x, y), values="density")[0] for y in (42.11, 42.09) for x in (12.09, 12.11)]
    assert found == pytest.approx([1, 2, 3, np.nan], nan_ok=True)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [("3 -1", "3", "announces"), ("3 ", "x ", "line 8"), ("3 ", "3,000 ", "line 8"), ("0.1", "0", "header")],
)
def test_a_bad_ascii_grid_is_refused(tmp_path, old, new, cause):
    with pytest.raises(InputError, match=cause):
        read(written(tmp_path / "g.asc", GRID.replace(old, new)), (12.1, 42.1), values="count", crs="4326")


@pytest.mark.parametrize(
    ("name", "agreeing", "differing"),
    [
        ("m.tfw", "0.1 0 0 -0.1 12.05 42.15", "0.1 0 0 -0.1 12 42.2"),
        ("m.tif.aux.xml", "<GeoTransform>12,0.1,0,42.2,0,-0.1</GeoTransform>", "<GeoTransform>12</"),
        ("m.tif.aux.xml", f"<SRS>{WGS84}</SRS>", "<SRS>EPSG:4230</SRS>"),
        ("m.tif.aux.xml", '<MDI key="STATISTICS_MEAN">5</MDI>', '<GCPList><GCP Id="1"/></GCPList>'),
        ("m.tif.aux.xml", "<Scale>1</Scale>", "<Scale>.5</Scale>"),
    ],
)
def test_side_files_of_a_raster_agree_or_are_refused(tmp_path, name, agreeing, differing):
    path, grid = tmp_path / "m.tif", rasterio.Affine(0.1, 0, 12, 0, -0.1, 42.2)
    with rasterio.open(path, "w", "GTiff", 2, 2, 1, "EPSG:4326", grid, "uint8") as out:
        out.write(np.full((1, 2, 2), 5, "uint8"))
    written(tmp_path / "m.tif.ovr", "never opened")
    written(tmp_path / name, agreeing)
    assert read(path, (12.1, 42.1), values="density") == (5, "")
    written(tmp_path / name, differing)
    with pytest.raises(InputError, match=f"{name} changes"):
        read(path, (12.1, 42.1), values="density")


@pytest.fixture
def package(tmp_path):
    path, shapes = tmp_path / "m.gpkg", shapely.to_wkb(shapely.box([12, 20], 42, [13, 21], 43))
    pyogrio.raw.write(path, shapes, [np.array([7, 9])], ["d"], geometry_type="Polygon", crs="EPSG:4326")
    return path


def test_a_gzipped_geopackage(package):
    packed, data = package.with_name("m.gpkg.gz"), gzip.compress(package.read_bytes())
    packed.write_bytes(data)
    assert read(packed, (12.5, 42.5), density="d") == (7, "")
    packed.write_bytes(data[:-20])
    with pytest.raises(InputError, match="truncated"):
        read(packed, (12.5, 42.5), density="d")


def test_a_stale_rtree_hides_nothing(package):
    with closing(sqlite3.connect(package)) as database, database:
        database.execute("DELETE FROM rtree_m_geom WHERE id = 1")
        database.execute("UPDATE gpkg_ogr_contents SET feature_count = 0")
        database.execute("UPDATE gpkg_contents SET min_x = 20")
    assert read(package, (12.5, 42.5), density="d") == (7, "")


def test_changes_in_a_wal_are_refused_until_saved(package):
    with closing(sqlite3.connect(package, isolation_level=None)) as database:
        database.execute("PRAGMA journal_mode = WAL")
        database.execute("UPDATE gpkg_contents SET description = 'edited'")
        with pytest.raises(InputError, match="gpkg-wal holds changes"):
            read(package, (12.5, 42.5), density="d")
    assert read(package, (12.5, 42.5), density="d") == (7, "")


def test_a_system_that_names_a_grid_file_is_refused(tmp_path, package):
    with closing(sqlite3.connect(package)) as database, database:
        database.execute("UPDATE gpkg_spatial_ref_sys SET definition = ? WHERE srs_id = 4326", [SHIFTED])
    for suffix in (".shp", ".shx", ".dbf"):
        shutil.copyfile(SAMPLES / f"added{suffix}", tmp_path / f"g{suffix}")
    written(tmp_path / "g.prj", SHIFTED)
    for path, keys in (
        (package, {"density": "d"}),
        (tmp_path / "g.shp", {"count": "pop"}),
        (written(tmp_path / "g.asc", GRID), {"values": "count"}),
    ):
        with pytest.raises(InputError, match="names a grid file"):
            read(path, (12.1, 42.1), **keys)


def test_web_mercator_names_no_file(tmp_path):
    path, shapes = tmp_path / "m.gpkg", shapely.to_wkb([shapely.box(1.3e6, 5.1e6, 1.5e6, 5.4e6)])
    pyogrio.raw.write(path, shapes, [np.array([7])], ["d"], geometry_type="Polygon", crs="EPSG:3857")
    assert read(path, (12.5, 42.5), density="d") == (7, "")


def test_cells_that_a_census_leaves_out_are_gaps_within_its_grid(tmp_path):
    written(tmp_path / "g.csv", "GRD_ID,T\n1kmN2100E4400,5\n1kmN2213E4485,5\n1kmN2300E4500,5")
    tree, lon, lat = Tree(Source.of(tmp_path / "f.yaml")), *np.array([HERE]).T
    found = read_map(MapFile(file="g.csv", count="T"), tree, Zones.discs(lat, lon, np.array([3000.0])))
    assert np.isnan(found.population.beneath(lat, lon)[0][0])
    assert found.population.gridded(lat, lon).all()
