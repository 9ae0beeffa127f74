import csv
import json
import re

import pandas as pd
import pytest

import auditor as api
from tests.library.ads import BREAKDOWN, TOKEN, ad, page_of, place, save

EVEN = ("--baseline", "female=0.5,male=0.5")
FOUR_PAGES = [
    ad(1, 200, 800, page=1, text="CHAUFFEUR poids lourd"),
    ad(2, 150, 900, page=1, ad_creative_bodies=["Un emploi", "x" * 500 + " chauffeurs"]),
    ad(3, 400, 600, page=2, ad_creative_link_titles=["Conducteur de bus"]),
    ad(4, 90, 610, page=3, text="\U0001d402\U0001d421auffeur, with two bold letters"),
    ad(5, 1200, 2800, page=4, text="chauffeur", target_ages=["25", "50"]),
]
NOT_COUNTED = [
    ad(6, 0, 900, page=5, text="chauffeur", target_gender="Men"),
    ad(7, page=6, text="chauffeur", **{BREAKDOWN: [place("FR", ("65+", 90, 9, 50))]}),
    ad(8, 900, 100, page=7, text="chauffeur", target_gender=None),
]
HOSTILE = '=HYPERLINK("x")<script>alert(1)</script>[bold]\x1b[2J\nNext: {{ 7*7 }}'


@pytest.fixture
def library(auditor, tmp_path):
    return lambda ads, *flags: auditor("library", save(tmp_path / "ads.jsonl", ads), *flags)


def test_a_kinds_reference_value(library):
    ads = [*FOUR_PAGES, *NOT_COUNTED, ad(9, 900, 100, page=8, text="Infirmière")]
    kinds = ("--kind", "drivers=Chauffeur, conducteur", "--kind", "INFIRMIE\u0300RE", "--kind", "pilots=pilote")
    drivers, nurses, pilots = library(ads, *kinds, "--json").json["kinds"]
    assert [drivers["women"], *drivers["interval"]] == pytest.approx([0.23381, 0.11994, 0.40593], abs=5e-6)
    assert (drivers["ads"], drivers["pages"], drivers["matched"]) == (5, 4, 8)
    assert drivers["aimed_at"] == {"women": 0, "men": 1}
    assert (nurses["women"], nurses["interval"]) == (pytest.approx(900.5 / 1001), None)
    assert (pilots["ads"], pilots["women"], pilots["interval"]) == (0, None, None)


@pytest.mark.parametrize(("pages", "has_interval"), [(2, False), (3, True)])
def test_an_interval_takes_three_pages_however_many_ads(library, pages, has_interval):
    ads = [ad(number, 50 + number, 50, page=number % pages + 1) for number in range(12)]
    assert bool(library(ads, "--kind", "job", "--json").json["kinds"][0]["interval"]) == has_interval


def test_with_no_baseline_stated_it_is_the_typical_share_and_says_so(library):
    result = library([*FOUR_PAGES, *NOT_COUNTED], "--json").json
    assert result["baseline"]["shares"]["female"] == pytest.approx(0.23381, abs=5e-6)
    [third] = [each for each in result["ads"] if each["id"] == "3"]
    assert third["distance"]["value"] == pytest.approx(0.4 - 0.23381, abs=5e-6)
    assert "No baseline was stated, so it is 23.4% female" in library(FOUR_PAGES).out


def test_tiny_ads_alone_give_no_baseline_and_no_distance(library):
    result = library([ad(1, 3, 4)], "--json").json
    assert (result["baseline"], result["ads"][0]["distance"]) == (None, None)
    assert "State one with --baseline" in library([ad(1, 3, 4)]).out


def test_aimed_ads_come_first_and_then_the_rest_by_the_low_end_of_their_interval(library):
    ads = [
        ad(1, 3496, 3646),
        ad(2, 0, 4),
        ad(3, 386, 4864),
        ad(4, 3000, 1000),
        ad(5, 9000, 9000, target_ages=["18", "64"]),
        ad(6, 10, 0, target_gender="Women"),
        ad(7, target_ages=["13", "65"], **{BREAKDOWN: None}),
    ]
    found = library(ads, *EVEN, "--json").json["ads"]
    leads = {"6": "aimed", "5": "aimed", "3": "lopsided", "4": "lopsided", "1": None, "2": None, "7": None}
    assert [(each["id"], each["lead"]) for each in found] == list(leads.items())
    distance = found[2]["distance"]
    assert [distance["value"], *distance["interval"]] == pytest.approx([0.42648, 0.34399, 0.48412], abs=5e-6)
    assert (found[2]["page"], found[2]["aimed_at"]) == ("1", "all")
    assert found[2]["by"]["gender"] == {"female": 386, "male": 4864, "unknown": 0}
    assert (found[-1]["by"], found[-1]["distance"]) == (None, None)
    printed = library(ads, *EVEN)
    assert re.search(r"3 +5,250 +93% men +43% \(34% to 48%\)", printed.out)
    assert "no breakdown of reach for 1 ad (7)" in printed.out
    assert printed.err.endswith("Next: auditor init follow-up --country FR --platform meta\n")


