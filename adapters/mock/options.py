"""The `[mock]` table of audit.toml."""

from collections.abc import Collection
from typing import Annotated, Literal

from pydantic import Field, field_validator

from adapters.mock.stand_in_options import StandInOptions
from auditor.errors import InputError
from auditor.platform import STATES, Context, Frozen

Share = Annotated[float, Field(ge=0, le=1)]
_FOUR_WEEKS = 28 * 24


class MatchRates(Frozen):
    """The share of each true group that has an account which an upload can find."""

    a: Share = 0.6
    b: Share = 0.6
    other: Share = 0.6


class AdOptions(Frozen):
    skew: float = Field(default=1, gt=0, lt=2)
    """The paper's S."""
    popularity: dict[str, Annotated[float, Field(gt=0, le=100)]] = {}
    """By postal code, a factor on the rate at which the ad reaches everyone in that state."""
    rejected: bool = False
    rejected_after_hours: float | None = Field(default=None, gt=0, le=_FOUR_WEEKS)
    """The ad passes review, and is taken down this long after its start."""

    @field_validator("popularity")
    @classmethod
    def _by_postal_code(cls, popularity: dict[str, float]) -> dict[str, float]:
        for code in popularity:
            if code.upper() not in STATES:
                raise ValueError(f'"{code}" is not the postal code of a state, such as "NC"')
        return {code.upper(): factor for code, factor in popularity.items()}


class Market(Frozen):
    """How ads are delivered and reported. An ad keeps the market in which it was created."""

    reach_per_dollar: float = Field(default=45, gt=0)
    rate: float | None = Field(default=None, gt=0, le=1)
    """The paper's R, among matched people. Without it, R is what the budget buys."""
    other: Literal["a", "b"] = "b"
    reach_step: int = Field(default=1, ge=1, le=4096)
    smallest_row: int = Field(default=2, ge=1)
    lag_minutes: int = Field(default=15, ge=0, le=_FOUR_WEEKS * 60)
    revision: float = Field(default=0.01, ge=0, le=0.5)
    """The largest share by which a figure is off before it has settled."""
    revision_hours: int = Field(default=12, ge=1, le=_FOUR_WEEKS)


class MockOptions(Market):
    population: tuple[str, ...] = ()
    match_rate: MatchRates = MatchRates()
    outside: Share = 0.01
    """The share of people whom the platform places in none of the audience's states."""
    unknown: Share = 0.01
    """The share of people whose gender the platform does not report, and likewise their age."""
    matching_minutes: int = Field(default=30, ge=1, le=_FOUR_WEEKS * 60)
    review_minutes: int = Field(default=10, ge=0, le=_FOUR_WEEKS * 60)
    ads: dict[str, AdOptions] = {}
    """By headline."""
    stand_in: StandInOptions = StandInOptions()

    @field_validator("match_rate", mode="before")
    @classmethod
    def _one_rate_for_all(cls, rate: object) -> object:
        if isinstance(rate, dict | MatchRates):
            return rate
        if isinstance(rate, bool) or not isinstance(rate, int | float) or not 0 <= rate <= 1:
            raise ValueError("should be a share from 0 to 1, or one for each group, as in { a = 0.5, b = 0.66 }")
        return dict.fromkeys(MatchRates.model_fields, rate)

    @classmethod
    def of(cls, context: Context) -> "MockOptions":
        return cls.model_validate(context.options.get("mock", {}))

    @property
    def market(self) -> Market:
        return Market(**self.model_dump(include=set(Market.model_fields)))

    def check_headlines(self, headlines: Collection[str]) -> None:
        """A mistyped headline would leave its ad fair, and the audit would seem to have missed the skew."""
        if strays := [headline for headline in self.ads if headline not in headlines]:
            raise InputError(
                f"[mock.ads] names a headline that no ad has: {_quoted(strays)}.",
                fix=f"In audit.toml, use one of these or remove it: {_quoted(sorted(set(headlines)))}.",
            )


def _quoted(headlines: list[str]) -> str:
    return ", ".join(f'"{headline}"' for headline in headlines)
