"""Collects the findings on one set of conditions."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from capitolato.engine.inquiry import Facts, Ruling, in_order
from capitolato.engine.pack import Pack
from capitolato.engine.results import Finding, Message
from capitolato.regulations.dgaa.contract.terms import Contract
from capitolato.regulations.dgaa.delivery.model import Entry
from capitolato.regulations.dgaa.verdict.results import Verdict
from capitolato.text import Text, Words, join

VERDICTS: tuple[Verdict, ...] = ("compliant", "incomplete", "non_compliant")


class Obstacle(NamedTuple):
    rule: str
    status: str
    condition: str


def finding_name(pack: Pack, rule: str) -> Words:
    """What a reader calls a rule. An overlay's own rule may have only its id."""
    names = pack.terms.get("finding names", {})
    return names[rule].text if rule in names else rule


class Findings:
    def __init__(
        self, contract: Contract, entries: Sequence[Entry], advice: Mapping[str, Text] | None = None
    ) -> None:
        """`advice` is added to each finding about a fact that has no column."""
        self.contract, self.entries, self.advice = contract, entries, advice or {}
        self.live = [entry for entry in entries if entry.evidence.kind != "eliminated"]
        self.catastrophic = [entry for entry in self.live if entry.severity == 1]
        self.reservations: list[Message] = []
        """What the verdict's banner must say."""
        self._found: dict[Finding, list[str]] = {}

    def report(self, ruling: Ruling, ids: Iterable[str]) -> None:
        if advice := self.advice.get(ruling.rule.data.get("column", "")):
            ruling = replace(ruling, text=join([ruling.text, advice], " "))
        if finding := ruling.finding():
            if finding not in self._found and ruling.rule.data.get("banner") and not ruling.needs:
                self.reservations.append(Message(ruling.title))
            self._found.setdefault(finding, []).extend(ids)

    def add(self, finding: Finding) -> None:
        self._found.setdefault(replace(finding, conditions=()), []).extend(finding.conditions)

    def obstacles(self) -> set[Obstacle]:
        """Each failed or open finding, once for each of its conditions."""
        blocking = ((f, ids) for f, ids in self._found.items() if f.status != "review")
        return {Obstacle(f.rule, f.status, id_) for f, ids in blocking for id_ in ids or [""]}

    def counted(self, ruleset: str, about: Mapping[str, Sequence[str]], facts: Facts | None = None) -> None:
        """Runs rules whose facts count the lists in `about`, unless `facts` gives them another value."""
        counts = {name: len(ids) for name, ids in about.items()}
        for ruling in self.contract.ask.apply(ruleset, {**self.contract.facts, **counts, **(facts or {})}):
            self.report(ruling, about.get(ruling.rule.data.get("about", ""), ()))

    def rules(self, *statuses: str) -> list[str]:
        return [*dict.fromkeys(finding.rule for finding in self._found if finding.status in statuses)]

    @property
    def rank(self) -> int:
        """The verdict's place in `VERDICTS`."""
        return 2 if self.rules("fail") else 1 if self.rules("open") else 0

    def listed(self) -> list[Finding]:
        """Failures first; each lists its conditions in the delivery's order."""
        place = {entry.id: number for number, entry in enumerate(self.entries)}
        return in_order(
            replace(finding, conditions=tuple(sorted(dict.fromkeys(ids), key=lambda id_: place.get(id_, -1))))
            for finding, ids in self._found.items()
        )
