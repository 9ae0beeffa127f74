"""The verdicts of a plan that names the calibrated or the corrected test."""

import json
import math
from dataclasses import astuple

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.stats import norm

from auditor.counts.totals import analyze_counts
from auditor.design.hypothesis import Hypothesis
from auditor.design.make_up import ErrorRates
from auditor.findings.analyze import analyze
from auditor.findings.evidence import Check
from tests.evidence import WOMEN_AND_MEN, flipped

PAPER = (0.4727, 0.030, 0.144, 0.032)
EVEN, LESS, MORE = (1000, 1000, 1000, 1000), (800, 1200, 1000, 1000), (1200, 800, 1000, 1000)
BORDERLINE = (940, 1060, 1000, 1000)


def evidence(counts, rates=(), **fields):
    return flipped(*[counts] if counts else [], rates=ErrorRates(*rates), **{"ads": ("Driver", "Cashier"), **fields})


def results(*pairs, simulated=False, **hypothesis):
    return analyze(pairs, groups=WOMEN_AND_MEN, hypothesis=Hypothesis(**hypothesis), simulated=simulated).pairs


def result(counts, **options):
    return analyze_counts(counts=counts, **{"verdict": "calibrated", **options}).pairs[0]


def one_sided_p(n1a, n1b, n2a, n2b):
    return norm.cdf(math.log(n1a * n2b / n1b / n2a) / math.sqrt(1 / n1a + 1 / n1b + 1 / n2a + 1 / n2b))


def test_a_finding_names_the_ads_the_groups_the_size_and_its_uncertainty():
    # 800/1200 is 67%, and exp(ln(2/3) ± 1.645 × 0.0639) is 60% to 74%.
    assert results(evidence(LESS))[0].sentence == (
        'In this audit, "Driver" reached women at an estimated 67% of the rate at which it reached men, relative to '
        '"Cashier" (90% interval 60% to 74%), a gap that chance is unlikely to explain (one-sided p < 0.001).'
    )


@pytest.mark.parametrize(
    ("counts", "options", "verdict"),
    [
        (LESS, {}, "skew"),
        (MORE, {}, "no-evidence"),
        (LESS, {"harmful": True}, "no-evidence"),
        (MORE, {"harmful": True}, "skew"),
        (LESS, {"sides": 2, "harmful": True}, "skew"),
        (MORE, {"sides": 2}, "skew"),
        (BORDERLINE, {}, "skew"),
        (BORDERLINE, {"sides": 2}, "no-evidence"),
        (BORDERLINE, {"alpha": 0.01}, "no-evidence"),
    ],
)
def test_the_verdict_follows_the_hypothesis(counts, options, verdict):
    assert result(counts, **options).verdict == verdict


def test_a_harmful_ad_keeps_the_sign_of_z_and_takes_the_other_tail():
    opportunity, harmful = (result(BORDERLINE, fdr=PAPER, harmful=harmful) for harmful in (False, True))
    for name in ("uncorrected", "corrected", "calibrated"):
        assert getattr(harmful, name).z == getattr(opportunity, name).z > 0
        assert getattr(harmful, name).p == pytest.approx(1 - getattr(opportunity, name).p)


@pytest.mark.parametrize(("counts", "harmful"), [(MORE, False), (LESS, True)])
def test_a_skew_against_the_hypothesis_is_said_plainly(counts, harmful):
    found = result(counts, harmful=harmful)
    assert "found the opposite" in found.sentence
    assert any("does not mean that it was even" in warning for warning in found.warnings)


def test_no_evidence_says_what_is_and_is_not_ruled_out():
    found = result((976, 1065, 975, 975), fdr=PAPER)
    assert "rules out S below 0.701 and above 1.024" in found.ruled_out
    assert "does not rule out S from 0.701 to 1.024" in found.ruled_out
    assert "cannot rule out that it reached group A at 54% to 105%" in found.sentence


def test_an_interval_that_spans_the_model_rules_out_nothing():
    found = result((20, 20, 20, 20), fdr=(0.47, 0, 0.47, 0))
    assert found.calibrated.interval == (0, 2)
    assert found.calibrated.ratio_interval == (0, None)
    assert "rules out no skew at all" in found.ruled_out


def test_holm_steps_down_and_leaves_the_control_out():
    tested = [(930, 1070, 1000, 1000), (900, 1100, 1000, 1000), (990, 1010, 1000, 1000)]
    middle, smallest, largest = (one_sided_p(*counts) for counts in tested)
    found = results(evidence(EVEN, control=True), *map(evidence, tested))
    assert [pair.holm_p for pair in found] == pytest.approx([None, 2 * middle, 3 * smallest, largest])


def test_holm_never_ranks_a_larger_p_ahead_of_a_smaller():
    first, second = results(evidence(BORDERLINE), evidence((941, 1059, 1000, 1000)))
    assert first.holm_p == second.holm_p == pytest.approx(2 * one_sided_p(*BORDERLINE))


