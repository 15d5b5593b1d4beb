"""A MAVLink mission flown item by item, into the points that the aircraft passes.

It follows ArduPlane's commands_logic.cpp, ArduCopter's mode_auto.cpp and mode_rtl.cpp, and PX4's navigator.
"""

from __future__ import annotations

import math
from collections import Counter

import numpy as np

from capitolato.core.geodesy import EARTH
from capitolato.readers.routes import flying_words as words
from capitolato.readers.routes.autopilots import Autopilot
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
    item_name,
)
from capitolato.readers.routes.points import Course, Job, Point
from capitolato.readers.routes.splines import SEGMENTS, bend
from capitolato.text import Words, num

SEGMENTS_PER_TURN = 36
_HOVERING, _WINGBORNE = 3, 4
_AIRSPEED, _GROUND_SPEED, _CLIMB, _DESCENT = range(4)
_DEFAULT_SPEED = -2
_MAX_PASS_BY = 255
_SHALLOW = 20
"""A take-off this many times longer than it is high has surely climbed before its end."""


def fly(mission: Mission, targets: dict[int, int], pilot: Autopilot, job: Job) -> Course:
    """`targets` says where each jump leads."""
    flight = _Flight(mission, pilot, job)
    spent: set[int] = set()
    items = mission.items
    passes: Counter[int] = Counter()
    reached: dict[int, float] = {}
    at = steps = 0
    while at < len(items):
        item, steps = items[at], steps + 1
        job.limit(max(steps, len(flight.points)))
        before = flight.clock
        flight.obey(item)
        # ArduPilot does not store the flag.
        if pilot.px4 and not item.goes_on and at + 1 < len(items):
            flight.pause(item)
        # A loop is timed from the arrival at its first place.
        reached.setdefault(at, flight.clock if item.command in PLACED else before)
        if at in targets:
            passes[at] += 1
            repeats = item.param(2)
            if repeats >= 0:
                taken = passes[at] <= repeats
                if at in spent:
                    job.warn(words.RECOUNTED, item=item_name(item.number))
                if not taken and not pilot.px4:
                    passes[at] = 0
                    spent.add(at)
            elif targets[at] > at:
                taken = True
            else:
                first = next((n for n in range(targets[at], at) if items[n].command in PLACED), at)
                taken = flight.clock - reached.get(first, flight.clock) < flight.bound(item)
            if taken:
                at = targets[at]
                continue
        if item.command in (*LANDINGS, Command.RETURN) and not _goes_on(items, at, pilot, job):
            break
        at += 1
    else:
        flight.finish()
    job.limit(len(flight.points) + SEGMENTS * len(flight.splines))
    return Course(
        bend(flight.points, flight.splines), mission.home, returns=flight.returns, stays_up=flight.stays_up
    )


def _goes_on(items: list[Item], at: int, pilot: Autopilot, job: Job) -> bool:
    """A plane's return ends the mission, but for a landing sequence. A take-off or a jump ends a stay."""
    winged_return = items[at].command == Command.RETURN and not pilot.rotorcraft
    onward = {Command.LAND_START} if winged_return else {*TAKEOFFS, *JUMPS}
    for n in range(at + 1, len(items)):
        if items[n].command in onward:
            return True
        if items[n].command in (*PLACED, *JUMPS):
            job.warn(words.UNFLOWN, item=item_name(items[at].number))
            break
    return False


def _stated_radius(item: Item) -> float:
    return item.param(2 if item.command == Command.LOITER_TO_ALT else 3)


