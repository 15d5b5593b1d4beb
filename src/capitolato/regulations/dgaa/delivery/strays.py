"""Looks for failure conditions in what was not read as a table of them."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from itertools import zip_longest

from capitolato.core.words import fold, name_key
from capitolato.engine.text.phrases import FIGURE, meanings, mentions
from capitolato.readers.tables import Date, Number, Row
from capitolato.regulations.dgaa.delivery.conditions import (
    MISSING,
    Entry,
    Evidence,
    description_key,
    likelier,
)
from capitolato.regulations.dgaa.delivery.headings import LARGEST_FIGURE
from capitolato.regulations.dgaa.delivery.language import Language
from capitolato.regulations.dgaa.delivery.remarks import Remarks
from capitolato.regulations.dgaa.delivery.scales import index_parts

CODE = re.compile(r"[^\W\d_]{1,12}(?:[-_./][^\W\d_]{1,12})*[-_./ ]?\d[\w.-]{0,20}")
_RULED_OUT = ("objective", "assurance", "history", "other")
_WIDEST_FORM = 60


def shape(text: str) -> str:
    return re.sub(r"\d+", "0", text.split()[0].casefold().rstrip(":")) if text.split() else ""


def blocks(rows: Sequence[Row]) -> list[Sequence[Row]]:
    """The runs of rows between empty ones."""
    starts = [n for n in range(len(rows)) if not n or rows[n][0] > rows[n - 1][0] + 1]
    return [rows[start:end] for start, end in zip(starts, [*starts[1:], len(rows)], strict=False)]


def transposed(rows: Sequence[Row]) -> list[Row]:
    return [(rows[0][0], [*cells]) for cells in zip_longest(*(cells for _, cells in rows), fillvalue="")]


def _pasted(line: str) -> list[str]:
    """The cells of a delimited line that stands in one cell."""
    mark = next((mark for mark in ";\t|," if line.count(mark) > 1), None)
    return next(csv.reader([" ".join(line[:2000].splitlines())], delimiter=mark)) if mark else [line]


class Strays:
    """Each find is a row to try, at the worst that its cells could mean."""

    def __init__(self, language: Language, counted: Sequence[Entry]) -> None:
        self.language = language
        self.known: Mapping[str, Entry] = {row.id.casefold(): row for row in reversed(counted)}
        self.described = {description_key(row): row for row in counted if len(row.description.split()) > 1}
        self.remarks = Remarks(language)
        self.shapes = {shape(row.id) for row in counted[:: 1 + len(counted) // 500] if CODE.fullmatch(row.id)}

    def find(self, rows: Sequence[Row]) -> Iterator[Entry]:
        yield from self._cards(rows)
        yield from self._rows(transposed(rows) if self._on_its_side(rows) else rows)

    def _cards(self, rows: Sequence[Row]) -> Iterator[Entry]:
        """A condition written as `label: value` lines, or down a table of two columns."""
        language = self.language
        severity: tuple[int, int] | None = None
        for place, (number, cells) in enumerate(rows):
            parts = [cell for cell in cells if cell]
            parts = [part.strip() for part in parts[0].split(":")] if len(parts) == 1 else parts
            if len(parts) != 2 or len(parts[0]) > 40 or language.subject(parts[0]) in _RULED_OUT:
                continue
            if (grade := language.severity(parts[1])) and grade.worded and len(parts[0]) > 4:
                severity = None if language.severity(parts[0]) else (place, grade.value)
            elif severity and place - severity[0] < 4 and not language.severity(parts[0]):
                above = [c for _, row in rows[max(0, severity[0] - 3) : severity[0]] for c in row]
                if (figures := self.remarks.figures(parts[1])) and not self._on_its_side(rows):
                    ids = self._ids(" ".join(above))
                    yield self._entry(number, ids[-1] if ids else None, severity[1], figures[0], None)
                    severity = None

    def _ids(self, text: str) -> list[str]:
        return [t for t in re.findall(r"[\w./-]*\w", text[:2000]) if self.is_id(t)]

    def _on_its_side(self, rows: Sequence[Row]) -> bool:
        """A form, with the headings down its first column."""
        if len(rows) > _WIDEST_FORM:
            return False
        labels = next((cells for _, cells in transposed(rows) if any(cells)), [])
        rated = any(cell != "ID" and self.language.severity(cell) for cell in labels)
        named = {self.language.subject(cell) for cell in labels if len(cell) < 40 and not FIGURE.search(cell)}
        return not rated and {"severity", "probability"} <= named

    def _rows(self, rows: Sequence[Row]) -> Iterator[Entry]:
        heads: Sequence[str] = ()
        for number, cells in rows:
            filled = [cell for cell in cells if cell]
            if len(filled) == 1 and len(parts := _pasted(filled[0].lstrip("# "))) > 2:
                found = self._row(number, [part.strip(' "') for part in parts], ())
            else:
                found = self._row(
                    number, [cell.removeprefix("# ") or cell for cell in cells[:1]] + cells[1:], heads
                )
            if found:
                yield found
            elif not any(self.language.subject(head) == "history" for head in heads):
                yield from (entry for cell in filled if (entry := self.sentence(number, cell)))
            if (
                not found
                and not heads
                and len(filled) > 1
                and not any(isinstance(c, Number | Date) for c in filled)
            ):
                heads = cells

    def _row(self, number: int, cells: Sequence[str], heads: Sequence[str]) -> Entry | None:
        language = self.language
        worded, numerals, texts, flags = list[int](), list[int](), list[str](), list[str]()
        figures, letters = list[Evidence](), list[Evidence]()
        # `ID` among other words is a heading, not the risk index I-D.
        indices, wordy = 0, not any(c.isdigit() for cell in cells for c in cell)
        for column, cell in enumerate(cells):
            if not cell or isinstance(cell, Date) or language.answers.is_blank(cell):
                continue
            if cell == "ID" and wordy:
                continue
            head = heads[column] if column < len(heads) else ""
            subject = language.subject(head)
            severity = language.severity(cell)
            evidence = None if severity and not index_parts(cell) else self._evidence(cell, head)
            if (cell.casefold() in self.known and CODE.fullmatch(cell)) or shape(cell) in self.shapes:
                texts.append(cell)
            elif not severity and not evidence:
                answer = language.answers.words.get(fold(cell))
                (flags if answer else texts).append(answer or cell)
            elif subject in _RULED_OUT and not (severity and len(cell) > 3):
                continue
            elif severity and evidence:
                indices += 1
                if texts:
                    worded.append(severity.value)
                    letters.append(evidence)
            elif severity:
                (worded if len(cell) > 1 and severity.worded else numerals).append(severity.value)
            elif evidence and (len(cell) == 1 or (evidence.probability or 0) > LARGEST_FIGURE):
                (figures if subject == "probability" else letters).append(evidence)
            elif evidence:
                figures.append(evidence)
        words = [text for text in texts if any(c.isalpha() for c in text)]
        id_ = next((t for t in words[:3] if t.casefold() in self.known or self.is_id(t)), None)
        if not id_ and figures and not (worded or numerals):
            id_ = next((old.id for text in words if (old := self._meant(text))), None)
        coded = id_ or any(CODE.fullmatch(text) for text in words[:1])
        if indices > 2 or len(set(worded)) > 2:
            return None
        # A numeral or a letter alone may be anything: it takes a firmer sign beside it.
        severities = worded or (
            numerals[-1:] + numerals[1:] if (words and figures) or (coded and letters) else []
        )
        evidences = figures or (letters if worded or (coded and numerals) else [])
        history = any(language.subject(head) == "history" for head in heads)
        old = self.known.get((id_ or "").casefold())
        if old and not history and self._admits_single_failure(cells, heads):
            return old._replace(row=number, single_failure=True)
        if (
            not id_
            and len(figures) == 1 == len(words)
            and (total := self._total(number, " ".join(words), figures[0], heads))
        ):
            return total
        if not (severities and evidences):
            if not id_ or (old and not (figures or worded)) or (old and history):
                return None
            if not old and (history or len([*filter(None, cells)]) < 3) and not (figures or worded):
                return None
        if any(mentions(text, language.withdrawals) for text in words if len(text) < 30):
            return None
        evidence = reduce(lambda a, b: likelier(a, b, language.reference), evidences, MISSING)
        denied = False if flags and set(flags) == {"no"} else None
        return self._entry(number, id_, min(severities, default=None), evidence, denied, words)

    def _meant(self, text: str) -> Entry | None:
        """The counted condition that a cell names, by its id or by its whole description."""
        named = [self.known[id_.casefold()] for id_ in self._ids(text) if id_.casefold() in self.known]
        return named[0] if len(named) == 1 else self.described.get(name_key(text).strip(" .;"))

    def _admits_single_failure(self, cells: Sequence[str], heads: Sequence[str]) -> bool:
        answers = (self.language.answers.words.get(fold(cell)) for cell in cells)
        pairs = zip(answers, heads, strict=False)
        return any(
            answer == "yes" and mentions(head, self.remarks.words) == {"single"} for answer, head in pairs
        )

    def _total(self, number: int, label: str, figure: Evidence, heads: Sequence[str] = ()) -> Entry | None:
        """The file's own sum of the catastrophic probabilities, where it is over the limit."""
        language = self.language
        summed = mentions(label, language.sums) and mentions(label, language.severities.words) == {"1"}
        over = (figure.probability or 0) > language.reference.cumulative and figure.kind == "value"
        if (
            summed
            and over
            and not any(language.subject(text) in _RULED_OUT[:3] for text in (label, *heads[:1]))
        ):
            return self._entry(number, None, 1, figure, False)
        return None

    def _evidence(self, cell: str, head: str) -> Evidence | None:
        power = self.language.units.read(head).power if self.language.subject(head) == "probability" else 0
        found = self.language.evidence(cell, power)
        if found is None and len(cell) < 40 and (figure := FIGURE.match(cell.lstrip("<>≤≥=~ "))):
            # A figure in another unit, such as `1e-3 per flight`, is a probability all the same.
            other = self.language.subject(cell) == "other"
            found = None if other else self.language.evidence(figure[0])
        if found and not power and found.probability in (0, 1) and self.language.probabilities.own is None:
            return None
        return found

    def is_new(self, found: Entry) -> bool:
        """Whether a find has an id of its own, which no counted row has."""
        return self.is_id(found.id) and found.id.casefold() not in self.known

    def is_id(self, text: str) -> bool:
        return bool(CODE.fullmatch(text)) and shape(text) in self.shapes

    def _entry(
        self,
        number: int,
        id_: str | None,
        severity: int | None,
        evidence: Evidence,
        answer: bool | None,
        words: Sequence[str] = (),
    ) -> Entry:
        if old := self.known.get((id_ or "").casefold()):
            others = [word for word in words if word != id_]
            another = severity and others and old.description and old.description not in others
            description = others[0] if another else old.description
            return old._replace(
                row=number, severity=severity or old.severity, evidence=evidence, description=description
            )
        name = id_ or next((word for word in words if CODE.fullmatch(word)), f"#{number}")
        return Entry(number, name, severity or 1, evidence, "", "", answer, answer)

    def sentence(self, number: int, text: str) -> Entry | None:
        """A note such as `FC-9, fuel fire: catastrophic, 1e-3`."""
        language, remarks = self.language, self.remarks
        if " " not in text:
            return None
        ids = self._ids(text) if self.shapes else []
        if len({*ids}) == 1 and (old := self.known.get(ids[0].casefold())):
            change = remarks.read(text, old) or remarks.effects.read(text, old)
            changed = change(old)._replace(row=number) if change else None
            if changed and changed.evidence != MISSING:
                return changed
        figures = remarks.figures(text)
        graded = meanings(fold(text).split(), language.severities.words)[0] if figures else set()
        if not figures or (ids and ids[0].casefold() in self.known and not graded):
            return None
        if mentions(text, language.sums) and not ids:
            return self._total(number, text, figures[0]) if len(FIGURE.findall(text)) == 1 else None
        if not (ids or (len(graded) == 1 == len(FIGURE.findall(text)) and len(text) < 200)):
            return None
        severity = int(min(graded)) if graded else None
        return self._entry(number, ids[0] if ids else None, severity, figures[-1], None)
