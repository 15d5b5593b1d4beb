"""The heading of a drone's assessment, and how it prints a risk."""

from __future__ import annotations

from capitolato.document.model import Value
from capitolato.readers.fields import Day, Line, Model
from capitolato.regulations.ground.rounding import up
from capitolato.regulations.report.labels import TO_COMPLETE
from capitolato.text import Text, Words, sci, tr


class Reference(Model):
    """The heading of a drone's assessment."""

    number: Line | None = None
    date: Day | None = None
    operator: Line | None = None

    def fields(self, aircraft: str | None) -> list[tuple[Words, Value]]:
        return [
            (tr("Document no."), self.number or TO_COMPLETE),
            (tr("Date"), str(self.date) if self.date else TO_COMPLETE),
            (tr("Operator"), self.operator or TO_COMPLETE),
            (tr("Aircraft"), aircraft or TO_COMPLETE),
        ]


def risk_text(risk: float) -> Text:
    """Rounded up, so that a risk just over a limit never reads as equal to it."""
    return sci(up(risk))
