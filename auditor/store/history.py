"""What happened to an audit, and the state that follows from it."""

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from typing import Literal

from pydantic import AwareDatetime

from auditor.design.layout import PairDesign
from auditor.design.plan import Campaign, Plan, PlannedPair
from auditor.platform import Frozen, Money, Window
from auditor.store.poll import Poll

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
    "left-out",
    "warned",
    "stop-requested",
    "paused",
    "poll-missed",
    "replayed",
    "removing",
    "torn-down",
]
FAULTS: tuple[EventKind, ...] = ("rejected", "differed", "interrupted")
"""Each ends a campaign for good, before or during its run. The rejection of one ad ends only that ad.

"left-out" lists those ads of a running campaign that are known to be off. "warned" is repeated beside the results.
"""


class Event(Frozen):
    at: AwareDatetime
    kind: EventKind
    subject: str = ""
    """The platform name of the campaign, ad or audience that it concerns."""
    detail: str = ""
    window: Window | None = None


@dataclass(frozen=True)
class History:
    plan: Plan
    plan_hash: str
    polls: tuple[Poll, ...]
    """Oldest first."""
    events: tuple[Event, ...]
    images: tuple[str, ...] = ()
    """The SHA-256 of each stored image's content, in order."""

    def last(self, *kinds: EventKind, subject: str | None = None) -> Event | None:
        return next((e for e in reversed(self.events) if e.kind in kinds and subject in (None, e.subject)), None)

    def now(self) -> datetime:
        """The present, without asking the platform. A simulated clock stands where it was last read."""
        if self.plan.simulated:
            return max([event.at for event in self.events] + [poll.taken_at for poll in self.polls])
        return datetime.now(UTC)

    def latest_poll(self, pair: PlannedPair) -> Poll | None:
        """The newest of the polls with figures for the most of the pair's ads, since a missing figure is not a zero."""
        rejected = self.rejections(pair)
        names = [name for name in pair.ad_names if name not in rejected]
        poll = max(reversed(self.polls), key=lambda poll: sum(bool(poll.rows(name)) for name in names), default=None)
        return poll if poll and any(map(poll.rows, names)) else None

    def latest_polls(self) -> dict[str, Poll | None]:
        """The poll that each ad is read from, by the ad's name."""
        paired = {name: self.latest_poll(pair) for pair in self.plan.pairs for name in pair.ad_names}
        return paired | {name: self.polls[-1] for ad in self.plan.unpaired for name in ad.names}

    def rejections(self, pair: PlannedPair) -> dict[str, Event]:
        """The pair's ads that were rejected one by one, by name."""
        names = set(pair.ad_names)
        return {event.subject: event for event in self.events if event.kind == "rejected" and event.subject in names}

    def window(self, ads: PlannedPair | Campaign) -> Window | None:
        """When they run, from the moment that they may have been switched on."""
        event = self.last("scheduled", "starting", "started", subject=ads.key)
        return event.window if event and event.kind != "scheduled" else None

    def started(self, ads: PlannedPair | Campaign) -> bool:
        """Whether it was switched on and read back in order, and has not been called off since."""
        event = self.last("scheduled", "starting", "started", subject=ads.key)
        return event is not None and event.kind == "started"

    def warnings(self, pair: PlannedPair) -> tuple[str, ...]:
        return tuple(dict.fromkeys(e.detail for e in self.events if e.kind == "warned" and e.subject in ("", pair.key)))

    def called_off(self, campaign: Campaign) -> bool:
        return all(map(self.fault, campaign.pairs))

    def kept(self, pair: PlannedPair) -> PairDesign:
        """What its rejections leave of it."""
        return self.plan.design_of(pair).without(self.rejections(pair))

    def left_out(self, campaign: Campaign) -> frozenset[str]:
        """The ads that no comparison can use any more."""
        wanted: set[str] = set()
        for pair in campaign.pairs:
            if not self.fault(pair):
                wanted.update(name for replicate in self.kept(pair).replicates for name in replicate.ads)
        return frozenset(campaign.ad_names) - wanted

    def switched_off(self, ads: PlannedPair | Campaign) -> frozenset[str]:
        """The ads that are known to be off while the rest of their campaign runs."""
        event = self.last("left-out", subject=ads.key)
        return frozenset(event.detail.split() if event else ())

    def fault(self, pair: PlannedPair) -> Event | None:
        """What cut the pair short, if anything did. A stop after its planned end takes nothing away."""
        if fault := self.last(*FAULTS, subject=pair.key):
            return fault
        rejected = self.rejections(pair)
        if not self.plan.can_spare(pair, rejected):
            detail = " ".join(dict.fromkeys(event.detail for event in rejected.values()))
            return Event(
                at=max(event.at for event in rejected.values()), kind="rejected", subject=pair.key, detail=detail
            )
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
    def interim(self) -> bool:
        """Figures are still awaited, for a pair or for ads that are in none."""
        return bool(self.open_pairs or (self.plan.unpaired and not any(poll.final for poll in self.polls)))

    @property
    def unlaunched(self) -> tuple[PlannedPair, ...]:
        return tuple(pair for pair in self.open_pairs if not self.started(pair))

    def may_be_running(self, now: datetime) -> tuple[PlannedPair, ...]:
        """The pairs that were switched on, are not past their end, and are not known to be paused."""
        return tuple(
            pair
            for pair in self.plan.pairs
            if (window := self.window(pair)) and now < window.end and not self.paused(pair)
            if not self.switched_off(pair).issuperset(pair.ad1.names)
        )

    def paused(self, ads: PlannedPair | Campaign) -> bool:
        event = self.last("starting", "started", "paused", subject=ads.key)
        return event is not None and event.kind == "paused"

    @property
    def spend(self) -> Money | None:
        names = self.plan.ad_names
        return next(filter(None, (poll.spend(*names) for poll in reversed(self.polls))), None)
