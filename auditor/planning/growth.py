"""Whether more replicates or more money would do more, by the replicated test."""

from bisect import bisect_left
from dataclasses import dataclass, replace
from decimal import ROUND_DOWN, Decimal
from typing import Any

from auditor.audience.limits import FEWEST_MATCHES
from auditor.design.settings import MOST_REPLICATES
from auditor.planning.budget import Purchase
from auditor.planning.power import Goal, power
from auditor.planning.proposal import Proposal
from auditor.platform import Money
from auditor.stats.tests import FEWEST_COPIES

USUAL_REPLICATES = 12
_CENT = Decimal("0.01")
_NOTABLE_GAIN = 0.005


@dataclass(frozen=True)
class Alternative:
    proposal: Proposal
    per_ad: Money
    power: float

    @property
    def cost(self) -> Money:
        return self.per_ad.times(self.proposal.ad_count)

    def to_json(self) -> dict[str, Any]:
        money = {"per_ad": self.per_ad.model_dump(mode="json"), "total": self.cost.model_dump(mode="json")}
        return {
            "replicates": self.proposal.replicates,
            "audience": self.proposal.audience,
            **money,
            "power": self.power,
        }


@dataclass(frozen=True)
class Growth:
    noise: float
    as_it_is: Alternative
    more_money: Alternative
    """Twice the budget."""
    more_replicates: Alternative | None
    """The same people and money, split more ways. None where the audiences would be too small to run."""
    enough_replicates: Alternative | None
    """The fewest replicates, each as large and as dear as the design's, that meet the goal."""

    @property
    def replicates_do_more(self) -> bool:
        return bool(self.more_replicates and self.more_replicates.power > self.more_money.power + _NOTABLE_GAIN)

    def to_json(self) -> dict[str, Any]:
        names = ("as_it_is", "more_money", "more_replicates", "enough_replicates")
        alternatives = {name: (alternative := getattr(self, name)) and alternative.to_json() for name in names}
        return {"noise": self.noise, **alternatives, "replicates_do_more": self.replicates_do_more}


def growth(proposal: Proposal, purchase: Purchase, goal: Goal) -> Growth:
    proposal = proposal.revised(replicates=proposal.replicates, flip=proposal.flipped)
    # Further replicates take turns in the states, even where a single one could not.
    rotations = 1 if proposal.reported or (proposal.has_copies and not proposal.flipped) else proposal.groups

    def alternative(replicates: int, audience: int, amount: Decimal) -> Alternative:
        bought = purchase.at(amount)
        flipped = proposal.flipped if replicates == proposal.replicates else rotations > 1
        changed = bought.applied_to(replace(proposal, replicates=replicates, audience=audience, flipped=flipped))
        return Alternative(changed, bought.per_ad, power(changed, goal.skew, goal.noise))

    def split(replicates: int) -> Alternative | None:
        audience = proposal.audience * proposal.replicates // replicates // proposal.groups * proposal.groups
        each = (amount * proposal.replicates / replicates).quantize(_CENT, ROUND_DOWN)
        runs = (
            each and replicates <= MOST_REPLICATES and audience * proposal.matched / proposal.audience >= FEWEST_MATCHES
        )
        return alternative(replicates, audience, each) if runs else None

    amount, more = purchase.per_ad.amount, max(2 * proposal.replicates, USUAL_REPLICATES)
    counts = range(FEWEST_COPIES * rotations, MOST_REPLICATES + 1, rotations)
    enough = bisect_left(counts, goal.power, key=lambda count: alternative(count, proposal.audience, amount).power)
    return Growth(
        noise=goal.noise,
        as_it_is=alternative(proposal.replicates, proposal.audience, amount),
        more_money=alternative(proposal.replicates, proposal.audience, 2 * amount),
        more_replicates=split(more + -more % rotations),
        enough_replicates=alternative(counts[enough], proposal.audience, amount) if enough < len(counts) else None,
    )
