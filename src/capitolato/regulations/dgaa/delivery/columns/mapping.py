"""Gives each column of a table its role, weighing those that could have the same one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from capitolato.readers.tables import Heading, Row
from capitolato.regulations.dgaa.delivery.columns.headers import definitions
from capitolato.regulations.dgaa.delivery.columns.roles import TEXTS, Proposal, propose
from capitolato.regulations.dgaa.delivery.columns.stated import named
from capitolato.regulations.dgaa.delivery.columns.values import cell_at, content, sample
from capitolato.regulations.dgaa.delivery.context import ParsingContext
from capitolato.regulations.dgaa.delivery.layout import OFF
from capitolato.regulations.dgaa.delivery.model import FAIL_SAFE, RATINGS, Column
from capitolato.regulations.dgaa.delivery.parse.scales import index_parts

_CERTAINTY = {"chosen": 6, "named": 5, "both": 4, "header": 3, "neighbours": 2, "values": 2, "hint": 1}
_SINGLE = ("id", "description", "system", "phase", "system_loss", "software", "index")
_RATED = {"severities", "numerals", "indices", "levels", "letters"}
_COMPARED = 200
"""Rows on which two columns are compared."""


def map_columns(
    headings: Sequence[Heading],
    rows: Sequence[Row],
    context: ParsingContext,
    anchor: Sequence[Heading] | None,
) -> list[Column]:
    """`anchor` is the header of the table whose columns a letter names."""
    columns = [_column(place, heading, rows, context) for place, heading in enumerate(headings)]
    _apply_layout(columns, headings, context, anchor)
    _set_side_tables_apart(columns)
    rows = rows[:_COMPARED]
    _numerals_beside_an_index(columns, rows, context)
    severity = _choose(columns, ("severity",), rows, context)
    for column in columns:
        if column.holds == "probability" and severity and _set_by(severity, column, rows, context):
            alone = sum(c.holds == "probability" and "figures" in c.content for c in columns) == 1
            if column.reason == "values" or not (alone or column.stated or column.meaning.has("achieved")):
                columns[column.index] = replace(column, holds="objective", reason="set by severity")
    probability = _choose(columns, ("probability",), rows, context)
    _choose(columns, FAIL_SAFE, rows, context)
    for role in _SINGLE:
        _choose(columns, (role,), rows, context)
    _settle_ratings(columns, severity, probability)
    _withhold_credit(columns)
    return [replace(c, used=True) if c.holds in TEXTS and not c.ignored else c for c in columns]


def _column(place: int, heading: Heading, rows: Sequence[Row], context: ParsingContext) -> Column:
    meaning = context.meaning(heading.own)
    if heading.group:
        meaning = meaning.under(context.meaning(heading.group))
    values = content(sample(rows, place, context), context)
    role, reason = propose(meaning, values)
    if role == "other" and not heading.text and "letters" in values:
        role, reason = Proposal("probability", "hint")
    if role in ("single_failure", "fail_safe"):
        role = next(filter(None, (sense_of_key(*each, context) for each in definitions(heading.text))), role)
    return Column(place, heading.text, meaning, values, role, reason)


def sense_of_key(value: str, words: str, context: ParsingContext) -> str | None:
    """The role that a key gives a column of fail-safe answers, as `Y = tolerant` does."""
    meaning, answer = context.meaning(words), context.answer(value)
    said = "fail_safe" if meaning.tags == {"tolerant"} else propose(meaning, frozenset({"answers"})).role
    known = said in FAIL_SAFE[:2] and answer in ("yes", "no")
    return FAIL_SAFE[(said == "fail_safe") == (answer == "yes")] if known else None


def _apply_layout(
    columns: list[Column],
    headings: Sequence[Heading],
    context: ParsingContext,
    anchor: Sequence[Heading] | None,
) -> None:
    layout = context.layout
    for name in layout.ignore_columns:
        for place in named(name, headings, headings):
            columns[place] = replace(columns[place], ignored=True)
    for role, name in layout.columns.items():
        same = FAIL_SAFE if role == "single_failure" else (role,)
        if name.casefold() == OFF:
            columns[:] = [replace(c, holds="other", reason="off") if c.holds in same else c for c in columns]
        for place in named(name, headings, anchor) if name.casefold() != OFF else ():
            # The header still says which way its question runs.
            holds = (
                columns[place].holds if columns[place].holds == "fail_safe" and "fail_safe" in same else role
            )
            columns[place] = replace(columns[place], holds=holds, reason="named", ignored=False)
    for name, role in layout.roles.items():
        for place in named(name, headings, anchor):
            columns[place] = replace(columns[place], holds=role, reason="chosen", ignored=False)


def _set_side_tables_apart(columns: list[Column]) -> None:
    """Past an empty column, ratings that the table already has belong to a key or to another table."""
    gaps = [c.index for c in columns if not c.header and "empty" in c.content]
    parts = [columns[start + 1 : end] for start, end in pairwise([-1, *gaps, len(columns)])]
    held: set[str] = set()
    for part in parts:
        rates = any(c.content & _RATED for c in part) and not any(
            c.stated or c.meaning.has("residual") for c in part
        )
        if len(part) > 1 and rates and ({"severity", "probability"} <= held or "index" in held):
            columns[part[0].index : part[-1].index + 1] = [
                replace(c, holds="other", reason="aside") for c in part
            ]
        held |= {c.holds for c in part if c.header and not c.meaning.has("initial")}


def _pairs(one: Column, other: Column, rows: Sequence[Row]) -> list[tuple[str, str]]:
    pairs = ((cell_at(cells, one.index), cell_at(cells, other.index)) for _, cells in rows)
    return [pair for pair in pairs if all(pair)]


def _agreement(column: Column, index: Column, rows: Sequence[Row], context: ParsingContext) -> float:
    """The share of the rows on which a column says what the contractor's own risk index does."""

    def agrees(cell: str, hri: str) -> bool:
        if column.holds != "probability":
            return (grade := context.severity(cell)) is not None and grade[:1] == (
                context.severity(hri) or ()
            )[:1]
        evidence, level = context.evidence(cell), context.evidence(hri)
        if not evidence or not level or not level.level:
            return False
        low, high = context.reference.band(level.level)
        return evidence.level == level.level or low <= (evidence.probability or -1) < high

    pairs = [pair for pair in _pairs(column, index, rows) if index_parts(pair[1])]
    return sum(agrees(*pair) for pair in pairs) / max(len(pairs), 1)


