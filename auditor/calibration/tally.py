"""Totals of classified people, from which lists of any of several thresholds can be counted after one pass."""

from collections.abc import Iterable

import polars as pl

from auditor.calibration.classifier import Classifier
from auditor.people.account import Account

THRESHOLDS = (0.5, 0.6, 0.7, 0.8, 0.9, 0.95)
STRATA = ("age", "gender")
DECIMALS = 9
"""A sum of probabilities depends in its last digits on how the rows were batched, and a result must not."""
NO_ESTIMATE = "no estimate from the name or the given probabilities"

_KEYS = ("state", *STRATA, "side", "reached")


def membership(side: str) -> pl.Expr:
    """How much a person counts towards a group: by the record if there is one, and otherwise by the probability."""
    return pl.coalesce(pl.col(f"is_{side}").cast(pl.Float64), f"p_{side}")


def totals(people: pl.DataFrame, *keys: str) -> pl.DataFrame:
    return people.group_by(keys).agg(
        pl.len().cast(pl.Int64).alias("people"),
        pl.col("p_a").count().cast(pl.Int64).alias("estimated"),
        pl.col("is_a").count().cast(pl.Int64).alias("labelled"),
        pl.col("certain", "is_a", "is_b").sum().cast(pl.Int64),
        pl.col("p_a", "p_b").sum(),
        *(membership(side).sum().alias(f"group_{side}") for side in "ab"),
    )


def mean(rows: pl.DataFrame, column: str) -> float:
    """One of the totals, for each person."""
    return round(float(rows[column].sum()) / float(rows["people"].sum()), DECIMALS)


def labelled(people: pl.DataFrame, classifier: Classifier, account: Account) -> pl.DataFrame:
    """The people on whom an inference can be checked, classified."""
    people = account.leave_out(people, pl.col(classifier.label).is_null(), f"no recorded {classifier.label}")
    return account.leave_out(classifier.apply(people, account), pl.col("p_a").is_null(), NO_ESTIMATE)


class Tally:
    def __init__(self, thresholds: Iterable[float]) -> None:
        self.thresholds = tuple(sorted(set(thresholds)))
        self.everyone = pl.DataFrame()
        """Totals by state, age band, gender, side and the number of thresholds reached."""

    def add(self, people: pl.DataFrame) -> None:
        reached = pl.sum_horizontal(pl.col("confidence") >= threshold for threshold in self.thresholds)
        batch = totals(people.with_columns(reached=reached), *_KEYS)
        self.everyone = pl.concat([self.everyone, batch], how="diagonal").group_by(_KEYS).sum()

    def listed(self, side: str, threshold: float) -> pl.DataFrame:
        """The totals of the people who qualify for list a or list b."""
        return self.everyone.filter(pl.col("side") == side, pl.col("reached") > self.thresholds.index(threshold))
