"""Columns that rate nothing, and still imply another probability: a mean time to failure, or a quantity."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import partial
from math import isclose

from capitolato.core.numbers import settle, split_number
from capitolato.engine.text.phrases import lexicon, mentions
from capitolato.errors import BadValue
from capitolato.readers.tables import Number
from capitolato.readers.tables import header_key as bare
from capitolato.regulations.dgaa.delivery.conditions import (
    ELIMINATED,
    MISSING,
    ROUNDING,
    Change,
    Entry,
    Evidence,
    extent,
    raised_to,
    summed,
)
from capitolato.regulations.dgaa.delivery.language import Language
from capitolato.regulations.dgaa.delivery.rows import Read

_GROUPED = re.compile(r"[1-9]\d{0,2}(?:[.,' ]\d{3})+(?![\d.,]|\s?[eEx×])")
_SCALE = re.compile(r"(?:10 ?\^|\b1[eE]\+?) ?(\d)\b|[x×] ?1((?:[ .,]?000)+)")


def _amount(cell: str) -> float:
    """0 for a cell with no number. Hours and units are counted whole, so `5.000` is five thousand."""
    if isinstance(cell, Number):
        return cell.value
    text = cell.lstrip("<>≤≥=~≈x× ")
    if grouped := _GROUPED.match(text):
        return float(re.sub(r"\D", "", grouped[0])[:30])
    try:
        return float(split_number(text)[0])
    except BadValue:
        return 0


class Multiples:
    def __init__(self, language: Language) -> None:
        self.language = language
        self.headings = lexicon(language.pack, "headings that bear on a row")
        self.all_units = lexicon(language.pack, "words for all the units")

    def kind(self, header: str) -> str | None:
        """The kind of doubt that a column under this header can raise."""
        said = mentions(header, self.headings)
        if self.language.subject(header) in ("objective", "history"):
            return None
        return "mean_time" if "mean time" in said else "quantity" if "quantity" in said else None

    def changes(self, kind: str, read: Read, header: str, cells: Sequence[str]) -> dict[int, Change]:
        rows = [
            (place, amount, row)
            for place, (cell, row) in enumerate(zip(cells, read.entries, strict=True))
            if cell and row.evidence not in (MISSING, ELIMINATED) and (amount := _amount(cell)) > 0
        ]
        return dict(self._rates(read, header, rows) if kind == "mean_time" else self._times(read, rows))

    def _rates(
        self, read: Read, header: str, rows: Sequence[tuple[int, float, Entry]]
    ) -> Iterator[tuple[int, Change]]:
        """A part's rate is its condition's only where the part can cause it alone."""
        reference = self.language.reference
        of_parts = "equipment" in mentions(header, self.headings) or any(
            self.headings.get(bare(other)) == "equipment" for other in read.found.all_headers
        )
        scale = _SCALE.search(header)
        hours = 10 ** int(scale[1] or scale[2].count("0")) if scale else 1
        for place, amount, row in rows:
            rate = min(1.0, settle(1 / (amount * hours)))
            excused = of_parts and row.single_failure is False
            if not excused and rate > extent(row.evidence, reference)[1] * (1 + ROUNDING):
                yield place, raised_to(Evidence("value", rate), reference)

    def _times(self, read: Read, rows: Sequence[tuple[int, float, Entry]]) -> Iterator[tuple[int, Change]]:
        """A probability may be that of one unit, unless the table shows that it is for them all."""
        if mentions(read.found.headers.get("probability", ""), self.all_units):
            return
        for place, amount, row in rows:
            if amount < 2 or mentions(row.description, self.all_units):
                continue
            each = (row.evidence.probability or 0) / amount
            others = (_amount(cell) for cell in read.found.rows[place][1] if cell)
            if not (each and any(isclose(other, each, rel_tol=ROUNDING) for other in others)):
                yield place, partial(self._multiplied, round(min(amount, 1e9)))

    def _multiplied(self, times: int, row: Entry) -> Entry:
        return row._replace(evidence=summed([row.evidence], False, self.language.reference, times))
