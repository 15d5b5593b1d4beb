"""The last sheets: two that Excel's limits may call for, and the hidden record."""

from __future__ import annotations

import re
from collections.abc import Sequence

from capitolato.document.model import Block, Heading, Paragraph, Section
from capitolato.document.xlsx.looks import PARAGRAPH
from capitolato.document.xlsx.metrics import units
from capitolato.document.xlsx.sheet import Area, Band, Placed, Sheet, address
from capitolato.document.xlsx.tabs import tab
from capitolato.files import RECORD_MARK
from capitolato.text import Lang, tr

_LONG_TAB = tr("Long texts")
_LONG_TITLE = tr("Texts too long for one cell")
_POINTER = tr("full text on the sheet '{tab}', no. {number}")
_LISTS_TAB = tr("Lists")
_LONGEST_LIST = 255
_RECORD_TAB = "Record"
# A text cell shows #### past 255 characters. No chunk holds "_x" or "x005F": openpyxl mangles escapes.
_CHUNK = re.compile(r".(?:(?!(?<=_)x|(?<=x)005F).){0,249}")


class Annexes:
    """Collects texts that no row can hold, and drop-downs that no formula can spell out."""

    def __init__(self, lang: Lang, tabs: Sequence[str]) -> None:
        self.lang: Lang = lang
        self.long_tab = tab(_LONG_TAB, lang, tabs)
        self._lists = Sheet(tab(_LISTS_TAB, lang, tabs), [400], hidden=True)
        self._texts: list[Block] = []

    def move(self, text: str, source: str, place: Area) -> str:
        """Keep the whole of `text`, and return the words that lead to it."""
        number = len(self._texts) // 2 + 1
        self._texts += [Heading(f"{number}. {source}, {place.ref()}", 2), Paragraph(text)]
        return f"[… {_POINTER.format(tab=self.long_tab, number=number).say(self.lang, ' / ')}]"

    def long_texts(self) -> Section | None:
        return Section("", _LONG_TAB, _LONG_TITLE, tuple(self._texts)) if self._texts else None

    def source(self, choices: Sequence[str | int]) -> str:
        """The formula for a drop-down."""
        listed = ",".join(map(str, choices))
        simple = listed.count(",") < len(choices) and not any(sign in listed for sign in '";\n=_')
        if simple and units(listed) <= _LONGEST_LIST - 2:
            return f'"{listed}"'
        cells = [Placed(choice, PARAGRAPH) for choice in choices]
        band = self._lists.add(Band(self._lists.next_row, [15] * len(cells), (0, 1), [cells]))
        return address(self._lists.tab, Area(0, band.first, band.last))

    def lists(self) -> list[Sheet]:
        return [self._lists] if self._lists.bands else []


def record_sheet(record: str, tabs: Sequence[str]) -> Sheet:
    """The mark, then a chunk to a row. The bar keeps a chunk from being taken as a number or a formula."""
    look = PARAGRAPH._replace(number_format="@")
    cells = [Placed(text, look) for text in (RECORD_MARK, *(f"|{part}" for part in _CHUNK.findall(record)))]
    sheet = Sheet(tab(_RECORD_TAB, "en", tabs), [400], hidden=True)
    sheet.add(Band(1, [15] * len(cells), (0, 1), [cells]))
    return sheet
