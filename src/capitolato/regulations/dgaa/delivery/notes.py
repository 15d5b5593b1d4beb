"""Rows of a table that are no failure condition: totals, notes, signatures and section titles."""

from __future__ import annotations

import re

from capitolato.core.words import fold
from capitolato.engine.text.phrases import lexicon, meanings
from capitolato.readers.tables import Fault, Found
from capitolato.regulations.dgaa.delivery.language import Language
from capitolato.regulations.dgaa.delivery.strays import shape

_MARK = re.compile(r"[*†‡©¹²³]|\(\*+\)|[(\[]\d[)\]] ")


class Notes:
    """A row that could be an unfinished condition is never set aside: it stays, to be refused."""

    def __init__(self, found: Found, language: Language) -> None:
        self.found, self.language, index = found, language, found.index
        self.labels = lexicon(language.pack, "row labels")
        self.words = {**language.severities.words, **language.severities.numerals, **self.labels}
        self.id = index.get("id", index.get("description", 0))
        self.severity = index["severity"] if "severity" in index else index["index"]
        self.probability = index.get("probability", self.severity)

    def find(self) -> dict[int, str]:
        """Each such row's number, and its first text."""
        rows, severity = self.found.rows, self.severity
        valid = {text for text in {row[severity] for _, row in rows} if self.language.severity(text)}
        suspects = [(number, row) for number, row in rows if row[severity] not in valid]
        if not suspects or not valid:
            return {}
        ids = {row[self.id] for _, row in rows if row[severity] in valid and row[self.id]}
        shapes = {shape(id_) for id_ in ids}
        coded = all(re.search(r"\d", id_) and len(id_.split()) < 3 for id_ in ids)
        last = max(number for number, row in rows if row[severity] in valid)
        asides, footer = {}, False
        for number, row in suspects:
            filled = [column for column, cell in enumerate(row) if cell]
            first, id_ = row[filled[0]], row[self.id]
            numbered = len(id_.split()) == 1 and re.search(r"\d", id_) and not self._labelled(id_)
            if type(first) is Fault or numbered or (id_ and shape(id_) in shapes):
                continue
            rated = self._rated(row[self.probability])
            note = self._note(first) and not rated
            footer |= note and number > last
            leading = filled[0] in (0, self.id) and (note or filled[0] != self.found.index.get("description"))
            title = leading and len(filled) == 1 and not rated and (coded or len(first.split()) > 5)
            if note or title or (footer and leading and not rated) or self.is_total(id_ or first):
                asides[number] = first
        return asides

    def rated_totals(self) -> list[int]:
        """Rows that would be counted as one more condition, though their id says that they are a sum."""
        openings = {word[:3] for word, meaning in self.labels.items() if meaning == "total"}
        ids = ((number, row[self.id]) for number, row in self.found.rows)
        return [
            number
            for number, id_ in ids
            if id_[:3].lower() in openings and not re.search(r"\S\d", id_) and self.is_total(id_)
        ]

    def _rated(self, cell: str) -> bool:
        if self.language.answers.is_blank(cell):
            return False
        # A sentence that its commas cut up may spill into this column; a date of signing may too.
        return len(cell.split()) == 1 and not re.fullmatch(r"\d+[-/.]\d+[-/.]\d+|\D{15,}|.*:", cell)

    def _note(self, text: str) -> bool:
        return bool(_MARK.match(text)) or self._labelled(text)

    def _labelled(self, text: str) -> bool:
        words = fold(text).split()
        for end in (4, 3, 2, 1):
            if self.labels.get(" ".join(words[:end])) == "note":
                # `Data:` is a label, and `Data link loss` a condition.
                return len(words) <= end or bool(re.match(r"[^-_\d]*(?::|\s\d)", text[:30]))
        return False

    def is_total(self, text: str) -> bool:
        """`Total` and `Totale cat. 1`, but not `Total loss of thrust`."""
        found, rest = meanings(fold(text).split(), self.words)
        return "total" in found and (not rest or text.endswith(":"))
