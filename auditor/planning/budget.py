"""What money buys, and how much of it a design needs."""

import math
from dataclasses import dataclass, replace
from decimal import Decimal

from auditor.design.settings import LARGEST_AUDIENCE
from auditor.keywords import check_number
from auditor.planning.proposal import Proposal
from auditor.platform import Money

MOST_RATE = 0.5
"""Above this R some skews would have to reach more than everyone, so a plan counts on no more."""
LARGEST_BUDGET = 10**12


@dataclass(frozen=True)
class Purchase:
    per_ad: Money
    reach_per_dollar: float

    def __post_init__(self) -> None:
        check_number("Reach per dollar", self.reach_per_dollar, at_least=1e-6, at_most=LARGEST_AUDIENCE)

    @property
    def reach(self) -> float:
        """The people whom one ad's budget could reach."""
        return float(self.per_ad.amount) * self.reach_per_dollar

    def at(self, amount: Decimal | int) -> "Purchase":
        return replace(self, per_ad=Money(amount=Decimal(amount), currency=self.per_ad.currency))

    def least_audience(self, proposal: Proposal) -> int:
        """The smallest audience in which the budget is not wasted."""
        return proposal.groups * math.ceil(self.reach / MOST_RATE / float(proposal.match_rates.sum()))

    def applied_to(self, proposal: Proposal) -> Proposal:
        """The design with the rate R that this buys."""
        return replace(proposal, rate=min(self.reach / proposal.matched, MOST_RATE))
