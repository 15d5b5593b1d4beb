"""XML written the same way wherever the program runs."""

from __future__ import annotations

import re
from xml.etree.ElementTree import Element

from capitolato.document.archive import DECLARATION, RELATIONSHIPS, attribute, escape

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"

_PREFIXES = {
    RELATIONSHIPS: "r",
    "http://schemas.openxmlformats.org/drawingml/2006/main": "a",
    "http://schemas.openxmlformats.org/drawingml/2006/chart": "c",
}
_FONT_ORDER = "b i strike condense extend outline shadow u vertAlign sz color name family charset scheme"
"""Microsoft's Open XML SDK accepts a font's children in no other order, and openpyxl has its own."""
_FONT_RANK = {f"{{{MAIN}}}{tag}": rank for rank, tag in enumerate(_FONT_ORDER.split())}
_LOOKS_ESCAPED = re.compile(r"_(?=x[0-9A-Fa-f]{1,4}_)")


def string(text: str) -> str:
    """Cleaned text for a cell, where Excel would read `_x000D_` as a character's code."""
    return escape(_LOOKS_ESCAPED.sub("_x005F_", text) if "_x" in text else text)


def serialise(root: Element) -> str:
    """openpyxl's own output depends on whether lxml is installed; this does not."""
    default = root.tag[1:].partition("}")[0]
    declared = {"xmlns": default}
    for font in root.iter(f"{{{MAIN}}}font"):
        font[:] = sorted(font, key=lambda child: _FONT_RANK[child.tag])

    def name(qualified: str) -> str:
        space, _, local = qualified.lstrip("{").rpartition("}")
        if space in ("", default):
            return local
        declared[f"xmlns:{_PREFIXES[space]}"] = space
        return f"{_PREFIXES[space]}:{local}"

    def write(element: Element) -> str:
        tag = name(element.tag)
        inner = escape(element.text or "") + "".join(map(write, element))
        pairs = {name(key): value for key, value in sorted(element.items()) if not key.endswith("}space")}
        if element is root:
            pairs = declared | pairs
        attributes = "".join(f' {key}="{attribute(value)}"' for key, value in pairs.items())
        return f"<{tag}{attributes}>{inner}</{tag}>" if inner else f"<{tag}{attributes}/>"

    return DECLARATION + write(root)
