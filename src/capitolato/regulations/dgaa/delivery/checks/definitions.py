"""A header or a note that gives a column's values another meaning, as `N = not analysed` does."""

from __future__ import annotations

from collections.abc import Iterator

from capitolato.core.words import fold
from capitolato.engine.text.phrases import mentions
from capitolato.readers.tables import header_key
from capitolato.regulations.dgaa.delivery.columns.headers import definitions
from capitolato.regulations.dgaa.delivery.columns.mapping import sense_of_key
from capitolato.regulations.dgaa.delivery.evidence import MISSING
from capitolato.regulations.dgaa.delivery.model import (
    FAIL_SAFE,
    Change,
    Column,
    Delivery,
    Discrepancy,
    ParsedTable,
    Region,
    setting,
)

_DEFINABLE = (*FAIL_SAFE[:2], "system_loss", "severity", "probability")


def check_definitions(delivery: Delivery) -> Iterator[Discrepancy]:
    """Reports each value that a header, a comment or a note defines otherwise than it is read."""
    notes = [(region, *found) for region in delivery.regions for found in _in_notes(region)]
    for table in delivery.counted:
        columns = [column for column in table.columns if column.used and column.holds in _DEFINABLE]
        for column in columns:
            comments = (
                table.page.sheet.comments.get((n, column.index), "") for n, _ in table.located.header_rows
            )
            for value, meaning in definitions("\n".join([column.header, *comments])):
                if found := _redefined(table, column, value, meaning, strict=not column.stated):
                    yield found
        for region, line, value, meaning in (note for note in notes if note[0].page.book is table.page.book):
            named = [c for c in table.columns if len(c.header) > 3 and f" {header_key(c.header)} " in line]
            apart = region.page is not table.page and any(
                other.page is region.page for other in delivery.counted
            )
            for column in (c for c in columns if not apart and (not named or c in named)):
                if found := _redefined(table, column, value, meaning, strict=False):
                    yield Discrepancy(
                        "redefined", found.quote, region.page, ids=found.ids, changed=found.changed
                    )


def _in_notes(region: Region) -> Iterator[tuple[str, str, str]]:
    """Each definition's value and meaning, after the folded words that lead up to it."""
    for _, cells in region.rows if region.kind in ("notes", "legend", "prose", "text boxes") else ():
        filled = [cell for cell in cells if cell]
        found = [each for cell in filled for each in definitions(cell)]
        # Neither a checklist nor a numbered list is a key.
        if len(filled) == 2 and region.page.context.answer(filled[0]) and not filled[0].isdigit():
            found.append((filled[0], filled[1]))
        yield from ((f" {fold(' '.join(filled).partition('=')[0])} ", *each) for each in found)


def _redefined(
    table: ParsedTable, column: Column, value: str, meaning: str, strict: bool
) -> Discrepancy | None:
    """With `strict`, a favourable answer whose meaning is not understood is tried as a missing fact."""
    context, role = table.page.context, column.holds
    said, rows = mentions(meaning, context.words("words that define a value")), table.cells(column)
    changed: dict[str, Change] = {}
    if role == "severity" and "unassessed" in said and (grade := context.severity(value)):
        changed = {cell: setting(severity=1) for _, cell, row in rows if row.severity == grade.value}
    elif role == "probability" and "unassessed" in said:
        evidence = context.evidence(value, context.units.read(column.header).power)
        changed = {cell: setting(evidence=MISSING) for _, cell, row in rows if row.evidence == evidence}
    elif role not in ("severity", "probability") and (answer := context.answer(value)) in ("yes", "no"):
        fact = "system_loss" if role == "system_loss" else "single_failure"
        meant, sense = context.answer(meaning.partition(",")[0]), sense_of_key(value, meaning, context)
        favourable = (answer == "yes") == (role == "fail_safe")
        turned = (meant in ("yes", "no") and meant != answer) or (
            fact != "system_loss" and sense not in (None, role)
        )
        unclear = strict and not (
            meant or sense or "excluded" in said or context.meaning(meaning).has("reversed")
        )
        if turned or (favourable and ("unassessed" in said or unclear)):
            change = setting(**{fact: True if turned else None})
            changed = {cell: change for _, cell, row in rows if getattr(row, fact) is False}
    found = (
        [(row, changed[cell]) for _, cell, row in table.cells(column) if cell in changed] if changed else []
    )
    ids, changes = [row.id for row, _ in found], {row.key: change for row, change in found}
    return (
        Discrepancy("redefined", f"{value} = {meaning}", table.page, "", column, ids, changed=changes)
        if found
        else None
    )
