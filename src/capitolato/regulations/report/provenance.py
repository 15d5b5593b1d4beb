"""Which rules a document rests on."""

from __future__ import annotations

from capitolato.document.model import Block, Cell, Fields, Paragraph, Value
from capitolato.engine.results import Provenance
from capitolato.text import Text, Words, join, tr

_DISCLAIMER = tr(
    "Prepared with Capitolato {version}, which no authority has endorsed. Whoever signs checks which "
    "edition of the regulation applies."
)


def footer(rules: Provenance) -> Text:
    parts: list[Words] = [edition.text for edition in rules.editions]
    if rules.overlay:
        parts.append(tr("with an overlay"))
    return join([*parts, rules.hash[:12]], " · ")


def provenance_blocks(rules: Provenance) -> list[Block]:
    overlay: Value = ", ".join(rules.overlay) or tr("none")
    items: list[tuple[Words, Value]] = [
        (tr("Regulation"), join([edition.text for edition in rules.editions], "; ")),
        (tr("Hash of the rules"), rules.hash[:12]),
        (tr("Overlay"), overlay),
    ]
    if rules.loosened:
        flag = tr("The overlay loosens limits, or may do: see the warnings.")
        items.append((tr("Caution"), Cell(flag, "bad", bold=True)))
    return [Fields(items), Paragraph(_DISCLAIMER.format(version=rules.version), note=True)]
