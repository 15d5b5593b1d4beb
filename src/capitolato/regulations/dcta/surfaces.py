"""Each configuration's lethal surface, with its steps traced."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from copy import copy
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from capitolato.core import lethal
from capitolato.core.units import UNITS, convert
from capitolato.engine.inquiry import Inquiry
from capitolato.errors import InputError, Problem
from capitolato.readers.fields import CORRECT, MISSING
from capitolato.readers.yaml import Tree
from capitolato.regulations.dcta.flight import Aircraft, Configuration, Flight, Fuel
from capitolato.text import num, tr

STEPS = "flight steps"
_NO_FUEL = tr("The fuel is not stated, so there is no thermal surface.")
_HELD = tr("Beyond {n} m³ of fuel equation 11 falls, so the thermal surface is that of {n} m³.")
_EITHER = tr("Give it, or else {other}.")


class Surface(NamedTuple):
    slide: float
    mechanical: float
    thermal: float
    energy: float | None
    extent: float = 0
    """The diagonal of a glide's strip."""

    @property
    def lethal(self) -> float:
        return max(self.mechanical, self.thermal)

    @property
    def across(self) -> float:
        """The diameter of the smallest site that holds it."""
        return max(self.extent, 2 * math.sqrt(self.lethal / math.pi))


class Strike(NamedTuple):
    """The least speed and glide ratio at which a crash is tried, and whether as a fighter's."""

    speed: float = 0
    ratio: float = 0
    fighter: bool = False

    def joined(self, other: Strike) -> Strike:
        return Strike(
            max(self.speed, other.speed), max(self.ratio, other.ratio), self.fighter or other.fighter
        )


_AS_STATED = Strike()


