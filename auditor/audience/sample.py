"""A seeded random sample of every cell, kept while the files stream past."""

from collections.abc import Collection, Mapping

import polars as pl

from auditor.audience.balance import Balance, Slot
from auditor.audience.hashing import UPLOADED_FROM
from auditor.calibration.classifier import sides
from auditor.calibration.tally import STRATA
from auditor.design.settings import Settings

_SLACK = 1.1
"""A stratum may grow this much before it is cut back, so that it is not sorted for every batch."""


def kept(sides: Collection[str]) -> list[str]:
    """The columns that a drawn person needs."""
    beliefs = (f"{kind}_{side}" for side in sides for kind in ("is", "p"))
    return list(dict.fromkeys([*UPLOADED_FROM, *STRATA, "state", "side", "priority", "certain", *beliefs]))


def dealt(people: pl.DataFrame, balance: Balance, quotas: Mapping[str, int], *, order: str) -> dict[Slot, pl.DataFrame]:
    """Each slot's people with their `replicate`. In a random order, each copy in turn takes its quota of a stratum."""
    quota = pl.col("stratum").replace_strict(quotas, default=0, return_dtype=pl.Int64)
    copy = (pl.col(order).rank("ordinal").over("stratum").cast(pl.Int64) - 1) // quota
    return {
        slot: people.filter(balance.lives_in(slot), quota > 0, side=slot.side)
        .with_columns(replicate=slot.replicates.start + slot.replicates.step * copy)
        .filter(pl.col("replicate") < slot.replicates.stop)
        for slot in balance.slots
    }


class Sample:
    """Holds only those who could still be drawn, whatever the quotas prove to be: each stratum's first in priority."""

    def __init__(self, settings: Settings) -> None:
        self._threshold = settings.inference.threshold
        self._kept = kept(sides(settings.groups))
        keys = ["side", *STRATA, "state"] if settings.rotations > 1 else ["side", *STRATA]
        self._bin = pl.sum_horizontal(pl.col(key).to_physical().cast(pl.UInt32) * 256**n for n, key in enumerate(keys))
        self._copies = len(range(0, settings.replicates, settings.rotations))
        self._most = settings.list_size * self._copies
        self._held: dict[int, pl.DataFrame] = {}
        self._cutoffs: dict[int, int] = {}

    def add(self, people: pl.DataFrame) -> None:
        cutoff = pl.col("bin").replace_strict(self._cutoffs, default=2**64 - 1, return_dtype=pl.UInt64)
        listed = (pl.col("confidence") >= self._threshold) & pl.col("side").is_not_null()
        rows = people.select(*self._kept, listed=listed, bin=self._bin)
        wanted = rows.filter("listed", pl.col("priority") <= cutoff).drop("listed")
        for (key,), new in wanted.partition_by("bin", as_dict=True, include_key=False).items():
            held = self._held[key].vstack(new) if key in self._held else new
            if len(held) > _SLACK * self._most:
                held = held.rechunk().bottom_k(self._most, by="priority")
                self._cutoffs[key] = int(held["priority"].to_numpy().max())
            self._held[key] = held

    def draw(self, balance: Balance, quotas: Mapping[str, int]) -> dict[Slot, pl.DataFrame]:
        most = max(quotas.values()) * self._copies
        first = pl.concat(held.bottom_k(most, by="priority") for held in self._held.values())
        return dealt(balance.stratified(first), balance, quotas, order="priority")
