"""The Ad Library's edge, `ads_archive`. It belongs to a person's token, so the ad account's quotas do not apply."""

import json
import math
from typing import Annotated, Literal
from urllib.parse import urlencode

from pydantic import Field
from pydantic import Json as Encoded

from adapters.mock.graph.account import AdAccount
from adapters.mock.graph.archive_ads import Archived, ads_in
from adapters.mock.graph.errors import GraphError, Json
from adapters.mock.graph.paging import page
from adapters.mock.graph.parameters import Id, ListRead
from adapters.mock.graph.request import Request

EDGE = "ads_archive"
_COVERED = "AT BE BG CY CZ DE DK EE ES FI FR GB GF GP GR HR HU IE IT LT LU LV MF MQ MT NL PL PT RE RO SE SI SK YT"
_USUAL = ("page_id", "ad_snapshot_url", "ad_delivery_start_time", "ad_delivery_stop_time")
_REACH = ("age_country_gender_reach_breakdown", "eu_total_reach", "target_ages", "target_gender", "target_locations")
_FIELDS = frozenset({"id", "page_name", "ad_creative_bodies", "ad_creative_link_titles", *_USUAL, *_REACH})
_POLITICAL = "POLITICAL_AND_ISSUE_ADS"
_REPEAT_EVERY = 97
"""Some ads come twice."""
_LARGEST_REPLY = 100
_HOUR = 3600


class _Search(ListRead):
    ad_reached_countries: Encoded[Annotated[list[Annotated[str, Field(pattern="^[A-Z]{2}$")]], Field(min_length=1)]]
    ad_type: Literal[
        "ALL", "EMPLOYMENT_ADS", "HOUSING_ADS", "FINANCIAL_PRODUCTS_AND_SERVICES_ADS", "POLITICAL_AND_ISSUE_ADS"
    ] = "ALL"
    ad_active_status: Literal["ACTIVE", "INACTIVE", "ALL"] = "ACTIVE"
    search_page_ids: Encoded[Annotated[list[Id], Field(max_length=10)]] = []
    search_terms: str = Field(default="", max_length=100)

    def finds(self, ad: Archived) -> bool:
        text = " ".join([*ad.fields["ad_creative_link_titles"], *ad.fields["ad_creative_bodies"]]).lower()
        return (
            self.ad_type in ("ALL", ad.category)
            and self.ad_active_status in ("ALL", "ACTIVE" if ad.active else "INACTIVE")
            and (not self.search_page_ids or ad.fields["page_id"] in self.search_page_ids)
            and all(word in text for word in self.search_terms.lower().split() if word != "*")
        )


def search_archive(request: Request, token: str) -> Json:
    """Every link in the reply has the token, however it was sent."""
    _admit(request.account)
    search = _Search.read(request.form)
    search.refuse_unknown(_FIELDS)
    if {"UK", "EU"} & set(search.ad_reached_countries) or not (search.search_terms or search.search_page_ids):
        raise GraphError("The search needs ISO codes of countries, and search_terms or search_page_ids.")
    rows = []
    for country in search.ad_reached_countries:
        covered = country in _COVERED.split()
        wanted = [key for key in ("id", *(search.fields or _USUAL)) if covered or key not in _REACH]
        for ad in filter(search.finds, ads_in(country)):
            if covered or ad.category == _POLITICAL:
                link = f"{request.url}/render_ad/?id={ad.fields['id']}&access_token={token}"
                fields = ad.fields | {"ad_snapshot_url": link}
                rows.append({key: fields[key] for key in wanted if key in fields})
    reply = page(request, search, rows + rows[_REPEAT_EVERY::_REPEAT_EVERY])
    if len(reply["data"]) > _LARGEST_REPLY:
        raise GraphError("Ask for less data, and try again.", code=1, status=500)
    if not reply["data"]:
        return {"data": []}
    # The last page of ads has a link too, which leads to an empty one.
    query = {**request.query, "access_token": token, "after": reply["paging"]["cursors"]["after"]}
    reply["paging"]["next"] = f"{request.url}?{urlencode(query)}"
    return reply


def archive_headers(account: AdAccount) -> dict[str, str]:
    calls, most = _recent(account), account.options.library_calls
    wait = calls[-most] + _HOUR - account.now.timestamp() if len(calls) >= most else 0
    usage = {
        "type": EDGE,
        "call_count": 100 * len(calls) // most,
        "estimated_time_to_regain_access": math.ceil(wait / 60),
    }
    return {"X-Business-Use-Case-Usage": json.dumps({"0": [usage]})}


def _admit(account: AdAccount) -> None:
    if not account.options.library_access:
        raise GraphError("To use this API, first confirm your identity.", 2332002, code=10)
    if len(_recent(account)) >= account.options.library_calls:
        raise GraphError("Calls to this API have gone over the rate limit.", code=613)
    account.state.usage.append((account.now.timestamp(), EDGE, 0))


def _recent(account: AdAccount) -> list[float]:
    return [at for at, quota, _ in account.state.usage if quota == EDGE and at > account.now.timestamp() - _HOUR]
