"""Ads, and how the three levels above and at an ad decide its delivery in the world."""

from pydantic import Json as Encoded

from adapters.mock.graph.account import MOST_ON_THE_PAGE, AdAccount, Node
from adapters.mock.graph.adsets import budget_of, window_of
from adapters.mock.graph.campaigns import has_budget
from adapters.mock.graph.errors import GraphError, Json
from adapters.mock.graph.parameters import FirstStatus, Id, Name, Parameters, Write
from adapters.mock.graph.request import Request
from adapters.mock.graph.targeting import expands
from adapters.mock.state import Booking
from adapters.mock.world import Shown
from auditor.platform.labels import US


class _CreativeReference(Parameters):
    creative_id: Id


class _NewAd(Write):
    name: Name
    adset_id: Id
    creative: Encoded[_CreativeReference]
    status: FirstStatus = "ACTIVE"


def create_ad(request: Request) -> Json:
    account, new = request.account, _NewAd.read(request.form)
    adset = account.referenced(new.adset_id, "adset")
    creative = account.referenced(new.creative.creative_id, "creative")
    number = len(account.state.ads) + 1
    if new.status == "ACTIVE" and number == account.options.refuse_activation:
        raise GraphError("This ad cannot be switched on.")
    if account.options.most_new_ads is not None and len(account.live("ad")) >= account.options.most_new_ads:
        raise GraphError("The account has reached its limit on creating ads.", 1487225, code=613)
    if new.status == "ACTIVE" and page_ads(account) >= MOST_ON_THE_PAGE:
        raise GraphError(f"The Page already has {MOST_ON_THE_PAGE} ads running or in review.")
    if new.validate_only:
        return {"success": True}
    fields = new.given() | {"campaign_id": adset.fields["campaign_id"], "creative": {"id": creative.id}}
    story = creative.fields["object_story_spec"]["link_data"]
    shown = Shown(*(story.get(key, "") for key in ("name", "message", "link", "image_hash")))
    ad = account.world.create_ad(new.name, shown, _booking(account, fields, number))
    if ad.number == account.options.reject_ad:
        account.world.review(ad, rejecting=True)
    return {"id": account.add("ad", fields, number=ad.number).id}


def page_ads(account: AdAccount) -> int:
    """Those that are running or in review."""
    ads = map(account.ad, account.live("ad"))
    return account.options.other_page_ads + sum(
        ad.review(account.now) == "pending" or (ad.booking.on and account.now < ad.booking.window.end) for ad in ads
    )


def rebook(account: AdAccount, changed: Node | None = None) -> None:
    """Bring the world into line with the account's objects, or with one that has changed and the ads below it."""
    for node in account.state.nodes.values():
        if node.kind != "ad":
            continue
        if changed is None or changed.id in (node.id, node.fields["adset_id"], node.fields["campaign_id"]):
            account.world.book(account.ad(node), _booking(account, node.fields, node.number))


def hold_on(account: AdAccount, number: int) -> str | None:
    """The status of an ad that cannot run until its owner has put something right."""
    if not account.options.payment_method:
        return "PENDING_BILLING_INFO"
    return "WITH_ISSUES" if number == account.options.ad_with_issues else None


def _booking(account: AdAccount, ad: Json, number: int) -> Booking:
    nodes = account.state.nodes
    adset, campaign = nodes[ad["adset_id"]], nodes[ad["campaign_id"]]
    holder = campaign if has_budget(campaign.fields) else adset
    targeting, window = adset.fields["targeting"], window_of(adset.fields)
    return Booking(
        audiences=tuple(nodes[audience["id"]].number for audience in targeting.get("custom_audiences", ())),
        country=next(iter(targeting["geo_locations"].get("countries", ())), US),
        expanded=expands(targeting),
        cents=account.cents(budget_of(holder.fields, window)),
        currency=account.options.currency,
        pool=holder.id,
        window=window,
        on=all(level["status"] == "ACTIVE" for level in (ad, adset.fields, campaign.fields))
        and not hold_on(account, number),
    )
