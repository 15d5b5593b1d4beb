"""What the form shows is what counts, and each message is in the form's own terms."""

import pytest
from playwright.sync_api import expect
from web.steps import box, choose, held, keyed, open_file, press, result, said

MISSION = """
aircraft: {casualty_area: 100 m2}
zones:
  - {name: A, time: 10 min, cells: %s}
  - {name: B, time: 10 min, cells: %s}
"""
TABLE = "Table of failure conditions"


def test_a_file_does_not_replace_its_namesake_in_another_field(page):
    page.goto("/enac")
    open_file(page, held("m.yaml", MISSION % ("grid.csv", "other.csv")))
    choose(page, keyed(page, "zones[1].cells"), held("grid.csv", "90;90\n90;90\n"))
    expect(page.get_by_text("to be attached")).to_have_count(1)
    with page.expect_event("dialog") as shown:
        choose(page, keyed(page, "zones[2].cells"), held("grid.csv", "10;10\n10;10\n"))
    assert "Two different files are called grid.csv" in shown.value.message
    choose(page, keyed(page, "zones[2].cells"), held("other.csv", "10;10\n10;10\n"))
    expect(page.get_by_text("to be attached")).to_have_count(0)
    press(page, "Assess")
    # 100 m² at a mean of 50 people per km², and a crash taken as certain.
    expect(result(page)).to_contain_text("5×10⁻³")


def test_namesakes_in_two_folders_are_refused(page):
    page.goto("/enac")
    open_file(page, held("m.yaml", MISSION % ("town/grid.csv", "sea/grid.csv")))
    expect(result(page)).to_contain_text("Two different files are called grid.csv")


def test_a_shapefile_keeps_its_own_side_files(page):
    page.goto("/dcta")
    control = keyed(page, "population.file")

    def attached(*names):
        choose(page, control, *(held(name, "x") for name in names))
        expect(result(page)).to_contain_text("press Assess")
        with page.expect_request("**/api/dcta*") as sent:
            press(page, "Assess")
        expect(result(page)).to_contain_text("To mend")
        return sent.value.post_data

    page.route("**/api/dcta*", lambda route: route.continue_())
    attached("map.shp", "map.prj")
    body = attached("map.dbf")
    assert '"file":"map.shp"' in body and "map.prj" in body and "map.dbf" in body
    assert "map.prj" not in attached("map.shp", "map.dbf")


@pytest.mark.parametrize(("way", "key"), [("route", "route.file"), ("phases", "phases")])
def test_a_missing_fact_is_asked_of_a_field_in_sight(page, way, key):
    page.goto("/enac")
    box(page, "Largest dimension").fill("4 m")
    box(page, "Described by").select_option(way)
    press(page, "Assess")
    expect(keyed(page, key)).to_have_attribute("aria-invalid", "true")


def test_a_mission_takes_a_routes_options(page):
    page.goto("/enac")
    box(page, "Described by").select_option("route")
    page.get_by_text("heights and loiters").click()
    expect(box(page, "Time of an endless loop")).to_be_visible()


def test_messages_name_fields(page, root):
    page.goto("/draft?lang=it")
    box(page, "Tipo").select_option("aeroplane")
    expect(said(box(page, "Origine"))).to_contain_text("«Classe, se le tabelle non la danno»")
    page.get_by_role("link", name="Classificazione").click()
    expect(page.locator("main")).to_contain_text("Prima correggere o completare")
    page.goto("/dcta?lang=en")
    open_file(page, root / "examples/flight.yaml")
    expect(page.get_by_text("flight-route.csv: to be attached")).to_be_visible()
    choose(page, box(page, "Route file"), root / "examples/flight-route.csv")
    choose(page, box(page, "Map file"), root / "examples/flight-map.geojson")
    expect(page.get_by_text("to be attached")).to_have_count(0)
    box(page, "Field with the people").fill("")
    press(page, "Assess")
    expect(result(page)).to_contain_text("'people'")
    expect(result(page)).not_to_contain_text("count:")


def test_the_keyboard_cannot_download_an_outdated_answer(page):
    page.goto("/draft")
    press(page, "Example")
    excel = result(page).get_by_role("button", name="Download Excel").element_handle()
    asked = []
    page.route("**/api/draft*", lambda route: asked.append(route.request.post_data))
    with page.expect_request("**/api/draft*"):
        box(page, "Maximum mass").fill("900 kg")
    excel.press("Enter")
    with page.expect_request(lambda sent: "901 kg" in (sent.post_data or "")):
        box(page, "Maximum mass").fill("901 kg")
    assert asked and not any(".xlsx" in body for body in asked)


@pytest.fixture
def classifying(page):
    page.goto("/classify")
    press(page, "Example")
    return page


def test_a_confirmed_choice_stays_in_sight_and_the_keyboard_in_place(classifying):
    page = classifying
    rows = "".join(f"F{n},4,Remote\n" for n in range(60))
    choose(page, box(page, TABLE), held("t.csv", "id,severity,probability\n" + rows))
    box(page, "Vocabulary of the levels").select_option("civil")
    page.get_by_role("button", name="Classify").press("Enter")
    page.get_by_role("tab", name="Matrix and conditions").wait_for()
    expect(result(page)).to_be_focused()
    expect(box(page, "Vocabulary of the levels")).to_have_value("civil")
    page.get_by_role("tab", name="Matrix and conditions").click()
    page.get_by_role("button", name="Next").press("Enter")
    expect(page.get_by_role("button", name="Previous", exact=True)).to_be_focused()


def test_a_typed_choice_counts_at_once(classifying):
    page = classifying
    choose(page, box(page, TABLE), held("t.csv", "id,severity,probability,x\nF1,1,1e-12,1e-3\n"))
    page.get_by_text("Layout, vocabulary").click()
    box(page, "A CSV's encoding").fill("no-such-page")
    expect(result(page)).to_contain_text("no-such-page")
    expect(box(page, "A CSV's encoding")).to_be_focused()


def test_a_tables_message_names_no_option(classifying):
    page = classifying
    choose(page, box(page, TABLE), held("t.csv", "id,severity,probability\nF1,1,Remote (A)\n"))
    page.get_by_text("Layout, vocabulary").click()
    box(page, "Vocabulary of the levels").select_option("civil")
    expect(result(page)).to_contain_text("“Vocabulary of the levels”")
    expect(result(page)).not_to_contain_text("--")
