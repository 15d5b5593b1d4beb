"""The columns of a table that are not read, and what they would say if they were."""

from __future__ import annotations

import re
from collections.abc import Sequence

from capitolato.core.words import fold
from capitolato.engine.text.phrases import FIGURE, lexicon, mentions
from capitolato.readers.tables import Date
from capitolato.readers.tables import header_key as bare
from capitolato.regulations.dgaa.delivery.conditions import (
    ELIMINATED,
    MISSING,
    Change,
    Entry,
    Evidence,
    likelier,
)
from capitolato.regulations.dgaa.delivery.headings import SAMPLE, mostly, small_figure
from capitolato.regulations.dgaa.delivery.language import Language
from capitolato.regulations.dgaa.delivery.scales import index_parts

_LEVELS_APART = 2
"""A level beside a figure may come from other bands than the contract's, so one step is no disagreement."""


def rated_by(header: str, cells: Sequence[str], language: Language) -> str | None:
    """`probability`, `severity` or `index`, if an unread column seems to hold one."""
    subject = language.subject(header)
    if subject in ("objective", "assurance", "history"):
        return None
    filled = [cell for cell in cells if cell]
    filled = [c for c in filled[:: 1 + len(filled) // SAMPLE] if not language.answers.is_blank(c)]
    if subject != "other" and mostly(filled, lambda cell: cell[:1] not in "ABCDEF" and index_parts(cell)):
        return "index"
    if subject in ("probability", "severity"):
        return subject
    if subject == "other":
        return None
    if _grades(header, language) and mostly(filled, language.severity):
        return "severity"
    if not header and mostly(filled, lambda cell: cell in {*"ABCDE"}):
        return "probability"
    if mostly(filled, lambda cell: len(cell) > 2 and (found := language.severity(cell)) and found.worded):
        return "severity"
    figures = [cell for cell in filled if not isinstance(cell, Date) and cell[:1] in "0123456789<≤.,"]
    # A few large values make it a column of measurements.
    if any(language.evidence(cell) is None and not FIGURE.match(cell) for cell in figures):
        return None
    worded = mostly(filled, lambda cell: len(cell) > 2 and cell[0].isalpha() and language.evidence(cell))
    return "probability" if worded or mostly(figures, lambda cell: small_figure(cell, language)) else None


def _grades(header: str, language: Language) -> bool:
    """A heading under which a bare numeral is a severity: `Cat.`, or the name of a flight phase."""
    names = language.pack.vocabularies["weaker column names"]["severity"]
    return bare(header) in (*map(bare, names), "cat") or bool(
        mentions(header, lexicon(language.pack, "flight phases"))
    )


def changes(
    kind: str, header: str, cells: Sequence[str], rows: Sequence[Entry], language: Language
) -> dict[int, Change]:
    """For each row that the column rates worse, how."""
    power = language.units.read(header).power if kind == "probability" else 0
    found = {}
    for place, (cell, row) in enumerate(zip(cells, rows, strict=True)):
        if not cell:
            continue
        severity = language.severity(cell) if kind != "probability" else None
        evidence = _evidence(cell, power, language) if kind != "severity" else None
        if evidence and not _worse(evidence, row.evidence, language):
            evidence = None
        if evidence or (severity and severity.value < row.severity):
            found[place] = _change(severity.value if severity else row.severity, evidence, language)
    return found


def _evidence(cell: str, power: int, language: Language) -> Evidence | None:
    if language.probabilities.own is None and not power and fold(cell).isdigit():
        return None
    if odds := re.fullmatch(r"1 ?(?:/|:|in|su|em) ?([1-9]\d{2,12})", cell):
        return Evidence("value", 1 / int(odds[1]))
    found = language.evidence(cell, power) or language.evidence(cell)
    return found or (language.evidence(figure[0]) if (figure := FIGURE.search(cell[:60])) else None)


def _worse(other: Evidence, own: Evidence, language: Language) -> bool:
    reference = language.reference
    if own in (MISSING, other) or likelier(own, other, reference) == own:
        return False
    if other.level is None or own == ELIMINATED or own.probability is None:
        return True
    below = reference.levels[: max(0, reference.levels.index(other.level) - _LEVELS_APART + 1)]
    return bool(below) and own.probability < reference.band(below[-1])[1]


def _change(severity: int, evidence: Evidence | None, language: Language) -> Change:
    return lambda row: row._replace(
        severity=min(severity, row.severity),
        evidence=likelier(row.evidence, evidence or MISSING, language.reference),
    )
