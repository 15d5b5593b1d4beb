"""How many conditions a summary says there are."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from capitolato.engine.text.phrases import Phrases, Token, lexicon, mentions
from capitolato.readers.tables import Row
from capitolato.regulations.dgaa.delivery.conditions import Entry
from capitolato.regulations.dgaa.delivery.strays import Strays, transposed

ALL = 0
"""In place of a severity."""
_LONGEST, _MOST_TEXTS = 60, 5000
_COUNTING = {"conditions", "total", "listed"}
_GRADES = {"1", "2", "3", "4"}


class Claim(NamedTuple):
    row: int
    text: str
    severity: int
    number: int


class Tallies:
    def __init__(self, strays: Strays, countings: Sequence[Sequence[Entry]], titles: Iterable[str]) -> None:
        """`countings` are the conditions, then the other things that a summary may count, such as rows.

        `titles` may say which analysis the tables are.
        """
        self.language, self.countings = strays.language, countings
        aims = dict.fromkeys(strays.remarks.aims, "supposed")
        own = lexicon(self.language.pack, "words of a count")
        self.phrases = Phrases(aims | self.language.severities.words | own)
        self.analyses = lexicon(self.language.pack, "other analyses")
        names = (title for title in titles if not any(self._sentence(self.phrases.read(title))))
        self.delivered = {"here"}.union(*(mentions(name, self.analyses) for name in names))

    def exceeds(self, claim: Claim) -> bool:
        conditions, *others = (
            len(rows) if claim.severity == ALL else Counter(row.severity for row in rows)[claim.severity]
            for rows in self.countings
        )
        return claim.number > conditions and claim.number not in others

    def claims(self, rows: Sequence[Row], title: str) -> Iterator[Claim]:
        """`rows` stand together, outside any table of conditions."""
        texts = [(n, cell) for n, cells in rows[:_MOST_TEXTS] for cell in cells if " " in cell]
        for number, text in texts:
            for sentence in re.split(r"(?<=\w{3}[.;])\s", text) if re.search(r"\b\d+\b", text) else ():
                counts = [*self._sentence(self.phrases.read(sentence))]
                if counts and not self._of_another_analysis(sentence):
                    yield from _unless_a_key([Claim(number, sentence, *count) for count in counts])
        if len(rows) <= _LONGEST:
            context = self._said(" ; ".join([title, *rows[0][1]]))
            for view in (rows, transposed(rows)):
                yield from _unless_a_key([*self._grid(view, context)])

    def _of_another_analysis(self, sentence: str) -> bool:
        """`14 hazards were identified in the zonal analysis`, where that is not what is delivered."""
        named = mentions(sentence, self.analyses)
        return bool(named) and named.isdisjoint(self.delivered)

    def _said(self, text: str) -> set[str]:
        return {token.meaning for token in self.phrases.read(text)} - {"stop"}

    def _grid(self, rows: Sequence[Row], context: set[str]) -> Iterator[Claim]:
        """A label with its number beside it, or under a heading that counts."""
        heads: list[set[str]] = []
        for number, cells in rows:
            numbers = [c for c, cell in enumerate(cells) if cell.isdecimal() and len(cell) < 8]
            if not numbers:
                heads = [*map(self._said, cells)] if len(cells) > 1 else heads
                continue
            first = next(c for c, cell in enumerate(cells) if cell)
            headed = [c for c in numbers if first < c < len(heads) and heads[c] and heads[c] <= _COUNTING]
            column = (headed or numbers)[-1]
            head = heads[column] if column < len(heads) else set()
            labels = [cell for cell in cells[:column] if cell]
            if not labels or (not headed and (len(labels) > 1 or head & {"numbering", "supposed"})):
                continue
            said, grade = self._said(labels[-1]), self.language.severity(labels[-1])
            text = " | ".join([*labels, cells[column]])
            if grade and (headed or (grade.worded and not head and context & {"summary", "total"})):
                if grade.worded or "numbering" in heads[cells.index(labels[-1])]:
                    yield Claim(number, text, grade.value, int(cells[column]))
            elif "numbering" not in context or said - {"conditions"} or headed:
                about = said | (head if "total" in said else set())
                if (severity := _counted(about)) is not None:
                    yield Claim(number, text, severity, int(cells[column]))

    def _sentence(self, tokens: Sequence[Token]) -> Iterator[tuple[int, int]]:
        """`Catastrophic conditions: 5`, or `12 conditions were identified, of which 5 are catastrophic`."""
        meanings = [token.meaning for token in tokens]
        if "conditions" not in meanings or "supposed" in meanings:
            return
        stated = bool({"listed", "total"} & {*meanings})
        for place, (meaning, text) in enumerate(tokens):
            if meaning != "number" or meanings[place - 1] == "numbering":
                continue
            start = max(n for n in range(max(place - 1, 1)) if meanings[n] == "stop")
            end = next(
                n for n in range(place + 1, len(tokens)) if meanings[n] not in (*_GRADES, "conditions")
            )
            after = {*meanings[place + 1 : end]}
            if tokens[place - 1].text in (":", "=") and meanings[place + 1] == "stop":
                label = {*meanings[start + 1 : place - 1]}
                severity = _counted(label | ({"conditions"} if label & _GRADES else set()))
            # `4 Failure conditions` is the title of a chapter.
            elif after and (stated or (place > 1 and meanings[place - 1] == meanings[end] == "stop")):
                severity = _counted(after | {"conditions"})
            else:
                continue
            if severity is not None:
                yield severity, int(text)


def _counted(label: set[str]) -> int | None:
    """The severity whose conditions a label counts, if it says that and nothing else."""
    grades = label & _GRADES
    if "conditions" not in label or len(grades) > 1 or label - grades - _COUNTING:
        return None
    return int(*grades) if grades else ALL


def _unless_a_key(claims: Sequence[Claim]) -> Sequence[Claim]:
    """A key numbers the severities one after another, up or down."""
    graded = [claim for claim in claims if claim.severity != ALL]
    up, down = {c.number - c.severity for c in graded}, {c.number + c.severity for c in graded}
    keyed = len(graded) > 2 and (up == {0} or down in ({5}, {6}))
    return [claim for claim in claims if not keyed or claim.severity == ALL]
