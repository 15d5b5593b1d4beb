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
    neighbours.find_orders(columns)
    _choose(columns, FAIL_SAFE, rows, context)
    neighbours.find_ids(columns)
    for role in _SINGLE:
        _choose(columns, (role,), rows, context)
    _settle_ratings(columns, severity, probability)
    neighbours.withhold_credit(columns)
    if severity and probability and not any(c.holds == "justification" or c.reason == "off" for c in columns):
        neighbours.find_justifications(columns, severity, probability, rows, context)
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
    for role, name, reason in _statements(context):
        same = FAIL_SAFE if role in FAIL_SAFE else (role,)
        places = [] if name.casefold() == OFF and reason == "named" else named(name, headings, anchor)
        for c in (column for column in columns if column.holds in same):
            if name.casefold() == OFF and reason == "named":
                columns[c.index] = replace(c, holds="other", reason="off")
            elif places and c.stated and role in (*RATINGS, *FAIL_SAFE, *_SINGLE):
                columns[c.index] = replace(c, reason="header")
        for c in (columns[place] for place in places):
            # Named for single failures, a header still says which way its question runs.
            turned = (reason, role, c.holds) == ("named", "single_failure", "fail_safe")
            columns[c.index] = replace(c, holds=c.holds if turned else role, reason=reason, ignored=False)


def _statements(context: ParsingContext) -> list[tuple[str, str, str]]:
    """Each role that the office gives a column. What is typed for this run comes last, and prevails."""
    return [
        statement
        for given in (context.layout, context.stated.typed)
        for statement in (
            *((role, name, "named") for role, name in given.columns.items()),
            *((role, name, "chosen") for name, role in given.roles.items()),
        )
    ]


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
    after = next((c for c in columns if c.used and c.holds == "index" and c.meaning.has("residual")), None)
    # A residual index counts in place of initial ratings that have no residual column.
    for c in (
        c for c in (severity, probability) if after and c and c.meaning.has("initial") and not c.stated
    ):
        columns[c.index] = replace(c, used=False)
        severity, probability = (None if each is c else each for each in (severity, probability))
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
