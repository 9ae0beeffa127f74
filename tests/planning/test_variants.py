"""Planning and simulating a claim about a kind of ad, and a study."""

from dataclasses import replace

import pytest

from auditor import simulate
from auditor.planning.draws import Scenario
from auditor.planning.power import power
from auditor.planning.proposal import Proposal
from auditor.simulation.runs import run_audits

DESIGN = {"replicates": 12, "audience": 16_667, "rate": 0.02}
"""8,000 people are reached in all."""
FOUR_FIFTHS, RUNS = 2 * 0.8 / 1.8, 8_000


def found(**options):
    return simulate(noise=0.2, runs=RUNS, **DESIGN, **options).rejection_rate["replicated"].value


def test_one_pictures_lean_is_a_finding_and_variants_absorb_it():
    # D has a variance of 2 × 0.3² that no copy shows, against 2 × (0.2² + 2/167) / 12 that they do.
    assert found(skew=1, lean=0.3) == pytest.approx(0.35, abs=0.025)
    assert found(skew=1, lean=0.3, variants=6) == pytest.approx(0.05, abs=0.01)


@pytest.mark.parametrize(
    "fields",
    [
        {"variants": 12},
        {"variants": 3},
        {},
        {"variants": 6, "one_comparison_ad": True},
        {"variants": 6, "audits": 3},
        {"audits": 4, "lean": 0},
    ],
)
def test_predicted_power_is_within_two_points_of_simulated(fields):
    proposal = replace(Proposal(lean=0.15).revised(**DESIGN), **fields)
    simulated = run_audits(proposal, Scenario(FOUR_FIFTHS, noise=0.2), runs=RUNS, seed=1).rejection_rate["replicated"]
    assert power(proposal, FOUR_FIFTHS, 0.2) == pytest.approx(simulated.value, abs=0.005 + 4 * simulated.error)


def test_a_control_shares_the_lean_of_the_ad_that_it_copies():
    proposal = Proposal(control=True).revised(replicates=6, variants=3)
    assert proposal.creatives == [[0, 1, 0, 0]] * 2 + [[2, 3, 2, 2]] * 2 + [[4, 5, 4, 4]] * 2


@pytest.mark.parametrize(("lean", "better"), [(0.3, True), (0, False)])
def test_plan_says_when_more_variants_would_do_most(auditor, lean, better):
    flags = ("plan", "--replicates", 12, "--variants", 6, "--lean", lean, "--noise", 0.3, "--skew", 0.8)
    assert auditor(*flags, "--json").json["growth"]["variants_do_more"] == better
    assert ("More variants would do more" in auditor(*flags).out) == better


def test_plan_says_what_one_picture_supports_and_assumes_real_noise(auditor):
    printed = auditor("plan", "--replicates", 12).out
    assert "a claim about that picture alone" in printed
    assert "at noise 0.2" in printed


@pytest.mark.parametrize(("variants", "cause"), [(5, "5 replicates, or a multiple of 10"), (2, "at least 3")])
def test_variants_that_do_not_fit_the_replicates_are_refused(auditor, variants, cause):
    assert cause in auditor("simulate", "--replicates", 12, "--variants", variants).err
