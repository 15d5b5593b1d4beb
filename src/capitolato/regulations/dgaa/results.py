"""What `draft` and `classify` return."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Annotated, Any, Literal

from pydantic import Field

from capitolato.engine.results import Finding, Frozen, InputFile, LedgerLine, Message, Result, Translated

Verdict = Literal["compliant", "incomplete", "non_compliant"]


@dataclass(frozen=True, slots=True)
class Figure:
    """How one limit was reached."""

    name: str
    """`cumulative_catastrophic`, `system_loss`, or a level."""
    table: float
    formula: float | None
    """The Safety Formula's exact value."""
    adopted: float
    governs: Literal["formula", "table"]
    source: Message


@dataclass(frozen=True, slots=True)
class Loss:
    count: int
    probability: float
    exceedance: float


@dataclass(frozen=True, slots=True)
class Ceiling:
    """No more than `count` events, with this exact confidence."""

    count: int
    confidence: float


@dataclass(frozen=True, slots=True)
class NoLoss:
    """What a chance of losing no aircraft takes."""

    chance: float
    k: float
    cumulative_catastrophic: float
    reached: bool


@dataclass(frozen=True, slots=True)
class Occurrences:
    probability: float
    expected: float
    at_most: list[Ceiling]


class FleetResult(Frozen):
    total_exposure_h: float
    k: float
    """Catastrophic events expected under the requirement adopted, before rounding."""
    formula_k: float | None
    table_k: float
    """Events expected under the table's limit alone."""
    chance_of_any_loss: float
    losses: list[Loss]
    losses_at_most: list[Ceiling]
    occurrences_3c: Occurrences | None
    no_loss: list[NoLoss]


@dataclass(frozen=True, slots=True)
class Share:
    system: str
    share: float
    limit: float


@dataclass(frozen=True, slots=True)
class Requirement:
    id: str
    part: int
    paragraph: str
    """Its paragraph within the part."""
    group: str
    title: Translated
    text: Translated
    source: Message
    prescribed_wording: bool
    """The regulation prescribes the words, and these are not yet those words."""
    needs: tuple[str, ...]
    """Keys that the programme lacks. Until it has them, the requirement is provisional."""


@dataclass(frozen=True, slots=True)
class OutlineItem:
    """A paragraph of Part I."""

    number: str
    title: Translated
    needs: tuple[str, ...]
    """Keys that would decide whether it stays."""


@dataclass(frozen=True, slots=True)
class Measurement:
    """One figure in one test condition, in the base value's unit."""

    condition: Translated | None
    unit: str
    base: float
    free_to: float
    worst_accepted: float
    measured: float | None
    acceptance: str | None
    deduction: float | None


@dataclass(frozen=True, slots=True)
class PerformanceResult:
    id: str
    name: Translated
    acceptance: str | None
    """`accepted`, `deducted` or `rejected`. Null while a condition is unmeasured and none rejects."""
    deduction: float | None
    deduction_unit: str
    measurements: tuple[Measurement, ...]


@dataclass(frozen=True, slots=True)
class Overflight:
    """An estimate, and not the result of AER.P-2. Densities are people per km²."""

    lethal_area_m2: float
    unlimited: bool
    mean_density: float | None
    """At the system-loss limit. Null where it is unlimited, or the class has no such limit."""
    wanted_density: float | None
    system_loss_needed: float | None


class DgaaResult(Result):
    safety_class: str = Field(serialization_alias="class")
    thresholds: dict[str, float]
    """Each level's exclusive upper bound."""
    matrix: dict[str, str]


class DraftResult(DgaaResult):
    cumulative_catastrophic: float
    system_loss: float | None
    fail_safe: bool | None
    derivation: list[Figure]
    fleet: FleetResult | None
    overflight: Overflight | None
    allocation: list[Share]
    outline: list[OutlineItem]
    requirements: list[Requirement]
    performance: list[PerformanceResult]
    deductions: dict[str, float]
    """The total of the settled deductions, for each of their units."""

    @property
    def passes(self) -> bool:
        return all(figure.acceptance != "rejected" for figure in self.performance)


