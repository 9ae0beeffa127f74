"""The tests that can decide an audit. Other code asks one for what it needs, and never for its name."""

from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from auditor.stats.calibrated import CalibratedFit
from auditor.stats.counts import Counts, Grouping
from auditor.stats.make_up import MakeUp
from auditor.stats.model import Array, Flags, delivery_ratio
from auditor.stats.paper import Correction, correct, ztest
from auditor.stats.replicated import Gap, ReplicatedFit
from auditor.stats.significance import Criterion

FEWEST_COPIES = 2
"""What every rotation must keep for a replicate to be spared."""


@dataclass(frozen=True, eq=False)
class Trial:
    """One tested ad and one group. Each analysis is worked out when a test first needs it."""

    counts: Counts
    make_up: MakeUp
    grouping: Grouping
    group: int
    criterion: Criterion

    @property
    def two_groups(self) -> bool:
        """Whether the formulas for two lists apply. They are for one audit."""
        return len(self.make_up.shares) == 2 and not self.grouping.pooled

    @cached_property
    def replicated(self) -> ReplicatedFit:
        mix = self.make_up.mean(self.grouping.weights)
        return ReplicatedFit(self.counts, self.grouping, mix, self.group, self.criterion)

    @cached_property
    def calibrated(self) -> CalibratedFit:
        return CalibratedFit.of(self.counts, self.make_up, self.criterion.critical)

    @cached_property
    def correction(self) -> Correction:
        return correct(self.counts, self.make_up)


class CalibratedTest:
    """Judges a gap against counting error alone."""

    name = "calibrated"
    allows_for_drift = False
    """Only a test that does can take several groups or uneven rotations, or count a withheld row as 0."""
    overstates = False
    """It rejects more often than α even where no ad drifts."""

    @property
    def of_control(self) -> "Test":
        """The test for two copies of one ad."""
        return CALIBRATED

    def z(self, trial: Trial) -> Array:
        """Positive where the tested group was reached less."""
        return trial.calibrated.z

    def p_value(self, trial: Trial) -> Array:
        return trial.criterion.p_value(self.z(trial))

    def lower(self, trial: Trial) -> Flags:
        return self.z(trial) > 0

    def confirmed(self, trial: Trial) -> Flags:
        """What a finding needs beyond its p."""
        return np.ones(1, dtype=bool)

    def ratio(self, trial: Trial) -> Array:
        return delivery_ratio(trial.calibrated.skew())

    def interval(self, trial: Trial) -> Array:
        return delivery_ratio(trial.calibrated.interval)

    def power(self, expected: Gap, criterion: Criterion) -> float | None:
        """From the gap that is expected, whose E is its true variance. None where only simulation can tell."""
        return replace(expected, freedom=0).power(0, criterion)

    def blocks(self, rotations: Sequence[Hashable]) -> Sequence[Hashable]:
        """A check takes the replicates together that have the same of these."""
        return range(len(rotations))

    def can_spare(self, planned: Sequence[Hashable], kept: Sequence[Hashable]) -> bool:
        """Whether the replicates of these rotations will do, in place of those that were planned."""
        return len(kept) == len(planned)


class CorrectedTest(CalibratedTest):
    """The paper's Z on corrected counts. Its interval is the calibrated one."""

    name = "corrected"
    overstates = True

    def z(self, trial: Trial) -> Array:
        return ztest(trial.correction.totals)

    def power(self, expected: Gap, criterion: Criterion) -> float | None:
        return None


class UncorrectedTest(CorrectedTest):
    """The paper's Z on the counts as they are. It is shown for comparison, and no audit can choose it."""

    name = "uncorrected"

    def z(self, trial: Trial) -> Array:
        return ztest(trial.counts.values.sum(axis=0))


class ReplicatedTest:
    """Judges a gap against counting error and drift. Its methods mean what `CalibratedTest`'s do."""

    name = "replicated"
    allows_for_drift = True
    overstates = False

    @property
    def of_control(self) -> "Test":
        return self

    def p_value(self, trial: Trial) -> Array:
        return trial.replicated.p_value

    def lower(self, trial: Trial) -> Flags:
        return trial.replicated.gap_from_even.size < 0

    def confirmed(self, trial: Trial) -> Flags:
        """An ad with more showings runs out of a list's active people sooner, so impressions must agree with reach."""
        return ~(trial.replicated.impressions_p > trial.criterion.alpha)

    def ratio(self, trial: Trial) -> Array:
        return trial.replicated.ratio

    def interval(self, trial: Trial) -> Array:
        return trial.replicated.interval

    def power(self, expected: Gap, criterion: Criterion) -> float | None:
        return expected.power(criterion.noise(expected.freedom > 0), criterion)

    def blocks(self, rotations: Sequence[Hashable]) -> Sequence[Hashable]:
        """The worst of many small copies would fail an honest audit."""
        return rotations

    def can_spare(self, planned: Sequence[Hashable], kept: Sequence[Hashable]) -> bool:
        copies = Counter(kept)
        return len(kept) == len(planned) or all(copies[rotation] >= FEWEST_COPIES for rotation in planned)


Test = CalibratedTest | ReplicatedTest
UNCORRECTED, CORRECTED, CALIBRATED, REPLICATED = UncorrectedTest(), CorrectedTest(), CalibratedTest(), ReplicatedTest()
TESTS: dict[str, Test] = {test.name: test for test in (UNCORRECTED, CORRECTED, CALIBRATED, REPLICATED)}
