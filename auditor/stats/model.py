"""The paper's model of delivery."""

from collections.abc import Callable
from typing import Literal, TypeVar

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Flags = NDArray[np.bool_]
Side = Literal["a", "b"]
_Skew = TypeVar("_Skew", float, Array)
HALVINGS = 36


def delivery_factor(skew: Array | float, share: Array) -> Array:
    """f: ad 1's rate in a list, as a multiple of R. It is S for the list's share π and 2 − S for the rest."""
    return 1 + (skew - 1) * (2 * share - 1)


def delivery_ratio(skew: _Skew) -> _Skew:
    """The rate at which ad 1 reaches A over the rate at which it reaches B, relative to ad 2."""
    return skew / (2 - skew)


def delivery_ratios(interval: tuple[float, float]) -> tuple[float, float | None]:
    """An interval of S as delivery ratios. One that reaches 2 has no upper end."""
    low, high = interval
    return delivery_ratio(low), delivery_ratio(high) if high < 2 else None


def last_true(
    holds: Callable[[Array], Flags], start: Array | float, end: Array | float, halvings: int = HALVINGS
) -> Array:
    """Bisect for the point, on the way from `start` to `end`, at which `holds` stops being true."""
    point, stride = np.asarray(start, dtype=float), np.asarray(end - start, dtype=float)
    for _ in range(halvings):
        stride = stride / 2
        point = point + stride * holds(point + stride)
    return point


def weighted(weights: Array, values: Array) -> Array:
    """Sums over the first axis of `values`: one for each row of `weights`, or one if that is a vector."""
    return (weights @ values.reshape(len(values), -1)).reshape(weights.shape[:-1] + values.shape[1:])
