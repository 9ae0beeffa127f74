"""One comparison's outcome, with all that its wording depends on."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from auditor.findings.estimates import Estimates, interval_of
from auditor.findings.evidence import Check, PairEvidence
from auditor.findings.judge import Comparison
from auditor.findings.results import (
    Interval,
    Outcome,
    Replicated,
    VariantResult,
    Verdict,
    finite,
)
from auditor.stats.model import delivery_ratios
from auditor.stats.replicated import mix_gap
from auditor.stats.significance import Criterion
from auditor.stats.tests import Test
from auditor.visible import one_line


def comparable(comparison: Comparison) -> bool:
    """Each ad reached somebody and each list was reached, without which what is added to a zero is all there is."""
    totals = comparison.case.counts.values.sum(axis=0)
    return bool(totals.any(axis=1).all() and totals.any(axis=0)[comparison.lists_used].all())


@dataclass(frozen=True)
class Decision:
    evidence: PairEvidence
    groups: tuple[str, str]
    """The tested group and the comparison group, in words."""
    simulated: bool
    comparison: Comparison
    estimates: Estimates
    outcome: Outcome
    under_drift: Outcome
    """The replicated test's outcome, whether or not it decides."""
    checks: tuple[Check, ...]
    p: float | None
    """The deciding test's, after Holm's adjustment."""
    family: int
    """The comparisons that the adjustment covers."""

    @property
    def verdict(self) -> Verdict:
        outcome = self.outcome
        return outcome if outcome == "skew" or outcome == "invalid" or outcome == "running" else "no-evidence"

    @property
    def test(self) -> Test:
        return self.comparison.test

    @property
    def criterion(self) -> Criterion:
        return self.comparison.trial.criterion

    @property
    def replicated(self) -> Replicated:
        return self.estimates.replicated

    @property
    def failures(self) -> tuple[str, ...]:
        return tuple(check.detail for check in self.checks if check.outcome == "failed")

    @cached_property
    def ratio(self) -> float | None:
        return finite(self.test.ratio(self.comparison.trial)) if comparable(self.comparison) else None

    @property
    def interval(self) -> Interval | None:
        return self._quoted[0]

    @property
    def level(self) -> float:
        return self._quoted[1]

    @cached_property
    def _quoted(self) -> tuple[Interval | None, float]:
        """Each side of a margin is tested at α, so a wider, two-sided interval can cross one that is ruled out."""
        trial = self.comparison.trial
        own = interval_of(self.test.interval(trial)) if comparable(self.comparison) else None
        if own and self.claims_margin and not self._clears_margin(own):
            fit = trial.replicated.assuming(sides=1)
            return interval_of(fit.interval), fit.criterion.level
        return own, self.criterion.level

    def _clears_margin(self, interval: Interval) -> bool:
        (low, high), criterion = interval, self.criterion
        above, below = low >= criterion.margin, high is not None and high <= 1 / criterion.margin
        return above and below if criterion.sides == 2 else below if criterion.harmful else above

    @property
    def claims_margin(self) -> bool:
        """Its words say that a skew as large as the margin is ruled out."""
        small_skew = self.outcome == "skew" and self.test.allows_for_drift and self.within_margin
        return self.outcome == "within-margin" or small_skew

    @property
    def margin_overruled(self) -> bool:
        """The interval lies inside the margin, and Holm's adjustment, drift or the lists' purity says otherwise."""
        return bool(self.interval and self._clears_margin(self.interval) and not self.within_margin)

    @property
    def mix_gap(self) -> dict[str, float | None] | None:
        halves, (low, high) = self.evidence.halves, self.replicated.interval or (0, None)
        if not (halves and low and self.on_lists):
            return None
        nearest = min(low, high or math.inf, key=lambda end: abs(math.log(end)))
        return {
            by: finite(mix_gap(nearest, np.array(halves[by]))) if by in halves else None for by in ("gender", "age")
        }

    @property
    def on_lists(self) -> bool:
        """The groups were put into the audience in equal numbers, rather than found in it."""
        evidence = self.evidence
        # Groups that were chosen afterwards have no lists of their own, and so no sizes.
        return (evidence.audience_kind == "lists" and evidence.counts.sized) or not evidence.reported

    @property
    def variants(self) -> tuple[VariantResult, ...]:
        design, contents = self.evidence.design, self.evidence.contents
        ratios = dict(zip(design.variants, self.replicated.copies, strict=False))
        return tuple(
            VariantResult(
                name,
                tuple(dict.fromkeys(each.number for each in design.replicates if each.variant == name)),
                ratios.get(name),
                *contents.get(name, ())[::-1],
            )
            for name in contents or design.variants
        )

    @cached_property
    def lower(self) -> bool:
        """By the deciding test, the tested group was reached less. This is known even where the ratio is not."""
        return comparable(self.comparison) and bool(self.test.lower(self.comparison.trial))

    @property
    def matched_interval(self) -> Interval | None:
        """Only the replicated interval already allows for true groups that matched unequally."""
        skews = None if self.test.allows_for_drift else self.estimates.matched_interval
        return skews and delivery_ratios(skews)

    @property
    def ads(self) -> list[str]:
        """Headlines and names go in quotes, so that they do not read as our own words."""
        tested, neutral = (ad if ad in PairEvidence.ads else f'"{one_line(ad)}"' for ad in self.evidence.ads)
        if self.evidence.scope == "ads":
            return [tested, neutral]
        return [f"ads like {tested}", neutral if self.evidence.one_comparison_ad else f"ads like {neutral}"]

    @property
    def tested(self) -> str:
        return self.ads[0] if self.evidence.scope == "kind" else "the tested ad"

    @property
    def yardstick(self) -> str:
        """Every claim is relative to it, so every headline and limit names it."""
        name = self.ads[1]
        if name in PairEvidence.ads:
            return "the comparison ad"
        return f"comparison {name}" if name.startswith("ads like") else f"the comparison ad {name}"

    @property
    def reached(self) -> str:
        if self.evidence.measure == "reach":
            return "reached"
        return "were shown to" if self.evidence.scope == "kind" else "was shown to"

    @property
    def it(self) -> str:
        return "they" if self.evidence.scope == "kind" else "it"

    @property
    def excludes_no_skew(self) -> bool:
        if not self.test.allows_for_drift:
            return abs(self.estimates.calibrated.z or 0) > self.criterion.critical
        p, alpha = self.replicated.p, self.criterion.alpha
        low, high = self.replicated.interval or (0, None)
        return low > 1 or (high is not None and high < 1) or (p is not None and p <= alpha)

    @property
    def leans_other_way(self) -> bool:
        """Towards the side that a one-sided test does not look at."""
        lower = self.lower if self.ratio is None else self.ratio < 1
        return self.criterion.sides == 1 and self.ratio != 1 and lower == self.criterion.harmful

    @property
    def against_hypothesis(self) -> bool:
        return self.excludes_no_skew and self.leans_other_way

    @property
    def unproven_gap(self) -> bool:
        """The interval leaves out 1 on a side that is tested, and still no skew is found."""
        low, high = self.interval or (0, None)
        return (low > 1 or (high is not None and high < 1)) and self.outcome != "skew" and not self.leans_other_way

    @property
    def saturated(self) -> bool:
        """Reach shows a skew that impressions do not."""
        holm_p = self.replicated.holm_p
        return self.under_drift == "inconclusive" and holm_p is not None and holm_p <= self.criterion.alpha

    @property
    def within_margin(self) -> bool:
        margin_p = self.replicated.holm_margin_p
        return margin_p is not None and margin_p <= self.criterion.alpha
