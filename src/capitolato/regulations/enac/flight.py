"""One flight: the route sets the buffer, and the buffer sets the ground that is assessed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from capitolato.engine.inquiry import Inquiry
from capitolato.errors import InputError
from capitolato.readers.yaml import Tree
from capitolato.regulations.enac.buffer_model import MAX_HEIGHT
from capitolato.regulations.enac.glides import unstudied_glide
from capitolato.regulations.enac.mission import Mission
from capitolato.regulations.enac.results import FlightLimits
from capitolato.regulations.ground.rounding import up
from capitolato.text import num, tr

if TYPE_CHECKING:
    from capitolato.readers.routes.reading import Route
    from capitolato.regulations.enac.buffer import BufferStudy
    from capitolato.regulations.enac.operations import OperationsArea
    from capitolato.regulations.enac.overflown import Overflight


@dataclass(frozen=True)
class Flown:
    study: BufferStudy | None
    over: Overflight | None
    limits: FlightLimits
    buffer_raised: bool
    heights_unknown: bool
    reach: float | None
    """The farthest that a fall is tried, where no buffer study covers it."""
    overshoot: float = 0
    """The metres by which the route leaves the area of operations, if that is more than a slip."""
    stays_up: bool = False
    """Whether the route ends in the air, so that its way back is not in `over`."""
    wider: float = 0
    """The buffer's width with the study's defaults at their unfavourable values, where a map can tell."""
    farthest: float = 0
    """The metres from the route's start to its farthest point."""


def fly(mission: Mission, tree: Tree, ask: Inquiry, homeward: bool = False) -> Flown:
    if mission.route:
        return _along_route(mission, tree, ask, homeward)
    study = _study(mission, 0, 0, tree, ask)
    reach = _glide_beyond(study, unstudied_glide(mission, ask), 0)
    return Flown(study, None, _limits(study, 0, 0), False, False, reach)


def _along_route(mission: Mission, tree: Tree, ask: Inquiry, homeward: bool) -> Flown:
    from capitolato.regulations.enac import overflown

    routes = overflown.read_routes(mission, tree, homeward)
    # Timing a leg leaves noise in its speed.
    height, speed = (float(up(round(value, 3))) for value in overflown.extremes(routes))
    study, ratio = _study(mission, height, speed, tree, ask), unstudied_glide(mission, ask)
    area, overshoot = _operations_area(study, routes, ask)
    wider = _wider(mission, study, tree, ask)
    added = 0 if height else _highest_failure(study)
    reaches = overflown.Reaches(
        study.result.distance_m if study else None, wider, lambda heights: ratio * (heights + added)
    )
    over = overflown.overflown(mission, routes, tree, ask, reaches, area)
    reach = _glide_beyond(study, ratio, height)
    if study is None:
        reach = max(height, float(up(round(ratio * height, 3))), float(ask.value("least_reach")))
    return Flown(
        study,
        over,
        _limits(study, height, speed),
        buffer_raised=study is not None and study.buffer != mission.buffer,
        heights_unknown=bool(study and not height),
        reach=reach,
        overshoot=overshoot,
        stays_up=routes[0].stays_up,
        wider=wider,
        farthest=overflown.farthest(routes),
    )


def _study(mission: Mission, height: float, speed: float, tree: Tree, ask: Inquiry) -> BufferStudy | None:
    if not mission.buffer:
        return None
    from capitolato.regulations.enac.buffer import as_flown, assess_buffer

    if height > MAX_HEIGHT:
        cause = tr("The height is over the limit of {limit} m.").format(limit=num(MAX_HEIGHT))
        raise InputError(tree.problem(("route",), cause, tr("Correct it.")))
    return assess_buffer(as_flown(mission.buffer, height, speed), tree, ask)


def _wider(mission: Mission, study: BufferStudy | None, tree: Tree, ask: Inquiry) -> float:
    if not (study and mission.population and mission.population.file):
        return 0
    from capitolato.regulations.enac.buffer import width_at_worst

    return width_at_worst(study, tree, ask)


def _limits(study: BufferStudy | None, height: float, speed: float) -> FlightLimits:
    if study is None:
        return FlightLimits(height or None, speed or None, None)
    # The buffer holds only where every failure's figures do.
    failures = study.buffer.failures
    lowest, slowest = min(f.height for f in failures), min(f.speed for f in failures)
    return FlightLimits(float(lowest), float(slowest), float(study.buffer.wind))


def _highest_failure(study: BufferStudy | None) -> float:
    return float(max(failure.height for failure in study.buffer.failures)) if study else 0


def _glide_beyond(study: BufferStudy | None, ratio: float, height: float) -> float | None:
    """The reach of a glide at `ratio`, if it leaves the buffer."""
    reach = ratio * (height or _highest_failure(study))
    return reach if study and reach > study.result.distance_m else None


def _operations_area(
    study: BufferStudy | None, routes: Sequence[Route], ask: Inquiry
) -> tuple[OperationsArea | None, float]:
    """The area if it holds the route, or else the metres by which the route leaves it."""
    if not (study and study.belt):
        return None, 0
    from capitolato.regulations.enac.operations import OperationsArea

    area = OperationsArea(study.area, study.belt)
    beyond = area.overshoot([route.track for route in routes])
    return (None, beyond) if beyond > ask.value("area_tolerance") else (area, 0)
