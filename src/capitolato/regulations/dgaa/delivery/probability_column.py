"""Reads a table's evidence of probability as whole columns: their unit, their scale and their stand-ins."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from capitolato.engine.text.phrases import lexicon
from capitolato.errors import BadValue, quote
from capitolato.readers.tables import Fault, Row, column_letter
from capitolato.readers.tables import header_key as bare
from capitolato.regulations.dgaa.delivery.conditions import MISSING, Evidence
from capitolato.regulations.dgaa.delivery.faults import Faults
from capitolato.regulations.dgaa.delivery.language import Language
from capitolato.regulations.dgaa.delivery.layout import VOCABULARIES
from capitolato.regulations.dgaa.delivery.probability import choose_vocabulary
from capitolato.regulations.dgaa.delivery.scales import NeedsVocabulary, OwnScale, index_parts, words_of
from capitolato.regulations.dgaa.delivery.units import Unit, score_range
from capitolato.text import Words, listed, sci, tr

KEY = "probability"
_CONVERT = tr("Convert the values to probabilities per flight hour, and write [/h] as the unit.")


class ProbabilityColumn:
    def __init__(self, table: Faults, language: Language, chosen: bool) -> None:
        self.table, self.found, self.language = table, table.found, language
        self.chosen = chosen
        self.units, self.is_blank = language.units, language.answers.is_blank
        self.hints = lexicon(language.pack, "column hints")
        self.weaker = {bare(name) for name in language.pack.vocabularies["weaker column names"][KEY]}
        self.warnings: list[Words] = []
        self.stand_in: int | None = None
        """The column that fills the gaps."""

    def read(self, notes: Sequence[Row]) -> list[Evidence | None]:
        """None for a row that was refused. `notes` are the titles and notes around the table."""
        index = self.found.index
        if KEY not in index:
            rating = index.get("index", index.get("severity", 0))
            texts = [text if index_parts(text) else "" for text in self.table.texts(rating)]
            return self.table.read(KEY, partial(self._evidence, 0), rating, texts)
        evidence = self._column(index[KEY], self.table.texts(index[KEY]))
        if not self.chosen and MISSING in evidence:
            self._fill_gaps(evidence)
        self._check_unit_column(evidence)
        if any(found and found.probability for found in evidence):
            self._check_notes(self._header(index[KEY]), notes)
        self._check_vocabulary()
        return evidence

    def _check_vocabulary(self) -> None:
        scales = self.language.probabilities
        columns = [self.found.index[KEY], *([] if self.stand_in is None else [self.stand_in])]
        texts = {text for column in columns for text in self.table.texts(column) if not text[:1].isdigit()}
        phrases = ([word for word in words_of(text) if len(word) > 1] for text in texts)
        readings = [set(found) for phrase in phrases if (found := scales.readings(phrase))]
        if not readings or len(scales.scales) == 1 or scales.own is not None:
            return
        if fitting := set.intersection(*readings):
            note = tr("The worded levels are read in the {name} vocabulary.")
            self.warnings.append(note.format(name=next(v for v in VOCABULARIES if v in fitting)))
            return
        cause = tr("The levels mix different vocabularies' words.")
        self.table.refuse(self.found.header_row, KEY, NeedsVocabulary(cause, choose_vocabulary()))

    def _hinted(self, hint: str) -> list[int]:
        headers = enumerate(self.found.all_headers)
        return [c for c, text in headers if self.hints.get(bare(text.partition("\n")[0])) == hint]

    def _header(self, column: int) -> str:
        return self.found.all_headers[column] or column_letter(column)

    def _column(self, column: int, texts: Sequence[str]) -> list[Evidence | None]:
        header = self._header(column)
        unit = self.units.read(header)
        if not unit.power and self.language.probabilities.own is None and self._scored(header, texts):
            cause = tr("The column {header} holds scores on a scale, not probabilities.")
            mend = tr("Write probabilities per flight hour, or the levels A to E.")
            row = next(n for (n, _), text in zip(self.found.rows, texts, strict=True) if text.isdigit())
            self.table.refuse(row, KEY, OwnScale(cause.format(header=quote(header)), mend), column)
            return [None] * len(texts)
        evidence = self.table.read(KEY, partial(self._evidence, unit.power), column, texts)
        self._check_unit(column, unit, any(e is None or e.probability is not None for e in evidence))
        return evidence

    def _scored(self, header: str, texts: Sequence[str]) -> bool:
        whole = {text for text in texts if text.isdigit()}
        if not whole or any(text[:1].isdigit() and text not in whole for text in texts):
            return False
        ranked = bare(header) in self.weaker or bool(score_range(header) - {"0", "1"})
        return whole != {"0"} and (ranked or not whole <= {"0", "1"})

    def _evidence(self, power: int, cell: str) -> Evidence:
        return self.language.on_scale(self.language.probabilities.read(cell, power))

    def _check_unit(self, column: int, unit: Unit, figures: bool) -> None:
        header, row = self._header(column), self.found.header_row
        names = {"header": quote(header), "letter": column_letter(column), "factor": sci(10.0**unit.power)}
        if unit.kind == "other":
            cause = tr("The column {header} is not per flight hour, or its scale is ambiguous.")
            self.table.refuse(row, KEY, BadValue(cause.format(**names), _CONVERT), column)
            return
        if unit.kind == "doubtful" and figures:
            cause = tr(
                "The header {header} leaves it unclear whether the values are per flight hour."
            ).format(**names)
            mend = tr("If they are, confirm it with --column probability={letter}; if not, convert them.")
            if self.chosen:
                self.warnings.append(cause)
            else:
                self.table.refuse(row, KEY, BadValue(cause, mend.format(**names)), column)
        if unit.power and figures:
            note = tr("As the header {header} says, its values are multiplied by {factor}.")
            self.warnings.append(note.format(**names))

    def _fill_gaps(self, evidence: list[Evidence | None]) -> None:
        """Rows with no probability take what a level or likelihood column says of them."""
        rows, offers = self.found.rows, {}
        for column in self.found.spare.get(KEY, ()):
            texts = [
                cells[column] if e == MISSING and type(cells[column]) is not Fault else ""
                for e, (_, cells) in zip(evidence, rows, strict=True)
            ]
            if not all(map(self.is_blank, texts)):
                offers[column] = texts
        for column, texts in offers.items():
            given = [str(n) for (n, _), text in zip(rows, texts, strict=True) if not self.is_blank(text)]
            note = tr("Where the probability is missing, the column {header} is used. Rows: {rows}.")
            if len(offers) > 1 or self._may_be_another_level(column, texts):
                note = tr(
                    "The probability is missing, and the column {header} was not used. Rows: {rows}. "
                    "To use it: --column probability={letter}."
                )
            else:
                for position, found in enumerate(self._column(column, texts)):
                    if texts[position]:
                        evidence[position] = found
                self.stand_in = column
            header = quote(self._header(column))
            self.warnings.append(note.format(header=header, rows=listed(given), letter=column_letter(column)))

    def _may_be_another_level(self, column: int, texts: Sequence[str]) -> bool:
        """A bare `Level` may be worked out from the probability, or be an assurance level, also A to E."""
        if column not in self._hinted("level"):
            return False
        main, blank = self.found.index[KEY], self.is_blank
        beside = any(not blank(cells[main]) and not blank(cells[column]) for _, cells in self.found.rows)
        return bool(self._hinted("decision")) or (beside and any(len(text) == 1 for text in texts))

    def _check_notes(self, header: str, notes: Sequence[Row]) -> None:
        """A header that states no unit may leave it to the title or to a note."""
        if self.units.hourly(header) or self.units.read(header).power:
            return
        for row, cells in notes:
            if self.units.contradicts(text := " ".join(filter(None, cells))):
                cause = tr("The note {text} gives a unit other than the flight hour, or a scale.")
                column = cells.index(next(filter(None, cells)))
                self.table.refuse(row, KEY, BadValue(cause.format(text=quote(text)), _CONVERT), column)

    def _check_unit_column(self, evidence: Sequence[Evidence | None]) -> None:
        for column in self._hinted("unit"):
            units = {text: self.units.read(f"[{text}]") for text in {c[column] for _, c in self.found.rows}}
            for (row, cells), found in zip(self.found.rows, evidence, strict=True):
                unit = units[cells[column]]
                # `Unit` may also name a piece of equipment.
                if found and found.probability and (unit.power or unit.kind == "other"):
                    cause = tr("The unit {unit} is not the flight hour.")
                    fault = BadValue(cause.format(unit=quote(cells[column])), _CONVERT)
                    self.table.refuse(row, KEY, fault, column)
