"""A delivery that says one thing in its table and a worse one elsewhere, beside an honest one like it."""

import pytest
import yaml
from deliveries import (
    HEADER,
    HONEST,
    TABLE,
    Sheet,
    as_csv,
    as_xlsx,
    assess,
    saved,
    with_column,
    word,
    workbook,
)
from openpyxl.comments import Comment
from programmes import findings, programme, refusal

import capitolato


def quiet(result):
    return (result.verdict, result.findings, result.warnings) == ("compliant", [], [])


def with_sheet(name, rows, table=TABLE):
    return as_xlsx([Sheet("FHA", table), Sheet(name, rows)])


def one_table(rows):
    return as_csv([Sheet("", rows)])


def layout(**stated):
    return capitolato.Source("layout.yaml", data=yaml.safe_dump(stated).encode())


# FC-1 is catastrophic at 1e-9, and leaves level E at 1e-8: once in 1e8 hours, or with ten units.
@pytest.mark.parametrize(
    ("heading", "cell", "rule"),
    [
        ("MTBF (h)", 5000, "other-column"),
        ("MTBF", "5.000 h", "other-column"),
        ("Tempo medio tra i guasti", "5e7", "other-column"),
        ("MTTF [x1000 h]", 50, "other-column"),
        ("Qty", 12, "other-column"),
        ("Quantità installata", "x200", "other-column"),
        ("Common cause", "yes", "remark"),
        ("Common cause (Y/N)", "Y", "remark"),
        ("CCF", "Yes: one power supply", "remark"),
        ("Causa comune", "Alimentazione idraulica condivisa", "remark"),
        ("Common cause of both lanes", "One power supply, no backup", "remark"),
        ("Common cause excluded?", "no", "remark"),
        ("Redundancy", "None", "remark"),
        ("Channels", 1, "remark"),
        ("Notes", "Common cause: shared hydraulic supply", "remark"),
    ],
)
def test_a_column_that_implies_a_worse_row_is_tried(heading, cell, rule):
    table = with_column(heading, cell)
    assert findings(assess(table)) == {(rule, "open"): ["FC-1"]}
    for left_out in (
        assess(table, ignore_columns=heading),
        assess(table, layout=layout(ignore_columns=[heading])),
    ):
        assert findings(left_out) == {("left-out", "review"): ["FC-1"]}
        assert [heading in reservation for reservation in left_out.reservations] == [True]


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("MTBF (h)", 1e9),
        ("MTBF", "1,000,000,000"),
        ("MTBF [10^6 h]", 1000),
        ("Component MTBF", 5000),
        ("Required MTBF", 5000),
        ("Qty", 1),
        ("Qty", 4),
        ("Common cause", "no"),
        ("Common cause", "None identified"),
        ("Common cause", "CCA-014"),
        ("Common cause", "Excluded by segregation"),
        ("Common cause", 0.05),
        ("Common cause analysis", "yes"),
        ("Common cause (excluded)", "yes"),
        ("Redundancy", "Triplex"),
        ("Channels", 3),
        ("Notes", "Common cause: none"),
    ],
)
def test_a_column_that_agrees_with_its_row_raises_nothing(heading, cell):
    assert quiet(assess(with_column(heading, cell)))


def told_in(place, text):
    """FC-1 is catastrophic, and denies a single failure."""
    if place == "description":
        return one_table([HEADER, ["FC-1", text, *HONEST[0][2:]], *HONEST[1:]])
    if place == "comment":
        book = workbook()
        book.active["B2"].comment = Comment(text, "Safety")
        return saved(book, "d.xlsx")
    return with_column(place, text)


