"""The compliance sheet: all that the operator must show, with room for the evidence."""

from __future__ import annotations

from collections.abc import Iterator

from capitolato.document.model import Cell, Column, Paragraph, Section, Table, Value
from capitolato.engine.pack import Pack
from capitolato.regulations.sora.results import SoraResult
from capitolato.text import NO, YES, Words, join, tr

_DUTIES = "other requirements"


def compliance_section(pack: Pack, result: SoraResult) -> Section:
    columns = [
        Column("ID", 9, centred=True),
        Column(tr("Objective, mitigation or requirement"), 44),
        Column(tr("Robustness"), 15, centred=True),
        Column(tr("Objective met"), 13, centred=True, entry=True, choices=[YES, NO]),
        Column(tr("How it is met"), 34, "text", entry=True),
        Column(tr("Evidence: document and paragraph"), 26, "text", entry=True),
    ]
    rows: list[list[Value]] = [
        [f"#{oso.id:02}", oso.title.text, _level(pack, oso.robustness)] for oso in result.osos
    ]
    for label, key, robustness in _duties(result):
        term = pack.terms[_DUTIES][key]
        words = join([pack.term(_DUTIES, key), " (", pack.cite(term.source), ")"], "")
        rows.append([label, words, _level(pack, robustness) if robustness else "–"])
    ask = tr("For the operator to fill in. The verdict does not say that these objectives are met.")
    title = tr("Compliance at SAIL {sail}: OSOs, mitigations and containment").format(sail=result.sail)
    return Section("osos", "OSO", title, [Paragraph(ask), Table(columns, rows)], landscape=True)


def _level(pack: Pack, robustness: str) -> Cell:
    return Cell(pack.term("robustness", robustness), "muted" if robustness == "not_required" else None)


def _duties(result: SoraResult) -> Iterator[tuple[Words, str, str | None]]:
    """Each row's label, its term in the rules, and its robustness if it has one."""
    for each in result.mitigations:
        if each.credit:
            yield each.id.upper(), each.id, each.robustness
    if result.air_risk_claimed:
        yield "ARC", "strategic", None
    if result.sight_range_m:
        yield "VLOS", "deconfliction", None
    elif result.tmpr:
        yield "TMPR", "tactical", result.tmpr
    yield "CONT", "containment", result.containment
