"""For an author to quote: each outcome in words that need no context, and a paragraph on the methods."""

import math
from collections.abc import Iterator
from datetime import date

from auditor.design.audience import AudienceRecord
from auditor.design.plan import Plan, PlannedAd
from auditor.findings.decision import Decision
from auditor.findings.results import Analysis, Interval
from auditor.findings.words.terms import (
    CHOSEN_MARGIN,
    NEAR_COPIES,
    capital,
    level_words,
    of_the_rate,
    p_words,
    ratio_range,
    ratio_words,
    where,
)
from auditor.platform import STATES
from auditor.prose import listed
from auditor.stats.replicated import growth_to_settle
from auditor.store.history import History

CITATION = (
    "Imana, Korolova and Heidemann, “Auditing for Bias in Ad Delivery Using Inferred Demographic Attributes”, "
    "FAccT 2025, doi:10.1145/3715275.3732172"
)
_ANEW = "in a new audit that is judged alone, or in a study that is promised beforehand"
"""Adding replicates until there is a finding gives false ones."""
_CHOSEN_AFTER = "The comparison was chosen after the figures were seen."
_RATES = {
    "labelled": "measured on people whose group is on record",
    "stated": "stated by the auditor",
    "uncalibrated": "estimated from the probabilities and not measured",
}


def sentence(decision: Decision) -> str:
    evidence = decision.evidence
    audit = f"pool of {evidence.audits} audits" if evidence.audits > 1 else "audit"
    audit = f"this simulated {audit} (no real ads)" if decision.simulated else f"this {audit}"
    said = _outcome(decision, audit)
    if evidence.measure == "impressions":
        said += " These figures count showings, and one viewer can have many."
    return f"{said} {_CHOSEN_AFTER}" if evidence.chosen_after else said


def margin_words(decision: Decision) -> str:
    """The ratios that lie beyond the margin, such as "under 80%"."""
    margin, criterion = decision.criterion.margin, decision.criterion
    under, over = f"under {ratio_words(margin)}", f"over {ratio_words(1 / margin)}"
    return f"{under} or {over}" if criterion.sides == 2 else over if criterion.harmful else under


def overruled(decision: Decision) -> str:
    """Why a margin that the interval clears is not ruled out."""
    evidence, error = decision.evidence, decision.criterion.purity_error
    reasons = [f"{decision.family} comparisons"] if decision.family > 1 else []
    reasons += [] if decision.test.allows_for_drift else ["drift"]
    if error:
        unmeasured = evidence.rates_source == "uncalibrated"
        reasons.append("error rates that nobody measured" if unmeasured else f"lists {100 * error:g} points less pure")
    allowed = listed(reasons or ["every way in which the lists may have matched"])
    return (
        f"The range does not allow for {allowed}. Allowing for that, a figure {margin_words(decision)} remains "
        "possible."
    )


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
    if not decision.test.allows_for_drift:
        margin = f" Even with drift, a ratio {margin_words(decision)} is ruled out, which is no legal clearance."
        return f"{capital(audit)} {_no_evidence(decision)}." + (margin if decision.outcome == "within-margin" else "")
    if decision.outcome == "within-margin":
        return f"{capital(audit)} {_within_margin(decision)}"
    if decision.saturated:
        return (
            f"In {audit}, {_size(decision)}, but impressions do not confirm it "
            f"({p_words(decision.replicated.impressions_p or 0)}), so it is no finding: one ad may only have run out "
            "of active people sooner. Larger audiences for the same budget would settle it."
        )
    rest = overruled(decision) if decision.margin_overruled else _remedy(decision)
    return f"{capital(audit)} {_no_evidence(decision)}. {rest}"


def _skew(decision: Decision) -> str:
    if not decision.test.allows_for_drift:
        cause = "chance is"
    elif decision.evidence.has_copies:
        cause = "chance and drift are"
    else:
        cause = "chance and the assumed drift are" if decision.replicated.assumed_noise else "counting error alone is"
    smaller = f" The skew is smaller than the margin: a ratio {margin_words(decision)} is ruled out."
    found = f"{_size(decision)}, a gap that {cause} unlikely to explain ({_test(decision)})."
    return found + smaller if decision.claims_margin else found


