"""The three parts of §3.1 as running text, and as ReqIF."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence

from capitolato.document.model import Block, Cell, Column, Heading, Paragraph, Section, Table, Value
from capitolato.engine.inquiry import needs_text
from capitolato.regulations.dgaa.contract.documents.cover import contract_title
from capitolato.regulations.dgaa.contract.documents.requirements import (
    NOTES,
    PARAGRAPH,
    REQUIREMENTS,
    TITLE,
    headings,
    remarks,
)
from capitolato.regulations.dgaa.contract.outline import ancestors
from capitolato.regulations.dgaa.contract.results import DraftResult, Requirement
from capitolato.regulations.dgaa.contract.terms import Contract
from capitolato.regulations.report.labels import SOURCE
from capitolato.regulations.report.provenance import footer
from capitolato.text import Lang, join, tr

_NONE = tr("No requirement.")
_OUTLINE = tr(
    "The paragraphs follow the outline of {source}, tailored to the aircraft. Those without text have no "
    "requirement yet."
)
_PART_THREE = tr("This part stays outside the type approval, but prepares for it ({source}).")


def _by_paragraph(result: DraftResult, part: int) -> dict[str, list[Requirement]]:
    found: dict[str, list[Requirement]] = {}
    for requirement in result.requirements:
        if requirement.part == part:
            found.setdefault(requirement.paragraph, []).append(requirement)
    return found


def _outline_note(contract: Contract) -> Paragraph:
    return Paragraph(_OUTLINE.format(source=contract.pack.cite("Annex A")), note=True)


def outline_section(contract: Contract, result: DraftResult) -> Section:
    held = _by_paragraph(result, 1)
    columns = [Column(PARAGRAPH, 16, "text"), Column(TITLE, 44), Column(REQUIREMENTS, 18), Column(NOTES, 22)]
    rows: list[list[Value]] = [
        [
            item.number,
            Cell(item.title, bold=item.number.count(".") < 2),
            ", ".join(requirement.id for requirement in held.get(item.number, ())),
            needs_text(item.needs) if item.needs else None,
        ]
        for item in result.outline
    ]
    blocks: list[Block] = [_outline_note(contract), Table(columns, rows, main=True)]
    return Section("outline", tr("Outline"), contract.pack.term("parts", 1), blocks)


def part_section(contract: Contract, result: DraftResult, part: int, annexes: Sequence[Section]) -> Section:
    """`annexes` follow the requirements, as further paragraphs."""
    held, titles = _by_paragraph(result, part), headings(contract, result, part)
    blocks: list[Block] = [_outline_note(contract)] if part == 1 else []
    if part == 3:
        blocks.append(Paragraph(_PART_THREE.format(source=contract.pack.cite("§3.4")), note=True))
    for number, title in titles.items():
        level = number.count(".") + 1
        blocks.append(Heading(title, level, number))
        for requirement in held.get(number, ()):
            blocks += _clause(requirement, level + 1)
        if part > 1 and number not in held:
            blocks.append(Paragraph(_NONE))
    for place, annex in enumerate(annexes, len(titles) + 1):
        blocks.append(Heading(annex.title, 1, str(place)))
        below = itertools.count(1)
        blocks += [
            Heading(b.text, 2, f"{place}.{next(below)}") if isinstance(b, Heading) else b
            for b in annex.blocks
        ]
    title = contract.pack.term("parts", part)
    return Section(f"part-{part}", title, title, blocks, frozenset({"prose"}), contents=True)


def _clause(requirement: Requirement, level: int) -> Iterator[Block]:
    yield Heading(requirement.title, min(level, 8), requirement.id)
    yield Paragraph(requirement.text)
    notes = [join([SOURCE, requirement.source.text], ": "), remarks(requirement)]
    yield Paragraph(join([note for note in notes if note.en], ". "), note=True)


def reqif(contract: Contract, result: DraftResult, lang: Lang) -> bytes:
    from capitolato.document.reqif import Item, render

    def chapters(part: int) -> list[Item]:
        held, titles = _by_paragraph(result, part), headings(contract, result, part)
        below: dict[str | None, list[str]] = {}
        for number in titles:
            below.setdefault(next((n for n in ancestors(number) if n in titles), None), []).append(number)

        def chapter(number: str) -> Item:
            clauses = [
                Item(r.id, r.title, r.text, attributes={"Source": r.source.text, "Notes": remarks(r)})
                for r in held.get(number, ())
            ]
            children = [*clauses, *map(chapter, below.get(number, ()))]
            return Item(f"§ {part} {number}", titles[number], number=number, children=children)

        return [*map(chapter, below[None])]

    parts = [Item(f"§ {n}", contract.pack.term("parts", n), children=chapters(n)) for n in (1, 2, 3)]
    cover = contract.programme.document
    comment = join([footer(result.rules), *result.rules.overlay, *(w.text for w in result.warnings)], " · ")
    key = cover.number or contract.programme.aircraft.designation or ""
    # An importer may skip a requirement whose date has not moved.
    issued = contract.programme.variant.date or cover.date
    return render(key, contract_title(contract), parts, lang, issued, comment)
