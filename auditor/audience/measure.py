"""One list's make-up, from totals by stratum."""

from collections.abc import Collection, Mapping

import polars as pl

from auditor.calibration.tally import DECIMALS
from auditor.design.make_up import ListShares

_ENOUGH_IN_STRATUM = 20
_LEAST_COVERED = 0.8


def measured(totals: pl.DataFrame, sides: Collection[str], quotas: Mapping[str, int]) -> ListShares:
    """From labels. The labelled people are counted by Kish's effective size, which is less if their weights differ."""
    rows = _weighted(totals.select("stratum", people="labelled", **{side: f"is_{side}" for side in sides}), quotas)
    people, weight = pl.col("people"), pl.col("weight")
    effective = rows.select((people * weight).sum() ** 2 / (people * weight**2).sum()).item()
    return ListShares(*_shares(rows, sides), labelled=round(effective))


def predicted(totals: pl.DataFrame, sides: Collection[str], quotas: Mapping[str, int]) -> ListShares:
    """From mean probabilities."""
    rows = _weighted(totals.select("stratum", "people", **{side: f"p_{side}" for side in sides}), quotas)
    return ListShares(*_shares(rows, sides))


def diluted(row: ListShares, own: int, inferred: float) -> ListShares:
    """The list when only a share of it is inferred and the rest is right. Its own group takes what the errors leave."""
    errors = [0.0 if group == own else share * inferred for group, share in enumerate(row.shares)]
    other = row.other * inferred
    errors[own] = max(0.0, 1 - sum(errors) - other)
    return ListShares(tuple(errors), other, row.labelled)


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


def _shares(rows: pl.DataFrame, sides: Collection[str]) -> tuple[tuple[float, ...], float]:
    people, *members = rows.select((pl.col("people", *sides) * pl.col("weight")).sum()).row(0)
    # Given probabilities are rounded, so they can add up to a little more than 1.
    other = max(0.0, 1 - sum(members) / people)
    return tuple(round(count / people, DECIMALS) for count in members), round(other, DECIMALS)
