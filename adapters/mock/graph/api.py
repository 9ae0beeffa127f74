"""One call's way through the Graph API: version, token, limits, then its handler."""

import hashlib
import hmac
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from email.utils import formatdate
from functools import partial

from adapters.mock.graph import archive, audiences, creatives, edits, limits, reading
from adapters.mock.graph.account import PAGE_ID, AdAccount, Kind
from adapters.mock.graph.ads import create_ad
from adapters.mock.graph.adsets import create_adset
from adapters.mock.graph.campaigns import create_campaign
from adapters.mock.graph.errors import GraphError, Json
from adapters.mock.graph.idempotency import once
from adapters.mock.graph.insights import insights
from adapters.mock.graph.request import Call, Request

TOKEN = "EAAstandInMadeUpToken0000000000000000"
APP_SECRET = "standinmadeupsecret00000000000000"
_PROOF = hmac.new(APP_SECRET.encode(), TOKEN.encode(), hashlib.sha256).hexdigest()
_VERSIONS = range(25, 28)
_LEVELS = ("campaign", "adset", "ad")
_LISTS: dict[tuple[str, str], Kind] = {
    ("account", "customaudiences"): "audience",
    ("account", "adimages"): "image",
    ("account", "adcreatives"): "creative",
    ("account", "campaigns"): "campaign",
    ("account", "adsets"): "adset",
    ("account", "ads"): "ad",
    ("campaign", "adsets"): "adset",
    ("campaign", "ads"): "ad",
    ("adset", "ads"): "ad",
}
_ROUTES: dict[tuple[str, str, str], Callable[[Request], Json]] = {
    **{("GET", kind, ""): reading.read_object for kind in ("account", "page", "audience", "creative", *_LEVELS)},
    **{("GET", *edge): partial(reading.list_objects, kind) for edge, kind in _LISTS.items()},
    **{("GET", kind, "insights"): insights for kind in ("account", *_LEVELS)},
    ("GET", "account", "minimum_budgets"): reading.list_minimum_budgets,
    ("GET", "account", "ads_volume"): reading.list_ads_volume,
    ("GET", "audience", "sessions"): audiences.list_sessions,
    ("POST", "account", "customaudiences"): audiences.create_audience,
    ("POST", "audience", "users"): audiences.upload,
    ("POST", "account", "adimages"): creatives.create_image,
    ("POST", "account", "adcreatives"): creatives.create_creative,
    ("POST", "account", "campaigns"): create_campaign,
    ("POST", "account", "adsets"): create_adset,
    ("POST", "account", "ads"): create_ad,
    **{("POST", kind, ""): edits.edit for kind in _LEVELS},
    **{("DELETE", kind, ""): edits.delete for kind in ("audience", "creative", *_LEVELS)},
    ("DELETE", "account", "adimages"): creatives.delete_image,
}


@dataclass(frozen=True)
class Reply:
    status: int
    body: Json | str
    """Text is HTML."""
    headers: dict[str, str] = field(default_factory=dict)


def label_of(account: AdAccount, call: Call) -> str:
    _, node_id, edge = call.parts
    if node_id == archive.EDGE:
        return f"{call.method} {node_id}"
    node = account.find(node_id)
    return f"{call.method} {edge.partition('/')[0] or (node.kind if node else 'unknown')}"


def answer(account: AdAccount, call: Call, base_url: str) -> Reply:
    quota = limits.quota_of(call.label)
    try:
        _check_version(call.parts[0])
        form = _authenticated(call)
    except GraphError as error:
        return refusal(call, error)
    if call.label == f"GET {archive.EDGE}":
        return _from_archive(account, call, form, base_url)
    try:
        limits.charge(account, quota, write=call.method != "GET")
        body = _handle(account, call, form, base_url)
    except GraphError as error:
        return refusal(call, error, _headers(account, quota))
    return Reply(200, body, _headers(account, quota))


def _headers(account: AdAccount, quota: str) -> dict[str, str]:
    return {"Date": formatdate(account.now.timestamp(), usegmt=True), **limits.usage_headers(account, quota)}


def _from_archive(account: AdAccount, call: Call, form: dict[str, str], base_url: str) -> Reply:
    request = Request(account, account.referenced(PAGE_ID, "page"), form, base_url + call.path, call.query)
    try:
        return Reply(200, archive.search_archive(request, TOKEN), archive.archive_headers(account))
    except GraphError as error:
        return refusal(call, error, archive.archive_headers(account))


def refusal(call: Call, error: GraphError, headers: dict[str, str] | None = None) -> Reply:
    call.error = error.code, error.subcode
    return Reply(error.status, error.envelope(), headers or {})


def _check_version(text: str) -> None:
    version = re.fullmatch(r"v([0-9]{1,3})\.[0-9]{1,2}", text)
    if version and int(version[1]) < _VERSIONS.start:
        raise GraphError("This version of the API has been retired.", code=2635)
    if not version or int(version[1]) not in _VERSIONS:
        raise GraphError("The path does not start with a known version of the API.")


def _authenticated(call: Call) -> dict[str, str]:
    """The call's parameters, less its credentials."""
    form = call.parameters
    if form.pop("access_token", call.bearer) != TOKEN:
        raise GraphError("The access token is missing or invalid.", code=190)
    if form.pop("appsecret_proof", _PROOF) != _PROOF:
        raise GraphError("The appsecret_proof is wrong.", code=104)
    return form


def _handle(account: AdAccount, call: Call, form: dict[str, str], base_url: str) -> Json:
    _, node_id, edge = call.parts
    if "ids" in form:
        raise GraphError("Reading several ids at once is not supported.", status=500)
    node = account.find(node_id)
    if node is None:
        raise GraphError("The object does not exist, or this token has no access to it.", 33)
    handler = _ROUTES.get((call.method, node.kind, edge))
    if handler is None:
        raise GraphError(f"Unsupported {call.method} request on this {node.kind}.")
    if call.method == "POST" and edge and account.options.account_status != 1:
        raise GraphError("Nothing can be created in an ad account that is not active.")
    return once(call, Request(account, node, form, base_url + call.path, call.query), handler)
