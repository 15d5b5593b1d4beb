"""Workbooks, sheets and cells, the same whatever the file's format."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple, Self

from capitolato.errors import quote
from capitolato.files import Source
from capitolato.text import Text, tr

Row = tuple[int, list[str]]
"""The row's number as the user sees it, from 1, and its cells."""

_BLANKS = " \t\r\n\v\f\xa0\u2007\u2009\u200b\u200e\u200f\u202f\u2060\u3000\ufeff"
_RAISED = str.maketrans("0123456789+-−–‐‑", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁻⁻")
_REFERENCE = re.compile(r"\$?([A-Z]{1,3})\$?([0-9]{1,7})")


class Number(str):
    """A stored number. The text follows the cell's format, unless that would round digits away."""

    __slots__ = ("after", "before", "value")
    value: float
    before: str
    """The literal text that the number format shows before the figure, such as `<`."""
    after: str
    """The same after it, such as `/flight`. A `%` here is a literal one, which does not scale."""

    def __new__(cls, text: str, value: float, before: str = "", after: str = "") -> Self:
        cell = str.__new__(cls, text)
        cell.value, cell.before, cell.after = value, before, after
        return cell

    def __reduce__(self) -> tuple[type[Self], tuple[str, float, str, str]]:
        return type(self), (str(self), self.value, self.before, self.after)


class Date(str):
    """A date, a time or both, in ISO form."""

    __slots__ = ()


class Fault(str):
    """An error value, or a formula with no stored value. Its text is never empty."""

    __slots__ = ("cause", "mend")
    cause: Text
    mend: Text

    def __new__(cls, text: str, cause: Text, mend: Text) -> Self:
        cell = str.__new__(cls, text)
        cell.cause, cell.mend = cause, mend
        return cell

    def __reduce__(self) -> tuple[type[Self], tuple[str, Text, Text]]:
        return type(self), (str(self), self.cause, self.mend)


_ERROR = tr("The cell holds the error {error}.")
_ERROR_MEND = tr("Correct the formula, or type the value.")
_NO_VALUE = tr("The formula has no stored value.")
_NO_VALUE_MEND = tr("Open the file in Excel or LibreOffice, recalculate it and save it.")


def error_value(text: str) -> Fault:
    text = text or "#N/A"
    return Fault(text, _ERROR.format(error=quote(text)), _ERROR_MEND)


def valueless(formula: str) -> Fault:
    return Fault(f"={formula}", _NO_VALUE, _NO_VALUE_MEND)


class Merge(NamedTuple):
    """Merged cells, bounds included: rows from 1, columns from 0."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Sheet:
    """`rows` omits empty rows and may be ragged. A merged value is in its first cell only."""

    name: str
    hidden: bool = False
    rows: list[Row] = field(default_factory=list, repr=False)
    formulas: Mapping[tuple[int, int], str] = field(default_factory=dict, repr=False)
    merges: list[Merge] = field(default_factory=list, repr=False)
    hidden_rows: set[int] = field(default_factory=set, repr=False)
    delimiter: str | None = None
    """Set for a text file, where a stray delimiter can shift a row."""
    hidden_columns: set[int] = field(default_factory=set, repr=False)
    """From 0. A column too narrow to be read is hidden too, as is a row too low."""
    struck: dict[int, set[int]] = field(default_factory=dict, repr=False)
    """By row, the filled columns whose whole text is struck through."""
    comments: dict[tuple[int, int], str] = field(default_factory=dict, repr=False)
    """Notes and comments, by row and column."""
    boxes: list[str] = field(default_factory=list, repr=False)
    """The text of each text box or shape."""
    caption: str = ""
    """In a Word file, the paragraphs just before the table."""
    prose: bool = False
    """The text outside a Word file's tables, a paragraph to a row."""


@dataclass
class Book:
    source: Source
    sheets: list[Sheet]
    names: dict[str, tuple[str, int, int]] = field(default_factory=dict)
    """Defined names that point at one cell: its sheet, row from 1 and column from 0."""
    warnings: list[Text] = field(default_factory=list)
    unread: list[tuple[str, str]] = field(default_factory=list)
    """Content that cannot be read as cells: "picture" or "object", and the name of its sheet or part."""


def trim(text: str) -> str:
    text = text.strip(_BLANKS)
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


def superscript(text: str) -> str:
    """Digits that were formatted as an exponent: read flat, 10⁻⁹ would be 10-9."""
    return text.translate(_RAISED)


def column_letter(column: int) -> str:
    return (column_letter(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


def column_index(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters))) - 1


def cell_name(row: int, column: int) -> str:
    """`C7` for row 7, column 2."""
    return f"{column_letter(column)}{row}"


def cell_place(name: str) -> tuple[int, int] | None:
    """The row and column of `C7` or `$C$7`."""
    found = _REFERENCE.fullmatch(name)
    return (int(found[2]), column_index(found[1])) if found else None
