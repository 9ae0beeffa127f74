"""Who is in the lists, as a matrix: list × true group, with audits on further axes."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from auditor.stats.model import Array, Flags

FEWEST_ERRORS = 2
"""A sample that happens to hold next to no errors would otherwise claim to know its list exactly."""
_ROUNDING = 1e-9


def times(matrix: Array, vector: Array) -> Array:
    return np.asarray((matrix * vector[None]).sum(axis=1))


@dataclass(frozen=True)
class Mix:
    matrix: Array
    """M."""
    labelled: Array
    """m, by list: infinite where a row is taken as known."""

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

    def by_true_group(self, uptake: Array) -> "Mix":
        """The matched people's mix if match rates follow the true group. Where no rates fit, it is this mix."""
        match_rates = times(self.inverse, np.exp(uptake))
        matched = self.matrix * np.where((match_rates > 0).all(axis=0), match_rates, 1)[None]
        return Mix(matched / matched.sum(axis=1, keepdims=True), self.labelled)

    def sampling_variance(self, rates: Array) -> Array:
        """By list, the variance of its mean rate that comes from measuring its row on m people."""
        least = np.minimum(FEWEST_ERRORS / self.labelled, 1 / len(self.matrix))[:, None]
        errors = np.maximum(self.matrix, least) * (1 - self._identity)
        raised = errors + self._identity * (1 - errors.sum(axis=1, keepdims=True))
        return np.asarray(np.maximum(times(raised, rates**2) - times(raised, rates) ** 2, 0) / self.labelled)

    @property
    def _identity(self) -> Array:
        return np.eye(len(self.matrix)).reshape(self.matrix.shape[:2] + (1,) * (self.matrix.ndim - 2))


def mean_mix(matrices: Array, labelled: Array, weights: Array, samples: Sequence[Hashable]) -> Mix:
    """The replicates' mixes, along the first axis, as one. Those with the same sample share its error."""
    members = np.array([[sample == own for own in samples] for sample in dict.fromkeys(samples)])
    variance = (np.tensordot(members * weights, labelled**-0.5, 1) ** 2).sum(axis=0)
    with np.errstate(divide="ignore"):
        return Mix(np.tensordot(weights, matrices, 1), 1 / variance)


def _last(matrix: Array) -> Array:
    return np.moveaxis(matrix, (0, 1), (-2, -1))
