"""Which sheets of which files hold a model: its gates, links, events and common-cause factors."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

from capitolato.errors import InputError, Problem, quote
from capitolato.readers.tables.model import Book, Sheet
from capitolato.readers.trees import unread
from capitolato.readers.trees.columns import ids_in
from capitolato.readers.trees.symbols import is_logic
from capitolato.readers.trees.table import Node, Table, table_on
from capitolato.text import tr

Sheets = Sequence[tuple[Sheet, Book]]


def names_in(book: Book) -> tuple[set[str], set[str], bool]:
    """The names that a book defines, those that it mentions, and whether it has gates."""
    tables = [table for sheet in book.sheets if (table := _any_table(sheet, book))]
    nodes = [node for table in tables if not table.has_severity() for node in table.nodes]
    defined = {node.name for node in nodes if node.defined}
    # A file of factors needs the one that names its groups.
    defined |= {f"{node.cells['group']} [CCF]" for node in nodes if "group" in node.cells and node.figured}
    groups = {f"{name} [CCF]" for table in tables if table.role == "factors" for name in table.cells("id")}
    return defined, _mentioned(nodes) | groups, any(table.holds_gates() for table in tables)


def _any_table(sheet: Sheet, book: Book) -> Table | None:
    tables = (table_on(sheet, book, role) for role in ("typed", "figures", "links", "factors"))
    return next(filter(None, tables), None)


def _mentioned(nodes: Sequence[Node]) -> set[str]:
    return {name for node in nodes for name in (node.name, *node.inputs, *node.parents)}


def choose(books: Sequence[Book], needed: set[str]) -> list[Table]:
    """The tables of gates, and those of the events that they or the `needed` names call for."""
    sheets = [(sheet, book) for book in books for sheet in book.sheets]
    tables = [table for sheet, book in sheets if (table := table_on(sheet, book))]
    chosen = [table for table in tables if table.holds_gates()]
    linked = _linked([table for table in tables if table not in chosen], _others(sheets, tables))
    names = needed | _mentioned([node for table in (*chosen, *linked) for node in table.nodes])
    chosen = [table for table in tables if table in (*chosen, *linked) or table.holds_events(names)]
    chosen += [table for table in linked if table not in chosen]
    missing = names - {node.name for table in chosen for node in table.nodes if node.defined} - {""}
    problems = []
    for sheet, book in _others(sheets, chosen):
        if unread.holds_gates(sheet, book):
            problems.append(_unrecognised(sheet, book))
            continue
        data = table_on(sheet, book, "figures") if missing else None
        if data and not data.has_severity() and not missing.isdisjoint(data.cells("id")):
            data.nodes = [node for node in data.nodes if node.name in names]
            chosen.append(data)
    if problems:
        raise InputError(problems)
    return [*chosen, *_factors(chosen, _others(sheets, chosen))]


def _others(sheets: Sheets, tables: Sequence[Table]) -> Sheets:
    return [(sheet, book) for sheet, book in sheets if all(table.sheet is not sheet for table in tables)]


def _unrecognised(sheet: Sheet, book: Book) -> Problem:
    return Problem(
        book.source.name,
        tr("sheet {name}").format(name=quote(sheet.name)),
        tr("It seems to hold a fault tree, under headers that are not recognised."),
        tr("Head its columns id, type, inputs and rate. If it is no part of a delivery, use --ignore-sheet."),
    )


def _linked(tables: Sequence[Table], sheets: Sheets) -> list[Table]:
    """Tables that list gates with no inputs, and the bare tables of links that supply them."""
    listing = [table for table in tables if table.lists_gates()]
    gates = [{node.name for node in table.nodes if any(map(is_logic, node.words))} for table in listing]
    chosen: list[Table] = []
    for sheet, book in sheets if listing else ():
        links = table_on(sheet, book, "links")
        if links and not links.has_severity():
            parents = {parent for node in links.nodes for parent in node.parents}
            served = [table for table, names in zip(listing, gates, strict=True) if names & parents]
            chosen += [*served, links] if served else []
    return [*dict.fromkeys(chosen)]


def _factors(tables: Sequence[Table], sheets: Sheets) -> Iterator[Table]:
    """Tables of the beta factors of the groups that the events name."""
    nodes = [node for table in tables for node in table.nodes]
    members: dict[str, set[str]] = defaultdict(set)
    for node in nodes:
        members[node.cells.get("group", "")].add(node.name)
    groups, events = members.keys() - {""}, {node.name for node in nodes if node.figured}
    for sheet, book in sheets if groups else ():
        table = table_on(sheet, book, "factors")
        if table and not groups.isdisjoint(table.cells("id")):
            # One that names further members says more than its factors, and is reported as not read.
            rows = [(row[table.index["id"]], events & {*ids_in(" ".join(row))}) for _, row in table.rows]
            if all(named <= members[group] for group, named in rows):
                yield table
