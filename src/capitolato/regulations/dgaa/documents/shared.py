"""Labels and tables that the DGAA documents share."""

from __future__ import annotations

from collections.abc import Mapping

from capitolato.document.model import Cell, Column, Fields, Paragraph, Table, Tone, Value
from capitolato.regulations.common import SOURCE, TO_COMPLETE, document_title
from capitolato.regulations.dgaa.contract import Contract
from capitolato.text import Text, join

TONES: dict[str, Tone] = {
    "unacceptable": "bad",
    "undesirable": "warn",
    "review": "review",
    "acceptable": "good",
}

TITLE = "Capitolato Tecnico"
ID = Text("ID", "ID")
DESCRIPTION = Text("Descrizione", "Description")
SYSTEM = Text("Sistema", "System")
PHASE = Text("Fase di volo", "Flight phase")
SEVERITY = Text("Severità", "Severity")
PROBABILITY = Text("Probabilità [/h]", "Probability [/h]")
SINGLE_FAILURE = Text("Guasto singolo", "Single failure")
LOSS = Text("Perdita del sistema", "System loss")
SOFTWARE = Text("Software", "Software")
JUSTIFICATION = Text("Giustificazione", "Justification")
LEVEL = Text("Livello", "Level")
INDEX = Text("Indice", "Index")
DECISION = Text("Decisione", "Decision")
AUTHORITY = Text("Chi accetta", "Who accepts")
EXEMPTION = Text("Deroga", "Exemption")
CHECK = Text("Verifica", "Check")
VALUE = Text("Valore", "Value")
LIMIT = Text("Limite", "Limit")
CLASS = Text("Classe", "Class")
CONDITIONS = Text("Condizioni di guasto", "Failure conditions")
CUMULATIVE = Text("Probabilità cumulativa catastrofica", "Cumulative catastrophic probability")
SYSTEM_LOSS = Text("Probabilità di perdita del sistema", "System-loss probability")
SHARE_1D = Text("Quota delle condizioni 1D", "Share of 1D conditions")
ALLOCATION = Text("Allocazione: {name}", "Allocation: {name}")
OTHER_SYSTEMS = Text("altri sistemi", "other systems")
MATRIX = Text("Matrice degli indici di rischio", "Hazard risk index matrix")
MATRIX_TAB = Text("Matrice", "Matrix")
CONDITIONS_TAB = Text("Condizioni", "Conditions")
SUMS = Text("Somme", "Sums")

VERDICTS: dict[str, tuple[Text, Tone]] = {
    "compliant": (Text("CONFORME", "COMPLIANT"), "good"),
    "incomplete": (Text("INCOMPLETO: mancano dei dati", "INCOMPLETE: facts are missing"), "warn"),
    "non_compliant": (Text("NON CONFORME", "NOT COMPLIANT"), "bad"),
}
MET: dict[bool | None, tuple[Text, Tone]] = {
    True: (Text("Rispettato", "Met"), "good"),
    False: (Text("Non rispettato", "Not met"), "bad"),
    None: (Text("Incompleto", "Incomplete"), "warn"),
}


def title(contract: Contract) -> str:
    programme = contract.programme
    return document_title(TITLE, programme.document.number, programme.aircraft.designation).en


def identity(contract: Contract) -> Fields:
    """What §2.3.2 wants on the cover."""
    cover, aircraft = contract.programme.document, contract.programme.aircraft
    return Fields(
        [
            (Text("Aeromobile", "Aircraft"), aircraft.designation or TO_COMPLETE),
            (Text("Capitolato Tecnico n.", "Capitolato Tecnico no."), cover.number or TO_COMPLETE),
            (Text("Data", "Date"), cover.date.isoformat() if cover.date else TO_COMPLETE),
            (Text("Ditta Responsabile di Sistema", "Contractor"), cover.contractor or TO_COMPLETE),
        ]
    )


def class_text(contract: Contract) -> Text:
    name = contract.reference.safety_class
    return join([name, contract.pack.term("classes", name)], ": ")


def matrix_table(contract: Contract, counts: Mapping[str, int] | None = None) -> Table:
    """The coloured matrix. Each cell names its decision, so that colour is never the only signal."""
    reference, pack = contract.reference, contract.pack

    def cell(index: str) -> Cell:
        decision = reference.matrix[index]
        count = counts[index] if counts else 0
        label = f"{index} ({count})" if count else index
        return Cell(join([label, pack.term("decisions", decision)], " "), TONES[decision], bold=bool(count))

    columns = [
        Column(
            Text("Livello e probabilità p per ora di volo", "Level and probability p per flight hour"), 28
        ),
        *(Column(join([s, pack.term("severities", s)], " "), 18, centred=True) for s in reference.severities),
    ]
    rows: list[list[Value]] = [
        [
            join([level, " ", pack.term("levels", level), "\n", reference.band_text(level)], ""),
            *(cell(f"{severity}{level}") for severity in reference.severities),
        ]
        for level in reversed(reference.levels)
    ]
    return Table(columns, rows)


def acceptance_table(contract: Contract) -> Table:
    reference, pack = contract.reference, contract.pack
    columns = [
        Column(DECISION, 18),
        Column(Text("Indici", "Indices"), 20),
        Column(Text("Che cosa comporta", "What it means"), 38),
        Column(AUTHORITY, 24),
    ]
    nobody = {"unacceptable": Text("Nessuno", "Nobody")}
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
