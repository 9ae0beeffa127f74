import numpy as np
import pytest
from rich.console import Console

from auditor.cli.render.analysis import render_analysis
from auditor.findings.counts import analyze_counts
from tests.audits import make_audit

PAPER = ("--counts", "976,1065,975,975", "--audience", 30000, "--fdr", "0.4727,0.030,0.144,0.032")
EXPORT = """Campaign name,Ad set name,Gender,Reach,Impressions
Jobs,Driver,female,801,900
Jobs,Driver,male,1203,1400
Jobs,Driver,unknown,17,20
Jobs,Cashier,female,1001,1100
Jobs,Cashier,male,999,1100
"""


def test_json_has_the_documented_shape(auditor):
    printed = auditor("analyze", *PAPER, "--json").json
    (pair,) = printed["pairs"]
    assert printed["format"] == 1
    assert pair["counts"] == [{"n1a": 976, "n1b": 1065, "n2a": 975, "n2b": 975}]
    assert pair["uncorrected"].keys() >= {"d", "z", "p"}
    assert pair["corrected"].keys() >= {"rate", "skew", "counts", "d", "z", "p"}
    assert pair["calibrated"].keys() >= {"skew", "interval", "level", "ratio", "z", "p"}
    assert (pair["verdict"], pair["warnings"]) == ("no-evidence", [])


def test_the_text_shows_three_analyses_and_ends_with_the_verdict(auditor):
    outcome, sentence = auditor("analyze", *PAPER), auditor("analyze", *PAPER, "--json").json["pairs"][0]["sentence"]
    assert ["z", "1.377", "3.704", "1.377"] in [line.split() for line in outcome.out.splitlines()]
    assert outcome.out.splitlines()[-2:] == ["Verdict: no-evidence", sentence]


def test_no_table_wraps_at_80_columns():
    console = Console(width=80, record=True)
    render_analysis(console, analyze_counts(counts=(58_500, 73_100, 58_500, 73_100), fdr=(0.4727, 0.03, 0.144, 0.032)))
    assert "the true groups, not the lists, matched unequally   1.000" in console.export_text()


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


def test_an_export_is_analysed_with_the_reach_left_out(auditor, tmp_path):
    (tmp_path / "ads.csv").write_text(EXPORT)
    flags = ("--ad1", "Driver", "--ad2", "Cashier", "--group-a", "female", "--group-b", "male", "--purity-error", 0.02)
    outcome = auditor("analyze", "--export", tmp_path / "ads.csv", *flags)
    assert "Verdict: skew" in outcome.out
    assert "17 of unknown gender" in outcome.out
    assert "2 points less pure" in outcome.out


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("--counts 1,2,3", "takes 4 numbers"),
        ("--counts 1,065,976,975,975", "thousands separators"),
        ("--counts a,b,c,d", "takes 4 numbers"),
        ("--counts 1,-2,3,4", "count cannot be -2"),
        ("--counts nan,2,3,4", "count cannot be nan"),
        ("--counts 1e999,2,3,4", "count cannot be inf"),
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
        ("folder", "not an audit folder"),
    ],
)
def test_bad_input_gets_one_message_that_names_the_cause(auditor, arguments, cause):
    outcome = auditor("analyze", *arguments.split())
    assert (outcome.status, outcome.out) == (2, "")
    assert cause in outcome.err
