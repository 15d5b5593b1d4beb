"""Reads a delivery: every sheet of every file."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

from capitolato.engine.results import Message
from capitolato.engine.text.phrases import lexicon, mentions
from capitolato.errors import InputError, Problem, quote, row
from capitolato.readers.tables import Book, ChoiceNeeded, Sheet, choose_columns, column_letter, locate
from capitolato.readers.trees.forest import Forest
from capitolato.regulations.dgaa.delivery.accounting import Accounts, superseded
from capitolato.regulations.dgaa.delivery.conditions import MISSING, Counting, Entry, Gathered, gather
from capitolato.regulations.dgaa.delivery.faults import SHEET, OwnScales, Unreadable, symbols
from capitolato.regulations.dgaa.delivery.file_scales import other_scale, scale_doubts, unsure
from capitolato.regulations.dgaa.delivery.headings import narrow
from capitolato.regulations.dgaa.delivery.language import Language
from capitolato.regulations.dgaa.delivery.layout import OFF, among, offer
from capitolato.regulations.dgaa.delivery.ledger import Doubt, Ledger
from capitolato.regulations.dgaa.delivery.legends import Clash, Legends
from capitolato.regulations.dgaa.delivery.margins import loose_blocks
from capitolato.regulations.dgaa.delivery.results import ColumnRead, TableRead
from capitolato.regulations.dgaa.delivery.returns import Returned
from capitolato.regulations.dgaa.delivery.revisions import Revisions
from capitolato.regulations.dgaa.delivery.rows import Read, read_table
from capitolato.regulations.dgaa.delivery.scales import symbol
from capitolato.regulations.dgaa.delivery.statements import Statements
from capitolato.regulations.dgaa.delivery.strays import Strays
from capitolato.regulations.dgaa.delivery.tables import Finder, Table
from capitolato.regulations.dgaa.delivery.tallies import Tallies
from capitolato.regulations.dgaa.delivery.trees import roundings
from capitolato.text import Words, join, listed, tr

_TITLE_ROWS = 10
_SILENT = ("ignored sheet", "replies", "trees")
"""Such a sheet says nothing about the tables."""


@dataclass(frozen=True)
class Delivery:
    counting: Counting
    gathered: Gathered
    tables: Sequence[TableRead]
    ledger: Ledger
    objectives: Sequence[str]
    """The conditions whose probability is, on request, taken from a column of objectives."""
    warnings: Sequence[Words]
    roundings: Mapping[tuple[str, int], float]
    """How far a row's figure may have been rounded. Empty with no fault trees."""

    @property
    def columns(self) -> set[str]:
        return {key for table in self.tables for key in table.columns}


@dataclass(eq=False)
class _Page:
    book: Book
    sheet: Sheet
    standing: str
    """`counted`, or the ledger's reason why not."""
    ours: bool
    """`draft` wrote it."""
    language: Language
    """That of its file, which may be on the standard's scales."""
    tables: Sequence[Table] = ()
    reads: Sequence[Read] = ()


