"""What the judge's checks found, for whoever has to mend an audit or defend it."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from auditor.design.layout import FEWEST_VARIANTS, TESTED
from auditor.findings.decision import Decision
from auditor.findings.evidence import Check, Group, PairEvidence
from auditor.findings.judge import ENOUGH, INFORMATIVE, VARIED, WITHIN, Comparison, Judgement
from auditor.findings.results import finite
from auditor.findings.words.terms import capital, p_words

LEAST_MIX_GAP = 0.1
MOST_REACH_GAP = 0.1
CONFOUNDERS = _SATURATION, _MIX = "Saturation", "Mix of gender and age"


def count_checks(evidence: PairEvidence, comparison: Comparison, groups: Sequence[Group]) -> Iterator[Check]:
    if not evidence.design.replicates:
        if evidence.case.sound:
            yield _enough(evidence, "No figures have been reported.", passed=False)
        return
    described = {ENOUGH: _thinnest, INFORMATIVE: _lists, WITHIN: _within_audience, VARIED: _variants}
    for name, faults in comparison.faults.items():
        if name in described:
            yield described[name](evidence, comparison, groups)
        elif faults.any():
            yield Check(name, "failed", f'The counts fail the check "{name}".')
        else:
            yield Check(name, "passed", "The counts pass it.")
    if evidence.measure == "reach":
        yield _sampling(evidence)
    if comparison.passes and not comparison.valid:
        name = comparison.test.name
        detail = f"The audit asks for the {name} test, and no skew in its model fits these figures."
        yield Check(f"{name.capitalize()} test is defined", "failed", detail)


def control_check(control: Judgement) -> Check:
    name, p = "Control pair", finite(control.least_p)
    if p is None:
        if all(each.valid for each in control.comparisons):
            return Check(name, "not-checked", "The control pair is still running.")
        return Check(name, "warning", "The control pair could not be tested.")
    if p > control.alpha:
        return Check(name, "passed", f"Two copies of one ad were delivered alike (two-sided {p_words(p)}).")
    detail = f"Two copies of one ad differed by more than chance (two-sided {p_words(p)})."
    if control.voided:
        return Check(name, "failed", detail)
    return Check(name, "warning", f"{detail} Up to {100 * control.alpha:g}% of sound audits show that.")


def confounders(decision: Decision) -> Iterator[Check]:
    """What could pass for a skew in valid figures. None of these can fail."""
    if decision.verdict in ("invalid", "running") or decision.evidence.control:
        return
    if decision.evidence.measure == "reach":
        yield _saturation(decision.evidence)
    if decision.outcome == "skew" and decision.on_lists:
        yield _mix(decision.mix_gap)


def _saturation(evidence: PairEvidence) -> Check:
    name, (less, more) = _SATURATION, sorted(map(sum, evidence.totals))
    if evidence.counts.impressions is not None and not evidence.capped:
        return Check(name, "passed", "Impressions are known, so they can show whether an ad only ran out of people.")
    why = "The objective may cap how often a person sees an ad" if evidence.capped else "Impressions are not known"
    unguarded = f"{why}, so it is not checked whether one ad ran out of a group's active people sooner"
    if more > less * (1 + MOST_REACH_GAP):
        gap = f"One ad reached {more / less - 1:.0%} more people than the other."
        return Check(name, "warning", f"{gap} {unguarded}, which would pass for a skew.")
    return Check(name, "not-checked", f"{unguarded}.")


def _mix(gaps: Mapping[str, float | None] | None) -> Check:
    name = _MIX
    if gaps is None:
        return Check(
            name, "not-checked", "Without figures by gender and age, a skew by either could pass for this one."
        )
    halves = {"gender": "women", "age": "people under 45"}
    known = {by: gap for by, gap in gaps.items() if gap is not None}
    if small := {by: gap for by, gap in known.items() if gap < LEAST_MIX_GAP}:
        points = " or ".join(f"{100 * gap:.1f} points in their share of {halves[by]}" for by, gap in small.items())
        detail = f"The ads also differ by {' and '.join(small)}. That could explain this finding, if the people of the "
        return Check(name, "warning", f"{detail}two lists who use the platform differ by {points}.")
    return Check(
        name, "passed", f"The lists' active people would have to differ by {100 * LEAST_MIX_GAP:g} points or more."
    )


def _variants(evidence: PairEvidence, comparison: Comparison, groups: Sequence[Group]) -> Check:
    left = f"Pairs of variants with complete figures: {len(evidence.design.variants)}."
    if comparison.faults[VARIED].any():
        return Check(VARIED, "failed", f"{left} It takes {FEWEST_VARIANTS}, and two that ran in the same rotations.")
    return Check(VARIED, "passed", left)


def _thinnest(evidence: PairEvidence, comparison: Comparison, groups: Sequence[Group]) -> Check:
    counts, least = np.where(comparison.lists_used, comparison.totals, np.inf)[..., 0], comparison.least[..., 0]
    block, ad, own = cell = tuple(map(int, np.unravel_index((counts / least).argmin(), counts.shape)))
    if counts[block, ad, own] >= least[block, ad, 0]:
        whole = ", over all copies," if len(counts) < len(evidence.design.replicates) else ""
        return _enough(evidence, f"The smallest count for one ad and group{whole} is {counts.min():,.0f}.", passed=True)
    detail = f"{_reached(evidence, comparison, groups, *cell)}, and a test needs at least {least[block, ad, 0]:,.0f}."
    return _enough(evidence, detail, passed=False)


def _within_audience(evidence: PairEvidence, comparison: Comparison, groups: Sequence[Group]) -> Check:
    for block, ad, own, _ in np.argwhere(comparison.faults[WITHIN]):
        reached, size = _reached(evidence, comparison, groups, block, ad, own), comparison.sizes[block, 0, own, 0]
        return Check(WITHIN, "failed", f"{reached}, which holds only {size:,.0f}.")
    return Check(WITHIN, "passed", "No ad reached more people of a group than its audience holds.")


def _reached(
    evidence: PairEvidence, comparison: Comparison, groups: Sequence[Group], block: int, ad: int, own: int
) -> str:
    count, group = comparison.totals[block, ad, own, 0], groups[own].words
    first, *copies = (evidence.design.replicates[index] for index in comparison.blocks[block].nonzero()[0])
    where = f" in rotation {first.rotation + 1}" if copies else f" in replicate {first.number}"
    whom = f"among {group}" if evidence.reported else f"in the list for {group}"
    if evidence.measure == "impressions":
        what = "had 1 showing" if count == 1 else f"had {count:,.10g} showings"
    else:
        what = "reached 1 person" if count == 1 else f"reached {count:,.10g} people"
    role = "tested" if ad == TESTED else "comparison"
    return f"The {role} ad {what} {whom}{where if len(comparison.blocks) > 1 else ''}"


def _enough(evidence: PairEvidence, detail: str, *, passed: bool) -> Check:
    name = ENOUGH if evidence.measure == "reach" else "Showings in every cell"
    return Check(name, "passed" if passed else "failed" if evidence.final else "not-checked", detail)


def _lists(evidence: PairEvidence, comparison: Comparison, groups: Sequence[Group]) -> Check:
    make_up, group = comparison.trial.make_up, evidence.group
    own, rivals = make_up.matrix[group, group, :, 0], np.delete(make_up.matrix[:, group, :, 0], group, 0)
    worst = (own - rivals.max(axis=0)).argmin()
    who = capital(groups[group].words) + (" with Other" if make_up.other == "a" else "")
    mix = f"{who}: {own[worst]:.1%} of their own list, and up to {rivals[:, worst].max():.1%} of another"
    if comparison.faults[INFORMATIVE].any():
        return Check(INFORMATIVE, "failed", f"The lists carry no information about at least one group ({mix}).")
    return Check(INFORMATIVE, "passed", f"{mix}.")


def _sampling(evidence: PairEvidence) -> Check:
    name, step, apparent = "Reach is counted", max(map(max, evidence.steps)), max(evidence.apparent_steps)
    if step > 1:
        return Check(name, "warning", f"Reach was sampled, in steps of up to {step:,.0f}, so the interval is wider.")
    if apparent > 1:
        return Check(name, "warning", f"The counts look sampled, in steps of {apparent}, but are taken as counted.")
    if not evidence.steps_known:
        return Check(name, "not-checked", "There are too few figures to tell whether reach was sampled.")
    return Check(name, "passed", "Nothing shows that reach was sampled.")
