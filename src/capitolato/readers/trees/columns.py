"""The words of a gate table, in English, Italian and Portuguese."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Literal

from capitolato.core.faulttree.model import Connective
from capitolato.readers.tables.headers import Wanted, header_key

NAMES = {
    "id": "id, identifier, gate id, event id, node, node id, identificativo, codice, nodo, "
    "identificador, código, nó",
    "type": "type, gate type, node type, tipo, tipo di porta, tipo porta, tipo de porta",
    "inputs": "inputs, input, children, ingressi, ingresso, figli, entradas, entrada, filhos",
    "k": "k, at least, min, almeno, pelo menos",
    "probability": "probability, prob, p, q, failure probability, probabilità, probabilità di guasto, "
    "probabilidade, probabilidade de falha",
    "rate": "rate, failure rate, lambda, λ, tasso, tasso di guasto, rateo, rateo di guasto, taxa, "
    "taxa de falha, "
    "taxa de falhas",
    "interval": "interval, check interval, test interval, inspection interval, intervallo, "
    "intervallo di controllo, "
    "intervallo di verifica, intervallo di ispezione, intervalo, intervalo de verificação, "
    "intervalo de inspeção",
    "description": "description, label, descrizione, descrição",
}
FIGURES = ("probability", "rate", "interval")
_BARE_UNITS = {"rate": ("fit", "fpmh"), "interval": ("h", "fh", "hours", "ore", "horas", "min")}
WEAKER = {
    "id": ("name", "nome", "gate", "porta", "event", "evento", "ref"),
    "type": ("logic", "logica", "operator", "operatore", "operador", "kind"),
    "inputs": ("input 1", "input events", "fed by", "eventi in ingresso", "eventos de entrada"),
    "interval": ("periodicity", "periodicità", "periodicidade", "inspection", "tau", "τ"),
    "description": ("name", "nome"),
}
INPUT = re.compile(r"[^\s,;]+")

_TYPES: dict[Connective | Literal["event"], str] = {
    "and": "and, e",
    "or": "or, o, ou",
    "vote": "vote, voting, atleast, at least, k of n, k out of n, koon, voto, votazione, almeno, "
    "votação, pelo menos",
    "not": "not, non, não",
    "xor": "xor, exclusive or, o esclusivo, or esclusivo, ou exclusivo",
    "event": "event, basic, basic event, evento, base, evento base, evento di base, básico, evento básico",
}
TYPES = {header_key(word): kind for kind, words in _TYPES.items() for word in words.split(", ")}
TYPE_NAMES = tuple(_TYPES)


@lru_cache(maxsize=256)
def type_of(cell: str) -> Connective | Literal["event"] | None:
    # A bracket may hold what changes the meaning, and `header_key` would drop it.
    words = header_key(re.sub(r"[()\[\]{}]", " ", cell))
    return TYPES.get(words.removeprefix("porta ").removesuffix(" gate"))


WANTED = [
    Wanted(
        key,
        [f"{name} {unit}".strip() for name in names.split(", ") for unit in ("", *_BARE_UNITS.get(key, ()))],
        key in ("id", "type"),
        WEAKER.get(key, ()),
    )
    for key, names in NAMES.items()
]

SEVERITY = Wanted("severity", ["severity", "severità", "gravità", "severidade", "gravidade"], False)
"""It marks a table of failure conditions."""

WEIGHTY = Wanted(
    "weighty",
    [
        *(name for key in FIGURES for name in NAMES[key].split(", ") if len(name) > 1),
        *WEAKER["interval"],
        *("λ", "fit", "fpmh", "mtbf", "mttf", "beta", "β", "quantity", "qty", "quantità", "quantidade"),
        *("exposure", "esposizione", "exposição", "latency", "latenza", "latência", "dormancy"),
        *("time", "tempo", "unit", "units", "unità", "unidade"),
    ],
    False,
)
"""A column that is not read, and whose figures or units might change the answer."""
