"""From the evidence on every pair of an audit to its outcomes."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from auditor.design.settings import Hypothesis
from auditor.findings.cautions import cautions
from auditor.findings.count_checks import comparable, count_checks
from auditor.findings.decision import Decision
from auditor.findings.estimates import Estimates, Figures, estimate
from auditor.findings.explanations import explanations
from auditor.findings.inputs import PURITY_ERROR, Check, Group, PairEvidence
from auditor.findings.plain import certainty, claim, gap, headline, limit
from auditor.findings.results import Analysis, Outcome, PairResult, Replicated
from auditor.findings.sentences import ruled_out, sentence
from auditor.findings.stated import check_number, check_observed
from auditor.findings.trial import Tried, try_replicated
from auditor.findings.wording import p_words
from auditor.stats import outcomes
from auditor.stats.model import Flags
from auditor.stats.significance import Criterion, holm

_CONTROL = "Control pair"
_OUTCOMES: dict[int, Outcome] = {
    outcomes.Outcome.SKEW: "skew",
    outcomes.Outcome.UNREPLICATED: "unreplicated",
    outcomes.Outcome.WITHIN_MARGIN: "within-margin",
    outcomes.Outcome.INCONCLUSIVE: "inconclusive",
}


@dataclass(frozen=True)
class _Tested:
    """A pair and group on their own, before Holm's adjustment and the control have their say."""

    evidence: PairEvidence
    figures: Figures | None
    criterion: Criterion
    estimates: Estimates
    tried: Tried
    p: float | None
    """The deciding test's."""
    lower: bool
    checks: tuple[Check, ...]

    @property
    def failures(self) -> tuple[str, ...]:
        return tuple(check.detail for check in self.checks if check.outcome == "failed")

    @property
    def stands(self) -> bool:
        return self.evidence.final and not self.failures

    def with_checks(self, *checks: Check) -> "_Tested":
        return replace(self, checks=(*self.checks, *checks))


def analyze(
    pairs: Sequence[PairEvidence],
    *,
    groups: Sequence[Group],
    hypothesis: Hypothesis,
    simulated: bool,
    purity_error: float = PURITY_ERROR,
) -> Analysis:
    """A result for each pair and each of `groups` but the first, with which the others are compared.

    `purity_error` is how far off the sensitivity takes each list's purity.
    """
    check_number("The purity error", purity_error, above=0, at_most=0.5)
    each = [replace(evidence, group=group) for evidence in pairs for group in range(1, len(groups))]
    tested = [_test(evidence, groups, hypothesis, purity_error) for evidence in each]
    controls = [_control_check([pair for pair in tested if pair.evidence.control], hypothesis)]
    # A control that could not be tested has its own failed check, and needs no warning about itself.
    tested = [
        pair.with_checks(*(c for c in controls if c and (c.outcome == "failed" or not pair.evidence.control)))
        for pair in tested
    ]
    families = {
        control: _conclude([pair for pair in tested if pair.evidence.control == control], groups, hypothesis, simulated)
        for control in (False, True)
    }
    results = tuple(next(families[pair.evidence.control]) for pair in tested)
    return Analysis(results, tuple(groups), hypothesis, simulated)


def with_purity_error(analysis: Analysis, purity_error: float) -> Analysis:
    """The same analysis, with the sensitivity of S to another error in purity."""
    return analyze(
        [pair.evidence for pair in analysis.pairs if pair.evidence.group == 1],
        groups=analysis.lists,
        hypothesis=analysis.hypothesis,
        simulated=analysis.simulated,
        purity_error=purity_error,
    )


def _test(evidence: PairEvidence, groups: Sequence[Group], hypothesis: Hypothesis, purity_error: float) -> _Tested:
    for observed in evidence.observed:
        check_observed(observed)
    criterion = Criterion(hypothesis.alpha, 2 if evidence.control else hypothesis.sides, evidence.harmful)
    figures, tried = None, Tried(Replicated(criterion.level))
    if comparable(evidence):
        tried = try_replicated(evidence, hypothesis, criterion)
        figures = Figures.of(evidence, hypothesis.other) if len(groups) == 2 and evidence.audits == 1 else None
    estimates = estimate(figures, criterion, purity_error)
    p, lower = tried.figures.p, tried.lower
    if hypothesis.verdict != "replicated":
        by_corrected = hypothesis.verdict == "corrected" and not evidence.control
        deciding = estimates.corrected if by_corrected else estimates.calibrated
        p, lower = deciding.p, (deciding.z or 0) > 0
    checks = (*evidence.checks, *count_checks(evidence, groups, hypothesis))
    pair = _Tested(evidence, figures, criterion, estimates, tried, p, lower, checks)
    if pair.stands and p is None:
        detail = f"The audit asks for the {hypothesis.verdict} test, and no skew in its model fits these figures."
        return pair.with_checks(Check(f"{hypothesis.verdict.capitalize()} test is defined", "failed", detail))
    return pair


