"""A route as a table, a point in each row."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from capitolato.core.numbers import may_be_thousands, refuse_range, split_number
from capitolato.core.units import UNITS, Dimension, unit_key
from capitolato.errors import BadValue, InputError, quote, row
from capitolato.files import Source
from capitolato.readers.fields import CORRECT
from capitolato.readers.routes.degrees import degrees
from capitolato.readers.routes.points import (
    CHOOSE,
    Course,
    Datum,
    Faults,
    Job,
    Point,
    figure,
    instant,
    on_earth,
)
from capitolato.readers.tables import (
    ChoiceNeeded,
    Fault,
    Found,
    Number,
    Wanted,
    find_table,
    header_key,
    read_book,
)
from capitolato.text import join, tr

_SUFFIXES = ("", " deg", " dd", " dms", " gradi", " graus", " wgs84")
_WANTED = [
    Wanted(key, [name + suffix for name in names.split() for suffix in _SUFFIXES], True, [fallback])
    for key, names, fallback in (
        ("lat", "lat latitude latitudine", "y"),
        ("lon", "lon long lng longitude longitudine", "x"),
    )
]
# A column's header is one of these words, with perhaps a unit and what it is measured from.
_KINDS = {
    word: kind
    for kind, words in {
        "height": "height heights altezza altura h hgt",
        "altitude": "altitude alt altitudine quota cota elevation elev ele z",
        "speed": "speed groundspeed gs velocity velocita velocidade vel",
        "time": "time timestamp datetime t tempo ora orario hora horario",
        "name": "name nome waypoint wp wpt point punto ponto",
        "number": "id n no nr num number numero seq index",
        "line": "line linea linha route rotta rota",
    }.items()
    for word in words.split()
}
_DATUMS: dict[str, Datum] = {
    **dict.fromkeys(("agl", "ground", "suolo", "terreno", "solo"), "ground"),
    **dict.fromkeys(("amsl", "msl", "asl", "sea", "slm", "mare", "mar"), "sea"),
    **dict.fromkeys(("home", "rel", "relative", "relativa", "ato", "takeoff", "decollo"), "home"),
}
_FILLERS = {
    "above",
    "level",
    "mean",
    "in",
    "em",
    "sul",
    "dal",
    "del",
    "livello",
    "acima",
    "do",
    "nivel",
    "utc",
}
_SPELT = {
    word: unit
    for unit, words in {
        "m": "metres meters metri metros",
        "ft": "feet piedi pes pés",
        "kt": "knots nodi nos nós",
        "m/s": "mps ms",
        "km/h": "kmh kph",
        "s": "seconds secondi segundos",
        "min": "minutes minuti minutos",
    }.items()
    for word in words.split()
}
_DIMENSIONS: dict[str, Dimension] = {"height": "length", "speed": "speed", "time": "time"}
_CLOCK = re.compile(r"(\d{1,3}):([0-5]\d):([0-5]\d(?:[.,]\d+)?)")
_DECIMAL = re.compile(r"([-+]?\d+[.,]\d{3})(?![\deE.,])\s*(.*)")
_SURELY_DECIMAL = re.compile(r"-?(?:0|\d{3,})([.,])\d{3}(?![\d.,])")

_HEADERS = tr("The first row must name the columns lat, lon and height, once each.")
_TWICE = tr("More than one column gives the same thing: {names}.")
_KEEP_ONE = tr("Keep one of them.")
_UNREAD = tr("Columns of {file} that were not read: {names}.")
_NO_COLUMN = tr("The route has no heights: the column height is missing or empty.")
_NO_UNIT = tr("{text} has no valid unit.")
_ADD_UNIT = tr("Write one of these in the header or the cell: {units}.")
_POINT = tr("In {file}, the point in values such as {text} is read as a decimal point.")
_STILL = tr("The speed must be above zero.")
_LAST_SPEED = tr(
    "In {file} each speed holds from its row on: the first leg has none, and the last speed is not used."
)


class _Column(NamedTuple):
    at: int
    unit: str
    above: Datum


def read_table(found: Found, job: Job) -> Course:
    columns = _columns(found, job)
    rows = found.rows
    if "line" in columns and rows:
        names = [""]
        for _, cells in rows:
            names.append(cells[columns["line"].at] or names[-1])
        labels = list(dict.fromkeys(names[1:]))
        if 1 < len(labels) < len(rows):
            chosen = labels[job.choose(labels)]
            rows = [record for record, name in zip(rows, names[1:], strict=True) if name == chosen]
    job.limit(len(rows))
    readers: dict[str, tuple[int, Callable[[str], float]]] = {
        axis: (at, partial(coordinate, axis, _letter(found.headers[axis])))
        for axis, at in found.index.items()
    }
    for kind in [kind for kind in _DIMENSIONS if kind in columns]:
        cells = [cells[columns[kind].at] for _, cells in rows]
        readers[kind] = columns[kind].at, measure(kind, columns[kind].unit, cells, job)
    above = columns["height"].above if "height" in columns else "ground"
    label = columns.get("name") or columns.get("number")
    points, faults, speed = [], Faults(job.source), None
    for count, (number, cells) in enumerate(rows, 1):
        values: dict[str, float] = {}
        for kind, (at, read) in readers.items():
            try:
                if isinstance(cell := cells[at], Fault):
                    raise BadValue(cell.cause, cell.mend)
                if cell or kind in found.index:
                    values[kind] = read(cell)
            except BadValue as fault:
                faults.add(fault, join([row(number), quote(found.all_headers[at])]))
        try:
            if values.get("speed", 1) <= 0 and count < len(rows) and "time" not in values:
                raise BadValue(_STILL, CORRECT)
            if "lat" in values and "lon" in values:
                place, name = on_earth(values["lat"], values["lon"]), cells[label.at] if label else ""
                points.append(
                    Point(*place, values.get("height"), above, name, row(number), values.get("time"), speed)
                )
        except BadValue as fault:
            faults.add(fault, row(number))
        speed = values.get("speed", speed)
    faults.settle()
    if len(points) > 1 and points[1].speed is None and "speed" in values:
        job.warn(_LAST_SPEED)
    return Course(points, no_heights=_NO_COLUMN)


def find_points(source: Source, job: Job) -> Found:
    book = read_book(source)
    try:
        try:
            found = find_table(book, _WANTED)
            if job.spec.line and any(sheet.name == job.spec.line for sheet in book.sheets):
                found, job.chose = find_table(book, _WANTED, job.spec.line), True
        except ChoiceNeeded as choice:
            if not (sheets := choice.choices.get("sheet")):
                raise
            found = find_table(book, _WANTED, sheets[job.choose(sheets)])
    except ChoiceNeeded as choice:
        mend = CHOOSE if "sheet" in choice.choices else _HEADERS
        raise InputError(replace(problem, mend=mend) for problem in choice.problems) from None
    job.tree.warnings += [*book.warnings, *found.warnings]
    return found


def _columns(found: Found, job: Job) -> dict[str, _Column]:
    kinds: dict[str, list[_Column]] = {}
    unread = []
    for at, header in enumerate(found.all_headers):
        if header and at not in found.index.values():
            if known := heading(at, header):
                kinds.setdefault(known[0], []).append(known[1])
            else:
                unread.append(quote(header))
    if unread:
        job.warn(_UNREAD, names=", ".join(unread[:20]))
    if not job.reads_heights:
        kinds.pop("height", None)
    elif "height" in kinds:
        best = job.spec.heights_above or "ground"
        kinds["height"] = [column for column in kinds["height"] if column.above == best] or kinds["height"]
    if job.spec.speed:
        kinds = {kind: columns for kind, columns in kinds.items() if kind not in ("speed", "time")}
    for kind, columns in kinds.items():
        if kind in _DIMENSIONS and len(columns) > 1:
            names = ", ".join(quote(found.all_headers[column.at]) for column in columns)
            raise job.source.refuse(_TWICE.format(names=names), _KEEP_ONE, row(found.header_row))
    return {kind: columns[0] for kind, columns in kinds.items()}


def heading(at: int, header: str) -> tuple[str, _Column] | None:
    """What a column holds, if every word of its header is understood."""
    plain = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", header[:200]).lower().replace(".", "")
    plain = re.sub(r"(?<![a-z])(km|m|ft)[/_](h|s|min)\b", r"\1per\2", plain)
    words = [header_key(word) for word in re.findall(r"[^\W_]+", plain)]
    words = [re.sub(r"^(km|m|ft)per", r"\1/", word) for word in words if word not in _FILLERS]
    if words[:2] == ["ground", "speed"]:
        words = words[1:]
    # `ground elevation` and `quota terreno` are not the aircraft's.
    terrain = {"ground", "suolo", "terreno", "solo"} & set(words)
    if terrain and not re.search(r"(?<![a-z])(above|sul|dal|acima)(?![a-z])", plain):
        return None
    named = next((word for word in words if word in _KINDS), None)
    datums = {_DATUMS[word] for word in words if word in _DATUMS}
    if named is None and not datums:
        return None
    kind = _KINDS[named] if named else "height"
    rest = {_SPELT.get(w, w) for w in words if w not in _DATUMS and _KINDS.get(w) not in (kind, "number")}
    above: Datum = next(iter(datums), "sea" if kind == "altitude" else "ground")
    kind = "height" if kind == "altitude" else kind
    units = UNITS[_DIMENSIONS[kind]] if kind in _DIMENSIONS else {}
    if len(datums) > 1 or len(rest) > 1 or not rest <= units.keys():
        return None
    return kind, _Column(at, next(iter(rest), "m" if kind == "height" else ""), above)


def _letter(header: str) -> str:
    found = re.search(r"[(\[] ?[°º]? ?([SWO]) ?[)\]]", header.upper())
    return found[1] if found else ""


def coordinate(axis: str, letter: str, cell: str) -> float:
    return degrees(f"{cell.value:.12f}" if isinstance(cell, Number) else cell, axis, letter)


def measure(kind: str, default: str, cells: list[str], job: Job, mark: str = "") -> Callable[[str], float]:
    """The reader of a column. Its decimal `mark` is the format's, or one that a cell shows to be so."""
    units = UNITS[_DIMENSIONS[kind]]
    marks = {found[1] for cell in cells if (found := _SURELY_DECIMAL.match(cell))} | {*mark}
    if doubtful := next((c for c in cells if not marks and type(c) is str and may_be_thousands(c)), None):
        job.warn(_POINT, text=quote(doubtful))

    def read(cell: str) -> float:
        if kind == "time" and (clock := _CLOCK.fullmatch(cell)):
            return int(clock[1]) * 3600 + int(clock[2]) * 60 + float(clock[3].replace(",", "."))
        if kind == "time" and re.search(r"\d[-/:]\d", cell):
            return instant(cell)
        if isinstance(cell, Number):
            value, unit = cell.value, re.sub(r"^.*\d", "", cell).strip()
        elif (plain := _DECIMAL.fullmatch(cell)) and plain[1][-4] in marks:
            value, unit = float(plain[1].replace(",", ".")), plain[2]
        else:
            refuse_range(cell)
            exact, unit = split_number(cell)
            value = float(exact)
        size = units.get(_SPELT.get(unit_key(unit), unit_key(unit)) or default)
        if size is None:
            raise BadValue(_NO_UNIT.format(text=quote(cell)), _ADD_UNIT.format(units=", ".join(units)))
        return figure(value * float(size))

    return read
