"""What a reviewer settles on the page: the roles of a delivery's columns, and its queries."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

from capitolato.engine.loading import load
from capitolato.engine.pack import Pack
from capitolato.regulations.dgaa.contract.issued import contract_in_force
from capitolato.regulations.dgaa.delivery.results import TableRead
from capitolato.regulations.dgaa.verdict.answers import gather_answers
from capitolato.regulations.dgaa.verdict.findings import finding_name
from capitolato.regulations.dgaa.verdict.results import ClassifyResult
from capitolato.text import Lang, say
from capitolato.web.posts import Post


def role_names(pack: Pack, lang: Lang) -> dict[str, str]:
    return {role: say(term.text, lang) for role, term in pack.terms["column roles"].items()}


def mappings(result: ClassifyResult, lang: Lang) -> list[dict[str, Any]]:
    """Each mapping once, with the tables that share it and the first one's samples."""
    alike: dict[object, list[TableRead]] = {}
    for table in result.tables:
        columns = tuple((column.letter, column.name, column.role) for column in table.mapping)
        alike.setdefault((table.kind, columns), []).append(table)
    return [_mapping(tables, lang) for tables in alike.values() if tables[0].mapping]


def _mapping(tables: list[TableRead], lang: Lang) -> dict[str, Any]:
    names = (" / ".join(filter(None, [table.file, table.sheet])) for table in tables)
    columns = [
        {
            "letter": column.letter,
            "header": column.header,
            "name": column.name,
            "samples": column.samples,
            "role": column.role,
            "reason": say(column.reason.text, lang),
        }
        for column in tables[0].mapping
    ]
    return {"tables": [*dict.fromkeys(names)], "kind": tables[0].kind, "columns": columns}


def queries(result: ClassifyResult, pack: Pack, lang: Lang) -> dict[str, Any]:
    """Like queries follow each other. Their topic is sent once, and each names it by number."""
    topics: dict[tuple[str, str], dict[str, Any]] = {}
    listed = []
    for query in result.queries:
        question = say(query.question.text, lang)
        if (query.rule, question) not in topics:
            topics[query.rule, question] = {
                "number": len(topics),
                "name": say(finding_name(pack, query.rule), lang),
                "question": question,
                "source": say(query.source.text, lang),
            }
        listed.append(
            {
                "id": query.id,
                "topic": topics[query.rule, question]["number"],
                "conditions": query.conditions,
                "place": say(query.place.text, lang),
                "quote": query.quote,
                "answer": query.answer and asdict(query.answer),
            }
        )
    return {
        "topics": [*topics.values()],
        "queries": sorted(listed, key=lambda query: query["topic"]),
        "lapsed_answers": [*map(asdict, result.lapsed_answers)],
    }


def opened_answers(post: Post) -> dict[str, Any]:
    """The answers in a file, one for each query. It is refused for what the verdict would refuse."""
    contract = contract_in_force(post.form, load("dgaa", post.rules))
    return {"answers": [*map(asdict, gather_answers([post.file("file")], [], contract))]}
