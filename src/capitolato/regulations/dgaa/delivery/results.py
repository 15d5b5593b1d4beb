"""What a delivery's reading returns."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from capitolato.engine.results import Frozen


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
