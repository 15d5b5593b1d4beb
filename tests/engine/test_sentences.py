"""Each sentence is read back by a grammar of its own, and must decide as its condition does."""

import operator
import random
import re

import pytest

from capitolato.engine import loading, naming
from capitolato.engine.conditions import Condition
from capitolato.engine.parser import parse
from capitolato.engine.sentences import condition_words, interval_words, rule_sentence
from capitolato.text import say

SPOKEN = [(key, lang) for key in loading.regulations() for lang in loading.load(key).regulation.languages]
LT, LE, GT, GE, EQ, NE = operator.lt, operator.le, operator.gt, operator.ge, operator.eq, operator.ne
GRAMMAR = [
    (
        LT,
        "is less than|does not reach|less than",
        "è inferiore a|non raggiunge|meno di",
        "é menor que|não atinge|menos de",
    ),
    (LE, "does not exceed|at most", "non supera|al massimo", "não excede|no máximo"),
    (GT, "exceeds|more than", "supera|più di", "excede|mais de"),
    (
        GE,
        "is at least|reaches or exceeds|at least",
        "è almeno|raggiunge o supera|almeno",
        "é no mínimo|atinge ou excede|no mínimo",
    ),
    (EQ, "is|equals", "è|eguaglia", "é|iguala"),
    (NE, "is not|does not equal", "non è|non eguaglia", "não é|não iguala"),
    ("neither", "is neither", "non è né", "não é nem"),
    ("nor", "nor", "né", "nem"),
    ("and", "and", "e", "e"),
    ("or", "or", "o|oppure", "ou"),
    ("but", "but", "ma", "mas"),
    ("untrue", "it is not true that", "non è vero che", "não é verdade que"),
    *((sign, sign, sign, sign) for sign in "(),"),
]
FIGURE = r"-?\d+(?:[.,]\d+)*(?:×10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?(?:%|°| (?:kg|lb|t|m/s|m|s|ft|kt|J)\b)?"


class Reader:
    """Takes a sentence as a person would: by its words and brackets, with no precedence to lean on."""

    def __init__(self, pack, lang):
        self.pack, self.lang = pack, lang
        column = 1 + ("en", "it", "pt").index(lang)
        self.phrases = {words: row[0] for row in GRAMMAR for words in row[column].split("|")}
        for key, name in naming.glossary(pack.key).facts.items():
            words = getattr(name, lang)
            if pack.facts[key].type != "flag":
                self.phrases[words] = ("fact", key)
                continue
            yes = re.sub(r"\[([^|\]]*\|)?[^\]]*\]", lambda found: (found[1] or "")[:-1], words)
            no = re.sub(r"\[(?:[^|\]]*\|)?([^\]]*)\]", r"\1", words)
            self.phrases |= {" ".join(yes.split()): ("flag", key, True), no: ("flag", key, False)}
        known = "|".join(map(re.escape, sorted(self.phrases, key=len, reverse=True)))
        units = {getattr(name.unit, lang) for name in naming.glossary(pack.key).facts.values() if name.unit}
        self.units = "|".join(re.escape(f" {unit}") for unit in sorted(units, key=len, reverse=True)) or "$^"
        self.token = re.compile(
            rf"[(),]|(?:{known})(?![\w'])|«.*?»|“.*?”|{FIGURE}(?:{self.units})?(?!\w)|\w+"
        )

    def read(self, sentence):
        assert not self.token.sub("", sentence).strip(), sentence
        self.tokens = [self.phrases.get(each) or ("value", each) for each in self.token.findall(sentence)]
        holds = self.clauses()
        assert not self.tokens, sentence
        return holds

    def take(self, *wanted):
        return self.tokens.pop(0) if self.tokens and self.tokens[0] in wanted else None

    def clauses(self):
        parts, links = [self.clause()], set()
        while link := self.take("and", "or"):
            links.add(link)
            parts.append(self.clause())
        assert len(links) < 2, "`and` meets `or` with no brackets"
        return lambda facts: (any if "or" in links else all)(part(facts) for part in parts)

    def clause(self):
        untrue = self.take("untrue")
        if self.take("("):
            inner = self.clauses()
            assert self.take(")")
            return lambda facts: inner(facts) != bool(untrue)
        kind, name, *answer = self.tokens.pop(0)
        if kind == "flag":
            return lambda facts: facts[name] is answer[0]
        first = self.predicate(name)
        second = self.predicate(name) if self.take("but") else first
        return lambda facts: first(facts) and second(facts)

    def predicate(self, name):
        verb = self.tokens.pop(0)
        values = [self.operand(name)]
        while len(self.tokens) > 1 and self.tokens[0] in (",", "or", "nor") and self.tokens[1][0] == "value":
            self.tokens.pop(0)
            values.append(self.operand(name))
        assert len(values) == 1 or verb in (EQ, "neither")
        if verb == "neither":
            return lambda facts: all(facts[name] != value(facts) for value in values)
        return lambda facts: any(verb(facts[name], value(facts)) for value in values)

    def operand(self, name):
        kind, said = self.tokens.pop(0)
        if kind == "fact":
            return lambda facts: facts[said]
        fact = self.pack.facts[name]
        if fact.numeric:
            # A quantity's own unit may also be the name of a plain number's.
            figure = re.sub(f"(?:{self.units})$", "", said) if fact.type in ("number", "count") else said
            thousands, decimals = ",." if self.lang == "en" else ".,"
            value = fact.parse(figure.replace(thousands, "").replace(decimals, "."))
        else:
            [value] = [
                v
                for v in fact.values
                if say(naming.word(self.pack, name, v), self.lang) == said.strip("«»“”")
            ]
        return lambda _: value


