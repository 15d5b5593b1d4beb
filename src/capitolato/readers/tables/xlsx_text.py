"""Text in an xlsx workbook: shared strings, runs of rich text, comments and drawings."""

from __future__ import annotations

import re

from capitolato.readers.archive import Archive
from capitolato.readers.tables.model import Book, Sheet, cell_place, superscript, trim
from capitolato.readers.tables.ooxml import (
    TRUE,
    diagram_texts,
    elements,
    local,
    related,
    relations,
    shape_text,
    trees,
)

RUN_TAGS = frozenset({"r", "rPr", "rPh", "strike", "vertAlign"})

_ESCAPE = re.compile(r"_x(?![Dd][89A-Fa-f])([0-9A-Fa-f]{4})_")


def unescape(raw: str) -> str:
    return trim(_ESCAPE.sub(lambda found: chr(int(found[1], 16)), raw) if "_x" in raw else raw)


class Runs:
    """A string with formats of its own. `plain` is any text that came before its first run."""

    def __init__(self, plain: str) -> None:
        self.text = ""
        self._marks: set[bool | None] = set()
        self._struck: bool | None = None
        self._raised = self._phonetic = False
        self.add(plain)

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in ("r", "rPh"):
            self._struck, self._raised, self._phonetic = None, False, tag == "rPh"
        elif tag == "rPr":
            self._struck = False
        elif tag == "strike":
            self._struck = attributes.get("val", "1") in TRUE
        else:
            self._raised = attributes.get("val") == "superscript"

    def add(self, text: str) -> None:
        if not self._phonetic:
            self.text += superscript(text) if self._raised else text
            if trim(text):
                self._marks.add(self._struck)

    @property
    def struck(self) -> bool | None:
        """Whether all of it is struck through, or None if that rests on the cell's font."""
        return None if None in self._marks and False not in self._marks else self._marks == {True}


def shared_strings(archive: Archive, part: str) -> tuple[list[str], dict[int, bool | None]]:
    """The strings and, for those in rich text, `Runs.struck`."""
    strings: list[str] = []
    struck: dict[int, bool | None] = {}
    pieces: list[str] = []
    plain = ""
    runs: Runs | None = None

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal runs
        if tag == "t":
            pieces.clear()
        elif tag in RUN_TAGS:
            runs = runs or Runs(plain)
            runs.start(tag, attributes)
        elif ":" in tag:
            start(local(tag), attributes)

    def end(tag: str) -> None:
        nonlocal plain, runs
        if tag == "t":
            if runs:
                runs.add("".join(pieces))
            else:
                plain += "".join(pieces)
        elif tag == "si":
            if runs:
                struck[len(strings)] = runs.struck
            strings.append(unescape(runs.text if runs else plain))
            plain, runs = "", None
        elif ":" in tag:
            end(local(tag))

    archive.parse(part, start, end, pieces.append)
    return strings, struck


def read_attached(book: Book, sheet: Sheet, archive: Archive, part: str) -> None:
    """What lies on a sheet outside its cells."""
    parts = related(archive, part)
    for note in trees(archive, parts["comments"], "x:comment"):
        text = unescape("".join(item.text or "" for item in note.iter("x:t")))
        if text and (place := cell_place(note.get("ref", "").partition(":")[0])):
            sheet.comments[place] = text
    # A thread replaces the note that stands in for it in older programs.
    threads: dict[tuple[int, int], list[str]] = {}
    for path in parts["threadedComment"]:
        found = elements(archive, path)
        texts = iter(found["threadedComment/text"])
        for item in found["threadedComment"]:
            text = unescape(next(texts).get("", "")) if "/text" in item else ""
            if text and (place := cell_place(item.get("ref", ""))):
                threads.setdefault(place, []).append(text)
    sheet.comments.update({place: "\n".join(thread) for place, thread in threads.items()})
    for path in parts["drawing"]:
        for item_tree in trees(archive, [path], "txBody", "a:blip"):
            if item_tree.tag == "a:blip":
                book.unread.append(("picture", sheet.name))
            elif text := shape_text(item_tree):
                sheet.boxes.append(text)
        sheet.boxes += diagram_texts(archive, path)
    kinds = {kind for kind, _ in relations(archive, part).values()}
    if kinds & {"oleObject", "package"}:
        book.unread.append(("object", sheet.name))
    elif "image" in kinds and "control" not in kinds:  # a background, and not some object's preview
        book.unread.append(("picture", sheet.name))
