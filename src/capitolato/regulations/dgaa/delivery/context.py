"""All that is known of a contractor's words before a table is read."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cache, cached_property, partial
from typing import TypeVar

from capitolato.core.words import fold
from capitolato.engine.pack import Pack
from capitolato.engine.text.justification import Judge
from capitolato.engine.text.phrases import lexicon
from capitolato.errors import BadValue, InputError, Problem
from capitolato.readers.tables import Number
from capitolato.regulations.dgaa.contract.answers import Answers
from capitolato.regulations.dgaa.contract.reference import Reference
from capitolato.regulations.dgaa.delivery.columns.headers import Headers
from capitolato.regulations.dgaa.delivery.columns.units import Units
from capitolato.regulations.dgaa.delivery.evidence import MISSING, Evidence, level_of, likelier
from capitolato.regulations.dgaa.delivery.layout import Stated
from capitolato.regulations.dgaa.delivery.model import Change
from capitolato.regulations.dgaa.delivery.parse.probability import Probabilities
from capitolato.regulations.dgaa.delivery.parse.scales import symbol
from capitolato.regulations.dgaa.delivery.parse.severity import Severities
from capitolato.regulations.dgaa.delivery.prose import Prose
from capitolato.text import Text

T = TypeVar("T")


class ParsingContext:
    def __init__(self, pack: Pack, reference: Reference, stated: Stated) -> None:
        self.pack, self.reference, self.stated, self.layout = pack, reference, stated, stated.layout
        self.words: Callable[..., dict[str, str]] = cache(partial(lexicon, pack))
        self.answers = Answers(pack)
        self.severities = Severities(pack)
        self.probabilities = Probabilities(pack, self.layout.vocabulary, self.answers)
        self.headers = Headers(pack)
        self.units = Units(pack, self.headers.words)
        self.severity = cache(self.severities.maybe)
        self.meaning = cache(self.headers.read)
        self.without = cache(self._without)
        self._faults: list[Problem] = []
        values = self.layout.values
        self.severities.own = self._own("severity", values.severity, self._own_severity)
        self.probabilities.own = self._own("probability", values.probability, self._own_probability)
        if self._faults:
            raise InputError(self._faults)

    @cached_property
    def prose(self) -> Prose:
        return Prose(self.pack)

    @cached_property
    def judge(self) -> Judge:
        return Judge(self.pack)

    def threshold(self, name: str) -> float:
        return float(self.pack.constants[name])

    def answer(self, cell: str) -> str | None:
        """`yes`, `no` or `blank`, for a cell that is no more than that."""
        return self.answers.words.get(fold(cell) or cell) if len(cell) < 30 else None

    def role_name(self, role: str) -> Text:
        """In English a role's key is its name."""
        return Text(self.pack.term("column roles", role).it.partition(" (")[0].lower(), role)

    def subject(self, header: str) -> str | None:
        return self.meaning(header).subject

    def of_file(self, name: str, sheet: str = "") -> ParsingContext:
        standard = self.layout.scale_of(name, sheet) == "standard"
        return self.without(*self.layout.values.given) if standard else self

    def _without(self, *scales: str) -> ParsingContext:
        """With the standard's scales in place of these of the layout's."""
        if not scales:
            return self
        values = self.layout.values.model_copy(update=dict.fromkeys(scales))
        layout = self.layout.model_copy(update={"values": values})
        return ParsingContext(self.pack, self.reference, replace(self.stated, layout=layout))

    def evidence(self, cell: str, power: int = 0) -> Evidence | None:
        """For a cell that need not be a probability. A stored figure counts whatever its format adds."""
        found = self.probabilities.maybe(cell, power)
        if found is None and isinstance(cell, Number) and 0 < cell.value < 1:
            return None if self.subject(cell.after) == "other" else Evidence("value", cell.value)
        return found and self.on_scale(found)

    def is_small_figure(self, cell: str) -> bool:
        found = self.evidence(cell)
        return found is not None and 0 < (found.probability or 0) <= self.threshold("largest_unnamed_figure")

    def decision(self, severity: str, evidence: Evidence | None) -> str | None:
        """What the matrix says of a severity's cell and a probability, if both can be read."""
        grade = self.severity(severity)
        if not (grade and evidence) or evidence.kind in ("missing", "eliminated"):
            return None
        return self.reference.matrix.get(f"{grade.value}{level_of(evidence, self.reference)}")

    def on_scale(self, evidence: Evidence) -> Evidence:
        """Under 20 kg there is no level A: the top level has no upper bound."""
        levels = self.reference.levels
        if evidence.level and evidence.level not in levels:
            return evidence._replace(level=levels[-1])
        return evidence

    def worsened(self, severity: int = 4, evidence: Evidence = MISSING) -> Change:
        """Raises a row to a severity and a probability, where it is milder."""
        return lambda row: row._replace(
            severity=min(severity, row.severity), evidence=likelier(row.evidence, evidence, self.reference)
        )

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
