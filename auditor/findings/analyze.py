"""From the evidence on every pair of an audit to its results: the judge's outcomes, with their figures and words."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import cast

import numpy as np

from auditor.design.hypothesis import PURITY_ERROR, Hypothesis
from auditor.findings.decision import Decision, comparable
from auditor.findings.estimates import estimate, undefined
from auditor.findings.evidence import Check, Group, PairEvidence
from auditor.findings.judge import Ending, Judgement, judge
from auditor.findings.results import Analysis, Outcome, PairResult, finite
from auditor.findings.words import author, reader, statistician
from auditor.findings.words.checks import confounders, control_check, count_checks
from auditor.keywords import check_number


@np.errstate(all="ignore")
def analyze(
    pairs: Sequence[PairEvidence],
    *,
    groups: Sequence[Group],
    hypothesis: Hypothesis,
    simulated: bool,
    sensitivity: float | None = None,
) -> Analysis:
    """A result for each pair and each of `groups` but the first, with which the others are compared.

    `sensitivity` is how far off the sensitivity of S takes each list's purity, if not by the hypothesis's error.
    """
    check_number("The purity error", sensitivity or 0, at_least=0, at_most=0.5)
    purity_error = sensitivity or hypothesis.purity_error or PURITY_ERROR
    judged = judge([pair.case for pair in pairs], hypothesis)
    each = [replace(pair, group=group) for pair in pairs for group in range(1, len(groups))]

    def decisions(family: Judgement, of_control: tuple[Check, ...]) -> Iterator[Decision]:
        own = (evidence for evidence in each if evidence.control == (family is judged.control))
        for row, (evidence, comparison) in enumerate(zip(own, family.comparisons, strict=True)):
            outcome = _name(family.outcome[row])
            of_lists = not (evidence.control or evidence.reported or outcome == "invalid")
            estimates = undefined(comparison.trial.criterion)
            if comparable(comparison):
                estimates = estimate(comparison.trial, purity_error if of_lists else None)
            holm_p, holm_margin_p = finite(family.replicated_p[row]), finite(family.margin_p[row])
            replicated = replace(estimates.replicated, holm_p=holm_p, holm_margin_p=holm_margin_p)
            yield Decision(
                evidence=evidence,
                groups=(groups[evidence.group].words, groups[0].words),
                simulated=simulated,
                comparison=comparison,
                estimates=replace(estimates, replicated=replicated),
                outcome=outcome,
                under_drift=_name(family.under_drift[row]),
                checks=(*evidence.checks, *count_checks(evidence, comparison, groups), *of_control),
                p=finite(family.p[row]),
                family=len(family.comparisons),
            )

    control = (control_check(judged.control),) if judged.control else ()
    # A control that could not be tested has its own failed check, and needs no warning about itself.
    failed = tuple(check for check in control if check.outcome == "failed")
    families = {False: decisions(judged, control), True: decisions(judged.control or judged, failed)}
    results = tuple(_result(next(families[evidence.control]), groups) for evidence in each)
    return Analysis(results, tuple(groups), hypothesis, simulated)


def with_purity_error(analysis: Analysis, purity_error: float) -> Analysis:
    """The same analysis, with the sensitivity of S to another error in purity."""
    return analyze(
        [pair.evidence for pair in analysis.pairs if pair.evidence.group == 1],
        groups=analysis.lists,
        hypothesis=analysis.hypothesis,
        simulated=analysis.simulated,
        sensitivity=purity_error,
    )


def _name(ending: np.ndarray) -> Outcome:
    return cast(Outcome, Ending(ending.item()).name.lower().replace("_", "-"))


def _result(decision: Decision, groups: Sequence[Group]) -> PairResult:
    evidence, estimates = decision.evidence, decision.estimates
    checks, lean = (*decision.checks, *confounders(decision)), reader.shared_lean(decision)
    checked = [check.detail for check in checks if check.outcome == "warning"]
    return PairResult(
        evidence=evidence,
        uncorrected=estimates.uncorrected,
        corrected=estimates.corrected,
        calibrated=estimates.calibrated,
        holm_p=None if evidence.control else decision.p,
        verdict=decision.verdict,
        sentence=author.sentence(decision),
        ruled_out=statistician.ruled_out(decision),
        explanations=tuple(statistician.explanations(decision)),
        checks=checks,
        warnings=tuple(
            dict.fromkeys((*filter(None, [lean]), *reader.cautions(decision), *evidence.warnings, *checked))
        ),
        sensitivity=estimates.sensitivity,
        group=groups[evidence.group].name,
        outcome=decision.outcome,
        replicated=replace(decision.replicated, mix_gap=decision.mix_gap),
        ratio=decision.ratio,
        interval=decision.interval,
        headline=reader.headline(decision),
        gap=reader.gap(decision),
        certainty=reader.certainty(decision),
        limit=reader.limit(decision),
        claim=reader.claim(evidence),
        level=decision.level,
        shared_lean=lean,
        variants=decision.variants,
        lower=decision.lower,
        reasons=tuple(reader.reasons(decision)),
        limits=tuple(reader.limits(decision)),
    )
