"""The outcome of each check that makes up a verdict, from its findings."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from capitolato.engine.pack import Pack
from capitolato.engine.results import Finding, Message
from capitolato.regulations.dgaa.contract.terms import Contract
from capitolato.regulations.dgaa.verdict.results import Check, CheckOutcome, ClassifyResult


class _Scope(NamedTuple):
    """What one check covers."""

    rules: Sequence[str]
    """The rules whose findings are its own."""
    waits_for: Sequence[str] = ()
    """Other rules which, while they are open, leave it without its facts."""
    idle: CheckOutcome | None = None
    """Its outcome, if it had nothing to check."""


_ROWS = ("no-conditions", "unrated-row")
_FIGURES = (*_ROWS, "zero-probability", "objective-as-evidence")
_LEVELS = (*_FIGURES, "missing-probability")
_BY_STATUS: dict[str, CheckOutcome] = {"fail": "not_met", "open": "open"}


def checks_made(contract: Contract, result: ClassifyResult) -> list[Check]:
    """Every check, in the order of the verdict. A failed or open finding is always under one of them."""
    pack, scopes = contract.pack, _scopes(contract, result)
    covered = {rule for scope in scopes.values() for rule in (*scope.rules, *scope.waits_for)}
    if others := [f.rule for f in result.findings if f.status != "review" and f.rule not in covered]:
        scopes["other"] = _Scope(others)
    opened = {finding.rule for finding in result.findings if finding.status == "open"}
    in_doubt = any(query.answer is None or query.answer.outcome == "upheld" for query in result.queries)
    checks = []
    for key, scope in scopes.items():
        own = [finding for finding in result.findings if finding.rule in scope.rules]
        outcome = _outcome(scope, own, opened)
        # A query may change any row, and with it any check that reads the rows.
        if in_doubt and scope.waits_for and outcome == "met":
            outcome = "provisional"
        source = Message(pack.cite(pack.terms["checks"][key].source))
        checks.append(Check(key, outcome, (*dict.fromkeys(finding.rule for finding in own),), source))
    return checks


def _outcome(scope: _Scope, own: Sequence[Finding], opened: set[str]) -> CheckOutcome:
    statuses = {finding.status for finding in own}
    for status, outcome in _BY_STATUS.items():
        if status in statuses:
            return outcome
    if scope.idle:
        return scope.idle
    if opened.intersection(scope.waits_for):
        return "open"
    return "review" if own else "met"


def _scopes(contract: Contract, result: ClassifyResult) -> dict[str, _Scope]:
    pack, programme = contract.pack, contract.programme
    expected = programme.fleet and programme.fleet.catastrophic_conditions
    replied = result.compliance is not None and all(f.rule != "no-replies" for f in result.findings)
    # A claim's query stands under the finding that it could settle, which another check owns.
    queried = [
        rule.reported_as for rule in pack.rulesets["other way"].rules.values() if "claim" not in rule.data
    ]
    unanswered = [query.rule for query in result.queries if query.answer is None]
    return {
        "matrix": _Scope(["unacceptable-risk", "exemption-applied", "loss-severity"], _LEVELS),
        "justifications": _Scope(
            ["missing-justification", "repeated-justification", "many-undesirable"], _LEVELS
        ),
        "fail_safe": _Scope(
            ["single-failure"], _ROWS, _required(contract.facts.get("fail_safe") is not False)
        ),
        "cumulative_catastrophic": _Scope(["cumulative-catastrophic"], _FIGURES),
        "system_loss": _Scope(["system-loss"], _FIGURES, _required(result.system_loss)),
        "share_1d": _Scope(["undesirable-1d-share"], _FIGURES),
        "catastrophic_count": _Scope(["catastrophic-count"], _ROWS, _made(expected)),
        "exemptions": _Scope(
            ["exemption-exceeded", "exemption-applied", "exemption-unused"],
            _FIGURES,
            _required(programme.exemptions),
        ),
        "allocation": _Scope(
            ["allocation-exceeded", "unallocated-system"], _FIGURES, _required(result.allocation)
        ),
        "trees": _Scope(
            [*_reported(pack, "tree findings", "event findings", "latent findings"), "unread-in-tree"],
            idle=_made(result.trees),
        ),
        "replies": _Scope([*_reported(pack, "return findings")], idle=_made(replied)),
        "queries": _Scope(queried, unanswered),
    }


def _required(applies: object) -> CheckOutcome | None:
    return None if applies else "not_required"


def _made(given: object) -> CheckOutcome | None:
    return None if given else "not_made"


def _reported(pack: Pack, *rulesets: str) -> Iterator[str]:
    for name in rulesets:
        yield from (rule.reported_as for rule in pack.rulesets[name].rules.values())
