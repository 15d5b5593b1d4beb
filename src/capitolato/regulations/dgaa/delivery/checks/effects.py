"""What a condition's effect, told in words, says of its severity."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from capitolato.engine.inquiry import Facts, Inquiry
from capitolato.regulations.dgaa.delivery.model import (
    Delivery,
    Discrepancy,
    Entry,
    Passage,
    RowKey,
    is_code,
    setting,
)

_LOST = "aircraft_lost"


def check_effects(delivery: Delivery) -> Iterator[Discrepancy]:
    """Reports each effect that is worse than its row's severity, or is a loss that the row does not count."""
    context, ask = delivery.context, Inquiry(delivery.context.pack)
    # Only an RPAS has a limit on its loss.
    remote = context.reference.system_loss is not None
    severities = {}
    for effect in context.pack.facts["end_effect"].values:
        facts: Facts = {"end_effect": effect, "remotely_piloted": remote}
        severities[effect] = int(ask.look_up("severity of an effect", facts).word("severity") or 1)
    initial = _initial_severities(delivery)
    for passage in (*delivery.all_passages(), *_answered_effects(delivery, remote)):
        row = passage.entry
        if passage.is_safeguard or (row.severity == 1 and (row.system_loss or not remote)):
            continue
        if told := context.prose.effects(passage.text):
            severity = min(severities[effect] for effect in told)
            # A hazard log may tell the effect before its mitigations.
            worse = severity < min(row.severity, initial.get(row.key, 4))
            lost = remote and _LOST in told and not row.system_loss and "system_loss" not in row.unmapped
            if worse or lost:
                kind = "loss_denied" if lost and row.system_loss is False and not worse else "effect"
                found = Discrepancy.on_passage(
                    kind, passage, partial(_with_effect, severity if worse else 4, lost)
                )
                yield replace(found, contradicts=kind == "loss_denied")


def check_failure_modes(delivery: Delivery) -> Iterator[Discrepancy]:
    """Reports each mode that an FMEA rates as catastrophic by itself, where its condition says otherwise."""
    for region in (each for each in delivery.regions if each.kind == "parts"):
        for number, cells in region.rows:
            grades = (region.page.context.severity(cell) for cell in cells if cell)
            named = (delivery.ids.get(cell) for cell in cells if is_code(cell))
            if any(grade and grade.worded and grade.value == 1 for grade in grades):
                for row in (each for each in named if each and not each.single_failure):
                    passage = Passage(" | ".join(filter(None, cells)), row, region.page, number, None)
                    yield Discrepancy.on_passage("remark", passage, setting(severity=1, single_failure=True))


def _with_effect(severity: int, lost: bool, row: Entry) -> Entry:
    return row._replace(severity=min(severity, row.severity), system_loss=lost or row.system_loss)


def _initial_severities(delivery: Delivery) -> dict[RowKey, int]:
    columns = (
        (t, c)
        for t in delivery.tables
        for c in t.columns
        if c.reason == "initial" and c.holds != "probability"
    )
    grades = ((row.key, t.page.context.severity(cell)) for t, c in columns for _, cell, row in t.cells(c))
    return {key: grade.value for key, grade in grades if grade}


def _answered_effects(delivery: Delivery, remote: bool) -> Iterator[Passage]:
    """Under a header such as `Loss of aircraft`, a yes tells that effect. An RPAS has its own rule."""
    context = delivery.context
    for table in delivery.tables:
        for column in (c for c in table.columns if "answers" in c.content and not (remote and c.used)):
            if context.prose.effects(column.header.rstrip("?")):
                yeses = (
                    passage for passage in table.passages(column) if context.answer(passage.text) == "yes"
                )
                yield from (passage._replace(text=column.header.rstrip("?")) for passage in yeses)
