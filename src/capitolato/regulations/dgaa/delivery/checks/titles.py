"""Titles that make a table's figures objectives, or give them another unit."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from capitolato.core.words import fold
from capitolato.engine.text.phrases import FIGURE, meanings, mentions
from capitolato.regulations.dgaa.delivery.context import ParsingContext
from capitolato.regulations.dgaa.delivery.evidence import MISSING
from capitolato.regulations.dgaa.delivery.model import (
    Change,
    Delivery,
    Discrepancy,
    Page,
    ParsedTable,
    RowKey,
    setting,
)

_SHORT, _LONGEST_TITLE = 4, 200


def check_titles(delivery: Delivery) -> Iterator[Discrepancy]:
    """A title speaks of its own sheet's tables. On a sheet with none, it must name the probabilities."""
    counted = [table for table in delivery.counted if "probability" in table.located.used]
    for page in (
        each for each in delivery.pages if each.standing in ("counted", "ignored sheet") and not each.ours
    ):
        context, own = page.context, [table for table in counted if table.page is page]
        for number, text in _titles(page, own, delivery):
            if not _doubts_figures(text.splitlines()[-1], context):
                continue
            aims = "target" in mentions(text, context.words("remarks"))
            changed: dict[RowKey, Change] = {}
            for table in own or [each for each in counted if each.page.book is page.book]:
                column, others = table.located.used["probability"], table.columns
                achieved = column.meaning.has("achieved") or any(
                    other.holds == "objective" for other in others
                )
                if not (achieved if aims else context.units.hourly(column.header)):
                    changed |= {entry.key: setting(evidence=MISSING) for entry in table.entries}
            yield from (
                [Discrepancy("remark", text, page, str(number or ""), changed=changed)] if changed else ()
            )


def _titles(page: Page, own: Sequence[ParsedTable], delivery: Delivery) -> Iterator[tuple[int, str]]:
    context = page.context
    rows = (
        row
        for region in delivery.regions_of(page)
        if region.kind in ("notes", "legend")
        for row in region.rows
    )
    lines = [(number, filled[0]) for number, cells in rows if len(filled := [*filter(None, cells)]) == 1]
    if own:
        top = min(table.located.header_row for table in own)
        yield from ((0, text) for text in (page.name, page.sheet.caption) if text)
        yield from ((n, text) for n, text in lines if n < top or mentions(text, context.units.figures))
    else:
        about = (
            (n, text) for n, text in lines if len(text.split()) >= _SHORT and "probab" in text.casefold()
        )
        yield from ((n, text) for n, text in about if context.subject(text) not in ("objective", "history"))


def _doubts_figures(title: str, context: ParsingContext) -> bool:
    units, said = context.units, mentions(title, context.words("remarks"))
    about = "figures" in mentions(title, units.figures)
    if len(title) > _LONGEST_TITLE or FIGURE.search(title) or said & {"compared", "bound"}:
        return False
    if "target" in said and (about or len(title.split()) <= 2 * _SHORT):
        return True
    if not about:
        return is_other_unit(title, context)
    other = "other" in mentions(title, units.known) and not units.hourly(title)
    return units.contradicts(title) or "scaled" in said or (other and "refers" in said)


def is_other_unit(text: str, context: ParsingContext) -> bool:
    """`per flight` or `x10^3`, and nothing else."""
    if not re.match(r"(?i)[(\[]?(?:p[eo]r |1?/|[x×] ?1)", text) or len(text.split()) > _SHORT:
        return False
    unit = context.units.read(f"[{text.strip('()[]')}]")
    rest = meanings(fold(text).split()[1:], context.units.known)[1]
    return bool(unit.power) or (unit.kind == "other" and not any(word.isalpha() for word in rest))
