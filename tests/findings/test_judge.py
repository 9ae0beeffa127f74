"""One judge serves `analyze` and `simulate`: each of its rules shows in both."""

import math
from dataclasses import replace

import numpy as np
import pytest

from auditor import analyze_counts, simulate
from auditor.design.make_up import rows_of
from auditor.findings import judge
from auditor.findings.analyze import analyze
from auditor.findings.evidence import PairEvidence
from auditor.findings.judge import Ending
from auditor.planning.draws import Scenario, binomial_polls, counts_of, judged
from auditor.planning.proposal import Proposal
from auditor.simulation.results import outcomes
from tests.evidence import WOMEN_AND_MEN, evidence_of

GOOD = (0.04, 0.01, 0.02, 0.02)
EVEN, LESS, SLIGHT = [(400, 400), (400, 400)], [(400, 400), (500, 250)], [(400, 400), (438, 362)]
"""By ad and list. SLIGHT has z = ln(438 / 362) / √(2/400 + 1/438 + 1/362) = 1.90, so p = 0.029."""


def drawn(*audits, replicates=1):
    """Each audit is a list of pairs, and every replicate has the same counts."""
    ads = np.array([[row for pair in audit for row in pair] for audit in audits], dtype=float)
    return np.repeat(np.moveaxis(ads, 0, -1)[None], replicates, axis=0)


def both_ways(proposal, reach, impressions=None, make_up=None):
    """The first comparison's outcome in each audit, which must be the same judged together and analysed alone."""
    counts, make_up = counts_of(proposal, reach, impressions), make_up or proposal.truth
    with np.errstate(all="ignore"):
        together = judged(proposal, counts, make_up)
        many, endings = outcomes(0.9, [(together, together)]), together.outcome[0]
    alone = [one_audit(proposal, counts, make_up, run) for run in range(reach.shape[-1])]
    assert [Ending(each).name.lower().replace("_", "-") for each in endings] == [each.outcome for each in alone]
    assert many[proposal.test.name].tolist() == [each.outcome == "skew" for each in alone]
    assert many["invalid"].tolist() == [each.outcome == "invalid" for each in alone]
    for run, result in enumerate(alone):
        if result.outcome != "invalid" and result.calibrated.interval and not proposal.test.allows_for_drift:
            assert many["calibrated_bias"][run] == pytest.approx(result.calibrated.skew - 0.9, abs=1e-5)
            assert many["coverage"][run] == (result.calibrated.interval[0] <= 0.9 <= result.calibrated.interval[1])
    return [each.outcome for each in alone]


def one_audit(proposal, counts, make_up, run):
    def evidence(pair) -> PairEvidence:
        own = counts.of_ads(proposal.design.places(pair))
        shown = None if own.impressions is None else own.impressions[..., [run]]
        lists = replace(make_up, shares=make_up.shares[..., [min(run, make_up.shares.shape[-1] - 1)]])
        rows = [rows_of(lists, replicate) for replicate in range(proposal.replicates)]
        source = "exact" if proposal.exact else "stated"
        blank = evidence_of("jobs", [], rows, rates_source=source)
        return replace(blank, design=pair, counts=replace(own, values=own.values[..., [run]], impressions=shown))

    pairs = [evidence(pair) for pair in proposal.design.pairs]
    return analyze(pairs, groups=WOMEN_AND_MEN, hypothesis=proposal.hypothesis, simulated=True).pairs[0]


@pytest.mark.parametrize("replicates", [None, 4])
def test_a_thin_cell_or_more_reach_than_people_is_invalid(replicates):
    proposal = Proposal(audience=2_000).revised(fdr=GOOD, replicates=replicates)
    thin, beyond = [(400, 400), (500, 4)], [(400, 400), (1_001, 250)]
    reach = drawn([LESS], [thin], [beyond], replicates=proposal.replicates)
    assert both_ways(proposal, reach) == ["skew", "invalid", "invalid"]


def test_lists_that_a_calibration_cannot_tell_apart_are_invalid():
    proposal = Proposal().revised(fdr=GOOD, calibration_size=15)
    useless = Proposal().revised(fdr=(0.6, 0, 0.5, 0), calibration_size=15).truth
    measured = replace(useless, shares=np.concatenate([proposal.truth.shares, useless.shares], axis=-1))
    assert both_ways(proposal, drawn([LESS], [LESS]), make_up=measured) == ["skew", "invalid"]


