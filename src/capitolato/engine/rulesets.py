"""Conditional rules, with derived facts chained forward."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from capitolato.engine import durable
from capitolato.engine.conditions import Condition
from capitolato.engine.facts import Known, Value
from capitolato.errors import InputError, Problem
from capitolato.text import Text, Words, tr

Matcher = Callable[[Known], set[int]]


@dataclass(frozen=True)
class Rule:
    id: str
    when: Condition
    source: str
    file: str
    then: Mapping[str, Value] = field(default_factory=dict)
    status: str | None = None
    group: str | None = None
    title: Text | None = None
    text: Text | None = None
    reading: Text | None = None
    prescribed: bool = False
    data: Mapping[str, str] = field(default_factory=dict)
    overlay: bool = False
    reworded: bool = False

    @property
    def reported_as(self) -> str:
        """The name of its findings, which several rules may share."""
        return self.data.get("rule", self.id)

    @cached_property
    def shown(self) -> list[str]:
        """The facts that its words quote."""
        return sorted({name for words in (self.title, self.text) if words for name in words.fields()})


@dataclass(frozen=True)
class Outcome:
    facts: Known
    """Those given and those derived."""
    applies: Sequence[Rule]
    needs: Mapping[str, Sequence[str]]
    """The missing facts of each rule that could not be decided."""


def evaluator() -> str:
    """durable-rules where it is installed, unless CAPITOLATO_EVALUATOR says `direct`."""
    direct = not durable.AVAILABLE or os.environ.get("CAPITOLATO_EVALUATOR") == "direct"
    return "direct" if direct else "durable-rules"


def direct_matcher(conditions: Sequence[Condition]) -> Matcher:
    return lambda facts: {index for index, condition in enumerate(conditions) if condition.holds(facts)}


@dataclass
class Ruleset:
    name: str
    statuses: Sequence[str] = ()
    groups: str | None = None
    rules: dict[str, Rule] = field(default_factory=dict)

    @cached_property
    def facts(self) -> list[str]:
        """Every fact that a rule tests."""
        return list(dict.fromkeys(name for rule in self.rules.values() for name in rule.when.facts))

    @cached_property
    def derived(self) -> list[str]:
        """Every fact that a rule derives."""
        return list(dict.fromkeys(name for rule in self.rules.values() for name in rule.then))

    @cached_property
    def _matcher(self) -> Matcher:
        make = direct_matcher if evaluator() == "direct" else durable.Matcher
        return make([rule.when for rule in self.rules.values()])

    def run(self, given: Known, matcher: Matcher | None = None) -> Outcome:
        rules, facts = list(self.rules.values()), dict(given)
        setters: dict[str, Rule] = {}
        while True:
            fired = [rules[index] for index in sorted((matcher or self._matcher)(facts))]
            before = len(facts)
            for rule in fired:
                for name, value in rule.then.items():
                    if facts.setdefault(name, value) != value:
                        raise self._conflict(name, rule, setters.get(name))
                    if name not in given:
                        setters.setdefault(name, rule)
            if len(facts) == before:
                break
        done = {rule.id for rule in fired}
        waiting = {r.id: needs for r in rules if r.id not in done and (needs := r.when.needs(facts))}
        awaited: dict[str, dict[str, None]] = {}
        for id_, needs in waiting.items():
            for name in self.rules[id_].then:
                awaited.setdefault(name, {}).update(dict.fromkeys(needs))
        return Outcome(facts, fired, {id_: self._roots(needs, awaited) for id_, needs in waiting.items()})

    def _roots(self, needs: Sequence[str], awaited: Mapping[str, Iterable[str]]) -> list[str]:
        """A derived fact that is missing is explained by the facts that it waits for."""
        queue, seen = list(needs), set(needs)
        for name in queue:
            queue.extend(n for n in awaited.get(name, ()) if n not in seen)
            seen.update(awaited.get(name, ()))
        return [name for name in queue if name not in awaited] or list(needs)

    def _conflict(self, name: str, rule: Rule, other: Rule | None) -> InputError:
        def definition(of: Rule) -> Words:
            return tr("rule {id} ({source}) gives {value} when {condition}").format(
                id=of.id, source=of.source, value=of.then[name], condition=of.when.text
            )

        first = definition(other) if other else tr("the input gives another value")
        blamed = other if other and other.overlay else rule
        cause = tr("Two definitions of {name} conflict: {first}; {second}.").format(
            name=name, first=first, second=definition(rule)
        )
        return InputError(Problem(blamed.file, self.name, cause, tr("Narrow one of the conditions.")))
