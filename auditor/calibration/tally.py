"""Totals of classified people, from which lists of any of several thresholds can be counted after one pass."""

from collections.abc import Collection, Iterable

import polars as pl

from auditor.calibration.classifier import Classifier
from auditor.people.account import RowAccount

THRESHOLDS = (0.5, 0.6, 0.7, 0.8, 0.9, 0.95)
STRATA = ("age", "gender")
DECIMALS = 9
"""A sum of probabilities depends in its last digits on how the rows were batched, and a result must not."""
STRAY_SHARE = 0.01
"""A state with less of the people than this is taken for strays, such as voters who live across the border."""
NO_ESTIMATE = "no estimate from the name or the given probabilities"

_KEYS = ("state", *STRATA, "side", "reached")
_UNMERGED_ROWS = 20_000


def membership(side: str) -> pl.Expr:
    """How much a person counts towards a group: by the record if there is one, and otherwise by the probability."""
    return pl.coalesce(pl.col(f"is_{side}").cast(pl.Float64), f"p_{side}")


def totals(people: pl.DataFrame, sides: Collection[str], *keys: str) -> pl.DataFrame:
    return people.group_by(keys).agg(
        pl.len().cast(pl.Int64).alias("people"),
        pl.col("p_b").count().cast(pl.Int64).alias("estimated"),
        pl.col("is_b").count().cast(pl.Int64).alias("labelled"),
        pl.col("certain", *(f"is_{side}" for side in sides)).sum().cast(pl.Int64),
        pl.col(f"p_{side}" for side in sides).sum(),
        *(membership(side).sum().alias(f"group_{side}") for side in sides),
    )


def states_of(rows: pl.DataFrame) -> dict[str, int]:
    """The labelled people among some totals, in each state that has more than strays."""
    counts = rows.group_by(pl.col("state").cast(pl.String)).agg(pl.sum("labelled"))
    return dict(counts.filter(pl.col("labelled") >= STRAY_SHARE * pl.sum("labelled")).drop_nulls().sort("state").rows())


def mean(rows: pl.DataFrame, column: str) -> float:
    """One of the totals, for each person."""
    return round(float(rows[column].sum()) / float(rows["people"].sum()), DECIMALS)


def labelled(people: pl.DataFrame, classifier: Classifier, account: RowAccount) -> pl.DataFrame:
    """The people on whom an inference can be checked, classified."""
    people = account.leave_out(people, pl.col(classifier.label).is_null(), f"no recorded {classifier.label}")
    return account.leave_out(classifier.apply(people, account), pl.col("p_b").is_null(), NO_ESTIMATE)


class Running:
    """Batches of totals by some keys. They are merged seldom, so that merging costs no more than making them."""

    def __init__(self, keys: Iterable[str], merge: pl.Expr | Iterable[pl.Expr]) -> None:
        self._keys, self._merge = tuple(keys), merge
        self._parts: list[pl.DataFrame] = []

    def add(self, batch: pl.DataFrame) -> None:
        self._parts.append(batch)
        if sum(map(len, self._parts)) > 2 * len(self._parts[0]) + _UNMERGED_ROWS:
            self._parts = [self.rows]

    @property
    def rows(self) -> pl.DataFrame:
        if len(self._parts) > 1:
            self._parts = [pl.concat(self._parts).group_by(self._keys).agg(self._merge)]
        return self._parts[0] if self._parts else pl.DataFrame()


class Tally:
    def __init__(self, sides: Collection[str], thresholds: Iterable[float]) -> None:
        self.thresholds = tuple(sorted(set(thresholds)))
        self.reached = pl.sum_horizontal(pl.col("confidence") >= each for each in self.thresholds).alias("reached")
        self._sides = sides
        self._totals = Running(_KEYS, pl.all().sum())

    def add(self, people: pl.DataFrame) -> None:
        self._totals.add(totals(people.with_columns(self.reached), self._sides, *_KEYS))

    @property
    def everyone(self) -> pl.DataFrame:
        """Totals by state, age band, gender, side and the number of thresholds reached."""
        return self._totals.rows

    def reaching(self, threshold: float) -> pl.Expr:
        return pl.col("reached") > self.thresholds.index(threshold)

    def listed(self, side: str, threshold: float) -> pl.DataFrame:
        """The totals of the people who qualify for one list."""
        return self.everyone.filter(self.reaching(threshold), side=side)
