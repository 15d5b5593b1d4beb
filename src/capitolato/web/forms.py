"""The page's forms and words, which are written in English and translated from the catalogues."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from capitolato.engine.loading import load
from capitolato.files import Source
from capitolato.readers.yaml import read_tree
from capitolato.regulations.jobs import JOBS
from capitolato.text import LANGUAGES, Text, message

_WORDED = ("title", "label", "plain", "help")


def forms() -> dict[str, Path]:
    """Each form by its name, with the groups that forms share and the page's own words."""
    found = {"words": Path(__file__).with_name("words.yaml")}
    for job in JOBS:
        found |= job.page.forms if job.page else {}
    return found


def wording(written: str) -> tuple[str, str]:
    """The context and the message. A note after `|` tells two meanings of one English text apart."""
    words, _, note = written.partition(" | ")
    return ", ".join(filter(None, ["page", note])), words


def translated(name: str, data: Any, translate: Callable[[str], Any], worded: bool = False) -> Any:
    if isinstance(data, dict):
        return {
            key: translated(name, value, translate, worded or name == "words" or key in (*_WORDED, "options"))
            for key, value in data.items()
        }
    if isinstance(data, list):
        return [translated(name, item, translate) for item in data]
    return translate(data) if worded else data


def spoken(text: Text) -> list[str]:
    return [text.say(lang) for lang in LANGUAGES]


def page_forms() -> dict[str, Any]:
    """Each text becomes a list, with one entry for each language."""

    def translate(written: str) -> list[str]:
        return spoken(message(*wording(written)))

    owners = {name: job.rules for job in JOBS if job.page for name in job.page.forms}
    return {
        name: _cited(translated(name, read_tree(Source.of(path)).data, translate), owners.get(name))
        for name, path in forms().items()
    }


def _cited(data: Any, rules: str | None) -> Any:
    """A field's `source` becomes its citation under each regulation that uses the field."""
    if isinstance(data, list):
        return [_cited(item, rules) for item in data]
    if not isinstance(data, dict):
        return data
    found = {key: _cited(value, rules) for key, value in data.items()}
    if rules and "help" in data and (source := data.get("source")):
        each = source if isinstance(source, dict) else {rules: source}
        found["source"] = {key: spoken(load(key).cite(paragraph)) for key, paragraph in each.items()}
    return found
