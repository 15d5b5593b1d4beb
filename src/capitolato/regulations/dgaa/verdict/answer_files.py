"""The answers written in a YAML or JSON file."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Annotated

from pydantic import BeforeValidator, Field, WithJsonSchema

from capitolato.engine.pack import Pack
from capitolato.errors import BadValue, Problem
from capitolato.files import Source
from capitolato.readers.fields import Format, Line, Model
from capitolato.readers.models import validate
from capitolato.readers.yaml import Tree, read_tree
from capitolato.regulations.dgaa.verdict.answer_parts import AnswerParts, parse_outcome
from capitolato.regulations.dgaa.verdict.documents.query_labels import Outcome
from capitolato.regulations.dgaa.verdict.results import Answer
from capitolato.regulations.dgaa.verdict.sheet_answers import FileAnswers, PlacedAnswer

_STRING = {"type": "string"}
_Ids = Annotated[
    list[Line],
    Field(min_length=1),
    BeforeValidator(lambda value: [value] if isinstance(value, str) else value),
    WithJsonSchema({"anyOf": [_STRING, {"type": "array", "items": _STRING, "minItems": 1}]}),
]
_Outcome = Annotated[
    Outcome,
    BeforeValidator(parse_outcome),
    WithJsonSchema({"enum": ["cleared", "upheld", "chiarito", "confermato"]}),
]


class GivenAnswer(Model):
    query: _Ids
    """A query's id, or the ids of several that one answer settles."""
    outcome: _Outcome
    """`cleared` (`chiarito`) finds for the contractor, and `upheld` (`confermato`) against."""
    reason: Line
    """What was checked, and what was found. The verdict prints it."""
    by: Line
    """The name of whoever answers."""


class AnswersFile(Model):
    """A reviewer's answers to a verdict's queries."""

    format: Format = 1
    answers: tuple[GivenAnswer, ...] = ()


def read_file_answers(source: Source, pack: Pack) -> FileAnswers:
    tree, parts = read_tree(source), AnswerParts(pack)
    file, faults = validate(AnswersFile, tree.data or {}, tree)
    # A blank is at fault twice over; the message that says what to write there is the one to keep.
    by_key = {(fault.key, str(fault.where)): fault for fault in _placeholders(tree, parts)}
    others = [fault for fault in faults if (fault.key, str(fault.where)) not in by_key]
    found = FileAnswers(problems=[*tree.problems, *others, *by_key.values()], warnings=[*tree.warnings])
    for index, given in enumerate(file.answers if file and not found.problems else ()):
        where = tree.problem(("answers", index), "", "").where
        for query in given.query:
            answer = Answer(query, given.outcome, parts.reason(given.reason), parts.name(given.by))
            found.answers.append(PlacedAnswer(answer, source.name, where))
    return found


def _placeholders(tree: Tree, parts: AnswerParts) -> Iterator[Problem]:
    """The reasons and names that are none. They are judged as written, so that no other fault hides them."""
    items = tree.data.get("answers") if isinstance(tree.data, dict) else None
    for index, item in enumerate(items if isinstance(items, list) else ()):
        for key, parse in (("reason", parts.reason), ("by", parts.name)):
            if isinstance(item, dict) and isinstance(item.get(key), str):
                try:
                    parse(item[key])
                except BadValue as error:
                    yield tree.problem(("answers", index, key), error.cause, error.mend)
