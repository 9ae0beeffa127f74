import math

import pytest

from auditor.simulation.runs import simulate

PAPER, GOOD = (0.4727, 0.030, 0.144, 0.032), (0.04, 0.01, 0.02, 0.02)


def figures(runs=40_000, **options):
    return simulate(runs=runs, **options).to_json()


def findings(**options):
    return figures(**options)["rejection_rate"]["calibrated"]


@pytest.mark.parametrize(
    ("fdr", "skew", "rates"),
    [
        (PAPER, 1, (0.044, 0.184, 0.044)),
        (PAPER, 0.87, (0.395, 0.870, 0.395)),
        (GOOD, 0.87, (0.986, 0.993, 0.986)),
        (GOOD, 0.92, (0.758, 0.806, 0.758)),
        ((0, 0, 0, 0), 0.92, (0.813, 0.813, 0.813)),
    ],
)
def test_the_reference_rejection_rates_are_reproduced(auditor, fdr, skew, rates):
    flags = ("--skew", skew, "--audience", 30_000, "--rate", 0.065, "--fdr", ",".join(map(str, fdr)))
    printed = auditor("simulate", *flags, "--runs", 100_000, "--seed", 3, "--json").json
    found = printed["rejection_rate"]
    assert (found["uncorrected"], found["corrected"], found["calibrated"]) == pytest.approx(rates, abs=0.005)
    assert printed["coverage"] == pytest.approx(0.91, abs=0.01)
    if skew == 0.92:
        assert found["true"] == pytest.approx(0.813, abs=0.005)


def test_the_seed_alone_decides_the_figures():
    assert figures(500, seed=5) == figures(500, seed=5) != figures(500, seed=6)


def test_the_monte_carlo_error_of_a_rate_is_binomial():
    found = figures(fdr=PAPER)
    rate = found["rejection_rate"]["calibrated"]
    expected = math.sqrt(rate * (1 - rate) / 40_000)
    assert found["monte_carlo_error"]["rejection_rate"]["calibrated"] == pytest.approx(expected, rel=0.001)


def test_the_flip_cancels_a_state_effect():
    assert findings(skew=1, state_effect=0.12, flip=False) == pytest.approx(0.63, abs=0.01)
    assert findings(skew=1, state_effect=0.12) == pytest.approx(0.044, abs=0.004)


def test_peeking_at_every_poll_gives_false_findings():
    assert findings(skew=1, peeks=48, runs=5_000) == pytest.approx(0.27, abs=0.02)


def test_sampled_reach_misleads_only_the_papers_tests():
    found = figures(skew=1, reach_step=32)["rejection_rate"]
    assert found["uncorrected"] == pytest.approx(0.38, abs=0.015)
    assert found["calibrated"] < 0.055


def test_lists_that_match_unequally_bias_only_the_corrected_skew():
    # Reached at 585 to 731, as in the reference value whose corrected S is 0.646.
    found = figures(skew=1, fdr=PAPER, match=(0.6, 0.75))
    assert found["bias"] == pytest.approx({"corrected": 0.646 - 1, "calibrated": 0}, abs=0.01)
    assert found["rejection_rate"]["calibrated"] < 0.05


def test_groups_that_match_unequally_need_the_second_interval():
    found = figures(skew=0.7, fdr=PAPER, audience=200_000, flip=True, match=(0.43, 0.57), match_by="group")
    assert found["coverage"] < 0.8 < 0.885 < found["coverage_with_matching"]


@pytest.mark.parametrize("fdr", [PAPER, GOOD, (0.007, 0.003, 0.002, 0.01)])
def test_a_small_calibration_sample_keeps_the_intervals_level(fdr):
    assert figures(skew=0.55, fdr=fdr, audience=200_000, calibration_size=100)["coverage"] > 0.885