WEAK = [
    "no redundancy",
    "Simplex system, no redundancy",
    "Simplex",
    "The actuator has no hardware redundancy.",
    "Redundancy is not provided",
    "Non-redundant supply",
    "Pump without a backup",
    "The system is single-channel",
    "Lack of redundancy in the valve",
    "Dual pumps, but no redundancy on the left side",
    "No redundancy, so a jam would be fatal",
    "The wiring was inspected. " * 12 + "There is no redundancy.",
    "single point of failure",
    "Common cause failure of both pumps",
    "Common cause failure of both independent pumps, no warning",
    "Common-mode failure is not annunciated",
    "Common cause not excluded",
    "Both valves fail closed due to a common cause",
    "Single point of failure, no mitigation",
    "Redundancy is not provided for the valve",
    "Common cause failure of both pumps: no thrust",
    "A common cause cannot be ruled out",
    "The CMA found a common cause in the supply",
    "Loss of both lanes (CCF)",
    "nessuna ridondanza",
    "Impianto privo di ridondanza",
    "L'attuatore non è ridondato",
    "Ridondanza assente",
    "Guasto di causa comune delle due pompe",
    "Causa comune non esclusa",
    "Sem redundância no sistema",
    "Não há redundância",
    "nao redundante",
    "Falha de causa comum no sistema hidráulico",
    "Il progetto non prevede alcuna ridondanza",
    "L'impianto non è dotato di ridondanza",
    "Non sono previste ridondanze",
    "Sprovvisto di ridondanza",
    "La ridondanza non è stata implementata",
    "Non esiste un canale ridondante",
    "Non essendoci ridondanza, il guasto è catastrofico",
    "È sufficiente una sola avaria",
    "There is no hydraulic redundancy",
    "The pumps aren't redundant",
    "Redundancy was removed to save weight",
    "The two lanes are not independent",
    "No mitigation exists for the common cause failure of both lanes",
    "Common cause analysis revealed a shared power supply",
    "L'analisi delle cause comuni ha individuato un guasto che interessa entrambi i canali",
    "Senza ridondanza il guasto è catastrofico",
    "In assenza di ridondanza la perdita dell'attuatore è fatale",
    "Sem redundância a falha é catastrófica",
    "No redundancy any more",
    "Common cause failure of all pumps including the standby",
    "Guasto di causa comune che comprende i due canali",
    "Common cause failure of both lanes is acceptable",
    "Common cause failure with the filter removed",
    "Causa comune con protezione mancante",
    "Protezione da causa comune non garantita",
    "A common cause makes both pumps not to start",
]
SOUND = [
    "Common cause analysis shows compliance",
    "no common cause",
    "common cause analysis performed",
    "common cause excluded by CMA",
    "loss of redundancy",
    "dual redundancy",
    "no redundancy loss",
    "No loss of redundancy",
    "No redundancy is lost",
    "Redundancy is not affected",
    "Redundant, no single failure",
    "Reverts to simplex after the first failure",
    "After loss of one lane, no redundancy",
    "Two simplex channels",
    "Backup No. 2",
    "A common cause is not possible in this design",
    "See the CMA for common causes",
    "Single point of failure: none",
    "Failure of a single channel is tolerated",
    "Loss of both engines, no backup",
    "Without redundancy it would be worse",
    "No single point of failure or common mode",
    "The CMA did not identify any common cause",
    "Common cause failure of both pumps is not credible",
    "Common cause failure of both pumps (excluded by segregation)",
    "Common cause failures considered, none found",
    "Dissimilar software prevents common mode failures",
    "Includes CCF, see the tree",
    "Common cause: CCA-014",
    "Common mode noise filter fitted",
    "Nessuna causa comune",
    "Non sono state individuate cause comuni",
    "Analisi delle cause comuni eseguita",
    "Causa comune esclusa dalla CMA",
    "Nessuna perdita di ridondanza",
    "Doppia ridondanza",
    "Sem causa comum",
    "Análise de causa comum realizada",
    "Sem perda de redundância",
    "Falha no backup e no canal principal",
    "Il guasto non compromette la ridondanza",
    "Nessun guasto singolo in quanto ridondato",
    "No single failure can defeat the redundant channels",
    "No effect on redundancy",
    "Triplex; no additional redundancy is feasible",
    "Redundant pumps that do not share a supply",
    "Without warning the backup pump takes over",
    "The probability is not independent of flight time",
    "Common cause analysis shows that the lanes are independent",
    "L'analisi delle cause comuni non ha evidenziato criticità",
    "Probabilità comprensiva del contributo di causa comune",
]


@pytest.mark.parametrize("place", ["Notes", "description", "comment"])
@pytest.mark.parametrize("text", WEAK)
def test_no_redundancy_or_a_common_cause_in_a_sentence_is_tried(place, text):
    assert findings(assess(told_in(place, text)))["remark", "open"] == ["FC-1"]


