"""Gives each column of a table its role, weighing those that could have the same one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from capitolato.readers.tables import Heading, Row
from capitolato.regulations.dgaa.delivery.columns import neighbours
from capitolato.regulations.dgaa.delivery.columns.headers import definitions
from capitolato.regulations.dgaa.delivery.columns.roles import TEXTS, Proposal, propose
from capitolato.regulations.dgaa.delivery.columns.stated import named
from capitolato.regulations.dgaa.delivery.columns.values import content, sample
from capitolato.regulations.dgaa.delivery.context import ParsingContext
from capitolato.regulations.dgaa.delivery.layout import OFF
from capitolato.regulations.dgaa.delivery.model import FAIL_SAFE, RATINGS, Column

_CERTAINTY = {"chosen": 6, "named": 5, "both": 4, "header": 3, "neighbours": 2, "values": 2, "hint": 1}
_SINGLE = ("id", "description", "system", "phase", "system_loss", "software", "index")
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
    neighbours.set_side_tables_apart(columns)
    rows = rows[:_COMPARED]
    neighbours.find_severities(columns, rows, context)
    severity = _choose(columns, ("severity",), rows, context)
    for column in columns:
        if (
            column.holds == "probability"
            and severity
            and neighbours.follows_from(severity, column, rows, context)
        ):
            alone = sum(c.holds == "probability" and "figures" in c.content for c in columns) == 1
            if column.reason == "values" or not (alone or column.stated or column.meaning.has("achieved")):
                columns[column.index] = replace(column, holds="objective", reason="set by severity")
    probability = _choose(columns, ("probability",), rows, context)
    _choose(columns, FAIL_SAFE, rows, context)
    neighbours.find_ids(columns)
    for role in _SINGLE:
        _choose(columns, (role,), rows, context)
    _settle_ratings(columns, severity, probability)
    neighbours.withhold_credit(columns)
    if severity and probability and not any(c.holds == "justification" or c.reason == "off" for c in columns):
        neighbours.find_justifications(
            columns, neighbours.undesirable_rows(severity, probability, rows, context), rows
        )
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
    if not free:
        return None
    top = max(_rank(column, context) for column in free)
    best = [column for column in free if _rank(column, context) == top]
    if len(best) > 1 and roles[0] in RATINGS[:2]:
        indices = [c for c in columns if c.holds == "index" and not c.meaning.has("initial")]
        scores = [
            neighbours.agreement(column, indices[-1], rows, context) if indices else 0 for column in best
        ]
        best = [column for column, score in zip(best, scores, strict=True) if score == max(scores)]
        if any(a != b for other in best[1:] for a, b in neighbours.filled_pairs(best[0], other, rows)):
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