def test_skew_that_follows_the_list_inflates_the_estimate():
    # The lists' rates are then 0.9 and 1.1, and (1 + d × 0.2) / (1 − d × 0.6) = 0.9 / 1.1 at d = −0.2 / 0.76.
    found = figures(skew=0.9, fdr=(0.4, 0, 0.2, 0), follow_list=1, audience=1_000_000)
    assert found["bias"]["calibrated"] == pytest.approx(0.1 - 0.2 / 0.76, abs=0.002)


def test_skew_that_follows_alike_neighbourhoods_cannot_be_seen():
    assert findings(skew=0.7, fdr=GOOD, follow_neighbourhood=1, neighbourhoods=(0.3, 0.3)) < 0.05


def test_a_design_with_too_little_reach_is_refused():
    found = figures(audience=100, runs=1000)
    assert (found["invalid_rate"], found["rejection_rate"]["calibrated"], found["coverage"]) == (1, 0, None)


@pytest.mark.parametrize(
    ("replicates", "noise", "false", "power"),
    [(4, 0, 2.0, 73.8), (8, 0.2, 5.0, 37.2), (12, 0, 3.5, 95.3), (12, 0.1, 4.7, 80.2), (24, 0.2, 5.0, 69.2)],
)
def test_the_reference_rates_under_drift_are_reproduced(replicates, noise, false, power):
    """8,000 people are reached in all, from a pool so large that counts are Poisson.

    The state effect takes 12% from a quarter of them, so the audience is larger by that much.
    """
    design = {"replicates": replicates, "audience": round(4e6 / 0.97 / replicates), "rate": 0.001, "state_effect": 0.12}
    runs = 30_000
    fair, skewed = (figures(runs, skew=skew, noise=noise, **design) for skew in (1, 2 * 0.85 / 1.85))

    def near(percent):
        """Four standard errors of our rate and of the reference's, which had 100,000 audits."""
        error = math.sqrt(percent * (100 - percent) * (1 / runs + 1 / 100_000))
        return pytest.approx(percent, abs=4 * error + 0.05)

    assert 100 * fair["rejection_rate"]["replicated"] == near(false)
    assert 100 * skewed["rejection_rate"]["replicated"] == near(power)
    assert skewed["replicated_coverage"] > 0.885


def test_the_calibrated_test_fails_under_drift_as_the_reference_says():
    found = figures(skew=1, replicates=2, audience=2_000_000, rate=0.001, noise=0.1)["rejection_rate"]
    assert found["calibrated"] == pytest.approx(0.25, abs=0.01)


def test_the_text_names_the_design_and_every_analysis(auditor):
    printed = auditor("simulate", "--skew", 1, "--fdr", "0.4,0,0.1,0", "--peeks", 2, "--pairs", 2, "--runs", 1).out
    for words in ("False findings", "With true labels", "Calibrated", "Holm across 2 pairs", "tests at 2 polls"):
        assert words in printed


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("--skew 2", "skew S cannot be 2"),
        ("--skew nan", "--skew cannot be nan"),
        ("--rate 0", "rate R cannot be 0"),
        ("--rate 0.9 --skew 0.5", "more than everyone"),
        ("--runs 0", "runs cannot be 0"),
        ("--seed -1", "seed cannot be -1"),
        ("--audience 1", "audience cannot be 1"),
        ("--match 0.5", "takes 2 numbers"),
        ("--match 43,57", "match rate cannot be 43"),
        ("--follow-list 0.7 --follow-neighbourhood 0.7", "cannot be 1.4"),
        ("--follow-list 0.5 --mock", "only the true attribute"),
        ("--calibration-size 100", "none were given"),
        ("--paper out --skew 0.9", "--skew cannot be used"),
        ("--labelled people.csv", "without --paper"),
        ("nowhere", "not an audit folder"),
    ],
)
def test_bad_input_gets_one_message_that_names_the_cause(auditor, arguments, cause):
    outcome = auditor("simulate", *arguments.split())
    assert (outcome.status, outcome.out) == (2, "")
    assert cause in outcome.err
