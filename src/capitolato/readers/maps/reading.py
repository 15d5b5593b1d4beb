"""Reads the part of a population map that a flight needs."""

from __future__ import annotations

from typing import NamedTuple

from capitolato.core.exposure.model import Population, Zones
from capitolato.files import Source
from capitolato.readers.geotiff import SIGNATURES, first_bytes
from capitolato.readers.maps.ascii_grid import HEADER
from capitolato.readers.maps.containers import GEOPACKAGE, GZIP, SHAPEFILE, ZIP
from capitolato.readers.maps.job import Job
from capitolato.readers.maps.side_files import side_text
from capitolato.readers.maps.spec import MapFile
from capitolato.readers.yaml import KeyPath, Tree
from capitolato.text import tr

_CONTAINERS = (SHAPEFILE, GEOPACKAGE, ZIP, GZIP)

_UNKNOWN = tr("The file is not a map in a known format, or is damaged.")
_FORMATS = tr("Use GeoJSON, GeoPackage, Shapefile (.shp, or a zip), GeoTIFF, an ASCII grid or a CSV grid.")


class PopulationMap(NamedTuple):
    population: Population
    inputs: tuple[Source, ...]


def read_map(spec: MapFile, tree: Tree, window: Zones, at: KeyPath = ("population",)) -> PopulationMap:
    """The map under the discs of `window`. `at` is where `spec` stands in `tree`, for messages."""
    job = Job(spec, tree, at, tree.source.beside(spec.file or ""), window)
    head = first_bytes(job.source, 256)
    start = side_text(head).lstrip()
    table = job.source.suffix in (".csv", ".tsv", ".txt") and not start.startswith("{")
    if head.startswith(SIGNATURES) or HEADER.match(start):
        population = _raster(job, text=not head.startswith(SIGNATURES))
    elif table and not head.startswith(_CONTAINERS):
        population = _census(job)
    else:
        population = _polygons(job, head)
    return PopulationMap(population, (job.source, *job.side_files))


def _census(job: Job) -> Population:
    from capitolato.core.exposure.raster import RasterMap
    from capitolato.readers.maps.census_grid import read_census_grid

    return RasterMap(*read_census_grid(job))


def _raster(job: Job, text: bool) -> Population:
    from capitolato.core.exposure.raster import RasterMap
    from capitolato.readers.maps.cells import read_cells

    return RasterMap(*read_cells(job, text))


def _polygons(job: Job, head: bytes) -> Population:
    from capitolato.core.exposure.polygons import PolygonMap
    from capitolato.readers.maps.areas import make_areas
    from capitolato.readers.maps.layers import read_geojson, read_layer

    if head.startswith(_CONTAINERS):
        layer = read_layer(job)
    elif (
        job.source.suffix in (".geojson", ".json")
        or head.lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n")[:1] == b"{"
    ):
        layer = read_geojson(job)
    else:
        raise job.source.refuse(_UNKNOWN, _FORMATS)
    job.reject("band")
    return PolygonMap(*make_areas(job, layer))
