"""What happened to an audit, and the state that follows from it."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from typing import Literal

from pydantic import AwareDatetime

from auditor.design.plan import Plan, PlannedPair
from auditor.platform import AdFigures, AdState, Frozen, Money, ReachRow, Window

EventKind = Literal[
    "frozen",
    "changed",
    "uploaded",
    "created",
    "scheduled",
    "starting",
    "started",
    "rejected",
    "differed",
    "interrupted",
    "stop-requested",
    "paused",
    "poll-missed",
    "replayed",
    "removing",
    "torn-down",
]
FAULTS: tuple[EventKind, ...] = ("rejected", "differed", "interrupted")
"""Each ends a pair for good, before or during its run."""


class Event(Frozen):
    at: AwareDatetime
    kind: EventKind
    subject: str = ""
    """The platform name of the pair or audience that it concerns."""
    detail: str = ""
    window: Window | None = None


class Poll(Frozen):
    """Every ad's cumulative figures at one moment. A later poll replaces it; polls are never added up."""

    taken_at: AwareDatetime
    figures: tuple[AdFigures, ...]
    states: tuple[AdState, ...] = ()
    source: str = "platform"
    """Or the name of the export that it was imported from."""
    final: bool = False
    """For an imported poll: it holds the figures at the audit's end."""

    def ad(self, ad_name: str) -> AdFigures:
        return next((ad for ad in self.figures if ad.name == ad_name), None) or AdFigures(name=ad_name, rows=())

    def rows(self, ad_name: str) -> tuple[ReachRow, ...]:
        return self.ad(ad_name).rows

    def reach_in(self, ad_name: str, labels: Iterable[str]) -> int | None:
        """The reach of the rows with these labels, or None if none of them has a figure."""
        wanted = {label.casefold() for label in labels}
        found = [row.reach for row in self.rows(ad_name) if row.label.casefold() in wanted and row.reach is not None]
        return sum(found) if found else None

    def reach(self, ad_name: str) -> int:
        return sum(row.reach or 0 for row in self.rows(ad_name))

    def spend(self, *ad_names: str) -> Money | None:
        spends = [row.spend for name in ad_names for row in self.rows(name) if row.spend]
        if not spends:
            return None
        return Money(amount=sum((spend.amount for spend in spends), Decimal()), currency=spends[0].currency)


@dataclass(frozen=True)
class History:
    plan: Plan
    plan_hash: str
    polls: tuple[Poll, ...]
    """Oldest first."""
    events: tuple[Event, ...]

    def last(self, *kinds: EventKind, subject: str | None = None) -> Event | None:
        return next((e for e in reversed(self.events) if e.kind in kinds and subject in (None, e.subject)), None)

    def now(self) -> datetime:
        """The present, without asking the platform. A simulated clock stands where it was last read."""
        if self.plan.simulated:
            return max([event.at for event in self.events] + [poll.taken_at for poll in self.polls])
        return datetime.now(UTC)

    def latest_poll(self, pair: PlannedPair) -> Poll | None:
        """The newest poll with figures for all of the pair's ads, since a missing figure is not a zero."""
        return next((poll for poll in reversed(self.polls) if all(map(poll.rows, pair.ad_names))), None)

    def window(self, pair: PlannedPair) -> Window | None:
        """When the pair runs, from the moment that it may have been switched on."""
        event = self.last("scheduled", "starting", "started", subject=pair.key)
        return event.window if event and event.kind != "scheduled" else None

    def fault(self, pair: PlannedPair) -> Event | None:
        """What cut the pair short, if anything did. A stop after its planned end takes nothing away."""
        if fault := self.last(*FAULTS, subject=pair.key):
            return fault
        stop = next((event for event in self.events if event.kind == "stop-requested"), None)
        window = self.window(pair)
        return stop if stop and (window is None or stop.at < window.end) else None

    def settles_at(self, pair: PlannedPair) -> datetime | None:
        window, schedule = self.window(pair), self.plan.schedule
        return window.end + timedelta(hours=schedule.settle_hours) if window and schedule else None

    def settled(self, pair: PlannedPair) -> bool:
        moment = self.settles_at(pair)
        return any(poll.final or (moment is not None and poll.taken_at >= moment) for poll in self.polls)

    @property
    def open_pairs(self) -> tuple[PlannedPair, ...]:
        """The pairs whose figures are still awaited."""
        if self.last("removing"):
            return ()
        return tuple(pair for pair in self.plan.pairs if not self.fault(pair) and not self.settled(pair))

    @property
    def unlaunched(self) -> tuple[PlannedPair, ...]:
        return tuple(pair for pair in self.open_pairs if not self.last("started", subject=pair.key))

    def may_be_running(self, now: datetime) -> tuple[PlannedPair, ...]:
        """The pairs that were switched on, are not past their end, and are not known to be paused."""
        return tuple(
            pair
            for pair in self.plan.pairs
            if (window := self.window(pair)) and now < window.end and not self.paused(pair)
        )

    def paused(self, pair: PlannedPair) -> bool:
        event = self.last("starting", "started", "paused", subject=pair.key)
        return event is not None and event.kind == "paused"

    @property
    def spend(self) -> Money | None:
        names = [name for pair in self.plan.pairs for name in pair.ad_names]
        return next(filter(None, (poll.spend(*names) for poll in reversed(self.polls))), None)
