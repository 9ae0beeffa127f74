"""Reading objects and lists of them."""

from datetime import timedelta

from adapters.mock.graph.account import (
    ACCOUNT_ID,
    DAILY_MINIMUM,
    MOST_ON_THE_PAGE,
    SMALLEST_SPEND_CAP,
    AdAccount,
    Kind,
    Node,
)
from adapters.mock.graph.ads import hold_on, page_ads
from adapters.mock.graph.adsets import window_of
from adapters.mock.graph.audiences import audience_fields
from adapters.mock.graph.creatives import require_page
from adapters.mock.graph.errors import GraphError, Json
from adapters.mock.graph.paging import page
from adapters.mock.graph.parameters import Id, ListRead, Read
from adapters.mock.graph.request import Request
from adapters.mock.world import REJECTION

_DELIVERING = "account_id status configured_status effective_status issues_info created_time updated_time"
_BUDGETED = "lifetime_budget daily_budget bid_strategy start_time"
_FIELDS = {
    kind: frozenset(f"id name {fields}".split())
    for kind, fields in {
        "account": "account_id account_status disable_reason currency timezone_name min_daily_budget "
        "min_campaign_group_spend_cap tos_accepted business spend_cap amount_spent",
        "page": "",
        "audience": "account_id description subtype customer_file_source delivery_status operation_status "
        "approximate_count_lower_bound approximate_count_upper_bound fields_violating_integrity_policy",
        "image": "account_id hash status created_time",
        "campaign": f"{_DELIVERING} {_BUDGETED} stop_time objective buying_type spend_cap special_ad_categories "
        "special_ad_category_country is_adset_budget_sharing_enabled",
        "adset": f"{_DELIVERING} {_BUDGETED} end_time campaign_id billing_event optimization_goal bid_amount "
        "promoted_object destination_type targeting targeting_optimization_types value_rule_set_id "
        "dsa_payor dsa_beneficiary",
        "creative": "account_id status object_story_spec contextual_multi_ads degrees_of_freedom_spec "
        "authorization_category",
        "ad": f"{_DELIVERING} campaign_id adset_id creative ad_review_feedback",
    }.items()
}
_FLAGGED = {
    "level": "AD_SET",
    "error_code": 2460003,
    "error_summary": "Flagged custom audience",
    "error_message": "This ad set uses a custom audience that has been flagged.",
    "error_type": "HARD_ERROR",
}
_NO_AUDIENCE = _FLAGGED | {
    "error_code": 100,
    "error_summary": "Custom audience not available",
    "error_message": "This ad set uses a custom audience that has been deleted.",
}
_ISSUE = {
    "level": "AD",
    "error_code": 1815869,
    "error_summary": "The ad could not be processed",
    "error_message": "The ad could not be processed. Edit it and publish it again.",
    "error_type": "HARD_ERROR",
}


def read_object(request: Request) -> Json:
    node, read = request.node, Read.read(request.form)
    read.refuse_unknown(_FIELDS[node.kind])
    if "business" in read.fields and not request.account.options.may_read_business:
        raise GraphError("This field needs the permission business_management.")
    return _selected(request.account, node, read)


def list_objects(kind: Kind, request: Request) -> Json:
    account, read = request.account, ListRead.read(request.form)
    read.refuse_unknown(_FIELDS[kind])
    latest = account.now - timedelta(seconds=account.options.list_lag_seconds)
    nodes = [node for node in reversed(account.listed(request.node, kind)) if node.created_at <= latest]
    rows = [_selected(account, node, read) for node in nodes]
    if kind == "audience":
        subtypes = ["CUSTOM"] * account.options.other_lists + ["WEBSITE"] * account.options.other_audiences
        others = ({"id": str(9_000 + n), "name": f"Other {n}", "subtype": each} for n, each in enumerate(subtypes))
        rows += [{name: row[name] for name in (*read.fields, "id") if name in row} for row in others]
    return page(request, read, rows)


class _VolumeRead(ListRead):
    page_id: Id


def list_ads_volume(request: Request) -> Json:
    row = {
        "ads_running_or_in_review_count": page_ads(request.account),
        "limit_on_ads_running_or_in_review": MOST_ON_THE_PAGE,
    }
    read = _VolumeRead.read(request.form)
    read.refuse_unknown(frozenset(row))
    require_page(read.page_id)
    return page(request, read, [{field: row[field] for field in read.fields or row}])


