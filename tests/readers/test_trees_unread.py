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
    [("W;X;Y;Z", *BODY), ("ID;Type;Parent;Rate", *BODY), ("W;X;Y", "T;or;G H", "G;and;a b", "H;and;c d")],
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
