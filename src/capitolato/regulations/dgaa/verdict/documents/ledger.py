"""What a verdict read and what it left out, with the files that it judged."""

from __future__ import annotations

from capitolato.document.model import Block, Cell, Column, Fields, Heading, Section, Table, Value
from capitolato.engine.pack import Pack
from capitolato.engine.results import LedgerLine, Message
from capitolato.regulations.dgaa.delivery.model import PLACES
from capitolato.regulations.dgaa.verdict.documents.labels import LEDGER, WHOLE_SHEET
from capitolato.regulations.dgaa.verdict.documents.stated import stated_lines
from capitolato.regulations.dgaa.verdict.results import ClassifyResult
from capitolato.text import NO, YES, Text, Words, join, tr

_FILE, _SHEET, _WHAT, _COUNTS, _WHY = LEDGER.values()
_ORDINARY = ("table", "header", "conditions", "column")
_ROLES = {
    "programme": tr("Programme"),
    "table": tr("Delivery"),
    "replies": tr("Replies"),
    "trees": tr("Fault trees"),
    "previous": tr("Previous delivery"),
    "answers": tr("Answers"),
    "layout": tr("Layout"),
}


def _what(line: LedgerLine) -> Words:
    if line.kind == "sheet":
        return WHOLE_SHEET
    if isinstance(line.place, Message):
        return line.place.text
    return PLACES[line.kind].format(place=line.place) if line.kind in PLACES else line.place


def ledger_section(result: ClassifyResult) -> Section:
    columns = [Column(_FILE, 22), Column(_SHEET, 16), Column(_WHAT, 28), Column(_COUNTS, 9), Column(_WHY, 55)]
    rows: list[list[Value]] = [
        [line.file, line.sheet, _what(line), YES if line.used else Cell(NO, "muted"), line.message.text]
        for line in result.ledger
    ]
    title = tr("What was read, and what was not")
    return Section("ledger", tr("Ledger"), title, [Table(columns, rows, main=True)], landscape=True)


def ledger_summary(pack: Pack, result: ClassifyResult) -> list[Block]:
    """Beside the verdict: the files, the tables, and all that is not a plain row or column of them."""
    several = len({line.file for line in result.ledger}) > 1
    sheets = len({(line.file, line.sheet) for line in result.ledger}) > 1
    items: list[tuple[Words, Value]] = [
        (_ROLES[file.role], f"{file.name}\nSHA-256 {file.sha256}") for file in result.inputs
    ]
    if result.layout:
        lines = [*stated_lines(pack, result.layout.stated)]
        items.append((tr("Stated by the office"), join(lines, "\n") if lines else "–"))
    groups: dict[tuple[bool, Text], list[Words]] = {}
    for line in result.ledger:
        if line.reason not in _ORDINARY:
            parts = [line.file * several, line.sheet * sheets, "" if line.kind == "sheet" else _what(line)]
            groups.setdefault((line.used, line.message.text), []).append(join(filter(None, parts), " "))
    rows: list[list[Value]] = [
        [
            join([*places[:12], *([f"+{len(places) - 12}"] if places[12:] else [])], "; "),
            YES if used else NO,
            why,
        ]
        for (used, why), places in groups.items()
    ]
    rest = Table([Column(_WHAT, 44), Column(_COUNTS, 9, centred=True), Column(_WHY, 51)], rows, whole=True)
    heading = Heading(tr("What was judged"))
    return [heading, Fields(items), *([rest] if rows else [])]
