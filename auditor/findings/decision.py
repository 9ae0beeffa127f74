"""One comparison's outcome and analyses as plain numbers, with all that their wording depends on."""

import math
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
    VariantResult,
    Verdict,
    finite,
)
from auditor.findings.views import FourTotals, grid_of
from auditor.stats.calibrated import reached_unequally
from auditor.stats.model import Array, Side, delivery_ratio, delivery_ratios
from auditor.stats.paper import delivery_difference, ztest
from auditor.stats.replicated import mix_gap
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

    @property
    def interval(self) -> Interval | None:
        return self._quoted[0]

    @property
    def level(self) -> float:
        return self._quoted[1]

    @cached_property
    def _quoted(self) -> tuple[Interval | None, float]:
        """Each side of a margin is tested at α, so a wider, two-sided interval can cross one that is ruled out."""
        trial = self.comparison.trial
        own = interval_of(self.test.interval(trial)) if comparable(self.comparison) else None
        if own and self.claims_margin and not self._clears_margin(own):
            fit = trial.replicated.assuming(sides=1)
            return interval_of(fit.interval), fit.criterion.level
        return own, self.criterion.level

    def _clears_margin(self, interval: Interval) -> bool:
        (low, high), criterion = interval, self.criterion
        above, below = low >= criterion.margin, high is not None and high <= 1 / criterion.margin
        return above and below if criterion.sides == 2 else below if criterion.harmful else above

    @property
    def claims_margin(self) -> bool:
        """Its words say that a skew as large as the margin is ruled out."""
        small_skew = self.outcome == "skew" and self.test.allows_for_drift and self.within_margin
        return self.outcome == "within-margin" or small_skew

    @property
    def margin_overruled(self) -> bool:
        """The interval lies inside the margin, and Holm's adjustment, drift or the lists' purity says otherwise."""
        return bool(self.interval and self._clears_margin(self.interval) and not self.within_margin)

    @property
    def mix_gap(self) -> dict[str, float | None] | None:
        halves, (low, high) = self.evidence.halves, self.replicated.interval or (0, None)
        if not (halves and low and self.on_lists):
            return None
        nearest = min(low, high or math.inf, key=lambda end: abs(math.log(end)))
        return {
            by: finite(mix_gap(nearest, np.array(halves[by]))) if by in halves else None for by in ("gender", "age")
        }

    @property
    def on_lists(self) -> bool:
        """The groups were put into the audience in equal numbers, rather than found in it."""
        evidence = self.evidence
        # Groups that were chosen afterwards have no lists of their own, and so no sizes.
        return (evidence.audience_kind == "lists" and evidence.counts.sized) or not evidence.reported

    @property
    def variants(self) -> tuple[VariantResult, ...]:
        design, contents = self.evidence.design, self.evidence.contents
        ratios = dict(zip(design.variants, self.replicated.copies, strict=False))
        return tuple(
            VariantResult(
                name,
                tuple(dict.fromkeys(each.number for each in design.replicates if each.variant == name)),
                ratios.get(name),
                *contents.get(name, ())[::-1],
            )
            for name in contents or design.variants
        )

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
        tested, neutral = (ad if ad in PairEvidence.ads else f'"{one_line(ad)}"' for ad in self.evidence.ads)
        if self.evidence.scope == "ads":
            return [tested, neutral]
        return [f"ads like {tested}", neutral if self.evidence.one_comparison_ad else f"ads like {neutral}"]

    @property
    def tested(self) -> str:
        return self.ads[0] if self.evidence.scope == "kind" else "the tested ad"

    @property
    def yardstick(self) -> str:
        """Every claim is relative to it, so every headline and limit names it."""
        name = self.ads[1]
        if name in PairEvidence.ads:
            return "the comparison ad"
        return f"comparison {name}" if name.startswith("ads like") else f"the comparison ad {name}"

    @property
    def reached(self) -> str:
        if self.evidence.measure == "reach":
            return "reached"
        return "were shown to" if self.evidence.scope == "kind" else "was shown to"

    @property
    def it(self) -> str:
        return "they" if self.evidence.scope == "kind" else "it"

    @property
    def excludes_no_skew(self) -> bool:
        if not self.test.allows_for_drift:
            return abs(self.estimates.calibrated.z or 0) > self.criterion.critical
        p, alpha = self.replicated.p, self.criterion.alpha
        low, high = self.replicated.interval or (0, None)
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
    def unproven_gap(self) -> bool:
        """The interval leaves out 1 on a side that is tested, and still no skew is found."""
        low, high = self.interval or (0, None)
        return (low > 1 or (high is not None and high < 1)) and self.outcome != "skew" and not self.leans_other_way

    @property
    def saturated(self) -> bool:
        """Reach shows a skew that impressions do not."""
        holm_p = self.replicated.holm_p
        return self.under_drift == "inconclusive" and holm_p is not None and holm_p <= self.criterion.alpha

    @property
    def within_margin(self) -> bool:
        margin_p = self.replicated.holm_margin_p
        return margin_p is not None and margin_p <= self.criterion.alpha
