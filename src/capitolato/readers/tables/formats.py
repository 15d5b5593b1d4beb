"""Stored numbers as the cells that Excel's number formats make of them."""

from __future__ import annotations

import math
import operator
import re
from collections.abc import Callable
from datetime import datetime, timedelta
from typing import NamedTuple, Self

from capitolato.readers.tables.model import Date, Number, error_value

Show = Callable[[float], str]

# Built-in date formats of East Asian editions, which a file names by number alone.
_LOCAL_DATES = {*range(27, 37), *range(50, 59)}
_FIGURE = r"general|@|e[+-][0#?]+|\.?[0#?][0#?,.]*(?:/[1-9]\d*)?"
_TOKEN = re.compile(rf'"[^"]*"?|[\\_*].|\[[^\]]*\]|{_FIGURE}|.', re.IGNORECASE | re.DOTALL)
_PLAIN = re.compile(r"#*(0+)(?:\.(0+))?(E[+-]0+|%)?", re.IGNORECASE)
_CONDITION = re.compile(r"\s*([<>]=?|<>|!?=)\s*([-+]?\d*\.?\d+(?:[Ee][-+]?\d+)?)\s*")
_COMPARE = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq,
    "<>": operator.ne, "!=": operator.ne,
}  # fmt: skip


class Literals(NamedTuple):
    """What a format shows around the figure, and whether it multiplies it by 100."""

    before: str = ""
    after: str = ""
    percent: bool = False

    def around(self, value: float) -> Self:
        """A negative number's own section spells out its sign, which belongs to the figure."""
        return self._replace(before=self.before.strip("- ")) if value < 0 else self

    def unrounded(self, value: float) -> str:
        """A percent sign stays, so that a header's `[%]` is not applied to the stored fraction again."""
        if not math.isfinite(value):
            return general(value)
        text = f"{value * 100:.15g}%" if self.percent else f"{value:.15g}"
        return Number(text, value, self.before, self.after)


def general(value: float) -> str:
    if not math.isfinite(value):
        return error_value("#NUM!")
    return Number(f"{value:.15g}", value)


def holds(condition: str, value: float) -> bool:
    """Whether a value meets a format's condition, such as `<0.001`."""
    found = _CONDITION.fullmatch(condition)
    return found is not None and bool(_COMPARE[found[1]](value, float(found[2])))


def shower(identifier: int, code: str | None, from_1904: bool) -> Show:
    """How to show numbers in a format, given by its code or else by its built-in number."""
    if code is None and identifier == 0:
        return general
    from openpyxl.styles.numbers import BUILTIN_FORMATS

    code = (code or BUILTIN_FORMATS.get(identifier, "d" if identifier in _LOCAL_DATES else "General"))[:255]
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(code):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    if any(re.fullmatch(r"[dmhys]|\[(h+|m+|s+)\]", token, re.IGNORECASE) for token in sections[0]):
        return lambda value: _date(value, from_1904)
    # The fourth section, or a last one with `@`, is for text.
    sections = [tokens for at, tokens in enumerate(sections[:3]) if not at or "@" not in tokens]
    shows = [_section(tokens) for tokens in sections]
    stated = [
        next((token[1:-1] for token in tokens if token[0] == "[" and _CONDITION.fullmatch(token[1:-1])), "")
        for tokens in sections
    ]
    if len(shows) == 1 and not stated[0]:
        return shows[0]
    implied = (">=0", "") if len(shows) < 3 else (">0", "<0", "")
    conditions = [own or usual for own, usual in zip(stated, implied, strict=False)]

    def show(value: float) -> str:
        for condition, section in zip(conditions, shows, strict=True):
            if not condition or holds(condition, value):
                return section(value)
        return general(value)

    return show


def _section(tokens: list[str]) -> Show:
    figures = [at for at, token in enumerate(tokens) if re.fullmatch(_FIGURE, token, re.IGNORECASE)]
    first, last = (figures[0], figures[-1] + 1) if figures else (len(tokens), len(tokens))
    before, after = "".join(map(_literal, tokens[:first])), "".join(map(_literal, tokens[last:]))
    literals = Literals(before.strip(), after.strip(), "%" in tokens)
    pattern = _PLAIN.fullmatch("".join(tokens[first:last]) + "%" * tokens.count("%"))
    if pattern is None:
        if literals == Literals():
            return general
        return lambda value: literals.around(value).unrounded(value)
    places, kind = len(pattern[2] or ""), pattern[3] or ""
    scale, sign = (100, "%") if kind == "%" else (1, "")
    width = len(pattern[1]) + (places + 1 if places else 0)
    spec = f".{places}E" if len(kind) > 1 else f"0{width}.{places}f"

    def show(value: float) -> str:
        digits = format(value * scale, spec)
        if not 0 <= value < 1e15 or not math.isclose(float(digits), value * scale, rel_tol=1e-14):
            return literals.around(value).unrounded(value)
        return Number(f"{before}{digits}{sign}{after}".strip(), value, literals.before, literals.after)

    return show


def _literal(token: str) -> str:
    if token[0] == '"':
        return token.strip('"')
    if token[0] == "\\":
        return token[1:]
    if token.startswith("[$"):  # a currency, then its locale
        return token[2:-1].partition("-")[0]
    return "" if token[0] in "[_*%" else token


def _date(serial: float, from_1904: bool) -> str:
    # Excel counts a 29 February 1900 that never was.
    epoch = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 31 if serial < 60 else 30)
    try:
        moment = epoch + timedelta(seconds=round(serial * 86_400))
    except (OverflowError, ValueError):
        return error_value("#####")
    return Date(
        moment.time().isoformat() if 0 <= serial < 1 else moment.isoformat().removesuffix("T00:00:00")
    )
