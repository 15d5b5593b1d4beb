"""Gives GDAL a whole Shapefile or a plain GeoPackage, alone in a folder and with no index to go stale."""

from __future__ import annotations

import gzip
import re
import sqlite3
import tempfile
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from capitolato.files import MB, Source
from capitolato.readers.archive import MAX_RATIO, Archive, damaged
from capitolato.readers.geotiff import first_bytes
from capitolato.readers.maps import shapefile
from capitolato.readers.maps.job import EXPORT, Job
from capitolato.readers.maps.side_files import check_system, chunks, side_file, side_text
from capitolato.text import tr

MAX_ZIP = 500 * MB
MAX_GUNZIPPED = 8000 * MB
SHAPEFILE, GEOPACKAGE, ZIP, GZIP = shapefile.SIGNATURE, b"SQLite format 3\0", b"PK", b"\x1f\x8b"
_NEEDED, _OPTIONAL = (".shx", ".dbf"), (".prj", ".cpg")
_INDEX = re.compile(r'CREATE VIRTUAL TABLE ("[^"]+"|\w+) USING (rtree|fts\d)\s*\(', re.IGNORECASE)

DAMAGED = tr("The map is damaged or cut short, or its parts do not match.")
NO_FEATURES = tr("The map holds no features with a geometry.")
_NO_SIDE_FILE = tr("The Shapefile lacks: {names}.")
_TOGETHER = tr("Keep the .shp, .shx, .dbf and .prj files together, under one name.")
_NO_SHAPEFILE = tr("The zip holds no Shapefile.")
_UNZIP = tr("Unpack the map and name that file.")
_NO_GEOPACKAGE = tr("The gzip file holds no GeoPackage.")
_TOO_LARGE = tr("Unpacked, the file is over the limit of {size} MB, or of {ratio} times its own size.")
_UNSAVED = tr("{name} holds changes that are not yet in the map.")
_CLOSE = tr("Open the map in the GIS program that edited it, save it, and close the program.")
_NOT_PLAIN = tr("The database is not a GeoPackage, or has virtual tables that may read other files.")


@contextmanager
def local_copy(job: Job) -> Iterator[Path]:
    """A copy that lasts for the reading, so that GDAL sees the bytes that were hashed and no others."""
    head = first_bytes(job.source, 16)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        if head.startswith(ZIP):
            path = _unzipped(job, Path(folder))
        elif head.startswith(SHAPEFILE):
            job.reject("layer")
            path = _on_disk({".shp": job.source, **_side_files(job)}, Path(folder))
        elif head.startswith(GZIP):
            path = _gunzipped(job, Path(folder))
        else:
            _check_saved(job)
            path = _on_disk({".gpkg": job.source}, Path(folder))
        (_check_shapefile if path.suffix.lower() == ".shp" else _check_geopackage)(job, path)
        yield path


def _side_files(job: Job) -> dict[str, Source]:
    found = {suffix: side for suffix in (*_NEEDED, *_OPTIONAL) if (side := side_file(job.source, suffix))}
    _require(job, Path(job.source.basename).stem, list(found))
    job.side_files += found.values()
    return found


def _require(job: Job, stem: str, suffixes: list[str]) -> None:
    if missing := [stem + suffix for suffix in _NEEDED if suffix not in suffixes]:
        raise job.source.refuse(_NO_SIDE_FILE.format(names=", ".join(missing)), _TOGETHER)


def _on_disk(parts: dict[str, Source], folder: Path) -> Path:
    for suffix, part in parts.items():
        with (folder / f"map{suffix}").open("wb") as stream:
            stream.writelines(chunks(part))
    return folder / f"map{next(iter(parts))}"


def _check_saved(job: Job) -> None:
    for suffix in ("-wal", "-journal"):
        # SQLite leaves them empty, or zeroes their start, once the changes are in.
        if (log := side_file(job.source, suffix, added=True)) and any(first_bytes(log, 8)):
            raise job.source.refuse(_UNSAVED.format(name=log.basename), _CLOSE)


def _gunzipped(job: Job, folder: Path) -> Path:
    packed, path = _on_disk({".gz": job.source}, folder), folder / "map.gpkg"
    limit = min(MAX_GUNZIPPED, max(20 * MB, MAX_RATIO * packed.stat().st_size))
    try:
        with gzip.open(packed) as stream, path.open("wb") as copy:
            if stream.read(len(GEOPACKAGE)) != GEOPACKAGE:
                raise job.source.refuse(_NO_GEOPACKAGE, _UNZIP)
            copy.write(GEOPACKAGE)
            while chunk := stream.read(MB):
                if copy.tell() + len(chunk) > limit:
                    cause = _TOO_LARGE.format(size=MAX_GUNZIPPED // MB, ratio=MAX_RATIO)
                    raise job.source.refuse(cause, _UNZIP)
                copy.write(chunk)
    except (gzip.BadGzipFile, zlib.error, EOFError):
        raise damaged(job.source) from None
    return path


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
    if (prj := path.with_suffix(".prj")).is_file():
        check_system(job.source, side_text(prj.read_bytes()))
    if not shapefile.sound(path):
        raise job.source.refuse(DAMAGED, EXPORT)


def _check_geopackage(job: Job, path: Path) -> None:
    try:
        with closing(sqlite3.connect(path, isolation_level=None)) as database:
            database.text_factory = side_text
            tables = database.execute(
                "SELECT name, coalesce(rootpage, 0), sql FROM sqlite_master WHERE type = 'table'"
            ).fetchall()
            foreign = any(not page and not _INDEX.match(str(sql)) for _, page, sql in tables)
            if foreign or "gpkg_contents" not in (name for name, _, _ in tables):
                raise job.source.refuse(_NOT_PLAIN, EXPORT)
            for system in database.execute(
                "SELECT * FROM gpkg_spatial_ref_sys WHERE srs_id IN (SELECT srs_id FROM gpkg_contents)"
            ).fetchall():
                check_system(job.source, " ".join(map(str, system)))
            # Without these, GDAL trusts neither the spatial index nor the stored count of features.
            database.execute("PRAGMA synchronous = OFF")
            for table in ("gpkg_extensions", "gpkg_ogr_contents"):
                database.execute(f"DROP TABLE IF EXISTS {table}")
    except sqlite3.Error:
        raise job.source.refuse(DAMAGED, EXPORT) from None
