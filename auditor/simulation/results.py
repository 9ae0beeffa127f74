"""What many simulated audits show."""

import math
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from auditor.planning.proposal import Proposal
from auditor.planning.scenario import Scenario
from auditor.stats.model import Array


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
