"""What kind a table is: conditions, parts' rates, revisions, a summary or a key."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise

from capitolato.engine.text.phrases import mentions
from capitolato.readers.tables import Row
from capitolato.regulations.dgaa.delivery.columns.values import sample
from capitolato.regulations.dgaa.delivery.context import ParsingContext
from capitolato.regulations.dgaa.delivery.model import LocatedTable, is_code
from capitolato.regulations.dgaa.delivery.parse.scales import SYMBOL, index_parts, words_of

LONGEST_KEY = 40


def kind_of(table: LocatedTable) -> str:
    """`conditions`, or its kind of region. One of `notes` may still hold facts about conditions."""
    context, used, rating = table.page.context, table.used, table.rating
    meanings = [column.meaning for column in table.columns if column.header]

    def has(*tags: str) -> bool:
        return any(meaning.has(*tags) for meaning in meanings)

    if rating and rating.stated and ("probability" in used or "id" in used):
        return "conditions"
    by_header = rating is not None and rating.reason not in ("values", "hint")
    titles = [table.page.name, table.page.sheet.caption.rpartition("\n")[2]]
    # `SSA rev C` names an issue, and no list of them.
    titles = [title for title in titles if not re.search(r"\b(?:[A-Z]|\d+)$", title)]
    if not by_header and any(is_history(title, context) for title in (*titles, table.headings[0].text)):
        return "revisions"
    if _lists_parts(table):
        return "parts"
    own = "id" in used and "probability" in used and (rating or not used["probability"].meaning.has("sum"))
    if has("count", "sum") and "description" not in used and not own:
        return "summary"
    if _is_by_severity(table):
        return (
            "summary" if any("integers" in c.content for c in table.columns if c is not rating) else "legend"
        )
    if not {"id", "probability"} <= used.keys() and (is_legend(table.body, context) or _defines(table)):
        return "legend"
    return "conditions" if _rates_conditions(table) else "notes"


def is_history(text: str, context: ParsingContext) -> bool:
    return context.subject(text) == "history" or "history" in mentions(
        text, context.words("words of a revision")
    )


def _lists_parts(table: LocatedTable) -> bool:
    """An FMEA rates the modes of parts, and says what they contribute to."""
    figures = table.used.get("probability")
    meanings = [column.meaning for column in table.columns]
    titled = mentions(
        f"{table.page.name} {table.page.sheet.caption}", table.page.context.words("other analyses")
    )
    signs = [any(each.has(tag) for each in meanings) for tag in ("equipment", "failure mode", "contributes")]
    rated = figures is not None and figures.meaning.has("rate")
    if table.rating is None:
        return any(meaning.has("mean time") for meaning in meanings) or (
            bool(figures) and (rated or any(signs))
        )
    return rated and sum([*signs, "failure modes" in titled]) > 1


def _is_by_severity(table: LocatedTable) -> bool:
    """Whether each row begins with another severity, and has a count or no probability."""
    rating, context = table.rating, table.page.context
    if rating is None or any(c.header for c in table.columns[: rating.index]):
        return False
    counted = (
        any("integers" in c.content for c in table.columns if c is not rating)
        and "description" not in table.used
    )
    if "probability" in table.used and not counted:
        return False
    grades = sample(table.body, rating.index, context)
    return 1 < len({*grades}) == len(grades) and "indices" not in rating.content


def _defines(table: LocatedTable) -> bool:
    """A short key, or a grid of risk indices, has a row for each severity or level."""
    rating = table.rating
    grades = sample(table.body, rating.index, table.page.context) if rating else []
    explained = any(c.meaning.has("definition") or c.holds == "objective" for c in table.columns)
    grid = sum("indices" in column.content for column in table.columns) > 2
    return "id" not in table.used and (grid or (explained and 0 < len({*grades}) == len(grades) < 6))


def _rates_conditions(table: LocatedTable) -> bool:
    """A list of documents may have a `Category` too."""
    used, rating = table.used, table.rating
    if rating is None or (table.page.ours and "id" not in used):
        return False
    if rating.meaning.has("severity") or rating.reason == "rival":
        return True
    figures = used.get("probability")
    if rating.reason == "hint":
        grades = " ; ".join(sample(table.body, rating.index, table.page.context))
        grave = "grave" in mentions(grades, table.page.context.words("ends of other scales"))
        return figures is not None and (figures.meaning.has("probability") or grave)
    described = "description" in used and used["description"].meaning.has("weak description")
    return bool(figures) or described or bool(rating.content & {"severities", "indices"})


def defined_term(cells: Sequence[str], context: ParsingContext) -> tuple[str, list[str]] | None:
    """The severity or level that a row of a key defines, and its other cells."""
    filled = [cell for cell in cells if cell]
    term, rest = filled[0].partition("\n")[0], filled[1:]
    if rest and re.fullmatch(SYMBOL, " ".join(words_of(term)).upper()):
        second = rest[0].partition("\n")[0]
        if context.severity(second) or context.evidence(second):
            return second, rest[1:]
        return None if term.isdigit() else (term, rest)
    return (term, rest) if context.severity(term) or index_parts(term) or context.evidence(term) else None


def is_legend(rows: Sequence[Row], context: ParsingContext) -> bool:
    """Rows that each begin with another severity or level, and whose figures are no more than objectives."""
    if len(rows) > LONGEST_KEY:
        return False
    terms = [found for _, cells in rows if (found := defined_term(cells, context))]
    if len(terms) < max(3, len(rows) - 3) or len({term for term, _ in terms}) < len(terms):
        return False
    others = (cell for _, rest in terms for cell in rest)
    if any(is_code(cell) and not context.severity(cell) and not context.evidence(cell) for cell in others):
        return False
    figures = []
    for term, rest in terms:
        evidences = [e for cell in rest if not cell.isdigit() and (e := context.evidence(cell))]
        if (severity := context.severity(term)) and evidences and all(e.probability for e in evidences):
            figures.append((severity.value, max(e.probability or 0 for e in evidences)))
    rising = all(a[1] < b[1] or a[0] == b[0] for a, b in pairwise(sorted(figures)))
    return rising and all(p <= context.threshold("loosest_objective") for grade, p in figures if grade == 1)
