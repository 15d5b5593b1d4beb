"""The glides that a mission declares, in its buffer study or by its impact angle."""

from __future__ import annotations

import math
from collections.abc import Iterable
from decimal import ROUND_FLOOR, Decimal

from capitolato.core.numbers import significant
from capitolato.engine.inquiry import Inquiry
from capitolato.regulations.enac.buffer_model import Failure
from capitolato.regulations.enac.mission import Mission


def _failures(mission: Mission) -> list[Failure]:
    return mission.buffer.failures if mission.buffer else []


def _flattest(ratios: Iterable[Decimal | None]) -> float | None:
    best = max(filter(None, ratios), default=None)
    return math.degrees(math.atan(1 / float(best))) if best else None


def glide_angle(mission: Mission) -> float | None:
    """Of the aircraft's flattest glide, in degrees. Where every part glides, so does the main one."""
    return _flattest(
        f.glide_ratio or min(body.glide_ratio or Decimal(0) for body in f.bodies) for f in _failures(mission)
    )


def part_glide_angle(mission: Mission) -> float | None:
    """Of a flatter glide by a part, which may be the fuselage or a light panel."""
    angle = _flattest(body.glide_ratio for f in _failures(mission) for body in f.bodies)
    return None if angle == glide_angle(mission) else angle


def unstudied_glide(mission: Mission, ask: Inquiry) -> float:
    """The glide ratio that a shallow impact angle implies, if the buffer study has no such glide; else 0."""
    stated = [each.impact_angle for each in (mission.aircraft, *(mission.phases or ())) if each.impact_angle]
    if not stated or min(stated) >= ask.value("default_impact_angle"):
        return 0
    studied = _flattest(body.glide_ratio for f in _failures(mission) for body in f.bodies)
    # Users round the glide's angle down.
    if studied and significant(studied, 2, ROUND_FLOOR) <= min(stated):
        return 0
    return 1 / math.tan(math.radians(min(stated)))
