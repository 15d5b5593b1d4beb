"""Turns a delivery's discrepancies into queries, and judges it as the reviewer's answers leave it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial, reduce
from hashlib import sha256
from textwrap import shorten

from capitolato.engine.alternatives import Alternative, Outcome, Trial, try_other_way
from capitolato.engine.inquiry import Facts, Inquiry, Ruling
from capitolato.engine.results import Finding, Message
from capitolato.regulations.dgaa.contract.terms import Contract
from capitolato.regulations.dgaa.delivery.model import Change, Counting, Delivery, Discrepancy, Entry, RowKey
from capitolato.regulations.dgaa.delivery.parse.gather import gather
from capitolato.regulations.dgaa.verdict.checks import Checked
from capitolato.regulations.dgaa.verdict.findings import VERDICTS, Findings, Obstacle, finding_name
from capitolato.regulations.dgaa.verdict.results import Answer, Query
from capitolato.text import Text, join, tr

_RULES = "other way"
_EXCERPT = 160
"""Characters of its words that a finding repeats. The query has them all."""
_OPEN = tr("Query {id}. {text}")
_ANSWERED = {
    "cleared": tr('Query {id} was cleared by {by}: "{reason}"'),
    "upheld": tr('Query {id} was upheld by {by}: "{reason}" The contractor must correct the delivery.'),
}

_Holding = tuple[Discrepancy, ...]
"""The discrepancies that a trial takes as true."""
Check = Callable[[Contract, Sequence[Entry]], Checked]
"""Runs the contract's rules over some conditions."""


@dataclass(frozen=True)
class _Outcome(Outcome):
    named: frozenset[str] = frozenset()
    """The conditions that its new findings are about."""


@dataclass(frozen=True)
class _Raised:
    """A discrepancy that bears on the verdict, with the rule that says so."""

    discrepancy: Discrepancy
    ruling: Ruling


def check_with_queries(
    contract: Contract,
    delivery: Delivery,
    discrepancies: Sequence[Discrepancy],
    answers: Sequence[Answer],
    check: Check,
    raised: Callable[[list[Entry]], list[Entry]],
) -> tuple[Checked, list[Query]]:
    """The queries come from the delivery as it was sent, so that no answer makes another lapse.

    `raised` brings the conditions up to their fault trees.
    """

    def judged(holding: Sequence[Discrepancy], traced: bool = False) -> Checked:
        asking = contract if traced else replace(contract, ask=Inquiry(contract.pack))
        if not holding:
            return check(asking, raised(delivery.gathered.conditions))
        return check(
            asking, gather(_counted_with(delivery.counting, holding), contract.reference, raised).conditions
        )

    checked = judged((), traced=not answers)
    obstacles = checked.found.obstacles() if discrepancies else set()
    found = [
        *_worsening(
            contract, delivery, discrepancies, lambda held: _outcome(judged(held).found, obstacles, held)
        ),
        *_claims(contract, delivery, discrepancies, obstacles),
    ]
    given, figures = (
        {answer.query.casefold(): answer for answer in answers},
        _figures(delivery) if found else {},
    )
    asked = [(each, _query(each, delivery, figures, given)) for each in found if _is_query(each.ruling)]
    if answers:
        checked = judged(
            [_answered(each.discrepancy, q.answer) for each, q in asked if q.answer], traced=True
        )
    for each in (each for each in found if not _is_query(each.ruling)):
        checked.found.report(each.ruling, each.discrepancy.ids)
    queries = {query.id: (each, query) for each, query in reversed(asked)}
    for each, query in reversed(queries.values()):
        _report(checked.found, each, query)
    return checked, [query for _, query in reversed(queries.values())]


def _is_query(ruling: Ruling) -> bool:
    return ruling.rule.status == "open" and ruling.rule.data.get("query") != "no"


def _outcome(found: Findings, before: set[Obstacle], holding: _Holding) -> _Outcome:
    """Each new point counts, so that one failure or missing fact does not hide the next."""
    new = found.obstacles() - before
    new |= {Obstacle("effect", "open", id_) for each in holding if each.contradicts for id_ in each.ids}
    failing = {each for each in new if each.status == "fail"}
    rules = sorted({each.rule for each in failing or new})
    names = join([finding_name(found.contract.pack, rule) for rule in rules], "; ")
    facts: Facts = {"other_verdict": VERDICTS[found.rank], "other_findings": names}
    return _Outcome(bool(new), facts, frozenset(each.condition for each in new))


def _facts(discrepancy: Discrepancy, delivery: Delivery) -> Facts:
    page, column = discrepancy.page, discrepancy.column
    name = discrepancy.name or (column.name if column else delivery.option_name(page) if page else "")
    excerpt = shorten(discrepancy.quote[: 2 * _EXCERPT], _EXCERPT, placeholder=" …")
    return {"place": _place(discrepancy, delivery), "name": name, "quote": excerpt}


def _place(discrepancy: Discrepancy, delivery: Delivery) -> Text:
    if discrepancy.page is None:
        return discrepancy.place or join(book.source.basename for book in delivery.books)
    return delivery.where(discrepancy.page, discrepancy.rows, discrepancy.column)


