"""Finding the one table in a workbook that has the wanted columns."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from capitolato.errors import InputError, Problem, quote, row
from capitolato.readers.tables.headers import Header, Heading, Matcher, Wanted, locate
from capitolato.readers.tables.model import Book, Row, Sheet, column_letter
from capitolato.readers.tables.records import records
from capitolato.text import Text, join, tr

_LISTED = 40


class ChoiceNeeded(InputError):
    """The user must pick. `choices` maps a key, or "sheet", to the answers that would settle it."""

    def __init__(self, problems: Problem | Iterable[Problem], choices: dict[str, list[str]]) -> None:
        super().__init__(problems)
        self.choices = choices


@dataclass
class Found:
    sheet: Sheet
    header_row: int
    """The lower row, where the header has two."""
    headers: dict[str, str]
    index: dict[str, int]
    all_headers: list[str]
    rows: list[Row] = field(repr=False)
    warnings: list[Text]
    """About the table. Those about the file are in `Book.warnings`."""
    notes: list[int] = field(default_factory=list)
    """The rows that are titles or comments."""


def find_table(book: Book, wanted: Sequence[Wanted], sheet: str | None = None) -> Found:
    matchers = [Matcher(item, None) for item in wanted]
    chosen, header, passed_over = _choose_sheet(book, matchers, sheet)
    needed = [item.key for item in wanted if item.required]
    index, warnings = choose_columns(book, chosen, header, matchers, needed), list[Text]()
    if chosen.hidden and sheet is None:
        hidden = tr("The table is on the hidden sheet {name}.")
        warnings.append(hidden.format(name=quote(chosen.name)))
    if passed_over:
        near = tr("Sheets with a similar table that were not read: {names}.")
        warnings.append(near.format(names=_list(passed_over)))
    found = table_under(book, chosen, header, chosen.rows[header.position + 1 :], index, matchers)
    hidden_rows = [number for number, _ in found.rows if number in chosen.hidden_rows]
    remarks = [
        (hidden_rows, tr("Hidden rows were read too: {rows}.")),
        (found.notes, tr("Rows skipped as titles or notes: {rows}.")),
    ]
    found.warnings = warnings + [text.format(rows=spans(numbers)) for numbers, text in remarks if numbers]
    return found


def table_under(
    book: Book,
    sheet: Sheet,
    header: Header,
    body: Sequence[Row],
    index: dict[str, int],
    matchers: Sequence[Matcher],
) -> Found:
    rows, notes = records(book.source, sheet, header, body, index, matchers) if index else ([], [])
    texts = [heading.text for heading in header.headings]
    while len(texts) > max(index.values(), default=0) + 1 and not texts[-1]:
        texts.pop()
    texts += [""] * (len(rows[0][1]) - len(texts) if rows else 0)
    headers = {key: texts[column] or column_letter(column) for key, column in index.items()}
    return Found(sheet, _header_row(sheet, header), headers, index, texts, rows, [], notes)


def _header_row(sheet: Sheet, header: Header) -> int:
    return sheet.rows[max(0, min(header.position, len(sheet.rows) - 1))][0]


def spans(numbers: Iterable[int], most: int = 10) -> str:
    """`2–5, 9` for the rows 2, 3, 4, 5 and 9."""
    runs = [[n for _, n in run] for _, run in groupby(enumerate(sorted({*numbers})), lambda p: p[1] - p[0])]
    shown = [f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs[:most]]
    return ", ".join(shown) + (f", … (+{sum(map(len, runs[most:]))})" if runs[most:] else "")


def _choose_sheet(
    book: Book, matchers: Sequence[Matcher], name: str | None
) -> tuple[Sheet, Header, list[str]]:
    """The sheet, its header, and the visible sheets whose rows fall just short of being a table."""
    sheets = book.sheets
    if name is not None and not any(sheet.delimiter for sheet in sheets):
        sheets = [s for s in sheets if s.name == name] or [
            s for s in sheets if s.name.strip().casefold() == name.strip().casefold()
        ]
        if not sheets:
            cause = tr("There is no sheet {name}.").format(name=quote(name))
            raise _which_sheet(book, cause, book.sheets)
    located = [(sheet, header) for sheet in sheets if (header := locate(sheet, matchers))]
    if not located:
        raise book.source.refuse(
            tr("There is no table: the cells are empty."), tr("Check the file and the sheet.")
        )

    def merit(sheet: Sheet, header: Header) -> tuple[bool, ...]:
        filled = header.position + 1 < len(sheet.rows)
        table = header.recognised > 0 and not header.missing
        return table or header.recognised > 1, not sheet.hidden, table, filled

    best = max(merit(*pair) for pair in located)
    rivals = [pair for pair in located if merit(*pair) == best]
    if len(rivals) > 1 and not any(header.missing for _, header in rivals):
        cause = tr("More than one sheet holds such a table.")
        raise _which_sheet(book, cause, [sheet for sheet, _ in rivals])
    chosen, header = max(rivals, key=lambda pair: pair[1].recognised)
    near = [
        sheet.name
        for sheet, other in located
        if sheet is not chosen
        and not sheet.hidden
        and other.position + 1 < len(sheet.rows)
        and other.recognised >= max(2, header.recognised - 1)
    ]
    return chosen, header, near


def _which_sheet(book: Book, cause: Text, sheets: Sequence[Sheet]) -> ChoiceNeeded:
    names = [sheet.name for sheet in sheets]
    mend = tr("Choose one with --sheet: {names}.")
    return ChoiceNeeded(
        Problem(book.source.name, "", cause, mend.format(names=_list(names))), {"sheet": names}
    )


def choose_columns(
    book: Book, sheet: Sheet, header: Header, matchers: Sequence[Matcher], needed: Collection[str]
) -> dict[str, int]:
    where = row(_header_row(sheet, header))
    if len(book.sheets) > 1:
        where = join([tr("sheet {name}").format(name=quote(sheet.name)), where])
    present = [column for column, heading in enumerate(header.headings) if heading.text]
    index: dict[str, int] = {}
    problems: list[Problem] = []
    choices: dict[str, list[str]] = {}
    for matcher in matchers:
        key = matcher.wanted.key
        options = header.candidates.get(key, [])
        if len(options) == 1:
            rival = next((other for other, column in index.items() if column == options[0]), None)
            if rival is None or key in header.named:
                index[key] = options[0]
                continue
            cause = tr("The column {columns} could be either {key} or {rival}.").format(rival=rival)
        elif options:
            cause = tr("More than one column could be {key}: {columns}.")
        elif matcher.given is not None and (key in header.named or key in needed):
            options = present
            cause = tr("There is no column {given}, as given for {key}. The headers are: {columns}.")
        elif key in needed:
            options = present
            cause = tr("The column {key} is missing. The headers are: {columns}.")
        else:
            continue
        answers = [_answer(header.headings, column) for column in options]
        shown = [
            _shown(header.headings[c].text, c, answer) for c, answer in zip(options, answers, strict=True)
        ]
        cause = cause.format(key=key, given=quote(matcher.given), columns=", ".join(shown[:_LISTED]))
        example = tr("Header") if options is present else quote(answers[0], 200)[1:-1]
        mend = tr('Name it with --column {key}="{header}".')
        mend = mend.format(key=key, header=example)
        problems.append(Problem(book.source.name, where, cause, mend))
        choices[key] = answers
    if problems:
        raise ChoiceNeeded(problems, choices)
    return index


def _answer(headings: Sequence[Heading], column: int) -> str:
    """What picks this column: its header on one line, or its letter if the header comes twice."""
    words = headings[column].text.split()
    alike = sum(heading.text.split() == words for heading in headings[: _LISTED * 10])
    return " ".join(words) if alike <= 1 else column_letter(column)


def _shown(text: str, column: int, answer: str) -> str:
    return quote(" ".join(text.split())) + (f" ({answer})" if answer == column_letter(column) else "")


def _list(names: Sequence[str]) -> str:
    return ", ".join(quote(name) for name in names[:_LISTED])
