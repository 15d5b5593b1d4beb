"""What can be shown of rules without running them: gaps, overlaps, and what a condition implies."""

from __future__ import annotations

import itertools
import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace

from capitolato.engine import model
from capitolato.engine.conditions import Clause, Condition, Test
from capitolato.engine.facts import Fact, Known, Value
from capitolato.engine.pack import Pack
from capitolato.engine.tables import Row, Table, cut, stretches
from capitolato.errors import Problem
from capitolato.text import Words, join, tr

MAX_FAULTS = 20
"""For one table: many rows that overlap have very many ways of doing so."""
MAX_CASES = 4096

_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}


def gaps_and_overlaps(pack: Pack, skip: Collection[str] = ()) -> list[Problem]:
    """An overlay may leave gaps, since the built-in rows show through. No layer may overlap itself.

    `skip` names the tables with a row that could not be read, which would show as a gap as well.
    """
    return [
        problem
        for table in pack.tables.values()
        for overlay in (False, True)
        for problem in itertools.islice(_faults(pack, table, overlay, table.name in skip), MAX_FAULTS)
    ]


def _faults(pack: Pack, table: Table, overlay: bool, incomplete: bool) -> Iterator[Problem]:
    def at(row: Row, cause: Words, mend: Words) -> Problem:
        return pack.blocks[row.place[0]].problem(row.place[1], cause, mend)

    layer = [row for row in table.rows if row.overlay == overlay]
    reached: set[Row] = set()
    for where, rows in table.regions(layer):
        region = " and ".join(where) or tr("any facts")
        reached.update(rows)
        if len(rows) > 1:
            first, second = (join([r.label, f"({r})"], " ") for r in rows[-2:])
            overlap = tr("Overlap: {first} and {second} both match {region}.")
            cause = overlap.format(first=first, second=second, region=region)
            yield at(rows[-1], cause, tr("Move a bound so that one row matches."))
        elif not (rows or overlay or incomplete):
            placed = next(
                p for p in pack.blocks if p.block.name == table.name and isinstance(p.block, model.Lookup)
            )
            yield placed.problem(
                (),
                tr("Gap: no row matches {region}.").format(region=region),
                tr("Add a row, or move a bound."),
            )
    for row in layer:
        if row not in reached:
            yield at(
                row, tr("Nothing can match {row}.").format(row=row), tr("Check the order of its bounds.")
            )


def implies(first: Condition, second: Condition, pack: Pack) -> bool:
    """Whether `second` holds wherever `first` does. False also where there are too many cases to try."""
    first, second = (_on_single_facts(condition, pack.constants) for condition in (first, second))
    for clause in first.clauses:
        if any(set(other) <= set(clause) for other in second.clauses):
            continue
        # The clause's own facts are enough: any other may be missing.
        choices = _choices(clause, second, pack.facts)
        if math.prod(map(len, choices.values())) > MAX_CASES:
            return False
        cases = (dict(zip(choices, values, strict=True)) for values in itertools.product(*choices.values()))
        if not all(map(second.holds, cases)):
            return False
    return True


def possible(condition: Condition, pack: Pack) -> bool:
    plain = _on_single_facts(condition, {})
    return any(all(_choices(c, Condition("", ()), pack.facts).values()) for c in plain.clauses)


def given(condition: Condition, facts: Known) -> Condition:
    """What is left of a condition once some facts are settled."""
    left = [clause for clause in condition.clauses if all(t.holds(facts) is not False for t in clause)]
    return replace(condition, clauses=tuple(tuple(t for t in c if t.holds(facts) is None) for c in left))


def _on_single_facts(condition: Condition, constants: Known) -> Condition:
    """Two facts compared become one fact, their difference, compared with zero."""

    def single(test: Test) -> Test:
        if not test.other:
            return test
        left, op, right = test.fact, test.op, str(test.value)
        if (left in constants, left) > (right in constants, right):
            left, op, right = right, _MIRRORED.get(op, op), left
        return Test(left, op, constants[right]) if right in constants else Test(f"{left}-{right}", op, 0.0)

    return replace(condition, clauses=tuple(tuple(map(single, clause)) for clause in condition.clauses))


def _choices(clause: Clause, other: Condition, facts: Mapping[str, Fact]) -> dict[str, list[Value]]:
    """For each fact of a clause, the values that meet it: one of each kind that `other` tells apart."""
    both = Condition("", (clause, *other.clauses))
    choices = {}
    for name in dict.fromkeys(test.fact for test in clause):
        fact = facts.get(name) or Fact(name, "number")
        samples: Sequence[Value]
        if fact.type == "text":
            samples = ["\0", *{t.value for tests in both.clauses for t in tests if t.fact == name}]
        else:
            samples = [s.sample for s in (cut(fact, [both]) if fact.numeric else stretches(fact, ()))]
        choices[name] = [v for v in samples if all(t.holds({name: v}) for t in clause if t.fact == name)]
    return choices
