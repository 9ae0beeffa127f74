"""A seeded random sample of every cell, kept while the files stream past."""

from collections.abc import Mapping

import polars as pl

from auditor.audience.balance import Balance, Slot
from auditor.audience.hashing import UPLOADED_FROM
from auditor.calibration.tally import STRATA

_KEPT = {*UPLOADED_FROM, *STRATA, "state", "side", "priority", "certain", "is_a", "is_b", "p_a", "p_b"}
_HELD_FREELY = 300_000
_GROWTH = 1.5


class Sample:
    """Holds only those who could still be drawn, whatever the quotas prove to be: each stratum's first in priority."""

    def __init__(self, *, size: int, threshold: float, flipped: bool) -> None:
        self._threshold = threshold
        self._keys = ["side", *STRATA, "state"] if flipped else ["side", *STRATA]
        self._most = size // 2 if flipped else size
        self._held: list[pl.DataFrame] = []
        self._trim_at = _HELD_FREELY

    def add(self, people: pl.DataFrame) -> None:
        self._held.append(people.select(sorted(_KEPT)).filter(people["confidence"] >= self._threshold))
        if sum(map(len, self._held)) > self._trim_at:
            everyone = pl.concat(self._held)
            self._held = [everyone.filter(pl.col("priority").rank("ordinal").over(self._keys) <= self._most)]
            self._trim_at = max(self._trim_at, int(_GROWTH * len(self._held[0])))

    def draw(self, balance: Balance, quotas: Mapping[str, int]) -> dict[Slot, pl.DataFrame]:
        everyone = pl.concat(self._held)
        quota = pl.col("stratum").replace_strict(quotas, default=0)
        place = pl.col("priority").rank("ordinal").over("stratum") - 1
        cells = {}
        for slot in balance.eligible:
            eligible = everyone.filter(balance.lives_in(slot), side=slot.side).with_columns(balance.stratum)
            first = quota * (0 if balance.flipped else slot.replicate - 1)
            cells[slot] = eligible.filter(place.is_between(first, first + quota, closed="left"))
        return cells
