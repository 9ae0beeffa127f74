"""Age group from a recorded birth year, or else from first name."""

from functools import cache

import numpy as np
import polars as pl

from auditor.inference.estimate import Estimate
from auditor.inference.first_names import by_first_name
from auditor.inference.reference import SMOOTHING, Floats
from auditor.people.index import Index
from auditor.people.public_data import table
from auditor.platform import GENDERS, AgeRange

ADULT = 18


@cache
def living(year: int) -> pl.DataFrame:
    """The adults expected to be alive in a year: `name`, `birth_year`, `female` and `male`."""
    births = table("births").explode("birth_year", *GENDERS).filter(pl.col("birth_year") <= year - ADULT)
    years = births["birth_year"].to_numpy()
    return births.with_columns(pl.col(sex) * _survival(sex, year)[years] for sex in GENDERS)


def _survival(sex: str, year: int) -> Floats:
    """The share alive in a year, indexed by birth year. The life tables are a decade apart, and are interpolated."""
    lives = table("survival").sort("birth_year", "age")
    decades = lives["birth_year"].unique(maintain_order=True).to_numpy()
    by_age = lives[sex].to_numpy().reshape(len(decades), -1).T
    alive = np.zeros(year + 1)
    for age, shares in enumerate(by_age):
        alive[year - age] = np.interp(year - age, decades, shares)
    return alive


@cache
def _shares(ranges: tuple[AgeRange, ...], year: int) -> tuple[Index, Floats]:
    alive, age = pl.sum_horizontal(GENDERS), year - pl.col("birth_year")
    within = [(alive * age.is_between(ages.first, ages.last)).sum().alias(str(at)) for at, ages in enumerate(ranges)]
    names = living(year).group_by("name", maintain_order=True).agg(*within, total=alive.sum())
    counts, totals = names.drop("name", "total").to_numpy(order="c"), names.select("total").to_numpy()
    # The smoothing is spread like the ages of all adults, so that a range's share is the sum of its parts' shares.
    prior = counts.sum(axis=0) / totals.sum()
    return Index(names["name"]), (counts + SMOOTHING * prior) / (totals + SMOOTHING)


def age(people: pl.DataFrame, ranges: tuple[AgeRange, ...], *, year: int, use_birth_year: bool) -> Estimate:
    """A person with no birth year is taken to be an adult."""
    named = by_first_name(people["first_key"], *_shares(ranges, year))
    if not use_birth_year:
        return named
    recorded = people["birth_year"].is_not_null()
    ages = year - people["birth_year"].fill_null(year).to_numpy()
    within = np.column_stack([(group.first <= ages) & (ages <= group.last) for group in ranges])
    found, missing, fallbacks = (
        {reason: people_with & ~recorded for reason, people_with in reasons.items()}
        for reasons in (named.found, named.missing, named.fallbacks)
    )
    return Estimate(
        np.where(recorded.to_numpy()[:, None], within, named.probabilities),
        found={"birth_year": recorded} | found,
        missing=missing,
        fallbacks=fallbacks | {"no birth year": ~recorded},
    )
