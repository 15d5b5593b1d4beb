"""The verdict in a few lines: the word, its cause, and then the reservations."""

from __future__ import annotations

from collections.abc import Iterator

from capitolato.document.model import Banner
from capitolato.engine.pack import Pack
from capitolato.regulations.dgaa.contract.documents import labels as label
from capitolato.regulations.dgaa.verdict.findings import finding_name
from capitolato.regulations.dgaa.verdict.results import ClassifyResult
from capitolato.text import Text, Words, join, listed, tr, tr_n

_MOST_CAUSES = 6
_MOST_IDS = 3
_LEADS = {"fail": tr("Cause: {findings}."), "open": tr("To be settled: {findings}.")}


def verdict_banner(pack: Pack, result: ClassifyResult) -> Banner:
    word, tone = label.VERDICTS[result.verdict]
    lines = [word, *_cause(pack, result), *_queries(result)]
    if result.reservations:
        reservations = join((each.text for each in result.reservations), "; ")
        lines.append(tr("Reservations: {reservations}.").format(reservations=reservations))
    return Banner(join(lines, "\n"), "review" if result.reservations and result.passes else tone)


def _cause(pack: Pack, result: ClassifyResult) -> Iterator[Text]:
    """The failed findings or, with none, the open ones."""
    status = "fail" if result.verdict == "non_compliant" else "open"
    rules: dict[str, list[str]] = {}
    for finding in result.findings:
        if finding.status == status:
            rules.setdefault(finding.rule, []).extend(finding.conditions)
    causes = [_named(pack, rule, ids) for rule, ids in rules.items()]
    if rest := len(causes[_MOST_CAUSES:]):
        causes[_MOST_CAUSES:] = [tr_n("{n} more finding", "{n} more findings", rest)]
    if causes:
        yield _LEADS[status].format(findings=join(causes, ";\n"))


def _named(pack: Pack, rule: str, ids: list[str]) -> Words:
    name = finding_name(pack, rule)
    return join([name, " (", listed([*dict.fromkeys(ids)], _MOST_IDS), ")"], "") if ids else name


def _queries(result: ClassifyResult) -> Iterator[Text]:
    if count := sum(query.answer is None for query in result.queries):
        yield tr_n("{n} query is open.", "{n} queries are open.", count)
