"""A Word document's styles and automatic numbering."""

from __future__ import annotations

import re
from xml.etree.ElementTree import Element

from capitolato.readers.tables.model import column_letter

Properties = dict[str, str]

_LEVELS = 9
_ROMAN = (
    (1000, "M"), (900, "CM"), (500, "D"), (400, "CD"), (100, "C"), (90, "XC"), (50, "L"), (40, "XL"),
    (10, "X"), (9, "IX"), (5, "V"), (4, "IV"), (1, "I"),
)  # fmt: skip


def properties(element: Element | None) -> Properties:
    """The value of each child, which is "1" for a bare switch."""
    found: Properties = {}
    for child in () if element is None else element:
        if child.tag == "w:numPr":
            found |= properties(child)
        else:
            found[child.tag] = child.get("w:val") or child.get("w:ascii") or "1"
    return found


def is_on(found: Properties, name: str) -> bool:
    return found.get(name, "0") not in ("0", "false", "off")


class Styles:
    def __init__(self, styles: list[Element]) -> None:
        self._styles = {style.get("w:styleId", ""): style for style in styles}
        self._resolved: dict[str, Properties] = {}

    def __getitem__(self, name: str) -> Properties:
        """A style's name and its paragraph and run properties, with those it inherits."""
        if name not in self._resolved:
            found: Properties = {}
            seen, parent = set(), name
            while parent not in seen and (style := self._styles.get(parent)) is not None:
                seen.add(parent)
                own = properties(style)
                found = own | properties(style.find("w:pPr")) | properties(style.find("w:rPr")) | found
                parent = own.get("w:basedOn", "")
            self._resolved[name] = found
        return self._resolved[name]


class Numbering:
    """Counts numbered paragraphs, which must come in document order."""

    def __init__(self, definitions: list[Element]) -> None:
        abstract = {item.get("w:abstractNumId"): item for item in definitions if item.tag == "w:abstractNum"}
        linked = {properties(item).get("w:styleLink"): key for key, item in abstract.items()}
        self._lists: dict[str, tuple[str, dict[int, Properties]]] = {}
        self._restarts: dict[tuple[str, int], int] = {}
        self._counts: dict[str, dict[int, int]] = {}
        for item in definitions:
            key = properties(item).get("w:abstractNumId")
            if item.tag != "w:num" or key not in abstract:
                continue
            key = linked.get(properties(abstract[key]).get("w:numStyleLink", ""), key)
            name = item.get("w:numId", "")
            levels = [*abstract[key].iter("w:lvl"), *item.iter("w:lvl")]
            self._lists[name] = key or "", {int(each.get("w:ilvl", 0)): properties(each) for each in levels}
            for override in item.iter("w:lvlOverride"):
                if start := properties(override).get("w:startOverride"):
                    self._restarts[name, int(override.get("w:ilvl", 0))] = int(start)

    def label(self, paragraph: Properties) -> str:
        """The next paragraph's number, or nothing if it has none or a bullet."""
        name = paragraph.get("w:numId", "")
        if name not in self._lists:
            return ""
        key, levels = self._lists[name]
        styled = (
            at for at, level in levels.items() if level.get("w:pStyle", "") == paragraph.get("w:pStyle")
        )
        depth = int(paragraph.get("w:ilvl") or next(styled, 0))
        if depth not in levels:
            return ""

        def first(at: int) -> int:
            return int(levels.get(at, {}).get("w:start", 0))

        # Lists with one definition count on from each other, unless told to restart.
        counts = self._counts.setdefault(key, {})
        counts[depth] = self._restarts.pop((name, depth), counts.get(depth, first(depth) - 1) + 1)
        for deeper in range(depth + 1, _LEVELS):
            counts.pop(deeper, None)

        def figure(found: re.Match[str]) -> str:
            at = int(found[1]) - 1
            return _figure(counts.setdefault(at, first(at)), levels.get(at, {}).get("w:numFmt", ""))

        if levels[depth].get("w:numFmt") == "bullet" or "%" not in levels[depth].get("w:lvlText", ""):
            return ""
        return re.sub(r"%([1-9])", figure, levels[depth]["w:lvlText"][:255])


def _figure(count: int, kind: str) -> str:
    if kind.endswith("Letter") and 0 < count < 800:
        text = column_letter((count - 1) % 26) * ((count - 1) // 26 + 1)
    elif kind.endswith("Roman") and 0 < count < 4000:
        text = ""
        for worth, letters in _ROMAN:
            times, count = divmod(count, worth)
            text += letters * times
    else:
        return f"{count:02}" if kind == "decimalZero" else str(count)
    return text.lower() if kind.startswith("lower") else text
