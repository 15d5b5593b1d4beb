"""Compares a returned workbook's thresholds and formulas with those that the programme gives now."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Literal

from capitolato.document.model import Document
from capitolato.document.xlsx.tabs import tab_names
from capitolato.document.xlsx.writer import render
from capitolato.files import Source
from capitolato.readers.tables import Book, Number, Sheet, cell_name, read_book
from capitolato.regulations.dgaa.contract.documents.draft import draft_document
from capitolato.regulations.dgaa.contract.results import DraftResult
from capitolato.regulations.dgaa.contract.terms import Contract
from capitolato.regulations.dgaa.delivery.replies import squeezed
from capitolato.regulations.dgaa.delivery.results import Edit
from capitolato.text import Lang, tr

_GUARDED = ("matrix", "severities", "derivation", "performance", "sums")
_ONLY_IN_A_DRAFT = ("cover", "requirements", "outline", "severities", "derivation", "sums")
_LANGUAGES: tuple[Lang, ...] = ("en", "it", "both")
_TOKEN = re.compile(r'"[^"]*"|[A-Za-z_$][\w$.]*|\d+\.?\d*(?:[eE][-+]?\d+)?|\S')
_SHARE_IN_0_1 = '(FC_INDEX="1D")*1', '(FC_INDEX>="1A")*(FC_INDEX<="1D")'
_NO_FORMULAS = tr("Formulas cannot be checked in this format; the verdict does not use them in any case.")


def drafted_as(book: Book, contract: Contract, draft: DraftResult) -> Document | None:
    """The document that `draft` would write now, if the workbook is recognisably one of its own."""
    names = {sheet.name for sheet in book.sheets}
    documents = [draft_document(contract, draft, lang) for lang in _LANGUAGES]
    matches = [sum(tab_names(d).get(key) in names for key in _ONLY_IN_A_DRAFT) for d in documents]
    return (
        documents[matches.index(max(matches))] if max(matches) >= 2 or "ROWS_GRADED" in book.names else None
    )


def find_edits(book: Book, document: Document, contract: Contract) -> list[Edit]:
    """Rows are matched by their content, so that moving or inserting one does not count against the rest."""
    fresh = read_book(Source("fresh.xlsx", data=render(document)))
    tabs = tab_names(document)
    expected, returned = ({sheet.name: sheet for sheet in each.sheets} for each in (fresh, book))
    has_formulas = book.source.suffix not in (".xls", ".ods", ".docx")
    if not has_formulas:
        contract.ask.warn(_NO_FORMULAS)
    edits: list[Edit] = []
    for key in (*_GUARDED, "conditions"):
        if (tab := tabs.get(key)) is None:
            continue
        if tab not in returned:
            edits.append(_edit("formula" if key == "conditions" else "threshold", tab, tab, ""))
        elif key != "conditions":
            edits += _edited_rows(expected[tab], returned[tab], has_formulas)
        elif has_formulas:
            edits += _edited_formulas(expected[tab], returned[tab])
    for name in fresh.names if has_formulas else ():
        want, got = _named(fresh, name), _named(book, name)
        if name.startswith(("BELOW_", "LIMIT_")) and want != got and all(e.found != got for e in edits):
            edits.append(_edit("threshold", name, want, got))
    return edits


def _edit(kind: Literal["threshold", "formula"], place: str, expected: str, found: str) -> Edit:
    return Edit(kind, place, place, expected, found)


def _formula(text: str, row: int) -> str:
    """The same whichever program saved it, and on whichever row."""

    def plain(token: str) -> str:
        if token[0].isdigit():
            return f"{float(token):.15g}"
        return token if token[0] == '"' else re.sub(rf"(?<=[A-Z]){row}$", "#", token.upper().replace("$", ""))

    return "=" + "".join(map(plain, _TOKEN.findall(text.replace(*_SHARE_IN_0_1))))


def _value(cell: str) -> str:
    return f"{cell.value:.12g}" if isinstance(cell, Number) else squeezed(cell)


def _content(sheet: Sheet, row: int, cells: list[str]) -> dict[int, str]:
    found = {
        column: _formula(sheet.formulas[row, column], row)
        if (row, column) in sheet.formulas
        else _value(cell)
        for column, cell in enumerate(cells)
    }
    return {column: text for column, text in found.items() if text}


def _named(book: Book, name: str) -> str:
    tab, row, column = book.names.get(name, ("", 0, 0))
    cells = next(
        (cells for s in book.sheets if s.name == tab for number, cells in s.rows if number == row), []
    )
    return _value(cells[column]) if column < len(cells) else ""


def _edited_rows(expected: Sheet, returned: Sheet, has_formulas: bool) -> Iterator[Edit]:
    want = [_content(expected, *row) for row in expected.rows]
    unmatched: list[tuple[int, dict[int, str]]] = []

    def differences(one: dict[int, str], other: dict[int, str]) -> list[int]:
        columns = [c for c in sorted({*one, *other}) if has_formulas or not one.get(c, "").startswith("=")]
        return [column for column in columns if one.get(column) != other.get(column)]

    for row, cells in returned.rows:
        got = _content(returned, row, cells)
        same = next((each for each in want if not differences(each, got)), None)
        if same is not None:
            want.remove(same)
        elif got:
            unmatched.append((row, got))
    for row, got in unmatched:
        nearest = max(want, key=lambda each: len(each.items() & got.items()), default={})
        if nearest.items() & got.items():
            want.remove(nearest)
        else:
            nearest = {}
        for column in differences(nearest, got):
            old, place = nearest.get(column, ""), f"{returned.name}!{cell_name(row, column)}"
            yield _edit("formula" if old.startswith("=") else "threshold", place, old, got.get(column, ""))
    yield from (_edit("threshold", returned.name, " | ".join(row.values()), "") for row in want if row)


def _edited_formulas(expected: Sheet, returned: Sheet) -> Iterator[Edit]:
    """Columns are found by their headings. A formula that gives the contractor's own figure is welcome."""
    first = min(row for row, _ in expected.formulas)
    headings = dict(expected.rows)[first - 1]
    wanted = {
        squeezed(headings[column]): _formula(text, row)
        for (row, column), text in expected.formulas.items()
        if row == first
    }
    top, titles = next(
        ((row, cells) for row, cells in returned.rows if wanted.keys() & set(map(squeezed, cells))), (0, [])
    )
    columns = {
        column: wanted.pop(title) for column, title in enumerate(map(squeezed, titles)) if title in wanted
    }
    yield from (_edit("formula", f"{returned.name}: {title}", text, "") for title, text in wanted.items())
    typed = {
        (r, c): _value(cells[c]) for r, cells in returned.rows for c in columns if r > top and c < len(cells)
    }
    live = {
        (r, c): _formula(text, r) for (r, c), text in returned.formulas.items() if r > top and c in columns
    }
    for (row, column), got in sorted((typed | live).items()):
        if got and got != columns[column]:
            yield _edit("formula", f"{returned.name}!{cell_name(row, column)}", columns[column], got)