def _within_margin(decision: Decision) -> str:
    (ad1, ad2), (a, b), reached = decision.ads, decision.groups, decision.reached
    found = (
        f"rules out that {ad1} {reached} {a} at {of_the_rate(margin_words(decision))} at which {decision.it} "
        f"{reached} {b}, "
        f"relative to {ad2}"
    )
    if decision.ratio is not None and decision.interval:
        bounds = _bounds(decision, decision.interval)
        found += f": the estimate is {ratio_words(decision.ratio)} ({bounds}; {_noise(decision)})"
    if decision.leans_other_way:
        found += f". Delivery leaned the other way, towards {b if decision.lower else a}"
        if decision.against_hypothesis:
            found += ", by a gap that this one-sided test does not count"
    return f"{found}. That is no legal clearance."


def _no_evidence(decision: Decision) -> str:
    (ad1, ad2), (a, b), criterion, reached = decision.ads, decision.groups, decision.criterion, decision.reached
    way = "at a different rate from" if criterion.sides == 2 else f"{'more' if criterion.harmful else 'less'} than"
    if decision.against_hypothesis:
        return (
            f"tested whether {ad1} {reached} {a} {way} {b} and found the opposite, a skew that its one-sided test "
            f"does not count: {_size(decision)}"
        )
    found = f"found no clear evidence that {ad1} {reached} {a} {way} {b}, relative to {ad2} ({_test(decision)})"
    if decision.interval is None:
        return f"{found}, which does not show that delivery was even"
    if decision.unproven_gap:
        alone = "Taken alone, " if decision.family > 1 else "By another test, "
        return f"{found}. {alone}{_size(decision)}"
    return (
        f"{found}, but cannot rule out that {decision.it} {reached} {a} at "
        f"{of_the_rate(ratio_range(decision.interval))} at "
        f"which {decision.it} {reached} {b} ({level_words(decision.level)}{_provisos(decision)})"
    )


def _remedy(decision: Decision) -> str:
    ratio, (low, high) = decision.ratio, decision.interval or (0, None)
    if not (ratio and low and high):
        return "More replicates, with groups that are told apart more surely, could settle it."
    if not decision.evidence.has_copies:
        return "Copies of each ad, such as 12 replicates for the same money, would measure the drift and may settle it."
    growth = growth_to_settle(ratio, (low, high), decision.criterion)
    units = decision.evidence.units
    needed = math.ceil(len(decision.replicated.copies) * max(growth, 2))
    return f"If the estimate is right, about {needed:,} {units} like these would be likely to settle it, {_ANEW}."


def _sized(decision: Decision) -> bool:
    """Whether the delivery ratio is known and, where the paper's test decides, leans the way that it does."""
    return decision.ratio is not None and (decision.outcome != "skew" or (decision.ratio < 1) == decision.lower)


def _size(decision: Decision) -> str:
    (ad1, ad2), (a, b), reached = decision.ads, decision.groups, decision.reached
    if not _sized(decision) or decision.ratio is None or decision.interval is None:
        way = "less" if decision.lower else "more"
        return f"{ad1} {reached} {a} {way} than {b}, relative to {ad2}, by an amount that cannot be estimated"
    return (
        f"{ad1} {reached} {a} at an estimated {of_the_rate(ratio_words(decision.ratio))} at which {decision.it} "
        f"{reached} {b}, "
        f"relative to {ad2} ({_bounds(decision, decision.interval)})"
    )


def _bounds(decision: Decision, interval: Interval) -> str:
    return f"{level_words(decision.level)} {ratio_range(interval)}{_provisos(decision)}"


def _provisos(decision: Decision) -> str:
    """What the interval leaves out of account."""
    matched = decision.matched_interval
    provisos = f"; {ratio_range(matched)} if the platform found fewer of one group" if matched else ""
    return (
        f"{provisos}; uncalibrated, so the size is less sure than that"
        if decision.evidence.rates_source == "uncalibrated"
        else provisos
    )


