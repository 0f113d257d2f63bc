"""The notebooks in JupyterLab, used as an engineer would."""

import pytest
from labserver import open_notebook, run_all, type_in
from playwright.sync_api import expect

from swcalc.archive.notebooks import template

# By calc: a field, a value that fails the example, and a number that must then appear.
EDITS = {
    "diaphragm": ("wind_pressure_psf", "120", "1,029 plf"),
    "shear_wall": ("wind_lb", "30 kip", "1,500 plf"),
    "combined_uplift": ("uplift_plf", "700", "700 plf"),
    "anchorage": ("wind_lb", "20000", "20,000 lb"),
    "sheathing": ("wind_shear_plf", "2000", "2,000 plf"),
}


@pytest.mark.parametrize("calc", EDITS)
def test_an_edit_changes_the_number_the_drawing_and_the_verdict(browser, address, calc):
    name, value, number = EDITS[calc]
    with open_notebook(browser, address(template(calc).name)) as page:
        run_all(page)
        summary = page.locator(".swcalc-summary")
        expect(summary).to_contain_text("PASSES")
        drawing = summary.locator("img").first.get_attribute("src")
        type_in(page, name, value)
        expect(summary).to_contain_text("FAILS")
        expect(page.locator("math", has_text=number.replace(" ", "")).first).to_be_attached()
        assert summary.locator("img").first.get_attribute("src") != drawing
        type_in(page, name, "lots")
        expect(summary).to_contain_text("No result")
        expect(page.locator("math")).to_have_count(0)
        # A kernel keeps its form, which the next test of this notebook would inherit.
        page.evaluate("jupyterapp.shell.currentWidget.sessionContext.shutdown()")


def test_the_button_saves_a_sheet_that_reads_well_untrusted(browser, address, folder):
    name = "Wall <b>1</b> $5 and $6"
    with open_notebook(browser, address(template("shear_wall").name)) as page:
        run_all(page)
        page.get_by_text("Title block", exact=True).click()
        type_in(page, "name", name)
        page.get_by_role("button", name="Save sheet").click()
        expect(page.get_by_text("Saved sheets/wall-b-1-b-5-and-6.ipynb")).to_be_visible()
        page.evaluate("jupyterapp.shell.currentWidget.sessionContext.restartKernel()")
        expect(page.get_by_text("PASSES all")).to_be_hidden()
    assert (folder / "sheets" / "wall-b-1-b-5-and-6.yaml").exists()
    assert (folder / "sheets" / "wall-b-1-b-5-and-6.pdf").read_bytes().startswith(b"%PDF")
    with open_notebook(browser, address("sheets/wall-b-1-b-5-and-6.ipynb")) as page:
        outputs = page.locator(".jp-OutputArea")
        expect(outputs.locator("mjx-container mjx-mfrac").first).to_be_attached()
        expect(outputs.get_by_text(name, exact=True)).to_be_visible()
        expect(outputs.locator("mjx-merror")).to_have_count(0)
        assert outputs.locator("img").first.evaluate("image => image.naturalWidth") > 0
