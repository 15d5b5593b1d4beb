"""The headers of a gate table, in English, Italian and Portuguese."""

from __future__ import annotations

import re
from collections.abc import Container

from capitolato.readers.tables.headers import Matcher, Wanted

NAMES = {
    "id": "id, identifier, gate id, event id, node, node id, identificativo, codice, nodo, "
    "identificador, código, nó",
    "type": "type, gate type, node type, tipo, tipo di porta, tipo porta, tipo de porta",
    "inputs": "inputs, input, children, ingressi, ingresso, figli, entradas, entrada, filhos",
    "parent": "parent, parents, parent id, parent gate, parent node, parent name, parent event, padre, "
    "id padre, nodo padre, porta padre, evento padre, genitore, pai, nó pai",
    "child": "child, child id, child name, child node, child event, figlio, id figlio, nodo figlio, "
    "evento figlio, filho, nó filho",
    "k": "k, at least, min, vote number, almeno, pelo menos",
    "probability": "probability, prob, p, q, failure probability, probabilità, probabilità di guasto, "
    "probabilidade, probabilidade de falha",
    "rate": "rate, failure rate, lambda, λ, tasso, tasso di guasto, rateo, rateo di guasto, taxa, "
    "taxa de falha, taxa de falhas",
    "interval": "interval, check interval, test interval, inspection interval, intervallo, "
    "intervallo di controllo, intervallo di verifica, intervallo di ispezione, intervalo, "
    "intervalo de verificação, intervalo de inspeção, proof test interval, intervallo di test, "
    "intervallo di prova, intervalo de teste",
    "exposure": "exposure, exposure time, time at risk, at risk time, risk time, texp, t exp, esposizione, "
    "tempo di esposizione, tempo a rischio, tempo di rischio, exposição, tempo de exposição, tempo em risco",
    "beta": "beta, β, beta factor, β factor, ccf beta, ccf factor, common cause factor, fattore beta, "
    "fattore β, fattore di causa comune, fator beta",
    "group": "ccf group, ccf, ccg, common cause, common cause group, gruppo ccf, causa comune, "
    "gruppo di causa comune, grupo ccf, causa comum, grupo de causa comum",
    "state": "state, house state, logic mode, value, stato, valore, estado, valor",
    "description": "description, label, descrizione, descrição",
}
FIGURES = ("probability", "rate", "interval", "exposure", "beta")
TIMES = ("interval", "exposure")
_HOURS = ("h", "fh", "hours", "ore", "horas")
_BARE_UNITS = {"rate": ("fit", "fpmh"), **dict.fromkeys(TIMES, (*_HOURS, "min"))}
WEAKER = {
    "id": (
        *("name", "nome", "gate", "porta", "event", "evento", "ref"),
        *("gate name", "event name", "basic event", "evento base"),
    ),
    "type": (
        *("logic", "logica", "operator", "operatore", "operador", "kind", "symbol", "simbolo"),
        *("event type", "child type", "parent type", "tipo evento", "tipo di evento", "tipo figlio"),
        "tipo padre",
    ),
    "inputs": ("input 1", "input events", "fed by", "eventi in ingresso", "eventos de entrada"),
    "interval": (
        *("periodicity", "periodicità", "periodicidade", "inspection", "tau", "τ"),
        *("latency", "latency time", "dormancy", "dormancy period", "latenza", "tempo di latenza"),
    ),
    "probability": ("unavailability", "indisponibilità", "indisponibilidade"),
    "rate": tuple(f"{name} {unit}".strip() for name in ("mtbf", "mttf") for unit in ("", *_HOURS)),
    "exposure": ("mission time", "tempo di missione", "tempo de missão"),
    "description": ("name", "nome"),
}
MEAN_TIME = re.compile("mt[bt]f", re.IGNORECASE)
"""A header whose figures are the inverse of a rate."""
NUMBERED = re.compile(r"(?:input|child|ingresso|figlio|entrada|filho) ?\d{1,3}")
LEVEL = re.compile(r"(?:(?:tree|outline|indent) )?(?:level|depth)|livello|nivel")
UNIT = re.compile(
    r"(?:(?P<rate>(?:failure )?rate|lambda|λ) |(?P<time>time|interval|exposure) )?"
    r"(?:units?(?: of measure)?|uom|u m|unita(?: di misura)?|unidades?)"
    r"(?: (?:d\w+ )?(?:(?P<tasso>tasso|taxa)|(?P<tempo>tempo|intervall?o)))?"
)
INPUT = re.compile(r"[^\s,;]+")
NOTHING = frozenset(("", "-", "–", "—", "n/a", "N/A", "n.a.", "N.A."))


def ids_in(cell: str, names: Container[str] = ()) -> list[str]:
    """The ids that a cell lists. A bar parts them too, unless it belongs to one of the `names`."""
    words = INPUT.findall(cell)
    # Among other separators, as in "a|b, c", a bar may mean OR.
    if "|" not in cell or any(len(INPUT.findall(part)) > 1 for part in cell.split("|")):
        return words
    return [each for word in words for each in ([word] if word in names else word.split("|")) if each]


def matchers(*required: str) -> list[Matcher]:
    def spellings(key: str) -> list[str]:
        units = ("", *_BARE_UNITS.get(key, ()))
        return [f"{name} {unit}".strip() for name in NAMES[key].split(", ") for unit in units]

    return [Matcher(Wanted(key, spellings(key), key in required, WEAKER.get(key, ())), None) for key in NAMES]


SEVERITY = Wanted("severity", ["severity", "severità", "gravità", "severidade", "gravidade"], False)
"""It marks a table of failure conditions."""

WEIGHTY = Wanted(
    "weighty",
    [
        *(name for key in FIGURES for name in NAMES[key].split(", ") if len(name) > 1),
        *WEAKER["interval"],
        *("λ", "fit", "fpmh", "mtbf", "mttf", "β", "quantity", "qty", "quantità", "quantidade"),
        *("latência", "time", "tempo", "unit", "units", "unità", "unidade"),
    ],
    False,
)
"""A column that is not read, and whose figures or units might change the answer."""
