"""Opens a GeoTIFF, and nothing that the file may point to."""

from __future__ import annotations

import importlib
import math
import re
import warnings
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

from capitolato.files import MB, Source
from capitolato.text import tr

MAX_IN_MEMORY = 2000 * MB
SIGNATURES = (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")

_NO_EXTRA = tr("Reading this format needs the 'geo' extra, which is not installed ({name} is missing).")
_INSTALL = tr("Install Capitolato with the extra: capitolato[geo].")
_NOT_GEOTIFF = tr("The file is not a GeoTIFF, or is damaged or cut short.")
_UNPLACED = tr("The image is not georeferenced on a regular grid.")
_SIDE_FILE = tr("{name} changes what the values mean, but files beside a GeoTIFF are not read.")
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


@contextmanager
def open_geotiff(source: Source) -> Iterator[Any]:
    """A rasterio dataset with a usable transform; its `crs` may be None. Faults in reading are refusals."""
    signature = first_bytes(source, 4)
    rasterio = geo_library("rasterio", source)
    if signature not in SIGNATURES:
        raise source.refuse(_NOT_GEOTIFF, EXPORT)
    # Overviews and masks in side files may be of any format, so GDAL is shown no folder.
    options = {"GDAL_DISABLE_READDIR_ON_OPEN": "EMPTY_DIR", "PROJ_NETWORK": "OFF", "GDAL_CACHEMAX": 64 * MB}
    try:
        with ExitStack() as stack:
            stack.enter_context(rasterio.Env(**options))
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
                if source.path is None:
                    memory = stack.enter_context(rasterio.MemoryFile(source.read(MAX_IN_MEMORY)))
                    dataset = stack.enter_context(memory.open(driver="GTiff"))
                else:
                    dataset = stack.enter_context(rasterio.open(source.path.resolve(), driver="GTiff"))
            if dataset.transform.is_identity or not abs(dataset.transform.determinant) > 0:
                raise source.refuse(_UNPLACED, EXPORT)
            _check_side_files(source, dataset)
            yield dataset
    except (
        rasterio.errors.RasterioError,
        rasterio.errors.CRSError,
        rasterio._err.CPLE_BaseError,
        UnicodeError,
    ):
        raise source.refuse(_NOT_GEOTIFF, EXPORT) from None


def _check_side_files(source: Source, dataset: Any) -> None:
    """A GIS would apply a mask, nodata or scale kept beside the file, so ignoring one would mislead."""
    mask, notes = (source.beside(source.basename + suffix) for suffix in (".msk", ".aux.xml"))
    if mask.path is not None and mask.path.is_file():
        raise source.refuse(_SIDE_FILE.format(name=mask.basename), EXPORT)
    if notes.path is None or not notes.path.is_file():
        return
    own = {b"NoDataValue": dataset.nodatavals, b"Scale": dataset.scales, b"Offset": dataset.offsets}
    pattern = rb"<(NoDataValue|Scale|Offset)\b[^<>]*>\s*([-+]?\d+(?:\.\d*)?(?:[eE][-+]?\d+)?)\s*<"
    for tag, value in re.findall(pattern, first_bytes(notes, MB)):
        if not any(
            known is not None and math.isclose(known, float(value), rel_tol=1e-6) for known in own[tag]
        ):
            raise source.refuse(_SIDE_FILE.format(name=notes.basename), EXPORT)
