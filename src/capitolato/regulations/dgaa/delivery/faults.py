"""Reads a table's columns cell by cell, and gathers every fault with its place."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from capitolato.errors import BadValue, InputError, Problem, quote
from capitolato.files import Source
from capitolato.readers.tables import ChoiceNeeded, Fault, Found, Number, cell_name
from capitolato.regulations.dgaa.delivery.layout import VOCABULARIES
from capitolato.regulations.dgaa.delivery.scales import NeedsVocabulary, OwnScale, index_parts
from capitolato.text import Words, join, listed, tr

SHEET = tr("sheet {name}")


class Unreadable(ChoiceNeeded):
    """`values` holds, for each scale that a layout could explain, the values found."""

    def __init__(
        self, problems: Iterable[Problem], choices: dict[str, list[str]], values: Mapping[str, Sequence[str]]
    ) -> None:
        super().__init__(problems, choices)
        self.values = values

    @classmethod
    def of(cls, errors: Iterable[InputError]) -> Unreadable:
        problems: list[Problem] = []
        choices: dict[str, list[str]] = {}
        values: dict[str, list[str]] = {}
        for error in errors:
            problems += error.problems
            choices = getattr(error, "choices", {}) | choices
            for key, found in getattr(error, "values", {}).items():
                values[key] = sorted({*values.get(key, ()), *found})
        return cls(problems, choices, values)


class OwnScales(Unreadable):
    """A refusal that ends with the `offer` of a layout for the scales in `values`."""

    def __init__(self, refusal: Unreadable, offer: Problem, values: Mapping[str, Sequence[str]]) -> None:
        super().__init__([*refusal.problems, offer], refusal.choices, values)
        self.offer = offer


class Faults:
    def __init__(self, source: Source, found: Found, name_sheet: bool) -> None:
        self.source, self.found, self.name_sheet = source, found, name_sheet
        self._faults: list[tuple[list[int], int, str, BadValue]] = []
        self._repeated: dict[tuple[str, Words], list[int]] = {}

    def refuse(self, row: int, key: str, fault: BadValue, column: int | None = None) -> None:
        rows = [row]
        # One option or one line of a layout settles them all, so each value is reported once.
        if isinstance(fault, NeedsVocabulary | OwnScale):
            if (key, fault.cause) in self._repeated:
                self._repeated[key, fault.cause].append(row)
                return
            self._repeated[key, fault.cause] = rows
        self._faults.append((rows, self.found.index[key] if column is None else column, key, fault))

    def texts(self, column: int) -> list[str]:
        return [cells[column] for _, cells in self.found.rows]

    def column(self, key: str, read: Callable[[str], Any], absent: Any = None) -> list[Any]:
        if key not in self.found.index:
            return [absent] * len(self.found.rows)
        return self.read(key, read, self.found.index[key], self.texts(self.found.index[key]))

    def read(self, key: str, read: Callable[[str], Any], column: int, texts: Sequence[str]) -> list[Any]:
        """Each distinct text is worked out once. A cell that is refused gives None."""
        values = []
        seen: dict[object, Any] = {}
        figures = key == "probability"
        for (row, _), cell in zip(self.found.rows, texts, strict=True):
            memo = (cell, cell.value, cell.before, cell.after) if figures and type(cell) is Number else cell
            try:
                if type(cell) is Fault:
                    raise BadValue(cell.cause, cell.mend)
                if memo not in seen:
                    seen[memo] = read(cell)
                values.append(seen[memo])
            except BadValue as fault:
                self.refuse(row, key, fault, column)
                values.append(None)
        return values

    def raise_any(self) -> None:
        problems, values = [], {}
        for (row, *others), column, key, fault in sorted(self._faults, key=lambda item: item[0][0]):
            where = tr("row {row}, cell {cell} ({key})").format(row=row, cell=cell_name(row, column), key=key)
            if others:
                where = tr("{where} and rows {rows}").format(
                    where=where, rows=listed([str(number) for number in others])
                )
            if self.name_sheet:
                where = join([SHEET.format(name=quote(self.found.sheet.name)), where])
            problems.append(Problem(self.source.name, where, fault.cause, fault.mend, key))
            if isinstance(fault, OwnScale) and key not in values:
                values[key] = symbols(key, self.texts(column))
        if problems:
            asked = any(isinstance(fault, NeedsVocabulary) for *_, fault in self._faults)
            raise Unreadable(problems, {"vocabulary": [*VOCABULARIES]} if asked else {}, values)


def symbols(key: str, texts: Iterable[str]) -> list[str]:
    """A column's distinct values, as a layout would list them. Figures need no explaining."""
    parts = ((index_parts(text) or (text, text))[key != "severity"] for text in set(texts) if text)
    return sorted({str(p) for p in parts if p.isdigit() or key == "severity" or p[:1].isalpha()})
