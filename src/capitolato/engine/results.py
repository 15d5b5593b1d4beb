"""What every result carries: its warnings, its trace and the rules that it came from."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field, GetCoreSchemaHandler, PlainSerializer
from pydantic.json_schema import SkipJsonSchema
from pydantic_core import core_schema, to_json

from capitolato.files import Source
from capitolato.text import Lang, Text, Words, say


class Message(str):
    """An English string that keeps its translations, for JSON and documents in other languages."""

    text: Text

    def __new__(cls, words: Words) -> Message:
        message = super().__new__(cls, str(words))
        message.text = words if isinstance(words, Text) else Text(words, words)
        return message

    @classmethod
    def __get_pydantic_core_schema__(cls, _: Any, __: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        def serialise(message: Message, info: core_schema.SerializationInfo) -> str:
            return say(message.text, (info.context or {}).get("lang", "en"), " / ")

        return core_schema.no_info_plain_validator_function(
            lambda value: value if isinstance(value, Message) else Message(value),
            serialization=core_schema.plain_serializer_function_ser_schema(
                serialise, info_arg=True, return_schema=core_schema.str_schema()
            ),
        )


def _languages(text: Text) -> dict[str, str]:
    return {"it": text.it, "en": text.en}


Translated = Annotated[Text, PlainSerializer(_languages)]
Status = Literal["fail", "open", "review"]
Plain = bool | int | float | str | None


class Frozen(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True, serialize_by_alias=True)


@dataclass(frozen=True, slots=True)
class Decision:
    """One step of the trace."""

    rule: str
    facts: dict[str, Plain]
    matched: str
    """The row, cell, condition or formula."""
    outcome: dict[str, Plain]
    source: Message
    reading: Message | None = None
    overlay: bool = False
    subjects: tuple[str, ...] = ()
    """The items, such as failure conditions, that the step was taken for."""
    title: Annotated[SkipJsonSchema[Words | None], Field(exclude=True)] = None
    """What the table or formula is called. A conditional rule speaks through its finding instead."""


@dataclass(frozen=True, slots=True)
class Finding:
    rule: str
    status: Status
    conditions: tuple[str, ...]
    message: Message
    source: Message


@dataclass(frozen=True, slots=True)
class InputFile:
    """A file that the result rests on."""

    name: str
    sha256: str
    role: str

    @classmethod
    def of(cls, source: Source, role: str) -> InputFile:
        return cls(source.basename, source.digests[source.name], role)


@dataclass(frozen=True, slots=True)
class LedgerLine:
    """A part of the input, and whether it counts."""

    file: str
    sheet: str
    kind: Literal["sheet", "rows", "column", "other"]
    place: str
    """The rows' numbers, or the column's letter and header."""
    used: bool
    reason: str
    message: Message


class Provenance(Frozen):
    editions: list[Message]
    hash: str
    """SHA-256 of the rules' data, overlay included."""
    overlay: list[str]
    """The overlay's files that amend this regulation."""
    loosened: list[Message]
    version: str


class Result(Frozen):
    warnings: list[Message]
    rules: Provenance
    trace: list[Decision]

    @property
    def passes(self) -> bool:
        """Whether the command exits with 0."""
        return True

    def to_json(self, lang: Lang = "en") -> str:
        """ASCII only, so that no console's code page can damage it."""
        last = ("warnings", "rules", "trace")
        data = self.model_dump(mode="json", context={"lang": lang})
        ordered = {key: data[key] for key in sorted(data, key=lambda key: key in last)}
        return to_json(ordered, indent=2, ensure_ascii=True).decode()
