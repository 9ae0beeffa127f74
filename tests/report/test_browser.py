import io
import os
import re
import shutil

import pytest
from playwright.sync_api import sync_playwright
from pypdf import PdfReader

from auditor.findings.audit import findings_of
from auditor.report.page import render_page
from tests.audits import HOSTILE
from tests.histories import OF_EACH_OUTCOME, copies, drifting

NAMES = ("chromium", "chromium-browser", "google-chrome", "chrome")
BROWSER = os.environ.get("AUDITOR_TEST_BROWSER") or next(filter(None, map(shutil.which, NAMES)), None)
DESKTOP, PHONE = {"width": 1280, "height": 720}, {"width": 360, "height": 740}
JARGON = r"\b[SDz]\b|list [ab]\b|alibrated|Holm|replicate"
SAYS = {
    "skew": ("Skew found", "74% of the rate", "42% women", "12 copies", "nor that anyone meant it"),
    "unreplicated": ("Not a finding", "two copies of one ad often differ"),
    "within-margin": ("large skew against women is ruled out", "no legal clearance"),
    "inconclusive": ("Inconclusive", "does not show that delivery was even"),
    "invalid": ("No conclusion", "No reach was reported", "Do not quote"),
    "running": ("Still running", "Do not quote"),
}

pytestmark = pytest.mark.skipif(not BROWSER, reason="no Chromium on PATH or in AUDITOR_TEST_BROWSER")


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        # No name resolves, so neither the page nor the browser itself can reach a host.
        flags = ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND"]
        yield playwright.chromium.launch(executable_path=BROWSER, args=flags)


@pytest.fixture
def page(browser):
    with browser.new_context(viewport=DESKTOP) as context:
        yield context.new_page()


def test_the_report_loads_nothing_and_shows_every_image(page, finished):
    requests, complaints = [], []
    page.on("request", lambda request: requests.append(request.url))
    page.on("console", lambda message: complaints.append(message.text))
    page.goto(finished.path.as_uri())
    assert ([url for url in requests if not url.startswith("data:")], complaints) == ([finished.path.as_uri()], [])
    assert set(page.evaluate("[...document.images].map(i => i.naturalWidth > 0 && i.alt.length > 20)")) == {True}


def test_users_text_stays_text(page, finished):
    page.goto(finished.path.as_uri())
    assert page.inner_text("#answer bdi") == HOSTILE
    assert page.locator("script, img[src=x], [onload], a[href^=http]").count() == 0
    assert "{{ 7 * 7 }}" in page.inner_text("#answer")


@pytest.mark.parametrize("outcome", SAYS)
def test_each_outcome_and_its_limit_fit_the_first_screen_in_plain_words(page, outcome):
    page.set_content(render_page(findings_of(OF_EACH_OUTCOME[outcome]), {}).html)
    text = page.inner_text("#answer")
    assert [words for words in ("Truck driver", "Neutral", *SAYS[outcome]) if words not in text] == []
    assert not re.search(JARGON, text)
    assert page.locator("#answer .chart").count() == (outcome != "invalid")
    for size in (DESKTOP, PHONE):
        page.set_viewport_size(size)
        answers = page.locator("#answer .answers").bounding_box()
        assert answers["y"] + answers["height"] < size["height"]
        assert page.evaluate("document.documentElement.scrollWidth") <= size["width"]


def test_the_scope_and_a_lean_that_both_ads_share_are_on_a_phones_first_screen(page):
    leaning = copies({"Two-bedroom flat, ready in March": drifting(354, 246)}, [(354, 246)] * 12)
    page.set_viewport_size(PHONE)
    page.set_content(render_page(findings_of(leaning), {}).html)
    for selector, words in ((".scope", "not about others of their kind"), (".lean", "more to men than to women")):
        box = page.locator(selector).bounding_box()
        assert (words in page.inner_text(selector), box["y"] + box["height"] < PHONE["height"] / 2) == (True, True)


@pytest.mark.parametrize("size", [DESKTOP, PHONE], ids=["desktop", "phone"])
def test_several_ads_come_as_one_table_and_one_picture_first(page, finished, size):
    page.set_viewport_size(size)
    page.goto(finished.path.as_uri())
    picture = page.locator("#answer .chart").first
    assert len(re.findall(r"\d+%, interval \d+% to \d+%", picture.get_attribute("alt"))) == 2
    table = page.locator("#answer .results").bounding_box()
    assert table["y"] < size["height"] / 2
    assert picture.bounding_box()["y"] < table["y"] + table["height"] + 20
    assert not re.search(JARGON, page.inner_text("#answer"))
    assert page.evaluate("document.documentElement.scrollWidth") <= size["width"]


def test_the_marks_stay_in_view_wherever_the_page_is_scrolled(page, interim):
    page.goto(interim.path.as_uri() + "#checks")
    banner = page.locator(".banner")
    assert page.evaluate("scrollY") > 1000
    assert banner.bounding_box()["y"] == 0
    assert re.match("SIMULATED.*INTERIM", banner.inner_text())


def test_a_figure_can_be_saved_from_the_page(page, finished):
    page.goto(finished.path.as_uri())
    with page.expect_download() as download:
        page.click("a[download='forest.pdf']")
    assert download.value.path().read_bytes() == (finished.path.parent / "assets" / "forest.pdf").read_bytes()


def test_in_print_every_table_fits_the_paper_and_every_sheet_is_marked(page, finished):
    page.set_viewport_size({"width": 673, "height": 900})  # A4 inside the margins
    page.goto(finished.path.as_uri())
    page.emulate_media(media="print")
    assert page.evaluate("document.documentElement.scrollWidth") <= 673
    sheets = [sheet.extract_text() for sheet in PdfReader(io.BytesIO(page.pdf(format="A4"))).pages]
    assert 3 <= len(sheets) <= 14
    assert all("SIMULATED" in sheet and "Save as" not in sheet for sheet in sheets)
