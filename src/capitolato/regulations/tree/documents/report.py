"""The report on a file's fault trees."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import ROUND_CEILING, ROUND_HALF_UP
from functools import partial
from typing import TYPE_CHECKING

from capitolato.core.numbers import significant
from capitolato.document.model import (
    EVERYWHERE,
    Block,
    Cell,
    Column,
    Document,
    Fields,
    Heading,
    Paragraph,
    Picture,
    Section,
    Table,
    Value,
)
from capitolato.regulations.report.derivation import reading_blocks
from capitolato.regulations.report.findings import findings_table, warning_blocks
from capitolato.regulations.report.labels import SOURCE, stated
from capitolato.regulations.report.provenance import footer, provenance_blocks
from capitolato.regulations.tree.documents.pages import Pages, dominant_links, paginate
from capitolato.regulations.tree.results import TopEvent, TreeResult
from capitolato.text import Lang, Words, join, sci, tr, tr_as

if TYPE_CHECKING:
    from capitolato.readers.trees.forest import Forest

METHOD = "tree method"
MOST_PAGES = 60
_DOMINANT_SHARE, _MOST_DOMINANT = 0.9, 5

_TITLE = tr("Fault tree analysis")
_TOP = Column(tr("Top event"), 16)
_EVENT = Column(tr("Basic event"), 18)
_DESCRIPTION = Column(tr("Description"), 36)
_PER_FLIGHT = Column(tr("Probability per flight"), 14, "scientific")
_SINGLE = tr("Single failures")


def report(forest: Forest, result: TreeResult, lang: Lang) -> Document:
    sections = [
        _summary(forest, result),
        _cut_sets(result),
        _importances(forest, result),
        _drawings(forest, result, lang),
        _method(result),
    ]
    files = ", ".join(file.name for file in result.inputs)
    return Document(join([_TITLE, files], " · "), lang, sections, footer(result.rules))


def _short(value: float) -> float:
    """The last digits of a sum differ from one processor to another."""
    return float(significant(value, 6))


def _figure(top: TopEvent, value: float | None) -> Words:
    if value is None:
        return "–"
    shown = sci(significant(value, 4, ROUND_HALF_UP if top.exact else ROUND_CEILING))
    return shown if top.exact else join(["≤", shown], " ")


def _summary(forest: Forest, result: TreeResult) -> Section:
    hourly = result.flight_time_h is not None
    columns = [Column(_TOP.title, 28), Column(_PER_FLIGHT.title, 15)]
    if hourly:
        columns += [Column(tr("Mean per flight hour"), 15), Column(tr("Worst flight, per hour"), 15)]
    rows: list[list[Value]] = [
        [
            join(filter(None, [top.id, top.description]), ": "),
            Cell(_figure(top, top.probability), bold=not hourly),
            *(
                [Cell(_figure(top, top.per_flight_hour), bold=True), _figure(top, top.worst_per_flight_hour)]
                if hourly
                else []
            ),
            Cell(len(top.single_failures), "warn" if top.single_failures else None),
        ]
        for top in result.tops
    ]
    blocks: list[Block] = [Table([*columns, Column(_SINGLE, 10, "integer", True)], rows, whole=True)]
    blocks += warning_blocks(result)
    if result.findings:
        blocks += [Heading(tr("Latent failures")), findings_table(result.findings, _TOP.title, ids=False)]
    singles: list[list[Value]] = [
        [top.id, name, forest.labels.get(name), _short(chances[name])]
        for top in result.tops
        for chances in [{each.event: each.probability for each in top.importances}]
        for name in top.single_failures
    ]
    if singles:
        blocks += [Heading(_SINGLE), Table([_TOP, _EVENT, _DESCRIPTION, _PER_FLIGHT], singles)]
    given: list[tuple[Words, Value]] = [
        (tr("Length of a flight"), stated(result.flight_time_h, "h")),
        *((tr("File"), f"{file.name}\nSHA-256 {file.sha256}") for file in result.inputs),
    ]
    blocks += [Fields(given), *provenance_blocks(result.rules)]
    return Section("summary", tr("Summary"), _TITLE, blocks, EVERYWHERE)


def _dominant(top: TopEvent) -> list[list[str]]:
    """The leading cut sets, and every single failure however improbable, with the events that are certain."""
    found: list[list[str]] = []
    total = 0.0
    for each in top.cut_sets[:_MOST_DOMINANT]:
        if total < _DOMINANT_SHARE * top.probability:
            found.append(each.events)
            total += each.probability
    certain = [each.event for each in top.importances if each.probability == 1]
    return [*found, *([name, *certain] for name in top.single_failures)]


def _cut_sets(result: TreeResult) -> Section:
    rows: list[list[Value]] = [
        [
            top.id,
            Cell(join([n, "*"], " "), bold=True)
            if any(drawn.issuperset(each.events) for drawn in marked)
            else n,
            ", ".join(each.events) or tr("none"),
            _short(each.probability),
        ]
        for top in result.tops
        for marked in [[*map(frozenset, _dominant(top))]]
        for n, each in enumerate(top.cut_sets, 1)
    ]
    columns = [_TOP, Column("#", 6, centred=True), Column(tr("Events that fail together"), 50), _PER_FLIGHT]
    note = tr(
        "There may be other, less probable cut sets: the top event's probability counts them all. "
        "Those with * are marked in the drawing."
    )
    blocks: list[Block] = [Paragraph(note, note=True), Table(columns, rows, main=True)]
    return Section("cut_sets", tr("Cut sets"), tr("The most probable minimal cut sets"), blocks, EVERYWHERE)


def _importances(forest: Forest, result: TreeResult) -> Section:
    exposed = any(event.exposure is not None for event in forest.trees.events.values())
    columns = [
        _TOP,
        _EVENT,
        _DESCRIPTION,
        Column(tr("Rate per hour"), 12, "scientific"),
        Column(tr("Check interval [h]"), 11),
        *[Column(tr("Exposure [h]"), 11)] * exposed,
        _PER_FLIGHT,
        Column("Fussell-Vesely", 15, "percent"),
        Column("Birnbaum", 12, "scientific"),
        Column("RAW", 12, "scientific"),
    ]
    rows: list[list[Value]] = [
        [
            top.id,
            each.event,
            forest.labels.get(each.event),
            forest.trees.events[each.event].rate,
            forest.trees.events[each.event].interval,
            *[forest.trees.events[each.event].exposure] * exposed,
            *map(_short, (each.probability, each.fussell_vesely, each.birnbaum)),
            None if each.achievement_worth is None else _short(each.achievement_worth),
        ]
        for top in result.tops
        for each in top.importances
    ]
    note = tr(
        "Each event is at its mean probability. Fussell-Vesely is the share of the top event's probability "
        "that goes if the event never fails. Birnbaum is that probability with the event failed, less that "
        "with it working. RAW is how many times likelier the top event is once the event has failed."
    )
    blocks: list[Block] = [Paragraph(note, note=True), Table(columns, rows, main=True)]
    title = tr("Importance of each event")
    return Section("importances", tr("Importances"), title, blocks, landscape=True)


def _draw(forest: Forest, top: TopEvent, pages: Pages, index: int, first: int, lang: Lang) -> bytes:
    from capitolato.regulations.tree.documents.drawing import draw

    return draw(forest, {*top.single_failures}, pages, index, first, lang)


def _drawings(forest: Forest, result: TreeResult, lang: Lang) -> Section:
    key = tr(
        "A gate with a flat base is AND; with a curved base, OR; with a double base, exclusive OR; with ≥, a "
        "vote. A triangle with a ring is NOT. A circle is a basic event, with its probability P, or its "
        "rate λ and check interval τ. A house is always true (1) or false (0). A numbered triangle leads to "
        "that diagram. Thick lines and shaded boxes are the paths of the dominant cut sets."
    )
    single = tr("An event with ! is a single failure, and its path is marked however improbable it is.")
    symbols = tr(
        "A hexagon is an inhibit gate, and an AND with a double base a priority AND: both are solved as AND. "
        "A diamond is an undeveloped event, a double diamond a dormant one, and an oval a condition."
    )
    exposed = any(event.exposure is not None for event in forest.trees.events.values())
    keys = {
        key: True,
        single: any(top.single_failures for top in result.tops),
        symbols: bool(forest.symbols),
        tr("t is an event's exposure."): exposed,
    }
    cut = tr(
        "The drawing is limited to {most} diagrams, so some gates are left out or end in a triangle with no "
        "number. The figures count them all. Draw any gate with --top."
    )
    pictures: list[Block] = []
    tops = result.tops[:MOST_PAGES]
    whole = len(tops) == len(result.tops)
    for n, top in enumerate(tops):
        # One page is kept for each top that follows.
        most = MOST_PAGES - len(pictures) - (len(tops) - n - 1)
        pages = paginate(forest.trees, top.id, dominant_links(forest.trees, top.id, _dominant(top)), most)
        pictures += _pictures(forest, top, pages, len(pictures) + 1, lang)
        whole &= pages.whole
    notes = [
        Paragraph(join([words for words, needed in keys.items() if needed], " "), note=True),
        *([] if whole else [Paragraph(cut.format(most=MOST_PAGES))]),
    ]
    title = tr_as("fault tree", "Drawing")
    return Section("drawing", title, title, [*notes, *pictures], landscape=True)


def _pictures(forest: Forest, top: TopEvent, pages: Pages, first: int, lang: Lang) -> Iterator[Picture]:
    for index, nodes in enumerate(pages.pages):
        roots = ", ".join(dict.fromkeys(node.name for node in nodes if not node.row))
        path = f"{top.id} › {roots}" if index else top.id
        caption = tr("Diagram {n}: {name}").format(n=first + index, name=path)
        yield Picture(caption, partial(_draw, forest, top, pages, index, first, lang))


def _method(result: TreeResult) -> Section:
    steps = {step.rule: [step.title, step.source.text] for step in result.trace if step.title}
    blocks = [Table([Column(tr("Step"), 62), Column(SOURCE, 24)], [*steps.values()]), *reading_blocks(result)]
    return Section("method", tr("Method"), tr("Method"), blocks)
