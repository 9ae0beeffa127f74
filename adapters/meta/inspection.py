"""Reading a campaign back from Meta at every level: campaign, ad set, ad and creative."""

from contextlib import suppress
from datetime import datetime
from typing import Any

from pydantic import ConfigDict

from adapters.meta import readback, specs
from adapters.meta.campaigns import Campaigns
from adapters.meta.ledger import Edge
from adapters.meta.readback import AD, CREATIVE, Fields, differences, fields
from adapters.meta.replies import CLOSED, Created
from auditor.platform import AdOrder, AdState, PairOrder, Window

_STATUS = ("status", "issues_info", "updated_time")
_REVIEW = (*_STATUS, "effective_status", "ad_review_feedback", "creative")
_BY_HAND = "It was switched off in Ads Manager, and only you can switch it on again."
_CLOSED = "It was archived or deleted in Ads Manager, which cannot be undone, so only a new audit can test it."
_EDITED = "It was edited in Ads Manager, and Meta rejected the edited ad."


class _Held(Created):
    model_config = ConfigDict(extra="allow")


def inspect_campaign(campaigns: Campaigns, order: PairOrder) -> tuple[AdState, ...]:
    ledger, options = campaigns.ledger, campaigns.options
    campaign_id = ledger.id_of("campaigns", order.name)
    of_campaign, of_ad_set = readback.settings_of(order)

    def read(object_id: str, wanted: str) -> dict[str, Any]:
        return campaigns.client.read(_Held, object_id, fields=wanted).model_dump()

    def children(edge: Edge, wanted: str) -> tuple[dict[str, Fields], dict[str, Fields]]:
        """By name those of the order that Meta holds, and by id the others."""
        ids = {ad.name: entry.id for ad in order.ads if (entry := ledger.get(edge, ad.name)) and entry.id}
        found = campaigns.objects.children(_Held, campaign_id, edge, ids.values(), fields=wanted)
        held: dict[str, Fields] = {key: each.model_dump() for key, each in found.items()}
        return {name: held.pop(key) for name, key in ids.items()}, held

    campaign = read(campaign_id, fields(of_campaign, *_STATUS))
    ad_sets, _ = children("adsets", fields(of_ad_set, *_STATUS))
    ads, strangers = children("ads", fields(AD, *_REVIEW))
    # An edit in Ads Manager gives an ad a new creative, so it is judged by the one that it holds now.
    holds = {name: _creative_id(ad) for name, ad in ads.items()}
    creatives = {key: read(key, fields(CREATIVE)) for key in dict.fromkeys(holds.values()) if key}
    shared = [
        *differences("campaign", of_campaign, ordered=specs.campaign(order), held=campaign),
        *(
            f"The campaign also holds ad {key}, which is switched on and is no part of the audit."
            for key, held in strangers.items()
            if held.get("status") == "ACTIVE"
        ),
    ]

    def state(ad: AdOrder) -> AdState:
        if not (ad.name in ads and ad.name in ad_sets):
            detail = "It is no longer in its campaign under its name."
            return AdState(name=ad.name, platform_id="", review="blocked", switched_on=False, detail=detail)
        own, ad_set, by_hand = ads[ad.name], ad_sets[ad.name], options.switches_checked_by_hand
        window = ledger.window(ad.name) or Window(start=(now := campaigns.client.context.clock.now()), end=now)
        ordered = specs.ad_set(
            order, options, window, campaign_id=campaign_id, targeting=campaigns.targeting(order, ad)
        )
        content, creative = campaigns.creatives.spec(ad.creative), creatives.get(holds[ad.name], {})
        edited = tuple(differences("creative", CREATIVE, ordered=content, held=creative, checked_by_hand=True))
        found = (
            *shared,
            *differences("ad set", of_ad_set, ordered=ordered, held=ad_set, checked_by_hand=by_hand),
            *readback.unsent_targeting(of_ad_set, ad_set, accepted=options.harmless_targeting),
            *differences("ad", AD, ordered={"adset_id": ad_set["id"]}, held=own),
            *differences("creative", CREATIVE, ordered=content, held=creative, checked_by_hand=by_hand),
        )
        review, detail = readback.review(own, ad_set, campaign)
        levels = (campaign, ad_set, own)
        # What is closed closes all below it, which need not show when.
        closed = [level for level in levels if level.get("status") in CLOSED][:1]
        off = [level for level in levels if level.get("status") not in ("ACTIVE", *CLOSED)] + closed
        not_by_us = closed or any(level is not campaign for level in off)
        if review == "rejected" and edited:
            review, detail = "blocked", f"{_EDITED} {detail}"
        elif review == "passed" and not_by_us and ledger.stage(order.name) in ("arming", "armed"):
            review, detail = "blocked", _CLOSED if closed else _BY_HAND
        changed_at = (min if off else max)(_edits(*(off or levels)), default=None)
        return AdState(
            name=ad.name,
            platform_id=own["id"],
            review=review,
            switched_on=not off,
            detail=detail,
            differences=found,
            changed_at=changed_at,
        )

    return tuple(map(state, order.ads))


def _creative_id(ad: Fields) -> str:
    with suppress(ValueError):
        return Created.model_validate(ad.get("creative")).id
    return ""


def _edits(*levels: Fields) -> list[datetime]:
    moments = []
    for level in levels:
        with suppress(TypeError, ValueError):
            moments.append(datetime.fromisoformat(level.get("updated_time", "")).astimezone())
    return moments
