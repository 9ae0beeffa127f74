"""What each analysis makes of one comparison, as plain numbers."""

from dataclasses import dataclass, replace

import numpy as np

from auditor.design.make_up import ErrorRates
from auditor.findings.observed import FourTotals, grid_of
from auditor.findings.results import (
    Calibrated,
    Corrected,
    Interval,
    Replicated,
    Shift,
    Uncorrected,
    finite,
)
from auditor.stats.calibrated import reached_unequally
from auditor.stats.model import Array, Side, delivery_ratio, delivery_ratios
from auditor.stats.paper import delivery_difference, ztest
from auditor.stats.significance import Criterion
from auditor.stats.tests import Trial

MATCHED_BY_GROUP = "the true groups, not the lists, matched unequally"
_NOTABLE_SHARE_OF_WIDTH = 0.05


@dataclass(frozen=True)
class Estimates:
    uncorrected: Uncorrected
    corrected: Corrected
    calibrated: Calibrated
    replicated: Replicated
    """Before Holm's adjustment."""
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


def undefined(criterion: Criterion) -> Estimates:
    return Estimates(Uncorrected(), Corrected(), Calibrated(criterion.level), Replicated(criterion.level))


def estimate(trial: Trial, purity_error: float | None) -> Estimates:
    """Without a purity error, no sensitivity is worked out."""
    if not trial.two_groups:
        return replace(undefined(trial.criterion), replicated=_replicated(trial))
    calibrated = _calibrated(trial)
    shifts = _sensitivity(trial, purity_error) if purity_error and calibrated.skew is not None else ()
    uncorrected = Uncorrected(**_paper_test(trial.counts.values.sum(axis=0), trial.criterion))
    return Estimates(uncorrected, _corrected(trial), calibrated, _replicated(trial), shifts)


def interval_of(ends: Array) -> Interval | None:
    low, high = ends.ravel()
    return (float(low), finite(high)) if np.isfinite(low) else None


def _replicated(trial: Trial) -> Replicated:
    fit, copies = trial.replicated, trial.grouping.freedom > 0
    return Replicated(
        level=trial.criterion.level,
        ratio=finite(fit.ratio),
        interval=interval_of(fit.interval),
        p=finite(fit.p_value),
        margin_p=finite(fit.margin_p),
        impressions_p=finite(fit.impressions_p),
        assumed_noise=fit.noise,
        measured_noise=finite(fit.gap_from_even.measured_noise) if copies else None,
        survives_noise=finite(fit.survives_noise),
        copies=tuple(map(finite, fit.unit_ratios)) if copies else (),
    )


def _paper_test(totals: Array, criterion: Criterion) -> dict[str, float | None]:
    z = ztest(totals)
    return {"d": finite(delivery_difference(totals)), "z": finite(z), "p": finite(criterion.p_value(z))}


def _corrected(trial: Trial) -> Corrected:
    correction = trial.correction
    if not np.isfinite(correction.totals).all():
        return Corrected()
    ba, oa, ab, ob = correction.delivered.ravel().tolist()
    return Corrected(
        rate=finite(correction.rate) if trial.counts.sized else None,
        skew=finite(correction.skew),
        counts=FourTotals.of(grid_of(correction.totals)),
        delivered=ErrorRates(ba, oa, ab, ob),
        **_paper_test(correction.totals, trial.criterion),
    )


def _calibrated(trial: Trial) -> Calibrated:
    fit = trial.calibrated
    skew, interval = finite(fit.skew()), _skews(*fit.interval.ravel())
    return Calibrated(
        level=trial.criterion.level,
        skew=skew,
        interval=interval,
        ratio=None if skew is None else delivery_ratio(skew),
        ratio_interval=interval and delivery_ratios(interval),
        z=finite(fit.z),
        p=finite(trial.criterion.p_value(fit.z)),
    )


def _skews(low: float, high: float) -> tuple[float, float] | None:
    return None if np.isnan(low) else (float(low), float(high))


def _sensitivity(trial: Trial, error: float) -> tuple[Shift, ...]:
    """S under each other assumption that would change who is in the lists. They take the place of audits."""
    make_up, own, points = trial.make_up, trial.make_up.side_shares, f"{100 * error:g} points"
    shares = {
        f"{lists} {points} {word} pure": (own + sign * error * np.reshape(direction, (2, 1, 1))).clip(0, 1)
        for lists, direction in (("list a is", (0, 1)), ("list b is", (-1, 0)), ("both are", (-1, 1)))
        for word, sign in (("less", -1), ("more", 1))
    }
    opposite: Side = "a" if make_up.other == "b" else "b"
    shares[f"Other is delivered to as group {opposite.upper()} is"] = replace(make_up, other=opposite).side_shares
    if reached_unequally(trial.counts):
        shares[MATCHED_BY_GROUP] = trial.calibrated.if_groups_matched_unequally(trial.counts).make_up.side_shares
    shares = {name: each for name, each in shares.items() if np.isfinite(each).all() and not np.allclose(each, own)}
    if not shares:
        return ()
    fit = replace(trial.calibrated, make_up=make_up.with_side_shares(np.concatenate([*shares.values()], axis=-1)))
    fits = zip(shares, fit.skew(), *fit.interval, strict=True)
    return tuple(Shift(name, finite(skew), _skews(low, high)) for name, skew, low, high in fits)
