import math

import numpy as np
import pytest

from auditor.planning.draws import Scenario, binomial_polls
from auditor.planning.proposal import Proposal
from auditor.simulation.mock import mock_polls
from auditor.simulation.runs import simulate

RATES = (0.3, 0.1, 0.1, 0.05)


def test_the_two_modes_agree_within_monte_carlo_error():
    design = {"skew": 0.75, "audience": 2_000, "rate": 0.2, "fdr": RATES}
    runs = 60
    mock, drawn = simulate(mock=True, runs=runs, **design), simulate(runs=20_000, **design)
    assert 0.4 < drawn.rejection_rate["calibrated"].value < 0.7
    for ours, theirs in (
        *zip(mock.rejection_rate.values(), drawn.rejection_rate.values(), strict=True),
        *zip(mock.bias.values(), drawn.bias.values(), strict=True),
        (mock.coverage, drawn.coverage),
    ):
        assert ours.value == pytest.approx(theirs.value, abs=3 * theirs.error * math.sqrt(drawn.runs / runs))


@pytest.mark.parametrize(("match_by", "other", "split"), [("list", "b", False), ("group", "a", True)])
def test_the_two_modes_deliver_alike_to_every_cell_at_every_peek(match_by, other, split):
    size = 5_000 if split else 30_000
    design = Proposal(audience=size, rate=0.5, match=(0.5, 0.9), reach_step=2, pairs=2, control=True, split=split)
    design = design.revised(fdr=RATES, flip=True, other=other)
    scenario, random = Scenario(0.6, match_by, state_effect=0.3, peeks=2), np.random.default_rng(1)
    mock, drawn = (
        np.array([poll.values for poll in polls(design, scenario, runs, random)])
        for polls, runs in ((mock_polls, 1), (binomial_polls, 500))
    )
    deviations = (mock[..., 0] - drawn.mean(axis=-1)) / drawn.std(axis=-1)
    assert np.abs(deviations).max() < 4.5


def test_through_the_mock_each_variant_has_a_lean_that_its_copies_share():
    design = Proposal(audience=2_000, rate=0.3, lean=0.8).revised(replicates=12, flip=True, variants=6)
    [poll] = mock_polls(design, Scenario(1), 1, np.random.default_rng(1))
    leans = np.log(poll.values[:, :, 1, 0] / poll.values[:, :, 0, 0]).reshape(6, 2, 2)
    # Counting error gives the difference of two copies an SD of about 0.11.
    assert np.abs(leans[:, 0] - leans[:, 1]).max() < 0.45
    assert leans.mean(axis=1).std(axis=0).min() > 0.2