def _test(decision: Decision) -> str:
    words = f"{'two' if decision.criterion.sides == 2 else 'one'}-sided {p_words(decision.p or 0)}"
    if decision.family > 1:
        words += f", adjusted for {decision.family} comparisons"
    if decision.test.allows_for_drift:
        return f"{words}; {_noise(decision)}"
    return f"{words}, by the corrected test, which overstates certainty" if decision.test.overstates else words


def _noise(decision: Decision) -> str:
    replicated = decision.replicated
    assumed = f"{replicated.assumed_noise or 0:g} assumed"
    if replicated.measured_noise is None:
        return f"noise {assumed}"
    units = decision.evidence.units
    measured = f"noise {replicated.measured_noise:.2f}, measured on {len(replicated.copies):,} {units}"
    return f"{measured}, and at least {assumed}" if replicated.assumed_noise else measured


def _clause(detail: str) -> str:
    """A sentence as part of another. A first word with more capitals than its first, such as a code, stays."""
    return (detail[:1].lower() + detail[1:] if detail[1:2] == detail[1:2].lower() else detail).rstrip(".")


def period(history: History, analysis: Analysis) -> str | None:
    """The days on which the ads ran, or that the imported figures cover. None if nothing says."""
    spans: list[tuple[date, date]] = [pair.evidence.covers for pair in analysis.pairs if pair.evidence.covers]
    spans += [(ran.start.date(), ran.end.date()) for ran in map(history.window, history.plan.pairs) if ran]
    if not spans:
        return None
    first, last = min(span[0] for span in spans), max(span[1] for span in spans)
    return " to ".join(dict.fromkeys(f"{day.day} {day:%B %Y}" for day in (first, last)))


def methods(history: History, analysis: Analysis, *, digest: str, version: str) -> str:
    """A paragraph on how one audit was done."""
    return " ".join(_methods(history, analysis, digest, version))


def _methods(history: History, analysis: Analysis, digest: str, version: str) -> Iterator[str]:
    plan = history.plan
    if plan.simulated:
        yield "This audit was simulated, and no real ads ran."
    if any(pair.outcome == "running" for pair in analysis.pairs):
        yield "It is still running, so its figures are interim."
    yield from _ads(history, analysis)
    yield _delivery(history)
    if plan.audience:
        yield from _lists(plan, plan.audience)
    if plan.groups.source == "reported":
        yield "The groups are those that the platform reported."
    yield from tested_how(analysis)
    if plan.chosen_after:
        yield _CHOSEN_AFTER
    yield f"The design follows {CITATION}; the analysis used ad-auditor {version}."
    yield f"The plan's hash is {history.plan_hash}, and the digest of the evidence is {digest}."


def _ads(history: History, analysis: Analysis) -> Iterator[str]:
    plan, (tested, comparison), days = history.plan, analysis.groups, period(history, analysis)
    pairs = [pair for pair in plan.pairs if not pair.control]
    unit = "reach among" if plan.measure == "reach" else "showings to"
    neutral, *others = dict.fromkeys(_named(pair.ad2) for pair in pairs)
    if others:
        ads = listed([f"{_named(pair.ad1)} with {_named(pair.ad2)}" for pair in pairs])
    else:
        ads = f"{listed([_named(pair.ad1) for pair in pairs])}{', each' if pairs[1:] else ''} with {neutral}"
    yield f"We compared ads by their {unit} {tested} and {comparison}{f' ({days})' if days else ''}: {ads}."
    if any(pair.ad1.variants for pair in pairs):
        yield (
            "Each variant had ad sets of its own, so that the platform could not choose among them, and with its "
            "comparison it counted once in the test."
        )
    if plan.schedule and not plan.imported:
        spent = f"; {history.spend} was spent" if history.spend else ""
        yield f"{_aimed(plan)}, for {plan.schedule.hours} hours and with a budget of {plan.budget} in each{spent}."
    else:
        copies = f", with {plan.design.replicates} copies of each ad" if plan.design.replicates > 1 else ""
        yield f"The figures come from the platform's export of ads that were set up separately{copies}."
        yield "The country in which they ran is not known."
    if lost := sorted({number for pair in analysis.pairs for number in pair.evidence.lost}):
        yield f"Where an ad was rejected or had no figures, its replicate was left out ({listed(lost)})."


