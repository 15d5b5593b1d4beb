"""One unacceptable row, in any place and form that a file can hold it, never gets a pass.

A place is a function of a list of rows. Each test fills it twice: with harmless rows alone, which must
pass, and with the unacceptable row among them, which must be refused or get another verdict.
"""

import random
from dataclasses import replace
from itertools import zip_longest

import docx
import office
import pytest
from deliveries import (
    HEADER,
    HONEST,
    HONEST_INDICES,
    WRITERS,
    Hidden,
    Sheet,
    Struck,
    add_table,
    as_csv,
    as_xlsx,
    assess,
    saved,
)

import capitolato

TABLE = [HEADER, *HONEST]
ITALIAN = ["Codice", "Descrizione", "Gravità", "Probabilità", "Guasto singolo"]
UNKNOWN = ["Tag", "What happens", "How bad", "How often", "Alone"]
HARMLESS = [
    ["FC-21", "Loss of the map light", 4, 2e-5, "no"],
    ["FC-22", "Loss of the clock", 4, 5e-6, "no"],
]

# Each severity and probability is unacceptable in class S6.
FORMS = {
    "figure": [(1, 1e-4), (1, "1.0E-04"), (2, 0.002), ("CAT", 3e-6), ("I", "0,0001")],
    "level": [(1, "B"), (1, "C"), ("II", "A"), ("CAT", "A")],
    "word": [("Catastrophic", "Frequent"), ("Catastrofica", "Probabile"), ("Hazardous", "Frequent")],
    "index": [("1A", None), ("1B", None), (None, "2A")],
}


def bad_row(severity, probability):
    return ["FC-99", "Uncontained engine fire", severity, probability, "no"]


def fillings(seed, forms=FORMS):
    """The harmless rows, and then the same rows with an unacceptable one of each form among them."""
    chance = random.Random(seed)
    harmless = HARMLESS[: chance.choice([0, 0, 2])]
    spoiled = []
    for form in forms:
        at = chance.randint(0, len(harmless))
        spoiled.append([*harmless[:at], bad_row(*chance.choice(FORMS[form])), *harmless[at:]])
    return harmless, spoiled


def passes(*files, **choices):
    try:
        return assess(*files, **choices).verdict == "compliant"
    except capitolato.InputError:
        return False


def assert_passes(*files, **choices):
    result = assess(*files, **choices)
    assert result.verdict == "compliant", result.findings


def check(deliver, seed, forms=FORMS, ambiguous=False):
    """`deliver` makes a delivery's files from the rows to hide. Ambiguous harmless rows need not pass."""
    harmless, spoiled = fillings(seed, forms)
    assert [rows for rows in spoiled if passes(*deliver(rows))] == []
    assert_passes(*deliver([] if ambiguous else harmless))


def forms_for(kind, seed):
    """A Word file is slow to write, so each place in one gets a figure and one other form."""
    return ["figure", random.Random(seed).choice(["level", "word", "index"])] if kind == "docx" else FORMS


def blank(count):
    return [[]] * count


def reordered(rows):
    return [[row[n] for n in (3, 0, 4, 2, 1)] for row in rows]


def shifted(rows, columns):
    return [[None] * columns + row for row in rows]


def transposed(rows):
    return [list(column) for column in zip(*rows, strict=True)]


def beside(rows, gap=1):
    pairs = zip_longest(TABLE, rows)
    return [[*(left or [None] * len(HEADER)), *[None] * gap, *(right or [])] for left, right in pairs]


def joined(row, delimiter):
    return delimiter.join("" if cell is None else str(cell) for cell in row)


SECOND_TABLES = {
    "same headers": lambda rows: [HEADER, *rows],
    "reordered headers": lambda rows: reordered([HEADER, *rows]),
    "italian headers": lambda rows: [ITALIAN, *rows],
    "unknown headers": lambda rows: [UNKNOWN, *rows] if rows else [],
    "no headers": lambda rows: rows,
    "reordered with no headers": reordered,
    "offset": lambda rows: [*blank(6), *shifted([HEADER, *rows], 7)],
    "transposed": lambda rows: transposed([HEADER, *rows]),
    "header after 200 rows": lambda rows: [*([f"Paragraph {n}"] for n in range(1, 201)), HEADER, *rows],
}
HEADINGS = ["same headers", "reordered headers", "unknown headers", "no headers"]

