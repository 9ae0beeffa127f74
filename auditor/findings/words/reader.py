"""What an outcome shows and does not show, and what to beware of, for a reader who is no statistician."""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from auditor.design.hypothesis import NOISE_WITHOUT_COPIES
from auditor.design.layout import ENOUGH_VARIANTS, NEUTRAL, TESTED, USUAL_VARIANTS
from auditor.findings.decision import Decision
from auditor.findings.evidence import USUAL_FREQUENCY, PairEvidence
from auditor.findings.results import Analysis, Outcome
from auditor.findings.words.author import margin_words, overruled, survival
from auditor.findings.words.terms import NEAR_COPIES, capital, level_words, of_the_rate, ratio_range, ratio_words
from auditor.stats.model import Array

MOST_LEAK = 0.1
MOST_OTHER_GAP = 0.02
MOST_SHARED_LEAN = 0.05
NOTABLE_UNKNOWN = 0.05
_ROUNDING = 1e-9
LABELS: dict[Outcome, str] = {
    "skew": "skew found",
    "unreplicated": "may be drift",
    "within-margin": "no large skew",
    "inconclusive": "inconclusive",
    "invalid": "invalid",
    "running": "still running",
}
_MEANINGS: dict[Outcome, str] = {
    "skew": "The gap is too large to put down to chance. That does not show why, or that anyone meant it.",
    "unreplicated": "The ads differed, but no more than two copies of one ad can. That is not a finding.",
    "within-margin": "The large gap that was tested for is ruled out, not a small one. It is no legal clearance.",
    "inconclusive": "A skew was neither shown nor ruled out.",
    "invalid": "A validity check failed, so the figures show nothing either way.",
    "running": "The figures may still change. Do not quote them.",
}


def headline(decision: Decision) -> str:
    (a, b), criterion, tested, yardstick = decision.groups, decision.criterion, decision.tested, decision.yardstick
    if decision.outcome == "invalid":
        return f"No conclusion: a validity check failed for {tested} next to {yardstick}"
    if decision.outcome == "running":
        return f"Still running: no result yet for {tested} next to {yardstick}"
    if decision.evidence.control:
        return f"Two copies of one ad {'were alike' if (decision.p or 0) > criterion.alpha else 'differed'}"
    side = f" {'towards' if criterion.harmful else 'against'} {a}" if criterion.sides == 1 else ""
    buts = ["delivery leaned the other way"] if decision.against_hypothesis else []
    buts += [f"both went more to {favoured}"] if (favoured := _favoured_by_both(decision)) else []
    return {
        "skew": (
            f"Skew found: next to {yardstick}, {tested} went {'less' if decision.lower else 'more'} to {a} than to {b}"
        ),
        "unreplicated": f"Not a finding: {tested} differed from {yardstick}, but ordinary drift may explain it",
        "within-margin": f"Next to {yardstick}, a large skew of {tested}{side} is ruled out"
        + (f", but {' and '.join(buts)}" if buts else ""),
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
        f"with the comparison {'ads' if decision.ads[1].startswith('ads like') else 'ad'} as the yardstick. "
        "100% would be even."
    )


def certainty(decision: Decision) -> str:
    """How sure that is, or why nothing is."""
    if decision.outcome == "invalid":
        return " ".join(decision.failures)
    if decision.outcome == "running":
        return "Not yet. The result is given once the ads have ended and the platform's figures have settled."
    reason = _reason(decision)
    if decision.interval is None:
        return reason
    settled = decision.outcome in ("skew", "within-margin")
    span = f"{ratio_range(decision.interval)} ({level_words(decision.level)})"
    if decision.evidence.rates_source == "uncalibrated":
        reason += " The groups' error rates were not measured, so the size is less sure than that."
    return f"The true figure {'is probably' if settled else 'could be'} {span}. {reason}"


