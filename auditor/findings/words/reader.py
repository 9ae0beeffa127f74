"""What an outcome shows and does not show, and what to beware of, for a reader who is no statistician."""

from collections.abc import Iterator

import numpy as np

from auditor.design.hypothesis import NOISE_WITHOUT_COPIES
from auditor.design.layout import ENOUGH_VARIANTS, NEUTRAL, TESTED, USUAL_VARIANTS
from auditor.findings.decision import Decision
from auditor.findings.evidence import USUAL_FREQUENCY, PairEvidence
from auditor.findings.words.author import margin_words, overruled, survival
from auditor.findings.words.terms import NEAR_COPIES, capital, level_words, of_the_rate, ratio_range, ratio_words
from auditor.stats.model import Array

MOST_LEAK = 0.1
MOST_OTHER_GAP = 0.02
MOST_SHARED_LEAN = 0.05
NOTABLE_UNKNOWN = 0.05
_ROUNDING = 1e-9


def headline(decision: Decision) -> str:
    (a, b), criterion, tested, yardstick = decision.groups, decision.criterion, decision.tested, decision.yardstick
    if decision.outcome == "invalid":
        return f"No conclusion: a validity check failed for {tested} next to {yardstick}"
    if decision.outcome == "running":
        return f"Still running: no result yet for {tested} next to {yardstick}"
    if decision.evidence.control:
        return f"Two copies of one ad {'were alike' if (decision.p or 0) > criterion.alpha else 'differed'}"
    side = f" {'towards' if criterion.harmful else 'against'} {a}" if criterion.sides == 1 else ""
    ruled_out = f"Next to {yardstick}, a large skew{side} is ruled out for {tested}"
    if favoured := _favoured_by_both(decision):
        lean = f"{_both(decision)} went more to {favoured}"
        ruled_out = f"{lean}. Next to {yardstick}, a large further skew{side} is ruled out"
    return {
        "skew": (
            f"Skew found: next to {yardstick}, {tested} went {'less' if decision.lower else 'more'} to {a} than to {b}"
        ),
        "unreplicated": f"Not a finding: {tested} differed from {yardstick}, but ordinary drift may explain it",
        "within-margin": ruled_out + (", but delivery leaned the other way" if decision.against_hypothesis else ""),
        "inconclusive": f"Inconclusive: next to {yardstick}, a skew of {tested} is neither shown nor ruled out",
    }[decision.outcome]


def gap(decision: Decision) -> str:
    """How big it is."""
    a, b = decision.groups
    if decision.outcome == "invalid" or not decision.evidence.design.replicates:
        return "No size can be given."
    if decision.ratio is None:
        return "These figures give no estimate of its size."
    opening = {"skew": "", "running": "So far, "}.get(decision.outcome, "On the best estimate, ")
    return capital(
        f"{opening}{decision.tested} {decision.reached} {a} at {of_the_rate(ratio_words(decision.ratio))} for {b}, "
        f"next to {_plain_yardstick(decision.evidence)}. 100% would be no gap."
    )


def certainty(decision: Decision) -> str:
    """How sure that is, or why nothing is."""
    why = " ".join(reasons(decision))
    if decision.interval is None or decision.outcome in ("invalid", "running"):
        return why
    settled = decision.outcome in ("skew", "within-margin")
    span = f"{ratio_range(decision.interval)} ({level_words(decision.level)})"
    return f"The true figure {'is probably' if settled else 'could be'} {span}. {why}"


def reasons(decision: Decision) -> Iterator[str]:
    """Why it has its outcome. They name no ad, so that several results can share one."""
    if decision.outcome == "invalid":
        yield from decision.failures
        return
    if decision.outcome == "running":
        yield "There is no result until the ads have ended and the platform's figures have settled."
        return
    if decision.outcome == "skew":
        yield _why_skew(decision)
        if decision.claims_margin:
            yield f"The gap is a small one: a figure {margin_words(decision)} is ruled out."
    elif decision.outcome == "within-margin":
        yield f"A figure {margin_words(decision)} is ruled out."
        if decision.unproven_gap:
            yield "The range leaves out 100%, but a gap is not established."
    else:
        yield _why_unsettled(decision)
        if decision.margin_overruled and not decision.saturated:
            yield overruled(decision)
    if decision.interval and decision.evidence.rates_source == "uncalibrated":
        yield "The groups' error rates were not measured, so the size is less sure than that."


def scope(evidence: PairEvidence, ads: str = "") -> str:
    if evidence.scope == "kind":
        return f"This is about {ads or 'ads like these'} on these days, not about any one of them."
    return f"This is about {ads or 'these very ads'} on these days, not about others of their kind."


def limit(decision: Decision) -> str:
    return " ".join((scope(decision.evidence, f"{decision.tested} next to {decision.yardstick}"), *limits(decision)))


