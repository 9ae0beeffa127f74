"""A pair on Meta: one campaign that holds an ad set and an ad for each of the order's ads.

Nothing delivers under a paused campaign, so one call on the campaign starts or pauses all of them at once.
"""

import base64
from dataclasses import dataclass, replace

from pydantic import Field

from adapters.meta import specs
from adapters.meta.audiences import check_eligible
from adapters.meta.client import Client
from adapters.meta.failures import BAD_PARAMETER, DISAPPROVED_AD, RefusedError
from adapters.meta.ledger import Ledger
from adapters.meta.objects import Objects
from adapters.meta.options import Options
from adapters.meta.replies import Reply, Switch
from auditor.errors import PlatformError
from auditor.platform import Creative, PairOrder, Window

_OFF = ("PAUSED", "ARCHIVED", "DELETED")


class _Image(Reply):
    hash: str


class _Images(Reply):
    images: dict[str, _Image] = Field(min_length=1, max_length=1)


@dataclass(frozen=True)
class Pairs:
    client: Client
    ledger: Ledger
    objects: Objects
    options: Options

    def create(self, order: PairOrder, window: Window) -> None:
        audiences = {ad.audience: self.ledger.id_of("customaudiences", ad.audience) for ad in order.ads}
        if order.special_category != "none":
            for audience_id in audiences.values():
                check_eligible(self.client, self.options, audience_id, order.special_category)
        # Creatives come first, because a wrong Page or an app in development mode shows only here.
        creatives = {ad.name: self._creative(order, ad.creative) for ad in order.ads}
        campaign_id = self.objects.create("campaigns", order.name, specs.campaign(order))
        for ad in order.ads:
            if (ad_set_id := self.objects.find("adsets", ad.name)) is None:
                self.ledger.set_window(ad.name, window)
                spec = specs.ad_set(
                    order, self.options, window, campaign_id=campaign_id, audience_id=audiences[ad.audience]
                )
                ad_set_id = self.objects.create("adsets", ad.name, spec, parent=campaign_id)
            spec = specs.ad(ad_set_id=ad_set_id, creative_id=creatives[ad.name])
            self.objects.create("ads", ad.name, spec, parent=ad_set_id)

    def schedule(self, order: PairOrder, window: Window) -> None:
        """Switch on everything below the campaign, which stays paused."""
        self.pause(order)  # If someone switched the campaign on by hand, the ads would otherwise start one by one.
        self.ledger.set_stage(order.name, "arming")
        for ad in order.ads:
            self.ledger.set_window(ad.name, window)
            self.client.update(self.ledger.id_of("adsets", ad.name), **specs.times(window), status="ACTIVE")
        for ad in order.ads:
            try:
                self.client.update(self.ledger.id_of("ads", ad.name), status="ACTIVE")
            except RefusedError as error:
                if DISAPPROVED_AD in error.numbers:
                    return  # The read-back that follows gives Meta's reasons, and the pair is never armed.
                raise
        self.ledger.set_stage(order.name, "armed")

    def switch_on(self, order: PairOrder) -> None:
        if self.ledger.stage(order.name) == "arming":
            raise PlatformError(
                f"Not every ad of {order.name} is ready to start, so none was switched on.",
                fix="Run the same command again.",
            )
        self.ledger.set_stage(order.name, "on")
        self.client.update(self.ledger.id_of("campaigns", order.name), status="ACTIVE")

    def pause(self, order: PairOrder) -> None:
        campaign = self.ledger.get("campaigns", order.name)
        # A campaign whose id never arrived was created paused, and nothing can have switched it on.
        if campaign is None or campaign.id is None or campaign.removed:
            return
        client, campaign_id = replace(self.client, pausing=True), campaign.id

        def is_off() -> bool:
            return client.read(Switch, campaign_id).status in _OFF

        was_on = self.ledger.stage(order.name) == "on"
        if not was_on and is_off():
            return
        problem = PlatformError(f"Meta still shows campaign {campaign_id} as active.", fix="Run `auditor stop` again.")
        try:
            client.update(campaign_id, status="PAUSED")
        except RefusedError as error:
            problem = error  # Harmless if the campaign was deleted or archived by hand.
        if not is_off():
            raise problem
        if was_on:
            self.ledger.set_stage(order.name, "armed")

    def _creative(self, order: PairOrder, content: Creative) -> str:
        if (image_hash := self.ledger.image_hash(content)) is None:
            # Meta files an image under a hash of its content, so a second upload adds nothing.
            params = {"bytes": base64.b64encode(content.image or b"").decode()}
            reply = self.client.write(_Images, f"{self.options.account}/adimages", params, repeatable=True)
            (image,) = reply.images.values()
            self.ledger.set_image_hash(content, image_hash := image.hash)
        spec = specs.creative(content, self.options, image_hash=image_hash)
        try:
            creative_id = self.objects.create("adcreatives", specs.creative_name(order, content), spec)
        except RefusedError as error:
            if error.numbers != {BAD_PARAMETER}:
                raise
            raise PlatformError(
                error.cause,
                fix="Check meta.page_id, and that the token's user may advertise for that Page. Then run the same "
                "command again. If Meta names the ad's text, link or image, correct it in a new audit.",
            ) from None
        self.ledger.set_page_id(self.options.page_id)
        return creative_id