def read_delivery(
    books: Sequence[Book],
    language: Language,
    returned: Sequence[Returned] = (),
    forests: Sequence[Forest] = (),
) -> Delivery:
    pages = _pages(books, language, returned)
    finder = Finder(language)
    finder.anchor([(page.book, page.sheet) for page in pages if page.standing == "counted"])
    finders = {each: finder.speaking(each) for each in dict.fromkeys(page.language for page in pages)}
    _find_tables(pages, finders)
    gates = {(id(forest.source), name) for forest in forests for name in forest.sheets}
    for page in pages:
        if (id(page.book.source), page.sheet.name) in gates and not page.tables:
            page.standing = "trees"
    labels = _labels(pages, len(books) > 1)
    errors = [*_absent(books, pages, finder, returned)]
    for each in finders.values():
        errors += _read([page for page in pages if page.language is each.language], labels, each)
    reads = [read for page in pages if page.standing == "counted" for read in page.reads]
    files = {id(t.book): t.book for p in pages if p.standing == "counted" for t in p.tables if t.body}

    def reread(some: Sequence[_Page], other: Language) -> list[Entry] | None:
        own = [replace(page, reads=()) for page in some]
        return None if _read(own, labels, finder.speaking(other)) else _entries(own)

    if errors:
        refused = {problem.file for error in errors for problem in error.problems}
        for book in files.values():
            if book.source.name in refused and (
                len(files) > 1 or language.layout.scale_of(book.source.basename)
            ):
                own = [page for page in pages if page.book is book]
                errors += other_scale(book.source, language, partial(reread, own))
        raise _refusal(errors, books[0], language)
    rows = [
        r
        for read in reads
        for gone in [superseded(read)]
        for p, r in enumerate(read.entries)
        if p not in gone
    ]
    sides = lexicon(language.pack, "sides")
    counting = Counting(rows, frozenset(label for label in labels.values() if mentions(label, sides)))
    gathered = gather(counting, language.reference)
    ledger = Ledger(language.pack, len(books) > 1)
    copies = {(copy.table, copy.row) for copy in gathered.copies}
    uncopied = [row for row in rows if (row.table, row.row) not in copies] if copies else rows
    countings = [gathered.conditions, uncopied, [entry for read in reads for entry in read.entries]]
    keepers = {}
    for each in finders.values():
        revisions = Revisions(Strays(each.language, rows), rows)
        tallies = Tallies(revisions.strays, countings, _titles(pages))
        keepers[each.language] = (
            Accounts(ledger, revisions, each.matchers),
            Statements(ledger, revisions, tallies),
        )
    for page in pages:
        accounts, statements = keepers[page.language]
        _account(page, accounts, copies)
        in_file = [read for read in reads if read.table.book is page.book]
        if page.standing not in _SILENT and (page.reads or not page.ours):
            statements.enter(page.book, page.sheet, page.reads, in_file)
        if page.standing == "counted" and not any(each.source is page.book.source for each in returned):
            accounts.titles(page.book, page.sheet, page.reads, in_file)
    for name, book, sheets in unsure(reads, language):
        # A key on a sheet with no table speaks for the whole file, but not for a sheet of another author.
        keys = name == book.source.basename
        own = [p for p in pages if p.book is book and (p.sheet.name in sheets or (keys and not p.reads))]
        ledger.doubts += scale_doubts(name, _entries(own), language, partial(reread, own))
    for book in books:
        _unread(book, ledger, language)
    for forest in forests:
        ledger.enter_trees(forest)
    aimed = [r for r in reads if language.subject(r.found.headers.get("probability", "")) == "objective"]
    return Delivery(
        counting,
        gathered,
        [_summary(read, language) for read in reads],
        ledger,
        [entry.id for read in aimed for entry in read.entries],
        [
            *_warnings(books, reads, gathered, ledger),
            *(join([f.source.basename, warning], ": ") for f in forests for warning in f.warnings),
        ],
        roundings(reads) if forests else {},
    )


def _read(pages: Sequence[_Page], labels: Mapping[Table, str], finder: Finder) -> list[InputError]:
    """Fills in the pages' `reads`, in the finder's language, and returns the faults in those that count."""
    errors = []
    for page in pages:
        try:
            page.reads = [read_table(t, labels[t], finder.language, finder.matchers) for t in page.tables]
        except InputError as error:
            errors += [error] if page.standing == "counted" else []
    reads = [read for page in pages if page.standing == "counted" for read in page.reads]
    return errors + _contradictions(pages, reads, finder.language)


def _entries(pages: Sequence[_Page]) -> list[Entry]:
    return [entry for page in pages for read in page.reads for entry in read.entries]


def _titles(pages: Sequence[_Page]) -> Iterator[str]:
    """What the counted tables, and the reports that hold them, are called."""
    for page in (page for page in pages if page.standing == "counted"):
        if page.reads:
            top = min(read.found.header_row for read in page.reads)
            yield from (page.book.source.basename, page.sheet.name, *page.sheet.caption.splitlines())
            yield from (
                cell for n, cells in page.sheet.rows[:_TITLE_ROWS] if n < top for cell in cells if cell
            )
        elif page.sheet.prose:
            yield from (cell for _, cells in page.sheet.rows[:1] for cell in cells)


