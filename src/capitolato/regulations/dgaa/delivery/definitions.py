"""A header or a note that gives a column's values another meaning, as `N = not analysed` does."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from capitolato.core.words import fold
from capitolato.engine.text.phrases import FIGURE, lexicon, meanings, mentions
from capitolato.readers.tables import Row
from capitolato.readers.tables import header_key as bare
from capitolato.regulations.dgaa.delivery.conditions import Change, Entry
from capitolato.regulations.dgaa.delivery.remarks import Remarks, without_figure
from capitolato.regulations.dgaa.delivery.rows import Read

_FLAGS = ("single_failure", "system_loss")
_KEYS = (*_FLAGS, "severity", "probability")
_VALUE = rf"(?:(?:[<≤] ?)?{FIGURE.pattern}|[^\W_]{{1,14}}|[✓✔])"
_SIGN = r"(?:[=:]|\s[-–]\s|\b(?:means|stands for|significa|indica)\b)"
_DEFINES = re.compile(rf"(?<![\w/.-])[\"'“«]?({_VALUE})[\"'”»]?\s*({_SIGN})\s*")
_CLAUSE = re.compile(r"[;()\[\]\n]|\.\s")
_MOST_TEXTS = 2000


class Definition(NamedTuple):
    value: str
    """Empty where `meaning` is a whole header, whose words may turn its question round."""
    meaning: str

    def __str__(self) -> str:
        return f"{self.value} = {self.meaning}" if self.value else self.meaning


class Redefined(NamedTuple):
    definition: Definition
    read: Read
    column: int
    changes: dict[int, Change]
    """By the position of the row."""


def _definitions(text: str) -> Iterator[Definition]:
    for clause in _CLAUSE.split(text[:2000]):
        found = [*_DEFINES.finditer(clause)]
        for match, end in zip(found, [*(m.start() for m in found[1:]), len(clause)], strict=False):
            # In `Revision B: pending`, nothing is defined.
            opens = (
                match[2] == "=" or match[2][0].isalpha() or not re.search(r"\w\s*$", clause[: match.start()])
            )
            if opens and (meaning := clause[match.end() : end].strip(" ,/.\"'")):
                yield Definition(match[1], meaning)


class Definitions:
    def __init__(self, remarks: Remarks) -> None:
        self.language = language = remarks.language
        denials = {word: meaning for word, meaning in remarks.words.items() if meaning == "denied"}
        names = language.pack.vocabularies["column names"]
        subjects = {fold(name): "subject" for key in _FLAGS for name in names[key]}
        self.words = denials | subjects | lexicon(language.pack, "words that define a value")

    def in_headers(self, read: Read) -> Iterator[Redefined]:
        """Here a `no` must be shown to mean no, unless the office has named the column."""
        found, tops = read.found, [number for number, _ in read.table.header_rows]
        for key in (key for key in _KEYS if key in found.index):
            column, header = found.index[key], found.headers[key]
            comments = [read.table.sheet.comments.get((number, column), "") for number in tops]
            defined = [each for text in (header, *comments) for each in _definitions(text)]
            if key in _FLAGS and not any(self._answer(each.value) for each in defined):
                defined.append(Definition("", header))
            for each in defined:
                yield from self._apply(read, key, each, key not in read.table.header.named)

    def in_notes(self, rows: Sequence[Row], reads: Sequence[Read]) -> Iterator[tuple[int, Redefined]]:
        """A note that names a column is about that one alone."""
        for number, cells in rows[:_MOST_TEXTS]:
            filled = [cell for cell in cells if cell]
            defined = [each for cell in filled if re.search(_SIGN, cell) for each in _definitions(cell)]
            # Neither a checklist nor a numbered list is a key.
            keyed = len(filled) == 2 or (len(filled) == 3 and self.words.get(bare(filled[0])) == "subject")
            if keyed and self._answer(filled[-2]) and not filled[-2].isdigit():
                defined.append(Definition(*filled[-2:]))
            line = " ".join(filled).partition("=")[0] if defined else ""
            for read in reads if defined else ():
                words = f" {fold(line)} "
                headers = enumerate(read.found.all_headers)
                named = {c for c, header in headers if len(header) > 3 and f" {bare(header)} " in words}
                for key in (key for key in _KEYS if key in read.found.index):
                    if not named or read.found.index[key] in named:
                        for each in defined:
                            yield from ((number, r) for r in self._apply(read, key, each, False))

    def _answer(self, text: str) -> str | None:
        answer = self.language.answers.words.get(fold(text) or text)
        return answer if answer in ("yes", "no") else None

    def _apply(self, read: Read, key: str, definition: Definition, strict: bool) -> Iterator[Redefined]:
        language, (value, meaning) = self.language, definition
        rows, column = enumerate(read.entries), read.found.index[key]
        said = mentions(meaning, self.words)
        changes: dict[int, Change] = {}
        if key in _FLAGS:
            if (answer := self._no_means(definition, said, strict)) is not False:
                changes = {p: _answered(key, answer) for p, row in rows if getattr(row, key) is False}
        elif "unassessed" not in said:
            return
        elif key == "severity" and (grade := language.severity(value)):
            changes = {p: _worst for p, row in rows if row.severity == grade.value}
        elif key == "probability":
            evidence = language.evidence(value, language.units.read(read.found.headers[key]).power)
            changes = {p: without_figure for p, row in rows if row.evidence == evidence}
        if changes:
            yield Redefined(definition, read, column, changes)

    def _no_means(self, definition: Definition, said: set[str], strict: bool) -> bool | None:
        """What a `no` in the column says, given the definition of either answer."""
        value, meant = self._answer(definition.value), self._answer(definition.meaning.partition(",")[0])
        if value == "no":
            if "unassessed" in said:
                return None
            # `Not tolerant` is a yes.
            if meant == "yes" or (strict and not meant and said >= {"denied", "excluded"}):
                return True
            return False if meant or said & {"denied", "excluded"} or not strict else None
        if value == "yes" and meant:
            return meant == "no"
        if not strict or (definition.value and not value):
            return False
        # `Single failure (excluded)` asks the opposite question, and `(Y/N)` the same one.
        words = fold(definition.meaning).split()
        words = words if value else [word for word in words if not self._answer(word)]
        said, rest = meanings(words, self.words)
        if said - {"unassessed"} in ({"excluded"}, {"excluded", "subject"}, {"denied", "subject"}):
            return True
        return None if "assessed" in said and not rest else False


def _answered(key: str, answer: bool | None) -> Change:
    if key == "single_failure":
        return lambda row: row._replace(single_failure=answer)
    return lambda row: row._replace(system_loss=answer)


def _worst(row: Entry) -> Entry:
    return row._replace(severity=1)
