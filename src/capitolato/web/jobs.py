"""Runs a command's job, and answers with its document: as tabs, or as the file that was asked for."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from capitolato.api.rulebook import show_job
from capitolato.document import html
from capitolato.document.model import Section
from capitolato.engine.results import Result
from capitolato.regulations.declaration import Declaration
from capitolato.regulations.job import Job
from capitolato.text import Lang, say
from capitolato.web.posts import Post

Answer = dict[str, Any] | bytes


def tabs(sections: Iterable[Section], lang: Lang) -> list[dict[str, str]]:
    return [
        {
            "key": s.key,
            "name": say(s.name, lang),
            "title": say(s.title, lang),
            "html": html.render(s.blocks, lang),
        }
        for s in sections
    ]


def download(job: Job[Result], post: Post) -> bytes | None:
    suffix = post.fields.get("format")
    return job.render(f"document{suffix}", post.document_lang) if suffix else None


def _answer(job: Job[Result], post: Post) -> Answer:
    return download(job, post) or {
        "tabs": tabs(job.document(post.lang).sections_for("page"), post.lang),
        "formats": job.formats,
    }


def started(job: Declaration, post: Post) -> Job[Result]:
    """The form gives one argument. The others, and the options, come under their own names."""
    given: dict[str, Any] = {}
    for parameter in (*job.arguments, *job.options):
        name = parameter.field or parameter.name
        value: Any = post.fields.get(name)
        if parameter.name == job.form_argument:
            value = post.form
        elif parameter.kind == "file":
            value = post.file(name) if parameter in job.arguments else post.files.get(name)
        elif parameter.kind == "pairs":
            keys = [key for key in post.fields if key.startswith(f"{name}.")]
            given[parameter.name] = {key.partition(".")[2]: post.fields[key] for key in keys}
        if value is not None:
            given[parameter.name] = (
                [value] if parameter.many else value == "yes" if parameter.kind == "flag" else value
            )
    return job.run(rules=post.rules, **given)


def run(job: Declaration, post: Post) -> Answer:
    return _answer(started(job, post), post)


def rules(post: Post) -> Answer:
    return _answer(show_job(post.query.get("regulation"), post.rules), post)
