"""The probability of a crash in one mission."""

from __future__ import annotations

import math
from dataclasses import dataclass
from decimal import Decimal

from capitolato.engine.inquiry import Inquiry
from capitolato.regulations.enac.areas import STEPS
from capitolato.regulations.enac.mission import CrashRecord

HOUR = 3600
ONE = Decimal(1)


@dataclass(frozen=True)
class Crash:
    base: Decimal
    """The probability in a mission of length `per`, or of any length."""
    per: Decimal | None
    record: CrashRecord

    @classmethod
    def of(cls, given: Decimal | CrashRecord | None) -> Crash:
        record = given if isinstance(given, CrashRecord) else CrashRecord.model_construct(value=given or ONE)
        if record.failure_rate and record.technical_share:
            return cls(record.failure_rate / record.technical_share, Decimal(HOUR), record)
        if record.missions == 0:
            # The estimator would credit an aircraft that has never flown with one chance in two.
            return cls.of(CrashRecord.model_construct(value=ONE, justification=record.justification))
        base = record.value or Decimal((record.crashes or 0) + 1) / ((record.missions or 0) + 2)
        # 1 stands for an unknown reliability, which a shorter mission does not improve.
        return cls(base, record.mission_time if base < 1 else None, record)

    @property
    def basis(self) -> str:
        if self.record.value:
            return "unknown" if self.record.value == 1 else "stated"
        return "rate" if self.record.failure_rate else "record"

    def scale(self, duration: Decimal | None) -> Decimal:
        return ONE if self.per is None or duration is None else duration / self.per

    def at(self, duration: Decimal | None) -> Decimal:
        return min(self.base * self.scale(duration), ONE)

    def further_missions(self, target: Decimal, duration: Decimal | None) -> int | None:
        """Crash-free missions that bring the estimate to `target`. An unknown reliability starts at none."""
        if self.basis not in ("record", "unknown"):
            return None
        needed = ((self.record.crashes or 0) + 1) * self.scale(duration) / target
        return max(
            math.ceil(round(needed, 12) if needed < 10**15 else needed) - 2 - (self.record.missions or 0), 1
        )

    def trace(self, ask: Inquiry, duration: Decimal | None) -> None:
        record, final = self.record, {"Pc": self.at(duration)}
        hours = duration / HOUR if duration else None
        if self.basis == "rate":
            facts = {"p [1/h]": record.failure_rate, "k": record.technical_share, "T [h]": hours}
            ask.step(STEPS, "crash rate", facts, final)
            return
        counts = {"n": record.crashes, "N": record.missions} if self.basis == "record" else {}
        ask.step(STEPS, f"crash {self.basis}", counts, {"Pc": self.base})
        if self.per:
            ask.step(STEPS, "rescaled", {"Pc₀": self.base, "T₀ [h]": self.per / HOUR, "T [h]": hours}, final)
