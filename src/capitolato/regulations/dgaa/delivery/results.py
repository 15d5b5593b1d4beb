"""What a delivery's reading returns."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Literal

from capitolato.engine.results import Frozen, Message


@dataclass(frozen=True, slots=True)
class ColumnRead:
    """What a column was taken for, and why."""

    letter: str
    header: str
    name: str
    """What picks it in a layout's `roles`: its header, or its letter where that is not enough."""
    role: str
    reason: Message
    samples: tuple[str, ...]


class TableRead(Frozen):
    file: str
    sheet: str
    header_row: int
    columns: dict[str, str]
    vocabulary: str | None
    kind: Literal["conditions", "facts"] = "conditions"
    """A table of `facts` tells more of another table's conditions, by their ids."""
    mapping: tuple[ColumnRead, ...] = ()


@dataclass(frozen=True, slots=True)
class LayoutUsed:
    """What the office stated about the delivery, in a layout file or by options."""

    file: str | None
    stated: dict[str, Any]
