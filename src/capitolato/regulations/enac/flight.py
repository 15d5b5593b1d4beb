"""One flight: the route sets the buffer, and the buffer sets the ground that is assessed."""

from __future__ import annotations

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
    from capitolato.core.geodesy import Array
    from capitolato.regulations.enac.buffer import BufferStudy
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


def fly(mission: Mission, tree: Tree, ask: Inquiry, homeward: bool = False) -> Flown:
    study = over = None
    height = speed = overshoot = 0.0
    stays_up = False
    if mission.route:
        from capitolato.regulations.enac import overflown

        routes = overflown.read_routes(mission, tree, homeward)
        stays_up = routes[0].stays_up
        # Timing a leg leaves noise in its speed.
        height, speed = (float(up(round(value, 3))) for value in overflown.extremes(routes))
    limits = FlightLimits(height or None, speed or None, None)
    if mission.buffer:
        from capitolato.regulations.enac.buffer import as_flown, assess_buffer

        if height > MAX_HEIGHT:
            cause = tr("The height is over the limit of {limit} m.").format(limit=num(MAX_HEIGHT))
            raise InputError(tree.problem(("route",), cause, tr("Correct it.")))
        study = assess_buffer(as_flown(mission.buffer, height, speed), tree, ask)
        # The buffer holds only where every failure's figures do.
        failures = study.buffer.failures
        lowest, slowest = min(f.height for f in failures), min(f.speed for f in failures)
        limits = FlightLimits(float(lowest), float(slowest), float(mission.buffer.wind))
    width, ratio = study.result.distance_m if study else None, unstudied_glide(mission, ask)
    top = height or (float(max(f.height for f in study.buffer.failures)) if study else 0)
    reach = ratio * top if width is not None and ratio * top > width else None
    if mission.route:

        def glide(heights: Array) -> Array:
            return ratio * (heights if height else heights + top)

        area = None
        if study and study.belt:
            from capitolato.regulations.enac.operations import OperationsArea

            area = OperationsArea(study.area, study.belt)
            if (beyond := area.overshoot([route.track for route in routes])) > ask.value("area_tolerance"):
                area, overshoot = None, beyond
        over = overflown.overflown(mission, routes, tree, ask, width, glide, area)
        if width is None:
            reach = max(height, float(up(round(ratio * height, 3))), float(ask.value("least_reach")))
    raised = study is not None and study.buffer != mission.buffer
    return Flown(study, over, limits, raised, bool(study and over and not height), reach, overshoot, stays_up)
