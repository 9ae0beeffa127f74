"""What the analysis of one pair starts from."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property
from typing import Literal

import numpy as np

from auditor.design.layout import NEUTRAL, TESTED, AudienceKind, PairDesign
from auditor.design.make_up import ErrorRates, RatesSource, rows_of
from auditor.design.plan import Content, Measure
from auditor.findings.judge import Case
from auditor.findings.observed import FourTotals, Grid, Observed, TwoLists, grid_of
from auditor.keywords import MOST_PEOPLE, check_number
from auditor.stats.counts import FEWEST_VALUES, Counts, reach_steps
from auditor.stats.make_up import MakeUp
from auditor.stats.replicated import impression_step

USUAL_FREQUENCY = 2
"""The showings that one viewer is taken to have had, where only impressions are known."""
_Figures = Sequence[Sequence[Sequence[float]]]


def checked_counts(
    values: _Figures,
    *,
    steps: Sequence[Sequence[float] | None] = (),
    sizes: Sequence[Sequence[float]] = (),
    impressions: _Figures = (),
) -> Counts:
    """From figures by replicate, of which those that no audit could give are refused. What is left out is unknown."""
    for count in (count for ads in (*values, *impressions) for lists in ads for count in lists):
        check_number("A count", count, at_least=0, at_most=MOST_PEOPLE)
    for step in (step for both in steps for step in both or ()):
        check_number("The reach step", step, at_least=1, at_most=MOST_PEOPLE, whole=True)
    return Counts.of(
        values or np.empty((0, 2, 2)),
        steps=[both or (np.nan, np.nan) for both in steps] or np.nan,
        sizes=sizes or np.nan,
        impressions=impressions or None,
    )


@dataclass(frozen=True)
class Group:
    name: str
    """As in the audit file, such as "black"."""
    words: str
    """As a sentence names it, such as "Black people"."""


@dataclass(frozen=True)
class Check:
    """One validity check. A failed one makes the verdict `invalid`; a warning leaves it standing."""

    name: str
    outcome: Literal["passed", "warning", "failed", "not-checked"]
    detail: str


@dataclass(frozen=True)
class PairEvidence:
    name: str
    design: PairDesign
    """With only the replicates that have figures, which may be none."""
    counts: Counts = field(compare=False, repr=False)
    make_up: MakeUp = field(compare=False, repr=False)
    ads: tuple[str, str] = ("ad 1", "ad 2")
    """What to call the tested ad and the neutral one in a sentence."""
    audience_kind: AudienceKind = "unknown"
    country: str | None = None
    """The code of the one in which the ads ran, if that is known."""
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
    unknown: tuple[tuple[float, float], ...] = ()
    """By replicate and ad, what was delivered to those whom the platform puts in no group."""
    outside: tuple[tuple[float, float], ...] = ()
    """Likewise, to the platform's other groups, such as the ages between two that are compared."""
    contents: Mapping[str, tuple[Content, Content]] = field(default_factory=dict, compare=False)
    """By pair of variants, the neutral ad and the tested one, where they are known."""
    one_comparison_ad: bool = False
    """The tested ad has variants, and the neutral one has none."""
    repeated_creatives: bool = False
    """In a pool, some pairs of variants share an ad, so they are no independent sample of their kind."""
    competing: bool = False
    """Both ads went to the same lists of people."""
    capped: bool = False
    """The platform may have limited how often one person saw an ad."""
    halves: Mapping[str, Grid] = field(default_factory=dict, compare=False)
    """For gender and for age, where they are known and not under test: the counts as ad × half."""
    group: int = 1
    """The tested list. The analysis sets it, since it gives a result for each."""

    @property
    def harmful(self) -> bool:
        return self.design.harmful

    @property
    def control(self) -> bool:
        return self.design.control

    @property
    def has_variants(self) -> bool:
        return bool(self.design.variants or self.contents)

    @property
    def scope(self) -> Literal["ads", "kind"]:
        """What a result is about: these very ads, or ads of their kind."""
        return "kind" if self.has_variants and not self.repeated_creatives else "ads"

    @property
    def units(self) -> str:
        """What the drift is measured between."""
        return "pairs of variants" if self.has_variants else "audits" if self.audits > 1 else "replicates"

    @property
    def audits(self) -> int:
        return self.design.audits

    @property
    def has_copies(self) -> bool:
        return self.design.has_copies

    @property
    def independent_rates(self) -> bool:
        """Some replicates' rates were measured on other people, rather than one measurement serving all."""
        return len(set(self.make_up.samples)) > 1

    @cached_property
    def case(self) -> Case:
        """With every step filled in."""
        if self.measure == "impressions":
            step = impression_step(self.frequency or USUAL_FREQUENCY, self.has_copies)
            steps = np.full_like(self.counts.steps, step)
        else:
            steps = np.where(np.isnan(self.counts.steps), np.reshape(self.apparent_steps, (2, 1, 1)), self.counts.steps)
        sound = all(check.outcome != "failed" for check in self.checks)
        counts = replace(self.counts, steps=steps)
        return Case(self.design, counts, self.make_up, self.rates_source, sound, self.final)

    @property
    def apparent_steps(self) -> tuple[int, int]:
        """Each ad's reach step, going by these counts alone."""
        return reach_steps(*self._whole_counts)

    @property
    def steps_known(self) -> bool:
        return not np.isnan(self.counts.steps).any() or len(set().union(*self._whole_counts)) >= FEWEST_VALUES

    @cached_property
    def steps(self) -> Grid:
        """q of the neutral ad and the tested one, in each replicate."""
        return grid_of(self.case.counts.steps[:, :, 0])

    @cached_property
    def totals(self) -> Grid:
        """Replicates are other people, so they add up. Ads meet the same people, so they do not."""
        return grid_of(self.counts.values.sum(axis=0)) if self.design.replicates else ()

    @cached_property
    def observed(self) -> tuple[Observed, ...]:
        counts, make_up, nobody = self.counts, self.make_up, [(0, 0)] * len(self.design.replicates)
        sizes, steps = (
            [None if np.isnan(row).any() else grid_of(row[None])[0] for row in rows]
            for rows in (counts.sizes, counts.steps[:, :, 0])
        )
        return tuple(
            Observed(
                *(grid_of(counts.values[own]), rows_of(make_up, own), each.number, each.rotation, sizes[own]),
                *(steps[own], None if counts.impressions is None else grid_of(counts.impressions[own])),
                *((self.unknown or nobody)[own], (self.outside or nobody)[own]),
                *(make_up.samples[make_up.measurements[own]], each.audit),
            )
            for own, each in enumerate(self.design.replicates)
        )

    @cached_property
    def replicates(self) -> tuple[TwoLists, ...]:
        group = self.group
        return tuple(
            TwoLists(
                FourTotals.of(each.counts, group),
                ErrorRates.of(each.make_up, group),
                (each.sizes[group], each.sizes[0]) if each.sizes else None,
                (steps[TESTED], steps[NEUTRAL]),
            )
            for each, steps in zip(self.observed, self.steps, strict=True)
        )

    @cached_property
    def _whole_counts(self) -> list[set[int]]:
        by_ad = (self.counts.values[:, ad].ravel().tolist() for ad in (NEUTRAL, TESTED))
        return [{int(count) for count in counts if count and not count % 1} for counts in by_ad]
