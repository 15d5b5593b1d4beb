"""A Litchi mission, exported as CSV."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import partial

from capitolato.errors import BadValue, quote, row
from capitolato.readers.fields import CORRECT
from capitolato.readers.routes.points import Course, Datum, Faults, Job, Point, on_earth
from capitolato.readers.routes.stops import CURVES, NEGATIVE, UNKNOWN_ACTION, Stop, visit
from capitolato.readers.routes.table import coordinate, heading, measure
from capitolato.readers.tables import Fault, Found
from capitolato.text import join, tr

_MODES: dict[float, Datum] = {0: "home", 1: "ground"}
_NO_ACTION, _STAY = -1, 0
_CAMERA = (1, 2, 3, 4, 5)
_SHARP = 1
"""Litchi writes a curve of 0.2 m for a corner."""

_MODE = tr("Litchi's altitudemode is 0, above the take-off point, or 1, above the ground.")
_NO_STAY = tr("The action that stays at the waypoint has no time.")
_ENDS = tr(
    "A Litchi file such as {file} holds neither the take-off point nor the finish action: only the flight "
    "from its first waypoint to its last is assessed."
)


def _names(found: Found) -> list[str]:
    return [re.sub(r"\(.*|[\W_]", "", header.lower()) for header in found.all_headers]


def is_litchi(found: Found) -> bool:
    names = _names(found)
    # GIS programs export KML's altitudeMode under the same name, but in words.
    modes = [cells[names.index("altitudemode")] for _, cells in found.rows[:1] if "altitudemode" in names]
    return bool({"actiontype1", "curvesize"} & set(names)) or modes in (["0"], ["1"])


def read_litchi(found: Found, job: Job) -> Course:
    job.limit(len(found.rows))
    names = _names(found)
    readers: dict[int, tuple[str, Callable[[str], float]]] = {
        at: (axis, partial(coordinate, axis, "")) for axis, at in found.index.items()
    }
    # Litchi groups no thousands, and its coordinates show whether a spreadsheet has changed the mark.
    mark = "," if any("," in cells[at] for _, cells in found.rows[:1] for at in found.index.values()) else "."
    for at, name in enumerate(names):
        column = [cells[at] for _, cells in found.rows]
        known = heading(at, found.all_headers[at])
        if known and known[0] in ("height", "speed"):
            readers[at] = known[0], measure(known[0], known[1].unit, column, job, mark)
        elif re.fullmatch(r"altitudemode|curvesize|action(type|param)\d*", name):
            # Some exporters leave the actions' columns unnumbered.
            repeat = "+" * names[:at].count(name)
            readers[at] = name + repeat, measure("height", "m", column, job, mark)
    stops, faults = [], Faults(job.source)
    for count, (number, cells) in enumerate(found.rows, 1):
        if values := _values(found, readers, number, cells, faults):
            try:
                stops.append(_stop(values, count, number, job))
            except BadValue as fault:
                faults.add(fault, row(number))
    faults.settle()
    job.warn(_ENDS)
    return Course(visit(stops, job))


def _values(
    found: Found,
    readers: dict[int, tuple[str, Callable[[str], float]]],
    number: int,
    cells: Sequence[str],
    faults: Faults,
) -> dict[str, float] | None:
    values, before = {}, len(faults.problems)
    for at, (key, read) in readers.items():
        try:
            if isinstance(cell := cells[at], Fault):
                raise BadValue(cell.cause, cell.mend)
            if cell or key in (*found.index, "altitudemode"):
                values[key] = read(cell)
        except BadValue as fault:
            faults.add(fault, join([row(number), quote(found.all_headers[at])]))
    return values if len(faults.problems) == before else None


def _stop(values: dict[str, float], count: int, number: int, job: Job) -> Stop:
    above = _MODES.get(values.get("altitudemode", 0))
    if above is None:
        raise BadValue(_MODE, CORRECT)
    stays = []
    for key, action in values.items():
        if not key.startswith("actiontype") or action in (_NO_ACTION, *_CAMERA):
            continue
        if action != _STAY:
            job.warn(UNKNOWN_ACTION, name=f"{action:g}")
        elif (milliseconds := values.get(key.replace("type", "param"))) is None:
            raise BadValue(_NO_STAY, CORRECT)
        else:
            stays.append(milliseconds / 1000)
    if min([values.get("speed", 0), *stays]) < 0:
        raise BadValue(NEGATIVE, CORRECT)
    if values.get("curvesize", 0) > _SHARP:
        job.warn(CURVES)
    place = Point(
        *on_earth(values["lat"], values["lon"]), values.get("height"), above, str(count), row(number)
    )
    # A speed of 0 stands for the mission's cruising speed, which is not exported.
    return Stop(place, values.get("speed") or None, sum(stays))
