"""Putting exports in time order beside the polls that an audit already has."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from itertools import pairwise

from auditor.design.plan import Measure, Plan
from auditor.errors import InputError
from auditor.exports.export_time import TimeSource
from auditor.exports.final_export import final_caveats
from auditor.exports.snapshot import Snapshot
from auditor.store.history import Event
from auditor.store.poll import Caveat, Poll

_LARGEST_FALL = 0.1
_SMALL_FALL = 100
"""Reach is an estimate and can fall a little. By more than both this share and this many people, it cannot."""


@dataclass(frozen=True)
class ImportedFile:
    """One export, and what became of it."""

    source: str
    taken_at: datetime
    time_from: TimeSource
    reach: int
    """Summed over the audit's ads, so one person can be in it several times."""
    impressions: int
    outcome: str


@dataclass(frozen=True)
class Addition:
    entries: tuple[ImportedFile, ...]
    polls: tuple[Poll, ...]
    """The new ones, oldest first, and a stored one that has become final or gained a warning."""
    events: tuple[Event, ...]


def addition(
    snapshots: Sequence[Snapshot], stored: Sequence[Poll] = (), *, final: bool, caveats: Sequence[Caveat] = ()
) -> Addition:
    """`caveats`, and those about the series as a whole, go on the newest poll: that is the one a result rests on."""
    plan = snapshots[0].plan
    # Figures only grow, so they order the exports that have the same time.
    snapshots = sorted(snapshots, key=lambda each: (each.poll.taken_at, summed(each.poll, plan.ad_names, plan.measure)))
    last = next((each for each in reversed(snapshots) if any(each.rows.values())), None)
    if last is None:
        raise snapshots[-1].roster.not_found(plan.ad_names[0])
    entries, new = _sorted_out(snapshots, stored)
    if last is not snapshots[-1]:
        caveats = [*caveats, Caveat(text=f"{snapshots[-1].poll.source} is later, but has none of the audit's ads.")]
    polls = [snapshot.poll for snapshot in new]
    known = sorted([*stored, *polls], key=lambda poll: poll.taken_at)
    newest = known[-1]
    up_to_date = _content(newest, plan) == _content(last.poll, plan)
    if final and not up_to_date:
        raise InputError(
            f"{last.poll.source} cannot be the final export: {newest.source} is later.",
            fix="Give --final with the latest export. If the times are wrong, put the right ones in the files' names.",
        )
    # Once an audit is final, a later export revises its verdict, and must be as complete.
    closing = up_to_date and not newest.final and (final or any(poll.final for poll in stored))
    on_the_verdict = final_caveats(last, known) if closing and plan.pairs else ()
    caveats = [*newest.caveats, *caveats, *_falls(known, new, plan), *on_the_verdict]
    revised = newest.model_copy(update={"final": newest.final or closing, "caveats": tuple(dict.fromkeys(caveats))})
    if revised != newest:
        polls = [*(poll for poll in polls if poll is not newest), revised]
    return Addition(entries, tuple(polls), tuple(last.rejections()) if closing else ())


def _sorted_out(
    snapshots: Sequence[Snapshot], stored: Sequence[Poll]
) -> tuple[tuple[ImportedFile, ...], list[Snapshot]]:
    """Equal figures are news only under another time that can be trusted."""
    plan, entries, new = snapshots[0].plan, [], []
    times: dict[Hashable, set[datetime]] = {}
    for poll in stored:
        times.setdefault(_content(poll, plan), set()).add(poll.taken_at)
    for snapshot in snapshots:
        poll, outcome = snapshot.poll, "stored"
        seen = times.setdefault(_content(poll, plan), set())
        if not any(snapshot.rows.values()):
            outcome = "left out"
        elif poll.taken_at in seen or (seen and snapshot.taken.source != "name"):
            outcome = "already stored"
        else:
            new.append(snapshot)
            seen.add(poll.taken_at)
        sums = (summed(poll, plan.ad_names, "reach"), summed(poll, plan.ad_names, "impressions"))
        entries.append(ImportedFile(poll.source, poll.taken_at, snapshot.taken.source, *sums, outcome))
    return tuple(entries), new


def _content(poll: Poll, plan: Plan) -> Hashable:
    """What an export says of the audit's ads, whatever the order of its rows and the forms of its numbers."""
    return poll.covers, tuple(
        (frozenset(ad.rows), ad.total, ad.ran, frozenset(ad.settings.items())) for ad in map(poll.ad, plan.ad_names)
    )


def summed(poll: Poll, names: Sequence[str], measure: Measure) -> int:
    return sum(poll.reach(name, measure) for name in names)


def _falls(polls: Sequence[Poll], new: Sequence[Snapshot], plan: Plan) -> Iterator[Caveat]:
    """A large fall means a wrong order or a shorter date range. Either would put a verdict on the wrong figures."""
    doubtful = {id(snapshot.poll) for snapshot in new if snapshot.taken.source not in ("name", "fetched")}
    for earlier, later in pairwise(polls):
        for name in filter(later.rows, plan.ad_names):
            before, after = (poll.reach(name, plan.measure) for poll in (earlier, later))
            if before - after <= max(_SMALL_FALL, _LARGEST_FALL * before):
                continue
            what = f'reach of "{name}" falls' if plan.measure == "reach" else f'showings of "{name}" fall'
            fall = f"The {what} from {before:,} in {earlier.source} to {after:,} in {later.source}"
            if doubtful & {id(earlier), id(later)}:
                raise InputError(
                    f"{fall}, so the order of the exports is in doubt.",
                    fix="Export with the date range set to Maximum, and put the time in each file's name: "
                    "2026-03-02_0930.csv.",
                )
            yield Caveat(text=f"{fall}, so their order or their date ranges may be wrong.")
            break
