"""What the office stated about a delivery, in words rather than a layout's keys."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from capitolato.engine.pack import Pack
from capitolato.regulations.dgaa.verdict.documents.labels import role_name
from capitolato.text import Text, Words, join, tr, tr_as

KEYS = {
    "contractor": tr("Contractor"),
    "sheets": tr("Sheets that count"),
    "ignore_sheets": tr("Sheets that are no part of the delivery"),
    "columns": tr("Columns chosen"),
    "roles": tr("What the columns hold"),
    "ignore_columns": tr("Columns that rate no condition"),
    "vocabulary": tr("Vocabulary of the levels"),
    "encoding": tr("A CSV's encoding"),
    "values": tr("The contractor's own values"),
    "scales": tr("Scale of each file"),
}
_VOCABULARIES: dict[str, Words] = {
    "dgaa": "DGAA",
    "civil": tr_as("vocabulary", "civil"),
    "mil-std-882": "MIL-STD-882",
}
_SCALES = {"contractor": tr_as("scale", "the contractor's"), "standard": tr_as("scale", "the standard's")}
_NO_COLUMN = tr("no column")


def stated_lines(pack: Pack, stated: Mapping[str, Any]) -> Iterator[Text]:
    for key, value in stated.items():
        if key == "values":
            for role, scale in value.items():
                yield join([KEYS[key], " (", role_name(pack, role), "): ", _pairs(scale or {})], "")
        elif key != "format":
            yield join([KEYS.get(key, key), _value(pack, key, value)], ": ")


def _value(pack: Pack, key: str, value: Any) -> Words:
    match key:
        case "columns":
            return _pairs({role_name(pack, k): _NO_COLUMN if v == "none" else v for k, v in value.items()})
        case "roles":
            return _pairs({header: role_name(pack, role) for header, role in value.items()})
        case "scales":
            return _pairs({name: _SCALES[scale] for name, scale in value.items()})
        case "vocabulary":
            return _VOCABULARIES[value]
    return ", ".join(value) if isinstance(value, list) else str(value)


def _pairs(pairs: Mapping[Words, Words]) -> Text:
    return join(join(pair, " → ") for pair in pairs.items())
