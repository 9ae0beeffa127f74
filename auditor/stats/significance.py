"""From z to a decision: the direction of the test, Holm's adjustment, and the least reach that can be tested."""

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr, ndtri

from auditor.stats.model import Array

FEWEST_REACHED = 10
FEWEST_STEPS = 5


@dataclass(frozen=True)
class Criterion:
    """The options of a test, as they apply to one pair."""

    alpha: float
    sides: int
    harmful: bool
    margin: float
    purity_error: float
    noise_with_copies: float
    noise_without_copies: float

    def noise(self, copies: bool) -> float:
        """σ. Copies measure the noise, so it is usually assumed only without them."""
        return self.noise_with_copies if copies else self.noise_without_copies

    @property
    def critical(self) -> float:
        return float(-ndtri(self.alpha / self.sides))

    @property
    def level(self) -> float:
        """The level at which an interval leaves out 1 exactly when z passes the critical value."""
        return round(1 - 2 * self.alpha / self.sides, 12)

    def towards_harm(self, z: Array) -> Array:
        """z is positive when S < 1, which is the harm of an opportunity ad and the opposite of a harmful ad's."""
        if self.sides == 2:
            return np.abs(z)
        return -z if self.harmful else z

    def p_value(self, z: Array) -> Array:
        return np.asarray(self.sides * ndtr(-self.towards_harm(z)), dtype=float)


def holm(p: Array) -> Array:
    """Holm's adjusted p-values along the first axis. An undefined p still counts as a test, and as one that failed."""
    p = np.nan_to_num(p, nan=1)
    if len(p) == 1:
        return p
    order = p.argsort(axis=0)
    remaining = np.arange(len(p), 0, -1).reshape(-1, *[1] * (p.ndim - 1))
    stepped = np.maximum.accumulate(remaining * np.take_along_axis(p, order, axis=0), axis=0).clip(max=1)
    adjusted = np.empty_like(p)
    np.put_along_axis(adjusted, order, stepped, axis=0)
    return adjusted


def least_reach(steps: Array | float) -> Array:
    """The reach under which a cell is too thin for the normal approximation."""
    return np.asarray(np.maximum(FEWEST_REACHED, FEWEST_STEPS * steps))
