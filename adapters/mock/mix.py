"""The `[mock.adults]` table of audit.toml: how a country's adults divide by gender and age."""

from typing import Annotated, Self

from pydantic import Field, field_validator, model_validator

from auditor.platform import AGE_BANDS, Frozen

_Weight = Annotated[float, Field(ge=0, le=10**10)]


class Mix(Frozen):
    """Weights, which need not add up to 1. The defaults are made up, with women a little older than men."""

    female: dict[str, _Weight] = dict(zip(AGE_BANDS, (6, 10, 10, 9, 8, 9), strict=True))
    male: dict[str, _Weight] = dict(zip(AGE_BANDS, (7, 11, 10, 8, 6, 6), strict=True))

    @field_validator("female", "male", mode="before")
    @classmethod
    def _by_band(cls, weights: object) -> object:
        """One number is spread evenly over the age bands."""
        if isinstance(weights, int | float) and not isinstance(weights, bool):
            return dict.fromkeys(AGE_BANDS, weights / len(AGE_BANDS))
        if not isinstance(weights, dict) or not weights.keys() <= set(AGE_BANDS):
            raise ValueError(f"should be a weight, or one for each of these age bands: {', '.join(AGE_BANDS)}")
        return weights

    @model_validator(mode="after")
    def _whole(self) -> Self:
        if len(self.model_fields_set) == 1 or not any(map(any, self.by_gender_and_age)):
            raise ValueError("give weights for both female and male, of which some are above 0")
        return self

    @property
    def by_gender_and_age(self) -> list[list[float]]:
        return [[weights.get(band, 0) for band in AGE_BANDS] for weights in (self.female, self.male)]
