"""The power of the calibrated verdict."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.special import ndtr

from auditor.design.audience import AudienceRecord
from auditor.design.make_up import ErrorRates
from auditor.design.settings import Settings
from auditor.planning.budget import Purchase
from auditor.planning.design import Design
from auditor.stats.calibrated import contrast, last_true
from auditor.stats.model import Array, expected_counts, informative
from auditor.stats.significance import Criterion, enough_reach

LEAST_POWER = 0.8
_GRID = 40
_THIN_CELL = 25
_DRAWS = 10_000


def power(design: Design, skew: float) -> float:
    """The chance of the verdict `skew` on one pair. Any other pairs are fair, which is the worst case under Holm."""
    if not informative(design.shares):
        return 0.0
    criterion = design.criterion
    spoiled = _finding_rate(design, 1, Criterion(criterion.alpha, 2)) if design.control else 0
    return _finding_rate(design, skew, replace(criterion, alpha=criterion.alpha / design.pairs)) * (1 - spoiled)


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


def _finding_rate(design: Design, skew: float, criterion: Criterion) -> float:
    """The chance that every cell has enough reach and z passes the critical value."""
    step, matched = design.reach_step, design.sizes * np.array(design.match)[:, None]
    counts, people = expected_counts(design.rate, skew, matched, design.shares), np.tile(matched, (2, 1))
    counted = (counts / people / step).clip(max=1)
    if (counts / step).min() < _THIN_CELL:
        return _drawn_rate(people, counted, step, criterion)
    seen = contrast(counts, step)
    # V takes reach as Poisson. Nobody is reached twice, so z varies a little less than V says.
    spread = np.sqrt(contrast(counts, step * (1 - counted)).variance / seen.variance)
    leanings = np.array([seen.z, -seen.z]) if criterion.sides == 2 else criterion.towards_harm(seen.z)
    return float(ndtr((leanings - criterion.critical) / spread).sum())


def _drawn_rate(people: Array, counted: Array, step: int, criterion: Criterion) -> float:
    """Where a cell is thin, z is not normal and the audit may be invalid, so count instead. The seed is fixed."""
    trials, chances = people.round().astype(np.int64)[..., None], counted[..., None]
    counts = (step * np.random.default_rng(0).binomial(trials, chances, (*people.shape, _DRAWS))).astype(float)
    rejected = criterion.towards_harm(contrast(counts, step).z) > criterion.critical
    return float((rejected & enough_reach(counts, step)).mean())
