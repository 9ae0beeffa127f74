"""What the analysis makes of simulated counts. Pairs are the third axis of each array, and runs the fourth."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from auditor.design.make_up import labelled_of
from auditor.planning.design import Design
from auditor.stats.calibrated import Purity, contrast, covers, estimate_skew
from auditor.stats.matching import matched_purity, reached_unequally
from auditor.stats.model import Array, Flags, informative, side_shares
from auditor.stats.paper import correct, ztest
from auditor.stats.significance import enough_reach, holm

ANALYSES = ("true", "uncorrected", "corrected", "calibrated")
_HALVINGS = 18
"""Finds S to five decimals, which is finer than the Monte Carlo error of its bias, in half the time."""


def outcomes(design: Design, skew: float, polls: Iterable[tuple[Array, Array]], fdr: Array) -> dict[str, Array]:
    """Each run's outcomes for the first pair, with NaN where one does not apply.

    A poll is the counts of an audit with true labels, and of one with the design's lists. `fdr` is what the auditor
    believes about the latter.
    """
    shares = side_shares(fdr, design.hypothesis.other)
    found = dict.fromkeys(ANALYSES, np.array(False))
    stopped_at = np.array(0.0)
    for true, inferred in polls:
        stopped_at = np.where(found["calibrated"], stopped_at, inferred)
        tested = inferred[:, :, : design.pairs]
        now = {
            "true": _verdict(design, true, np.array(True)),
            "uncorrected": _rejects(design, ztest(tested.sum(axis=1))),
            "corrected": _rejects(design, ztest(correct(tested, fdr, _sizes(design), design.hypothesis.other).counts)),
            "calibrated": _verdict(design, inferred, informative(shares)),
        }
        found = {name: found[name] | now[name] for name in ANALYSES}
    valid = _valid(design, stopped_at, informative(shares))[0]
    estimates = _estimates(design, skew, stopped_at[:, :, :1], fdr)
    return {
        **{name: flags.astype(float) for name, flags in found.items()},
        "invalid": (~valid).astype(float),
        **{name: np.where(valid, values[0], np.nan) for name, values in estimates.items()},
    }


def _rejects(design: Design, z: Array) -> Flags:
    return np.asarray(holm(design.criterion.p_value(z))[0] <= design.hypothesis.alpha)


def _verdict(design: Design, counts: Array, lists_inform: Flags) -> Flags:
    z = contrast(counts[:, :, : design.pairs], design.reach_step).z
    return _rejects(design, np.where(_valid(design, counts, lists_inform), z, np.nan))


def _valid(design: Design, counts: Array, lists_inform: Flags) -> Flags:
    """Whether each tested pair passes the checks that `analyze` makes on counts."""
    within = (counts <= np.tile(_sizes(design), (2, 1, 1, 1))).all(axis=(0, 1))
    valid = enough_reach(counts, design.reach_step) & within & lists_inform
    if design.control:
        p = replace(design.criterion, sides=2).p_value(contrast(counts[:, :, -1], design.reach_step).z)
        valid &= ~(valid[-1] & (p <= design.hypothesis.alpha))
    return np.asarray(valid[: design.pairs])


@np.errstate(all="ignore")
def _estimates(design: Design, skew: float, counts: Array, fdr: Array) -> dict[str, Array | Flags]:
    sizes, other, critical = _sizes(design), design.hypothesis.other, design.criterion.critical
    purity = Purity(side_shares(fdr, other), labelled_of(design.rates)[..., None, None], design.independent_rates)
    seen = contrast(counts, design.reach_step)
    covered = covers(skew, seen, purity, critical)
    if_by_group = covers(skew, seen, matched_purity(purity, counts, sizes), critical)
    return {
        "coverage": covered,
        "coverage_with_matching": covered | (if_by_group & reached_unequally(counts, design.reach_step, sizes)),
        "corrected_bias": correct(counts, fdr, sizes, other).skew - skew,
        "calibrated_bias": estimate_skew(seen, purity.shares, _HALVINGS) - skew,
    }


def _sizes(design: Design) -> Array:
    return design.sizes[..., None, None]
