"""A date in a cell."""

from __future__ import annotations

import re
from datetime import date

from capitolato.core.dates import parse_date

_YEAR_FIRST = re.compile(r"(\d{4})[/-](\d{1,2})[/-](\d{1,2})(?:[T ][\d:.]+)?")


def written_day(cell: str) -> date:
    """A spreadsheet may also put slashes after the year, or add the time."""
    found = _YEAR_FIRST.fullmatch(cell)
    return parse_date(f"{found[1]}-{found[2]:0>2}-{found[3]:0>2}" if found else cell)
