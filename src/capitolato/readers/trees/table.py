"""The shapes of a gate table: each gate lists its inputs, or each row names its parent."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Literal, NamedTuple

from capitolato.core.words import fold
from capitolato.readers.tables import limits
from capitolato.readers.tables.headers import Matcher, locate
from capitolato.readers.tables.model import Book, Fault, Row, Sheet
from capitolato.readers.tables.records import records
from capitolato.readers.trees import columns
from capitolato.readers.trees.columns import FIGURES, INPUT, NOTHING, TIMES, ids_in
from capitolato.readers.trees.definitions import Place
from capitolato.readers.trees.figures import Column
from capitolato.readers.trees.layout import Layout
from capitolato.readers.trees.symbols import EVENTS, is_logic, is_plain_logic, kind_of

Role = Literal["typed", "figures", "links", "factors"]
"""A table has a column of types, or gives only events' figures, gates' inputs or groups' beta factors."""
_REQUIRED: dict[Role, list[str]] = {
    "typed": ["id type", "parent type", "id"],
    "figures": ["id rate", "id probability"],
    "links": ["parent child", "parent inputs", "id inputs", "id child", "id parent"],
    "factors": ["group beta", "id beta"],
}
_MATCHERS = {role: [columns.matchers(*keys.split()) for keys in each] for role, each in _REQUIRED.items()}
_TYPE = next(each for each in columns.matchers() if each.wanted.key == "type")
_SEVERITY = Matcher(columns.SEVERITY, None)
_TYPE_HEADER = re.compile("type|tipo|l[oó]gic|opera[td]or|kind|s[yií]mbol", re.IGNORECASE)
_LINKS = ("id", "type", "inputs", "parent", "child")


class Node(NamedTuple):
    """What a row says of one gate or event."""

    number: int
    name: str
    words: Sequence[str]
    """Its types. A table may have one column for events and another for gates."""
    inputs: Sequence[str]
    parents: Sequence[str]
    cells: dict[str, str]
    """The other filled cells, by their column's key."""

    @property
    def figured(self) -> bool:
        return "rate" in self.cells or "probability" in self.cells

    @property
    def defined(self) -> bool:
        """Whether the row says what the name is, rather than pointing to where that is said."""
        if self.figured:
            return True
        kinds = set(map(kind_of, self.words))
        if "transfer" in kinds:
            return bool(set(self.inputs) - {self.name})
        return bool(kinds - {"gate"} - (EVENTS - {"house"}))


def table_on(sheet: Sheet, book: Book, role: Role = "typed") -> Table | None:
    if sheet.prose or (role == "typed" and not _may_have_types(sheet)):
        return None
    for matchers in _MATCHERS[role]:
        header = locate(sheet, matchers)
        if header and not header.missing:
            layout = Layout(header, sheet.rows[header.position + 1 :])
            if layout.complete(book, role == "typed"):
                table = Table(book, sheet, layout, matchers, role)
                # A table of failure conditions is never guessed to be a tree.
                return None if layout.inferred and table.has_severity() else table
    return None


def _may_have_types(sheet: Sheet) -> bool:
    """A quick test that spares most sheets the search for a header."""
    return any(
        _TYPE_HEADER.search("\n".join(cells))
        or any(len(cell) < 12 and is_plain_logic(cell) for cell in cells)
        for _, cells in sheet.rows[: limits.MAX_HEADER_ROW]
    )


