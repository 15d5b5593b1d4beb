"""Judges a delivery again for each doubt that its reading raised."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace

from capitolato.engine.alternatives import Alternative, Outcome, try_other_way
from capitolato.engine.inquiry import Inquiry
from capitolato.regulations.dgaa.delivery.conditions import Counting, description_key, gather
from capitolato.regulations.dgaa.delivery.ledger import Doubt
from capitolato.regulations.dgaa.delivery.reading import Delivery
from capitolato.regulations.dgaa.verdict.checks import check
from capitolato.regulations.dgaa.verdict.findings import VERDICTS, Findings
from capitolato.regulations.dgaa.verdict.trees import ConditionTrees


def try_doubts(found: Findings, delivery: Delivery, trees: ConditionTrees, strict: bool) -> None:
    """Nothing is worse than a failure, so a delivery that fails is not tried again."""
    contract = found.contract
    if found.rules("fail"):
        return
    # Each open point counts, so that one missing fact does not hide the next until it is supplied.
    before = set(found.rules("open"))

    def assess(counting: Counting) -> Outcome:
        aside = replace(contract, ask=Inquiry(contract.pack))
        entries = gather(counting, contract.reference, trees.raised).conditions
        other = check(aside, entries, delivery, strict).found
        rules = other.rules("fail") or [rule for rule in other.rules("open") if rule not in before]
        facts = {"other_verdict": VERDICTS[other.rank], "other_findings": ", ".join(rules)}
        return Outcome(other.rank if rules else 0, facts)

    alternatives = [*map(_alternative, delivery.ledger.doubts), *_countings(delivery)]
    trials = try_other_way(contract.ask, "other way", delivery.counting, Outcome(0), alternatives, assess)
    for trial in trials:
        for ruling in trial.rulings:
            found.report(ruling, trial.alternative.subjects)


def _alternative(doubt: Doubt) -> Alternative[Counting]:
    def change(counting: Counting) -> Counting:
        rows = [*counting.rows, *doubt.added]
        if doubt.removed or doubt.changed:
            keyed = (((row.table, row.row), row) for row in rows)
            rows = [
                doubt.changed[k](r) if k in doubt.changed else r for k, r in keyed if k not in doubt.removed
            ]
        return counting._replace(rows=rows)

    facts = {"place": doubt.place, "name": doubt.name}
    side = "fewer" if doubt.removed else "more" if doubt.added else "likelier"
    return Alternative(doubt.kind, change, facts, doubt.ids, doubt.side or side)


def _countings(delivery: Delivery) -> Iterator[Alternative[Counting]]:
    def setting(name: str) -> Callable[[Counting], Counting]:
        return lambda counting: counting._replace(**{name: True})  # type: ignore[arg-type]

    conditions = delivery.gathered.conditions
    keys = [(description_key(entry), entry.severity) for entry in conditions]
    uses = Counter(keys)
    alike = [entry.id for entry, key in zip(conditions, keys, strict=True) if key[0] and uses[key] > 1]
    summed = [entry.id for entry in conditions if entry.evidence.span]
    if alike:
        yield Alternative("same_description", setting("by_description"), subjects=alike, side="likelier")
    if ids := [*delivery.gathered.restated, *delivery.gathered.repeated]:
        yield Alternative("restated", setting("add_restated"), subjects=ids, side="likelier")
    if summed:
        yield Alternative("summed_levels", setting("levels_at_top"), subjects=summed, side="likelier")
