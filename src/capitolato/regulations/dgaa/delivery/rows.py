"""Reads one table's rows as failure conditions."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import repeat

from capitolato.core.words import fold, name_key
from capitolato.engine.text.phrases import lexicon, mentions
from capitolato.errors import BadValue, quote
from capitolato.readers.tables import Found, Matcher, Row, choose_columns, table_under
from capitolato.regulations.dgaa.delivery.conditions import Entry
from capitolato.regulations.dgaa.delivery.faults import Faults
from capitolato.regulations.dgaa.delivery.headings import unnamed_probabilities
from capitolato.regulations.dgaa.delivery.language import Language
from capitolato.regulations.dgaa.delivery.notes import Notes
from capitolato.regulations.dgaa.delivery.probability_column import ProbabilityColumn
from capitolato.regulations.dgaa.delivery.scales import OwnScale
from capitolato.regulations.dgaa.delivery.severity import Severity
from capitolato.regulations.dgaa.delivery.tables import Table, outside
from capitolato.regulations.dgaa.delivery.units import score_range, stated_scores
from capitolato.regulations.dgaa.delivery.withdrawn import withdrawn_rows
from capitolato.text import Words, listed, tr

_IN_WORDS = tr("Write the severity as a word.")


@dataclass(frozen=True, eq=False)
class Read:
    table: Table
    found: Found
    entries: Sequence[Entry]
    """One for each of `found.rows`."""
    withdrawn: dict[int, str]
    """For a position in `entries`, why the row looks withdrawn."""
    aside: Sequence[int]
    """The columns that stand apart from the table."""
    stand_in: int | None
    bare_numerals: bool
    warnings: Sequence[Words]


def read_table(table: Table, label: str, language: Language, matchers: Sequence[Matcher]) -> Read:
    """`label` tells it from the delivery's other tables."""
    found, aside = _records(table, language, matchers)
    faults = Faults(table.book.source, found, len(table.book.sheets) > 1)
    _drop_notes(faults, language)
    answers, warnings = language.answers, list[Words]()

    def text(key: str) -> list[str]:
        return faults.column(key, lambda cell: "" if answers.is_blank(cell) else str(cell), "")

    rating = "severity" if "severity" in found.index else "index"
    severities = faults.read(
        "severity", language.severities.read, found.index[rating], faults.texts(found.index[rating])
    )
    chances = ProbabilityColumn(faults, language, "probability" in table.header.named)
    evidence = chances.read(_surroundings(table, found))
    descriptions, phases = text("description"), text("phase")
    if "phase" not in found.index and mentions(table.sheet.name, lexicon(language.pack, "flight phases")):
        phases = [table.sheet.name] * len(phases)
    ids = _ids(faults, label, descriptions, phases)
    flags = [_single_failures(faults, language, ids, warnings)]
    flags += [faults.column(key, answers.flag) for key in ("system_loss", "software")]
    systems, justifications = text("system"), text("justification")
    withdrawn = withdrawn_rows(found, language)
    _check_ids(faults, ids, phases, withdrawn)
    _check_scale(faults, rating, severities, language, warnings)
    faults.raise_any()
    if "id" not in found.index and ids:
        note = tr("The table has no id column: its conditions are named by their rows.")
        warnings.append(note)
    if ones := [id_ for id_, e in zip(ids, evidence, strict=True) if e and e.probability == 1]:
        note = tr("A probability is exactly 1: if it is a score, replace it. Conditions: {ids}.")
        warnings.append(note.format(ids=listed(ones)))
    columns = (
        [row for row, _ in found.rows],
        ids,
        [s.value for s in severities],
        evidence,
        descriptions,
        systems,
    )
    entries = [*map(Entry._make, zip(*columns, *flags, justifications, phases, repeat(label), strict=False))]
    bare = not all(severity.worded for severity in severities)
    return Read(table, found, entries, withdrawn, aside, chances.stand_in, bare, chances.warnings + warnings)


def _records(table: Table, language: Language, matchers: Sequence[Matcher]) -> tuple[Found, list[int]]:
    header, needed = table.header, []
    if not header.candidates.get("index"):
        needed.append("severity")
        asked = any(matcher.wanted.key == "probability" for matcher in matchers)
        if asked and "probability" not in header.candidates:
            seeming = header.shunned.get("probability") or unnamed_probabilities(header, table.body, language)
            needed += ["probability"] if seeming else []
    index, _ = choose_columns(table.book, table.sheet, header, matchers, needed)
    width = max((len(cells) for _, cells in table.body), default=0)
    aside = outside(table, width)
    body = table.body
    if aside:
        body = [
            (n, cells) for n, cells in body if any(cell for c, cell in enumerate(cells) if c not in aside)
        ]
    found = table_under(table.book, table.sheet, header, body, index, matchers)
    if not table.header_rows:
        found.header_row = body[0][0] if body else 1
    return found, aside


def _surroundings(table: Table, found: Found) -> list[Row]:
    """Whatever may state the unit of the figures."""
    own = {number for rows in (found.rows, table.header_rows) for number, _ in rows}
    sheet, column = table.sheet, found.index.get("probability")
    rows = [row for row in sheet.rows if row[0] not in own and len(row[1]) - row[1].count("") < 4]
    rows += [(found.header_row, [text]) for text in (sheet.caption, *sheet.boxes) if text]
    comment = sheet.comments.get((found.header_row, column or 0))
    return rows + ([(found.header_row, [f"probability: {comment}"])] if comment else [])


