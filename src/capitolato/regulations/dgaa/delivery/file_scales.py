"""Whether a file is on the layout's scales or on the standard's, where a delivery may mix the two."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Any

from capitolato.errors import InputError
from capitolato.files import Source
from capitolato.regulations.dgaa.delivery.conditions import Change, Entry
from capitolato.regulations.dgaa.delivery.language import Language
from capitolato.regulations.dgaa.delivery.ledger import Doubt
from capitolato.text import tr

Reread = Callable[[Language], Sequence[Entry] | None]
"""A file's rows in a language, or None where it would be refused."""


def scale_doubts(file: str, rows: Iterable[Entry], language: Language, reread: Reread) -> list[Doubt]:
    """A file whose scales are not stated, on as many of the standard's as it can be read on."""
    given = language.layout.values.given
    if not given or language.layout.scale_of(file):
        return []
    readings = (reread(language.without(*keys)) for keys in dict.fromkeys([given, given[:1], given[-1:]]))
    others = {(row.table, row.row): row for row in next(filter(None, readings), ())}
    changed: dict[tuple[str, int], Change] = {}
    ids = []
    for row in rows:
        other = others.get((row.table, row.row), row)
        if new := {
            k: getattr(other, k) for k in ("severity", "evidence") if getattr(other, k) != getattr(row, k)
        }:
            changed[row.table, row.row] = partial(_with, new)
            ids.append(row.id)
    return [Doubt("layout_scale", file, file, changed=changed, ids=ids, side="scale")] if changed else []


def _with(fields: dict[str, Any], row: Entry) -> Entry:
    return row._replace(**fields)


def other_scale(source: Source, language: Language, reread: Reread) -> list[InputError]:
    """For a file that is refused, the line of `scales` with which it would be read."""
    standard = language.without(*language.layout.values.given)
    scale, other = (
        ("contractor", language) if language.of_file(source.basename) is standard else ("standard", standard)
    )
    if standard is language or not reread(other):
        return []
    cause = tr("The file can be read on the standard's scales, without the layout's values.")
    if scale == "contractor":
        cause = tr(
            "The layout puts this file on the standard's scales, but it can be read with the layout's values."
        )
    line = f"{json.dumps(source.basename, ensure_ascii=False)}: {scale}"
    return [
        source.refuse(
            cause, tr("If that is what it uses, write under scales in the layout: {line}").format(line=line)
        )
    ]
