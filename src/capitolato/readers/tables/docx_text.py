"""The text of a Word paragraph, piece by piece, with what is struck, hidden or deleted."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple
from xml.etree.ElementTree import Element

from capitolato.readers.tables.docx_styles import Properties, Styles, is_on, properties
from capitolato.readers.tables.model import superscript, trim

_MARKS = {"w:tab": "\t", "w:ptab": "\t", "w:br": "\n", "w:cr": "\n", "w:noBreakHyphen": "-"}
_ATTACHED = {
    "w:drawing", "w:pict", "w:object", "w:subDoc", "w:commentReference", "w:footnoteReference",
    "w:endnoteReference",
}  # fmt: skip
_SILENT = {"w:pPr", "w:rPr", "w:sdtPr", "w:sdtEndPr", "w:instrText", "w:delInstrText", "w:rt", "m:ctrlPr"}
# These fonts draw other signs at the codes of Latin letters.
_FONTS = {
    "Symbol": dict(
        zip(b"\xb4\xa3\xb3\xb9\xbb\xd7\xb7\xb8\xae\xa5abdlmpstDS", "×≤≥≠≈·•÷→∞αβδλμπστΔΣ", strict=True)
    ),
    "Wingdings": dict(zip(b"\xfb\xfc\xfd\xfe\xa8\x6f\x78\xe0", "✗✓☒☑☐☐☒→", strict=True)),
}
_PRIVATE = 0xF000


class Piece(NamedTuple):
    text: str
    struck: bool = False
    hidden: bool = False
    deleted: bool = False


@dataclass
class Passage:
    """The content of a cell, or of one paragraph outside the tables."""

    pieces: list[Piece] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    label: Piece | None = None
    """Its first automatic number."""

    def read(self) -> tuple[Piece, str]:
        """What it says, and any hidden text left out of that.

        Deleted and hidden pieces count only if there is nothing else: they would garble a figure.
        """
        pieces = self.pieces
        if not any(piece.hidden or piece.deleted for piece in pieces):
            return _joined(pieces), ""
        live = [piece for piece in pieces if not piece.deleted]
        shown, hidden = _joined([p for p in live if not p.hidden]), [p for p in live if p.hidden]
        if shown.text:
            return shown, _joined(hidden).text
        return (kept if (kept := _joined(live)).text else _joined(pieces)), ""


def _joined(pieces: list[Piece]) -> Piece:
    filled = [piece for piece in pieces if trim(piece.text)]
    if not filled:
        return Piece("")
    return Piece(
        trim("".join(piece.text for piece in pieces)),
        all(piece.struck or piece.deleted for piece in filled),
        all(piece.hidden for piece in filled),
    )


def piece(text: str, look: Properties, deleted: bool) -> Piece:
    return Piece(text, is_on(look, "w:strike") or is_on(look, "w:dstrike"), is_on(look, "w:vanish"), deleted)


class Inline:
    """Reads one paragraph into `pieces`. Drawings and references to notes go to `attach`."""

    def __init__(self, styles: Styles, style: Properties, attach: Callable[[Element], object]) -> None:
        self.styles, self.style, self.attach = styles, style, attach
        self.pieces: list[Piece] = []
        self._fields: list[bool] = []
        """For each open field, whether its code is still being read."""

    def walk(self, parent: Element, look: Properties, deleted: bool = False, raised: bool = False) -> None:
        for child in parent:
            tag = child.tag
            if tag in ("w:t", "w:delText", "m:t"):
                self._add(_glyphs(child.text or "", look.get("w:rFonts", "")), look, deleted, raised)
            elif tag in ("w:r", "m:r"):
                own = properties(child.find("w:rPr"))
                merged = self.style | self.styles[own.get("w:rStyle", "")] | own if own else self.style
                self.walk(child, merged, deleted or "w:del" in own, raised)
            elif tag in _MARKS:
                self._add(_MARKS[tag], look, deleted, raised)
            elif tag == "w:sym":
                sign = chr(int(child.get("w:char", "FFFD")[:4], 16))
                self._add(_glyphs(sign, child.get("w:font", "")), look, deleted, raised)
            elif tag == "w:fldChar":
                self._field(child, look, deleted)
            elif tag in _ATTACHED:
                self.attach(child)
            elif tag == "m:d":
                ends = {item.tag: item.get("m:val", "") for item in child.iter() if item.tag.endswith("Chr")}
                self._add(ends.get("m:begChr", "("), look, deleted, raised)
                self.walk(child, look, deleted, raised)
                self._add(ends.get("m:endChr", ")"), look, deleted, raised)
            elif tag not in _SILENT:
                if tag == "m:den":
                    self._add("/", look, deleted, raised)
                self.walk(child, look, deleted or tag in ("w:del", "w:moveFrom"), raised or tag == "m:sup")

    def _add(self, text: str, look: Properties, deleted: bool, raised: bool) -> None:
        if text and not any(self._fields):
            if raised or look.get("w:vertAlign") == "superscript" or self._lifted(look):
                text = superscript(text)
            self.pieces.append(piece(text, look, deleted))

    def _lifted(self, look: Properties) -> bool:
        """Text moved up by hand is an exponent only after a 10: converters from PDF shift whole lines."""
        if look.get("w:position", "0")[:1] in "0-":
            return False
        return "".join(each.text for each in self.pieces[-2:]).endswith(("10", *superscript("-0123456789")))

    def _field(self, mark: Element, look: Properties, deleted: bool) -> None:
        kind = mark.get("w:fldCharType")
        if kind == "begin":
            # A form field keeps its answer in its settings, and has no result.
            for box in mark.iter("w:checkBox"):
                state = properties(box)
                ticked = is_on(state, "w:checked" if "w:checked" in state else "w:default")
                self._add("☒" if ticked else "☐", look, deleted, False)
            for menu in mark.iter("w:ddList"):
                state = properties(menu)
                at = int(state.get("w:result", state.get("w:default", 0)))
                for entry in list(menu.iter("w:listEntry"))[at : at + 1]:
                    self._add(entry.get("w:val", ""), look, deleted, False)
            self._fields.append(True)
        elif self._fields and kind == "separate":
            self._fields[-1] = False
        elif self._fields:
            self._fields.pop()


def _glyphs(text: str, font: str) -> str:
    if font not in _FONTS:
        return text
    codes = (ord(sign) - _PRIVATE if ord(sign) >> 8 == _PRIVATE >> 8 else ord(sign) for sign in text)
    return "".join(
        _FONTS[font].get(code, chr(code) if font == "Symbol" and not chr(code).isalpha() else sign)
        for code, sign in zip(codes, text, strict=True)
    )
