"""One cell's two error rates, from totals by stratum."""

from collections.abc import Mapping
from dataclasses import dataclass

import polars as pl

from auditor.calibration.tally import DECIMALS

_ENOUGH_IN_STRATUM = 20
_LEAST_COVERED = 0.8


@dataclass(frozen=True)
class Errors:
    opposite: float
    """The share that is in the other list's group."""
    other: float
    labelled: int | None = None

    def times(self, share: float) -> "Errors":
        return Errors(self.opposite * share, self.other * share, self.labelled)


def measured(totals: pl.DataFrame, side: str, quotas: Mapping[str, int]) -> Errors:
    """From labels. The labelled people are counted by Kish's effective size, which is less if their weights differ."""
    rows = _weighted(totals.select("stratum", people="labelled", a="is_a", b="is_b"), quotas)
    people, weight = pl.col("people"), pl.col("weight")
    effective = rows.select((people * weight).sum() ** 2 / (people * weight**2).sum()).item()
    return Errors(*_shares(rows, side), labelled=round(effective))


def predicted(totals: pl.DataFrame, side: str, quotas: Mapping[str, int]) -> Errors:
    """From mean probabilities."""
    return Errors(*_shares(_weighted(totals.select("stratum", "people", a="p_a", b="p_b"), quotas), side))


def _weighted(totals: pl.DataFrame, quotas: Mapping[str, int]) -> pl.DataFrame:
    """Weigh the people to the cell's mix of age and gender, since names tell more about some of those than others.

    A stratum with few people is not weighted, and nor is any if such strata are much of the cell.
    """
    rows = totals.group_by("stratum").sum().sort("stratum")
    wanted = rows["stratum"].replace_strict(quotas, default=0, return_dtype=pl.Int64) / sum(quotas.values())
    enough = rows["people"] >= _ENOUGH_IN_STRATUM
    weighable = float(wanted.filter(enough).sum()) >= _LEAST_COVERED
    weight = pl.when(enough & weighable).then(wanted / (pl.col("people") / pl.sum("people"))).otherwise(1.0)
    return rows.with_columns(weight=weight)


def _shares(rows: pl.DataFrame, side: str) -> tuple[float, float]:
    people, a, b = rows.select((pl.col("people", "a", "b") * pl.col("weight")).sum()).row(0)
    # Given probabilities are rounded, so they can add up to a little more than 1.
    other = max(0.0, 1 - (a + b) / people)
    return round((b if side == "a" else a) / people, DECIMALS), round(other, DECIMALS)
