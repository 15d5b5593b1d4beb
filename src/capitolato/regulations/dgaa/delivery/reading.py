"""Reads a delivery: its tables are located, their columns mapped, and their rows parsed and joined."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from capitolato.engine.text.phrases import mentions
from capitolato.errors import InputError
from capitolato.readers.tables import Book
from capitolato.readers.trees.forest import Forest
from capitolato.regulations.dgaa.delivery.columns.stated import absent_columns, check_stated_roles, choice
from capitolato.regulations.dgaa.delivery.context import ParsingContext
from capitolato.regulations.dgaa.delivery.locate.links import sort_tables
from capitolato.regulations.dgaa.delivery.locate.regions import find_regions
from capitolato.regulations.dgaa.delivery.locate.sheets import find_pages
from capitolato.regulations.dgaa.delivery.locate.tables import find_tables
from capitolato.regulations.dgaa.delivery.model import (
    Counting,
    Delivery,
    Ids,
    LocatedTable,
    Page,
    ParsedTable,
)
from capitolato.regulations.dgaa.delivery.parse.gather import gather, superseded
from capitolato.regulations.dgaa.delivery.parse.join import (
    find_passages,
    join_facts,
    with_entries,
    with_remarks,
)
from capitolato.regulations.dgaa.delivery.parse.keys import contradicting_keys
from capitolato.regulations.dgaa.delivery.parse.refusal import refusal
from capitolato.regulations.dgaa.delivery.parse.rows import parse_table
from capitolato.regulations.dgaa.delivery.returns import Returned
from capitolato.text import tr

_PARSED = ("conditions", "facts", "unrated")


def read_delivery(
    books: Sequence[Book],
    context: ParsingContext,
    returned: Sequence[Returned] = (),
    forests: Sequence[Forest] = (),
) -> Delivery:
    check_stated_roles(context)
    pages, kinds = _locate([*find_pages(books, context, returned, forests)], context)
    labels = _labels(kinds, len(books) > 1)
    tables, refused = _parse(kinds, labels)
    tables = join_facts(tables, context)
    others = {table: kind for table, kind in kinds.items() if kind not in _PARSED}
    regions = [
        region for page in pages if page.standing != "trees" for region in find_regions(page, tables, others)
    ]
    errors = [
        *_files_with_no_table(books, pages, kinds, returned),
        *absent_columns([table for table in labels if table.page.standing == "counted"], context),
        *(error for table, error in refused.items() if _must_be_read(table, kinds[table], tables)),
        *contradicting_keys(tables, regions),
    ]
    if errors:
        raise refusal(errors, labels, regions, context)
    passages = [*find_passages(regions, tables, Ids(_counting(tables, context).rows))] if regions else []
    remarked = with_remarks(passages)
    tables = [with_entries(table, remarked) for table in tables]
    counting = _counting(tables, context)
    unreadable = [table for table in refused if kinds[table] != "facts"]
    gathered = gather(counting, context.reference)
    return Delivery(context, books, pages, tables, regions, passages, unreadable, counting, gathered, forests)


def _locate(pages: list[Page], context: ParsingContext) -> tuple[list[Page], dict[LocatedTable, str]]:
    """A delivery whose only table is hidden is read all the same."""
    kinds = sort_tables(find_tables([page for page in pages if page.standing != "trees"], context))
    holding = {table.page for table, kind in kinds.items() if kind == "conditions" and table.body}
    shown = {page: replace(page, standing="counted") for page in holding if page.standing == "hidden sheet"}
    if shown and not any(page.standing == "counted" for page in holding):
        return _locate([shown.get(page, page) for page in pages], context)
    if "conditions" not in kinds.values() and (
        keys := [t for t, kind in kinds.items() if kind == "legend" and t.rating]
    ):
        kinds |= dict.fromkeys(keys, "conditions")
    return pages, kinds


def _labels(kinds: Mapping[LocatedTable, str], several_files: bool) -> dict[LocatedTable, str]:
    """What tells the tables apart. The only one that counts needs none."""
    labels, uses = dict[LocatedTable, str](), dict[str, int]()
    for table in (table for table, kind in kinds.items() if kind in _PARSED):
        name = "/".join(filter(None, [table.page.book.source.basename * several_files, table.page.name]))
        uses[name] = uses.get(name, 0) + 1
        labels[table] = name if uses[name] == 1 else f"{name}/{uses[name]}"
    counted = [table for table in labels if table.page.standing == "counted" and kinds[table] == "conditions"]
    if len(counted) == 1:
        return {table: "" if table is counted[0] else label or "/" for table, label in labels.items()}
    return labels


def _parse(
    kinds: Mapping[LocatedTable, str], labels: Mapping[LocatedTable, str]
) -> tuple[list[ParsedTable], dict[LocatedTable, InputError]]:
    tables, refused = [], {}
    for table, label in labels.items():
        try:
            parsed = parse_table(
                table, label, table.page.context, "facts" if kinds[table] == "facts" else "conditions"
            )
            tables.append(replace(parsed, counted=False) if kinds[table] == "unrated" else parsed)
        except InputError as error:
            refused[table] = error
    return tables, refused


def _must_be_read(table: LocatedTable, kind: str, tables: Sequence[ParsedTable]) -> bool:
    """An unreadable table of facts is left out, unless it has severities or the only probabilities."""
    lacking = any("probability" not in other.located.used for other in tables if other.kind == "conditions")
    needed = "severity" in table.used or ("probability" in table.used and lacking)
    return table.page.standing == "counted" and (kind == "conditions" or (kind == "facts" and needed))


def _files_with_no_table(
    books: Sequence[Book],
    pages: Sequence[Page],
    kinds: Mapping[LocatedTable, str],
    returned: Sequence[Returned],
) -> Iterator[InputError]:
    counted = {table: kind for table, kind in kinds.items() if table.page.standing == "counted"}
    for book in books:
        own = [table for table in counted if table.page.book is book]
        if any(counted[table] in _PARSED for table in own):
            continue
        standings = {page.standing for page in pages if page.book is book}
        excused = any(each.source is book.source for each in returned) or (
            standings and "counted" not in standings
        )
        # Beside the conditions, a file may hold only parts' rates, a key or a summary.
        if "conditions" in counted.values() and (excused or any(counted[table] != "notes" for table in own)):
            continue
        if own:
            table = max(own, key=lambda each: (sum(column.used for column in each.columns), len(each.body)))
            cause = tr("The column {key} is missing. The headers are: {columns}.")
            yield choice(table, "severity", cause, table.columns)
        else:
            yield book.source.refuse(
                tr("There is no table of failure conditions."), tr("Check the file and the sheet.")
            )


def _counting(tables: Sequence[ParsedTable], context: ParsingContext) -> Counting:
    counted = [table for table in tables if table.counted and table.kind == "conditions"]
    rows = [
        e
        for t in counted
        for gone in [superseded(t)]
        for place, e in enumerate(t.entries)
        if place not in gone
    ]
    labels = {table.entries[0].table for table in counted if table.entries}
    return Counting(rows, frozenset(label for label in labels if mentions(label, context.words("sides"))))
