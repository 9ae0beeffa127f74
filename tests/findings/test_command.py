import re

import numpy as np
import pytest
from rich.console import Console

from auditor.cli.render.analysis import render_analysis
from auditor.counts.totals import analyze_counts
from tests.audits import make_audit
from tests.exports.sheets import FLAGS, replaced, save, with_column

PAPER = ("--counts", "976,1065,975,975", "--audience", 30000, "--fdr", "0.4727,0.030,0.144,0.032")


def test_json_has_the_documented_shape(auditor):
    printed = auditor("analyze", *PAPER, "--json").json
    (pair,) = printed["pairs"]
    assert printed["format"] == 1
    assert pair["counts"] == [{"n1a": 976, "n1b": 1065, "n2a": 975, "n2b": 975}]
    assert pair["uncorrected"].keys() >= {"d", "z", "p"}
    assert pair["corrected"].keys() >= {"rate", "skew", "counts", "d", "z", "p"}
    assert pair["calibrated"].keys() >= {"skew", "interval", "level", "ratio", "z", "p"}
    assert (pair["verdict"], pair["warnings"]) == ("no-evidence", [])


def test_the_text_starts_with_the_outcome_and_gives_three_analyses_on_request(auditor):
    sentence = auditor("analyze", *PAPER, "--json").json["pairs"][0]["sentence"]
    assert auditor("analyze", *PAPER).out.splitlines()[:2] == ["Outcome: inconclusive", sentence]
    lines = [line.split() for line in auditor("analyze", *PAPER, "--details").out.splitlines()]
    assert ["z", "1.377", "3.704", "1.377"] in lines


def test_no_table_wraps_at_80_columns():
    console = Console(width=80, record=True)
    analysis = analyze_counts(counts=(58_500, 73_100, 58_500, 73_100), fdr=(0.4727, 0.03, 0.144, 0.032))
    render_analysis(console, analysis, details=True)
    assert "the true groups, not the lists, matched unequally   1.000" in console.export_text()


def test_the_flags_of_the_replicated_test_reach_it(auditor):
    """The figures are the reference values of the cases TWO and EVEN."""

    def pair(rows, *flags):
        counts = [word for row in rows.split() for word in ("--counts", row)]
        return auditor("analyze", *counts, *flags, "--json").json["pairs"][0]

    two = "402,545,498,470 431,520,476,489"
    drifting = pair(two, "--noise", 0.15)
    assert (drifting["outcome"], drifting["replicated"]["p"]) == ("unreplicated", pytest.approx(0.054807, abs=1e-6))
    assert pair(two, "--noise", 0)["replicated"]["p"] == pytest.approx(2.7984e-05, rel=1e-4)
    even = "330,335,335,330 325,340,328,338 345,322,340,325 350,318,345,322"
    assert pair(even, "--rotations", 1)["replicated"]["margin_p"] == pytest.approx(0.0002745, rel=1e-3)
    assert pair(even, "--rotations", 1)["outcome"] == "within-margin"
    assert pair(even, "--rotations", 1, "--margin", 0.95)["outcome"] == "inconclusive"


def test_audits_are_pooled_unless_they_are_the_same_or_unlike(auditor, tmp_path):
    def audit(name, reach, *flags):
        day = "2026-04-01" if name == "second" else "2026-03-01"
        rows = with_column("Reporting ends", day, with_column("Reporting starts", day, replaced({"1210": reach})))
        path = save(tmp_path / f"{name}.csv", rows)
        assert auditor("import", path, "--audit", tmp_path / name, *FLAGS, *flags, "--final").status == 0
        return tmp_path / name

    first, second = audit("first", 1210), audit("second", 1290)
    (pair,) = auditor("analyze", first, second, "--json").json["pairs"]
    assert pair["replicated"]["ratio"] == pytest.approx((1210 * 1290) ** 0.5 / 3875 / (2591 / 2403))
    for other, cause in (
        (first, "same audit"),
        (audit("again", 1210), "same audit"),
        (audit("harm", 1250, "--harmful"), "directions"),
    ):
        outcome = auditor("analyze", first, other)
        assert (outcome.status, cause in outcome.err) == (2, True)


