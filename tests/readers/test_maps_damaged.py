"""A map with a wrong byte keeps its people or is refused, and prints nothing."""

import struct
from contextlib import suppress

import numpy as np
import pyogrio.raw
import pytest
import rasterio
import shapely

from capitolato.core.exposure.model import Zones
from capitolato.errors import InputError
from capitolato.files import Source
from capitolato.readers.maps.reading import read_map
from capitolato.readers.maps.spec import MapFile
from capitolato.readers.yaml import Tree

ZONE = Zones.discs(np.array([42.41]), np.array([12.43]), np.array([5000.0]))
SQUARES = [shapely.box(12.4 + n / 50, 42.4, 12.42 + n / 50, 42.42) for n in range(2)]


def people(path, **keys):
    found = read_map(
        MapFile(file=path.name, outside=0, **keys), Tree(Source.of(path.parent / "f.yaml")), ZONE
    )
    return found.population.cover(ZONE).density[0] * ZONE.area[0] / 1e6


def shapefile(folder, shapes=SQUARES, kind="Polygon"):
    path, counts = folder / "m.shp", [np.array([1000, 2000])]
    pyogrio.raw.write(path, shapely.to_wkb(shapes), counts, ["d"], geometry_type=kind, crs="EPSG:4326")
    return path


@pytest.mark.parametrize("suffix", [".shp", ".shx", ".dbf"])
def test_no_byte_of_a_shapefile_loses_people(tmp_path, suffix):
    path = shapefile(tmp_path)
    whole, refused = path.with_suffix(suffix).read_bytes(), 0
    for at, byte in enumerate(whole):
        # A figure that ends early is another figure, which nothing can tell.
        for wrong in {0, 255} - {byte} - ({0} if suffix == ".dbf" and byte == ord("0") else set()):
            path.with_suffix(suffix).write_bytes(whole[:at] + bytes([wrong]) + whole[at + 1 :])
            try:
                assert people(path, count="d") > 2990, (at, wrong)
            except InputError:
                refused += 1
    assert refused > 20


def test_sound_shapefiles_of_every_build_are_read(tmp_path):
    holed = SQUARES[0].difference(shapely.box(12.405, 42.405, 12.41, 42.41))
    apart = shapely.MultiPolygon([SQUARES[1], shapely.box(12.45, 42.4, 12.46, 42.41)])
    for shapes, kind in (([holed, apart], "MultiPolygon"), (shapely.force_3d(SQUARES, 7), "Polygon Z")):
        assert people(shapefile(tmp_path, shapes, kind), count="d") == pytest.approx(3000, rel=1e-3)
    # An edit in place leaves the records out of order.
    path = shapefile(tmp_path)
    index = path.with_suffix(".shx").read_bytes()
    path.with_suffix(".shx").write_bytes(index[:100] + index[108:] + index[100:108])
    assert people(path, count="d") == pytest.approx(3000, rel=1e-3)


@pytest.mark.parametrize(
    ("sound", "damaged"),
    [
        (b"</Item>\n</GDAL", b"</It\xffm>\n</GDAL"),
        (b"</Item>\n</GDAL", b"</Itam>\n</GDAL"),
        (b'<Item name="SCALE"', b'<Item n\xffme="SCALE"'),
        (struct.pack("<HH", 42112, 2), struct.pack("<HH", 42112, 12)),
        (struct.pack("<HH", 42112, 2), struct.pack("<HH", 42113 + 128, 2)),
        (b'role="scale"', b'role="scble"'),
        (b'sample="0" role="scale"', b'sample="1" role="scale"'),
        (b">10<", b">1\xff<"),
        (struct.pack("<dd", 0.002, 0.002), struct.pack("<dd", 1e-300, 0.002)),
        (struct.pack("<dd", 0.002, 0.002), struct.pack("<dd", 0.002, 1e300)),
    ],
)
def test_a_geotiff_that_loses_its_scale_or_its_cells_is_refused(tmp_path, capfd, sound, damaged):
    path, place = tmp_path / "m.tif", rasterio.Affine(0.002, 0, 12.42, 0, -0.002, 42.42)
    with rasterio.open(path, "w", "GTiff", 8, 8, 1, "EPSG:4326", place, "uint8") as file:
        file.scales = (10,)
        file.write(np.full((8, 8), 2, "uint8"), 1)
    assert people(path, values="count") == pytest.approx(8 * 8 * 2 * 10, rel=1e-3)
    path.write_bytes(path.read_bytes().replace(sound, damaged))
    with pytest.raises(InputError, match="again as a GeoTIFF"):
        people(path, values="count")
    assert capfd.readouterr().err == ""


def scaled(path, bands=1, **options):
    """64 cells that store 2, for 2 × 10 + 3 people."""
    place = rasterio.Affine(0.002, 0, 12.42, 0, -0.002, 42.42)
    with rasterio.open(path, "w", "GTiff", 8, 8, bands, "EPSG:4326", place, "uint8", **options) as file:
        file.scales, file.offsets = (10, 0.5)[:bands], (3, 0)[:bands]
        file.write(np.full((bands, 8, 8), 2, "uint8"))
    return path


@pytest.mark.parametrize("options", [{}, {"BIGTIFF": "YES", "ENDIANNESS": "BIG"}])
def test_no_byte_of_the_metadata_or_of_the_count_of_tags_loses_the_scale(tmp_path, options):
    path = scaled(tmp_path / "m.tif", **options)
    whole = path.read_bytes()
    assert people(path, values="count") == pytest.approx(64 * 23, rel=1e-3)
    for at in (23 if options else 8, *range(whole.index(b"<Item"), whole.index(b"</GDALMetadata>"))):
        path.write_bytes(whole[:at] + bytes([whole[at] - 1]) + whole[at + 1 :])
        # A digit that became another is another figure.
        with suppress(InputError):
            assert people(path, values="count") > 64 * 22.9 or whole[at] in b"13", at


def test_sound_scales_and_notes_are_read(tmp_path):
    path = scaled(tmp_path / "m.tif", bands=2)
    assert people(path, values="count", band=2) == pytest.approx(64, rel=1e-3)
    # An edit in place leaves the old scale in the file.
    with rasterio.open(scaled(path), "r+") as file:
        file.scales, file.offsets = (1,), (0,)
        file.update_tags(SCALE="1:250000")
        file.update_tags(1, SCALE="100", note='role="scale"')
    assert b'role="scale">10<' in path.read_bytes()
    assert people(path, values="count") == pytest.approx(64 * 2, rel=1e-3)