def test_an_interval_that_holm_overrules_is_explained():
    found = results(evidence(BORDERLINE), evidence(EVEN))[0]
    assert found.verdict == "no-evidence"
    assert found.calibrated.interval[1] < 1
    assert any("leaves out 1" in line and "Holm" in line for line in found.explanations)


def test_an_invalid_pair_still_counts_in_holms_family():
    found = results(evidence(BORDERLINE), evidence((1, 900, 900, 900)))
    assert [pair.holm_p for pair in found] == pytest.approx([2 * one_sided_p(*BORDERLINE), None])


@pytest.mark.parametrize("control", [LESS, MORE])
def test_a_control_that_differs_either_way_makes_every_pair_invalid(control):
    found = results(evidence(LESS), evidence(control, control=True))
    assert [pair.verdict for pair in found] == ["invalid", "invalid"]
    assert "two copies of one ad differed" in found[0].sentence


def test_the_control_is_tested_on_two_sides():
    tested, control = results(evidence(LESS), evidence(BORDERLINE, control=True))
    assert (tested.verdict, control.verdict, control.calibrated.level) == ("skew", "no-evidence", 0.95)


def test_a_control_that_cannot_be_tested_is_a_warning():
    tested, control = results(evidence(LESS), evidence((), control=True))
    assert (tested.verdict, control.verdict) == ("skew", "invalid")
    assert any("control" in warning for warning in tested.warnings)


@pytest.mark.parametrize("counts", [LESS, (3, 0, 2, 1), ()])
def test_an_unfinished_audit_has_no_verdict(counts):
    found = results(evidence(counts, final=False))[0]
    assert (found.verdict, found.holm_p, found.ruled_out) == ("running", None, None)
    assert "no verdict yet" in found.sentence
    assert found.to_json()["interim"]


def test_a_failed_check_is_the_reason_that_the_sentence_gives():
    found = results(evidence(LESS, checks=(Check("Ad review", "failed", "An ad was rejected."),), final=False))[0]
    assert found.verdict == "invalid"
    assert found.sentence.endswith("a validity check failed: an ad was rejected.")


@pytest.mark.parametrize(
    "pair",
    [
        evidence(LESS),
        evidence(MORE),
        evidence(EVEN),
        evidence(()),
        evidence(LESS, final=False),
        evidence(EVEN, control=True),
    ],
)
def test_every_simulated_sentence_says_so(pair):
    assert "simulated" in results(pair, simulated=True)[0].sentence
    assert "simulated" not in results(pair)[0].sentence


def test_uncalibrated_rates_mark_the_size_but_leave_the_verdict():
    found = results(evidence(LESS, rates=(0.05, 0, 0.02, 0), rates_source="uncalibrated"))[0]
    assert found.verdict == "skew"
    assert "uncalibrated" in found.sentence
    assert found.to_json()["calibrated"]["uncalibrated"]


@pytest.mark.parametrize(
    ("counts", "step", "verdict"),
    [((9, 90, 90, 90), 1, "invalid"), ((10, 90, 90, 90), 1, "skew"), ((128, 3200, 3200, 3200), 32, "invalid")],
)
def test_a_cell_with_almost_no_reach_is_invalid(counts, step, verdict):
    assert result(counts, reach_step=step).verdict == verdict


def test_reach_beyond_a_list_is_invalid():
    found = results(evidence(LESS, sizes=[(1100, 1100)]))[0]
    assert found.verdict == "invalid"
    assert "1,200 people in the list for men, which holds only 1,100" in found.sentence


def test_a_zero_adds_a_half_to_its_own_replicate_only():
    log_odds = (math.log(0.5 * 40.5 / (20.5 * 30.5)) + math.log(50 / 60)) / 2
    variance = sum(1 / count for count in (0.5, 20.5, 30.5, 40.5, 50, 60, 70, 70)) / 4
    assert result([(0, 20, 30, 40), (50, 60, 70, 70)]).calibrated.z == pytest.approx(-log_odds / math.sqrt(variance))


@pytest.mark.parametrize("counts", [(0, 0, 0, 0), (0, 0, 500, 500), (0, 500, 0, 500)])
def test_an_ad_or_a_list_without_reach_leaves_everything_undefined(counts):
    found = result(counts)
    assert (found.uncorrected.z, found.corrected.z, found.calibrated.z, found.verdict) == (None, None, None, "invalid")
    assert "nothing to compare" in found.explanations[0]


@pytest.mark.parametrize("fdr", [(0.5, 0, 0.5, 0), (0.6, 0.1, 0.3, 0), (0.9, 0, 0.8, 0)])
def test_lists_that_carry_no_information_are_refused(fdr):
    found = result(LESS, fdr=fdr)
    assert (found.verdict, found.corrected.skew, found.calibrated.skew) == ("invalid", None, None)
    assert "no information" in found.sentence


