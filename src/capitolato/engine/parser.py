"""Parses conditions such as `kind is rpas and 20 kg <= mass < 150 kg`. Nothing is ever executed."""

from __future__ import annotations

import itertools
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from capitolato.engine.conditions import (
    ALWAYS,
    Clause,
    Comparison,
    Condition,
    Denial,
    Expression,
    Group,
    Test,
    loosely,
)
from capitolato.engine.facts import Fact, declared
from capitolato.errors import BadValue, quote
from capitolato.text import tr

MAX_TOKENS = 200
MAX_CLAUSES = 256
MAX_TESTS = 16

_QUOTED = r""""[^"]*"|'[^']*'|“[^”]*”|‘[^’]*’|«[^»]*»"""
_TOKEN = re.compile(_QUOTED + r"|[<>!=]=|[<>=≤≥≠(),]|[^\s<>!=≤≥≠(),]+|\S")
_SPELLINGS = {"≤": "<=", "≥": ">=", "≠": "!=", "==": "="}
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "!=", "!=": "="}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "=": "=", "!=": "!="}
_STOPS = {"", "and", "or", "not", "is", "in", "(", ")", ",", *_OPPOSITE}
RESERVED = {"always", "never", "none", *_STOPS}
_FORMS = tr("Write, for example: kind is rpas and (mass >= 150 kg or class in S8, S9).")


def parse(text: str, facts: Mapping[str, Fact]) -> Condition:
    if text in ("always", "never"):
        return ALWAYS if text == "always" else Condition(text, ())
    return Condition(text, tuple(_clauses(expression(text, facts))))


def expression(text: str, facts: Mapping[str, Fact]) -> Expression:
    """Any condition but `always` and `never`."""
    parser = _Parser(text, facts)
    whole = parser.either()
    if parser.peek():
        raise parser.unexpected()
    return whole


def denied(test: Test) -> Test:
    return replace(test, op=_OPPOSITE[test.op])


def mirrored(test: Test) -> Test:
    """A test between two facts, read from the other side."""
    return replace(test, fact=str(test.value), op=_MIRRORED[test.op], value=test.fact)


@lru_cache(maxsize=1024)
def domain(fact: Fact) -> Condition:
    """The values that a fact can take."""
    return parse_cell(fact.range or "always", fact)


def parse_cell(text: str, fact: Fact) -> Condition:
    """A condition on one fact alone."""
    condition = parse(text, {fact.name: fact})
    if any(test.other for clause in condition.clauses for test in clause):
        raise BadValue(
            tr("{text} compares {name} with itself.").format(text=quote(text), name=fact.name),
            tr("Compare it with a figure."),
        )
    return condition


def _too_long() -> BadValue:
    return BadValue(
        tr("The condition is too long."), tr("Split it, deriving a fact with `then` in another rule.")
    )


def _clauses(part: Expression, negated: bool = False) -> list[Clause]:
    """Carries `not` down to the single tests."""
    match part:
        case Comparison():
            return [(denied(part.test) if negated else part.test,)]
        case Denial():
            return _clauses(part.part, not negated)
        case Group():
            return _join([_clauses(each, negated) for each in part.parts], every=part.every != negated)


def _group(parts: Sequence[Expression], every: bool) -> Expression:
    return parts[0] if len(parts) == 1 else Group(tuple(parts), every)


def _join(parts: list[list[Clause]], every: bool) -> list[Clause]:
    """Combines by `and` or by `or`, staying a list of alternatives."""
    if not every:
        joined = [clause for part in parts for clause in part]
    else:
        product = itertools.islice(itertools.product(*parts), MAX_CLAUSES + 1)
        joined = [tuple(dict.fromkeys(itertools.chain(*picked))) for picked in product]
    if len(joined) > MAX_CLAUSES or any(len(clause) > MAX_TESTS for clause in joined):
        raise _too_long()
    return joined


