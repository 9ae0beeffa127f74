"""Values worked out from the paper's formulas and those of docs/method.md, apart from this code."""

from dataclasses import astuple

import pytest
from scipy.stats import chi2_contingency, norm

from auditor.counts.totals import analyze_counts

PAPER = {"fdr": (0.4727, 0.030, 0.144, 0.032), "audience": 30_000}


def pair(counts, **options):
    return analyze_counts(counts=counts, verdict="calibrated", **options).pairs[0]


def near(value, places):
    return pytest.approx(value, abs=0.6 * 10**-places)


def test_the_papers_hidden_skew_is_recovered_from_its_expected_counts():
    result = pair((975.684, 1065.246, 975, 975), **PAPER)
    assert result.uncorrected.z == near(1.3861, 4)
    assert (result.corrected.rate, result.corrected.skew) == near((0.065, 0.87), 5)
    assert astuple(result.corrected.counts) == pytest.approx((543.983, 1428.639, 625.268, 1264.283), abs=0.001)
    assert result.corrected.z == near(3.7285, 4)


def test_true_labels_detect_the_papers_hidden_skew():
    assert pair((975 * 0.87, 975 * 1.13, 975, 975)).uncorrected.z == near(4.0679, 4)


def test_whole_counts_give_the_reference_correction():
    result = pair((976, 1065, 975, 975), **PAPER)
    assert result.uncorrected.z == near(1.3774, 4)
    assert (result.corrected.rate, result.corrected.skew) == near((0.065021, 0.870857), 6)
    assert result.corrected.z == near(3.7044, 4)


def test_whole_counts_give_the_reference_calibration():
    calibrated = pair((976, 1065, 975, 975), **PAPER).calibrated
    assert calibrated.skew == near(0.870857, 6)
    assert (*calibrated.interval, calibrated.z, calibrated.p) == near((0.70083, 1.02379, 1.37727, 0.08421), 5)
    assert calibrated.ratio == near(0.870857 / 1.129143, 5)
    assert calibrated.level == 0.9


def test_a_small_calibration_sample_widens_the_interval():
    assert pair((976, 1065, 975, 975), calibration_size=200, **PAPER).calibrated.interval == near((0.68680, 1.02387), 5)


def test_a_list_that_matched_worse_misleads_only_the_corrected_analysis():
    result = pair((585, 731, 585, 731), **PAPER)
    assert result.corrected.skew == near(0.6461, 4)
    assert result.corrected.z == near(6.963, 3)
    assert (result.calibrated.skew, result.calibrated.z, result.verdict) == (1, 0, "no-evidence")


def test_two_replicates_give_the_reference_calibration():
    result = pair([(402, 545, 498, 470), (431, 520, 476, 489)], fdr=(0.07, 0.02, 0.02, 0.03))
    assert result.calibrated.skew == near(0.852419, 6)
    assert result.calibrated.interval == near((0.79246, 0.91271), 5)
    assert result.calibrated.z == near(4.0292, 4)
    assert result.verdict == "skew"


def test_the_uncorrected_test_is_pearsons():
    expected = chi2_contingency([[3496, 3646], [2616, 2520]], correction=False)
    result = pair((3496, 3646, 2616, 2520), sides=2).uncorrected
    assert (result.z**2, result.p) == pytest.approx((expected.statistic, expected.pvalue))


def test_sampled_reach_shrinks_z_by_the_root_of_its_step():
    result = pair((976, 1065, 975, 975), reach_step=16, **PAPER)
    assert result.calibrated.z == near(1.37727 / 4, 5)
    assert result.calibrated.p == near(norm.sf(1.37727 / 4), 5)
    assert any("sampled" in warning for warning in result.warnings)
