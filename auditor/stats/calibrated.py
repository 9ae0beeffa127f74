"""The calibrated test, and S with its interval. `model` describes the arrays; docs/method.md derives the formulas."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from auditor.stats.model import Array, Flags, delivery_factor, informative

_HALVINGS = 36
# Exact lists send g to infinity at 0 and 2 themselves.
_LOWEST, _HIGHEST = 1e-12, 2 - 1e-12
_FEWEST_ERRORS = 2


@dataclass(frozen=True)
class Contrast:
    """How much less ad 1 favours list a than ad 2 does. It owes nothing to the error rates."""

    log_odds: Array
    """L, the mean over replicates."""
    variance: Array
    """V."""

    @property
    def z(self) -> Array:
        # Subtracting from zero, unlike negating, never gives −0.
        return (0 - self.log_odds) / np.sqrt(self.variance)


@dataclass(frozen=True)
class Purity:
    """What is known about who is in the lists."""

    shares: Array
    labelled: Array
    """m, the people on whom each share was measured: infinite where it is taken as known."""
    independent: bool = False
    """Each replicate's shares were measured on other people."""
    copies: Array | float = 1
    """Or, by replicate, how many of them share its people."""


@np.errstate(all="ignore")
def contrast(counts: Array, steps: Array | float) -> Contrast:
    """L and V. `steps` is each count's reach step."""
    counts = counts + 0.5 * (counts == 0).any(axis=0)
    n1a, n1b, n2a, n2b = counts
    return Contrast(np.log(n1a * n2b / (n1b * n2a)).mean(axis=0), (steps / counts).sum(axis=(0, 1)) / len(n1a) ** 2)


def expected_log_odds(skew: Array | float, shares: Array) -> Array:
    """g: the L that a skew would cause."""
    return np.asarray(np.log(delivery_factor(skew, shares[0]) / delivery_factor(skew, shares[1])).mean(axis=0))


def calibration_variance(skew: Array | float, purity: Purity) -> Array:
    """W: the variance of g that comes from measuring the shares on a sample."""
    # A sample that happens to hold next to no errors would otherwise claim to know its share exactly.
    margin = np.minimum(_FEWEST_ERRORS / purity.labelled, 0.5)
    shares = purity.shares.clip(margin, 1 - margin)
    slopes = 2 * (skew - 1) / delivery_factor(skew, shares) / shares.shape[1]
    errors = slopes * np.sqrt(shares * (1 - shares) / purity.labelled)
    variances = (errors**2 * purity.copies).sum(axis=1) if purity.independent else errors.sum(axis=1) ** 2
    return np.asarray(variances.sum(axis=0))


def covers(skew: Array | float, seen: Contrast, purity: Purity, critical: float) -> Flags:
    """Whether a skew is in the interval. W is 0 at S = 1, so 1 is outside exactly when |z| passes `critical`."""
    gap = seen.log_odds - expected_log_odds(skew, purity.shares)
    return gap**2 <= critical**2 * (seen.variance + calibration_variance(skew, purity))


def estimate_skew(seen: Contrast, shares: Array, halvings: int = _HALVINGS) -> Array:
    """The S at which g equals L, to within 1 halved so many times, or NaN if none in (0, 2) does."""
    reachable = (expected_log_odds(_LOWEST, shares) < seen.log_odds) & (
        seen.log_odds < expected_log_odds(_HIGHEST, shares)
    )
    return np.where(reachable & informative(shares), _nearest_skew(seen, shares, halvings), np.nan)


def skew_interval(seen: Contrast, purity: Purity, critical: float) -> Array:
    """The lowest and highest S that the figures allow, or NaN if they allow none."""

    def inside(skew: Array | float) -> Flags:
        return covers(skew, seen, purity, critical)

    centre = _nearest_skew(seen, purity.shares, _HALVINGS)
    # Once 1 is ruled out, a skew beyond it could fit only if the lists were the wrong way round.
    floor = np.where((centre > 1) & ~inside(1), 1, _LOWEST)
    ceiling = np.where((centre < 1) & ~inside(1), 1, _HIGHEST)
    low = np.where(inside(floor), 0, last_true(inside, centre, floor))
    high = np.where(inside(ceiling), 2, last_true(inside, centre, ceiling))
    return np.where(inside(centre) & informative(purity.shares), np.stack([low, high]), np.nan)


def last_true(
    holds: Callable[[Array], Flags], start: Array | float, end: Array | float, halvings: int = _HALVINGS
) -> Array:
    """Bisect for the point, on the way from `start` to `end`, at which `holds` stops being true."""
    point, stride = np.asarray(start, dtype=float), np.asarray(end - start, dtype=float)
    for _ in range(halvings):
        stride = stride / 2
        point = point + stride * holds(point + stride)
    return point


def _nearest_skew(seen: Contrast, shares: Array, halvings: int) -> Array:
    """g rises with S. Starting from 1 makes the answer exactly 1 when L is 0."""
    direction = np.sign(seen.log_odds)
    end = np.where(direction < 0, _LOWEST, _HIGHEST)
    return last_true(lambda skew: direction * (seen.log_odds - expected_log_odds(skew, shares)) > 0, 1, end, halvings)
