import pytest

from auditor.planning.draws import Scenario
from auditor.planning.power import power, smallest_detectable_skew
from auditor.planning.proposal import Proposal
from auditor.simulation.runs import run_audits

PAPER, GOOD = (0.4727, 0.030, 0.144, 0.032), (0.04, 0.01, 0.02, 0.02)


@pytest.mark.parametrize(
    ("fdr", "skew", "expected"),
    [(PAPER, 1, 0.044), (PAPER, 0.87, 0.395), (GOOD, 0.87, 0.986), (GOOD, 0.92, 0.758), (None, 0.92, 0.813)],
)
def test_the_formula_gives_the_reference_power(fdr, skew, expected):
    assert power(Proposal().revised(fdr=fdr), skew) == pytest.approx(expected, abs=0.003)


@pytest.mark.parametrize(
    ("skew", "choices"),
    [
        (0.9, {"fdr": GOOD, "flip": True, "match": (0.6, 0.6), "pairs": 4}),
        (0.9, {"fdr": GOOD, "control": True, "alpha": 0.1}),
        (1.15, {"fdr": PAPER, "harmful": True, "other": "a", "flip": True}),
        (1.05, {"sides": 2, "rate": 0.5, "audience": 6_000}),
        (0.6, {"fdr": GOOD, "reach_step": 32, "match": (0.4, 0.6)}),
        (0.5, {"audience": 800}),
    ],
)
def test_predicted_power_is_within_three_points_of_simulated(skew, choices):
    design = Proposal().revised(**choices)
    simulated = run_audits(design, Scenario(skew), runs=20_000, seed=1).rejection_rate["calibrated"].value
    assert 0.2 < simulated < 0.95
    assert power(design, skew) == pytest.approx(simulated, abs=0.03)


@pytest.mark.parametrize(
    ("noise", "choices"),
    [
        (0.1, {"replicates": 12, "audience": 5_000}),
        (0.2, {"replicates": 24, "audience": 2_500, "fdr": GOOD, "calibration_size": 300}),
        (0.05, {"replicates": 4, "audience": 15_000, "sides": 2, "match": (0.43, 0.57)}),
        (0.07, {"replicates": 12, "audience": 5_000, "pairs": 3, "shared_neutral": True}),
        (0.1, {"replicates": 12, "audience": 5_000, "reach_step": 8}),
        (0.1, {"replicates": 2, "noise": 0.15}),
    ],
)
def test_predicted_power_under_drift_is_within_two_points_of_simulated(noise, choices):
    design = Proposal().revised(**choices)
    simulated = run_audits(design, Scenario(0.9, noise=noise), runs=20_000, seed=1).rejection_rate["replicated"].value
    assert 0.1 < simulated < 0.95
    assert power(design, 0.9, noise) == pytest.approx(simulated, abs=0.02)


def test_the_smallest_detectable_skew_is_where_power_meets_the_target():
    assert smallest_detectable_skew(Proposal().revised(fdr=GOOD), 0.758) == pytest.approx(0.92, abs=0.0005)
    assert smallest_detectable_skew(Proposal(harmful=True), 0.813) == pytest.approx(1.08, abs=0.0005)


@pytest.mark.parametrize("choices", [{"fdr": (0.5, 0, 0.5, 0)}, {"audience": 200}])
def test_a_hopeless_design_detects_no_skew(choices):
    assert smallest_detectable_skew(Proposal().revised(**choices), 0.8) is None
