"""Insights: the world's figures as rows of text."""

from datetime import date, datetime, time, timedelta
from typing import Literal

from pydantic import Json as Encoded

from adapters.mock.graph.account import ACCOUNT_ID, AdAccount, Node
from adapters.mock.graph.errors import GraphError, Json
from adapters.mock.graph.paging import page
from adapters.mock.graph.parameters import ListRead, Names, Parameters
from adapters.mock.graph.request import Request
from adapters.mock.reporting import BREAKDOWNS
from adapters.mock.state import Row
from auditor.platform import UNKNOWN

_FIELDS = frozenset(
    (
        "account_id", "account_currency", "campaign_id", "campaign_name", "objective", "adset_id", "adset_name",
        "ad_id", "ad_name", "reach", "impressions", "spend", "date_start", "date_stop",
    )
)  # fmt: skip
_PRESETS = {"today": (0, 0), "yesterday": (1, 1), "last_7d": (7, 1), "last_30d": (30, 1)}
"""The first and the last day, in days before today."""
_MONTH = timedelta(days=365.25 / 12)


class _Range(Parameters):
    since: date
    until: date


class _Query(ListRead):
    fields: Names = ["ad_id", "impressions", "spend"]
    level: Literal["ad"] | None = None
    breakdowns: Names = []
    time_range: Encoded[_Range] | None = None
    date_preset: Literal["today", "yesterday", "last_7d", "last_30d", "maximum"] = "last_30d"
    time_increment: Literal["all_days"] = "all_days"


def insights(request: Request) -> Json:
    account, node, query = request.account, request.node, _Query.read(request.form)
    query.refuse_unknown(_FIELDS)
    by = tuple(sorted(query.breakdowns))
    if by not in (*BREAKDOWNS, ("country",), ("comscore_market",)):
        raise GraphError(f"The breakdown ({', '.join(by)}) is retired, unknown or an invalid combination.")
    if node.kind != "ad" and query.level is None:
        raise GraphError("The stand-in reports only at level=ad.")
    today = account.now.astimezone(account.zone).date()
    dates = _dates(query, today)
    # The account never opts in to market areas, and without that Meta answers with no rows and no error.
    ads = [] if by == ("comscore_market",) else [node] if node.kind == "ad" else account.listed(node, "ad")
    fields = {*query.fields, *by, "date_start", "date_stop"}
    if by and query.time_range and today - dates.since > 13 * _MONTH:
        fields.discard("reach")
    rows = [row for ad in ads for row in _rows(account, ad, by, dates)]
    return page(request, query, [{name: row[name] for name in row if name in fields} for row in rows])


def _dates(query: _Query, today: date) -> _Range:
    if dates := query.time_range:
        if dates.since > min(dates.until, today):
            raise GraphError("time_range starts in the future, or after it ends.")
        if today - dates.since > 37 * _MONTH:
            raise GraphError("time_range starts more than 37 months ago.", code=3018)
        return _Range(since=dates.since, until=min(dates.until, today))
    if query.date_preset == "maximum":
        return _Range(since=today - 37 * _MONTH, until=today)
    first, last = _PRESETS[query.date_preset]
    return _Range(since=today - timedelta(days=first), until=today - timedelta(days=last))


def _rows(account: AdAccount, ad: Node, by: tuple[str, ...], dates: _Range) -> list[Json]:
    adset, campaign = account.parent(ad, "adset"), account.parent(ad, "campaign")
    common = {
        "account_id": ACCOUNT_ID,
        "account_currency": account.options.currency,
        "objective": campaign.fields["objective"],
        **{f"{node.kind}_id": node.id for node in (campaign, adset, ad)},
        **{f"{node.kind}_name": node.fields["name"] for node in (campaign, adset, ad)},
        "date_start": dates.since.isoformat(),
        "date_stop": dates.until.isoformat(),
        "country": "US",
    }
    by = () if by == ("country",) else by
    since, until = (datetime.combine(day, time(), account.zone) for day in (dates.since, dates.until + timedelta(1)))
    return [common | _cells(row, by) for row in account.world.rows(account.ad(ad), by, since=since, until=until)]


def _cells(row: Row, by: tuple[str, ...]) -> Json:
    labels = {
        name: "Unknown" if label == UNKNOWN and name != "gender" else label
        for name, label in zip(by, row.labels, strict=True)
    }
    return {"reach": str(row.reach), "impressions": str(row.impressions), "spend": str(row.spend), **labels}
