"""Who is truly in a list."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from auditor.stats.model import Array, Side

RatesSource = Literal["exact", "labelled", "stated", "uncalibrated"]
"""No inference; measured on labelled people; typed by the user; or taken from mean probabilities."""


@dataclass(frozen=True)
class MakeUp:
    """One list, as shares that add up to 1."""

    shares: tuple[float, ...]
    """The share in each true group, in the order of the lists."""
    other: float = 0.0
    """The share in none of them."""
    labelled: int | None = None
    """The labelled people on whom this was measured. None takes it as known."""


def exact_lists(count: int) -> tuple[MakeUp, ...]:
    return tuple(MakeUp(tuple(float(group == own) for group in range(count))) for own in range(count))


@dataclass(frozen=True)
class ErrorRates:
    """Two lists in the paper's terms: `ba` is the share of list a that is truly B, `oa` the share that is Other."""

    ba: float = 0.0
    oa: float = 0.0
    ab: float = 0.0
    ob: float = 0.0
    labelled_a: int | None = None
    """The labelled people on whom list a's rates were measured. None takes the rates as known."""
    labelled_b: int | None = None

    @classmethod
    def of(cls, lists: Sequence[MakeUp], tested: int = 1) -> "ErrorRates":
        """One tested list against the comparison list. Any further group counts as Other."""

        def others(row: MakeUp) -> float:
            return row.other + sum(share for group, share in enumerate(row.shares) if group not in (0, tested))

        a, b = lists[tested], lists[0]
        return cls(a.shares[0], others(a), b.shares[tested], others(b), a.labelled, b.labelled)

    @property
    def lists(self) -> tuple[MakeUp, MakeUp]:
        """List b, then list a."""
        return (
            MakeUp((max(0.0, 1 - self.ab - self.ob), self.ab), self.ob, self.labelled_b),
            MakeUp((self.ba, max(0.0, 1 - self.ba - self.oa)), self.oa, self.labelled_a),
        )

    @property
    def make_up_a(self) -> tuple[float, float, float]:
        """The shares of list a that are truly A, B and Other."""
        return 1 - self.ba - self.oa, self.ba, self.oa

    @property
    def make_up_b(self) -> tuple[float, float, float]:
        return self.ab, 1 - self.ab - self.ob, self.ob


def fdr_of(rates: Sequence[ErrorRates]) -> Array:
    return np.array([(each.ba, each.oa, each.ab, each.ob) for each in rates], dtype=float).T


def labelled_of(rates: Sequence[ErrorRates]) -> Array:
    """m for each list and replicate: infinite where the rates are taken as known."""
    return np.array([(each.labelled_a or np.inf, each.labelled_b or np.inf) for each in rates], dtype=float).T


def matrix_of(lists: Sequence[MakeUp], other: Side) -> Array:
    """M, with Other counted in the group whose delivery rate it is taken to share."""
    matrix = np.array([row.shares for row in lists], dtype=float)
    matrix[:, int(other == "a")] += [row.other for row in lists]
    return matrix
