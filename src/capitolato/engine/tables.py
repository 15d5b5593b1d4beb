"""Decision tables. Bands and matrices compile to these too."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from capitolato.engine.conditions import Condition
from capitolato.engine.facts import Fact, Known, Value
from capitolato.engine.parser import domain
from capitolato.readers.yaml import KeyPath
from capitolato.text import Text, Words, join

NOTHING = "none"
"""What a rule file writes where the regulation gives no result."""


@dataclass(frozen=True, eq=False)
class Row:
    labels: Sequence[Words]
    """Its row or grid as written, then its band or cell."""
    cells: Mapping[str, Condition]
    results: Mapping[str, Value | None]
    source: str
    reading: Text | None = None
    warning: Text | None = None
    overlay: bool = False
    place: tuple[int, KeyPath] = (0, ())
    """Its block among the pack's, and its key there."""

    @property
    def label(self) -> Text:
        return join(self.labels)

    def holds(self, facts: Known) -> bool:
        return all(cell.holds(facts) for cell in self.cells.values())

    def needs(self, facts: Known) -> list[str]:
        if any(name in facts and not cell.holds(facts) for name, cell in self.cells.items()):
            return []
        return [name for name in self.cells if name not in facts]

    def __str__(self) -> str:
        return "; ".join(cell.text for cell in self.cells.values()) or "always"


@dataclass(frozen=True)
class Match:
    """A built-in row and perhaps an overlay's over it, or the facts that are needed to find them."""

    rows: Sequence[Row] = ()
    needs: Sequence[str] = ()

    @property
    def results(self) -> dict[str, Value | None]:
        return {name: value for row in self.rows for name, value in row.results.items()}


@dataclass(frozen=True)
class Stretch:
    """One value of a fact or, where `low` and `high` differ, the numbers strictly between them."""

    sample: Value
    low: float = math.nan
    high: float = math.nan

    @property
    def open(self) -> bool:
        return self.low < self.high


@dataclass
class Table:
    name: str
    given: Sequence[Fact]
    gives: Sequence[Fact]
    rows: list[Row] = field(default_factory=list)

    def match(self, facts: Known) -> Match:
        """An overlay's row takes the ground that it covers. Within a layer, rows never overlap."""
        rows = sorted((row for row in self.rows if row.holds(facts)), key=lambda row: row.overlay)
        if all(fact.name in facts for fact in self.given):
            return Match(rows)
        needs = list(dict.fromkeys(name for row in self.rows for name in row.needs(facts)))
        return Match(needs=needs) if needs else Match(rows)

    def along(self, name: str, facts: Known) -> list[tuple[Stretch, Match]]:
        """The results along one numeric fact, from low to high."""
        fact = next(fact for fact in self.given if fact.name == name)
        rows = [row for row in self.rows if row.holds(facts) or row.needs(facts)]
        narrowed = Table(self.name, self.given, self.gives, rows)
        return [(s, narrowed.match({**facts, name: s.sample})) for s in stretches(fact, rows)]

    def regions(self, rows: Sequence[Row]) -> Iterator[tuple[list[str], Sequence[Row]]]:
        """Splits all possible facts into regions that the same rows match, each with its description."""

        def split(
            depth: int, live: Sequence[Row], where: list[str]
        ) -> Iterator[tuple[list[str], Sequence[Row]]]:
            if depth == len(self.given) or not live:
                yield where, live
                return
            fact = self.given[depth]
            groups: dict[tuple[Row, ...], list[Stretch]] = {}
            cells = [row.cells.get(fact.name) for row in live]
            distinct = {cell.text: cell for cell in cells if cell}
            for stretch in stretches(fact, live):
                probe = {fact.name: stretch.sample}
                held = {text for text, cell in distinct.items() if cell.holds(probe)}
                hit = tuple([r for r, cell in zip(live, cells, strict=True) if not cell or cell.text in held])
                groups.setdefault(hit, []).append(stretch)
            for hit, found in groups.items():
                yield from split(depth + 1, hit, where if len(groups) == 1 else [*where, _say(fact, found)])

        return split(0, rows, [])


def stretches(fact: Fact, rows: Sequence[Row]) -> list[Stretch]:
    """The fact's possible values, cut wherever a row's bound falls."""
    if fact.type in ("word", "flag"):
        return [Stretch(value) for value in fact.values or (True, False)]
    return cut(fact, [row.cells[fact.name] for row in rows if fact.name in row.cells])


def cut(fact: Fact, conditions: Iterable[Condition]) -> list[Stretch]:
    """A numeric fact's possible values, cut at each figure that the conditions compare it with."""
    possible = domain(fact)
    tests = [test for condition in (possible, *conditions) for clause in condition.clauses for test in clause]
    bounds = sorted({float(test.value) for test in tests if test.fact == fact.name and not test.other})
    found = []
    for low, high in itertools.pairwise([-math.inf, *bounds, math.inf]):
        middle = high - abs(high) - 1 if low == -math.inf else min((low + high) / 2, low + abs(low) + 1)
        if fact.type == "count" and low > -math.inf:
            middle = math.floor(low) + 1
        middle = middle if bounds else 0
        if middle < high:
            found.append(Stretch(float(middle), low, high))
        if high < math.inf and (fact.type != "count" or high.is_integer()):
            found.append(Stretch(high, high, high))
    return [stretch for stretch in found if possible.holds({fact.name: stretch.sample})]


def _say(fact: Fact, found: Sequence[Stretch]) -> str:
    if not fact.numeric:
        return f"{fact.name} is {', '.join(str(fact.show(stretch.sample)) for stretch in found)}"

    runs: list[list[Stretch]] = []
    for stretch in found:
        if runs and runs[-1][-1].high == stretch.low and runs[-1][-1].open != stretch.open:
            runs[-1].append(stretch)
        else:
            runs.append([stretch])

    def one(first: Stretch, last: Stretch) -> str:
        if first.low == last.high:
            return f"{fact.name} = {fact.show(first.sample)}"
        low = f"{fact.show(first.low)} {'<' if first.open else '≤'} " if first.low > -math.inf else ""
        high = f" {'<' if last.open else '≤'} {fact.show(last.high)}" if last.high < math.inf else ""
        return low + fact.name + high

    return " or ".join(one(run[0], run[-1]) for run in runs)
