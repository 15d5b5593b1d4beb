"""Failure conditions as the page explores them: by cell, and one by one with their reasons."""

from __future__ import annotations

import csv
import io
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from typing import Any

from capitolato.document import html
from capitolato.document.model import Cell, Table
from capitolato.engine.loading import load
from capitolato.engine.pack import Pack
from capitolato.engine.results import Decision, Plain
from capitolato.errors import InputError
from capitolato.files import Source
from capitolato.regulations.common import STATUSES, stated
from capitolato.regulations.dgaa.contract import read_contract
from capitolato.regulations.dgaa.delivery.layout import Choices
from capitolato.regulations.dgaa.documents import shared as label
from capitolato.regulations.dgaa.documents.derivation import FACT_NAMES
from capitolato.regulations.dgaa.documents.draft import severities_section
from capitolato.regulations.dgaa.results import ClassifyResult, Condition
from capitolato.regulations.dgaa.verdict.classifying import classify_job
from capitolato.text import Lang, Text, join, say, sci
from capitolato.web.jobs import Answer, download, tabs
from capitolato.web.posts import FORM, Post

_TYPED = ("severity", "probability", "single_failure", "system_loss", "software", "justification")
_TYPED_ID = "FC-typed"
_OWN_SUMS = ("cumulative-catastrophic", "system-loss")
"""The checks on a whole table that one condition can fail by itself."""
_BELOW = Text("sotto {p}", "below {p}")
_ANY = Text("a ogni probabilità", "at any probability")
_COLUMNS = (label.ID, label.DESCRIPTION, label.SYSTEM, label.PROBABILITY, label.INDEX, label.DECISION)
_DETAILS = (
    label.SEVERITY,
    label.AUTHORITY,
    Text("Accettabile", "Acceptable"),
    Text("Classe del software", "Software class"),
    label.SINGLE_FAILURE,
    label.LOSS,
    label.JUSTIFICATION,
)


def criteria(post: Post) -> Answer:
    contract, lang = read_contract(post.form, load("dgaa", post.rules)), post.lang
    return {
        "programme": say(join([label.title(contract), label.class_text(contract)], " · "), lang),
        "severities": {
            key: say(join([key, term.text], " "), lang)
            for key, term in contract.pack.terms["severities"].items()
        },
        "definitions": html.render(severities_section(contract).blocks, lang),
    }


def table(post: Post) -> Answer:
    given, lang = post.fields, post.lang
    columns = {
        key.removeprefix("column."): value for key, value in given.items() if key.startswith("column.")
    }
    sheets, ignored, unread = (
        [given[k]] if k in given else [] for k in ("sheet", "ignore_sheet", "ignore_column")
    )
    layout = post.files.get("layout")
    choices = Choices(
        sheets, ignored, columns, unread, given.get("vocabulary"), given.get("encoding"), layout
    )
    previous = [post.files["previous"]] if "previous" in post.files else []
    job = classify_job(
        post.form, [post.file("table")], choices, post.rules, previous, post.files.get("replies")
    )
    if file := download(job, post):
        return file
    sections = {section.key: section for section in job.document(lang).sections_for("sheet")}
    del sections["conditions"]
    matrix, *notes = sections.pop("matrix").blocks
    assert isinstance(matrix, Table)
    return {
        "tabs": tabs(sections.values(), lang),
        "formats": job.formats,
        "matrix": _matrix(matrix, job.result, lang) | {"notes": html.render(notes, lang)},
        "columns_used": job.result.table.columns,
        **_explained(job.result, load("dgaa", post.rules), lang),
    }


