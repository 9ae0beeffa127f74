"""An export against a baseline, with or without a comparison ad, and an audit's further export by age and gender."""

import pytest

from auditor import open_audit
from tests.audits import HOSTILE
from tests.exports.sheets import FLAGS, GOOGLE, HEADER, ROWS, next_command, replaced, save, with_column

EVEN = ("--baseline", "women=50%,men=50%")
TRUCKS = [HEADER, *(["Spring", "Trucks", *row] for row in (["female", 386, 400, 1.93], ["male", 4864, 5000, 12.16]))]
BY_REGION = replaced({"Gender": "Region", "female": "Ohio", "male": "Utah"}, [HEADER, *ROWS[:4]])
REGIONS = ("--ad1", "Welder", "--ad2", "Café host", "--group-a", "Ohio", "--group-b", "Utah")


def by_both(scale=1.0, ads=("Welder", "Café host")):
    rows = [
        [name, age, gender, int(scale * reach)]
        for name in ads
        for age, gender, reach in (("18-24", "female", 500), ("65+", "female", 1500), ("18-24", "male", 3000))
    ]
    return [["Ad set name", "Age", "Gender", "Reach"], *rows]


def test_each_ad_of_an_export_has_its_distance_and_cost(auditor, tmp_path):
    (ad,) = auditor("analyze", "--export", save(tmp_path / "ads.csv", TRUCKS), *EVEN, "--json").json["ads"]
    found = [ad["distance"]["value"], *ad["distance"]["interval"]]
    assert found == pytest.approx([0.42648, 0.34399, 0.48412], abs=1e-5)
    assert ad["cost_per_thousand"] == pytest.approx({"female": 5, "male": 2.5})


def test_showings_have_a_wider_interval_than_people_and_no_cost(auditor, tmp_path):
    people = [HEADER[:4], ["Spring", "Welder", "female", 2105], ["Spring", "Welder", "male", 6330]]
    reach, showings = (
        auditor("analyze", "--export", save(tmp_path / "ads.csv", rows), *EVEN, "--json").json["ads"][-1]
        for rows in (people, GOOGLE)
    )
    assert showings["distance"]["value"] == pytest.approx(0.5 - 2105 / 8435)
    assert showings["distance"]["interval"][0] < reach["distance"]["interval"][0]
    assert showings["cost_per_thousand"] is None