@dataclass(frozen=True, slots=True)
class Change:
    id: str
    action: Literal["add", "delete", "change"]
    part: int
    paragraph: str
    before: Annotated[Translated | None, Field(serialization_alias="from")]
    after: Annotated[Translated | None, Field(serialization_alias="to")]


class VariantResult(Result):
    changes: list[Change]
    outline_changes: list[Change]
    """Paragraphs of Part I that come or go."""


# Not frozen: freezing would treble the time that a long table takes to classify.
@dataclass(slots=True)
class Condition:
    id: str
    severity: int
    probability: float | None
    level: str | None
    hri: str | None
    decision: str | None
    authority: str | None
    software_class: int | None
    acceptable_below: float | None
    """Below this it is acceptable, if need be with review. Null where any probability is."""
    tolerable_below: float | None
    """Below this it is not unacceptable. Null where it never is."""
    exempt: bool
    evidence: str
    """`value`, `bound`, `level`, `missing` or `eliminated`."""
    row: int
    description: str
    system: str
    single_failure: bool | None
    system_loss: bool | None
    justification: str
    phase: str
    table: str
    """Which table `row` is in. Empty where the delivery has only one."""


@dataclass(frozen=True, slots=True)
class Sum:
    value: float
    """The sum of the stated probabilities and bounds."""
    limit: float
    met: bool | None
    """Null where missing facts leave it open."""
    at_most: float | None
    """With levels counted at their upper bounds. Null where a probability is missing."""


@dataclass(frozen=True, slots=True)
class SystemSum(Sum):
    system: str | None
    """Null for the systems that have no allocation of their own."""


@dataclass(frozen=True, slots=True)
class Share1D:
    count: int
    catastrophic: int
    value: float
    limit: float
    met: bool | None


@dataclass(frozen=True, slots=True)
class Reply:
    id: str
    reply: str
    """`compliant`, `partial`, `not_compliant` or `unanswered`."""
    written: str
    comment: str
    edited: bool
    """The requirement that was answered is not the programme's, so the reply does not count."""


@dataclass(frozen=True, slots=True)
class Edit:
    """Something in a returned workbook that the programme as it stands would not have written."""

    kind: Literal["requirement", "threshold", "formula"]
    subject: str
    """A requirement's id, or else the place."""
    place: str
    expected: str
    found: str


@dataclass(frozen=True, slots=True)
class Movement:
    """How a condition differs from the previous delivery."""

    id: str
    action: Literal["added", "removed", "worsened", "improved", "changed"]
    fields: tuple[str, ...]
    before: Annotated[Condition | None, Field(serialization_alias="from")]
    after: Annotated[Condition | None, Field(serialization_alias="to")]


class TableRead(Frozen):
    file: str
    sheet: str
    header_row: int
    columns: dict[str, str]
    vocabulary: str | None


@dataclass(frozen=True, slots=True)
class LayoutUsed:
    """What the office stated about the delivery, in a layout file or by options."""

    file: str | None
    stated: dict[str, Any]


class ClassifyResult(DgaaResult):
    verdict: Verdict
    reservations: list[Message]
    """Findings that stand in the verdict's banner."""
    findings: list[Finding]
    cumulative_catastrophic: Sum
    system_loss: Sum | None
    allocation: list[SystemSum]
    share_1d: Share1D
    counts: dict[str, int]
    table: TableRead
    """The first of `tables`."""
    tables: list[TableRead]
    inputs: list[InputFile]
    layout: LayoutUsed | None
    ledger: list[LedgerLine]
    compliance: list[Reply] | None
    """Null unless the contractor's replies were given."""
    edits: list[Edit]
    changes: list[Movement] | None
    """Null unless a previous delivery was given."""
    conditions: list[Condition]

    @property
    def passes(self) -> bool:
        return self.verdict == "compliant"
