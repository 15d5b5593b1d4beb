"""Single changes that would lower an operation's SAIL."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import Any

from capitolato.engine.inquiry import Inquiry
from capitolato.engine.results import Message
from capitolato.regulations.sora.cases import Case, Cases
from capitolato.regulations.sora.classes import claims
from capitolato.regulations.sora.operation import Mitigation
from capitolato.regulations.sora.results import Remedy
from capitolato.regulations.sora.volumes import least_speed
from capitolato.text import Words, num, tr

_HEIGHT = tr("Fly no higher than {value} m")
_SPEED = tr("Fly no faster than {value} m/s")
_ROUTE_TOO = tr("{change}, and change the route to match")
_TOP_SPEED = tr("Use an aircraft whose designer limits it to {value} m/s")
_CLAIM = tr("Justify {mitigation} at {robustness} robustness")
_GIVES = tr("{change}: SAIL {sail}, with {containment} containment.")


class Remedies:
    """Each is found by assessing the changed operation."""

    def __init__(self, cases: Cases) -> None:
        self.cases, self.stated, self.ask = cases, cases.stated, cases.ask

    def find(self) -> list[Remedy]:
        flying, found = self.stated.operation.operation, [*self._top_speed(), *self._mitigations()]
        for key, words in (("speed", _SPEED), ("height", _HEIGHT)):

            def at(value: int, key: str = key) -> Case:
                return self.stated.put("operation", **{key: Decimal(value)})

            least = least_speed(self.stated.operation, Inquiry(self.ask.pack)) if key == "speed" else 0
            if (value := self._highest(at, math.ceil(getattr(flying, key)))) and value >= least:
                change = words.format(value=num(value))
                if self.stated.operation.route:
                    change = _ROUTE_TOO.format(change=change)
                found.insert(0, self._remedy(f"operation.{key}", value, at(value), change))
        return found

    def _lowers(self, case: Case) -> bool:
        sails, now, then = (
            self.ask.pack.facts["sail"].values,
            self.cases.classes.sail,
            self.cases.again(case).classes.sail,
        )
        return then is not None and (now is None or sails.index(then) < sails.index(now))

    def _remedy(self, key: str, value: float | str, case: Case, change: Words) -> Remedy:
        classes = self.cases.again(case).classes
        assert classes.sail
        level = str(classes.containment.robustness)
        words = _GIVES.format(
            change=change, sail=classes.sail, containment=self.ask.pack.term("robustness", level)
        )
        value = value if isinstance(value, str) else float(value)
        return Remedy(key, value, classes.sail, level, Message(words))

    def _highest(self, at: Callable[[int], Case], high: int) -> int | None:
        """A whole value that lowers the SAIL, where the next does not."""
        # A lower flight has a finer grid, and so may meet a higher density: the least is not always the best.
        low = next((n for n in (high // 2, 1) if 0 < n < high and self._lowers(at(n))), None)
        while low and high - low > 1:
            middle = (low + high) // 2
            low, high = (middle, high) if self._lowers(at(middle)) else (low, middle)
        return low

    def _top_speed(self) -> Iterator[Remedy]:
        operation = self.stated.operation
        bounds = {
            stretch.high for stretch, _ in self.ask.pack.tables["column by speed"].along("ua_speed", {})
        }
        for bound in sorted(bounds, reverse=True):
            if operation.operation.speed <= bound < operation.aircraft.max_speed:
                case = self.stated.put("aircraft", max_speed=Decimal(bound))
                if self._lowers(case):
                    yield self._remedy("aircraft.max_speed", bound, case, _TOP_SPEED.format(value=num(bound)))
                    return

    def _mitigations(self) -> Iterator[Remedy]:
        pack = self.ask.pack
        for key in pack.facts["mitigation"].values:
            for level in pack.facts["claimed"].values:
                words = _CLAIM.format(
                    mitigation=pack.term("mitigations", key), robustness=pack.term("robustness", level)
                )
                claim: dict[str, Any] = {"robustness": level, "justification": words}
                case = self.stated.put("mitigations", **{key: Mitigation.model_construct(**claim)})
                denials = (each for _, denied in claims(case.operation, Inquiry(pack)) for each in denied)
                if all(each.rule.status != "fail" for each in denials) and self._lowers(case):
                    yield self._remedy(f"mitigations.{key}", level, case, words)
                    break
