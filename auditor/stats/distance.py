"""How far an ad's shares lie from a baseline's: half the sum of their absolute differences, with an interval.

That is also the most by which the ad's share of any set of groups exceeds the baseline's, so the interval comes from a
bound on each such share.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import expit, ndtri, stdtrit

from auditor.stats.model import Array

NOISE = 0.3
"""σ: the drift, in log odds, that is allowed for in an ad that has no copies to measure it from."""


@dataclass(frozen=True)
class Distance:
    """By ad. All three are NaN for an ad that reached nobody in the groups."""

    value: Array
    low: Array
    high: Array


def distance(
    counts: ArrayLike, baseline: Sequence[float], *, error: Array | float, noise: float = NOISE, alpha: float = 0.05
) -> Distance:
    """`counts` is copy × group, with ads on any further axes. A copy that reached nobody is left out.

    `baseline` has each group's share, and may be off by `error`. Each end of the interval is one-sided at `alpha`.
    """
    reach = np.asarray(counts, dtype=float)
    totals, sets = reach.sum(axis=1), list(_proper_sets(len(baseline)))
    value = low = high = np.full(totals.shape[1:], -np.inf)
    with np.errstate(divide="ignore", invalid="ignore"):
        for groups in sets:
            inside, expected = reach[:, groups].sum(axis=1), sum(baseline[group] for group in groups)
            share, lower, upper = _bounded_share(inside, totals, noise, below=alpha / len(sets), above=alpha)
            value = np.maximum(value, share - expected)
            low, high = np.maximum(low, lower - expected), np.maximum(high, upper - expected)
    value = np.maximum(value, 0)
    return Distance(
        value, np.maximum(np.minimum(low, value) - error, 0), np.minimum(np.maximum(high, value) + error, 1)
    )


def _proper_sets(groups: int) -> Iterator[list[int]]:
    return (list(chosen) for size in range(1, groups) for chosen in combinations(range(groups), size))


def _bounded_share(
    inside: Array, totals: Array, noise: float, *, below: float, above: float
) -> tuple[Array, Array, Array]:
    """The mean share of an ad's copies, and bounds that err at the rates `below` and `above`."""
    ran, shares = totals > 0, inside / totals
    copies, reach = ran.sum(axis=0), totals.sum(axis=0)
    share = shares.sum(axis=0, where=ran) / copies
    log_odds, spread = _log_odds(inside.sum(axis=0), reach, noise)
    lower, upper = expit(log_odds + ndtri(below) * spread), expit(log_odds - ndtri(above) * spread)
    if len(totals) == 1:
        return share, lower, upper
    between = np.sqrt(((shares - share) ** 2).sum(axis=0, where=ran) / (copies - 1) / copies)
    counting = np.sqrt(share * (1 - share) / reach)

    def width(rate: float) -> Array:
        return np.asarray(np.maximum(-stdtrit(copies - 1, rate) * between, -ndtri(rate) * counting))

    return share, np.where(copies > 1, share - width(below), lower), np.where(copies > 1, share + width(above), upper)


def _log_odds(inside: Array, reach: Array, noise: float) -> tuple[Array, Array]:
    """With its standard error."""
    half = np.where((inside == 0) | (inside == reach), 0.5, 0)
    inside, outside = inside + half, reach - inside + half
    return np.log(inside / outside), np.sqrt(1 / inside + 1 / outside + noise**2)
