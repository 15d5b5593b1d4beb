"""How the office wants the requirements of Part II shown to be met."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from capitolato.errors import Problem, quote
from capitolato.regulations.dgaa.contract.results import Requirement
from capitolato.regulations.dgaa.contract.terms import Contract
from capitolato.text import Text, join, listed, tr

VERIFIED_PART = 2
"""Part I has no means of compliance: they are agreed at type approval (§3.2.1)."""

TITLES = {"means": tr("Means of compliance"), "evidence": tr("Evidence"), "milestone": tr("Milestone")}


def prescribe(contract: Contract, requirements: Sequence[Requirement]) -> list[Requirement]:
    given = {item.id.casefold(): item for item in contract.programme.verification}
    return [
        replace(r, means=item.means, evidence=item.evidence, milestone=item.milestone)
        if (item := given.get(r.id.casefold()))
        else r
        for r in requirements
    ]


def unknown_ids(contract: Contract, requirements: Sequence[Requirement]) -> Iterator[Problem]:
    ids = {r.id.casefold(): r.id for r in requirements if r.part == VERIFIED_PART}
    for place, item in enumerate(contract.programme.verification):
        if item.id.casefold() not in ids:
            cause = tr("{id} is not a requirement of this programme's Part II.").format(id=quote(item.id))
            mend = tr("Write one of these: {ids}.").format(ids=listed([*ids.values()], 60))
            yield contract.tree.problem(("verification", place, "id"), cause, mend)


def prescription(requirement: Requirement) -> Text | None:
    stated = [(title, getattr(requirement, key)) for key, title in TITLES.items()]
    parts = [join(pair, ": ") for pair in stated if pair[1]]
    return join(parts, "; ") if parts else None
