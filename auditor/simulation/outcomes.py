"""What each analysis makes of simulated audits, run by run."""

from collections.abc import Iterable, Iterator

import numpy as np

from auditor.findings.judge import Judgement
from auditor.stats.calibrated import reached_unequally
from auditor.stats.model import Array, Flags, delivery_ratio
from auditor.stats.tests import CALIBRATED, REPLICATED, TESTS

ANALYSES = ("true", *TESTS)
_HALVINGS = 18
"""Finds S to five decimals, which is finer than the Monte Carlo error of its bias, in half the time."""
_Outcomes = dict[str, Array | Flags]


def outcomes(skew: float, polls: Iterable[Judgement], with_true_labels: Iterator[Judgement] | None) -> dict[str, Array]:
    """Each run's outcomes for the first comparison, with NaN where one does not apply.

    Each analysis stops at the first poll at which it has a finding. Without `with_true_labels`, the lists are exact.
    """
    kept: dict[str, _Outcomes] = {}
    for judged in polls:
        first, true = judged.comparisons[0], next(with_true_labels) if with_true_labels else judged
        by = {name: judged.by(test) for name, test in TESTS.items() if test.allows_for_drift or first.trial.two_groups}
        found: dict[str, _Outcomes] = {name: {name: each.found[0]} for name, each in {"true": true, **by}.items()}
        found[first.test.name]["invalid"] = ~judged.valid[0]
        found[REPLICATED.name] |= _under_drift(skew, by[REPLICATED.name])
        if first.trial.two_groups:
            found[CALIBRATED.name] |= _estimates(skew, by[CALIBRATED.name])
        for test, now in found.items():
            before = kept.get(test)
            kept[test] = {name: np.where(before[test], before[name], now[name]) for name in now} if before else now
    return {name: np.asarray(values, float) for each in kept.values() for name, values in each.items()}


def _under_drift(skew: float, judged: Judgement) -> _Outcomes:
    fit = judged.comparisons[0].trial.replicated
    has_interval = judged.valid[0] & np.isfinite(fit.ratio)
    found: _Outcomes = {"replicated_coverage": np.where(has_interval, fit.covers(delivery_ratio(skew)), np.nan)}
    if len(fair := judged.found[int(skew != 1) :]):
        found["family_error"] = np.asarray(fair.any(axis=0))
    if fit.counts.impressions is not None:
        found["saturation_cost"] = judged.significant[0] & ~judged.found[0]
    return found


def _estimates(skew: float, judged: Judgement) -> _Outcomes:
    trial = judged.comparisons[0].trial
    covered = trial.calibrated.covers(skew)
    if_by_group = trial.calibrated.if_groups_matched_unequally(trial.counts).covers(skew)
    estimates = {
        "coverage": covered,
        "coverage_with_matching": covered | (if_by_group & reached_unequally(trial.counts)),
        "corrected_bias": trial.correction.skew - skew,
        "calibrated_bias": trial.calibrated.skew(_HALVINGS) - skew,
    }
    return {name: np.where(judged.valid[0], values, np.nan) for name, values in estimates.items()}
