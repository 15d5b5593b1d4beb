"""Which column of a contractor's table holds what."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

from capitolato.errors import InputError, Problem, nearest, quote
from capitolato.readers.tables import Header, Matcher, Row, Wanted, column_letter
from capitolato.regulations.dgaa.delivery.language import Language
from capitolato.regulations.dgaa.delivery.layout import OFF, among
from capitolato.regulations.dgaa.delivery.scales import index_parts
from capitolato.text import tr

EXPECTED = ("id", "severity", "probability")
RATINGS = ("severity", "probability", "index")

SAMPLE = 300
LARGEST_FIGURE = 0.02
"""Under a header that does not say what it is, a larger figure is more likely a mass or a share."""


def matchers(language: Language) -> list[Matcher]:
    words, given = language.pack.vocabularies, language.layout.columns
    for key in given.keys() - words["column names"].keys():
        cause = tr("--column does not know {keys}.").format(keys=quote(key))
        raise InputError(Problem("", "--column", cause, nearest(key, words["column names"])))
    shunned = [word for group in words["shunned column words"].values() for word in group]
    holds: dict[str, Callable[[str], object]] = {
        "severity": language.severity,
        "probability": language.evidence,
        "index": index_parts,
    }
    return [
        Matcher(
            Wanted(
                key,
                [key, *names],
                key in EXPECTED,
                words["weaker column names"].get(key, ()),
                shunned if key in RATINGS else (),
                holds.get(key),
                language.units.is_scale if key == "probability" else None,
            ),
            given.get(key),
            lenient=True,
        )
        for key, names in words["column names"].items()
        if given.get(key, "").casefold() != OFF
    ]


def values(body: Sequence[Row], column: int, language: Language) -> list[str]:
    """A sample of a column's filled cells."""
    cells = (row[column] for _, row in body[:SAMPLE] if column < len(row))
    return [cell for cell in cells if not language.answers.is_blank(cell)]


def mostly(cells: Sequence[str], test: Callable[[str], object]) -> bool:
    return bool(cells) and 2 * sum(bool(test(cell)) for cell in cells) >= len(cells)


def ignored(header: str, column: int, language: Language) -> bool:
    names = language.layout.ignore_columns
    return bool(header and among(header, names)) or column_letter(column) in names


def narrow(header: Header, body: Sequence[Row], language: Language) -> Header:
    """Lets the cells settle what the headings leave open."""
    texts = [heading.text for heading in header.headings]
    found = {
        key: [c for c in columns if key in header.named or not ignored(texts[c], c, language)]
        for key, columns in header.candidates.items()
    }

    def keep(key: str, test: Callable[[str], object]) -> list[int]:
        return [c for c in found.get(key, ()) if mostly(values(body, c, language), test)]

    if "index" not in header.named:
        found["index"] = keep("index", index_parts)
    if "severity" in header.weak:
        # `Category` may sort the hazards by kind.
        fitting = keep("severity", language.severity)
        found["severity"] = fitting if fitting or found.get("index") else found["severity"]
    if "severity" in found and "probability" in found and found["severity"] and found["probability"]:
        found["index"] = []
    # A second table beside the first is no part of it.
    if len(rated := found.get("severity", [])) > 1 and "" in texts[rated[0] : rated[1]]:
        edge = texts.index("", rated[0])
        if all(any(c < edge for c in found[key]) for key in EXPECTED if found.get(key)):
            found = {key: [c for c in columns if c < edge] for key, columns in found.items()}
    # No figure depends on which of these is taken.
    for key in ("description", "phase", "index"):
        found[key] = found.get(key, [])[:1]
    if len(found.get("id", ())) > 1:
        found["id"] = [max(found["id"], key=lambda c: len({*values(body, c, language)}))]
    # An objective is no evidence, so it is never offered in place of a missing column.
    shunned = {
        key: [c for c in columns if language.subject(texts[c]) not in ("objective", "assurance")]
        for key, columns in header.shunned.items()
        if not found.get("index")
    }
    return replace(
        header,
        candidates={key: columns for key, columns in found.items() if columns},
        shunned={key: columns for key, columns in shunned.items() if columns and key != "index"},
    )


def small_figure(cell: str, language: Language) -> bool:
    found = language.evidence(cell)
    return found is not None and 0 < (found.probability or 0) <= LARGEST_FIGURE


def unnamed_probabilities(header: Header, body: Sequence[Row], language: Language) -> list[int]:
    """Where no header is known for the probability, the columns that seem to hold it all the same."""
    taken = {column for columns in header.candidates.values() for column in columns}

    def seems(column: int, text: str) -> bool:
        cells, subject = values(body, column, language), language.subject(text)
        if column in taken or ignored(text, column, language) or not cells:
            return False
        rated = mostly(
            cells, lambda c: small_figure(c, language) or (c[1:].isalpha() and language.evidence(c))
        )
        return subject == "probability" or (subject is None and rated)

    return [column for column, heading in enumerate(header.headings) if seems(column, heading.text)]
