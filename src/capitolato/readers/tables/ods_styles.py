"""The styles of an OpenDocument spreadsheet, as far as they change what a cell says."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from capitolato.readers.tables import limits
from capitolato.readers.tables.formats import Literals, holds

_POINTS = {"cm": 72 / 2.54, "mm": 72 / 25.4, "in": 72.0, "pt": 1.0, "pc": 12.0, "px": 0.75}
_NUMBER_STYLES = {f"number:{kind}-style" for kind in ("number", "percentage", "currency", "text")}
_FIGURES = {f"number:{kind}" for kind in ("number", "scientific-number", "fraction", "text-content")}
_LITERALS = ("number:text", "number:currency-symbol")


class Look(NamedTuple):
    """A style, with what it inherits. `struck` is None where none of them says."""

    hidden: bool = False
    raised: bool = False
    struck: bool | None = None
    number: str = ""


@dataclass
class _NumberStyle:
    percent: bool
    before: str = ""
    after: str = ""
    figured: bool = False
    others: list[tuple[str, str]] = field(default_factory=list)
    """A condition, and the style that applies when it holds."""


class Styles:
    """Fed the elements outside a part's body."""

    def __init__(self) -> None:
        self._styles: dict[tuple[str, str], dict[str, str]] = {}
        self._looks: dict[tuple[str, str], Look] = {}
        self._numbers: dict[str, _NumberStyle] = {}
        self._style: dict[str, str] | None = None
        self._number: _NumberStyle | None = None
        self._in_literal = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "style:style":
            self._style = attributes
            self._styles[attributes.get("style:family", ""), attributes.get("style:name", "")] = attributes
        elif tag in _NUMBER_STYLES:
            self._number = _NumberStyle(tag == "number:percentage-style")
            self._numbers[attributes.get("style:name", "")] = self._number
        elif self._number:
            self._in_literal = tag in _LITERALS
            if tag in _FIGURES:
                self._number.figured, self._number.after = True, ""
            elif tag == "style:map":
                condition = attributes.get("style:condition", "").removeprefix("value()")
                self._number.others.append((condition, attributes.get("style:apply-style-name", "")))
        elif self._style is not None and tag.endswith("-properties"):
            self._style.update(attributes)

    def text(self, data: str) -> None:
        if self._number and self._in_literal:
            if self._number.figured:
                self._number.after += data
            else:
                self._number.before += data

    def end(self, tag: str) -> None:
        self._in_literal = False
        if tag == "style:style":
            self._style = None
        elif tag in _NUMBER_STYLES:
            self._number = None

    def look(self, family: str, name: str) -> Look:
        if (family, name) not in self._looks:
            self._looks[family, name] = _look(self._inherited(family, name))
        return self._looks[family, name]

    def _inherited(self, family: str, name: str) -> dict[str, str]:
        found: dict[str, str] = {}
        seen = set()
        while name not in seen and (style := self._styles.get((family, name))):
            seen.add(name)
            found, name = style | found, style.get("style:parent-style-name", "")
        return found

    def literals(self, name: str, value: float) -> Literals | None:
        """What a number style shows around a value."""
        if (style := self._numbers.get(name)) is None:
            return None
        other = next((other for condition, other in style.others if holds(condition, value)), name)
        style = self._numbers.get(other, style)
        before, after = style.before, style.after
        if style.percent and "%" in after:
            after = after.replace("%", "", 1)
        elif style.percent:
            before = before.replace("%", "", 1)
        return Literals(before.strip(), after.strip(), style.percent).around(value)


def _look(style: dict[str, str]) -> Look:
    # LibreOffice writes whichever of the two differs from the cell's.
    line = {style.get(f"style:text-line-through-{key}") for key in ("style", "type")} - {None}
    hidden = (
        style.get("table:display") == "false"
        or _below(style.get("style:column-width", ""), limits.NARROW_POINTS)
        or (
            _below(style.get("style:row-height", ""), limits.LOW_POINTS)
            and style.get("style:use-optimal-row-height") != "true"
        )
    )
    return Look(
        hidden,
        bool(re.match(r"super|[1-9]", style.get("style:text-position", ""))),
        "none" not in line if line else None,
        style.get("style:data-style-name", ""),
    )


def _below(length: str, points: float) -> bool:
    found = re.fullmatch(r"(\d*\.?\d+)(cm|mm|in|pt|pc|px)", length)
    return found is not None and float(found[1]) * _POINTS[found[2]] < points
