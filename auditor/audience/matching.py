"""Lists that have the same mix of ZIP codes, drawn as sets of neighbours: one from each list, alike in stratum."""

from collections.abc import Iterable, Mapping

import numpy as np
import polars as pl

from auditor.audience.balance import Balance, Slot
from auditor.audience.identity import scramble
from auditor.audience.sample import dealt, detached, kept

_PLACE = ("zip", "stratum")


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
    need = pl.col("stratum").replace_strict(quotas, default=0) * len(balance.slots[0].replicates)
    chosen = every.filter(pl.col("lot").rank("ordinal").over("stratum", *["state"] * balance.rotates) <= need)
    return chosen.select(*_PLACE, "lot", turn=pl.col("lot").rank("ordinal").over(_PLACE) - 1)
