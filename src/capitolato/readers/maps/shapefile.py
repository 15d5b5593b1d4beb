"""A Shapefile's own bytes. GDAL passes over a record that it cannot read, and the people with it."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

from capitolato.core.geodesy import Indices

SIGNATURE = b"\0\0\x27\x0a"
_POLYGONS = (5, 15, 25)
_LEAST = 64
"""Bytes in a polygon of one point."""
_ROWS = 1000
_ROUNDING = 1e-6
"""Of a coordinate: some programs work out a record's box in single precision."""


def sound(path: Path) -> bool:
    """Whether the shapes, their index and the table agree with themselves and with each other."""
    files = [path.with_suffix(suffix) for suffix in (".shp", ".shx", ".dbf")]
    if min(file.stat().st_size for file in files) < 32:
        return False
    shp, shx, dbf = (np.memmap(file, np.uint8, "r") for file in files)
    records, header, width = _layout(dbf[:12].tobytes())
    return (
        shp[:4].tobytes() == SIGNATURE
        and len(shp) >= max(_size(shp), 100)
        and len(shx) >= _size(shx) == 100 + 8 * records
        and len(dbf) >= header + records * width
        and _table_sound(dbf, records, header, width)
        and _shapes_sound(shp, *_index(shx))
    )


def _table_sound(dbf: Any, records: int, header: int, width: int) -> bool:
    """The fields fit the header and a record, and each record is marked as kept or deleted."""
    ends = np.flatnonzero(np.isin(dbf[32:header:32], (0x0D, 0)))
    if not len(ends):
        return False
    sizes = dbf[48 : 32 * (ends[0] + 1) : 32]
    marks = dbf[header : header + records * width : max(width, 1)]
    return bool(sizes.all() and width > sizes.sum() and np.isin(marks, list(b" *")).all())


def _shapes_sound(shp: Any, start: Indices, length: Indices) -> bool:
    def read(at: Indices, kind: str, count: int = 1) -> Any:
        return shp[at[:, None] + np.arange(np.dtype(kind).itemsize * count)].view(kind).T

    if ((start < 100) | (length < 4) | (start + 8 + length > len(shp))).any():
        return False
    kind = read(start + 8, "<i4")[0]
    if ((2 * read(start + 4, ">i4")[0] != length) | ((kind != 0) & (kind != shp[32]))).any():
        return False
    start, length = (values[np.isin(kind, _POLYGONS) & (length >= _LEAST)] for values in (start + 8, length))
    rings, points = read(start + 36, "<u4", 2).astype(np.intp)
    # Heights and measures may follow the points.
    if ((rings == 0) | (points == 0) | (44 + 4 * rings + 16 * points > length)).any():
        return False
    return _within_boxes(shp, start + 44 + 4 * rings, points, read(start + 4, "<f8", 4))


def _within_boxes(shp: Any, first: Indices, points: Indices, boxes: Any) -> bool:
    """GDAL picks records by their boxes, and a point that strays from its box thins the people out."""
    for shift in np.unique(first % 16).tolist():
        some = np.flatnonzero(first % 16 == shift)
        some = some[np.argsort(first[some])]
        pairs = shp[shift : shift + (len(shp) - shift) // 16 * 16].view("<f8").reshape(-1, 2)
        spans = np.column_stack([first[some] // 16, first[some] // 16 + points[some]]).ravel()
        if (np.diff(spans) < 0).any():
            return False
        for axis in (0, 1):
            values, low, high = pairs[: spans[-1], axis], boxes[axis, some], boxes[axis + 2, some]
            with np.errstate(invalid="ignore", over="ignore"):
                least, most = (pick.reduceat(values, spans[:-1])[::2] for pick in (np.minimum, np.maximum))
                inside = (least >= low - _ROUNDING * abs(least)) & (most <= high + _ROUNDING * abs(most))
            if not inside.all():
                return False
    return True


def null_shapes(path: Path) -> list[int]:
    """The records, from 1, that hold no shape, or a polygon of no points."""
    start, length = _index(np.fromfile(path.with_suffix(".shx"), np.uint8))
    kind = np.memmap(path, np.uint8, "r")[start + 8]
    return [int(n) + 1 for n in np.flatnonzero((kind == 0) | (np.isin(kind, _POLYGONS) & (length < _LEAST)))]


def mistyped(path: Path, column: int) -> list[int]:
    """The records, from 1, with other than a number in a numeric column of the table."""
    found: list[int] = []
    with path.with_suffix(".dbf").open("rb") as table:
        head = table.read(32 * (column + 2))
        records, header, width = _layout(head)
        sizes = head[48::32]
        start = 1 + sum(sizes[:column])
        table.seek(header)
        for first in range(0, records, _ROWS):
            rows = np.frombuffer(table.read(min(_ROWS, records - first) * width), np.uint8).reshape(-1, width)
            cells = rows[:, start : start + sizes[column]]
            odd = ~np.isin(cells, list(b"0123456789+-.eE* \0")).all(axis=1)
            # GDAL stops at a zero byte, which is padding only if no figure follows it.
            odd |= (np.maximum.accumulate(cells == 0, axis=1) & (cells > ord(" "))).any(axis=1)
            found += (first + 1 + np.flatnonzero(odd & (rows[:, 0] != ord("*")))).tolist()
    return found


def _size(part: Any) -> int:
    """The bytes that a .shp or a .shx says it has."""
    return 2 * int.from_bytes(part[24:28].tobytes())


def _index(shx: Any) -> Any:
    """Where each record starts, and the length of its content, in bytes."""
    return 2 * shx[100 : _size(shx)].view(">u4").astype(np.intp).reshape(-1, 2).T


def _layout(head: bytes) -> tuple[int, ...]:
    """A table's number of records, and the bytes in its header and in a record."""
    return tuple(int.from_bytes(head[a:b], "little") for a, b in ((4, 8), (8, 10), (10, 12)))
