"""Appendix B: from the stated failures to the buffer.

The failure is at the origin. The aircraft and the mean wind both point along x, out of the area.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, TypeVar

import numpy as np

from capitolato.core import falls
from capitolato.core.falls import Array, Region
from capitolato.core.numbers import decimal, significant
from capitolato.document.geojson import feature_collection
from capitolato.engine.facts import Given
from capitolato.engine.inquiry import Inquiry
from capitolato.errors import BadValue, InputError
from capitolato.files import Source
from capitolato.readers.yaml import Tree
from capitolato.regulations.enac.buffer_model import Body, Buffer, Failure, Part
from capitolato.regulations.enac.buffer_results import BufferResult, Fall
from capitolato.regulations.ground.rounding import length_up
from capitolato.text import num, tr

if TYPE_CHECKING:
    from capitolato.core.geodesy import Belt, Shape

STEPS = "buffer steps"
_PLOTTED = 2000
_TRIED = {
    key: f"worst_{key}"
    for key in (
        "ground_elevation",
        "climb_angle",
        "climb_angle_sd",
        "heading_sd",
        "position_sd",
        "ejection_speed",
    )
}
"""The inputs whose defaults narrow the buffer, and the rule value at which each is tried."""
Studied = TypeVar("Studied", Buffer, Failure, Part)


@dataclass(frozen=True)
class Scatter:
    fall: Fall
    region: Region
    impacts: Array
    """The first few, for the plot."""


@dataclass(frozen=True)
class BufferStudy:
    buffer: Buffer
    result: BufferResult
    scatters: Sequence[Scatter]
    inputs: Sequence[Source]
    area: Shape | None
    belt: Belt | None
    geojson: bytes | None


def as_flown(buffer: Buffer, height: float, speed: float) -> Buffer:
    """A failure can happen anywhere on the route, so at its greatest height and speed."""
    top, fastest = decimal(height), decimal(speed)
    failures = [
        failure.model_copy(update={"height": max(failure.height, top), "speed": max(failure.speed, fastest)})
        for failure in buffer.failures
    ]
    return buffer.model_copy(update={"failures": failures})


def assess_buffer(buffer: Buffer, tree: Tree, ask: Inquiry) -> BufferStudy:
    probability, held = float(ask.value("impact_region_probability")), _held(buffer, tree, ask)
    inputs = [tree.source.beside(buffer.area)] if buffer.area else []
    area = None
    if inputs:
        from capitolato.regulations.ground.operations_area import read_area

        area = read_area(inputs[0], ask)

    scatters = _scatters(buffer, held, ask)
    worst = max((scatter.fall for scatter in scatters), key=lambda fall: fall.distance_m)
    distance = length_up(worst.distance_m, 0)
    ask.step(STEPS, "distance", {"d + ρI [m]": worst.distance_m}, {"b [m]": distance}, [name_of(worst)])

    belt = geojson = inner = outer = None
    if area is not None:
        from capitolato.core import geodesy

        try:
            belt = geodesy.belt(area, distance)
        except BadValue as fault:
            raise InputError(fault.at(inputs[0].name)) from None
        inner, outer = (float(significant(geodesy.surface(s) / 1e6, 5)) for s in (area, belt.shape))
        ask.step(STEPS, "area", {"b [m]": distance, "Aops [km²]": inner}, {"B [km²]": outer})
        properties = {"name": "buffer", "distance_m": distance, "probability": probability}
        geojson = feature_collection([(properties, belt.shape)])
    found = [scatter.fall for scatter in scatters]
    result = BufferResult(distance, probability, buffer.samples, buffer.seed, found, inner, outer)
    return BufferStudy(buffer, result, scatters, inputs, area, belt, geojson)


def width_at_worst(study: BufferStudy, tree: Tree, ask: Inquiry) -> float:
    """The buffer's width with each input that was left out at its unfavourable value."""

    def filled(given: Studied, **more: object) -> Studied:
        unstated = _TRIED.keys() & type(given).model_fields.keys() - given.model_fields_set
        return given.model_copy(update={key: ask.value(_TRIED[key]) for key in sorted(unstated)} | more)

    failures = [filled(f, parts=f.parts and [*map(filled, f.parts)]) for f in study.buffer.failures]
    worst = filled(study.buffer, failures=failures)
    if worst.model_dump(warnings=False) == study.buffer.model_dump(warnings=False):
        return study.result.distance_m
    scatters = _scatters(worst, _held(worst, tree, ask), Inquiry(ask.pack))
    return max(study.result.distance_m, *(length_up(each.fall.distance_m, 0) for each in scatters))


