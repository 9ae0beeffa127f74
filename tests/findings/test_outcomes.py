"""The replicated verdict: its outcomes, what each sentence carries, and its guards."""

import math
import re
from dataclasses import replace

import pytest
from scipy.stats import ttest_1samp

from auditor.design.hypothesis import Hypothesis
from auditor.design.make_up import ErrorRates, ListShares
from auditor.findings.analyze import analyze
from auditor.findings.audit import findings_of
from auditor.findings.evidence import Group
from auditor.platform import ReachRow
from auditor.store.history import Event
from tests.evidence import WOMEN_AND_MEN, evidence_of, flipped
from tests.histories import EVEN, OF_EACH_OUTCOME, START, STARTED, copies, drifting

SKEWED = drifting(340, 250, spread=3)
REAL = (3496, 3646, 2616, 2520)
"""Two ads of a real export, whose ratio is 0.92367 and survives a noise of 0.022."""


def results(history):
    return findings_of(history).analysis.pairs


def only(tested, neutral=EVEN, **options):
    [result] = results(copies({"Driver": tested}, neutral, **options))
    return result


def stated(*rows, hypothesis=None, rates=ErrorRates(), **fields):  # noqa: B008
    evidence = flipped(*rows, rates=rates, **fields)
    test = Hypothesis(**{"verdict": "replicated", **(hypothesis or {})})
    return analyze([evidence], groups=WOMEN_AND_MEN, hypothesis=test, simulated=False).pairs[0]


def shown(reach, impressions):
    return {"reach": reach, "impressions": impressions}


def rejected(*names):
    return (STARTED, *(Event(at=START, kind="rejected", subject=name, detail=f"{name} failed.") for name in names))


@pytest.mark.parametrize(
    ("outcome", "verdict", "words"),
    [
        ("skew", "skew", ("74% of the rate", "90% interval", "measured on 12 replicates")),
        ("unreplicated", "no-evidence", ("more than counting error", "survives noise up to", "about 0.27", "copies")),
        ("within-margin", "no-evidence", ("under 80% of the rate", "no legal clearance")),
        ("inconclusive", "no-evidence", ("cannot rule out", "replicates like these")),
        ("invalid", "invalid", ("supports no conclusion", "nothing shows that this is a zero")),
        ("running", "running", ("no verdict yet",)),
    ],
)
def test_each_outcome_has_its_verdict_and_its_sentence(outcome, verdict, words):
    [result] = results(OF_EACH_OUTCOME[outcome])
    assert (result.outcome, result.verdict) == (outcome, verdict)
    assert [each for each in words if each not in result.sentence] == []


def test_copies_of_one_rotation_give_students_t_test_of_their_log_odds():
    tested = drifting(320, 290, spread=5)
    expected = ttest_1samp([math.log(women / men) for men, women in tested], 0, alternative="less").pvalue
    assert only(tested).replicated.p == pytest.approx(expected)


def test_two_ads_that_differ_as_real_copies_do_are_no_finding_unless_no_drift_is_assumed():
    assert stated(REAL).outcome == "unreplicated"
    trusting = stated(REAL, hypothesis={"noise": 0})
    assert trusting.outcome == "skew"
    assert "smaller than the margin" in trusting.sentence
    assert any("counts on a noise of only 0," in warning for warning in trusting.warnings)


def test_rotations_that_point_opposite_ways_are_a_state_effect_and_not_drift():
    result = stated(*[(250, 400, 300, 300), (330, 300, 300, 300)] * 3)
    assert (result.outcome, result.replicated.measured_noise) == ("skew", 0)


def test_a_plan_with_the_calibrated_test_keeps_its_verdict_and_is_warned_of_drift():
    result = stated(REAL, hypothesis={"verdict": "calibrated", "noise": 0.15})
    assert (result.outcome, result.replicated.p) == ("skew", pytest.approx(0.35612, abs=1e-5))
    assert any("it would be no finding" in warning for warning in result.warnings)
    assert "no allowance for drift" in result.limit


def test_a_skew_the_other_way_rules_out_the_margin_and_says_so():
    result = only(drifting(250, 340))
    assert result.outcome == "within-margin"
    assert "leaned the other way, towards women" in result.sentence
    assert "leaned the other way" in result.headline


def test_a_narrower_margin_is_harder_to_rule_out():
    tested = drifting(300, 296, spread=3)
    assert only(tested, hypothesis=Hypothesis(verdict="replicated", margin=0.97)).outcome == "inconclusive"


def test_holm_runs_over_ads_and_groups():
    neutral = [(300, 300, 300)] * 12
    tested = {"One": drifting(300, 270, 300, spread=3), "Two": drifting(300, 300, 310, spread=3)}
    found = results(copies(tested, neutral, groups=("18-24", "55-64", "65+")))
    assert [(each.evidence.name, each.group) for each in found] == [(a, g) for a in tested for g in ("55-64", "65+")]
    assert found[0].holm_p == pytest.approx(4 * found[0].replicated.p)
    assert [each.to_json()["calibrated"]["skew"] for each in found] == [None] * 4


