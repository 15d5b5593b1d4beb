"""Which signed acceptances still stand, and which risks wait for one."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from capitolato.core.numbers import settle
from capitolato.document.clean import clean
from capitolato.regulations.dgaa.contract.terms import Contract
from capitolato.regulations.dgaa.verdict.findings import Findings
from capitolato.regulations.dgaa.verdict.results import Acceptance, Condition
from capitolato.regulations.dgaa.verdict.signatures import Carried
from capitolato.text import say

_BY_ROW = re.compile(r"#\d+$")
_WORSE_ANSWERS = ((False, True), (False, None), (None, True))


def carry(
    found: Findings, conditions: Sequence[Condition], carried: Carried
) -> tuple[list[Acceptance], dict[str, list[str]]]:
    """The register, and the ids that wait for each authority. Findings here are for review only."""
    contract = found.contract
    register: list[Acceptance] = []
    accepted: set[tuple[str, int]] = set()
    about: dict[str, list[str]] = {"lapsed": [], "reworded": [], "unread_signatures": carried.unread}
    for signed, condition in _paired(carried.acceptances, conditions):
        if condition is None:
            register.append(signed if signed.state == "lapsed" else replace(signed, state="not_needed"))
            continue
        reasons = signed.reasons if signed.state == "lapsed" else (*_worsened(signed, condition, contract),)
        now = replace(signed, id=condition.id, reasons=reasons, severity=condition.severity)
        if reasons or signed.state == "lapsed":
            register.append(replace(now, state="lapsed"))
            about["lapsed"] += [condition.id] if _needs_more(condition) else []
        elif condition.authority:
            register.append(replace(now, state="accepted"))
            accepted.add((condition.id, condition.severity))
            if _letters(signed.risk.description) != _letters(condition.description):
                about["reworded"].append(condition.id)
        else:
            register.append(replace(now, state="not_needed"))
    contract.ask.warnings.extend(carried.warnings)
    if register or carried.unread:
        found.counted("acceptance findings", about)
    awaiting: dict[str, list[str]] = {key: [] for key in contract.pack.terms["authorities"]}
    for each in conditions:
        if each.authority and not (accepted and (each.id, each.severity) in accepted):
            awaiting[each.authority].append(each.id)
    return register, awaiting


def _letters(text: str) -> str:
    """Spreadsheets do not keep white space faithfully."""
    return "".join(clean(text).split())


def _name(id_: str, description: str) -> str:
    """A row's number does not follow a condition from one delivery to the next."""
    return _letters(description if _BY_ROW.search(id_) else id_).casefold()


def _paired(
    signatures: Sequence[Acceptance], conditions: Sequence[Condition]
) -> Iterator[tuple[Acceptance, Condition | None]]:
    """A signature serves one condition, and a new signature takes the place of a lapsed one."""
    lapsed = {(a.id, a.name, a.date, a.risk) for a in signatures if a.state == "lapsed"}
    live = [a for a in signatures if a.state == "lapsed" or (a.id, a.name, a.date, a.risk) not in lapsed]
    groups: dict[str, list[Acceptance]] = {}
    for each in sorted(dict.fromkeys(live), key=lambda a: (a.state == "lapsed", -a.date.toordinal())):
        groups.setdefault(_name(each.id, each.risk.description), []).append(each)
    names = [_name(c.id, c.description) for c in conditions] if groups else []
    counts = Counter(names)
    for name, condition in zip(names, conditions, strict=False):
        group = groups.get(name, []) if name else []
        fitting = [a for a in group if a.risk.hri[0] == str(condition.severity)]
        if counts[name] == 1:
            # Signed at another severity, it is this condition's all the same.
            fitting = [a for a in fitting if a.state != "lapsed"] or group
        if fitting:
            yield fitting[0], condition
            spent = fitting[0].id, fitting[0].risk.hri[0]
            groups[name] = [a for a in group if counts[name] > 1 and (a.id, a.risk.hri[0]) != spent]
    yield from ((each, None) for group in groups.values() for each in group)


def _needs_more(condition: Condition) -> bool:
    return (
        bool(condition.authority) or condition.decision == "unacceptable" or condition.evidence == "missing"
    )


def _worsened(signed: Acceptance, now: Condition, contract: Contract) -> Iterator[str]:
    """Against what was signed for, so that neither a dip nor a slow creep moves the mark."""
    risk = signed.risk
    if now.evidence == "eliminated":
        return
    if now.severity < int(risk.hri[0]):
        yield "severity"
    if now.level is None or now.level < risk.hri[1]:
        yield "probability"
    elif risk.probability is not None:
        most = contract.reference.band(now.level)[1] if now.probability is None else now.probability
        if settle(most) > settle(risk.probability):
            yield "probability"
    for key in ("single_failure", "system_loss"):
        if (getattr(risk, key), getattr(now, key)) in _WORSE_ANSWERS:
            yield key
    reasons = {_letters(say(now.reason(contract.programme), lang)) for lang in ("it", "en", "both")}
    if now.authority and _letters(risk.justification) not in reasons:
        yield "justification"
    if now.level and _needs_more(now) and now.authority != signed.authority:
        yield "authority"
