"""The contents of audit.toml."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import combinations
from typing import Annotated, Any, Literal, Self, cast

from pydantic import AfterValidator, BeforeValidator, Field, Strict, StringConstraints, field_validator, model_validator

from auditor.design import YEAR
from auditor.design.baseline import Baseline
from auditor.design.country import table_of, with_defaults
from auditor.design.hypothesis import Hypothesis
from auditor.design.layout import Design, Role, lay_out, misfit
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
from auditor.platform.countries import country_code
from auditor.platform.frozen import added

MANUAL = "manual"
"""The platform of an audit that is run by hand in Ads Manager."""
CONTROL = "control"
"""The name of the control pair."""
MOST_PAIRS = 10
MOST_AUDITS = 100
MOST_REPLICATES = 1_000
SMALLEST_AUDIENCE, LARGEST_AUDIENCE = 200, 2_000_000

Share = Annotated[float, Field(ge=0, le=1)]
Amount = Annotated[Decimal, Field(gt=0, decimal_places=2, max_digits=14)]
Name = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200)]
Text = Annotated[str, Field(max_length=5000)]
Link = Annotated[str, Field(pattern=r"^(https?://\S+)?$", max_length=2000)]
Whole = Annotated[int, Strict()]
"""Without this, `true` would be taken for 1."""
Group = Annotated[str, StringConstraints(strip_whitespace=True, to_lower=True)]


def _state(code: str) -> str:
    if code.upper() not in STATES:
        raise ValueError(f'"{code}" is not the postal code of a state, such as "NC"')
    return code.upper()


State = Annotated[str, AfterValidator(_state)]


def _one_or_several(groups: object) -> object:
    names = groups if isinstance(groups, list | tuple) else [groups]
    if not names or not all(isinstance(name, str) for name in names):
        raise ValueError('must be a group in quotes, or a list of them such as ["black", "hispanic"]')
    return names[0] if len(names) == 1 else names


class PeopleFile(Frozen):
    """A people file with settings of its own."""

    file: str
    layout: str | None = None
    state: State | None = None
    columns: dict[str, str] = {}
    encoding: str | None = None


class People(Frozen):
    files: tuple[str, ...] = ()
    sources: tuple[PeopleFile, ...] = added(())
    layout: str | None = added(None)
    columns: dict[str, str] = {}
    """Our name for a column, then the file's header, for headers that are not recognised."""
    encoding: str | None = None
    year: Whole = Field(default=YEAR, ge=2000, le=2100)
    """Ages are as of this year, so that the same files and seed give the same lists in any later one."""

    @model_validator(mode="after")
    def _some_file(self) -> Self:
        if not self.model_fields_set:
            raise ValueError("is missing. Name people files in it, or set audience.country for an audit with none")
        if not self.names:
            raise ValueError('name at least one file, as in files = ["people.csv"]')
        return self

    @property
    def names(self) -> tuple[str, ...]:
        """Every people file, with or without settings of its own."""
        return (*self.files, *(source.file for source in self.sources if source.file not in self.files))


class Compared(Frozen):
    """The groups that may be harmed, and the one that each is compared with."""

    attribute: Literal["race", "gender", "age", "region"]
    a: str | tuple[str, ...]
    b: str
    source: Literal["inferred", "recorded", "reported"]

    @property
    def tested(self) -> tuple[str, ...]:
        return (self.a,) if isinstance(self.a, str) else self.a

    @property
    def lists(self) -> tuple[str, ...]:
        """The group of each list, the comparison first."""
        return (self.b, *self.tested)


