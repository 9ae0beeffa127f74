"""The calibrated test of two lists, and S with its interval. docs/method.md derives the formulas."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from auditor.stats.counts import Counts
from auditor.stats.make_up import FEWEST_ERRORS, MakeUp
from auditor.stats.model import HALVINGS, Array, Flags, delivery_factor, last_true, weighted

# Exact lists send g to infinity at 0 and 2 themselves.
_LOWEST, _HIGHEST = 1e-12, 2 - 1e-12
_CLEAR_Z = 3


@dataclass(frozen=True, eq=False)
class CalibratedFit:
    log_odds: Array
    """L: how much less ad 1 favours list a than ad 2 does. It owes nothing to the make-up."""
    variance: Array
    """V."""
    make_up: MakeUp
    critical: float

    @classmethod
    def of(cls, counts: Counts, make_up: MakeUp, critical: float) -> "CalibratedFit":
        values = counts.padded(0.5)
        (n2b, n2a), (n1b, n1a) = np.moveaxis(values, 0, 2)
        variance = (counts.steps / values).sum(axis=(0, 1, 2)) / len(values) ** 2
        return cls(np.log(n1a * n2b / (n1b * n2a)).mean(axis=0), variance, make_up, critical)

    @property
    def z(self) -> Array:
        # Subtracting from zero, unlike negating, never gives −0.
        return (0 - self.log_odds) / np.sqrt(self.variance)

    def expected_log_odds(self, skew: Array | float) -> Array:
        """g: the L that a skew would cause."""
        in_b, in_a = delivery_factor(skew, self._shares)
        return weighted(self._weights, np.log(in_a / in_b))

    def calibration_variance(self, skew: Array | float) -> Array | float:
        """W: the variance of g that comes from measuring the shares on a sample."""
        labelled = self.make_up.labelled
        if np.isinf(labelled).all():
            return 0
        margin = np.minimum(FEWEST_ERRORS / labelled, 0.5)
        shares = self._shares.clip(margin, 1 - margin)
        slopes = 2 * (skew - 1) / delivery_factor(skew, shares) * self._weights[:, None]
        errors = slopes * np.sqrt(shares * (1 - shares) / labelled)
        return np.asarray(self.make_up.variance_of_sum(errors.swapaxes(0, 1)).sum(axis=0))

    def covers(self, skew: Array | float) -> Flags:
        """Whether a skew is in the interval. W is 0 at S = 1, so 1 is outside exactly when the test rejects."""
        gap = self.log_odds - self.expected_log_odds(skew)
        return gap**2 <= self.critical**2 * (self.variance + self.calibration_variance(skew))

    def skew(self, halvings: int = HALVINGS) -> Array:
        """The S at which g equals L, to within 1 halved so many times, or NaN if none in (0, 2) does."""
        fits = (self.expected_log_odds(_LOWEST) < self.log_odds) & (self.log_odds < self.expected_log_odds(_HIGHEST))
        nearest = self._centre if halvings == HALVINGS else self._nearest_skew(halvings)
        return np.where(fits & self.make_up.informative.all(axis=0), nearest, np.nan)

    @cached_property
    def interval(self) -> Array:
        """The lowest and highest S that the figures allow, or NaN if they allow none."""
        centre, inside = self._centre, self.covers
        # Once 1 is ruled out, a skew beyond it could fit only if the lists were the wrong way round.
        floor = np.where((centre > 1) & ~inside(1), 1, _LOWEST)
        ceiling = np.where((centre < 1) & ~inside(1), 1, _HIGHEST)
        low = np.where(inside(floor), 0, last_true(inside, centre, floor))
        high = np.where(inside(ceiling), 2, last_true(inside, centre, ceiling))
        return np.where(inside(centre) & self.make_up.informative.all(axis=0), np.stack([low, high]), np.nan)

    def if_groups_matched_unequally(self, counts: Counts) -> "CalibratedFit":
        """With the make-up of the matched people, if true groups' match rates explain ad 2's reach, or else NaN.

        When one list matches worse than the other, both ads lose the same people and S is untouched. When one true
        group matches worse, it also thins out within each list, so the error rates no longer describe those matched.
        """
        imbalance, shares = np.exp(_log_imbalance(counts)), self._shares
        share_b, share_a = weighted(self._weights, shares.swapaxes(0, 1))
        relative_match = 1 + (imbalance - 1) / (share_a - imbalance * share_b)
        matched = shares * np.where(relative_match > 0, relative_match, np.nan)
        return replace(self, make_up=self.make_up.with_side_shares(matched / (matched + (1 - shares))))

    def _nearest_skew(self, halvings: int) -> Array:
        """g rises with S. Starting from 1 makes the answer exactly 1 when L is 0."""
        direction = np.sign(self.log_odds)
        end = np.where(direction < 0, _LOWEST, _HIGHEST)
        return last_true(lambda skew: direction * (self.log_odds - self.expected_log_odds(skew)) > 0, 1, end, halvings)

    @cached_property
    def _centre(self) -> Array:
        return self._nearest_skew(HALVINGS)

    @cached_property
    def _shares(self) -> Array:
        return self.make_up.side_shares

    @cached_property
    def _weights(self) -> Array:
        return self.make_up.weights()


def reached_unequally(counts: Counts) -> Flags:
    """Whether ad 2 reached one list more than the other, for its size, by far more than chance."""
    error = np.sqrt((counts.steps[:, 0] / counts.values[:, 0]).sum(axis=(0, 1))) / len(counts.values)
    return np.asarray(np.abs(_log_imbalance(counts)) > _CLEAR_Z * error)


def _log_imbalance(counts: Counts) -> Array:
    reached_b, reached_a = (counts.values[:, 0] / counts.relative_sizes).swapaxes(0, 1)
    return np.asarray(np.log(reached_a / reached_b).mean(axis=0))
