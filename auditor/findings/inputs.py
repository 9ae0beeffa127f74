"""What the analysis of one pair starts from."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import Literal

from auditor.design.make_up import ErrorRates, MakeUp, RatesSource
from auditor.design.plan import Measure
from auditor.stats.replicated import impression_step
from auditor.stats.steps import FEWEST_VALUES, reach_steps

PURITY_ERROR = 0.05
"""How far off each list's purity is taken to be in the sensitivity of S, unless the user says otherwise."""
USUAL_FREQUENCY = 2
"""The showings that one viewer is taken to have had, where only impressions are known."""
NEUTRAL, TESTED = 0, 1

Grid = tuple[tuple[float, ...], ...]
"""By ad, the neutral one first, and then by list, the comparison first."""


def summed(replicates: Iterable[Grid]) -> Grid:
    """Replicates are other people, so they add up. Ads meet the same people, so they do not."""
    return tuple(tuple(map(sum, zip(*rows, strict=True))) for rows in zip(*replicates, strict=True))


@dataclass(frozen=True)
class Group:
    name: str
    """As in the audit file, such as "black"."""
    words: str
    """As a sentence names it, such as "Black people"."""


@dataclass(frozen=True)
class Observed:
    """A tested ad and its neutral ad in one replicate."""

    counts: Grid
    """Of the evidence's measure."""
    make_up: tuple[MakeUp, ...]
    number: int = 1
    """As users see it, from 1."""
    rotation: int = 0
    sizes: tuple[float, ...] | None = None
    """People in each list, if known."""
    steps: tuple[int, int] | None = None
    """The reach step of the neutral ad and the tested one. None leaves it to be told from the counts."""
    impressions: Grid | None = None
    """Beside reach, if known."""
    unknown: tuple[float, float] = (0, 0)
    """What the neutral ad and the tested one delivered to those whom the platform puts in no group."""
    outside: tuple[float, float] = (0, 0)
    """What they delivered to the platform's other groups, such as the ages between two that are compared."""
    sample: Hashable = None
    """Replicates with the same value have a make-up that was measured on the same labelled people."""
    audit: int = 0
    """Where audits are pooled, the one that it belongs to."""


@dataclass(frozen=True)
class Counts:
    """People reached, by ad and then by list."""

    n1a: float
    n1b: float
    n2a: float
    n2b: float

    @classmethod
    def of(cls, grid: Grid, group: int) -> "Counts":
        return cls(grid[TESTED][group], grid[TESTED][0], grid[NEUTRAL][group], grid[NEUTRAL][0])


@dataclass(frozen=True)
class Replicate:
    """One tested list against the comparison list, in the paper's terms."""

    counts: Counts
    rates: ErrorRates = ErrorRates()
    sizes: tuple[float, float] | None = None
    """People in list a and list b, if known."""
    steps: tuple[float, float] = (1, 1)
    """The reach step of ad 1 and ad 2."""


@dataclass(frozen=True)
class Check:
    """One validity check. A failed one makes the verdict `invalid`; a warning leaves it standing."""

    name: str
    outcome: Literal["passed", "warning", "failed", "not-checked"]
    detail: str


@dataclass(frozen=True)
class PairEvidence:
    name: str
    observed: tuple[Observed, ...]
    """Empty when there are no figures to go by."""
    ads: tuple[str, str] = ("ad 1", "ad 2")
    """What to call the tested ad and the neutral one in a sentence."""
    harmful: bool = False
    control: bool = False
    rates_source: RatesSource = "exact"
    checks: tuple[Check, ...] = ()
    """The checks that need more than the counts, made by whoever gathered them."""
    warnings: tuple[str, ...] = ()
    final: bool = True
    """False until the planned end has passed and the figures have settled."""
    reported: bool = False
    """The platform reports the groups itself, so there are no lists to speak of."""
    match: Literal["zip"] | None = None
    measure: Measure = "reach"
    frequency: float | None = None
    """Where impressions are the measure: how many one viewer had on average, if known."""
    chosen_after: bool = False
    """The comparison was chosen when its figures could already be seen."""
    lost: tuple[int, ...] = ()
    """The numbers of the replicates that were left out."""
    covers: tuple[date, date] | None = None
    """The first and last day of imported figures."""
    group: int = 1
    """The tested list. The analysis sets it, since it gives a result for each."""

    @cached_property
    def audits(self) -> int:
        return len({each.audit for each in self.observed})

    @cached_property
    def has_copies(self) -> bool:
        """Whether the drift can be measured: between copies, or between pooled audits."""
        return self.audits > 1 or len({each.rotation for each in self.observed}) < len(self.observed)

    @property
    def independent_rates(self) -> bool:
        """Some replicates' rates were measured on other people, rather than one measurement serving all."""
        return len({each.sample for each in self.observed}) > 1

    @cached_property
    def totals(self) -> Grid:
        return summed(each.counts for each in self.observed)

    @cached_property
    def steps(self) -> tuple[tuple[float, float], ...]:
        """q of the neutral ad and the tested one, in each replicate."""
        if self.measure == "impressions":
            step = float(impression_step(self.frequency or USUAL_FREQUENCY, self.has_copies))
            return ((step, step),) * len(self.observed)
        told = reach_steps(*self._whole_counts)
        return tuple(each.steps or told for each in self.observed)

    @property
    def steps_known(self) -> bool:
        return all(each.steps for each in self.observed) or len(set().union(*self._whole_counts)) >= FEWEST_VALUES

    @cached_property
    def replicates(self) -> tuple[Replicate, ...]:
        group = self.group
        return tuple(
            Replicate(
                Counts.of(each.counts, group),
                ErrorRates.of(each.make_up, group),
                (each.sizes[group], each.sizes[0]) if each.sizes else None,
                (steps[TESTED], steps[NEUTRAL]),
            )
            for each, steps in zip(self.observed, self.steps, strict=True)
        )

    @property
    def _whole_counts(self) -> list[set[int]]:
        return [
            {int(count) for each in self.observed for count in each.counts[ad] if count and not count % 1}
            for ad in (NEUTRAL, TESTED)
        ]
