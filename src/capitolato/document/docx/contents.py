"""The contents list that precedes a part (§2.3.3)."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from capitolato.document.docx.markup import BEGIN, END, SEPARATE, instruction, page_field, paragraph, runs
from capitolato.text import Lang, Words, tr

_CONTENTS = tr("Contents")


class Entry(NamedTuple):
    level: int
    runs: str
    bookmark: str


def contents(title: Words, entries: Sequence[Entry], bookmark: str, lang: Lang) -> list[str]:
    """A TOC field over the headings within `bookmark`, with its entries stored."""
    code = instruction(f'TOC \\o "2-9" \\h \\z \\b {bookmark}')
    found = [paragraph("TOCHeading", runs(_CONTENTS, lang, " / ")), paragraph("TOCPart", runs(title, lang))]
    for index, entry in enumerate(entries):
        page = page_field(f"PAGEREF {entry.bookmark} \\h")
        link = f'<w:hyperlink w:anchor="{entry.bookmark}">{entry.runs}<w:r><w:tab/></w:r>{page}</w:hyperlink>'
        start = "" if index else "".join(map(_for_word, (BEGIN, code, SEPARATE)))
        found.append(paragraph(f"TOC{entry.level}", start + link))
    return [*found, paragraph("Gap", _for_word(END))]


def _for_word(content: str) -> str:
    """LibreOffice freezes the page numbers inside a TOC field, and ignores its bookmark on an update.

    It passes over this choice, which Word takes from 2013 on, and so keeps each number live.
    """
    choice = f'<mc:Choice Requires="w15">{content}</mc:Choice><mc:Fallback/>'
    return f"<w:r><mc:AlternateContent>{choice}</mc:AlternateContent></w:r>"
