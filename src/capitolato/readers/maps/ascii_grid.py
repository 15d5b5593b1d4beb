"""An Esri ASCII grid. It is parsed here because GDAL reads a mistyped cell as 0."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np

from capitolato.core.geodesy import Array
from capitolato.errors import line, quote
from capitolato.files import MB
from capitolato.readers.decode import decode
from capitolato.readers.geotiff import geo_library
from capitolato.readers.maps.job import EXPORT, Job
from capitolato.readers.maps.side_files import (
    MAX_SIDE_FILE,
    check_raster,
    check_system,
    side_file,
    side_text,
)
from capitolato.text import num, tr

MAX_BYTES = 200 * MB
_KEY = r"\s*(ncols|nrows|[xy]ll(?:corner|center)|cellsize|dx|dy|nodata_value)[ \t]+(\S+)"
HEADER = re.compile(_KEY, re.IGNORECASE)
_DECIMAL_COMMA = re.compile(r"\d{4},|(?<!\d)0,|,(?!\d{3}(?!\d))\d")
"""One that cannot mark thousands."""

_BAD_HEADER = tr("The header needs ncols, nrows, xllcorner, yllcorner and cellsize, each once with a number.")
_NOT_NUMBER = tr("{value} is not a plain number.")
_MISCOUNTED = tr("The header announces {expected} cells, but the file holds {found}.")


@contextmanager
def open_ascii_grid(job: Job) -> Iterator[tuple[Any, str | None]]:
    """A rasterio dataset, and the reference system in its `.prj`."""
    rasterio = geo_library("rasterio", job.source)
    cells, nodata, grid = _parse(job)
    stated = None
    if (prj := side_file(job.source, ".prj")) is not None:
        check_system(prj, stated := side_text(prj.read(MAX_SIDE_FILE)).strip())
        job.side_files.append(prj)
    height, width = cells.shape
    with rasterio.open(
        "grid", "w+", "MEM", width, height, 1, None, rasterio.Affine(*grid), "float64", nodata
    ) as dataset:
        dataset.write(cells, 1)
        job.side_files += check_raster(job.source, dataset, stated or job.spec.crs)
        yield dataset, stated


def _parse(job: Job) -> tuple[Array, float, tuple[float, ...]]:
    text = decode(job.source.read(MAX_BYTES), job.source)[0].replace("\r\n", "\n").replace("\r", "\n")
    if "." not in text and _DECIMAL_COMMA.search(text):
        text = text.replace(",", ".")
    pairs, end = [], 0
    while match := HEADER.match(text, end):
        pairs.append((match[1].lower(), match[2]))
        end = match.end()
    try:
        head = {key: float(value) for key, value in pairs}
        width, height = head["ncols"], head["nrows"]
        dx, dy = (head[key if key in head else "cellsize"] for key in ("dx", "dy"))
        west, south = (
            head[f"{axis}llcorner"] if f"{axis}llcorner" in head else head[f"{axis}llcenter"] - step / 2
            for axis, step in (("x", dx), ("y", dy))
        )
        sound = len(head) == len(pairs) and width.is_integer() and height.is_integer()
        if not (sound and min(width, height, dx, dy) > 0 and math.isfinite(west + south + dx + dy)):
            raise ValueError
    except (KeyError, ValueError):
        raise job.source.refuse(_BAD_HEADER, EXPORT) from None
    rows = []
    for number, row in enumerate(text[end:].split("\n"), text.count("\n", 0, end) + 1):
        try:
            rows.append(np.array(row.split(), float))
        except ValueError:
            odd = next(word for word in row.split() if not _is_number(word))
            raise job.source.refuse(_NOT_NUMBER.format(value=quote(odd)), EXPORT, line(number)) from None
    cells = np.concatenate(rows)
    if cells.size != width * height:
        cause = _MISCOUNTED.format(expected=f"{num(width, 9)} × {num(height, 9)}", found=num(cells.size, 12))
        raise job.source.refuse(cause, EXPORT)
    grid = dx, 0, west, 0, -dy, south + height * dy
    return cells.reshape(int(height), int(width)), head.get("nodata_value", -9999), grid


def _is_number(word: str) -> bool:
    try:
        float(word)
    except ValueError:
        return False
    return True
