"""A reviewer sees what each column was taken for, corrects it, and keeps that as a layout."""

import json
import subprocess
import sys

import pytest
import yaml
from deliveries import HEADER, Sheet, as_xlsx
from playwright.sync_api import expect
from web.steps import banner, box, choose, held, look, open_trainer, press, result, tab

TABLE = "Table of failure conditions"
PROGRAMME = "aircraft: {kind: aeroplane, origin: military, role: trainer, mass: 7400 kg}"
ODD = "Parere à; 50%22 \\ <b>"
WHY = "Two crews train for it every month and a third monitor would add 40 kg"
UNJUSTIFIED = f"""ID,Failure condition,Severity,Probability,Single failure,{ODD},Extra
A,Loss of pitch control,Catastrophic,1e-12,No,,alfa
B,Loss of braking,Hazardous,2e-6,No,{WHY},beta
"""


@pytest.fixture
def page(page):
    return open_trainer(page, PROGRAMME)


def role(page, name):
    return box(result(page), f"Role of the column “{name}”")


def show(page, text=UNJUSTIFIED):
    choose(page, box(page, TABLE), held("t.csv", text))
    tab(page, "Columns")


def test_a_corrected_role_is_saved_and_gives_the_command_the_same_verdict(page, download, tmp_path):
    show(page)
    expect(result(page).get_by_role("row", name="Severity").first).to_contain_text("Catastrophic")
    role(page, ODD).focus()
    role(page, ODD).select_option("justification")
    expect(result(page)).to_contain_text("You chose it")
    expect(role(page, ODD)).to_be_focused()
    shown = banner(page).inner_text()
    assert shown.startswith("COMPLIANT")
    box(page, "Contractor").fill("Esempio S.p.A.")
    look(page, "mapping")
    page.get_by_text("Layout, vocabulary").click()
    tab(page, "Verdict")
    saved = download("Save the layout")
    expect(page.get_by_text("Not saved")).to_have_count(0)
    layout = yaml.safe_load(saved.read_bytes())
    assert (layout["contractor"], layout["roles"]) == ("Esempio S.p.A.", {ODD: "justification"})

    (tmp_path / "p.yaml").write_text(PROGRAMME)
    (tmp_path / "t.csv").write_text(UNJUSTIFIED, encoding="utf-8")
    command = [sys.executable, "-m", "capitolato", "classify", "p.yaml", "t.csv", "--json"]
    runs = (
        subprocess.run([*command, *more], cwd=tmp_path, capture_output=True, check=False)
        for more in ([], ["--layout", saved])
    )
    assert [json.loads(run.stdout)["verdict"] == "compliant" for run in runs] == [False, True]

    press(page, "New delivery")
    choose(page, box(page, "The contractor's layout"), saved)
    expect(page.locator(".stated")).to_contain_text(f"“{ODD}”: Justification")
    show(page)
    expect(role(page, ODD)).to_have_value("justification")
    expect(banner(page)).to_have_text(shown)


def test_a_correction_is_undone(page):
    show(page)
    before = role(page, "Extra").input_value()
    for undo in ("Undo: Extra", "Undo: role of “Extra”", "Remove: Extra"):
        role(page, "Extra").select_option("system")
        expect(result(page)).to_contain_text("You chose it")
        press(page, undo)
        expect(role(page, "Extra")).to_have_value(before)


@pytest.mark.parametrize("kept", [False, True])
def test_a_role_of_one_column_is_taken_from_an_earlier_choice(page, kept):
    show(page)
    if kept:
        page.get_by_text("Layout, vocabulary").click()
        choose(page, box(page, "The contractor's layout"), held("l.yaml", "roles: {Extra: system}"))
        expect(page.locator(".stated")).to_contain_text("from the layout")
    else:
        role(page, "Extra").select_option("system")
    expect(role(page, "Extra")).to_have_value("system")
    role(page, ODD).select_option("system")
    expect(role(page, "Extra")).not_to_have_value("system")
    expect(role(page, ODD)).to_have_value("system")


def test_a_choice_that_gets_the_delivery_refused_is_changed_back(page):
    show(page)
    role(page, "Extra").select_option("severity")
    expect(result(page).locator(".problems")).to_be_visible()
    page.reload()
    result(page).get_by_role("button", name="Show the columns").click()
    expect(role(page, "Extra")).to_be_focused()
    expect(role(page, "Extra")).to_have_value("severity")
    look(page, "mapping-refused")
    role(page, "Extra").select_option("other")
    expect(banner(page)).to_be_visible()


def test_the_finding_of_a_fact_with_no_column_leads_to_the_mapping(page):
    table = "ID,Severity,Probability,Zeta\nA,Catastrophic,1e-12,No\nB,Minor,1e-6,Yes\n"
    choose(page, box(page, TABLE), held("t.csv", table))
    expect(banner(page)).to_contain_text("INCOMPLETE")
    expect(result(page)).not_to_contain_text("--")
    result(page).get_by_role("link", name="Column").first.click()
    expect(role(page, "Zeta")).to_be_focused()
    role(page, "Zeta").select_option("single_failure")
    expect(banner(page)).not_to_contain_text("INCOMPLETE")


def test_tables_with_one_mapping_show_it_once(page, tmp_path):
    sheets = [Sheet(name, [HEADER, [name, f"Loss of {name}", 1, 1e-12, "no"]]) for name in ("Fuel", "Gear")]
    (tmp_path / "fha.xlsx").write_bytes(as_xlsx(sheets).data)
    choose(page, box(page, TABLE), tmp_path / "fha.xlsx")
    tab(page, "Columns")
    expect(result(page).locator(".mapping h3")).to_have_text(["fha.xlsx / Fuel, fha.xlsx / Gear"])


def test_corrections_do_not_pass_unasked_to_another_file(page):
    show(page)
    role(page, "Extra").select_option("system")
    with page.expect_event("dialog") as asked:
        choose(
            page,
            box(page, TABLE),
            held("more.csv", UNJUSTIFIED.replace("\nA,", "\nC,").replace("\nB,", "\nD,")),
        )
    assert "corrections" in asked.value.message
    expect(role(page, "Extra")).to_have_value("system")


def test_a_column_is_named_by_hand_when_no_table_is_read(page):
    choose(page, box(page, TABLE), held("t.csv", "Uno,Due,Tre\nA,1,1e-12\nB,4,1e-6\n"))
    expect(result(page).locator(".problems")).to_be_visible()
    page.get_by_text("Corrected columns").click()
    for name, chosen in (("Uno", "id"), ("Due", "severity")):
        box(page, "The column's header or letter").fill(name)
        box(page, "Role").select_option(chosen)
        press(page, "Add")
    tab(page, "Columns")
    expect(role(page, "Due")).to_have_value("severity")


def test_the_role_that_is_shown_is_confirmed_for_the_layout(page, download):
    show(page)
    press(page, "Confirm: Probability")
    expect(result(page)).to_contain_text("You chose it")
    assert yaml.safe_load(download("Save the layout").read_bytes())["roles"] == {"Probability": "probability"}