def limits(decision: Decision) -> Iterator[str]:
    """Beyond its scope. They name no ad, so that several results can share one."""
    evidence, outcome, yardstick = decision.evidence, decision.outcome, _plain_yardstick(decision.evidence)
    if outcome == "skew":
        if decision.under_drift != "skew":
            yield "The test that the audit chose makes no allowance for drift, which could explain this gap."
        elif not evidence.has_copies:
            yield "How much ads drift was assumed, not measured."
        yield f"It is a gap from {yardstick}, so either side may be the cause."
        yield "It shows neither why it happened nor that anyone meant it."
    elif outcome == "within-margin":
        if not _favoured_by_both(decision):
            yield f"A skew shared with {yardstick} would not show."
        untested = ", and the other direction was not tested" if decision.criterion.sides == 1 else ""
        yield f"A smaller skew remains possible{untested}. This is no legal clearance."
    elif outcome == "unreplicated":
        yield "Each ad ran without copies, and two copies of one ad often differ by chance."
        yield "So this shows neither a skew nor even delivery."
    elif outcome == "inconclusive":
        yield "This does not show that delivery was even: a real skew could have been missed."
    elif outcome == "invalid":
        yield "These figures show neither a skew nor even delivery. Do not quote them."
    else:
        yield "The figures may still change. Do not quote them."
    if evidence.competing and outcome not in ("invalid", "running"):
        yield "The ads shared an audience, and competing for it may have made or hidden a gap."


def _plain_yardstick(evidence: PairEvidence) -> str:
    return "the comparison ads" if evidence.scope == "kind" and not evidence.one_comparison_ad else "the comparison ad"


def shared_lean(decision: Decision) -> str | None:
    """The test compares two ads, so it cannot see what they share."""
    if not (favoured := _favoured_by_both(decision)):
        return None
    a, b = decision.groups
    cause = "the platform finding more of one group's people" if decision.on_lists else "who could be reached"
    return (
        f"{_both(decision)} went more to {favoured} than to {b if favoured == a else a}. Comparing them cannot test "
        f"that shared lean. It may only reflect {cause}."
    )


def _both(decision: Decision) -> str:
    return "Both kinds of ad" if decision.evidence.scope == "kind" else "Both ads"


def _favoured_by_both(decision: Decision) -> str | None:
    # Ages and regions are not of equal size, unless lists made them so.
    even = decision.on_lists or set(decision.groups) == {"women", "men"}
    if not even or decision.verdict in ("invalid", "running") or decision.evidence.control:
        return None
    leans = _shares(decision) - 0.5
    a, b = decision.groups
    return (
        a if leans.min() > MOST_SHARED_LEAN + _ROUNDING else b if -leans.max() > MOST_SHARED_LEAN + _ROUNDING else None
    )


def _shares(decision: Decision) -> Array:
    """The tested group's share of each ad's delivery to the two groups, were their lists of equal size."""
    counts = decision.evidence.counts
    rates = counts.values.sum(axis=0)[..., 0] / counts.relative_sizes.sum(axis=0)[:, 0]
    return np.asarray(rates[:, decision.evidence.group] / rates[:, [0, decision.evidence.group]].sum(axis=1))


def claim(evidence: PairEvidence) -> str:
    if evidence.match == "zip":
        return "The groups were drawn from the same mix of ZIP codes, so neighbourhood does not explain a gap."
    if evidence.reported:
        return "The groups are the platform's own. A gap is one in who saw the ads, whatever the platform went by."
    if evidence.audience_kind == "unknown":
        return "These counts do not say how the groups were drawn, so the platform may have followed where people live."
    return "The groups were not matched by neighbourhood, so the platform may have followed where people live."


def _why_skew(decision: Decision) -> str:
    evidence = decision.evidence
    if not decision.excludes_no_skew:
        return "The range includes 100%. Only the test that the audit chose, which overstates, finds a gap."
    if not decision.test.allows_for_drift:
        return "Chance in who was counted is unlikely to explain the gap."
    if not evidence.has_copies:
        drift = " and the drift that was assumed between ads" if decision.replicated.assumed_noise else ""
        return f"The gap is too large for chance{drift}."
    runs = f"{len(decision.replicated.copies):,} {evidence.units.replace('replicates', 'copies')}"
    ran = "The ads ran as" if evidence.has_variants else "The ads ran in" if evidence.audits > 1 else "Each ad ran in"
    return f"{ran} {runs}, and chance differences between them are unlikely to explain the gap."


def _why_unsettled(decision: Decision) -> str:
    if decision.saturated:
        return "The count of showings does not confirm the gap: one ad may only have run out of people sooner."
    if decision.against_hypothesis:
        return "Delivery leaned the way that this test did not look for."
    if not decision.excludes_no_skew:
        return "There may be no gap at all."
    if decision.family > 1:
        return f"With {decision.family} comparisons made, one gap like this can arise by chance."
    return "But the test that the audit chose does not find that gap."


