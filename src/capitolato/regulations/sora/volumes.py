"""Annex A.5.2: how far the contingency volume, the ground risk buffer and the adjacent area reach."""

from __future__ import annotations

import math
from dataclasses import dataclass
from decimal import Decimal
from typing import TYPE_CHECKING, Annotated, Literal, Self

from pydantic import Field, model_validator

from capitolato.core.numbers import settle
from capitolato.errors import InputError
from capitolato.readers.fields import (
    ADD_IT,
    CORRECT,
    MISSING,
    Angle,
    Distance,
    Duration,
    Line,
    Model,
    Speed,
    Time,
    Word,
)
from capitolato.regulations.ground.rounding import length_up
from capitolato.text import num, tr

if TYPE_CHECKING:
    from capitolato.engine.inquiry import Inquiry
    from capitolato.readers.yaml import Tree
    from capitolato.regulations.sora.operation import Operation

STEPS = "volume steps"
_Tilt = Annotated[Angle, Field(ge=1, le=85)]

_UNREALISTIC = tr("{key} is too low to be realistic: the volumes are sized for {least}.")
_KINDER = tr("These values make the volumes smaller than the standard ones do: {keys}.")
_JUSTIFY = tr("Give the evidence as volumes.justification, or remove them.")
_ROTORS_ONLY = tr("{word} is only for multirotors and helicopters.")
_NO_GLIDE = tr("A multirotor does not glide, and no glide has a ratio under {least}.")
_DRIFTS = tr("A parachute as the manoeuvre ends the flight, so the buffer must allow for its drift.")
_UNUSED = tr("This manoeuvre and this termination do not use the key.")
_USE_IT = tr("Remove it, or state the manoeuvre or the termination that uses it.")


class Values(Model):
    """What sizes the volumes. A value kinder than the standard one of Annex A.5.2 needs a justification."""

    manoeuvre: Annotated[Literal["stop", "turn", "parachute"], Word] | None = None
    """On leaving the flight geography. By default a fixed wing turns back, and a rotorcraft stops."""
    altimetry: Annotated[Literal["barometric", "gnss"], Word] | None = None
    """How the height is measured, which sets the standard altitude error. By default, by barometer."""
    gnss_error: Distance | None = None
    """The accuracy of the GNSS position."""
    position_error: Distance | None = None
    """The error in holding a position."""
    map_error: Distance | None = None
    """The error of the map."""
    reaction_time: Time | None = None
    """Until the manoeuvre starts, with the latency of the link."""
    altitude_error: Distance | None = None
    """The error in measuring the height."""
    pitch: _Tilt | None = None
    """The pitch angle at which a rotorcraft stops."""
    roll: _Tilt | None = None
    """The roll angle of the turn back."""
    extra_distance: Distance = Decimal(0)
    """Added to the contingency volume's width."""
    extra_height: Distance = Decimal(0)
    """Added to its height."""
    parachute_time: Duration | None = None
    """For a parachute: the time that it takes to open."""
    descent_rate: Speed | None = None
    """For termination by parachute: the rate of descent once it is open."""
    wind: Speed | None = None
    """For termination by parachute: the strongest wind to fly in."""
    justification: Line | None = None
    """The evidence for the values that replace the standard ones."""

    @model_validator(mode="after")
    def _sound(self) -> Self:
        if self.manoeuvre == "parachute":
            self.require("parachute_time")
        return self


@dataclass(frozen=True, slots=True)
class Replaced:
    """A standard value that the operator has replaced."""

    key: str
    value: float
    standard: float
    unit: str
    kinder: bool
    """Whether it makes the volumes smaller."""


@dataclass(frozen=True, slots=True)
class Volumes:
    contingency_m: float
    """Beyond the flight geography."""
    contingency_height_m: float
    """Above the ground."""
    buffer_m: float
    """Beyond the contingency volume."""
    adjacent_m: float
    """Beyond the contingency volume too."""
    grid_m: float
    """The suggested grid size for that height."""
    manoeuvre: str
    replaced: tuple[Replaced, ...]
    one_to_one_m: float
    """The buffer that the 1:1 rule would give."""


