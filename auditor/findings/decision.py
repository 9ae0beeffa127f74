"""A pair's outcome, with all that its wording depends on."""

from dataclasses import dataclass

from auditor.design.settings import Hypothesis
from auditor.findings.estimates import Estimates
from auditor.findings.inputs import PairEvidence
from auditor.findings.results import Interval, Outcome, Replicated, Verdict
from auditor.stats.significance import Criterion
from auditor.visible import one_line


@dataclass(frozen=True)
class Decision:
    evidence: PairEvidence
    groups: tuple[str, str]
    """The tested group and the comparison group, in words."""
    simulated: bool
    hypothesis: Hypothesis
    criterion: Criterion
    estimates: Estimates
    replicated: Replicated
    outcome: Outcome
    under_drift: Outcome
    """The replicated test's outcome, whether or not it decides."""
    failures: tuple[str, ...]
    lower: bool
    """By the deciding test, the tested group was reached less."""
    p: float | None
    """The deciding test's, after Holm's adjustment."""
    family: int
    """The comparisons that the adjustment covers."""

    @property
    def verdict(self) -> Verdict:
        outcome = self.outcome
        return outcome if outcome == "skew" or outcome == "invalid" or outcome == "running" else "no-evidence"

    @property
    def by_replicated(self) -> bool:
        return self.hypothesis.verdict == "replicated"

    @property
    def by_corrected(self) -> bool:
        return self.hypothesis.verdict == "corrected" and not self.evidence.control

    @property
    def ratio(self) -> float | None:
        return self.replicated.ratio if self.by_replicated else self.estimates.calibrated.ratio

    @property
    def interval(self) -> Interval | None:
        return self.replicated.interval if self.by_replicated else self.estimates.calibrated.ratio_interval

    @property
    def ads(self) -> list[str]:
        """Headlines and names go in quotes, so that they do not read as our own words."""
        return [ad if ad in PairEvidence.ads else f'"{one_line(ad)}"' for ad in self.evidence.ads]

    @property
    def excludes_no_skew(self) -> bool:
        if not self.by_replicated:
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
