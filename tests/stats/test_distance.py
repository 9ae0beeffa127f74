import numpy as np
import pytest
from scipy.special import expit

from auditor.stats.distance import distance

SIX_COPIES = [(260, 170, 50), (275, 150, 60), (240, 180, 55), (268, 160, 48), (255, 172, 62), (281, 149, 51)]
EVEN = (0.5, 0.5)


def figures(*arguments, **options):
    found = distance(*arguments, **options)
    return np.array([found.value, found.low, found.high])


@pytest.mark.parametrize(
    ("copies", "baseline", "error", "expected"),
    [
        (SIX_COPIES, (0.40, 0.45, 0.15), 0, (0.14711, 0.104, 0.17168)),
        ([(386, 4864)], EVEN, 0.03, (0.42648, 0.34399, 0.48412)),
        ([(3496, 3646)], EVEN, 0.03, (0.010501, 0, 0.16111)),
        ([(0, 300)], EVEN, 0, (0.5, 0.47242, 0.5)),
    ],
)
def test_reference_values(copies, baseline, error, expected):
    assert figures(copies, baseline, error=error) == pytest.approx(expected, rel=5e-5)


def test_the_distance_is_half_the_sum_of_absolute_differences():
    counts = np.random.default_rng(1).integers(0, 500, (1, 6, 40))
    baseline = np.array([0.1, 0.2, 0.2, 0.2, 0.15, 0.15])
    halves = np.abs(counts[0] / counts[0].sum(axis=0) - baseline[:, None]).sum(axis=0) / 2
    assert distance(counts, baseline, error=0).value == pytest.approx(halves)


def test_copies_that_agree_exactly_keep_their_counting_error():
    # 0.6 ∓ z · √(0.6 · 0.4 / 4,000), at z = 1.95996 and 1.64485
    assert figures([(600, 400)] * 4, EVEN, error=0) == pytest.approx((0.1, 0.084818, 0.112741), rel=1e-5)


def test_the_noise_sets_the_width_for_a_large_ad_with_no_copies():
    high = distance([(1e12, 1e12)], EVEN, error=0, noise=0.15).high
    assert high == pytest.approx(expit(1.644854 * 0.15) - 0.5)


def test_each_ad_is_measured_on_the_copies_that_reached_someone():
    ads = [[(260, 170), (0, 0), (240, 180)], [(0, 0), (386, 4864), (0, 0)], [(0, 0)] * 3]
    together = figures(np.moveaxis(ads, 0, -1), EVEN, error=0.03)
    assert together[:, 0] == pytest.approx(figures([(260, 170), (240, 180)], EVEN, error=0.03))
    assert together[:, 1] == pytest.approx((0.42648, 0.34399, 0.48412), rel=5e-5)
    assert np.isnan(together[:, 2]).all()


@pytest.mark.parametrize("copies", [1, 6])
def test_the_interval_covers_the_truth_in_ads_that_drift(copies):
    random = np.random.default_rng(2)
    women = random.binomial(2_000, expit(np.log(0.35 / 0.65) + random.normal(0, 0.3, (copies, 4_000))))
    found = distance(np.stack([women, 2_000 - women], axis=1), EVEN, error=0)
    assert 0.9 < np.mean((found.low <= 0.15) & (found.high >= 0.15)) < 0.95
