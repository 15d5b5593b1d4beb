"""An operation goes from its file, through the form, to its SAIL."""

from pathlib import Path

from playwright.sync_api import expect
from web.steps import choose, open_file, press, result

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