def _worsening(
    contract: Contract,
    delivery: Delivery,
    discrepancies: Sequence[Discrepancy],
    assess: Callable[[_Holding], Outcome],
) -> Iterator[_Raised]:
    """The discrepancies that would make the verdict worse: alone, or together."""
    tried = {
        Alternative(each.kind, partial(_with, each), _facts(each, delivery), each.ids, _side(each)): each
        for each in discrepancies
        if not each.granted
    }
    trials = try_other_way(contract.ask, _RULES, (), Outcome(0), [*tried], assess)
    blamed = {id(trial.outcome) for trial in trials if _is_named(trial)}
    for trial in trials:
        each = tried[trial.alternative]
        # Of those that were tried together, one about rows that no new finding names did no harm.
        if _is_named(trial) or id(trial.outcome) not in blamed or not (each.changed and each.ids):
            yield from (_Raised(each, ruling) for ruling in trial.rulings)


def _with(discrepancy: Discrepancy, holding: _Holding) -> _Holding:
    return (*holding, discrepancy)


def _is_named(trial: Trial[_Holding]) -> bool:
    return isinstance(trial.outcome, _Outcome) and not trial.outcome.named.isdisjoint(
        trial.alternative.subjects
    )


def _side(discrepancy: Discrepancy) -> str:
    if discrepancy.kind == "layout_scale":
        return "scale"
    return "fewer" if discrepancy.removed else "more" if discrepancy.added else "likelier"


def _claims(
    contract: Contract, delivery: Delivery, discrepancies: Sequence[Discrepancy], obstacles: set[Obstacle]
) -> Iterator[_Raised]:
    """The words that could settle a finding which is open for want of a fact."""
    rules = contract.pack.rulesets[_RULES].rules.values()
    settled = {rule.data["claim"]: rule.reported_as for rule in rules if "claim" in rule.data}
    for each in (each for each in discrepancies if each.granted):
        if ids := [id_ for id_ in each.ids if (settled.get(each.kind), "open", id_) in obstacles]:
            facts = {"alternative": each.kind, "worse": False, **_facts(each, delivery)}
            yield from (
                _Raised(replace(each, ids=ids), ruling) for ruling in contract.ask.apply(_RULES, facts, ids)
            )


def _figures(delivery: Delivery) -> dict[str, list[str]]:
    """By id, what the delivery states of each condition."""
    found: dict[str, list[str]] = {}
    for row in delivery.counting.rows:
        found.setdefault(row.id, []).append(_stated(row))
    return found


def _stated(row: Entry) -> str:
    facts = (row.severity, *row.evidence[:4], row.single_failure, row.system_loss)
    return " ".join(map(str, facts))


def _query(
    raised: _Raised, delivery: Delivery, figures: Mapping[str, list[str]], answers: Mapping[str, Answer]
) -> Query:
    """Its id leaves out the place, since rows move from one delivery to the next."""
    each, ruling = raised.discrepancy, raised.ruling
    rows = (row for row in delivery.counting.rows if row.key in each.changed)
    ids = {*each.ids} or {row.id for row in rows}
    stated = sorted(f"{id_} {row}" for id_ in ids for row in figures.get(id_, ()))
    identity = [each.kind, *each.quote.split(), *stated, *sorted(map(_stated, each.added)), *each.basis]
    id_ = "Q-" + sha256("\n".join(identity).encode("utf-8", "replace")).hexdigest()[:8]
    place, question = Message(_place(each, delivery)), Message(ruling.title)
    conditions = tuple(dict.fromkeys(each.ids))
    return Query(
        id_,
        ruling.rule.reported_as,
        conditions,
        place,
        str(each.quote),
        question,
        Message(ruling.source),
        answers.get(id_.casefold()),
    )


def _report(found: Findings, raised: _Raised, query: Query) -> None:
    """An open claim needs no finding of its own: the one that it could settle is open."""
    if answer := query.answer:
        words = _ANSWERED[answer.outcome].format(id=query.id, by=answer.by, reason=answer.reason)
        cleared = answer.outcome == "cleared"
        found.add(
            Finding(
                query.rule, "review" if cleared else "open", query.conditions, Message(words), query.source
            )
        )
    elif not raised.discrepancy.granted:
        words = _OPEN.format(id=query.id, text=raised.ruling.text)
        found.add(Finding(query.rule, "open", query.conditions, Message(words), query.source))


def _answered(each: Discrepancy, answer: Answer) -> Discrepancy:
    """What an answer changes. What could not be read is not added to the conditions, even if it is upheld."""
    if answer.outcome == "cleared":
        return Discrepancy(each.kind, each.quote, changed=each.granted)
    return replace(each, added=[row for row in each.added if row.row])


def _counted_with(counting: Counting, discrepancies: Sequence[Discrepancy]) -> Counting:
    """The rows as they would be if all of these held."""
    removed = {key for each in discrepancies for key in each.removed}
    changes: dict[RowKey, list[Change]] = {}
    for each in discrepancies:
        for key, change in each.changed.items():
            changes.setdefault(key, []).append(change)
    rows = (*counting.rows, *(row for each in discrepancies for row in each.added))
    kept = [
        reduce(lambda r, change: change(r), changes.get(row.key, ()), row)
        for row in rows
        if row.key not in removed
    ]
    return counting._replace(rows=kept, assumed=frozenset(each.assumed for each in discrepancies))
