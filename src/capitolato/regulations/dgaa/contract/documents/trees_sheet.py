"""The sheet on which a contractor may give the fault trees behind the conditions."""

from __future__ import annotations

from capitolato.document.model import Block, Column, Paragraph, Section, Table
from capitolato.regulations.dgaa.contract.documents import labels as label
from capitolato.text import tr, tr_as

TREES = tr("Fault trees")
_PREPARED_ROWS = 18
_TYPES = ("and", "or", "vote", "not", "xor", "event")


def trees_section() -> Section:
    columns = [
        Column(label.ID, 14, "text", entry=True),
        Column(tr_as("gate table", "Type"), 10, centred=True, entry=True, choices=_TYPES),
        Column(tr_as("gate table", "Inputs"), 32, "text", entry=True),
        Column("k", 6, centred=True, entry=True),
        Column(tr_as("gate table", "Probability"), 14, "scientific", centred=True, entry=True),
        Column(tr_as("gate table", "Rate"), 14, "scientific", centred=True, entry=True),
        Column(tr_as("gate table", "Interval"), 12, "text", centred=True, entry=True),
        Column(label.DESCRIPTION, 40, "text", entry=True),
    ]
    note = tr(
        "Optional. One row for each gate or event; a gate with a condition's ID is that condition's tree. "
        "A gate lists its inputs, split by commas, and a vote needs k of them. An event has a probability "
        "per flight, or a rate per hour and, if it is latent, the interval between checks with its unit. "
        "Add further rows directly below."
    )
    table = Table(columns, [], blank_rows=_PREPARED_ROWS, main=True, endless="TREE_TABLE")
    blocks: list[Block] = [Paragraph(note, note=True), table]
    return Section("trees", TREES, TREES, blocks, frozenset({"sheet"}), landscape=True)