def _pages(books: Sequence[Book], language: Language, returned: Sequence[Returned]) -> list[_Page]:
    layout, pages = language.layout, []
    names = [sheet.name for book in books for sheet in book.sheets if not sheet.delimiter]
    for name in (*language.stated.typed.sheets, *language.stated.typed.ignore_sheets):
        if names and not among(name, [*names, *(_object(p) for book in books for _, p in book.unread)]):
            cause = tr("There is no sheet {name}.").format(name=quote(name))
            mend = tr("The sheets are: {names}.")
            problem = Problem(
                books[0].source.name, "", cause, mend.format(names=listed([*map(quote, names)], 40))
            )
            raise ChoiceNeeded(problem, {"sheet": names})
    for book in books:
        replies = {name for each in returned if each.source is book.source for name in each.sheets}
        choosing = any(among(sheet.name, layout.sheets) for sheet in book.sheets)
        for sheet in book.sheets:
            standing = "counted"
            if among(sheet.name, layout.ignore_sheets) and not sheet.delimiter:
                standing = "ignored sheet"
            elif sheet.name in replies:
                standing = "replies"
            elif choosing and not among(sheet.name, layout.sheets):
                standing = "not chosen"
            elif sheet.hidden and not choosing:
                standing = "hidden sheet"
            if sheet.rows or sheet.boxes or sheet.comments:
                ours = any(each.source is book.source and sheet.name in each.tabs for each in returned)
                pages.append(
                    _Page(book, sheet, standing, ours, language.of_file(book.source.basename, sheet.name))
                )
    return pages


def _find_tables(pages: Sequence[_Page], finders: Mapping[Language, Finder]) -> None:
    searched = [
        p
        for p in pages
        if p.standing != "ignored sheet" or not among(p.sheet.name, p.language.stated.typed.ignore_sheets)
    ]
    for page in searched:
        page.tables = finders[page.language].find(page.book, page.sheet)
    # A sheet with no header may come before the one that it goes on from.
    for page in searched:
        page.tables = page.tables or finders[page.language].find(page.book, page.sheet)
    for wanted, legends in (("counted", False), ("hidden sheet", False), ("counted", True)):
        if any(t.body and t.legend == legends for p in pages if p.standing == wanted for t in p.tables):
            for page in pages:
                page.tables = [table for table in page.tables if legends or not table.legend]
                # A delivery whose only table is hidden is read all the same.
                if page.standing == wanted and page.tables:
                    page.standing = "counted"
            return


def _labels(pages: Sequence[_Page], several_files: bool) -> dict[Table, str]:
    labels: dict[Table, str] = {}
    for page in pages:
        file = page.book.source.basename if several_files else ""
        name = "/".join(filter(None, [file, "" if page.sheet.delimiter else page.sheet.name]))
        for table in page.tables:
            taken = set(labels.values())
            labels[table] = next(
                n for k in range(1, len(taken) + 2) if (n := name + f"/{k}" * (k > 1)) not in taken
            )
    counted = [table for page in pages if page.standing == "counted" for table in page.tables]
    if len(counted) == 1:
        labels = {table: "" if table is counted[0] else label or "/" for table, label in labels.items()}
    return labels


def _absent(
    books: Sequence[Book], pages: Sequence[_Page], finder: Finder, returned: Sequence[Returned]
) -> Iterator[InputError]:
    """A file with no table, and a column that was named and is nowhere."""
    counted = [page for page in pages if page.standing == "counted"]
    tables = [table for page in counted for table in page.tables]
    for book in books:
        own = [page for page in pages if page.book is book]
        excused = any(each.source is book.source for each in returned) or all(
            p.standing != "counted" for p in own
        )
        if not any(page.tables for page in own if page in counted) and not (tables and excused and own):
            yield _no_table(book, [page.sheet for page in own if page in counted], finder)
    typed = finder.language.stated.typed.columns
    named = {key for table in tables for key in table.header.named}
    lost = [key for key, header in typed.items() if key not in named and header.casefold() != OFF]
    for table in tables[:1] if lost else ():
        header = narrow(table.header, table.body, finder.language)
        header.candidates = {key: columns for key, columns in header.candidates.items() if key not in lost}
        try:
            choose_columns(table.book, table.sheet, header, finder.matchers, lost)
        except InputError as error:
            yield error


