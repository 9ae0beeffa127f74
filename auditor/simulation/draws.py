"""Drawing many audits at once. Pairs are the third axis of each array, and runs the fourth."""

from collections.abc import Iterator

import numpy as np

from auditor.planning.design import Design
from auditor.simulation.scenario import Scenario
from auditor.stats.model import Array


def binomial_polls(design: Design, scenario: Scenario, runs: int, random: np.random.Generator) -> Iterator[Array]:
    """The counts so far at each peek. Reach counts one person in each step, and scales them up."""
    chance = scenario.chances(design)[..., None] / design.reach_step / scenario.peeks
    people = np.tile(scenario.matched_people(design), (2, 1)).round().astype(np.int64)[..., None, None]
    reached = random.binomial(people, chance, size=(*chance.shape[:-1], runs))
    yield (reached * design.reach_step).astype(float)
    for done in range(1, scenario.peeks):
        reached += random.binomial(people - reached, (chance / (1 - done * chance)).clip(max=1))
        yield (reached * design.reach_step).astype(float)


def measured_fdr(design: Design, runs: int, random: np.random.Generator) -> Array:
    """The error rates that each run's auditor believes: those of a calibration sample, where there is one."""

    def measured(first: float, second: float, labelled: int | None) -> Array:
        if labelled is None:
            return np.array([[first], [second]], dtype=float)
        sample = random.multinomial(labelled, [first, second, max(0, 1 - first - second)], size=runs)
        return sample[:, :2].T / labelled

    samples = design.rates if design.independent_rates else design.rates[:1]
    lists = [
        (measured(rates.ba, rates.oa, rates.labelled_a), measured(rates.ab, rates.ob, rates.labelled_b))
        for rates in samples
    ]
    fdr = np.stack(np.broadcast_arrays(*(np.concatenate(np.broadcast_arrays(*both)) for both in lists)), axis=1)
    return np.broadcast_to(fdr, (4, len(design.rates), fdr.shape[-1]))[:, :, None]
