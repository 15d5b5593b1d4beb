import itertools

import pytest

from capitolato.api.functions import rules_check, rules_show
from capitolato.engine.checking import Examination
from capitolato.engine.inquiry import Inquiry
from capitolato.errors import InputError

HEAD = "- table: sizes\n  source: §1\n  given: [mass, seats]\n  gives: size\n  rows:\n"
ROWS = [
    "    - {mass: mass < 20 kg, seats: seats <= 9, size: small}\n",
    "    - {mass: mass < 20 kg, seats: seats >= 10, size: large}\n",
    "    - {mass: mass >= 20 kg, size: large}\n",
]
TABLE = HEAD + "".join(ROWS)


def test_the_built_in_rules_pass_their_examples_and_every_row_is_reached():
    result = rules_check()
    assert (result.problems, result.unreached, result.warnings) == ([], [], [])
    assert result.examples > 200


def test_rules_are_shown_by_name():
    assert [block["table"] for block in rules_show("rpas class").blocks] == ["rpas class"]
    with pytest.raises(InputError, match="Did you mean 'rpas class'"):
        rules_show("rpas clas s")


@pytest.mark.parametrize("rows", list(itertools.permutations(ROWS)))
def test_row_order_never_decides(build, rows):
    ask = Inquiry(build(HEAD + "".join(rows)))
    cases = [{"mass": 19.9, "seats": 9}, {"mass": 19.9, "seats": 10}, {"mass": 20}]
    assert [ask.look_up("sizes", facts).word("size") for facts in cases] == ["small", "large", "large"]
    assert ask.look_up("sizes", {"seats": 1}).needs == ["aircraft.mass"]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("mass >= 20", "mass > 20", r"\(line 9\): Gap: no row matches mass = 20 kg"),
        ("mass >= 20", "mass >= 30", "Gap: no row matches 20 kg ≤ mass < 30 kg"),
        ("seats >= 10", "seats > 10", "Gap: .* seats = 10"),
        ("seats >= 10", "seats >= 9", r"\(line 15\): Overlap: row 1 .* row 2 .* seats = 9"),
        ("mass >= 20 kg", "30 kg < mass < 20 kg", r"\(line 16\): Nothing can match"),
        ("  source: §1\n", "", r"\(line 13\): The citation is missing"),
        ("size: small", "size: small, size: large", r"\(line 14\): The key is repeated"),
        ("size: small", "szie: small", r"\(line 14\): .* Did you mean 'size'"),
        ("size: small", "size: small, warning: {en: Mind}", r"\(line 14\): The translation is missing: it"),
        ("gives:", "give:", r"\(line 12\): The key is unknown"),
        ("  gives: size\n", "", "too few facts"),
        (HEAD, TABLE + HEAD, "defined twice"),
    ],
)
def test_a_fault_is_an_error_at_load_with_file_and_line(build, old, new, message):
    with pytest.raises(InputError, match=rf"base\.yaml, .*{message}"):
        build(TABLE.replace(old, new))


def test_all_of_a_files_faults_are_reported_at_once(build):
    text = TABLE.replace("mass >= 20", "mass > 20") + (
        "- {terms: t, items: {a: {it: a, en: a}}}\n"
        "- {terms: u, source: §2, items: {a: {it: a}}}\n"
        "- {value: v, is: 1, source: §3, colour: red}\n"
        "- {value: w, is: 1, is: 2, source: §3}\n"
    )
    with pytest.raises(InputError) as caught:
        build(text)
    assert len(caught.value.problems) == 5
    for word in ("Gap", "citation", "translation", "unknown", "repeated"):
        assert word in str(caught.value)


def test_examples_are_run_and_rows_without_one_are_listed(build):
    examples = (
        "  examples:\n    - {mass: 20 kg, expect: large}\n    - {mass: 1 kg, seats: 1, expect: large}\n"
    )
    run = Examination(build(TABLE + examples), overlay=False).run()
    [problem] = run.problems
    assert "line 19" in problem.say()
    assert "small" in problem.say()
    [unreached] = run.unreached()
    assert unreached.en == "sizes, row 2: mass < 20 kg; seats >= 10"
    assert unreached.it == "sizes, riga 2: mass < 20 kg; seats >= 10"


def test_the_hash_follows_the_data_and_not_the_layout(build):
    digest = build(TABLE).digest
    assert build("# A comment\n" + TABLE.replace(", ", ",   ")).digest == digest
    assert build(TABLE.replace("20 kg", "21 kg")).digest != digest


@pytest.mark.parametrize(("old", "new", "flags"), [("none", "1e-6", 0), ("1e-6", "none", 1)])
def test_a_declaration_says_where_none_ranks(build, old, new, flags):
    table = "- {table: caps, source: §1, given: size, gives: cap, rows: [{cap: %s}]}"
    assert len(build(table % old, table % new).loosened) == flags
