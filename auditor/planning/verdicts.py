"""The verdicts that `analyze` would give on drawn figures. Flags are comparison × run, the skewed one first."""

from dataclasses import dataclass, replace

import numpy as np

from auditor.planning.design import Design
from auditor.planning.draws import Belief, Figures
from auditor.stats.calibrated import contrast
from auditor.stats.model import Array, Flags
from auditor.stats.outcomes import Trial
from auditor.stats.replicated import contrasts, impression_step
from auditor.stats.significance import enough_reach, holm, least_reach


@dataclass(frozen=True)
class Verdicts:
    valid: Flags
    on_reach: Flags
    found: Flags
    """Impressions confirm it, where they are known and the test asks for that."""
    first: Trial | None = None
    """The replicated test of the first comparison."""


def verdicts(figures: Figures, belief: Belief) -> Verdicts:
    """By the test that decides."""
    return (replicated_verdicts if belief.design.by_replicated else calibrated_verdicts)(figures, belief)


@np.errstate(all="ignore")
def replicated_verdicts(figures: Figures, belief: Belief) -> Verdicts:
    design, step = belief.design, belief.design.reach_step

    def trials(counts: Array, steps: Array | float) -> list[Trial]:
        return [
            Trial(seen, belief.mix, group, design.assumed_noise, design.criterion)
            for seen in (contrasts(counts[:, pair], design.rotation_of, _of_ads(steps, pair)) for pair in pairs)
            for group in range(1, design.groups)
        ]

    pairs = [list(pair) for pair in design.ads_of_pairs[: design.pairs]]
    on_reach, valid = trials(figures.reach, step), _valid_rotations(design, figures.reach) & belief.informative
    found = rejected = rejects(design, np.where(valid, [trial.p_value() for trial in on_reach], np.nan))
    if (shown := figures.impressions) is not None:
        frequency = shown.sum(axis=2, keepdims=True) / np.maximum(figures.reach.sum(axis=2, keepdims=True), 1)
        both = zip(on_reach, trials(shown, impression_step(frequency, design.has_copies)), strict=True)
        p = np.array([again.p_value(trial.gap_from_even.size < 0) for trial, again in both])
        found = rejected & (p <= design.hypothesis.alpha)
    return Verdicts(valid, rejected, found, on_reach[0])


def calibrated_verdicts(figures: Figures, belief: Belief) -> Verdicts:
    design = belief.design
    counts = four_totals(design, figures.reach)
    z = contrast(counts, design.reach_step).z
    valid = enough_reach(counts, design.reach_step) & (counts <= design.list_size).all(axis=(0, 1)) & belief.informative
    if design.control:
        valid &= ~(valid[-1] & (replace(design.criterion, sides=2).p_value(z[-1]) <= design.hypothesis.alpha))
    found = rejects(design, np.where(valid, design.criterion.p_value(z), np.nan)[: design.pairs])
    return Verdicts(valid[: design.pairs], found, found)


def four_totals(design: Design, reach: Array) -> Array:
    """Two lists' reach as the paper has it: n1a, n1b, n2a, n2b × replicate × pair × run."""
    neutral, tested = map(list, zip(*design.ads_of_pairs, strict=True))
    return np.stack([reach[:, ads, own] for ads in (tested, neutral) for own in (1, 0)])


def rejects(design: Design, p: Array) -> Flags:
    return np.asarray(holm(p) <= design.hypothesis.alpha)


def _of_ads(steps: Array | float, ads: list[int]) -> Array | float:
    return steps[:, ads] if isinstance(steps, np.ndarray) else steps


def _valid_rotations(design: Design, reach: Array) -> Flags:
    """The checks on counts, which take a rotation's copies together."""
    copies = [reach[rotation :: design.rotations] for rotation in range(design.rotations)]
    totals = np.stack([each.sum(axis=0) for each in copies])
    enough = np.asarray((totals >= least_reach(design.reach_step)).all(axis=0))
    within = np.asarray((totals <= design.list_size * np.array([*map(len, copies)])[:, None, None, None]).all((0, 2)))
    return np.array(
        [
            enough[[*pair]][:, [0, group] if design.exact else slice(None)].all(axis=(0, 1))
            & within[[*pair]].all(axis=0)
            for pair in design.ads_of_pairs[: design.pairs]
            for group in range(1, design.groups)
        ]
    )
