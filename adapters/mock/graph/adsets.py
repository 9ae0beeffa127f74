"""Ad sets: their schedule, budget and goal."""

import math
from datetime import UTC, datetime, timedelta
from typing import Annotated, Literal

from pydantic import AwareDatetime, Field
from pydantic import Json as Encoded

from adapters.mock.graph.account import DAILY_MINIMUM, AdAccount
from adapters.mock.graph.campaigns import has_budget, is_restricted
from adapters.mock.graph.creatives import require_page
from adapters.mock.graph.disclosure import check_country, disclosed
from adapters.mock.graph.errors import GraphError, Json
from adapters.mock.graph.parameters import Edit, FirstStatus, Id, MinorUnits, Name
from adapters.mock.graph.request import Request
from adapters.mock.graph.targeting import Targeting, accepted_targeting
from auditor.platform import Window

_GOALS = {"OUTCOME_TRAFFIC": ("LINK_CLICKS", "LANDING_PAGE_VIEWS"), "OUTCOME_AWARENESS": ("REACH", "IMPRESSIONS")}
_MOST_IN_A_CAMPAIGN = 200
_OPEN_END = timedelta(days=365)
_Time = Annotated[AwareDatetime, Field(gt=datetime(2000, 1, 1, tzinfo=UTC), lt=datetime(2100, 1, 1, tzinfo=UTC))]


class AdSetEdit(Edit):
    lifetime_budget: MinorUnits | None = None
    daily_budget: MinorUnits | None = None
    start_time: _Time | None = None
    end_time: _Time | None = None
    targeting: Encoded[Targeting] | None = None
    dsa_payor: str | None = Field(default=None, max_length=512)
    dsa_beneficiary: str | None = Field(default=None, max_length=512)


class _NewAdSet(AdSetEdit):
    name: Name
    status: FirstStatus = "ACTIVE"
    campaign_id: Id
    targeting: Encoded[Targeting]
    billing_event: Literal["IMPRESSIONS", "LINK_CLICKS"]
    optimization_goal: Literal["LINK_CLICKS", "LANDING_PAGE_VIEWS", "REACH", "IMPRESSIONS", "POST_ENGAGEMENT"]
    bid_strategy: Literal["LOWEST_COST_WITHOUT_CAP", "LOWEST_COST_WITH_BID_CAP", "COST_CAP"] = "LOWEST_COST_WITHOUT_CAP"
    bid_amount: int | None = Field(default=None, ge=1)
    promoted_object: Encoded[dict[Literal["page_id"], Id]] | None = None
    destination_type: Literal["WEBSITE"] | None = None


def create_adset(request: Request) -> Json:
    account, new = request.account, _NewAdSet.read(request.form)
    campaign = account.referenced(new.campaign_id, "campaign").fields
    if new.optimization_goal not in _GOALS.get(campaign["objective"], (new.optimization_goal,)):
        raise GraphError("This optimisation goal does not fit the campaign's objective.", 2490408)
    if new.promoted_object:
        require_page(new.promoted_object["page_id"])
    elif campaign["objective"] == "OUTCOME_AWARENESS":
        raise GraphError("An awareness ad set needs a promoted_object with a page_id.")
    if (new.bid_strategy == "LOWEST_COST_WITHOUT_CAP") != (new.bid_amount is None):
        raise GraphError("bid_amount goes with a capped bid strategy, and only with one.")
    if len(account.within(account.referenced(new.campaign_id, "campaign"), "adset")) >= _MOST_IN_A_CAMPAIGN:
        raise GraphError(f"A campaign holds at most {_MOST_IN_A_CAMPAIGN} ad sets.")
    defaults = {"start_time": account.timestamp(account.now), "lifetime_budget": "0", "daily_budget": "0"}
    fields = edited_adset(account, defaults, new, campaign)
    return {"success": True} if new.validate_only else {"id": account.add("adset", fields).id}


def edited_adset(account: AdAccount, old: Json, edit: AdSetEdit, campaign: Json) -> Json:
    fields = old | edit.given()
    for name, moment in (("start_time", edit.start_time), ("end_time", edit.end_time)):
        if moment:
            fields[name] = account.timestamp(moment)
    if "campaign_id" in old and fields["start_time"] != old["start_time"] and window_of(old).start <= account.now:
        raise GraphError("The start time cannot be changed, because the ad set has already started.", 1487057)
    if edit.end_time and edit.end_time <= account.now:
        raise GraphError("The end time is in the past.", 1487033)
    if edit.start_time or edit.end_time or edit.lifetime_budget or edit.daily_budget or "campaign_id" not in old:
        _check_budget(fields, campaign)
    if edit.targeting:
        fields["targeting"] = accepted_targeting(account, edit.targeting, restricted=is_restricted(campaign))
        check_country(fields, campaign)
    return disclosed(account, fields)


def window_of(adset: Json) -> Window:
    start = datetime.fromisoformat(adset["start_time"])
    return Window(start=start, end=adset.get("end_time") or start + _OPEN_END)


def budget_of(holder: Json, window: Window) -> int:
    """The most that a campaign's or an ad set's budget allows, in minor units."""
    return int(holder.get("lifetime_budget", 0)) or int(holder.get("daily_budget", 0)) * _days(window)


def _check_budget(adset: Json, campaign: Json) -> None:
    window, holder = window_of(adset), campaign if has_budget(campaign) else adset
    if window.end <= window.start:
        raise GraphError("The end time must come after the start time.")
    if has_budget(campaign) and has_budget(adset):
        raise GraphError("A budget can be set on the campaign or on its ad sets, and not on both.", 1885621)
    lifetime, daily = (int(holder.get(budget, 0)) for budget in ("lifetime_budget", "daily_budget"))
    if lifetime and daily:
        raise GraphError("Set a lifetime budget or a daily one, and not both.")
    if lifetime and "end_time" not in adset:
        raise GraphError("A lifetime budget needs an end_time.")
    if budget_of(holder, window) < DAILY_MINIMUM[adset["billing_event"]] * _days(window):
        raise GraphError("The budget is too low for this schedule.", 1885272)


def _days(window: Window) -> int:
    return math.ceil((window.end - window.start) / timedelta(days=1))
