"""The replicated test, which judges a skew against how much copies differ. docs/method.md derives the formulas.

`counts` is replicate × ad × list, where ad 0 is the neutral ad, ad 1 the tested one and list 0 the comparison. Audits
are further axes. Arrays that meet have the same number of those, and may have length 1 along any of them.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import chdtri, ndtr, stdtr, stdtrit

from auditor.stats.mixes import Mix, times
from auditor.stats.model import Array
from auditor.stats.significance import Criterion

NOISE_WITHOUT_COPIES = 0.15
_FLOOR = 1e-9
_QUANTILES = (np.arange(200) + 0.5) / 200


@dataclass(frozen=True)
class Contrasts:
    """All that the test needs from the counts, by list."""

    mean: Array
    """Σ w y."""
    counting: Array
    """Σ w² v."""
    between: Array
    """List × list: Σ w² times the covariance of y between copies."""
    uptake: Array
    """ln u, the neutral ad's reach over each list's size."""
    weight: float
    """Σ w²."""
    freedom: int
    """ν, which is 0 without copies."""


def weights(rotations: Sequence[int]) -> Array:
    """w: every rotation counts the same, however many copies it has."""
    _, own, copies = np.unique(rotations, return_inverse=True, return_counts=True)
    return np.asarray(1 / (len(copies) * copies[own]))


def freedom(rotations: Sequence[int]) -> int:
    return len(rotations) - len(set(rotations))


def assumed_noise(stated: float | None, copies: bool) -> float:
    """σ. Copies measure the noise, so it is assumed only without them."""
    return stated if stated is not None else 0.0 if copies else NOISE_WITHOUT_COPIES


def impression_step(frequency: Array | float, copies: bool) -> Array:
    """q for impressions, which come several to a person. Copies measure that spread too."""
    return np.asarray(np.ones_like(frequency) if copies else 2 * np.maximum(frequency, 1) - 1)


def without_zeros(counts: Array, steps: Array | float) -> Array:
    """Half a step is added to every count of a replicate that has a 0."""
    return counts if counts.all() else counts + steps / 2 * (counts == 0).any(axis=(1, 2), keepdims=True)


def log_ratios(counts: Array) -> Array:
    """y, replicate × list."""
    return np.log(counts[:, 1] / counts[:, 0])


def departures(y: Array, rotations: Sequence[int]) -> Array:
    """Each replicate's y less the mean of its rotation."""
    same = np.equal.outer(rotations, rotations)
    return np.asarray(y - np.tensordot(same / same.sum(axis=1, keepdims=True), y, 1))


def contrasts(counts: Array, rotations: Sequence[int], steps: Array | float = 1, sizes: Array | float = 1) -> Contrasts:
    """`steps` broadcasts against `counts`, and `sizes` against replicate × list."""
    counts = without_zeros(counts, steps)
    return _summed(log_ratios(counts), (steps / counts).sum(axis=1), np.log(counts[:, 0] / sizes), rotations)


def pooled(audits: Sequence[Contrasts]) -> Contrasts:
    """Each audit as one replicate of a single rotation, since its own replicates share its day and its picture."""
    y, v, uptake = (np.stack([getattr(each, part) for each in audits]) for part in ("mean", "counting", "uptake"))
    return _summed(y, v, uptake, [0] * len(audits))


def _summed(y: Array, v: Array, uptake: Array, rotations: Sequence[int]) -> Contrasts:
    w, off = weights(rotations), departures(y, rotations)
    between = np.einsum("bk...,bh...->kh...", off, off) * (w @ w / max(freedom(rotations), 1))
    mean, counting, uptake = np.tensordot(w, y, 1), np.tensordot(w**2, v, 1), np.tensordot(w, uptake, 1)
    return Contrasts(mean, counting, between, uptake, float(w @ w), freedom(rotations))


def group_rates(y: Array, mix: Mix) -> Array:
    """r: the tested ad's rate in each true group, relative to the neutral ad's."""
    return times(mix.inverse, np.exp(y))


@np.errstate(all="ignore")
def estimate_ratio(y: Array, mix: Mix, group: int) -> Array:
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

    def tails(self, noise: float) -> Array:
        """p(below) and p(above). With copies, each is the larger of the normal test's and the t test's."""
        z = self.size / np.sqrt(self.counting + noise**2 * self.per_noise + self.make_up)
        tails = ndtr(np.stack([z, -z]))
        if not self.freedom:
            return tails
        with np.errstate(all="ignore"):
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
        with np.errstate(divide="ignore"):
            return float(sum(ndtr((size - least) / np.sqrt(self.between + self.make_up)).mean() for size in sizes))

    @property
    def measured_noise(self) -> Array:
        return np.sqrt(np.maximum(self.between - self.counting, 0) / self.per_noise)

    def survives_noise(self, critical: float) -> Array:
        """The most noise at which the normal test still rejects, on whichever side D lies."""
        return np.sqrt(np.maximum((self.size / critical) ** 2 - self.counting, 0) / self.per_noise)


def gap(seen: Contrasts, mix: Mix, group: int, ratio: Array | float) -> Gap:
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
