"""The checks of a delivery against itself. Each yields discrepancies, and decides nothing."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from capitolato.regulations.dgaa.delivery.checks import (
    claims,
    counts,
    definitions,
    effects,
    left_out,
    multiples,
    other_columns,
    remarks,
    revisions,
    scales,
    titles,
    unlisted,
    unread_trees,
)
from capitolato.regulations.dgaa.delivery.layout import among
from capitolato.regulations.dgaa.delivery.model import Delivery, Discrepancy

CHECKS: Sequence[Callable[[Delivery], Iterator[Discrepancy]]] = (
    left_out.check_tables_left_out,
    left_out.check_embedded_objects,
    left_out.check_withdrawn_rows,
    left_out.check_repeated_rows,
    unlisted.find_unlisted_conditions,
    other_columns.check_other_ratings,
    other_columns.check_risk_indices,
    other_columns.check_other_flags,
    multiples.check_mtbf,
    multiples.check_quantities,
    remarks.check_remarks,
    effects.check_effects,
    effects.check_failure_modes,
    titles.check_titles,
    revisions.check_revisions,
    counts.check_counts,
    counts.check_totals,
    definitions.check_definitions,
    scales.check_scores,
    scales.check_layout_scales,
    unread_trees.check_unread_parts,
    claims.find_justifications_in_words,
    claims.find_fail_safe_in_words,
    claims.find_unclear_flags,
)


def find_discrepancies(delivery: Delivery) -> list[Discrepancy]:
    """What the office has left out is checked too, and reported once under the name that left it out."""
    found, silenced = [], dict[str, list[Discrepancy]]()
    for each in (discrepancy for check in CHECKS for discrepancy in check(delivery)):
        if each.page and each.page.standing == "ignored sheet":
            silenced.setdefault(delivery.option_name(each.page), []).append(each)
        elif each.column and each.column.ignored:
            silenced.setdefault(each.column.name, []).append(each)
        elif each.kind == "object" and among(each.name, delivery.context.layout.ignore_sheets):
            continue
        else:
            found.append(each)
    return found + [
        _silenced(name, own)
        for name, group in silenced.items()
        if (own := [d for d in group if not d.granted])
    ]


def _silenced(name: str, group: Sequence[Discrepancy]) -> Discrepancy:
    return replace(
        group[0],
        kind="kept_out",
        name=name,
        rows="",
        quote=" | ".join(each.quote for each in group),
        ids=[id_ for each in group for id_ in each.ids],
        added=[row for each in group for row in each.added],
        changed={key: change for each in group for key, change in each.changed.items()},
        contradicts=any(each.contradicts for each in group),
        removed=frozenset(key for each in group for key in each.removed),
    )