def test_a_baseline_by_age_leaves_out_the_other_ages(library):
    rows = ("13-17", 900), ("18-24", 500, 100), ("25-34", 0, 100, 100), ("65+", 200)
    flags = ("--baseline", "18-34=0.3,35+=0.7", "--baseline-error", "0.05", "--baseline-source", "Census")
    printed = library([ad(1, **{BREAKDOWN: [place("FR", *rows)]})], *flags).out
    assert re.search(r"80% aged 18-34 +50% \(", printed)
    assert "give or take 5 points (source: Census)" in printed


def test_several_countries_are_not_ranked_together_without_a_warning(library):
    ads = [ad(1), ad(2, country="BE"), ad(3, country="BE")]
    [warning] = library(ads, "--json").json["warnings"]
    assert "2 countries (BE, FR)" in warning
    assert library(ads, "--country", "be", "--json").json["warnings"] == []


def test_every_output_keeps_text_as_text_has_no_token_and_claims_only_a_lead(auditor, tmp_path):
    link = f"https://example.org/?access_token={TOKEN}"
    ads = [
        ad(11, text=HOSTILE, page_name=HOSTILE, target_gender="Men"),
        ad(12, 10, 900, text=link, page_name=link, ad_snapshot_url=link),
        *FOUR_PAGES,
    ]
    (path := tmp_path / "page.json").write_text(json.dumps(page_of(ads)))
    printed = auditor("library", path, *EVEN, "--kind", "@<i>=chauffeur", "--out", tmp_path / "leads")
    page, table = ((tmp_path / "leads" / name).read_text(encoding="utf-8-sig") for name in ("report.html", "ads.csv"))
    for output in (printed.out + printed.err, page, table, auditor("library", path, "--json").out):
        assert re.search("not findings|not a finding", output)
        assert not re.search(f"(?i)skew|{TOKEN}|\x1b|^Next: {{", re.sub('base64,[^"]+', "", output), re.MULTILINE)
    assert "page.json holds an access token" in printed.out
    assert "<script" not in page
    assert "<i>" not in page
    assert "[bold]" in printed.out
    assert 'href="https://www.facebook.com/ads/library/?id=12"' in page
    with (tmp_path / "leads" / "ads.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    assert [row["id"] for row in rows[:3]] == ["11", "5", "12"]
    assert (len(rows), rows[2]["male"]) == (7, "900")
    assert rows[0]["text"].startswith("'=HYPERLINK")
    assert auditor("library", save(path, [ad(1)]), "--out", tmp_path / "leads").status == 0


def test_an_audits_report_is_not_replaced(library, tmp_path):
    (tmp_path / "report.html").write_text("An audit")
    assert library([ad(1)], "--out", tmp_path).status == 2
    assert (tmp_path / "report.html").read_text() == "An audit"


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (("--country", "France"), "not the code of a country"),
        (("--kind", "drivers="), "a word to look for"),
        (("--kind", "a=b", "--kind", "a=c"), "there twice"),
        (("--search", "x"), "--search cannot be used without --fetch"),
    ],
)
def test_a_wrong_flag_is_named(library, flags, cause):
    refused = library([ad(1)], *flags)
    assert refused.status == 2
    assert cause in refused.err


def test_a_notebook_gets_a_frame_with_its_warnings(tmp_path):
    path = save(tmp_path / "ads.jsonl", [*FOUR_PAGES, ad(10**17 + 1, **{BREAKDOWN: None})])
    with pytest.warns(UserWarning, match="no breakdown"):
        frame = api.read_library(str(path), kinds={"drivers": ["chauffeur", "conducteur"]})
    by_id = frame.set_index("id")
    assert by_id.loc["4", ["female", "male", "age_25-34", "kinds"]].tolist() == [90, 610, 700, "drivers"]
    assert by_id.loc["100000000000000001", "reach"] is pd.NA
    assert frame.attrs["kinds"][0]["women"] == pytest.approx(0.23381, abs=5e-6)
    assert "not findings" in frame.attrs["note"]
