"""The three analyses of two lists and the sensitivity of S, as plain numbers."""

from collections import Counter
from dataclasses import astuple, dataclass

import numpy as np

from auditor.design.make_up import ErrorRates, fdr_of, labelled_of
from auditor.findings.inputs import Counts, PairEvidence
from auditor.findings.results import Calibrated, Corrected, Shift, Uncorrected, finite
from auditor.stats.calibrated import Contrast, Purity, contrast, estimate_skew, skew_interval
from auditor.stats.matching import matched_purity, reached_unequally
from auditor.stats.model import Array, Side, delivery_ratio, delivery_ratios, side_shares
from auditor.stats.paper import correct, delivery_difference, ztest
from auditor.stats.significance import Criterion

MATCHED_BY_GROUP = "the true groups, not the lists, matched unequally"
_NOTABLE_SHARE_OF_WIDTH = 0.05
_Fit = tuple[float | None, tuple[float, float] | None]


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
        replicates, sharing = evidence.replicates, Counter(each.sample for each in evidence.observed)
        sized = all(replicate.sizes for replicate in replicates)
        rates = [replicate.rates for replicate in replicates]
        fdr, copies = fdr_of(rates), np.array([sharing[each.sample] for each in evidence.observed], dtype=float)
        return cls(
            counts=np.array([astuple(replicate.counts) for replicate in replicates], dtype=float).T,
            steps=np.array([replicate.steps for replicate in replicates], dtype=float).T.repeat(2, axis=0),
            fdr=fdr,
            sizes=np.array([replicate.sizes if sized else (1, 1) for replicate in replicates], dtype=float).T,
            sized=sized,
            purity=Purity(side_shares(fdr, other), labelled_of(rates), evidence.independent_rates, copies),
            other=other,
        )

    @property
    def lists_reached_unequally(self) -> bool:
        return bool(reached_unequally(self.counts, self.steps, self.sizes))


@dataclass(frozen=True)
class Estimates:
    uncorrected: Uncorrected
    corrected: Corrected
    calibrated: Calibrated
    sensitivity: tuple[Shift, ...] = ()

    @property
    def matched_interval(self) -> tuple[float, float] | None:
        """The interval if the true groups matched unequally, where that would move it enough to matter."""
        own = self.calibrated.interval
        other = next((shift.interval for shift in self.sensitivity if shift.assumption == MATCHED_BY_GROUP), None)
        if own is None or other is None:
            return None
        moved = max(abs(other[0] - own[0]), abs(other[1] - own[1]))
        return other if moved > _NOTABLE_SHARE_OF_WIDTH * (own[1] - own[0]) else None


def estimate(figures: Figures | None, criterion: Criterion, purity_error: float) -> Estimates:
    if figures is None:
        return Estimates(Uncorrected(), Corrected(), Calibrated(criterion.level))
    seen = contrast(figures.counts, figures.steps)
    others = _other_shares(figures, purity_error)
    own, *shifted = _fits(seen, figures.purity, list(others.values()), criterion)
    calibrated = _calibrated(seen, own, criterion)
    shifts = tuple(Shift(name, *fit) for name, fit in zip(others, shifted, strict=True) if calibrated.skew is not None)
    uncorrected = Uncorrected(**_paper_test(figures.counts.sum(axis=1), criterion))
    return Estimates(uncorrected, _corrected(figures, criterion), calibrated, shifts)


def _paper_test(counts: Array, criterion: Criterion) -> dict[str, float | None]:
    z = ztest(counts)
    return {"d": finite(delivery_difference(counts)), "z": finite(z), "p": finite(criterion.p_value(z))}


def _corrected(figures: Figures, criterion: Criterion) -> Corrected:
    correction = correct(figures.counts, figures.fdr, figures.sizes, figures.other)
    if not np.isfinite(correction.counts).all():
        return Corrected()
    return Corrected(
        rate=finite(correction.rate) if figures.sized else None,
        skew=finite(correction.skew),
        counts=Counts(*correction.counts.tolist()),
        delivered=ErrorRates(*correction.delivered.tolist()),
        **_paper_test(correction.counts, criterion),
    )


def _calibrated(seen: Contrast, fit: _Fit, criterion: Criterion) -> Calibrated:
    skew, interval = fit
    return Calibrated(
        level=criterion.level,
        skew=skew,
        interval=interval,
        ratio=None if skew is None else delivery_ratio(skew),
        ratio_interval=interval and delivery_ratios(interval),
        z=finite(seen.z),
        p=finite(criterion.p_value(seen.z)),
    )


@np.errstate(all="ignore")
def _fits(seen: Contrast, purity: Purity, other_shares: list[Array], criterion: Criterion) -> list[_Fit]:
    """S and its interval under the purity's own shares, then under each of the others."""
    shares = np.stack([purity.shares, *other_shares], axis=-1)
    each = Purity(shares, purity.labelled[..., None], purity.independent, np.asarray(purity.copies)[..., None])
    lows, highs = skew_interval(seen, each, criterion.critical)
    return [
        (finite(skew), None if np.isnan(low) else (float(low), float(high)))
        for skew, low, high in zip(estimate_skew(seen, shares), lows, highs, strict=True)
    ]


def _other_shares(figures: Figures, error: float) -> dict[str, Array]:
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
        assumption: changed
        for assumption, changed in shares.items()
        if np.isfinite(changed).all() and not np.allclose(changed, purity.shares)
    }
