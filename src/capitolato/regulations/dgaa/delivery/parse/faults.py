"""Reads a table's columns cell by cell, and gathers every fault with its place."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from capitolato.errors import BadValue, InputError, Problem, quote
from capitolato.readers.tables import ChoiceNeeded, Fault, Number, Row, cell_name
from capitolato.regulations.dgaa.delivery.layout import VOCABULARIES
from capitolato.regulations.dgaa.delivery.model import PLACES, Column, LocatedTable
from capitolato.regulations.dgaa.delivery.parse.scales import NeedsVocabulary, OwnScale, index_parts
from capitolato.text import Words, join, listed, tr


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


class CellReader:
    def __init__(self, table: LocatedTable, rows: Sequence[Row]) -> None:
        self.table, self.rows = table, rows
        self.warnings: list[Words] = []
        self._faults: list[tuple[list[int], int, str, BadValue]] = []
        self._repeated: dict[tuple[str, Words], list[int]] = {}

    def refuse(self, row: int, key: str, fault: BadValue, column: int) -> None:
        rows = [row]
        # One option or one line of a layout settles them all, so each value is reported once.
        if isinstance(fault, NeedsVocabulary | OwnScale):
            if (key, fault.cause) in self._repeated:
                self._repeated[key, fault.cause].append(row)
                return
            self._repeated[key, fault.cause] = rows
        self._faults.append((rows, column, key, fault))

    def texts(self, column: Column) -> list[str]:
        return [cells[column.index] for _, cells in self.rows]

    def read(
        self, key: str, read: Callable[[str], Any], column: Column, texts: Sequence[str] | None = None
    ) -> list[Any]:
        """Each distinct text is worked out once. A cell that is refused gives None."""
        values = []
        seen: dict[object, Any] = {}
        figures = key == "probability"
        for (row, _), cell in zip(self.rows, self.texts(column) if texts is None else texts, strict=True):
            memo = (cell, cell.value, cell.before, cell.after) if figures and type(cell) is Number else cell
            try:
                if type(cell) is Fault:
                    raise BadValue(cell.cause, cell.mend)
                if memo not in seen:
                    seen[memo] = read(cell)
                values.append(seen[memo])
            except BadValue as fault:
                self.refuse(row, key, fault, column.index)
                values.append(None)
        return values

    def raise_any(self) -> None:
        problems, values, page = [], {}, self.table.page
        for (row, *others), column, key, fault in sorted(self._faults, key=lambda item: item[0][0]):
            row, place = self.table.origins[column] if self.table.origins else (row, column)
            where = tr("row {row}, cell {cell} ({key})").format(
                row=row, cell=cell_name(row, place), key=page.context.role_name(key)
            )
            if others:
                where = tr("{where} and rows {rows}").format(where=where, rows=listed([*map(str, others)]))
            if len(page.book.sheets) > 1:
                where = join([PLACES["sheet"].format(place=quote(page.name)), where])
            problems.append(Problem(page.book.source.name, where, fault.cause, fault.mend, key))
            if isinstance(fault, OwnScale) and key not in values:
                values[key] = symbols(key, (cells[column] for _, cells in self.rows))
        if problems:
            asked = any(isinstance(fault, NeedsVocabulary) for *_, fault in self._faults)
            raise Unreadable(problems, {"vocabulary": [*VOCABULARIES]} if asked else {}, values)


def symbols(key: str, texts: Iterable[str]) -> list[str]:
    """A column's distinct values, as a layout would list them. Figures need no explaining."""
    parts = ((index_parts(text) or (text, text))[key != "severity"] for text in set(texts) if text)
    return sorted({str(p) for p in parts if p.isdigit() or key == "severity" or p[:1].isalpha()})
