"""The air side: the air risk classes, the range of sight, and the tactical mitigation."""

from __future__ import annotations

from dataclasses import dataclass

from capitolato.core.numbers import settle
from capitolato.engine.facts import Given
from capitolato.engine.inquiry import Inquiry
from capitolato.regulations.sora.operation import Airspace, Operation


@dataclass(frozen=True)
class AirRisk:
    """Classes are the letters a to d, so that they compare in order of risk."""

    residual: str
    supported: str
    """The lowest class that the airspace, the height and the sight allow, with no claim of the operator's."""
    layer: str
    """The band of height that holds the top of the contingency volume."""
    initial: str | None
    """None where no airspace is described."""
    tmpr: str | None
    """None where neither the airspace nor the sight is stated."""


def air_risk(operation: Operation, top: float, ask: Inquiry, layer: str | None = None) -> AirRisk:
    """A stated class stands. What is unstated of the airspace is at its kindest, for the verdict to try."""
    stated, sight, airspace = operation.operation.air_risk, operation.operation.sight, operation.airspace
    # With no airspace, these tables only check the stated class, and decide nothing to trace.
    check = ask if airspace else Inquiry(ask.pack)
    layer = layer or str(check.look_up("layer of the airspace", {"volume_height": top}).word("layer"))
    # Near the ground, ARC-a is itself the statement that the airspace is atypical.
    described = airspace or Airspace.model_construct(atypical=stated == "a" and layer == "low")
    facts: dict[str, Given] = {
        "atypical": bool(described.atypical),
        "layer": layer,
        "airport": "no_airport" if described.airport in (None, "none") else described.airport,
        "managed": bool(described.mode_s_or_tmz or described.controlled),
        "urban": bool(described.urban),
        "in_sight": operation.operation.in_sight,
    }
    facts["initial_arc"] = initial = check.look_up("initial air risk class", facts).word("initial_arc")
    supported = str(check.look_up("reduction for sight", facts).word("supported_arc"))
    residual = stated or supported
    tmpr = tactical_mitigation(operation, residual, ask) if airspace or sight else None
    return AirRisk(residual, supported, layer, initial if airspace else None, tmpr)


def tactical_mitigation(operation: Operation, residual: str, ask: Inquiry) -> str:
    facts: dict[str, Given] = {"air_risk": residual, "in_sight": operation.operation.in_sight}
    return str(ask.look_up("tactical mitigation", facts).word("tmpr"))


def sight_range(operation: Operation, ask: Inquiry) -> float:
    """Metres from the pilot or an observer within which the aircraft is in sight, at the best visibility."""
    kind = "wing" if operation.aircraft.type == "fixed_wing" else "rotor"
    size = operation.aircraft.size
    attitude = float(ask.value(f"{kind}_sight_sizes") * size + ask.value(f"{kind}_sight_base"))
    detection = float(ask.value("detection_share") * ask.value("best_visibility"))
    metres = settle(min(attitude, detection))
    facts = {"CD [m]": float(size), "ALOS [m]": attitude, "DLOS [m]": detection}
    ask.step("air steps", "sight", facts, {"VLOS [m]": metres})
    return metres
