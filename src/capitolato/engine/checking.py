"""Runs the rule files' own examples, and finds the rows that none of them reaches."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from capitolato.engine import model
from capitolato.engine.facts import Value, declared
from capitolato.engine.grids import read_result
from capitolato.engine.pack import Pack, Placed
from capitolato.engine.rulesets import direct_matcher
from capitolato.engine.tables import Row
from capitolato.errors import BadValue, InputError, Problem, nearest, quote
from capitolato.text import Text, join, tr, tr_as

MAX_CASES = 10_000

_MEND = tr("Correct the rule or the example.")


@dataclass
class Examination:
    """The examples of one layer: an overlay rightly changes what the built-in examples expect."""

    pack: Pack
    overlay: bool
    cases: int = 0
    problems: list[Problem] = field(default_factory=list)
    _rows: set[Row] = field(default_factory=set)
    _rules: set[tuple[str, str]] = field(default_factory=set)

    def run(self) -> Examination:
        for placed in self.pack.blocks:
            if placed.overlay == self.overlay and isinstance(placed.block, model.Lookup | model.Ruleset):
                for number, example in enumerate(placed.block.examples):
                    self._example(placed, number, example)
        return self

    def _example(self, placed: Placed, number: int, example: Any) -> None:
        try:
            if isinstance(example, model.RuleExample):
                self._ruleset(placed.block.name, example)
            else:
                self._table(placed.block.name, example)
        except BadValue as fault:
            self.problems.append(placed.problem(("examples", number), fault.cause, fault.mend))
        except InputError as error:
            self.problems.extend(error.problems)

    def unreached(self) -> Iterator[Text]:
        for table in self.pack.tables.values():
            for row in table.rows:
                if row.overlay == self.overlay and row not in self._rows:
                    yield join([join([table.name, row.label]), row], ": ")
        for ruleset in self.pack.rulesets.values():
            for rule in ruleset.rules.values():
                # A rule without a condition has nothing for an example to show.
                if (
                    rule.overlay == self.overlay
                    and rule.when.facts
                    and (ruleset.name, rule.id) not in self._rules
                ):
                    label = tr_as("rule file", "rule {id}").format(id=rule.id)
                    yield join([join([ruleset.name, label]), rule.when.text], ": ")

    def _table(self, name: str, example: Mapping[str, Any]) -> None:
        table = self.pack.tables[name]
        cells = {
            key: [*map(str, cell if isinstance(cell, list) else [cell])] for key, cell in example.items()
        }
        expected = cells.pop("expect", [])
        needs = expected[0].removeprefix("needs ") if expected and expected[0].startswith("needs ") else None
        if not needs and len(expected) != len(table.gives):
            names = ", ".join(fact.name for fact in table.gives)
            raise BadValue(
                tr("The example lacks its result."), tr("Give `expect`, with: {names}.").format(names=names)
            )
        given = {fact.name: fact for fact in table.given}
        choices = [[declared(key, given).parse(text) for text in cell] for key, cell in cells.items()]
        if not 0 < math.prod(map(len, choices)) <= MAX_CASES:
            raise BadValue(
                tr("An example stands for 1 to {most} cases.").format(most=MAX_CASES),
                tr("Check the length of its lists."),
            )
        for values in itertools.product(*choices):
            facts = dict(zip(cells, values, strict=True))
            match = table.match(facts)
            self.cases += 1
            self._rows.update(match.rows)
            if needs:
                agrees = needs in match.needs
            else:
                wanted = {
                    f.name: read_result(f, [text]) for f, text in zip(table.gives, expected, strict=True)
                }
                agrees = wanted == match.results
            if not agrees:
                found = (
                    tr("needs {names}").format(names=", ".join(match.needs))
                    if match.needs
                    else str(match.results)
                )
                raise BadValue(
                    tr("For {facts} it expects {names}, and gets {found}.").format(
                        facts=facts, names=", ".join(expected), found=found
                    ),
                    _MEND,
                )

    def _ruleset(self, name: str, example: model.RuleExample) -> None:
        ruleset = self.pack.rulesets[name]
        facts: dict[str, Value] = {k: declared(k, self.pack.facts).parse(v) for k, v in example.facts.items()}
        if not (example.applies or example.does_not_apply or example.undecided):
            raise BadValue(
                tr("The example expects nothing."), tr("Give `applies`, `does_not_apply` or `undecided`.")
            )
        facts = self.pack.constants | facts
        outcome = ruleset.run(facts)
        if outcome != ruleset.run(facts, direct_matcher([rule.when for rule in ruleset.rules.values()])):
            raise BadValue(
                tr("The two evaluators disagree."), tr("Set CAPITOLATO_EVALUATOR=direct, and report this.")
            )
        self.cases += 1
        applies = {rule.id for rule in outcome.applies}
        self._rules.update((name, id_) for id_ in applies)
        for wanted in ("applies", "does_not_apply", "undecided"):
            for id_ in getattr(example, wanted):
                if id_ not in ruleset.rules:
                    raise BadValue(
                        tr("There is no rule {id}.").format(id=quote(id_)), nearest(id_, ruleset.rules)
                    )
                found = (
                    "applies" if id_ in applies else "undecided" if id_ in outcome.needs else "does_not_apply"
                )
                if found != wanted:
                    raise BadValue(
                        tr("It expects {id} under `{wanted}`, and gets `{found}`.").format(
                            id=id_, wanted=wanted, found=found
                        ),
                        _MEND,
                    )
