"""A reviewer's answers to the queries, from a file."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal

from capitolato.files import Source
from capitolato.readers.fields import Format, Line, Model
from capitolato.readers.models import read_model
from capitolato.regulations.dgaa.verdict.results import Answer


class GivenAnswer(Model):
    query: Line | list[Line]
    """A query's id, or the ids of several that one answer settles."""
    outcome: Literal["cleared", "upheld"]
    reason: Line
    by: Line


class AnswersFile(Model):
    """A reviewer's answers to a verdict's queries."""

    format: Format = 1
    answers: list[GivenAnswer]


def read_answers(sources: Sequence[Source]) -> list[Answer]:
    return [
        Answer(query, given.outcome, given.reason, given.by)
        for source in sources
        for given in read_model(AnswersFile, source)[0].answers
        for query in ([given.query] if isinstance(given.query, str) else given.query)
    ]
