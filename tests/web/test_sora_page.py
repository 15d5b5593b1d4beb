"""An operation goes from its file, through the form, to its SAIL."""

from pathlib import Path

from playwright.sync_api import expect
from web.steps import box, choose, open_file, press, result

SAMPLE = Path(__file__).parents[1] / "samples/sora-1"


def test_the_sample_is_assessed_and_follows_the_form(page):
    page.goto("/sora")
    open_file(page, SAMPLE / "operation.yaml")
    for key, name in (("area", "area.geojson"), ("population.file", "map.geojson")):
        # Opening a file draws the form again, and attaching one reads it first.
        waiting = page.get_by_text(f"{name}: to be attached")
        expect(waiting).to_be_visible()
        choose(page, page.locator(f'[data-key="{key}"]'), SAMPLE / name)
        expect(waiting).to_have_count(0)
    press(page, "Assess")
    expect(result(page)).to_contain_text("· SAIL II")
    page.locator('[data-key="operation.air_risk"]').select_option(label="ARC-d")
    press(page, "Assess")
    expect(result(page)).to_contain_text("· SAIL VI")


def test_a_mission_comes_with_the_files_that_it_names(page, root):
    page.goto("/sora")
    press(page, "Example")
    expect(result(page)).to_contain_text("· SAIL IV")
    page.get_by_text("Comparison with ENAC").first.click()
    choose(page, box(page, "ENAC mission file"), root / "examples/mission.yaml")
    expect(result(page)).to_contain_text("press Assess")
    press(page, "Assess")
    result(page).get_by_role("link", name="enac-area.geojson").click()
    expect(box(page, "ENAC mission file")).to_be_focused()
    choose(page, box(page, "ENAC mission file"), root / "examples/enac-area.geojson")
    expect(result(page)).to_contain_text("press Assess")
    press(page, "Assess")
    expect(result(page)).to_contain_text("· SAIL IV")


def test_another_map_does_not_inherit_the_last_ones_source(page):
    page.goto("/sora")
    press(page, "Example")
    expect(box(page, "Data set and year")).not_to_have_value("")
    choose(page, box(page, "Map file"), SAMPLE / "map.geojson")
    expect(box(page, "Data set and year")).to_have_value("")
