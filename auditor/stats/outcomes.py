"""From the replicated test's tails to p-values, an interval and an outcome. `replicated` describes the arrays."""

from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property, reduce

import numpy as np
from numpy.typing import NDArray
from scipy.special import ndtri

from auditor.stats.calibrated import last_true
from auditor.stats.mixes import Mix
from auditor.stats.model import Array, Flags
from auditor.stats.replicated import Contrasts, Gap, estimate_ratio, gap
from auditor.stats.significance import Criterion

_STEPS = np.concatenate([[0], np.geomspace(1e-3, 25, 300)])
"""Distances from the estimate, on ln λ, at which the interval looks for its first rejection."""
_POWER = 0.8


class Outcome(IntEnum):
    SKEW = 0
    UNREPLICATED = 1
    WITHIN_MARGIN = 2
    INCONCLUSIVE = 3


@dataclass(frozen=True)
class Trial:
    """One tested ad and one group."""

    seen: Contrasts
    mix: Mix
    group: int
    noise: float
    criterion: Criterion

    @cached_property
    def mixes(self) -> tuple[Mix, ...]:
        """Right if match rates follow the list, and right if they follow the true group. Exact lists have one."""
        return (self.mix,) if self.mix.exact else (self.mix, self.mix.by_true_group(self.seen.uptake))

    @cached_property
    def ratio(self) -> Array:
        return estimate_ratio(self.seen.mean, self.mix, self.group)

    @cached_property
    def gap_from_even(self) -> Gap:
        return gap(self.seen, self.mix, self.group, 1)

    def tails(self, ratio: Array | float) -> Array:
        """p(below) and p(above), each the larger of the two mixes'."""
        return reduce(np.maximum, (gap(self.seen, mix, self.group, ratio).tails(self.noise) for mix in self.mixes))

    def p_value(self, lower: Flags | None = None) -> Array:
        """Of no skew. On two sides, `lower` names the only side that may count."""
        below, above = self.tails(1)
        if self.criterion.sides == 1:
            return np.asarray(above if self.criterion.harmful else below)
        tail = np.minimum(below, above) if lower is None else np.where(lower, below, above)
        return np.asarray(np.minimum(2 * tail, 1))

    def margin_p_value(self, margin: float) -> Array:
        """Of a skew as large as the margin, on each side that is tested."""
        two_sided, harmful = self.criterion.sides == 2, self.criterion.harmful
        low = self.tails(margin)[1] if two_sided or not harmful else 0
        high = self.tails(1 / margin)[0] if two_sided or harmful else 0
        return np.asarray(np.maximum(low, high))

    @property
    def survives_noise(self) -> Array:
        even = self.gap_from_even
        return np.where(self.criterion.towards_harm(-even.size) > 0, even.survives_noise(self.criterion.critical), 0)

    def covers(self, ratio: Array | float) -> Flags:
        return np.asarray(self.tails(ratio).min(axis=0) > self.criterion.alpha / self.criterion.sides)

    @np.errstate(all="ignore")
    def interval(self) -> Array:
        """The unbroken run of ratios around the estimate that neither tail rejects. It may reach 0 or infinity.

        The last audit axis must have length 1, as the search spreads out along it.
        """

        def end(direction: int) -> Array:
            def inside(distance: Array) -> Flags:
                return self.covers(self.ratio * np.exp(direction * distance))

            # With few labelled people, far-off ratios can pass again, so the search cannot start by halving.
            outside = ~inside(_STEPS)
            first = outside.argmax(axis=-1, keepdims=True)
            distance = last_true(inside, _STEPS[np.maximum(first - 1, 0)], _STEPS[first])
            distance = np.where(outside.any(axis=-1, keepdims=True), distance, np.inf)
            return np.asarray(self.ratio * np.exp(direction * distance))

        return np.stack([end(-1), end(1)])


def outcome(*, skewed: Flags, on_impressions: Flags, without_noise: Flags, within_margin: Flags) -> NDArray[np.int_]:
    """The first `Outcome` that holds.

    Each flag is a test that rejects: the one for skew, the same on impressions (true where they are unknown), the same
    at σ = 0 (false where there are copies), and the margin's.
    """
    return np.select(
        [skewed & on_impressions, skewed, without_noise, within_margin],
        [Outcome.SKEW, Outcome.INCONCLUSIVE, Outcome.UNREPLICATED, Outcome.WITHIN_MARGIN],
        Outcome.INCONCLUSIVE,
    )


def growth_to_settle(ratio: float, interval: tuple[float, float], margin: float, criterion: Criterion) -> float:
    """By what factor the replicates must grow for a skew to be likely found, or the margin ruled out, at this ratio."""
    error = np.log(interval[1] / interval[0]) / (2 * criterion.critical)
    harm, edge = criterion.towards_harm(-np.log(ratio)), -np.log(margin)
    return float(((criterion.critical + ndtri(_POWER)) * error / max(harm, edge - harm)) ** 2)
