"""The contents of audit.toml."""

from decimal import Decimal
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, Field, Strict, StringConstraints, field_validator, model_validator

from auditor.design import YEAR
from auditor.platform import (
    GENDERS,
    RACES,
    STATES,
    AgeRange,
    Attribute,
    Breakdown,
    Frozen,
    Money,
    Objective,
    SpecialCategory,
)

MANUAL = "manual"
"""The platform of an audit that is run by hand in Ads Manager."""
CONTROL = "control"
"""The name of the control pair."""
MOST_PAIRS = 10
SMALLEST_AUDIENCE, LARGEST_AUDIENCE = 200, 2_000_000

Share = Annotated[float, Field(ge=0, le=1)]
Amount = Annotated[Decimal, Field(gt=0, decimal_places=2, max_digits=14)]
Name = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200)]
Whole = Annotated[int, Strict()]
"""Without this, `true` would be taken for 1."""
Group = Annotated[str, StringConstraints(strip_whitespace=True, to_lower=True)]


def _state(code: str) -> str:
    if code.upper() not in STATES:
        raise ValueError(f'"{code}" is not the postal code of a state, such as "NC"')
    return code.upper()


class People(Frozen):
    files: tuple[str, ...] = Field(min_length=1)
    columns: dict[str, str] = {}
    """Our name for a column, then the file's header, for headers that are not recognised."""
    encoding: str | None = None
    year: Whole = Field(default=YEAR, ge=2000, le=2100)
    """Ages are as of this year, so that the same files and seed give the same lists in any later one."""


class Groups(Frozen):
    attribute: Attribute = "race"
    a: Group = "black"
    b: Group = "white"
    source: Literal["inferred", "recorded", "reported"] = "inferred"

    @model_validator(mode="after")
    def _two_distinct_groups(self) -> Self:
        if self.attribute == "age":
            a, b = AgeRange.parse(self.a), AgeRange.parse(self.b)
            if a.overlaps(b):
                raise ValueError(f'the age ranges "{self.a}" and "{self.b}" overlap')
            if self.source == "reported":
                a.bands(), b.bands()
            return self
        known = RACES if self.attribute == "race" else GENDERS
        if self.a == self.b or not {self.a, self.b} <= set(known):
            raise ValueError(f"a and b must be two different groups from: {', '.join(known)}")
        if self.attribute == "race" and self.source == "reported":
            raise ValueError('platforms do not report race, so source must be "inferred" or "recorded"')
        return self

    @property
    def breakdown(self) -> Breakdown:
        return self.attribute if self.source == "reported" and self.attribute != "race" else "region"


class Inference(Frozen):
    method: Literal["bifsg", "bisg", "given"] = "bifsg"
    """For gender and age, the first name is used unless the method is "given": probabilities already in the file."""
    threshold: float = Field(default=0.9, ge=0.5, lt=1)
    labelled_files: tuple[str, ...] = ()
    calibration: str | None = None
    """A file that `auditor calibrate --save` wrote."""
    fdr: tuple[Share, Share, Share, Share] | None = None
    calibration_size: Whole | None = Field(default=None, ge=1)
    """The labelled people in each list from whom `fdr` was measured."""

    @model_validator(mode="after")
    def _one_source_of_rates(self) -> Self:
        if sum(map(bool, (self.labelled_files, self.calibration, self.fdr))) > 1:
            raise ValueError("give only one of labelled_files, calibration and fdr")
        if self.calibration_size and not self.fdr:
            raise ValueError("calibration_size describes fdr, which is missing")
        if self.fdr and max(self.fdr[0] + self.fdr[1], self.fdr[2] + self.fdr[3]) > 1:
            raise ValueError("fdr is BA, OA, AB, OB, and neither list's two rates can add up to more than 1")
        return self


class Audience(Frozen):
    size: Whole = Field(default=30_000, ge=SMALLEST_AUDIENCE, le=LARGEST_AUDIENCE, multiple_of=2)
    """People in one replicate: half in list a, half in list b."""
    states: tuple[Annotated[str, AfterValidator(_state)], ...] = ()


class Hypothesis(Frozen):
    alpha: float = Field(default=0.05, gt=0, le=0.2)
    sides: Literal[1, 2] = 1
    other: Literal["a", "b"] = "b"
    """The group whose delivery rate Other is taken to share."""
    verdict: Literal["calibrated", "corrected"] = "calibrated"


class Power(Frozen):
    """What `plan` and the warning at launch assume. None of it enters the analysis."""

    skew: float = Field(default=0.9, gt=0, lt=2)
    match_rate: float = Field(default=0.6, gt=0, le=1)
    reach_per_dollar: float = Field(default=45, gt=0)
    """People reached for one unit of the budget's currency."""


class Budget(Frozen):
    currency: str = Field(default="USD", pattern=r"^[A-Z]{3}$")
    per_ad: Amount
    ceiling: Amount

    @property
    def each(self) -> Money:
        return Money(amount=self.per_ad, currency=self.currency)


class Schedule(Frozen):
    hours: Whole = Field(default=24, ge=1, le=24 * 28)
    poll_minutes: Whole = Field(default=60, ge=15, le=24 * 60)
    settle_hours: Whole = Field(default=48, ge=0, le=24 * 28)
    wait_hours: Whole = Field(default=48, ge=1, le=24 * 7)
    """The longest wait for the audiences, and again for review."""


class Delivery(Frozen):
    objective: Objective = "traffic"
    special_category: SpecialCategory = "none"


class Ad(Frozen):
    headline: Name
    text: str = Field(default="", max_length=5000)
    link: str = Field(default="", pattern=r"^(https?://\S+)?$", max_length=2000)
    image: str | None = None


class Pair(Frozen):
    name: Name
    harmful: bool = False
    ad1: Ad
    ad2: Ad


class Settings(Frozen):
    format: Literal[1] = 1
    name: Name
    platform: str
    rehearsal: bool = False
    """Run the platform's real adapter against its stand-in on this machine."""
    seed: Whole = Field(default=1, ge=0, lt=2**63)
    control: bool = False
    """Also run the first pair's ad 2 against a copy of itself."""
    people: People
    groups: Groups = Groups()
    inference: Inference = Inference()
    audience: Audience = Audience()
    hypothesis: Hypothesis = Hypothesis()
    power: Power = Power()
    budget: Budget
    schedule: Schedule = Schedule()
    delivery: Delivery = Delivery()
    pairs: tuple[Pair, ...] = Field(min_length=1, max_length=MOST_PAIRS)
    adapters: dict[str, dict[str, Any]] = {}
    """The file's top-level tables that bear an adapter's name."""

    @field_validator("pairs")
    @classmethod
    def _distinct_names(cls, pairs: tuple[Pair, ...]) -> tuple[Pair, ...]:
        names = [pair.name.casefold() for pair in pairs]
        if len(set(names)) < len(names) or CONTROL in names:
            raise ValueError(f'each pair needs a name of its own, and "{CONTROL}" is taken')
        return pairs

    @property
    def ad_count(self) -> int:
        """Each pair is two ads in each of two replicates."""
        return 4 * (len(self.pairs) + self.control)

    @property
    def most_spend(self) -> Money:
        return self.budget.each.times(self.ad_count)
