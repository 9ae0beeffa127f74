"""Putting several exports in time order beside the polls that an audit already has."""

from collections.abc import Sequence
from itertools import pairwise

from auditor.errors import InputError
from auditor.exports.snapshot import Snapshot
from auditor.progress import Progress
from auditor.store.poll import Poll

_LARGEST_FALL = 0.1
_SMALL_FALL = 100
"""Reach is an estimate and can fall a little. By more than both this share and this many people, it cannot."""


def in_time_order(snapshots: Sequence[Snapshot]) -> list[Snapshot]:
    """Figures only grow, so they order the exports that have the same time."""

    def order(snapshot: Snapshot) -> tuple[object, ...]:
        rows = [row for ad in snapshot.poll.figures for row in ad.rows]
        return snapshot.poll.taken_at, sum(row.impressions or row.reach or 0 for row in rows)

    return sorted(snapshots, key=order)


def is_repeat(snapshot: Snapshot, polls: Sequence[Poll]) -> bool:
    """Equal figures are news only under another time that can be trusted."""
    new = snapshot.poll
    timed = snapshot.moment.source == "name"
    return any(poll.figures == new.figures and (not timed or poll.taken_at == new.taken_at) for poll in polls)


def check_growth(stored: Sequence[Poll], new: Sequence[Snapshot], progress: Progress) -> None:
    """A large fall means a wrong order or a shorter date range. Either would put a verdict on the wrong figures."""
    sources = {id(snapshot.poll): snapshot.moment.source for snapshot in new}
    polls = sorted([*stored, *(snapshot.poll for snapshot in new)], key=lambda poll: poll.taken_at)
    for earlier, later in pairwise(polls):
        timing = {sources[id(poll)] for poll in (earlier, later) if id(poll) in sources}
        if timing and (fall := _fall(earlier, later)):
            fix = (
                "Export with the date range set to Maximum, and put the time in each file's name: 2026-03-02_0930.csv."
            )
            if timing - {"name", "fetched"}:
                raise InputError(f"{fall}, so the order of the exports is in doubt.", fix=fix)
            progress.warn(f"{fall}. {fix}")


def _fall(earlier: Poll, later: Poll) -> str | None:
    for ad in later.figures:
        before, after = earlier.reach(ad.name), later.reach(ad.name)
        if ad.rows and before - after > max(_SMALL_FALL, _LARGEST_FALL * before):
            return f'The reach of "{ad.name}" falls from {before:,} in {earlier.source} to {after:,} in {later.source}'
    return None
