"""The files that lie beside a map, and the SHA-256 of those too large to hold in memory."""

from __future__ import annotations

import hashlib
import math
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from capitolato.files import MB, Source
from capitolato.text import tr

MAX_IN_MEMORY = 2000 * MB
MAX_SIDE_FILE = 50 * MB
# Web Mercator's usual definition has "nadgrids=@null", which is no file.
_NAMES_FILE = re.compile(
    r"""(grids|\bfile|\bmodel|\binit)\s*=(?!\s*(@?null|epsg:\d+)(\s|"\s*[\])]|$))"""
    r"""|PARAMETERFILE|PROJ4_GRIDS|"Dataset_""",
    re.IGNORECASE,
)
_TAGS = re.compile(r"<(NoDataValue|Scale|Offset|GeoTransform|SRS|WKT|GCP|SourceGCPs)\b[^<>]*>([^<]*)", re.I)

_GRID_FILE = tr("The reference system names a grid file, and files that a map names are never opened.")
_BY_CODE = tr("Export the map again in a reference system that has an EPSG code.")
_CHANGES = tr("{name} changes the raster's position or values, but such a file beside it is not applied.")
_MERGE = tr("Export the raster again as one GeoTIFF from a GIS program, or remove that file if it is stale.")


def chunks(source: Source) -> Iterator[bytes]:
    """A file of any size. Once it is read to the end, its SHA-256 is in `source.digests`."""
    if source.path is None:
        yield source.read(MAX_IN_MEMORY)
        return
    digest = hashlib.sha256()
    try:
        with source.path.open("rb") as stream:
            while chunk := stream.read(MB):
                digest.update(chunk)
                yield chunk
    except (OSError, ValueError):
        source.read(MAX_IN_MEMORY)  # It words the refusal.
        raise
    source.digests[source.name] = digest.hexdigest()


def side_file(source: Source, suffix: str, added: bool = False) -> Source | None:
    """The file with `suffix` in place of the source's own, or `added` after it."""
    stem = source.basename if added else Path(source.basename).stem
    for side in (source.beside(stem + suffix), source.beside(stem + suffix.upper())):
        if side.data is not None or (side.path is not None and side.path.is_file()):
            return side
    return None


def side_text(data: bytes) -> str:
    """What matters in these files is ASCII, whatever their encoding."""
    return data.replace(b"\0", b"").decode("ascii", "ignore")


def check_system(source: Source, definition: str) -> None:
    """PROJ would open the file, wherever it is, and shift the map by it."""
    if _NAMES_FILE.search(definition):
        raise source.refuse(_GRID_FILE, _BY_CODE)


def check_raster(source: Source, dataset: Any, code: str | None) -> list[Source]:
    """Refuses the side files with which a GIS would show another map, and returns those that agree.

    `code` stands in for a reference system that the raster lacks. Overviews do not touch the full resolution.
    """
    for side in (
        side_file(source, ".msk", True),
        side_file(source, ".aux", True),
        side_file(source, ".aux"),
    ):
        if side is not None:
            raise source.refuse(_CHANGES.format(name=side.basename), _MERGE)
    own = source.suffix
    worlds = dict.fromkeys((own[:2] + own[-1:] + "w", own + "w", ".wld"))
    sides = [(side_file(source, suffix), _world_agrees) for suffix in worlds]
    sides.append((side_file(source, ".aux.xml", True), _notes_agree))
    for side, agrees in sides:
        if side is not None:
            check_system(side, text := side_text(side.read(MAX_SIDE_FILE)))
            try:
                same = agrees(text, dataset, code)
            except ValueError:
                same = False
            if not same:
                raise source.refuse(_CHANGES.format(name=side.basename), _MERGE)
    return [side for side, _ in sides if side is not None]


def _world_agrees(text: str, dataset: Any, code: str | None) -> bool:
    a, d, b, e, x, y = map(float, text.replace(",", ".").split())
    return _same_place(dataset, x - (a + b) / 2, a, b, y - (d + e) / 2, d, e)


def _notes_agree(text: str, dataset: Any, code: str | None) -> bool:
    from html import unescape

    own = {"nodatavalue": dataset.nodatavals, "scale": dataset.scales, "offset": dataset.offsets}
    for name, written in _TAGS.findall(text):
        tag, value = name.lower(), unescape(written).strip()
        if tag in own:
            number = float(value)
            same = any(
                math.isnan(number) or (known is not None and math.isclose(known, number, rel_tol=1e-6))
                for known in own[tag]
            )
        elif tag == "geotransform":
            x, a, b, y, d, e = map(float, value.split(","))
            same = _same_place(dataset, x, a, b, y, d, e)
        elif tag in ("srs", "wkt"):
            same = not value or _same_system(value, dataset.crs.to_wkt() if dataset.crs else code)
        else:
            same = False
        if not same:
            return False
    return True


def _same_place(dataset: Any, x: float, a: float, b: float, y: float, d: float, e: float) -> bool:
    """To a twentieth of a cell at every corner, since these files round their numbers."""
    grid = dataset.transform
    return all(
        math.hypot(
            x - grid.c + (a - grid.a) * column + (b - grid.b) * row,
            y - grid.f + (d - grid.d) * column + (e - grid.e) * row,
        )
        <= math.sqrt(abs(grid.determinant)) / 20
        for column in (0, dataset.width)
        for row in (0, dataset.height)
    )


def _same_system(one: str, other: str | None) -> bool:
    import pyproj

    if other is None or _NAMES_FILE.search(f"{one} {other}"):
        return False
    try:
        a, b = pyproj.CRS(one).to_2d(), pyproj.CRS(other).to_2d()
    except pyproj.exceptions.CRSError:
        return False
    return a.equals(b, ignore_axis_order=True) or (a.to_epsg() or 0) == b.to_epsg()