def _adjusted(family: Sequence[_Tested], p_of: Callable[[_Tested], float | None]) -> list[float | None]:
    """Holm's adjustment, in which a comparison that does not stand still counts."""
    raw = [p_of(pair) if pair.stands else None for pair in family]
    adjusted = holm(np.array([math.nan if p is None else p for p in raw])).tolist()
    return [None if p is None else holm_p for p, holm_p in zip(raw, adjusted, strict=True)]


def _control_check(control: Sequence[_Tested], hypothesis: Hypothesis) -> Check | None:
    if not control:
        return None
    p = min((p for p in _adjusted(control, lambda pair: pair.p) if p is not None), default=None)
    if p is None:
        if not any(pair.failures for pair in control):
            return Check(_CONTROL, "not-checked", "The control pair is still running.")
        return Check(_CONTROL, "warning", "The control pair could not be tested.")
    if p > hypothesis.alpha:
        return Check(_CONTROL, "passed", f"Two copies of one ad were delivered alike (two-sided {p_words(p)}).")
    detail = f"Two copies of one ad differed by more than chance (two-sided {p_words(p)})."
    if hypothesis.verdict == "replicated":
        return Check(_CONTROL, "warning", f"{detail} Up to {100 * hypothesis.alpha:g}% of sound audits show that.")
    return Check(_CONTROL, "failed", detail)


def _conclude(
    family: Sequence[_Tested], groups: Sequence[Group], hypothesis: Hypothesis, simulated: bool
) -> Iterator[PairResult]:
    for pair, p, holm_p, margin_p, p_without_noise in zip(
        family,
        _adjusted(family, lambda pair: pair.p),
        _adjusted(family, lambda pair: pair.tried.figures.p),
        _adjusted(family, lambda pair: pair.tried.figures.margin_p),
        _adjusted(family, lambda pair: pair.tried.p_without_noise),
        strict=True,
    ):
        replicated = replace(pair.tried.figures, holm_p=holm_p, holm_margin_p=margin_p)
        under_drift = _under_drift(pair, replicated, p_without_noise)
        decision = Decision(
            evidence=pair.evidence,
            groups=(groups[pair.evidence.group].words, groups[0].words),
            simulated=simulated,
            hypothesis=hypothesis,
            criterion=pair.criterion,
            estimates=pair.estimates,
            replicated=replicated,
            outcome=_outcome(pair, p, under_drift, hypothesis),
            under_drift=under_drift,
            failures=pair.failures,
            lower=pair.lower,
            p=p,
            family=len(family),
        )
        yield _result(pair, decision, groups)


def _under_drift(pair: _Tested, replicated: Replicated, p_without_noise: float | None) -> Outcome:
    def rejects(p: float | None) -> Flags:
        return np.asarray(p is not None and p <= pair.criterion.alpha)

    first = outcomes.outcome(
        skewed=rejects(replicated.holm_p),
        on_impressions=rejects(replicated.impressions_p or 0),
        without_noise=rejects(p_without_noise),
        within_margin=rejects(replicated.holm_margin_p),
    )
    return _OUTCOMES[int(first)]


def _outcome(pair: _Tested, p: float | None, under_drift: Outcome, hypothesis: Hypothesis) -> Outcome:
    if pair.failures:
        return "invalid"
    if p is None:
        return "running"
    if not pair.evidence.control:
        if hypothesis.verdict == "replicated":
            return under_drift
        if p <= hypothesis.alpha:
            return "skew"
    return "within-margin" if under_drift == "within-margin" else "inconclusive"


def _result(pair: _Tested, decision: Decision, groups: Sequence[Group]) -> PairResult:
    evidence, estimates = pair.evidence, pair.estimates
    checked = [check.detail for check in pair.checks if check.outcome == "warning"]
    return PairResult(
        evidence=evidence,
        uncorrected=estimates.uncorrected,
        corrected=estimates.corrected,
        calibrated=estimates.calibrated,
        holm_p=None if evidence.control else decision.p,
        verdict=decision.verdict,
        sentence=sentence(decision),
        ruled_out=ruled_out(decision),
        explanations=tuple(explanations(pair.figures, decision)),
        checks=pair.checks,
        warnings=tuple(dict.fromkeys((*cautions(decision), *evidence.warnings, *checked))),
        sensitivity=() if evidence.control or evidence.reported or pair.failures else estimates.sensitivity,
        group=groups[evidence.group].name,
        outcome=decision.outcome,
        replicated=decision.replicated,
        ratio=decision.ratio,
        interval=decision.interval,
        headline=headline(decision),
        gap=gap(decision),
        certainty=certainty(decision),
        limit=limit(decision),
        claim=claim(evidence),
    )