def cases(pack, condition, count=150):
    """Facts on each bound and on either side of it, and among them some that meet each alternative."""
    chance, tests = random.Random(1), [test for clause in condition.clauses for test in clause]
    bounds = {pack.constants.get(test.value, 1.0) if test.other else test.value for test in tests}
    bounds = {bound for bound in bounds if isinstance(bound, float)} | {
        pack.constants.get(t.fact, 0.0) for t in tests
    }

    def choices(fact):
        if not fact.numeric:
            return fact.values or (True, False)
        step = (lambda _: 1) if fact.type == "count" else (lambda bound: abs(bound) * 1e-6 or 1e-9)
        near = sorted(bound + side * step(bound) for bound in bounds for side in (-1, 0, 1))
        return [value for value in near if fact.type != "count" or value.is_integer()]

    options = {name: choices(pack.facts[name]) for name in condition.facts if name not in pack.constants}
    for _ in range(count):
        facts = pack.constants | {name: chance.choice(values) for name, values in options.items()}
        for test in chance.choice(condition.clauses):
            if test.fact in options and chance.random() < 0.8:
                meet = [value for value in options[test.fact] if test.holds(facts | {test.fact: value})]
                facts[test.fact] = chance.choice(meet or options[test.fact])
        yield facts


def agree(reader, condition, sentence):
    """The answers that came up."""
    holds, answers = reader.read(sentence), set()
    for facts in cases(reader.pack, condition):
        answers.add(answer := condition.holds(facts))
        assert holds(facts) == answer, (condition.text, sentence, {n: facts[n] for n in condition.facts})
    return answers


@pytest.mark.parametrize(("key", "lang"), SPOKEN)
def test_every_built_in_sentence_decides_as_its_condition(key, lang):
    pack = loading.load(key)
    reader = Reader(pack, lang)
    for rule in (r for ruleset in pack.rulesets.values() for r in ruleset.rules.values() if r.when.facts):
        first_line = rule_sentence(pack, rule).say(lang).split("\n")[0]
        condition, follows = re.fullmatch(r"(?:If|Se) (.*), (?:then|allora|então) (.*)", first_line).groups()
        assert agree(reader, rule.when, condition) == {True, False}
        if rule.then:
            assert reader.read(follows.removesuffix("."))(rule.then)


@pytest.mark.parametrize(("key", "lang"), SPOKEN)
def test_every_interval_in_a_table_holds_the_same_numbers(key, lang):
    pack = loading.load(key)
    reader = Reader(pack, lang)
    cells = {(name, cell) for t in pack.tables.values() for row in t.rows for name, cell in row.cells.items()}
    for name, cell in cells:
        if re.search("[<>]", cell.text):
            subject = naming.subject(pack, name).say(lang)
            said = say(interval_words(pack, pack.facts[name], cell.text), lang)
            agree(reader, cell, subject + " " + re.sub(" (and|e) ", rf" \1 {subject} ", said))


ATOMS = [
    "armed",
    "propeller is no",
    "kind is rpas",
    "kind is not helicopter",
    "class in S7, mini, S9",
    "severity not in 1, 2",
    "mass {} 6000 lb",
    "20 kg {} mass",
    "150 kg < mass <= 12.5 t",
    "mass > 2 kg and mass >= 20 kg",
    "engines {} 0",
    "engines in 1, 2",
    "p {} 2.5e-7",
    "share_1d {} max_share_1d",
    "many_undesirable {} conditions",
    "lowest {} limit",
    "lowest {} limit < highest",
    "check_hours {} 12500.5",
]


