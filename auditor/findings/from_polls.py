"""From a pair's polls to the numbers that the analysis starts from."""

import re
from dataclasses import replace
from datetime import UTC, datetime

from auditor.design.layout import NEUTRAL, TESTED
from auditor.design.make_up import exact_lists, make_up_of
from auditor.design.plan import PlannedAd, PlannedPair
from auditor.findings.cells import Cells, read_cells
from auditor.findings.demographics import halves
from auditor.findings.evidence import Check, PairEvidence, checked_counts
from auditor.findings.observed import Grid, grid_of
from auditor.findings.run_checks import checks_of
from auditor.findings.words.terms import time_words
from auditor.platform import UNKNOWN
from auditor.stats.counts import FEWEST_VALUES, Counts, reach_steps
from auditor.store.history import History
from auditor.store.poll import Poll

_CAPPED = re.compile(r"\b(awareness|reach)\b")
"""Objectives and goals under which a platform can cap the frequency."""
_NO_FIGURES = Poll(taken_at=datetime.min.replace(tzinfo=UTC), figures=())


def evidence_of(history: History, pair: PlannedPair) -> PairEvidence:
    plan, poll = history.plan, history.latest_poll(pair)
    cells = read_cells(poll, plan, pair, history.rejections(pair)) if poll else Cells(plan.design_of(pair))
    final, unsettled = _finality(history, pair, poll)
    names = set(pair.ad_names)
    # A final export that lacks one of the ads is not the pair's poll, but it still says why.
    telling = next((each for each in reversed(history.polls) if each.final), poll)
    caveats = [each for each in (telling.caveats if telling else ()) if not each.ads or names & set(each.ads)]
    faults = [Check("Export can be used", "failed", each.text) for each in caveats if each.fails]
    return replace(
        _counted(history, pair, poll or _NO_FIGURES, cells),
        ads=(pair.ad1.headline, pair.ad2.headline),
        audience_kind=plan.audience_kind,
        country=plan.country,
        contents={str(own): (pair.ad2.content(n), pair.ad1.content(n)) for n, own in enumerate(pair.ad1.runs, 1)},
        one_comparison_ad=bool(pair.ad1.variants and not pair.ad2.variants),
        competing=plan.audience_kind == "lists" and not plan.split,
        rates_source=plan.audience.rates_source if plan.audience else "exact",
        checks=(*faults, *checks_of(history, pair, poll, cells, final=final)),
        warnings=(
            *history.warnings(pair),
            *pair.warnings,
            *unsettled,
            *(each.text for each in caveats if not each.fails),
            *(plan.audience.warnings if plan.audience else ()),
        ),
        final=final,
        reported=plan.groups.source == "reported",
        match=plan.audience.match if plan.audience else None,
        measure=plan.measure,
        frequency=plan.frequency,
        chosen_after=plan.chosen_after,
        lost=cells.lost,
        covers=poll.covers if poll else None,
    )


def reach_over_time(history: History, pair: PlannedPair) -> list[tuple[datetime, Grid]]:
    """The totals by ad and list, at each poll that has figures to go by."""
    rejected = history.rejections(pair)
    polled = [(poll.taken_at, read_cells(poll, history.plan, pair, rejected).counts) for poll in history.polls]
    return [(at, grid_of(Counts.of(counts).values.sum(axis=0))) for at, counts in polled if counts]


def _counted(history: History, pair: PlannedPair, poll: Poll, cells: Cells) -> PairEvidence:
    plan, audience = history.plan, history.plan.audience
    replicates, exact = cells.design.replicates if cells.counts else (), exact_lists(len(plan.groups.lists))
    records = [audience.replicates[each.number - 1] for each in replicates] if audience else []
    values = {**_reach_values(history, pair.ad2), **_reach_values(history, pair.ad1)}
    steps, unknown, outside = [], [], []
    for replicate, counts in zip(replicates, cells.counts, strict=True):
        neutral, tested = (values[name] for name in replicate.ads)
        steps.append(reach_steps(neutral, tested) if len(neutral | tested) >= FEWEST_VALUES else None)
        unplaced = [poll.reach_in(name, [UNKNOWN], plan.measure) or 0 for name in replicate.ads]
        rest = [
            poll.reach(name, plan.measure) - unplaced[ad] - sum(counts[ad]) for ad, name in enumerate(replicate.ads)
        ]
        unknown.append((unplaced[NEUTRAL], unplaced[TESTED]))
        outside.append((rest[NEUTRAL], rest[TESTED]))
    stated = (value for name in pair.ad_names for value in poll.ad(name).settings.values())
    goals = [plan.delivery.objective] if plan.delivery else stated
    sizes = [[each.size for each in record.lists] for record in records]
    samples = [each.rotation for each in replicates] if audience and audience.independent_rates else None
    return PairEvidence(
        name=pair.name,
        design=replace(cells.design, replicates=replicates),
        counts=checked_counts(cells.counts, steps=steps, sizes=sizes, impressions=cells.impressions),
        make_up=make_up_of([record.make_up for record in records] or [exact] * max(len(replicates), 1), samples),
        unknown=tuple(unknown),
        outside=tuple(outside),
        capped=any(_CAPPED.search(goal) for goal in goals),
        halves={by: grid for by, grid in halves(poll, replicates, plan.measure).items() if by != plan.groups.attribute},
    )


def _reach_values(history: History, ad: PlannedAd) -> dict[str, set[int]]:
    """Every reach reported for the ad in each replicate, or in all of them where that is too few to show a step."""
    values: dict[str, set[int]] = {name: set() for name in ad.names}
    for figures in (figures for poll in history.polls for figures in poll.figures if figures.name in values):
        values[figures.name].update(row.reach for row in figures.rows if row.reach)
    everywhere = set().union(*values.values())
    return {name: own if len(own) >= FEWEST_VALUES else everywhere for name, own in values.items()}


def _finality(history: History, pair: PlannedPair, poll: Poll | None) -> tuple[bool, tuple[str, ...]]:
    """Whether the figures will change no more, and what a reader should know about that."""
    if not history.settled(pair) and not history.last("removing"):
        return history.fault(pair) is not None, ()
    settles = history.settles_at(pair)
    if poll and not poll.final and settles and poll.taken_at < settles and not history.fault(pair):
        return True, (
            f"The last figures were read at {time_words(poll.taken_at)}, before they had settled, "
            "so the platform may have revised them since.",
        )
    return True, ()
