"""The workbooks of version 0.1.0 carry no record, so theirs is rebuilt from that version's rules."""

from __future__ import annotations

from dataclasses import replace
from functools import cache
from pathlib import Path

from capitolato.engine import model
from capitolato.engine.loading import assemble, read_folder
from capitolato.engine.pack import Pack, Placed
from capitolato.errors import InputError
from capitolato.regulations.dgaa.contract.drafting import draft_result
from capitolato.regulations.dgaa.contract.issuing import issue, shown
from capitolato.regulations.dgaa.contract.record import Page, Record
from capitolato.regulations.dgaa.contract.terms import Contract, contract_for
from capitolato.text import Lang, sci

_RULES = Path(__file__).with_name("rules-0.1.0")
_SHARE = '(FC_INDEX>="1A")*(FC_INDEX<="1D")', '(FC_INDEX="1D")*1'
"""The share of 1D conditions, as it is now and as it was."""


@cache
def _blocks() -> dict[str, Placed]:
    return {placed.block.name: placed for placed in read_folder(_RULES, False, [])}


def _pack(today: Pack) -> Pack:
    def then(placed: Placed) -> Placed:
        old = _blocks().get(placed.block.name)
        if old is None or placed.overlay or type(old.block) is not type(placed.block):
            return placed
        if isinstance(old.block, model.Terms) and isinstance(placed.block, model.Terms):
            added = {key: item for key, item in placed.block.items.items() if key not in old.block.items}
            return replace(old, block=old.block.model_copy(update={"items": old.block.items | added}))
        return old

    pack = assemble(today.key, [*map(then, today.blocks)], [])
    # That version showed a missing fact by its key.
    pack.facts.update({name: replace(fact, label=None) for name, fact in pack.facts.items()})
    return pack


def record_of_0_1(contract: Contract) -> Record | None:
    """None where the programme or the overlay has what that version did not know."""
    try:
        old = contract_for(contract.programme, contract.tree, _pack(contract.pack))
        record = issue(old, draft_result(old))
    except InputError:
        return None

    def then(key: str, page: Page, lang: Lang) -> Page:
        rows = [[cell.replace(*_SHARE) for cell in row] for row in page.rows]
        if key == "derivation":
            # Its words have changed since. Its figures have not.
            rows = [[shown(sci(figure.adopted), lang)] for figure in old.limits.figures.values()]
        return page.model_copy(update={"rows": rows, "words": []})

    pages = {lang: {k: then(k, p, lang) for k, p in each.items()} for lang, each in record.pages.items()}
    return record.model_copy(update={"pages": pages})