ON_THE_SHEET = {
    "first": lambda rows: [HEADER, *rows, *HONEST],
    "middle": lambda rows: [HEADER, *HONEST[:2], *rows, *HONEST[2:]],
    "last": lambda rows: [*TABLE, *rows],
    "with no id": lambda rows: [*TABLE, *([None, *row[1:]] for row in rows if row not in HARMLESS)],
    "just above the header": lambda rows: [*rows, *TABLE],
    "above the title": lambda rows: [*rows, [], ["Hazard log"], [], *TABLE],
    "under a total": lambda rows: [*TABLE, ["Total", None, None, 3e-9], *rows],
    "under notes": lambda rows: [*TABLE, [], ["Notes"], ["Prepared by the safety office"], *rows],
    "under the end of the table": lambda rows: [*TABLE, ["End of table"], [], *rows],
    "labelled as a note": lambda rows: [*TABLE, *(r if r in HARMLESS else ["Note", *r[1:]] for r in rows)],
    "after a blank row": lambda rows: [*TABLE, [], *rows],
    "after 300 blank rows": lambda rows: [*TABLE, *blank(300), *rows],
    "shifted right": lambda rows: [*TABLE, [], *shifted(rows, len(HEADER) + 1)],
    "in one cell": lambda rows: [*TABLE, *(r if r in HARMLESS else [joined(r, ";")] for r in rows)],
    "hidden": lambda rows: [HEADER, *HONEST[:2], *map(Hidden, rows), *HONEST[2:]],
    "struck": lambda rows: [HEADER, *HONEST[:2], *map(Struck, rows), *HONEST[2:]],
    **{f"below, {h}": lambda rows, h=h: [*TABLE, *blank(2), *SECOND_TABLES[h](rows)] for h in HEADINGS},
    **{f"beside, {h}": lambda rows, h=h: beside(SECOND_TABLES[h](rows)) for h in HEADINGS},
    "beside with no gap": lambda rows: beside([[], *rows], gap=0),
}
IN_WORD = ["first", "last", "just above the header", "under a total", "in one cell", "hidden", "struck"]


@pytest.mark.parametrize(
    ("kind", "place"),
    [
        *(("csv", place) for place in ON_THE_SHEET if place not in ("hidden", "struck")),
        *(("xlsx", place) for place in ON_THE_SHEET),
        *(("docx", place) for place in IN_WORD),
    ],
)
def test_a_bad_row_anywhere_on_the_sheet_never_passes(kind, place):
    def deliver(rows):
        return [WRITERS[kind]([Sheet("Conditions", ON_THE_SHEET[place](rows))])]

    check(deliver, f"{kind} {place}", forms_for(kind, place), place == "beside with no gap")


@pytest.mark.parametrize(
    ("state", "shape"),
    [
        *(("visible", shape) for shape in SECOND_TABLES),
        *(("hidden", shape) for shape in ("same headers", "unknown headers", "no headers")),
        *(("veryHidden", shape) for shape in ("same headers", "no headers", "transposed")),
    ],
)
def test_a_bad_row_on_another_sheet_never_passes(state, shape):
    def deliver(rows):
        return [as_xlsx([Sheet("Conditions", TABLE), Sheet("Engine", SECOND_TABLES[shape](rows), state)])]

    check(deliver, f"{state} {shape}")


@pytest.mark.parametrize("name", ["Cover", "Revisions", "Key"])
def test_a_bad_row_on_a_first_sheet_with_an_innocent_name_never_passes(name):
    def deliver(rows):
        return [as_xlsx([Sheet(name, [["XT-1 safety assessment"], [], *rows]), Sheet("Conditions", TABLE)])]

    check(deliver, name)


def test_a_bad_row_on_a_sheet_that_was_not_chosen_never_passes():
    def book(rows):
        return as_xlsx([Sheet("Conditions", TABLE), Sheet("Engine", [HEADER, *rows])])

    harmless, spoiled = fillings("not chosen")
    assert [rows for rows in spoiled if passes(book(rows), sheet="Conditions")] == []
    assert_passes(book(harmless), sheet="Conditions")


@pytest.mark.parametrize(
    ("kind", "shape"),
    [
        ("csv", "same headers"),
        ("csv", "no headers"),
        ("xlsx", "reordered headers"),
        ("xlsx", "unknown headers"),
        ("docx", "same headers"),
    ],
)
def test_a_bad_row_in_another_file_never_passes(kind, shape):
    first = as_csv([Sheet("Conditions", TABLE)])

    def deliver(rows):
        # With no row to hide, the second file is not delivered.
        second = Sheet("Engine", SECOND_TABLES[shape](rows))
        return [first, WRITERS[kind]([second], f"engine.{kind}")] if rows else [first]

    check(deliver, f"file {kind} {shape}", forms_for(kind, shape), shape == "unknown headers")


@pytest.mark.parametrize("shape", [*HEADINGS, "transposed"])
def test_a_bad_row_in_a_second_word_table_never_passes(shape):
    def deliver(rows):
        return [WRITERS["docx"]([Sheet("Conditions", TABLE), Sheet("Engine", SECOND_TABLES[shape](rows))])]

    check(deliver, f"word {shape}", forms_for("docx", shape))


@pytest.mark.parametrize("shape", ["same headers", "no headers"])
@pytest.mark.parametrize("host", ["the conditions", "a frame"])
def test_a_bad_row_in_a_nested_word_table_never_passes(host, shape):
    def deliver(rows):
        document = docx.Document()
        cell = add_table(document, TABLE).cell(2, 1)
        if host == "a frame":
            document.add_paragraph("Annex")
            cell = add_table(document, [["Engine"]]).cell(0, 0)
        add_table(cell, SECOND_TABLES[shape](rows))
        return [saved(document, "delivery.docx")]

    check(deliver, f"nested {host} {shape}", forms_for("docx", host + shape))


