"""Conditions in three-valued logic: true, false, or waiting for a fact."""

from __future__ import annotations

import operator
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from capitolato.engine.facts import Known, Value

OPERATORS: dict[str, Callable[[Any, Any], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "!=": operator.ne,
}


def loosely(text: Value) -> str:
    """Free text as conditions compare it: capitals and spacing make no difference."""
    return " ".join(str(text).casefold().split())


@dataclass(frozen=True, slots=True)
class Test:
    """A fact against a value or, with `other`, against the fact that `value` names."""

    fact: str
    op: str
    value: Value
    other: bool = False
    free_text: bool = False

    @property
    def facts(self) -> tuple[str, ...]:
        return (self.fact, str(self.value)) if self.other else (self.fact,)

    def holds(self, facts: Known) -> bool | None:
        left = facts.get(self.fact)
        right = facts.get(str(self.value)) if self.other else self.value
        if left is None or right is None:
            return None
        return OPERATORS[self.op](loosely(left) if self.free_text else left, right)


@dataclass(frozen=True, slots=True)
class Comparison:
    """A test, with its value as the author wrote it: `6000 lb`, not its kilograms."""

    test: Test
    written: str


@dataclass(frozen=True, slots=True)
class Group:
    """Holds when `every` part does, or else when any does."""

    parts: tuple[Expression, ...]
    every: bool


@dataclass(frozen=True, slots=True)
class Denial:
    part: Expression


Expression = Comparison | Group | Denial
"""A condition in the shape that its author gave it."""
Clause = tuple[Test, ...]


@dataclass(frozen=True, slots=True)
class Condition:
    """True when every test of any one clause holds."""

    text: str
    clauses: tuple[Clause, ...]

    @property
    def facts(self) -> list[str]:
        return list(dict.fromkeys(name for clause in self.clauses for test in clause for name in test.facts))

    def holds(self, facts: Known) -> bool:
        # Plain loops take a third of the time of generators, and every table check ends here.
        for clause in self.clauses:
            for test in clause:
                if not test.holds(facts):
                    break
            else:
                return True
        return False

    def needs(self, facts: Known) -> list[str]:
        """The missing facts that could still make it true."""
        open_ = [c for c in self.clauses if all(test.holds(facts) is not False for test in c)]
        return list(
            dict.fromkeys(name for c in open_ for test in c for name in test.facts if name not in facts)
        )


ALWAYS = Condition("always", ((),))
