"""A census grid as Eurostat and ISTAT publish it: a CSV file whose rows bear INSPIRE cell identifiers."""

from __future__ import annotations

import csv
import math
import re
from collections.abc import Iterator
from itertools import islice

import numpy as np

from capitolato.errors import BadValue, InputError, Problem, line, quote
from capitolato.files import MB
from capitolato.readers.decode import decode
from capitolato.readers.maps.cells import Cells, check_size, check_values
from capitolato.readers.maps.frame import Frame
from capitolato.readers.maps.job import EXPORT, Job, matching, one_of, some
from capitolato.readers.maps.values import MAX_PROBLEMS, read_number
from capitolato.text import tr

MAX_BYTES = 1000 * MB
_CELL = re.compile(
    r"\s*(?:[A-Z]{2}_)?(?:CRS(\d{4,5})RES)?([1-9]\d{0,5})(k?)mN(\d{1,8})E(\d{1,8})\s*", re.I | re.A
)
_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")
_WITHHELD = ("", ":", "-9999", "-8888")
_TITLE_ROWS = 50

_NOT_GRID = tr("The table has no header followed by INSPIRE cell identifiers.")
_LIKE = tr("Each row needs one such as CRS3035RES1000mN2210000E4482000 or 1kmN2210E4482.")
_WHICH_FIELD = tr("The cells of {file} need 'count: FIELD' (people) or 'density: FIELD' (people per km²).")
_NO_FIELD = tr("{file} has no field {name}.")
_TWICE = tr("Several columns are named {name}.")
_NOT_CELL = tr("{value} is not a cell of the same grid as the first row.")
_ONE_GRID = tr("Keep only cells of one size and one reference system.")
_RAGGED = tr("The row has {found} fields where the header has {expected}.")
_BLANK = tr(
    "Cells under the flight whose value is blank or withheld, taken as having no data and not as empty: "
    "{n} ({which})."
)
_REPEATED = tr("Cells under the flight that are listed again, and whose people were added up: {n} ({which}).")
_UNPLACED = tr("People whom the census places in no cell are not counted ({which}).")


def read_census_grid(job: Job) -> Cells:
    header, column, sample, rows = _table(job)
    job.reject("values", "band", "layer", "name")
    field, statistic = _field(job, header)
    country = header.index(name) if (name := matching("CNTR_CODE", header)) else column
    kind, size, scale = sample.group(1, 2, 3), int(sample[2]) * (1000 if sample[3] else 1), 1
    # The short form drops as many zeros from the coordinates as the size in metres ends with.
    while not sample[1] and size % (scale * 10) == 0:
        scale *= 10
    frame = Frame(job, f"EPSG:{sample[1] or 3035}")
    if frame.metre != 1:
        raise job.source.refuse(_NOT_GRID, _LIKE)
    x, y = frame.outlines()
    west, south, east, north = (
        (x.min() - 2 * size, y.min() - 2 * size, x.max() + size, y.max() + size) if x.size else (0, 0, -1, -1)
    )
    people: dict[tuple[int, int], float] = {}
    ups: set[int] = set()
    acrosses: set[int] = set()
    seen: set[tuple[int, int, str]] = set()
    problems: list[Problem] = []
    blank, repeated, unplaced = [], [], []
    for number, row in rows:
        try:
            if len(row) != len(header) and (len(row) < len(header) or any(row[len(header) :])):
                raise BadValue(_RAGGED.format(found=len(row), expected=len(header)), EXPORT)
            if statistic is not None and row[statistic].strip().upper() != "T":
                continue
            cell, given = _CELL.fullmatch(row[column]), row[field].strip()
            if cell is None and "unallocated" in row[column].lower():
                if given not in (*_WITHHELD, "0"):
                    unplaced.append(f"{quote(row[column])}: {quote(given)}")
                continue
            up, across = (int(cell[4]) * scale, int(cell[5]) * scale) if cell else (0, 0)
            if cell is None or cell.group(1, 2, 3) != kind or up % size or across % size:
                raise BadValue(_NOT_CELL.format(value=quote(row[column])), _ONE_GRID)
            ups.add(up)
            acrosses.add(across)
            if not (west <= across <= east and south <= up <= north):
                continue
            if given in _WITHHELD:
                blank.append(cell[0].strip())
                continue
            # A cell on a border has a row for each country.
            place = up // size, across // size
            if (entry := (*place, row[country])) in seen:
                repeated.append(cell[0].strip())
            seen.add(entry)
            people[place] = people.get(place, 0) + read_number(given)
        except BadValue as fault:
            problems.append(fault.at(job.source.name, line(number)))
            if len(problems) == MAX_PROBLEMS:
                break
    if problems:
        raise InputError(problems)
    for note, which in ((_BLANK, blank), (_REPEATED, repeated), (_UNPLACED, unplaced)):
        if which:
            job.warn(note, n=len(which), which=some(which, 3))
    # The raster spans all of the file's extent that is under the flight, so that its gaps are within a grid.
    span = _span(ups, south, north, size), _span(acrosses, west, east, size)
    return _raster(job, frame, people, size, span if people else (range(1), range(1)))


