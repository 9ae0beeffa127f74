"""What a design would detect, and what it would take to detect a given skew."""

import math
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import asdict, dataclass, replace
from decimal import ROUND_DOWN, Decimal
from typing import Any

from auditor.audience.limits import ENOUGH_MATCHES, FEWEST_MATCHES
from auditor.design.layout import ENOUGH_VARIANTS, USUAL_VARIANTS
from auditor.design.settings import LARGEST_AUDIENCE, MOST_REPLICATES
from auditor.findings.words.terms import NEAR_COPIES
from auditor.planning.power import (
    ROUGHLY,
    USUAL_NOISE,
    Goal,
    false_findings,
    on_side_of_harm,
    power,
    smallest_detectable_skew,
)
from auditor.planning.proposal import LARGEST_BUDGET, MOST_AUDIENCE, MOST_RATE, Proposal, Purchase
from auditor.platform import Money
from auditor.stats.model import delivery_ratio
from auditor.stats.tests import FEWEST_COPIES

USUAL_REPLICATES = 12
_CENT = Decimal("0.01")
_NOTABLE_GAIN = 0.005
_USUAL_SKEWS = (0.95, 0.9, 0.85, 0.8)
_USUAL_NOISES = (0, 0.07, 0.1, USUAL_NOISE, 0.3)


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
            "variants": self.proposal.variants,
            "audience": self.proposal.list_audience,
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
    """The same people and money, split more ways. None where the audiences or budgets would be too small to run."""
    enough_replicates: Alternative | None
    """The fewest replicates, each as large and as dear as the design's, that meet the goal."""
    more_variants: Alternative | None
    """The same people and money, with a variant for each replicate. None where there are no variants."""

    @property
    def variants_do_more(self) -> bool:
        rivals = (each.power for each in (self.more_money, self.more_replicates) if each)
        return bool(self.more_variants and self.more_variants.power > max(rivals) + _NOTABLE_GAIN)

    @property
    def replicates_do_more(self) -> bool:
        return bool(self.more_replicates and self.more_replicates.power > self.more_money.power + _NOTABLE_GAIN)

    def to_json(self) -> dict[str, Any]:
        names = ("as_it_is", "more_money", "more_replicates", "enough_replicates", "more_variants")
        alternatives = {name: (alternative := getattr(self, name)) and alternative.to_json() for name in names}
        better = {"replicates_do_more": self.replicates_do_more, "variants_do_more": self.variants_do_more}
        return {"noise": self.noise, **alternatives, **better}


def growth(proposal: Proposal, purchase: Purchase, goal: Goal) -> Growth:
    proposal = proposal.revised(replicates=proposal.replicates, flip=proposal.flipped)
    # Further replicates take turns in the states, even where a single one could not.
    rotations = 1 if proposal.reported or (proposal.has_copies and not proposal.flipped) else proposal.groups

    amount, variants = purchase.per_ad.amount, proposal.variants

    def alternative(replicates: int, audience: int, amount: Decimal, variants: int = variants) -> Alternative:
        bought = purchase.at(amount)
        flipped = proposal.flipped if replicates == proposal.replicates else rotations > 1
        changed = replace(proposal, replicates=replicates, audience=audience, flipped=flipped, variants=variants)
        changed = bought.applied_to(changed)
        return Alternative(changed, bought.per_ad, power(changed, goal.skew, goal.noise))

    def divided(replicates: int, variants: int = variants) -> Alternative | None:
        audience = proposal.audience * proposal.replicates // replicates // proposal.groups * proposal.groups
        each = (amount * proposal.replicates / replicates).quantize(_CENT, ROUND_DOWN)
        matched = audience * proposal.matched / proposal.audience
        runs = each >= max(purchase.minimum, _CENT) and replicates <= MOST_REPLICATES and matched >= FEWEST_MATCHES
        return alternative(replicates, audience, each, variants) if runs else None

    # Each pair of variants runs equally often in every rotation.
    step, more = rotations * max(variants, 1), max(2 * proposal.replicates, USUAL_REPLICATES)
    counts = range(max(FEWEST_COPIES * rotations, step), MOST_REPLICATES + 1, step)
    enough = bisect_left(counts, goal.power, key=lambda count: alternative(count, proposal.audience, amount).power)
    varied = proposal.replicates if variants < proposal.replicates else 2 * variants
    return Growth(
        noise=goal.noise,
        as_it_is=alternative(proposal.replicates, proposal.audience, amount),
        more_money=alternative(proposal.replicates, proposal.audience, 2 * amount),
        more_replicates=divided(more + -more % step),
        enough_replicates=alternative(counts[enough], proposal.audience, amount) if enough < len(counts) else None,
        more_variants=divided(varied, varied) if variants else None,
    )


