"""The power of the calibrated verdict, by formula."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.special import bdtrc, ndtr

from auditor.analysis.calibrated import contrast, last_true
from auditor.analysis.inputs import ErrorRates
from auditor.analysis.model import Array, expected_counts, informative
from auditor.analysis.significance import Criterion, least_reach
from auditor.audience.record import AudienceRecord
from auditor.planning.budget import Purchase
from auditor.planning.design import Design
from auditor.settings.model import Settings

LEAST_POWER = 0.8
_GRID = 200


def power(design: Design, skew: float) -> float:
    """The chance of the verdict `skew` on one pair. Any other pairs are fair, which is the worst case under Holm."""
    if not informative(design.shares):
        return 0.0
    criterion = design.criterion
    valid, rejected = _chances(design, skew, replace(criterion, alpha=criterion.alpha / design.pairs))
    tested, differs = _chances(design, 1, Criterion(criterion.alpha, 2)) if design.control else (0, 0)
    return valid * rejected * (1 - tested * differs)


def smallest_detectable_skew(design: Design, target: float) -> float | None:
    """The S nearest to 1, on the side of harm, that is detected with the target's power."""
    # Power is not monotonic all the way: near 0 and 2, a cell has almost no reach.
    skews = np.linspace(1, 2 if design.harmful else 0, _GRID, endpoint=False)
    strong = next((skew for skew in skews if power(design, skew) >= target), None)
    if strong is None:
        return None
    return float(last_true(lambda skew: np.asarray(power(design, float(skew)) >= target), strong, 1))


def design_of(settings: Settings, rates: Sequence[ErrorRates], *, independent_rates: bool) -> Design:
    """An audit's design, with its first pair as the one whose power counts."""
    assumed = settings.power
    design = Design(
        audience=settings.audience.size,
        rates=tuple(rates),
        independent_rates=independent_rates,
        match=(assumed.match_rate, assumed.match_rate),
        pairs=len(settings.pairs),
        control=settings.control,
        harmful=settings.pairs[0].harmful,
        hypothesis=settings.hypothesis,
    )
    return Purchase(settings.budget.each, assumed.reach_per_dollar).applied_to(design)


def on_side_of_harm(skew: float, design: Design) -> float:
    """A skew of the same size in the direction that a one-sided test looks for: 0.9 is 1.1 for a harmful ad."""
    return round(2 - skew, 12) if design.hypothesis.sides == 1 and (skew < 1) == design.harmful else skew


def planned_power(settings: Settings, record: AudienceRecord) -> float:
    rates = [replicate.rates for replicate in record.replicates]
    design = design_of(settings, rates, independent_rates=record.independent_rates)
    return power(design, on_side_of_harm(settings.power.skew, design))


def _chances(design: Design, skew: float, criterion: Criterion) -> tuple[float, float]:
    """That every cell has enough reach, and that z passes the critical value."""
    step, matched = design.reach_step, design.sizes * np.array(design.match)[:, None]
    counts, people = expected_counts(design.rate, skew, matched, design.shares), np.tile(matched, (2, 1))
    sampled = (counts / people / step).clip(max=1)
    seen = contrast(counts, step)
    # V takes reach as Poisson. Nobody is reached twice, so z varies a little less than V says.
    spread = np.sqrt(contrast(counts, step * (1 - sampled)).variance / seen.variance)
    leanings = np.array([seen.z, -seen.z]) if criterion.sides == 2 else criterion.towards_harm(seen.z)
    return _enough(people, sampled, step), float(ndtr((leanings - criterion.critical) / spread).sum())


def _enough(people: Array, sampled: Array, step: int) -> float:
    too_few, trials = np.ceil(least_reach(step) / step) - 1, people.round().astype(np.int64)
    return float(np.where(trials > too_few, bdtrc(too_few, trials, sampled), 0).prod())
