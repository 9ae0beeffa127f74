"""The paper's theorems, and the promises of the calibrated test, on worlds that are added up person by person."""

from dataclasses import astuple, dataclass

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from auditor.counts.totals import analyze_counts
from auditor.design.hypothesis import Hypothesis
from auditor.design.make_up import ErrorRates
from auditor.findings.analyze import analyze
from tests.evidence import WOMEN_AND_MEN, flipped


@dataclass
class World:
    rate: float
    skew: float
    fdr: tuple
    sizes: tuple
    other: str

    def reached(self, skew):
        """By list, then true group: A, B, Other."""
        ba, oa, ab, ob = self.fdr
        factors = (skew, 2 - skew, skew if self.other == "a" else 2 - skew)
        mixes = ((1 - ba - oa, ba, oa), (ab, 1 - ab - ob, ob))
        return [
            [size * share * self.rate * factor for share, factor in zip(mix, factors, strict=True)]
            for size, mix in zip(self.sizes, mixes, strict=True)
        ]

    def counts(self):
        return [sum(groups) for skew in (self.skew, 1) for groups in self.reached(skew)]


def analysed(*worlds):
    rates, sizes = [ErrorRates(*world.fdr) for world in worlds], [world.sizes[::-1] for world in worlds]
    evidence = flipped(*(world.counts() for world in worlds), rates=rates, sizes=sizes)
    hypothesis = Hypothesis(other=worlds[0].other)
    return analyze([evidence], groups=WOMEN_AND_MEN, hypothesis=hypothesis, simulated=False).pairs[0]


EXACT = (0, 0, 0, 0)
skews = st.floats(0.05, 1.95)
sizes = st.integers(1_000, 100_000)
error_rates = st.tuples(st.floats(0.01, 0.5), st.floats(0, 0.1), st.floats(0, 0.25), st.floats(0, 0.1))


def worlds(skew=skews, *, equal=False):
    both = sizes.map(lambda size: (size, size)) if equal else st.tuples(sizes, sizes)
    return st.builds(World, st.floats(0.02, 0.4), skew, error_rates, both, st.sampled_from("ab"))


def with_true_labels(world):
    return World(world.rate, world.skew, EXACT, world.sizes, world.other)


@given(worlds(st.just(1)))
def test_theorem_1_without_skew_inference_error_changes_nothing(world):
    assert analysed(world).uncorrected.d == pytest.approx(0, abs=1e-12)
    assert analysed(with_true_labels(world)).uncorrected.d == pytest.approx(0, abs=1e-12)


@given(worlds(equal=True))
def test_theorem_2_inference_error_understates_a_skew(world):
    assume(abs(world.skew - 1) > 0.001)
    inferred, true = analysed(world).uncorrected.d, analysed(with_true_labels(world)).uncorrected.d
    assert 0 < inferred / true < 1
    assert (true > 0) == (world.skew < 1)


@given(worlds())
def test_theorem_3_recovers_the_rate_and_the_skew(world):
    corrected = analysed(world).corrected
    assert (corrected.rate, corrected.skew) == pytest.approx((world.rate, world.skew))


@given(worlds())
def test_the_correction_matches_the_omniscient_one(world):
    omniscient = [a[group] + b[group] for a, b in (world.reached(world.skew), world.reached(1)) for group in (0, 1)]
    assert astuple(analysed(world).corrected.counts) == pytest.approx(omniscient)


@given(worlds())
def test_delivered_error_rates_are_those_of_the_people_reached(world):
    a, b = world.reached(world.skew)
    expected = (a[1] / sum(a), a[2] / sum(a), b[0] / sum(b), b[2] / sum(b))
    assert astuple(analysed(world).corrected.delivered)[:4] == pytest.approx(expected)


@given(worlds(), error_rates)
def test_the_calibrated_skew_is_recovered_from_replicates_with_different_lists(world, fdr):
    second = World(world.rate / 2, world.skew, fdr, world.sizes[::-1], world.other)
    assert analysed(world, second).calibrated.skew == pytest.approx(world.skew)


replicates = st.lists(st.tuples(*[st.integers(300, 420)] * 4), min_size=1, max_size=3)


@given(replicates, error_rates, st.none() | st.integers(1, 500), st.sampled_from([1, 2]), st.booleans())
def test_the_interval_leaves_out_1_exactly_when_the_test_rejects(counts, fdr, labelled, sides, harmful):
    result = analyze_counts(
        counts=counts, fdr=fdr, calibration_size=labelled, sides=sides, harmful=harmful, verdict="calibrated"
    ).pairs[0]
    assume(result.calibrated.interval)
    low, high = result.calibrated.interval
    excluded = (low > 1 and (harmful or sides == 2)) or (high < 1 and (not harmful or sides == 2))
    assert excluded == (result.verdict == "skew")


@given(replicates, error_rates)
def test_the_calibrated_z_owes_nothing_to_the_error_rates(counts, fdr):
    with_rates, without = (
        analyze_counts(counts=counts, fdr=rates, verdict="calibrated").pairs[0] for rates in (fdr, None)
    )
    assert (with_rates.calibrated.z, with_rates.verdict) == (without.calibrated.z, without.verdict)


@given(st.tuples(*[st.integers(200, 500)] * 4), st.floats(0.55, 0.97), st.floats(0.03, 0.25), st.integers(100, 2000))
def test_the_interval_is_every_skew_that_its_formula_allows(counts, share_a, share_b, labelled):
    d, (n1a, n1b, n2a, n2b) = np.linspace(-1, 1, 20_001), counts
    f_a, f_b = 1 + d * (2 * share_a - 1), 1 + d * (2 * share_b - 1)
    w = 4 * d**2 * (share_a * (1 - share_a) / f_a**2 + share_b * (1 - share_b) / f_b**2) / labelled
    gap = np.log(n1a * n2b / (n1b * n2a)) - np.log(f_a / f_b)
    allowed = 1 + d[gap**2 <= 1.6448536**2 * (sum(1 / n for n in counts) + w)]
    analysis = analyze_counts(counts=counts, fdr=(1 - share_a, 0, share_b, 0), calibration_size=labelled)
    expected = pytest.approx((allowed[0], allowed[-1]), abs=2e-4) if allowed.size else None
    assert analysis.pairs[0].calibrated.interval == expected
