"""The files that hold MAVLink missions: QGroundControl .plan, and QGC WPL 110."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from typing import Any

from capitolato.errors import BadValue, line, quote
from capitolato.readers.routes.mavlink import Command, Item, Mission, item_name
from capitolato.readers.routes.points import EXPORT, Faults, Job, Point, figure, on_earth
from capitolato.text import tr, tr_n

_ROTORCRAFT = {2, 3, 4, 13, 14, 15, 29, 35, 43}
_VTOL = range(19, 26)
_IS_PX4 = {3: False, 12: True}

_NOT_A_PLAN = tr("This does not have the form of a QGroundControl plan, or is cut short.")
_NO_PATH = tr("The {kind} item stores no waypoints, so its path is not known.")
_EXPAND = tr("Upload the plan to the vehicle, download it and save it: it will then hold each waypoint.")
_VERSION = tr("Only QGC WPL 110 is read, not {text}.")
_ORDER = tr("Item {last} is followed by {n}: a line is missing or repeated.")
_MALFORMED = (LookupError, TypeError, AttributeError, ValueError, RecursionError)


def read_plan(text: str, job: Job) -> Mission:
    try:
        whole = json.loads(text)
        plan = whole["mission"]
        rally = tuple(_rally(*place) for place in (whole.get("rallyPoints") or {}).get("points", ()))
        entries = list(plan["items"])
        place = plan.get("plannedHomePosition") or [0, 0, 0]
        home = _home(*(place["coordinate"] if isinstance(place, dict) else place))
        vehicle = int(figure(plan.get("vehicleType", 0)))
        px4 = _IS_PX4.get(int(figure(plan.get("firmwareType") or 0)))
        cruise, hover = (max(0, figure(plan.get(key) or 0)) or None for key in ("cruiseSpeed", "hoverSpeed"))
    except BadValue as fault:
        raise job.source.refuse(fault.cause, fault.mend, "mission") from None
    except _MALFORMED as error:
        where = line(error.lineno) if isinstance(error, json.JSONDecodeError) else ""
        raise job.source.refuse(_NOT_A_PLAN, EXPORT, where) from None
    items: list[Item] = []
    faults = Faults(job.source)
    for entry in entries:
        number = items[-1].number + 1 if items else 1
        try:
            items += _expanded(entry, number)
        except BadValue as fault:
            faults.add(fault, item_name(number))
        except _MALFORMED:
            faults.add(BadValue(_NOT_A_PLAN, EXPORT), item_name(number))
    faults.settle()
    return Mission(
        items, home, vehicle in _ROTORCRAFT if vehicle else None, vehicle in _VTOL, cruise, hover, px4, rally
    )


def _expanded(entry: Any, number: int) -> Iterator[Item]:
    kind = entry.get("complexItemType")
    if entry["type"] != "ComplexItem":
        number = int(figure(entry.get("doJumpId", number)))
        # Older plans keep the position apart.
        params = [*entry["params"], *entry.get("coordinate", [])][:7]
        yield _item(number, entry["command"], entry["frame"], params, entry.get("autoContinue", True))
    elif nested := entry.get("TransectStyleComplexItem", {}).get("Items"):
        for offset, inner in enumerate(nested):
            yield from _expanded(inner, number + offset)
    elif kind in ("fwLandingPattern", "vtolLandingPattern"):
        frame = 3 if entry.get("altitudesAreRelative", entry.get("loiterAltitudeRelative", True)) else 0
        approach = entry.get("landingApproachCoordinate") or entry["loiterCoordinate"]
        steps: list[tuple[int, list[Any]]] = [(Command.LAND_START, [0] * 7)]
        if entry.get("useDoChangeSpeed"):
            steps.append((Command.CHANGE_SPEED, [0, entry["finalApproachSpeed"], -1, 0, 0, 0, 0]))
        if entry.get("useLoiterToAlt", True):
            radius = figure(entry["loiterRadius"]) * (1 if entry.get("loiterClockwise", True) else -1)
            steps.append((Command.LOITER_TO_ALT, [1, radius, 0, 1, *approach]))
        else:
            steps.append((Command.WAYPOINT, [0, 0, 0, 0, *approach]))
        landing = Command.LAND if kind == "fwLandingPattern" else Command.VTOL_LAND
        steps.append((landing, [0, 0, 0, 0, *entry["landCoordinate"]]))
        for offset, (command, params) in enumerate(steps):
            yield _item(number + offset, command, frame, params)
    else:
        raise BadValue(_NO_PATH.format(kind=quote(kind)), _EXPAND)


def read_wpl(text: str, job: Job) -> Mission:
    lines = [(n, words) for n, raw in enumerate(text.splitlines(), 1) if (words := raw.split())]
    job.limit(len(lines))
    if lines[0][1] != ["QGC", "WPL", "110"]:
        raise job.source.refuse(_VERSION.format(text=quote(" ".join(lines[0][1]))), EXPORT, line(lines[0][0]))
    items: list[Item] = []
    last: int | None = None
    home, faults = None, Faults(job.source)
    for number, fields in lines[1:]:
        if fields[0].startswith("#"):
            continue
        try:
            before, last = last, None
            fields = (
                fields[0].split(",") if len(fields) == 1 else [f.strip(",").replace(",", ".") for f in fields]
            )
            if len(fields) != 12:
                cause = tr_n(
                    "The line has {n} field in place of 12.",
                    "The line has {n} fields in place of 12.",
                    len(fields),
                )
                raise BadValue(cause, EXPORT)
            last = int(figure(fields[0]))
            item = _item(last, fields[3], fields[2], fields[4:11], fields[11])
            if before is not None and last != before + 1:
                raise BadValue(_ORDER.format(last=before, n=last), EXPORT)
            if last == 0 and item.command in (0, Command.WAYPOINT):
                home = _home(item.params[4], item.params[5], item.params[6] if item.frame in (0, 5) else 0)
            else:
                items.append(item)
        except BadValue as fault:
            faults.add(fault, line(number))
    faults.settle()
    return Mission(items, home)


def _item(
    number: int, command: object, frame: object, params: Sequence[object], goes_on: object = True
) -> Item:
    if len(params) != 7:
        raise BadValue(_NOT_A_PLAN, EXPORT)
    values = [None if str(value).lower() in ("none", "nan", "-nan") else figure(value) for value in params]
    onward = goes_on if isinstance(goes_on, bool) else bool(figure(goes_on))
    return Item(number, int(figure(command)), int(figure(frame)), values, onward)


def _rally(lat: object, lon: object, height: object) -> Point:
    return Point(*on_earth(figure(lat), figure(lon)), figure(height or 0), "home", "rally", "rallyPoints")


def _home(lat: object, lon: object, elevation: object = 0) -> Point | None:
    """Planners write zeros for a position or an elevation that they do not know."""
    if not lat and not lon:
        return None
    return Point(*on_earth(figure(lat), figure(lon)), figure(elevation or 0) or None, "sea", "home", "home")
