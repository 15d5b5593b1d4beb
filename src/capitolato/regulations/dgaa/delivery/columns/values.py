"""What a column's values look like."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from capitolato.readers.tables import Date, Fault, Row
from capitolato.regulations.dgaa.delivery.context import ParsingContext
from capitolato.regulations.dgaa.delivery.model import is_code
from capitolato.regulations.dgaa.delivery.parse.flags import is_tick, leading_answer
from capitolato.regulations.dgaa.delivery.parse.scales import index_parts

_SAMPLE = 40
_LONGEST_VALUE = 40


def cell_at(cells: Sequence[str], column: int) -> str:
    return cells[column] if column < len(cells) else ""


def sample(rows: Sequence[Row], column: int, context: ParsingContext) -> list[str]:
    """Filled cells from all over a column. A row of one cell is a title, and gives none."""
    filled = [cells for _, cells in rows if column < len(cells) and cells[column]]
    spread = (cells[column] for cells in filled[:: 1 + len(filled) // _SAMPLE] if any(cells[1:]))
    return [cell for cell in spread if not context.answers.is_blank(cell) and type(cell) is not Fault]


def content(cells: Sequence[str], context: ParsingContext) -> frozenset[str]:
    """The kinds of value that at least half of the cells are."""
    if not cells:
        return frozenset({"empty"})
    kinds_of = {cell: [*_kinds(cell, context)] for cell in dict.fromkeys(cells)}
    counts = Counter(kind for cell in cells for kind in kinds_of[cell])
    kinds = {kind for kind, count in counts.items() if 2 * count >= len(cells)}
    # A few large values make it a column of measurements.
    kinds -= {"small figures"} if 5 * counts["large figures"] > len(cells) else set()
    distinct = len({*cells}) / len(cells)
    return frozenset(kinds | ({"unique"} if distinct > 0.9 else {"repeating"} if distinct < 0.5 else set()))


def _kinds(cell: str, context: ParsingContext) -> Iterator[str]:
    if isinstance(cell, Date):
        return
    if leading_answer(cell, context) is not None:
        yield "answers"
    if is_tick(cell, context):
        yield "ticks"
    if len(cell) > _LONGEST_VALUE:
        yield from ("text", "sentences")
        return
    if index_parts(cell):
        yield "indices"
        return
    severity, evidence = context.severity(cell), context.evidence(cell)
    if severity:
        yield "severities" if severity.worded and len(cell) > 2 else "numerals"
    if cell.isdecimal():
        yield "integers"
    if context.is_small_figure(cell) or re.match(r"[<≤~]? ?\d[\d.,]* ?[eE][-−]\d", cell):
        yield from ("figures", "small figures")
    elif re.fullmatch(r"[<≤]? ?[\d.,]+(?:[eE]\+?\d+)? ?%?", cell):
        yield from ("figures", "large figures")
    elif evidence:
        yield "levels" if len(cell) > 1 else "letters"
    if not (severity or evidence) or (evidence and (evidence.probability or 0) >= 1):
        yield "codes" if is_code(cell) else "text" if re.search(r"[^\W\d_]{2}", cell) else "marks"
