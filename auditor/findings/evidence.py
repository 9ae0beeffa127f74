"""From a pair's polls to the numbers that the analysis starts from."""

from dataclasses import astuple
from datetime import datetime

from auditor.design.plan import Plan, PlannedAd, PlannedPair
from auditor.findings.inputs import Counts, PairEvidence, Replicate
from auditor.findings.run_checks import checks_of
from auditor.findings.wording import time_words
from auditor.stats.steps import FEWEST_VALUES, reach_steps
from auditor.store.history import History
from auditor.store.poll import Poll


def evidence_of(history: History, pair: PlannedPair) -> PairEvidence:
    audience, poll = history.plan.audience, history.latest_poll(pair)
    final, caveats = _finality(history, pair, poll)
    return PairEvidence(
        name=pair.name,
        replicates=_replicates(history, pair, poll) if poll else (),
        ads=(pair.ad1.headline, pair.ad2.headline),
        harmful=pair.harmful,
        control=pair.control,
        rates_source=audience.rates_source if audience else "exact",
        independent_rates=audience is not None and audience.independent_rates,
        checks=checks_of(history, pair, final=final),
        warnings=caveats,
        final=final,
    )


def reach_over_time(history: History, pair: PlannedPair) -> list[tuple[datetime, Counts]]:
    """The four totals at each poll that has them all. Replicates are other people, so they add up."""
    polled = [(poll.taken_at, _counts(poll, history.plan, pair)) for poll in history.polls]
    return [(at, Counts(*map(sum, zip(*map(astuple, counts), strict=True)))) for at, counts in polled if counts]


def _counts(poll: Poll, plan: Plan, pair: PlannedPair) -> tuple[Counts, ...]:
    """Each replicate's four totals, or nothing if any is missing: a figure that was not given is not a zero."""
    counts = []
    for readout, *names in zip(plan.readouts, pair.ad1.names, pair.ad2.names, strict=True):
        cells = [poll.reach_in(name, labels) for name in names for labels in (readout[1], readout[0])]
        if None in cells:
            return ()
        counts.append(Counts(*(cell or 0 for cell in cells)))
    return tuple(counts)


def _replicates(history: History, pair: PlannedPair, poll: Poll) -> tuple[Replicate, ...]:
    audience = history.plan.audience
    replicates = []
    for index, counts in enumerate(_counts(poll, history.plan, pair)):
        steps = reach_steps(_reach_values(history, pair.ad1, index), _reach_values(history, pair.ad2, index))
        if audience:
            lists = audience.replicates[index]
            replicates.append(Replicate(counts, lists.rates, (lists.a.size, lists.b.size), steps))
        else:
            replicates.append(Replicate(counts, steps=steps))
    return tuple(replicates)


def _reach_values(history: History, ad: PlannedAd, index: int) -> list[int]:
    """Every reach reported for the ad in one replicate, or in all of them if that is too few to show a step."""

    def reported(*names: str) -> list[int]:
        return sorted({row.reach for poll in history.polls for name in names for row in poll.rows(name) if row.reach})

    own = reported(ad.names[index])
    return own if len(own) >= FEWEST_VALUES else reported(*ad.names)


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
