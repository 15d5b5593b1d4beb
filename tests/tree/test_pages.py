import random
from collections import Counter

import pytest

from capitolato.core.faulttree.model import Event, Gate, Trees
from capitolato.regulations.tree.documents.pages import COLUMNS, ROWS, dominant_links, paginate


@pytest.mark.parametrize("seed", range(20))
def test_every_link_is_drawn_once_and_nothing_overlaps(seed):
    rng = random.Random(seed)
    events, gates = {f"e{n}": Event(0.1) for n in range(30)}, {}
    for n in range(40):
        gates[f"g{n}"] = Gate("or", tuple(rng.sample([*events, *gates], rng.choice([1, 2, 3, 8, 9, 25]))))
    trees = Trees(gates, events)
    pages = paginate(trees, "g39", dominant_links(trees, "g39", [["e0"]]), 1000)
    drawn = [(n.name, i.name) for page in pages.pages for n in page for i in n.inputs if i.kind != "more"]
    links = [(name, each) for name in trees.below("g39") if name in gates for each in gates[name].inputs]
    assert pages.whole and Counter(drawn) == Counter(links)
    for page in pages.pages:
        assert all(node.row < ROWS and node.column <= COLUMNS - 1 for node in page)
        assert all(a is b or a.row != b.row or abs(a.column - b.column) >= 1 for a in page for b in page)


def test_a_deep_tree_stops_at_the_cap():
    gates = {f"g{n}": Gate("or", (f"g{n + 1}", "a")) for n in range(5000)}
    trees = Trees(gates, {"a": Event(0.1), "g5000": Event(0.1)})
    pages = paginate(trees, "g0", dominant_links(trees, "g0", [["g5000"]]), 10)
    assert len(pages.pages) == 10 and not pages.whole


def test_a_dominant_path_leaves_out_a_gate_that_does_not_fail():
    gates = {"T": Gate("or", ("A", "B")), "A": Gate("and", ("a", "b")), "B": Gate("and", ("a", "c"))}
    trees = Trees(gates, dict.fromkeys("abc", Event(0.1)))
    assert dominant_links(trees, "T", [["a", "b"]]) == {("T", "A"), ("A", "a"), ("A", "b")}
