"""What a list of revisions last says of each condition, where the table does not agree."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import zip_longest
from typing import NamedTuple

from capitolato.core.words import fold
from capitolato.engine.text.phrases import Phrases, Token, lexicon
from capitolato.errors import BadValue
from capitolato.readers.tables import Number, Row
from capitolato.regulations.dgaa.delivery.conditions import (
    MISSING,
    ROUNDING,
    Change,
    Entry,
    Evidence,
    extent,
    raised_to,
)
from capitolato.regulations.dgaa.delivery.days import written_day
from capitolato.regulations.dgaa.delivery.scales import index_parts
from capitolato.regulations.dgaa.delivery.strays import Strays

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


@dataclass
class Revised:
    """One line of the list, against the table."""

    number: int
    text: str
    changed: dict[tuple[str, int], Change] = field(default_factory=dict)
    added: list[Entry] = field(default_factory=list)
    removed: set[tuple[str, int]] = field(default_factory=set)
    ids: list[str] = field(default_factory=list)


class Revisions:
    def __init__(self, strays: Strays, counted: Sequence[Entry]) -> None:
        self.strays, self.language, self.counted = strays, strays.language, counted
        remarks = {w: m for w, m in strays.remarks.words.items() if m in ("single", "past", "denied")}
        own = lexicon(self.language.pack, "words of a revision")
        self.phrases = Phrases(strays.remarks.aims | remarks | self.language.withdrawals | own)

    def is_history(self, text: str) -> bool:
        return self.language.subject(text) == "history" or "history" in self._meanings(text)

    def without_entries(self, part: Sequence[Row]) -> Sequence[Row]:
        """The rows that speak of the present."""
        if not any(self.is_history(cell) for cell in part[0][1] if 0 < len(cell) < 40):
            return part
        firsts = (next(filter(None, cells), "") for _, cells in part)
        return [row for row, first in zip(part, firsts, strict=True) if not (_label(first) or _day(first))]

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
                    if not (named or any(map(self.is_history, filled))):
                        break
                elif heads or named:
                    pairs = [(h, c) for h, c in zip_longest(heads, cells, fillvalue="") if c]
                    # An entry with no date or label of its own belongs to the one above.
                    day = next(filter(None, (_day(cell) for cell in filled)), day)
                    labels = (_label(c) for h, c in pairs if self.is_history(h) and not self._past(h))
                    label = next(filter(None, labels), label)
                    if said := self._row(pairs):
                        found.append((day, label, Line(number, " | ".join(filled), said)))
        dated = all(day for day, _, _ in found)
        return [line for *_, line in sorted(found, key=lambda each: (each[0] if dated else 0, each[1]))]

    def against_table(self, lines: Sequence[Line]) -> list[Revised]:
        last: dict[tuple[str, str], Line] = {}
        for line in lines:
            for id_, facet in line.said:
                if not id_:
                    last = {key: each for key, each in last.items() if key[1] != facet or each is line}
                else:
                    last[id_.casefold(), facet] = line
        rows: dict[str, list[Entry]] = {id_: [] for id_, _ in last}
        for row in self.counted if last else ():
            rows.get(row.id.casefold(), []).append(row)
        found = []
        for line in lines:
            revised = Revised(line.number, line.text)
            for (id_, facet), value in line.said.items():
                if value is not None and last.get((id_.casefold(), facet)) is line:
                    self._compare(revised, id_, facet, value, rows[id_.casefold()])
            found += [revised] if revised.ids else []
        return found

    def in_cell(self, text: str, row: Entry, heading: str) -> Change | None:
        """For a column in which each row tells of its own last change."""
        if " " not in text or self.language.evidence(text) or self._past(heading):
            return None
        said: Said = {}
        self._text(self.phrases.read(text), [row.id], "", said)
        revised = Revised(row.row, text)
        for (id_, facet), value in said.items():
            if id_ == row.id and facet in _FACETS and value is not None:
                self._compare(revised, id_, facet, value, [row])
        return revised.changed.get((row.table, row.row))

    def _compare(self, revised: Revised, id_: str, facet: str, value: Value, rows: Sequence[Entry]) -> None:
        if facet == "listed":
            if value and not rows:
                revised.added.append(Entry(revised.number, id_, 1, MISSING, table=f"{id_} {revised.number}"))
            elif rows and not value:
                revised.removed |= {(row.table, row.row) for row in rows}
            else:
                return
        elif rows and (change := self._change(value, rows)):
            worst = min(rows, key=lambda row: row.severity)
            earlier = revised.changed.get((worst.table, worst.row), lambda row: row)
            revised.changed[worst.table, worst.row] = lambda row: change(earlier(row))
        else:
            return
        revised.ids.append(rows[0].id if rows else id_)

    def _change(self, value: Value, rows: Sequence[Entry]) -> Change | None:
        """`rows` are one condition's phases."""
        reference = self.language.reference
        if isinstance(value, Evidence):
            stated = sum(extent(row.evidence, reference)[1] for row in rows)
            least = extent(value, reference)[0]
            worse = least >= stated if value.level else least > stated * (1 + ROUNDING)
            return raised_to(value, reference) if worse else None
        if isinstance(value, bool):
            admitted = value and not any(row.single_failure for row in rows)
            return (lambda row: row._replace(single_failure=True)) if admitted else None
        if value and value < min(row.severity for row in rows):
            return lambda row: row._replace(severity=min(value, row.severity))
        return None

    def _meanings(self, text: str) -> list[str]:
        return [token.meaning for token in self.phrases.read(text)]

    def _past(self, head: str) -> bool:
        return "past" in self._meanings(head)

    def _row(self, pairs: Sequence[tuple[str, str]]) -> Said:
        cells = [
            (self._meanings(head), self.phrases.read(_in_full(c)))
            for head, c in pairs
            if not self._past(head)
        ]
        tokens = [token for _, cell in cells for token in cell]
        whole = [c for h, c in pairs if c.casefold() in self.strays.known and not c.isdigit() and len(c) > 2]
        ids = [*dict.fromkeys([*whole, *(token.text for token in tokens if self.strays.is_id(token.text))])]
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
            if self.strays.is_id(text):
                ids, listing = [*ids, text] if listing else [text], True
                continue
            listing &= fold(text) in ("", "and", "e")
            marked = before.meaning in ("becomes", *_FACETS) or before.text in (":", "=")
            found = self._value(tokens[place : place + 4], topic) if marked or meaning == "figure" else None
            if meaning == "single" and before.meaning == "becomes" and tokens[place + 1].meaning == "stop":
                found = {"single": all(token.meaning != "denied" for token in tokens)}
            if found and not past and topic not in _ASIDE:
                said |= {(id_, facet): value for id_ in ids for facet, value in found.items()}
            elif meaning in _ASIDE or (meaning in _FACETS and before.meaning not in _ASIDE):
                topic = meaning
                said |= {(id_, topic): None for id_ in ids if (id_, topic) not in said}
            elif meaning in ("past", "becomes") or (meaning == "stop" and text not in ":="):
                past = meaning == "past"

    def _value(self, tokens: Sequence[Token], topic: str) -> dict[str, Value]:
        """What the words at the head of `tokens` give. A lone sign is a value only of the facet in hand."""
        language = self.language
        words = next((n for n, token in enumerate(tokens) if token.meaning == "stop"), len(tokens) - 1)
        for length in range(words, 0, -1):
            text, closed = " ".join(t.text for t in tokens[:length]), tokens[length].meaning == "stop"
            if topic == "single" and (answer := language.answers.words.get(fold(text))) and closed:
                return {"single": answer == "yes"}
            severity, evidence = language.severity(text), language.evidence(text)
            clear = closed and len(text) > 3 and not text.isdigit()
            if severity and evidence and index_parts(text):
                return {"severity": severity.value, "probability": evidence}
            if severity and (topic == "severity" or clear):
                return {"severity": severity.value}
            score = text.isdigit() and language.probabilities.own is None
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
