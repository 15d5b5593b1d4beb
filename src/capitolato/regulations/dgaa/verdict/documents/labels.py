"""The words by which a verdict's lists are written, and known again when they come back signed.

Signed workbooks outlive a release: a word that is changed here must still be read.
"""

from __future__ import annotations

from capitolato.engine.pack import Pack
from capitolato.regulations.dgaa.contract.documents import labels as label
from capitolato.regulations.dgaa.verdict.results import State
from capitolato.regulations.report.labels import OUTCOME
from capitolato.text import Text, join, tr, tr_as

FINDINGS = tr("Findings")
TABS = {"technical_director": tr("Sign TD"), "programme_technical_manager": tr("Sign PTM")}
FOOT = {"name": tr("Name and rank"), "date": tr("Date"), "signature": tr("Signature")}
COLUMNS = {
    "id": label.ID,
    "description": label.DESCRIPTION,
    "index": label.INDEX,
    "probability": label.PROBABILITY,
    "single_failure": label.SINGLE_FAILURE,
    "system_loss": label.LOSS,
    "justification": label.JUSTIFICATION,
    "findings": FINDINGS,
    "authority": label.AUTHORITY,
    "state": tr_as("acceptance", "State"),
    "reasons": tr("Why it lapsed"),
    "name": tr("Accepted by"),
    "date": FOOT["date"],
}
HISTORY = {
    "number": tr_as("history", "Delivery"),
    "files": tr_as("history", "Files"),
    "digest": tr_as("history", "Fingerprint"),
    "value": tr_as("history", "Stated sum"),
    "at_most": tr_as("history", "At most"),
    "limit": label.LIMIT,
    "met": OUTCOME,
}
LEDGER = {
    "file": tr("File"),
    "sheet": tr("Sheet"),
    "what": tr("What"),
    "counts": tr("Counts"),
    "why": tr("Why"),
}
WHOLE_SHEET = tr("the whole sheet")
WAITING = tr_as("acceptance", "Waiting")
STATES: dict[State, Text] = {
    "accepted": tr_as("acceptance", "Accepted"),
    "lapsed": tr_as("acceptance", "Lapsed"),
    "not_needed": tr_as("acceptance", "Not needed now"),
}
REASONS = {
    "severity": tr("worse severity"),
    "probability": tr("higher or unknown probability"),
    "single_failure": tr("single failure no longer excluded"),
    "system_loss": tr("system loss no longer excluded"),
    "justification": tr("changed justification"),
    "authority": tr("no longer for this authority"),
}


def list_title(pack: Pack, authority: str) -> Text:
    return join([tr("To be signed"), pack.term("authorities", authority)], ": ")
