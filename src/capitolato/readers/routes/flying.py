"""A MAVLink mission flown item by item, into the points that the aircraft passes."""

from __future__ import annotations

import math
from collections import Counter

import numpy as np

from capitolato.core.geodesy import EARTH
from capitolato.readers.routes import flying_words as words
from capitolato.readers.routes.mavlink import (
    FRAMES,
    JUMPS,
    LANDINGS,
    LOITERS,
    PLACED,
    REPLACE,
    TAKEOFFS,
    Command,
    Item,
    Mission,
    check,
    item_name,
)
from capitolato.readers.routes.points import Course, Job, Point
from capitolato.text import Words, num

SEGMENTS_PER_TURN = 36
_HOVERING, _WINGBORNE = 3, 4


def fly(mission: Mission, job: Job) -> Course:
    targets, flight = check(mission, job), _Flight(mission, job)
    items = mission.items
    passes: Counter[int] = Counter()
    reached: dict[int, float] = {}
    at = steps = 0
    while at < len(items):
        item, steps = items[at], steps + 1
        job.limit(max(steps, len(flight.points)))
        before = flight.clock
        flight.obey(item)
        # A loop is timed from the arrival at its first place.
        reached.setdefault(at, flight.clock if item.command in PLACED else before)
        if at in targets:
            passes[at] += 1
            repeats = item.param(2)
            if repeats >= 0:
                taken = passes[at] <= repeats
                if passes[at] > repeats + 1:
                    job.warn(words.SPENT, item=item_name(item.number))
            elif targets[at] > at:
                taken = True
            else:
                first = next((n for n in range(targets[at], at) if items[n].command in PLACED), at)
                taken = flight.clock - reached.get(first, flight.clock) < flight.bound(item)
            if taken:
                at = targets[at]
                continue
        if item.command in (*LANDINGS, Command.RETURN) and not _goes_on(items, at, job):
            break
        at += 1
    return Course(flight.points, mission.home)


def _goes_on(items: list[Item], at: int, job: Job) -> bool:
    """A landing or a return ends the flight, unless a take-off, a jump or a landing sequence follows."""
    onward = {*TAKEOFFS, *JUMPS} | ({Command.LAND_START} if items[at].command == Command.RETURN else set())
    for n in range(at + 1, len(items)):
        if items[n].command in onward:
            return True
        if items[n].command in PLACED:
            job.warn(words.UNFLOWN, item=item_name(items[at].number))
            break
    return False


