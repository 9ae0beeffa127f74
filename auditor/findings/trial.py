"""The replicated test of one pair and group, as plain numbers."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from auditor.design.make_up import matrix_of
from auditor.design.settings import Hypothesis
from auditor.findings.inputs import Observed, PairEvidence
from auditor.findings.results import Replicated, finite
from auditor.stats import replicated
from auditor.stats.mixes import Mix, mean_mix
from auditor.stats.model import Array, Side
from auditor.stats.outcomes import Trial
from auditor.stats.significance import Criterion


@dataclass(frozen=True)
class Tried:
    """Before Holm's adjustment."""

    figures: Replicated
    p_without_noise: float | None = None
    """At σ = 0, where there are no copies."""
    lower: bool = False
    """The tested group was reached less. This is known even where the ratio is not."""


@np.errstate(all="ignore")
def try_replicated(evidence: PairEvidence, hypothesis: Hypothesis, criterion: Criterion) -> Tried:
    observed, copies = evidence.observed, evidence.has_copies
    counts, steps = _one_audit([each.counts for each in observed]), _one_audit(evidence.steps)[..., None]
    seen, departures = _contrasts(observed, counts, steps)
    noise = replicated.assumed_noise(hypothesis.noise, copies)
    trial = Trial(seen, mix_of(observed, hypothesis.other), evidence.group, noise, criterion)
    lower, (low, high) = trial.gap_from_even.size < 0, trial.interval()[:, 0]

    impressions_p = None
    if all(each.impressions for each in observed):
        shown = _one_audit([each.impressions for each in observed])
        frequency = shown.sum(axis=2, keepdims=True) / np.maximum(counts.sum(axis=2, keepdims=True), 1)
        on_impressions, _ = _contrasts(observed, shown, replicated.impression_step(frequency, copies))
        impressions_p = _single(replace(trial, seen=on_impressions).p_value(lower))

    each_copy = replicated.estimate_ratio(seen.mean + departures[..., 0].T, trial.mix, evidence.group)
    figures = Replicated(
        level=criterion.level,
        ratio=_single(trial.ratio),
        interval=(float(low), finite(high)) if np.isfinite(low) else None,
        p=_single(trial.p_value()),
        margin_p=_single(trial.margin_p_value(hypothesis.margin)),
        impressions_p=impressions_p,
        assumed_noise=noise,
        measured_noise=_single(trial.gap_from_even.measured_noise) if copies else None,
        survives_noise=_single(trial.survives_noise),
        copies=tuple(map(finite, each_copy)) if copies else (),
    )
    return Tried(figures, None if copies else _single(replace(trial, noise=0).p_value()), bool(lower[0]))


def mix_of(observed: Sequence[Observed], other: Side) -> Mix:
    audits, weights = _audits(observed), np.empty(len(observed))
    for members in audits:
        weights[members] = replicated.weights([observed[index].rotation for index in members]) / len(audits)
    return mean_mix(
        _one_audit([matrix_of(each.make_up, other) for each in observed]),
        _one_audit([[row.labelled or np.inf for row in each.make_up] for each in observed]),
        weights,
        [each.sample for each in observed],
    )


def _contrasts(observed: Sequence[Observed], counts: Array, steps: Array) -> tuple[replicated.Contrasts, Array]:
    """With the departure of each copy from its rotation, or of each pooled audit from their mean."""
    sizes = _one_audit([each.sizes or [1] * len(each.make_up) for each in observed])
    audits = [
        replicated.contrasts(counts[own], [observed[index].rotation for index in own], steps[own], sizes[own])
        for own in _audits(observed)
    ]
    if len(audits) > 1:
        seen = replicated.pooled(audits)
        return seen, np.stack([audit.mean - seen.mean for audit in audits])
    ratios = replicated.log_ratios(replicated.without_zeros(counts, steps))
    return audits[0], replicated.departures(ratios, [each.rotation for each in observed])


def _audits(observed: Sequence[Observed]) -> list[list[int]]:
    audits = dict.fromkeys(each.audit for each in observed)
    return [[index for index, each in enumerate(observed) if each.audit == audit] for audit in audits]


def _one_audit(values: object) -> Array:
    return np.array(values, dtype=float)[..., None]


def _single(value: Array) -> float | None:
    return finite(value.item())
