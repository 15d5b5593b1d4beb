"""Reads a table's evidence of probability as whole columns: their unit, their scale and their stand-ins."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial

from capitolato.errors import BadValue, quote
from capitolato.readers.tables import Fault, Row
from capitolato.regulations.dgaa.delivery.columns.stated import option_name
from capitolato.regulations.dgaa.delivery.columns.units import score_range
from capitolato.regulations.dgaa.delivery.context import ParsingContext
from capitolato.regulations.dgaa.delivery.evidence import MISSING, Evidence
from capitolato.regulations.dgaa.delivery.layout import VOCABULARIES
from capitolato.regulations.dgaa.delivery.model import Column
from capitolato.regulations.dgaa.delivery.parse.faults import CellReader
from capitolato.regulations.dgaa.delivery.parse.flags import is_empty
from capitolato.regulations.dgaa.delivery.parse.probability import Probabilities, choose_vocabulary
from capitolato.regulations.dgaa.delivery.parse.scales import NeedsVocabulary, OwnScale, index_parts, words_of
from capitolato.text import listed, sci, tr

KEY = "probability"
_CONVERT = tr("Convert the values to probabilities per flight hour, and write [/h] as the unit.")
_STANDS_IN = tr("Where the probability is missing, the column {header} is used. Rows: {rows}.")
_UNSUPPORTED = tr(
    "No probability or mitigation stands behind the residual index, so it earns no credit. "
    'To count it: --column index="{name}".'
)
_OFFERED = tr(
    "The probability is missing, and the column {header} was not used. Rows: {rows}. "
    'To use it: --column probability="{name}".'
)


class ProbabilityColumn:
    def __init__(self, cells: CellReader, context: ParsingContext) -> None:
        self.cells, self.table, self.context, self.units = cells, cells.table, context, context.units
        self.stand_in: Column | None = None
        """The column that fills the gaps."""

    def read(self) -> list[Evidence | None]:
        """None for a row that was refused."""
        cells, column = self.cells, self.table.used.get(KEY)
        if column is None:
            rating = self.table.used.get("index") or self.table.rating
            if rating is None:
                return [MISSING] * len(cells.rows)
            texts = [text if index_parts(text) else "" for text in cells.texts(rating)]
            return self._pending_credit(rating, cells.read(KEY, partial(self._evidence, 0), rating, texts))
        evidence = self._column(column, cells.texts(column))
        if not column.stated and MISSING in evidence:
            self._fill_gaps(column, evidence)
        self._check_unit_column(evidence)
        if any(found and found.probability for found in evidence):
            self._check_notes(column)
        self._check_vocabulary(column)
        return evidence

    def _pending_credit(self, initial: Column, evidence: list[Evidence | None]) -> list[Evidence | None]:
        """An initial index fails nobody: a row that needs its unsupported residual one is left open."""
        residual = next((column for column in self.table.columns if column.reason == "unsupported"), None)
        if residual is None:
            return evidence
        self.cells.warnings.append(_UNSUPPORTED.format(name=option_name(residual, self.table)))
        pairs = zip(self.cells.texts(initial), self.cells.texts(residual), evidence, strict=True)
        return [
            MISSING if found and one != other and self._may_fail(one, found) else found
            for one, other, found in pairs
        ]

    def _may_fail(self, index: str, evidence: Evidence) -> bool:
        grade = self.context.severity(index)
        at_1d = grade is not None and (grade.value, evidence.level) == (1, "D")
        return at_1d or self.context.decision(index, evidence) == "unacceptable"

    def _evidence(self, power: int, cell: str) -> Evidence:
        return self.context.on_scale(self.context.probabilities.read(cell, power))

    def _column(self, column: Column, texts: Sequence[str]) -> list[Evidence | None]:
        unit, refuse = self.units.read(column.header), partial(self.cells.refuse, column=column.index)
        names = {"header": quote(column.name), "name": option_name(column, self.table)}
        if not unit.power and self.context.probabilities.own is None and _is_scored(column, texts):
            cause = tr("The column {header} holds scores on a scale, not probabilities.").format(**names)
            row = next(n for (n, _), text in zip(self.cells.rows, texts, strict=True) if text.isdigit())
            refuse(
                row, KEY, OwnScale(cause, tr("Write probabilities per flight hour, or the levels A to E."))
            )
            return [None] * len(texts)
        evidence = self.cells.read(KEY, partial(self._evidence, unit.power), column, texts)
        figures = any(each is None or each.probability is not None for each in evidence)
        unclear = tr("The header {header} leaves it unclear whether the values are per flight hour.")
        if unit.kind == "other":
            cause = tr("The column {header} is not per flight hour, or its scale is ambiguous.")
            refuse(self.table.header_row, KEY, BadValue(cause.format(**names), _CONVERT))
        elif unit.kind == "doubtful" and figures and column.stated:
            self.cells.warnings.append(unclear.format(**names))
        elif unit.kind == "doubtful" and figures:
            mend = tr(
                'If they are, confirm it with --column probability="{name}"; if not, convert them. '
                'Where several tables need this, give each its own --role "{name}=probability".'
            )
            refuse(self.table.header_row, KEY, BadValue(unclear.format(**names), mend.format(**names)))
        if unit.power and figures:
            note = tr("As the header {header} says, its values are multiplied by {factor}.")
            self.cells.warnings.append(note.format(**names, factor=sci(10.0**unit.power)))
        return evidence

    def _fill_gaps(self, main: Column, evidence: list[Evidence | None]) -> None:
        """A row with no figure takes a level from beside it; one with no residual risk, its initial."""
        offers = {}
        for column in (c for c in self.table.columns if c.holds == KEY and not (c.used or c.ignored)):
            initial, own = column.reason == "initial", self.cells.texts(main)
            if "small figures" in column.content and not initial and not column.meaning.has("rate"):
                continue
            texts = [
                text if e == MISSING and type(text) is not Fault and (not initial or is_empty(cell)) else ""
                for e, text, cell in zip(evidence, self.cells.texts(column), own, strict=True)
            ]
            if not all(map(self.context.answers.is_blank, texts)) and (column.header or initial):
                offers[column] = texts
        for column, texts in offers.items():
            given = [n for (n, _), text in zip(self.cells.rows, texts, strict=True) if text]
            offered = len(offers) > 1 or self._may_be_another_level(main, column, texts)
            if not offered:
                self.stand_in = column
                grades = self.cells.texts(self.table.rating or main)
                for place, found in enumerate(self._column(column, texts)):
                    # An initial risk fails nobody: the residual one is then missing.
                    fails = (
                        column.reason == "initial"
                        and self.context.decision(grades[place], found) == "unacceptable"
                    )
                    evidence[place] = found if texts[place] and not fails else evidence[place]
            names = {"header": quote(column.name), "name": option_name(column, self.table)}
            note = _OFFERED if offered else _STANDS_IN
            self.cells.warnings.append(note.format(**names, rows=listed([*map(str, given)])))

    def _may_be_another_level(self, main: Column, column: Column, texts: Sequence[str]) -> bool:
        """A bare `Level` may be worked out from the probability, or be an assurance level, also A to E."""
        if not column.meaning.has("level") or column.meaning.has(KEY):
            return False
        blank = self.context.answers.is_blank
        beside = any(not blank(cells[main.index]) and cells[column.index] for _, cells in self.cells.rows)
        decided = any(other.meaning.has("decision") for other in self.table.columns)
        return decided or (beside and any(len(text) == 1 for text in texts))

    def _check_vocabulary(self, main: Column) -> None:
        scales, column = self.context.probabilities, self.stand_in
        texts = {t for c in filter(None, (main, column)) for t in self.cells.texts(c) if not t[:1].isdigit()}
        phrases = ([word for word in words_of(text) if len(word) > 1] for text in texts)
        readings = [set(found) for phrase in phrases if (found := scales.readings(phrase))]
        if not readings or len(scales.scales) == 1 or scales.own is not None:
            return
        if fitting := set.intersection(*readings):
            note = tr("The worded levels are read in the {name} vocabulary.")
            self.cells.warnings.append(note.format(name=next(v for v in VOCABULARIES if v in fitting)))
            return
        readers = {v: Probabilities(self.context.pack, v, self.context.answers) for v in VOCABULARIES}
        worded = [text for text in texts if scales.maybe(text)]
        able = [name for name, reader in readers.items() if all(map(reader.maybe, worded))]
        mend = (
            choose_vocabulary(able) if able else tr("No --vocabulary has them all: write the levels A to E.")
        )
        fault = NeedsVocabulary(tr("The levels mix different vocabularies' words."), mend)
        self.cells.refuse(self.table.header_row, KEY, fault, main.index)

    def _check_notes(self, column: Column) -> None:
        """A header that states no unit may leave it to the title or to a note."""
        if self.units.hourly(column.header) or self.units.read(column.header).power:
            return
        for row, cells in self._surroundings(column):
            if self.units.contradicts(text := " ".join(filter(None, cells))):
                cause = tr("The note {text} gives a unit other than the flight hour, or a scale.")
                place = cells.index(next(filter(None, cells)))
                self.cells.refuse(row, KEY, BadValue(cause.format(text=quote(text)), _CONVERT), place)

    def _surroundings(self, column: Column) -> Iterator[Row]:
        sheet, top = self.table.page.sheet, self.table.header_row
        own = {number for rows in (self.cells.rows, self.table.header_rows) for number, _ in rows}
        yield from (row for row in sheet.rows if row[0] not in own and len(row[1]) - row[1].count("") < 4)
        yield from ((top, [text]) for text in (sheet.caption, *sheet.boxes) if text)
        if comment := sheet.comments.get((top, column.index)):
            yield top, [f"probability: {comment}"]

    def _check_unit_column(self, evidence: Sequence[Evidence | None]) -> None:
        for column in (c for c in self.table.columns if c.meaning.has("unit") and c.holds == "other"):
            texts = self.cells.texts(column)
            units = {text: self.units.read(f"[{text}]") for text in {*texts}}
            for (row, _), text, found in zip(self.cells.rows, texts, evidence, strict=True):
                # `Unit` may also name a piece of equipment.
                if found and found.probability and (units[text].power or units[text].kind == "other"):
                    cause = tr("The unit {unit} is not the flight hour.").format(unit=quote(text))
                    self.cells.refuse(row, KEY, BadValue(cause, _CONVERT), column.index)


def _is_scored(column: Column, texts: Sequence[str]) -> bool:
    whole = {text for text in texts if text.isdigit()}
    if not whole or any(text[:1].isdigit() and text not in whole for text in texts):
        return False
    ranked = column.meaning.has("weak probability") or bool(score_range(column.header) - {"0", "1"})
    return whole != {"0"} and (ranked or not whole <= {"0", "1"})