def _span(corners: set[int], low: float, high: float, size: int) -> range:
    first, last = max(min(corners, default=0), low), min(max(corners, default=0), high)
    return range(math.ceil(first / size), math.floor(last / size) + 1)


def _raster(
    job: Job, frame: Frame, people: dict[tuple[int, int], float], size: int, span: tuple[range, range]
) -> Cells:
    rows, columns = span
    top, left = rows[-1], columns[0]
    check_size(job, len(rows) * len(columns))
    values = np.full((len(rows), len(columns)), np.nan, np.float32)
    for (up, across), value in people.items():
        values[top - up, across - left] = value
    cells = Cells(
        values, (size, 0, left * size, 0, -size, (top + 1) * size), frame.crs, job.spec.count is not None
    )
    check_values(job, cells, frame)
    return cells


def _table(job: Job) -> tuple[list[str], int, re.Match[str], Iterator[tuple[int, list[str]]]]:
    """The header, the column of identifiers, the first of them, and the numbered rows."""
    text = decode(job.source.read(MAX_BYTES), job.source)[0]

    def rows(separator: str) -> Iterator[tuple[int, list[str]]]:
        reader = csv.reader(map(re.Match.group, _LINE.finditer(text)), delimiter=separator, strict=True)
        try:
            yield from ((reader.line_num, row) for row in reader if "".join(row).strip())
        except csv.Error:
            raise job.source.refuse(
                tr("The file is truncated or damaged."), EXPORT, line(reader.line_num)
            ) from None

    for separator in ",;\t|":
        header: list[str] = []
        start = 0
        try:
            for index, (_, row) in enumerate(islice(rows(separator), _TITLE_ROWS)):
                found = [(at, cell) for at, word in enumerate(row) if (cell := _CELL.fullmatch(word))]
                if found and len(header) > 1:
                    # Some grids also name the larger cells that hold each one.
                    column, sample = min(found, key=lambda f: int(f[1][2]) * (1000 if f[1][3] else 1))
                    return header, column, sample, islice(rows(separator), start, None)
                if found:
                    break
                wanted = job.spec.count or job.spec.density or ""
                if matching(wanted, header) is None and "unallocated" not in "".join(row).lower():
                    header, start = row, index + 1
        except InputError:  # Quotes make no sense with the wrong separator.
            continue
    raise job.source.refuse(_NOT_GRID, _LIKE)


def _field(job: Job, header: list[str]) -> tuple[int, int | None]:
    """The column of values and, where each statistic has a row of its own, the column that names it."""
    key = "density" if job.spec.count is None else "count"
    if (wanted := getattr(job.spec, key)) is None:
        raise job.refuse_key("count", _WHICH_FIELD, one_of(header))
    statistic, observed = matching("STAT", header), matching("OBS_VALUE", header)
    long = statistic is not None and observed is not None
    name = matching(wanted, header) or (observed if long and wanted.upper() == "T" else None)
    if name is None:
        raise job.refuse_key(key, _NO_FIELD.format(name=quote(wanted)), one_of(header))
    if header.count(name) > 1:
        raise job.source.refuse(_TWICE.format(name=quote(name)), EXPORT)
    return header.index(name), header.index(statistic) if statistic and long else None
