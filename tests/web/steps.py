"""What a user does on the page."""

import os
from pathlib import Path

import openpyxl
from playwright.sync_api import expect

AXE = Path(__file__).parents[2] / "build/tools/node_modules/axe-core/axe.min.js"


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def box(page, label, n=0):
    return page.get_by_label(label, exact=True).filter(visible=True).nth(n)


def choose(page, control, *files):
    with page.expect_file_chooser() as chooser:
        control.click()
    chooser.value.set_files(files)


def open_file(page, path):
    choose(page, page.get_by_role("button", name="Open…"), path)


def result(page):
    return page.locator(".result:visible[aria-busy=false]")


def keyed(page, key):
    return page.locator(f'[data-key="{key}"]')


def held(name, text):
    return {"name": name, "mimeType": "text/plain", "buffer": text.encode()}


def said(control):
    """What the page says is wrong with a control."""
    return control.locator("xpath=../p[@class='error']")


def texts(path):
    return {str(cell.value) for sheet in openpyxl.load_workbook(path) for row in sheet for cell in row}


def tab(page, name):
    page.get_by_role("tab", name=name, exact=True).click()


def go(page, name):
    page.get_by_role("navigation").get_by_role("link", name=name, exact=True).click()


def look(page, name):
    """No rule of axe-core is broken. CAPITOLATO_SCREENSHOTS names a folder for a picture."""
    page.unroute_all(behavior="ignoreErrors")
    expect(page.locator("[aria-busy=true]")).to_have_count(0)
    if folder := os.environ.get("CAPITOLATO_SCREENSHOTS"):
        page.screenshot(path=Path(folder, f"{name}.png"))
    if not page.evaluate("'axe' in window"):
        page.evaluate(AXE.read_text(encoding="utf-8") + ";0")
    found = page.evaluate("axe.run({resultTypes: ['violations'], preload: false})")["violations"]
    assert not found, [
        (v["id"], [(n["html"][:160], n["failureSummary"]) for n in v["nodes"][:2]]) for v in found
    ]


def banner(page):
    return result(page).locator(".banner").first


def open_trainer(page, programme):
    """The page of deliveries, with a programme of class S6."""
    page.goto("/classify")
    open_file(page, held("p.yaml", programme))
    expect(page.locator("main")).to_contain_text("S6")
    return page