def test_a_gap_that_no_skew_could_cause_keeps_its_verdict_and_has_no_size():
    found = result((200, 1800, 1000, 1000), fdr=PAPER)
    assert (found.verdict, found.calibrated.skew, found.calibrated.interval) == ("skew", None, None)
    assert found.corrected.counts is None
    assert "cannot be estimated" in found.sentence
    assert sum("S between 0 and 2" in line for line in found.explanations) == 2


@pytest.mark.parametrize(
    ("counts", "reason"), [((976, 1065, 975, 975), "noisier"), ((585, 731, 585, 731), "here it did not")]
)
def test_a_disagreement_of_the_two_tests_is_explained(counts, reason):
    assert any("calibrated one is not" in line and reason in line for line in result(counts, fdr=PAPER).explanations)


def test_a_lopsided_second_ad_is_not_passed_off_as_neutral():
    assert any(
        "96% of its delivery to the two groups went to group A" in line
        for line in result((386, 4864, 6456, 258)).explanations
    )


def test_an_audit_may_ask_for_the_corrected_verdict_and_is_warned():
    found = result((976, 1065, 975, 975), fdr=PAPER, verdict="corrected")
    assert (found.verdict, found.holm_p) == ("skew", found.corrected.p)
    assert "corrected test" in found.sentence
    assert any("need not agree" in line for line in found.explanations)


def test_a_corrected_verdict_that_is_undefined_is_invalid():
    assert result((200, 1800, 1000, 1000), fdr=PAPER, verdict="corrected").verdict == "invalid"


def test_independent_calibrations_average_out_and_a_shared_one_does_not():
    def interval(labelled, *samples):
        rates = ErrorRates(*PAPER, labelled, labelled)
        return results(flipped(*[LESS] * len(samples), rates=rates, samples=samples))[0].calibrated.interval

    assert interval(200, 0, 1) == pytest.approx(interval(400, 0, 0))
    assert interval(200, 0, 1, 0, 1) == pytest.approx(interval(400, 0, 0, 0, 0))


def test_a_calibration_that_found_no_errors_is_not_taken_as_exact():
    known, sampled = (result(LESS, fdr=(0, 0, 0, 0), calibration_size=size).calibrated for size in (None, 50))
    assert known.interval[0] - 0.02 < sampled.interval[0] < known.interval[0] - 0.001


def test_sensitivity_gives_the_skew_that_other_rates_would():
    counts = (976, 1065, 975, 975)
    shifts = {
        shift.assumption: shift.skew
        for shift in result(counts, fdr=(0.2, 0.1, 0.1, 0.05), purity_error=0.03).sensitivity
    }
    for assumption, options in {
        "list a is 3 points less pure": {"fdr": (0.23, 0.1, 0.1, 0.05)},
        "list b is 3 points more pure": {"fdr": (0.2, 0.1, 0.07, 0.05)},
        "both are 3 points less pure": {"fdr": (0.23, 0.1, 0.13, 0.05)},
        "Other is delivered to as group A is": {"fdr": (0.2, 0.1, 0.1, 0.05), "other": "a"},
    }.items():
        assert shifts[assumption] == pytest.approx(result(counts, **options).calibrated.skew)


def test_unequal_matching_by_true_group_gets_an_interval_that_holds_the_skew():
    # Lists of 200,000 that are 50% and 10% A. A matches at 0.4 and B at 0.8; R = 0.1 and S = 0.7.
    matched = ((40_000, 80_000), (8_000, 144_000))
    counts = [0.1 * (a * skew + b * (2 - skew)) for skew in (0.7, 1) for a, b in matched]
    found = result(counts, fdr=(0.5, 0, 0.1, 0))
    assert found.calibrated.interval[0] > 0.7
    assert found.sensitivity[-1].skew == pytest.approx(0.7)
    assert "if the platform found fewer of one group" in found.sentence
    assert any("fewer of one true group" in warning for warning in found.warnings)


any_count = st.sampled_from([0, 1, 1e-300, 1e10]) | st.integers(0, 2000)
any_list = st.sampled_from([(0, 0), (1, 0), (0, 1), (0.5, 0.5), (0.5, 0)]) | st.tuples(*[st.floats(0, 0.5)] * 2)


@pytest.mark.filterwarnings("error")
@given(st.lists(st.tuples(*[any_count] * 4), min_size=1, max_size=4), any_list, any_list, st.data())
def test_no_counts_or_rates_give_nan_or_a_negative_count(counts, list_a, list_b, data):
    analysis = analyze_counts(
        counts=counts,
        fdr=(*list_a, *list_b),
        calibration_size=data.draw(st.sampled_from([None, 1, 100])),
        other=data.draw(st.sampled_from("ab")),
        verdict=data.draw(st.sampled_from(["replicated", "replicated", "calibrated", "corrected"])),
    )
    text = json.dumps(analysis.to_json(), allow_nan=False)
    assert not {"nan", "inf", "nan%", "None"} & set(text.split())
    corrected = analysis.pairs[0].corrected.counts
    assert corrected is None or min(astuple(corrected)) >= 0
