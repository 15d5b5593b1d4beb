"""Reads one table's rows as failure conditions."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from itertools import repeat

from capitolato.core.words import fold, name_key
from capitolato.engine.text.phrases import mentions
from capitolato.errors import BadValue, quote
from capitolato.regulations.dgaa.delivery.columns.stated import choice
from capitolato.regulations.dgaa.delivery.columns.units import score_range, stated_scores
from capitolato.regulations.dgaa.delivery.context import ParsingContext
from capitolato.regulations.dgaa.delivery.model import Column, Entry, LocatedTable, ParsedTable, Texts
from capitolato.regulations.dgaa.delivery.parse.faults import CellReader, Unreadable
from capitolato.regulations.dgaa.delivery.parse.flags import FlagReader
from capitolato.regulations.dgaa.delivery.parse.probability_column import ProbabilityColumn
from capitolato.regulations.dgaa.delivery.parse.records import UNEXPLAINED, find_records
from capitolato.regulations.dgaa.delivery.parse.scales import OwnScale
from capitolato.regulations.dgaa.delivery.parse.severity import Severity
from capitolato.regulations.dgaa.delivery.parse.withdrawn import withdrawn_rows
from capitolato.text import listed, tr

_IN_WORDS = tr("Write the severity as a word.")
_SENTENCE = 5
"""From this many words, a cell of any column is a remark."""


def parse_table(table: LocatedTable, label: str, context: ParsingContext, kind: str) -> ParsedTable:
    """`label` tells it from the delivery's other tables. In a table of facts, an id may come again."""
    _check_rivals(table)
    rows, others = find_records(table)
    cells, used = CellReader(table, rows), table.used
    columns = [column for column in table.columns if column.reason != "aside"]
    for row in (number for number, why in others.items() if why == UNEXPLAINED):
        cause = tr("The row looks like a total, but has a severity.")
        cells.refuse(row, "id", BadValue(cause, tr("Remove it, or give it an id if it is a condition.")), 0)
    severities = _severities(cells, context)
    chances = ProbabilityColumn(cells, context)
    evidence = chances.read()
    descriptions, systems, phases, reasons = (
        _words(cells, [c for c in columns if c.used and c.holds == role], context)
        for role in ("description", "system", "phase", "justification")
    )
    if "phase" not in used and mentions(table.page.sheet.name, context.words("flight phases")):
        phases = [table.page.sheet.name] * len(rows)
    ids, withdrawn = _ids(cells, label, descriptions, phases), withdrawn_rows(table, rows)
    flags = [
        _flags(cells, c, ids, severities, context)
        for c in (table.fail_safe, *map(used.get, ("system_loss", "software")))
    ]
    if kind == "conditions":
        _check_ids(cells, ids, phases, withdrawn)
    texts = _texts(cells, columns, context)
    cells.raise_any()
    if "id" not in used and ids:
        cells.warnings.append(tr("The table has no id column: its conditions are named by their rows."))
    if ones := [id_ for id_, e in zip(ids, evidence, strict=True) if e and e.probability == 1]:
        note = tr("A probability is exactly 1: if it is a score, replace it. Conditions: {ids}.")
        cells.warnings.append(note.format(ids=listed(ones)))
    unmapped = frozenset({"justification", "probability", "system_loss"} - used.keys())
    unmapped |= set() if table.fail_safe else {"single_failure"}
    numbers, grades = [number for number, _ in rows], [severity.value for severity in severities]
    fields: tuple[Iterable[object], ...] = (
        numbers,
        ids,
        grades,
        evidence,
        descriptions,
        systems,
        *flags,
        reasons,
        phases,
        repeat(label),
        texts,
    )
    entries = [*map(Entry._make, zip(*fields, repeat(unmapped), repeat(None), strict=False))]
    if "justification" in used and used["justification"].reason == "where needed":
        # An empty cell in a column that was only inferred accuses nobody.
        entries = [
            e if e.justification else e._replace(unmapped=unmapped | {"justification"}) for e in entries
        ]
    bare = not all(severity.worded for severity in severities)
    counted = table.page.standing == "counted"
    return ParsedTable(
        table, rows, entries, kind, counted, withdrawn, others, chances.stand_in, bare, cells.warnings
    )