class _Parser:
    """Recursive descent."""

    def __init__(self, text: str, facts: Mapping[str, Fact]) -> None:
        self.text = text
        self.facts = facts
        if re.search(r"\d,\d+(?:[eE]|\s*(?:%|(?!and\b|or\b)[a-z×]))", text):
            raise BadValue(
                tr("{text} has a comma inside a number.").format(text=quote(text)),
                tr("Write 2.5 or 2500, with no comma."),
            )
        self.tokens = [_SPELLINGS.get(token, token) for token in reversed(_TOKEN.findall(text))]
        if len(self.tokens) > MAX_TOKENS:
            raise _too_long()

    def peek(self) -> str:
        return self.tokens[-1] if self.tokens else ""

    def take(self, token: str) -> bool:
        if self.peek() != token:
            return False
        self.tokens.pop()
        return True

    def unexpected(self) -> BadValue:
        place = tr("at {word}").format(word=quote(self.peek())) if self.tokens else tr("to its end")
        return BadValue(
            tr("The condition {text} cannot be read {place}.").format(text=quote(self.text), place=place),
            _FORMS,
        )

    def either(self) -> Expression:
        parts = [self.both()]
        while self.take("or"):
            parts.append(self.both())
        return _group(parts, every=False)

    def both(self) -> Expression:
        parts = [self.single()]
        while self.take("and"):
            parts.append(self.single())
        return _group(parts, every=True)

    def single(self) -> Expression:
        if self.take("not"):
            return Denial(self.single())
        if self.take("("):
            inner = self.either()
            if not self.take(")"):
                raise self.unexpected()
            return inner
        left = self.operand()
        if self.take("is"):
            return self.compare(left, "!=" if self.take("not") else "=", self.operand())
        if self.take("not"):
            return Denial(self.members(left))
        if self.peek() == "in":
            return self.members(left)
        if self.peek() in _OPPOSITE:
            tests = []
            while self.peek() in _OPPOSITE:
                op, right = self.tokens.pop(), self.operand()
                tests.append(self.compare(left, op, right))
                left = right
            return _group(tests, every=True)
        if left == "none":
            raise BadValue(tr("`none` is not a condition."), "Write `always` or `never`.")
        if declared(left, self.facts).type != "flag":
            raise BadValue(tr("{left} is not a yes-or-no fact.").format(left=quote(left)), _FORMS)
        return Comparison(Test(left, "=", True), "yes")

    def members(self, fact: str) -> Expression:
        if not self.take("in"):
            raise self.unexpected()
        bracketed = self.take("(")
        tests = [self.compare(fact, "=", self.operand())]
        while self.take(","):
            tests.append(self.compare(fact, "=", self.operand()))
        if bracketed and not self.take(")"):
            raise self.unexpected()
        return _group(tests, every=False)

    def operand(self) -> str:
        words = []
        while self.peek() not in _STOPS:
            words.append(self.tokens.pop())
        if not words:
            raise self.unexpected()
        return " ".join(words)

    def compare(self, left: str, op: str, right: str) -> Comparison:
        if left not in self.facts and right in self.facts:
            left, op, right = right, _MIRRORED[op], left
        fact = declared(left, self.facts)
        if not fact.numeric:
            if op not in ("=", "!="):
                raise BadValue(
                    tr("{left} is not a number, so it has no order.").format(left=left),
                    tr("Test it with `is` or `in`."),
                )
            quoted = re.fullmatch(_QUOTED, right)
            words = right[1:-1] if quoted else right
            if fact.type != "text":
                return Comparison(Test(left, op, fact.parse(words)), words)
            # Any text is valid, so a slip such as `AND` or `<>` would pass as part of it.
            if not quoted and not re.fullmatch(r"[\w./-]+", right):
                raise BadValue(
                    tr("{right} is not a single word.").format(right=quote(right)),
                    tr('Put text between quotes: "…".'),
                )
            return Comparison(Test(left, op, loosely(words), free_text=True), words)
        if right[0].isalpha():
            other = declared(right, self.facts)
            kinds = {fact.type, other.type}
            if len(kinds) > 1 and not kinds <= {"number", "count", "probability", "share"}:
                raise BadValue(
                    tr("{left} and {right} have different units.").format(left=left, right=right),
                    tr("Compare like with like."),
                )
            return Comparison(Test(left, op, right, other=True), right)
        return Comparison(Test(left, op, fact.parse(right)), right)