def expression(chance, depth):
    if depth == 0 or chance.random() < 0.2:
        text = chance.choice(ATOMS).format(chance.choice(["<", "<=", ">", ">=", "=", "!="]))
        return f"({text})" if " in " in text else text
    first, second = (expression(chance, depth - 1) for _ in range(2))
    return chance.choice(
        ["{} and {}", "{} or {}", "({} or {})", "not ({} or {})", "not ({} and {})", "not {} and {}"]
    ).format(first, second)


@pytest.mark.parametrize("lang", ["it", "en"])
def test_any_condition_that_an_office_may_write_keeps_its_meaning(lang):
    pack, chance = loading.load("dgaa"), random.Random(2)
    reader = Reader(pack, lang)
    for _ in range(250):
        condition = parse(expression(chance, 2), pack.facts)
        if condition.clauses:
            agree(reader, condition, condition_words(pack, condition).say(lang))


@pytest.mark.parametrize(
    "wrong",
    [
        "the mass exceeds 150 kg and the aircraft is armed",
        "the mass is at least 150 lb and the aircraft is armed",
        "the mass is at least 150 kg or the aircraft is armed",
        "the mass is at least 150 kg and the aircraft is not armed",
    ],
)
def test_the_reading_back_notices_a_wrong_sentence(wrong):
    pack = loading.load("dgaa")
    with pytest.raises(AssertionError, match="mass >= 150 kg"):
        agree(Reader(pack, "en"), parse("mass >= 150 kg and armed", pack.facts), wrong)


@pytest.mark.parametrize(
    ("text", "italian"),
    [
        ("not (class in S8, S9)", "la classe non è né S8 né S9"),
        ("not mass < 0.25 kg", "la massa è almeno 0,25 kg"),
        ("not not armed", "l'aeromobile è armato"),
        ('system is not "Flight {controls}"', "il sistema non è «Flight {controls}»"),
        ("max_share_1d > 5%", "«Quota massima di condizioni 1D tra le catastrofiche» supera 5%"),
        (
            "armed or propeller and p > 1e-6",
            "l'aeromobile è armato oppure (l'aeromobile ha l'elica e "
            "la probabilità per ora di volo supera 1×10⁻⁶)",
        ),
    ],
)
def test_how_a_condition_reads(text, italian):
    assert condition_words(loading.load("dgaa"), Condition(text, ())).it == italian


@pytest.mark.parametrize("key", loading.regulations())
def test_every_fact_value_and_meaning_has_a_name_and_no_name_is_left_over(key):
    pack, names = loading.load(key), naming.glossary(key)
    assert set(names.facts) == set(pack.facts) - set(pack.values), f"See rules/{key}.names.yaml"
    for fact in map(pack.facts.get, names.facts):
        name = names.facts[fact.name]
        terms = pack.terms[name.terms or fact.terms] if name.terms or fact.terms else {}
        assert set(name.values) <= set(fact.values)
        assert {value for value in fact.values if not naming.is_code(value)} <= {*name.values, *terms}, (
            fact.name
        )
    meanings = {meaning for words in pack.vocabularies.values() for meaning in words}
    figures = {
        name for terms in pack.terms.values() for term in terms.values() for name in term.text.fields()
    }
    assert set(names.others) == {each for each in meanings | figures if not naming.is_code(each)}


@pytest.mark.parametrize(("key", "lang"), SPOKEN)
def test_names_are_whole_and_distinct_in_each_language(key, lang):
    pack, names = loading.load(key), naming.glossary(key)
    assert all(getattr(wording, lang) for wording in names.others.values())
    for fact, name in names.facts.items():
        parts = filter(None, [name, name.none, name.unit, *name.values.values()])
        assert all(getattr(part, lang) for part in parts), fact
        assert ("[" in getattr(name, lang)) == (pack.facts[fact].type == "flag"), fact
        values = pack.facts[fact].values
        assert len({say(naming.word(pack, fact, value), lang) for value in values}) == len(values)
    assert len({getattr(name, lang) for name in names.facts.values()}) == len(names.facts)


def test_names_are_no_part_of_the_rules_that_are_loaded_and_hashed():
    blocks = [placed for key in loading.regulations() for placed in loading.load(key).blocks]
    assert not [placed for placed in blocks if "names.yaml" in placed.tree.source.name]
