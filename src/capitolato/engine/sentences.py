"""Conditions as sentences.

No verb here agrees in gender, and none puts a preposition before an article, so a fact's name fits as it is.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import reduce

from capitolato.engine import naming
from capitolato.engine.conditions import Comparison, Condition, Denial, Expression, Group
from capitolato.engine.facts import Fact, Value
from capitolato.engine.pack import Pack
from capitolato.engine.parser import denied, expression, mirrored
from capitolato.engine.rulesets import Rule
from capitolato.text import Language, Text, Words, join, say, tr_as

_AGAINST_VALUE = {
    "<": tr_as("condition", "is less than {value}"),
    "<=": tr_as("condition", "does not exceed {value}"),
    ">": tr_as("condition", "exceeds {value}"),
    ">=": tr_as("condition", "is at least {value}"),
    "=": tr_as("condition", "is {value}"),
    "!=": tr_as("condition", "is not {value}"),
}
_AGAINST_FACT = _AGAINST_VALUE | {
    "<": tr_as("condition", "does not reach {value}"),
    ">=": tr_as("condition", "reaches or exceeds {value}"),
    "=": tr_as("condition", "equals {value}"),
    "!=": tr_as("condition", "does not equal {value}"),
}
_BOUNDS = {
    "<": tr_as("condition", "less than {value}"),
    "<=": tr_as("condition", "at most {value}"),
    ">": tr_as("condition", "more than {value}"),
    ">=": tr_as("condition", "at least {value}"),
    "=": join(["{value}"]),
    "!=": tr_as("condition", "other than {value}"),
}
_AND = tr_as("condition", "{first} and {second}")
_OR = tr_as("condition", "{first} or {second}")
_OR_VALUE = tr_as("values", "{first} or {second}")
_BUT = tr_as("condition", "{first} but {second}")
_NOR = tr_as("condition", "{first} nor {second}")
_NEITHER = tr_as("condition", "is neither {values}")
_UNTRUE = tr_as("condition", "it is not true that ({condition})")
_DERIVES = tr_as("condition", "If {condition}, then {facts}.")
_REPORTS = tr_as("condition", "If {condition}, then this is reported:")
_APPLIES = tr_as("condition", "If {condition}, then this applies:")


def rule_sentence(pack: Pack, rule: Rule) -> Text:
    """When the rule applies, and what it then says or derives."""
    words = rule.text or rule.title
    follows = [_derived(pack, rule.then)] if rule.then else []
    lines = [naming.with_blanks(pack, words)] if words else []
    said = join([*lines, *(join([naming.capital(each), "."], "") for each in follows)], "\n")
    if not rule.when.clauses:
        said = join([tr_as("condition", "Never applies:"), said], "\n")
    elif rule.when.facts:
        condition = condition_words(pack, rule.when)
        if words:
            said = join([(_REPORTS if rule.status else _APPLIES).format(condition=condition), said], "\n")
        else:
            said = _DERIVES.format(condition=condition, facts=follows[0])
    return naming.spoken(pack, said)


def condition_words(pack: Pack, condition: Condition) -> Text:
    """A condition that tests something, in its author's order, grouping and units."""
    return _clause(pack, expression(condition.text, pack.facts))


def interval_words(pack: Pack, fact: Fact, written: str) -> Words:
    """A table's cell such as `20 kg <= mass < 150 kg`, under a heading that names the fact."""

    def bounds(part: Expression, nested: bool = False) -> Words:
        match _plain(part):
            case Comparison(test, figure):
                return _BOUNDS[test.op].format(value=naming.figure(pack, fact, figure))
            case Denial(inner):
                return _UNTRUE.format(condition=_clause(pack, inner))
            case Group(parts, every):
                return _linked([bounds(each, True) for each in parts], every, nested)

    return bounds(expression(written, {fact.name: fact}))


def _derived(pack: Pack, facts: Mapping[str, Value]) -> Words:
    def one(name: str, value: Value) -> Words:
        if isinstance(value, bool):
            return naming.statement(pack, name, value)
        shown = _values(pack, name, [value])[0] if isinstance(value, str) else pack.show(name, value)
        return _about(pack, name, _AGAINST_VALUE["="].format(value=shown))

    return _linked([one(*pair) for pair in facts.items()], every=True, nested=False)


def _plain(part: Expression) -> Expression:
    """Folds `not` into a single test, and into another `not`."""
    if not isinstance(part, Denial):
        return part
    inner = _plain(part.part)
    if isinstance(inner, Comparison):
        return Comparison(denied(inner.test), inner.written)
    return inner.part if isinstance(inner, Denial) else Denial(inner)


