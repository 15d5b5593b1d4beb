"""What the columns, notes and sheets that are not read may hold of a fault tree."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence

from capitolato.core.faulttree.model import Event
from capitolato.core.words import fold
from capitolato.errors import BadValue, quote
from capitolato.readers.tables.headers import Heading, Matcher, header_key
from capitolato.readers.tables.model import Book, Sheet, column_letter
from capitolato.readers.trees import columns
from capitolato.readers.trees.columns import INPUT, NOTHING, TIMES, ids_in
from capitolato.readers.trees.definitions import GIVE_INTERVAL, Definitions, Place
from capitolato.readers.trees.figures import Column, is_unit
from capitolato.readers.trees.remarks import TIME, Remark, is_figure, may_bear, says_latent
from capitolato.readers.trees.symbols import is_logic, kind_of
from capitolato.readers.trees.table import Node, Table
from capitolato.text import Words, listed, tr

_WEIGHTY = Matcher(columns.WEIGHTY, None)
_FIGURE = re.compile(r"[<>≤≥~= ]*[\d.,]+(?:[eE][-+]?\d+)?(?:$|[\s/%x×·h])")
_RATIO = re.compile(r"^(?:\w+ )?p[eo]r |^[1f]? ?/", re.IGNORECASE)
_TIME_HEADER = re.compile(rf"(?<![^\W_]){TIME}", re.IGNORECASE)
_TIME_CELL = re.compile(rf"\d[\d.,]* ?(?:flight )?{TIME}", re.IGNORECASE)
_CODE = re.compile(r"\d\d|^[\d\W]*$|\d[eE]-")
"""Ids and figures, which are many, and are no type."""
_OF_TREES = re.compile(r"\b(?:trees?|fta|basic events?|alber[oi]|eventi (?:di )?base|[aá]rvores?)\b", re.I)

Links = Mapping[str, Sequence[str]]


def holds_gates(sheet: Sheet, book: Book) -> bool:
    """Whether a column is mostly gate types, with events among them or inputs beside them."""
    words = set() if sheet.prose else {cell for _, cells in sheet.rows for cell in cells if len(cell) < 25}
    words = {word for word in words if not _CODE.search(word) and kind_of(word)}
    typed: dict[int, list[list[str]]] = defaultdict(list)
    for _, cells in sheet.rows if any(map(is_logic, words)) else ():
        for at, cell in enumerate(cells):
            if cell in words:
                typed[at].append(cells)
    for at, rows in typed.items():
        gates = [cells for cells in rows if is_logic(cells[at]) and kind_of(cells[at]) != "not"]
        start = next(n for n, (_, cells) in enumerate(sheet.rows) if cells is rows[0])
        if not gates or 2 * len(rows) < sum(any(cells[at : at + 1]) for _, cells in sheet.rows[start:]):
            continue
        if any(kind_of(cells[at]) == "event" and fold(cells[at]) != "base" for cells in rows):
            return True
        # A lone E or O is as likely a level or a code.
        lists = [ids_in(cell) for cells in gates if len(cells[at]) > 1 for cell in cells]
        names = {cell for each in book.sheets for _, cells in each.rows for cell in cells} if lists else set()
        if any(len(each) > 1 and names.issuperset(each) for each in lists):
            return True
    return False


def under(top: str, inputs: Links) -> Iterator[str]:
    seen, queue = {top}, [top]
    for name in queue:
        yield name
        new = set(inputs.get(name, ())) - seen
        seen |= new
        queue.extend(new)


def other_columns(table: Table, links: Links, found: Definitions) -> None:
    """A column that plainly belongs in the calculation is refused. Any other is noted."""
    rows, headings, used, hidden = dict(table.rows), table.header.headings, table.used, []
    nodes = {node.number: node for node in table.nodes}.values()
    for at in range(len(table.rows[0][1]) if rows else 0):
        heading = headings[at] if at < len(headings) else Heading("")
        shown = f"{quote(heading.text)} ({column_letter(at)})" if heading.text else column_letter(at)
        if at in used:
            hidden += [shown] if at in table.sheet.hidden_columns and any(table.filled(at)) else []
            continue
        cells = [(node, rows[node.number][at]) for node in nodes if rows[node.number][at] not in NOTHING]
        if at == table.index.get("state"):
            cells = [(node, cell) for node, cell in cells if "house" not in map(kind_of, node.words)]
        if cells and (mend := _mend(table, at, heading, cells, links)):
            cause = tr("The column {name} is not read, and may change the answer.").format(name=shown)
            found.refuse(table.place, cause, mend)
        elif cells:
            found.remarks += _column(table, heading.text or column_letter(at), cells)
    if hidden:
        text = tr("Hidden columns of the gate table were read too: {names}.")
        found.warn(table.place, text.format(names=listed(hidden)))


def _mend(table: Table, at: int, heading: Heading, cells: list[tuple[Node, str]], links: Links) -> Words:
    if any(node.inputs and _further_inputs(node.name, cell, links) for node, cell in cells):
        return tr("List all of a gate's inputs in one cell.")
    untimed = {cell for node, cell in cells if "rate" in node.cells and node.cells.keys().isdisjoint(TIMES)}
    if any(" " not in cell and says_latent(f"{heading.text}: {cell}") for cell in untimed):
        return GIVE_INTERVAL
    filled = {cell for _, cell in cells}
    keys = table.index.keys() & {"inputs", "k", *columns.FIGURES}
    rivals = [table.header.candidates.get(key, []) for key in keys if fold(heading.own) != "p n"]
    if (
        any(at in options for options in rivals)
        or (columns.UNIT.fullmatch(fold(heading.text)) and any(map(_RATIO.search, filled)))
        or (_WEIGHTY.mentioned(heading) and any(_FIGURE.match(cell) or is_unit(cell) for cell in filled))
        or any(_TIME_CELL.match(c) or (c[0].isdigit() and _TIME_HEADER.search(heading.text)) for c in filled)
    ):
        return tr(
            "Keep one column each for the probability, the rate, the interval and the exposure, "
            "with the unit in its header or cells."
        )
    return ""


def _further_inputs(gate: str, cell: str, inputs: Links) -> bool:
    """Whether a cell lists ids other than the gate's own inputs and the gates above it."""
    words = ids_in(cell, inputs)
    named = [word for word in words if word in inputs]
    return 2 * len(named) >= len(words) and any(
        name not in inputs.get(gate, ()) and gate not in under(name, inputs) for name in named
    )