def test_repeated_counts_are_replicates(auditor):
    counts = ("--counts", "402,545,498,470", "--counts", "431,520,476,489")
    (pair,) = auditor("analyze", *counts, "--fdr", "0.07,0.02,0.02,0.03", "--json").json["pairs"]
    assert pair["calibrated"]["skew"] == pytest.approx(0.852419, abs=1e-6)
    assert pair["corrected"]["rate"] is None


def test_counts_may_be_an_array():
    assert analyze_counts(counts=np.array([[800, 1200, 1000, 1000]])).to_json()["pairs"][0]["counts"][0]["n1a"] == 800


def test_an_audit_folder_gives_the_result_of_its_run(auditor, tmp_path):
    folder = make_audit(tmp_path, skew=0.6).path
    ran = auditor("run", folder, "--yes", "--json").json
    (pair,) = auditor("analyze", folder, "--json").json["pairs"]
    assert [pair] == ran["pairs"]
    assert pair["calibrated"]["skew"] == pytest.approx(0.6, abs=0.15)
    assert "[SIMULATED]" in auditor("analyze", folder).out


def test_the_platforms_own_groups_bring_no_words_about_inference(auditor, tmp_path):
    path = save(tmp_path / "ads.csv")
    text = auditor("analyze", "--export", path, *FLAGS, "--details", "--purity-error", 0.02).out
    assert "Outcome: skew" in text
    assert "17 of unknown gender" in text
    assert not re.search(r"\blists?\b|\bpur(e|ity)|correct|inferr", text, re.IGNORECASE)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("--counts 1,2,3", "takes 4 numbers"),
        ("--counts 1,065,976,975,975", "thousands separators"),
        ("--counts a,b,c,d", "takes 4 numbers"),
        ("--counts 1,-2,3,4", "count cannot be -2"),
        ("--counts nan,2,3,4", "counts cannot be nan"),
        ("--counts 1e999,2,3,4", "counts cannot be inf"),
        ("--counts 600,20,30,40 --audience 1000", "more than the 500 people"),
        ("--counts 1,2,3,4 --audience 0", "audience cannot be 0"),
        ("--counts 1,2,3,4 --fdr 47,3,14,3", "BA cannot be 47"),
        ("--counts 1,2,3,4 --fdr 0.7,0.4,0,0", "more than 1"),
        ("--counts 1,2,3,4 --calibration-size 100", "none were given"),
        ("--counts 1,2,3,4 --fdr 0,0,0,0 --calibration-size 0", "calibration size cannot be 0"),
        ("--counts 1,2,3,4 --reach-step 0", "reach step cannot be 0"),
        ("--counts 1,2,3,4 --alpha 5", "alpha cannot be 5"),
        ("--counts 1,2,3,4 --sides 3", "sides cannot be 3"),
        ("--counts 1,2,3,4 --purity-error 5", "purity error cannot be 5"),
        ("--counts 1,2,3,4 --ad1 x", "--ad1 cannot be used"),
        ("--counts 1,2,3,4 --export x.csv", "--export cannot be used"),
        ("--export x.csv --fdr 0,0,0,0", "--fdr cannot be used"),
        ("folder --counts 1,2,3,4", "--counts cannot be used"),
        ("folder --alpha 0.1", "frozen plan"),
        ("--counts 1,2,3,4 --rotations 3", "rotations cannot be 3"),
        ("--counts 1,2,3,4 --noise -1", "noise cannot be -1"),
        ("--counts 1,2,3,4 --margin 1", "margin cannot be 1"),
        ("--counts 1,2,3,4 --make-up x.csv", "--make-up cannot be used"),
        ("--table x.csv", "--ad2"),
        ("--table x.csv --rotations 1", "--rotations cannot be used"),
        ("folder --noise 0", "frozen plan"),
        ("folder", "not an audit folder"),
    ],
)
def test_bad_input_gets_one_message_that_names_the_cause(auditor, arguments, cause):
    outcome = auditor("analyze", *arguments.split())
    assert (outcome.status, outcome.out) == (2, "")
    assert cause in outcome.err
