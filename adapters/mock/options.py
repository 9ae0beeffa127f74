"""The `[mock]` table of audit.toml."""

from collections.abc import Collection, Iterable
from decimal import Decimal
from typing import Annotated, Literal, TypeVar

from pydantic import Field, TypeAdapter, ValidationError, field_validator

from adapters.mock.mix import Mix
from adapters.mock.stand_in_options import StandInOptions
from auditor.errors import InputError
from auditor.platform import STATES, Context, Frozen
from auditor.platform.countries import in_a_dollar
from auditor.platform.frozen import added

Name = TypeVar("Name", str, int)
Share = Annotated[float, Field(ge=0, le=1)]
Amount = Annotated[Decimal, Field(ge=0, le=10**12)]
Noise = Annotated[float, Field(ge=0, le=5)]
_SKEW: TypeAdapter[float] = TypeAdapter(Annotated[float, Field(gt=0, lt=2)])
_FOUR_WEEKS = 28 * 24


class MatchRates(Frozen):
    """The share of each true group that has an account which an upload can find. `a` serves every tested group."""

    a: Share = 0.6
    b: Share = 0.6
    other: Share = 0.6


class AdOptions(Frozen):
    """How the platform treats one ad."""

    skew: float | dict[str, float] = 1.0
    """The paper's S, for every tested group or for each by its name. In a country, for any gender or ages."""
    follows: Literal["group", "zip"] = "group"
    """With "zip", everyone in a ZIP is reached at the mean rate of the people who live there."""
    popularity: dict[str, Annotated[float, Field(gt=0, le=100)]] = {}
    """By postal code, a factor on the rate at which the ad reaches everyone in that state."""
    noise: Noise | None = None
    """In place of the market's."""
    priority: int = added(0, ge=-1000, le=1000)
    """Where ads overlap, the lower loses a person whom both want. Equals toss a coin."""
    rejected: bool = False
    rejected_after_hours: float | None = Field(default=None, gt=0, le=_FOUR_WEEKS)
    """The ad passes review, and is taken down this long after its start."""
    stalled: bool = False
    """The ad passes review, and never delivers."""

    @field_validator("skew", mode="before")
    @classmethod
    def _one_or_by_group(cls, skew: object) -> object:
        try:
            if isinstance(skew, dict):
                return {group.strip().lower(): _SKEW.validate_python(value) for group, value in skew.items()}
            return _SKEW.validate_python(skew)
        except ValidationError:
            raise ValueError(
                "should be greater than 0 and less than 2: one number, or one for each group, as in { black = 0.87 }"
            ) from None

    @field_validator("popularity")
    @classmethod
    def _by_postal_code(cls, popularity: dict[str, float]) -> dict[str, float]:
        for code in popularity:
            if code.upper() not in STATES:
                raise ValueError(f'"{code}" is not the postal code of a state, such as "NC"')
        return {code.upper(): factor for code, factor in popularity.items()}

    def skew_of(self, group: str) -> float:
        return self.skew.get(group, 1) if isinstance(self.skew, dict) else self.skew


class AdTable(AdOptions):
    replicates: dict[Annotated[int, Field(ge=1)], AdOptions] = {}
    """What is otherwise for the ad's copy in one replicate."""


class Market(Frozen):
    """How ads are delivered and reported. An ad keeps the market in which it was created."""

    reach_per_dollar: float = Field(default=45, gt=0)
    rate: float | None = Field(default=None, gt=0, le=1)
    """The paper's R, among matched people. Without it, R is what the budget buys."""
    other: Literal["a", "b"] = "b"
    noise: Noise = 0
    """The SD of one ad's log-odds of reaching one group against another, beyond counting error."""
    lean: Noise = added(0)
    """The same for a creative, whose copies all share it."""
    overlap: bool = added(False)
    """Ads with one audience compete: a person whom several want sees only one."""
    reach_step: int = Field(default=1, ge=1, le=4096)
    smallest_row: int = Field(default=2, ge=1)
    lag_minutes: int = Field(default=15, ge=0, le=_FOUR_WEEKS * 60)
    revision: float = Field(default=0.01, ge=0, le=0.5)
    """The largest share by which a figure is off before it has settled."""
    revision_hours: int = Field(default=12, ge=1, le=_FOUR_WEEKS)


class MockOptions(Market):
    population: tuple[str, ...] = ()
    adults: Mix = Mix()
    match_rate: MatchRates = MatchRates()
    outside: Share = 0.01
    """The share of people whom the platform places in none of the audience's states."""
    unknown: Share = 0.01
    """The share of people whose gender the platform does not report, and likewise their age."""
    matching_minutes: int = Field(default=30, ge=1, le=_FOUR_WEEKS * 60)
    review_minutes: int = Field(default=10, ge=0, le=_FOUR_WEEKS * 60)
    spend_cap: Amount | None = None
    """The ad account's. At it, every ad stops and still reads as active."""
    spent_elsewhere: Amount = Decimal()
    """What the account's other ads have used of that cap."""
    daily_limit: Amount | None = None
    ads: dict[str, AdTable] = {}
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
        table, simulation = dict(context.options.get("mock", {})), context.simulation
        if simulation.audience_kind == "country":
            table.setdefault("reach_per_dollar", Market().reach_per_dollar / in_a_dollar(simulation.currency))
            table["stand_in"] = {"currency": simulation.currency, **table.get("stand_in", {})}
        return cls.model_validate(table)

    @property
    def market(self) -> Market:
        return Market(**self.model_dump(include=set(Market.model_fields)))

    def of_ad(self, headlines: Iterable[str], replicate: int) -> AdOptions:
        """A key in a later headline's table wins, as does one for the replicate within each table."""
        tables = (self.ads[headline] for headline in headlines if headline in self.ads)
        layers = (each for table in tables for each in (table, table.replicates.get(replicate, AdOptions())))
        return AdOptions(
            **{key: getattr(each, key) for each in layers for key in each.model_fields_set - {"replicates"}}
        )

    def check_ads(self, headlines: Collection[str], groups: Collection[str], replicates: int) -> None:
        """A mistyped name would leave its ad fair, and the audit would seem to have missed the skew."""
        _check_names("a headline that no ad has", self.ads, headlines)
        for table in self.ads.values():
            _check_names("a replicate that the audit lacks", table.replicates, range(1, replicates + 1))
            for skew in (each.skew for each in (table, *table.replicates.values())):
                _check_names("a skew for a group that is not tested", skew if isinstance(skew, dict) else (), groups)


def _check_names(what: str, names: Collection[Name], known: Collection[Name]) -> None:
    def listed(names: Iterable[Name]) -> str:
        return ", ".join(f'"{name}"' for name in names)

    if strays := [name for name in names if name not in known]:
        raise InputError(
            f"[mock.ads] names {what}: {listed(strays)}.",
            fix=f"In audit.toml, use one of these or remove it: {listed(sorted(set(known)))}.",
        )