class Table:
    def __init__(self, book: Book, sheet: Sheet, layout: Layout, matchers: list[Matcher], role: Role) -> None:
        header, typed = layout.header, role == "typed"
        self.source, self.sheet, self.header, self._matchers = book.source, sheet, header, matchers
        self.role, self.layout, self.body = role, layout, layout.body
        self.name = sheet.name if len(book.sheets) > 1 else ""
        self.place = self.at(sheet.rows[header.position][0])
        self._headed = {
            key: next((column for column in fitting if any(self.filled(column))), fitting[0])
            for key, options in header.candidates.items()
            if (typed or key != "type") and (fitting := [at for at in options if self._fits(key, at)])
        }
        self.index = dict(self._headed)
        if role == "factors" and "group" in self.index:
            self.index["id"] = self.index.pop("group")
        self.figures: dict[str, Column] = {}
        self.types = self._type_columns() if typed else []

    def _fits(self, key: str, at: int) -> bool:
        """P/N is no probability, and a latency of yes or no is no interval."""
        if key in TIMES and key in self.header.weak:
            return any(cell[0].isdigit() for cell in self.filled(at))
        if key == "probability" and key in self.header.weak:
            # An unavailability beside a rate is a tool's result.
            return not any(self._beside(at, rate) for rate in self.header.candidates.get("rate", ()))
        return fold(self.header.headings[at].own) != "p n"

    def _beside(self, one: int, other: int) -> bool:
        """Whether any row fills both columns."""
        last = max(one, other)
        return any(last < len(c) and NOTHING.isdisjoint((c[one], c[other])) for _, c in self.body)

    def at(self, number: int) -> Place:
        return Place(self.source.name, self.name, number)

    def filled(self, column: int) -> Iterator[str]:
        return (
            cells[column] for _, cells in self.body if column < len(cells) and cells[column] not in NOTHING
        )

    def cells(self, key: str) -> Iterator[str]:
        return self.filled(self.index[key]) if key in self.index else iter(())

    def _type_columns(self) -> list[int]:
        headed = [at for at, heading in enumerate(self.header.headings) if _TYPE.rank(heading) is not None]
        return sorted({self.index["type"], *(at for at in headed if all(map(kind_of, self.filled(at))))})

    def _words(self) -> set[str]:
        return {word for at in self.types for word in self.filled(at)}

    def has_severity(self) -> bool:
        return any(_SEVERITY.mentioned(heading) for heading in self.header.headings)

    def holds_gates(self) -> bool:
        """A `k` column marks a gate table whatever its rows hold. Without one, a row must be a gate."""
        if "inputs" in self.index and "k" in self.index and not self.has_severity():
            return any(any(self.cells(key)) for key in ("type", "inputs", *FIGURES))
        logic = [word for word in self._words() if is_logic(word)]
        if any(self.cells("inputs")):
            return bool(logic)
        # In a list of parts, a lone E or O is a code.
        sure = any(len(word) > 1 for word in logic) or all(map(kind_of, self._words()))
        return bool(logic) and sure and any(any(self.cells(key)) for key in ("parent", "child"))

    def lists_gates(self) -> bool:
        """Whether it names gates, though their inputs may be elsewhere."""
        words = self._words()
        sure = any(map(is_plain_logic, words)) or (
            any(map(is_logic, words)) and "event" in map(kind_of, words)
        )
        return sure and "id" in self.index and not self.has_severity()

    def holds_events(self, names: set[str]) -> bool:
        kinds = set(map(kind_of, self._words()))
        return (
            not self.has_severity()
            and ("event" in kinds or (bool(kinds) and kinds <= EVENTS))
            and not (names.isdisjoint(self.cells("id")) and names.isdisjoint(self.cells("parent")))
        )

    @cached_property
    def _records(self) -> tuple[list[Row], list[int]]:
        return records(self.source, self.sheet, self.header, self.body, self._headed, self._matchers)

    @cached_property
    def rows(self) -> list[Row]:
        """The rows that are not notes."""
        telling = [at for key, at in self._headed.items() if key not in ("id", "description", "state")]
        telling += self.types
        return [
            (number, cells)
            for number, cells in self._records[0]
            if not NOTHING.issuperset(map(cells.__getitem__, telling)) and not self._is_note(cells)
        ]

    def _is_note(self, cells: list[str]) -> bool:
        if cells.count("") < len(cells) - 1:
            return False
        text = max(cells)
        listing = "inputs" in self._headed and cells[self._headed["inputs"]]
        return text.count(" ") > 1 and text[0].isalpha() and not (listing or kind_of(text))

    @property
    def notes(self) -> list[Row]:
        """Titles and notes, above the header and below it."""
        skipped = {*self._records[1], *(number for number, _ in self._records[0])}
        skipped -= {number for number, _ in self.rows}
        return self.sheet.rows[: self.header.position] + [row for row in self.body if row[0] in skipped]

    def _settle(self) -> bool:
        """Gives each column its part. True where a row joins a gate to one of its inputs."""
        index, rows = self.index, self.rows

        def column(key: str) -> list[str]:
            return ["" if key not in index or c[index[key]] in NOTHING else c[index[key]] for _, c in rows]

        if "beta" not in index and any(column("group")) and all(c[0].isdigit() for c in column("group") if c):
            index["beta"] = index.pop("group")
        for key in ("description", "state"):
            if key in index and (index[key] == index.get("id") or not any(column(key))):
                del index[key]
        if "child" in index and "inputs" not in index:
            index["inputs"] = index.pop("child")
        index.pop("child", None)
        if not any(inputs := column("inputs")):
            return False
        if "parent" in index and not set(column("id")) & {
            *column("parent"),
            *INPUT.findall(" ".join(inputs)),
        } - {""}:
            index["id"] = index.pop("parent")
        pairs = {pair for pair in zip(column("id"), inputs, strict=True) if pair[1]}
        single = not any(INPUT.fullmatch(cell) is None for cell in inputs if cell)
        repeats = len({name for name, _ in pairs}) < len(pairs)
        by_child = self._headed.get("child") == index["inputs"]
        if (single and (repeats or by_child)) or (repeats and by_child):
            index["parent"], index["id"] = index["id"], index.pop("inputs")
            return True
        return False

    def _of_parent(self, at: int, paired: bool) -> bool:
        """Whether a column of types describes each row's parent."""
        if "parent" not in self.index or any(self.cells("inputs")):
            return False
        words = set(fold(self.header.headings[at].text).split())
        if words & {"parent", "padre", "child", "figlio"}:
            return bool(words & {"parent", "padre"})
        own, parent = self.index["id"], self.index["parent"]
        typed = [c for _, c in self.rows if c[at] not in NOTHING and c[own] not in NOTHING]
        # Where only the rows that have inputs are typed, each type is the row's own.
        if typed and {c[own] for c in typed} <= {c[parent] for _, c in self.rows}:
            return False
        return (paired or len(self.types) == 1 or "gate" in words) and all(
            c[parent] not in NOTHING and kind_of(c[at]) not in EVENTS for c in typed
        )

    @cached_property
    def nodes(self) -> list[Node]:
        paired = self._settle()
        if "id" not in self.index:
            self.index["id"] = self.index.pop("parent")
        above = [at for at in self.types if self._of_parent(at, paired) and any(self.filled(at))]
        own = [at for at in self.types if at not in above]
        others = [(key, at) for key, at in self.index.items() if key not in _LINKS]
        links = [self.index.get(key) for key in ("id", "inputs", "parent")]
        names, parents = set(self.cells("id")), [*self.cells("parent")]
        # Where each gate is named once, the rows under it carry on its inputs.
        by_parent = bool(above) or (paired and self.role == "links")
        carried = by_parent and len(parents) == len(set(parents))
        uppers = {each for parent in parents for each in (parent, *ids_in(parent))}
        nodes, last = [], ""
        for number, row in self.rows:
            name, inputs, parent = ["" if at is None or row[at] in NOTHING else row[at] for at in links]
            cells = {key: row[at] for key, at in others if row[at] not in NOTHING}
            words = [row[at] for at in own if row[at] not in NOTHING]
            upper = [row[at] for at in above if row[at] not in NOTHING] if above else []
            if (paired or above) and not name:
                name, parent, words, last = parent, "", upper + words, parent
            elif by_parent:
                last = parent = parent or (last if carried and not upper else "")
                if upper:
                    k = {"k": cells.pop("k")} if "k" in cells else {}
                    nodes.append(Node(number, parent, upper, (), (), k))
            listed = parent and ([parent] if above or parent in names else ids_in(parent, names))
            if isinstance(inputs or parent, Fault):
                cells["inputs"] = inputs or parent
            if not words and (above or not self.types) and name:
                words = ["event"] if cells.keys() & set(FIGURES) else ["gate"]
            elif not (words or inputs or name in uppers):
                words = ["event"]
            below = ids_in(inputs, names) if inputs else []
            if self.role == "links":
                nodes += [Node(number, each, ["gate"], (), [name], {}) for each in below]
                below = []
            nodes.append(Node(number, name, words, below, listed or (), cells))
        gates = {node.name for node in nodes if any(map(is_logic, node.words))} if above else set()
        # A figure beside an input that is itself a gate is that gate's result.
        return [n._replace(words=["gate"]) if n.name in gates and n.words == ["event"] else n for n in nodes]

    @property
    def used(self) -> set[int]:
        """The columns that are read in every row."""
        return {*self.types, *self.layout.joined, *(at for key, at in self.index.items() if key != "state")}