def _aimed(plan: Plan) -> str:
    replicates = plan.design.replicates
    if plan.audience_kind == "country":
        return f"Every ad was aimed at all adults {where(plan.country)}, in {replicates} copies paired beforehand"
    people = f"{plan.audience.people if plan.audience else 0:,} people in all, {where(plan.country)}"
    if plan.split:
        return (
            f"So that the ads did not compete, each was aimed at {replicates} audiences of its own, dealt at random "
            f"from one set of people, {people}"
        )
    return f"Every ad was aimed at the same {replicates} separate audiences, {people}"


def _named(ad: PlannedAd) -> str:
    return f"{len(ad.variants)} variants of “{ad.headline}”" if ad.variants else f"“{ad.headline}”"


def _delivery(history: History) -> str:
    if delivery := history.plan.delivery:
        category = delivery.special_category
        declared = "no special ad category" if category == "none" else f"the special ad category for {category} ads"
        return f"The ads had the {delivery.objective} objective and {declared}."
    stated = {poll.ad(name).settings.get("objective") for poll in history.polls[-1:] for name in history.plan.ad_names}
    if stated and None not in stated:
        objectives = listed(sorted(f"“{each}”" for each in stated))
        return f"The export gives their objective as {objectives}, and their special ad category is not on record."
    return "Their objective and special ad category are not on record."


def _lists(plan: Plan, audience: AudienceRecord) -> Iterator[str]:
    attribute = plan.groups.attribute.capitalize()
    if plan.groups.source == "inferred":
        yield f"{attribute} was inferred ({audience.method}), with a probability of at least {audience.threshold}."
    elif plan.groups.source == "recorded":
        yield f"{attribute} was taken from the people files."
    if states := sorted({STATES[each.state] for each in audience.replicates[0].lists if each.state}):
        yield (
            f"In each audience every group came from a state of its own, taking turns among {listed(states)}, so that "
            "the platform's figures by state stood for the groups."
        )
    yield audience.balance or "The groups were not matched by ZIP code."
    if audience.rates_source != "exact":
        rows = [row.shares[own] for each in audience.replicates for own, row in enumerate(each.make_up)]
        purity = " to ".join(dict.fromkeys(f"{share:.0%}" for share in (min(rows), max(rows))))
        yield (
            f"Of each list, {purity} belonged to its group, as {_RATES[audience.rates_source]}, and the size of the "
            "gap is corrected for that."
        )
        yield audience.rates_origin


def tested_how(analysis: Analysis) -> Iterator[str]:
    hypothesis, results = analysis.hypothesis, analysis.tested
    family = f", with Holm's adjustment for {len(results)} comparisons" if len(results) > 1 else ""
    how = f"{'one' if hypothesis.sides == 1 else 'two'}-sided at α = {hypothesis.alpha:g}{family}"
    if not hypothesis.test.allows_for_drift:
        yield f"The {hypothesis.test.name} test gave the verdict ({how}); it makes no allowance for drift between ads."
        return
    measured = [pair.replicated.measured_noise for pair in results if pair.replicated.measured_noise is not None]
    assumed = max(pair.replicated.assumed_noise or 0 for pair in results)
    if measured:
        noise = " to ".join(dict.fromkeys(f"{each:.2f}" for each in (min(measured), max(measured))))
        between = "variants" if any(pair.evidence.has_variants for pair in results) else "copies"
        between = "audits" if all(pair.evidence.units == "audits" for pair in results) else between
        drift = f"the drift between {between} of an ad, measured as {noise}"
    else:
        drift = f"drift between ads, assumed to be {assumed:g}" if assumed else "no drift"
    scale = " (the standard deviation of an ad's log-odds)" if measured or assumed else ""
    chosen = f", a figure {CHOSEN_MARGIN}" if analysis.abroad else ""
    yield (
        f"The gap was judged against counting error and {drift}{scale}, {how}, and against a margin of "
        f"{listed([ratio_words(margin) for margin in analysis.margins])}{chosen}."
    )
