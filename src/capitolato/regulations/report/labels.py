"""The words and small forms that every regulation's document has."""

from __future__ import annotations

from decimal import Decimal

from capitolato.document.model import Fields
from capitolato.text import NO, YES, Text, Words, join, num, tr

SOURCE = tr("Source")
OUTCOME = tr("Outcome")
READING = tr("Reading")
TO_COMPLETE = tr("[to be completed]")

_SIGNER = tr("Name and position")


def document_title(name: Words, number: str | None, aircraft: str | None) -> Text:
    return join(filter(None, [name, number, aircraft]), " · ")


def stated(value: Decimal | float | Words | None, unit: str = "") -> Words:
    """An input as a document shows it."""
    if value is None:
        return tr("not stated")
    if isinstance(value, bool):
        return YES if value else NO
    if isinstance(value, str | Text):
        return value
    return join([num(value, 6), unit], "" if unit in ("", "°") else " ")


def signature(signer: Text = _SIGNER) -> Fields:
    lines = (signer, tr("Date"), tr("Signature"))
    return Fields([(line, "\n") for line in lines])