def _held(buffer: Buffer, tree: Tree, ask: Inquiry) -> int:
    """How many of the simulated impacts the probable region must hold."""
    probability = float(ask.value("impact_region_probability"))
    held = falls.rank(buffer.samples, probability, float(ask.value("impact_region_confidence")))
    if held is None:
        cause = tr("There are too few samples for a region of probability {p}.").format(p=num(probability))
        raise InputError(tree.problem(("buffer", "samples"), cause, tr("Take more.")))
    return held


def _scatters(buffer: Buffer, held: int, ask: Inquiry) -> list[Scatter]:
    # Every fall has the same draws, so that adding or moving a failure changes no other.
    # RandomState, unlike Generator, keeps its stream from one NumPy release to the next.
    draws = np.random.RandomState(buffer.seed).standard_normal((11, buffer.samples))
    return [
        _scatter(buffer, failure, body, draws, held, ask)
        for failure in buffer.failures
        for body in failure.bodies
    ]


def name_of(fall: Fall) -> str:
    return f"{fall.failure}: {fall.part}" if fall.part else fall.failure


def _simulate(buffer: Buffer, failure: Failure, body: Body, draws: Array) -> tuple[Array, Array, Array]:
    """Each fall's impact point, time and speed over the ground."""
    height = np.maximum(float(failure.height) + float(failure.height_sd) * draws[0], 0)
    speed = np.maximum(float(failure.speed) + float(failure.speed_sd) * draws[1], 0)
    climb = np.radians(float(failure.climb_angle) + float(failure.climb_angle_sd) * draws[2])
    heading = np.radians(float(failure.heading_sd) * draws[3])
    wind = np.array([[float(buffer.wind)], [0]]) + float(buffer.wind_sd) * draws[4:6]
    level = np.cos(climb)
    velocity = speed * np.stack([level * np.cos(heading), level * np.sin(heading), np.sin(climb)])
    if isinstance(body, Part):
        velocity += float(body.ejection_speed) * draws[8:] / np.linalg.norm(draws[8:], axis=0)
    forward = np.hypot(*velocity[:2])
    if body.glide_ratio and body.glide_speed:
        airspeed = np.hypot(forward, velocity[2])
        landing = falls.glide(height, airspeed, float(body.glide_ratio), float(body.glide_speed))
    else:
        assert body.mass and body.drag_area and body.drag_coefficient is not None
        drag = float(body.drag_coefficient * body.drag_area / body.mass)
        landing = falls.ballistic(height, forward, velocity[2], drag, float(buffer.ground_elevation))
    # A glider that starts from rest still flies off on its heading.
    course = np.where(forward > 0, np.arctan2(velocity[1], velocity[0]), heading)
    along = np.stack([np.cos(course), np.sin(course)])
    impacts = float(failure.position_sd) * draws[6:8] + landing.reach * along + landing.time * wind
    return impacts, landing.time, np.hypot(np.hypot(*(landing.forward * along + wind)), landing.down)


def _scatter(buffer: Buffer, failure: Failure, body: Body, draws: Array, held: int, ask: Inquiry) -> Scatter:
    impacts, times, speeds = _simulate(buffer, failure, body, draws)
    region = falls.region(impacts, held)
    nominal, radius = length_up(float(np.hypot(*region.centre)), 1), length_up(region.major, 1)
    fall = Fall(
        failure=failure.name,
        part=None if body is failure else body.name,
        model="glide" if body.glide_ratio else "ballistic",
        nominal_distance_m=nominal,
        region_length_m=length_up(2 * region.major, 1),
        region_width_m=length_up(2 * region.minor, 1),
        uncertainty_radius_m=radius,
        distance_m=length_up(nominal + radius, 1),
        mean_time_s=round(float(times.mean()), 2),
        mean_impact_speed_m_s=round(float(speeds.mean()), 1),
    )
    facts: dict[str, Given] = {"h [m]": failure.height, "v [m/s]": failure.speed, "w [m/s]": buffer.wind}
    if body.glide_ratio:
        facts |= {"E": body.glide_ratio, "vg [m/s]": body.glide_speed}
    else:
        facts |= {"m [kg]": body.mass, "Cd": body.drag_coefficient, "A [m²]": body.drag_area}
    ask.step(STEPS, fall.model, facts, {"d [m]": nominal}, [name_of(fall)])
    ask.step(STEPS, "radius", {"n": buffer.samples, "n(AI)": held}, {"ρI [m]": radius}, [name_of(fall)])
    return Scatter(fall, region, impacts[:, :_PLOTTED].copy())
