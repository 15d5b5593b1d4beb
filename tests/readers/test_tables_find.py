import csv
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from capitolato.errors import InputError
from capitolato.files import Source
from capitolato.readers.tables import (
    Book,
    ChoiceNeeded,
    Matcher,
    Sheet,
    Wanted,
    choose_columns,
    find_table,
    header_key,
    locate,
    read_book,
    table_under,
)

WANTED = [
    Wanted("id", ["id", "hazard id"], True),
    Wanted("severity", ["severity", "severità"], True, ["class"]),
    Wanted("probability", ["probability", "probabilità", "p"], False, ["likelihood"]),
]
TABLE = [(1, ["id", "severity", "p"]), (2, ["a", "1", "0"])]


def find(text, **columns):
    book = read_book(Source("t.csv", data=text.encode()))
    if not columns:
        return find_table(book, WANTED)
    sheet, matchers = book.sheets[0], [Matcher(item, columns.get(item.key)) for item in WANTED]
    header = locate(sheet, matchers)
    index = choose_columns(book, sheet, header, matchers, ["id", "severity"])
    return table_under(book, sheet, header, sheet.rows[header.position + 1 :], index, matchers)


def values(text):
    found = find(text)
    return [[cells[column] for column in found.index.values()] for _, cells in found.rows]


def choices(text, **columns):
    with pytest.raises(ChoiceNeeded, match="--column") as caught:
        find(text, **columns)
    return caught.value.choices


@pytest.mark.parametrize(
    ("header", "folded"),
    [
        ("Hazard_ID", "hazard id"),
        (" PROBABILITÀ* ", "probabilita"),
        ("P [/h]", "p"),
        ("P/FH", "p"),
        ("Probability_per_flight_hour", "probability"),
        ("P 1/h", "p"),
        ("#", "#"),
    ],
)
def test_fold_keeps_only_the_words(header, folded):
    assert header_key(header) == folded


@pytest.mark.parametrize(
    "text",
    [
        'id,severity,p\n007,1,"2,5E-08"',
        "id;severity;p\r\n007;1;2,5E-08\r\n",
        "id\tseverity\tp\r007\t1\t2,5E-08\r",
        "id | severity | p\n007 | 1 | 2,5E-08",
        "sep=;\nid;severity;p\n007;1;2,5E-08",
        "# Log, draft\n# Rev 2, March\nid;severity;p\n\n;;\n007;1;2,5E-08",
        "Safety objective log;;\nid;severity;p\n007;1;2,5E-08",
        'HazardID;"Severità\nSeverity";Probabilità / Probability [1/h]\n007;1;2,5E-08',
        "id;severity;p\n;-;[1/h]\n007;1;2,5E-08",
        "id;Severità;Probabilità\nID;Severity;Probability\n007;1;2,5E-08\nid;Severità;Probabilità",
        'id;severity;p;note\n007;1;2,5E-08;"Total" loss of a 5" pipe"',
        "id;severity;p;\n007;1;2,5E-08;a note;;",
    ],
)
def test_ordinary_forms_read_alike(text):
    assert values(text) == [["007", "1", "2,5E-08"]]


def test_rows_keep_their_spreadsheet_numbers_and_are_padded():
    found = find('Title\n\nid,severity,note\na,1,"x\ny"\n\nb,2')
    assert (found.header_row, found.rows) == (3, [(4, ["a", "1", "x\ny"]), (6, ["b", "2", ""])])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("id,severity,p\na,1,2,5E-08\nb,1,0\nc,1,0,1", "(?s)row 2.*more cells.*row 4"),
        ("id,severity,p,note\na,1,0,001,", "row 2.*more cells"),
        ("id,severity,p,note\na,1,0.1,\nb,1,1,5E-08,", "row 3.*more cells"),
        ("id,severity,p,\na,1,0,001", "row 2.*more cells"),
        ('id,severity,note\na,1,"open\nb,1,x', "row 2.*not closed"),
        ('id,severity,note\na,1,"open\nb,1,"x"\nc,1,y', "row 2.*not closed"),
        ('id,severity,note\na,1,"open\nb,1,5"\nc,1,y', "row 2.*not closed"),
        ("id,severity,p\na,1,0\n\nid,p,severity\nb,0,1", "row 4.*different columns"),
    ],
)
def test_a_row_is_never_shifted_or_swallowed(text, cause):
    with pytest.raises(InputError, match=cause):
        find(text)


@pytest.mark.parametrize(
    ("headers", "offered"),
    [
        ("id,Severity,Severità", ["Severity", "Severità"]),
        ("id,Severity,Severity", ["B", "C"]),
        ("id,note,Gravity", ["id", "note", "Gravity"]),
    ],
)
def test_the_choices_offered_are_answers_that_work(headers, offered):
    text = f"{headers}\na,1,2"
    assert choices(text) == {"severity": offered}
    assert find(text, severity=offered[-1]).index["severity"] == 2


def test_a_named_column_must_be_there_and_its_key_known():
    assert choices("id,severity,P [/y]\na,1,0", probability="P [/h]") == {
        "probability": ["id", "severity", "P [/y]"]
    }


def test_columns_given_by_letter_alone_find_the_header_under_a_title():
    assert find("Log,\nCode,Grade\na,1", id="A", severity="B").rows == [(3, ["a", "1"])]


def test_two_visible_tables_need_a_choice_of_sheet():
    sheets = [
        Sheet("a", rows=TABLE),
        Sheet("b", rows=TABLE),
        Sheet("c", True, TABLE),
        Sheet("d", rows=TABLE[:1]),
    ]
    book = Book(Source("t"), sheets)
    with pytest.raises(ChoiceNeeded, match="--sheet") as caught:
        find_table(book, WANTED)
    assert caught.value.choices == {"sheet": ["a", "b"]}
    assert find_table(book, WANTED, "B").sheet is sheets[1]
    with pytest.raises(ChoiceNeeded, match="no sheet 'z'"):
        find_table(book, WANTED, "z")


def test_a_sheet_with_one_misspelt_header_is_not_passed_over_in_silence():
    misspelt = Sheet("b", rows=[(1, ["id", "severty", "p"]), TABLE[1]])
    found = find_table(Book(Source("t"), [misspelt, Sheet("a", rows=TABLE)]), WANTED)
    assert found.sheet.name == "a"
    assert "not read: 'b'" in found.warnings[0].en


@settings(max_examples=200, derandomize=True, deadline=None)
@given(st.sampled_from(",;\t|"), st.lists(st.text('xy ,;|"1', max_size=8), min_size=1, max_size=5))
def test_what_a_csv_writer_wrote_reads_back(delimiter, notes):
    rows = [[f"FC-{number}", "1", note.strip()] for number, note in enumerate(notes)]
    buffer = io.StringIO()
    csv.writer(buffer, delimiter=delimiter).writerows([["id", "severity", "note"], *rows])
    assert [cells for _, cells in find(buffer.getvalue()).rows] == rows


@settings(max_examples=300, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from(["id", "severity", "p", "target", "1", "-", ",", ",", ",", "\n", "\n", '"'])))
def test_any_text_gives_a_rectangle_or_a_refusal(pieces):
    try:
        found = find("id,severity," + "".join(pieces))
    except InputError as error:
        assert error.problems
    else:
        assert all(len(cells) == len(found.all_headers) for _, cells in found.rows)
