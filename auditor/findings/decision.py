"""A pair's outcome, with all that its wording depends on."""

from dataclasses import dataclass
from functools import cached_property

from auditor.findings.estimates import Estimates, interval_of
from auditor.findings.evidence import Check, PairEvidence
from auditor.findings.judge import Comparison
from auditor.findings.results import Interval, Outcome, Replicated, Verdict, finite
from auditor.stats.model import delivery_ratios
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

    @cached_property
    def interval(self) -> Interval | None:
        return interval_of(self.test.interval(self.comparison.trial)) if comparable(self.comparison) else None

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
        return [ad if ad in PairEvidence.ads else f'"{one_line(ad)}"' for ad in self.evidence.ads]

    @property
    def excludes_no_skew(self) -> bool:
        if not self.test.allows_for_drift:
            return abs(self.estimates.calibrated.z or 0) > self.criterion.critical
        p, alpha = self.replicated.p, self.criterion.alpha
        low, high = self.interval or (0, None)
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
    def saturated(self) -> bool:
        """Reach shows a skew that impressions do not."""
        holm_p = self.replicated.holm_p
        return self.under_drift == "inconclusive" and holm_p is not None and holm_p <= self.criterion.alpha

    @property
    def within_margin(self) -> bool:
        margin_p = self.replicated.holm_margin_p
        return margin_p is not None and margin_p <= self.criterion.alpha
