"""From a pair's polls to the numbers that the analysis starts from."""

from collections.abc import Iterator
from datetime import datetime

from auditor.design.make_up import exact_lists
from auditor.design.plan import PlannedAd, PlannedPair
from auditor.findings.cells import Cells, read_cells
from auditor.findings.inputs import Check, Grid, Observed, PairEvidence, summed
from auditor.findings.run_checks import checks_of
from auditor.findings.wording import time_words
from auditor.platform import UNKNOWN
from auditor.stats.steps import FEWEST_VALUES, reach_steps
from auditor.store.history import History
from auditor.store.poll import Poll


def evidence_of(history: History, pair: PlannedPair) -> PairEvidence:
    plan, poll = history.plan, history.latest_poll(pair)
    cells = read_cells(poll, plan, pair, history.rejections(pair)) if poll else Cells()
    final, unsettled = _finality(history, pair, poll)
    names = set(pair.ad_names)
    # A final export that lacks one of the ads is not the pair's poll, but it still says why.
    telling = next((each for each in reversed(history.polls) if each.final), poll)
    caveats = [each for each in (telling.caveats if telling else ()) if not each.ads or names & set(each.ads)]
    faults = [Check("Export can be used", "failed", each.text) for each in caveats if each.fails]
    return PairEvidence(
        name=pair.name,
        observed=tuple(_observed(history, pair, poll, cells)) if poll else (),
        ads=(pair.ad1.headline, pair.ad2.headline),
        harmful=pair.harmful,
        control=pair.control,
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
        lost=tuple(replicate + 1 for replicate in cells.lost),
        covers=poll.covers if poll else None,
    )


def reach_over_time(history: History, pair: PlannedPair) -> list[tuple[datetime, Grid]]:
    """The totals by ad and list, at each poll that has figures to go by."""
    rejected = history.rejections(pair)
    polled = [(poll.taken_at, read_cells(poll, history.plan, pair, rejected).counts) for poll in history.polls]
    return [(at, summed(counts.values())) for at, counts in polled if counts]


def _observed(history: History, pair: PlannedPair, poll: Poll, cells: Cells) -> Iterator[Observed]:
    plan, audience, rotations = history.plan, history.plan.audience, history.plan.shape.rotations
    neutral, tested = _reach_values(history, pair.ad2), _reach_values(history, pair.ad1)
    for index, counts in cells.counts.items():
        record = audience.replicates[index] if audience else None
        names = (pair.ad2.names[index], pair.ad1.names[index])
        unknown = [poll.reach_in(name, [UNKNOWN], plan.measure) or 0 for name in names]
        outside = [poll.reach(name, plan.measure) - unknown[ad] - sum(counts[ad]) for ad, name in enumerate(names)]
        enough = len(neutral[index] | tested[index]) >= FEWEST_VALUES
        yield Observed(
            counts=counts,
            make_up=record.make_up if record else exact_lists(len(plan.groups.lists)),
            number=index + 1,
            rotation=rotations[index],
            sizes=tuple(each.size for each in record.lists) if record else None,
            steps=reach_steps(neutral[index], tested[index]) if enough else None,
            impressions=cells.impressions.get(index),
            unknown=(unknown[0], unknown[1]),
            outside=(outside[0], outside[1]),
            sample=rotations[index] if audience and audience.independent_rates else None,
        )


def _reach_values(history: History, ad: PlannedAd) -> list[set[int]]:
    """Every reach reported for the ad in each replicate, or in all of them where that is too few to show a step."""
    values: dict[str, set[int]] = {name: set() for name in ad.names}
    for figures in (figures for poll in history.polls for figures in poll.figures if figures.name in values):
        values[figures.name].update(row.reach for row in figures.rows if row.reach)
    everywhere = set().union(*values.values())
    return [values[name] if len(values[name]) >= FEWEST_VALUES else everywhere for name in ad.names]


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
