"""The typical share of one of two groups over many ads, where the ads of one cluster are not independent."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import expit, stdtrit

FEWEST_CLUSTERS = 3
LEVEL = 0.9


@dataclass(frozen=True)
class TypicalShare:
    ads: int
    clusters: int
    share: float | None
    interval: tuple[float, float] | None


def typical_share(inside: ArrayLike, outside: ArrayLike, clusters: ArrayLike) -> TypicalShare:
    """The mean over clusters of their ads' mean log odds, with Student's interval, as shares."""
    log_odds = np.log(np.add(inside, 0.5) / np.add(outside, 0.5))
    if not log_odds.size:
        return TypicalShare(0, 0, None, None)
    _, cluster, sizes = np.unique(clusters, return_inverse=True, return_counts=True)
    means = np.bincount(cluster, weights=log_odds) / sizes
    interval = None
    if len(means) >= FEWEST_CLUSTERS:
        width = stdtrit(len(means) - 1, (1 + LEVEL) / 2) * means.std(ddof=1) / np.sqrt(len(means))
        interval = float(expit(means.mean() - width)), float(expit(means.mean() + width))
    return TypicalShare(len(log_odds), len(means), float(expit(means.mean())), interval)
