"""The replicated test, which judges a skew against how much copies differ. docs/method.md derives the formulas."""

from dataclasses import dataclass, replace
from functools import cached_property, reduce
from typing import Any

import numpy as np
from scipy.special import chdtri, ndtr, ndtri, stdtr, stdtrit

from auditor.stats.counts import Counts, Grouping, members
from auditor.stats.make_up import MakeUp, times
from auditor.stats.model import Array, Flags, weighted
from auditor.stats.significance import Criterion

_FLOOR = 1e-9
_QUANTILES = (np.arange(200) + 0.5) / 200
_STEPS = np.concatenate([[0], np.geomspace(1e-3, 25, 300)])
"""Distances from the estimate, on ln λ, at which the interval looks for its first rejection."""
_ROUNDS, _PARTS = 6, 150
"""Each later round divides the step in which the rejection began."""
_POWER = 0.8


@dataclass(frozen=True)
class Contrasts:
    """All that the test needs from the counts, by list."""

    mean: Array
    """Σ w y."""
    counting: Array
    """Σ w² v."""
    departures: Array
    """By unit, its y less the mean of its stratum."""
    between: Array
    """List × list: Σ w² times the covariance of y between copies."""
    weight: float
    """Σ w²."""
    freedom: int


def contrasts(counts: Counts, grouping: Grouping) -> Contrasts:
    values, w, strata = counts.padded(counts.steps / 2), grouping.unit_weights, members(grouping.unit_strata)
    y, v = np.log(values[:, 1] / values[:, 0]), (counts.steps / values).sum(axis=1)
    if (within := grouping.within) is not None:
        y, v = weighted(within, y), weighted(within**2, v)
    off = y - weighted(strata.T, weighted(strata / strata.sum(axis=1, keepdims=True), y))
    between = np.einsum("bk...,bh...->kh...", off, off) * (w @ w / max(grouping.freedom, 1))
    return Contrasts(weighted(w, y), weighted(w**2, v), off, between, float(w @ w), grouping.freedom)


def impression_step(frequency: Array | float, copies: bool) -> Array:
    """q for impressions, which come several to a person. Copies measure that spread too."""
    return np.asarray(np.ones_like(frequency) if copies else 2 * np.maximum(frequency, 1) - 1)


def group_rates(y: Array, mix: MakeUp) -> Array:
    """r: the tested ad's rate in each true group, relative to the neutral ad's."""
    return times(mix.inverse, np.exp(y))


def estimate_ratio(y: Array, mix: MakeUp, group: int) -> Array:
    """The delivery ratio of one group against group 0, or NaN unless both rates are positive."""
    rates = group_rates(y, mix)
    return np.where((rates[0] > 0) & (rates[group] > 0), rates[group] / rates[0], np.nan)


def rates_under(ratio: Array | float, rates: Array, group: int) -> Array:
    """r̃: the nearest rates in which the group has this delivery ratio."""
    floored = list(np.maximum(rates, _FLOOR * rates.max(axis=0)))
    floored[0] = (floored[0] + floored[group]) / (1 + ratio)
    floored[group] = floored[0] * ratio
    return np.stack(np.broadcast_arrays(*floored))