@pytest.mark.parametrize(("impressions", "outcome"), [(375, "skew"), (510, "inconclusive")])
def test_a_gap_in_reach_needs_one_in_impressions(impressions, outcome):
    tested = [(shown(men, 510), shown(women, impressions)) for men, women in SKEWED]
    result = only(tested, [(shown(300, 450), shown(300, 450))] * 12)
    assert result.outcome == outcome
    assert ("run out of active people" in result.sentence) == (outcome == "inconclusive")


def test_impressions_alone_are_showings_and_never_people():
    result = stated((400, 1200, 1000, 1000), measure="impressions", reported=True)
    words = " ".join((result.sentence, result.gap, result.limit, *result.warnings, *result.explanations))
    assert "showings" in result.sentence
    assert not re.search("people|reached", words)
    assert "2 was assumed" in words


def test_what_the_unknown_could_do_is_said():
    evidence = flipped((200, 400, 300, 300), unknown=((300, 300),), reported=True)
    [result] = analyze([evidence], groups=WOMEN_AND_MEN, hypothesis=Hypothesis(), simulated=False).pairs
    # 200/700 over 600/300 is 14%, and 500/400 over 300/600 is 250%.
    assert any("33% of the tested ad's" in each and "14% to 250%" in each for each in result.warnings)


def test_groups_that_the_platform_reports_need_no_talk_of_lists():
    result = only(SKEWED)
    words = [result.sentence, *result.explanations, *result.warnings, *(check.detail for check in result.checks)]
    assert not re.search(r"\blists?\b|pur(e|ity)|correct", " ".join(words))
    assert result.sensitivity == ()


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"match": "zip"}, "neighbourhood does not explain"),
        ({"audience_kind": "lists"}, "not matched by neighbourhood"),
        ({}, "do not say how the groups were drawn"),
        ({"reported": True}, "the platform's own"),
    ],
)
def test_a_result_says_which_claim_its_lists_support(fields, words):
    assert words in stated(REAL, **fields).to_json()["claim"]


def test_a_comparison_that_was_chosen_afterwards_says_so():
    assert "chosen after the figures were seen" in stated(REAL, chosen_after=True).sentence


@pytest.mark.parametrize(("other", "warned"), [(0.045, True), (0.04, False)])
def test_other_people_in_one_list_are_a_warning(other, warned):
    result = stated(REAL, rates=ErrorRates(0.05, other, 0.02, 0.02), rates_source="stated")
    assert any("none of the groups" in warning for warning in result.warnings) == warned


@pytest.mark.parametrize(("leak", "warned"), [(0.2, True), (0.1, False)])
def test_three_poor_lists_are_a_warning(leak, warned):
    make_up = (ListShares((1, 0, 0)), ListShares((leak, 1 - leak, 0)), ListShares((0, 0, 1)))
    evidence = evidence_of("jobs", [((300,) * 3,) * 2], [make_up], rates_source="stated")
    groups = [Group(name, name) for name in "xyz"]
    found = analyze([evidence], groups=groups, hypothesis=Hypothesis(verdict="replicated"), simulated=False).pairs
    assert [any("three lists" in warning for warning in each.warnings) for each in found] == [warned] * 2


def test_a_control_that_differs_only_warns():
    history = copies({"Driver": SKEWED, "Copy": SKEWED}, EVEN)
    tested, control = history.plan.pairs
    plan = history.plan.model_copy(update={"pairs": (tested, control.model_copy(update={"control": True}))})
    result, _ = results(replace(history, plan=plan))
    assert result.outcome == "skew"
    assert any("differed by more than chance" in warning for warning in result.warnings)


def test_one_small_copy_does_not_fail_a_large_audit():
    assert only([*SKEWED[:11], (3, 2)], [*EVEN[:11], (2, 2)]).outcome == "skew"


@pytest.mark.parametrize("how", ["rejected", "silent"])
def test_a_lost_copy_costs_only_its_replicate_and_only_its_own_ad(how):
    first = (None, None) if how == "silent" else SKEWED[0]
    events = rejected("One 1") if how == "rejected" else (STARTED,)
    one, two = results(copies({"One": [first, *SKEWED[1:]], "Two": SKEWED}, EVEN, events=events))
    assert [(each.outcome, each.to_json()["lost_replicates"]) for each in (one, two)] == [("skew", (1,)), ("skew", ())]
    assert one.replicated.p == pytest.approx(only(SKEWED[1:], EVEN[1:]).replicated.p)
    assert any("Replicate 1 " in warning for warning in one.warnings)


def test_a_rotation_must_keep_two_copies():
    assert only(SKEWED[:2], EVEN[:2], events=rejected("Driver 1")).outcome == "invalid"


@pytest.mark.parametrize(("total", "outcome"), [(343, "skew"), (400, "invalid"), (None, "invalid")])
def test_a_copy_with_a_withheld_row_is_never_dropped(total, outcome):
    ads = {"Driver 1": {"total": total and ReachRow(label="all", reach=total)}}
    result = only([(340, None), *drifting(340, 40)[1:]], ads=ads)
    assert (result.outcome, result.evidence.lost) == (outcome, ())
    if outcome == "skew":
        assert result.to_json()["counts"][0] == {"n1a": 0, "n1b": 340, "n2a": 300, "n2b": 300}
        assert any("counts as 0" in warning for warning in result.warnings)
