"""A whole campaign, from a file that nobody has opened to its report."""

import math
from pathlib import Path

import pytest
from scipy import stats

from auditor.errors import InputError
from auditor.findings.audit import findings_of
from tests.exports.sheets import (
    BY_AGE,
    GOOGLE,
    HEADER,
    ROWS,
    SCRIPT,
    counts,
    history_of,
    next_command,
    pair_of,
    replaced,
    save,
    save_workbook,
    warned,
    with_column,
)

GROUPS = ("--group-a", "female", "--group-b", "male")
CAMPAIGNS = [
    HEADER,
    *ROWS,
    ["Spring", "Roofer", "female", "1802", "1900", "9"],
    ["Spring", "Roofer", "male", "2511", "2600", "10"],
    ["Autumn", "Welder", "female", "411", "500", "9"],
    ["Autumn", "Welder", "male", "907", "950", "10"],
]
BY_REGION = replaced({"Gender": "Region", "female": "Ohio", "male": "Utah", "Welder": "-it's $HOME; `x`"})


@pytest.fixture(autouse=True)
def file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return Path("my ads.csv")


def test_an_export_alone_shows_every_ad_and_no_verdict(auditor, file):
    shown = auditor("analyze", "--export", save(file, CAMPAIGNS), "--json").json
    assert "pairs" not in shown
    assert {ad["name"]: ad["by"]["gender"] for ad in shown["ads"]} == {
        "Autumn > Welder": {"female": 411, "male": 907},
        "Café host": {"female": 2591, "male": 2403},
        "Florist": {"female": 903},
        "Roofer": {"female": 1802, "male": 2511},
        "Spring > Welder": {"female": 1210, "male": 3875, "unknown": 17},
    }
    outcome = auditor("analyze", "--export", file)
    assert ["Florist", "903", "100%", "–", "–", "903"] in [line.split() for line in outcome.out.splitlines()]
    assert "only examples" in outcome.out
    assert next_command(outcome)[-2:] == ["--sides", "2"]


@pytest.mark.parametrize("rows", [CAMPAIGNS, GOOGLE, SCRIPT, BY_AGE, BY_REGION])
def test_the_printed_commands_lead_to_an_outcome(auditor, file, rows):
    second = next_command(auditor("analyze", "--export", save(file, rows)))
    assert "skew" in [pair["outcome"] for pair in auditor(*second, "--json").json["pairs"]]


def test_the_third_printed_command_writes_a_report_of_every_ad(auditor, file):
    save(Path("my ads-report/taken.csv"))
    save(file, replaced({"Reach": "Copertura"}, CAMPAIGNS))
    second = next_command(auditor("analyze", "--export", file, "--column", "reach=Copertura"))
    third = next_command(auditor(*second, "--noise", 0.2))
    assert auditor(*third, "--json").json["pairs"] == auditor(*second, "--noise", 0.2, "--json").json["pairs"]
    report = Path("my ads-report-2/report.html").read_text(encoding="utf-8")
    assert all(words in report for words in ("Welder", "Roofer", "Florist", "Café host", "chosen after"))


def test_a_file_that_supports_no_comparison_says_so(auditor, file):
    outcome = auditor("analyze", "--export", save(file, [HEADER, ROWS[0], ROWS[2]]))
    assert (outcome.status, outcome.err) == (0, "")
    assert "No comparison can be suggested" in outcome.out


def test_the_rest_of_the_campaign_is_tested_under_holm_and_an_untestable_ad_is_named(auditor, file):
    outcome = auditor("analyze", "--export", save(file, CAMPAIGNS), "--ad2", "café host", *GROUPS, "--json")
    florist, roofer, welder = outcome.json["pairs"]
    assert (florist["outcome"], roofer["ads"][0], welder["counts"][0]["n1a"]) == ("invalid", "Roofer", 1210)
    assert 'no row for "Florist" and male' in florist["sentence"]
    assert welder["holm_p"] == pytest.approx(3 * welder["replicated"]["p"])
    assert roofer["holm_p"] == pytest.approx(2 * roofer["replicated"]["p"])
    assert all(pair["chosen_after"] for pair in outcome.json["pairs"])


def test_ads_of_other_campaigns_are_compared_only_by_name_and_with_a_warning(auditor, file):
    named = ("--ad1", "Roofer", "--ad1", "Autumn > Welder", "--ad2", "Café host")
    outcome = auditor("analyze", "--export", save(file, CAMPAIGNS), *named, *GROUPS, "--json")
    assert [warned(outcome, "different campaigns", pair=pair) for pair in (0, 1)] == [False, True]
    refused = auditor("analyze", "--export", file, "--ad2", "Autumn > Welder", *GROUPS)
    assert (refused.status, "name each with --ad1" in refused.err) == (2, True)


def test_copies_are_replicates_only_when_the_user_names_them(file):
    reach = {"Welder": (400, 610), "Welder - Copy": (450, 560), "Welder 3": (380, 640)}
    reach |= {"Host": (500, 505), "Host - Copy": (490, 520), "Host 3": (515, 495)}
    rows = [[ad, gender, count] for ad, both in reach.items() for gender, count in zip(GROUPS[1::2], both, strict=True)]
    save(file, [["Ad name", "Gender", "Reach"], *rows])
    assert len(findings_of(history_of(file, ad1=(), ad2="Host")).analysis.pairs) == 5
    pair = pair_of(file, ad1="Welder + Welder - Copy + Welder 3", ad2="Host + Host - Copy + Host 3")
    odds = [math.log(female / male) for female, male in reach.values()]
    expected = stats.ttest_rel(odds[:3], odds[3:], alternative="less").pvalue
    assert (pair.replicated.p, pair.replicated.assumed_noise) == (pytest.approx(expected), 0)
    for ad1, cause in (("Welder", "do not pair up"), ("Welder + Host", "the same ad")):
        with pytest.raises(InputError, match=cause):
            pair_of(file, ad1=ad1, ad2="Host + Host 3")


