"""Gate tables: what each row means, on one sheet or several."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations

from capitolato.core.faulttree.model import Event, Gate
from capitolato.core.words import fold
from capitolato.errors import BadValue, nearest, quote
from capitolato.readers.tables.find import spans
from capitolato.readers.tables.model import Fault
from capitolato.readers.trees import common_cause, symbols, unread
from capitolato.readers.trees.columns import FIGURES, TIMES
from capitolato.readers.trees.definitions import (
    GIVE_INTERVAL,
    GIVE_ONE,
    NO_FIGURE,
    NO_INTERVAL,
    Definitions,
    bad_vote,
)
from capitolato.readers.trees.figures import Column
from capitolato.readers.trees.remarks import Remark
from capitolato.readers.trees.symbols import CONNECTIVES, Symbol, is_logic, symbol_of, truth
from capitolato.readers.trees.table import Node, Table
from capitolato.text import Text, listed, tr

_WHOLE = re.compile(r"(\d{1,6})(?:[.,]0{1,2})?")
_NO_PARENT = ("none", "root", "top", "0", "null", "nessuno", "radice", "nenhum", "raiz")
_WHOLE_FLIGHT = re.compile(r"(?:(?:whole|entire|full|one|1|intero|tutto il) )?(?:flight|volo|voo)(?: time)?")
_AGREEMENT = 0.05
"""How far a probability printed beside a rate may be from rate × time, for rounding."""


def read_tables(tables: Sequence[Table], found: Definitions) -> None:
    readers = [_Reader(table, found) for table in tables if table.role != "factors"]
    _compare_links([reader for reader in readers if reader.table.role == "links"], found)
    links: dict[str, list[str]] = {}
    parents = {name for reader in readers for name in reader.below}
    for reader in readers:
        for node in reader.table.nodes:
            inputs = [*node.inputs] or (reader.children(node, readers) if node.name in parents else [])
            if inputs and inputs != [node.name]:
                reader.inputs.setdefault(node.name, inputs)
            links.setdefault(node.name, [])
    links |= {name: inputs for reader in readers for name, inputs in reader.inputs.items()}
    members: list[common_cause.Member] = []
    for reader in readers:
        members += reader.read(links)
    factors = [
        each for table in tables if table.role == "factors" for each in _Reader(table, found).factors()
    ]
    common_cause.define_listed(found, members, factors)


def _compare_links(readers: Sequence[_Reader], found: Definitions) -> None:
    """Two tables of links may not give one gate different inputs."""
    for one, other in combinations(readers, 2):
        for name in one.below:
            if name in other.below and {*one.below[name]} != {*other.below[name]}:
                found.twice(name, other.table.place, one.table.place)


class _Reader:
    def __init__(self, table: Table, found: Definitions) -> None:
        self.table, self.found = table, found
        self.gates = {node.name for node in table.nodes if any(map(is_logic, node.words))}
        self.below: dict[str, list[str]] = defaultdict(list)
        for node in table.nodes:
            for parent in node.parents:
                self.below[parent].append(node.name)
        self.inputs: dict[str, list[str]] = {}
        self.members: list[common_cause.Member] = []
        self.claims: list[int] = []
        self.doubled: list[int] = []
        self.lopsided: list[int] = []

    def children(self, node: Node, readers: Sequence[_Reader]) -> list[str]:
        """A table that defines the same gate again has its own, so that the two are compared."""
        if CONNECTIVES.keys().isdisjoint(map(symbols.kind_of, node.words)):
            return []
        if node.name not in self.gates and any(node.name in each.gates for each in readers):
            return []
        sharing = [each for each in readers if each is self or node.name not in each.gates]
        return [*dict.fromkeys(name for each in sharing for name in each.below.get(node.name, ()))]

    def factors(self) -> Iterator[common_cause.Member]:
        """The rows of a table of groups, each with its beta factor."""
        self._columns({})
        for node in self.table.nodes:
            place, cell = self.table.at(node.number), node.cells.get("beta")
            try:
                self._check(node)
                if cell and "beta" in self.table.figures:
                    beta = self.table.figures["beta"].read(cell)
                    yield common_cause.Member("", node.name, beta, place, f"{node.name}: {cell}")
            except BadValue as error:
                self.found.refuse(place, error.cause, error.mend)

    def _columns(self, links: dict[str, list[str]]) -> None:
        table, sheet = self.table, self.table.sheet
        titles = [sheet.caption, *(" ".join(cells) for _, cells in sheet.rows[: table.header.position])]
        for key in FIGURES:
            if key in table.index and any(key in node.cells for node in table.nodes):
                try:
                    header = table.header.headings[table.index[key]].text
                    self.table.figures[key] = Column(key, header, self.found.flight)
                    self.table.figures[key].check_titles(titles)
                except BadValue as error:
                    self.found.refuse(table.place, error.cause, error.mend)
        unread.other_columns(table, links, self.found)
        unread.notes(table, self.found)
        for at, key in table.layout.inferred.items():
            text = tr("Going by its values, the column {name} gives each row's '{key}'.")
            self.found.warn(table.place, text.format(name=quote(table.header.headings[at].text), key=key))

    def read(self, links: dict[str, list[str]]) -> list[common_cause.Member]:
        table, sheet = self.table, self.table.sheet
        self._columns(links)
        for node in table.nodes:
            self._node(node)
        self._parents(links)
        for numbers, text in self._warnings():
            if numbers:
                self.found.warn(table.place, text.format(rows=spans(sorted(set(numbers)))))
        if sheet.hidden:
            hidden = tr("The table is on the hidden sheet {name}.")
            self.found.warnings.append(hidden.format(name=quote(sheet.name)))
        return self.members

    def _warnings(self) -> Iterator[tuple[list[int], Text]]:
        hidden = [number for number, _ in self.table.rows if number in self.table.sheet.hidden_rows]
        yield hidden, tr("Hidden rows were read too: {rows}.")
        yield (
            self.claims,
            tr("A gate's own figure is not used, as it is worked out from its inputs: rows {rows}."),
        )
        yield self.doubled, tr("Of an interval and a time at risk, the longer is used: rows {rows}.")
        yield self.lopsided, tr("A vote counts the inputs that fail, not those that must work: rows {rows}.")

    def _parents(self, links: dict[str, list[str]]) -> None:
        """A parent must be a gate above the row. Beside a column of inputs, it is only a check."""
        checking = any(node.inputs for node in self.table.nodes)
        used = {name for inputs in links.values() for name in inputs} if self.below else set()
        for node in self.table.nodes:
            for parent in node.parents:
                place = self.table.at(node.number)
                if links.get(parent):
                    if node.name not in links[parent] and node.name not in unread.under(parent, links):
                        text = f"{self.table.header.headings[self.table.index['parent']].text}: {parent}"
                        self.found.remarks.append(Remark(place, text, (node.name, parent), True))
                elif (
                    not checking
                    and fold(parent) not in _NO_PARENT
                    and (parent in links or node.name not in used)
                ):
                    cause = tr("The parent {parent} of {name} is not a gate.")
                    cause = cause.format(parent=quote(parent), name=quote(node.name))
                    self.found.refuse(place, cause, tr("Define it, or correct the name."))

    def _node(self, node: Node) -> None:
        name, place, label = (
            str(node.name),
            self.table.at(node.number),
            str(node.cells.get("description", "")),
        )
        meaning: Gate | Event | bool | None = None
        try:
            self._check(node)
            symbol = _symbol(node)
            if "k" in node.cells and symbol.kind not in ("vote", "gate"):
                raise _misplaced(name, symbol.kind, "k")
            if symbol.kind in symbols.DRAWN:
                self.found.symbols[name] = symbol.kind
            if lack := self._lack(node, symbol):
                self.found.expect(name, place, lack, label)
                return
            if symbol.kind in CONNECTIVES:
                meaning = self._gate(node, symbol)
            elif (state := _state(node, symbol)) is not None:
                meaning = state
            else:
                meaning = self._event(node, symbol)
        except BadValue as error:
            self.found.refuse(place, error.cause, error.mend)
        if name:
            self.found.define(name, meaning, place, label)

    def _check(self, node: Node) -> None:
        for cell in (node.name, *node.words, *node.cells.values()):
            if isinstance(cell, Fault) and cell is not node.cells.get("description"):
                raise BadValue(cell.cause, cell.mend)
        struck = self.table.sheet.struck.get(node.number)
        if struck and struck & self.table.used - {self.table.index.get("description")}:
            raise BadValue(
                tr("The row is struck through, wholly or in part."),
                tr("Delete what is withdrawn, or remove the strike."),
            )
        if not node.name:
            raise BadValue(
                tr("The row has no id."), tr("Give each gate and each event one row, with its id.")
            )

    def _lack(self, node: Node, symbol: Symbol) -> BadValue | None:
        """What is wrong with a row that only points to a definition, should there be none."""
        kind = symbol.kind
        if node.inputs and kind not in CONNECTIVES:
            raise _unknown(node, node.words[0]) if kind == "gate" else _misplaced(node.name, kind, "inputs")
        if kind != "transfer" and (kind in CONNECTIVES or (kind != "gate" and node.figured)):
            return None
        leads = node.inputs or (() if node.name in self.gates else self.inputs.get(node.name, ()))
        if kind == "gate" or (kind == "transfer" and not set(leads) - {node.name}):
            self.claims += [node.number] if node.figured else []
            return BadValue(
                tr("{name} points to a gate or an event that is not defined.").format(name=quote(node.name)),
                tr("Define it with its type and inputs, or give the file that holds it too."),
            )
        if kind == "transfer" or _state(node, symbol) is not None:
            return None
        if kind == "house":
            cause = tr("The house event {name} is neither true nor false.").format(name=quote(node.name))
            return BadValue(cause, tr("Write 1 or 0 as its probability."))
        # Figures that stand apart from the event's rate would be lost.
        lack = BadValue(NO_FIGURE.format(name=quote(node.name)), GIVE_ONE)
        if node.cells.keys() & {*FIGURES, "group"}:
            raise lack
        return lack

    def _gate(self, node: Node, symbol: Symbol) -> Gate:
        name, kind = node.name, symbol.kind
        inputs = tuple(node.inputs or self.inputs.get(name, ()))
        for key in (*TIMES, "beta"):
            if key in node.cells and (key != "exposure" or not node.figured):
                raise _misplaced(name, kind, key)
        if "group" in node.cells and truth(node.cells["group"]) is not False:
            text = f"{self.table.header.headings[self.table.index['group']].text}: {node.cells['group']}"
            self.found.remarks.append(Remark(self.table.at(node.number), text, (name,), True))
        self.claims += [node.number] if node.figured else []
        if kind == "transfer" and len(inputs) > 1:
            cause = tr("The transfer {name} leads to more than one gate.").format(name=quote(name))
            raise BadValue(cause, tr("Put them under a gate of their own."))
        k = self._vote(node, symbol, len(inputs)) if kind == "vote" and inputs else 0
        gate = self.found.checked(name, Gate(CONNECTIVES[kind], inputs, k))
        if kind not in ("nand", "nor"):
            return gate
        self.found.unnamed.add(inner := f"{name} #")
        self.found.define(inner, gate, self.table.at(node.number))
        return Gate("not", (inner,))

    def _vote(self, node: Node, symbol: Symbol, count: int) -> int:
        stated = [symbol] if symbol.k is not None else []
        if cell := node.cells.get("k"):
            whole = _WHOLE.fullmatch(cell)
            stated.append(Symbol("vote", int(whole[1])) if whole else symbol_of(cell) or Symbol("vote"))
        k = stated[0].k if stated else None
        if k is None or any(each.k != k for each in stated):
            raise bad_vote(node.name, count)
        if any(each.n not in (None, count) for each in stated):
            raise BadValue(
                tr("The vote {name} does not have as many inputs as it states: {inputs}.").format(
                    name=quote(node.name), inputs=listed(self.inputs[node.name])
                ),
                tr("Correct its type or its inputs."),
            )
        # As an architecture, 1oo2 means that one channel is enough. Only 2oo3 and its like read both ways.
        if any(each.n for each in stated) and 2 * k != count + 1:
            self.lopsided.append(node.number)
        return k

    def _event(self, node: Node, symbol: Symbol) -> Event | None:
        name, place = node.name, self.table.at(node.number)
        cells = {key: node.cells[key] for key in FIGURES if key in node.cells}
        if "exposure" in cells and _WHOLE_FLIGHT.fullmatch(fold(cells["exposure"])):
            del cells["exposure"]
        timed = not cells.keys().isdisjoint(TIMES)
        if timed and "rate" not in cells:
            raise BadValue(
                tr("The event {name} has an interval or a time at risk, but no rate.").format(
                    name=quote(name)
                ),
                tr("Give its rate per hour in place of its probability."),
            )
        if symbol.kind == "dormant" and "rate" in cells and not timed:
            raise BadValue(NO_INTERVAL.format(name=quote(name)), GIVE_INTERVAL)
        values: dict[str, float] = {}
        for key, cell in cells.items():
            try:
                values |= {key: self.table.figures[key].read(cell)} if key in self.table.figures else {}
            except BadValue as error:
                self.found.refuse(place, error.cause, error.mend)
        if len(values) < len(cells):
            return None
        beta, group = values.pop("beta", None), node.cells.get("group", "")
        group = str(group) if group and truth(group) is not False else ""
        if beta or (group and beta is None):
            text = f"{self.table.header.headings[self.table.index['beta' if beta else 'group']].text}: "
            self.members.append(
                common_cause.Member(name, group, beta, place, text + cells.get("beta", group))
            )
        return self._reconciled(node, values)

    def _reconciled(self, node: Node, values: dict[str, float]) -> Event:
        """Tools print the probability that they worked out beside the rate and the time."""
        if "probability" in values and "rate" in values:
            printed = values.pop("probability")
            chances = [-math.expm1(-values["rate"] * values[key]) for key in TIMES if key in values]
            if not any(math.isclose(printed, p * s, rel_tol=_AGREEMENT) for p in chances for s in (1, 0.5)):
                cause = tr("The event {name} has both a probability and a rate.")
                raise BadValue(cause.format(name=quote(node.name)), GIVE_ONE)
        if "interval" in values and "exposure" in values:
            values["interval"] = max(values["interval"], values.pop("exposure"))
            self.doubled.append(node.number)
        return Event(**values)


def _symbol(node: Node) -> Symbol:
    """The most telling of a row's types."""
    if len(node.words) == 1 and (only := symbol_of(node.words[0])):
        return only
    found = []
    for word in node.words or [""]:
        if (symbol := symbol_of(word)) is None:
            raise _unknown(node, word)
        found.append(symbol)
    telling = {each for each in found if each.kind not in ("gate", "event")} or {*found}
    if len(telling) > 1:
        raise _unknown(node, " ".join(node.words))
    return telling.pop()


def _state(node: Node, symbol: Symbol) -> bool | None:
    """None for any other event, and for a house that has a chance of its own."""
    if symbol.kind != "house" or "rate" in node.cells:
        return None
    states = {truth(node.cells[key]) for key in ("state", "probability") if key in node.cells}
    states |= set() if symbol.state is None else {symbol.state}
    if {True, False} <= states:
        cause = tr("The house event {name} is neither true nor false.").format(name=quote(node.name))
        raise BadValue(cause, tr("Write 1 or 0 as its probability."))
    return states.pop() if len(states) == 1 else None


def _unknown(node: Node, word: str) -> BadValue:
    cause = tr("The type {type} of {name} is not known.") if word else tr("{name} has no type.")
    return BadValue(cause.format(type=quote(word), name=quote(node.name)), nearest("", symbols.NAMES))


def _misplaced(name: str, kind: str, column: str) -> BadValue:
    cause = tr("{name} is of type '{type}', which takes nothing under '{column}'.")
    return BadValue(
        cause.format(name=quote(name), type=kind, column=column), tr("Correct the type, or empty the cell.")
    )
