"""Gives GDAL a file on disk that is sure to be a whole Shapefile or a plain GeoPackage."""

from __future__ import annotations

import re
import shutil
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

import numpy as np

from capitolato.files import MB, Source
from capitolato.readers.archive import Archive
from capitolato.readers.geotiff import MAX_IN_MEMORY, first_bytes
from capitolato.readers.maps.job import EXPORT, Job
from capitolato.text import tr

MAX_ZIP = 500 * MB
SHAPEFILE, GEOPACKAGE, ZIP = b"\0\0\x27\x0a", b"SQLite format 3\0", b"PK"
_NEEDED, _OPTIONAL = (".shx", ".dbf"), (".prj", ".cpg")
_INDEX = re.compile(r'CREATE VIRTUAL TABLE ("[^"]+"|\w+) USING (rtree|fts\d)\s*\(', re.IGNORECASE)

DAMAGED = tr("The map is damaged or cut short, or its parts do not match.")
NO_FEATURES = tr("The map holds no features with a geometry.")
_NO_SIDE_FILE = tr("The Shapefile lacks: {names}.")
_TOGETHER = tr("Keep the .shp, .shx, .dbf and .prj files together, under one name.")
_NO_SHAPEFILE = tr("The zip holds no Shapefile.")
_UNZIP = tr("Unpack the map and name that file.")
_NOT_PLAIN = tr("The database is not a GeoPackage, or has virtual tables that may read other files.")


@contextmanager
def local_copy(job: Job) -> Iterator[Path]:
    """The user's own file where GDAL can take it as it is; else a copy that lasts for the reading."""
    head = first_bytes(job.source, 16)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        if head.startswith(ZIP):
            path = _unzipped(job, Path(folder))
        elif head.startswith(SHAPEFILE):
            job.reject("layer")
            path = _on_disk({".shp": job.source, **_side_files(job)}, Path(folder))
        else:
            path = _on_disk({".gpkg": job.source}, Path(folder))
        (_check_shapefile if path.suffix.lower() == ".shp" else _check_geopackage)(job, path)
        yield path


def _side_files(job: Job) -> dict[str, Source]:
    stem, found = Path(job.source.basename).stem, {}
    for suffix in (*_NEEDED, *_OPTIONAL):
        for side in (job.source.beside(stem + suffix.upper()), job.source.beside(stem + suffix)):
            if side.data is not None or (side.path is not None and side.path.is_file()):
                found[suffix] = side
    _require(job, stem, list(found))
    job.side_files += found.values()
    return found


def _require(job: Job, stem: str, suffixes: list[str]) -> None:
    if missing := [stem + suffix for suffix in _NEEDED if suffix not in suffixes]:
        raise job.source.refuse(_NO_SIDE_FILE.format(names=", ".join(missing)), _TOGETHER)


def _on_disk(parts: dict[str, Source], folder: Path) -> Path:
    suffix, main = next(iter(parts.items()))
    # pyogrio takes a "!" for a path into an archive.
    plain = all(part.path is not None and part.path.suffix == key for key, part in parts.items())
    if plain and main.path is not None and "!" not in str(main.path.absolute()):
        return main.path.absolute()
    for key, part in parts.items():
        if part.path is None:
            (folder / f"map{key}").write_bytes(part.read(MAX_IN_MEMORY))
        else:
            first_bytes(part, 1)
            shutil.copyfile(part.path, folder / f"map{key}")
    return folder / f"map{suffix}"


def _unzipped(job: Job, folder: Path) -> Path:
    archive = Archive(job.source.read(MAX_ZIP), job.source)
    stems = [name[:-4] for name in archive.names if name.lower().endswith(".shp") and "__MACOSX" not in name]
    if not stems:
        raise job.source.refuse(_NO_SHAPEFILE, _UNZIP)
    short = {re.split(r"[\\/]", stem)[-1]: stem for stem in stems}
    layers = short if len(short) == len(stems) else {stem: stem for stem in stems}
    stem = layers[job.layer(list(layers))]
    suffixes = [suffix for suffix in (".shp", *_NEEDED, *_OPTIONAL) if stem + suffix in archive]
    _require(job, stem, suffixes)
    for suffix in suffixes:
        with (folder / f"map{suffix}").open("wb") as stream:
            stream.writelines(archive.chunks(stem + suffix))
    return folder / "map.shp"


def _check_shapefile(job: Job, path: Path) -> None:
    """GDAL passes over what a short file lacks, and the people with it."""
    files = [path.with_suffix(suffix) for suffix in (".shp", *_NEEDED)]
    shp, shx, dbf = (first_bytes(Source.of(file), 100) for file in files)
    records, header, width = _layout(dbf)
    sizes = (2 * int.from_bytes(shp[24:28]), 2 * int.from_bytes(shx[24:28]), header + records * width)
    whole = all(file.stat().st_size >= size for file, size in zip(files, sizes, strict=True))
    if not (whole and shp.startswith(SHAPEFILE) and sizes[1] == 100 + 8 * records):
        raise job.source.refuse(DAMAGED, EXPORT)


def null_shapes(path: Path) -> list[int]:
    """The records, from 1, that the index shows to be too short to hold a shape."""
    lengths = np.fromfile(path.with_suffix(".shx"), ">i4", offset=100)[1::2]
    return [int(index) + 1 for index in np.flatnonzero(lengths <= 2)]


def mistyped(path: Path, column: int) -> list[int]:
    """The records, from 1, with other than a number in a numeric column of the table."""
    found: list[int] = []
    with path.with_suffix(".dbf").open("rb") as table:
        head = table.read(32 * (column + 2))
        records, header, width = _layout(head)
        sizes = head[48::32]
        start = 1 + sum(sizes[:column])
        table.seek(header)
        for first in range(0, records, 1000):
            rows = np.frombuffer(table.read(min(1000, records - first) * width), np.uint8).reshape(-1, width)
            odd = ~np.isin(rows[:, start : start + sizes[column]], list(b"0123456789+-.eE* \0")).all(axis=1)
            found += (first + 1 + np.flatnonzero(odd & (rows[:, 0] != ord("*")))).tolist()
    return found


def _layout(head: bytes) -> tuple[int, ...]:
    """A table's number of records, and the bytes in its header and in a record."""
    return tuple(int.from_bytes(head[a:b], "little") for a, b in ((4, 8), (8, 10), (10, 12)))


def _check_geopackage(job: Job, path: Path) -> None:
    try:
        with closing(sqlite3.connect(":memory:", uri=True)) as database:
            # With no authority in the URI, SQLite also takes a Windows network path.
            uri = re.sub("^file://(?!/)", "file:////", path.as_uri())
            database.execute("ATTACH ? AS map", [f"{uri}?mode=ro&immutable=1"])
            tables = database.execute(
                "SELECT name, coalesce(rootpage, 0), sql FROM map.sqlite_master WHERE type = 'table'"
            ).fetchall()
    except sqlite3.Error:
        raise job.source.refuse(DAMAGED, EXPORT) from None
    foreign = any(not page and not _INDEX.match(str(sql)) for _, page, sql in tables)
    if foreign or "gpkg_contents" not in (name for name, _, _ in tables):
        raise job.source.refuse(_NOT_PLAIN, EXPORT)
