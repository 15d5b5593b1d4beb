"""What a list of revisions last says of each condition, where the table does not agree."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from datetime import date
from functools import cache, partial
from itertools import zip_longest
from typing import NamedTuple

from capitolato.core.words import fold
from capitolato.engine.text.negation import DENIALS, DENYING, is_denied
from capitolato.engine.text.phrases import EDGE, Phrases, Token
from capitolato.errors import BadValue
from capitolato.readers.tables import Number, Row
from capitolato.regulations.dgaa.delivery.context import ParsingContext
from capitolato.regulations.dgaa.delivery.days import written_day
from capitolato.regulations.dgaa.delivery.evidence import MISSING, Evidence, extent
from capitolato.regulations.dgaa.delivery.locate.kinds import is_history
from capitolato.regulations.dgaa.delivery.model import (
    Change,
    Delivery,
    Discrepancy,
    Entry,
    Ids,
    Page,
    setting,
)
from capitolato.regulations.dgaa.delivery.parse.scales import index_parts

_FACETS = ("severity", "probability", "single")
_ASIDE = ("equipment", "objective")
"""A figure that follows one of these is not the condition's."""
_LABEL = re.compile(r"(?i)(?:[a-z]{1,8}\.? )?(?:([a-z]{1,2})|v?(\d{1,3}(?:\.\d{1,3})*))")
_SHORT = 3
"""Words in `condition FC-3 deleted`. A longer entry deletes something of the condition's."""

Value = int | Evidence | bool | None
Said = dict[tuple[str, str], Value]
"""By id and facet. None is a change whose new value is not given; an empty id is every condition's."""


class Line(NamedTuple):
    number: int
    text: str
    said: Said


def check_revisions(delivery: Delivery) -> Iterator[Discrepancy]:
    """Reports each last recorded change that the tables do not show: in a list, or in a row's own column."""
    readers = cache(lambda context: _RevisionReader(context, delivery.ids))
    for page in (each for each in delivery.pages if not each.ours):
        regions = [region for region in delivery.regions_of(page) if region.kind in ("revisions", "notes")]
        named = any(region.kind == "revisions" for region in regions)
        parts = [region.rows for region in regions if region.kind == "revisions" or not named]
        if parts and (lines := readers(page.context).lines(parts, named)):
            yield from _against_tables(lines, page, delivery)
    for table in delivery.tables:
        for column in (c for c in table.columns if c.meaning.subject == "history" and "text" in c.content):
            for passage in table.passages(column) if not column.meaning.has("previous") else ():
                said, row = readers(table.page.context).in_cell(passage.text, passage.entry.id), passage.entry
                changes = (
                    _change(value, [row], delivery.context)
                    for (id_, _), value in said.items()
                    if id_ == row.id
                )
                yield from (
                    Discrepancy.on_passage("revision", passage, change) for change in changes if change
                )


def _against_tables(lines: Sequence[Line], page: Page, delivery: Delivery) -> Iterator[Discrepancy]:
    last: dict[tuple[str, str], tuple[str, Line]] = {}
    for line in lines:
        for id_, facet in line.said:
            if id_:
                last[id_.casefold(), facet] = id_, line
            else:
                last = {key: each for key, each in last.items() if key[1] != facet or each[1] is line}
    rows: dict[str, list[Entry]] = {key: [] for key, _ in last}
    for row in delivery.counting.rows if last else ():
        rows.get(row.id.casefold(), []).append(row)
    for (key, facet), (id_, line) in last.items():
        value, own = line.said[id_, facet], rows[key]
        found = partial(
            Discrepancy, "revision", line.text, page, str(line.number), ids=[own[0].id if own else id_]
        )
        if facet == "listed" and value and not own:
            yield found(added=[Entry(line.number, id_, 1, MISSING, table=f"{id_} {line.number}")])
        elif facet == "listed" and value is False and own:
            yield found(removed=frozenset(row.key for row in own))
        elif facet != "listed" and own and (change := _change(value, own, delivery.context)):
            yield found(changed={min(own, key=lambda row: row.severity).key: change})


