"""What an outcome shows and does not show, in words for a reader who is no statistician."""

from collections import Counter

from auditor.findings.decision import Decision
from auditor.findings.inputs import PairEvidence
from auditor.findings.results import Analysis, Outcome
from auditor.findings.sentences import margin_words
from auditor.findings.wording import capital, level_words, of_the_rate, ratio_range, ratio_words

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
    (a, b), criterion = decision.groups, decision.criterion
    if decision.outcome == "invalid":
        return "No conclusion: a validity check failed"
    if decision.outcome == "running":
        return "Still running: no result yet"
    if decision.evidence.control:
        return f"Two copies of one ad {'were alike' if (decision.p or 0) > criterion.alpha else 'differed'}"
    side = f" {'towards' if criterion.harmful else 'against'} {a}" * (criterion.sides == 1)
    return {
        "skew": f"Skew found: next to the comparison ad, the tested ad went {'less' if decision.lower else 'more'} "
        f"to {a} than to {b}",
        "unreplicated": "Not a finding: the ads differed, but ordinary drift may explain it",
        "within-margin": f"A large skew{side} is ruled out"
        + ", but delivery leaned the other way" * decision.against_hypothesis,
        "inconclusive": "Inconclusive: this test neither shows a skew nor rules one out",
    }[decision.outcome]


def gap(decision: Decision) -> str:
    """How big it is."""
    a, b = decision.groups
    if decision.outcome == "invalid" or not decision.evidence.observed:
        return "No size can be given."
    if decision.ratio is None:
        return "These figures give no estimate of its size."
    opening = {"skew": "The", "running": "So far, the"}.get(decision.outcome, "On the best estimate, the")
    verb = "reached" if decision.evidence.measure == "reach" else "was shown to"
    return (
        f"{opening} tested ad {verb} {a} at {of_the_rate(ratio_words(decision.ratio))} for {b}, "
        "with the comparison ad as the yardstick. 100% would be even."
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
    span = f"{ratio_range(decision.interval)} ({level_words(decision.criterion.level)})"
    unsure = " The groups' error rates were not measured, so the size is less sure than that."
    unsure *= decision.evidence.rates_source == "uncalibrated"
    return f"The true figure {'is probably' if settled else 'could be'} {span}. {reason}{unsure}"


def limit(decision: Decision) -> str:
    if decision.outcome == "skew":
        scope = "It covers these ads on these days, and shows neither why it happened nor that anyone meant it."
        if decision.under_drift != "skew":
            return f"The test that the audit chose makes no allowance for drift, which could explain this gap. {scope}"
        return scope + " How much ads drift was assumed, not measured." * (not decision.evidence.has_copies)
    if decision.outcome == "within-margin":
        other_way = " A skew in the other direction was not tested." * (decision.criterion.sides == 1)
        return (
            f"Only delivery at {of_the_rate(margin_words(decision))} is ruled out, for these ads on these days. "
            f"A smaller skew remains possible, and this is no legal clearance.{other_way}"
        )
    return {
        "unreplicated": "Each ad ran without copies, and two copies of one ad often differ by chance. So this shows "
        "neither that delivery was skewed nor that it was even.",
        "inconclusive": "This does not show that delivery was even. A real skew could have been missed.",
        "invalid": "These figures show neither that delivery was skewed nor that it was even. Do not quote them.",
        "running": _MEANINGS["running"],
    }[decision.outcome]


def claim(evidence: PairEvidence) -> str:
    if evidence.match == "zip":
        return "The groups were drawn from the same mix of ZIP codes, so neighbourhood does not explain a gap."
    if evidence.reported:
        return "The groups are the platform's own. A gap is one in who saw the ads, whatever the platform went by."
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
        smaller = f" It is a small one: {margin_words(decision)} is ruled out." * decision.within_margin
        if not decision.by_replicated:
            return "Chance in who was counted is unlikely to explain the gap."
        if not evidence.has_copies:
            drift = " and the drift that was assumed between ads" * bool(decision.replicated.assumed_noise)
            return f"The gap is too large for chance{drift}.{smaller}"
        runs = f"{len(decision.replicated.copies):,} {'audits' if evidence.audits > 1 else 'copies'}"
        return f"Each ad ran in {runs}, and chance differences between them are unlikely to explain the gap.{smaller}"
    if decision.outcome == "within-margin":
        return f"That rules out a figure {margin_words(decision)}."
    if decision.saturated:
        return "But the count of showings does not confirm the gap: one ad may only have run out of people sooner."
    if decision.against_hypothesis:
        return "Delivery leaned the way that this test did not look for."
    if decision.excludes_no_skew and decision.family > 1:
        return f"With {decision.family} comparisons made, one gap like this can arise by chance."
    return "So delivery may have been even."
