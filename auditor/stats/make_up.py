"""Who is truly in the lists, as one matrix."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from auditor.stats.counts import members
from auditor.stats.model import Array, Flags, Side, weighted

FEWEST_ERRORS = 2
"""A sample that happens to hold next to no errors would otherwise claim to know its list exactly."""
_ROUNDING = 1e-9


def times(matrix: Array, vector: Array) -> Array:
    return np.asarray((matrix * vector[None]).sum(axis=1))


@dataclass(frozen=True, eq=False)
class MakeUp:
    shares: Array
    """List × true group, with Other last, × measurement × audit. A `mean` has no axis of measurements."""
    labelled: Array
    """m, as list × measurement × 1: infinite where a row is taken as known."""
    measurements: tuple[int, ...] = ()
    """The one that describes each replicate."""
    samples: tuple[Hashable, ...] = ()
    """Measurements that have the same were made on the same labelled people, and share their error."""
    other: Side = "b"
    """The group whose delivery rate Other is taken to share."""

    @classmethod
    def joined(cls, parts: Sequence["MakeUp"], origins: Sequence[Hashable]) -> "MakeUp":
        """The replicates of all, one after another. Parts with the same origin had the same labelled people."""
        starts = np.cumsum([0, *(len(part.samples) for part in parts)]).tolist()
        return cls(
            np.concatenate([part.shares for part in parts], axis=2),
            np.concatenate([part.labelled for part in parts], axis=1),
            tuple(start + own for start, part in zip(starts, parts, strict=False) for own in part.measurements),
            tuple((origin, own) for origin, part in zip(origins, parts, strict=True) for own in part.samples),
        )

    @cached_property
    def matrix(self) -> Array:
        """M, with Other counted in the group whose delivery rate it shares."""
        matrix = self.shares[:, :-1].copy()
        matrix[:, int(self.other == "a")] += self.shares[:, -1]
        return matrix

    def with_matrix(self, matrix: Array) -> "MakeUp":
        return replace(self, shares=np.concatenate([matrix, np.zeros_like(matrix[:, :1])], axis=1))

    @property
    def side_shares(self) -> Array:
        """π, for two lists: the share of each that is delivered to as group A is."""
        return self.matrix[:, 1].clip(0, 1)

    def with_side_shares(self, shares: Array) -> "MakeUp":
        return self.with_matrix(np.stack([1 - shares, shares], axis=1))

    @property
    def fdr(self) -> Array:
        """For two lists, the paper's four rates: BA, OA, AB, OB."""
        return self.shares[(1, 1, 0, 0), (0, 2, 1, 2)]

    @property
    def exact(self) -> bool:
        return bool((self.matrix == self._identity).all())

    @cached_property
    @np.errstate(all="ignore")
    def informative(self) -> Flags:
        """Whether each group's own list holds more of it than any other list does, and no list repeats the others."""
        lead = (self.matrix * self._identity).sum(axis=0) - self.matrix + self._identity
        return np.asarray((lead > _ROUNDING).all(axis=(0, 1)) & (np.linalg.det(_last(self.matrix)) > _ROUNDING))

    @cached_property
    def inverse(self) -> Array:
        """NaN where the lists are not informative."""
        inverse = np.linalg.inv(_last(np.where(self.informative, self.matrix, self._identity)))
        return np.where(self.informative, np.moveaxis(inverse, (-2, -1), (0, 1)), np.nan)

    def weights(self, of_replicates: Array | None = None) -> Array:
        """How much each measurement counts, given how much each replicate does: by default, the same."""
        weights = np.bincount(self.measurements, of_replicates, minlength=len(self.samples))
        return np.asarray(weights / weights.sum())

    def variance_of_sum(self, errors: Array) -> Array:
        """Of terms, along the first axis, whose standard errors come each from one measurement."""
        return np.asarray((weighted(self._by_sample, errors) ** 2).sum(axis=0))

    @np.errstate(divide="ignore")
    def mean(self, of_replicates: Array | None = None) -> "MakeUp":
        """Its m is the number of labelled people that would give the mean's variance."""
        weights = self.weights(of_replicates)
        variance = self.variance_of_sum(weights[:, None, None] * self.labelled.swapaxes(0, 1) ** -0.5)
        return MakeUp(weighted(weights, np.moveaxis(self.shares, 2, 0)), 1 / variance, other=self.other)

    def less_pure(self, group: int, error: float) -> "MakeUp":
        """With this share of a group's list, and of the comparison list, moved from its own group to the other's."""
        matrix = self.matrix.copy()
        for own, other in ((0, group), (group, 0)):
            moved = np.minimum(matrix[own, own], error)
            matrix[own, own] -= moved
            matrix[own, other] += moved
        return self.with_matrix(matrix)

    def by_true_group(self, uptake: Array) -> "MakeUp":
        """That of the matched people if match rates follow the true group. Where no rates fit, it is this one."""
        match_rates = times(self.inverse, np.exp(uptake))
        matched = self.matrix * np.where((match_rates > 0).all(axis=0), match_rates, 1)[None]
        return self.with_matrix(matched / matched.sum(axis=1, keepdims=True))

    def sampling_variance(self, rates: Array) -> Array:
        """By list, the variance of its mean rate that comes from measuring its row on m people."""
        if np.isinf(self.labelled).all():
            return np.zeros(1)
        least = np.minimum(FEWEST_ERRORS / self.labelled, 1 / len(self.matrix))[:, None]
        errors = np.maximum(self.matrix, least) * (1 - self._identity)
        raised = errors + self._identity * (1 - errors.sum(axis=1, keepdims=True))
        return np.asarray(np.maximum(times(raised, rates**2) - times(raised, rates) ** 2, 0) / self.labelled)

    @cached_property
    def _by_sample(self) -> Array:
        return members(self.samples)

    @cached_property
    def _identity(self) -> Array:
        return np.eye(len(self.matrix)).reshape(self.matrix.shape[:2] + (1,) * (self.matrix.ndim - 2))


def _last(matrix: Array) -> Array:
    return np.moveaxis(matrix, (0, 1), (-2, -1))
