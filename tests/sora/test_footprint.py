"""Densities against a brute-force calculation on the map's own plane."""

import json

import numpy as np
import pytest
import shapely
from pyproj import Transformer

from capitolato.engine.inquiry import Inquiry
from capitolato.engine.loading import load
from capitolato.errors import InputError
from capitolato.files import Source
from capitolato.readers.models import read_model
from capitolato.regulations.sora.footprint import Survey
from capitolato.regulations.sora.operation import Operation
from capitolato.regulations.sora.volumes import volumes

PLANE = "+proj=laea +lat_0=45 +lon_0=10 +datum=WGS84"
BACK = Transformer.from_crs(PLANE, 4326, always_xy=True)
AREA = shapely.Polygon([(-400, -300), (430, -250), (20, 380)])
HALF = 6000


def earth(shapes):
    return shapely.transform(shapes, lambda points: np.column_stack(BACK.transform(*points.T)))


def cells(side):
    x, y = np.meshgrid(np.arange(-HALF, HALF, side), np.arange(HALF - side, -HALF - 1, -side))
    return shapely.box(x, y, x + side, y + side)


def raster(folder, density):
    rasterio, side = pytest.importorskip("rasterio"), 2 * HALF / len(density)
    where = {"crs": PLANE, "transform": rasterio.Affine(side, 0, -HALF, 0, -side, HALF)}
    with rasterio.open(folder / "map.tif", "w", "GTiff", *density.shape, 1, dtype="float32", **where) as file:
        file.write(density, 1)
    return {"file": "map.tif", "values": "density"}


def polygons(folder, shapes, density):
    features = [
        {"type": "Feature", "properties": {"d": d, "name": f"n{n}"}, "geometry": shape.__geo_interface__}
        for n, (shape, d) in enumerate(zip(earth(shapely.segmentize(shapes, 500)), density, strict=True))
    ]
    (folder / "map.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return {"file": "map.geojson", "density": "d"}


def surveyed(folder, population, **where):
    (folder / "area.geojson").write_text(shapely.to_geojson(earth(AREA)))
    data = {
        "aircraft": {"type": "multirotor", "size": "1.5 m", "max_speed": "20 m/s", "mass": "9 kg"},
        "operation": {"speed": "10 m/s", "height": "100 m", "air_risk": "b"},
        "population": population,
    }
    (folder / "operation.yaml").write_text(json.dumps(data | (where or {"area": "area.geojson"})))
    operation, tree = read_model(Operation, Source("operation.yaml", path=folder / "operation.yaml"))
    ask = Inquiry(load("sora"))
    survey, sizes = Survey(operation, tree, ask), volumes(operation, ask, tree)
    return survey.densities(sizes), survey.areas(sizes)


def brute(shapes, density, area=AREA):
    tree, footprint = shapely.STRtree(shapes), area.buffer(22.1 + 113.85, 64)

    def means(areas):
        one, unit = tree.query(areas, "intersects")
        people = shapely.area(shapely.intersection(areas[one], shapes[unit])) * density[unit]
        return np.bincount(one, people, len(areas)) / shapely.area(areas)

    def best(x, y):
        squares = shapely.box(x, y, x + 200, y + 200).ravel()
        found = means(squares := squares[shapely.intersects(footprint, squares)])
        return found.max(), squares[found.argmax()].bounds

    _, (x, y, _, _) = best(*np.mgrid[-800:650:25, -700:600:25])
    highest, _ = best(*np.mgrid[x - 25 : x + 25 : 21j, y - 25 : y + 25 : 21j])
    return highest, means(np.array([area.buffer(5022.1, 64).difference(footprint)]))[0]


def agree(found, highest, mean):
    assert highest * 0.9999 <= found.max_density <= highest * 1.02
    assert found.adjacent_density == pytest.approx(mean, rel=0.002)


@pytest.mark.parametrize("seed", [1, 2])
def test_fine_raster(tmp_path, seed):
    density = np.random.default_rng(seed).lognormal(3, 1.5, (120, 120))
    agree(surveyed(tmp_path, raster(tmp_path, density))[0], *brute(cells(100).ravel(), density.ravel()))


def test_polygons_with_one_tiny_block(tmp_path):
    chance, frame = np.random.default_rng(3), shapely.box(-HALF, -HALF, HALF, HALF)
    seeds = np.vstack([chance.uniform(-900, 900, (300, 2)), chance.uniform(-HALF, HALF, (100, 2))])
    shapes = shapely.intersection(
        shapely.get_parts(shapely.voronoi_polygons(shapely.multipoints(seeds))), frame
    )
    block = shapely.box(31, 17, 35, 21)
    shapes = np.append(shapely.difference(shapes, block), block)
    density = np.append(chance.uniform(0, 100, 400), 500_000)
    agree(surveyed(tmp_path, polygons(tmp_path, shapes, density))[0], *brute(shapes, density))


def test_coarse_map_gives_its_own_highest(tmp_path):
    density, shapes = (np.random.default_rng(4).integers(1, 900, (24, 24)).astype(float), cells(500))
    touched = shapely.intersects(shapes, AREA.buffer(136))
    density[~touched] *= 10
    assert surveyed(tmp_path, raster(tmp_path, density))[0].max_density == density[touched].max()


def test_unmapped_land(tmp_path):
    population = polygons(tmp_path, np.array([shapely.box(-HALF, -HALF, 0, HALF)]), [10])
    with pytest.raises(InputError, match="does not cover"):
        surveyed(tmp_path, population | {"sea": 0})
    found, _ = surveyed(tmp_path, population | {"outside": 30})
    assert (found.max_density, found.land) == (30, True)
    assert (found.adjacent_density, found.adjacent_land) == pytest.approx((20, 0.5), rel=0.02)


def test_route(tmp_path):
    line, density = (
        shapely.LineString([(-350, -200), (300, 250)]),
        np.random.default_rng(5).lognormal(3, 1, (120, 120)),
    )
    rows = "".join(f"{lat},{lon},90\n" for lon, lat in earth(line).coords)
    (tmp_path / "route.csv").write_text("lat,lon,height\n" + rows)
    found, _ = surveyed(tmp_path, raster(tmp_path, density), route={"file": "route.csv"}, width="60 m")
    agree(found, *brute(cells(100).ravel(), density.ravel(), line.buffer(30)))
    for key, value in (("height", "120 m"), ("speed", "12 m/s")):
        with pytest.raises(InputError, match="The route reaches"):
            surveyed(tmp_path, {"uniform": 1}, route={"file": "route.csv", key: value}, width="60 m")


def test_kml_area_and_its_belts(tmp_path):
    ring = " ".join(f"{lon},{lat},0" for lon, lat in earth(AREA).exterior.coords)
    (tmp_path / "area.kml").write_text(
        "<kml><Placemark><Polygon><outerBoundaryIs><LinearRing><coordinates>"
        f"{ring}</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>"
    )
    _, areas = surveyed(tmp_path, {"uniform": 12}, area="area.kml")
    for count, width in enumerate((22.09, 135.94, 5022.09), 2):
        whole = shapely.union_all(areas[:count])
        assert whole.contains(earth(AREA.buffer(width - 0.05, 64)))
        assert whole.within(earth(AREA.buffer(width * 1.003 + 0.05, 64)))