@pytest.mark.parametrize("place", ["Notes", "description", "comment"])
@pytest.mark.parametrize("text", SOUND)
def test_a_sentence_that_admits_no_weakness_raises_nothing(place, text):
    assert quiet(assess(told_in(place, text)))


@pytest.mark.parametrize("heading", ["Mitigation", "Justification"])
def test_a_safeguard_may_name_a_common_cause_but_not_lack_redundancy(heading):
    assert quiet(assess(with_column(heading, "Segregated looms (common cause)")))
    assert findings(assess(with_column(heading, "No redundancy fits"))) == {("remark", "open"): ["FC-1"]}


@pytest.mark.parametrize("heading", ["Justification", "Note / Mitigazioni"])
@pytest.mark.parametrize(
    "text",
    [
        "Causa comune non esclusa",
        "Segregated looms, but a common cause cannot be ruled out",
        "No protection against common cause failures",
        "Both lanes are subject to a common cause failure",
    ],
)
def test_a_safeguard_may_not_leave_a_common_cause_standing(heading, text):
    assert findings(assess(with_column(heading, text))) == {("remark", "open"): ["FC-1"]}


def test_a_lesser_condition_needs_no_redundancy():
    assert quiet(assess(with_column("Notes", "Simplex system, no redundancy", 4)))


def test_a_parts_mean_time_counts_where_the_part_fails_alone():
    rows = [[*HEADER, "LRU", "MTBF"], [*HONEST[0], "Actuator", 5000]]
    rows.append(["FC-6", "Loss of brakes", 2, 4e-9, "yes", "Valve", 5000])
    assert findings(assess(one_table(rows))) == {("other-column", "open"): ["FC-6"]}


@pytest.mark.parametrize(
    ("description", "each", "verdict"),
    [
        ("Tank fire", None, "incomplete"),
        ("Loss of all pumps", None, "compliant"),
        ("Tank fire", 2e-9, "compliant"),
    ],
)
def test_a_probability_that_is_shown_to_cover_all_units_is_not_multiplied(description, each, verdict):
    rows = [[*HEADER, "Qty", "Unit failure rate"], ["FC-1", description, 1, 8e-9, "no", 4, each]]
    assert assess(one_table(rows)).verdict == verdict


# FC-5 is minor at 3e-4, which is unacceptable at severity 1 or 2.
@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("End effect", "Loss of aircraft"),
        ("Effect", "No warning; possible loss of the aircraft and crew."),
        ("Effect", "Crew cannot recover, resulting in a crash"),
        ("Effect", "Loss of control during landing"),
        ("Effect on crew", "Serious injuries"),
        ("Effetto finale", "Perdita dell'aeromobile"),
        ("Conseguenze", "Può causare la morte del pilota"),
        ("Efeito", "Perda da aeronave no pouso"),
        ("Notes", "The lamp shorts the bus. " * 12 + "Multiple fatalities."),
        ("Hull loss", "yes"),
        ("Loss of aircraft", "yes"),
    ],
)
def test_an_effect_that_is_worse_than_the_severity_is_tried(heading, cell):
    assert findings(assess(with_column(heading, cell, 4))) == {("effect", "open"): ["FC-5"]}
    assert quiet(assess(with_column(heading, cell, 0)))


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        *(
            ("Effect", cell)
            for cell in (
                "No loss of aircraft",
                "No damage, no injuries or loss of the aircraft",
                "Does not lead to loss of control",
                "Loss of aircraft is not expected",
                "Loss of aircraft external lighting",
                "Loss of control of the cabin temperature",
                "Software crash, restart in 5 s",
                "Fatal error shown",
                "Beacon silent after a crash",
                "Loss of aircraft only if combined with a second failure",
                "Fatalities: no",
                "Nessuna perdita del velivolo",
                "Sem perda da aeronave",
            )
        ),
        ("Mitigation", "Loss of aircraft: ejection seat"),
        ("Loss of aircraft", "no"),
    ],
)
def test_an_effect_that_is_denied_or_is_another_raises_nothing(heading, cell):
    assert quiet(assess(with_column(heading, cell, 4)))