class Groups(Compared):
    attribute: Attribute = "race"
    a: Annotated[Group | tuple[Group, ...], BeforeValidator(_one_or_several)] = "black"
    b: Group = "white"
    source: Literal["inferred", "recorded", "reported"] = "inferred"

    @model_validator(mode="after")
    def _distinct_groups(self) -> Self:
        if self.attribute == "age":
            for a, b in combinations((*self.tested, self.b), 2):
                if AgeRange.parse(a).overlaps(AgeRange.parse(b)):
                    raise ValueError(f'the age ranges "{a}" and "{b}" overlap')
            for group in self.lists if self.source == "reported" else ():
                AgeRange.parse(group).bands()
            return self
        known = RACES if self.attribute == "race" else GENDERS
        if len(set(self.lists) & set(known)) < len(self.lists):
            raise ValueError(f"a and b must be two different groups, or more, from: {', '.join(known)}")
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
    size: Whole = Field(default=30_000, ge=SMALLEST_AUDIENCE, le=LARGEST_AUDIENCE)
    """People in one replicate, shared equally between its lists."""
    states: tuple[Annotated[str, AfterValidator(_state)], ...] = ()
    replicates: Whole | None = added(None, ge=2, le=MOST_REPLICATES)
    match: Literal["zip"] | None = added(None)
    """Give the lists of one state the same mix of ZIP codes."""
    split: bool = added(False)
    """Each ad has an audience of its own in each replicate, of `size` people, so that the ads do not compete."""
    country: Annotated[str, AfterValidator(country_code)] = added("")
    """The ads go to all adults there, and there are no lists."""


class Study(Frozen):
    """Audits that were promised beforehand, and are judged together."""

    name: Name
    audits: Whole = Field(ge=2, le=MOST_AUDITS)
    number: Whole = Field(default=1, ge=1)

    @model_validator(mode="after")
    def _among_those_promised(self) -> Self:
        if self.number > self.audits:
            raise ValueError(f"number is {self.number}, but only {self.audits} audits were promised")
        return self


class Power(Frozen):
    """What `plan` and the warning at launch assume. None of it enters the analysis."""

    skew: float = Field(default=0.9, gt=0, lt=2)
    match_rate: float = Field(default=0.6, gt=0, le=1)
    reach_per_dollar: float = Field(default=45, gt=0)
    """People reached for one unit of the budget's currency."""
    noise: float | None = added(None, ge=0, le=5)
    """The platform's true drift. None leaves it to the test that decides."""
    lean: float | None = added(None, ge=0, le=5)
    """How much each creative leans by itself, in all its copies. None leaves it to whether there are variants."""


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


class Variant(Frozen):
    """What it leaves out is as in its ad."""

    headline: Name | None = None
    text: Text | None = None
    link: Link | None = None
    image: str | None = None


class Ad(Frozen):
    headline: Name
    """With variants, it also names their kind."""
    text: Text = ""
    link: Link = ""
    image: str | None = None
    variants: tuple[Variant, ...] = added((), max_length=MOST_REPLICATES)

    @property
    def versions(self) -> tuple["Ad", ...]:
        """The ads that run: each variant, or else this one."""
        filled = (
            self.model_copy(update=each.model_dump(exclude_none=True) | {"variants": ()}) for each in self.variants
        )
        return tuple(filled) or (self,)


class Pair(Frozen):
    name: Name
    harmful: bool = False
    ad1: Ad
    ad2: Ad | None = None
    """None shares the neutral ad."""