def _no_table(book: Book, sheets: Sequence[Sheet], finder: Finder) -> InputError:
    located = [(sheet, h) for sheet in sheets if not sheet.prose and (h := locate(sheet, finder.matchers))]
    if located:
        sheet, header = max(located, key=lambda pair: (pair[1].recognised, len(pair[0].rows)))
        header = narrow(header, sheet.rows[header.position + 1 :], finder.language)
        header.candidates.pop("severity", None)
        try:
            choose_columns(book, sheet, header, finder.matchers, ["severity"])
        except InputError as error:
            return error
    return book.source.refuse(
        tr("There is no table of failure conditions."), tr("Check the file and the sheet.")
    )


def _contradictions(pages: Sequence[_Page], reads: Sequence[Read], language: Language) -> list[InputError]:
    """A key matters only where a table leans on the symbols that it defines."""
    layout, values = language.layout.values, dict[str, list[str]]()
    levels = {row.evidence.level for read in reads for row in read.entries} - {None}
    lettered, own = False, layout.probability is not None
    for read in reads:
        index = read.found.index
        rating = index.get("severity", index.get("index"))
        if (read.bare_numerals or layout.severity) and rating is not None:
            values.setdefault("severity", []).extend(
                symbols("severity", (c[rating] for _, c in read.found.rows))
            )
        for column in {index.get("probability", rating), read.stand_in} if levels or own else ():
            pairs = zip(read.found.rows, read.entries, strict=True)
            rated = [cells for (_, cells), entry in pairs if own or entry.evidence.level]
            found = symbols("probability", (cells[column] for cells in rated)) if column is not None else []
            values.setdefault("probability", []).extend(found)
            lettered |= any(len(value) < 3 or value[-2] == " " for value in found)
    if not values:
        return []

    def matters(clash: Clash, page: _Page) -> bool:
        if clash.level and own:
            return not page.ours and clash.level in map(symbol, values.get("probability", ()))
        if clash.level:
            return clash.level in levels
        return clash.key in values and (clash.key == "severity" or lettered)

    legends, errors = Legends(language), list[InputError]()
    for page in pages:
        sheet = page.sheet
        # The contract's own key says nothing of the tables in other files.
        elsewhere = page.ours and not any(read.entries for read in reads if read.table.book is page.book)
        if page.standing in _SILENT or elsewhere:
            continue
        texts = [(n, text) for (n, _), text in sheet.comments.items()] + [(1, text) for text in sheet.boxes]
        texts += [(n, cell) for read in page.reads for n, cells in read.table.header_rows for cell in cells]
        parts = [*loose_blocks(sheet, page.reads), *([(n, [text])] for n, text in texts if text)]
        clashes = {c.key: c for part in parts for c in legends.clashes(part) if matters(c, page)}
        for clash in clashes.values():
            cause = tr("The file's own key ({text}) contradicts the scale on which the table would be read.")
            mend = tr("State what the values mean.")
            if clash.level and own:
                cause = tr("The file's own key ({text}) allows a higher probability than the layout does.")
                mend = tr("Bring the layout into line with the key.")
            where = join(
                [*([] if sheet.delimiter else [SHEET.format(name=quote(sheet.name))]), row(clash.row)]
            )
            problem = Problem(
                page.book.source.name, where, cause.format(text=quote(clash.text)), mend, clash.key
            )
            errors.append(Unreadable([problem], {}, {clash.key: values[clash.key]}))
    return errors


def _refusal(errors: Sequence[InputError], first: Book, language: Language) -> InputError:
    refusal = Unreadable.of(errors)
    # One odd value is a slip, not a scale.
    scales = {
        key: values
        for key, values in refusal.values.items()
        if not all(v.isalpha() and len(v) > 1 for v in values if not _standard(key, v, language))
        or sum(not _standard(key, v, language) for v in values) != 1
        or getattr(language.layout.values, key) is not None
    }
    if scales:
        return OwnScales(refusal, offer(first.source.name, scales, language.layout.values), scales)
    return refusal


