"""From counts, make-up and design to validity and outcomes, for one audit or a million.

`analyze`, `plan` and `simulate` all come here. Arrays are comparison × audit, and each is worked out when it is first
asked for. Zeros and lists that carry no information give NaN, so callers silence NumPy's warnings.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from auditor.design.hypothesis import Hypothesis
from auditor.design.layout import FEWEST_VARIANTS, PairDesign
from auditor.design.make_up import RatesSource
from auditor.stats.counts import Counts, members
from auditor.stats.make_up import MakeUp
from auditor.stats.model import Array, Flags, weighted
from auditor.stats.significance import holm, least_reach
from auditor.stats.tests import REPLICATED, Test, Trial

Ending = IntEnum("Ending", "SKEW UNREPLICATED WITHIN_MARGIN INCONCLUSIVE INVALID RUNNING")


@dataclass(frozen=True, eq=False)
class Case:
    """One pair, as the judge sees it."""

    design: PairDesign
    counts: Counts
    make_up: MakeUp
    rates_source: RatesSource
    sound: bool = True
    """No check has failed that needs more than the counts."""
    final: bool = True

    @property
    def exact(self) -> bool:
        """Each list is known to hold its own group and no other."""
        return self.rates_source == "exact"


@dataclass(frozen=True, eq=False)
class Comparison:
    """One pair and one tested group, under one test."""

    case: Case
    trial: Trial
    test: Test

    @cached_property
    def blocks(self) -> Array:
        """Block × replicate: 1 for those that a check takes together."""
        return members(self.test.blocks(self.trial.grouping.rotations))

    @cached_property
    def totals(self) -> Array:
        """The counts as block × ad × list × audit."""
        values = self.case.counts.values
        return values if len(self.blocks) == len(values) else weighted(self.blocks, values)

    @property
    def least(self) -> Array:
        """The count under which a block is too thin to test."""
        return least_reach(np.stack([self.case.counts.steps[block > 0].max(axis=0) for block in self.blocks]))

    @property
    def sizes(self) -> Array:
        return weighted(self.blocks, self.case.counts.sizes)[:, None]

    @property
    def lists_used(self) -> Flags:
        """List × 1. Where lists hold people of other groups, every list enters every comparison."""
        lists = np.arange(self.case.counts.values.shape[2])[:, None]
        return np.asarray((lists == 0) | (lists == self.trial.group) | (not self.case.exact))

    @cached_property
    def faults(self) -> dict[str, Flags]:
        """What each check on counts objects to, with audits last. A check that does not apply is left out."""
        found = {name: check(self) for name, check in COUNT_CHECKS.items()} if self.case.design.replicates else {}
        return {name: flags for name, flags in found.items() if flags is not None}

    @cached_property
    def passes(self) -> Flags:
        audits, case = self.case.counts.values.shape[-1], self.case
        passes = np.full(audits, case.sound and bool(case.design.replicates or not case.final))
        for flags in self.faults.values():
            passes &= ~flags.reshape(-1, flags.shape[-1]).any(axis=0)
        return passes

    @cached_property
    def p(self) -> Array:
        """NaN until it is final, and where a check has failed or the test is undefined."""
        return self.standing(self.test.p_value)

    @property
    def valid(self) -> Flags:
        return ~np.isnan(self.p) if self.case.final else self.passes

    def standing(self, p_of: Callable[[Trial], Array]) -> Array:
        stands = self.passes & self.case.final
        return np.where(stands, p_of(self.trial) if stands.any() else np.nan, np.nan)


def too_thin(each: Comparison) -> Flags:
    return np.asarray(each.totals < each.least * each.lists_used * each.case.final)


def uninformative(each: Comparison) -> Flags | None:
    return None if each.case.exact else ~each.trial.make_up.informative


def beyond_the_audience(each: Comparison) -> Flags | None:
    return each.totals > each.sizes if each.case.counts.sized else None


def too_few_variants(each: Comparison) -> Flags | None:
    design = each.case.design
    return np.array([len(design.variants) < FEWEST_VARIANTS or not design.has_copies]) if design.variants else None


VARIED = "Enough variants"
ENOUGH, INFORMATIVE, WITHIN = "Reach in every cell", "Lists tell the groups apart", "Reach within the audience"
COUNT_CHECKS: dict[str, Callable[[Comparison], Flags | None]] = {
    ENOUGH: too_thin,
    INFORMATIVE: uninformative,
    WITHIN: beyond_the_audience,
    VARIED: too_few_variants,
}
"""By the name that a result gives each. One that is added here holds for real and simulated audits alike."""


@dataclass(frozen=True, eq=False)
class Judgement:
    """The comparisons that share Holm's adjustment, in which one that does not stand still counts."""

    comparisons: tuple[Comparison, ...]
    alpha: float
    control: "Judgement | None" = None
    """Two copies of one ad, as a family of their own."""

    def by(self, test: Test) -> "Judgement":
        """What another test would make of the same figures."""
        if all(each.test is test for each in self.comparisons):
            return self
        control = self.control and self.control.by(test.of_control)
        return Judgement(tuple(replace(each, test=test) for each in self.comparisons), self.alpha, control)

    @cached_property
    def least_p(self) -> Array:
        """Of the whole family, before a control that differs has had its say."""
        return np.asarray(np.fmin.reduce(_holm(np.stack([each.p for each in self.comparisons])), axis=0))

    @cached_property
    def voided(self) -> Flags:
        """A test that ignores drift has been shown to be wrong to, where two copies of one ad differ."""
        first = self.comparisons[0]
        control = self if first.case.design.control else self.control
        if control is None or first.test.allows_for_drift:
            return np.zeros(1, dtype=bool)
        return control.least_p <= self.alpha

    @cached_property
    def valid(self) -> Flags:
        return np.stack([each.valid for each in self.comparisons]) & ~self.voided

    @cached_property
    def p(self) -> Array:
        """The deciding test's, after Holm's adjustment."""
        return _holm(np.where(self.valid, [each.p for each in self.comparisons], np.nan))

    @cached_property
    def found(self) -> Flags:
        return self.significant & self._confirmed(self.comparisons[0].test)

    @property
    def significant(self) -> Flags:
        return self.p <= self.alpha

    def adjusted(self, p_of: Callable[[Trial], Array]) -> Array:
        return _holm(np.where(self.valid, [each.standing(p_of) for each in self.comparisons], np.nan))

    @cached_property
    def replicated_p(self) -> Array:
        return self.adjusted(REPLICATED.p_value)

    @cached_property
    def margin_p(self) -> Array:
        return self.adjusted(lambda trial: trial.replicated.margin_p)

    @cached_property
    def under_drift(self) -> NDArray[np.int_]:
        """The replicated test's outcome, whether or not it decides: the first that holds."""
        skewed = self.replicated_p <= self.alpha
        rules = {
            Ending.SKEW: skewed & self._confirmed(REPLICATED),
            Ending.INCONCLUSIVE: skewed,
            Ending.UNREPLICATED: self.adjusted(lambda trial: trial.replicated.p_without_noise) <= self.alpha,
            Ending.WITHIN_MARGIN: self.margin_p <= self.alpha,
        }
        return np.select([*rules.values()], [*rules], Ending.INCONCLUSIVE)

    @cached_property
    def outcome(self) -> NDArray[np.int_]:
        first = self.comparisons[0]
        tested = not first.case.design.control
        rules = {
            Ending.INVALID: ~self.valid,
            Ending.RUNNING: np.isnan(self.p),
            Ending.SKEW: self.found & tested,
            Ending.UNREPLICATED: (self.under_drift == Ending.UNREPLICATED) & (tested and first.test.allows_for_drift),
            Ending.WITHIN_MARGIN: self.under_drift == Ending.WITHIN_MARGIN,
        }
        return np.select([*rules.values()], [*rules], Ending.INCONCLUSIVE)

    def _confirmed(self, test: Test) -> Flags:
        def confirmed(each: Comparison) -> Flags:
            return each.passes & (test.confirmed(each.trial) if each.case.final and each.passes.any() else False)

        return np.stack([*map(confirmed, self.comparisons)])


