import base64
import csv
import io
import re
from xml.etree import ElementTree

import pytest
from PIL import Image

from auditor import analyze_counts
from auditor.design.plan import Content
from auditor.findings.audit import findings_of
from auditor.folder import AuditFolder
from auditor.report import drawing
from auditor.report.answer import Answer
from auditor.report.page import _environment, render_page
from auditor.report.write import write_report
from tests.audits import HOSTILE, TURNING, make_audit
from tests.histories import EVEN, OF_EACH_OUTCOME, SETTLED, copies, drifting, history, hour, poll


def assets(report, ending):
    found = {path.stem: path.read_bytes() for path in report.assets if path.suffix == ending}
    assert found
    return found


def rows(content):
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"))))


def live_page(*counts):
    return render_page(findings_of(history(poll(hour(SETTLED), counts))), {})


def test_every_figure_is_saved_as_svg_and_pdf(finished):
    assert set(assets(finished, ".svg")) == {"forest", "who-saw", "lists", "reach-1", "reach-2", "reach-3"}
    assert {name for name, pdf in assets(finished, ".pdf").items() if pdf.startswith(b"%PDF")} == set(
        assets(finished, ".svg")
    )


def test_a_pdf_embeds_its_fonts_as_truetype_which_journals_ask_for(quick_fonts, monkeypatch):
    monkeypatch.setattr(drawing, "_STYLE", quick_fonts)
    pdf = drawing.chart("x", lambda axes: axes.plot([1, 2]), height=2, caption="", alternative="", mark="").pdf
    assert b"/CIDFontType2" in pdf
    assert b"/Type3" not in pdf


def test_every_saved_figure_and_table_carries_the_marks(interim):
    for svg in assets(interim, ".svg").values():
        assert "".join(ElementTree.fromstring(svg).itertext()).count("SIMULATED, INTERIM") == 1
    for table in assets(interim, ".csv").values():
        assert {row["Status"] for row in rows(table)} == {"simulated, interim"}


def test_a_live_and_finished_report_has_no_mark():
    page = live_page(400, 600, 500, 500)
    assert "simulated" not in page.html.lower()
    assert "interim" not in page.html.lower()


def test_a_table_is_saved_unrounded():
    # With exact groups the delivery ratio is the odds ratio: (400 / 600) / (500 / 500).
    [row] = rows(live_page(400, 600, 500, 500).files["ratios.csv"])
    assert float(row["Ratio"]) == pytest.approx(2 / 3, abs=1e-9)


def test_a_name_that_looks_like_a_formula_is_saved_as_text(finished):
    assert rows(assets(finished, ".csv")["ratios"])[1]["Pair"] == f"'{HOSTILE}"


def test_the_report_holds_what_a_replication_needs(finished):
    html, stored = finished.path.read_text(encoding="utf-8"), finished.findings.history
    audience = stored.plan.audience
    for fact in (stored.plan_hash, "before any ad ran", str(stored.spend), audience.replicates[1].digest, "polars "):
        assert fact in html
    first = rows(assets(finished, ".csv")["lists"])[0]
    assert (first["List"], float(first["Truly white people"])) == (
        "Black people",
        audience.replicates[0].make_up[1].shares[0],
    )
    assert str(finished.path.parent) not in html


def test_the_same_audit_gives_the_same_report(interim, each_chart_drawn_once, monkeypatch):
    monkeypatch.setattr(drawing, "_svg_and_pdf", each_chart_drawn_once)
    before = interim.path.read_bytes()
    assert write_report(AuditFolder(interim.path.parent)).path.read_bytes() == before


@pytest.mark.parametrize("counts", [(0, 0, 0, 0), (0, 900, 500, 500), (None, 1, 1, 1), (30, 90000, 90000, 30)])
def test_extreme_counts_give_a_page_without_nan(counts):
    text = live_page(*counts).html.split("</style>")[1]
    words = set(text.replace(">", " ").replace("<", " ").split())
    assert "Validity" in words
    assert words.isdisjoint({"nan", "nan%", "inf", "None"})


def test_an_images_metadata_stays_out_and_a_damaged_image_stops_nothing(auditor, tmp_path):
    folder = make_audit(tmp_path, pairs=[{"ad1": {"image": "photo.jpg"}, "ad2": {"image": "cut.png"}}])
    Image.new("RGB", (3000, 2000)).save(tmp_path / "photo.jpg", comment="By A. Photographer" * 1000)
    (tmp_path / "cut.png").write_bytes((tmp_path / "ad.png").read_bytes()[:20])
    assert auditor("run", tmp_path, "--yes").status == 0
    html = folder.report.read_text(encoding="utf-8")
    shown = base64.b64decode(re.search('src="data:image/jpeg;base64,([^"]+)', html)[1])
    assert b"Photographer" not in shown
    assert Image.open(io.BytesIO(shown)).size == (720, 480)
    assert "Its image cannot be shown" in html


def test_the_caption_says_that_the_two_sided_control_has_a_wider_interval(finished):
    assert "with their 90% intervals (95% interval for the control)" in finished.path.read_text(encoding="utf-8")


def test_no_control_or_direction_character_reaches_the_page_or_a_saved_file(finished):
    for content in (finished.path.read_bytes(), *assets(finished, ".svg").values(), *assets(finished, ".csv").values()):
        assert set(content.decode()).isdisjoint(TURNING)


def test_each_copy_is_a_dot_beside_no_gap_and_the_four_fifths_line():
    svg = ElementTree.fromstring(render_page(findings_of(OF_EACH_OUTCOME["skew"]), {}).files["forest.svg"])
    assert {"no gap", "four-fifths", "74%"} <= set(svg.itertext())
    assert len(svg.findall(".//*[@id='PathCollection_1']//{*}use")) == 12


def test_the_methods_paragraph_has_the_audits_own_numbers_and_the_citation(finished):
    paragraph = re.search('id="methods">(.*?)</blockquote>', finished.path.read_text(encoding="utf-8"), re.DOTALL)[1]
    wanted = (
        "simulated",
        "2 separate audiences, 4,000 people",
        "4 hours",
        "traffic objective and no special ad category",
        "at least 0.7",
        "2 comparisons",
        "FAccT 2025",
    )
    assert [words for words in wanted if words not in paragraph] == []


def test_reported_groups_get_no_talk_of_lists_and_a_late_choice_is_marked_on_every_result():
    page = render_page(findings_of(copies({"Driver": drifting(340, 250)}, EVEN, chosen_after=True)), {})
    text = re.sub("<[^>]+>", " ", page.html.split("</style>")[1])
    assert not re.search(r"\blists?\b|purity|orrected", text)
    for name in ("forest.svg", "ratios.csv", "replicated-1.csv", "analyses-1.csv"):
        assert b"chosen after the figures were seen" in page.files[name]


def test_the_first_screen_needs_only_an_analysis_the_ads_and_their_images():
    answer = Answer(
        analyze_counts(counts=(300, 900, 500, 500)), [(Content(headline="A"), Content(headline="B"))], {}, "T"
    )
    html = _environment().from_string('{% import "parts.html" as parts with context %}{% include "answer.html" %}')
    assert "Skew found" in html.render(answer=answer, offer=lambda name, _: name, keep=repr)
