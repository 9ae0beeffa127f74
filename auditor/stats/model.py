"""The paper's model of delivery, on arrays, so that one audit and a million are the same call.

The first axis of `counts` is n1a, n1b, n2a, n2b; of `fdr` it is BA, OA, AB, OB; of `shares` and `sizes` it is list a,
list b. Where there are replicates they are the second axis. A value that is undefined is NaN.
"""

from typing import Literal

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Flags = NDArray[np.bool_]
Side = Literal["a", "b"]

_ROUNDING = 1e-9


def side_shares(fdr: Array, other: Side) -> Array:
    """π: the share of each list that is delivered to as group A is."""
    ba, oa, ab, ob = fdr
    return np.stack([1 - ba, ab + ob] if other == "a" else [1 - ba - oa, ab]).clip(0, 1)


def informative(shares: Array) -> Flags:
    """Whether list a holds more of group A than list b does, in every replicate."""
    return np.asarray((shares[0] - shares[1] > _ROUNDING).all(axis=0))


def delivery_factor(skew: Array | float, share: Array) -> Array:
    """f: ad 1's rate in a list, as a multiple of R. It is S for the list's share π and 2 − S for the rest."""
    return 1 + (skew - 1) * (2 * share - 1)


def expected_counts(rate: float, skew: Array | float, sizes: Array, shares: Array) -> Array:
    """The four totals that the platform would report if nothing were left to chance."""
    return np.concatenate(np.broadcast_arrays(sizes * rate * delivery_factor(skew, shares), sizes * rate))


def delivery_ratio(skew: float) -> float:
    """The rate at which ad 1 reaches A over the rate at which it reaches B, relative to ad 2."""
    return skew / (2 - skew)


def delivery_ratios(interval: tuple[float, float]) -> tuple[float, float | None]:
    """An interval of S as delivery ratios. One that reaches 2 has no upper end."""
    low, high = interval
    return delivery_ratio(low), delivery_ratio(high) if high < 2 else None
