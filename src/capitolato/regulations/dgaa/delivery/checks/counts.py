"""How many conditions a summary says there are, and what it says that they add up to."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from capitolato.engine.text.phrases import FIGURE, Phrases, Token, mentions
from capitolato.readers.tables import Row
from capitolato.regulations.dgaa.delivery.checks.remarks import stated_figures
from capitolato.regulations.dgaa.delivery.evidence import Evidence
from capitolato.regulations.dgaa.delivery.locate.regions import transposed
from capitolato.regulations.dgaa.delivery.model import Delivery, Discrepancy, Entry, Region, unknown_condition

ALL = 0
"""In place of a severity."""
_LONGEST, _TITLE_ROWS = 60, 10
_COUNTING = {"conditions", "total", "listed"}
_GRADES = {"1", "2", "3", "4"}
_NO_COUNTS = ("revisions", "parts", "continued", "comments")


class Count(NamedTuple):
    row: int
    text: str
    severity: int
    number: int


def check_counts(delivery: Delivery) -> Iterator[Discrepancy]:
    """Reports each sheet that counts more conditions than the tables hold. It may count their rows."""
    regions = [
        r
        for r in delivery.regions
        if r.kind not in _NO_COUNTS and not r.page.ours and r.page.standing != "replies"
    ]
    if not regions:
        return
    reader, copies = _CountReader(delivery), {row.key for row in delivery.gathered.copies}
    uncopied = [row for row in delivery.counting.rows if row.key not in copies]
    every = [row for table in delivery.counted if table.kind == "conditions" for row in table.entries]
    held = [
        Counter([*(r.severity for r in rows), *[ALL] * len(rows)])
        for rows in (delivery.gathered.conditions, uncopied, every)
    ]
    for page in dict.fromkeys(region.page for region in regions):
        title = " ".join([page.name, page.sheet.caption.rpartition("\n")[2]])
        counts = (
            count for region in regions if region.page is page for count in reader.counts(region.rows, title)
        )
        over = [
            c
            for c in counts
            if c.number > held[0][c.severity] and all(c.number != each[c.severity] for each in held)
        ]
        if over:
            # The count of the worst conditions speaks for the sheet.
            count = min(over, key=lambda each: each.severity or 5)
            yield Discrepancy(
                "count", count.text, page, str(count.row), added=[unknown_condition(page.name or "#")]
            )


def check_totals(delivery: Delivery) -> Iterator[Discrepancy]:
    """Reports the delivery's own sum of the catastrophic probabilities, where it is over the limit."""
    limit = delivery.context.reference.cumulative
    for region in (
        r for r in delivery.regions if r.kind in ("summary", "totals", "notes", "prose") and not r.page.ours
    ):
        for number, text, total in _totals(region):
            if (total.probability or 0) > limit and total.kind == "value":
                added = [
                    Entry(
                        number,
                        f"{region.page.name}#{number}",
                        1,
                        total,
                        "",
                        "",
                        False,
                        False,
                        table=f"? {number}",
                    )
                ]
                yield Discrepancy("total", text, region.page, str(number), added=added)


def _totals(region: Region) -> Iterator[tuple[int, str, Evidence]]:
    """Each row or sentence that gives one figure for the catastrophic conditions together."""
    context = region.page.context
    summing = region.kind == "summary" and any(context.meaning(cell).has("sum") for cell in region.rows[0][1])
    for number, cells in region.rows:
        text = " | ".join(filter(None, cells))
        summed = FIGURE.search(text) and (summing or "total" in mentions(text, context.words("row labels")))
        if summed and len(FIGURE.findall(text)) == 1 and mentions(text, context.severities.words) == {"1"}:
            yield from ((number, text, figure) for figure in stated_figures(text, context))


class _CountReader:
    def __init__(self, delivery: Delivery) -> None:
        self.context = context = delivery.context
        aims = {
            word: "supposed"
            for word, meaning in context.words("shunned column words").items()
            if meaning == "objective"
        }
        self.phrases = Phrases(aims | context.severities.words | context.words("words of a count"))
        self.analyses = context.words("other analyses")
        names = (title for title in _titles(delivery) if not any(self._sentence(self.phrases.read(title))))
        self.delivered = {"here"}.union(*(mentions(name, self.analyses) for name in names))

    def counts(self, rows: Sequence[Row], title: str) -> Iterator[Count]:
        """`rows` stand together, outside any table of conditions."""
        texts = [(n, cell) for n, cells in rows for cell in cells if " " in cell]
        for number, text in texts:
            for sentence in re.split(r"(?<=\w{3}[.;])\s", text) if re.search(r"\b\d+\b", text) else ():
                found = [*self._sentence(self.phrases.read(sentence))]
                if found and not self._of_another_analysis(sentence):
                    yield from _unless_a_key([Count(number, sentence, *each) for each in found])
        if len(rows) <= _LONGEST:
            around = self._said(" ; ".join([title, *rows[0][1]]))
            for view in (rows, transposed(rows)):
                yield from _unless_a_key([*self._grid(view, around)])

    def _of_another_analysis(self, sentence: str) -> bool:
        """`14 hazards were identified in the zonal analysis`, where that is not what is delivered."""
        named = mentions(sentence, self.analyses)
        return bool(named) and named.isdisjoint(self.delivered)

    def _said(self, text: str) -> set[str]:
        return {token.meaning for token in self.phrases.read(text)} - {"stop"}

    def _grid(self, rows: Sequence[Row], around: set[str]) -> Iterator[Count]:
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
            said, grade = self._said(labels[-1]), self.context.severity(labels[-1])
            text = " | ".join([*labels, cells[column]])
            if grade and (headed or (grade.worded and not head and around & {"summary", "total"})):
                if grade.worded or "numbering" in heads[cells.index(labels[-1])]:
                    yield Count(number, text, grade.value, int(cells[column]))
            elif "numbering" not in around or said - {"conditions"} or headed:
                about = said | (head if "total" in said else set())
                if (severity := _counted(about)) is not None:
                    yield Count(number, text, severity, int(cells[column]))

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


def _unless_a_key(counts: Sequence[Count]) -> Sequence[Count]:
    """A key numbers the severities one after another, up or down."""
    graded = [count for count in counts if count.severity != ALL]
    up, down = {c.number - c.severity for c in graded}, {c.number + c.severity for c in graded}
    keyed = len(graded) > 2 and (up == {0} or down in ({5}, {6}))
    return [count for count in counts if not keyed or count.severity == ALL]


def _titles(delivery: Delivery) -> Iterator[str]:
    """What the counted tables, and the reports that hold them, are called."""
    for table in delivery.counted:
        sheet, top = table.page.sheet, table.located.header_row
        yield from (table.page.book.source.basename, sheet.name, *sheet.caption.splitlines())
        yield from (
            cell for number, cells in sheet.rows[:_TITLE_ROWS] if number < top for cell in cells if cell
        )
    yield from (
        cell
        for page in delivery.pages
        if page.sheet.prose
        for _, cells in page.sheet.rows[:1]
        for cell in cells
    )
