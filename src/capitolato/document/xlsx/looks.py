"""How each kind of cell looks."""

from __future__ import annotations

from typing import Literal, NamedTuple

from capitolato.document.model import Format, Tone
from capitolato.document.palette import GREY, INK, LABEL_FILL, NAVY, TONES

NUMBER_FORMATS: dict[Format, str] = {
    "text": "General",
    "general": "General",
    "integer": "#,##0",
    "fixed": "#,##0.00",
    "scientific": "0.00E+00",
    "percent": "0.00%",
}

Align = Literal["left", "center", "right"]


class Look(NamedTuple):
    size: float = 10
    bold: bool = False
    ink: str = INK
    fill: str | None = None
    align: Align = "left"
    indent: int = 0
    border: Literal["box", "entry", "under", "rule"] | None = None
    number_format: str = "General"
    quoted: bool = False
    """Stays text even after someone edits the cell."""

    def toned(self, tone: Tone) -> Look:
        fill, ink = TONES[tone]
        return self._replace(fill=fill, ink=ink)

    @property
    def inset(self) -> int:
        """The pixels of a cell's width that its text cannot use."""
        return 6 + 9 * self.indent


TITLE = Look(15, True, NAVY, border="rule")
HEADINGS = (Look(12, True, NAVY), Look(10, True, NAVY))
PARAGRAPH = Look()
NOTE = Look(8, ink=GREY)
CAPTION = Look(9, ink=GREY)
BANNER = Look(13, True, align="center", border="box")
HEAD = Look(9, True, "FFFFFF", NAVY, border="box")
BODY = Look(9, indent=1, border="box")
LABEL = Look(9, True, NAVY, LABEL_FILL, indent=1, border="box")
DETAIL_LABEL = Look(8, ink=GREY, indent=1, border="box")

COVER_TITLE = Look(24, True, NAVY, border="rule")
COVER_HEADING = Look(14, False, NAVY)
COVER_LABEL = Look(10, ink=GREY, border="under")
COVER_VALUE = Look(11, border="under")