def _check_rivals(table: LocatedTable) -> None:
    rivals = [column for column in table.columns if column.reason == "rival"]
    cause = tr("More than one column could be {key}: {columns}.")
    roles = dict.fromkeys(column.holds for column in rivals)
    if roles:
        raise Unreadable.of(
            choice(table, role, cause, [c for c in rivals if c.holds == role]) for role in roles
        )


def _severities(cells: CellReader, context: ParsingContext) -> list[Severity]:
    """A row with no residual severity keeps its initial one. A table of facts may have none."""
    column = cells.table.rating
    if column is None:
        return [Severity(4, True)] * len(cells.rows)
    texts = cells.texts(column)
    for initial in (c for c in cells.table.columns if c.holds == column.holds and c.reason == "initial"):
        pairs = zip(texts, cells.texts(initial), strict=True)
        texts = [before if context.answers.is_blank(text) else text for text, before in pairs]
    severities: list[Severity] = cells.read("severity", context.severities.read, column, texts)
    _check_scale(cells, column, severities, context)
    return severities


def _words(cells: CellReader, columns: Sequence[Column], context: ParsingContext) -> list[str]:
    """The words of some columns, each under its header where there are several."""
    is_blank = context.answers.is_blank
    read = [cells.read(c.holds, lambda cell: "" if is_blank(cell) else str(cell), c) for c in columns]
    if len(read) < 2:
        return read[0] if read else [""] * len(cells.rows)
    return [_headed(zip(columns, row, strict=True)) for row in zip(*read, strict=True)]


def _headed(parts: Iterable[tuple[Column, str]]) -> str:
    filled = [(column, text) for column, text in parts if text]
    plain = len(filled) == 1 and filled[0][0].used and not filled[0][0].meaning.has("vehicle")
    return "\n".join(text if plain else f"{column.name}: {text}" for column, text in filled)


def _texts(cells: CellReader, columns: Sequence[Column], context: ParsingContext) -> Iterable[Texts]:
    """The remarks take in the initial risk, and any sentence in a column with no role."""
    groups = [[c for c in columns if c.used and c.holds == role] for role in Texts._fields]
    loose = [c for c in columns if c.holds == "other" or (c.holds == "description" and not c.used)]
    loose += [c for c in (cells.table.fail_safe,) if c and "answers" not in c.content]
    groups[-1] += [c for c in columns if c.reason == "initial" or (c in loose and "text" in c.content)]
    groups[-2] += [c for c in columns if c.holds == "id" and not c.used and "codes" in c.content]
    if not any(groups):
        return repeat(Texts())

    def shown(column: Column, cell: str) -> str:
        short = column in loose and len(cell.split()) < _SENTENCE
        return "" if short or context.answers.is_blank(cell) else cell

    return [
        Texts(*(_headed((column, shown(column, row[column.index])) for column in group) for group in groups))
        for _, row in cells.rows
    ]


def _ids(cells: CellReader, label: str, descriptions: list[str], phases: Sequence[str]) -> list[str]:
    """A row is a further phase only if it repeats the description above, or leaves it and its id empty."""
    column = cells.table.used.get("id")
    ids = cells.read("id", str, column) if column else [f"{label}#{row}" for row, _ in cells.rows]
    described = "description" in cells.table.used
    for place, id_ in enumerate(ids):
        if id_ and column:
            continue
        other_phase = place and "phase" in cells.table.used and phases[place] not in ("", phases[place - 1])
        if other_phase and descriptions[place] in ("", descriptions[place - 1]) and (column or described):
            ids[place], descriptions[place] = ids[place - 1], descriptions[place - 1]
        elif column and id_ == "":
            fault = BadValue(tr("The id is missing."), tr("Add it, or remove the row if it is no condition."))
            cells.refuse(cells.rows[place][0], "id", fault, column.index)
    return ids