def _linked(parts: Sequence[Words], every: bool, nested: bool) -> Text:
    whole = _chained(parts, _AND if every else _OR)
    return join(["(", whole, ")"] if nested else [whole], "")


def _chained(parts: Sequence[Words], link: Text) -> Text:
    def chain(lang: Language) -> str:
        return reduce(
            lambda a, b: link.format(first=a, second=b).say(lang), (say(part, lang) for part in parts)
        )

    return Text.made(chain)


def _about(pack: Pack, fact: str, predicate: Words) -> Text:
    return join([naming.subject(pack, fact), predicate], " ")


def _clause(pack: Pack, part: Expression, within: bool | None = None) -> Text:
    """`within` is the `every` of the group around it. Where `and` meets `or`, brackets always show."""
    match _plain(part):
        case Comparison(test) if isinstance(test.value, bool):
            return naming.statement(pack, test.fact, test.value == (test.op == "="))
        case Comparison() as single:
            single = _from_fact(pack, single)
            return _about(pack, single.test.fact, _predicate(pack, single))
        case Denial(inner):
            if choice := _choice(pack, inner):
                return _about(pack, choice[0], _NEITHER.format(values=_chained(choice[1], _NOR)))
            return _UNTRUE.format(condition=_clause(pack, inner))
        case Group(parts, every) as group:
            if choice := _choice(pack, group):
                either = _OR_VALUE.format(first=join(choice[1][:-1]), second=choice[1][-1])
                return _about(pack, choice[0], _AGAINST_VALUE["="].format(value=either))
            clauses = _between(pack, group) or [_clause(pack, each, every) for each in _facing(parts)]
            return _linked(clauses, every, nested=within not in (None, every))


def _facing(parts: Sequence[Expression]) -> Iterator[Expression]:
    """`lowest <= limit < highest` says something of each end, rather than of the middle."""
    middle = None
    for part in parts:
        if isinstance(part, Comparison) and part.test.other and part.test.fact == middle:
            yield _mirrored(part)
        else:
            yield part
        middle = part.written if isinstance(part, Comparison) and part.test.other else None


def _choice(pack: Pack, part: Expression) -> tuple[str, list[Words]] | None:
    """The fact and the values of `class in S8, S9`."""
    if not isinstance(part, Group) or part.every:
        return None
    singles = [p for p in part.parts if isinstance(p, Comparison) and p.test.op == "=" and not p.test.other]
    names = {each.test.fact for each in singles}
    if len(singles) < len(part.parts) or len(names) > 1 or pack.facts[name := names.pop()].type == "flag":
        return None
    return name, _values(pack, name, [each.written for each in singles])


def _between(pack: Pack, group: Group) -> list[Text]:
    """A lower and an upper bound on one fact, which is then named once."""
    singles = [each for each in group.parts if isinstance(each, Comparison) and each.test.op[0] in "<>"]
    if not group.every or not len(singles) == len(group.parts) == 2:
        return []
    first, second = (_from_fact(pack, each) for each in singles)
    if first.test.fact != second.test.fact or first.test.op[0] == second.test.op[0]:
        return []
    both = _BUT.format(first=_predicate(pack, first), second=_predicate(pack, second))
    return [_about(pack, first.test.fact, both)]


def _from_fact(pack: Pack, single: Comparison) -> Comparison:
    """`objective < risk` is about the risk, since the objective is a constant."""
    return _mirrored(single) if single.test.other and single.test.fact in pack.values else single


def _mirrored(single: Comparison) -> Comparison:
    return Comparison(mirrored(single.test), single.test.fact)


def _predicate(pack: Pack, single: Comparison) -> Text:
    """What a test says of its fact. A constant shows as its figure."""
    test, written = single.test, single.written
    if test.other and written not in pack.values:
        return _AGAINST_FACT[test.op].format(value=naming.subject(pack, written))
    op, written = test.op, naming.amount(pack, written) if test.other else written
    if (pack.facts[test.fact].type, op, written) == ("count", ">", "0"):
        op, written = ">=", "1"
    return _AGAINST_VALUE[op].format(value=_values(pack, test.fact, [written])[0])


def _values(pack: Pack, name: str, written: Sequence[str]) -> list[Words]:
    """Words are quoted, so that they need not agree with the subject and cannot run into the next clause."""
    fact = pack.facts[name]
    if fact.numeric:
        return [naming.figure(pack, fact, each) for each in written]
    words = [naming.word(pack, name, each) if fact.values else each for each in written]
    codes = fact.values and all(naming.is_code(str(word)) for word in words)
    return words if codes else [*map(naming.quoted, words)]