@dataclass(frozen=True)
class UnderNoise:
    noise: float
    power: float
    false_findings: float


@dataclass(frozen=True)
class Need:
    per_ad: Money
    total: Money
    audience: int | None
    """The design's own audience, unless that is too small for the budget. Both are None for a country's adults."""
    least_audience: int | None

    def to_json(self) -> dict[str, Any]:
        money = {"per_ad": self.per_ad.model_dump(mode="json"), "total": self.total.model_dump(mode="json")}
        return {**money, "audience": self.audience, "least_audience": self.least_audience}


@dataclass(frozen=True)
class Forecast:
    proposal: Proposal
    purchase: Purchase
    goal: Goal
    power: float
    smallest_skew: float | None
    """The S nearest to 1 that is detected with the goal's power."""
    power_by_skew: dict[float, float]
    need: Need | None
    """None when no audience that the product can build would meet the goal."""
    by_noise: tuple[UnderNoise, ...]
    growth: Growth
    warnings: tuple[str, ...]
    study: Alternative | None = None
    """All the audits that were promised, judged as one."""

    def in_study(self, audits: int) -> "Forecast":
        whole = replace(self.proposal, audits=audits)
        study = Alternative(whole, self.purchase.per_ad, power(whole, self.goal.skew, self.goal.noise))
        few = ["A study of two audits without variants has one degree of freedom, and so little power."]
        return replace(self, study=study).warned(*(few if audits == 2 and not whole.variants else ()))

    @property
    def cost(self) -> Money:
        return self.purchase.per_ad.times(self.proposal.ad_count)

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
            "noise": self.goal.noise,
            "power_by_noise": [asdict(each) for each in self.by_noise],
            "scope": "kind" if self.proposal.variants else "ads",
            "study": self.study and {"audits": self.study.proposal.audits, **self.study.to_json()},
            "growth": self.growth.to_json(),
            "needed": self.need and self.need.to_json(),
            "per_ad": self.purchase.per_ad.model_dump(mode="json"),
            "cost": self.cost.model_dump(mode="json"),
            "reach_per_dollar": self.purchase.reach_per_dollar,
            "reach_per_ad": self.proposal.rate * self.proposal.matched,
            "design": self.proposal.to_json(),
            "warnings": self.warnings,
        }


def forecast(proposal: Proposal, purchase: Purchase, goal: Goal) -> Forecast:
    """The design's own rate gives way to the one that the purchase buys."""
    proposal = purchase.applied_to(proposal)
    skews = {goal.skew, *(on_side_of_harm(skew, proposal) for skew in _USUAL_SKEWS)}
    noise = goal.noise
    by_noise = tuple(
        UnderNoise(each, power(proposal, goal.skew, each), false_findings(proposal, each))
        for each in sorted({noise, *_USUAL_NOISES})
    )
    return Forecast(
        proposal=proposal,
        purchase=purchase,
        goal=goal,
        power=power(proposal, goal.skew, noise),
        smallest_skew=smallest_detectable_skew(proposal, goal.power, noise),
        power_by_skew={skew: power(proposal, skew, noise) for skew in sorted(skews, key=lambda skew: abs(skew - 1))},
        need=_need(proposal, purchase, goal),
        by_noise=by_noise,
        growth=growth(
            proposal, purchase, goal if noise or proposal.test.allows_for_drift else replace(goal, noise=USUAL_NOISE)
        ),
        warnings=tuple(_warnings(proposal, purchase)),
    )


