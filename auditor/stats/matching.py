"""What unequal matching does to the lists. `model` describes the arrays.

When one list matches worse than the other, both ads lose the same people and S is untouched. When one true group
matches worse, it also thins out within each list, so the error rates no longer describe the matched people.
"""

from dataclasses import replace

import numpy as np

from auditor.stats.calibrated import Purity
from auditor.stats.model import Array, Flags

_CLEAR_Z = 3


def matched_shares(shares: Array, relative_match: Array | float) -> Array:
    """π among matched people, when A's side matches at this multiple of the rate of B's side."""
    return shares * relative_match / (shares * relative_match + (1 - shares))


@np.errstate(all="ignore")
def reached_unequally(counts: Array, steps: Array | float, sizes: Array) -> Flags:
    """Whether ad 2 reached one list more than the other, for its size, by far more than chance."""
    error = np.sqrt((steps / counts)[2:].sum(axis=(0, 1))) / counts.shape[1]
    return np.asarray(np.abs(_log_imbalance(counts, sizes)) > _CLEAR_Z * error)


@np.errstate(all="ignore")
def matched_purity(purity: Purity, counts: Array, sizes: Array) -> Purity:
    """The purity among matched people if true groups' match rates explain ad 2's reach, or NaN if they cannot."""
    imbalance = np.exp(_log_imbalance(counts, sizes))
    share_a, share_b = purity.shares.mean(axis=1)
    relative_match = 1 + (imbalance - 1) / (share_a - imbalance * share_b)
    return replace(purity, shares=matched_shares(purity.shares, np.where(relative_match > 0, relative_match, np.nan)))


def _log_imbalance(counts: Array, sizes: Array) -> Array:
    reached_a, reached_b = counts[2:] / sizes
    return np.asarray(np.log(reached_a / reached_b).mean(axis=0))
