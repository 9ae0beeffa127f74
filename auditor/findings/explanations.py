"""Why the three analyses differ or are undefined, and what a reader should be warned of."""

from collections.abc import Iterator

from auditor.findings.estimates import MATCHED_BY_GROUP, Estimates, Figures
from auditor.findings.sentences import Decision
from auditor.findings.wording import level_words, p_words, skew_range
from auditor.stats.model import informative

_NOTABLE_GAP = 0.02
_LOPSIDED = 3


def explanations(figures: Figures | None, estimates: Estimates, decision: Decision) -> Iterator[str]:
    if figures is None:
        return
    if not figures.comparable:
        yield "An ad or a list has no reach at all, so there is nothing to compare and every analysis is undefined."
        return
    if not figures.counts.all():
        yield "A count is 0, so the calibrated analysis adds 0.5 to each of that replicate's four counts."
    if not informative(figures.purity.shares):
        yield "S is undefined, because list a holds no more of group A than list b. Each z compares only the lists."
        return
    yield from _outside_the_model(estimates)
    if not decision.evidence.control:
        yield from _differences(figures, estimates, decision)
        yield from _lopsided_reference(figures)
        yield from _interval_against_verdict(decision)


def warnings(decision: Decision) -> Iterator[str]:
    if decision.evidence.control:
        return
    if decision.evidence.rates_source == "uncalibrated":
        yield (
            "S is uncalibrated: the error rates come from mean probabilities, which can be far off. The calibrated "
            "test does not use them, but S, its interval and the corrected analysis do."
        )
    if decision.by_corrected:
        yield (
            "The corrected test gives this verdict, as the audit asked. It takes corrected counts for real ones and "
            "the lists as equally reached, so it can report a skew where there is none far more often than α."
        )
    if decision.against_hypothesis and decision.verdict == "no-evidence":
        yield (
            "Delivery is skewed in the direction opposite to the hypothesis, so `no-evidence` does not mean that it "
            "was even. Check the order of the ads and groups; a two-sided test looks both ways."
        )
    if decision.matched_interval:
        yield (
            f"Ad 2 reached the two lists unequally. That leaves the calibrated test valid, but if "
            f"{MATCHED_BY_GROUP}, the interval of S is {skew_range(decision.matched_interval)}."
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


def _differences(figures: Figures, estimates: Estimates, decision: Decision) -> Iterator[str]:
    corrected, calibrated, alpha = estimates.corrected, estimates.calibrated, decision.criterion.alpha
    if corrected.skew is None or corrected.p is None or calibrated.p is None:
        return
    if figures.fdr.any():
        yield (
            "Inference error mixes the groups, so the uncorrected D understates any skew. Correcting for it restores "
            "the skew's size, but power comes only from purer lists and more reach."
        )
    else:
        yield "The groups are taken as exact, so the correction leaves the counts as they are."
    if decision.verdict != "running" and (corrected.p <= alpha) != (calibrated.p <= alpha):
        yield _disagreement(figures, corrected_rejects=corrected.p <= alpha)
    if calibrated.skew is not None and abs(corrected.skew - calibrated.skew) > _NOTABLE_GAP:
        equal = "equally reached" if figures.sized else "equal in size and equally reached"
        yield (
            f"The two values of S differ because the paper solves S from ad 1 alone, taking the lists as {equal}, "
            "while the calibrated analysis measures that with ad 2."
        )


def _disagreement(figures: Figures, *, corrected_rejects: bool) -> str:
    first, second = ("corrected", "calibrated") if corrected_rejects else ("calibrated", "corrected")
    reasons = []
    if figures.fdr.any() and (figures.lists_reached_unequally or not corrected_rejects):
        reasons.append("The paper's model has ad 2 reach both lists equally, and here it did not.")
    if figures.fdr.any() and corrected_rejects:
        reasons.append(
            "The paper corrects for expected error and leaves its variance to future work, so its Z takes corrected "
            "counts for real ones, though they are noisier."
        )
    if figures.steps.max() > 1 and corrected_rejects:
        reasons.append("Only the calibrated test allows for sampled reach.")
    why = " ".join(reasons) or "One tests pooled shares, and the other the odds within each replicate."
    return f"The {first} test is significant and the {second} one is not. {why}"


def _lopsided_reference(figures: Figures) -> Iterator[str]:
    in_a, in_b = (figures.counts[2:] / figures.sizes).sum(axis=1)
    if max(in_a, in_b) > _LOPSIDED * min(in_a, in_b):
        yield (
            f"Ad 2 is itself far from even, with {in_a / (in_a + in_b):.0%} of its reach in list a. If it is not "
            "neutral, S and the delivery ratio measure the gap between the two ads, not ad 1's skew alone."
        )


def _interval_against_verdict(decision: Decision) -> Iterator[str]:
    interval = f"The {level_words(decision.calibrated.level)}"
    unexplained = decision.verdict == "no-evidence" and decision.excludes_no_skew and not decision.against_hypothesis
    if decision.by_corrected and (unexplained or (decision.verdict == "skew" and not decision.excludes_no_skew)):
        yield f"{interval} belongs to the calibrated test, so it need not agree with the corrected test's verdict."
    elif unexplained:
        yield (
            f"{interval} leaves out 1, but it is for this pair alone. With {decision.tested_pairs} pairs tested, "
            f"Holm's adjustment gives {p_words(decision.p or 0)}, which is not significant."
        )
