"""From the evidence on every pair of an audit to its verdicts."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from auditor.design.settings import Hypothesis
from auditor.findings.count_checks import count_checks
from auditor.findings.estimates import Estimates, Figures, estimate
from auditor.findings.explanations import explanations, warnings
from auditor.findings.inputs import PURITY_ERROR, Check, PairEvidence
from auditor.findings.results import Analysis, Calibrated, Corrected, PairResult, Verdict
from auditor.findings.sentences import Decision, ruled_out, sentence
from auditor.findings.stated import check_number, check_replicate
from auditor.findings.wording import p_words
from auditor.stats.significance import Criterion, holm

_CONTROL = "Control pair"


@dataclass(frozen=True)
class _Tested:
    """A pair on its own, before Holm's adjustment and the control have their say."""

    evidence: PairEvidence
    figures: Figures | None
    criterion: Criterion
    estimates: Estimates
    deciding: Calibrated | Corrected
    checks: tuple[Check, ...]

    @property
    def failures(self) -> tuple[str, ...]:
        return tuple(check.detail for check in self.checks if check.outcome == "failed")

    @property
    def p(self) -> float | None:
        return self.deciding.p if self.evidence.final and not self.failures else None

    def with_checks(self, *checks: Check) -> "_Tested":
        return replace(self, checks=(*self.checks, *checks))


def analyze(
    pairs: Sequence[PairEvidence],
    *,
    groups: tuple[str, str],
    hypothesis: Hypothesis,
    simulated: bool,
    purity_error: float = PURITY_ERROR,
) -> Analysis:
    """`groups` are words for a sentence. `purity_error` is how far off the sensitivity takes each list's purity."""
    check_number("The purity error", purity_error, above=0, at_most=0.5)
    tested = [_test(evidence, hypothesis, purity_error) for evidence in pairs]
    controls = [_control_check(pair) for pair in tested if pair.evidence.control]
    # A control that could not be tested has its own failed check, and needs no warning about itself.
    failed = [check for check in controls if check.outcome == "failed"]
    tested = [pair.with_checks(*(failed if pair.evidence.control else controls)) for pair in tested]
    family = [math.nan if pair.p is None else pair.p for pair in tested if not pair.evidence.control]
    adjusted = iter(holm(np.array(family)).tolist())
    results = (
        _conclude(pair, pair.p if pair.evidence.control else next(adjusted), len(family), groups, simulated)
        for pair in tested
    )
    return Analysis(tuple(results), groups, hypothesis, simulated)


def with_purity_error(analysis: Analysis, purity_error: float) -> Analysis:
    """The same analysis, with the sensitivity of S to another error in purity."""
    return analyze(
        [pair.evidence for pair in analysis.pairs],
        groups=analysis.groups,
        hypothesis=analysis.hypothesis,
        simulated=analysis.simulated,
        purity_error=purity_error,
    )


def _test(evidence: PairEvidence, hypothesis: Hypothesis, purity_error: float) -> _Tested:
    for replicate in evidence.replicates:
        check_replicate(replicate)
    criterion = Criterion(hypothesis.alpha, 2 if evidence.control else hypothesis.sides, evidence.harmful)
    figures = Figures.of(evidence, hypothesis.other) if evidence.replicates else None
    estimates = estimate(figures, criterion, purity_error)
    by_corrected = hypothesis.verdict == "corrected" and not evidence.control
    deciding = estimates.corrected if by_corrected else estimates.calibrated
    checks = (*evidence.checks, *count_checks(figures, final=evidence.final))
    pair = _Tested(evidence, figures, criterion, estimates, deciding, checks)
    if evidence.final and not pair.failures and pair.p is None:
        detail = "The audit asks for the corrected test, and no S between 0 and 2 fits its model."
        return pair.with_checks(Check("Corrected test is defined", "failed", detail))
    return pair


def _control_check(control: _Tested) -> Check:
    if control.p is None:
        if not control.failures:
            return Check(_CONTROL, "not-checked", "The control pair is still running.")
        return Check(_CONTROL, "warning", "The control pair could not be tested, so noise beyond chance is unmeasured.")
    if control.p <= control.criterion.alpha:
        detail = f"Two copies of one ad differed by more than chance (two-sided {p_words(control.p)})."
        return Check(_CONTROL, "failed", detail)
    return Check(_CONTROL, "passed", f"Two copies of one ad were delivered alike (two-sided {p_words(control.p)}).")


def _verdict(pair: _Tested, p: float | None) -> Verdict:
    if pair.failures:
        return "invalid"
    if p is None or not pair.evidence.final:
        return "running"
    return "skew" if p <= pair.criterion.alpha else "no-evidence"


def _conclude(
    pair: _Tested, p: float | None, tested_pairs: int, groups: tuple[str, str], simulated: bool
) -> PairResult:
    evidence, estimates = pair.evidence, pair.estimates
    decision = Decision(
        evidence=evidence,
        groups=groups,
        simulated=simulated,
        criterion=pair.criterion,
        calibrated=estimates.calibrated,
        matched_interval=estimates.matched_interval,
        verdict=_verdict(pair, p),
        failures=pair.failures,
        by_corrected=isinstance(pair.deciding, Corrected),
        z=pair.deciding.z,
        p=p,
        tested_pairs=tested_pairs,
    )
    cautions = [check.detail for check in pair.checks if check.outcome == "warning"]
    return PairResult(
        evidence=evidence,
        uncorrected=estimates.uncorrected,
        corrected=estimates.corrected,
        calibrated=estimates.calibrated,
        holm_p=None if evidence.control or pair.p is None else p,
        verdict=decision.verdict,
        sentence=sentence(decision),
        ruled_out=ruled_out(decision),
        explanations=tuple(explanations(pair.figures, estimates, decision)),
        checks=pair.checks,
        warnings=(*evidence.warnings, *cautions, *warnings(decision)),
        sensitivity=() if evidence.control or pair.failures else estimates.sensitivity,
    )
