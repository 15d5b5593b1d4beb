"""A DJI mission in WPML: waylines.wpml, which the aircraft flies, or else template.kml."""

from __future__ import annotations

from xml.etree.ElementTree import Element

from capitolato.errors import BadValue, quote
from capitolato.readers.archive import Archive
from capitolato.readers.fields import CORRECT
from capitolato.readers.routes import markup
from capitolato.readers.routes.flying_words import FIRST_AS_HOME
from capitolato.readers.routes.markup import child
from capitolato.readers.routes.points import (
    EXPORT,
    MAX_BYTES,
    Course,
    Datum,
    Faults,
    Job,
    Point,
    figure,
    on_earth,
    point,
)
from capitolato.readers.routes.stops import CURVES, NEGATIVE, NO_HOME, UNKNOWN_ACTION, Stop, visit
from capitolato.text import tr

_MODES: dict[str, Datum] = {
    "relativeToStartPoint": "home",
    "WGS84": "sea",
    "EGM96": "sea",
    "aboveGroundLevel": "ground",
    "realTimeFollowSurface": "ground",
}
_PAYLOAD = ("gimbal", "start", "stop", "focus", "setFocus", "zoom", "takePhoto", "customDirName", "rotateYaw")
_SHOTS = ("accurateShoot", "orientedShoot", "panoShot", "recordPointCloud")
_FINISHES = ("", "noAction", "goHome", "autoLand", "gotoFirstWaypoint")

_UNKNOWN = tr("{text} is not a known value of {key}.")
_AREA = tr("This DJI template holds an area or a strip to map, not the path that is flown.")
_WAYLINES = tr("Export the mission from DJI Pilot 2 or FlightHub 2 as a .kmz, which holds waylines.wpml.")
_ORDER = tr("The waypoints' indices do not rise one by one: one is missing or repeated.")
_NO_PLACE = tr("{text} is not a pair of coordinates with decimal points.")
_ELLIPSOID = tr(
    "The heights in {file} are above the WGS 84 ellipsoid, and are taken as above sea level, which can "
    "differ by tens of metres."
)


def is_wpml(root: Element) -> bool:
    return any(
        root.find(f".//{tag}") is not None for tag in ("missionConfig", "autoFlightSpeed", "executeHeight")
    )


def unpack_wpml(data: bytes, job: Job) -> list[Element]:
    """The waylines of a KMZ, and then its template. Nothing for any other zip file."""
    archive = Archive(data, job.source, 4 * MAX_BYTES)
    names = [name for name in archive.names if not name.startswith("__MACOSX")]
    waylines = [name for name in names if name.lower().endswith(".wpml")]
    if not waylines:
        return []
    if len(waylines) > 1:
        waylines = [waylines[job.choose(waylines)]]
    template = [
        name for name in names if name.lower() == waylines[0].lower().replace("waylines.wpml", "template.kml")
    ]
    return [markup.parse(markup.text_of(archive.read(name), job), job) for name in waylines + template]


def read_wpml(documents: list[Element], job: Job) -> Course:
    root = documents[0]
    folders = [folder for folder in root.iter("Folder") if folder.find("Placemark") is not None]
    if not job.chose and (job.spec.line or not folders):
        folders = [folders[job.choose([""] * len(folders))]]
    stops: list[Stop] = []
    faults = Faults(job.source)
    try:
        transit = _speed(child(root, ".//globalTransitionalSpeed"))
        for folder in folders:
            stops += _wayline(folder, len(stops), job, faults)
            faults.settle()
            stops[-1] = stops[-1]._replace(speed=transit or stops[-1].speed)
        # Unlike KML's coordinates, this has the latitude first.
        given = next(filter(None, (child(each, ".//takeOffRefPoint") for each in documents)), "")
        place = on_earth(*_pair(given)) if given else None
        home = Point(*place, None, "sea", "home", "home") if place and any(place) else None
        unset = child(root, ".//finishAction") == "goHome" and not child(root, ".//globalRTHHeight")
        return Course(visit(_whole_flight(stops, home, transit, root, job), job), home, returns=unset)
    except BadValue as fault:
        raise job.source.refuse(fault.cause, fault.mend) from None


