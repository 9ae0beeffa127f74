"""One pair's three analyses and the sensitivity of S, as plain numbers."""

import math
from dataclasses import astuple, dataclass, replace

import numpy as np

from auditor.analysis.calibrated import Contrast, Purity, contrast, estimate_skew, skew_interval
from auditor.analysis.inputs import Counts, ErrorRates, PairEvidence
from auditor.analysis.matching import matched_purity, reached_unequally
from auditor.analysis.model import Array, Side, delivery_ratio, fdr_of, labelled_of, side_shares
from auditor.analysis.paper import correct, delivery_difference, ztest
from auditor.analysis.results import Calibrated, Corrected, Shift, Uncorrected
from auditor.analysis.significance import Criterion

MATCHED_BY_GROUP = "the true groups, not the lists, matched unequally"


@dataclass(frozen=True)
class Figures:
    """A pair's evidence as the arrays that `model` describes."""

    counts: Array
    steps: Array
    fdr: Array
    sizes: Array
    """All 1 when the sizes are unknown, which takes the lists as equal."""
    sized: bool
    purity: Purity
    other: Side

    @classmethod
    def of(cls, evidence: PairEvidence, other: Side) -> "Figures":
        replicates = evidence.replicates
        sized = all(replicate.sizes for replicate in replicates)
        rates = [replicate.rates for replicate in replicates]
        fdr = fdr_of(rates)
        return cls(
            counts=np.array([astuple(replicate.counts) for replicate in replicates], dtype=float).T,
            steps=np.array([replicate.steps for replicate in replicates], dtype=float).T.repeat(2, axis=0),
            fdr=fdr,
            sizes=np.array([replicate.sizes if sized else (1, 1) for replicate in replicates], dtype=float).T,
            sized=sized,
            purity=Purity(side_shares(fdr, other), labelled_of(rates), evidence.independent_rates),
            other=other,
        )

    @property
    def comparable(self) -> bool:
        """Each ad reached somebody and each list was reached, without which the 0.5 added to a zero is all there is."""
        by_ad_and_list = self.counts.reshape(2, 2, -1)
        return bool(by_ad_and_list.any(axis=0).all() and by_ad_and_list.any(axis=1).all())

    @property
    def lists_reached_unequally(self) -> bool:
        return bool(reached_unequally(self.counts, self.steps, self.sizes))


@dataclass(frozen=True)
class Estimates:
    uncorrected: Uncorrected
    corrected: Corrected
    calibrated: Calibrated
    sensitivity: tuple[Shift, ...] = ()


def estimate(figures: Figures | None, criterion: Criterion, purity_error: float) -> Estimates:
    if figures is None or not figures.comparable:
        return Estimates(Uncorrected(), Corrected(), Calibrated(criterion.level))
    seen = contrast(figures.counts, figures.steps)
    calibrated = _calibrated(seen, figures.purity, criterion)
    shifts = tuple(
        Shift(assumption, *_skew_and_interval(seen, purity, criterion))
        for assumption, purity in _other_purities(figures, purity_error).items()
        if calibrated.skew is not None
    )
    uncorrected = Uncorrected(**_paper_test(figures.counts.sum(axis=1), criterion))
    return Estimates(uncorrected, _corrected(figures, criterion), calibrated, shifts)


def _paper_test(counts: Array, criterion: Criterion) -> dict[str, float | None]:
    z = ztest(counts)
    return {"d": _number(delivery_difference(counts)), "z": _number(z), "p": _number(criterion.p_value(z))}


def _corrected(figures: Figures, criterion: Criterion) -> Corrected:
    correction = correct(figures.counts, figures.fdr, figures.sizes, figures.other)
    if not np.isfinite(correction.counts).all():
        return Corrected()
    return Corrected(
        rate=_number(correction.rate) if figures.sized else None,
        skew=_number(correction.skew),
        counts=Counts(*correction.counts.tolist()),
        delivered=ErrorRates(*correction.delivered.tolist()),
        **_paper_test(correction.counts, criterion),
    )


def _calibrated(seen: Contrast, purity: Purity, criterion: Criterion) -> Calibrated:
    skew, interval = _skew_and_interval(seen, purity, criterion)
    return Calibrated(
        level=criterion.level,
        skew=skew,
        interval=interval,
        ratio=None if skew is None else delivery_ratio(skew),
        ratio_interval=interval
        and (delivery_ratio(interval[0]), delivery_ratio(interval[1]) if interval[1] < 2 else None),
        z=_number(seen.z),
        p=_number(criterion.p_value(seen.z)),
    )


@np.errstate(all="ignore")
def _skew_and_interval(
    seen: Contrast, purity: Purity, criterion: Criterion
) -> tuple[float | None, tuple[float, float] | None]:
    low, high = skew_interval(seen, purity, criterion.critical).tolist()
    return _number(estimate_skew(seen, purity.shares)), None if math.isnan(low) else (low, high)


def _other_purities(figures: Figures, error: float) -> dict[str, Purity]:
    """Each other assumption that would change who is in the lists."""
    purity, points = figures.purity, f"{100 * error:g} points"
    shares = {
        f"{lists} {points} {word} pure": (purity.shares + sign * error * np.array(direction)).clip(0, 1)
        for lists, direction in (("list a is", [[1], [0]]), ("list b is", [[0], [-1]]), ("both are", [[1], [-1]]))
        for word, sign in (("less", -1), ("more", 1))
    }
    opposite: Side = "a" if figures.other == "b" else "b"
    shares[f"Other is delivered to as group {opposite.upper()} is"] = side_shares(figures.fdr, opposite)
    if figures.lists_reached_unequally:
        shares[MATCHED_BY_GROUP] = matched_purity(purity, figures.counts, figures.sizes).shares
    return {
        assumption: replace(purity, shares=changed)
        for assumption, changed in shares.items()
        if np.isfinite(changed).all() and not np.allclose(changed, purity.shares)
    }


def _number(value: Array) -> float | None:
    return float(value) if np.isfinite(value) else None
