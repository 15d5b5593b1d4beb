"""How a result was reached: its steps, constants and readings."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from capitolato.document.model import Block, Column, Heading, Section, Table, Value
from capitolato.engine import model
from capitolato.engine.pack import Pack
from capitolato.engine.results import Plain, Result
from capitolato.regulations.report.labels import READING, SOURCE, stated
from capitolato.text import Text, join, listed, tr


def reading_blocks(result: Result) -> list[Block]:
    """The readings of unclear passages that this result depends on."""
    readings = {step.reading.text: step.source.text for step in result.trace if step.reading}
    if not readings:
        return []
    title = tr("Readings of the regulation that this result depends on")
    columns = [Column(READING, 62), Column(SOURCE, 24)]
    return [Heading(title), Table(columns, list(readings.items()))]


def derivation_section(result: Result, pack: Pack, terms: Sequence[str]) -> Section:
    """The traced steps whose formulas `terms` hold, the constants that they used, and the readings."""

    def figures(values: Mapping[str, Plain]) -> Text:
        shown = {k: "–" if v is None else stated(v) for k, v in values.items()}
        return join((join([name, value], " = ") for name, value in shown.items()), "; ")

    steps: list[list[Value]] = []
    for step in result.trace:
        block, _, key = step.rule.partition(": ")
        if block in terms:
            what = join([*([listed(step.subjects)] if step.subjects else []), pack.term(block, key)], ": ")
            steps.append([what, figures(step.facts), figures(step.outcome), step.source.text])
    used = {step.rule: step.source.text for step in result.trace if step.rule in pack.values}
    constants: list[list[Value]] = [
        [placed.block.title.text(), pack.show(name, pack.values[name].value), used[name]]
        for placed in pack.blocks
        if (name := placed.block.name) in used
        and isinstance(placed.block, model.Value)
        and placed.block.title
        and not placed.overlay
    ]
    value = tr("Value")
    columns = [Column(tr("Step"), 50), Column(tr("Facts"), 32), Column(tr("Result"), 24), Column(SOURCE, 28)]
    blocks: list[Block] = [
        Table(columns, steps),
        Heading(tr("Constants")),
        Table([Column(tr("Constant"), 82), Column(value, 24), Column(SOURCE, 28)], constants),
        *reading_blocks(result),
    ]
    title = tr("Derivation")
    return Section("derivation", title, title, blocks, landscape=True)
