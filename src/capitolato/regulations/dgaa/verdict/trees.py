"""Each condition's fault tree, worked out, and the condition as it stands with it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from capitolato.core.faulttree.model import TooLarge
from capitolato.core.numbers import settle
from capitolato.core.units import convert
from capitolato.readers.trees.forest import Forest
from capitolato.regulations.dgaa.contract.terms import Contract
from capitolato.regulations.dgaa.delivery.evidence import Evidence, likelier
from capitolato.regulations.dgaa.delivery.model import Entry
from capitolato.regulations.dgaa.verdict.results import Condition

if TYPE_CHECKING:
    from capitolato.core.faulttree.solution import Solution


@dataclass(frozen=True)
class Worked:
    forest: Forest
    gate: str
    solution: Solution | None = None
    """None past the node budget."""
    per_hour: float | None = None
    """None also where the flight time is missing."""
    exact: bool = True

    @property
    def single_failures(self) -> list[str]:
        return self.solution.single_failures if self.solution else []


def capped(per_hour: float) -> float:
    return min(1.0, settle(per_hour))


class ConditionTrees:
    """A tree is solved when a condition first asks for it, and once for all the trials."""

    def __init__(self, forests: Sequence[Forest], contract: Contract) -> None:
        self.forests, self.reference = forests, contract.reference
        time = contract.programme.safety.flight_time
        self.flight = None if time is None else float(convert(time, "time", "h"))
        self._gates: dict[str, list[tuple[Forest, str]]] = {}
        self._worked: dict[str, list[Worked]] = {}
        for forest in forests:
            for gate in forest.trees.gates:
                if gate not in forest.unnamed:
                    self._gates.setdefault(gate.casefold(), []).append((forest, gate))

    def of(self, id_: str) -> list[Worked]:
        """The likeliest first."""
        if (key := id_.casefold()) not in self._worked:
            found = [self._work(*each) for each in self._gates.get(key, ())]
            self._worked[key] = sorted(found, key=lambda w: 1 if w.per_hour is None else -w.per_hour)
        return self._worked[key]

    def fill_in(self, conditions: Sequence[Condition]) -> None:
        for condition in conditions if self.forests else ():
            condition.computed_probability = next((w.per_hour for w in self.of(condition.id)), None)

    def raised(self, entries: Sequence[Entry]) -> list[Entry]:
        """Each at the higher of its claim and its tree, and with the tree's single failures."""
        return [*map(self._raised, entries)] if self.forests else [*entries]

    def _raised(self, entry: Entry) -> Entry:
        for worked in self.of(entry.id):
            if worked.per_hour is not None:
                own = Evidence("value" if worked.exact else "bound", worked.per_hour)
                entry = entry._replace(evidence=likelier(entry.evidence, own, self.reference))
            if worked.single_failures:
                entry = entry._replace(single_failure=True)
        return entry

    def _work(self, forest: Forest, gate: str) -> Worked:
        from capitolato.core.faulttree.solution import Solution

        try:
            solution = Solution(forest.trees, gate, self.flight or 1)
        except TooLarge:
            return Worked(forest, gate)
        if self.flight is None:
            return Worked(forest, gate, solution)
        average = solution.average
        return Worked(forest, gate, solution, capped(average.per_hour), average.exact)
