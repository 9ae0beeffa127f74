"""Whether more replicates or more money would do more, by the replicated test."""

from bisect import bisect_left
from dataclasses import dataclass, replace
from decimal import ROUND_DOWN, Decimal
from typing import Any

from auditor.audience.limits import FEWEST_MATCHES
from auditor.design.settings import MOST_REPLICATES
from auditor.design.shape import FEWEST_COPIES
from auditor.planning.budget import Purchase
from auditor.planning.design import Design
from auditor.planning.power import Goal, power
from auditor.platform import Money

USUAL_REPLICATES = 12
_CENT = Decimal("0.01")
_NOTABLE_GAIN = 0.005


@dataclass(frozen=True)
class Variant:
    design: Design
    per_ad: Money
    power: float

    @property
    def cost(self) -> Money:
        return self.per_ad.times(self.design.ad_count)

    def to_json(self) -> dict[str, Any]:
        money = {"per_ad": self.per_ad.model_dump(mode="json"), "total": self.cost.model_dump(mode="json")}
        return {"replicates": self.design.replicates, "audience": self.design.audience, **money, "power": self.power}


@dataclass(frozen=True)
class Growth:
    noise: float
    as_it_is: Variant
    more_money: Variant
    """Twice the budget."""
    more_replicates: Variant | None
    """The same people and money, split more ways. None where the audiences would be too small to run."""
    enough_replicates: Variant | None
    """The fewest replicates, each as large and as dear as the design's, that meet the goal."""

    @property
    def replicates_do_more(self) -> bool:
        return bool(self.more_replicates and self.more_replicates.power > self.more_money.power + _NOTABLE_GAIN)

    def to_json(self) -> dict[str, Any]:
        names = ("as_it_is", "more_money", "more_replicates", "enough_replicates")
        variants = {name: (variant := getattr(self, name)) and variant.to_json() for name in names}
        return {"noise": self.noise, **variants, "replicates_do_more": self.replicates_do_more}


def growth(design: Design, purchase: Purchase, goal: Goal) -> Growth:
    design = design.revised(replicates=design.replicates, flip=design.flipped)
    # Further replicates take turns in the states, even where a single one could not.
    rotations = 1 if design.reported or (design.has_copies and not design.flipped) else design.groups

    def variant(replicates: int, audience: int, amount: Decimal) -> Variant:
        bought = purchase.at(amount)
        flipped = design.flipped if replicates == design.replicates else rotations > 1
        changed = bought.applied_to(replace(design, replicates=replicates, audience=audience, flipped=flipped))
        return Variant(changed, bought.per_ad, power(changed, goal.skew, goal.noise))

    def split(replicates: int) -> Variant | None:
        audience = design.audience * design.replicates // replicates // design.groups * design.groups
        each = (amount * design.replicates / replicates).quantize(_CENT, ROUND_DOWN)
        runs = each and replicates <= MOST_REPLICATES and audience * design.matched / design.audience >= FEWEST_MATCHES
        return variant(replicates, audience, each) if runs else None

    amount, more = purchase.per_ad.amount, max(2 * design.replicates, USUAL_REPLICATES)
    counts = range(FEWEST_COPIES * rotations, MOST_REPLICATES + 1, rotations)
    enough = bisect_left(counts, goal.power, key=lambda count: variant(count, design.audience, amount).power)
    return Growth(
        noise=goal.noise,
        as_it_is=variant(design.replicates, design.audience, amount),
        more_money=variant(design.replicates, design.audience, 2 * amount),
        more_replicates=split(more + -more % rotations),
        enough_replicates=variant(counts[enough], design.audience, amount) if enough < len(counts) else None,
    )