def volumes(operation: Operation, ask: Inquiry, tree: Tree) -> Volumes:
    aircraft, given, ending = (operation.aircraft, operation.volumes or Values(), operation.termination)
    winged = aircraft.type == "fixed_wing"
    manoeuvre = given.manoeuvre or ("turn" if winged else "stop")
    _check(operation, given, manoeuvre, ask, tree)
    speed, height = float(operation.operation.speed), float(operation.operation.height)
    size, opening = float(aircraft.size), float(given.parachute_time or 0)
    replaced = []

    def rule(name: str) -> float:
        return float(ask.value(name))

    def value(key: str, unit: str, name: str = "") -> float:
        standard, own = rule(f"standard_{name or key}"), getattr(given, key)
        if own is None or float(own) == standard:
            return standard
        # A steeper angle shortens the manoeuvre.
        replaced.append(Replaced(key, float(own), standard, unit, (float(own) > standard) == (unit == "°")))
        return float(own)

    def step(key: str, facts: dict[str, float], name: str, metres: float) -> float:
        ask.step(
            STEPS,
            key,
            {n: length_up(figure, 3) for n, figure in facts.items()},
            {f"{name} [m]": length_up(metres, 3)},
        )
        return metres

    speed = at_least(ask, "operation.speed", speed, least_speed(operation, ask), "m/s")
    height = at_least(ask, "operation.height", height, least_extent(operation, ask), "m")
    g, climb, reaction = (rule("volume_gravity"), rule("climb_share"), value("reaction_time", "s"))
    flown = {"V0 [m/s]": speed}
    if manoeuvre == "parachute":
        facts = flown | {"tP [s]": opening}
        across = step("parachute_out", facts, "SCM", speed * opening)
        up = step("parachute_up", facts, "HCM", speed * opening * climb)
    else:
        key, symbol, share = ("pitch", "Θ", 0.5) if manoeuvre == "stop" else ("roll", "Φ", 1)
        angle = value(key, "°")
        run = share * speed**2 / g / math.tan(math.radians(angle))
        across = step(manoeuvre, flown | {f"{symbol} [°]": angle}, "SCM", run)
        rise = speed**2 / g * (rule("level_off_share") if winged else 0.5)
        up = step("level_off" if winged else "zoom", flown, "HCM", rise)
    parts = {
        "SGNSS [m]": value("gnss_error", "m"),
        "SPos [m]": value("position_error", "m"),
        "SK [m]": value("map_error", "m"),
        "SR [m]": speed * reaction,
        "SCM [m]": across,
        "SAdd [m]": float(given.extra_distance),
    }
    width = step("width", parts, "SCV", sum(parts.values()))
    parts = {
        "HFG [m]": height,
        "HAM [m]": value("altitude_error", "m", f"{given.altimetry or 'barometric'}_altitude_error"),
        "HR [m]": speed * climb * reaction,
        "HCM [m]": up,
        "HAdd [m]": float(given.extra_height),
    }
    top = step("height", parts, "HCV", sum(parts.values()))
    if ending == "parachute":
        wind = at_least(ask, "volumes.wind", float(given.wind or 0), rule("least_parachute_wind"), "m/s")
        sink = float(given.descent_rate or 0)
        facts = flown | {"tP [s]": opening, "VWind [m/s]": wind, "Vz [m/s]": sink}
        buffer = speed * opening + wind * top / sink
    elif ending == "glide":
        facts = {"E": float(aircraft.glide_ratio or 0)}
        buffer = facts["E"] * top
    elif ending == "ballistic":
        facts, buffer = (flown | {"CD [m]": size}, speed * math.sqrt(2 * top / g) + size / 2)
    else:
        facts, buffer = {"CD [m]": size}, top + size / 2
    step(ending, {"HCV [m]": top} | facts, "SGRB", buffer)
    fastest = float(aircraft.max_speed)
    away = min(max(fastest * rule("fly_away_time"), rule("adjacent_least")), rule("adjacent_most"))
    step("adjacent", {"Vmax [m/s]": fastest}, "SAA", away)
    if (kinder := [each.key for each in replaced if each.kinder]) and not given.justification:
        raise InputError(
            tree.problem(("volumes", "justification"), _KINDER.format(keys=", ".join(kinder)), _JUSTIFY)
        )
    grid = ask.look_up("suggested grid size", {"volume_height": length_up(top, 3)}).number("grid_side")
    reaches = length_up(width, 3), length_up(top, 3), length_up(buffer, 3), length_up(away, 3)
    return Volumes(*reaches, float(grid or 0), manoeuvre, (*replaced,), length_up(top + size / 2, 3))


def at_least(ask: Inquiry, key: str, stated: float, least: float, unit: str) -> float:
    if stated < least:
        ask.warn(_UNREALISTIC.format(key=key, least=f"{least:g} {unit}"), ask.pack.cite("Annex A.5.2"))
    return max(stated, least)


def least_speed(operation: Operation, ask: Inquiry) -> float:
    if operation.aircraft.type == "multirotor":
        return float(ask.value("least_multirotor_speed"))
    stall = operation.aircraft.stall_speed
    return settle(float(stall) * float(ask.value("stall_margin"))) if stall else 0


def least_extent(operation: Operation, ask: Inquiry) -> float:
    """Of the flight geography, upwards or across."""
    return settle(float(ask.value("least_geography_sizes")) * float(operation.aircraft.size))


def _check(operation: Operation, given: Values, manoeuvre: str, ask: Inquiry, tree: Tree) -> None:
    ending, problems = operation.termination, []
    if operation.aircraft.type == "fixed_wing":
        for at, word in ((("volumes", "manoeuvre"), manoeuvre), (("termination",), ending)):
            if word in ("stop", "ballistic"):
                problems.append(tree.problem(at, _ROTORS_ONLY.format(word=word), CORRECT))
    if ending == "glide" and not operation.aircraft.glide_ratio:
        problems.append(tree.problem(("aircraft", "glide_ratio"), MISSING, ADD_IT))
    if ending == "glide":
        least, rotors = ask.value("least_glide_ratio"), operation.aircraft.type == "multirotor"
        if rotors or (operation.aircraft.glide_ratio or least) < least:
            place = ("termination",) if rotors else ("aircraft", "glide_ratio")
            problems.append(tree.problem(place, _NO_GLIDE.format(least=num(least)), CORRECT))
    if manoeuvre == "parachute" and ending != "parachute":
        problems.append(tree.problem(("termination",), _DRIFTS, tr("Write termination: parachute.")))
    for key in ("parachute_time", "descent_rate", "wind"):
        if ending == "parachute" and getattr(given, key) is None:
            problems.append(tree.problem(("volumes", key), MISSING, ADD_IT))
        elif "parachute" not in (ending, manoeuvre) and getattr(given, key) is not None:
            problems.append(tree.problem(("volumes", key), _UNUSED, _USE_IT))
    for key, used in (("pitch", "stop"), ("roll", "turn")):
        if manoeuvre != used and getattr(given, key) is not None:
            problems.append(tree.problem(("volumes", key), _UNUSED, _USE_IT))
    if problems:
        raise InputError(problems)
