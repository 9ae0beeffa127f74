"""Changing and deleting objects."""

from datetime import timedelta

from adapters.mock.graph.account import AdAccount, Node
from adapters.mock.graph.ads import rebook
from adapters.mock.graph.adsets import AdSetEdit, budget_of, edited_adset, window_of
from adapters.mock.graph.errors import GraphError, Json
from adapters.mock.graph.parameters import Edit, Parameters
from adapters.mock.graph.request import Request
from auditor.errors import InputError

_BETWEEN_EDITS = timedelta(seconds=30)
_DELETED = {"campaign": 1487566, "adset": 1487056}


def edit(request: Request) -> Json:
    account, node = request.account, request.node
    change = (AdSetEdit if node.kind == "adset" else Edit).read(request.form)
    _refuse_if_deleted(node)
    if change.status != "DELETED":
        _refuse_if_closed(account, node, change)
    if account.now < node.edited_at + _BETWEEN_EDITS:
        raise GraphError("An object can be edited only once in 30 seconds.", 4841018, code=613)
    activating = change.status == "ACTIVE"
    if activating and node.kind == "ad":
        _check_activation(account, node)
    if isinstance(change, AdSetEdit):
        fields = edited_adset(account, node.fields, change, account.parent(node, "campaign").fields)
        _check_spend(account, node, fields)
    else:
        fields = node.fields | change.given()

    node.edited_at = account.now
    if not change.validate_only:
        if activating and node.fields["status"] != "ACTIVE":
            _activated(account, node)
        if change.status in ("ARCHIVED", "DELETED"):
            close(account, node, change.status)
        node.fields = fields
        rebook(account, node)
    return {"success": True}


def delete(request: Request) -> Json:
    account, node = request.account, request.node
    Parameters.read(request.form)
    _refuse_if_deleted(node)
    if node.kind == "creative" and any(ad.fields["creative"]["id"] == node.id for ad in account.live("ad")):
        raise GraphError("This creative is in use by an ad.", 3858800)
    if node.kind == "creative" and account.options.creatives_stay:
        raise GraphError("This creative has been used by an ad, and cannot be deleted.", 1487235)
    close(account, node, "DELETED")
    rebook(account, node)
    return {"success": True}


def _refuse_if_deleted(node: Node) -> None:
    if node.deleted:
        raise GraphError(f"This {node.kind} has been deleted.", _DELETED.get(node.kind))


def _refuse_if_closed(account: AdAccount, node: Node, change: Edit) -> None:
    if node.fields["status"] == "ARCHIVED" and change.given().keys() - {"name"}:
        subcode = 1885088 if node.kind == "ad" else None
        raise GraphError(f"An archived {node.kind} can only be renamed or deleted.", subcode)
    if node.kind == "ad" and account.now >= window_of(account.parent(node, "adset").fields).end:
        raise GraphError("This ad cannot be edited, because its ad set has ended.", 1487007)


def _check_activation(account: AdAccount, node: Node) -> None:
    if account.ad(node).review(account.now) == "rejected":
        raise GraphError("A disapproved ad cannot be switched on.", 2490427)
    if node.number == account.options.refuse_activation:
        raise GraphError("This ad cannot be switched on.")


def _check_spend(account: AdAccount, adset: Node, fields: Json) -> None:
    spent = sum(ad.spent(account.now) for ad in account.state.ads if ad.booking.pool == adset.id)
    if account.cents(budget_of(fields, window_of(fields))) < spent:
        raise GraphError("The budget is less than the ad set has already spent.", 1885272)


def _activated(account: AdAccount, node: Node) -> None:
    if node.kind == "ad" and account.options.review_restarts:
        account.world.review(account.ad(node))
    # The first start is the earliest that the stand-in has seen every variant's headline.
    if node.kind == "campaign" and not any(other.fields["status"] == "ACTIVE" for other in account.live("campaign")):
        try:
            account.world.check([ad.headline for ad in account.state.ads], len(account.state.audiences))
        except InputError as error:
            account.notify(f"{error.cause} That table has no effect. {error.fix}")


def close(account: AdAccount, node: Node, status: str) -> None:
    node.edited_at = account.now
    if node.kind == "audience":
        account.world.remove_audience(account.audience(node))
    for each in (node, *account.within(node, "adset"), *account.within(node, "ad")):
        each.fields["status"] = status