def _numerals_beside_an_index(columns: list[Column], rows: Sequence[Row], context: ParsingContext) -> None:
    indices = [column for column in columns if column.holds == "index"]
    for column in columns:
        unknown = column.reason == "unknown" and "numerals" in column.content
        if unknown and any(_agreement(column, index, rows, context) == 1 for index in indices):
            columns[column.index] = replace(column, holds="severity", reason="neighbours")


def _set_by(severity: Column, column: Column, rows: Sequence[Row], context: ParsingContext) -> bool:
    """Whether the figures follow from the severities, as objectives do."""
    pairs = [pair for pair in _pairs(severity, column, rows) if context.is_small_figure(pair[1])]
    grades = {grade for grade, _ in pairs}
    return (
        len(pairs) > len(grades) + 1 and len({*pairs}) == len(grades) == len({cell for _, cell in pairs}) > 1
    )


def _rank(column: Column, context: ParsingContext) -> tuple[int, ...]:
    """Of several columns that could have one role, the highest has it."""
    meaning, values, certainty = column.meaning, column.content, _CERTAINTY.get(column.reason, 0)
    stated, filled = certainty * column.stated, "empty" not in values
    residual = meaning.has("residual") and filled
    stage = -meaning.has("initial") - 2 * (meaning.has("residual") and not filled)
    if column.holds == "probability":
        unit = context.units.read(column.header)
        figures = "small figures" in values or ("figures" in values and bool(unit.power))
        strong = meaning.has("probability") and not meaning.has("weak probability", "rate")
        own = not meaning.has("equipment", "sum", "other")
        form = 2 if figures else 1 if strong and not filled else 0
        tail = (residual, meaning.has("achieved"), strong, context.units.hourly(column.header), certainty)
        return (stated, certainty > 1, stage, own, form, unit.kind != "other", *tail, -meaning.unknown)
    if column.holds == "id":
        foreign = meaning.has("system", "equipment", "objective", "function")
        tail = (
            "unique" in values,
            "codes" in values,
            meaning.has("weak description"),
            meaning.has("id"),
            False,
        )
        return (stated, certainty > 1, not foreign, certainty > 2, *tail)
    if column.holds == "description":
        return (stated, filled, certainty > 2, "repeating" not in values, not meaning.unknown, certainty)
    if column.holds in FAIL_SAFE:
        return (stated, stage, filled, certainty, -FAIL_SAFE.index(column.holds))
    strong = meaning.has(column.holds)
    return (stated, certainty > 1, stage, filled, residual, certainty, strong, -meaning.unknown)


