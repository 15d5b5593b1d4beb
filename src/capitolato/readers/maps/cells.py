"""The cells of a GeoTIFF or an ASCII grid that lie under the flight."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

import numpy as np
import pyproj
from numpy.typing import NDArray

from capitolato.core.geodesy import Array, wrap_longitude
from capitolato.readers.geotiff import open_geotiff
from capitolato.readers.maps.ascii_grid import open_ascii_grid
from capitolato.readers.maps.frame import Frame
from capitolato.readers.maps.job import MAX_DENSITY, MAX_VALUE, Job, one_of
from capitolato.text import num, position, tr

MAX_CELLS = 64_000_000
"""In the rectangle round the flight."""
_STRIP = 256

_WHICH_VALUES = tr("{file} is a raster, and does not say whether its cells hold people or people per km².")
_GIVE_VALUES = tr("Write 'values: count' or 'values: density'; the keys count and density are for polygons.")
_WHICH_BAND = tr("{file} has several bands, or lacks the one that is named.")
_PICTURE = tr("The band holds colours, classes or complex numbers, not a population.")
_RAW = tr("Export the raw data with no palette, not the rendered image.")
_TOO_MANY = tr("The rectangle round the flight holds {n} million cells; the limit is {limit} million.")
_COARSER = tr("Use a map with larger cells, or split the flight.")
_IMPOSSIBLE = tr("A cell holds {value}, which cannot be a population.")
_DECLARE = tr("If it marks missing data, declare it as the file's nodata value; otherwise correct it.")
_SCALED = tr("The values were multiplied by {scale} and raised by {offset}, as the file states.")
_CROWDED = tr(
    "The cell at {place} has about {density} people per km², which is not credible; it is used as it is. "
    "Check population.values and the nodata value."
)


class Cells(NamedTuple):
    values: NDArray[np.float32]
    transform: tuple[float, float, float, float, float, float]
    crs: pyproj.CRS
    counts: bool


@contextmanager
def _open_geotiff(job: Job) -> Iterator[tuple[Any, str | None]]:
    with open_geotiff(job.source, job.spec.crs, job.side_files) as dataset:
        yield dataset, dataset.crs.to_wkt() if dataset.crs else None


def read_cells(job: Job, text: bool) -> Cells:
    if job.spec.values is None:
        raise job.refuse_key("values", _WHICH_VALUES, _GIVE_VALUES)
    with (open_ascii_grid if text else _open_geotiff)(job) as (dataset, stated):
        band = _band(job, dataset)
        frame = Frame(job, stated)
        boxes, lap = _boxes(dataset, frame)
        left, top = boxes[:, :2].min(axis=0).tolist() if len(boxes) else (0, 0)
        right, bottom = boxes[:, 2:].max(axis=0).tolist() if len(boxes) else (1, 1)
        check_size(job, (right - left) * (bottom - top))
        values = np.full((bottom - top, right - left), np.nan, np.float32)
        for row in range(top - top % _STRIP, bottom, _STRIP):
            near = boxes[(boxes[:, 1] < row + _STRIP) & (boxes[:, 3] > row)]
            if not len(near):
                continue
            first, last = max(row, top), min(row + _STRIP, bottom)
            west, east = int(near[:, 0].min()), int(near[:, 2].max())
            for shift in range(west // lap * lap, east, lap) if lap else (0,):
                start, stop = max(west, shift), min(east, shift + (lap or dataset.width))
                block = _read(dataset, band, ((first, last), (start - shift, stop - shift)))
                values[first - top : last - top, start - left : stop - left] = block
        grid = _moved(dataset.transform, *_apply(dataset.transform, left, top))
    if frame.lap:
        middle = _apply(grid, values.shape[1] / 2, values.shape[0] / 2)[0]
        grid = _moved(grid, grid.c - round(middle / frame.lap) * frame.lap, grid.f)
    cells = Cells(values, grid[:6], frame.crs, job.spec.values == "count")
    check_values(job, cells, frame)
    return cells


def check_size(job: Job, size: int) -> None:
    if size > MAX_CELLS:
        cause = _TOO_MANY.format(n=num(math.ceil(size / 1e6)), limit=num(MAX_CELLS / 1e6))
        raise job.source.refuse(cause, _COARSER)


def _apply(grid: Any, x: Any, y: Any) -> tuple[Any, Any]:
    """Written out, since the operator for it differs between versions of `affine`."""
    return grid.a * x + grid.b * y + grid.c, grid.d * x + grid.e * y + grid.f


def _moved(grid: Any, x: float, y: float) -> Any:
    return type(grid)(grid.a, grid.b, x, grid.d, grid.e, y)


def _band(job: Job, dataset: Any) -> int:
    kinds = [kind.name for kind in dataset.colorinterp]
    bands = [number for number, kind in enumerate(kinds, 1) if kind != "alpha"]
    band = job.spec.band or (bands[0] if len(bands) == 1 else 0)
    if band not in bands:
        raise job.refuse_key("band", _WHICH_BAND, one_of(map(str, bands)))
    # GDAL labels any three bands of bytes as colours, so naming the band overrules that.
    if "complex" in dataset.dtypes[band - 1] or (kinds[band - 1] == "palette" and job.spec.band is None):
        raise job.source.refuse(_PICTURE, _RAW)
    scale, offset = dataset.scales[band - 1], dataset.offsets[band - 1]
    if not (0 < abs(scale) < math.inf and math.isfinite(offset)):
        raise job.source.refuse(_IMPOSSIBLE.format(value=f"x × {scale} + {offset}"), _RAW)
    if (scale, offset) != (1, 0):
        job.warn(_SCALED, scale=num(scale), offset=num(offset))
    return band


def _boxes(dataset: Any, frame: Frame) -> tuple[NDArray[np.int64], int]:
    """Left, top, right and bottom of each disc in cells; and the columns in a lap, if the map goes round."""
    grid, (x, y) = dataset.transform, frame.outlines()
    lap = round(frame.lap / abs(grid.a)) if grid.b == grid.d == 0 else 0
    if not (0 < lap <= dataset.width and abs(lap * abs(grid.a) - frame.lap) < abs(grid.a) / 100):
        lap = 0
    if frame.lap and len(x):
        middle = _apply(grid, dataset.width / 2, dataset.height / 2)[0]
        x = x - np.round(((x.mean() if lap else x.mean(axis=1)[:, None]) - middle) / frame.lap) * frame.lap
        if not lap:
            x, y = np.vstack([x - frame.lap, x, x + frame.lap]), np.vstack([y, y, y])
    columns, rows = _apply(~grid, x, y)
    low = np.floor(np.column_stack([columns.min(axis=1), rows.min(axis=1)])) - 1
    high = np.ceil(np.column_stack([columns.max(axis=1), rows.max(axis=1)])) + 1
    least, most = (-np.inf if lap else 0, 0), (np.inf if lap else dataset.width, dataset.height)
    low, high = low.clip(least, most), high.clip(least, most)
    if lap and len(x) and high[:, 0].max() - low[:, 0].min() >= lap:
        low[:, 0], high[:, 0] = 0, lap
    return np.hstack([low, high])[(high > low).all(axis=1)].astype(np.int64), lap


def _read(dataset: Any, band: int, window: tuple[tuple[int, int], tuple[int, int]]) -> Array:
    block = dataset.read(band, window=window, out_dtype="float64")
    absent = dataset.read_masks(band, window=window) == 0
    # A mask of its own hides the nodata value from GDAL.
    if (nodata := dataset.nodatavals[band - 1]) is not None:
        absent |= block == nodata
    block[absent] = np.nan
    with np.errstate(over="ignore"):
        block = block * dataset.scales[band - 1] + dataset.offsets[band - 1]
    return np.asarray(block.clip(-3.4e38, 3.4e38))


def check_values(job: Job, cells: Cells, frame: Frame) -> None:
    values, (a, b, c, d, e, f) = cells.values, cells.transform

    def place(value: float) -> str:
        row, column = np.unravel_index((values == value).argmax(), values.shape)
        x, y = column + 0.5, row + 0.5
        lon, lat = frame.to_degrees(np.array([(a * x + b * y + c, d * x + e * y + f)]))[0]
        return position(lat, wrap_longitude(lon))

    least, most = float(np.fmin.reduce(values, axis=None)), float(np.fmax.reduce(values, axis=None))
    if math.isnan(most):
        job.report_no_data()
    elif least < 0 or most > MAX_VALUE:
        value = least if least < 0 else most
        raise job.source.refuse(_IMPOSSIBLE.format(value=num(value, 6)), _DECLARE, place(value))
    km2 = abs(a * e - b * d) / (1000 * frame.metre) ** 2
    if frame.lap:
        km2 *= math.cos(math.radians(job.window.lat.mean()))
    # A small cell may fairly hold a whole block of flats, so its people are spread over a hectare.
    density = most / max(km2, 0.01) if cells.counts else most
    if density > MAX_DENSITY:
        job.warn(_CROWDED, place=place(most), density=num(density, 2))