def single(post: Post) -> Answer:
    text = io.StringIO()
    csv.writer(text, quoting=csv.QUOTE_ALL).writerows(
        [["id", *_TYPED], [_TYPED_ID, *(post.fields.get(key, "") for key in _TYPED)]]
    )
    typed = Source("condition.csv", data=text.getvalue().encode())
    try:
        result = classify_job(
            post.form, [typed], Choices(vocabulary=post.fields.get("vocabulary")), post.rules
        ).result
    except InputError as error:
        error.problems = tuple(replace(p, file=FORM) if p.file == typed.name else p for p in error.problems)
        raise
    pack = load("dgaa", post.rules)
    own = {rule.reported_as for rule in pack.rulesets["condition findings"].rules.values()}
    findings = [f for f in result.findings if f.rule in (*own, *_OWN_SUMS)]
    trace = [step for step in result.trace if step.rule != "derivation: sum"]
    shown = result.model_copy(
        update={"findings": [replace(f, conditions=(_TYPED_ID,)) for f in findings], "trace": trace}
    )
    return _explained(shown, pack, post.lang) | {
        "warnings": [say(w.text, post.lang) for w in result.warnings]
    }


def _matrix(matrix: Table, result: ClassifyResult, lang: Lang) -> dict[str, Any]:
    def cell(value: object) -> dict[str, Any]:
        assert isinstance(value, Cell)
        text = say(value.value, lang)
        return {"index": text[:2], "text": text, "tone": value.tone, "count": result.counts[text[:2]]}

    return {
        "columns": [say(column.title, lang) for column in matrix.columns],
        "rows": [{"level": say(row[0], lang), "cells": [*map(cell, row[1:])]} for row in matrix.rows],
    }


def _explained(result: ClassifyResult, pack: Pack, lang: Lang) -> dict[str, Any]:
    """Steps and findings are sent once; each condition lists its own by number."""
    steps, findings = defaultdict(list), defaultdict(list)
    traced = [
        s
        for s in result.trace
        if s.subjects
        and s.rule.partition(": ")[0] not in pack.rulesets
        and s.rule != "derivation: allocation"
    ]
    for number, step in enumerate(traced):
        for name in step.subjects:
            steps[name].append(number)
    for number, finding in enumerate(result.findings):
        for name in finding.conditions:
            findings[name].append(number)

    @cache
    def term(block: str, key: object) -> str:
        return "–" if key is None else say(pack.term(block, key), lang)

    @cache
    def target(bound: float | None) -> str:
        return say(_ANY if bound is None else _BELOW.format(p=sci(bound)), lang)

    def row(c: Condition) -> dict[str, Any]:
        chance = (
            "–" if c.probability is None else "≤ " * (c.evidence == "bound") + say(sci(c.probability), lang)
        )
        decision = term("decisions", c.decision) + (f" ({say(label.EXEMPTION, lang)})" if c.exempt else "")
        details = [f"{c.severity} {term('severities', c.severity)}", term("authorities", c.authority)]
        details += [target(c.acceptable_below), str(c.software_class or "–")]
        details += [
            say(stated(c.single_failure), lang),
            say(stated(c.system_loss), lang),
            c.justification or "–",
        ]
        return {
            "cells": [c.id, c.description, c.system, chance, c.hri or "–", decision],
            "details": details,
            "tone": label.TONES.get(c.decision or "", "muted"),
            "steps": steps[c.id],
            "findings": findings[c.id],
        }

    return {
        "columns": [say(title, lang) for title in _COLUMNS],
        "details": [say(title, lang) for title in _DETAILS],
        "conditions": [*map(row, result.conditions)],
        "steps": [_step(step, pack, lang) for step in traced],
        "findings": [
            {
                "tone": STATUSES[f.status][1],
                "cells": [
                    say(STATUSES[f.status][0], lang),
                    say(f.message.text, lang),
                    f"{f.rule}: {say(f.source.text, lang)}",
                ],
            }
            for f in result.findings
        ],
    }


def _step(step: Decision, pack: Pack, lang: Lang) -> list[str]:
    def facts(values: Mapping[str, Plain]) -> str:
        known = (
            (FACT_NAMES.get(name, name), pack.show(name, v))
            for name, v in values.items()
            if v is not None and name != "sum"
        )
        return say(join((join(pair, " = ") for pair in known), "\n"), lang)

    block, _, key = step.rule.partition(": ")
    rule = pack.term(block, key) if key else pack.title(block)
    source = join([step.source.text, *([step.reading.text] if step.reading else [])], "\n")
    return [facts(step.facts), say(rule, lang), facts(step.outcome), say(source, lang)]