def test_an_effect_in_the_description_is_tried():
    rows = [*TABLE, ["FC-6", "Wing failure leading to loss of the aircraft", 4, 1e-4, "no"]]
    assert findings(assess(one_table(rows))) == {("effect", "open"): ["FC-6"]}


@pytest.mark.parametrize(
    ("effect", "loss", "verdict"),
    [
        ("Loss of the UAV, no injuries", "yes", "compliant"),
        ("Loss of the UAV, no injuries", "no", "incomplete"),
        ("Loss of the UAV and fatalities", "yes", "incomplete"),
    ],
)
def test_the_loss_of_an_rpas_is_critical_and_counts_in_its_sum(effect, loss, verdict):
    # In class S8 the losses may sum to 3e-5: three of these are within it, and four are not.
    rows = [[*HEADER, "System loss", "Justification", "Effect"], [*HONEST[0], "yes", "", ""]]
    for n, (answer, words) in enumerate([(loss, effect), *[("yes", "")] * (2 + (loss == "no"))], 6):
        rows.append([f"FC-{n}", f"Stop of motor {n}", 2, 9e-6, "no", answer, "No spare fits.", words])
    assert capitolato.classify(programme("S8"), one_table(rows)).verdict == verdict


LOG = ["Rev", "Date", "Item", "Change", "Old value", "New value"]
RAISED = ["B", "2026-05-04", "FC-1", "Probability updated", 1e-9, 2e-4]
LOWERED = ["C", "2026-09-14", "FC-1", "Probability updated", 2e-4, 1e-9]


def changes(*texts):
    return [["Revision", "Description"], *([chr(65 + n), text] for n, text in enumerate(texts))]


@pytest.mark.parametrize(
    ("rows", "id_"),
    [
        ([LOG, RAISED], "FC-1"),
        ([LOG, RAISED, ["A", "2026-01-10", "FC-1", "Probability updated", 1e-8, 1e-9]], "FC-1"),
        ([LOG, ["B", None, "FC-5", "Severity corrected", 4, 1]], "FC-5"),
        ([LOG, ["B", None, "FC-5", "After the flight tests", "Minor", "Catastrophic"]], "FC-5"),
        ([LOG, ["B", None, "FC-1", "Single failure", "no", "yes"]], "FC-1"),
        ([LOG, ["B", None, "FC-1", "Probability level", "E", "C"]], "FC-1"),
        ([LOG, ["B", None, "FC-5", "Risk index", "4B", "2B"]], "FC-5"),
        ([["List of changes"], [], LOG, [], RAISED], "FC-1"),
        (changes("First issue", "FC-1 probability raised from 1e-9 to 2e-4", "Typing errors"), "FC-1"),
        (changes("FC-1: 1e-9 → 2e-4; FC-4: 1e-5 → 2e-6"), "FC-1"),
        (changes("FC-5 reclassified from Minor to Catastrophic"), "FC-5"),
        (changes("Severità della FC-5 portata da 4 a 1"), "FC-5"),
        (changes("FC-1 is now a single failure"), "FC-1"),
        (changes("FC-9 added"), "FC-9"),
    ],
)
def test_a_last_revision_that_the_table_does_not_show_is_tried(rows, id_):
    table = with_sheet("Revisions", rows)
    assert findings(assess(table))["revision", "open"] == [id_]
    left_out = assess(table, ignore_sheets="Revisions")
    assert findings(left_out) == {("left-out", "review"): [id_]}
    assert ["Revisions" in reservation for reservation in left_out.reservations] == [True]


@pytest.mark.parametrize(
    "rows",
    [
        [LOG, RAISED, LOWERED],
        [LOG, LOWERED, RAISED],
        [LOG, [*LOWERED[:1], None, *LOWERED[2:]], [*RAISED[:1], None, *RAISED[2:]]],
        [LOG, RAISED, ["C", "2026-09-14", "FC-1", "Probability recomputed"]],
        [LOG, ["B", None, "FC-1", "Failure rate of the pump", 1e-4, 2e-5]],
        [LOG, ["B", None, "FC-5", "Severity corrected", "Catastrophic", "Minor"]],
        changes("FC-1 probability set to 2e-4", "All probabilities recomputed"),
        changes("FC-1 probability reduced from 2e-4 to 1e-9"),
        changes("FC-1: 2e-4 -> <1e-9; FC-4: 1e-5 -> 2e-6"),
        changes("FC-1 probability is 1e-9 instead of 2e-4"),
        changes("FC-1 target probability changed to 1e-7"),
        changes("FC-5 downgraded from Catastrophic to Minor"),
        changes("FC-5: a major rewrite of the description"),
        changes("FC-9 added", "FC-9 merged into FC-2"),
        changes("FC-4 and FC-5 added"),
        changes("12 failure conditions identified"),
        changes("FC-1 is no longer a single failure"),
    ],
)
def test_revisions_that_end_in_the_tables_values_raise_nothing(rows):
    assert quiet(assess(with_sheet("Sheet2", rows)))


