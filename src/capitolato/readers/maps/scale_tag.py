"""Finds a scale or an offset that a GeoTIFF holds and that GDAL, without a word, has not read."""

from __future__ import annotations

import io
import math
import re
import struct
from collections.abc import Iterator
from typing import Any, BinaryIO

from capitolato.files import MB, Source
from capitolato.readers.maps.side_files import MAX_IN_MEMORY

_ROOT = b"<GDALMetadata>"
_ASCII, _TYPES, _MOST_TAGS = 2, range(1, 19), 4096
_ITEM = re.compile(rb"<Item([^<>]*)>([^<]*)")
_CLAIM = re.compile(rb'name="(SCALE|OFFSET)"|role="(scale|offset)"')
_BAND = re.compile(rb'\ssample="(\d{1,5})"')
_NOTE = re.compile(rb'(\s+(name|sample|domain)="[^"]*")*\s*')
"""An item with no role is its author's note, whatever its name."""


def lost_scale(source: Source, dataset: Any) -> bool:
    read = {b"scale": (dataset.scales, 1), b"offset": (dataset.offsets, 0)}
    with source.path.open("rb") if source.path else io.BytesIO(source.read(MAX_IN_MEMORY)) as stream:
        items = [item for text in _metadata(stream) for item in _ITEM.findall(text)]
    for head, written in items:
        if (claim := _CLAIM.search(head)) and not _NOTE.fullmatch(head):
            values, neutral = read[(claim[1] or claim[2]).lower()]
            band = int(found[1]) if (found := _BAND.search(head)) else len(values)
            if not _same(written, values[band] if band < len(values) else neutral):
                return True
    return False


def _same(written: bytes, value: float) -> bool:
    try:
        number = float(written.replace(b",", b"."))
    except ValueError:
        return False
    return math.isclose(number, value, rel_tol=1e-6) or (math.isnan(number) and math.isnan(value))


def _metadata(stream: BinaryIO) -> Iterator[bytes]:
    """Told by its content, since the tag's number or the count of tags may be what is damaged.

    Only the first directory is followed: an edit in place leaves older texts in the file.
    """
    size = stream.seek(0, io.SEEK_END)

    def at(offset: int, length: int) -> bytes:
        stream.seek(min(offset, size))
        return stream.read(length).ljust(length, b"\0")

    order, big = "<" if at(0, 2) == b"II" else ">", b"+" in at(2, 2)
    pointer, count, entry = (
        struct.Struct(order + form) for form in (("Q", "Q", "HHQQ") if big else ("I", "H", "HHII"))
    )
    (start,) = pointer.unpack(at(pointer.size, pointer.size))
    (listed,) = count.unpack(at(start, count.size))
    tags = entry.iter_unpack(at(start + count.size, _MOST_TAGS * entry.size))
    for n, (_, kind, length, offset) in enumerate(tags):
        if n >= listed and kind not in _TYPES:
            return
        if kind == _ASCII and length > len(_ROOT) and at(offset, len(_ROOT)) == _ROOT:
            yield at(offset, min(length, 10 * MB))
            return