def _whole_flight(
    stops: list[Stop], home: Point | None, transit: float | None, root: Element, job: Job
) -> list[Stop]:
    """Adds the way to the first waypoint, and the finish action."""
    first, last, finish = stops[0].point, stops[-1].point, child(root, ".//finishAction")
    if finish not in _FINISHES:
        raise BadValue(_UNKNOWN.format(text=quote(finish), key="finishAction"), EXPORT)
    speed = stops[-1].speed
    if home:
        above = home._replace(height=first.height, above=first.above, role="passing")
        climb = [home._replace(height=0.0, above="ground"), above]
        stops = [*(Stop(place, transit or stops[0].speed) for place in climb), *stops]
    else:
        job.warn(NO_HOME)
    ending = [first] if finish == "gotoFirstWaypoint" else []
    if finish == "goHome":
        if not home:
            job.warn(FIRST_AS_HOME)
        goal, least = home or first, child(root, ".//globalRTHHeight") or job.spec.return_height
        top = last._replace(floor=figure(least) if least else None, role="passing")
        last = top._replace(lat=goal.lat, lon=goal.lon, name="home")
        ending = [top, last]
    if finish in ("goHome", "autoLand"):
        ending.append(last._replace(height=0.0, above="ground", floor=None, role="waypoint"))
    return [*stops, *(Stop(place, speed) for place in ending)]


def _wayline(folder: Element, before: int, job: Job, faults: Faults) -> list[Stop]:
    if child(folder, "templateType") not in ("", "waypoint"):
        raise BadValue(_AREA, _WAYLINES)
    mode = child(folder, "executeHeightMode") or child(folder, ".//heightMode")
    above = job.spec.heights_above or _MODES.get(mode)
    if above is None and job.reads_heights:
        raise BadValue(_UNKNOWN.format(text=quote(mode), key="executeHeightMode"), EXPORT)
    if mode == "WGS84" and job.spec.height is None and not job.spec.heights_above:
        job.warn(_ELLIPSOID)
    marks = sorted(folder.findall("Placemark"), key=lambda mark: figure(child(mark, "index")))
    job.limit(before + len(marks))
    indices = [int(figure(child(mark, "index"))) for mark in marks]
    if indices != list(range(indices[0], indices[0] + len(marks))):
        raise BadValue(_ORDER, EXPORT)
    hovers = _hovers(folder, marks, indices[0], job)
    cruise, level = _speed(child(folder, "autoFlightSpeed")), child(folder, "globalHeight")
    turn, straight = child(folder, "globalWaypointTurnMode"), child(folder, "globalUseStraightLine")
    stops = []
    for number, (mark, hover) in enumerate(zip(marks, hovers, strict=True), before + 1):
        try:
            lon, lat = _pair(child(mark, "Point/coordinates"))
            own = child(mark, "executeHeight") or child(mark, "height")
            given = level if child(mark, "useGlobalHeight") == "1" else own
            height = figure(given) if given and above else None
            speed = None if child(mark, "useGlobalSpeed") == "1" else _speed(child(mark, "waypointSpeed"))
            place = Point(*on_earth(lat, lon), height, above or "ground", str(number), point(number))
            stops.append(Stop(place, speed or cruise, hover))
        except BadValue as fault:
            faults.add(fault, point(number))
        curved = "WithContinuity" in (child(mark, ".//waypointTurnMode") or turn)
        if curved and (child(mark, "useStraightLine") or straight) != "1":
            job.warn(CURVES)
    return stops


def _hovers(folder: Element, marks: list[Element], first: int, job: Job) -> list[float]:
    """The seconds at each waypoint. A group of actions acts at every waypoint in its range."""
    seconds = [0.0] * len(marks)
    groups = [(0, group) for group in folder.findall("startActionGroup")]
    groups += [(at, group) for at, mark in enumerate(marks) for group in mark.iter("actionGroup")]
    for at, group in groups:
        start, end = (
            int(figure(child(group, f"actionGroup{key}Index") or at + first)) - first
            for key in ("Start", "End")
        )
        for action in group.iter("action"):
            name = child(action, "actionActuatorFunc")
            if name == "hover" and child(group, ".//actionTriggerType") in ("", "reachPoint"):
                if (time := figure(child(action, ".//hoverTime"))) < 0:
                    raise BadValue(NEGATIVE, CORRECT)
                for n in range(max(start, 0), min(end + 1, len(marks))) or [at]:
                    seconds[n] += time
            elif not name.startswith(_PAYLOAD + _SHOTS):
                job.warn(UNKNOWN_ACTION, name=quote(name))
    return seconds


def _pair(text: str) -> tuple[float, float]:
    parts = text.split(",")
    if len(parts) not in (2, 3):
        raise BadValue(_NO_PLACE.format(text=quote(text)), EXPORT)
    return figure(parts[0]), figure(parts[1])


def _speed(text: str) -> float | None:
    if (speed := figure(text or 0)) < 0:
        raise BadValue(NEGATIVE, CORRECT)
    return speed or None
