"""What each column of each table was taken for, and why."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from capitolato.document.model import (
    EVERYWHERE,
    Block,
    Cell,
    Column,
    Heading,
    Paragraph,
    Section,
    Table,
    Value,
)
from capitolato.engine.pack import Pack
from capitolato.regulations.dgaa.delivery.results import TableRead
from capitolato.regulations.dgaa.verdict.documents.labels import MAPPING, role_name
from capitolato.text import listed, tr, tr_as

_WIDTHS = {"letter": 9, "header": 22, "role": 20, "samples": 30, "reason": 28}
_LONGEST_SAMPLE = 60
_FACTS = tr("This table tells more about the conditions of another, and is joined to it by their ids.")


def mapping_sections(pack: Pack, tables: Sequence[TableRead]) -> Iterator[Section]:
    """Tables with the same mapping are shown once. The page has a mapping of its own, to correct."""
    alike: dict[object, list[TableRead]] = {}
    for table in tables:
        if table.mapping:
            key = table.kind, *((c.letter, c.header, c.role, c.reason) for c in table.mapping)
            alike.setdefault(key, []).append(table)
    if blocks := [block for group in alike.values() for block in _blocks(pack, group)]:
        name, title = tr_as("mapping", "Columns"), tr("How the columns were read")
        yield Section("mapping", name, title, blocks, EVERYWHERE - {"page"})


def _blocks(pack: Pack, group: Sequence[TableRead]) -> Iterator[Block]:
    places = dict.fromkeys(f"{t.file} / {t.sheet}" if t.sheet else t.file for t in group)
    yield Heading(listed([*places]))
    if group[0].kind == "facts":
        yield Paragraph(_FACTS, note=True)
    columns = [Column(MAPPING[key], width, "text", centred=key == "letter") for key, width in _WIDTHS.items()]
    rows: list[list[Value]] = [
        [
            column.letter,
            column.header,
            Cell(role_name(pack, column.role), "muted" if column.role == "other" else None),
            "\n".join(map(_shortened, column.samples)),
            column.reason.text,
        ]
        for column in group[0].mapping
    ]
    yield Table(columns, rows, whole=True)


def _shortened(sample: str) -> str:
    return sample if len(sample) <= _LONGEST_SAMPLE else f"{sample[:_LONGEST_SAMPLE].rstrip()}…"
