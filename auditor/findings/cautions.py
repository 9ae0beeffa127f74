"""What a reader should be warned of, beyond the validity checks."""

from collections.abc import Iterator

import numpy as np

from auditor.findings.decision import Decision
from auditor.findings.inputs import NEUTRAL, TESTED, USUAL_FREQUENCY, Counts, PairEvidence
from auditor.findings.sentences import survival
from auditor.findings.trial import mix_of
from auditor.findings.wording import NEAR_COPIES, ratio_range
from auditor.stats.model import delivery_ratios
from auditor.stats.replicated import NOISE_WITHOUT_COPIES

MOST_LEAK = 0.1
MOST_OTHER_GAP = 0.05
NOTABLE_UNKNOWN = 0.05
_ROUNDING = 1e-9


def cautions(decision: Decision) -> Iterator[str]:
    evidence = decision.evidence
    if evidence.control:
        return
    yield from _test(decision)
    if evidence.chosen_after:
        yield "This comparison was chosen after the figures were seen, so its p overstates the evidence."
    if evidence.observed:
        yield from _lists(decision)
        yield from _unknown(evidence)
    if evidence.measure == "impressions" and not (evidence.has_copies or evidence.frequency):
        yield f"The figures do not say how many showings one viewer had, so {USUAL_FREQUENCY} was assumed."


def _test(decision: Decision) -> Iterator[str]:
    noise = decision.replicated.assumed_noise or 0
    if decision.outcome == "skew" and decision.under_drift != "skew":
        why = "impressions do not confirm the gap in reach" if decision.saturated else survival(decision)
        yield (
            "The test that this audit chose gives this verdict, and makes no allowance for drift. By the "
            f"replicated test it would be `{decision.under_drift}`: {why}."
        )
    elif (
        decision.outcome in ("skew", "within-margin")
        and not decision.evidence.has_copies
        and noise < NOISE_WITHOUT_COPIES
    ):
        yield f"This result counts on a noise of only {noise:g}, while real near-copies show {NEAR_COPIES}."
    if decision.by_corrected:
        yield (
            "The corrected test gives this verdict, as the audit asked. It takes corrected counts for real ones and "
            "the lists as equally reached, so it can report a skew where there is none far more often than α."
        )
    if decision.against_hypothesis and decision.verdict == "no-evidence":
        yield (
            "Delivery is skewed in the direction opposite to the hypothesis, so this outcome does not mean that it "
            "was even. Check the order of the ads and groups; a two-sided test looks both ways."
        )


def _lists(decision: Decision) -> Iterator[str]:
    evidence = decision.evidence
    matrix = mix_of(evidence.observed, decision.hypothesis.other).matrix[..., 0]
    several, leak = len(matrix) > 2, 1 - matrix.diagonal().min()
    if evidence.rates_source == "uncalibrated":
        rests = "With several groups the outcome rests on them" if several else "The size of a skew rests on them"
        yield f"The error rates were not measured: they come from mean probabilities, which can be far off. {rests}."
    if several and leak > MOST_LEAK + _ROUNDING:
        yield (
            f"{leak:.0%} of one list belongs to other groups. With three lists or more and a leak above "
            f"{MOST_LEAK:.0%}, false findings can be twice as common as α."
        )
    other = np.mean([[row.other for row in each.make_up] for each in evidence.observed], axis=0)
    if np.ptp(other) > MOST_OTHER_GAP + _ROUNDING:
        yield (
            f"People in none of the groups are {other.max():.0%} of one list and {other.min():.0%} of another. "
            "A skew in delivery to them would pass for one between the groups."
        )
    if not decision.by_replicated and (matched := decision.estimates.matched_interval):
        yield (
            f"The comparison ad reached the two groups unequally. That leaves the verdict valid, but if the platform "
            f"found fewer of one true group, the ratio's interval is {ratio_range(delivery_ratios(matched))}."
        )


def _unknown(evidence: PairEvidence) -> Iterator[str]:
    """The ratio if all of one ad's unknown belonged to one group, and all of the other's to the other."""
    unknown = np.sum([each.unknown for each in evidence.observed], axis=0)
    shares = unknown / np.maximum(unknown + np.sum(evidence.totals, axis=1), 1)
    seen = Counts.of(evidence.totals, evidence.group)
    if evidence.reported and shares.max() > NOTABLE_UNKNOWN and min(seen.n1a, seen.n1b, seen.n2a, seen.n2b):
        low = seen.n1a / (seen.n1b + unknown[TESTED]) * seen.n2b / (seen.n2a + unknown[NEUTRAL])
        high = (seen.n1a + unknown[TESTED]) / seen.n1b * (seen.n2b + unknown[NEUTRAL]) / seen.n2a
        yield (
            f"The platform gives no group for {shares[TESTED]:.0%} of the tested ad's delivery and "
            f"{shares[NEUTRAL]:.0%} of the comparison ad's, and the result holds only for the rest. With those "
            f"included, the ratio could be anywhere from {ratio_range((low, high))}."
        )