class _Flight:
    def __init__(self, mission: Mission, job: Job) -> None:
        self.mission, self.job = mission, job
        # Only the assessment of a fixed wing needs heights.
        self.hovers = not job.need_heights if mission.hovers is None else mission.hovers
        self.points: list[Point] = []
        self.clock = 0.0
        self.ordered_speed: float | None = None
        self.landed = True
        self.home = mission.home

    @property
    def speed(self) -> float:
        planned = self.mission.hover_speed if self.hovers else self.mission.cruise_speed
        speed, own = self.job.speed(self.ordered_speed or planned), self.job.aircraft_speed
        if own and not (self.job.spec.speed or self.ordered_speed) and abs(speed / own - 1) > 0.01:
            self.job.warn(words.PLANNED_SPEED, speed=num(speed, 4), own=num(own, 4))
        return speed

    def bound(self, item: Item) -> float:
        if self.job.spec.loop_time is None:
            raise self.job.lacks("loop_time", words.ENDLESS, words.BOUND_IT, item=item_name(item.number))
        return float(self.job.spec.loop_time)

    def obey(self, item: Item) -> None:
        command = item.command
        if command == Command.CHANGE_SPEED and item.param(1) in (0, 1):
            # -1 leaves the speed as it is, and -2 restores the default.
            if item.param(2) > 0 or item.param(2) == -2:
                self.ordered_speed = item.param(2) if item.param(2) > 0 else None
        elif command == Command.TRANSITION and item.param(1) in (_HOVERING, _WINGBORNE):
            self.hovers = item.param(1) == _HOVERING
        elif command in TAKEOFFS:
            self._take_off(item)
        elif command in LANDINGS:
            self._land(self._target(item), self.hovers or command == Command.VTOL_LAND)
        elif command == Command.RETURN:
            self._return(item)
        elif command in LOITERS:
            self._loiter(item, self._target(item))
        elif command == Command.DELAY and not self.landed:
            if item.param(1) < 0:
                raise self.job.source.refuse(words.UNTIL, REPLACE, item_name(item.number))
            self._wait(item, self.points[-1], item.param(1), 0)
        elif command in PLACED:
            if command == Command.SPLINE:
                self.job.warn(words.SPLINE)
            self._go(self._target(item))
            if item.param(1) > 0 and self.hovers:
                self._wait(item, self.points[-1], item.param(1), 0)
            elif item.param(1) > 0 and self.mission.hovers is None:
                self.job.warn(words.NO_HOLD)

    def _target(self, item: Item) -> Point:
        """Zero or unset coordinates stand for the present position."""
        here, where = self.points[-1] if self.points else self.home, item_name(item.number)
        lat, lon, height = item.param(5), item.param(6), item.params[6]
        if not lat and not lon:
            if here is None:
                raise self.job.source.refuse(words.NOWHERE, words.SET_HOME, where)
            lat, lon = here.lat, here.lon
        above = FRAMES.get(item.frame, "home")
        # ArduPilot reads a zero altitude as the present one; PX4 does not.
        if not self.landed and (height is None or (height == 0 and not self.mission.px4)):
            if height == 0 and item.command not in LANDINGS and self.job.reads_heights:
                self.job.warn(words.ZERO_HEIGHT)
            height, above = self.points[-1].height, self.points[-1].above
        elif self.job.spec.heights_above:
            above = self.job.spec.heights_above
        return Point(lat, lon, height, above, str(item.number), where)

    def _go(self, to: Point, leg: Words = "") -> None:
        if self.points:
            here = self.points[-1]
            to = to._replace(speed=self.speed, seconds=None, leg=leg or f"{here.name} → {to.name}")
            self.clock += EARTH.inv(here.lon, here.lat, to.lon, to.lat)[2] / self.speed
        elif to.height != 0:
            self.job.warn(words.NO_TAKEOFF, item=to.where)
        self.points.append(to)
        self.landed = False

    def _take_off(self, item: Item) -> None:
        top = self._target(item)
        if not self.points:
            self.home = self.home or top
            self.points.append(self.home._replace(height=0.0, above="ground"))
        here = self.points[-1]
        leg = f"{here.name} → {top.name}"
        if self.landed and (self.hovers or item.command == Command.VTOL_TAKEOFF):
            self._go(top._replace(lat=here.lat, lon=here.lon), leg)
        if item.command == Command.VTOL_TAKEOFF:
            self.hovers = False
        self._go(top, leg)

    def _land(self, spot: Point, vertically: bool) -> None:
        leg = f"{self.points[-1].name} → {spot.name}" if self.points else ""
        if vertically and self.points:
            self._go(spot._replace(height=self.points[-1].height, above=self.points[-1].above), leg)
        self.hovers = self.hovers or self.mission.vtol
        self._go(spot._replace(height=0.0, above="ground"), leg)
        self.landed = True

    def _return(self, item: Item) -> None:
        if self.landed:
            return
        if self.home is None:
            raise self.job.source.refuse(words.NOWHERE, words.SET_HOME, item_name(item.number))
        self.job.warn(words.RETURN)
        here = self.points[-1]
        over = Point(self.home.lat, self.home.lon, here.height, here.above, "home", item_name(item.number))
        if self.hovers or self.mission.vtol:
            self._land(over, vertically=True)
        else:
            self._go(over)

    def _loiter(self, item: Item, centre: Point) -> None:
        command = item.command
        radius = item.param(2 if command == Command.LOITER_TO_ALT else 3)
        if command == Command.LOITER_TURNS:
            if item.param(1):
                self._circle(item, centre, self._radius(item, radius), item.param(1))
            else:
                self._go(centre)
        elif command != Command.LOITER_TO_ALT:
            seconds = item.param(1) if command == Command.LOITER_TIME else self.bound(item)
            self._wait(item, centre, seconds, radius)
        else:
            here = self.points[-1] if self.points else centre
            arrival = centre._replace(height=here.height, above=here.above)
            if self.hovers:
                self._go(arrival)
                self._go(centre, words.LOITER.format(n=item.number))
                return
            radius, rate, turns = self._radius(item, radius), self.job.spec.climb_rate, 1.0
            if rate and here.above == centre.above and here.height is not None and centre.height is not None:
                seconds = abs(centre.height - here.height) / float(rate)
                turns = seconds * self.speed / abs(math.tau * radius)
            else:
                self.job.warn(words.ONE_TURN, item=centre.where)
            self._circle(item, arrival, radius, turns, centre)

    def _radius(self, item: Item, radius: float) -> float:
        """Positive is clockwise. ArduPilot writes ±1 for a direction alone."""
        if abs(radius) > 1:
            return radius
        if self.job.spec.loiter_radius is None:
            where = item_name(item.number)
            raise self.job.lacks("loiter_radius", words.NO_RADIUS, words.GIVE_RADIUS, item=where)
        return math.copysign(float(self.job.spec.loiter_radius), radius)

    def _wait(self, item: Item, centre: Point, seconds: float, radius: float) -> None:
        # A vehicle of unknown type circles if it is given a radius.
        circles = self.mission.hovers is None and item.command in LOITERS
        circles = circles and (abs(radius) > 1 or self.job.spec.loiter_radius is not None)
        if seconds and (circles or not self.hovers):
            radius = self._radius(item, radius)
            self._circle(item, centre, radius, seconds * self.speed / abs(math.tau * radius))
            return
        self._go(centre)
        self.points.append(
            centre._replace(seconds=seconds, leg=words.LOITER.format(n=item.number), role="hold")
        )
        self.clock += seconds

    def _circle(
        self, item: Item, centre: Point, radius: float, turns: float, end: Point | None = None
    ) -> None:
        """Joins the circle at its nearest point, and leaves it wherever the turns end."""
        self.job.limit(len(self.points) + turns * SEGMENTS_PER_TURN)
        count, end = max(1, math.ceil(turns * SEGMENTS_PER_TURN)), end or centre
        here = self.points[-1] if self.points else centre
        start = EARTH.inv(centre.lon, centre.lat, here.lon, here.lat)[0]
        shares, ones = np.linspace(0, 1, count + 1), np.ones(count + 1)
        azimuths = start + math.copysign(360 * turns, radius) * shares
        lons, lats, _ = EARTH.fwd(centre.lon * ones, centre.lat * ones, azimuths, abs(radius) * ones)
        self._go(centre._replace(lat=float(lats[0]), lon=float(lons[0])))
        seconds, leg = turns * math.tau * abs(radius) / self.speed, words.LOITER.format(n=item.number)
        # Between different frames the climb is not known yet, so it falls on the first segment.
        climb = (end.height or 0) - (centre.height or 0) if end.above == centre.above else 0
        for lat, lon, share in zip(lats[1:].tolist(), lons[1:].tolist(), shares[1:].tolist(), strict=True):
            height = None if end.height is None else end.height - climb * (1 - share)
            self.points.append(
                end._replace(lat=lat, lon=lon, height=height, seconds=seconds / count, leg=leg, role="hold")
            )
        self.clock += seconds
