"""Which rows of a table are its records, and which are totals, notes, headings or further lines."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from capitolato.core.words import fold
from capitolato.engine.text.phrases import meanings
from capitolato.readers.tables import Fault, Row
from capitolato.readers.tables.records import spread
from capitolato.regulations.dgaa.delivery.model import LocatedTable, is_code, shape
from capitolato.regulations.dgaa.delivery.parse.withdrawn import withdrawn_rows

UNEXPLAINED = "unexplained total"
_MARK = re.compile(r"[*†‡©¹²³]|\(\*+\)|[(\[]\d[)\]] ")
_SECTION = re.compile(r"\d+(?:\.\d+)*\.? +[A-ZÀ-Þ]")


def find_records(table: LocatedTable) -> tuple[list[Row], dict[int, str]]:
    """The records, padded to one width, and the kind of each other row."""
    if table.origins or not table.body:
        return [*table.body], {}
    page, body, width, aside = table.page, table.body, len(table.columns), table.aside
    if aside:
        body = [
            (n, cells) for n, cells in body if any(c for place, c in enumerate(cells) if place not in aside)
        ]
    used = [column.index for column in table.columns if column.used]
    essential = [table.used[role].index for role in ("id", "severity", "probability") if role in table.used]
    headings = table.headings[: max((len(cells) for _, cells in table.header_rows), default=width)]
    rows, _ = spread(page.book.source, page.sheet, headings, body, used, essential or used)
    if rows and len(rows[0][1]) < width:
        rows = [(number, cells + [""] * (width - len(cells))) for number, cells in rows]
    if table.rating is None:
        return rows, {}
    others = _OtherRows(table, rows).find()
    rows = [row for row in rows if row[0] not in others]
    return [*_with_further_lines(table, rows, others)], others


def _with_further_lines(table: LocatedTable, rows: Sequence[Row], others: dict[int, str]) -> Iterator[Row]:
    """A row that adds only words, under merged or empty ratings, goes on from the one above."""
    assert table.rating
    rated = [table.used[role].index for role in ("severity", "index", "probability") if role in table.used]
    named = [table.used[role].index for role in ("id", "description") if role in table.used]
    spans = (m for m in table.page.sheet.merges if m.left == rated[-1] and m.top < m.bottom)
    merged = {number for merge in spans for number in range(merge.top + 1, merge.bottom + 1)}
    last: Row | None = None
    for number, cells in rows:
        bare = not cells[rated[0]] and not any(cells[place] for place in rated)
        if (
            last
            and (bare or number in merged)
            and all(cells[p] in ("", last[1][p]) for p in (*rated, *named))
        ):
            pairs = zip(last[1], cells, strict=True)
            last = last[0], [old if new in ("", old) else f"{old}\n{new}".strip() for old, new in pairs]
            others[number] = "continued"
            continue
        yield from [last] if last else ()
        last = number, cells
    yield from [last] if last else ()


class _OtherRows:
    """A row that could be an unfinished condition is never set aside in silence: it is refused or queried."""

    def __init__(self, table: LocatedTable, rows: Sequence[Row]) -> None:
        assert table.rating
        self.table, self.rows, self.context = table, rows, table.page.context
        index = {role: column.index for role, column in table.used.items()}
        self.labels = self.context.words("row labels")
        self.description, self.severity = index.get("description"), table.rating.index
        self.id = index.get("id", self.description or 0)
        self.probability = index.get("probability", self.severity)
        self.outlined = any(column.meaning.has("row type", "object") for column in table.columns)
        """An export of a document's objects, as DOORS writes it, gives its headings ids too."""

    def find(self) -> dict[int, str]:
        rows, severity = self.rows, self.severity
        valid = {text for text in {row[severity] for _, row in rows} if self.context.severity(text)}
        suspects = [(number, row) for number, row in rows if row[severity] not in valid]
        found = dict(self._rated_totals())
        if not suspects or not valid:
            return found
        ids = {row[self.id] for n, row in rows if row[severity] in valid and row[self.id] and n not in found}
        series, coded = {*map(shape, ids)}, all(re.search(r"\d", id_) and len(id_.split()) < 3 for id_ in ids)
        last = max(number for number, row in rows if row[severity] in valid and number not in found)
        withdrawn, footer = withdrawn_rows(self.table, suspects, hidden=False), ""
        for place, (number, row) in enumerate(suspects):
            kind = "notes" if place in withdrawn else self._kind(row, series, coded, footer)
            if kind := found.get(number, kind):
                found[number] = kind
                footer = kind if number > last and footer != "totals" else footer
        return found

    def _kind(self, row: Sequence[str], series: set[str], coded: bool, footer: str) -> str | None:
        filled = [place for place, cell in enumerate(row) if cell]
        first, id_, rated = row[filled[0]], row[self.id], self._rated(row[self.probability])
        chapter = self.description is not None and _SECTION.match(row[self.description])
        if (self.outlined or chapter) and not (rated or row[self.severity]):
            return "headings" if self._is_heading(row) else "unrated"
        numbered = len(id_.split()) == 1 and re.search(r"\d", id_) and not self._is_note(id_)
        if type(first) is Fault or numbered or (id_ and shape(id_) in series):
            return None
        limit = not id_ and self.context.meaning(first).has("objective") and not row[self.severity]
        if (
            self._is_total(id_ or first)
            or limit
            or (footer == "totals" and not is_code(id_) and not self._is_unfinished(row))
        ):
            return "totals"
        note = self._is_note(first) or bool(_MARK.match(first))
        leading = filled[0] in (0, self.id) and (note or filled[0] != self.description)
        title = leading and len(filled) == 1 and (coded or len(first.split()) > 5)
        shouted = len(filled) < 3 and (first.isupper() or bool(_SECTION.match(first))) and len(first) > 3
        return "notes" if not rated and (note or title or shouted or (footer and leading)) else None

    def _is_unfinished(self, row: Sequence[str]) -> bool:
        """Under a total stand limits and margins, but not the description of a failure."""
        return self.description is not None and self.context.meaning(row[self.description]).has("loss")

    def _is_heading(self, row: Sequence[str]) -> bool:
        words = self.context.words("kinds of row")
        described = self.description is not None and row[self.description]
        return not described or any(fold(cell) in words or _SECTION.match(cell) for cell in row if cell)

    def _rated_totals(self) -> Iterator[tuple[int, str]]:
        """Rows labelled as a sum. One with a severity must not exceed the rows of that severity."""
        openings = {word[:3] for word, meaning in self.labels.items() if meaning == "total"}
        labels = ((number, row, row[self.id] or next(filter(None, row))) for number, row in self.rows)
        sums = {
            n: row
            for n, row, label in labels
            if label[:3].lower() in openings and not is_code(label) and self._is_total(label)
        }
        for number, row in sums.items():
            grade = self._severity(row)
            most = sum(self._figure(r) for n, r in self.rows if n not in sums and self._severity(r) == grade)
            yield number, "totals" if grade is None or self._figure(row) <= most * 1.1 else UNEXPLAINED

    def _severity(self, row: Sequence[str]) -> int | None:
        return grade.value if (grade := self.context.severity(row[self.severity])) else None

    def _figure(self, row: Sequence[str]) -> float:
        power = self.context.units.read(self.table.columns[self.probability].header).power
        return (
            (found.probability or 0) if (found := self.context.evidence(row[self.probability], power)) else 0
        )

    def _rated(self, cell: str) -> bool:
        if self.context.answers.is_blank(cell):
            return False
        # A sentence that its commas cut up may spill into this column; a date of signing may too.
        single = len(cell.split()) == 1 and not re.fullmatch(r"\d+[-/.]\d+[-/.]\d+|\D{15,}|.*:", cell)
        return single or self.context.is_small_figure(cell)

    def _is_note(self, text: str) -> bool:
        words = fold(text).split()
        for end in (4, 3, 2, 1):
            if self.labels.get(" ".join(words[:end])) == "note":
                # `Data:` is a label, and `Data link loss` a condition.
                return len(words) <= end or bool(re.match(r"[^-_\d]*(?::|\s\d)", text[:30]))
        return False

    def _is_total(self, text: str) -> bool:
        """`Total` and `Sum of the catastrophic conditions`, but not `Total loss of thrust`."""
        severities = self.context.severities
        found, rest = meanings(fold(text).split(), {**severities.words, **severities.numerals, **self.labels})
        meaning = self.context.meaning(re.sub(r"(?i)\btotal[ei]?\b", "", text))
        about = meaning.has("probability", "sum") or (
            found - {"total", "of what"} and not meaning.has("loss")
        )
        return "total" in found and (not rest or text.endswith(":") or bool(about))
