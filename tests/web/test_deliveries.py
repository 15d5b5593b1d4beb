"""A delivery on the page: several files, a contractor's scales, trees and acceptances."""

from hashlib import sha256

import pytest
import yaml
from deliveries import HEADER, Sheet, as_xlsx
from dgaa.test_acceptances import sign
from playwright.sync_api import expect
from web.steps import banner, box, choose, go, held, look, open_file, open_trainer, press, result, tab

TABLE = "Table of failure conditions"
HEAD = "id,severity,probability,single_failure,justification\n"
PROGRAMME = """
aircraft: {kind: aeroplane, origin: military, role: trainer, mass: 7400 kg}
safety: {flight_time: 2 h}
"""


@pytest.fixture
def page(page):
    return open_trainer(page, PROGRAMME)


def test_files_join_the_delivery_and_the_ledger_accounts_for_each(page):
    choose(page, box(page, TABLE), held("engine.csv", HEAD + "E-1,1,1e-3,no,\n"))
    expect(banner(page)).to_contain_text("NOT COMPLIANT")
    choose(page, box(page, TABLE), held("fuel.csv", HEAD + "F-1,1,1e-12,no,\n"))
    tab(page, "Ledger")
    for name in ("engine.csv", "fuel.csv"):
        expect(result(page)).to_contain_text(name)
    look(page, "ledger")
    tab(page, "Verdict")
    expect(banner(page)).to_contain_text("NOT COMPLIANT")
    press(page, "Remove: engine.csv")
    expect(banner(page)).to_have_text("COMPLIANT")
    press(page, "Undo: removal of engine.csv")
    expect(banner(page)).to_contain_text("NOT COMPLIANT")
    press(page, "New delivery")
    expect(result(page)).to_contain_text("Choose or drop")


def test_the_examples_table_does_not_join_a_real_one(page):
    page.get_by_role("link", name="Capitolato", exact=True).click()
    page.get_by_role("button", name="Try the example: Classify").click()
    choose(page, box(page, TABLE), held("mine.csv", HEAD + "E-1,4,1e-9,no,\n"))
    expect(page.locator(".drop li")).to_have_text(["mine.csvRemove"])


def test_a_layout_is_made_from_the_values_found_and_saved(page, download):
    scored = held("t.csv", "id,severity,likelihood,single_failure\nA,5,1,no\nB,2,3,no\nC,1,5,no\n")
    choose(page, box(page, TABLE), scored)
    meanings = {
        "Severity": {5: "1", 2: "4", 1: "4"},
        "Probability per flight hour": {1: "bound", 3: "C", 5: "B"},
    }
    for name, values in meanings.items():
        for value, meaning in values.items():
            expect(box(page, f"{name} “{value}”")).to_have_value("")
            box(page, f"{name} “{value}”").select_option(meaning)
    page.get_by_label("“1”: an upper bound").filter(visible=True).fill("<1e-10")
    box(page, "Contractor").fill("Esempio S.p.A.")
    expect(result(page)).not_to_contain_text("--layout")
    look(page, "layout")
    press(page, "Classify")
    tab(page, "Matrix and conditions")
    expect(page.locator(".matrix .bold")).to_contain_text(["4B (1)", "4C (1)", "1E (1)"])
    press(page, "Change the scales")
    box(page, "Severity “2”").select_option("3")
    press(page, "Classify")
    expect(page.locator(".matrix .bold")).to_contain_text(["4B (1)", "3C (1)", "1E (1)"])
    expect(page.get_by_text("Not saved")).to_be_visible()
    saved = download("Save the layout")
    expect(page.get_by_text("Not saved")).to_be_hidden()
    layout = yaml.load(saved.read_bytes(), yaml.BaseLoader)
    assert layout["contractor"] == "Esempio S.p.A."
    assert layout["values"] == {
        "severity": {"5": "1", "2": "3", "1": "4"},
        "probability": {"1": "<1e-10", "3": "C", "5": "B"},
    }
    press(page, "New delivery")
    choose(page, box(page, "The contractor's layout"), saved)
    choose(page, box(page, TABLE), scored)
    expect(page.locator(".matrix .bold")).to_contain_text(["4B (1)", "3C (1)", "1E (1)"])


def test_a_cell_brings_its_conditions_into_view(page):
    rows = "".join(f"F{n},4,{1e-12 if n else 0.5},no,\n" for n in range(80))
    choose(page, box(page, TABLE), held("t.csv", HEAD + rows))
    tab(page, "Matrix and conditions")
    for cell, first in (("4A (1)", "F0"), ("4E (79)", "F1")):
        page.evaluate("scrollTo(0, 0)")
        page.get_by_role("button", name=cell).click()
        expect(page.get_by_role("button", name=first, exact=True)).to_be_in_viewport(ratio=1)
        expect(page.get_by_role("heading", name=f"Conditions in {cell[:2]}")).to_be_in_viewport()
        look(page, f"cell-{first}")


def test_a_conditions_tree_is_reached_from_the_verdict(page, root):
    choose(page, box(page, TABLE), held("t.csv", HEAD + "FC-1,1,1e-12,no,\n"))
    page.get_by_text("Fault trees and replies").click()
    choose(page, box(page, "Fault trees"), root / "examples/hydraulics-tree.csv")
    expect(result(page)).to_contain_text("claim-below-tree")
    result(page).get_by_role("button", name="FC-1").first.click()
    look(page, "condition")
    tab(page, "Fault tree")
    expect(page.get_by_role("dialog").get_by_role("img").first).to_be_visible()
    expect(page.get_by_role("dialog")).to_contain_text("jam")