def _need(proposal: Proposal, purchase: Purchase, goal: Goal) -> Need | None:
    """The least whole budget that meets the goal, with the audience grown wherever the budget outruns it."""

    def audience(amount: int) -> int:
        return max(proposal.audience, purchase.at(amount).least_audience(proposal))

    def enough(amount: int) -> bool:
        grown = purchase.at(amount).applied_to(replace(proposal, audience=min(audience(amount), MOST_AUDIENCE)))
        return power(grown, goal.skew, goal.noise, effort=ROUGHLY) >= goal.power

    most_reach = MOST_RATE * replace(proposal, audience=max(proposal.audience, LARGEST_AUDIENCE)).matched
    amounts = range(
        math.ceil(purchase.minimum) or 1, int(min(most_reach / purchase.reach_per_dollar, LARGEST_BUDGET)) + 1
    )
    if (position := bisect_left(amounts, True, key=enough)) == len(amounts):
        return None
    needed = purchase.at(amounts[position])
    total = needed.per_ad.times(proposal.ad_count)
    if proposal.audience_kind == "country":
        return Need(needed.per_ad, total, None, None)
    return Need(needed.per_ad, total, audience(amounts[position]), needed.least_audience(proposal))


def _warnings(proposal: Proposal, purchase: Purchase) -> Iterator[str]:
    if not proposal.informative:
        yield "A list holds no more of its own group than another list does, so no budget can detect anything."
    if purchase.per_ad.amount < purchase.minimum:
        yield f"The ad account takes no budget under {purchase.at(purchase.minimum).per_ad} an ad for this schedule."
    if (useful := purchase.least_audience(proposal)) > proposal.audience:
        yield (
            f"The budget could reach more than {MOST_RATE:.0%} of the matched audience, and the plan counts on no "
            f"more. It would take an audience of {useful:,} to use it all."
        )
    if proposal.matched < ENOUGH_MATCHES:
        found = f"The platform would find about {proposal.matched:,.0f} people in each audience."
        yield f"{found} It runs no ad under {FEWEST_MATCHES}, and may deliver poorly under {ENOUGH_MATCHES:,}."
    yield from _drift(proposal)
    if 0 < proposal.variants < ENOUGH_VARIANTS:
        yield (
            f"{proposal.variants} variants are weak. Make {USUAL_VARIANTS} if you can, and at least {ENOUGH_VARIANTS}."
        )
    if proposal.one_comparison_ad:
        yield (
            "The comparison ad has no variants, so the claim is only against that one ad, whose own lean passes "
            "for skew."
        )
    if not (proposal.flipped or proposal.reported):
        yield "Without the flip, an ad that is simply more popular in one state passes for a skew."
    if proposal.test.overstates:
        yield "The corrected test rejects more often than α even without a skew, so not all of that rate is power."


def _drift(proposal: Proposal) -> Iterator[str]:
    real = f"Real near-copies of one ad show a noise of {NEAR_COPIES}"
    if not proposal.test.allows_for_drift:
        lack = "This design has no copies, and its" if not proposal.has_copies else "This design's"
        yield (
            f"{lack} verdict makes no allowance for drift. {real}, and at {USUAL_NOISE} about "
            f"{false_findings(proposal, USUAL_NOISE):.0%} of audits of fair ads would have a finding. Set "
            'audience.replicates (or --replicates), and let hypothesis.verdict be "replicated".'
        )
    elif not proposal.has_copies:
        yield (
            f"This design has no copies, so it cannot measure drift and assumes a noise of {proposal.assumed_noise:g}. "
            f"{real}. A skew that is not far beyond that is `unreplicated`. Use more replicates."
        )
