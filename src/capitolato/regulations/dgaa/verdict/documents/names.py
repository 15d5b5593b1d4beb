"""Findings under the names that a reader knows them by."""

from __future__ import annotations

from collections.abc import Iterable

from capitolato.document.model import Table
from capitolato.engine.pack import Pack
from capitolato.engine.results import Finding
from capitolato.regulations.dgaa.verdict.findings import finding_name
from capitolato.regulations.report.findings import findings_table
from capitolato.text import Text, Words, join, tr

_OPEN = tr("{name} (open)")


def named_findings(pack: Pack, findings: Iterable[Finding]) -> Table:
    """The English also gives each rule's id, under which the manual and the JSON have it."""

    def name(rule: str) -> Words:
        words = finding_name(pack, rule)
        return Text(words.it, f"{words.en} ({rule})", words.pt) if isinstance(words, Text) else words

    return findings_table(findings, tr("Concerns"), name=name)


def findings_by_id(pack: Pack, findings: Iterable[Finding]) -> dict[str, Text]:
    """For each condition, the names of its findings. An open one says so, since it is no accusation."""
    found: dict[str, dict[tuple[str, bool], None]] = {}
    for finding in findings:
        key = finding.rule, finding.status == "open"
        for id_ in finding.conditions:
            found.setdefault(id_, {})[key] = None

    def name(rule: str, is_open: bool) -> Words:
        return _OPEN.format(name=finding_name(pack, rule)) if is_open else finding_name(pack, rule)

    # Thousands of conditions share a few combinations, which are worded once.
    kinds = {id_: tuple(keys) for id_, keys in found.items()}
    words = {kind: join((name(*key) for key in kind), "; ") for kind in set(kinds.values())}
    return {id_: words[kind] for id_, kind in kinds.items()}
