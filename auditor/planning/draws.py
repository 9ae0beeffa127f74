"""Drawing many audits at once. Runs are the last axis of each array."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from auditor.planning.design import Design
from auditor.planning.scenario import Scenario
from auditor.stats.mixes import Mix, mean_mix
from auditor.stats.model import Array, Flags
from auditor.stats.replicated import weights

_TAILS = 3
"""The degrees of freedom of heavy tails."""
_FURTHEST = 50


@dataclass(frozen=True)
class Figures:
    """Replicate × ad × list × run."""

    reach: Array
    impressions: Array | None = None


def binomial_polls(design: Design, scenario: Scenario, runs: int, random: np.random.Generator) -> Iterator[Figures]:
    """The reach so far at each peek. It counts one person in each step, and scales them up."""
    chance = _drifted(design, scenario, runs, random) / (design.reach_step * scenario.peeks)
    people = scenario.matched_people(design).round().astype(np.int64)[design.rotation_of][:, None, :, None]
    reached = random.binomial(people, chance, size=(*chance.shape[:-1], runs))
    yield Figures(np.multiply(reached, design.reach_step, dtype=float))
    for done in range(1, int(scenario.peeks)):
        reached += random.binomial(people - reached, (chance / (1 - done * chance)).clip(max=1))
        yield Figures(np.multiply(reached, design.reach_step, dtype=float))


def _drifted(design: Design, scenario: Scenario, runs: int, random: np.random.Generator) -> Array:
    """Each cell's chance. A drift moves an ad between groups, and its budget buys no more for it."""
    parts = scenario.chances(design)[design.rotation_of]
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


@dataclass(frozen=True)
class Belief:
    """What the auditor takes the lists to hold."""

    design: Design
    shares: Array
    """Rotation × list × true group, with Other last, × run."""

    @classmethod
    def of(cls, design: Design, runs: int = 1, random: np.random.Generator | None = None) -> "Belief":
        """The truth, or with `random` a calibration sample in each run, wherever a list has a number of labels."""
        rows = [row for rotation in range(design.rotations) for row in design.lists_of(rotation)]
        shares: list[Array] = []
        for number, row in enumerate(rows):
            true = np.array([*row.shares, row.other])
            if not (random and row.labelled):
                shares.append(true[:, None])
            elif design.independent_rates or number < design.groups:
                shares.append(random.multinomial(row.labelled, true / true.sum(), size=runs).T / row.labelled)
            else:
                shares.append(shares[number % design.groups])
        stacked = np.stack(np.broadcast_arrays(*shares))
        return cls(design, stacked.reshape(design.rotations, design.groups, *stacked.shape[1:]))

    @cached_property
    def labelled(self) -> Array:
        """Rotation × list × 1."""
        lists = map(self.design.lists_of, range(self.design.rotations))
        return np.array([[[row.labelled or np.inf] for row in rows] for rows in lists], dtype=float)

    @cached_property
    def matrices(self) -> Array:
        matrices = self.shares[:, :, :-1].copy()
        matrices[:, :, int(self.design.hypothesis.other == "a")] += self.shares[:, :, -1]
        return matrices

    @cached_property
    def informative(self) -> Flags:
        return np.asarray(Mix(np.moveaxis(self.matrices, 0, 2), np.asarray(np.inf)).informative.all(axis=0))

    @cached_property
    def mix(self) -> Mix:
        rotations = range(self.design.rotations)
        samples = [rotation * self.design.independent_rates for rotation in rotations]
        return mean_mix(self.matrices, self.labelled, weights(rotations), samples)

    @property
    def fdr(self) -> Array:
        """For two lists: BA, OA, AB, OB × rotation × run."""
        return np.stack([self.shares[:, own, group] for own, group in ((1, 0), (1, 2), (0, 1), (0, 2))])
