"""The rule files laid out as a reader would hold them beside the regulation."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from capitolato.document.model import (
    EVERYWHERE,
    Block,
    Cell,
    Column,
    Document,
    Heading,
    Medium,
    Paragraph,
    Section,
    Table,
    Value,
)
from capitolato.engine import model
from capitolato.engine.pack import Pack, Placed
from capitolato.engine.results import Result
from capitolato.engine.rulesets import Rule
from capitolato.regulations.dgaa.contract.documents.labels import TONES
from capitolato.regulations.report.findings import warning_blocks
from capitolato.regulations.report.labels import READING, SOURCE
from capitolato.regulations.report.provenance import footer, provenance_blocks
from capitolato.text import Lang, Text, Words, join, tr

_WARNING = tr("Warning")
_OVERLAY = tr("overlay")
_PROSE: frozenset[Medium] = frozenset({"prose"})
_TEXT = tr("Text")


def rules_document(chosen: Sequence[tuple[Pack, Sequence[Placed]]], result: Result, lang: Lang) -> Document:
    title = tr("Rules")
    blocks = [*provenance_blocks(result.rules), *warning_blocks(result)]
    sections = [Section("rules", title, title, blocks, EVERYWHERE)]
    for pack, places in chosen:
        chapter: list[Block] = []
        for number, placed in enumerate(places):
            if not isinstance(placed.block, model.Regulation):
                mark = [_OVERLAY] if placed.overlay else []
                name = join([placed.block.name, *mark], " · ")
                titled = join([_titled(pack, placed.block.name, placed.block.title), *mark], " · ")
                heading = join([pack.regulation.cited_as, titled], ": ")
                blocks = [*_tables(pack, placed.block), *_notes(pack, placed.block)]
                key = f"{pack.key}-{number}"
                sections.append(Section(key, name, heading, blocks, EVERYWHERE - _PROSE, landscape=True))
                chapter += [
                    Heading(titled),
                    *(replace(b, level=2) if isinstance(b, Heading) else b for b in blocks),
                ]
        if chapter:
            whole = pack.regulation.name
            sections.append(Section(pack.key, whole, whole, chapter, _PROSE, landscape=True, contents=True))
    return Document(title, lang, sections, footer(result.rules))


def _titled(pack: Pack, name: str, own: model.Wording | None) -> Words:
    """The name stays in sight because an overlay refers to it."""
    title = own.text() if own else pack.title(name)
    return name if title == name else join([title, f"({name})"], " ")


def _named(pack: Pack, fact: str, values: Sequence[str]) -> Text:
    """What has no term, such as `none` or an interval, stays as written."""
    declared = pack.facts.get(fact)
    terms = pack.terms.get(declared.terms or "", {}) if declared else {}
    return join(terms[value].text if value in terms else value for value in values)


def _says(rule: Rule) -> Text:
    parts = [rule.status, rule.title, rule.text, *(f"{k} = {v}" for k, v in rule.then.items())]
    return join(filter(None, parts), " · ")


def _table(
    titles: Sequence[Text | str], rows: Sequence[Sequence[Value]], widths: Sequence[int] = ()
) -> Table:
    columns = [
        Column(title, width) for title, width in zip(titles, widths or [20] * len(titles), strict=True)
    ]
    return Table(columns, rows, whole=True)


def _tables(pack: Pack, block: model.AnyBlock) -> Iterator[Block]:
    match block:
        case model.Table() | model.Bands():
            cells = [row.model_extra or {} for row in block.rows]
            table = pack.tables[block.name]
            order = [f.name for f in (*table.given, *table.gives)] + list(table.gives[0].values)
            names = [name for name in dict.fromkeys(order) if any(name in row for row in cells)]
            yield _table(names, [[_named(pack, n, row.get(n, ["–"])) for n in names] for row in cells])
        case model.Matrix():
            matrix = pack.tables[block.name]
            down, across, gives = (fact.name for fact in (*matrix.given[-2:], matrix.gives[0]))
            for grid in block.grids:
                corner = join((_named(pack, fact, values) for fact, values in grid.where.items()), "; ")
                rows: list[list[Value]] = [
                    [_named(pack, down, [key]), *(Cell(_named(pack, gives, [c]), TONES.get(c)) for c in row)]
                    for key, row in grid.rows.items()
                ]
                yield _table([corner, *(_named(pack, across, [key]) for key in grid.columns)], rows)
        case model.Value():
            yield Paragraph(join([pack.values[block.name].text, block.amount], ": "))
        case model.Terms():
            yield _table(["", _TEXT], [[key, term.text()] for key, term in block.items.items()], [15, 85])
        case model.Vocabulary():
            yield _table(
                ["", _TEXT], [[key, ", ".join(words)] for key, words in block.words.items()], [15, 85]
            )
        case model.Facts():
            facts: list[list[Value]] = [
                [name, ", ".join(fact.values) or fact.type, fact.key] for name, fact in block.declare.items()
            ]
            titles = [tr("Fact"), tr("Values"), tr("Key")]
            yield _table(titles, facts, [25, 45, 30])
        case model.Ruleset():
            rules = [pack.rulesets[block.name].rules[written.id] for written in block.rules]
            listed: list[list[Value]] = [
                [rule.id, rule.when.text, _says(rule), pack.cite(rule.source)] for rule in rules
            ]
            yield _table(["ID", tr("When"), _TEXT, SOURCE], listed, [16, 24, 44, 16])


def _notes(pack: Pack, block: model.AnyBlock) -> Iterator[Paragraph]:
    if not isinstance(block, model.Block):
        return
    parts: list[model.Cited] = [block]
    for key in ("rows", "grids", "rules"):
        parts += getattr(block, key, [])
    parts += getattr(block, "items", {}).values()
    sources = dict.fromkeys(part.source for part in parts if part.source and not isinstance(part, model.Rule))
    if sources:
        yield Paragraph(join([SOURCE, join(map(pack.cite, sources), "; ")], ": "), note=True)
    for row in getattr(block, "rows", []):
        if row.warning:
            yield Paragraph(join([_WARNING, row.warning.text()], ": "), note=True)
    for reading in dict.fromkeys(part.reading for part in parts if part.reading):
        yield Paragraph(join([READING, reading], ": "), note=True)
