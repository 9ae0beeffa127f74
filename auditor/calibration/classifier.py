"""Each person's chance of being in each group, beside the group that the file records."""

from dataclasses import dataclass

import polars as pl

from auditor.design.settings import Compared, Groups
from auditor.inference.model import Method, Model
from auditor.people.account import RowAccount
from auditor.people.headers import probability_column
from auditor.platform import AGE_BANDS, GENDERS, STATES, UNKNOWN, AgeRange

RECORDED = "recorded"

GUESSED = {gender: f"{gender} by name" for gender in GENDERS}
"""Values of `gender` that stay apart from recorded ones, so that they are never uploaded as facts."""
GENDER = pl.Enum([*GENDERS, UNKNOWN, *GUESSED.values()])
STATE = pl.Enum(list(STATES))

_AGE_BANDS = pl.Series([*AGE_BANDS, UNKNOWN], dtype=pl.Enum([*AGE_BANDS, UNKNOWN]))


def sides(groups: Compared) -> dict[str, str]:
    """Each list's short name with its group, the comparison first: b and a, or b, a1, a2 and so on."""
    tested = ["a"] if len(groups.tested) == 1 else [f"a{number}" for number, _ in enumerate(groups.tested, 1)]
    return dict(zip(("b", *tested), groups.lists, strict=True))


@dataclass(frozen=True)
class Classifier:
    groups: Groups
    method: Method
    year: int
    blind: bool = False
    """Never let a record stand in for an inference, so that the inference can be checked against it."""

    @property
    def sides(self) -> dict[str, str]:
        return sides(self.groups)

    @property
    def label(self) -> str:
        """The field that records the attribute."""
        return "birth_year" if self.groups.attribute == "age" else self.groups.attribute

    @property
    def name(self) -> str:
        if not self._infers:
            return RECORDED
        if self._trusts_record and self.label not in self._model.fields:
            return f"{RECORDED} {self.groups.attribute} or {self._model.name}"
        return self._model.name

    @property
    def fields(self) -> set[str]:
        return {self.label, "state", "birth_year", "gender", *(self._model.fields if self._infers else ())}

    @property
    def needs(self) -> tuple[str, ...]:
        """The fields that a file must have."""
        if not self._infers:
            return (self.label,)
        return (*self._model.needs, self.label) if self.blind else self._model.needs

    def apply(self, people: pl.DataFrame, account: RowAccount | None = None) -> pl.DataFrame:
        """The people with what lists are made from.

        For each side, such as a, `is_a` is recorded and `p_a` is believed; `certain` marks a belief that is the record.
        `side` is the only list that a person could be in, with that `confidence`. `age` is the age band.
        """
        age = self.year - pl.col("birth_year")
        believed = {}
        if self._infers:
            people = self._model.apply(people, account)
        for side, group in self.sides.items():
            people = people.with_columns(self._recorded_in(group, age).alias(f"is_{side}"))
            inferred = pl.col(probability_column(group)) if self._infers else None
            believed[f"p_{side}"] = pl.when("certain").then(pl.col(f"is_{side}").cast(pl.Float64)).otherwise(inferred)
        leads = {
            side: pl.all_horizontal(pl.col(f"p_{side}") > pl.col(other) for other in believed if other != f"p_{side}")
            for side in self.sides
        }
        band = pl.sum_horizontal(age > AgeRange.parse(band).last for band in AGE_BANDS[:-1])
        return (
            people.with_columns(certain=pl.col("is_b").is_not_null() & self._trusts_record)
            .with_columns(**believed)
            .with_columns(
                side=pl.coalesce(
                    pl.when(lead).then(pl.lit(side, pl.Enum(list(leads)))) for side, lead in leads.items()
                ),
                confidence=pl.max_horizontal(*believed),
                state=pl.col("state").cast(STATE, strict=False),
                age=pl.lit(_AGE_BANDS).gather(pl.when(age.is_null()).then(len(AGE_BANDS)).otherwise(band)),
                gender=pl.col("gender").cast(GENDER).fill_null(UNKNOWN),
            )
        )

    @property
    def _infers(self) -> bool:
        return self.groups.source != RECORDED

    @property
    def _trusts_record(self) -> bool:
        return not self.blind and (self.groups.source != "inferred" or "birth_year" in self._model.fields)

    @property
    def _model(self) -> Model:
        groups = (*self.groups.tested, self.groups.b)
        return Model(self.groups.attribute, self.method, groups, self.year, use_birth_year=not self.blind)

    def _recorded_in(self, group: str, age: pl.Expr) -> pl.Expr:
        if self.groups.attribute == "age":
            ages = AgeRange.parse(group)
            return age.is_between(ages.first, ages.last)
        return pl.col(self.label) == group
