"""The words that head the columns of the DGAA documents."""

from __future__ import annotations

from capitolato.document.model import Tone
from capitolato.text import Text, tr

TONES: dict[str, Tone] = {
    "unacceptable": "bad",
    "undesirable": "warn",
    "review": "review",
    "acceptable": "good",
}

TITLE = "Capitolato Tecnico"
ID = tr("ID")
DESCRIPTION = tr("Description")
SYSTEM = tr("System")
PHASE = tr("Flight phase")
SEVERITY = tr("Severity")
PROBABILITY = tr("Probability [/h]")
SINGLE_FAILURE = tr("Single failure")
LOSS = tr("System loss")
SOFTWARE = tr("Software")
JUSTIFICATION = tr("Justification")
LEVEL = tr("Level")
INDEX = tr("Index")
DECISION = tr("Decision")
AUTHORITY = tr("Who accepts")
EXEMPTION = tr("Exemption")
CHECK = tr("Check")
VALUE = tr("Value")
LIMIT = tr("Limit")
CLASS = tr("Class")
CONDITIONS = tr("Failure conditions")
CUMULATIVE = tr("Cumulative catastrophic probability")
SYSTEM_LOSS = tr("System-loss probability")
SHARE_1D = tr("Share of 1D conditions")
OTHER_SYSTEMS = tr("other systems")
MATRIX = tr("Hazard risk index matrix")
MATRIX_TAB = tr("Matrix")
CONDITIONS_TAB = tr("Conditions")
SUMS = tr("Sums")

VERDICTS: dict[str, tuple[Text, Tone]] = {
    "compliant": (tr("COMPLIANT"), "good"),
    "incomplete": (tr("INCOMPLETE: facts are missing"), "warn"),
    "non_compliant": (tr("NOT COMPLIANT"), "bad"),
}
MET: dict[bool | None, tuple[Text, Tone]] = {
    True: (tr("Met"), "good"),
    False: (tr("Not met"), "bad"),
    None: (tr("Incomplete"), "warn"),
}
