"""Contractors' own layouts: columns told by their values, tables in parts, MTBF and units by row."""

import random

import pytest

from capitolato.core.faulttree.model import Event, Gate
from capitolato.errors import InputError
from capitolato.files import Source
from capitolato.readers.tables.model import Book, Sheet
from capitolato.readers.trees.reading import forest_in, read_model, read_models


def files(*tables):
    return [Source(f"t{n}.csv", data="\n".join(lines).encode()) for n, lines in enumerate(tables)]


def sheets(*tables):
    made = [
        Sheet(f"s{k}", rows=[(n, row.split(";")) for n, row in enumerate(lines, 1)])
        for k, lines in enumerate(tables)
    ]
    return forest_in(Book(Source("t.xlsx"), made))


def event(headers, cells, flight=None):
    table = [f"id;type;inputs;{headers}", "T;or;a", f"a;event;;{cells}"]
    return read_model(files(table), flight=flight).trees.events["a"]


def random_tree(rng):
    """Its gates, its events' rates, and its rows from the top down as (level, name, parent)."""
    gates, rates, rows = {}, {}, []

    def grow(level, parent):
        name = f"N{len(rows)}"
        rows.append((level, name, parent))
        if level == 0 or (level < 3 and rng.random() < 0.5):
            inputs = tuple(grow(level + 1, name) for _ in range(rng.randint(2, 3)))
            gates[name] = Gate(rng.choice(["and", "or"]), inputs)
        else:
            rates[name] = rng.choice([1e-4, 2e-5, 5e-6])
        return name

    grow(0, "")
    return gates, rates, rows


@pytest.mark.parametrize("seed", range(15))
def test_every_layout_gives_the_same_tree(seed):
    gates, rates, rows = random_tree(random.Random(seed))
    kind = {name: gates[name].connective if name in gates else "" for _, name, _ in rows}
    rate = {name: rates.get(name, "") for name in kind}
    below = {name: gates[name].inputs if name in gates else () for name in kind}
    nodes = ["id;type;rate", *(f"{n};{kind[n] or 'basic'};{rate[n]}" for n in kind)]
    layouts = [
        [["id;type;Goes to;rate", *(f"{n};{kind[n] or 'basic'};{p};{rate[n]}" for _, n, p in rows)]],
        [["id;type;Causes;rate", *(f"{n};{kind[n]};{'|'.join(below[n])};{rate[n]}" for n in kind)]],
        [
            [
                "id;parent;Gate;rate",
                *(f"{n};{p or 'root'};{kind[n] or '-'};{rate[n] or '-'}" for _, n, p in rows),
            ]
        ],
        [["Level;id;Boolean;rate", *(f"{level + 1};{n};{kind[n]};{rate[n]}" for level, n, _ in rows)]],
        [
            ["Gate;Type;Input 1;Input 2;Input 3", *(f"{n};{kind[n]};{';'.join(below[n])}" for n in gates)],
            ["Event;MTBF (h)", *(f"{n};{round(1 / rates[n])}" for n in rates)],
        ],
        [["Parent;Child", *(f"{p};{n}" for _, n, p in rows if p)], nodes],
        [nodes, ["Gate;Inputs", *(f"{n};{' '.join(below[n])}" for n in gates)]],
        [nodes, ["Parent;Child", *(f"{'' if i else g};{n}" for g in gates for i, n in enumerate(below[g]))]],
        [nodes, ["id;parent", *(f"{n};{p}" for _, n, p in rows)]],
    ]
    for tables in layouts:
        for forest in (sheets(*tables), *read_models(files(*tables))):
            assert forest.trees.gates == gates, tables
            assert forest.trees.events == {name: Event(rate=each) for name, each in rates.items()}, tables


def test_a_column_told_by_its_values_brings_a_warning():
    forest = sheets(["id;type;Goes to;rate", "T;and", "a;basic;T;1e-4", "b;basic;T;1e-4"])
    assert "'Goes to'" in str(forest.warnings[0])


@pytest.mark.parametrize(
    "lines",
    [
        ["id;type;X;Y;rate", "T;or", "G;and;T;T", "a;basic;G;T;1e-4", "b;basic;T;G;1e-4"],
        ["id;type;Tree;rate", "T;or", "G;and;T", "a;basic;T;1e-4", "b;basic;T;1e-4"],
        ["Level;id;type;rate", "0;T;or", "1;G;and", "1;H;and", "2;a;basic;1e-4", "2;b;basic;1e-4"],
        ["Level;id;type;rate", "0;T;or", "2;a;basic;1e-4", "1;b;basic;1e-4"],
        ["id;type;inputs;rate", "T;or;G a", "G;;a;1e-4", "a;;;1e-4"],
        ["id;type;inputs;rate", "T;and;a|b c", "a;;;1e-4", "b;;;1e-4", "c;;;1e-4"],
        ["id;type;parent;rate", "T;or", "G;;T;1e-4", "a;;G;1e-4"],
    ],
)
def test_links_in_doubt_are_refused(lines):
    with pytest.raises(InputError):
        sheets(lines)


