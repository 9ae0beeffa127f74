"""The outcome in words that can be quoted without their context."""

import math

from auditor.findings.decision import Decision
from auditor.findings.results import Interval
from auditor.findings.wording import (
    NEAR_COPIES,
    capital,
    level_words,
    of_the_rate,
    p_words,
    ratio_range,
    ratio_words,
    skew_range,
)
from auditor.stats.model import delivery_ratios
from auditor.stats.outcomes import growth_to_settle


def sentence(decision: Decision) -> str:
    evidence = decision.evidence
    audit = f"pool of {evidence.audits} audits" if evidence.audits > 1 else "audit"
    audit = f"this simulated {audit} (no real ads)" if decision.simulated else f"this {audit}"
    marks = [" These figures count showings, and one viewer can have many."] * (evidence.measure == "impressions")
    marks += [" The comparison was chosen after the figures were seen."] * evidence.chosen_after
    return _outcome(decision, audit) + "".join(marks)


def ruled_out(decision: Decision) -> str | None:
    if decision.verdict in ("invalid", "running"):
        return None
    calibrated, interval = decision.estimates.calibrated, decision.interval
    if interval is None:
        return "No skew fits these figures and error rates, so there is no interval to rule one in or out."
    if decision.by_replicated or calibrated.interval is None:
        what, (low, high), left = "a delivery ratio", interval, f"one of {ratio_range(interval)}"
        outside = [f"below {ratio_words(low)}"] * (low > 0) + ([f"above {ratio_words(high)}"] if high else [])
    else:
        what, (low, high) = "S", calibrated.interval
        left = f"S from {skew_range(calibrated.interval)}, which is a delivery ratio of {ratio_range(interval)}"
        outside = [f"below {low:.3f}"] * (low > 0) + [f"above {high:.3f}"] * (high < 2)
    excluded = f"rules out {what} {' and '.join(outside)}" if outside else "rules out no skew at all"
    proviso = "If the unmeasured error rates are right, the" if _uncalibrated(decision) else "The"
    return f"{proviso} {level_words(decision.criterion.level)} {excluded}. It does not rule out {left}."


def margin_words(decision: Decision) -> str:
    """The ratios that lie beyond the margin, such as "under 80%"."""
    margin, criterion = decision.hypothesis.margin, decision.criterion
    under, over = f"under {ratio_words(margin)}", f"over {ratio_words(1 / margin)}"
    return f"{under} or {over}" if criterion.sides == 2 else over if criterion.harmful else under


def survival(decision: Decision) -> str:
    return (
        f"the gap survives noise up to {decision.replicated.survives_noise or 0:.2f}, and real near-copies of an ad "
        f"show {NEAR_COPIES}"
    )


def _outcome(decision: Decision, audit: str) -> str:
    ad1, ad2 = decision.ads
    if decision.outcome == "running":
        so_far = f"; an interim estimate, which may change, is that {_size(decision)}" if _sized(decision) else ""
        return f"{capital(audit)} is still running, so there is no verdict yet{so_far}."
    if decision.outcome == "invalid":
        reasons = "; ".join(_clause(failure) for failure in decision.failures)
        subject = "its control pair" if decision.evidence.control else f"{ad1} and {ad2}"
        return f"{capital(audit)} supports no conclusion about {subject}, because a validity check failed: {reasons}."
    if decision.evidence.control:
        alike = (decision.p or 0) > decision.criterion.alpha
        found = "were delivered alike, within chance" if alike else "differed by more than chance"
        return f"In {audit}, two copies of one ad {found} ({_test(decision)})."
    if decision.outcome == "skew":
        return f"In {audit}, {_skew(decision)}"
    if decision.outcome == "unreplicated":
        return (
            f"In {audit}, {_size(decision)}. The ads differed by more than counting error, but there were no copies, "
            f"so drift may explain it ({_test(decision)}): {survival(decision)}. Run copies to find out."
        )
    if not decision.by_replicated:
        margin = f" Even with drift, a ratio {margin_words(decision)} is ruled out, which is no legal clearance."
        return f"{capital(audit)} {_no_evidence(decision)}." + margin * (decision.outcome == "within-margin")
    if decision.outcome == "within-margin":
        return f"{capital(audit)} {_within_margin(decision)}"
    if decision.saturated:
        return (
            f"In {audit}, {_size(decision)}, but impressions do not confirm it "
            f"({p_words(decision.replicated.impressions_p or 0)}), so it is no finding: one ad may only have run out "
            "of active people sooner. Larger audiences for the same budget would settle it."
        )
    return f"{capital(audit)} {_no_evidence(decision)}. {_remedy(decision)}"


def _skew(decision: Decision) -> str:
    if not decision.by_replicated:
        cause = "chance is"
    elif decision.evidence.has_copies:
        cause = "chance and drift are"
    else:
        cause = "chance and the assumed drift are" if decision.replicated.assumed_noise else "counting error alone is"
    smaller = f" The skew is smaller than the margin: a ratio {margin_words(decision)} is ruled out."
    found = f"{_size(decision)}, a gap that {cause} unlikely to explain ({_test(decision)})."
    return found + smaller * (decision.by_replicated and decision.within_margin)