def limit(decision: Decision) -> str:
    evidence, yardstick = decision.evidence, decision.yardstick
    if evidence.scope == "kind":
        covered = "ads like these, on these days"
    else:
        covered = "these ads on these days, and not others of their kind"
    competing = " Both ads went to the same people, so competing for them may have made or hidden a gap."
    competing = competing if evidence.competing else ""
    if decision.outcome == "skew":
        scope = (
            f"It is a gap from {yardstick}, so either side may be the cause. It covers {covered}, and shows neither "
            f"why it happened nor that anyone meant it.{competing}"
        )
        if decision.under_drift != "skew":
            return f"The test that the audit chose makes no allowance for drift, which could explain this gap. {scope}"
        return scope if evidence.has_copies else f"{scope} How much ads drift was assumed, not measured."
    if decision.outcome == "within-margin":
        other_way = " A skew in the other direction was not tested." if decision.criterion.sides == 1 else ""
        return (
            f"Only delivery at {of_the_rate(margin_words(decision))} is ruled out, and only next to {yardstick}: a "
            f"skew that both share would not show. It covers {covered}. A smaller skew remains possible, and this is "
            f"no legal clearance.{other_way}{competing}"
        )
    neither = f"neither that delivery was skewed next to {yardstick} nor that it was even"
    return {
        "unreplicated": "Each ad ran without copies, and two copies of one ad often differ by chance. So this shows "
        f"{neither}.",
        "inconclusive": f"This does not show that delivery was even. A real skew next to {yardstick} could have been "
        f"missed.{competing}",
        "invalid": f"These figures show {neither}. Do not quote them.",
        "running": f"The figures of {decision.tested} and of {yardstick} may still change. Do not quote them.",
    }[decision.outcome]


def shared_lean(decision: Decision) -> str | None:
    """The test compares two ads, so it cannot see what they share."""
    if not (favoured := _favoured_by_both(decision)):
        return None
    neutral, tested = _shares(decision)
    cause = "unequal match rates alone could cause" if decision.on_lists else "may only reflect who could be reached"
    return (
        f"Both ads went more to {favoured}: of the two groups, {decision.groups[0]} were {tested:.0%} for "
        f"{decision.tested} and {neutral:.0%} for {decision.yardstick}, where 50% would be even. The result says "
        f"nothing of this shared lean, which {cause}."
    )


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


def overview(analysis: Analysis) -> tuple[str, dict[str, str]]:
    """A headline for several results, and what each of their outcomes means."""
    counts = Counter(pair.outcome for pair in analysis.tested)
    total = counts.total()
    if counts["skew"]:
        found = f"Skew found in {counts['skew']} of {total} comparisons"
    elif counts["running"] or len(counts) == 1:
        first: Outcome = "running" if counts["running"] else next(iter(counts))
        found = f"{capital(LABELS[first])}: {counts[first]} of {total} comparisons"
    else:
        found = f"None of {total} comparisons establishes a skew"
    return found, {f"{capital(LABELS[each])} ({counts[each]})": _MEANINGS[each] for each in LABELS if counts[each]}


def _reason(decision: Decision) -> str:
    evidence = decision.evidence
    if decision.outcome == "skew":
        smaller = f" It is a small one: {margin_words(decision)} is ruled out." if decision.claims_margin else ""
        if not decision.excludes_no_skew:
            return "That includes even delivery. Only the test that the audit chose, which overstates, finds a gap."
        if not decision.test.allows_for_drift:
            return "Chance in who was counted is unlikely to explain the gap."
        if not evidence.has_copies:
            drift = " and the drift that was assumed between ads" if decision.replicated.assumed_noise else ""
            return f"The gap is too large for chance{drift}.{smaller}"
        runs = f"{len(decision.replicated.copies):,} {evidence.units.replace('replicates', 'copies')}"
        ran = "The ads ran as" if evidence.scope == "kind" else "Each ad ran in"
        return f"{ran} {runs}, and chance differences between them are unlikely to explain the gap.{smaller}"
    if decision.outcome == "within-margin":
        small = " That range leaves out 100%, but a gap is not established." if decision.unproven_gap else ""
        return f"That rules out a figure {margin_words(decision)}.{small}"
    if decision.saturated:
        return "But the count of showings does not confirm the gap: one ad may only have run out of people sooner."
    if decision.against_hypothesis:
        reason = "Delivery leaned the way that this test did not look for."
    elif not decision.excludes_no_skew:
        reason = "So delivery may have been even."
    elif decision.family > 1:
        reason = f"With {decision.family} comparisons made, one gap like this can arise by chance."
    else:
        reason = "But the test that the audit chose does not find that gap."
    return f"{reason} {overruled(decision)}" if decision.margin_overruled else reason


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
            "The test that this audit chose gives this verdict, and makes no allowance for drift. By the "
            f"replicated test it would be `{decision.under_drift}`: {why}."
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
