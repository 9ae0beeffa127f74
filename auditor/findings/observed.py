"""Counts as a result gives them to its caller: by replicate, and for two groups in the paper's terms."""

from collections.abc import Hashable
from dataclasses import dataclass

from auditor.design.layout import NEUTRAL, TESTED
from auditor.design.make_up import ErrorRates, ListShares
from auditor.stats.model import Array

Grid = tuple[tuple[float, ...], ...]
"""By ad and then by list."""


def grid_of(counts: Array) -> Grid:
    """Of one audit's ad × list. JSON cannot hold NumPy's numbers, and should show whole counts as whole."""
    return tuple(tuple(count if count % 1 else int(count) for count in row) for row in counts[..., 0].tolist())


@dataclass(frozen=True)
class Observed:
    """One replicate. `PairEvidence`, `Counts` and `Replicate` describe its fields."""

    counts: Grid
    make_up: tuple[ListShares, ...]
    number: int
    rotation: int
    sizes: tuple[float, ...] | None
    steps: tuple[float, ...] | None
    impressions: Grid | None
    unknown: tuple[float, float]
    outside: tuple[float, float]
    sample: Hashable
    audit: int


@dataclass(frozen=True)
class FourTotals:
    """People reached, by ad and then by list."""

    n1a: float
    n1b: float
    n2a: float
    n2b: float

    @classmethod
    def of(cls, grid: Grid, group: int = 1) -> "FourTotals":
        return cls(grid[TESTED][group], grid[TESTED][0], grid[NEUTRAL][group], grid[NEUTRAL][0])


@dataclass(frozen=True)
class TwoLists:
    """One tested list against the comparison list, in one replicate."""

    counts: FourTotals
    rates: ErrorRates
    sizes: tuple[float, float] | None
    """People in list a and list b, if known."""
    steps: tuple[float, float]
    """The reach step of ad 1 and ad 2."""
