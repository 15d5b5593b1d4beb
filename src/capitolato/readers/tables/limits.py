"""How large a table may be."""

from __future__ import annotations

from capitolato.errors import InputError
from capitolato.files import MB, Source
from capitolato.text import Text, num, tr

MAX_FILE_SIZE = 200 * MB
MAX_ROWS = 1_048_576
MAX_COLUMNS = 16_384
MAX_CELLS = 20_000_000
"""In the whole workbook, counting the gaps to the left of a filled cell."""
MAX_REPEAT = 10_000
"""How often an ods file may repeat one filled row, or one space."""
MAX_HEADER_ROW = 200
"""The header is looked for in this many filled rows of each sheet."""
NARROW_CHARACTERS = 0.75
NARROW_POINTS = 4
"""A column narrower than this shows nothing legible, and counts as hidden."""
LOW_POINTS = 3
"""The same for a row's height."""

ROWS = tr("rows")
COLUMNS = tr("columns")
CELLS = tr("cells")
REPEATS = tr("repeats")


def too_many(source: Source, limit: int, what: Text) -> InputError:
    return source.refuse(
        tr("The file is over the limit of {limit} {what}.").format(limit=num(limit), what=what),
        tr("Copy the table alone into a new file."),
    )


class Budget:
    """Counts a workbook's cells as they are read."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.cells = 0

    def spend(self, row: int, width: int) -> None:
        self.cells += width
        if row > MAX_ROWS:
            raise too_many(self.source, MAX_ROWS, ROWS)
        if width > MAX_COLUMNS:
            raise too_many(self.source, MAX_COLUMNS, COLUMNS)
        if self.cells > MAX_CELLS:
            raise too_many(self.source, MAX_CELLS, CELLS)
