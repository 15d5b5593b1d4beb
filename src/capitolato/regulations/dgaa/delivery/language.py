"""All that is known of a contractor's words before a table is read."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cache
from typing import TypeVar

from capitolato.engine.pack import Pack
from capitolato.engine.text.phrases import lexicon, mentions
from capitolato.errors import BadValue, InputError, Problem
from capitolato.readers.tables import Number
from capitolato.regulations.dgaa.contract.answers import Answers
from capitolato.regulations.dgaa.contract.reference import Reference
from capitolato.regulations.dgaa.delivery.conditions import MISSING, Evidence
from capitolato.regulations.dgaa.delivery.layout import Stated
from capitolato.regulations.dgaa.delivery.probability import Probabilities
from capitolato.regulations.dgaa.delivery.scales import symbol
from capitolato.regulations.dgaa.delivery.severity import Severities
from capitolato.regulations.dgaa.delivery.units import Units

T = TypeVar("T")


class Language:
    def __init__(self, pack: Pack, reference: Reference, stated: Stated) -> None:
        self.pack, self.reference, self.stated, self.layout = pack, reference, stated, stated.layout
        self.answers = Answers(pack)
        self.severities = Severities(pack)
        self.probabilities = Probabilities(pack, self.layout.vocabulary, self.answers)
        self.units = Units(pack)
        self.subjects = lexicon(pack, "column subjects", "shunned column words")
        self.withdrawals = lexicon(pack, "words for a withdrawn row")
        self.old_sheets = self.withdrawals | lexicon(pack, "words for an old sheet")
        self.sums = {word: m for word, m in lexicon(pack, "row labels").items() if m == "total"}
        self.severity = cache(self.severities.maybe)
        self.subject = cache(self._subject)
        self.without = cache(self._without)
        self._faults: list[Problem] = []
        values = self.layout.values
        self.severities.own = self._own("severity", values.severity, self._own_severity)
        self.probabilities.own = self._own("probability", values.probability, self._own_probability)
        if self._faults:
            raise InputError(self._faults)

    def of_file(self, name: str, sheet: str = "") -> Language:
        standard = self.layout.scale_of(name, sheet) == "standard"
        return self.without(*self.layout.values.given) if standard else self

    def _without(self, *scales: str) -> Language:
        """With the standard's scales in place of these of the layout's."""
        if not scales:
            return self
        values = self.layout.values.model_copy(update=dict.fromkeys(scales))
        layout = self.layout.model_copy(update={"values": values})
        return Language(self.pack, self.reference, replace(self.stated, layout=layout))

    def evidence(self, cell: str, power: int = 0) -> Evidence | None:
        """For a cell that need not be a probability. A stored figure counts whatever its format adds."""
        found = self.probabilities.maybe(cell, power)
        if found is None and isinstance(cell, Number) and 0 < cell.value < 1:
            return None if self.subject(cell.after) == "other" else Evidence("value", cell.value)
        return found and self.on_scale(found)

    def on_scale(self, evidence: Evidence) -> Evidence:
        """Under 20 kg there is no level A: the top level has no upper bound."""
        levels = self.reference.levels
        if evidence.level and evidence.level not in levels:
            return evidence._replace(level=levels[-1])
        return evidence

    def _subject(self, header: str) -> str | None:
        """What a column is about, as far as its header tells. A word that rules it out comes first."""
        found = mentions(header, self.subjects)
        order = ("objective", "assurance", "history", "probability", "severity", "other")
        return next((subject for subject in order if subject in found), None)

    def _own(
        self, key: str, given: Mapping[str, str] | None, read: Callable[[str], T]
    ) -> dict[str, T] | None:
        if given is None:
            return None
        scale = {}
        for value, meaning in given.items():
            try:
                scale[symbol(value)] = read(meaning)
            except BadValue as fault:
                assert self.stated.typed.layout
                self._faults.append(fault.at(self.stated.typed.layout.name, f"values.{key}.{value}"))
        return scale

    def _own_severity(self, meaning: str) -> int:
        return self.severities.standard(meaning).value

    def _own_probability(self, meaning: str) -> Evidence:
        found = self.probabilities.standard(meaning)
        return MISSING if found.probability == 0 else found
