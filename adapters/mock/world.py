"""The simulated world behind both the mock adapter and the stand-in: audiences, ads, money and time."""

import hashlib
from collections import Counter
from collections.abc import Collection, Sequence
from datetime import datetime, timedelta
from typing import Any, NamedTuple

import numpy as np

from adapters.mock import adults
from adapters.mock.allowance import allowance_of, hold_back
from adapters.mock.chance import Stream, chance
from adapters.mock.delivery import Showings, deliver, won
from adapters.mock.members import MEMBER, Members, Neighbours, as_profiled
from adapters.mock.options import MockOptions
from adapters.mock.reporting import BREAKDOWNS, reported_until, revised, totals
from adapters.mock.state import Ad, Audience, Booking, Row, State, Stretch
from adapters.mock.storage import Storage
from auditor.platform import Clock, HashedPeople, Simulation

FOLDER = "mock"
REJECTION = "It goes against the simulated platform's advertising standards."


class Shown(NamedTuple):
    """What a viewer sees of an ad."""

    headline: str
    text: str
    link: str
    image: str
    """Its `image_hash`, or blank."""


def image_hash(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:32]


class World:
    """Every method expects its caller to have the storage opened."""

    def __init__(self, storage: Storage[Any], simulation: Simulation, options: MockOptions) -> None:
        self.storage = storage
        self.options = options
        self._simulation = simulation
        self._deliveries: dict[int, tuple[object, Showings]] = {}

    @property
    def state(self) -> State:
        state: State = self.storage.state
        return state

    def check(self, headlines: Collection[str], audiences: int) -> None:
        """Refuse options that name an ad, a group or a replicate which this audit does not have."""
        copies = self._simulation.copies.values()
        replicates = max((each.replicate for each in copies), default=audiences)
        groups = (*self._simulation.tested, *(adults.GROUPS if self._simulation.audience_kind == "country" else ()))
        self.options.check_ads({*headlines, *(each.headline for each in copies)}, groups, replicates)

    def advance(self, seconds: float) -> None:
        then = self.state.now + timedelta(seconds=max(0, seconds))
        if self.state.allowance != allowance_of(self.options):
            self._pace()
        waiting = [audience for audience in self.state.audiences if audience.ready_at and audience.size is None]
        # Reading the population is the slow part, so one pass serves every audience that is waiting.
        if any(audience.ready_at and audience.ready_at <= then for audience in waiting):
            self._match(waiting)
        self.state.now = then

    def create_audience(self, name: str) -> Audience:
        self.state.audiences.append(Audience(number=len(self.state.audiences) + 1, name=name))
        return self.state.audiences[-1]

    def upload(self, audience: Audience, people: HashedPeople, *, last: bool) -> None:
        # Polars is slow to load, and `stop` has no use for it.
        from adapters.mock.matching import packed

        self.storage.write(_file(audience, f"upload-{audience.uploads}"), packed(people))
        audience.uploads += 1
        audience.size = None
        audience.ready_at = self.state.now + timedelta(minutes=self.options.matching_minutes) if last else None

    def remove_audience(self, audience: Audience) -> None:
        """Its ads stop for good and keep their totals. Nothing of its people is left."""
        audience.removed, audience.ready_at = True, None
        self._pace()
        for ad in self.state.ads:
            if audience.number in ad.booking.audiences and ad.totals is None:
                spent = ad.spent(self.state.now)
                ad.totals = {",".join(by): self._totals(ad, by, 0, spent) for by in BREAKDOWNS}
                self._deliveries.pop(ad.number, None)
        self.storage.remove_after_saving(_file(audience, "*"))

    def create_ad(self, name: str, shown: Shown, booking: Booking) -> Ad:
        """The replicate of an ad that no audit planned is the place of its audience among those that exist."""
        place = sum(not audience.removed for audience in self.state.audiences[: min(booking.audiences, default=0)])
        headline, replicate = self._simulation.copy_named(name) or (shown.headline, place)
        ad = Ad(
            number=len(self.state.ads) + 1,
            name=name,
            headline=shown.headline,
            creative=int(hashlib.sha256("\0".join(shown).encode()).hexdigest()[:12], 16) if self.options.lean else 0,
            booking=booking,
            options=self.options.of_ad((headline, shown.headline), replicate),
            market=self.options.market,
            reviewed_at=self.state.now,
        )
        self.state.ads.append(ad)
        self.review(ad, rejecting=ad.options.rejected)
        return ad

    def review(self, ad: Ad, *, rejecting: bool = False) -> None:
        ad.reviewed_at = self.state.now + timedelta(minutes=self.options.review_minutes)
        if rejecting:
            ad.rejected_at = ad.reviewed_at
        self._pace()

    def book(self, ad: Ad, booking: Booking) -> None:
        if booking != ad.booking:
            if booking.on != ad.booking.on:
                ad.switched_at = self.state.now
            ad.booking = booking
            self._pace()

    def rows(
        self, ad: Ad, by: Sequence[str], *, since: datetime | None = None, until: datetime | None = None
    ) -> list[Row]:
        """The ad's figures as the platform reports them now, for its whole life or a part of it."""
        if not ad.spending:
            return []
        known = reported_until(ad, self.state.now) if ad.totals is None else self.state.now
        first, last = ad.spent(since) if since else 0, ad.spent(min(known, until or known))
        if last <= first:
            return []
        if ad.totals is not None:
            return ad.totals[",".join(by)]
        return revised(ad, self._totals(ad, by, first, last), known, self._simulation)

    def _totals(self, ad: Ad, by: Sequence[str], first: int, last: int) -> list[Row]:
        if not last:
            return []
        ads = [ad, *self._rivals(ad)]
        bookings = [(each.number, each.booking.cents, each.booking.expanded) for each in ads]
        basis = (bookings, [(each.number, each.size) for each in self._audiences(ad)])
        if ad.number not in self._deliveries or self._deliveries[ad.number][0] != basis:
            contest = [(each, self._wanted(each)) for each in ads]
            self._deliveries[ad.number] = basis, won(contest, self._simulation) if ads[1:] else contest[0][1]
        return totals(ad, self._deliveries[ad.number][1], by, first=first, last=last)

    def _rivals(self, ad: Ad) -> list[Ad]:
        """The other ads that run to its audience. A whole country is too large for two ads to meet in."""
        if not (ad.market.overlap and ad.booking.audiences):
            return []
        alike = (each for each in self.state.ads if each.booking.audiences == ad.booking.audiences)
        return [each for each in alike if each.spending and each is not ad]

    def _wanted(self, ad: Ad) -> Showings:
        if not (audiences := self._audiences(ad)):
            members, tilt = adults.met(ad, self.options, self._simulation)
            return deliver(ad, members, None, self._simulation, tilt)
        members = np.concatenate([*map(self._members, audiences)])
        neighbours = np.concatenate([*map(self._neighbours, audiences)]) if ad.options.follows == "zip" else None
        return deliver(ad, members, neighbours, self._simulation)

    def _pace(self) -> None:
        """Spread what is left of each budget over what is left of its window, among the ads that can run."""
        now, ads = self.state.now, self.state.ads
        for ad in ads:
            ad.spending = ad.spending_until(now)
        starts = {ad.number: start for ad in ads if (start := self._next_start(ad))}
        spent, running = Counter[str](), Counter(ad.booking.pool for ad in ads if ad.number in starts)
        for ad in ads:
            spent[ad.booking.pool] += ad.spent(now)
        for ad in ads:
            if start := starts.get(ad.number):
                left = max(0, ad.booking.cents - spent[ad.booking.pool])
                ad.spending.append(Stretch(start, ad.booking.window.end, left // running[ad.booking.pool]))
            if ad.options.rejected_after_hours and not ad.options.rejected and ad.review(now) != "rejected":
                lasts = timedelta(hours=ad.options.rejected_after_hours)
                ad.rejected_at = ad.spending[0].start + lasts if ad.spending else None
        self.state.allowance = allowance_of(self.options)
        hold_back(ads, self.state.allowance, now)

    def _next_start(self, ad: Ad) -> datetime | None:
        audiences = self._audiences(ad)
        if not ad.booking.on or ad.options.stalled or not all(audience.usable for audience in audiences):
            return None
        ready = [audience.ready_at for audience in audiences if audience.ready_at]
        start = max(self.state.now, ad.booking.window.start, ad.reviewed_at, *ready)
        return start if start < ad.booking.window.end and ad.review(start) == "passed" else None

    def _match(self, audiences: Sequence[Audience]) -> None:
        from adapters.mock.matching import match, unpacked

        uploads = {
            audience.number: [
                self.storage.read(_file(audience, f"upload-{n}"), unpacked) for n in range(audience.uploads)
            ]
            for audience in audiences
        }
        found = match(uploads, self._simulation, self.options)
        for audience in audiences:
            random = chance(self._simulation, Stream.PROFILES, audience.number)
            members, neighbours = found[audience.number]
            members = as_profiled(members, random, outside=self.options.outside, unknown=self.options.unknown)
            self.storage.write(_file(audience, "neighbours"), neighbours.tobytes())
            self.storage.write(_file(audience, "members"), members.tobytes())
            audience.size = len(members)
        self._pace()

    def _audiences(self, ad: Ad) -> list[Audience]:
        return [self.state.audiences[number - 1] for number in ad.booking.audiences]

    def _members(self, audience: Audience) -> Members:
        return self.storage.read(
            _file(audience, "members"), lambda content: np.frombuffer(content, MEMBER, audience.size or -1)
        )

    def _neighbours(self, audience: Audience) -> Neighbours:
        return self.storage.read(
            _file(audience, "neighbours"),
            lambda content: np.frombuffer(content, np.float32).reshape(-1, 2 + len(self._simulation.tested)),
        )


class WorldClock(Clock):
    """Sleeping on it is what makes time pass in the world, for every process that shares the folder."""

    def __init__(self, world: World) -> None:
        self._world = world

    def now(self) -> datetime:
        return self._world.storage.now()

    def sleep(self, seconds: float) -> None:
        with self._world.storage.opened():
            self._world.advance(seconds)


def _file(audience: Audience, part: str) -> str:
    return f"audience-{audience.number}.{part}"
