"""Asks a pack's rules, and records every answer in the trace."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, cast, get_args

from capitolato.core.numbers import decimal
from capitolato.engine.facts import Given, Value, known
from capitolato.engine.pack import Pack
from capitolato.engine.results import Decision, Finding, Message, Plain, Provenance, Status
from capitolato.engine.rulesets import Rule
from capitolato.errors import InputError, Problem
from capitolato.text import Text, Words, join, tr
from capitolato.version import __version__

Facts = Mapping[str, Given]

_UNDECIDED = tr("Cannot be ruled out ({needs}): {text}")


@dataclass(frozen=True)
class Answer:
    """A table's results, or the input keys that it needs."""

    results: Mapping[str, Value | None]
    source: Text
    needs: Sequence[str] = ()

    def word(self, name: str) -> str | None:
        value = self.results[name]
        return None if value is None else str(value)

    def number(self, name: str) -> Decimal | None:
        value = self.results[name]
        return None if value is None else decimal(float(value))


@dataclass(frozen=True)
class Ruling:
    """A rule that applies or, with `needs`, one that cannot be ruled out."""

    rule: Rule
    title: Text
    text: Text
    source: Text
    needs: Sequence[str] = ()

    def finding(self, subjects: Iterable[str] = ()) -> Finding | None:
        """A rule that waits for a fact is open, unless it leaves that to another."""
        rule, status, text = self.rule, self.rule.status or "review", self.text
        if self.needs:
            if rule.data.get("undecided") == "silent":
                return None
            status, text = "open", _UNDECIDED.format(needs=needs_text(self.needs), text=text)
        return Finding(
            rule.reported_as, cast(Status, status), tuple(subjects), Message(text), Message(self.source)
        )


def in_order(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda finding: get_args(Status).index(finding.status))


def _plain(facts: Facts) -> dict[str, Plain]:
    return {
        name: float(value) if isinstance(value, Decimal) else str(value) if isinstance(value, Text) else value
        for name, value in facts.items()
    }