def _column(table: Table, header: str, cells: list[tuple[Node, str]]) -> Iterator[Remark]:
    numbering = len(cells) > 2 and [cell for _, cell in cells] == [str(n + 1) for n in range(len(cells))]
    figures = [(node, cell) for node, cell in cells if node.figured and is_figure(header, cell)]
    if figures and not numbering:
        text = f"{header}: {listed([*dict.fromkeys(cell for _, cell in figures)], 5)}"
        yield Remark(table.place, text, [node.name for node, _ in figures], True)
        return
    yield Remark(table.place, header, (), False)
    telling = {cell for cell in {cell for _, cell in cells} if may_bear(f"{header}: {cell}")}
    for node, cell in cells:
        if cell in telling:
            yield Remark(table.at(node.number), f"{header}: {cell}", (node.name,), listed=False)


def notes(table: Table, found: Definitions) -> None:
    """Titles, notes, comments on cells and text boxes."""
    sheet, names = table.sheet, {node.number: node.name for node in table.nodes}
    upper = {heading.group for heading in table.header.headings} | {h.own for h in table.header.headings}
    texts = [(n, " ".join(filter(None, cells))) for n, cells in table.notes if not upper.issuperset(cells)]
    texts += [(number, text) for (number, _), text in sheet.comments.items()]
    texts += [(0, text) for text in (sheet.caption, *sheet.boxes) if text]
    for number, text in texts:
        beside = (names[number],) if number in names else ()
        other = not beside and _gives_another_unit(text, table.figures.values())
        found.remarks.append(Remark(table.at(number), text, beside, other or None))


def _gives_another_unit(text: str, figures: Collection[Column]) -> bool:
    try:
        for column in figures:
            column.check_titles([text])
    except BadValue:
        return True
    return False


def other_sheets(book: Book, tables: Sequence[Table], found: Definitions, alone: bool) -> None:
    """In a file that is not of trees `alone`, only what speaks of the trees or their events counts."""
    read = [table for table in tables if table.source is book.source]
    figures = [column for table in read for column in table.figures.values()]
    events = {name for name, each in found.meanings.items() if isinstance(each, Event)} | found.members
    for sheet in book.sheets:
        if any(table.sheet is sheet for table in read):
            continue
        if alone and sheet.rows and not sheet.prose:
            found.remarks.append(Remark(Place(book.source.name, sheet.name, 0), sheet.name, (), False))
        headers: list[str] = []
        for number, cells in sheet.rows:
            place = Place(book.source.name, sheet.name, number)
            if len(cells) - cells.count("") == 1:
                text = max(cells)
                coded = (word for word in INPUT.findall(text) if not (word.isalpha() or word.isdigit()))
                if alone or _OF_TREES.search(text) or not events.isdisjoint(coded):
                    other = _gives_another_unit(text, figures)
                    found.remarks.append(Remark(place, text, (), other or None, False))
                continue
            names = [cell for cell in cells if cell in events and not cell.isdigit()]
            for at, cell in enumerate(cells if names else ()):
                # A header's own unit, as in "Rate per hour", says nothing of the tree.
                text = ": ".join(filter(None, [*map(header_key, headers[at : at + 1]), cell]))
                if cell not in NOTHING and cell not in names and may_bear(text):
                    found.remarks.append(Remark(place, text, names, listed=False))
            headers = headers or ([] if names else cells)
