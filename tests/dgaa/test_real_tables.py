"""Tables as contractors deliver them: units, scales, totals, notes, scores and spreadsheet formats."""

import io

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from office import convert
from programmes import findings, programme, refusal, warns

import capitolato
from capitolato.errors import InputError

HEAD = "id;description;severity;probability\n"
BODY = "FC-1;Loss of pitch;1;2e-9\nFC-2;Total loss of thrust;2;3e-8\n"


def read(table, **options):
    data = table.encode() if isinstance(table, str) else table
    return capitolato.classify(programme("S6"), capitolato.Source("t", data=data), **options)


def said(table, **options):
    return "\n".join(problem.say() for problem in refusal(read, table, **options))


def under(header, *cells):
    return f'id;severity;"{header}"\n' + "".join(f"FC-{n};1;{cell}\n" for n, cell in enumerate(cells, 1))


def workbook(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book


def saved(book):
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


@pytest.mark.parametrize(
    "header",
    [
        *("P [/h]", "P [1/h]", "P [h⁻¹]", "P (h-1)", "P/FH", "P [-]", "Probability (0-1)", "Probability (1)"),
        *("Probability_per_flight_hour", "ProbabilityPerFlightHour", "Probabilità per ora di volo"),
        *("Probabilità / Probability [1/h]", "Probabilità [/h]\nProbability [/h]", "Probability (FTA)"),
        *("Probabilidade (por hora de voo)", "Failure rate (failures/hour)", "Probability*", "Probability¹"),
    ],
)
def test_a_header_per_flight_hour_leaves_the_figures_alone(header):
    result = read(under(header, "2,5E-08"))
    assert (result.conditions[0].probability, result.warnings) == (2.5e-8, [])


@pytest.mark.parametrize(
    ("header", "p"),
    [
        *((h, 2.5e-2) for h in ("P [%]", "Probability %", "Probabilità (% per ora)", "P (percent)")),
        *((h, 2.5e-6) for h in ("P x10^-6", "P (×10⁻⁶)", "P [1e-6/h]", "P [10-6/h]", "P (x 1E-06 per FH)")),
        *((h, 2.5e-6) for h in ("P per million hours", "P [/10^6 h]", "Failure rate (FPMH)", "P (E-6)")),
        *((h, 2.5e-6) for h in ("Probabilità per milione di ore", "P per 1.000.000 ore", "P [ppm]")),
        ("P per 100,000 flight hours", 2.5e-5),
        ("P [/1000 FH]", 2.5e-3),
        *((h, 2.5e-9) for h in ("Failure rate [FIT]", "Probability FIT", "Probability in FIT", "P_FIT")),
        *((h, 2.5e-9) for h in ("Probabilità in fit", "Taxa de falha em FITs", "Probability, FIT")),
        *((h, 2.5e-6) for h in ("Probability ppm", "Failure rate in FPMH", "Probability in 1e-6")),
        *((h, 2.5e-2) for h in ("Probability in %", "Probabilità percentuale")),
    ],
)
def test_a_scale_in_the_header_is_applied_and_stated(header, p):
    result = read(under(header, "2,5", "<2.5"))
    assert [c.probability for c in result.conditions] == [p, p]
    assert warns(result, "multiplied by")


@pytest.mark.parametrize("header", ["Probability fit", "Probability of pump fit"])
def test_a_word_that_is_no_scale_leaves_the_figure_out_of_range(header):
    with pytest.raises(InputError):
        read(under(header, "2,5"))


@given(
    st.integers(1, 999), st.integers(3, 12), st.sampled_from(["P x10^-{}", "P [1e-{}/h]", "P per 10^{} h"])
)
def test_any_power_of_ten_scales_exactly(figure, power, header):
    assert read(under(header.format(power), figure)).conditions[0].probability == float(f"{figure}e-{power}")


@pytest.mark.parametrize(
    "header",
    [
        *("P [min-1]", "P [s⁻¹]", "P per flight leg", "P (per event)", "P per widget", "P [1/flight]"),
        *("P (mission)", "P per million flights", "P x10^6", "P [10^6]", "P (x1000)", "P [‰]", "P [/year]"),
        *("P [%] per million hours", "Probabilità per volo", "P (% per mission)", "P [1/min]"),
    ],
)
@pytest.mark.parametrize("columns", [None, {"probability": "C"}])
def test_another_unit_or_an_ambiguous_scale_is_refused(header, columns):
    assert "cell C1 (probability): The column" in said(under(header, "0.01"), columns=columns)


@pytest.mark.parametrize("header", ["P [/wk]", "P (Rossi)", "P per 2 hours", "P per engine hour", "P [/Mh]"])
def test_an_unknown_word_that_may_be_a_unit_needs_confirming(header):
    assert f'--column probability="{header}"' in said(under(header, "1e-9"))
    assert warns(read(under(header, "1e-9"), columns={"probability": "C"}), "unclear")
    assert read(under(header, "E")).conditions[0].level == "E"


@pytest.mark.parametrize("cell", ["2.5e-8", "3/h", "5%"])
def test_a_figure_that_may_already_hold_the_scale_is_refused(cell):
    assert "cell C2" in said(under("P per million hours", cell))


def test_a_scale_on_a_second_header_row_is_applied():
    assert read("id;severity;P\n;;[x10^-6]\nFC-1;1;3").conditions[0].probability == 3e-6


def test_a_unit_column_is_heeded():
    table = "id;severity;P;Unit\nFC-1;1;1e-9;1/h\nFC-2;1;1e-9;Fuel pump\nFC-3;1;1e-9;per flight"
    (problem,) = refusal(read, table)
    assert "cell D4" in problem.say()


@pytest.mark.parametrize(
    "footer",
    [
        *(
            "Total;;;3.2e-8",
            ";Totale;;3,2E-08",
            ";;TOTAL:;3.2e-8",
            "Totale cat. 1;;;2e-9",
            "Total;;1;2e-9",
            "Total;2;;",
        ),
        *("Note: figures from the fault trees", ";Nota: valori preliminari", "* preliminary", "Page 1 of 1"),
        *("Prepared by:;Safety office;Date:;2026-03-01", "Company confidential", "End of table"),
        "Notes\n1. The figures are preliminary;see the report",
    ],
)
def test_a_total_or_a_note_is_skipped_and_named(footer):
    result = read(f"{HEAD}{BODY}\n{footer}")
    assert [c.id for c in result.conditions] == ["FC-1", "FC-2"]
    assert any(line.place.startswith("5") for line in result.ledger if line.kind == "rows" and not line.used)
    assert "left-out" not in [f.rule for f in result.findings]


def test_section_titles_and_subtotals_are_skipped():
    result = read(f"{HEAD}Flight controls\n{BODY}Subtotal;;;3e-8\nFuel\nFC-3;Leak;3;1e-6")
    assert [c.id for c in result.conditions] == ["FC-1", "FC-2", "FC-3"]


@pytest.mark.parametrize(
    "last",
    [
        *("FC-3", "HYD-7", "FC-3;Total;;1e-3", ";Total loss of fuel;;1e-3", ";Loss of brakes", ";;;1e-3"),
        *("FC-3 Loss of the brakes", ";Data link loss", "Total;;1;2e-6", "*FC-3;Fire;;1e-3", "Fire;;bad;E"),
        *("*FC-3;Fire", "Notes\nFC-3;Fire"),
    ],
)
def test_an_unfinished_condition_is_never_taken_for_a_note(last):
    assert f"row {4 + last.count(chr(10))}," in said(HEAD + BODY + last)


@pytest.mark.parametrize("header", ["Level", "Likelihood", "Livello di probabilità"])
def test_a_level_column_stands_in_for_an_empty_probability(header):
    result = read(f"id;severity;probability;{header}\nFC-1;1;;C\nFC-2;2;n/a;Improbabile\nFC-3;2;1e-9;")
    assert [(c.level, c.probability) for c in result.conditions] == [("C", None), ("E", None), ("E", 1e-9)]
    assert result.table.columns["level"] == header
    assert warns(result, "is used. Rows: 2, 3.")


@pytest.mark.parametrize(
    "table",
    [
        "id;severity;probability;Level\nFC-1;3;;D\nFC-2;1;1e-9;A",
        "id;severity;probability;Level;Decision\nFC-1;3;;E;",
        "id;severity;probability;Likelihood;Frequency\nFC-1;3;;E;B",
    ],
)
def test_a_level_column_that_may_mean_something_else_is_only_offered(table):
    result = read(table)
    assert findings(result)["missing-probability", "open"] == ["FC-1"]
    assert warns(result, f'--column probability="{table.split(";")[3].split()[0]}"')


def test_remote_in_a_stand_in_column_is_asked_about_once():
    (problem,) = refusal(read, "id;severity;P;Likelihood\nFC-1;1;;Remote\nFC-2;1;;Remote")
    assert "cell D2 (probability) and rows 3" in problem.say()
    assert "--vocabulary" in problem.say()


@pytest.mark.parametrize(
    "table", [under("Likelihood", 1, 1), under("Probability (1-5)", 1), under("Probability", 1, 3, 5)]
)
def test_likelihood_scores_are_refused(table):
    problem, offer = refusal(read, table)
    assert "holds scores" in problem.say()
    assert "--layout" in offer.say()


def test_a_lone_probability_of_one_is_read_with_a_warning():
    result = read(under("Probability", 1, "1e-9"))
    assert result.conditions[0].level == "A"
    assert warns(result, "exactly 1")


@pytest.mark.parametrize(
    "header",
    ["Severity (1-5)", "Severità [1–10]", "Severity (0 to 4)", "Sev (4 = catastrophic)", "Sev (I-V)"],
)
def test_severity_numbers_are_refused_where_the_header_shows_another_scale(header):
    assert "another scale" in said(f"id;{header};P\nFC-1;4;1e-9")
    assert read(f"id;{header};P\nFC-1;Catastrophic;1e-9").conditions[0].severity == 1


@pytest.mark.parametrize("header", ["Severity (1-4)", "Severity (I–IV)", "Severity (1 = catastrophic)"])
def test_severity_numbers_are_read_where_the_header_shows_this_scale(header):
    assert read(f"id;{header};P\nFC-1;4;1e-9").conditions[0].severity == 4


def test_an_objective_is_used_only_on_request_and_never_passes():
    table = under("Probability_Objective", "<10⁻⁹")
    assert read(table).conditions[0].level is None
    result = read(table, columns={"probability": "Probability_Objective"})
    assert result.conditions[0].level == "E"
    assert any(f.status == "open" and "objective" in f.rule for f in result.findings)


@pytest.fixture(scope="module")
def delivery(tmp_path_factory):
    book = workbook(
        ["Hazard log"],
        [],
        ["Hazard_ID", "Sistema", "Descrizione", "Severità", "Probabilità [%]"],
        ["007", "Fuel", "=1+41", "Catastrófico", 2.5e-8],
        ["3.10", None, "Fire", "cat. 2", "=3*10^-4"],
        ["1E5", "Escape", "Jam", "IV", "<1e-3"],
        ["Totale", None, None, None, "=SUM(E4:E6)"],
        ["Nota: valori preliminari, da confermare"],
    )
    sheet = book.active
    sheet["C4"].data_type = "s"
    sheet["E4"].number_format = "0.00%"
    sheet.merge_cells("A1:E1")
    sheet.merge_cells("B4:B5")
    book.create_sheet("Cover", 0).append(["Issue 2"])
    path = tmp_path_factory.mktemp("delivery") / "log.xlsx"
    book.save(path)
    return path


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_what_libreoffice_saves_reads_alike(delivery, kind, tmp_path):
    result = read(convert(delivery, kind, tmp_path).read_bytes())
    assert [(c.id, c.system, c.description, c.severity, c.probability) for c in result.conditions] == [
        ("007", "Fuel", "=1+41", 1, 2.5e-8),
        ("3.10", "Fuel", "Fire", 2, 3e-6),
        ("1E5", "Escape", "Jam", 4, 1e-5),
    ]


def test_a_formula_with_no_stored_value_is_reported_by_its_cell(delivery):
    (problem,) = refusal(read, delivery.read_bytes())
    assert "cell E5 (probability): The formula has no stored value" in problem.say()


def test_an_error_value_is_reported_by_its_cell():
    assert "cell C2" in said(saved(workbook(["id", "severity", "P"], ["FC-1", 1, "#DIV/0!"])))


@pytest.mark.parametrize("error", ["#REF!", "#VALORE!", "#N/D", "#NOME?", "Err:502"])
def test_an_error_value_saved_as_text_is_no_justification(error):
    assert "cell D2 (justification): The cell holds" in said(
        f"id;severity;P;justification\nFC-1;1;2e-8;{error}"
    )


@pytest.mark.parametrize(
    "note", ["Note: probabilities are per flight", "# values in %", "Nota: valori per milione di ore"]
)
def test_a_unit_stated_in_a_title_or_note_is_heeded(note):
    assert "cell A1 (probability): The note" in said(f"{note}\n{HEAD}{BODY}")
    assert "cell A4 (probability): The note" in said(f"{HEAD}{BODY}{note}")
    assert read(f"{note}\n{under('P [/h]', '1e-9')}").conditions[0].probability == 1e-9


@pytest.mark.parametrize(
    "note",
    ["Probabilities per flight hour", "Values as per the fault trees, 90% confidence", "Hazards per mission"],
)
def test_a_harmless_title_is_passed_over(note):
    assert len(read(f"{note}\n{HEAD}{BODY}").conditions) == 2


@pytest.mark.parametrize("header", ["Probability - Objectives", "Probabilità (obiettivi)"])
def test_a_column_of_objectives_is_known_in_any_spelling(header):
    assert findings(read(under(header, "1e-9")))["missing-probability", "open"] == ["FC-1"]


def test_a_column_of_residual_figures_counts():
    assert read(under("P (after mitigation)", "1e-9")).conditions[0].probability == 1e-9


def test_residual_columns_win_over_initial_ones():
    table = "N°;Residual severity;Residual P;Initial severity;Initial probability\n1;3;1e-10;1;1e-6"
    assert [(c.severity, c.probability) for c in read(table).conditions] == [(3, 1e-10)]


def test_a_column_given_for_an_unknown_key_is_refused():
    with pytest.raises(InputError, match="does not know 'colour'"):
        read(under("probability", "1e-9"), columns={"colour": "A"})
