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


@pytest.mark.parametrize(("match_by", "other"), [("list", "b"), ("group", "a")])
def test_the_two_modes_deliver_alike_to_every_cell_at_every_peek(match_by, other):
    design = Proposal(audience=30_000, rate=0.5, match=(0.5, 0.9), reach_step=2, pairs=2, control=True).revised(
        fdr=RATES, flip=True, other=other
    )
    scenario, random = Scenario(0.6, match_by, state_effect=0.3, peeks=2), np.random.default_rng(1)
    mock, drawn = (
        np.array([poll.values for poll in polls(design, scenario, runs, random)])
        for polls, runs in ((mock_polls, 1), (binomial_polls, 500))
    )
    deviations = (mock[..., 0] - drawn.mean(axis=-1)) / drawn.std(axis=-1)
    assert np.abs(deviations).max() < 4.5