class _Flight:
    def __init__(self, mission: Mission, pilot: Autopilot, job: Job) -> None:
        self.mission, self.pilot, self.job = mission, pilot, job
        self.hovers = pilot.rotorcraft or (pilot.vtol and pilot.px4)
        self.points: list[Point] = []
        self.splines: set[int] = set()
        self.clock = 0.0
        self.ordered: dict[float, float] = {}
        """The speeds that the mission has set, by their MAVLink type."""
        self.landed, self.returns, self.stays_up = True, False, False
        self.home = mission.home

    @property
    def speed(self) -> float:
        planned = self.mission.hover_speed if self.hovers else self.mission.cruise_speed
        # A QuadPlane's orders are for its wing.
        orders = {} if self.pilot.arduplane and self.hovers else self.ordered
        speed, own = self.job.speed(orders.get(_AIRSPEED) or planned), self.job.aircraft_speed
        if self.job.spec.speed:
            return speed
        if own and _AIRSPEED not in orders and abs(speed / own - 1) > 0.01:
            self.job.warn(words.PLANNED_SPEED, speed=num(speed, 4), own=num(own, 4))
        return max(speed, orders.get(_GROUND_SPEED, 0))

    def bound(self, item: Item) -> float:
        if self.job.spec.loop_time is None:
            raise self.job.lacks("loop_time", words.ENDLESS, words.BOUND_IT, item=item_name(item.number))
        return float(self.job.spec.loop_time)

    def obey(self, item: Item) -> None:
        command = item.command
        if command == Command.CHANGE_SPEED:
            self._change_speed(item.param(1), item.param(2))
        elif command == Command.TRANSITION and item.param(1) in (_HOVERING, _WINGBORNE):
            self._transition(item.param(1) == _HOVERING)
        elif command in TAKEOFFS:
            self._take_off(item)
        elif command in LANDINGS:
            self._land(self._target(item))
        elif command == Command.RETURN:
            self._return(item_name(item.number))
        elif command == Command.DELAY and not self.landed:
            self._delay(item)
        elif command in PLACED:
            # PX4 lifts off by itself.
            if self.landed and self.pilot.px4 and self.hovers and (self.points or self.home):
                self._climb(self._target(item))
            if command in LOITERS:
                self._loiter(item, self._target(item))
            else:
                self._waypoint(item, self._target(item))

    def pause(self, item: Item) -> None:
        """Until the pilot moves the mission on."""
        if self.landed or item.command in (*JUMPS, Command.RETURN, Command.LOITER_UNLIMITED):
            return
        if self.job.spec.loop_time is None:
            raise self.job.lacks("loop_time", words.PAUSED, words.TIME_IT, item=item_name(item.number))
        centre, radius = self.points[-1]._replace(role="passing"), 0.0
        if item.command in LOITERS:
            centre, radius = self._target(item)._replace(role="passing"), _stated_radius(item)
        self._wait(item, centre, float(self.job.spec.loop_time), radius)

    def finish(self) -> None:
        """The mission has run out of items."""
        if self.landed:
            return
        if self.pilot.arduplane:
            self.job.warn(words.OPEN_END)
            self._go_home()
        elif self.job.homeward:
            # The pilot brings it back, so no setting of the autopilot is lacking.
            returns = self.returns
            self._go_home()
            self.returns = returns
        else:
            self.job.warn(words.STAYS_UP, autopilot=self.pilot.name)
            self.stays_up = True

    def _go_home(self) -> None:
        if self.home is None:
            self.job.warn(words.FIRST_AS_HOME)
            self.home = self.points[0]
        self._return("home")

    def _change_speed(self, kind: float, speed: float) -> None:
        # ArduPlane keeps a ground speed apart, as a minimum. The others have one speed.
        if kind == _GROUND_SPEED and self.pilot.arduplane:
            self.ordered[kind] = speed
            return
        if kind == _GROUND_SPEED:
            kind = _AIRSPEED
        if speed > 0 and (kind == _AIRSPEED or self.pilot.arducopter):
            self.ordered[kind] = speed
        elif speed == _DEFAULT_SPEED and not self.pilot.arducopter:
            self.ordered.pop(kind, None)

    def _transition(self, hovers: bool) -> None:
        if self.pilot.vtol and hovers != self.hovers:
            self.hovers = hovers
            if self.pilot.px4:
                self.ordered.clear()

    def _waypoint(self, item: Item, to: Point) -> None:
        beyond = min(item.param(3), _MAX_PASS_BY) if self.pilot.arduplane and self.points else 0
        if item.command == Command.SPLINE:
            self.splines.add(len(self.points))
        self._go(to)
        if beyond > 0:
            last = self.points[-2]
            _, back, length = EARTH.inv(last.lon, last.lat, to.lon, to.lat)
            lon, lat, _ = EARTH.fwd(to.lon, to.lat, back + 180, beyond if length else 0)
            self._go(to._replace(lat=lat, lon=lon, role="passing"), self.points[-1].leg)
        if item.param(1) > 0 and self.hovers and not self.pilot.arduplane:
            self._hover(item, item.param(1))
        elif item.param(1) > 0:
            self.job.warn(words.NO_HOLD, autopilot=self.pilot.name)

    def _delay(self, item: Item) -> None:
        if self.pilot.arduplane and not self.hovers:
            self.job.warn(words.NO_DELAY, item=item_name(item.number))
        elif item.param(1) < 0:
            raise self.job.source.refuse(words.UNTIL, REPLACE, item_name(item.number))
        else:
            self._wait(item, self.points[-1]._replace(role="passing"), item.param(1), 0)

    def _target(self, item: Item) -> Point:
        """Zero or unset coordinates stand for the present position."""
        here, where = self.points[-1] if self.points else self.home, item_name(item.number)
        lat, lon, height = item.param(5), item.param(6), item.params[6]
        above, placed = FRAMES.get(item.frame, "home"), bool(lat or lon)
        if not placed:
            if here is None:
                raise self.job.source.refuse(words.NOWHERE, words.SET_HOME, where)
            lat, lon = here.lat, here.lon
        # Where a zero altitude means the present one.
        keeps = self.pilot.arducopter or (
            self.pilot.arduplane and (not placed or (item.command in LOITERS and above != "sea"))
        )
        if height == 0 and not self.landed and item.command not in LANDINGS and self.job.spec.height is None:
            self.job.warn(
                words.ZERO_HEIGHT if keeps else words.TO_THE_GROUND, item=where, autopilot=self.pilot.name
            )
        if not self.landed and (height is None or (height == 0 and keeps)):
            height, above = self.points[-1].height, self.points[-1].above
        elif self.job.spec.heights_above:
            above = self.job.spec.heights_above
        return Point(lat, lon, height, above, str(item.number), where)

    def _go(self, to: Point, leg: Words = "") -> None:
        if self.points:
            here, speed = self.points[-1], self.speed
            length = EARTH.inv(here.lon, here.lat, to.lon, to.lat)[2]
            self.clock += length / speed
            if not length:
                climbs = (to.height or 0) > (here.height or 0) or (to.floor or 0) > (here.floor or 0)
                speed = self.ordered.get(_CLIMB if climbs else _DESCENT, speed)
            to = to._replace(speed=speed, seconds=None, leg=leg or f"{here.name} → {to.name}")
        elif to.height != 0:
            self.job.warn(words.NO_TAKEOFF, item=to.where)
        self.points.append(to)
        self.landed = False

    def _start(self, top: Point) -> Point:
        """Where a take-off begins."""
        if not self.points:
            self.home = self.home or top._replace(name="home")
            self.points.append(self.home._replace(height=0.0, above="ground"))
        return self.points[-1]

    def _climb(self, top: Point) -> None:
        here = self._start(top)
        self._go(
            top._replace(lat=here.lat, lon=here.lon, name=here.name, role="passing"),
            f"{here.name} → {top.name}",
        )

    def _take_off(self, item: Item) -> None:
        top = self._target(item)
        here = self._start(top)
        if not self.pilot.px4:
            # ArduPilot ignores the coordinates. A plane climbs on its launch heading, which no file holds.
            self._transition(hovers=True)
            self._go(top._replace(lat=here.lat, lon=here.lon))
            self._transition(hovers=False)
            return
        if self.landed and self.hovers:
            self._climb(top)
        elif self.landed:
            top = self._end_of_climb(here, top)
        if item.command == Command.VTOL_TAKEOFF:
            self._transition(hovers=False)
        self._go(top)

    def _end_of_climb(self, here: Point, top: Point) -> Point:
        """PX4's fixed wing heads for the take-off's position only until it has the height."""
        azimuth, _, length = EARTH.inv(here.lon, here.lat, top.lon, top.lat)
        base = (self.home.height if self.home else None) if top.above == "sea" else 0
        climb, rate = max((top.height or 0) - (base or 0), 0), self.job.spec.climb_rate
        if rate and base is not None:
            lon, lat, _ = EARTH.fwd(
                here.lon, here.lat, azimuth, min(length, climb / float(rate) * self.speed)
            )
            return top._replace(lat=lat, lon=lon)
        if length > _SHALLOW * climb:
            self.job.warn(words.LONG_TAKEOFF, item=top.where)
            if self.pilot.climbs_at_once:
                return top._replace(lat=here.lat, lon=here.lon)
        return top

    def _land(self, spot: Point) -> None:
        leg = f"{self.points[-1].name} → {spot.name}" if self.points else ""
        if (self.hovers or self.pilot.vtol) and self.points:
            here = self.points[-1]
            self._go(
                spot._replace(height=here.height, above=here.above, floor=here.floor, role="passing"), leg
            )
        self._transition(hovers=True)
        self._go(spot._replace(height=0.0, above="ground", floor=None), leg)
        self.landed = True

    def _return(self, where: Words) -> None:
        if self.landed:
            return
        if self.home is None:
            raise self.job.source.refuse(words.NOWHERE, words.SET_HOME, where)
        here, goal, pilot = self.points[-1], self.home, self.pilot
        level = None if self.job.spec.return_height is None else float(self.job.spec.return_height)
        if pilot.rallies:
            self.job.warn(words.RALLY)
            goal = min(self.mission.rally, key=lambda to: EARTH.inv(here.lon, here.lat, to.lon, to.lat)[2])
            # PX4 counts its return height from the rally point's, and ArduPlane flies at the point's own.
            own, setting = goal.height or 0, level or 0
            level = own + setting if pilot.px4 else own if pilot.arduplane else max(own, setting)
        self.returns = True
        lands = self.hovers or pilot.vtol
        if lands:
            # A spline stops before a return.
            self.points.append(here._replace(seconds=None, role="passing"))
        over = Point(
            goal.lat, goal.lon, here.height, here.above, goal.name if pilot.rallies else "home", where
        )
        if level is not None:
            leg = f"{here.name} → {over.name}"
            self._go(here._replace(floor=level, role="passing"), leg)
            # Only ArduPlane comes down to that height on the way.
            over = (
                over._replace(height=level, above="home") if pilot.arduplane else over._replace(floor=level)
            )
            if lands:
                self._go(over._replace(role="passing"), leg)
        if lands:
            self._land(over)
        else:
            self._go(over)

    def _loiter(self, item: Item, centre: Point) -> None:
        command = item.command
        radius = _stated_radius(item)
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
                self._go(arrival._replace(role="passing"))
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
        """Positive is clockwise. ArduPilot writes ±1 for a direction alone, and times a loiter at its own."""
        given, where = abs(radius) > 1, item_name(item.number)
        if given and not (self.pilot.arduplane and item.command == Command.LOITER_TIME):
            return radius
        own = float(self.job.spec.loiter_radius or 0)
        if not own:
            # A vehicle that may well hover is not refused for want of a radius.
            may_hover = self.mission.rotorcraft is None and not (
                self.job.need_heights or self.job.spec.autopilot
            )
            if not given and (not may_hover or item.command == Command.LOITER_TURNS):
                raise self.job.lacks("loiter_radius", words.NO_RADIUS, words.GIVE_RADIUS, item=where)
            own = self.pilot.factory_radius
            self.job.warn(words.FACTORY_RADIUS, autopilot=self.pilot.name, item=where, radius=own)
        return math.copysign(own, radius)

    def _wait(self, item: Item, centre: Point, seconds: float, radius: float) -> None:
        if seconds and not self.hovers:
            radius = self._radius(item, radius)
            self._circle(item, centre, radius, seconds * self.speed / abs(math.tau * radius))
        else:
            self._go(centre)
            self._hover(item, seconds)

    def _hover(self, item: Item, seconds: float) -> None:
        leg = words.LOITER.format(n=item.number)
        self.points.append(self.points[-1]._replace(seconds=seconds, leg=leg, role="hold"))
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
