"""`variant`: what changes in the Capitolato between two programmes."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import NamedTuple

from capitolato.engine.inquiry import Inquiry
from capitolato.engine.loading import Overlay, load
from capitolato.errors import InputError, Problem
from capitolato.files import Input, Source
from capitolato.regulations.dgaa.contract.documents.variant import variant_document
from capitolato.regulations.dgaa.contract.drafting import draft_result
from capitolato.regulations.dgaa.contract.issued import contract_in_force
from capitolato.regulations.dgaa.contract.outline import in_order
from capitolato.regulations.dgaa.contract.record import Terms
from capitolato.regulations.dgaa.contract.requirement_files import requirement_files
from capitolato.regulations.dgaa.contract.results import Change, DraftResult, Requirement, VariantResult
from capitolato.regulations.dgaa.contract.terms import Contract
from capitolato.regulations.dgaa.contract.verification import prescription
from capitolato.regulations.job import Job
from capitolato.text import Text, Words, join, tr

_COVER = tr("On the cover, {key} goes from {old} to {new}.")


class _Clause(NamedTuple):
    part: int
    paragraph: str
    title: Text
    text: Text
    needs: tuple[str, ...] = ()


def variant_job(old: Input, new: Input, rules: Overlay = None) -> Job[VariantResult]:
    pack, sources = load("dgaa", rules), [Source.of(old), Source.of(new)]
    drafts: list[tuple[Contract, Terms | DraftResult]] = []
    problems: list[Problem] = []
    for source in sources:
        try:
            contract = contract_in_force(source, pack)
            drafts.append((contract, contract.issued.terms if contract.issued else draft_result(contract)))
        except InputError as error:
            problems.extend(error.problems)
    if problems:
        raise InputError(problems)
    (earlier, before), (later, after) = drafts
    changes = _changes(*({r.id: _clause(r) for r in draft.requirements} for draft in (before, after)))
    paragraphs = _changes(
        *(
            {p.number: _Clause(1, p.number, p.title, p.title) for p in draft.outline}
            for draft in (before, after)
        )
    )
    ask = Inquiry(pack, [*later.ask.warnings, *_cover_changes(earlier, later)])
    for change in changes:
        facts = {"from": change.before, "to": change.after}
        ask.step("variant steps", change.action, facts, {"action": change.action}, [change.id])
    result = VariantResult(changes=changes, outline_changes=paragraphs, **ask.closing())
    sources += [*requirement_files(earlier).values(), *requirement_files(later).values()]
    return Job(result, partial(variant_document, earlier, later, result), sources)


def _clause(requirement: Requirement) -> _Clause:
    shown = prescription(requirement)
    text = join([requirement.text, " [", shown, "]"], "") if shown else requirement.text
    return _Clause(requirement.part, requirement.paragraph, requirement.title, text, requirement.needs)


def _changes(old: Mapping[str, _Clause], new: Mapping[str, _Clause]) -> list[Change]:
    changes = []
    for id_ in {**old, **new}:
        before, after = old.get(id_), new.get(id_)
        if before and after and before != after:
            changes.append(Change(id_, "change", *before[:2], _words(before, after), _words(after, before)))
        elif before and not after:
            changes.append(Change(id_, "delete", *before[:2], before.text, None))
        elif after and not before:
            changes.append(Change(id_, "add", *after[:2], None, after.text))
    return sorted(changes, key=lambda change: (change.part, in_order(change.paragraph)))


def _words(clause: _Clause, other: _Clause) -> Text:
    """The text, with whatever else differs, so that the two sides of a change never read alike."""
    parts: list[Words] = [clause.text]
    if clause.title != other.title and clause.title.en:
        parts.insert(0, join([clause.title, ":"], ""))
    if clause[:2] != other[:2]:
        parts.insert(0, f"[{'I' * clause.part} §{clause.paragraph}]")
    if clause.needs and clause.needs != other.needs:
        parts.append(tr("[provisional]"))
    return join(parts, " ")


def _cover_changes(earlier: Contract, later: Contract) -> list[Text]:
    old, new = earlier.programme.document, later.programme.document
    counts = [
        c.programme.fleet.catastrophic_conditions if c.programme.fleet else None for c in (earlier, later)
    ]
    note = tr(
        "The expected catastrophic conditions go from {old} to {new}, and classify checks against them."
    )
    return [note.format(old=counts[0] or "–", new=counts[1] or "–")] * (counts[0] != counts[1]) + [
        _COVER.format(key=f"document.{key}", old=getattr(old, key) or "–", new=getattr(new, key) or "–")
        for key in ("number", "contractor")
        if getattr(old, key) != getattr(new, key)
    ]
