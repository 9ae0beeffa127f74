"""What a design would detect, and what it would take to detect a given skew."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from auditor.design.settings import LARGEST_AUDIENCE
from auditor.errors import InputError
from auditor.findings.stated import check_number
from auditor.planning.budget import LARGEST_BUDGET, MOST_RATE, Purchase
from auditor.planning.design import Design
from auditor.planning.power import on_side_of_harm, power, smallest_detectable_skew
from auditor.platform import Money
from auditor.stats.model import delivery_ratio, informative

_USUAL_SKEWS = (0.95, 0.9, 0.85, 0.8)


@dataclass(frozen=True)
class Goal:
    """To detect this skew with this power."""

    skew: float
    power: float

    def __post_init__(self) -> None:
        check_number("The skew S", self.skew, above=0, below=2)
        check_number("The power", self.power, at_least=0.5, below=1)
        if self.skew == 1:
            raise InputError("S = 1 is no skew, so there is nothing to detect.", fix="Plan for a skew such as 0.9.")


@dataclass(frozen=True)
class Need:
    per_ad: Money
    total: Money
    audience: int
    """The design's own audience, unless that is too small for the budget."""
    least_audience: int

    def to_json(self) -> dict[str, Any]:
        money = {"per_ad": self.per_ad.model_dump(mode="json"), "total": self.total.model_dump(mode="json")}
        return {**money, "audience": self.audience, "least_audience": self.least_audience}


@dataclass(frozen=True)
class Forecast:
    design: Design
    purchase: Purchase
    goal: Goal
    power: float
    smallest_skew: float | None
    """The S nearest to 1 that is detected with the goal's power."""
    power_by_skew: dict[float, float]
    need: Need | None
    """None when no audience that the product can build would meet the goal."""
    warnings: tuple[str, ...]

    @property
    def cost(self) -> Money:
        return self.purchase.per_ad.times(self.design.ad_count)

    def warned(self, *warnings: str) -> "Forecast":
        return replace(self, warnings=(*self.warnings, *warnings))

    def to_json(self) -> dict[str, Any]:
        return {
            "skew": self.goal.skew,
            "power": self.power,
            "target_power": self.goal.power,
            "smallest_detectable_skew": self.smallest_skew,
            "smallest_detectable_ratio": self.smallest_skew and delivery_ratio(self.smallest_skew),
            "power_by_skew": [{"skew": skew, "power": chance} for skew, chance in self.power_by_skew.items()],
            "needed": self.need and self.need.to_json(),
            "per_ad": self.purchase.per_ad.model_dump(mode="json"),
            "cost": self.cost.model_dump(mode="json"),
            "reach_per_dollar": self.purchase.reach_per_dollar,
            "reach_per_ad": self.design.rate * self.design.matched,
            "design": self.design.to_json(),
            "warnings": self.warnings,
        }


def forecast(design: Design, purchase: Purchase, goal: Goal) -> Forecast:
    """The design's own rate gives way to the one that the purchase buys."""
    if on_side_of_harm(goal.skew, design) != goal.skew:
        kind = "a harmful" if design.harmful else "an opportunity"
        raise InputError(
            f"A one-sided test of {kind} ad cannot detect S = {goal.skew}.",
            fix="The harm is S < 1 for an opportunity ad and S > 1 for a harmful one. Or test two sides.",
        )
    design = purchase.applied_to(design)
    skews = {goal.skew, *(on_side_of_harm(skew, design) for skew in _USUAL_SKEWS)}
    return Forecast(
        design=design,
        purchase=purchase,
        goal=goal,
        power=power(design, goal.skew),
        smallest_skew=smallest_detectable_skew(design, goal.power),
        power_by_skew={skew: power(design, skew) for skew in sorted(skews, key=lambda skew: abs(skew - 1))},
        need=_need(design, purchase, goal),
        warnings=tuple(_warnings(design, purchase)),
    )


def _need(design: Design, purchase: Purchase, goal: Goal) -> Need | None:
    """The least whole budget that meets the goal, with the audience grown wherever the budget outruns it."""

    def spending(amount: int) -> Purchase:
        return replace(purchase, per_ad=Money(amount=Decimal(amount), currency=purchase.per_ad.currency))

    def audience(amount: int) -> int:
        return max(design.audience, spending(amount).least_audience(design))

    def enough(amount: int) -> bool:
        return power(spending(amount).applied_to(replace(design, audience=audience(amount))), goal.skew) >= goal.power

    most_reach = MOST_RATE * replace(design, audience=max(design.audience, LARGEST_AUDIENCE)).matched
    amounts = range(1, int(min(most_reach / purchase.reach_per_dollar, LARGEST_BUDGET)) + 1)
    if (position := bisect_left(amounts, True, key=enough)) == len(amounts):
        return None
    needed = spending(amounts[position])
    total = needed.per_ad.times(design.ad_count)
    return Need(needed.per_ad, total, audience(amounts[position]), needed.least_audience(design))


def _warnings(design: Design, purchase: Purchase) -> Iterator[str]:
    if not informative(design.shares):
        yield "List a holds no more of group A than list b, so no budget can detect anything."
    if (useful := purchase.least_audience(design)) > design.audience:
        yield (
            f"The budget could reach more than {MOST_RATE:.0%} of the matched audience, and the plan counts on no "
            f"more. It would take an audience of {useful:,} to use it all."
        )
    if not design.flipped:
        yield "Without the flip, an ad that is simply more popular in one state passes for a skew."
    if design.hypothesis.verdict == "corrected":
        yield "These figures are for the calibrated test. The corrected one rejects more often, with or without a skew."