class Surfaces:
    def __init__(self, flight: Flight, tree: Tree, ask: Inquiry) -> None:
        self.aircraft, self.ask = flight.aircraft, ask
        if problems := list(_missing(flight, tree)) or list(self._too_far(flight, tree)):
            raise InputError(problems)

    def _too_far(self, flight: Flight, tree: Tree) -> Iterator[Problem]:
        cause = tr("It is above the aircraft's best glide ratio.")
        for n, given in enumerate(flight.configurations):
            if flight.route and float(given.glide_ratio or 0) > self.glide_ratio:
                yield tree.problem(("configurations", n, "glide_ratio"), cause, CORRECT)

    def _value(self, name: str) -> float:
        return float(self.ask.value(name))

    @property
    def glide_ratio(self) -> float:
        ratio, angle = self.aircraft.glide_ratio, self.aircraft.impact_angle
        return float(ratio) if ratio else 1 / math.tan(math.radians(angle or 90))

    @property
    def flatter_glide(self) -> float:
        """The ratio at which to try a glide that is stated as too steep for a wing; else 0."""
        ratio, angle = self.aircraft.glide_ratio, self.aircraft.impact_angle
        steep = (
            ratio < self.ask.value("least_glide_ratio")
            if ratio
            else (angle or 0) >= self.ask.value("steep_angle")
        )
        return self._value("unstated_glide_ratio") if steep else 0

    @property
    def glides(self) -> bool:
        """Whether the aircraft's figures are enough for a glide's surface."""
        return not (_no_glide(self.aircraft) or _no_slide(self.aircraft))

    @cached_property
    def _speed(self) -> Decimal | None:
        if self.aircraft.vne and not self.aircraft.impact_speed:
            self.ask.step(STEPS, "vne", {}, {"V [m/s]": self.aircraft.vne})
        return self.aircraft.impact_speed or self.aircraft.vne

    @cached_property
    def uncontrolled(self) -> Surface:
        """Of the aircraft's own glide."""
        return Surface(*self._glide(self._speed, []), self._thermal, None)

    def of(self, given: Configuration) -> Surface:
        names, slide, extent = [str(given.name)], 0.0, 0.0
        speed = given.impact_speed or (None if given.impact == "parachute" else self._speed)
        if given.lethal_area:
            area = float(given.lethal_area)
            self.ask.step(STEPS, "stated surface", {}, {"A [m²]": area}, names)
        elif given.impact == "dive":
            area = lethal.dive_area(float(self.aircraft.wingspan), self._value("victim_radius"))
            self.ask.step(STEPS, "dive", {"ENV [m]": self.aircraft.wingspan}, {"A [m²]": area}, names)
        else:
            slide, area = self._glide(speed, names) if given.impact_speed else self.uncontrolled[:2]
            width = float(self.aircraft.wingspan) + 2 * self._value("victim_radius")
            extent = math.hypot(area / width, width)
        energy = float(self.aircraft.mass * speed**2 / 2) if speed else None
        found = Surface(slide, area, self._thermal, energy, extent)
        facts = {"Am [m²]": area, "At [m²]": found.thermal}
        self.ask.step(STEPS, "lethal", facts, {"SLC [m²]": found.lethal}, names)
        return found

    def trying(self, strike: Strike, **figures: object) -> Surfaces:
        """Of the same aircraft with other `figures`, if it strikes no more kindly than `strike`. Untraced."""
        if strike.speed > (self.aircraft.impact_speed or self.aircraft.vne or math.inf):
            figures["impact_speed"] = Decimal(strike.speed)
        if strike.ratio > self.glide_ratio and not _no_glide(self.aircraft):
            figures |= {"glide_ratio": Decimal(strike.ratio), "impact_angle": None}
        if strike.fighter:
            figures["comparable_to"] = "fighter"
        other = copy(self)
        other.ask, other.aircraft = Inquiry(self.ask.pack), self.aircraft.model_copy(update=figures)
        for cached in ("_speed", "uncontrolled"):
            vars(other).pop(cached, None)
        return other

    def under(self, strike: Strike, given: Configuration) -> Surface:
        """A controlled crash may slow down to a speed of its own."""
        if not given.sites and strike.speed > (given.impact_speed or math.inf):
            given = given.model_copy(update={"impact_speed": Decimal(strike.speed)})
        return self.trying(strike).of(given)

    def unclaimed(self, given: Configuration, strike: Strike = _AS_STATED) -> float:
        """The surface that the formulas give in place of a stated one."""
        glides = given.impact != "dive" and self.glides
        plain = given.model_copy(update={"lethal_area": None, "impact": "glide" if glides else "dive"})
        return self.under(strike if given.impact == "glide" else _AS_STATED, plain).lethal

    def glide_surface(self, strike: Strike = _AS_STATED) -> float:
        """Of an uncontrolled glide. Where its figures are not given, those of the rules stand for them."""
        guessed = {}
        if _no_glide(self.aircraft):
            guessed["glide_ratio"] = self.ask.value("unstated_glide_ratio")
        if _no_slide(self.aircraft):
            guessed["impact_speed"] = self.ask.value("unstated_impact_speed")
        return self.trying(strike, **guessed).uncontrolled.mechanical

    def worst_fire(self) -> tuple[float, Callable[[float], float]]:
        """The most litres that the aircraft might carry, and the thermal surface of so many of gasoline."""
        fire, flux = self._fire("gasoline")
        litres = float(self.aircraft.mass / self.ask.value("lightest_fuel"))
        return min(litres, fire.worst_volume * 1000), lambda volume: fire.area(volume / 1000, flux)

    def _fire(self, fuel: str) -> tuple[lethal.Fire, float]:
        fire = lethal.Fire(
            *map(self._value, ("lethal_flux", "radiated_share", "radiation_decay", "pool_factor"))
        )
        return fire, float(self.ask.look_up("heat of fuels", {"fuel": fuel}).number("fuel_flux") or 0)

    def _glide(self, speed: Decimal | None, names: list[str]) -> tuple[float, float]:
        span, ratio, slide = float(self.aircraft.wingspan), self.glide_ratio, self._slide(speed, names)
        area = lethal.glide_area(
            span, ratio, slide, self._value("victim_radius"), self._value("victim_height")
        )
        self.ask.step(
            STEPS, "glide", {"ENV [m]": span, "L/D": ratio, "L [m]": slide}, {"A [m²]": area}, names
        )
        return slide, area

    def _slide(self, speed: Decimal | None, names: list[str]) -> float:
        if self.aircraft.comparable_to == "fighter":
            return self._value("fighter_slide")
        angle = self.aircraft.impact_angle or math.degrees(math.atan(1 / self.glide_ratio))
        alpha = float(self.ask.look_up("slide by speed", {"impact_speed": speed}, names).number("alpha") or 0)
        beta = float(self.ask.look_up("slide by angle", {"impact_angle": angle}, names).number("beta") or 0)
        pounds = convert(self.aircraft.mass, "mass", "lb")
        mean = (
            self._value("slide_intercept") + self._value("slide_mass_slope") * math.log(pounds) + alpha + beta
        )
        feet = lethal.log_normal_quantile(mean, self._value("slide_sigma"), self._value("slide_percentile"))
        slide = feet * float(UNITS["length"]["ft"])
        facts = {"W [lb]": pounds, "V [kt]": speed and convert(speed, "speed", "kt"), "α": alpha}
        self.ask.step(STEPS, "slide", {**facts, "γ [°]": angle, "β": beta}, {"L [m]": slide}, names)
        return slide

    @cached_property
    def _thermal(self) -> float:
        fuel = self.aircraft.fuel
        if fuel is None:
            self.ask.warn(_NO_FUEL)
        if not isinstance(fuel, Fuel):
            return 0.0
        fire, flux = self._fire(fuel.type)
        volume = float(convert(fuel.volume, "volume", "m3"))
        area = fire.area(volume, flux)
        source = self.ask.step(STEPS, "thermal", {"V [m³]": volume, "FT [kW/m²]": flux}, {"A [m²]": area})
        if volume > fire.worst_volume:
            self.ask.warn(_HELD.format(n=num(fire.worst_volume, 4)), source)
        return area


def _no_glide(aircraft: Aircraft) -> bool:
    return not (aircraft.glide_ratio or aircraft.impact_angle)


def _no_slide(aircraft: Aircraft) -> bool:
    return aircraft.comparable_to != "fighter" and not (aircraft.impact_speed or aircraft.vne)


def _missing(flight: Flight, tree: Tree) -> Iterator[Problem]:
    """A route's crash zone needs the glide even where no configuration ends in one."""
    aircraft = flight.aircraft
    glides = [c for c in flight.configurations if c.impact == "glide" and not c.lethal_area]
    if (flight.route or glides) and _no_glide(aircraft):
        yield tree.problem(("aircraft", "glide_ratio"), MISSING, _EITHER.format(other="impact_angle"))
    slides = flight.route or any(not c.impact_speed for c in glides)
    if slides and _no_slide(aircraft):
        yield tree.problem(("aircraft", "impact_speed"), MISSING, _EITHER.format(other="vne"))
    if flight.route and not aircraft.speed:
        mend = tr("The crash zone needs it.")
        yield tree.problem(("aircraft", "speed"), MISSING, mend)
