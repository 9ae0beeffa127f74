"""What each analysis makes of simulated audits: run by run, and on average."""

import math
from collections.abc import Iterable
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from auditor.findings.judge import Judgement
from auditor.planning.draws import Scenario
from auditor.planning.proposal import Proposal
from auditor.stats.calibrated import reached_unequally
from auditor.stats.model import Array, Flags, delivery_ratio
from auditor.stats.tests import CALIBRATED, REPLICATED, TESTS

ANALYSES = ("true", *TESTS)
_HALVINGS = 18
"""Finds S to five decimals, which is finer than the Monte Carlo error of its bias, in half the time."""
_Outcomes = dict[str, Array | Flags]


def outcomes(skew: float, polls: Iterable[tuple[Judgement, Judgement]]) -> dict[str, Array]:
    """Each run's outcomes for the first comparison, with NaN where one does not apply.

    A poll is of an audit with true labels, and of one with the proposed lists. Each analysis stops at the first poll at
    which it has a finding.
    """
    kept: dict[str, _Outcomes] = {}
    for true, judged in polls:
        first = judged.comparisons[0]
        by = {name: judged.by(test) for name, test in TESTS.items() if test.allows_for_drift or first.trial.two_groups}
        found: dict[str, _Outcomes] = {name: {name: each.found[0]} for name, each in {"true": true, **by}.items()}
        found[first.test.name]["invalid"] = ~judged.valid[0]
        found[REPLICATED.name] |= _under_drift(skew, by[REPLICATED.name])
        if first.trial.two_groups:
            found[CALIBRATED.name] |= _estimates(skew, by[CALIBRATED.name])
        for test, now in found.items():
            before = kept.get(test)
            kept[test] = {name: np.where(before[test], before[name], now[name]) for name in now} if before else now
    return {name: np.asarray(values, float) for each in kept.values() for name, values in each.items()}


def _under_drift(skew: float, judged: Judgement) -> _Outcomes:
    fit = judged.comparisons[0].trial.replicated
    has_interval = judged.valid[0] & np.isfinite(fit.ratio)
    found: _Outcomes = {"replicated_coverage": np.where(has_interval, fit.covers(delivery_ratio(skew)), np.nan)}
    if len(fair := judged.found[int(skew != 1) :]):
        found["family_error"] = np.asarray(fair.any(axis=0))
    if fit.counts.impressions is not None:
        found["saturation_cost"] = judged.significant[0] & ~judged.found[0]
    return found


def _estimates(skew: float, judged: Judgement) -> _Outcomes:
    trial = judged.comparisons[0].trial
    covered = trial.calibrated.covers(skew)
    if_by_group = trial.calibrated.if_groups_matched_unequally(trial.counts).covers(skew)
    estimates = {
        "coverage": covered,
        "coverage_with_matching": covered | (if_by_group & reached_unequally(trial.counts)),
        "corrected_bias": trial.correction.skew - skew,
        "calibrated_bias": trial.calibrated.skew(_HALVINGS) - skew,
    }
    return {name: np.where(judged.valid[0], values, np.nan) for name, values in estimates.items()}


@dataclass(frozen=True)
class Mean:
    """A mean over the runs to which it applies. It is built up from sums, so that no run has to be kept."""

    runs: int = 0
    total: float = 0
    squares: float = 0

    def including(self, values: Array) -> "Mean":
        known = values[~np.isnan(values)]
        return Mean(self.runs + known.size, self.total + float(known.sum()), self.squares + float((known**2).sum()))

    @property
    def value(self) -> float | None:
        return self.total / self.runs if self.runs else None

    @property
    def error(self) -> float | None:
        """The Monte Carlo standard error."""
        if self.runs < 2:
            return None
        return math.sqrt(max(0, self.squares - self.total**2 / self.runs) / (self.runs - 1) / self.runs)


@dataclass(frozen=True)
class Simulated:
    design: Proposal
    scenario: Scenario
    runs: int
    seed: int
    through_mock: bool
    rejection_rate: dict[str, Mean]
    """With true labels, and under each analysis. True labels get the test that decides the design's verdict."""
    invalid_rate: Mean
    coverage: Mean
    """How often the calibrated interval holds the true S. This and what follows are over the valid runs."""
    coverage_with_matching: Mean
    """The same for either interval, where the analysis adds one for unequal matching by true group."""
    bias: dict[str, Mean]
    """The mean error of the corrected and the calibrated S, where each is defined."""
    replicated_coverage: Mean
    """How often the replicated test's interval, where it gives one, holds the true delivery ratio."""
    family_error: Mean
    """How often the replicated test has a finding in any comparison that is fair."""
    saturation_cost: Mean
    """How often impressions fail to confirm what the replicated test finds in reach. Only the mock has them."""

    def to_json(self) -> dict[str, Any]:
        return {
            "runs": self.runs,
            "seed": self.seed,
            "mode": "mock" if self.through_mock else "binomial",
            **self._figures("value"),
            "level": self.design.criterion.level,
            "monte_carlo_error": self._figures("error"),
            "design": self.design.to_json(),
            "scenario": asdict(self.scenario),
        }

    def _figures(self, part: str) -> dict[str, Any]:
        return {
            "rejection_rate": {name: getattr(mean, part) for name, mean in self.rejection_rate.items()},
            "invalid_rate": getattr(self.invalid_rate, part),
            "coverage": getattr(self.coverage, part),
            "coverage_with_matching": getattr(self.coverage_with_matching, part),
            "bias": {name: getattr(mean, part) for name, mean in self.bias.items()},
            "replicated_coverage": getattr(self.replicated_coverage, part),
            "family_error": getattr(self.family_error, part),
            "saturation_cost": getattr(self.saturation_cost, part),
        }