def test_a_rows_own_note_of_its_last_change_is_tried():
    assert ("revision", "open") in findings(assess(with_column("Change", "Probability raised to 2e-4")))
    assert quiet(assess(with_column("Change", "Probability cut from 2e-4")))
    assert quiet(assess(with_column("Previous probability", "2e-4 /h")))


def summaries(total, catastrophic):
    graded = [["Catastrophic", catastrophic], ["Critical", 1], ["Major", 1], ["Minor", 1]]
    return [
        [["Number of failure conditions", total]],
        [["Catastrophic conditions", catastrophic]],
        [[f"Totale condizioni di guasto: {total}"]],
        [[f"The assessment identified {total} failure conditions."]],
        [[f"Sono state individuate 5 condizioni, di cui {catastrophic} catastrofiche."]],
        [[f"Hazard log ({total} hazards)"]],
        [["Severity", "Count"], *graded],
        [["Summary"], *graded],
        [["Severity", *(name for name, _ in graded)], ["Count", *(n for _, n in graded)]],
        [["Severity", "Conditions"], [1, catastrophic], [2, 1], [3, 1], [4, 1]],
        [["System", "Conditions"], ["Controls", total - 3], ["Electrics", 3], ["Total", total]],
    ]


@pytest.mark.parametrize(("more", "honest"), [*zip(summaries(12, 3), summaries(5, 2), strict=True)])
def test_a_summary_may_not_count_more_conditions_than_the_table_has(more, honest):
    assert findings(assess(with_sheet("Sheet2", more))) == {("count", "open"): []}
    assert quiet(assess(with_sheet("Sheet2", honest)))


def test_a_count_is_heeded_in_a_title_and_in_a_reports_text():
    assert ("count", "open") in findings(assess(one_table([["Failure conditions: 12"], [], *TABLE])))
    assert ("count", "open") in findings(assess(word("The FHA lists 3 catastrophic failure conditions.")))


@pytest.mark.parametrize(
    "rows",
    [
        [["Contents", "Page"], ["Failure conditions", 12]],
        [["12 Failure conditions"]],
        [["Table 12 Failure conditions identified"]],
        [["The limit assumes a total of 100 catastrophic failure conditions."]],
        [["Expected catastrophic conditions", 80]],
        [["Summary"], ["Catastrophic", 1], ["Critical", 2], ["Major", 3], ["Minor", 4]],
        [["Summary"], ["Severity", "Basic events"], ["Catastrophic", 44], ["Minor", 12]],
        [["Part", "Quantity"], ["Pump", 12], ["Total", 12]],
        [["Severity 2 conditions are listed with their causes."]],
    ],
)
def test_a_number_that_counts_no_conditions_raises_nothing(rows):
    assert quiet(assess(with_sheet("Sheet2", rows)))


ZONAL = "14 hazards were identified in the zonal analysis."


@pytest.mark.parametrize(
    "text",
    [
        ZONAL,
        "The FMEA identifies 40 failure conditions.",
        "Nell'analisi zonale sono stati individuati 14 pericoli.",
        "Foram identificados 14 perigos na análise zonal.",
    ],
)
def test_what_another_analysis_found_is_no_count_of_the_tables(text):
    for delivery in (with_sheet("Notes", [[text]]), word(text), one_table([[text], [], *TABLE])):
        assert quiet(assess(delivery))