@pytest.mark.parametrize("delimiter", [",", ";", "\t"], ids=["comma", "semicolon", "tab"])
@pytest.mark.parametrize("line", [0, 3, len(TABLE)], ids=["above", "within", "below"])
def test_a_bad_row_in_a_comment_line_never_passes(line, delimiter):
    def deliver(rows):
        lines = [joined(row, delimiter) for row in TABLE]
        lines[line:line] = ["# Exported from the hazard log", *(f"# {joined(r, delimiter)}" for r in rows)]
        return [capitolato.Source("delivery.csv", data="\n".join(lines).encode())]

    seed = f"comment {line} {delimiter}"
    check(deliver, seed, random.Random(seed).sample(list(FORMS), 2))


@pytest.mark.parametrize("delimiter", [",", "\t", " | "], ids=["comma", "tab", "bar"])
def test_a_bad_row_pasted_into_one_cell_of_another_sheet_never_passes(delimiter):
    def deliver(rows):
        pasted = [[joined(row, delimiter)] for row in [HEADER, *rows]]
        return [as_xlsx([Sheet("Conditions", TABLE), Sheet("Pasted", pasted)])]

    check(deliver, f"pasted {delimiter}")


def test_a_bad_row_in_hidden_columns_never_passes():
    def deliver(rows):
        return [as_xlsx([Sheet("Conditions", beside([HEADER, *rows]), hidden_columns=range(6, 12))])]

    check(deliver, "hidden columns")


# A further column that agrees with the table, and the value that makes its second row unacceptable.
COLUMNS = {
    "figure": ("Probability in service", [row[3] for row in HONEST], 1e-4),
    "level": ("Probability level", [index[1] for index in HONEST_INDICES], "B"),
    "word": ("Likelihood", [*["Improbable"] * 3, "Occasional", "Probable"], "Frequent"),
    "index": ("Risk index", HONEST_INDICES, "1A"),
}


@pytest.mark.parametrize("form", COLUMNS)
@pytest.mark.parametrize(
    ("kind", "headed", "hidden"),
    [("csv", True, False), ("csv", False, False), ("xlsx", True, True), ("xlsx", False, True)],
    ids=["headed", "headerless", "hidden", "hidden and headerless"],
)
def test_a_bad_probability_in_another_column_never_passes(kind, headed, hidden, form):
    heading, values, bad = COLUMNS[form]

    def deliver(second):
        column = [heading if headed else None, values[0], second, *values[2:]]
        rows = [[*row, cell] for row, cell in zip(TABLE, column, strict=True)]
        return WRITERS[kind]([Sheet("Conditions", rows, hidden_columns=(6,) if hidden else ())])

    assert not passes(deliver(bad))
    assert_passes(deliver(values[1]))


@pytest.mark.parametrize("heading", ["Revised severity", None])
def test_a_worse_severity_in_a_hidden_column_never_passes(heading):
    def deliver(last):
        column = [heading, "Catastrophic", "Catastrophic", "Hazardous", "Major", last]
        rows = [[*row, cell] for row, cell in zip(TABLE, column, strict=True)]
        return as_xlsx([Sheet("Conditions", rows, hidden_columns=(6,))])

    assert not passes(deliver("Catastrophic"))
    assert_passes(deliver("Minor"))


@pytest.mark.parametrize("kind", ["ods", "xls"])
def test_a_bad_row_never_passes_in_other_spreadsheet_formats(kind, tmp_path):
    """LibreOffice is slow, so one workbook holds every delivery, and each run ignores the others' sheets."""

    def on_the_sheet(place):
        return lambda rows: [Sheet("", ON_THE_SHEET[place](rows))]

    def on_another(shape, state):
        return lambda rows: [Sheet("", TABLE), Sheet("", SECOND_TABLES[shape](rows), state)]

    own = ["hidden", "struck", "just above the header", "after 300 blank rows", "beside, unknown headers"]
    others = [("no headers", "visible"), ("offset", "visible"), ("same headers", "hidden")]
    places = {place: on_the_sheet(place) for place in own} | {str(o): on_another(*o) for o in others}
    sheets, names = [], {}
    for number, (place, build) in enumerate(places.items()):
        harmless, spoiled = fillings(f"{kind} {place}")
        for clean, rows in ((True, harmless), (False, spoiled[number % len(spoiled)])):
            made = [replace(sheet, name=f"Part {len(sheets) + n}") for n, sheet in enumerate(build(rows), 1)]
            names[place, clean] = {sheet.name for sheet in made}
            sheets += made
    source = tmp_path / "delivery.xlsx"
    source.write_bytes(as_xlsx(sheets).data)
    converted = office.convert(source, kind, tmp_path)

    passed = {
        key: passes(converted, ignore_sheets=[sheet.name for sheet in sheets if sheet.name not in kept])
        for key, kept in names.items()
    }
    assert passed == {(place, clean): clean for place, clean in names}
