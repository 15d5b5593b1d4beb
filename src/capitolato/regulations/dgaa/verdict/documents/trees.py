"""Each condition beside its fault tree, and what would bring it into its band."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from capitolato.document.model import EVERYWHERE, Block, Column, Heading, Paragraph, Section, Table, Value
from capitolato.engine.loading import Overlay
from capitolato.regulations.dgaa.contract.documents import labels as label
from capitolato.regulations.dgaa.contract.documents.trees_sheet import TREES
from capitolato.regulations.dgaa.contract.terms import Contract
from capitolato.regulations.dgaa.verdict.results import ClassifyResult, ConditionTree
from capitolato.regulations.dgaa.verdict.trees import ConditionTrees
from capitolato.text import Lang, Words, join, listed, sci, tr

_CHANGES = {
    "rate": tr("Lower the rate of {event} from {now} to {value} per hour"),
    "probability": tr("Lower the probability of {event} from {now} to {value} per flight"),
    "interval": tr("Check {event} every {value} h, in place of {now} h"),
}


def tree_sections(contract: Contract, result: ClassifyResult) -> Iterator[Section]:
    if not result.trees:
        return
    columns = [
        Column(label.ID, 13, "text"),
        Column(tr("Tree's file"), 24),
        Column(tr("Claimed"), 15, centred=True),
        Column(tr("From the tree"), 15, centred=True),
        Column(tr("Events that cause it alone"), 33),
    ]
    rows: list[list[Value]] = [
        [t.id, t.file, _claimed(t), _computed(t), _alone(t.single_failures)] for t in result.trees
    ]
    method = contract.pack.terms["tree steps"]["average"]
    blocks: list[Block] = [
        Paragraph(join([method.text, " (", contract.pack.cite(method.source), ")"], ""), note=True),
        Table(columns, rows),
    ]
    if changes := [row for tree in result.trees for row in _changes(tree)]:
        columns = [
            Column(label.ID, 13, "text"),
            Column(tr("To come below"), 15, centred=True),
            Column(tr("Change"), 57),
            Column(tr("The tree then gives"), 15, centred=True),
        ]
        note = tr("Each change is enough alone. The contractor must then restate the claim.")
        heading = Heading(tr("What would bring a condition into its band"))
        blocks += [heading, Paragraph(note, note=True), Table(columns, changes)]
    yield Section("trees", TREES, TREES, blocks, EVERYWHERE)


def drawn_trees(trees: ConditionTrees, rules: Overlay, id_: str, lang: Lang) -> list[Section]:
    """A condition's trees, as the verdict read them. With no flight time there are no figures to show."""
    from capitolato.regulations.tree.solving import forest_job

    shown = ("drawing", "cut_sets", "importances") if trees.flight else ("drawing",)
    sections = []
    for worked in trees.of(id_):
        document = forest_job(worked.forest, trees.flight, [worked.gate], rules).document(lang)
        own = {section.key: section for section in document.sections}
        file = worked.forest.source.basename
        sections += [replace(own[key], title=join([own[key].title, file], " · ")) for key in shown]
    return sections


def _alone(events: tuple[str, ...] | None) -> Words:
    return "?" if events is None else listed(events) if events else "–"


def _claimed(tree: ConditionTree) -> Words:
    if tree.claimed is None:
        return tree.claimed_level or "–"
    return join(["≤" * (tree.claim == "bound"), sci(tree.claimed, 4)], "")


def _computed(tree: ConditionTree) -> Words:
    return "?" if tree.computed is None else join(["≤" * (not tree.exact), sci(tree.computed, 4)], "")


def _changes(tree: ConditionTree) -> Iterator[list[Value]]:
    for limit in tree.missed:
        own = [remedy for remedy in tree.remedies if remedy.limit == limit]
        for each in own:
            now, value = (
                f"{x:.12g}" if each.figure == "interval" else sci(x, 4) for x in (each.now, each.value)
            )
            change = _CHANGES[each.figure].format(event=each.event, now=now, value=value)
            yield [tree.id, sci(limit), change, sci(each.gives, 4)]
        if not own:
            yield [tree.id, sci(limit), tr("No change to one event was found to be enough"), "–"]