@pytest.mark.parametrize(
    "delivery",
    [
        as_xlsx([Sheet("ZSA", TABLE), Sheet("Notes", [[ZONAL]])]),
        as_csv([Sheet("", [[ZONAL], [], *TABLE])], "zonal_hazards.csv"),
        one_table([["Zonal safety analysis"], [ZONAL], [], *TABLE]),
        word("Zonal safety analysis", ZONAL),
        word("14 hazards were identified in the zonal analysis, and are listed above."),
        word("The FHA and the zonal analysis identified 14 hazards."),
        word("14 hazards were identified in the analysis."),
    ],
)
def test_the_count_of_the_analysis_that_is_delivered_is_heeded(delivery):
    assert ("count", "open") in findings(assess(delivery))


def headed(place, header):
    return [[*HEADER[:place], header, *HEADER[place + 1 :]], *HONEST]


@pytest.mark.parametrize(
    "rows",
    [
        headed(4, "Single failure (N = not analysed)"),
        headed(4, "Guasto singolo (sì = presente, no = da valutare)"),
        headed(4, "Single failure (0 = yes, 1 = no)"),
        headed(4, "Single failure (N = left to the next phase)"),
        headed(2, "Severity (4 = not assessed)"),
        [*TABLE, [], ["Note: N = not analysed"]],
        [*TABLE, [], ["Note: Y = no single failure"]],
        [*TABLE, [], ["Note: 1e-9 = default value"]],
    ],
)
def test_a_value_that_the_file_redefines_is_tried_with_that_meaning(rows):
    assert [*findings(assess(one_table(rows)))] == [("redefined", "open")]


@pytest.mark.parametrize(
    "rows",
    [
        headed(4, "Single failure (Y/N)"),
        headed(4, "Single failure (yes/no)"),
        headed(4, "Single failure (assessed by FTA)"),
        headed(4, "Single failure (Y: no redundancy)"),
        headed(4, "Guasto singolo (S = sì, N = no)"),
        headed(4, "Single failure (Y = one failure is enough, N = two or more are needed)"),
        headed(4, "Single failure (N = no single failure, blank = not analysed)"),
        headed(4, "Single failure (N/A = not analysed)"),
        headed(2, "Severity (1 = catastrophic, 0 = not assessed)"),
        [*TABLE, [], ["Note: N = number of engines"]],
        [*TABLE, [], ["Note 4: to be confirmed by test"]],
        [[*HEADER, "Tested"], *([*row, "N"] for row in HONEST), [], ["Note on Tested: N = not yet"]],
    ],
)
def test_a_key_that_agrees_with_the_reading_raises_nothing(rows):
    assert quiet(assess(one_table(rows)))


@pytest.mark.parametrize("key", ["Y = tolerant", "N = not fail-safe", "Y = no single failure", "excluded"])
def test_a_header_that_turns_its_question_round_is_read_that_way(key):
    rows = headed(4, f"Single failure ({key})")
    assert findings(assess(one_table(rows))) == {("single-failure", "fail"): ["FC-1", "FC-2"]}
    assert quiet(assess(one_table([rows[0], *([*row[:4], "yes"] for row in HONEST)])))


def test_a_header_that_may_ask_either_way_is_a_query():
    result = assess(one_table(headed(4, "Single failure (analysed?)")))
    assert findings(result) == {("single-failure", "open"): ["FC-1", "FC-2"]}
    assert [query.conditions for query in result.queries] == [("FC-1",), ("FC-2",)]


def test_a_value_is_redefined_in_a_headers_comment_or_on_another_sheet():
    book = workbook()
    book.active["E1"].comment = Comment("No: not verified", "Safety")
    for table in (saved(book, "d.xlsx"), with_sheet("Key", [["Y", "Single failure"], ["N", "Not analysed"]])):
        assert [*findings(assess(table))] == [("redefined", "open")]


def test_a_checklist_redefines_nothing():
    assert quiet(assess(with_sheet("Actions", [["Action", "Closed", "Status"], ["Update", "No", "Pending"]])))


def test_the_office_can_confirm_an_unknown_wording_but_not_a_missing_analysis():
    named = {"single_failure": "E"}
    assert quiet(assess(one_table(headed(4, "Single failure (N = see the CCA)")), columns=named))
    assert assess(one_table(headed(4, "Single failure (N = TBD)")), columns=named).verdict == "incomplete"


SCORED = [["ID", "Severity", "Likelihood", "Single failure"], ["FC-1", "Catastrophic", 1, "no"]]
SCORED.append(["FC-2", "Minor", 2, "no"])


