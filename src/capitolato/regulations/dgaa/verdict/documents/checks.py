"""Each check of a verdict with what it found, its outcome and its paragraph."""

from __future__ import annotations

from collections import Counter

from capitolato.document.model import Block, Cell, Column, Heading, Table, Tone, Value
from capitolato.regulations.dgaa.contract.documents import labels as label
from capitolato.regulations.dgaa.contract.terms import Contract
from capitolato.regulations.dgaa.verdict.findings import finding_name
from capitolato.regulations.dgaa.verdict.results import Check, CheckOutcome, ClassifyResult, Sum
from capitolato.regulations.report.labels import OUTCOME, SOURCE
from capitolato.text import Text, Words, join, percent, sci, tr, tr_as

_OUTCOMES: dict[CheckOutcome, tuple[Text, Tone]] = {
    "met": (tr_as("check", "Met"), "good"),
    "not_met": (tr_as("check", "Not met"), "bad"),
    "open": (tr_as("check", "Open"), "warn"),
    "provisional": (tr_as("check", "Awaits the queries"), "warn"),
    "review": (tr_as("check", "For review"), "review"),
    "not_required": (tr_as("check", "Not required"), "muted"),
    "not_made": (tr_as("check", "Not made"), "muted"),
}
_IDLE = {
    "fail_safe": tr("The contract does not require it"),
    "system_loss": tr("The contract sets no limit"),
    "catastrophic_count": tr("The programme gives no expected number"),
    "exemptions": tr("None is granted"),
    "allocation": tr("The contract allocates no limit"),
    "trees": tr("No tree was delivered"),
    "replies": tr("No reply was delivered"),
}
_AGAINST = tr("{value} (limit {limit})")


def check_blocks(contract: Contract, result: ClassifyResult) -> list[Block]:
    pack, found = contract.pack, _figures(contract, result) | _counts(contract, result)
    columns = [
        Column(label.CHECK, 29),
        Column(tr_as("check", "Found"), 31),
        Column(OUTCOME, 15, centred=True),
        Column(SOURCE, 31),
    ]

    def what(check: Check) -> Words:
        if check.outcome in ("not_required", "not_made"):
            return _IDLE[check.check]
        return found.get(check.check) or join((finding_name(pack, rule) for rule in check.findings), "; ")

    rows: list[list[Value]] = [
        [pack.term("checks", c.check), what(c), Cell(*_OUTCOMES[c.outcome]), c.source.text]
        for c in result.checks
    ]
    return [Heading(tr("Checks")), Table(columns, rows, whole=True)]


def allocation_blocks(contract: Contract, result: ClassifyResult) -> list[Block]:
    """A system within its share is no surer than the figures that the check rests on."""
    if not result.allocation:
        return []
    sure: dict[str, CheckOutcome] = {check.check: check.outcome for check in result.checks}
    doubt = sure["allocation"] if sure["allocation"] in ("open", "provisional") else None
    outcomes: dict[bool | None, CheckOutcome] = {True: doubt or "met", False: "not_met", None: "open"}
    columns = [
        Column(label.SYSTEM, 29),
        Column(label.VALUE, 31, centred=True),
        Column(label.LIMIT, 15, centred=True),
        Column(OUTCOME, 31, centred=True),
    ]
    rows: list[list[Value]] = [
        [p.system or label.OTHER_SYSTEMS, _value(p), sci(p.limit), Cell(*_OUTCOMES[outcomes[p.met]])]
        for p in result.allocation
    ]
    return [Heading(contract.pack.term("checks", "allocation")), Table(columns, rows)]


def _value(total: Sum) -> Text:
    # Enough figures that a sum just over its limit never looks equal to it.
    digits = next((d for d in (4, 8) if sci(total.value, d) != sci(total.limit, d)), 12)
    value = sci(total.value, digits)
    if total.at_most == total.value:
        return value
    return join(["≥", value] if total.at_most is None else [value, "…", sci(total.at_most, 4)], " ")


def _figures(contract: Contract, result: ClassifyResult) -> dict[str, Words]:
    """What the checks against a limit found."""
    share, fleet = result.share_1d, contract.programme.fleet
    counted = join([f"{share.count}/{share.catastrophic}", "=", percent(share.value)], " ")
    sums = {"cumulative_catastrophic": result.cumulative_catastrophic, "system_loss": result.system_loss}
    return {
        **{key: _AGAINST.format(value=_value(s), limit=sci(s.limit)) for key, s in sums.items() if s},
        "share_1d": _AGAINST.format(value=counted, limit=percent(share.limit)),
        "catastrophic_count": tr("{n} (expected {expected})").format(
            n=share.catastrophic, expected=fleet and fleet.catastrophic_conditions
        ),
        "allocation": tr("Systems over their share: {n} of {all}").format(
            n=sum(part.met is False for part in result.allocation), all=len(result.allocation)
        ),
    }


def _counts(contract: Contract, result: ClassifyResult) -> dict[str, Words]:
    """What the checks on single conditions, trees, replies and queries found."""
    decisions = Counter(c.decision for c in result.conditions if c.evidence != "eliminated")
    single = Counter(
        c.single_failure for c in result.conditions if c.severity == 1 and c.evidence != "eliminated"
    )
    unjustified = [f for f in result.findings if (f.rule, f.status) == ("missing-justification", "fail")]
    replies = result.compliance or []
    return {
        "matrix": _and_unknown(
            tr("Unacceptable risks: {n} of {all}").format(n=decisions["unacceptable"], all=decisions.total()),
            decisions[None],
        ),
        "justifications": tr("Missing: {n} of {all}").format(
            n=sum(len(f.conditions) for f in unjustified), all=decisions["undesirable"]
        ),
        "fail_safe": _and_unknown(
            tr("Single failures: {n} of {all}").format(n=single[True], all=single.total()), single[None]
        ),
        "exemptions": tr("Relied on: {n} of {all}").format(
            n=sum(c.exempt for c in result.conditions), all=len(contract.programme.exemptions)
        ),
        "trees": tr("Conditions with a tree: {n}").format(n=len({tree.id for tree in result.trees})),
        "replies": tr("Stated to be met: {n} of {all}").format(
            n=sum(r.reply == "compliant" and not r.edited for r in replies), all=len(replies)
        ),
        "queries": _queries(result),
    }


def _and_unknown(words: Text, unknown: int) -> Text:
    return join([words, tr("not known: {n}").format(n=unknown)], "; ") if unknown else words


def _queries(result: ClassifyResult) -> Text:
    if not result.queries:
        return tr("None was raised")
    outcomes = Counter(query.answer.outcome if query.answer else "open" for query in result.queries)
    return tr("Open: {open}; upheld: {upheld}; cleared: {cleared}").format(
        **{key: outcomes[key] for key in ("open", "upheld", "cleared")}
    )