def test_two_tables_of_links_must_agree():
    nodes = ["id;type;rate", "T;and", "a;basic;1e-4", "b;basic;1e-4", "c;basic;1e-4"]
    with pytest.raises(InputError, match="defined differently"):
        sheets(nodes, ["Parent;Child", "T;a", "T;b"], ["Parent;Child", "T;a", "T;c"])


def test_other_tables_are_no_trees():
    conditions = [
        "id;Severity;Combination;inputs;probability",
        "FC-1;Major;AND;FCS;1e-5",
        "FC-2;Minor;OR;ECS;1e-4",
    ]
    parts = ["id;type;MTBF (h)", "P1;E;8000", "P2;M;9000"]
    assert sheets(conditions, parts, ["Parent;Child", "P1;P2"]) is None


def test_a_bar_may_belong_to_a_name():
    assert sheets(["id;type;inputs;rate", "T;or;a|b", "a|b;basic;;1e-4"]).trees.gates["T"].inputs == ("a|b",)


@pytest.mark.parametrize(
    ("headers", "cells", "expected"),
    [
        ("MTTF", "4000 h", Event(rate=2.5e-4)),
        ("MTBF;Unit", "4000;hours", Event(rate=2.5e-4)),
        ("rate;Unit", "20;FIT", Event(rate=2e-8)),
        ("rate;Rate unit;exposure;Time unit", "3;FPMH;30;min", Event(rate=3e-6, exposure=0.5)),
        ("rate;Unit;interval;Unit", "3;FPMH;200;FH", Event(rate=3e-6, interval=200)),
        ("rate (FIT);interval;Units", "20;200;hours", Event(rate=2e-8, interval=200)),
        ("rate;Unavailability", ";0.02", Event(0.02)),
        ("rate;Unavailability", "1e-5;0.02", Event(rate=1e-5)),
        ("rate;Check interval (flights)", "1e-5;40", Event(rate=1e-5, interval=100)),
    ],
)
def test_figures(headers, cells, expected):
    assert event(headers, cells, flight=2.5) == expected


@pytest.mark.parametrize(
    ("headers", "cells", "said"),
    [
        ("MTBF", "4000", "no unit"),
        ("MTBF (years)", "4", "calendar"),
        ("MTBF (h)", "0", "not above zero"),
        ("rate;interval;Units", "1e-5;30;min", "not understood"),
        ("rate;Unit", "1e-5;years", "calendar"),
        ("rate;Unit", "1e-5;per year", "may change the answer"),
        ("rate;Rate unit", "1e-5;per cycle", "may change the answer"),
        ("probability;Unit", "1e-5;1/h", "rate column"),
        ("rate;interval", "1e-5;40 flights", "length of a flight"),
    ],
)
def test_figures_in_doubt_are_refused(headers, cells, said):
    with pytest.raises(InputError, match=said):
        event(headers, cells)


def test_a_rate_whose_unit_is_left_blank_is_refused():
    with pytest.raises(InputError, match="may change the answer"):
        sheets(["id;type;inputs;rate;unit", "T;or;a b", "a;basic;;20;FIT", "b;basic;;0.5"])


PUMPS = [
    "id;type;inputs;rate;CCF group",
    "T;and;a b c",
    "a;basic;;1e-4;P",
    "b;basic;;1e-4;P",
    "c;basic;;1e-4",
]


@pytest.mark.parametrize("header", ["CCF group;Beta (%)", "Name;Beta (%)"])
def test_factors_in_a_table_of_their_own(header):
    tables = PUMPS, [header, "P;5"]
    for forest in (sheets(*tables), *read_models(files(*tables))):
        rates = {name: each.rate for name, each in forest.trees.events.items()}
        assert rates == pytest.approx({"a [1]": 9.5e-5, "b [1]": 9.5e-5, "P [CCF]": 5e-6, "c": 1e-4})
        assert not forest.unread


@pytest.mark.parametrize(
    "factors", [["CCF group;Beta;Members", "P;0.05;a b c"], ["CCF group;Beta", "P;0.05", "Q;0.1"]]
)
def test_factors_that_are_not_applied_are_reported(factors):
    assert any(part.bears for part in sheets(PUMPS, factors).unread)