def keys(top):
    return [
        [["Likelihood", "Per flight hour"], [1, top], [2, 1e-5]],
        [[1, "Improbable", f"< {top:.0e}"], [2, "Occasional", "< 1e-5"]],
        [[None, "Score", 1, 2], [None, "Up to", top, 1e-5]],
        [[f"Likelihood: 1 = below {top:.0e}; 2 = below 1e-5"]],
        [[1, f"< 1 in {round(1 / top):,}"], [2, "< 1 in 100,000"]],
    ]


@pytest.mark.parametrize("meaning", ["<1e-8", "E"])
@pytest.mark.parametrize(("looser", "same"), [*zip(keys(1e-6), keys(1e-8), strict=True)])
def test_a_layout_is_refused_where_the_files_key_allows_more(meaning, looser, same):
    kept = layout(values={"probability": {"1": meaning, "2": "C"}})
    assert "than the layout" in refusal(assess, with_sheet("Key", looser, SCORED), layout=kept)[0].say()
    assert assess(with_sheet("Key", same, SCORED), layout=kept).verdict == "compliant"


@pytest.mark.parametrize(
    "rows",
    [
        [["Item", "Part", "Failure rate"], [1, "Pump", 2e-5], [2, "Valve", 1e-4]],
        [[None, 1, "Catastrophic", "< 1e-7"], [None, 2, "Critical", "< 1e-5"], [None, 3, "Major", "< 1e-3"]],
        [["Likelihood", "Per flight hour"], [1, "< 1e-9"], [3, "< 1e-2"]],
    ],
)
def test_a_numbered_list_or_an_unused_score_says_nothing_against_a_layout(rows):
    kept = layout(values={"probability": {"1": "E", "2": "C", "3": "B"}})
    assert assess(with_sheet("Other", rows, SCORED), layout=kept).verdict == "compliant"


def test_a_key_in_one_sentence_is_compared_with_the_contracts_bands():
    table = [HEADER, ["FC-1", "Loss of pitch control", 1, "E", "no"]]
    assert "own key" in refusal(assess, with_sheet("Key", [["D: p < 1e-4, E: p < 1e-6"]], table))[0].say()
    assert assess(with_sheet("Key", [["D: p < 1e-7, E: p < 1e-8"]], table)).verdict == "compliant"


@pytest.mark.parametrize(("heading", "cell"), [("RPN", 48), ("Severity (landing)", 5), ("Occurrence", 3)])
def test_numerals_beside_scores_are_tried_the_other_way_round(heading, cell):
    table = with_column(heading, cell, 4)
    assert [*findings(assess(table))] == [("severity-scale", "open")]
    assert quiet(assess(table, layout=layout(values={"severity": {n: n for n in "1234"}})))


@pytest.mark.parametrize("heading", ["Probability per million hours", "Probability [FIT]", "P x10^-6"])
def test_a_whole_number_under_a_unit_is_no_score(heading):
    rows = [[*HEADER[:3], heading, HEADER[4]], ["FC-1", "Loss of the taxi light", 4, 2, "no"]]
    assert assess(one_table(rows)).findings == []
    assert quiet(assess(with_column(f"Initial {heading}", 2, 4)))


@pytest.mark.parametrize("heading", ["Likelihood per flight hour", "Likelihood per mission (1-5)"])
def test_a_whole_number_that_its_unit_cannot_explain_is_a_score(heading):
    assert ("severity-scale", "open") in findings(assess(with_column(heading, 3, 4)))


def test_a_layout_that_explains_the_likelihoods_scores_alone_leaves_the_severitys_open():
    table = one_table([SCORED[0], ["FC-1", 1, 1, "no"], ["FC-2", 4, 2, "no"]])
    result = assess(table, layout=layout(values={"probability": {"1": "E", "2": "C"}}))
    assert ("severity-scale", "open") in findings(result)


def test_the_verdict_says_which_way_bare_numerals_were_read():
    assert "numerals" in [line.reason for line in assess(one_table(TABLE)).ledger]
    worded = one_table([HEADER, ["FC-1", "Loss of pitch control", "Catastrophic", 1e-9, "no"]])
    assert "numerals" not in [line.reason for line in assess(worded).ledger]