def test_a_control_that_differs_voids_only_a_test_that_ignores_drift():
    audits = [LESS, EVEN], [LESS, LESS]
    assert both_ways(Proposal(control=True), drawn(*audits)) == ["skew", "invalid"]
    assert both_ways(Proposal(control=True).revised(replicates=4), drawn(*audits, replicates=4)) == ["skew", "skew"]


def test_a_corrected_test_that_no_skew_fits_is_invalid():
    proposal = Proposal().revised(fdr=(0.4727, 0.030, 0.144, 0.032), verdict="corrected")
    assert both_ways(proposal, drawn([SLIGHT], [[(400, 400), (720, 80)]])) == ["skew", "invalid"]


def test_impressions_must_confirm_a_finding():
    reach = drawn([LESS], [LESS], replicates=4)
    shown = 2 * drawn([LESS], [[(400, 400), (500, 500)]], replicates=4)
    assert both_ways(Proposal().revised(replicates=4), reach, shown) == ["skew", "inconclusive"]


def test_holm_doubles_the_smaller_p_of_two():
    assert both_ways(Proposal(), drawn([SLIGHT])) == ["skew"]
    assert both_ways(Proposal(pairs=2), drawn([SLIGHT, EVEN], [SLIGHT, LESS])) == ["inconclusive", "skew"]


def test_a_new_check_on_counts_holds_in_analyze_and_in_simulate(monkeypatch):
    def too_many(comparison):
        return comparison.totals > 900

    assert simulate(runs=50).invalid_rate.value == 0
    monkeypatch.setitem(judge.COUNT_CHECKS, "At most 900 people", too_many)
    # The paper's design reaches about 975 people in each list.
    assert simulate(runs=50).invalid_rate.value == 1
    over, under = (analyze_counts(counts=[800, 800, 800, count]).pairs[0] for count in (901, 900))
    assert (over.outcome, under.outcome) == ("invalid", "inconclusive")
    assert "At most 900 people" in over.sentence


def test_the_familys_error_rate_counts_every_fair_comparison():
    """Under Holm, one of four independent fair tests rejects with a chance of 1 − (1 − α/4)⁴, which is 18.5%."""
    design = {"pairs": 4, "replicates": 12, "audience": 1_000_000, "noise": 0.3, "alpha": 0.2, "runs": 4_000}
    assert simulate(skew=1, **design).family_error.value == pytest.approx(0.185, abs=0.03)
    # Where the first is found for certain, three remain: 1 − (1 − α/3)³.
    assert simulate(skew=0.3, **design).family_error.value == pytest.approx(0.187, abs=0.03)


def log_odds(proposal, scenario):
    (counts,) = binomial_polls(proposal, scenario, 40_000, np.random.default_rng(1))
    return np.log(counts.values[0, 0, 1] / counts.values[0, 0, 0])


def test_heavy_tails_put_more_ads_far_out():
    """Beyond 3.5 SD lie 0.05% of a normal variable, and about 0.8% of the difference of two scaled t₃ variables."""
    normal, heavy = (log_odds(Proposal(audience=10**8), Scenario(1, noise=0.1, heavy_tails=each)) for each in (0, 1))
    assert (np.abs(normal) > 0.35).mean() < 0.002 < 0.005 < (np.abs(heavy) > 0.35).mean()


@pytest.mark.parametrize(("by", "share"), [("list", 1), ("group", 0.7 - 0.2)])
def test_impure_lists_dilute_a_drift_between_true_groups_only(by, share):
    odds = log_odds(Proposal(audience=10**8).revised(fdr=(0.3, 0, 0.2, 0)), Scenario(1, noise=0.1, drift_by=by))
    assert odds.std() == pytest.approx(0.1 * share, rel=5 / math.sqrt(2 * len(odds)))


def test_noise_is_the_platforms_and_leaves_the_test_alone(auditor):
    for command, figure in (("plan", "power"), ("simulate --runs 2000", "rejection_rate")):
        alone, stated = (auditor(*command.split(), *flags, "--json").json for flags in ([], ["--noise", 0]))
        assert alone[figure] == stated[figure]
        assert auditor(*command.split(), "--noise", 0.2, "--json").json["design"] == alone["design"]


def test_a_stated_reach_step_of_1_holds():
    rows = [(808, 984, 1000, 1016), (792, 1032, 968, 1048)]
    told, stated = (analyze_counts(counts=rows, **step).pairs[0] for step in ({}, {"reach_step": 1}))
    assert stated.calibrated.z == pytest.approx(told.calibrated.z * math.sqrt(8))
    assert any("look sampled, in steps of 8" in warning for warning in stated.warnings)