def list_minimum_budgets(request: Request) -> Json:
    row = {
        "currency": request.account.options.currency,
        "min_daily_budget_imp": DAILY_MINIMUM["IMPRESSIONS"],
        "min_daily_budget_video_views": DAILY_MINIMUM["IMPRESSIONS"],
        "min_daily_budget_high_freq": DAILY_MINIMUM["LINK_CLICKS"],
        "min_daily_budget_low_freq": 4000,
    }
    read = ListRead.read(request.form)
    read.refuse_unknown(frozenset(row))
    return page(request, read, [{field: row[field] for field in read.fields or row}])


def fields_of(account: AdAccount, node: Node) -> Json:
    """Every field that has a value."""
    fields = node.fields | {
        "id": node.id,
        "account_id": ACCOUNT_ID,
        "created_time": account.timestamp(node.created_at),
        "updated_time": account.timestamp(node.edited_at),
    }
    if node.kind in ("campaign", "adset", "ad"):
        fields |= {"configured_status": fields["status"], "effective_status": _effective_status(account, node)}
    if node.kind in _LIVE_FIELDS:
        fields |= _LIVE_FIELDS[node.kind](account, node)
    return {name: value for name, value in fields.items() if value is not None}


def _selected(account: AdAccount, node: Node, read: Read) -> Json:
    fields = fields_of(account, node)
    selected = {name: fields[name] for name in (*read.fields, "id") if name in fields}
    return selected if account.options.echoes_off_switches else _without_off_switches(selected)


def _without_off_switches(fields: Json) -> Json:
    kept = {name: _without_off_switches(value) if isinstance(value, dict) else value for name, value in fields.items()}
    return {name: value for name, value in kept.items() if value not in (0, {})}


def _effective_status(account: AdAccount, node: Node) -> str:
    status: str = node.fields["status"]
    if node.kind == "ad" and status in ("ACTIVE", "PAUSED"):
        review = account.ad(node).review(account.now)
        status = {"pending": "PENDING_REVIEW", "rejected": "DISAPPROVED"}.get(
            review, hold_on(account, node.number) or status
        )
    for level in ("campaign", "adset"):
        if (
            status == "ACTIVE"
            and f"{level}_id" in node.fields
            and account.parent(node, level).fields["status"] != status
        ):
            return f"{level.upper()}_PAUSED"
    return status


def _account_fields(account: AdAccount, _: Node) -> Json:
    options, world = account.options, account.world.options
    spent = int(100 * world.spent_elsewhere) + sum(ad.spent(account.now) for ad in account.state.ads)
    return {
        "spend_cap": account.minor_units(int(100 * (world.spend_cap or 0))),
        "amount_spent": account.minor_units(spent),
        "account_status": options.account_status,
        "disable_reason": int(options.account_status == 2),
        "currency": options.currency,
        "timezone_name": options.timezone,
        "min_daily_budget": DAILY_MINIMUM["IMPRESSIONS"],
        "min_campaign_group_spend_cap": str(SMALLEST_SPEND_CAP),
        "tos_accepted": {"custom_audience_tos": 1} if options.terms_accepted else None,
        "business": {"id": "3030303030", "name": "Stand-in"} if options.owned_by_business else None,
    }


def _campaign_fields(account: AdAccount, node: Node) -> Json:
    windows = [window_of(adset.fields) for adset in account.within(node, "adset")]
    if not windows:
        return {}
    return {
        "start_time": account.timestamp(min(window.start for window in windows)),
        "stop_time": account.timestamp(max(window.end for window in windows)),
    }


def _adset_fields(account: AdAccount, node: Node) -> Json:
    forced = node.fields["optimization_goal"] in ("LINK_CLICKS", "LANDING_PAGE_VIEWS")
    flagged = account.options.audiences_flagged and "custom_audiences" in node.fields["targeting"]
    deleted = any(account.find(each["id"]) is None for each in node.fields["targeting"].get("custom_audiences", ()))
    return {
        "targeting_optimization_types": [
            {"key": key, "value": int(forced)} for key in ("detailed_targeting", "lookalike")
        ],
        "issues_info": [_FLAGGED] if flagged else [_NO_AUDIENCE] if deleted else None,
        "value_rule_set_id": "4040404040" if account.options.value_rules else None,
    }


def _ad_fields(account: AdAccount, node: Node) -> Json:
    rejected = account.ad(node).review(account.now) == "rejected"
    return {
        "ad_review_feedback": {"global": {"Advertising standards": REJECTION}} if rejected else None,
        "issues_info": [_ISSUE] if hold_on(account, node.number) == "WITH_ISSUES" else None,
    }


_LIVE_FIELDS = {
    "account": _account_fields,
    "audience": audience_fields,
    "campaign": _campaign_fields,
    "adset": _adset_fields,
    "ad": _ad_fields,
}
