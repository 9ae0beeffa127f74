"""A paragraph on how one audit was done, which an author can paste."""

from collections.abc import Iterator
from datetime import date

from auditor.design.audience import AudienceRecord
from auditor.design.plan import Plan
from auditor.findings.audit import Findings
from auditor.findings.results import Analysis
from auditor.findings.wording import listed, ratio_words
from auditor.platform import STATES

CITATION = (
    "Imana, Korolova and Heidemann, “Auditing for Bias in Ad Delivery Using Inferred Demographic Attributes”, "
    "FAccT 2025, doi:10.1145/3715275.3732172"
)
_RATES = {
    "labelled": "measured on people whose group is on record",
    "stated": "stated by the auditor",
    "uncalibrated": "estimated from the probabilities and not measured",
}


def period(findings: Findings) -> str | None:
    """The days on which the ads ran, or that the imported figures cover. None if nothing says."""
    history = findings.history
    spans: list[tuple[date, date]] = [pair.evidence.covers for pair in findings.analysis.pairs if pair.evidence.covers]
    spans += [(ran.start.date(), ran.end.date()) for ran in map(history.window, history.plan.pairs) if ran]
    if not spans:
        return None
    first, last = min(span[0] for span in spans), max(span[1] for span in spans)
    return " to ".join(dict.fromkeys(f"{day.day} {day:%B %Y}" for day in (first, last)))


def methods(findings: Findings, version: str) -> str:
    history, analysis = findings.history, findings.analysis
    plan = history.plan
    sentences = [
        *["This audit was simulated, and no real ads ran."] * plan.simulated,
        *["It is still running, so its figures are interim."] * any(p.outcome == "running" for p in analysis.pairs),
        *_ads(findings),
        *(_lists(plan, plan.audience) if plan.audience else ()),
        *["The groups are those that the platform reported."] * (plan.groups.source == "reported"),
        *_test(analysis),
        *["The comparison was chosen after the figures were seen."] * plan.chosen_after,
        f"The design follows {CITATION}; the analysis used ad-auditor {version}.",
        f"The plan's hash is {history.plan_hash}, and the digest of the evidence is {findings.digest}.",
    ]
    return " ".join(sentences)


def _ads(findings: Findings) -> Iterator[str]:
    history, analysis = findings.history, findings.analysis
    plan, (tested, comparison), days = history.plan, analysis.groups, period(findings)
    pairs = [pair for pair in plan.pairs if not pair.control]
    ads = listed([f"“{pair.ad1.headline}”" for pair in pairs])
    neutral = listed(list(dict.fromkeys(f"“{pair.ad2.headline}”" for pair in pairs)))
    unit = "reach among" if plan.measure == "reach" else "showings to"
    yield (
        f"We compared the {unit} {tested} and {comparison} of the ad{'s' * (len(pairs) > 1)} {ads} with that of "
        f"{neutral}{f' ({days})' if days else ''}."
    )
    if plan.audience and plan.budget and plan.schedule:
        people = sum(each.size for replicate in plan.audience.replicates for each in replicate.lists)
        spent = f"; {history.spend} was spent" if history.spend else ""
        yield (
            f"Every ad was aimed at the same {plan.shape.replicates} separate audiences, {people:,} people in all, for "
            f"{plan.schedule.hours} hours and with a budget of {plan.budget} in each{spent}."
        )
    else:
        copies = f", with {plan.shape.replicates} copies of each ad" * (plan.shape.replicates > 1)
        yield f"The figures come from the platform's export of ads that were set up separately{copies}."
    if lost := sorted({number for pair in analysis.pairs for number in pair.evidence.lost}):
        yield f"Where an ad was rejected or had no figures, its replicate was left out ({listed(lost)})."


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


def _test(analysis: Analysis) -> Iterator[str]:
    hypothesis, results = analysis.hypothesis, analysis.tested
    family = f", with Holm's adjustment for {len(results)} comparisons" * (len(results) > 1)
    how = f"{'one' if hypothesis.sides == 1 else 'two'}-sided at α = {hypothesis.alpha:g}{family}"
    if hypothesis.verdict != "replicated":
        yield f"The {hypothesis.verdict} test gave the verdict ({how}); it makes no allowance for drift between ads."
        return
    measured = [pair.replicated.measured_noise for pair in results if pair.replicated.measured_noise is not None]
    assumed = max(pair.replicated.assumed_noise or 0 for pair in results)
    if measured:
        noise = " to ".join(dict.fromkeys(f"{each:.2f}" for each in (min(measured), max(measured))))
        drift = f"the drift between copies of an ad, measured as {noise}"
    else:
        drift = f"drift between ads, assumed to be {assumed:g}" if assumed else "no drift"
    scale = " (the standard deviation of an ad's log-odds)" * bool(measured or assumed)
    yield (
        f"The gap was judged against counting error and {drift}{scale}, {how}, and against a margin of "
        f"{ratio_words(hypothesis.margin)}."
    )