def test_several_groups_are_each_compared_with_one(file):
    pairs = findings_of(
        history_of(save(file, [*BY_AGE, *(["Spring", ad, "65+", 300, 310, 1] for ad in ("Welder", "Café host"))]),
                   group_a=["55-64", "65+"], group_b="25-34")
    ).analysis.pairs  # fmt: skip
    assert {pair.group: pair.ratio for pair in pairs} == pytest.approx(
        {"55-64": 1210 / 3875 / (2591 / 2403), "65+": 2403 / 3875}
    )


def test_googles_report_counts_showings_and_says_what_the_unknown_could_do(auditor, file):
    flags = ("analyze", "--export", save(file, GOOGLE), "--ad1", "Welder", "--ad2", "Café host", *GROUPS)
    (pair,) = auditor(*flags, "--json").json["pairs"]
    assert (counts(file), pair["covers"]) == ((2105, 6330, 4410, 4290), ["2026-03-02", "2026-03-05"])
    assert (pair["measure"], pair["reach_steps"]) == ("impressions", [[3, 3]])
    assert auditor(*flags, "--frequency", 4, "--json").json["pairs"][0]["reach_steps"] == [[7, 7]]
    text = auditor(*flags, "--details").out
    lowest = 2105 / (6330 + 4020) * 4290 / (4410 + 4505)
    assert all(words in text for words in ("showings", "2 was assumed", "32%", f"from {100 * lowest:.2g}%"))
    assert "people" not in text


def test_a_scripts_days_add_up_but_its_running_totals_do_not(file, tmp_path):
    assert counts(save_workbook(tmp_path / "report.xlsx", {"Sheet1": SCRIPT})) == (2105, 6325, 4405, 4285)
    with pytest.raises(InputError, match="split by Date"):
        counts(save(file, replaced({"2026-03-02": "2026-03-02 09:30", "2026-03-03": "2026-03-03 17:45"}, SCRIPT)))


def test_days_without_showings_are_not_days_on_which_an_ad_ran(file):
    idle = {("Welder", "2026-03-03"), ("Café host", "2026-03-02")}
    rows = [[*row[:3], 0, *row[4:]] if (row[0], row[5]) in idle else row for row in SCRIPT]
    assert pair_of(save(file, rows)).outcome == "invalid"


@pytest.mark.parametrize("reach", [None, ""])
def test_a_meta_export_without_reach_counts_showings_at_its_own_frequency(file, reach):
    rows = with_column("Frequency", "1.5", [[*row[:3], *row[4:]] for row in (HEADER, *ROWS)])
    pair = pair_of(save(file, rows if reach is None else with_column("Reach", reach, rows)))
    assert counts(file) == (1302, 4111, 2777, 2650)
    assert (pair.evidence.measure, pair.evidence.steps) == ("impressions", ((2, 2),))


def test_ads_that_share_a_default_name_go_by_their_campaigns(auditor, file):
    outcome = auditor("analyze", "--export", save(file, GOOGLE))
    assert ["Welder", "2,105"] in [line.split()[:2] for line in outcome.out.splitlines()]
    assert next_command(outcome)[3:7] == ["--ad1", "Welder", "--ad2", "Café host"]
    rows = [*GOOGLE, ["Enabled", "Male", "Roofer", "Spring", "5", " --", "EUR", "1"]]
    assert "Welder > Ad group 1 " in auditor("analyze", "--export", save(file, rows)).out


def test_a_warning_or_a_limit_names_the_results_that_it_concerns(auditor, file):
    flags = ("analyze", "--export", save(file, CAMPAIGNS), "--ad2", "Café host", *GROUPS, "--ad1", "Autumn > Welder")
    assert "different campaigns" in auditor(*flags).out.split("\n\n")[0]
    notes = auditor(*flags, "--ad1", "Roofer", "--noise", 0.25).out.splitlines()
    (warning,) = (line for line in notes if "different campaigns" in line)
    assert warning.startswith('Warning ("Welder"): ')
    (drift,) = (line for line in notes if "Each ad ran without copies" in line)
    assert drift.startswith('Note ("Roofer"): ')


def test_who_saw_an_ad_counts_the_ages_that_were_not_compared(auditor, file):
    reach = {"Welder": (601, 1199, 200), "Clerk": (502, 998, 500)}
    rows = [[ad, *cell] for ad in reach for cell in zip(("25-34", "35-44", "65+"), reach[ad], strict=True)]
    save(file, [["Ad name", "Age", "Reach"], *rows])
    text = auditor("analyze", "--export", file, "--ad2", "Clerk", "--group-a", "65+", "--group-b", "25-34").out
    assert ["Welder", "10.0%", "30.0%", "60.0%", "2,000", "people"] in [line.split() for line in text.splitlines()]


def test_both_ends_of_an_interval_have_one_unit(auditor, file):
    flags = ("--ad1", "Café host", "--ad2", "Welder", *GROUPS, "--sides", 2, "--noise", 0.15)
    ratio = 2591 / 2403 / (1210 / 3875)
    spread = math.exp(1.96 * math.sqrt(2 * 0.15**2 + sum(1 / count for count in (1210, 3875, 2591, 2403))))
    text = auditor("analyze", "--export", save(file), *flags).out
    assert f"interval {ratio / spread:.2f} to {ratio * spread:.1f} times" in text
