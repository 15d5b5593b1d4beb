"""What `sora` returns. Densities are people per km².

The terms `robustness`, `mitigations` and `objectives` (keyed `oso1`…) of the rules give the words.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from capitolato.engine.results import Message
from capitolato.regulations.ground.verdict import GroundResult, Verdict

Sail = Literal["I", "II", "III", "IV", "V", "VI"]


@dataclass(frozen=True, slots=True)
class Place:
    name: str | None
    lat: float
    lon: float


@dataclass(frozen=True, slots=True)
class Credit:
    id: str
    """m1a, m1b, m1c or m2."""
    name: Message
    robustness: str
    credit: int
    """Classes taken off, before the floor. 0 if the claim is refused."""
    justification: Message | None


@dataclass(frozen=True, slots=True)
class Oso:
    id: int
    robustness: str
    """not_required, low, medium or high."""
    title: Message


@dataclass(frozen=True, slots=True)
class Remedy:
    """One change that lowers the SAIL, found by assessing the changed operation."""

    key: str
    value: float | str
    """Metres, metres per second, or a robustness."""
    sail: Sail
    containment: str
    message: Message


@dataclass(frozen=True, slots=True)
class Alongside:
    """The ENAC mission's result. It earns no credit."""

    file: str
    verdict: Verdict
    protection: str | None
    risk: float


class SoraResult(GroundResult):
    contingency_m: float
    contingency_height_m: float
    buffer_m: float
    adjacent_m: float
    max_density: float
    grid_m: float | None
    place: Place | None
    """Where the density is highest. Null for a uniform one."""
    adjacent_density: float | None
    """Null where the buffer reaches beyond the adjacent area."""
    controlled_ground: bool
    igrc: int | None
    mitigations: list[Credit]
    grc: int | None
    initial_air_risk: str | None
    """Null where no airspace is described."""
    air_risk: str
    """The residual class: as stated, or else from the airspace and the sight."""
    air_risk_assessed: bool
    """Whether an airspace is described."""
    air_risk_claimed: bool
    """Whether the stated class is lower than the airspace, the height and the sight support."""
    sight_range_m: float | None
    """The greatest distance from the pilot or an observer. Null for a flight out of sight."""
    tmpr: str | None
    """not_required, low, medium or high. Null where neither the airspace nor the sight is stated."""
    sail: Sail | None
    """Null outside SORA."""
    containment: str | None
    """low, medium, high or out_of_scope. Null where the ground risk is already outside SORA."""
    adjacent_density_limit: float | None
    """The operational limitation that goes with the containment. Null if there is none."""
    assemblies_limit: float | None
    osos: list[Oso]
    remedies: list[Remedy]
    notes: list[Message]
    """What the result does not cover, and the limitations that go with it."""
    enac: Alongside | None
