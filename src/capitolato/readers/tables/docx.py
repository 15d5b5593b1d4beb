"""Word documents: a sheet for each table, and a last one for the text around them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from capitolato.readers.archive import Archive
from capitolato.readers.tables import limits, precount
from capitolato.readers.tables.docx_styles import Numbering, Styles, is_on, properties
from capitolato.readers.tables.docx_text import Inline, Passage, Piece, piece
from capitolato.readers.tables.model import Book, Merge, Sheet
from capitolato.readers.tables.ooxml import PREFIXES, diagram_texts, related, shape_text, stream, trees

_NOTES = ("comment", "footnote", "endnote")
_BLOCKS = ("w:p", "w:tbl", "w:altChunk")
_HEADING = re.compile(r"heading|caption|title", re.IGNORECASE)
_CAPTION_LINES = 3
_TWIPS = 20


def document_part(archive: Archive) -> str | None:
    """The name of the document's main part, if the archive is a Word document."""
    parts = related(archive, "")["officeDocument"]
    return next((path for path in parts if re.search(r"(^word/.*|document\d*)\.xml$", path)), None)


def read_docx(archive: Archive, part: str) -> Book:
    parts = related(archive, part)
    stories = [part, *parts["header"], *parts["footer"]]
    precount.check_docx(archive, stories, PREFIXES)
    reader = _Reader(archive, parts)
    for story in stories:
        # A row at a time, so that a long table is never held as XML.
        stream(archive, story, ("w:p", "w:tr", "w:altChunk"), reader.take, reader.close)
        reader.text.boxes += diagram_texts(archive, story)
        reader.lead.clear()
    for key in list(reader.notes):
        if key in reader.notes:  # nothing refers to it
            reader.prose(Passage([Piece(reader.note(key, reader.text))]))
    reader.book.sheets.append(reader.text)
    return reader.book


@dataclass
class _Table:
    sheet: Sheet
    row: int = 0
    above: dict[int, int] = field(default_factory=dict)
    """By column, the place in `sheet.merges` of a vertical merge that may go on."""
    seen: set[int] = field(default_factory=set)
    """The columns with some visible text."""

    def merge(self, left: int, right: int, down: str | None, filled: bool) -> int | None:
        """Record a cell's span. Returns its place in `sheet.merges` if it may go on below."""
        merges, at = self.sheet.merges, self.above.get(left)
        # Text in a continuation is not shown, but it is there: it starts a cell of its own.
        if down not in (None, "restart") and at is not None and not filled:
            merges[at] = merges[at]._replace(bottom=self.row)
            return at
        if down or right > left:
            merges.append(Merge(self.row, left, self.row, right))
        return len(merges) - 1 if down else None

    def finish(self) -> None:
        self.sheet.merges = [merge for merge in self.sheet.merges if merge[:2] != merge[2:]]
        self.sheet.hidden_columns -= self.seen


