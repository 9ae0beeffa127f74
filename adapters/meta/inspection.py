"""Reading a pair back from Meta at every level: campaign, ad set, ad and creative."""

from collections.abc import Sequence
from typing import Any

from pydantic import ConfigDict

from adapters.meta import readback, specs
from adapters.meta.client import Client
from adapters.meta.ledger import Edge, Ledger
from adapters.meta.options import Options
from adapters.meta.readback import AD, AD_SET, CAMPAIGN, CREATIVE, differences, fields
from adapters.meta.replies import Created
from auditor.platform import AdState, PairOrder

_STATUS = ("status", "issues_info")
_REVIEW = (*_STATUS, "effective_status", "ad_review_feedback")


class _Held(Created):
    model_config = ConfigDict(extra="allow")


def inspect_pair(client: Client, ledger: Ledger, options: Options, order: PairOrder) -> tuple[AdState, ...]:
    campaign_id = ledger.id_of("campaigns", order.name)
    ad_set_ids = [ledger.id_of("adsets", ad.name) for ad in order.ads]
    ad_ids = [ledger.id_of("ads", ad.name) for ad in order.ads]
    creative_ids = [ledger.id_of("adcreatives", specs.creative_name(order, ad.creative)) for ad in order.ads]

    campaign = _read(client, campaign_id, fields(CAMPAIGN, *_STATUS))
    ad_sets = _children(client, campaign_id, "adsets", ad_set_ids, fields(AD_SET, *_STATUS))
    ads = _children(client, campaign_id, "ads", ad_ids, fields(AD, *_REVIEW))
    creatives = {key: _read(client, key, fields(CREATIVE)) for key in dict.fromkeys(creative_ids)}

    shared = [
        *differences("campaign", CAMPAIGN, ordered=specs.campaign(order), held=campaign),
        *(
            f"The campaign also holds ad {key}, which is switched on and is no part of the audit."
            for key, held in ads.items()
            if key not in ad_ids and held.get("status") == "ACTIVE"
        ),
    ]
    states = []
    for ad, ad_set_id, ad_id, creative_id in zip(order.ads, ad_set_ids, ad_ids, creative_ids, strict=True):
        audience_id = ledger.id_of("customaudiences", ad.audience)
        ad_set = specs.ad_set(order, options, ledger.window(ad.name), campaign_id=campaign_id, audience_id=audience_id)
        creative = specs.creative(ad.creative, options, image_hash=ledger.image_hash(ad.creative) or "")
        found = (
            *shared,
            *differences("ad set", AD_SET, ordered=ad_set, held=ad_sets[ad_set_id]),
            *differences("ad", AD, ordered={"adset_id": ad_set_id, "creative": {"id": creative_id}}, held=ads[ad_id]),
            *differences("creative", CREATIVE, ordered=creative, held=creatives[creative_id]),
        )
        levels = (ads[ad_id], ad_sets[ad_set_id], campaign)
        review, detail = readback.review(*levels)
        on = all(level.get("status") == "ACTIVE" for level in levels)
        states.append(
            AdState(name=ad.name, platform_id=ad_id, review=review, switched_on=on, detail=detail, differences=found)
        )
    return tuple(states)


def _read(client: Client, object_id: str, wanted: str) -> dict[str, Any]:
    return client.read(_Held, object_id, fields=wanted).model_dump()


def _children(
    client: Client, campaign_id: str, edge: Edge, ids: Sequence[str], wanted: str
) -> dict[str, dict[str, Any]]:
    """One list costs less quota than a read of each. What is too new for it, or deleted, still answers by id."""
    listed = {row.id: row.model_dump() for row in client.read_all(_Held, f"{campaign_id}/{edge}", fields=wanted)}
    return listed | {key: _read(client, key, wanted) for key in ids if key not in listed}
