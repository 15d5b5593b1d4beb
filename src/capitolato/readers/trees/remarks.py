"""Whether words that were not read could change a tree's answer."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from capitolato.core.faulttree.model import Event, Trees
from capitolato.core.words import fold, plain

if TYPE_CHECKING:
    from capitolato.readers.trees.definitions import Place

TIME = r"(?:f?h|f?hrs?|hours?|ore|horas?|days?|months?|years?|giorni|mesi|anni|dias|meses|anos)(?![^\W_])"
_SPAN = rf"(?:(?:flight|flying) )?(?:{TIME}|(?:min\w*|s|sec\w*|flights|voli|voos|cycles|cicli|weeks?)\b)"
_CHECK = (
    r"\b(?:interval\w*|every|ogni|cada|periodic\w*|expos\w+|esposi\w+|espost\w|at risk|a rischio|laten\w+|"
    r"dorman\w+|check\w*|test\w*|inspe\w+|ispezion\w+|controll(?:at\w|o|i)|verific\w+|tau|texp|mtbi)\b"
)
_TIMED = re.compile(
    rf"{_CHECK}[^;]{{0,40}}?(?<![\w.,-])(\d[\d.,]*(?: \d{{3}})*) ?({_SPAN})"
    rf"|(?<![\w.,-])(\d[\d.,]*)[ -]?({_SPAN}) {_CHECK}"
    rf"|{_CHECK}[^:]{{0,20}}: (\d[\d.,]*)()$"
)
_LATENT = re.compile(
    r"\b(?:latent\w*|latenza|latenc\w+|dorman\w+|dormient[ei]|dormente|hidden|unrevealed"
    r"|nascost[oi]|ocult[oa]"
    r"|[abcd][ -]check"
    r"|(?:undetected|not detected|non rilevat\w) (?:until|fino)"
    r"|(?:checked|tested|inspected|found|detected|(?:controll|verific|ispezion|rilev)at\w) (?:only |solo )?"
    r"(?:annual\w+|yearly|monthly|weekly|mensilmente|(?:at|during|in|durante|alla) (?:\w+ )?"
    r"(?:overhaul|maintenance|inspection|manutenzione|revisione|ispezione)))\b"
)
_DENIED = re.compile(
    r"\b(?:no|not|non|nao|never|nessun\w?|senza|without)\W+(?:(?:a|an|e|un|guast[oi])\W+)?"
    r"(?:laten|dorm|hidden)\w*"
    r"|(?:laten|dorm|hidden)[^:]{0,20}: "
    r"(?:n|no|not|non|nao|none|f|false|falso|0|evident\w*|active|attivo|ativo)\b"
)
_EACH_FLIGHT = re.compile(r"\b(?:each|every|ogni|cada) (?:flight|volo|voo)\b|\bpre-?(?:flight|volo)")
_COMMON = r"(?:\bccf\b|common[ -](?:cause|mode)|caus[ae] comun[ei]|modo comune|causa comum)"
_FACTOR = re.compile(
    rf"(?:\bbeta|β)(?:[ -]factor)?(?: of| di)?[ =:]*(?:0[.,]\d|\d[\d.,]* ?%)|{_COMMON}\W*(?:\w+\W+){{0,3}}?"
    rf"(?:with\b|con\b|com\b|0[.,]\d|\d+ ?%)|{_COMMON}[^:]{{0,12}}: (?!no|false|0$)|\d ?% (?:\w+ )?{_COMMON}"
)
_ITSELF = re.compile(rf"(?:guasto (?:di|da|per) )?{_COMMON}(?: failure| loss)?(?: of| d\w+| \()")
_PER = r"(?<![\d)])(?<![\d)] )(?:/ ?|\bp[eo]r |\ball')"
_HOURLY = re.compile(rf"{_PER}(?:flight |flying )?(?:f?h|hr|hour|h?ora)\b|\b(?:hourly|orari[ao])\b")
_NOT_HOURLY = re.compile(
    rf"{_PER}(?:year|anno|ano|cycle|ciclo|demand|minut\w|million|milione|flight(?![ -]h)|volo)\b"
)
_SIEVE = re.compile(
    "laten|dorm|hidden|unrev|nascost|ocult|detect|rilev|found|check|test|inspe|ispez|controll|verific|"
    "interval|every|ogni|cada|periodic|expos|espos|risk|rischio|tau|texp|mtbi|"
    "beta|β|ccf|com[mu]|/|p[eo]r[ _]|all'|hourly|orari"
)
"""A piece of every phrase above."""
_WORD = re.compile(r"[\w.-]*\w")
_NUMBER = re.compile(r"[<>≤≥~= ]*[\d.,]*\d(?:[eE][-+]?\d+| ?[x×] ?10\S+)? ?%?")
_HARMLESS = re.compile(
    r"\b(?:id|n|no|nr|num\w*|pn|part|parte|item|serial|ref\w*|rif\w*|doc\w*|source|fonte|page|pag\w*|sheet|"
    r"foglio|row|riga|line|rev\w*|issue|ver|version\w*|edi\w+|date|data|year|anno|author|autor\w|owner|ata|chapter|"
    r"capitolo|section|sezione|par\w*graf\w|level|livello|depth|order|ordine|index|code|codice|zone|zona|"
    r"dal|fdal|idal|severity|severita|cat\w*|class\w*|fmea|fmeca|fmes|lcn|nsn|cage|drawing|disegno|fig\w*|"
    r"x|y|width|height|colou?r|font|importance|importanza|fv|fussell|birnbaum|raw|rrw|contribut\w+|rank)\b"
)


class Remark(NamedTuple):
    place: Place
    text: str
    names: Sequence[str] = ()
    """What it stands beside. If empty, the names in its own words count."""
    bears: bool | None = None
    """None leaves it to its words."""
    listed: bool = True
    """If not, it is reported only where it bears."""


def is_figure(header: str, cell: str) -> bool:
    """Whether a cell is a number, and its header does not show it to be a mere reference."""
    return bool(_NUMBER.fullmatch(cell)) and header.strip() != "#" and not (_HARMLESS.search(fold(header)))


def says_latent(text: str) -> bool:
    return bool(_LATENT.search(_DENIED.sub("", _plain(text))))


def _plain(text: str) -> str:
    return " ".join(plain(text[:2000]).replace("_", " ").split())


def may_bear(text: str) -> bool:
    """A first sieve, which needs no tree."""
    return bool(_SIEVE.search(plain(text[:2000])))


def named(text: str, trees: Trees) -> list[str]:
    """The ids in a sentence. A single letter is more likely a word."""
    words = dict.fromkeys(_WORD.findall(text))
    return [word for word in words if len(word) > 1 and (word in trees.events or word in trees.gates)]


def bears(text: str, events: Sequence[Event], grouped: bool) -> bool:
    """Whether the words say something of these events that their figures do not hold already."""
    words = _plain(text)
    rated = [event for event in events if event.rate is not None]
    hours = [time for event in rated if (time := event.interval or event.exposure)]
    if _FACTOR.search(words) and not (grouped or _ITSELF.match(words)):
        return True
    if not rated:
        return bool(events and _HOURLY.search(words))
    times = [[part for part in found.groups() if part is not None] for found in _TIMED.finditer(words)]
    if times and not any(_among(number, unit, hours) for number, unit in times):
        return True
    if says_latent(text) and not (hours or _EACH_FLIGHT.search(words)):
        return True
    return len(events) == len(rated) == 1 and bool(_NOT_HOURLY.search(words))


def _among(number: str, unit: str, hours: Sequence[float]) -> bool:
    digits = re.sub(r"[., ](?=\d{3}(?!\d))", "", number) if number[0] != "0" else number
    try:
        value = float(digits.rstrip(".,").replace(",", "."))
    except ValueError:
        return False
    size = 1 / 60 if unit.startswith("min") else 1 / 3600 if unit.startswith("s") else 1
    return any(math.isclose(value * size, each) for each in hours)