def test_an_acceptance_is_carried_and_lapses(page, download):
    def delivery(probability):
        return held(
            "t.csv", HEAD + f"A,1,1e-12,no,\nB,2,{probability},no,Two crews train for it every month\n"
        )

    choose(page, box(page, TABLE), delivery("2e-6"))
    verdict = download("Download Excel")
    sign(verdict, name="The Director")
    page.get_by_text("Previous delivery and acceptances").click()
    choose(page, box(page, "The previous delivery"), verdict)
    tab(page, "Acceptances")
    expect(result(page)).to_contain_text("The Director")
    look(page, "acceptances")
    choose(page, box(page, TABLE), delivery("3e-6"))
    tab(page, "Verdict")
    expect(result(page)).to_contain_text("acceptance-lapsed")


def test_an_issued_contract_stands_after_an_edit_and_gives_the_variant(page, download):
    go(page, "Draft")
    open_file(page, download("Download Word"))
    expect(page.locator(".standing")).to_contain_text("fingerprint")
    box(page, "Role").select_option("transport")
    go(page, "Classify")
    expect(page.locator(".programme")).to_contain_text("S6")
    expect(page.locator(".programme")).to_contain_text("still by the contract as issued")
    look(page, "edited")
    go(page, "Draft")
    box(page, "Role").select_option("trainer")
    box(page, "Aircraft").fill("900")
    box(page, "Life of each").fill("12000 ore di volo")
    box(page, "Catastrophic conditions").fill("80")
    press(page, "Make a variant of the changes")
    expect(result(page)).to_contain_text("SAF-010")
    assert download("Download Word").name == "variant.docx"


def test_the_examples_table_goes_with_the_examples_programme(page):
    page.get_by_role("link", name="Capitolato", exact=True).click()
    page.get_by_role("button", name="Try the example: Classify").click()
    expect(banner(page)).to_contain_text("COMPLIANT")
    open_file(page, held("p.yaml", PROGRAMME))
    expect(result(page)).to_contain_text("Choose or drop")


@pytest.mark.parametrize("removed_first", [True, False])
def test_a_layout_does_not_pass_unasked_to_another_table(page, removed_first):
    page.get_by_text("Layout, vocabulary").click()
    choose(page, box(page, "The contractor's layout"), held("alfa.yaml", "contractor: Alfa"))
    choose(page, box(page, TABLE), held("alfa.csv", HEAD + "A,1,1e-12,no,\n"))
    expect(banner(page)).to_contain_text("COMPLIANT")
    steps = [
        lambda: press(page, "Remove: alfa.csv"),
        lambda: choose(page, box(page, TABLE), held("beta.csv", HEAD + "B,1,1e-12,no,\n")),
    ]
    with page.expect_event("dialog") as asked:
        for step in steps if removed_first else reversed(steps):
            step()
            expect(page.get_by_role("button", name="beta.csv", exact=True)).to_have_count(
                int(step is steps[1] or not removed_first)
            )
    assert "alfa.yaml" in asked.value.message


def test_the_verdict_names_the_programme_as_it_was_opened_or_saved(page, download):
    choose(page, box(page, TABLE), held("t.csv", HEAD + "A,1,1e-12,no,\n"))
    expect(result(page)).to_contain_text("p.yaml")
    expect(result(page)).to_contain_text(sha256(PROGRAMME.encode()).hexdigest())
    go(page, "Draft")
    box(page, "Designation").fill("XT-2")
    go(page, "Classify")
    expect(page.locator(".programme")).to_contain_text("not saved")
    expect(result(page)).not_to_contain_text("p.yaml")
    go(page, "Draft")
    saved = download("Save")
    go(page, "Classify")
    expect(result(page)).to_contain_text(sha256(saved.read_bytes()).hexdigest())


def test_one_files_scale_does_not_make_another_milder_unasked(page):
    own = held("own.csv", HEAD + "A,5,1e-12,no,\nB,1,1e-5,no,\n")
    choose(page, box(page, TABLE), own, held("engine.csv", HEAD + "E,1,5e-5,yes,\n"))
    box(page, "Severity “5”").select_option("1")
    box(page, "Severity “1”").select_option("4")
    press(page, "Classify")
    expect(result(page)).to_contain_text("layout-scale")
    expect(banner(page)).to_contain_text("INCOMPLETE")
    press(page, "Change the scales")
    box(result(page), "engine.csv").select_option("standard")
    press(page, "Classify")
    expect(banner(page)).to_contain_text("NOT COMPLIANT")


def test_a_suppliers_sheet_is_given_its_own_scale(page, tmp_path):
    airframe = [HEADER, ["A", "Pitch jam", 5, 1e-12, "no"], ["B", "Taxi light out", 1, 1e-5, "no"]]
    supplier = [HEADER, ["E", "Disc burst", 1, 5e-5, "yes"]]
    (tmp_path / "fha.xlsx").write_bytes(
        as_xlsx([Sheet("Airframe", airframe), Sheet("Supplier", supplier)]).data
    )
    choose(page, box(page, TABLE), tmp_path / "fha.xlsx")
    box(page, "Severity “5”").select_option("1")
    box(page, "Severity “1”").select_option("4")
    press(page, "Classify")
    expect(result(page)).to_contain_text("layout-scale")
    press(page, "Change the scales")
    box(result(page), "fha.xlsx/Supplier").select_option("standard")
    press(page, "Classify")
    expect(banner(page)).to_contain_text("NOT COMPLIANT")
