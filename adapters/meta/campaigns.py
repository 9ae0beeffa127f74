"""An order on Meta: one campaign that holds an ad set and an ad for each of the order's ads.

Nothing delivers under a paused campaign, so ad sets and ads are made switched on, and one call on the campaign starts
or pauses all of them at once. Their start stays far off until review has ended, as one that has passed cannot be moved.
"""

from dataclasses import dataclass

from adapters.meta import specs
from adapters.meta.client import Client
from adapters.meta.creatives import Creatives
from adapters.meta.failures import DISAPPROVED_AD, ENDED, START_PASSED, RefusedError
from adapters.meta.ledger import Edge, Ledger
from adapters.meta.objects import Objects
from adapters.meta.options import Options
from adapters.meta.pausing import Pauser
from adapters.meta.replies import OFF, Booked, Switch
from auditor.errors import PlatformError, StartPassedError
from auditor.platform import AdOrder, PairOrder, Window

_BELOW: tuple[Edge, ...] = ("adsets", "ads")


@dataclass(frozen=True)
class Campaigns:
    client: Client
    ledger: Ledger
    objects: Objects
    creatives: Creatives
    pauser: Pauser
    options: Options

    def create(self, order: PairOrder, window: Window) -> None:
        aimed = {ad.name: self.targeting(order, ad) for ad in order.wanted}
        # Creatives come first, because a wrong Page or an app in development mode shows only here.
        contents = dict.fromkeys(ad.creative for ad in order.wanted)
        creatives = {content: self.creatives.create(order, content) for content in contents}
        if self.objects.find("campaigns", order.name):
            self.pauser.pause(order)
            self._put_off(order, window)
        campaign_id = self.objects.create("campaigns", order.name, specs.campaign(order))
        for ad in order.wanted:
            if (ad_set_id := self.objects.find("adsets", ad.name)) is None:
                self.ledger.set_window(ad.name, window)
                spec = specs.ad_set(order, self.options, window, campaign_id=campaign_id, targeting=aimed[ad.name])
                ad_set_id = self.objects.create("adsets", ad.name, spec, parent=campaign_id)
            spec = specs.ad(ad_set_id=ad_set_id, creative_id=creatives[ad.creative])
            self.objects.create("ads", ad.name, spec, parent=ad_set_id)

    def targeting(self, order: PairOrder, ad: AdOrder) -> specs.Spec:
        if order.audience_kind == "country":
            return specs.all_adults(order.country)
        return specs.on_list(order.country, self.ledger.id_of("customaudiences", ad.audience))

    def schedule(self, order: PairOrder, window: Window) -> None:
        self.pauser.pause(order)  # If someone switched the campaign on by hand, the ads would start one by one.
        self.ledger.set_stage(order.name, "arming")
        self.leave_out(order)
        self.ledger.set_window(order.name, window)
        for ad in order.wanted:
            if not self._moved(ad, window):
                raise StartPassedError(f"The start of {ad.name} has passed.", fix="Run the same command again.")
        self.ledger.set_stage(order.name, "armed")

    def switch_on(self, order: PairOrder) -> None:
        if self.ledger.stage(order.name) == "arming":
            raise PlatformError(
                f"Not every ad of {order.name} is ready to start, so none was switched on.",
                fix="Run the same command again.",
            )
        self.leave_out(order)
        self.ledger.set_stage(order.name, "on")
        self.client.update(self.ledger.id_of("campaigns", order.name), status="ACTIVE")
        self.ledger.set_stage(order.name, "running")

    def leave_out(self, order: PairOrder) -> None:
        """An ad set that kept its far-off start would otherwise begin to spend weeks after the others."""
        for name in sorted(order.left_out):
            entry = self.ledger.get("adsets", name)
            if entry and entry.id and not (entry.left_out or entry.removed):
                try:
                    self.client.update(entry.id, status="PAUSED")
                except RefusedError:
                    if self.client.read(Switch, entry.id).status not in OFF:
                        raise
                self.ledger.save(entry, left_out=True)

    def _put_off(self, order: PairOrder, window: Window) -> None:
        """Give a far-off start to the ad sets of an earlier try, and delete those whose start has passed."""
        ids = {ad: key for ad in order.wanted if (key := self.objects.find("adsets", ad.name))}
        held = self.objects.children(Booked, self.ledger.id_of("campaigns", order.name), "adsets", ids.values())
        for ad, ad_set_id in ids.items():
            ad_set, now = held[ad_set_id], self.client.context.clock.now()
            self.ledger.set_window(ad.name, ad_set.window)
            self.objects.find("ads", ad.name)
            still_paused = [edge for edge in _BELOW if self._made_paused(edge, ad)]
            if ad_set.status in OFF and not still_paused and (ad_set.status != "DELETED" or now < ad_set.start_time):
                continue  # A person did that, and the read-back says so.
            far_off = ad_set.start_time - now > (window.start - now) / 2
            if now >= ad_set.start_time or not (far_off or self._moved(ad, window)):
                self.objects.replace(ad.name)
            else:
                for edge in still_paused:
                    self._switch_on_once(edge, ad)

    def _moved(self, ad: AdOrder, window: Window) -> bool:
        try:
            self.client.update(self.ledger.id_of("adsets", ad.name), **specs.times(window))
        except RefusedError as error:
            if error.numbers.isdisjoint({START_PASSED, ENDED}):
                raise
            return False
        self.ledger.set_window(ad.name, window)
        return True

    def _made_paused(self, edge: Edge, ad: AdOrder) -> bool:
        """As the first release made them, in a launch that it did not finish."""
        entry = self.ledger.get(edge, ad.name)
        return bool(entry and entry.id and not (entry.switched_on or entry.removed))

    def _switch_on_once(self, edge: Edge, ad: AdOrder) -> None:
        entry = self.ledger.entry(edge, ad.name)
        try:
            self.client.update(self.ledger.id_of(edge, ad.name), status="ACTIVE")
        except RefusedError as error:
            if DISAPPROVED_AD not in error.numbers:
                raise
        self.ledger.save(entry, switched_on=True)