def _standard(key: str, value: str, language: Language) -> bool:
    return bool(language.severity(value) if key == "severity" else language.evidence(value))


def _account(page: _Page, accounts: Accounts, copies: set[tuple[str, int]]) -> None:
    book, sheet, ledger = page.book, page.sheet, accounts.ledger
    if page.standing == "trees":
        return
    if page.standing in ("ignored sheet", "replies"):
        ledger.enter(book, sheet, "sheet", "", page.standing, page.standing == "replies")
        if page.standing == "replies":
            accounts.rest(book, sheet, [], "")
        elif added := [entry for read in page.reads for entry in read.entries]:
            # A layout outlives the delivery that it was written for.
            ledger.doubts.append(Doubt("kept_out", ledger.where(book, sheet), sheet.name, added))
    elif page.standing == "counted" and page.reads:
        ledger.enter(book, sheet, "sheet", "", "only hidden table" if sheet.hidden else "table", True)
        for read in page.reads:
            accounts.table(read, copies)
        accounts.rest(book, sheet, page.reads)
    elif not page.tables:
        reason = "prose" if sheet.prose else "hidden sheet" if sheet.hidden else "no conditions"
        accounts.rest(book, sheet, [], "contract" if page.ours else reason)
    else:
        # A table that cannot be read may hold anything.
        unknown = [Entry(0, sheet.name, 1, MISSING, table=sheet.name)] if not page.reads else []
        added = [entry for read in page.reads for entry in read.entries] + unknown
        ledger.enter(book, sheet, "sheet", "", page.standing)
        ledger.doubts.append(Doubt("sheet_left_out", ledger.where(book, sheet), sheet.name, added))
        # Its other columns and rows are tried as a counted sheet's are, but stay out of the ledger.
        lines = len(ledger.lines)
        for read in page.reads:
            accounts.table(read, copies)
        accounts.rest(book, sheet, page.reads, "")
        del ledger.lines[lines:]


def _object(place: str) -> str:
    """The name by which an embedded object is ignored, and the sheet that holds it is not."""
    return f"{place} (object)"


def _unread(book: Book, ledger: Ledger, language: Language) -> None:
    for kind, place in book.unread:
        ledger.enter(book, None, "other", place, kind)
        if kind == "object" and not among(name := _object(place), language.layout.ignore_sheets):
            unknown = Entry(0, place, 1, MISSING, table=place)
            ledger.doubts.append(Doubt("object", ledger.where(book, None, "other", place), name, [unknown]))


def _summary(read: Read, language: Language) -> TableRead:
    found = read.found
    headers = found.headers | ({} if read.stand_in is None else {"level": found.all_headers[read.stand_in]})
    return TableRead(
        file=read.table.book.source.basename,
        sheet="" if found.sheet.delimiter else found.sheet.name,
        header_row=found.header_row,
        columns={key: " / ".join(header.splitlines()) for key, header in headers.items()},
        vocabulary=language.layout.vocabulary,
        mapping=tuple(
            ColumnRead(
                column_letter(c),
                header,
                " ".join(header.split()) or column_letter(c),
                next((key for key, at in found.index.items() if at == c), "other"),
                Message(language.pack.term("column reasons", "header")),
                tuple(dict.fromkeys(str(cells[c]) for _, cells in found.rows[:3] if cells[c])),
            )
            for c, header in enumerate(found.all_headers)
        ),
    )


def _warnings(
    books: Sequence[Book], reads: Sequence[Read], gathered: Gathered, ledger: Ledger
) -> Iterator[Words]:
    for book in books:
        yield from (join([book.source.basename, w], ": ") if len(books) > 1 else w for w in book.warnings)
    for read in reads:
        where = ledger.where(read.table.book, read.table.sheet)
        yield from (join([where, w], ": ") if len(reads) > 1 else w for w in read.warnings)
    if gathered.renamed:
        yield tr(
            "These ids name different conditions in different tables, and all of them count: {ids}."
        ).format(ids=listed([*dict.fromkeys(gathered.renamed)]))
    if gathered.restated:
        yield tr(
            "These conditions stand in more than one table, and the larger probability counts: {ids}."
        ).format(ids=listed([*dict.fromkeys(gathered.restated)]))