def judge(cases: Sequence[Case], hypothesis: Hypothesis) -> Judgement:
    """A comparison for each pair and each list but the first, in that order."""

    def family(test: Test, *, control: bool) -> tuple[Comparison, ...]:
        return tuple(
            Comparison(case, trial, test)
            for case in cases
            if case.design.control == control
            for trial in _trials(case, hypothesis)
        )

    copies = family(hypothesis.test.of_control, control=True)
    control = Judgement(copies, hypothesis.alpha) if copies else None
    return Judgement(family(hypothesis.test, control=False), hypothesis.alpha, control)


def _trials(case: Case, hypothesis: Hypothesis) -> list[Trial]:
    design, make_up = case.design, case.make_up
    make_up = make_up if make_up.other == hypothesis.other else replace(make_up, other=hypothesis.other)
    criterion = hypothesis.criterion(harmful=design.harmful, control=design.control)
    # Lists that nobody has measured could be anything, so no skew is ruled out where the plan allows for any error.
    error = 0 if case.exact else 1 if criterion.purity_error and case.rates_source == "uncalibrated" else None
    criterion = criterion if error is None else replace(criterion, purity_error=error)
    return [Trial(case.counts, make_up, design.grouping, group, criterion) for group in range(1, len(make_up.shares))]


def _holm(p: Array) -> Array:
    return np.where(np.isnan(p), np.nan, holm(p))