def _drop_notes(faults: Faults, language: Language) -> None:
    """Also a row that is struck out and no longer has a severity."""
    found = faults.found
    notes = Notes(found, language)
    gone = {found.rows[place][0] for place in withdrawn_rows(found, language, hidden=False)}
    dropped = notes.find().keys() | {
        n for n, c in found.rows if n in gone and not language.severity(c[notes.severity])
    }
    if dropped:
        found.rows = [pair for pair in found.rows if pair[0] not in dropped]
    for row in notes.rated_totals():
        cause = tr("The row looks like a total, but has a severity.")
        mend = tr("Remove it, or give it an id if it is a condition.")
        faults.refuse(row, "id", BadValue(cause, mend), notes.id)


def _ids(faults: Faults, label: str, descriptions: list[str], phases: Sequence[str]) -> list[str]:
    """A row for a further phase may leave its id and description to the row above."""
    rows, phased = faults.found.rows, "phase" in faults.found.index
    given = "id" in faults.found.index
    ids = faults.column("id", str) if given else [f"{label}#{row}" for row, _ in rows]
    for place, id_ in enumerate(ids):
        above = place and phased and phases[place] and phases[place] != phases[place - 1]
        follows = above and descriptions[place] in ("", descriptions[place - 1])
        if follows and (id_ == "" or not given):
            ids[place], descriptions[place] = ids[place - 1], descriptions[place - 1]
        elif id_ == "":
            fault = BadValue(tr("The id is missing."), tr("Add it, or remove the row if it is no condition."))
            faults.refuse(rows[place][0], "id", fault)
    return ids


def _single_failures(
    faults: Faults, language: Language, ids: Sequence[str], warnings: list[Words]
) -> list[bool | None]:
    answers, parts = language.answers, set()

    def read(cell: str) -> bool | None:
        if not answers.is_blank(cell) and answers.names_a_part(cell):
            parts.add(cell)
            return True
        return answers.flag(cell)

    flags: list[bool | None] = faults.column("single_failure", read)
    if parts:
        cells = faults.texts(faults.found.index["single_failure"])
        note = tr('Under "single failure" stands the name of a part, which counts as yes: {ids}.')
        warnings.append(
            note.format(
                ids=listed([f"{i} {quote(c)}" for i, c in zip(ids, cells, strict=True) if c in parts])
            )
        )
    return flags


def _check_ids(faults: Faults, ids: Sequence[str], phases: Sequence[str], withdrawn: dict[int, str]) -> None:
    """An id comes again only for another phase, or in place of a row that is withdrawn."""
    first: dict[str, dict[str, int]] = {}
    if len({id_.casefold() for id_ in ids if id_}) == len(ids):
        return
    for place, ((row, _), id_) in enumerate(zip(faults.found.rows, ids, strict=True)):
        if not id_ or place in withdrawn:
            continue
        seen, phase = first.setdefault(id_.casefold(), {}), name_key(phases[place] or "")
        if seen and (not phase or "" in seen or phase in seen) and "id" in faults.found.index:
            cause = tr("The id {id} repeats that of row {row}.")
            mend = tr("Give each condition its own id, or each row its own flight phase (the column phase).")
            earlier = seen.get(phase) or min(seen.values())
            faults.refuse(row, "id", BadValue(cause.format(id=quote(id_), row=earlier), mend))
        seen.setdefault(phase, row)


def _check_scale(
    faults: Faults, key: str, severities: Sequence[Severity | None], language: Language, warnings: list[Words]
) -> None:
    """Once a header or a word has shown the numbers to be on another scale, none can be trusted alone."""
    found, column = faults.found, faults.found.index[key]
    rows, header = [row for row, _ in found.rows], found.headers[key]
    bare = [row for row, severity in zip(rows, severities, strict=True) if severity and not severity.worded]
    ends = {language.severities.numerals.get(end, end) for end in score_range(header)}
    # Under 20 kg there are three severities.
    ours = not ends or ends == {"1", "4"} or (ends == {"1", "3"} and "A" not in language.reference.levels)
    keyed = all(number == meant for number, meant in stated_scores(header, language.severities.words))
    # On a scale of scores, the highest is the worst.
    scored = re.search(r"\b(score|rating|punteggio|pontuacao)\b", fold(header))
    if bare and (scored or not (ours and keyed)):
        cause = tr("The header {header} shows that the numbers follow another scale.")
        faults.refuse(
            found.header_row, "severity", OwnScale(cause.format(header=quote(header)), _IN_WORDS), column
        )
    disagreeing = [str(row) for row, s in zip(rows, severities, strict=True) if s and s.disagrees]
    if not disagreeing:
        return
    note = tr("A severity's word and number disagree, and the word is used. Rows: {rows}.")
    warnings.append(note.format(rows=listed(disagreeing)))
    cause = tr("The severity is a number alone, but row {row} shows that the numbers follow another scale.")
    for row in bare:
        faults.refuse(row, "severity", OwnScale(cause.format(row=disagreeing[0]), _IN_WORDS), column)
