"""The words by which the tables of queries are written, and known again when they come back.

Answered workbooks outlive a release: a word that is changed here must still be read.
"""

from __future__ import annotations

from typing import Literal

from capitolato.regulations.report.labels import OUTCOME, SOURCE
from capitolato.text import Text, tr, tr_as

Outcome = Literal["cleared", "upheld"]

TAB = tr_as("query", "Queries")
CONTRACTOR_TITLE = tr("Queries to the contractor")
DELIVERY = tr_as("query", "Delivery")
COLUMNS = {
    "query": tr_as("query", "Query"),
    "group": tr_as("query", "Group"),
    "state": tr_as("query", "State"),
    "conditions": tr_as("query", "Conditions"),
    "place": tr_as("query", "Where"),
    "quote": tr_as("query", "Words quoted"),
    "question": tr_as("query", "Question"),
    "source": SOURCE,
    "outcome": OUTCOME,
    "reason": tr_as("query", "Reason"),
    "by": tr_as("query", "Answered by"),
    "reply": tr_as("query", "Contractor's reply"),
    "lapsed": tr_as("query", "Former query"),
}
OUTCOMES: dict[Outcome, Text] = {"cleared": tr_as("query", "Cleared"), "upheld": tr_as("query", "Upheld")}
OPEN = tr_as("query", "Open")
ANSWERED = tr_as("query", "Answered")
WHOLE_GROUP = tr_as("query", "Whole group")