def _flags(
    cells: CellReader,
    column: Column | None,
    ids: Sequence[str],
    severities: Sequence[Severity | None],
    context: ParsingContext,
) -> Iterable[bool | None]:
    if column is None:
        return repeat(None)
    texts = cells.texts(column)
    reader = FlagReader(column, texts, context)
    flags: list[bool | None] = cells.read(column.holds, reader, column)
    if reader.parts and "answers" not in column.content:
        # Where words are the rule, they may as well name a safeguard: a reviewer reads those that would fail.
        flags = [
            None if t in reader.parts and s and s.value == 1 else f
            for f, t, s in zip(flags, texts, severities, strict=True)
        ]
    rows = zip(ids, texts, flags, strict=True) if reader.parts else ()
    if named := [f"{id_} {quote(text)}" for id_, text, flag in rows if flag and text in reader.parts]:
        note = tr('Under "single failure" stands the name of a part, which counts as yes: {ids}.')
        cells.warnings.append(note.format(ids=listed(named)))
    if reader.ticked and column.holds != "software":
        note = tr("The column {header} holds ticks: an empty cell counts as no.")
        cells.warnings.append(note.format(header=quote(column.name)))
    return flags


def _check_ids(
    cells: CellReader, ids: Sequence[str], phases: Sequence[str], withdrawn: dict[int, str]
) -> None:
    """An id comes again only for another phase, or in place of a row that is withdrawn."""
    first: dict[str, dict[str, int]] = {}
    column = cells.table.used.get("id")
    if column is None or len({id_.casefold() for id_ in ids if id_}) == len(ids):
        return
    for place, ((row, _), id_) in enumerate(zip(cells.rows, ids, strict=True)):
        if not id_ or place in withdrawn:
            continue
        seen, phase = first.setdefault(id_.casefold(), {}), name_key(phases[place] or "")
        if seen and (not phase or "" in seen or phase in seen):
            cause = tr("The id {id} repeats that of row {row}.")
            mend = tr("Give each condition its own id, or each row its own flight phase (the column phase).")
            earlier = seen.get(phase) or min(seen.values())
            cells.refuse(row, "id", BadValue(cause.format(id=quote(id_), row=earlier), mend), column.index)
        seen.setdefault(phase, row)


def _check_scale(
    cells: CellReader, column: Column, severities: Sequence[Severity | None], context: ParsingContext
) -> None:
    """Once a header or a word has shown the numbers to be on another scale, none can be trusted alone."""
    graded = [(row, severity) for (row, _), severity in zip(cells.rows, severities, strict=True) if severity]
    header, bare = column.header, [row for row, severity in graded if not severity.worded]
    ends = {context.severities.numerals.get(end, end) for end in score_range(header)}
    # Under 20 kg there are three severities.
    ours = not ends or ends == {"1", "4"} or (ends == {"1", "3"} and "A" not in context.reference.levels)
    keyed = all(number == meant for number, meant in stated_scores(header, context.severities.words))
    # On a scale of scores, the highest is the worst.
    if bare and (
        column.meaning.has("score") or re.search(r"\brating\b", fold(header)) or not (ours and keyed)
    ):
        cause = tr("The header {header} shows that the numbers follow another scale.").format(
            header=quote(header)
        )
        cells.refuse(cells.table.header_row, "severity", OwnScale(cause, _IN_WORDS), column.index)
    if disagreeing := [str(row) for row, severity in graded if severity.disagrees]:
        note = tr("A severity's word and number disagree, and the word is used. Rows: {rows}.")
        cells.warnings.append(note.format(rows=listed(disagreeing)))
        cause = tr(
            "The severity is a number alone, but row {row} shows that the numbers follow another scale."
        )
        for row in bare:
            cells.refuse(row, "severity", OwnScale(cause.format(row=disagreeing[0]), _IN_WORDS), column.index)
