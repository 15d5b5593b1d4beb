"""What a reader calls a fact, a value and a figure.

The names stand beside each regulation's folder and are read only to show its rules, so they can change
no decision and no hash.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import cache

from pydantic import Field

from capitolato.core.numbers import split_number
from capitolato.engine import model
from capitolato.engine.facts import Fact
from capitolato.engine.loading import BUILT_IN, shared_files
from capitolato.engine.pack import Pack
from capitolato.engine.tables import NOTHING
from capitolato.files import Source
from capitolato.readers.fields import Line, Model
from capitolato.readers.models import read_model
from capitolato.text import Language, Text, Words, join, num, say, sci, tr_as

_ARTICLES = {"it": r"^(?:(?:il|lo|la) |l['’])", "en": "^the ", "pt": "^[oa] "}
_ANSWERS = re.compile(r"\[(?:([^\[\]|]*)\|)?([^\[\]|]*)\]")
_SIGNS = {"deg": "°", "m2": "m²", "km2": "km²", "ft2": "ft²", "m3": "m³"}


class Name(model.Wording):
    """A singular noun with its article or, for a yes-or-no fact, a clause.

    In the clause, `[not]` stands only where the answer is no, and `[has|lacks]` gives both forms.
    """

    values: dict[str, model.Wording] = Field(default_factory=dict)
    terms: Line | None = None
    """The terms that name the rest of its values, where the fact declares none."""
    none: model.Wording | None = None
    """What a table's `none` means."""
    unit: model.Wording | None = None
    """For a plain number."""


class Glossary(Model):
    facts: dict[str, Name] = Field(default_factory=dict)
    others: dict[str, model.Wording] = Field(default_factory=dict)
    """The meanings in vocabularies, and the figures in formulas."""


@cache
def glossary(regulation: str) -> Glossary:
    """A regulation's names, with those of the files that it shares."""
    shared = shared_files(regulation) if (BUILT_IN / regulation).is_dir() else []
    every = [*map(_read_glossary, [*shared, regulation])]
    return Glossary(
        facts={key: name for each in every for key, name in each.facts.items()},
        others={key: name for each in every for key, name in each.others.items()},
    )


def _read_glossary(name: str) -> Glossary:
    path = BUILT_IN / f"{name}.names.yaml"
    return read_model(Glossary, Source.of(path))[0] if path.is_file() else Glossary()


def _name(pack: Pack, fact: str) -> Name | None:
    return glossary(pack.key).facts.get(fact)


def _changed(words: Words, change: Callable[[str, Language], str]) -> Text:
    return Text.made(lambda lang: change(say(words, lang), lang))


def spoken(pack: Pack, words: Words) -> Text:
    """English throughout where the rules lack the language, so that no sentence mixes two."""
    return Text.made(lambda lang: say(words, lang if lang in pack.regulation.languages else "en"))


def capital(words: Words) -> Text:
    return _changed(words, lambda said, _: said[:1].upper() + said[1:])


def quoted(words: Words) -> Text:
    return tr_as("condition", "“{words}”").format(words=words)


def is_code(word: str) -> bool:
    """S8, 1 and IV are the same to every reader."""
    return word == word.upper()


def _unnamed(pack: Pack, fact: str) -> Words:
    return pack.values[fact].text if fact in pack.values else pack.facts[fact].label or fact


def subject(pack: Pack, fact: str) -> Text:
    """With its article. Where nobody gave one, the gender is unknown, so the name is quoted."""
    name = _name(pack, fact)
    return name.text() if name else quoted(_unnamed(pack, fact))


def statement(pack: Pack, fact: str, answer: bool) -> Text:
    """A yes-or-no fact as a clause."""
    if not (name := _name(pack, fact)):
        form = tr_as("condition", "{fact} holds") if answer else tr_as("condition", "{fact} does not hold")
        return form.format(fact=subject(pack, fact))

    def clause(said: str, _: Language) -> str:
        return " ".join(_ANSWERS.sub(lambda found: found[1 if answer else 2] or "", said).split())

    return _changed(name.text(), clause)


def noun(pack: Pack, fact: str) -> Words:
    """With no article, for a heading or a blank."""
    if not (name := _name(pack, fact)):
        return _unnamed(pack, fact)
    if pack.facts[fact].type == "flag":
        return statement(pack, fact, True)
    return spoken(pack, _changed(name.text(), lambda said, lang: re.sub(_ARTICLES[lang], "", said)))


def other(pack: Pack, key: str) -> Words:
    """A vocabulary's meaning, or a figure in a formula."""
    name = glossary(pack.key).others.get(key)
    return name.text() if name else key


def terms_of(pack: Pack, fact: str) -> str | None:
    name = _name(pack, fact)
    return pack.facts[fact].terms or (name.terms if name else None)


def word(pack: Pack, fact: str, value: str) -> Words:
    """One of the fact's `values`."""
    name = _name(pack, fact)
    if name and value in name.values:
        return name.values[value].text()
    terms = pack.terms.get(terms_of(pack, fact) or "", {})
    if value not in terms:
        return value
    return join([value, terms[value].text], " – ") if is_code(value) else terms[value].text


def unit(pack: Pack, fact: str) -> Text | None:
    """Of a fact that the rules write as a plain number."""
    name = _name(pack, fact)
    return name.unit.text() if name and name.unit else None


def figure(pack: Pack, fact: Fact, written: str) -> Text:
    """A number in its author's unit, with the reader's decimal sign."""
    value, own = split_number(written)
    after = join([_SIGNS.get(own, own) or unit(pack, fact.name) or ""])
    power = fact.type == "probability" and not own and value < 1
    return join([sci(value) if power else num(value), after], "" if str(after) in ("", "%", "°") else " ")


def amount(pack: Pack, constant: str) -> str:
    """A `value` as written in the block that is in force."""
    blocks = (placed.block for placed in reversed(pack.blocks))
    return next(block.amount for block in blocks if isinstance(block, model.Value) and block.name == constant)


def cell(pack: Pack, fact: Fact, written: str) -> Words:
    """One value of any type, or a table's `none`."""
    if written == NOTHING:
        name = _name(pack, fact.name)
        return name.none.text() if name and name.none else tr_as("condition", "no result")
    if fact.type == "word":
        return word(pack, fact.name, written)
    return figure(pack, fact, written) if fact.numeric else fact.show(fact.parse(written))


def blank(words: Words) -> Text:
    return join(["[", words, "]"], "")


def with_blanks(pack: Pack, text: Text) -> Text:
    """A rule's words before any case: a constant has its figure, and a fact its name in brackets."""
    return text.format(
        **{
            key: figure(pack, pack.facts[key], amount(pack, key))
            if key in pack.values
            else blank(noun(pack, key))
            for key in text.fields()
        }
    )
