"""Drawing many audits at once, and handing them to the judge."""

from collections.abc import Hashable, Iterator
from dataclasses import replace

import numpy as np

from auditor.findings.judge import Case, Judgement, judge
from auditor.planning.proposal import Proposal
from auditor.planning.scenario import Scenario
from auditor.stats.counts import Counts
from auditor.stats.make_up import MakeUp
from auditor.stats.model import Array

_TAILS = 3
"""The degrees of freedom of heavy tails."""
_FURTHEST = 50


def binomial_polls(proposal: Proposal, scenario: Scenario, runs: int, random: np.random.Generator) -> Iterator[Counts]:
    """The reach so far at each peek. It counts one person in each step, and scales them up."""
    chance = _drifted(proposal, scenario, runs, random) / (proposal.reach_step * scenario.peeks)
    people = scenario.matched_people(proposal).round().astype(np.int64)[proposal.rotation_of][:, None, :, None]
    reached = random.binomial(people, chance, size=(*chance.shape[:-1], runs))
    yield counts_of(proposal, np.multiply(reached, proposal.reach_step, dtype=float))
    for done in range(1, int(scenario.peeks)):
        reached += random.binomial(people - reached, (chance / (1 - done * chance)).clip(max=1))
        yield counts_of(proposal, np.multiply(reached, proposal.reach_step, dtype=float))


def _drifted(proposal: Proposal, scenario: Scenario, runs: int, random: np.random.Generator) -> Array:
    """Each cell's chance. A drift moves an ad between groups, and its budget buys no more for it."""
    parts = scenario.chances(proposal)[proposal.rotation_of]
    chance = parts.sum(axis=-1, keepdims=True)
    if scenario.noise:
        shape, spread = (*chance.shape[:-1], runs), scenario.noise / np.sqrt(2)
        if scenario.heavy_tails:
            drift = (random.standard_t(_TAILS, shape) * spread * np.sqrt(1 - 2 / _TAILS)).clip(-_FURTHEST, _FURTHEST)
        else:
            drift = random.normal(0, spread, shape)
        np.exp(drift, out=drift)
        drift /= drift.mean(axis=2, keepdims=True)
        chance = parts @ drift if scenario.drift_by == "group" else chance * drift
    # Nobody can be reached more than surely. The rate gives way, so that the lists keep their ratio.
    return np.asarray(chance if chance.max() <= 1 else chance / np.maximum(chance.max(axis=2, keepdims=True), 1))


def counts_of(proposal: Proposal, reach: Array, impressions: Array | None = None) -> Counts:
    return Counts.of(reach, steps=proposal.reach_step, sizes=proposal.list_size, impressions=impressions)


def measured(truth: MakeUp, runs: int, random: np.random.Generator) -> MakeUp:
    """What the auditor takes the lists to hold: a calibration sample in each run, wherever a list has labels."""
    if np.isinf(truth.labelled).all():
        return truth
    shares, first = np.repeat(truth.shares, runs, axis=-1), dict[Hashable, int]()
    for own, sample in enumerate(truth.samples):
        drawn = first.setdefault(sample, own)
        for row in np.flatnonzero(np.isfinite(truth.labelled[:, own, 0])):
            people, true = int(truth.labelled[row, own, 0]), truth.shares[row, :, own, 0]
            if drawn == own:
                shares[row, :, own] = random.multinomial(people, true / true.sum(), size=runs).T / people
            shares[row, :, own] = shares[row, :, drawn]
    return replace(truth, shares=shares)


def judged(proposal: Proposal, counts: Counts, make_up: MakeUp) -> Judgement:
    """What `analyze` would make of these figures. The skewed comparison is the first."""
    design = proposal.design
    cases = [Case(pair, counts.of_ads(design.places(pair)), make_up, proposal.exact) for pair in design.pairs]
    return judge(cases, proposal.hypothesis)
