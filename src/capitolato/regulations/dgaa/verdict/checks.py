"""Runs the findings' rules over each condition, each sum and the delivery as a whole."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from capitolato.core.numbers import settle
from capitolato.core.words import name_key
from capitolato.engine.facts import Given
from capitolato.engine.text.justification import Judge
from capitolato.regulations.dgaa.contract.terms import Contract
from capitolato.regulations.dgaa.delivery.model import Delivery, Entry
from capitolato.regulations.dgaa.verdict import sums
from capitolato.regulations.dgaa.verdict.findings import Findings
from capitolato.regulations.dgaa.verdict.grading import exemption_states, grade
from capitolato.regulations.dgaa.verdict.results import Condition, Share1D, Sum, SystemSum
from capitolato.text import Text


@dataclass(frozen=True)
class Checked:
    conditions: list[Condition]
    found: Findings
    cumulative: Sum
    system_loss: Sum | None
    allocation: list[SystemSum]
    share: Share1D


def check(
    delivery: Delivery, advice: Mapping[str, Text], strict: bool, contract: Contract, entries: Sequence[Entry]
) -> Checked:
    """`advice` names the likely columns of the facts that have none."""
    conditions, found = grade(entries, contract), Findings(contract, entries, advice)
    _each_condition(found, conditions, delivery.context.judge)
    cumulative, system_loss = sums.cumulative(found), sums.system_loss(found)
    allocation, unallocated, reserve = sums.allocations(found)
    unshown = [
        e.id for e in found.catastrophic if e.single_failure is None and "single_failure" in e.unmapped
    ]
    shown = found.catastrophic or any(table.located.fail_safe for table in delivery.counted)
    about: dict[str, Sequence[str]] = {
        "unallocated": unallocated,
        "objectives_as_evidence": _objectives(delivery),
        "single_failure_column": unshown,
    }
    facts: dict[str, Given] = {
        "single_failure_column": bool(shown) and not unshown,
        "reserve": reserve,
        "strict": strict,
    }
    share = _whole_table(found, conditions, about, facts)
    return Checked(conditions, found, cumulative, system_loss, allocation, share)


def _objectives(delivery: Delivery) -> list[str]:
    """The conditions whose probability is, on request, taken from a column of objectives."""
    columns = ((table, table.located.used.get("probability")) for table in delivery.counted)
    aimed = (t for t, c in columns if c and c.meaning.has("objective") and not c.meaning.has("achieved"))
    return [entry.id for table in aimed for entry in table.entries]


def _each_condition(found: Findings, conditions: Sequence[Condition], judge: Judge) -> None:
    """Conditions with the same facts get the same findings, so the rules run once for each kind.

    A rule that waits for a fact with no column is left to the finding about that column.
    """
    contract, entries = found.contract, found.entries
    exemptions = exemption_states(entries, contract)
    ruleset = contract.pack.rulesets["condition findings"]
    # Only an office's own rule may ask for the justification of a risk that is not undesirable.
    amended = any(rule.overlay for rule in ruleset.rules.values())
    readers: dict[str, Callable[[Entry, Condition], Given]] = {
        "severity": lambda _, c: str(c.severity),
        "p": lambda _, c: c.probability,
        "zero": lambda _, c: c.probability == 0,
        "level": lambda _, c: c.level,
        "decision": lambda _, c: c.decision,
        "authority": lambda _, c: c.authority,
        "evidence": lambda _, c: c.evidence,
        "system": lambda _, c: c.system or None,
        "justified": lambda e, c: _is_justified(e, judge) if amended or c.decision == "undesirable" else None,
        "justification_column": lambda e, _: "justification" not in e.unmapped or e.justified is not None,
        "single_failure": lambda _, c: c.single_failure,
        "system_loss": lambda _, c: c.system_loss,
        "software": lambda e, _: e.software,
        "software_class": lambda _, c: str(c.software_class) if c.software_class else None,
        "exemption": lambda _, c: exemptions.get((c.id, c.severity), "absent"),
    }
    used = {*ruleset.facts, *(name for rule in ruleset.rules.values() for name in rule.shown)}
    names = [name for name in readers if name in used]
    columns = [map(readers[name], entries, conditions) for name in names]
    kinds: dict[tuple[tuple[Given, ...], frozenset[str]], list[str]] = {}
    for entry, kind in zip(entries, zip(*columns, strict=True), strict=False):
        kinds.setdefault((kind, entry.unmapped), []).append(entry.id)
    for (kind, unmapped), ids in kinds.items():
        facts = {**contract.facts, **dict(zip(names, kind, strict=True))}
        for ruling in contract.ask.apply(ruleset.name, facts, ids):
            # An eliminated hazard has no level for a rule to wait for.
            excused = (
                set(ruling.needs) & unmapped & {"single_failure", "justification"} and not ruling.rule.overlay
            )
            if not (excused or (ruling.needs and facts.get("evidence") == "eliminated")):
                found.report(ruling, ids)


def _is_justified(entry: Entry, judge: Judge) -> bool | None:
    if entry.justified is not None or "justification" in entry.unmapped:
        return entry.justified
    return entry.justification != entry.description and judge.justifies(entry.justification)


def _whole_table(
    found: Findings, conditions: Sequence[Condition], about: dict[str, Sequence[str]], facts: dict[str, Given]
) -> Share1D:
    contract, programme = found.contract, found.contract.programme
    count, limit = len(found.catastrophic), contract.max_share_1d
    catastrophic = [c for c in conditions if c.severity == 1 and c.evidence != "eliminated"]
    # An exemption lets a likelier condition pass the matrix, which must not take it out of the share.
    at_1d = [c.id for c in catastrophic if c.level and c.level <= "D"]
    ungraded = [c.id for c in catastrophic if c.level is None]
    listed = {entry.id.casefold() for entry in found.entries} if programme.exemptions else set()
    undesirable = [c for c in conditions if c.decision == "undesirable"]
    reasons = Counter(name_key(c.justification) for c in undesirable if c.justification)
    commonest, repeats = reasons.most_common(1)[0] if reasons else (None, 0)
    share, highest = (Decimal(n) / max(count, 1) for n in (len(at_1d), len(at_1d) + len(ungraded)))
    expected = (programme.fleet.catastrophic_conditions or 0) if programme.fleet else 0
    about = about | {
        "catastrophic_conditions": [entry.id for entry in found.catastrophic],
        "conditions_1d": at_1d,
        "highest_share_1d": ungraded,
        "unused_exemptions": [item.id for item in programme.exemptions if item.id.casefold() not in listed],
        "undesirable_conditions": [c.id for c in undesirable],
        "same_justification": [
            c.id for c in undesirable if repeats and name_key(c.justification) == commonest
        ],
    }
    facts = facts | {
        "conditions": len(found.entries),
        "share_1d": share,
        "highest_share_1d": highest,
        "expected_catastrophic": expected,
        "share_of_expected": Decimal(count) / expected if expected else Decimal(1),
    }
    found.counted("table findings", about, facts)
    met = False if share > limit else None if highest > limit or not found.entries else True
    return Share1D(len(at_1d), count, settle(share), float(limit), met)
