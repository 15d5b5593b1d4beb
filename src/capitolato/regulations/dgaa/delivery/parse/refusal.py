"""One refusal for all of a delivery's faults, with the layout or the scales that would settle them."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping, Sequence

from capitolato.errors import InputError
from capitolato.regulations.dgaa.delivery.context import ParsingContext
from capitolato.regulations.dgaa.delivery.layout import offer
from capitolato.regulations.dgaa.delivery.model import Entry, LocatedTable, Region
from capitolato.regulations.dgaa.delivery.parse.faults import OwnScales, Unreadable
from capitolato.regulations.dgaa.delivery.parse.keys import contradicting_keys
from capitolato.regulations.dgaa.delivery.parse.rows import parse_table
from capitolato.text import tr

_WITHOUT = tr("The file can be read on the standard's scales, without the layout's values.")
_WITH = tr("The layout puts this file on the standard's scales, but it can be read with the layout's values.")


def reparsed(
    labels: Mapping[LocatedTable, str], regions: Sequence[Region], context: ParsingContext
) -> list[Entry] | None:
    """Some tables' rows on other scales, or None where they would be refused."""
    try:
        tables = [parse_table(table, label, context, "conditions") for table, label in labels.items()]
    except InputError:
        return None
    contradicted = any(contradicting_keys(tables, regions, context))
    return None if contradicted else [entry for table in tables for entry in table.entries]


def refusal(
    errors: Sequence[InputError],
    labels: Mapping[LocatedTable, str],
    regions: Sequence[Region],
    context: ParsingContext,
) -> InputError:
    refused = {problem.file for error in errors for problem in error.problems}
    found = Unreadable.of([*errors, *_other_scales(refused, labels, regions, context)])
    scales = {key: values for key, values in found.values.items() if _is_a_scale(key, values, context)}
    if not scales:
        return found
    return OwnScales(found, offer(found.problems[0].file, scales, context.layout.values), scales)


def _is_a_scale(key: str, values: Sequence[str], context: ParsingContext) -> bool:
    """One odd word is a slip."""
    odd = [
        value for value in values if not (context.severity if key == "severity" else context.evidence)(value)
    ]
    slip = len(odd) == 1 and odd[0].isalpha() and len(odd[0]) > 1
    return not slip or getattr(context.layout.values, key) is not None


def _other_scales(
    refused: set[str], labels: Mapping[LocatedTable, str], regions: Sequence[Region], context: ParsingContext
) -> Iterator[InputError]:
    """For each file that is refused, the line of `scales` with which it would be read."""
    standard = context.without(*context.layout.values.given)
    counted = {
        table: label for table, label in labels.items() if table.page.standing == "counted" and table.body
    }
    sources = {table.page.book.source.name: table.page.book.source for table in counted}
    for source in (each for each in sources.values() if each.name in refused and standard is not context):
        own = {table: label for table, label in counted.items() if table.page.book.source is source}
        listed = context.of_file(source.basename) is standard
        keys = [region for region in regions if region.page.book.source is source]
        mixed = len(sources) > 1 or context.layout.scale_of(source.basename)
        if mixed and reparsed(own, keys, context if listed else standard):
            line = (
                f"{json.dumps(source.basename, ensure_ascii=False)}: {'contractor' if listed else 'standard'}"
            )
            mend = tr("If that is what it uses, write under scales in the layout: {line}").format(line=line)
            yield source.refuse(_WITH if listed else _WITHOUT, mend)
