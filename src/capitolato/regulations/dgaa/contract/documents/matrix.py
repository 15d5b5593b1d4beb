"""The hazard risk index matrix, and who accepts each risk."""

from __future__ import annotations

from collections.abc import Mapping

from capitolato.document.model import Cell, Column, Paragraph, Table, Value
from capitolato.regulations.dgaa.contract.documents.labels import AUTHORITY, DECISION, TONES
from capitolato.regulations.dgaa.contract.terms import Contract
from capitolato.regulations.report.labels import SOURCE
from capitolato.text import Text, join, tr


def matrix_columns(contract: Contract) -> list[Column]:
    pack, severities = contract.pack, contract.reference.severities
    return [
        Column(tr("Level and probability p per flight hour"), 28),
        *(Column(join([s, pack.term("severities", s)], " "), 18, centred=True) for s in severities),
    ]


def level_text(contract: Contract, level: str) -> Text:
    name = contract.pack.term("levels", level)
    return join([level, " ", name, "\n", contract.reference.band_text(level)], "")


def matrix_cell(contract: Contract, index: str, count: int = 0) -> Cell:
    """It names its decision, so that colour is never the only signal."""
    decision = contract.reference.matrix[index]
    label = f"{index} ({count})" if count else index
    return Cell(
        join([label, contract.pack.term("decisions", decision)], " "), TONES[decision], bold=bool(count)
    )


def matrix_table(contract: Contract, counts: Mapping[str, int] = {}) -> Table:
    def row(level: str) -> list[Value]:
        indices = [f"{severity}{level}" for severity in contract.reference.severities]
        return [level_text(contract, level), *(matrix_cell(contract, i, counts.get(i, 0)) for i in indices)]

    return Table(matrix_columns(contract), [*map(row, reversed(contract.reference.levels))])


def acceptance_table(contract: Contract) -> Table:
    reference, pack = contract.reference, contract.pack
    columns = [
        Column(DECISION, 18),
        Column(tr("Indices"), 20),
        Column(tr("What it means"), 38),
        Column(AUTHORITY, 24),
    ]
    nobody = {"unacceptable": tr("Nobody")}
    rows: list[list[Value]] = [
        [
            Cell(pack.term("decisions", decision), TONES[decision], bold=True),
            ", ".join(reference.cells(decision)),
            pack.term("consequences", decision),
            pack.term("authorities", authority) if authority else nobody.get(decision, "–"),
        ]
        for decision, authority in reference.authorities.items()
        if reference.cells(decision)
    ]
    return Table(columns, rows)


def matrix_sources(contract: Contract) -> Paragraph:
    rules = ("probability levels", "acceptance", "derivation: adoption", "derivation: undesirable 3c")
    sources = dict.fromkeys(step.source.text for step in contract.ask.trace if step.rule in rules)
    return Paragraph(join([SOURCE, join(sources, "; ")], ": "), note=True)
