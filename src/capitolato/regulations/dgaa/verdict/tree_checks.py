"""Holds a table's claims against the fault trees behind them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from capitolato.core.faulttree.model import Event
from capitolato.core.numbers import settle
from capitolato.engine.facts import Given
from capitolato.regulations.dgaa.delivery.evidence import extent
from capitolato.regulations.dgaa.delivery.model import Delivery, Entry
from capitolato.regulations.dgaa.delivery.trees import roundings
from capitolato.regulations.dgaa.verdict.findings import Findings
from capitolato.regulations.dgaa.verdict.remedies import remedies
from capitolato.regulations.dgaa.verdict.results import Condition, ConditionTree
from capitolato.regulations.dgaa.verdict.trees import ConditionTrees, Worked, capped
from capitolato.regulations.tree.latent_limits import latent_rulings
from capitolato.text import listed


def check_trees(
    found: Findings, conditions: Sequence[Condition], delivery: Delivery, trees: ConditionTrees
) -> list[ConditionTree]:
    if not trees.forests:
        return []
    slack: dict[tuple[str, int], float] = {}
    rounded = roundings(delivery.counted)
    for row in delivery.counting.rows:
        key = row.id.casefold(), row.severity
        slack[key] = slack.get(key, 0) + rounded.get(row.key, 0)
    results = []
    about: dict[str, list[str]] = {"claims_below_tree": [], "claims_below_bound": [], "denied_failures": []}
    for claim, condition in zip(delivery.gathered.conditions, conditions, strict=True):
        for worked in trees.of(claim.id):
            if _below(claim, slack.get((claim.id.casefold(), claim.severity), 0), worked, trees):
                about["claims_below_tree" if worked.exact else "claims_below_bound"].append(claim.id)
            if worked.single_failures and claim.single_failure is False:
                about["denied_failures"].append(claim.id)
            results.append(_result(found, claim, condition, worked))
    about |= _coverage(found, trees) | _namesakes(delivery.gathered.conditions, slack, trees)
    found.counted("tree findings", {name: [*dict.fromkeys(ids)] for name, ids in about.items()})
    _events(found, trees)
    _latent_limits(found, trees)
    return results


def _loose(name: str) -> tuple[str, ...]:
    """FC-002, fc_2 and FC002 are alike; FC-1.1 and FC-11 are not."""
    return tuple(part.lstrip("0") for part in re.findall(r"\d+|[^\W\d_]+", name.casefold()))


def _namesakes(
    claims: Sequence[Entry], slack: dict[tuple[str, int], float], trees: ConditionTrees
) -> dict[str, list[str]]:
    """Conditions that a tree seems to speak of, through an event or through an inner gate's near name."""
    ids = {claim.id.casefold() for claim in claims}
    alike: dict[tuple[str, ...], list[Entry]] = {}
    for claim in claims:
        alike.setdefault(_loose(claim.id), []).append(claim)
    above, near = list[str](), list[str]()
    for forest in trees.forests:
        for name, event in forest.trees.events.items():
            for claim in alike.get(_loose(name), ()):
                hourly = event.rate or capped((event.probability or 0) / (trees.flight or 1))
                rounding = slack.get((claim.id.casefold(), claim.severity), 0)
                if _below(claim, rounding, Worked(forest, name, per_hour=hourly), trees):
                    above.append(claim.id)
        for name in forest.trees.gates.keys() - forest.unnamed - set(forest.tops):
            if name.casefold() not in ids:
                near += [claim.id for claim in alike.get(_loose(name), ())]
    return {"events_above_claims": above, "near_gates": sorted(near)}


def _below(claim: Entry, slack: float, worked: Worked, trees: ConditionTrees) -> bool:
    evidence, computed = claim.evidence, worked.per_hour
    if computed is None or evidence.kind == "missing":
        return False
    most = settle(extent(evidence, trees.reference)[1] + slack * (evidence.kind == "value"))
    return computed >= most if evidence.exclusive or evidence.kind == "level" else computed > most


