"""Who is truly in a list."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from auditor.errors import InputError
from auditor.keywords import MOST_PEOPLE, check_number
from auditor.stats.make_up import MakeUp
from auditor.stats.model import Side

_FDR_FIX = "Give BA, OA, AB, OB as shares, such as 0.4727,0.030,0.144,0.032."
RatesSource = Literal["exact", "labelled", "stated", "uncalibrated"]
"""No inference; measured on labelled people; typed by the user; or taken from mean probabilities."""


@dataclass(frozen=True)
class ListShares:
    """One list as it is stored: a row of the make-up, whose shares add up to 1."""

    shares: tuple[float, ...]
    """The share in each true group, in the order of the lists."""
    other: float = 0.0
    """The share in none of them."""
    labelled: int | None = None
    """The labelled people on whom this was measured. None takes it as known."""


def exact_lists(count: int) -> tuple[ListShares, ...]:
    return tuple(ListShares(tuple(float(group == own) for group in range(count))) for own in range(count))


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
    def of(cls, lists: Sequence[ListShares], tested: int = 1) -> "ErrorRates":
        """One tested list against the comparison list. Any further group counts as Other."""

        def others(row: ListShares) -> float:
            return row.other + sum(share for group, share in enumerate(row.shares) if group not in (0, tested))

        a, b = lists[tested], lists[0]
        return cls(a.shares[0], others(a), b.shares[tested], others(b), a.labelled, b.labelled)

    @property
    def lists(self) -> tuple[ListShares, ListShares]:
        """List b, then list a."""
        return (
            ListShares((max(0.0, 1 - self.ab - self.ob), self.ab), self.ob, self.labelled_b),
            ListShares((self.ba, max(0.0, 1 - self.ba - self.oa)), self.oa, self.labelled_a),
        )

    @property
    def make_up_a(self) -> tuple[float, float, float]:
        """The shares of list a that are truly A, B and Other."""
        return 1 - self.ba - self.oa, self.ba, self.oa

    @property
    def make_up_b(self) -> tuple[float, float, float]:
        return self.ab, 1 - self.ab - self.ob, self.ob


def make_up_of(
    replicates: Sequence[Sequence[ListShares]], samples: Sequence[Hashable] | None = None, other: Side = "b"
) -> MakeUp:
    """The matrix of each replicate's lists. Those with the same sample, or all, had the same labelled people."""
    keys = list(zip(samples or [None] * len(replicates), map(tuple, replicates), strict=True))
    distinct = {key: number for number, key in enumerate(dict.fromkeys(keys))}
    shares = np.array([[(*row.shares, row.other) for row in rows] for _, rows in distinct], dtype=float)
    labelled = np.array([[row.labelled or np.inf for row in rows] for _, rows in distinct], dtype=float)
    measurements, own_samples = tuple(distinct[key] for key in keys), tuple(sample for sample, _ in distinct)
    return MakeUp(np.moveaxis(shares, 0, -1)[..., None], labelled.T[..., None], measurements, own_samples, other)


def rows_of(make_up: MakeUp, replicate: int) -> tuple[ListShares, ...]:
    """One audit's lists in one replicate, as they are stored."""
    own = make_up.measurements[replicate]
    both = zip(make_up.shares[:, :, own, 0].tolist(), make_up.labelled[:, own, 0], strict=True)
    return tuple(ListShares(tuple(row[:-1]), row[-1], int(m) if np.isfinite(m) else None) for row, m in both)


def error_rates_from(fdr: Sequence[float] | None, calibration_size: int | None) -> ErrorRates:
    """The rates that a user typed, measured on `calibration_size` people in each list. None means exact groups."""
    if fdr is None:
        if calibration_size is not None:
            raise InputError("A calibration size describes error rates, and none were given.", fix=_FDR_FIX)
        return ErrorRates()
    if len(fdr) != 4:
        raise InputError(f"There are four error rates, not {len(fdr)}.", fix=_FDR_FIX)
    for name, rate in zip(("BA", "OA", "AB", "OB"), fdr, strict=True):
        check_number(f"The error rate {name}", rate, at_least=0, at_most=1)
    ba, oa, ab, ob = map(float, fdr)
    if round(max(ba + oa, ab + ob), 12) > 1:
        raise InputError("A list's two error rates add up to more than 1.", fix=_FDR_FIX)
    if calibration_size is not None:
        check_number("The calibration size", calibration_size, at_least=1, at_most=MOST_PEOPLE, whole=True)
    return ErrorRates(ba, oa, ab, ob, calibration_size, calibration_size)
