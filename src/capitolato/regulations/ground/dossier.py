"""The heading of a drone's assessment, who signs it, and how it prints a risk."""

from __future__ import annotations

from capitolato.document.model import Block, Fields, Heading, Value
from capitolato.readers.fields import Day, Line, Model
from capitolato.regulations.ground.rounding import up
from capitolato.regulations.report.labels import TO_COMPLETE
from capitolato.text import Text, Words, sci, tr

_NAME, _BLANK = tr("Name and position"), "\n"


class Reference(Model):
    """The heading of a drone's assessment."""

    number: Line | None = None
    date: Day | None = None
    operator: Line | None = None
    prepared_by: Line | None = None

    def fields(self, aircraft: str | None) -> list[tuple[Words, Value]]:
        return [
            (tr("Document no."), self.number or TO_COMPLETE),
            (tr("Date"), str(self.date) if self.date else TO_COMPLETE),
            (tr("Operator"), self.operator or TO_COMPLETE),
            (tr("Aircraft"), aircraft or TO_COMPLETE),
        ]


class Identity(Model):
    """Which aircraft it is, and what lets it fly."""

    designation: Line | None = None
    manufacturer: Line | None = None
    serial: Line | None = None
    registration: Line | None = None
    permit: Line | None = None
    """Its permit to fly or its certificate: the kind, the number and the date."""

    def fields(self) -> list[tuple[Words, Value]]:
        """What follows `Reference.fields`."""
        return [
            (tr("Manufacturer"), self.manufacturer or TO_COMPLETE),
            (tr("Serial number"), self.serial or TO_COMPLETE),
            (tr("Registration mark"), self.registration or TO_COMPLETE),
            (tr("Permit or certificate"), self.permit or TO_COMPLETE),
        ]


def signing_blocks(reference: Reference, authority: Words | None = None) -> list[Block]:
    """One block for whoever prepared the assessment, and one for the `authority` that decides on it."""
    signed: list[tuple[Words, Value]] = [(tr("Date"), _BLANK), (tr("Signature"), _BLANK)]
    choices = tr("☐ Approved   ☐ Approved with conditions   ☐ Not approved")
    return [
        Heading(tr("Prepared by")),
        Fields([(_NAME, reference.prepared_by or _BLANK), *signed]),
        Heading(tr("The authority's decision")),
        Fields(
            [
                (tr("Deciding authority"), authority or _BLANK),
                (tr("Decision"), choices),
                (tr("Conditions or reasons"), _BLANK * 3),
                (_NAME, _BLANK),
                *signed,
            ]
        ),
    ]


def risk_text(risk: float) -> Text:
    """Rounded up, so that a risk just over a limit never reads as equal to it."""
    return sci(up(risk))