def _result(found: Findings, claim: Entry, condition: Condition, worked: Worked) -> ConditionTree:
    file, computed = worked.forest.source.basename, worked.per_hour
    limits = []
    if worked.solution and computed is not None:
        facts: dict[str, Given] = {"file": file, "gate": worked.gate, "flight_time": worked.solution.flight}
        outcome: dict[str, Given] = {"computed_probability": computed, "p": condition.probability}
        found.contract.ask.step("tree steps", "average", facts, outcome, [claim.id])
        bands = () if condition.exempt else {condition.acceptable_below, condition.tolerable_below}
        limits = sorted(limit for limit in bands if limit and computed >= limit)
    return ConditionTree(
        claim.id,
        claim.severity,
        file,
        worked.gate,
        claim.evidence.kind,
        claim.evidence.probability,
        claim.evidence.level,
        computed,
        worked.exact,
        tuple(worked.single_failures) if worked.solution else None,
        tuple(limits),
        tuple(each for limit in limits if worked.solution for each in remedies(worked.solution, limit)),
    )


def _coverage(found: Findings, trees: ConditionTrees) -> dict[str, list[str]]:
    entries: dict[str, list[Entry]] = {}
    for entry in found.entries:
        entries.setdefault(entry.id.casefold(), []).append(entry)
    own = {same[0].id: trees.of(key) for key, same in entries.items() if trees.of(key)}
    answers = {id_: {(w.per_hour, bool(w.single_failures)) for w in each} for id_, each in own.items()}
    return {
        "without_tree": [entry.id for entry in found.catastrophic if not trees.of(entry.id)],
        "without_flight_time": [] if trees.flight else [*own],
        "trees_too_large": [id_ for id_, each in own.items() if not all(w.solution for w in each)],
        "conflicting_trees": [id_ for id_ in own if len(answers[id_]) > 1],
        "repeated_trees": [id_ for id_, each in own.items() if len(each) > 1 and len(answers[id_]) == 1],
        "trees_across_severities": [id_ for id_ in own if len(entries[id_.casefold()]) > 1],
        "unmatched_trees": [top for f in trees.forests for top in f.tops if top.casefold() not in entries],
    }


def _latent_limits(found: Findings, trees: ConditionTrees) -> None:
    """Only the flight time tells which failures are latent."""
    for entry in found.catastrophic if trees.flight else ():
        for solution in (worked.solution for worked in trees.of(entry.id) if worked.solution):
            for ruling in latent_rulings(found.contract.ask, solution, entry.id):
                found.report(ruling, [entry.id])


def _events(found: Findings, trees: ConditionTrees) -> None:
    """Events with the same facts get the same findings, so the rules run once for each kind."""
    uses: dict[str, list[tuple[str, Event, str]]] = {}
    for id_ in dict.fromkeys(entry.id for entry in found.entries):
        for name, event in _events_of(trees.of(id_)):
            uses.setdefault(name.casefold(), []).append((name, event, id_))
    kinds: dict[tuple[int, float], tuple[list[str], list[str]]] = {}
    for each in uses.values():
        figures = len({event for _, event, _ in each})
        longest = max((e.interval or 0) if e.rate else 0 for _, e, _ in each)
        names, ids = kinds.setdefault((figures, longest), ([], []))
        names.append(each[0][0])
        ids.extend(id_ for _, _, id_ in each)
    ask = found.contract.ask
    for (figures, longest), (names, ids) in kinds.items():
        facts: dict[str, Given] = {"events": listed(names), "event_figures": figures, "check_hours": longest}
        for ruling in ask.apply("event findings", facts, [*dict.fromkeys(ids)]):
            found.report(ruling, ids)


def _events_of(trees: Sequence[Worked]) -> Iterator[tuple[str, Event]]:
    for worked in trees:
        yield from worked.solution.events.items() if worked.solution else ()
