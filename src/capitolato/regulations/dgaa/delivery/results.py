"""What a delivery's reading returns."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Literal

from capitolato.engine.results import Frozen


@dataclass(frozen=True, slots=True)
class Reply:
    id: str
    reply: str
    """`compliant`, `partial`, `not_compliant` or `unanswered`."""
    written: str
    comment: str
    edited: bool
    """The requirement that was answered is not the programme's, so the reply does not count."""
    means: str = ""
    evidence: str | None = None
    """Null in a workbook of release 0.1.0, which has it in `comment`."""
    milestone: str = ""
    lacks: tuple[str, ...] = ()
    """Which of `means`, `evidence` and `milestone` a compliant reply in Part II does not give."""
    departs: tuple[str, ...] = ()
    """Which of them are not as the office prescribed."""


@dataclass(frozen=True, slots=True)
class Edit:
    """Something in a returned workbook that the programme as it stands would not have written."""

    kind: Literal["requirement", "threshold", "formula"]
    subject: str
    """A requirement's id, or else the place."""
    place: str
    expected: str
    found: str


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
