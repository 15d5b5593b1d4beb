"""An issued contract, opened in place of a programme."""

from playwright.sync_api import expect
from web.steps import box, choose, open_file, result

import capitolato


def test_the_offices_copy_stands_as_issued_on_the_page(page, root, tmp_path):
    samples = root / "tests/samples/format-1"
    page.goto("/classify")
    drafted = capitolato.draft(
        samples / "trainer.yaml", output=tmp_path / "c.docx", rules=samples / "overlay"
    )
    open_file(page, tmp_path / "c.docx")
    expect(page.locator(".bar").first).to_contain_text(drafted.fingerprint)
    choose(page, box(page, "Table of failure conditions"), samples / "trainer-conditions.csv")
    expect(result(page).locator(".banner")).to_contain_text("today's rules would give other figures")
