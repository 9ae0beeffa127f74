"""Creating campaigns."""

from typing import Literal, get_args

from pydantic import Json as Encoded

from adapters.mock.graph.account import SMALLEST_SPEND_CAP
from adapters.mock.graph.errors import GraphError, Json
from adapters.mock.graph.parameters import Country, FirstStatus, MinorUnits, Name, Write
from adapters.mock.graph.request import Request

_Restricted = Literal["EMPLOYMENT", "HOUSING", "FINANCIAL_PRODUCTS_SERVICES"]
_Category = Literal[_Restricted, "ISSUES_ELECTIONS_POLITICS", "ONLINE_GAMBLING_AND_GAMING"]


class _NewCampaign(Write):
    name: Name
    objective: Literal[
        "OUTCOME_TRAFFIC", "OUTCOME_AWARENESS", "OUTCOME_ENGAGEMENT", "OUTCOME_LEADS", "OUTCOME_SALES",
        "OUTCOME_APP_PROMOTION",
    ]  # fmt: skip
    status: FirstStatus = "ACTIVE"
    buying_type: Literal["AUCTION"] = "AUCTION"
    special_ad_categories: Encoded[list[_Category]]
    special_ad_category_country: Encoded[list[Country]] | None = None
    is_adset_budget_sharing_enabled: bool | None = None
    lifetime_budget: MinorUnits | None = None
    daily_budget: MinorUnits | None = None
    spend_cap: MinorUnits | None = None


def create_campaign(request: Request) -> Json:
    account, new = request.account, _NewCampaign.read(request.form)
    fields = new.given()
    if not has_budget(fields) and new.is_adset_budget_sharing_enabled is None:
        raise GraphError("A campaign without a budget must set is_adset_budget_sharing_enabled.", 4834011)
    if new.spend_cap is not None and int(new.spend_cap) < SMALLEST_SPEND_CAP:
        raise GraphError("The spend cap is under the minimum.", 2446307)
    if new.special_ad_categories and not new.special_ad_category_country:
        raise GraphError("A special ad category needs special_ad_category_country.")
    if "ISSUES_ELECTIONS_POLITICS" in new.special_ad_categories:
        raise GraphError("This person and Page are not authorised to run political ads.", 2708008)
    if is_restricted(fields) and not account.options.policy_accepted:
        raise GraphError("An admin must first accept the non-discrimination policy.", 2859024)
    return {"success": True} if new.validate_only else {"id": account.add("campaign", fields).id}


def has_budget(fields: Json) -> bool:
    return any(int(fields.get(budget, 0)) for budget in ("lifetime_budget", "daily_budget"))


def is_restricted(campaign: Json) -> bool:
    return any(category in get_args(_Restricted) for category in campaign["special_ad_categories"])
