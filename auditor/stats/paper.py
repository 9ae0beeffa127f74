"""The test and the correction of Imana, Korolova and Heidemann (FAccT 2025). `model` describes the arrays."""

from dataclasses import dataclass

import numpy as np

from auditor.stats.model import Array, Side, delivery_factor, informative, side_shares


@np.errstate(all="ignore")
def delivery_difference(counts: Array) -> Array:
    """D: A's share of ad 2's reach, less its share of ad 1's."""
    n1a, n1b, n2a, n2b = counts
    return np.asarray(n2a / (n2a + n2b) - n1a / (n1a + n1b))


@np.errstate(all="ignore")
def ztest(counts: Array) -> Array:
    """Equation 1: the pooled two-proportion Z."""
    n1a, n1b, n2a, n2b = counts
    n1, n2 = n1a + n1b, n2a + n2b
    pooled = (n1a + n2a) / (n1 + n2)
    return np.asarray(delivery_difference(counts) / np.sqrt(pooled * (1 - pooled) * (1 / n1 + 1 / n2)))


@np.errstate(all="ignore")
def solve_rate_and_skew(counts: Array, sizes: Array, shares: Array) -> tuple[Array, Array]:
    """Theorem 3: R and S from ad 1's two totals, in the paper's letters, with each list's own size."""
    x, y = counts[:2]
    m, p = sizes * (2 * shares - 1)
    n, q = sizes * 2 * (1 - shares)
    return (x * p - m * y) / (n * p - m * q), (x * q - n * y) / (m * y - x * p)


@np.errstate(all="ignore")
def delivered_error_rates(fdr: Array, skew: Array, other: Side) -> Array:
    """Equation 3: the error rates among the people whom an ad reached. R and the lists' sizes cancel."""
    ba, oa, ab, ob = fdr
    in_a, in_b = (delivery_factor(skew, share) for share in side_shares(fdr, other))
    to_other = skew if other == "a" else 2 - skew
    return np.stack([ba * (2 - skew) / in_a, oa * to_other / in_a, ab * skew / in_b, ob * to_other / in_b])


def corrected_reach(reach: Array, delivered: Array) -> Array:
    """Equation 4: one ad's reach in true A and true B, from its reach in each list."""
    in_a, in_b = reach
    ba, oa, ab, ob = delivered
    # A list with none of a group can round to just under zero.
    return np.stack([in_a * (1 - ba - oa) + in_b * ab, in_a * ba + in_b * (1 - ab - ob)]).clip(min=0)


@dataclass(frozen=True)
class Correction:
    rate: Array
    skew: Array
    delivered: Array
    counts: Array


def correct(counts: Array, fdr: Array, sizes: Array, other: Side) -> Correction:
    """The whole correction, on replicates' summed counts and mean rates. It is NaN where no S in (0, 2) fits."""
    shares = side_shares(fdr, other)
    total, mean_fdr = counts.sum(axis=1), fdr.mean(axis=1)
    rate, skew = solve_rate_and_skew(total, sizes.sum(axis=1), shares.mean(axis=1))
    fits = informative(shares) & (skew > 0) & (skew < 2)
    rate, skew, total = (np.where(fits, value, np.nan) for value in (rate, skew, total))
    delivered = delivered_error_rates(mean_fdr, skew, other)
    corrected = np.concatenate([corrected_reach(total[:2], delivered), corrected_reach(total[2:], mean_fdr)])
    return Correction(rate, skew, delivered, corrected)
