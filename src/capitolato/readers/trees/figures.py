"""The probabilities, rates and intervals of a gate table, with the units of their cells and headers."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal
from functools import lru_cache

from capitolato.core.numbers import NotANumber, mark_powers, may_be_thousands, refuse_range, split_number
from capitolato.core.words import plain
from capitolato.errors import BadValue, quote
from capitolato.readers.tables.model import Date, Number
from capitolato.readers.trees import definitions
from capitolato.readers.trees.columns import MEAN_TIME, NAMES, TIMES, WEAKER
from capitolato.text import tr

_HOUR = r"(?:(?:flight|flying) ?)?(?:f?h|f?hrs?|hours?|or[ae]|horas?)(?: (?:di volo|de voo))?"
_PER = r"(?:1? ?/ ?|p[eo]r |all')"
_FAILURES = r"(?:(?:failures?|guasti|falhas?|f) ?)?"
_MILLION = r"(?:million|milione di|milhao de|10\^6|1e\+?0?6|m) ?"
_BILLION = r"(?:billion|miliardo di|bilhao de|10\^9|1e\+?0?9) ?"
_UNITS: dict[str, dict[str, str | Decimal]] = {
    "probability": {rf"{_PER}(?:flight|volo|voo|demand|mission|missione|missao)|0-1|-": "1", "%": "0.01"},
    "rate": {
        rf"{_FAILURES}{_PER}{_HOUR}|{_HOUR}\^?-1": "1",
        rf"fits?|{_FAILURES}{_PER}{_BILLION}{_HOUR}": "1e-9",
        rf"fpmh|{_FAILURES}{_PER}{_MILLION}{_HOUR}": "1e-6",
    },
    "interval": {_HOUR: "1", r"min|minutes?|minuti|minutos?": Decimal(1) / 60, "s|sec": Decimal(1) / 3600},
}
_UNITS |= {"exposure": _UNITS["interval"], "beta": {"0-1|-": "1", "%": "0.01"}}
_SCALE = re.compile(r"[x×*·]? ?(?:10 ?\^?|(?:1(?:[.,]0+)?)?e) ?(-\d{1,2})(?!\d) ?(.*)")
_PER_MANY = re.compile(rf"{_FAILURES}{_PER}(?:(?:10\^|1e\+?)(\d\d?)|1((?:[ .,]?000)+)) ?{_HOUR}")
_FLIGHTS = re.compile(r"(?:in |em )?(?:flights|flight cycles|fc|voli|cicli di volo|voos)")
_CALENDAR = re.compile(
    r"\b(?:d|y|yrs?|days?|weeks?|months?|years?|giorn[oi]|gg|settiman[ae]|mes[ei]?|meses|ann[oi]|dias?|semanas?|anos?)\b"
)
_MENDS = {
    "probability": tr("Give the probability in each flight. A figure per hour goes in the rate column."),
    "rate": tr("Give the rate per hour, per million hours or in FIT."),
    "interval": tr("Give the interval in flight hours, such as 500 h."),
    "exposure": tr("Give the time at risk with its unit, such as 3 min or 500 h."),
    "beta": tr("Give the beta factor as a fraction or a percentage, such as 10%."),
}
_SUBJECT = re.compile(
    r"\b(?:(?P<probability>probabili\w+)|(?P<rate>rates?|tass[oi]|rate[oi]|taxas?|lambda|λ)"
    r"|(?P<interval>interval\w*)|figures|values|valori|valores|units?|unita|unidades?)\b"
)
_SPAN = (
    rf"(?:(?:{_MILLION}|{_BILLION}|\d+ ?)?{_HOUR}|min|minut\w+|s|sec|second\w*|flights?|vol[oi]|voos?|demand"
    r"|mission[ei]?|missao|cycles?|cicl[oi]s?|days?|weeks?|months?|years?|giorn[oi]|mes[ei]?|meses|ann[oi]|dias?|anos?)"
)
_TITLE_UNIT = re.compile(
    rf"(?:[x×] ?(?:10\^?|1e)-\d+ ?)?(?:/ ?|\b(?:p[eo]r |all'|in (?!flight(?! h)|volo)|em (?!voo))){_SPAN}\b"
    r"|\b(?:fits?|fpmh)\b|(?<!\d)(?<!\d )%|[x×] ?(?:10\^?|1e)-\d+"
)
_TARGET = re.compile(r"(?<![x×])(?<![x×] )\b\d[\d.,]*e-\d")
_ORDINARY = re.compile(r"0(?:\.\d{1,30})?|\d(?:\.\d{1,30})?[eE]-\d\d?", re.ASCII)


def _unit_text(text: str) -> str:
    """Plain text without brackets, which keeps the signs and powers of a unit."""
    bare = plain(mark_powers(text)).replace("−", "-").replace("–", "-").replace("’", "'")
    return " ".join(re.sub(r"[()\[\]_*]", " ", bare).split())


@lru_cache(maxsize=1024)
def size_of(key: str, unit: str) -> Decimal:
    """What a figure in `unit` is multiplied by."""
    bare = _unit_text(unit).removeprefix("in ").removeprefix("em ")
    for pattern, size in _UNITS[key].items():
        if re.fullmatch(pattern, bare):
            return Decimal(size)
    if key == "rate" and (many := _PER_MANY.fullmatch(bare)):
        return Decimal(1).scaleb(-(int(many[1]) if many[1] else many[2].count("0")))
    if _CALENDAR.search(bare):
        cause = tr("{unit} is calendar time, which does not say how long the aircraft flies.")
    else:
        cause = tr("The unit {unit} is not understood here.")
    raise BadValue(cause.format(unit=quote(unit)), _MENDS[key])


def _size(key: str, unit: str) -> Decimal | None:
    with suppress(BadValue):
        return size_of(key, unit)
    return None


def is_hour(text: str) -> bool:
    return _size("interval", text) == 1


def is_time(text: str) -> bool:
    bare = _unit_text(text)
    return bool(_size("interval", text) or _CALENDAR.fullmatch(bare) or _FLIGHTS.fullmatch(bare))


def is_unit(text: str) -> bool:
    return bool(_size("rate", text) or _size("probability", text)) or is_time(text)


class Column:
    """Reads one column's cells. Whatever its header holds besides a name must be a unit."""

    def __init__(self, key: str, header: str, flight: float | None = None) -> None:
        """`flight`, in hours, measures a time that is given in flights."""
        self.key, self._flight = key, flight
        self._inverse = key == "rate" and bool(MEAN_TIME.search(header))
        self._measure = "interval" if self._inverse else key
        self.scaled = False
        shared = NAMES["group"].split(", ") if key == "beta" else []
        weaker = ("mtbf", "mttf") if key == "rate" else WEAKER.get(key, ())
        names = sorted(map(_unit_text, [*NAMES[key].split(", "), *shared, *weaker]), key=len, reverse=True)
        spaced = re.sub("(?<=[a-z])(?=[A-Z][a-z])", " ", header)
        units = [
            part.strip(" /|,:.") if part.strip(" /|,:.-–—") else ""
            for part in re.split(rf"\b(?:{'|'.join(names)})\b", _unit_text(spaced))
        ]
        sizes = {self._stated(unit) for unit in units if unit}
        if len(sizes) > 1:
            raise BadValue(
                tr("The unit {unit} is not understood here.").format(unit=quote(header)), _MENDS[key]
            )
        self.size = sizes.pop() if sizes else None
        self._read: dict[str, float] = {}

    def check_titles(self, titles: Sequence[str]) -> None:
        """A title may repeat the column's unit, and may not give another."""
        for title in titles:
            bare = _unit_text(title)
            subjects = [*_SUBJECT.finditer(bare)]
            for subject, following in zip(subjects, [*subjects[1:], None], strict=False):
                if subject.lastgroup != self.key and (subject.lastgroup or self.key in (*TIMES, "beta")):
                    continue
                words = bare[subject.end() : following.start() if following else None]
                unit = _TITLE_UNIT.search(words)
                # In "probability below 1e-9 per hour" the unit is that figure's own.
                if not unit or _TARGET.search(words[: unit.start()]):
                    continue
                with suppress(BadValue):
                    size = Column(self.key, "")._stated(unit[0])
                    if size == (self.size or 1) or (self.key == "interval" and self.size is None):
                        continue
                cause = tr("The title {text} gives another unit than the column is read in.")
                raise BadValue(cause.format(text=quote(title.strip())), _MENDS[self.key])

    def _stated(self, unit: str) -> Decimal:
        if self._measure not in TIMES and (scale := _SCALE.fullmatch(unit)):
            self.scaled = True
            return (size_of(self.key, scale[2]) if scale[2] else Decimal(1)).scaleb(int(scale[1]))
        # The slash of `/h` is stripped with the one that parts two languages.
        return _size(self._measure, f"/{unit}") or self._size(unit)

    def _size(self, unit: str) -> Decimal:
        if self._measure not in TIMES or not _FLIGHTS.fullmatch(_unit_text(unit)):
            return size_of(self._measure, unit)
        if self._flight is None:
            raise BadValue(
                tr("A time in flights needs the length of a flight."),
                tr("Multiply it by that length, and give it in hours."),
            )
        return Decimal(str(self._flight))

    def read(self, cell: str) -> float:
        if isinstance(cell, Number):
            if cell.before:
                raise NotANumber(f"{cell.before}{cell.value:g}")
            if cell.endswith("%") and "%" not in cell.after:
                return self._sized(Decimal(f"{cell.value:.15g}") * 100, "%", cell)
            return self._sized(Decimal(f"{cell.value:.15g}"), cell.after, cell)
        if isinstance(cell, Date):
            raise NotANumber(cell)
        if cell not in self._read:
            self._read[cell] = self._sized(*self._split(cell), cell)
        return self._read[cell]

    def _split(self, cell: str) -> tuple[Decimal, str]:
        if _ORDINARY.fullmatch(cell):
            return Decimal(cell), ""
        if self._measure in TIMES:
            refuse_range(cell)
        value, unit = split_number(cell)
        if may_be_thousands(cell) and 1 <= value < 1000:
            raise BadValue(
                tr("In {text} the separator may mark thousands or decimals.").format(text=quote(cell)),
                tr("Write {whole} or {decimal}.").format(whole=f"{value * 1000:.0f}", decimal=f"{value}0"),
            )
        return value, unit

    def _sized(self, value: Decimal, unit: str, cell: str) -> float:
        size = self._size(unit) if unit else self.size
        if unit and self.scaled:
            cause = tr("{text} has a unit of its own, under a header with a power of ten.")
            raise BadValue(cause.format(text=quote(cell)), tr("Keep only one of the two."))
        if self._measure not in TIMES:
            figure = float(value * size if size else value)
            return definitions.rate(figure) if self.key == "rate" else definitions.probability(figure)
        mend = tr("Give the MTBF in hours, such as 8000 h.") if self._inverse else _MENDS[self.key]
        if size is None:
            raise BadValue(tr("{text} has no unit.").format(text=quote(cell)), mend)
        if value <= 0:
            raise BadValue(tr("The time {text} is not above zero.").format(text=quote(cell)), mend)
        return definitions.rate(float(1 / (value * size))) if self._inverse else float(value * size)