class _Reader:
    def __init__(self, archive: Archive, parts: dict[str, list[str]]) -> None:
        self.book = Book(archive.source, [])
        self.budget = limits.Budget(archive.source)
        self.text = Sheet("Text", prose=True)
        self.styles = Styles(trees(archive, parts["styles"], "w:style"))
        self.numbering = Numbering(trees(archive, parts["numbering"], "w:abstractNum", "w:num"))
        self.notes = {
            (note.tag, note.get("w:id", "")): note
            for kind in _NOTES
            for note in trees(archive, parts[f"{kind}s"], f"w:{kind}")
        }
        self.noted: dict[tuple[str, str], str] = {}
        self.table: _Table | None = None
        self.lead: list[tuple[str, bool]] = []
        """The paragraphs since the last table, and whether each is a heading."""

    def take(self, element: Element) -> None:
        if element.tag == "w:tr":
            self.table = self.table or self._open(self.lead)
            self._row(self.table, element)
        else:
            passage = Passage()
            self._block(element, passage, self.text, self.lead)
            self.prose(passage)

    def close(self, tag: str) -> None:
        if tag == "w:tbl" and self.table:
            self.table.finish()
            self.table = None

    def prose(self, passage: Passage) -> None:
        row = len(self.text.rows) + 1
        content = self._content(passage, self.text, row, 0)
        if content.text:
            self.budget.spend(row, 1)
            self.text.rows.append((row, [content.text]))
            if content.struck:
                self.text.struck[row] = {0}
            if content.hidden:
                self.text.hidden_rows.add(row)

    def note(self, key: tuple[str, str], sheet: Sheet) -> str:
        if key in self.notes:
            self.noted[key] = self._flat(self.notes.pop(key), sheet)
        return self.noted.get(key, "")

    def _content(self, passage: Passage, sheet: Sheet, row: int, column: int) -> Piece:
        content, hidden = passage.read()
        if hidden or passage.notes:
            notes = [sheet.comments.get((row, column)), *passage.notes, hidden]
            sheet.comments[row, column] = "\n".join(filter(None, notes))
        return content

    def _passage(self, parent: Element, sheet: Sheet) -> Passage:
        passage = Passage()
        lead: list[tuple[str, bool]] = []
        for block in _children(parent, _BLOCKS):
            self._block(block, passage, sheet, lead)
        return passage

    def _flat(self, parent: Element, sheet: Sheet) -> str:
        passage = self._passage(parent, sheet)
        content, hidden = passage.read()
        return "\n".join(filter(None, [content.text, hidden, *passage.notes]))

    def _block(self, block: Element, passage: Passage, sheet: Sheet, lead: list[tuple[str, bool]]) -> None:
        if block.tag == "w:p":
            self._paragraph(block, passage, sheet, lead)
        elif block.tag == "w:tbl":
            table = self._open(lead)
            for row in _children(block, ("w:tr",)):
                self._row(table, row)
            table.finish()
        else:
            self.book.unread.append(("object", sheet.name))

    def _paragraph(
        self, block: Element, passage: Passage, sheet: Sheet, lead: list[tuple[str, bool]]
    ) -> None:
        settings = block.find("w:pPr")
        own = properties(settings)
        style = self.styles[own.get("w:pStyle", "")]
        mark = properties(None if settings is None else settings.find("w:rPr"))
        removed = "w:del" in mark or "w:moveFrom" in mark
        if (label := self.numbering.label(style | own)) and passage.label is None:
            passage.label = piece(label, style | mark, removed)
        inline = Inline(self.styles, style, lambda element: self._attach(element, passage, sheet))
        inline.walk(block, style)
        passage.pieces += [*inline.pieces, Piece("\n", deleted=removed)]
        if inline.pieces:
            heading = "w:outlineLvl" in style | own or bool(_HEADING.match(style.get("w:name", "")))
            if text := Passage(inline.pieces).read()[0].text:
                lead[:] = [*lead[1 - _CAPTION_LINES :], (text, heading)]

    def _attach(self, element: Element, passage: Passage, sheet: Sheet, preview: bool = False) -> None:
        tag, text = element.tag, ""
        if tag in ("w:commentReference", "w:footnoteReference", "w:endnoteReference"):
            if note := self.note((tag.removesuffix("Reference"), element.get("w:id", "")), sheet):
                passage.notes.append(note)
        elif tag == "w:txbxContent":
            text = self._flat(element, sheet)
        elif tag == "a:txBody":
            text = shape_text(element)
        elif tag == "v:textpath":
            text = element.get("string", "").strip()
        elif tag in ("a:blip", "v:imagedata"):
            # Word writes an empty `imagedata` in plain shapes.
            if not preview and element.keys() != ["title"] and element.keys():
                self.book.unread.append(("picture", sheet.name))
        else:
            if embedded := tag in ("w:object", "w:subDoc", "OLEObject"):
                self.book.unread.append(("object", sheet.name))
            for child in element:
                self._attach(child, passage, sheet, preview or embedded)
        if text:
            sheet.boxes.append(text)

    def _open(self, lead: list[tuple[str, bool]]) -> _Table:
        """A new table. Its caption is the last paragraph, with the headings right above that."""
        first = len(lead) - 1
        while first > 0 and lead[first - 1][1]:
            first -= 1
        caption = "\n".join(text for text, _ in lead[first:])
        lead.clear()
        self.book.sheets.append(Sheet(f"Table {len(self.book.sheets) + 1}", caption=caption))
        return _Table(self.book.sheets[-1])

    def _row(self, table: _Table, element: Element) -> None:
        table.row += 1
        sheet, row, settings = table.sheet, table.row, element.find("w:trPr")
        own = properties(settings)
        column = max(0, int(own.get("w:gridBefore", 0)))
        written: dict[int, Piece] = {}
        labels: dict[int, Piece] = {}
        above: dict[int, int] = {}
        spans: list[tuple[int, int, str | None]] = []
        for cell in _children(element, ("w:tc",)):
            shape, passage = properties(cell.find("w:tcPr")), self._passage(cell, sheet)
            right = column + max(1, int(shape.get("w:gridSpan", 1))) - 1
            content, down = self._content(passage, sheet, row, column), shape.get("w:vMerge")
            if content.text:
                written[column] = content._replace(struck=True) if "w:cellDel" in shape else content
            elif passage.label and down in (None, "restart"):
                labels[column] = passage.label
            if spans and shape.get("w:hMerge", "restart") != "restart" and not content.text:
                spans[-1] = spans[-1][0], right, spans[-1][2]
            else:
                spans.append((column, right, down))
            column = right + 1
        for left, right, down in spans:
            if (at := table.merge(left, right, down, left in written)) is not None:
                above[left] = at
        table.above = above
        filled = labels | written
        width = max(filled, default=-1) + 1
        self.budget.spend(row, width)
        if not filled:
            return
        sheet.rows.append((row, [filled[at].text if at in filled else "" for at in range(width)]))
        # Nobody strikes or hides an automatic number: it goes with the rest of its row.
        typed = (written or labels).values()
        whole = "w:del" in own or all(each.struck for each in typed)
        if struck := {at for at, each in filled.items() if whole or each.struck or each.deleted}:
            sheet.struck[row] = struck
        if is_on(own, "w:hidden") or all(each.hidden for each in typed) or _flattened(settings):
            sheet.hidden_rows.add(row)
        else:
            for at, each in filled.items():
                (sheet.hidden_columns if each.hidden else table.seen).add(at)


def _flattened(settings: Element | None) -> bool:
    height = None if settings is None else settings.find("w:trHeight")
    if height is None or height.get("w:hRule") != "exact":
        return False
    twips = height.get("w:val", "")
    return twips.isdecimal() and int(twips) < limits.LOW_POINTS * _TWIPS


def _children(parent: Element, tags: tuple[str, ...]) -> Iterator[Element]:
    """Looks through content controls and other wrappers."""
    for child in parent:
        if child.tag in tags:
            yield child
        else:
            yield from _children(child, tags)
