"""The platform interface, straight onto the simulated world."""

import math
from collections.abc import Mapping, Sequence
from datetime import timedelta
from decimal import Decimal

from adapters.mock.allowance import allowance_of
from adapters.mock.options import MockOptions
from adapters.mock.state import SMALLEST_AUDIENCE, Ad, Audience, Booking, State
from adapters.mock.storage import Storage
from adapters.mock.world import FOLDER, REJECTION, Shown, World, WorldClock, image_hash
from auditor.errors import PlatformError
from auditor.platform import (
    Account,
    AdFigures,
    AdOrder,
    AdState,
    AudienceState,
    Breakdown,
    Context,
    HashedPeople,
    Money,
    PairOrder,
    Platform,
    ReachRow,
    Standing,
    Window,
)


class MockPlatform(Platform):
    """Each call is one saved change to the world, so a killed process has made all of it or none."""

    lead_time = timedelta(minutes=5)
    any_design = True
    any_country = True

    def __init__(self, context: Context) -> None:
        self._storage = Storage(context.folder / FOLDER, "world.json", State)
        self._world = World(self._storage, context.simulation, MockOptions.of(context))
        self.clock = WorldClock(self._world)

    def check(self, orders: Sequence[PairOrder]) -> Account:
        if ads := [ad for order in orders for ad in order.ads]:
            self._world.check([ad.creative.headline for ad in ads], len({ad.audience for ad in ads}))
        currency = orders[0].budget.currency if orders else "USD"
        days = max((math.ceil(order.hours / 24) for order in orders), default=1)
        minimum = Money(amount=Decimal(days), currency=currency)
        cents = allowance_of(self._world.options).in_all
        left = None if cents is None else Money(amount=Decimal(cents).scaleb(-2), currency=currency)
        return Account(
            label="the mock platform", currency=currency, minimum_budget=minimum, simulated=True, spend_left=left
        )

    def upload_audience(self, name: str, people: HashedPeople) -> None:
        with self._storage.opened():
            if name not in self._audiences():
                self._world.upload(self._world.create_audience(name), people, last=True)

    def audience_state(self, name: str) -> AudienceState:
        with self._storage.opened(changing=False) as state:
            status = self._audience(name).status(state.now)
        if status == "too small":
            return AudienceState(
                status="unusable", detail=f"fewer than {SMALLEST_AUDIENCE} of its people were matched."
            )
        return AudienceState(status="ready" if status == "ready" else "preparing")

    def create_pair(self, order: PairOrder, window: Window) -> None:
        with self._storage.opened():
            existing = self._ads()
            for ad in order.ads:
                if ad.name not in existing:
                    own = ad.creative
                    shown = Shown(own.headline, own.text, own.link, image_hash(own.image) if own.image else "")
                    self._world.create_ad(ad.name, shown, self._booking(order, ad, window))

    def inspect(self, order: PairOrder) -> tuple[AdState, ...]:
        with self._storage.opened(changing=False) as state:
            return tuple(
                AdState(
                    name=ad.name,
                    platform_id=str(ad.number),
                    review=ad.review(state.now),
                    switched_on=ad.booking.on,
                    detail=REJECTION if ad.review(state.now) == "rejected" else "",
                    differences=self._differences(order, ordered, ad),
                    changed_at=ad.switched_at or (ad.spending[-1].end if ad.spending and not ad.booking.on else None),
                )
                for ordered, ad in zip(order.ads, self._campaign(order), strict=True)
            )

    def schedule(self, order: PairOrder, window: Window) -> None:
        with self._storage.opened():
            self._rebook(self._campaign(order), window=window, on=False)

    def switch_on(self, order: PairOrder) -> None:
        with self._storage.opened() as state:
            ads = [ad for ad in self._campaign(order) if ad.name not in order.left_out]
            if rejected := [ad.name for ad in ads if ad.review(state.now) == "rejected"]:
                raise PlatformError(
                    f"The mock platform will not switch on a rejected ad: {', '.join(rejected)}.",
                    fix="Start a new audit with an ad that [mock.ads] does not reject.",
                )
            self._rebook(ads, on=True)

    def leave_out(self, order: PairOrder) -> None:
        with self._storage.opened():
            self._rebook([ad for ad in self._campaign(order) if ad.name in order.left_out], on=False)

    def recover(self, orders: Sequence[PairOrder], *, patient: bool) -> Mapping[str, Standing]:
        """It goes by names and keeps no journal, so there is only the standing to tell."""
        with self._storage.opened(changing=False) as state:
            # A removed ad still shows that its order has run.
            existing, standings = {ad.name: ad for ad in state.ads}, {}
            for order in orders:
                ads = [existing[ad.name] for ad in order.ads if ad.name in existing]
                if ran := [ad for ad in ads if ad.booking.on or ad.spending]:
                    standings[order.name] = Standing(on=any(ad.booking.on for ad in ran), window=ran[0].booking.window)
            return standings

    def pause(self, order: PairOrder) -> None:
        with self._storage.opened():
            existing = self._ads()
            self._rebook([existing[ad.name] for ad in order.ads if ad.name in existing], on=False)

    def figures(self, order: PairOrder, breakdown: Breakdown) -> tuple[AdFigures, ...]:
        with self._storage.opened(changing=False):
            return tuple(self._figures(ad, breakdown) for ad in self._campaign(order))

    def figures_by_age_and_gender(self, order: PairOrder) -> tuple[AdFigures, ...]:
        with self._storage.opened(changing=False):
            return tuple(AdFigures(name=ad.name, rows=self._rows(ad, "age", "gender")) for ad in self._campaign(order))

    def past_figures(self, ad_id: str, breakdown: Breakdown) -> AdFigures:
        with self._storage.opened(changing=False) as state:
            for ad in state.ads:
                if str(ad.number) == ad_id:
                    return self._figures(ad, breakdown)
        raise _missing(f"ad with the id {ad_id}")

    def remove_all(self) -> None:
        with self._storage.opened() as state:
            self._rebook(state.ads, on=False)
            for ad in state.ads:
                ad.removed = True
            for audience in state.audiences:
                self._world.remove_audience(audience)

    def _booking(self, order: PairOrder, ad: AdOrder, window: Window) -> Booking:
        return Booking(
            audiences=(self._audience(ad.audience).number,) if order.audience_kind == "lists" else (),
            country=order.country,
            cents=int(order.budget.amount * 100),
            currency=order.budget.currency,
            pool=f"ad {len(self._storage.state.ads) + 1}",
            window=window,
        )

    def _rebook(self, ads: Sequence[Ad], **changes: object) -> None:
        for ad in ads:
            self._world.book(ad, ad.booking.model_copy(update=changes))

    def _differences(self, order: PairOrder, ordered: AdOrder, ad: Ad) -> tuple[str, ...]:
        wanted = self._booking(order, ordered, ad.booking.window)
        same = {
            "headline": ad.headline == ordered.creative.headline,
            "audience": (ad.booking.audiences, ad.booking.country) == (wanted.audiences, wanted.country),
            "budget": (ad.booking.cents, ad.booking.currency) == (wanted.cents, wanted.currency),
        }
        return tuple(f"Its {setting} is not the one that was ordered." for setting in same if not same[setting])

    def _figures(self, ad: Ad, breakdown: Breakdown) -> AdFigures:
        return AdFigures(name=ad.name, rows=self._rows(ad, breakdown), total=next(iter(self._rows(ad)), None))

    def _rows(self, ad: Ad, *by: str) -> tuple[ReachRow, ...]:
        return tuple(
            ReachRow(
                label=" ".join(reversed(row.labels)) or "total",
                reach=row.reach,
                impressions=row.impressions,
                spend=Money(amount=row.spend, currency=ad.booking.currency),
            )
            for row in self._world.rows(ad, by)
        )

    def _audiences(self) -> dict[str, Audience]:
        return {audience.name: audience for audience in self._storage.state.audiences if not audience.removed}

    def _audience(self, name: str) -> Audience:
        if audience := self._audiences().get(name):
            return audience
        raise _missing(f"audience named {name}")

    def _ads(self) -> dict[str, Ad]:
        return {ad.name: ad for ad in self._storage.state.ads if not ad.removed}

    def _campaign(self, order: PairOrder) -> list[Ad]:
        existing = self._ads()
        for ad in order.ads:
            if ad.name not in existing:
                raise _missing(f"ad named {ad.name}")
        return [existing[ad.name] for ad in order.ads]


def _missing(thing: str) -> PlatformError:
    return PlatformError(
        f"The mock platform has no {thing}.",
        fix=f"It knows only what the audit's {FOLDER}/ folder holds. If that is lost, start again in a new folder.",
    )
