"""The Capitolato as a document."""

from __future__ import annotations

from dataclasses import replace

from capitolato.document.model import (
    FILES,
    Block,
    Cell,
    Column,
    Document,
    Fields,
    Heading,
    Medium,
    Paragraph,
    Section,
    Table,
    Value,
)
from capitolato.regulations.dgaa.contract.documents import labels as label
from capitolato.regulations.dgaa.contract.documents.conditions_sheet import entry_section, sums_section
from capitolato.regulations.dgaa.contract.documents.cover import class_text, contract_title, identity
from capitolato.regulations.dgaa.contract.documents.derivation import (
    comparison_table,
    derivation_section,
    fleet_fields,
    losses_chart,
    losses_section,
)
from capitolato.regulations.dgaa.contract.documents.matrix import (
    acceptance_table,
    matrix_sources,
    matrix_table,
)
from capitolato.regulations.dgaa.contract.documents.overflight import overflight_blocks
from capitolato.regulations.dgaa.contract.documents.parts import outline_section, part_section
from capitolato.regulations.dgaa.contract.documents.performance import deduction_sections, performance_section
from capitolato.regulations.dgaa.contract.documents.requirements import REQUIREMENTS, requirements_section
from capitolato.regulations.dgaa.contract.results import DraftResult
from capitolato.regulations.dgaa.contract.terms import Contract
from capitolato.regulations.report.findings import warning_blocks
from capitolato.regulations.report.labels import SOURCE
from capitolato.regulations.report.provenance import footer, provenance_blocks
from capitolato.text import Lang, Words, join, tr

_TAB: frozenset[Medium] = frozenset({"sheet", "page"})


def draft_document(contract: Contract, result: DraftResult, lang: Lang) -> Document:
    """A workbook gives each topic its sheet; a text gathers the same blocks into the three parts."""
    safety = [
        _matrix(contract),
        severities_section(contract),
        derivation_section(contract, result),
        *([losses_section(contract, result.fleet)] if result.fleet else []),
    ]
    table = [performance_section(contract)] if result.performance else []
    sheets = [
        requirements_section(contract, result, lang),
        outline_section(contract, result),
        *safety,
        *table,
    ]
    sections = [
        _summary(contract, result, "terminal"),
        _summary(contract, result, "page"),
        _cover(contract, result),
        *(replace(section, media=_TAB) for section in sheets),
        entry_section(contract, lang),
        sums_section(contract, lang),
        part_section(contract, result, 1, []),
        part_section(contract, result, 2, safety),
        part_section(contract, result, 3, table),
        *deduction_sections(contract, result),
    ]
    title = contract_title(contract)
    return Document(title, lang, sections, footer(result.rules), contract.programme.document.date)


def _provisional(result: DraftResult) -> list[Block]:
    waiting = [requirement for requirement in result.requirements if requirement.needs]
    if not waiting:
        return []
    keys = ", ".join(sorted({key for requirement in waiting for key in requirement.needs}))
    text = tr("Provisional requirements: {n}. They stay so until the programme gives: {keys}.")
    return [Paragraph(text.format(n=len(waiting), keys=keys))]


def _summary(contract: Contract, result: DraftResult, medium: Medium) -> Section:
    chart = losses_chart(result.fleet) if result.fleet and medium == "page" else None
    charted: list[Block] = [Heading(chart.title), chart] if chart else []
    items: list[tuple[Words, Value]] = [
        (label.CLASS, class_text(contract)),
        (REQUIREMENTS, len(result.requirements)),
        *(fleet_fields(result.fleet) if result.fleet else []),
    ]
    blocks: list[Block] = [
        Fields(items),
        comparison_table(contract, cited=False),
        matrix_table(contract),
        *charted,
        *overflight_blocks(contract, result, worked=False),
        *_provisional(result),
        *warning_blocks(result),
        *provenance_blocks(result.rules),
    ]
    return Section("summary", tr("Summary"), contract_title(contract), blocks, frozenset({medium}))


def _cover(contract: Contract, result: DraftResult) -> Section:
    blocks: list[Block] = [
        Fields([*identity(contract).items, (label.CLASS, class_text(contract))]),
        *provenance_blocks(result.rules),
        *_provisional(result),
        *warning_blocks(result),
    ]
    return Section("cover", tr("Cover"), label.TITLE, blocks, FILES - {"page"}, cover=True)


def _matrix(contract: Contract) -> Section:
    blocks: list[Block] = [
        Paragraph(join([label.CLASS, class_text(contract)], " ")),
        matrix_table(contract),
        Heading(tr("Who accepts each risk")),
        acceptance_table(contract),
        matrix_sources(contract),
    ]
    return Section("matrix", label.MATRIX_TAB, label.MATRIX, blocks)


def severities_section(contract: Contract) -> Section:
    pack = contract.pack
    kind = "rpas" if contract.programme.aircraft.kind == "rpas" else "crewed"
    columns = [Column(label.SEVERITY, 17), Column(tr("Definition"), 66), Column(SOURCE, 17)]
    rows: list[list[Value]] = [
        [Cell(join([key, pack.term("severities", key)], " "), bold=True), entry.text, pack.cite(entry.source)]
        for key, entry in pack.terms[f"{kind} severity definitions"].items()
        if key in pack.terms["severities"]
    ]
    title = tr("Severity definitions")
    return Section("severities", label.SEVERITY, title, [Table(columns, rows)])
