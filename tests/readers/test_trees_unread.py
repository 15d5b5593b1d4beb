"""Nothing that bears on a tree is dropped from a sheet, a column or a title."""

import pytest

from capitolato.errors import InputError
from capitolato.files import Source
from capitolato.readers.tables.model import Book, Sheet
from capitolato.readers.trees.reading import forest_in

BODY = ("T;or;a b", "a;event;;1e-4", "b;event;;1e-4")


def read(*lines):
    rows = [(n, line.split(";")) for n, line in enumerate(lines, 1)]
    return forest_in(Book(Source("t.xlsx"), [Sheet("s", rows=rows)]))


def beside(header, gate="", event=""):
    return read(
        f"id;type;inputs;rate;{header}",
        "T;or;G",
        f"G;and;a;;{gate}",
        f"a;event;;1e-4;{event}",
        "c;event;;1e-3",
    )


@pytest.mark.parametrize("header", ["Name;Logic;Inputs;Rate", "ID;Tipo porta;Eventi in ingresso;Tasso"])
def test_other_headers_are_read(header):
    assert read(header, *BODY).trees.gates["T"].inputs == ("a", "b")


@pytest.mark.parametrize(
    "lines",
    [("W;X;Y;Z", *BODY), ("W;Type;Below;Rate", *BODY), ("W;X;Y", "T;or;G H", "G;and;a b", "H;and;c d")],
)
def test_gates_under_unknown_headers_are_refused(lines):
    with pytest.raises(InputError, match="seems to hold a fault tree"):
        read(*lines)


def test_an_ordinary_table_raises_nothing():
    assert read("n;level;word;text", "1;E;and;pump and valve", "2;O;o;olio e acqua", "3;E;e;an event") is None


@pytest.mark.parametrize("header", ["Periodicità (h)", "Inspection (h)", "Tau (h)"])
def test_interval_words(header):
    assert beside(header, event="5000").trees.events["a"].interval == 5000


@pytest.mark.parametrize(
    "column",
    [
        ("T (h)", "", "10"),
        ("MTBI", "", "1000 h"),
        ("latent", "", "yes"),
        ("Mode", "", "Latente"),
        ("", "c"),
        ("Input 2", "c"),
    ],
)
def test_a_column_that_bears_on_the_tree_is_refused(column):
    with pytest.raises(InputError, match="may change the answer"):
        beside(*column)


@pytest.mark.parametrize(
    "column", [("Parent", "T", "G"), ("latent", "", "no"), ("Note", "loss of c or worse", "MIL-STD-810H")]
)
def test_a_harmless_column_is_not(column):
    assert list(beside(*column).tops) == ["T"]


@pytest.mark.parametrize(
    ("title", "column"),
    [
        ("Probabilities per flight hour", "probability"),
        ("Rates per minute", "rate"),
        ("Tassi in FIT", "rate"),
        ("Rates x 1e-6 per hour", "rate"),
    ],
)
def test_a_title_with_another_unit_is_refused(title, column):
    with pytest.raises(InputError, match="gives another unit"):
        read(title, f"id;type;inputs;{column}", *BODY)


@pytest.mark.parametrize(
    "title", ["Rates per flight hour", "Probabilities per flight, rates per hour", "Loss of thrust in flight"]
)
def test_a_title_that_agrees(title):
    assert read(title, "id;type;inputs;rate", *BODY).trees.events["a"].rate == 1e-4


def test_names_that_differ_in_case():
    forest = read("id;type;inputs;rate", "T;and;a A", "a;event;;1e-4", "A;event;;1e-4")
    assert "differ only in case" in str(forest.warnings[0])


def bearing(forest):
    return [tuple(part.names) for part in forest.unread if part.bears]


@pytest.mark.parametrize("header", ["description", "Notes"])
@pytest.mark.parametrize(
    "text",
    [
        "Latent failure of the monitor (dormant, checked every 4000 FH)",
        "Guasto dormiente del monitor",
        "Verificato ogni 500 ore",
        "Found only at the C-check",
        "Covered by the 600 h inspection",
        "Shares a common cause with the other pump",
        "Pump stops, beta = 0.1",
        "The figure is per year",
    ],
)
def test_words_that_bear(header, text):
    assert bearing(beside(header, event=text)) == [("a",)]


@pytest.mark.parametrize(
    ("header", "text"),
    [
        ("Part number", "4471203"),
        ("P/N", "100234"),
        ("ATA", "29"),
        ("Rev.", "2"),
        ("Author", "M. Rossi"),
        ("Source", "NPRD-2016, 20 FIT, 1e-4 per hour"),
        ("description", "Undetected erroneous output"),
        ("description", "The battery lasts less than 30 min"),
        ("description", "Common cause failure of both pumps (beta = 10%)"),
        ("description", "Evident, not latent"),
        ("description", "Latent, and checked before each flight"),
        ("Notes", "Tested per DO-160G"),
        ("Notes", "Failure rate per flight hour from service data"),
    ],
)
def test_words_that_do_not(header, text):
    assert bearing(beside(header, event=text)) == []


@pytest.mark.parametrize(("interval", "names"), [("4000 h", []), ("400 h", [("a",)])])
def test_words_that_the_figures_hold_already(interval, names):
    lines = (
        "id;type;inputs;rate;interval;description",
        "T;or;a",
        f"a;event;;1e-5;{interval};Latent, tested every 4,000 FH",
    )
    assert bearing(read(*lines)) == names


@pytest.mark.parametrize("column", [("T2", "", "4000"), ("CCF", "", "10%"), ("CCF group", "", "pumps")])
def test_figures_beside_an_event(column):
    assert bearing(beside(*column)) == [("a",)]


@pytest.mark.parametrize(
    ("note", "column", "bears"),
    [
        ("Note: all probabilities are per flight hour.", "probability", True),
        (";;;All figures are in FIT", "rate", True),
        ("The monitors are checked every 4000 h", "rate", True),
        ("Rates are per flight hour, at 90% confidence", "rate", False),
        ("Prepared by M. Rossi, issue 2", "rate", False),
    ],
)
def test_a_note_below_the_table(note, column, bears):
    assert [part.bears for part in read(f"id;type;inputs;{column}", *BODY, note).unread] == [bears]


def test_another_sheet_that_calls_an_event_latent():
    lines = {"Tree": ["id;type;inputs;rate", *BODY], "Checks": ["Item;Owner;Interval (h)", "b;Rossi;4000"]}
    made = [Sheet(k, rows=[(n, row.split(";")) for n, row in enumerate(v, 1)]) for k, v in lines.items()]
    assert bearing(forest_in(Book(Source("t.xlsx"), made))) == [("b",)]