class Inquiry:
    def __init__(self, pack: Pack, warnings: Iterable[Words] = ()) -> None:
        self.pack = pack
        self.trace: list[Decision] = []
        self.warnings: list[Words] = [*pack.loosened, *pack.notices, *warnings]
        self._packs = [pack]

    def consulted(self, other: Inquiry) -> None:
        """Takes in what another regulation's rules answered."""
        self.trace += other.trace
        self.warnings += other.warnings
        self._packs.append(other.pack)

    def warn(self, words: Words, source: Text | None = None) -> None:
        self.warnings.append(join([words, " (", source, ")"], "") if source else words)

    def record(
        self,
        rule: str,
        facts: Facts,
        matched: str,
        outcome: Facts,
        origin: Any,
        subjects: Sequence[str] = (),
        title: Words | None = None,
    ) -> Text:
        """Adds a step to the trace, citing the row, rule or entry `origin`, and returns the citation."""
        source = self.pack.cite(origin.source)
        reading = Message(origin.reading) if origin.reading else None
        self.trace.append(
            Decision(
                rule,
                _plain(facts),
                matched,
                _plain(outcome),
                Message(source),
                reading,
                origin.overlay,
                (*subjects,),
                title,
            )
        )
        return source

    def value(self, name: str) -> Decimal:
        entry = self.pack.values[name]
        if all(step.rule != name for step in self.trace):
            self.record(name, {}, str(entry.text), {name: entry.value}, entry)
        return decimal(float(entry.value or 0))

    def step(self, terms: str, key: str, facts: Facts, outcome: Facts, subjects: Sequence[str] = ()) -> Text:
        """Traces a calculation whose formula, citation and reading a term holds."""
        entry = self.pack.terms[terms][key]
        return self.record(f"{terms}: {key}", facts, str(entry.text), outcome, entry, subjects, entry.text)

    def look_up(self, name: str, facts: Facts, subjects: Sequence[str] = ()) -> Answer:
        table = self.pack.tables[name]
        used = {fact.name: facts.get(fact.name) for fact in table.given}
        match = table.match(known(used))
        if match.needs:
            return Answer({}, self.pack.cite(table.rows[0].source), [*map(self.pack.key_of, match.needs)])
        if not match.rows:
            cause = tr("No row of the table '{name}' matches {facts}.").format(name=name, facts=_plain(used))
            raise InputError(Problem(self.pack.regulation.name, "", cause, tr("Check these values.")))
        supplied = {key: value for key, value in used.items() if value is not None}
        sources = []
        for row in match.rows:
            title = self.pack.title(name) if subjects else name
            sources.append(
                self.record(name, supplied, f"{row.label}: {row}", row.results, row, subjects, title)
            )
            if row.warning:
                self.warn(self.pack.fill(row.warning, {**facts, **match.results}), sources[-1])
        return Answer(match.results, join(dict.fromkeys(sources), "; "))

    def apply(
        self, name: str, facts: Facts, subjects: Sequence[str] = (), derived: dict[str, Given] | None = None
    ) -> list[Ruling]:
        """The worded rules that apply or wait for a fact. `derived` receives the facts that follow."""
        ruleset = self.pack.rulesets[name]
        given = {**self.pack.constants, **{key: value for key, value in facts.items() if value is not None}}
        used_keys = (*ruleset.facts, *ruleset.derived)
        outcome = ruleset.run(known({key: given[key] for key in used_keys if key in given}))
        everything = {**outcome.facts, **given}
        applies = {rule.id for rule in outcome.applies}
        rulings = []
        for rule in ruleset.rules.values():
            if rule.id not in applies and rule.id not in outcome.needs:
                continue
            missing = list(outcome.needs.get(rule.id, ()))
            # A failure stands even where its message quotes a missing fact.
            if missing or not rule.status:
                missing += [n for n in rule.shown if n not in everything]
            needs = list(dict.fromkeys(map(self.pack.key_of, missing)))
            used = {n: everything[n] for n in (*rule.when.facts, *rule.shown) if n in everything}
            result: Facts = {"needs": ", ".join(needs)} if needs else rule.then or {"applies": True}
            source = self.record(f"{name}: {rule.id}", used, rule.when.text, result, rule, subjects)
            if derived is not None and rule.id in applies:
                derived.update(rule.then)
            if words := rule.text or rule.title:
                # A finding names the key to supply; a requirement goes into a contract, and leaves a blank.
                title, text = (
                    self.pack.fill(w, everything, blanks=not rule.status)
                    for w in (rule.title or words, words)
                )
                rulings.append(Ruling(rule, title, text, source, needs))
        return rulings

    def conclude(
        self, name: str, facts: Facts, *wanted: str, subjects: Sequence[str] = ()
    ) -> dict[str, Given]:
        """The facts that a ruleset must derive. An overlay may have left a case with none."""
        derived: dict[str, Given] = {}
        self.apply(name, facts, subjects, derived)
        if missing := [fact for fact in wanted if fact not in derived]:
            cause = tr("No rule of '{name}' gives {names} in this case.").format(
                name=name, names=", ".join(missing)
            )
            raise InputError(Problem("", "--rules", cause, tr("Make its conditions cover every case.")))
        return derived

    def closing(self) -> dict[str, Any]:
        """The fields that every result has."""
        warnings = [Message(words) for words in dict.fromkeys(self.warnings)]
        return {"warnings": warnings, "rules": provenance(*self._packs), "trace": self.trace}


def provenance(*packs: Pack) -> Provenance:
    digests = "".join(pack.digest for pack in packs)
    places = [placed for pack in packs for placed in pack.blocks if placed.overlay]
    return Provenance(
        editions=[
            Message(join([pack.regulation.name, pack.regulation.edition.text()], ", ")) for pack in packs
        ],
        hash=digests if len(packs) == 1 else hashlib.sha256(digests.encode()).hexdigest(),
        overlay=list(dict.fromkeys(placed.tree.source.basename for placed in places)),
        loosened=[*map(Message, dict.fromkeys(text for pack in packs for text in pack.loosened))],
        version=__version__,
    )


def needs_text(keys: Sequence[str]) -> Text:
    return tr("needs {keys}").format(keys=", ".join(keys))