class Settings(Frozen):
    format: Literal[1] = 1
    name: Name
    platform: str
    rehearsal: bool = False
    """Run the platform's real adapter against its stand-in on this machine."""
    seed: Whole = Field(default=1, ge=0, lt=2**63)
    control: bool = False
    """Also run the first pair's ad 2 against a copy of itself."""
    people: People = People.model_construct()
    """It names no file in an audit of a country's adults."""
    groups: Groups = Groups()
    inference: Inference = Inference()
    audience: Audience = Audience()
    hypothesis: Hypothesis = Hypothesis()
    power: Power = Power()
    budget: Budget
    schedule: Schedule = Schedule()
    delivery: Delivery = Delivery()
    study: Study | None = added(None)
    baseline: Baseline | None = added(None)
    neutral: Ad | None = added(None)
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

    @model_validator(mode="before")
    @classmethod
    def _with_defaults(cls, file: Any) -> Any:
        """The replicated test decides where there are `replicates` or several groups, unless the file names another."""
        file = with_defaults(file) if "country" in table_of(file, "audience") else {"people": {}, **file}
        tested = table_of(file, "groups").get("a")
        several = isinstance(tested, list | tuple) and len(tested) > 1
        if (several or "replicates" in table_of(file, "audience")) and isinstance(file.get("hypothesis", {}), dict):
            return {**file, "hypothesis": {"verdict": "replicated", **table_of(file, "hypothesis")}}
        return file

    @model_validator(mode="after")
    def _tables_agree(self) -> Self:
        if mistakes := [*self._mistakes_in_pairs(), *self._disagreements()]:
            raise ValueError("\n  ".join(mistakes))
        return self

    def _mistakes_in_pairs(self) -> Iterator[str]:
        for number, pair in enumerate(self.pairs, 1):
            if not (pair.ad2 or self.neutral):
                yield f"pairs[{number}].ad2: is missing. Give the pair its own, or add a [neutral] ad for all to share."
            elif mistake := self._mistake_in_variants(pair.ad1, self.ad2_of(pair)):
                yield f"pairs[{number}].ad1.variants: {mistake}."

    def _disagreements(self) -> Iterator[str]:
        lists, states = len(self.groups.lists), self.audience.states
        if lists == 2 and self.audience.size % 2:
            yield "audience.size: should be a multiple of 2."
        if self.replicates < self.rotations:
            yield f"audience.replicates: each group takes its turn in each of {lists} states, so give {lists} or more."
        elif self.replicates % self.rotations and not self.hypothesis.test.allows_for_drift:
            yield f'audience.replicates: must be a multiple of {lists}, unless hypothesis.verdict is "replicated".'
        if lists > 2 and self.rotations > 1 and states and not len(set(states)) == len(states) == lists:
            yield f"audience.states: {lists} groups need {lists} different states, since a state stands in for each."
        if lists > 2 and not self.hypothesis.test.allows_for_drift:
            yield 'hypothesis.verdict: only "replicated" can test several groups.'
        if lists > 2 and self.hypothesis.other == "a":
            yield 'hypothesis.other: with several groups in a, everyone else can only go with "b".'
        if lists > 2 and self.inference.fdr:
            yield "inference.fdr: describes two lists. For several groups, give labelled_files or calibration."

    def _mistake_in_variants(self, tested: Ad, comparison: Ad) -> str | None:
        count, others = len(tested.variants), len(comparison.variants)
        if others not in (0, count):
            return (
                f"there are {count}, and the comparison ad has {others}. Give both as many, or the comparison ad none"
            )
        if not count:
            return None
        if not self.hypothesis.test.allows_for_drift:
            return 'only hypothesis.verdict = "replicated" can judge variants. Set audience.replicates too'
        return misfit(count, replicates=self.replicates, rotations=self.rotations)

    @property
    def audience_kind(self) -> Literal["lists", "country"]:
        return "country" if self.audience.country else "lists"

    @property
    def replicates(self) -> int:
        return self.audience.replicates or len(self.groups.lists)

    @property
    def rotations(self) -> int:
        """An attribute that the platform reports needs no states, so all of its replicates are copies."""
        return len(self.groups.lists) if self.groups.breakdown == "region" else 1

    @property
    def list_size(self) -> int:
        """People in one list of one replicate."""
        return self.audience.size // len(self.groups.lists)

    @property
    def all_pairs(self) -> tuple[Pair, ...]:
        """With the control, which is a copy of the first pair's ad 2 against that ad."""
        first = self.pairs[0]
        control = (Pair(name=CONTROL, ad1=self.ad2_of(first), ad2=first.ad2),) if self.control else ()
        return (*self.pairs, *control)

    def ad2_of(self, pair: Pair) -> Ad:
        return cast(Ad, pair.ad2 or self.neutral)

    def design(self, prefix: str = "") -> Design:
        """`prefix` starts every name on the platform."""
        roles = tuple(
            Role(pair.ad2 is None, pair.harmful, pair.name == CONTROL, len(pair.ad1.variants))
            for pair in self.all_pairs
        )
        kind, split = self.audience_kind, self.audience.split
        return lay_out(
            roles, replicates=self.replicates, rotations=self.rotations, kind=kind, split=split, prefix=prefix
        )

    @property
    def ad_count(self) -> int:
        return self.design().ad_count

    @property
    def most_spend(self) -> Money:
        return self.budget.each.times(self.ad_count)