def test_an_export_reaches_a_verified_report_with_no_comparison_ad(auditor, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    export = save(tmp_path / "ads.csv", replaced({"Welder": HOSTILE}))
    shown = auditor("analyze", "--export", export, *EVEN, "--baseline-error", 0.05, "--baseline-source", "a <census>")
    assert "give or take 5 points (source: a <census>)" in " ".join(shown.out.split())
    found = auditor(*next_command(shown), "--json").json
    distances = {ad["name"]: ad["distance"] and ad["distance"]["value"] for ad in found["seen"]}
    assert distances == {
        HOSTILE: pytest.approx(3875 / 5085 - 0.5),
        "Café host": pytest.approx(2591 / 4994 - 0.5),
        "Florist": None,
    }
    assert (found["pairs"], found["baseline"]["error"]) == ([], 0.05)
    folder = tmp_path / "ads-report"
    page = (folder / "report.html").read_text()
    assert "give or take 5 points (source: a &lt;census&gt;)" in page
    assert "<script" not in page
    auditor("report", folder, "--assets", "assets")
    assert (tmp_path / "assets" / "distances.csv").read_text().count("(source: a <census>)") == 2
    verified = auditor("verify", folder, "--digest", found["digest"], "--export", export, "--json").json
    assert (verified["report"], verified["export_differences"]) == ("this-evidence", [])
    other = save(tmp_path / "other.csv", replaced({"Welder": HOSTILE, "1210": "1211"}))
    assert auditor("verify", folder, "--export", other).status == 1
    assert len(open_audit(folder).polls) == len(ROWS)


def test_an_import_with_a_baseline_is_interim_until_it_is_final_and_keeps_its_baseline(auditor, tmp_path):
    export, audit = save(tmp_path / "ads.csv"), ("--audit", tmp_path / "audit")
    assert not auditor("import", export, *audit, *EVEN, "--json").json["final"]
    assert "[INTERIM]" in auditor("analyze", audit[1]).out
    assert "None" not in auditor("status", audit[1]).out
    assert "--baseline would change" in auditor("import", export, *audit, "--baseline", "female=0.6,male=0.4").err
    assert auditor("import", export, *audit, *EVEN, "--final", "--json").json["final"]
    auditor("import", export, "--audit", tmp_path / "paired", *FLAGS, "--final")
    assert "no comparison ad" in auditor("analyze", audit[1], tmp_path / "paired").err


def test_a_comparison_has_its_verdict_and_every_ads_distance(auditor, tmp_path):
    export = save(tmp_path / "ads.csv", by_both())
    found = auditor("analyze", "--export", export, *FLAGS, "--baseline", "18-44=0.5,45+=0.5", "--json").json
    assert len(found["pairs"]) == 1
    assert [ad["distance"]["value"] for ad in found["seen"]] == pytest.approx([0.2, 0.2])


def test_a_missing_row_and_an_unreadable_cost_are_noted_beside_the_distances(auditor, tmp_path):
    rows = with_column(
        "Amount spent (USD)", lambda row: "#DIV/0!" if row[0] == "Welder" else "2", by_both()[:-2] + by_both()[-1:]
    )
    export = save(tmp_path / "ads.csv", rows)
    notes = auditor("analyze", "--export", export, *EVEN, "--ad1", "Welder", "--json").json["seen_notes"]
    assert 'does not show what "Welder" spent' in notes[0]
    assert 'such as female 65+, are missing for "Café host"' in notes[1]


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (("--baseline", "18-44=0.5,45+=0.5"), "has no breakdown by age"),
        ((*FLAGS, "--baseline", "18-44=0.5,45+=0.5"), "has no breakdown by age"),
        ((*EVEN, "--ad1", "Welder", "--sides", 2), "--sides is an option of a test"),
        ((*EVEN, "--ad1", "Welder", "--group-a", "female"), "needs --ad2"),
    ],
)
def test_a_baseline_that_cannot_be_used_is_refused(auditor, tmp_path, flags, cause):
    outcome = auditor("analyze", "--export", save(tmp_path / "ads.csv"), *flags)
    assert (outcome.status, cause in outcome.err) == (2, True)


@pytest.mark.parametrize("together", [True, False])
def test_a_further_export_gives_an_audit_by_region_its_ages_and_genders(auditor, tmp_path, together):
    regions, both = save(tmp_path / "regions.csv", BY_REGION), save(tmp_path / "both.csv", by_both())
    folder = tmp_path / "audit"
    for files in [(both, regions)] if together else [(regions,), (both,), (both,)]:
        assert auditor("import", *files, "--audit", folder, *REGIONS, "--final", "--json").json["polls"] == 1
    found = auditor("analyze", folder, "--json").json
    assert found["seen"][0]["by"]["gender"] == {"female": 2000, "male": 3000}
    assert found["pairs"][0]["counts"] == [{"n1a": 1210, "n1b": 3875, "n2a": 2591, "n2b": 2403}]
    (other,) = auditor("analyze", folder, "--group-a", "Women", "--group-b", "men", "--json").json["pairs"]
    assert other["counts"] == [{"n1a": 2000, "n1b": 3000, "n2a": 2000, "n2b": 3000}]
    assert auditor("verify", folder, "--export", both).status == 0
    assert auditor("verify", folder, "--export", save(tmp_path / "other.csv", by_both(1.01))).status == 1


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        (by_both(0.5), "not of the same delivery"),
        (by_both(2, ["Welder"]), "can be read for Café host"),
        (replaced({"18-24": "2024-01-18"}, by_both()), "can be read for Welder"),
    ],
)
def test_a_further_export_of_something_else_is_refused_and_nothing_is_stored(auditor, tmp_path, rows, cause):
    files = save(tmp_path / "regions.csv", BY_REGION), save(tmp_path / "both.csv", rows)
    outcome = auditor("import", *files, "--audit", tmp_path / "audit", *REGIONS, "--final")
    assert (outcome.status, cause in " ".join(outcome.err.split())) == (2, True)
    assert not (tmp_path / "audit").exists()
