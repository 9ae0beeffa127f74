"""What the analyses make of simulated figures, run by run."""

from collections.abc import Iterable

import numpy as np

from auditor.planning.draws import Belief, Figures
from auditor.planning.verdicts import (
    Verdicts,
    calibrated_verdicts,
    four_totals,
    rejects,
    replicated_verdicts,
    verdicts,
)
from auditor.stats.calibrated import Purity, contrast, covers, estimate_skew
from auditor.stats.matching import matched_purity, reached_unequally
from auditor.stats.model import Array, Flags, delivery_ratio, side_shares
from auditor.stats.paper import correct, ztest

ANALYSES = ("true", "uncorrected", "corrected", "calibrated", "replicated")
_HALVINGS = 18
"""Finds S to five decimals, which is finer than the Monte Carlo error of its bias, in half the time."""
_Outcomes = dict[str, Array | Flags]
_Tests = dict[str, _Outcomes]
"""By analysis, what it found, under its own name, and what goes with that."""


def outcomes(skew: float, polls: Iterable[tuple[Figures, Figures]], belief: Belief) -> dict[str, Array]:
    """Each run's outcomes for the first comparison, with NaN where one does not apply.

    A poll is the figures of an audit with true labels, and of one with the design's lists. Each analysis stops at the
    first poll at which it has a finding.
    """
    truth, kept = Belief.of(belief.design.with_true_labels()), _Tests()
    for true, inferred in polls:
        tests = {"true": {"true": verdicts(true, truth).found[0]}, "replicated": _replicated(skew, inferred, belief)}
        if belief.design.groups == 2:
            tests |= _two_lists(skew, inferred, belief)
        for test, now in tests.items():
            before = kept.get(test)
            kept[test] = {name: np.where(before[test], before[name], now[name]) for name in now} if before else now
    return {name: np.asarray(values, float) for each in kept.values() for name, values in each.items()}


@np.errstate(all="ignore")
def _replicated(skew: float, figures: Figures, belief: Belief) -> _Outcomes:
    judged = replicated_verdicts(figures, belief)
    found: _Outcomes = {"replicated": judged.found[0], **_invalid(judged, deciding=belief.design.by_replicated)}
    if trial := judged.first:
        has_interval = judged.valid[0] & np.isfinite(trial.ratio)
        found["replicated_coverage"] = np.where(has_interval, trial.covers(delivery_ratio(skew)), np.nan)
    if len(fair := judged.found[int(skew != 1) :]):
        found["family_error"] = np.asarray(fair.any(axis=0))
    if figures.impressions is not None:
        found["saturation_cost"] = judged.on_reach[0] & ~judged.found[0]
    return found


@np.errstate(all="ignore")
def _two_lists(skew: float, figures: Figures, belief: Belief) -> _Tests:
    design = belief.design
    other, criterion, sizes = design.hypothesis.other, design.criterion, design.sizes[..., None, None]
    counts = four_totals(design, figures.reach)[:, :, : design.pairs]
    # Rotations can stand for their copies only if each has as many.
    each = design.rotation_of if design.replicates % design.rotations else list(range(design.rotations))
    fdr, labelled = belief.fdr[:, each, None], belief.labelled[each, ::-1].swapaxes(0, 1)[..., None]
    purity = Purity(
        side_shares(fdr, other), labelled, design.independent_rates, np.bincount(each).astype(float)[each, None, None]
    )
    judged, correction = calibrated_verdicts(figures, belief), correct(counts, fdr, sizes, other)

    first = counts[:, :, :1]
    seen = contrast(first, design.reach_step)
    covered = covers(skew, seen, purity, criterion.critical)
    if_by_group = covers(skew, seen, matched_purity(purity, first, sizes), criterion.critical)
    estimates = {
        "coverage": covered,
        "coverage_with_matching": covered | (if_by_group & reached_unequally(first, design.reach_step, sizes)),
        "corrected_bias": correction.skew - skew,
        "calibrated_bias": estimate_skew(seen, purity.shares, _HALVINGS) - skew,
    }
    return {
        "uncorrected": {"uncorrected": rejects(design, criterion.p_value(ztest(counts.sum(axis=1))))[0]},
        "corrected": {"corrected": rejects(design, criterion.p_value(ztest(correction.counts)))[0]},
        "calibrated": {
            "calibrated": judged.found[0],
            **_invalid(judged, deciding=not design.by_replicated),
            **{name: np.where(judged.valid[0], values[0], np.nan) for name, values in estimates.items()},
        },
    }


def _invalid(judged: Verdicts, *, deciding: bool) -> _Outcomes:
    return {"invalid": ~judged.valid[0]} if deciding else {}
