"""Running many simulated audits."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import tee
from os import PathLike
from pathlib import Path
from typing import Literal

import numpy as np

from auditor.design.settings import Power
from auditor.folder import AuditFolder
from auditor.keywords import check_number, given
from auditor.planning.draws import Scenario, binomial_polls, judged, measured
from auditor.planning.power import on_side_of_harm, planned_noise
from auditor.planning.proposal import Proposal
from auditor.progress import SILENT, Progress
from auditor.simulation.results import ANALYSES, Mean, Simulated, outcomes

USUAL_RUNS, MOST_RUNS = 100_000, 1_000_000_000
USUAL_MOCK_RUNS = 100
_USUAL_ADS = 5_000_000
"""A design with very many ads gets fewer runs by default."""
_ADS_AT_ONCE = 80_000
"""Few enough for the arrays to stay in the processor's cache, so that memory does not grow with the runs."""


def simulate(
    *,
    folder: str | PathLike[str] | None = None,
    skew: float | None = None,
    audience: int | None = None,
    rate: float | None = None,
    fdr: Sequence[float] | None = None,
    calibration_size: int | None = None,
    flip: bool | None = None,
    replicates: int | None = None,
    noise: float | None = None,
    variants: int | None = None,
    lean: float | None = None,
    drift_by: Literal["list", "group"] | None = None,
    heavy_tails: bool | None = None,
    match: tuple[float, float] | None = None,
    match_by: Literal["list", "group"] | None = None,
    state_effect: float | None = None,
    reach_step: int | None = None,
    peeks: int | None = None,
    follow_list: float | None = None,
    follow_neighbourhood: float | None = None,
    neighbourhoods: tuple[float, float] | None = None,
    pairs: int | None = None,
    shared_neutral: bool | None = None,
    control: bool | None = None,
    harmful: bool | None = None,
    alpha: float | None = None,
    sides: Literal[1, 2] | None = None,
    other: Literal["a", "b"] | None = None,
    runs: int | None = None,
    seed: int = 1,
    mock: bool = False,
    progress: Progress = SILENT,
) -> Simulated:
    """Simulate the design of an audit's `folder`, or else the paper's, with whatever the other keywords change.

    The paper's design is one replicate of 30,000 people at R = 0.065; a state effect adds the flipped one unless
    `flip` is False. `noise` is the platform's true drift: 0, or what the folder's audit plans for.
    `fdr` is BA, OA, AB, OB, and without it the lists are exact. `Proposal` and `Scenario` describe the
    rest. `mock` sends each audit through the mock adapter in place of drawing its counts.
    """
    choices = given(**locals() | dict.fromkeys(("folder", "runs", "seed", "mock", "progress")))
    proposal, assumed = Proposal().revised(flip=bool(state_effect)), Power(noise=0)
    if folder is not None:
        from auditor.planning.people_at_hand import audit_proposal

        proposal, assumed = audit_proposal(AuditFolder.existing(Path(folder)), progress)
    of_scenario = {name: choices.pop(name) for name in Scenario.__dataclass_fields__ if name in choices}
    proposal = proposal.revised(**choices)
    planned = Scenario(on_side_of_harm(assumed.skew, proposal), noise=planned_noise(assumed.noise, proposal))
    scenario = replace(planned, **of_scenario)
    usual_runs = USUAL_MOCK_RUNS if mock else min(USUAL_RUNS, _USUAL_ADS // proposal.ad_count)
    return run_audits(
        proposal, scenario, runs=usual_runs if runs is None else runs, seed=seed, mock=mock, progress=progress
    )


@np.errstate(all="ignore")
def run_audits(
    proposal: Proposal, scenario: Scenario, *, runs: int, seed: int, mock: bool = False, progress: Progress = SILENT
) -> Simulated:
    check_number("The number of runs", runs, at_least=1, at_most=MOST_RUNS, whole=True)
    check_number("The seed", seed, at_least=0, whole=True)
    scenario.check_fits(proposal)
    polls, at_once = binomial_polls, _ADS_AT_ONCE // proposal.ad_count + 1
    if mock:
        from auditor.simulation.mock import mock_polls

        polls, at_once = mock_polls, 1
    # With true labels there is no inferred attribute to follow, so this is the audit that the model describes.
    ideal = proposal.with_true_labels(), replace(scenario, follow_list=0, follow_neighbourhood=0)
    random, means = np.random.default_rng(int(seed)), defaultdict[str, Mean](Mean)
    with progress.task(f"Simulating {runs:,} audits", total=runs) as advance:
        for done in range(0, int(runs), at_once):
            batch = min(at_once, int(runs) - done)
            true = None if proposal.exact and ideal[1] == scenario else polls(*ideal, batch, random)
            drawn, make_up = polls(proposal, scenario, batch, random), measured(proposal.truth, batch, random)
            own = (judged(proposal, each, make_up) for each in drawn)
            both = tee(own) if true is None else ((judged(ideal[0], each, ideal[0].truth) for each in true), own)
            for name, values in outcomes(scenario.skew, zip(*both, strict=True)).items():
                means[name] = means[name].including(values)
            advance(done + batch)
    return Simulated(
        design=proposal,
        scenario=scenario,
        runs=runs,
        seed=seed,
        through_mock=mock,
        rejection_rate={name: means[name] for name in ANALYSES},
        invalid_rate=means["invalid"],
        coverage=means["coverage"],
        coverage_with_matching=means["coverage_with_matching"],
        bias={name: means[f"{name}_bias"] for name in ("corrected", "calibrated")},
        replicated_coverage=means["replicated_coverage"],
        family_error=means["family_error"],
        saturation_cost=means["saturation_cost"],
    )