def _within_margin(decision: Decision) -> str:
    (ad1, ad2), (a, b), reached = decision.ads, decision.groups, _reached(decision)
    found = (
        f"rules out that {ad1} {reached} {a} at {of_the_rate(margin_words(decision))} at which it {reached} {b}, "
        f"relative to {ad2}"
    )
    if decision.ratio is not None and decision.interval:
        bounds = _bounds(decision, decision.interval)
        found += f": the estimate is {ratio_words(decision.ratio)} ({bounds}; {_noise(decision)})"
    if decision.leans_other_way:
        found += f". Delivery leaned the other way, towards {b if decision.lower else a}"
        found += ", by a gap that this one-sided test does not count" * decision.against_hypothesis
    return f"{found}. That is no legal clearance."


def _no_evidence(decision: Decision) -> str:
    (ad1, ad2), (a, b), criterion, reached = decision.ads, decision.groups, decision.criterion, _reached(decision)
    way = "at a different rate from" if criterion.sides == 2 else f"{'more' if criterion.harmful else 'less'} than"
    if decision.against_hypothesis:
        return (
            f"tested whether {ad1} {reached} {a} {way} {b} and found the opposite, a skew that its one-sided test "
            f"does not count: {_size(decision)}"
        )
    found = f"found no clear evidence that {ad1} {reached} {a} {way} {b}, relative to {ad2} ({_test(decision)})"
    if decision.interval is None:
        return f"{found}, which does not show that delivery was even"
    return (
        f"{found}, but cannot rule out that it {reached} {a} at {of_the_rate(ratio_range(decision.interval))} at "
        f"which it {reached} {b} ({level_words(criterion.level)}{_provisos(decision)})"
    )


def _remedy(decision: Decision) -> str:
    ratio, (low, high) = decision.ratio, decision.interval or (0, None)
    if not (ratio and low and high):
        return "More replicates, with groups that are told apart more surely, could settle it."
    if not decision.evidence.has_copies:
        return "Copies of each ad, such as 12 replicates for the same money, would measure the drift and may settle it."
    growth = growth_to_settle(ratio, (low, high), decision.hypothesis.margin, decision.criterion)
    units = "audits" if decision.evidence.audits > 1 else "replicates"
    needed = math.ceil(len(decision.replicated.copies) * max(growth, 2))
    return f"If the estimate is right, about {needed:,} {units} like these would be likely to settle it."


def _sized(decision: Decision) -> bool:
    """Whether the delivery ratio is known and, where the paper's test decides, leans the way that it does."""
    return decision.ratio is not None and (decision.outcome != "skew" or (decision.ratio < 1) == decision.lower)


def _size(decision: Decision) -> str:
    (ad1, ad2), (a, b), reached = decision.ads, decision.groups, _reached(decision)
    if not _sized(decision) or decision.ratio is None or decision.interval is None:
        way = "less" if decision.lower else "more"
        return f"{ad1} {reached} {a} {way} than {b}, relative to {ad2}, by an amount that cannot be estimated"
    return (
        f"{ad1} {reached} {a} at an estimated {of_the_rate(ratio_words(decision.ratio))} at which it {reached} {b}, "
        f"relative to {ad2} ({_bounds(decision, decision.interval)})"
    )


def _bounds(decision: Decision, interval: Interval) -> str:
    return f"{level_words(decision.criterion.level)} {ratio_range(interval)}{_provisos(decision)}"


def _provisos(decision: Decision) -> str:
    """What the interval leaves out of account."""
    matched = None if decision.by_replicated else decision.estimates.matched_interval
    provisos = f"; {ratio_range(delivery_ratios(matched))} if the platform found fewer of one group" if matched else ""
    return f"{provisos}; uncalibrated, so the size is less sure than that" if _uncalibrated(decision) else provisos


def _test(decision: Decision) -> str:
    words = f"{'two' if decision.criterion.sides == 2 else 'one'}-sided {p_words(decision.p or 0)}"
    if decision.family > 1:
        words += f", adjusted for {decision.family} comparisons"
    if decision.by_replicated:
        return f"{words}; {_noise(decision)}"
    return f"{words}, by the corrected test, which overstates certainty" if decision.by_corrected else words


def _noise(decision: Decision) -> str:
    replicated = decision.replicated
    assumed = f"{replicated.assumed_noise or 0:g} assumed"
    if replicated.measured_noise is None:
        return f"noise {assumed}"
    units = "audits" if decision.evidence.audits > 1 else "replicates"
    measured = f"noise {replicated.measured_noise:.2f}, measured on {len(replicated.copies):,} {units}"
    return f"{measured}, and at least {assumed}" if replicated.assumed_noise else measured


def _reached(decision: Decision) -> str:
    return "reached" if decision.evidence.measure == "reach" else "was shown to"


def _uncalibrated(decision: Decision) -> bool:
    return decision.evidence.rates_source == "uncalibrated"


def _clause(detail: str) -> str:
    """A sentence as part of another. A first word with more capitals than its first, such as a code, stays."""
    return (detail[:1].lower() + detail[1:] if detail[1:2] == detail[1:2].lower() else detail).rstrip(".")
