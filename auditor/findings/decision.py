"""One comparison's outcome and analyses as plain numbers, with all that their wording depends on."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from auditor.design.make_up import ErrorRates
from auditor.findings.evidence import Check, PairEvidence
from auditor.findings.judge import Comparison
from auditor.findings.results import (
    Calibrated,
    Corrected,
    Interval,
    Outcome,
    Replicated,
    Shift,
    Uncorrected,
    Verdict,
    finite,
)
from auditor.findings.views import FourTotals, grid_of
from auditor.stats.calibrated import reached_unequally
from auditor.stats.model import Array, Side, delivery_ratio, delivery_ratios
from auditor.stats.paper import delivery_difference, ztest
from auditor.stats.significance import Criterion
from auditor.stats.tests import Test, Trial
from auditor.visible import one_line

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


def comparable(comparison: Comparison) -> bool:
    """Each ad reached somebody and each list was reached, without which what is added to a zero is all there is."""
    totals = comparison.case.counts.values.sum(axis=0)
    return bool(totals.any(axis=1).all() and totals.any(axis=0)[comparison.lists_used].all())


@dataclass(frozen=True)
class Decision:
    evidence: PairEvidence
    groups: tuple[str, str]
    """The tested group and the comparison group, in words."""
    simulated: bool
    comparison: Comparison
    estimates: Estimates
    outcome: Outcome
    under_drift: Outcome
    """The replicated test's outcome, whether or not it decides."""
    checks: tuple[Check, ...]
    p: float | None
    """The deciding test's, after Holm's adjustment."""
    family: int
    """The comparisons that the adjustment covers."""

    @property
    def verdict(self) -> Verdict:
        outcome = self.outcome
        return outcome if outcome == "skew" or outcome == "invalid" or outcome == "running" else "no-evidence"

    @property
    def test(self) -> Test:
        return self.comparison.test

    @property
    def criterion(self) -> Criterion:
        return self.comparison.trial.criterion

    @property
    def replicated(self) -> Replicated:
        return self.estimates.replicated

    @property
    def failures(self) -> tuple[str, ...]:
        return tuple(check.detail for check in self.checks if check.outcome == "failed")

    @cached_property
    def ratio(self) -> float | None:
        return finite(self.test.ratio(self.comparison.trial)) if comparable(self.comparison) else None

    @cached_property
    def interval(self) -> Interval | None:
        return interval_of(self.test.interval(self.comparison.trial)) if comparable(self.comparison) else None

    @cached_property
    def lower(self) -> bool:
        """By the deciding test, the tested group was reached less. This is known even where the ratio is not."""
        return comparable(self.comparison) and bool(self.test.lower(self.comparison.trial))

    @property
    def matched_interval(self) -> Interval | None:
        """Only the replicated interval already allows for true groups that matched unequally."""
        skews = None if self.test.allows_for_drift else self.estimates.matched_interval
        return skews and delivery_ratios(skews)

    @property
    def ads(self) -> list[str]:
        """Headlines and names go in quotes, so that they do not read as our own words."""
        return [ad if ad in PairEvidence.ads else f'"{one_line(ad)}"' for ad in self.evidence.ads]

    @property
    def excludes_no_skew(self) -> bool:
        if not self.test.allows_for_drift:
            return abs(self.estimates.calibrated.z or 0) > self.criterion.critical
        p, alpha = self.replicated.p, self.criterion.alpha
        low, high = self.interval or (0, None)
        return low > 1 or (high is not None and high < 1) or (p is not None and p <= alpha)

    @property
    def leans_other_way(self) -> bool:
        """Towards the side that a one-sided test does not look at."""
        lower = self.lower if self.ratio is None else self.ratio < 1
        return self.criterion.sides == 1 and self.ratio != 1 and lower == self.criterion.harmful

    @property
    def against_hypothesis(self) -> bool:
        return self.excludes_no_skew and self.leans_other_way

    @property
    def saturated(self) -> bool:
        """Reach shows a skew that impressions do not."""
        holm_p = self.replicated.holm_p
        return self.under_drift == "inconclusive" and holm_p is not None and holm_p <= self.criterion.alpha

    @property
    def within_margin(self) -> bool:
        margin_p = self.replicated.holm_margin_p
        return margin_p is not None and margin_p <= self.criterion.alpha