def _change(value: Value, rows: Sequence[Entry], context: ParsingContext) -> Change | None:
    """`rows` are one condition's phases."""
    if isinstance(value, Evidence):
        stated = sum(extent(row.evidence, context.reference)[1] for row in rows)
        least = extent(value, context.reference)[0]
        worse = least >= stated if value.level else least > stated * (1 + context.threshold("rounding_share"))
        return context.worsened(evidence=value) if worse else None
    if isinstance(value, bool):
        return setting(single_failure=True) if value and not any(row.single_failure for row in rows) else None
    return context.worsened(value) if value and value < min(row.severity for row in rows) else None


class _RevisionReader:
    def __init__(self, context: ParsingContext, ids: Ids) -> None:
        self.context, self.ids = context, ids
        denials = {word: meaning for word, meaning in context.words(DENIALS).items() if meaning in DENYING}
        words = (pair for name in ("shunned column words", "remarks") for pair in context.words(name).items())
        kept = {word: meaning for word, meaning in words if meaning in ("objective", "single", "past")}
        self.phrases = Phrases(
            denials | kept | context.words("words for a withdrawn row", "words of a revision")
        )

    def lines(self, parts: Sequence[Sequence[Row]], named: bool) -> list[Line]:
        """Oldest first. `named` says that the whole sheet is such a list."""
        found: list[tuple[date | None, tuple[int, ...], Line]] = []
        heads: Sequence[str] = ()
        for part in parts:
            heads, day, label = heads if named else (), None, tuple[int, ...]()
            for number, cells in part:
                filled = [cell for cell in cells if cell]
                if not heads and len(filled) > 1 and not re.search(r"\d", "".join(filled)):
                    heads = cells
                    if not (named or any(is_history(cell, self.context) for cell in filled)):
                        break
                elif heads or named:
                    pairs = [(h, c) for h, c in zip_longest(heads, cells, fillvalue="") if c]
                    # An entry with no date or label of its own belongs to the one above.
                    day = next(filter(None, (_day(cell) for cell in filled)), day)
                    labels = (
                        _label(c) for h, c in pairs if is_history(h, self.context) and not self._past(h)
                    )
                    label = next(filter(None, labels), label)
                    if said := self._row(pairs):
                        found.append((day, label, Line(number, " | ".join(filled), said)))
        dated = all(day for day, _, _ in found)
        return [line for *_, line in sorted(found, key=lambda each: (each[0] if dated else 0, each[1]))]

    def in_cell(self, text: str, id_: str) -> Said:
        said: Said = {}
        self._text(self._tokens(text), [id_], "", said)
        return said

    def _tokens(self, text: str) -> list[Token]:
        """An id is one token, whatever it holds."""
        parts = enumerate(self.ids.pattern.split(text))
        read = (
            [Token("id", part)] if n % 2 and self.ids.is_id(part) else self.phrases.read(part)[1:-1]
            for n, part in parts
        )
        return [EDGE, *(token for tokens in read for token in tokens), EDGE]

    def _meanings(self, text: str) -> list[str]:
        return [token.meaning for token in self.phrases.read(text)]

    def _past(self, head: str) -> bool:
        return "past" in self._meanings(head)

    def _row(self, pairs: Sequence[tuple[str, str]]) -> Said:
        cells = [
            (self._meanings(head), self._tokens(_in_full(c))) for head, c in pairs if not self._past(head)
        ]
        tokens = [token for _, cell in cells for token in cell]
        whole = [c for h, c in pairs if self.ids.get(c) and not c.isdigit() and len(c) > 2]
        ids = [*dict.fromkeys([*whole, *(token.text for token in tokens if token.meaning == "id")])]
        topic = next((token.meaning for token in tokens if token.meaning in (*_FACETS, *_ASIDE)), "")
        said: Said = {}
        for head, cell in cells:
            own = next((meaning for meaning in head if meaning in (*_FACETS, *_ASIDE)), "")
            if own or {"becomes", "present"} & {*head}:
                cell = [cell[0], Token("becomes", ""), *cell[1:]]
            self._text(cell, whole or ids[:1] or [""], own or topic, said)
        gone = [cell for _, cell in cells if any(token.meaning == "withdrawn" for token in cell)]
        if gone:
            plain = len(ids) == 1 and sum(token.meaning != "stop" for token in gone[0]) <= _SHORT
            said |= {(id_, "listed"): False if plain else None for id_ in ids}
        elif any(token.meaning == "added" for token in tokens):
            said |= {(id_, "listed"): True for id_ in ids}
        return said

    def _text(self, tokens: Sequence[Token], ids: Sequence[str], topic: str, said: Said) -> None:
        """The last value of each facet stands, unless a word calls it past."""
        past, listing = False, False
        for place, (meaning, text) in enumerate(tokens[1:-1], 1):
            before = tokens[place - 1]
            if meaning == "id":
                ids, listing = [*ids, text] if listing else [text], True
                continue
            listing &= fold(text) in ("", "and", "e")
            marked = before.meaning in ("becomes", *_FACETS) or before.text in (":", "=")
            found = self._value(tokens[place : place + 4], topic) if marked or meaning == "figure" else None
            if meaning == "single" and before.meaning == "becomes" and tokens[place + 1].meaning == "stop":
                found = {"single": not is_denied([*tokens[: place - 1], *tokens[place:]], place - 1)}
            if found and not past and topic not in _ASIDE:
                said |= {(id_, facet): value for id_ in ids for facet, value in found.items()}
            elif meaning in _ASIDE or (meaning in _FACETS and before.meaning not in _ASIDE):
                topic = meaning
                said |= {(id_, topic): None for id_ in ids if (id_, topic) not in said}
            elif meaning in ("past", "becomes") or (meaning == "stop" and text not in ":="):
                past = meaning == "past"

    def _value(self, tokens: Sequence[Token], topic: str) -> dict[str, Value]:
        """What the words at the head of `tokens` give. A lone sign is a value only of the facet in hand."""
        context = self.context
        words = next((n for n, token in enumerate(tokens) if token.meaning == "stop"), len(tokens) - 1)
        for length in range(words, 0, -1):
            text, closed = " ".join(t.text for t in tokens[:length]), tokens[length].meaning == "stop"
            if topic == "single" and (answer := context.answer(text)) and closed:
                return {"single": answer == "yes"}
            severity, evidence = context.severity(text), context.evidence(text)
            clear = closed and len(text) > 3 and not text.isdigit()
            if severity and evidence and index_parts(text):
                return {"severity": severity.value, "probability": evidence}
            if severity and (topic == "severity" or clear):
                return {"severity": severity.value}
            score = text.isdigit() and context.probabilities.own is None
            sign = score or (len(text) == 1 and (text.islower() or not closed))
            if evidence and not sign and (topic == "probability" or clear or tokens[0].meaning == "figure"):
                return {"probability": evidence}
        return {}


def _in_full(cell: str) -> str:
    return f"{cell.value:.6e}" if isinstance(cell, Number) and 0 < cell.value < 1 else cell


def _day(cell: str) -> date | None:
    try:
        return written_day(cell) if 7 < len(cell) < 30 else None
    except BadValue:
        return None


def _label(cell: str) -> tuple[int, ...]:
    """`B`, `Rev. 2` or `1.10`, in their order. Drafts are lettered before issues are numbered."""
    if not (found := _LABEL.fullmatch(cell)):
        return ()
    if found[1]:
        return (0, len(found[1]), *map(ord, found[1].upper()))
    return (1, *map(int, found[2].split(".")))
