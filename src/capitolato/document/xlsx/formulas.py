"""Cell addresses, and the formulas that refer to their own row."""

from __future__ import annotations

import re
from collections.abc import Sequence

from capitolato.document.clean import clean
from capitolato.document.model import Table

ROW = "\x00"
"""Stands for the row's number in a formula. No cleaned text holds it."""

_LONGEST = 8192
_LITERAL_OR_FIELD = re.compile(r'"[^"]*"|\{([^\W\d][\w.]*)\}')


def letter(index: int) -> str:
    """The sheet column at `index`, counted from 0."""
    more, last = divmod(index, 26)
    return (letter(more - 1) if more else "") + chr(ord("A") + last)


def template(formula: str, table: Table, starts: Sequence[int]) -> str:
    """`formula` with each `{name}` as an address in row `ROW`; column i begins at `starts[i]`."""
    places = {column.name: start for column, start in zip(table.columns, starts, strict=False)}

    def address(found: re.Match[str]) -> str:
        if found[1] is None:
            return found[0]
        if found[1] not in places:
            raise ValueError(f"The table has no column named {found[1]!r}: {formula}")
        return f"${letter(places[found[1]])}{ROW}"

    result = _LITERAL_OR_FIELD.sub(address, clean(formula))
    if len(result) + 6 * result.count(ROW) > _LONGEST:
        raise ValueError(f"Excel takes no formula over {_LONGEST} characters: {formula[:60]}")
    return result
