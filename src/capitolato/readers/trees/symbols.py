"""The types of a gate table's rows, in English, Italian and Portuguese."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from capitolato.core.faulttree.model import Connective
from capitolato.core.words import fold

CONNECTIVES: dict[str, Connective] = {
    "and": "and", "or": "or", "vote": "vote", "not": "not", "xor": "xor",
    "inhibit": "and", "priority_and": "and", "nand": "and", "nor": "or", "transfer": "or",
}  # fmt: skip
EVENTS = frozenset(("event", "undeveloped", "dormant", "conditioning", "house"))
DRAWN = frozenset(("undeveloped", "dormant", "conditioning", "inhibit", "priority_and"))
_WORDS = {
    "and": "and, e",
    "or": "or, o, ou",
    "vote": "vote, voting, voted, atleast, at least, k of n, k out of n, koon, moon, k n, m n, majority, "
    "combination, voting or, voto, votazione, maggioranza, almeno, k su n, votação, pelo menos",
    "not": "not, non, não",
    "xor": "xor, exclusive or, o esclusivo, or esclusivo, ou exclusivo",
    "nand": "nand",
    "nor": "nor",
    "inhibit": "inhibit, inh, inhibition, inibizione, inibitore, inibitrice, inibição, inibidora",
    "priority_and": "priority and, pand, priority, and priority, and prioritario, e prioritario, "
    "and prioritaria, and con priorità, and a priorità, e con priorità, priorità, prioridade",
    "transfer": "transfer, transfer in, transfer out, tran, null, trasferimento, rimando, rinvio, "
    "trasferimento in ingresso, trasferimento in uscita, transferência",
    "event": "event, basic, be, primary, base, primario, elementare, básico, evento, ccf, common cause",
    "undeveloped": "undeveloped, undev, diamond, non sviluppato, não desenvolvido",
    "dormant": "dormant, latent, hidden, dormiente, latente, nascosto, dormente, oculto",
    "conditioning": "conditioning, conditional, condition, condizionante, condizionale, condizione, "
    "condicionante, condicional, condição",
    "house": "house, external, casa, esterno, externo",
    "gate": "gate, porta, top, intermediate, intermedio, intermediário",
}
_KINDS = {fold(word).replace(" ", ""): kind for kind, words in _WORDS.items() for word in words.split(", ")}
NAMES = tuple(kind.replace("_", " ") for kind in _WORDS if kind != "gate")
_NOUN = re.compile(r"^(?:porta(?: logica)?|gate|evento|guasto|falha)(?: d[ie])? | (?:gate|event|failure)$")
_COUNT = re.compile(r"(.*?) ?(\d{1,6})(?: (?:(?:oo|of|out of|su|de|em) )?(\d{1,6}))?(?: (\D+))?")
_TRUTHS = {
    **dict.fromkeys(("true", "on", "yes", "vero", "si", "verdadeiro", "sim"), True),
    **dict.fromkeys(("false", "off", "no", "falso", "nao"), False),
}


class Symbol(NamedTuple):
    kind: str
    """`gate` says only that the row is a gate, and leaves its logic to another column."""
    k: int | None = None
    n: int | None = None
    state: bool | None = None


def truth(cell: str) -> bool | None:
    return {"1": True, "0": False}.get(cell, _TRUTHS.get(fold(cell)))


def _kind(words: str) -> str | None:
    return _KINDS.get(_NOUN.sub("", words).replace(" ", ""))


@lru_cache(maxsize=1024)
def symbol_of(cell: str) -> Symbol | None:
    words = fold(cell)
    if kind := _kind(words):
        return Symbol(kind)
    opening, _, last = words.rpartition(" ")
    if last in _TRUTHS and _kind(opening) == "house":
        return Symbol("house", state=_TRUTHS[last])
    if (count := _COUNT.fullmatch(words)) and not re.search(r"\d[.,]\d|[<≤]|>(?!=)", cell):
        others = {_kind(each) for each in (count[1], count[4]) if each}
        if others <= {"vote", "gate"} and (count[3] or "vote" in others):
            return Symbol("vote", int(count[2]), int(count[3]) if count[3] else None)
    return None


@lru_cache(maxsize=1024)
def kind_of(cell: str) -> str | None:
    symbol = symbol_of(cell) if len(cell) < 40 else None
    return symbol.kind if symbol else None


@lru_cache(maxsize=1024)
def is_logic(cell: str) -> bool:
    """Whether the type marks a gate table. A part may well be a `transfer`."""
    return kind_of(cell) in CONNECTIVES and kind_of(cell) != "transfer"


def is_plain_logic(cell: str) -> bool:
    """Whether it can be nothing but a gate's type. A lone E or O, or 2-3, may be a code."""
    return len(cell) > 1 and cell[0].isalpha() and is_logic(cell)
