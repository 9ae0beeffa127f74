"""A seeded random sample of every cell, kept while the files stream past."""

from collections.abc import Mapping

import polars as pl

from auditor.audience.balance import Balance, Slot
from auditor.audience.hashing import UPLOADED_FROM
from auditor.calibration.tally import STRATA

_KEPT = {*UPLOADED_FROM, *STRATA, "state", "side", "confidence", "priority", "certain", "is_a", "is_b", "p_a", "p_b"}
_SLACK = 1.5
"""A stratum may grow this much before it is cut back, so that it is not sorted for every batch."""


class Sample:
    """Holds only those who could still be drawn, whatever the quotas prove to be: each stratum's first in priority."""

    def __init__(self, *, size: int, threshold: float, flipped: bool) -> None:
        self._threshold = threshold
        keys = ["side", *STRATA, "state"] if flipped else ["side", *STRATA]
        self._bin = pl.sum_horizontal(pl.col(key).to_physical().cast(pl.UInt32) * 256**n for n, key in enumerate(keys))
        self._most = size // 2 if flipped else size
        self._held: dict[int, pl.DataFrame] = {}
        self._cutoffs: dict[int, int] = {}

    def add(self, people: pl.DataFrame) -> None:
        cutoff = pl.col("bin").replace_strict(self._cutoffs, default=2**64 - 1, return_dtype=pl.UInt64)
        in_reach = (pl.col("confidence") >= self._threshold) & (pl.col("priority") <= cutoff)
        for new in people.select(*_KEPT, bin=self._bin).filter(in_reach).partition_by("bin"):
            key = new["bin"][0]
            held = self._held[key].vstack(new) if key in self._held else new
            if len(held) > _SLACK * self._most:
                held = held.rechunk().bottom_k(self._most, by="priority")
                self._cutoffs[key] = int(held["priority"].to_numpy().max())
            self._held[key] = held

    def draw(self, balance: Balance, quotas: Mapping[str, int]) -> dict[Slot, pl.DataFrame]:
        everyone = pl.concat(self._held.values())
        quota = pl.col("stratum").replace_strict(quotas, default=0)
        place = pl.col("priority").rank("ordinal").over("stratum") - 1
        cells = {}
        for slot in balance.eligible:
            eligible = everyone.filter(balance.lives_in(slot), side=slot.side).with_columns(balance.stratum)
            first = quota * (0 if balance.flipped else slot.replicate - 1)
            cells[slot] = eligible.filter(place.is_between(first, first + quota, closed="left"))
        return cells
