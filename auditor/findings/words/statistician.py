"""For a statistician: what an interval rules out, and why the analyses differ or are undefined."""

from collections.abc import Iterator

from auditor.findings.decision import Decision, comparable
from auditor.findings.estimates import Estimates
from auditor.findings.words.terms import capital, level_words, p_words, ratio_range, ratio_words, skew_range
from auditor.stats.calibrated import reached_unequally
from auditor.stats.tests import Trial

_NOTABLE_GAP = 0.02
_LOPSIDED = 3


def ruled_out(decision: Decision) -> str | None:
    if decision.verdict in ("invalid", "running"):
        return None
    calibrated, interval = decision.estimates.calibrated, decision.interval
    if interval is None:
        return "No skew fits these figures and error rates, so there is no interval to rule one in or out."
    if calibrated.interval is None or interval != calibrated.ratio_interval or decision.test.allows_for_drift:
        what, (low, high), left = "a delivery ratio", interval, f"one of {ratio_range(interval)}"
        outside = ([f"below {ratio_words(low)}"] if low > 0 else []) + ([f"above {ratio_words(high)}"] if high else [])
    else:
        what, (low, high) = "S", calibrated.interval
        left = f"S from {skew_range(calibrated.interval)}, which is a delivery ratio of {ratio_range(interval)}"
        outside = ([f"below {low:.3f}"] if low > 0 else []) + ([f"above {high:.3f}"] if high < 2 else [])
    excluded = f"rules out {what} {' and '.join(outside)}" if outside else "rules out no skew at all"
    rates = "unmeasured error rates" if decision.evidence.rates_source == "uncalibrated" else "error rates"
    provisos = ["for this comparison alone"] if decision.family > 1 else []
    provisos += [] if decision.comparison.case.exact else [f"if the {rates} are right"]
    opening = f"{capital(', and '.join(provisos))}, the" if provisos else "The"
    return f"{opening} {level_words(decision.level)} {excluded}. It does not rule out {left}."


def explanations(decision: Decision) -> Iterator[str]:
    evidence, trial = decision.evidence, decision.comparison.trial
    if not evidence.design.replicates:
        return
    if not comparable(decision.comparison):
        yield "An ad or a group has no delivery at all, so there is nothing to compare and every analysis is undefined."
        return
    if evidence.counts.has_zero:
        yield "A count is 0, so half a step is added to each count of its replicate."
    if trial.two_groups and not trial.make_up.informative.all():
        yield "S is undefined, because list a holds no more of group A than list b. Each z compares only the lists."
        return
    if trial.two_groups and not evidence.reported:
        yield from _outside_the_model(decision.estimates)
    if evidence.control:
        return
    if trial.two_groups and not evidence.reported:
        yield from _differences(trial, decision.estimates, decision)
    if trial.two_groups and decision.test.allows_for_drift:
        yield "Only the replicated test allows for drift. The others allow for counting error alone, and do not decide."
    yield from _lopsided_reference(decision)
    yield from _interval_against_verdict(decision)
    if decision.level != decision.criterion.level:
        yield (
            f"Each side of the margin is tested at α, so the result quotes the {level_words(decision.level)}. The "
            f"{level_words(decision.criterion.level)} belongs to the two-sided test of no skew, and can cross "
            "the margin."
        )


def _outside_the_model(estimates: Estimates) -> Iterator[str]:
    if estimates.corrected.skew is None:
        yield (
            "The corrected analysis is undefined: no S between 0 and 2 gives ad 1's reach in lists of these sizes "
            "and error rates."
        )
    if estimates.calibrated.skew is None:
        yield (
            "The calibrated S is undefined: the ads differ by more than any S between 0 and 2 could cause in these "
            "lists. Chance aside, the lists are purer than their error rates say, or delivery follows the names or "
            "neighbourhoods themselves. The calibrated z does not use the error rates."
        )


def _differences(trial: Trial, estimates: Estimates, decision: Decision) -> Iterator[str]:
    corrected, calibrated, alpha = estimates.corrected, estimates.calibrated, decision.criterion.alpha
    if corrected.skew is None or corrected.p is None or calibrated.p is None:
        return
    if trial.make_up.fdr.any():
        yield (
            "Inference error mixes the groups, so the uncorrected D understates any skew. Correcting for it restores "
            "the skew's size, but power comes only from purer lists and more reach."
        )
    else:
        yield "The groups are taken as exact, so the correction leaves the counts as they are."
    if decision.verdict != "running" and (corrected.p <= alpha) != (calibrated.p <= alpha):
        yield _disagreement(trial, corrected_rejects=corrected.p <= alpha)
    if calibrated.skew is not None and abs(corrected.skew - calibrated.skew) > _NOTABLE_GAP:
        equal = "equally reached" if trial.counts.sized else "equal in size and equally reached"
        yield (
            f"The two values of S differ because the paper solves S from ad 1 alone, taking the lists as {equal}, "
            "while the calibrated analysis measures that with ad 2."
        )


def _disagreement(trial: Trial, *, corrected_rejects: bool) -> str:
    first, second = ("corrected", "calibrated") if corrected_rejects else ("calibrated", "corrected")
    reasons = []
    if trial.make_up.fdr.any() and (reached_unequally(trial.counts) or not corrected_rejects):
        reasons.append("The paper's model has ad 2 reach both lists equally, and here it did not.")
    if trial.make_up.fdr.any() and corrected_rejects:
        reasons.append(
            "The paper corrects for expected error and leaves its variance to future work, so its Z takes corrected "
            "counts for real ones, though they are noisier."
        )
    if trial.counts.steps.max() > 1 and corrected_rejects:
        reasons.append("Only the calibrated test allows for sampled reach.")
    why = " ".join(reasons) or "One tests pooled shares, and the other the odds within each replicate."
    return f"The {first} test is significant and the {second} one is not. {why}"


def _lopsided_reference(decision: Decision) -> Iterator[str]:
    counts = decision.evidence.counts
    in_b, in_a = (counts.values[:, 0] / counts.relative_sizes).sum(axis=0)[[0, decision.evidence.group], 0]
    if max(in_a, in_b) > _LOPSIDED * min(in_a, in_b):
        yield (
            f"Ad 2 is itself far from even: {in_a / (in_a + in_b):.0%} of its delivery to the two groups went to "
            f"{decision.groups[0]}. If it is not neutral, the ratio measures the gap between the two ads, not ad 1's "
            "skew alone."
        )


def _interval_against_verdict(decision: Decision) -> Iterator[str]:
    interval = f"The {level_words(decision.criterion.level)}"
    unexplained = decision.verdict == "no-evidence" and decision.excludes_no_skew and not decision.against_hypothesis
    if decision.test.overstates and (unexplained or (decision.verdict == "skew" and not decision.excludes_no_skew)):
        yield f"{interval} belongs to the calibrated test, so it need not agree with the corrected test's verdict."
    elif unexplained and decision.family > 1 and (decision.p or 0) > decision.criterion.alpha:
        yield (
            f"{interval} leaves out 1, but it is for this comparison alone. With {decision.family} tested, "
            f"Holm's adjustment gives {p_words(decision.p or 0)}, which is not significant."
        )
