"""The articles of ENAC's regulation that a mission's result can serve as evidence for."""

from __future__ import annotations

from collections.abc import Mapping

from capitolato.engine.facts import Given
from capitolato.engine.inquiry import Inquiry
from capitolato.engine.results import Message
from capitolato.errors import InputError, Problem
from capitolato.regulations.enac.results import Article
from capitolato.text import tr


def articles(ask: Inquiry, facts: Mapping[str, Given], passed: bool) -> list[Article]:
    found, doubts = [], ask.apply("article conditions", facts)
    for ruling in ask.apply("articles", facts):
        numbers = [ruling.rule.data.get(key, "") for key in ("article", "paragraph")]
        if not all(number.isdecimal() for number in numbers):
            cause = tr("The rule {id} of 'articles' does not number its article.").format(id=ruling.rule.id)
            raise InputError(Problem("", "--rules", cause, tr("Give it data: {article: 15, paragraph: 3}.")))
        if not ruling.needs:
            article, paragraph = map(int, numbers)
            name, source = ".".join(numbers), Message(ruling.source)
            unmet = [Message(d.text) for d in doubts if name in d.rule.data.get("articles", "").split()]
            found.append(
                Article(article, paragraph, ruling.title, ruling.text, passed and not unmet, source, unmet)
            )
    return sorted(found, key=lambda item: (item.article, item.paragraph))
