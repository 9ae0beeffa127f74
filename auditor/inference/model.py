"""The choice of attribute and method, applied to frames of people."""

from dataclasses import dataclass
from typing import Literal, get_args

import polars as pl

from auditor.design import YEAR
from auditor.errors import InputError
from auditor.inference.age import age
from auditor.inference.estimate import Estimate
from auditor.inference.gender import gender
from auditor.inference.race import race
from auditor.people.account import RowAccount
from auditor.people.headers import probability_column
from auditor.platform import AGE_BANDS, GENDERS, RACES, AgeRange, Attribute

Method = Literal["bifsg", "bisg", "given"]


@dataclass(frozen=True)
class Model:
    attribute: Attribute = "race"
    method: Method = "bifsg"
    """Gender and age come from the first name, unless the probabilities are given in the file."""
    groups: tuple[str, ...] = ()
    """Age ranges, or the groups whose probabilities are given. By default every group, or the platforms' age bands."""
    year: int = YEAR
    use_birth_year: bool = True

    def __post_init__(self) -> None:
        for value, choices in ((self.attribute, get_args(Attribute)), (self.method, get_args(Method))):
            if value not in choices:
                raise InputError(f'"{value}" is not a choice here.', fix=f"Use one of: {', '.join(choices)}.")

    @property
    def name(self) -> str:
        if self.method == "given":
            return "given probabilities"
        if self.attribute == "race":
            return self.method.upper()
        return "birth year or first name" if "birth_year" in self.fields else "first name"

    @property
    def estimated_groups(self) -> tuple[str, ...]:
        if self.groups and (self.attribute == "age" or self.method == "given"):
            return self.groups
        return {"race": RACES, "gender": GENDERS, "age": AGE_BANDS}[self.attribute]

    @property
    def columns(self) -> tuple[str, ...]:
        return tuple(map(probability_column, self.estimated_groups))

    @property
    def fields(self) -> tuple[str, ...]:
        """What `apply` reads."""
        if self.method == "given":
            return self.columns
        if self.attribute == "race":
            return ("last_key", "zip", "first_key") if self.method == "bifsg" else ("last_key", "zip")
        return ("first_key", "birth_year") if self.attribute == "age" and self.use_birth_year else ("first_key",)

    @property
    def needs(self) -> tuple[str, ...]:
        """The fields without which a file is of no use."""
        return self.fields if self.method == "given" else self.fields[:1]

    def estimate(self, people: pl.DataFrame) -> Estimate:
        if self.method == "given":
            return _given(people.select(self.columns))
        if self.attribute == "race":
            return race(people, first_names=self.method == "bifsg")
        if self.attribute == "gender":
            return gender(people)
        ranges = tuple(map(AgeRange.parse, self.estimated_groups))
        return age(people, ranges, year=self.year, use_birth_year=self.use_birth_year)

    def apply(self, people: pl.DataFrame, account: RowAccount | None = None) -> pl.DataFrame:
        """The frame with the probabilities, null where there is no estimate, and `basis`. Fallbacks are counted."""
        estimate = self.estimate(people)
        if account is not None:
            account.fallbacks += estimate.count_fallbacks()
        return people.with_columns(estimate.frame(self.columns))


def _given(probabilities: pl.DataFrame) -> Estimate:
    total = probabilities.select(pl.sum_horizontal(pl.all(), ignore_nulls=False)).to_series()
    # Other tools round, so the sum may pass 1 by a little.
    missing = {
        "no probabilities": total.is_null(),
        "probabilities add up to more than 1": (total > 1.02).fill_null(False),
    }
    return Estimate(probabilities.to_numpy(), {"given": total.is_not_null()}, missing, {})
