"""The hazard reference system that a contract is judged by: limits, bands and matrix."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal

from capitolato.text import Text, join, sci


@dataclass(frozen=True)
class Reference:
    safety_class: str
    cumulative: Decimal
    system_loss: Decimal | None
    levels: tuple[str, ...]
    """From the least likely up."""
    thresholds: dict[str, Decimal]
    """The exclusive upper bound of each level but the last."""
    severities: tuple[int, ...]
    matrix: dict[str, str]
    authorities: dict[str, str | None]
    """Who accepts each decision, strictest first."""

    def band(self, level: str) -> tuple[Decimal, Decimal]:
        place = self.levels.index(level)
        low = self.thresholds[self.levels[place - 1]] if place else Decimal(0)
        return low, self.thresholds.get(level, Decimal(1))

    def band_text(self, level: str) -> Text:
        low, high = self.band(level)
        above = [sci(low), "≤"] if low else []
        return join([*above, "p", *(["<", sci(high)] if level in self.thresholds else [])], " ")

    def cells(self, decision: str) -> list[str]:
        return sorted(index for index, found in self.matrix.items() if found == decision)

    def must_reach(self, severity: int, worse: tuple[str, ...]) -> Decimal | None:
        """The probability below which none of the decisions `worse` applies; None if none ever does."""
        first = next((level for level in self.levels if self.matrix[f"{severity}{level}"] in worse), None)
        return None if first is None else self.band(first)[0]
