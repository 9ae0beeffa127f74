"""A seeded random sample of every cell: kept while the files stream past, or drawn as sets of neighbours."""

from collections.abc import Collection, Iterable, Mapping
from typing import cast

import numpy as np
import polars as pl
from numpy.typing import NDArray

from auditor.audience.balance import Balance, Slot
from auditor.audience.hashing import UPLOADED_FROM
from auditor.audience.identity import scramble
from auditor.calibration.classifier import sides
from auditor.calibration.tally import STRATA
from auditor.design.settings import Settings

_SLACK = 0.25
"""The sample may grow by this share before it is cut back, so that it is not sorted for every batch."""
_BINS = 2**16
_PLACE = ("zip", "stratum")


def kept(sides: Collection[str]) -> list[str]:
    """The columns that a drawn person needs."""
    beliefs = (f"{kind}_{side}" for side in sides for kind in ("is", "p"))
    return list(dict.fromkeys([*UPLOADED_FROM, *STRATA, "state", "side", "priority", "certain", *beliefs]))


def detached(people: pl.DataFrame) -> pl.DataFrame:
    """With their text copied, or one e-mail address would keep those of its whole batch in memory."""
    return people.with_columns(pl.col(pl.String) + "")


def dealt(people: pl.DataFrame, balance: Balance, quotas: Mapping[str, int], *, order: str) -> dict[Slot, pl.DataFrame]:
    """Each slot's people with their `replicate`, and the `place` of their audience in it.

    The people of a stratum stand in a random order, and each audience in turn takes its quota of them.
    """
    quota = pl.col("stratum").replace_strict(quotas, default=0, return_dtype=pl.Int64)
    turn = (pl.col(order).rank("ordinal").over("stratum").cast(pl.Int64) - 1) // quota
    copy, place = turn // balance.audiences_in_replicate, turn % balance.audiences_in_replicate
    return {
        slot: people.filter(balance.lives_in(slot), quota > 0, side=slot.side)
        .with_columns(replicate=slot.replicates.start + slot.replicates.step * copy, place=place)
        .filter(pl.col("replicate") < slot.replicates.stop)
        for slot in balance.slots
    }


class Sample:
    """Holds only those who could still be drawn, whatever the quotas prove to be: each stratum's first in priority."""

    def __init__(self, settings: Settings) -> None:
        self._threshold = settings.inference.threshold
        self._kept = kept(sides(settings.groups))
        self._keys = ["side", *STRATA, "state"] if settings.rotations > 1 else ["side", *STRATA]
        copies = len(range(0, settings.replicates, settings.rotations))
        self._audiences = copies * settings.design().audiences_in_replicate
        self._most = settings.list_size * self._audiences
        self._parts: list[pl.DataFrame] = []
        self._counts = np.zeros(_BINS, np.intp)
        self._cutoffs = np.full(_BINS, 2**64 - 1, np.uint64)

    def add(self, people: pl.DataFrame) -> None:
        number = pl.lit(0, pl.UInt16)
        for key in self._keys:
            number = number * len(cast(pl.Enum, people.schema[key]).categories) + pl.col(key).to_physical().fill_null(0)
        listed = (pl.col("confidence") >= self._threshold) & pl.col("side").is_not_null()
        rows = people.select(*self._kept, bin=number, listed=listed.fill_null(False))
        wanted = rows.drop_in_place("listed").to_numpy() & self._in_time(rows)
        self._parts.append(detached(rows[np.flatnonzero(wanted)]))
        self._counts += np.bincount(self._parts[-1]["bin"], minlength=_BINS)
        if self._counts.sum() > (1 + _SLACK) * self._counts.clip(max=self._most).sum():
            self._cut(self._most)

    def draw(self, balance: Balance, quotas: Mapping[str, int]) -> dict[Slot, pl.DataFrame]:
        self._cut(max(quotas.values()) * self._audiences)
        first = pl.concat(self._parts, rechunk=True).drop("bin")
        return dealt(balance.stratified(first), balance, quotas, order="priority")

    def _in_time(self, people: pl.DataFrame) -> NDArray[np.bool_]:
        priorities: NDArray[np.uint64] = people["priority"].to_numpy()
        return priorities <= self._cutoffs.take(people["bin"].to_numpy())

    def _cut(self, most: int) -> None:
        bins, priorities = (np.concatenate([part[column] for part in self._parts]) for column in ("bin", "priority"))
        for full in np.flatnonzero(self._counts > most).tolist():
            self._cutoffs[full] = np.partition(priorities[bins == full], most - 1)[most - 1]
        self._counts = self._counts.clip(max=most)
        for number, part in enumerate(self._parts):
            self._parts[number] = part[np.flatnonzero(self._in_time(part))]


def draw_matched(
    balance: Balance, sets: pl.DataFrame, quotas: Mapping[str, int], batches: Iterable[pl.DataFrame]
) -> dict[Slot, pl.DataFrame]:
    """Only a whole pass shows where the sets are, so `batches` is a second one. Memory holds only those drawn."""
    chosen = _chosen_sets(balance, sets, quotas)
    wanted = chosen.group_by(_PLACE).len("wanted")
    turn = pl.col("priority").rank("ordinal").over(*_PLACE, "side") - 1
    held = pl.DataFrame()
    for people in batches:
        listed = people.filter(pl.col("confidence") >= balance.threshold, pl.col("side").is_not_null())
        new = balance.stratified(listed.select(kept(balance.sides))).join(wanted, on=_PLACE)
        held = pl.concat([held, detached(new)], how="diagonal").filter(turn < pl.col("wanted")).rechunk()
    members = held.with_columns(turn=turn).join(chosen, on=[*_PLACE, "turn"])
    return dealt(members, balance, quotas, order="lot")


def _chosen_sets(balance: Balance, sets: pl.DataFrame, quotas: Mapping[str, int]) -> pl.DataFrame:
    """A seeded sample of all the sets, each with its `lot`, and its `turn` among those chosen in its place."""
    places = sets.sort(_PLACE)
    every = places.select(pl.col("state", *_PLACE).gather(np.repeat(np.arange(len(places)), places["people"])))
    start = scramble(np.array([balance.settings.seed], dtype=np.uint64))
    every = every.with_columns(lot=scramble(np.add(start, np.arange(len(every), dtype=np.uint64), dtype=np.uint64)))
    need = pl.col("stratum").replace_strict(quotas, default=0) * balance.slots[0].audiences
    within = ["stratum", "state"] if balance.rotates else ["stratum"]
    chosen = every.filter(pl.col("lot").rank("ordinal").over(within) <= need)
    return chosen.select(*_PLACE, "lot", turn=pl.col("lot").rank("ordinal").over(_PLACE) - 1)
