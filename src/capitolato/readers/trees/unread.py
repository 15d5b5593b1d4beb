"""What a sheet or a column that is not read may hold of a fault tree."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from capitolato.readers.tables.headers import header_key
from capitolato.readers.tables.model import Book, Sheet
from capitolato.readers.trees.columns import INPUT, TYPES, type_of

_OPENINGS = {word[0] for word in TYPES} | {"p"}
_TIME = r"(?:f?h|f?hrs?|hours?|ore|horas?|days?|months?|years?|giorni|mesi|anni|dias|meses|anos)(?![^\W_])"
_TIME_HEADER = re.compile(rf"(?<![^\W_]){_TIME}", re.IGNORECASE)
_TIME_CELL = re.compile(rf"(?<![\w-])\d[\d.,]* ?(?:flight )?{_TIME}", re.IGNORECASE)
_LATENT = re.compile(
    r"\b(?:latent[ei]?|latentes|latency|latenza|latencia|dorman\w+|dormient[ei]|dormente|hidden)\b"
)
_EVIDENT = re.compile(r"(?:n|no|not|non|nao|none|f|false|falso|0|evident\w*|active|attivo|ativo)\b")


def holds_gates(sheet: Sheet, book: Book) -> bool:
    """Whether a column is mostly gate types, with events among them or inputs beside them."""
    typed: dict[int, list[list[str]]] = defaultdict(list)
    for _, cells in () if sheet.prose else sheet.rows:
        for at, cell in enumerate(cells):
            if len(cell) < 25 and cell[:1].lower() in _OPENINGS and type_of(cell):
                typed[at].append(cells)
    for at, rows in typed.items():
        gates = [cells for cells in rows if type_of(cells[at]) not in ("event", "not")]
        start = next(n for n, (_, cells) in enumerate(sheet.rows) if cells is rows[0])
        if not gates or 2 * len(rows) < sum(any(cells[at : at + 1]) for _, cells in sheet.rows[start:]):
            continue
        if any(type_of(cells[at]) == "event" and header_key(cells[at]) != "base" for cells in rows):
            return True
        # A lone E or O is as likely a level or a code.
        lists = [INPUT.findall(cell) for cells in gates if len(cells[at]) > 1 for cell in cells]
        names = {cell for each in book.sheets for _, cells in each.rows for cell in cells} if lists else set()
        if any(len(each) > 1 and names.issuperset(each) for each in lists):
            return True
    return False


def holds_time(header: str, cell: str) -> bool:
    return bool(_TIME_CELL.search(cell) or (cell[:1].isdigit() and _TIME_HEADER.search(header)))


def marks_latent(header: str, cell: str) -> bool:
    return bool(_LATENT.search(header_key(f"{header} {cell}"))) and not _EVIDENT.match(header_key(cell))


def further_inputs(gate: str, cell: str, inputs: Mapping[str, Sequence[str]]) -> bool:
    """Whether a cell lists ids other than the gate's own inputs and the gates above it."""
    words = INPUT.findall(cell)
    named = [word for word in words if word in inputs]
    return 2 * len(named) >= len(words) and any(
        name not in inputs.get(gate, ()) and gate not in _under(name, inputs) for name in named
    )


def _under(top: str, inputs: Mapping[str, Sequence[str]]) -> Iterator[str]:
    seen, queue = {top}, [top]
    for name in queue:
        yield name
        new = set(inputs.get(name, ())) - seen
        seen |= new
        queue.extend(new)