@dataclass(frozen=True)
class Gap:
    """How far the counts lie from a proposed ratio, and the variances that could explain it."""

    size: Array
    """D, negative where the counts lie below the ratio."""
    counting: Array
    """V."""
    per_noise: Array
    """U, what one unit of σ² adds."""
    between: Array
    """E."""
    make_up: Array
    """W."""
    freedom: int
    unseen: Array | float = 0
    """For `power`: a variance of D that all units share, so that no test can measure it."""

    def tails(self, noise: float) -> Array:
        """p(below) and p(above). With copies, each is the larger of the normal test's and the t test's."""
        z = self.size / np.sqrt(self.counting + noise**2 * self.per_noise + self.make_up)
        tails = ndtr(np.stack([z, -z]))
        if not self.freedom:
            return tails
        t = np.where(self.size == 0, 0, self.size / np.sqrt(self.between + self.make_up))
        far = stdtr(self.freedom, -np.abs(t))
        return np.maximum(tails, np.where(np.stack([t < 0, t > 0]), far, 1 - far))

    def power(self, noise: float, criterion: Criterion) -> float:
        """The chance that `tails` rejects, for one audit whose D is expected and whose E is D's true variance."""
        least = criterion.critical * np.sqrt(self.counting + noise**2 * self.per_noise + self.make_up)
        if self.freedom:
            measured = self.between * chdtri(self.freedom, _QUANTILES) / self.freedom
            critical = -stdtrit(self.freedom, criterion.alpha / criterion.sides)
            least = np.maximum(least, critical * np.sqrt(measured + self.make_up))
        sizes = [self.size, -self.size] if criterion.sides == 2 else [criterion.towards_harm(-self.size)]
        return float(
            sum(ndtr((size - least) / np.sqrt(self.between + self.make_up + self.unseen)).mean() for size in sizes)
        )

    @property
    def measured_noise(self) -> Array:
        return np.sqrt(np.maximum(self.between - self.counting, 0) / self.per_noise)

    def survives_noise(self, critical: float) -> Array:
        """The most noise at which the normal test still rejects, on whichever side D lies."""
        return np.sqrt(np.maximum((self.size / critical) ** 2 - self.counting, 0) / self.per_noise)


def gap(seen: Contrasts, mix: MakeUp, group: int, ratio: Array | float) -> Gap:
    rates = rates_under(ratio, group_rates(seen.mean, mix), group)
    expected = times(mix.matrix, rates)
    a = mix.inverse[group] - ratio * mix.inverse[0]
    a = a * (2 / np.abs(a * expected).sum(axis=0))
    c = a * expected
    return Gap(
        size=(c * (seen.mean - np.log(expected))).sum(axis=0),
        counting=(c**2 * seen.counting).sum(axis=0),
        per_noise=seen.weight * (c**2).sum(axis=0),
        between=np.maximum((c * times(seen.between, c)).sum(axis=0), 0),
        make_up=(a**2 * mix.sampling_variance(rates)).sum(axis=0),
        freedom=seen.freedom,
    )


