"""The test and the correction of Imana, Korolova and Heidemann (FAccT 2025), for two lists.

`totals` is ad × list: the counts of all replicates together.
"""

from dataclasses import dataclass

import numpy as np

from auditor.stats.counts import Counts
from auditor.stats.make_up import MakeUp
from auditor.stats.model import Array, delivery_factor


def delivery_difference(totals: Array) -> Array:
    """D: A's share of ad 2's reach, less its share of ad 1's."""
    (n2b, n2a), (n1b, n1a) = totals
    return np.asarray(n2a / (n2a + n2b) - n1a / (n1a + n1b))


def ztest(totals: Array) -> Array:
    """Equation 1: the pooled two-proportion Z."""
    (n2b, n2a), (n1b, n1a) = totals
    n1, n2 = n1a + n1b, n2a + n2b
    pooled = (n1a + n2a) / (n1 + n2)
    return np.asarray(delivery_difference(totals) / np.sqrt(pooled * (1 - pooled) * (1 / n1 + 1 / n2)))


def solve_rate_and_skew(totals: Array, sizes: Array, shares: Array) -> tuple[Array, Array]:
    """Theorem 3: R and S from ad 1's two totals, in the paper's letters, with each list's own size."""
    y, x = totals[1]
    p, m = sizes * (2 * shares - 1)
    q, n = sizes * 2 * (1 - shares)
    return (x * p - m * y) / (n * p - m * q), (x * q - n * y) / (m * y - x * p)


def delivered_error_rates(make_up: MakeUp, skew: Array) -> Array:
    """Equation 3: the error rates among the people whom an ad reached. R and the lists' sizes cancel."""
    ba, oa, ab, ob = make_up.fdr
    in_b, in_a = delivery_factor(skew, make_up.side_shares)
    to_other = skew if make_up.other == "a" else 2 - skew
    return np.stack([ba * (2 - skew) / in_a, oa * to_other / in_a, ab * skew / in_b, ob * to_other / in_b])


def corrected_reach(reach: Array, delivered: Array) -> Array:
    """Equation 4: one ad's reach in true B and true A, from its reach in each list."""
    in_b, in_a = reach
    ba, oa, ab, ob = delivered
    # A list with none of a group can round to just under zero.
    return np.stack([in_a * ba + in_b * (1 - ab - ob), in_a * (1 - ba - oa) + in_b * ab]).clip(min=0)


@dataclass(frozen=True)
class Correction:
    rate: Array
    skew: Array
    delivered: Array
    totals: Array


def correct(counts: Counts, make_up: MakeUp) -> Correction:
    """The whole correction, on replicates' summed counts and mean rates. It is NaN where no S in (0, 2) fits."""
    totals, mean = counts.values.sum(axis=0), make_up.mean()
    rate, skew = solve_rate_and_skew(totals, counts.relative_sizes.sum(axis=0), mean.side_shares)
    fits = make_up.informative.all(axis=0) & (skew > 0) & (skew < 2)
    rate, skew, totals = (np.where(fits, value, np.nan) for value in (rate, skew, totals))
    delivered = delivered_error_rates(mean, skew)
    corrected = np.stack([corrected_reach(totals[0], mean.fdr), corrected_reach(totals[1], delivered)])
    return Correction(rate, skew, delivered, corrected)
