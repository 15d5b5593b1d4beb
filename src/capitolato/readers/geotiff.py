"""Opens a GeoTIFF, and nothing that the file may point to."""

from __future__ import annotations

import importlib
import math
import warnings
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

from capitolato.files import MB, Source
from capitolato.readers.maps.gdal_faults import gdal_faults
from capitolato.readers.maps.scale_tag import lost_scale
from capitolato.readers.maps.side_files import MAX_IN_MEMORY, check_raster, check_system, chunks
from capitolato.text import tr

SIGNATURES = (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")

_NO_EXTRA = tr("Reading this format needs the 'geo' extra, which is not installed ({name} is missing).")
_INSTALL = tr("Install Capitolato with the extra: capitolato[geo].")
_NOT_GEOTIFF = tr("The file is not a GeoTIFF, or is damaged or cut short.")
_UNPLACED = tr("The image is not georeferenced on a regular grid.")
EXPORT = tr("Export it again as a GeoTIFF from a GIS program.")


def geo_library(name: str, source: Source) -> Any:
    """A module of the `geo` extra, which `source` needs."""
    try:
        return importlib.import_module(name)
    except ModuleNotFoundError:
        raise source.refuse(_NO_EXTRA.format(name=name), _INSTALL) from None


def first_bytes(source: Source, size: int) -> bytes:
    """The start of a file of any size."""
    if source.path is None:
        return source.read(MAX_IN_MEMORY)[:size]
    try:
        with source.path.open("rb") as stream:
            return stream.read(size)
    except (OSError, ValueError):
        return source.read(size)  # It words the refusal.


def _placed(grid: Any) -> bool:
    """In degrees, metres or feet, the cells and their corner must be such as the Earth can hold."""
    sides = math.hypot(grid.a, grid.d), math.hypot(grid.b, grid.e)
    fitting = all(1e-9 < side < 1e8 for side in sides) and math.hypot(grid.c, grid.f) < 1e9
    return fitting and not grid.is_identity and abs(grid.determinant) > 0


@contextmanager
def open_geotiff(source: Source, code: str | None = None, sides: list[Source] | None = None) -> Iterator[Any]:
    """A rasterio dataset with a usable transform; its `crs` may be None. Faults in reading are refusals.

    `code` is the reference system that the user gave, and `sides` is told of the side files that were read.
    """
    signature = first_bytes(source, 4)
    rasterio = geo_library("rasterio", source)
    if signature not in SIGNATURES:
        raise source.refuse(_NOT_GEOTIFF, EXPORT)
    # Overviews and masks in side files may be of any format, so GDAL is shown no folder.
    options = {"GDAL_DISABLE_READDIR_ON_OPEN": "EMPTY_DIR", "PROJ_NETWORK": "OFF", "GDAL_CACHEMAX": 64 * MB}
    try:
        with ExitStack() as stack:
            stack.enter_context(rasterio.Env(**options))
            with warnings.catch_warnings(), gdal_faults() as faults:
                warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
                if source.path is None:
                    memory = stack.enter_context(rasterio.MemoryFile(source.read(MAX_IN_MEMORY)))
                    dataset = stack.enter_context(memory.open(driver="GTiff"))
                else:
                    dataset = stack.enter_context(rasterio.open(source.path.resolve(), driver="GTiff"))
            if faults or lost_scale(source, dataset):
                raise source.refuse(_NOT_GEOTIFF, EXPORT)
            if not _placed(dataset.transform):
                raise source.refuse(_UNPLACED, EXPORT)
            if dataset.crs:
                check_system(source, dataset.crs.to_wkt(version="WKT2_2019"))
            for _ in chunks(source):  # For its SHA-256.
                pass
            agreeing = check_raster(source, dataset, code)
            if sides is not None:
                sides += agreeing
            yield dataset
    except (
        rasterio.errors.RasterioError,
        rasterio.errors.CRSError,
        rasterio._err.CPLE_BaseError,
        UnicodeError,
    ):
        raise source.refuse(_NOT_GEOTIFF, EXPORT) from None