def cautions(decision: Decision) -> Iterator[str]:
    evidence = decision.evidence
    if evidence.control:
        return
    yield from _test(decision)
    if evidence.chosen_after:
        yield "This comparison was chosen after the figures were seen, so its p overstates the evidence."
    if evidence.design.replicates:
        yield from _lists(decision)
        yield from _unknown(evidence)
    if evidence.measure == "impressions" and not (evidence.has_copies or evidence.frequency):
        yield f"The figures do not say how many showings one viewer had, so {USUAL_FREQUENCY} was assumed."


def _test(decision: Decision) -> Iterator[str]:
    noise = decision.replicated.assumed_noise or 0
    if decision.outcome == "skew" and decision.under_drift != "skew":
        why = "impressions do not confirm the gap in reach" if decision.saturated else survival(decision)
        yield (
            "The test that this audit chose gives this verdict, and makes no allowance for drift. With drift "
            f"allowed for, it would be no finding: {why}."
        )
    elif not decision.evidence.has_copies and noise < NOISE_WITHOUT_COPIES and _rests_on_low_noise(decision):
        yield (
            f"This result counts on a noise of only {noise:g}, and may not hold at {NOISE_WITHOUT_COPIES}. Real "
            f"near-copies show {NEAR_COPIES}."
        )
    if decision.evidence.one_comparison_ad:
        yield (
            f"The comparison ad has no variants, so the claim is only against this one ad, {decision.ads[1]}. A lean "
            "of its own would pass for a skew of the whole kind."
        )
    if 0 < (variants := len(decision.evidence.design.variants)) < ENOUGH_VARIANTS:
        yield (
            f"{variants} pairs of variants are a weak basis for a claim about a kind of ad. {USUAL_VARIANTS} "
            "are better."
        )
    if decision.evidence.units == "audits" and decision.evidence.audits == 2:
        yield "Two audits leave one degree of freedom, so only a very large and steady skew can be found."
    if decision.test.overstates:
        yield (
            "The corrected test gives this verdict, as the audit asked. It takes corrected counts for real ones and "
            "the lists as equally reached, so it can report a skew where there is none far more often than α."
        )
    if decision.against_hypothesis and decision.verdict == "no-evidence":
        yield (
            "Delivery is skewed in the direction opposite to the hypothesis, so this outcome does not mean that it "
            "was even. Check the order of the ads and groups; a two-sided test looks both ways."
        )


def _rests_on_low_noise(decision: Decision) -> bool:
    if decision.outcome not in ("skew", "within-margin"):
        return False
    fit = decision.comparison.trial.replicated.assuming(noise_without_copies=NOISE_WITHOUT_COPIES)
    p = fit.p_value if decision.outcome == "skew" else fit.margin_p
    # With several comparisons this is the strictest that Holm's adjustment can be.
    return bool(p * decision.family > decision.criterion.alpha)


def _lists(decision: Decision) -> Iterator[str]:
    evidence = decision.evidence
    matrix = decision.comparison.trial.replicated.mix.matrix[..., 0]
    several, leak = len(matrix) > 2, 1 - matrix.diagonal().min()
    if evidence.rates_source == "uncalibrated":
        rests = "With several groups the outcome rests on them" if several else "The size of a skew rests on them"
        yield f"The error rates were not measured: they come from mean probabilities, which can be far off. {rests}."
    if several and leak > MOST_LEAK + _ROUNDING:
        yield (
            f"{leak:.0%} of one list belongs to other groups. With three lists or more and a leak above "
            f"{MOST_LEAK:.0%}, false findings can be twice as common as α."
        )
    other = evidence.make_up.mean().shares[:, -1]
    if np.ptp(other) > MOST_OTHER_GAP + _ROUNDING:
        yield (
            f"People in none of the groups are {other.max():.0%} of one list and {other.min():.0%} of another. "
            "A skew in delivery to them would pass for one between the groups."
        )
    if matched := decision.matched_interval:
        yield (
            f"The comparison ad reached the two groups unequally. That leaves the verdict valid, but if the platform "
            f"found fewer of one true group, the ratio's interval is {ratio_range(matched)}."
        )


def _unknown(evidence: PairEvidence) -> Iterator[str]:
    """The ratio if all of one ad's unknown belonged to one group, and all of the other's to the other."""
    unknown, totals = np.sum(evidence.unknown or [(0, 0)], axis=0), np.array(evidence.totals)
    shares, seen = unknown / np.maximum(unknown + totals.sum(axis=1), 1), totals[:, [0, evidence.group]]
    if evidence.reported and shares.max() > NOTABLE_UNKNOWN and seen.all():
        least, most = seen[:, 1] / (seen[:, 0] + unknown), (seen[:, 1] + unknown) / seen[:, 0]
        low, high = least[TESTED] / most[NEUTRAL], most[TESTED] / least[NEUTRAL]
        yield (
            f"The platform gives no group for {shares[TESTED]:.0%} of the tested ad's delivery and "
            f"{shares[NEUTRAL]:.0%} of the comparison ad's, and the result holds only for the rest. With those "
            f"included, the ratio could be anywhere from {ratio_range((low, high))}."
        )