def _choose(
    columns: list[Column], roles: Sequence[str], rows: Sequence[Row], context: ParsingContext
) -> Column | None:
    """Marks the best column for a role as used. Where a figure hangs on a tie, each is marked as a rival."""
    free = [c for c in columns if c.holds in roles and not c.ignored and (c.header or c.reason != "hint")]
    free = [c for c in free if c.holds != "id" or c.reason != "hint"]
    if not free:
        return None
    top = max(_rank(column, context) for column in free)
    best = [column for column in free if _rank(column, context) == top]
    if len(best) > 1 and roles[0] in RATINGS[:2]:
        indices = [c for c in columns if c.holds == "index" and not c.meaning.has("initial")]
        scores = [_agreement(column, indices[-1], rows, context) if indices else 0 for column in best]
        best = [column for column, score in zip(best, scores, strict=True) if score == max(scores)]
        if any(a != b for other in best[1:] for a, b in _pairs(best[0], other, rows)):
            for column in best:
                columns[column.index] = replace(column, reason="rival")
    columns[best[0].index] = replace(columns[best[0].index], used=True)
    return columns[best[0].index]


def _settle_ratings(columns: list[Column], severity: Column | None, probability: Column | None) -> None:
    """Says why each rating counts or does not: the residual risk does, and an index only checks figures."""
    residual = [c.index for c in (severity, probability) if c and c.meaning.has("residual")]
    targets = any(column.holds == "objective" for column in columns)
    for c in (column for column in columns if column.holds in (*RATINGS, *FAIL_SAFE)):
        spare = c.holds == "index" and severity and probability and not c.stated
        before = bool(residual) and c.index < max(residual) and not c.meaning.has("residual")
        if c.reason == "rival" or c.stated:
            continue
        if c.holds in RATINGS and (spare or not c.used) and (c.meaning.has("initial") or before):
            columns[c.index] = replace(c, used=False, reason="initial")
        elif spare or not c.used:
            columns[c.index] = replace(c, used=False, reason="check" if spare else "second")
        elif c.index in residual:
            columns[c.index] = replace(c, reason="residual")
        elif c.holds == "probability" and c.reason == "values" and targets:
            columns[c.index] = replace(c, reason="beside a target")


def _withhold_credit(columns: list[Column]) -> None:
    """A residual index with no figure, mitigation or justification behind it earns no credit."""
    index = next((c for c in columns if c.used and c.holds == "index" and c.meaning.has("residual")), None)
    initial = next((c for c in columns if c.holds == "index" and c.reason == "initial"), None)
    backed = any(c.holds in ("probability", "severity", "mitigations", "justification") for c in columns)
    if index and initial and not (backed or index.stated):
        columns[index.index] = replace(index, used=False, reason="unsupported")
        columns[initial.index] = replace(initial, used=True, reason="both")
