"""Turns a delivery's discrepancies into queries, and judges it as the reviewer's answers leave it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from hashlib import sha256

from capitolato.engine.alternatives import Alternative, Outcome, try_other_way
from capitolato.engine.inquiry import Inquiry
from capitolato.engine.results import Finding, Message
from capitolato.regulations.dgaa.contract.terms import Contract
from capitolato.regulations.dgaa.delivery.conditions import Counting, description_key, gather
from capitolato.regulations.dgaa.delivery.ledger import Doubt as Discrepancy
from capitolato.regulations.dgaa.delivery.reading import Delivery
from capitolato.regulations.dgaa.verdict.checks import Checked, check
from capitolato.regulations.dgaa.verdict.findings import VERDICTS
from capitolato.regulations.dgaa.verdict.results import Answer, Query
from capitolato.regulations.dgaa.verdict.trees import ConditionTrees
from capitolato.text import tr

_OPEN = tr("Query {id}. {text}")
_CLEARED = tr('Query {id} was cleared by {by}: "{reason}"')
_UPHELD = tr('Query {id} was upheld by {by}: "{reason}" The contractor must correct the delivery.')


def check_with_queries(
    contract: Contract, delivery: Delivery, trees: ConditionTrees, strict: bool, answers: Sequence[Answer]
) -> tuple[Checked, list[Query]]:
    checked = check(contract, trees.raised(delivery.gathered.conditions), delivery, strict)
    before = checked.found.obstacles()

    def assess(counting: Counting) -> Outcome:
        aside = replace(contract, ask=Inquiry(contract.pack))
        other = check(
            aside, gather(counting, contract.reference, trees.raised).conditions, delivery, strict
        ).found
        rules = sorted({o.rule for o in other.obstacles() - before})
        facts = {"other_verdict": VERDICTS[other.rank], "other_findings": ", ".join(rules)}
        return Outcome(other.rank if rules else 0, facts)

    alternatives = [*map(_alternative, delivery.ledger.doubts), *_countings(delivery)]
    trials = try_other_way(contract.ask, "other way", delivery.counting, Outcome(0), alternatives, assess)
    queries, given = [], {answer.query: answer for answer in answers}
    for trial in trials:
        for ruling in trial.rulings:
            ids, quote = tuple(trial.alternative.subjects), str(trial.alternative.facts.get("name", ""))
            if ruling.rule.status != "open":
                checked.found.report(ruling, ids)
                continue
            id_ = "Q-" + sha256(repr((ruling.rule.id, ids, quote)).encode()).hexdigest()[:8]
            place, answer = Message(trial.alternative.facts.get("place", "")), given.get(id_)
            rule, source = ruling.rule.reported_as, Message(ruling.source)
            queries.append(Query(id_, rule, ids, place, quote, Message(ruling.title), source, answer))
            if answer is None:
                checked.found.add(
                    Finding(rule, "open", ids, Message(_OPEN.format(id=id_, text=ruling.text)), source)
                )
            else:
                words = (_CLEARED if answer.outcome == "cleared" else _UPHELD).format(
                    id=id_, by=answer.by, reason=answer.reason
                )
                checked.found.add(
                    Finding(
                        rule, "review" if answer.outcome == "cleared" else "open", ids, Message(words), source
                    )
                )
    return checked, queries


def _alternative(doubt: Discrepancy) -> Alternative[Counting]:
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