@dataclass(frozen=True, eq=False)
class ReplicatedFit:
    counts: Counts
    grouping: Grouping
    mix: MakeUp
    """The mean over the replicates."""
    group: int
    criterion: Criterion

    @cached_property
    def seen(self) -> Contrasts:
        return contrasts(self.counts, self.grouping)

    @property
    def noise(self) -> float:
        return self.criterion.noise(self.grouping.freedom > 0)

    def assuming(self, **options: Any) -> "ReplicatedFit":
        """The same fit under other options of the test."""
        return replace(self, criterion=replace(self.criterion, **options))

    @cached_property
    def mixes(self) -> tuple[MakeUp, ...]:
        """Right if match rates follow the list, and right if they follow the true group. Exact lists have one."""
        if self.mix.exact:
            return (self.mix,)
        reached = self.counts.padded(self.counts.steps / 2)[:, 0] / self.counts.relative_sizes
        return self.mix, self.mix.by_true_group(weighted(self.grouping.weights, np.log(reached)))

    @cached_property
    def ratio(self) -> Array:
        return estimate_ratio(self.seen.mean, self.mix, self.group)

    @property
    def unit_ratios(self) -> Array:
        """The ratio in each unit, less its rotation's state effect. For one audit only."""
        return estimate_ratio(self.seen.mean + self.seen.departures[..., 0].T, self.mix, self.group)

    @cached_property
    def gap_from_even(self) -> Gap:
        return gap(self.seen, self.mix, self.group, 1)

    def tails(self, ratio: Array | float) -> Array:
        """p(below) and p(above), each the larger of the two mixes'."""
        return reduce(np.maximum, (gap(self.seen, mix, self.group, ratio).tails(self.noise) for mix in self.mixes))

    @cached_property
    def p_value(self) -> Array:
        return self._p_of_no_skew()

    @cached_property
    def p_without_noise(self) -> Array:
        """At σ = 0, where there are no copies to measure it."""
        if self.grouping.freedom:
            return np.full_like(self.p_value, np.nan)
        return self.assuming(noise_without_copies=0).p_value

    @cached_property
    def impressions_p(self) -> Array:
        """The same test on impressions, on the side to which reach leans. NaN where they are not known."""
        if (shown := self.counts.impressions) is None:
            return np.full_like(self.p_value, np.nan)
        frequency = shown.sum(axis=2, keepdims=True) / np.maximum(self.counts.values.sum(axis=2, keepdims=True), 1)
        counts = Counts(shown, impression_step(frequency, self.grouping.freedom > 0), self.counts.sizes)
        return replace(self, counts=counts)._p_of_no_skew(lower=self.gap_from_even.size < 0)

    @cached_property
    def margin_p(self) -> Array:
        """Of a skew as large as the margin: the larger for the lists as stated, and for less pure ones."""
        if not (error := self.criterion.purity_error):
            return self._p_of_margin()
        worse = replace(self, mix=self.mix.less_pure(self.group, error))
        return np.maximum(self._p_of_margin(), np.where(worse.mix.informative, worse._p_of_margin(), 1))

    def _p_of_margin(self) -> Array:
        """On each side that is tested."""
        two_sided, harmful, margin = self.criterion.sides == 2, self.criterion.harmful, self.criterion.margin
        low = self.tails(margin)[1] if two_sided or not harmful else 0
        high = self.tails(1 / margin)[0] if two_sided or harmful else 0
        return np.asarray(np.maximum(low, high))

    @property
    def survives_noise(self) -> Array:
        even = self.gap_from_even
        return np.where(self.criterion.towards_harm(-even.size) > 0, even.survives_noise(self.criterion.critical), 0)

    def covers(self, ratio: Array | float) -> Flags:
        return np.asarray(self.tails(ratio).min(axis=0) > self.criterion.alpha / self.criterion.sides)

    @cached_property
    def interval(self) -> Array:
        """The unbroken run of ratios around the estimate that neither tail rejects. It may reach 0 or infinity.

        For one audit only, as the search spreads out along the axis of audits.
        """
        sides = np.array([[-1], [1]])

        def inside(distances: Array) -> Flags:
            return self.covers(self.ratio * np.exp(sides * distances).ravel()).reshape(2, -1)

        # With few labelled people, far-off ratios can pass again, so the search cannot start by halving.
        distances = np.stack([_STEPS] * 2)
        bounded = ~inside(distances).all(axis=1)
        for _ in range(_ROUNDS):
            outside = ~inside(distances)
            first = np.where(outside.any(axis=1), outside.argmax(axis=1), distances.shape[1] - 1)
            distances = np.linspace(
                distances[(0, 1), np.maximum(first - 1, 0)], distances[(0, 1), first], _PARTS, axis=1
            )
        return np.asarray(self.ratio * np.exp(sides * np.where(bounded, distances[:, 0], np.inf)[:, None]))

    def _p_of_no_skew(self, lower: Flags | None = None) -> Array:
        """On two sides, `lower` names the only side that may count."""
        below, above = self.tails(1)
        if self.criterion.sides == 1:
            return np.asarray(above if self.criterion.harmful else below)
        tail = np.minimum(below, above) if lower is None else np.where(lower, below, above)
        return np.asarray(np.minimum(2 * tail, 1))


def growth_to_settle(ratio: float, interval: tuple[float, float], criterion: Criterion) -> float:
    """By what factor the replicates must grow for a skew to be likely found, or the margin ruled out, at this ratio."""
    error = np.log(interval[1] / interval[0]) / (2 * criterion.critical)
    harm, edge = criterion.towards_harm(-np.log(ratio)), -np.log(criterion.margin)
    return float(((criterion.critical + ndtri(_POWER)) * error / max(harm, edge - harm)) ** 2)


def mix_gap(nearest: float, reach: Array) -> Array:
    """How far two lists' active people would have to differ in their mix to explain a ratio this far from 1.

    `reach` is ad × half, where the halves are women and men, or younger and older people.
    """
    neutral, tested = reach / reach.sum(axis=1, keepdims=True)
    one, other = tested / neutral
    return np.asarray(np.abs(np.log(nearest) / (one - other)))
